package blockyard.exchange.schedule;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** What the text of a cell says about a day, before the rest of the file has settled how to take it. */
sealed interface WrittenDay {
    /**
     * What stands beside a date.
     *
     * @param time as a share of the day, or NaN if none is given
     * @param word one that leaves the date as it is, such as "planned"; empty if there is none
     */
    record Extras(double time, @Nullable DayOfWeek weekday, String word) {
        static final Extras NONE = new Extras(Double.NaN, null, "");
    }

    /** No day is given. */
    record Blank() implements WrittenDay {}

    /** A bare number. It is {@code padded} if written with a zero in front, as 0327 is. */
    record Period(int number, boolean padded) implements WrittenDay {}

    record Dated(LocalDate date, Extras extras) implements WrittenDay {
        boolean contradictsWeekday() {
            return extras.weekday() != null && extras.weekday() != date.getDayOfWeek();
        }
    }

    /** Three numbers, such as 03/04/2026, whose order only the whole file can tell. */
    record Unordered(int first, int second, int third, Extras extras) implements WrittenDay {
        @Override
        public WrittenDay in(DateOrder order) {
            WrittenDay day =
                    switch (order) {
                        case DAY_FIRST -> of(third, second, first, extras);
                        case MONTH_FIRST -> of(third, first, second, extras);
                        case YEAR_FIRST -> of(first, second, third, extras);
                    };
            return day instanceof Dated ? day : new Unreadable("notInOrder");
        }

        @Override
        public boolean needsOrder() {
            return true;
        }
    }

    /** A month and a day. Where it {@code needsOrder}, as 3/4 does, they may turn out to be the other way round. */
    record Yearless(int month, int day, boolean needsOrder, Extras extras) implements WrittenDay {
        private static final int LEAP_YEAR = 2000;

        @Override
        public WrittenDay in(DateOrder order) {
            if (!needsOrder) {
                return this;
            }
            Yearless ordered = order == DateOrder.DAY_FIRST
                    ? new Yearless(day, month, false, extras)
                    : new Yearless(month, day, false, extras);
            return ordered.exists() ? ordered : new Unreadable("notInOrder");
        }

        boolean exists() {
            return inYear(LEAP_YEAR) instanceof Dated;
        }

        /** From 1 to 366. */
        int dayOfYear() {
            return LocalDate.of(LEAP_YEAR, month, day).getDayOfYear();
        }

        WrittenDay inYear(int year) {
            return of(year, month, day, extras);
        }
    }

    /** No day at all, with the key of the problem that says why. */
    record Unreadable(String problem) implements WrittenDay {}

    /** A year of two digits is one of this century. */
    static WrittenDay of(int writtenYear, int month, int day, Extras extras) {
        int year = writtenYear < 100 ? 2000 + writtenYear : writtenYear;
        return month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day)
                ? new Dated(LocalDate.of(year, month, day), extras)
                : new Unreadable("noSuchDay");
    }

    default boolean needsOrder() {
        return false;
    }

    /** What it says if the file's dates are in this order. */
    default WrittenDay in(DateOrder order) {
        return this;
    }

    default boolean isDate() {
        return this instanceof Dated || this instanceof Unordered || this instanceof Yearless;
    }

    default boolean isZero() {
        return this instanceof Period period && period.number() == 0;
    }
}
