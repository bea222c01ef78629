package blockyard.exchange.schedule;

import blockyard.exchange.schedule.WrittenDay.Blank;
import blockyard.exchange.schedule.WrittenDay.Extras;
import blockyard.exchange.schedule.WrittenDay.Period;
import blockyard.exchange.schedule.WrittenDay.Unreadable;
import blockyard.exchange.schedule.WrittenDay.Yearless;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Settles what the bare numbers in a file's columns of days are: day numbers, months with days, or marks for "none". */
final class DayNumbers {
    /** By chance, three in ten numbers of three digits spell a month and a day. */
    private static final int TELLING = 4;

    private DayNumbers() {}

    /** Whether days are given as dates and not as day numbers. The odd one out is then a problem. */
    static boolean dated(List<Line> lines) {
        int lead = 0;
        for (Line line : lines) {
            for (DayCell cell : line.days()) {
                lead += cell.day().isDate()
                        ? 1
                        : cell.day() instanceof Period && !cell.day().isZero() ? -1 : 0;
            }
        }
        return lead >= 0;
    }

    /** Whether nearly every number spells a month and a day, as 0327 does. */
    static boolean spellDates(List<Line> lines) {
        List<Period> numbers = numbers(lines);
        long spelling = numbers.stream()
                .filter(number -> asDate(number, false).exists()
                        || (number.padded() && asDate(number, true).exists()))
                .count();
        // Nobody pads a day number of three digits, so there a majority is enough.
        int slipsOneIn = numbers.stream().anyMatch(Period::padded) ? 2 : 5;
        return spelling > 0
                && slipsOneIn * (numbers.size() - spelling) <= numbers.size()
                && numbers.stream().allMatch(number -> number.number() > 100);
    }

    /** Whether numbers that {@link #spellDates} are more likely dates than not. Within one month it hardly matters. */
    static boolean likelyDates(List<Line> lines, @Nullable LocalDate start) {
        List<Period> numbers = numbers(lines);
        Set<Integer> months =
                numbers.stream().map(number -> number.number() / 100).collect(Collectors.toSet());
        boolean allSpell =
                numbers.stream().allMatch(number -> asDate(number, false).exists());
        return numbers.stream().anyMatch(Period::padded)
                || (months.size() > 1 && (allSpell ? numbers.size() >= TELLING : numbers.size() >= 4 * TELLING))
                || (allSpell && Collections.min(months) >= 10)
                || (allSpell && start != null && months.contains(start.getMonthValue()) && start.getMonthValue() > 1);
    }

    static List<Line> asDates(List<Line> lines) {
        boolean mayBeDayFirst = numbers(lines).stream()
                .anyMatch(number ->
                        !asDate(number, false).exists() && asDate(number, true).exists());
        return lines.stream()
                .map(line -> line.withDays(day -> {
                    if (!(day instanceof Period number) || day.isZero()) {
                        return day;
                    }
                    Yearless date = asDate(number, false);
                    return mayBeDayFirst
                            ? new Yearless(date.month(), date.day(), true, Extras.NONE)
                            : date.exists() ? date : new Unreadable("noSuchDay");
                }))
                .toList();
    }

    /** Among dates, 0 means none. Among day numbers it does so only as the last day of a line that begins later. */
    static List<Line> withoutZeros(List<Line> lines, boolean dated) {
        return lines.stream()
                .map(line ->
                        line.until().day().isZero() || line.from().day().isZero() ? withoutZeros(line, dated) : line)
                .toList();
    }

    private static Line withoutZeros(Line line, boolean dated) {
        return dated || !line.from().day().isZero() ? line.withDays(day -> day.isZero() ? new Blank() : day) : line;
    }

    /** Whether a block arrives on day 0. With a cell, 0 says that it is there already. */
    static boolean countFromZero(List<Line> lines, CellNames cells) {
        return lines.stream()
                .anyMatch(line -> line.from().day().isZero()
                        && cells.meansNone(line.text(Field.CELL))
                        && (!cells.countsLots() || cells.meansNone(line.text(Field.LOT))));
    }

    private static List<Period> numbers(List<Line> lines) {
        return lines.stream()
                .flatMap(line -> line.days().stream())
                .map(DayCell::day)
                .filter(day -> day instanceof Period && !day.isZero())
                .map(Period.class::cast)
                .toList();
    }

    private static Yearless asDate(Period number, boolean dayFirst) {
        int first = number.number() / 100;
        int second = number.number() % 100;
        return new Yearless(dayFirst ? second : first, dayFirst ? first : second, false, Extras.NONE);
    }
}
