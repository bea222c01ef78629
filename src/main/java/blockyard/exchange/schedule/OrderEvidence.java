package blockyard.exchange.schedule;

import blockyard.exchange.schedule.WrittenDay.Dated;
import blockyard.yard.Limits;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How believable the schedule is that one order of dates gives.
 *
 * @param doubt the rows that speak against it: 1 for an impossible day, a wrong weekday, an end before the beginning
 *     or a stay of over a year, and 0.5 for a stay or a date far out of line
 * @param possible nothing rules it out, however odd it may be
 */
record OrderEvidence(DateOrder order, List<Line> lines, double doubt, boolean possible) {
    private static final int YEAR = 366;

    /** Swapping day and month turns days into months. */
    private static final int OUT_OF_LINE = 20;

    /**
     * @param readings the same lines in each order
     * @param written the lines as they are written; those that need no order, or have none that fits, prove nothing
     */
    static List<OrderEvidence> weigh(
            Map<DateOrder, List<Line>> readings, List<Line> written, @Nullable LocalDate start) {
        long[] shortest = IntStream.range(0, written.size())
                .mapToLong(index -> readings.values().stream()
                        .mapToLong(lines -> length(lines.get(index)))
                        .filter(days -> days > 0)
                        .min()
                        .orElse(YEAR))
                .toArray();
        return readings.entrySet().stream()
                .map(reading -> of(reading.getKey(), reading.getValue(), written, shortest, start))
                .toList();
    }

    private static OrderEvidence of(
            DateOrder order, List<Line> lines, List<Line> written, long[] shortest, @Nullable LocalDate start) {
        long[] days =
                Years.dates(lines).mapToLong(LocalDate::toEpochDay).sorted().toArray();
        long middle = days.length == 0 ? 0 : days[days.length / 2];
        double doubt = 0;
        int impossible = 0;
        int contradictory = 0;
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            Line asWritten = written.get(index);
            if (!isOpen(asWritten.from().day()) && !isOpen(asWritten.until().day())) {
                continue;
            }
            boolean noSuchDay = fails(asWritten.from(), line.from()) || fails(asWritten.until(), line.until());
            boolean contradicts = length(line) < 0
                    || line.days().stream()
                            .anyMatch(cell -> cell.day() instanceof Dated day && day.contradictsWeekday());
            boolean far = line.from().day() instanceof Dated day
                    && Math.abs(day.date().toEpochDay() - middle) > 2 * YEAR;
            impossible += noSuchDay ? 1 : 0;
            contradictory += contradicts ? 1 : 0;
            doubt += noSuchDay || contradicts || length(line) > YEAR
                    ? 1
                    : far || length(line) > OUT_OF_LINE * shortest[index] ? 0.5 : 0;
        }
        boolean tooLong = days.length > 0 && days[days.length - 1] - days[0] >= Limits.PERIODS;
        boolean offStart =
                start != null && Arrays.stream(days).noneMatch(day -> Math.abs(day - start.toEpochDay()) <= 2 * YEAR);
        return new OrderEvidence(
                order,
                lines,
                doubt + (tooLong || offStart ? 1 : 0),
                impossible == 0 && contradictory < 2 && !tooLong && !offStart);
    }

    /** Whether a day needs an order, and exists in some. */
    static boolean isOpen(WrittenDay day) {
        return day.needsOrder()
                && Stream.of(DateOrder.values()).anyMatch(order -> day.in(order).isDate());
    }

    private static boolean fails(DayCell written, DayCell read) {
        return !read.day().isDate() && isOpen(written.day());
    }

    /** 0 unless both days are known. */
    private static long length(Line line) {
        return line.from().day() instanceof Dated from && line.until().day() instanceof Dated until
                ? until.date().toEpochDay() - from.date().toEpochDay()
                : 0;
    }
}
