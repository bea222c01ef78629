package blockyard.exchange.schedule;

import static blockyard.exchange.schedule.Findings.quote;

import blockyard.exchange.schedule.WrittenDay.Blank;
import blockyard.exchange.schedule.WrittenDay.Dated;
import blockyard.exchange.schedule.WrittenDay.Period;
import blockyard.exchange.schedule.WrittenDay.Unreadable;
import blockyard.yard.Limits;
import java.time.LocalDate;
import java.util.OptionalInt;

/** Turns a settled cell of days into the number by which a {@link Stay} counts, or says what is wrong with it. */
final class DayReader {
    private final FileDays days;
    private final Findings findings;

    DayReader(FileDays days, Findings findings) {
        this.days = days;
        this.findings = findings;
    }

    /** Empty for a blank cell, and for one that has been given a problem. */
    OptionalInt read(DayCell cell) {
        WrittenDay day = cell.day();
        if (day instanceof Blank
                || (day instanceof Unreadable && findings.failedFormula(cell.row(), cell.layout(), cell.field()))) {
            return OptionalInt.empty();
        }
        if (day instanceof Unreadable unreadable) {
            return refuse(cell, unreadable.problem(), days.order().label());
        }
        if (day instanceof Period period) {
            return days.dated() ? refuse(cell, "notADate", "") : number(cell, period.number());
        }
        return days.dated() && day instanceof Dated dated ? date(cell, dated) : refuse(cell, "dateAmongPeriods", "");
    }

    /** An arrival on day 0 is left only where the block has a cell, and stands there already. */
    private OptionalInt number(DayCell cell, int number) {
        int period = number + 1 - days.firstNumber();
        return period >= (cell.field() == Field.ARRIVAL ? 0 : 1) && period <= Limits.PERIODS
                ? OptionalInt.of(period)
                : refuse(cell, "periodRange", Limits.PERIODS);
    }

    private OptionalInt date(DayCell cell, Dated day) {
        LocalDate date = day.date();
        if (date.getYear() < Choices.Days.FIRST_YEAR || date.getYear() > Choices.Days.LAST_YEAR) {
            return refuse(cell, "year", "");
        }
        if (day.contradictsWeekday()) {
            findings.notice(cell, Notice.WRONG_WEEKDAY, quote(cell.text()), date);
        }
        if (!day.extras().word().isEmpty()) {
            findings.notice(cell, Notice.WORD_IGNORED, quote(cell.text()), date);
        }
        return OptionalInt.of((int) date.toEpochDay());
    }

    private OptionalInt refuse(DayCell cell, String problem, Object detail) {
        findings.problem(cell, problem, quote(cell.text()), detail);
        return OptionalInt.empty();
    }
}
