package blockyard.exchange.schedule;

import blockyard.exchange.schedule.WrittenDay.Dated;
import blockyard.exchange.schedule.WrittenDay.Yearless;
import blockyard.yard.Block;
import blockyard.yard.Message;
import blockyard.yard.Scenario;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives years to dates that have none. First the lines are laid out relative to each other, across New Year where they
 * run across it. Then one year is found for them all.
 */
final class Years {
    /** Where the year came from. */
    enum Clue {
        CHOSEN,
        OTHER_DATES,
        START,
        WEEKDAYS,
        /** Nowhere: the present year stands in, and the user must be asked. */
        NONE;

        Message label() {
            return Message.of("import.year." + name().toLowerCase(Locale.ROOT).replace('_', '-'));
        }
    }

    record Result(List<Line> lines, int firstYear, Clue clue) {}

    private static final int YEAR = 366;

    /** A last day that would lie further than this after the first is taken to lie before it, which is a problem. */
    private static final int LONGEST_STEP = 270;

    /** The longest step between the lines of a sorted list that runs for more than a year. */
    private static final int QUARTER = 92;

    /** The same weekdays come round again after five years at the soonest. */
    private static final int WEEKDAY_REACH = 5;

    private final List<Line> lines;

    /** For each line that begins with a date without a year, the years from the earliest such date to it. */
    private final int[] offsets;

    private Years(List<Line> lines) {
        this.lines = lines;
        this.offsets = new int[lines.size()];
        int[] leading = IntStream.range(0, lines.size())
                .filter(index -> leadingDay(lines.get(index)) > 0)
                .toArray();
        int[] days = Arrays.stream(leading)
                .map(index -> leadingDay(lines.get(index)))
                .toArray();
        boolean sorted = isSorted(days);
        int first = sorted ? 0 : afterLongestGap(days);
        for (int at = 0, turns = 0; at < days.length; at++) {
            turns += at > 0 && days[at] < days[at - 1] ? 1 : 0;
            offsets[leading[at]] = sorted ? turns : days[at] < first ? 1 : 0;
        }
    }

    /** @param lines whose dates are in order */
    static Result complete(List<Line> lines, Choices choices, LocalDate today) {
        Years years = new Years(lines);
        if (choices.days().year() != null) {
            return years.from(choices.days().year(), Clue.CHOSEN);
        }
        List<LocalDate> others = dates(lines).sorted().toList();
        if (!others.isEmpty()) {
            LocalDate middle = others.get(others.size() / 2);
            return years.around(middle, 1, Clue.OTHER_DATES)
                    .min(Comparator.comparingLong(result -> distance(result, middle)))
                    .orElseThrow();
        }
        LocalDate start = choices.days().start();
        if (start != null) {
            LocalDate near = choices.earlier() == null ? start : within(choices.earlier(), start, today);
            // A schedule that is over before its start is the last resort.
            return years.around(near, 1, Clue.START)
                    .min(Comparator.comparing((Result result) -> !weekdaysFit(result))
                            .thenComparing(result -> isOverBy(result, start))
                            .thenComparing(nearest(near)))
                    .orElseThrow();
        }
        boolean hasWeekdays = lines.stream()
                .flatMap(line -> line.days().stream())
                .anyMatch(cell ->
                        cell.day() instanceof Yearless day && day.extras().weekday() != null);
        return (hasWeekdays ? years.around(today, WEEKDAY_REACH, Clue.WEEKDAYS) : Stream.<Result>empty())
                .filter(Years::weekdaysFit)
                .min(nearest(today))
                .orElseGet(() -> years.from(today.getYear(), Clue.NONE));
    }

    static Stream<LocalDate> dates(List<Line> lines) {
        return dated(lines).map(Dated::date);
    }

    private static Stream<Dated> dated(List<Line> lines) {
        return lines.stream()
                .flatMap(line -> line.days().stream())
                .map(DayCell::day)
                .filter(Dated.class::isInstance)
                .map(Dated.class::cast);
    }

    private Stream<Result> around(LocalDate day, int reach, Clue clue) {
        return IntStream.rangeClosed(day.getYear() - reach, day.getYear() + reach)
                .mapToObj(year -> from(year, clue));
    }

    private Result from(int firstYear, Clue clue) {
        return new Result(
                IntStream.range(0, lines.size())
                        .mapToObj(index -> inYear(lines.get(index), firstYear + offsets[index]))
                        .toList(),
                firstYear,
                clue);
    }

    /** The year is that of the line's leading day. Its other day follows from that one. */
    private static Line inYear(Line line, int year) {
        WrittenDay from = line.from().day();
        WrittenDay until = line.until().day();
        if (from instanceof Yearless first) {
            from = first.inYear(
                    until instanceof Dated last
                            ? last.date().getYear()
                                    - turns(first.dayOfYear(), last.date().getDayOfYear() + 1)
                            : year);
        }
        if (until instanceof Yearless last) {
            until = last.inYear(
                    from instanceof Dated first
                            ? first.date().getYear() + turns(first.date().getDayOfYear(), last.dayOfYear())
                            : year);
        }
        return new Line(line.from().meaning(from), line.until().meaning(until));
    }

    /** How often New Year lies between two days of the year. */
    private static int turns(int first, int last) {
        return last < first && last + YEAR - first <= LONGEST_STEP ? 1 : 0;
    }

    /** The day of the year of a line's first date, if it has no year from anywhere in the line; otherwise 0. */
    private static int leadingDay(Line line) {
        if (line.from().day() instanceof Dated || line.until().day() instanceof Dated) {
            return 0;
        }
        return line.from().day() instanceof Yearless first
                ? first.dayOfYear()
                : line.until().day() instanceof Yearless last ? last.dayOfYear() : 0;
    }

    private static boolean isSorted(int[] days) {
        IntSummaryStatistics steps = IntStream.range(1, days.length)
                .map(at -> Math.floorMod(days[at] - days[at - 1], YEAR))
                .summaryStatistics();
        return steps.getMax() <= (steps.getSum() < YEAR ? LONGEST_STEP : QUARTER);
    }

    /** The day of the year on which an unsorted schedule begins. */
    private static int afterLongestGap(int[] days) {
        int[] sorted = Arrays.stream(days).sorted().distinct().toArray();
        int first = sorted[0];
        // Dates all round the year are those of one calendar year, unless a whole month without any says otherwise.
        int longest = Math.max(31, first + YEAR - sorted[sorted.length - 1]);
        for (int at = 1; at < sorted.length; at++) {
            if (sorted[at] - sorted[at - 1] > longest) {
                longest = sorted[at] - sorted[at - 1];
                first = sorted[at];
            }
        }
        return first;
    }

    /** Whether weekdays are given and most are right. */
    private static boolean weekdaysFit(Result result) {
        return dated(result.lines())
                        .filter(day -> day.extras().weekday() != null)
                        .mapToInt(day -> day.contradictsWeekday() ? -2 : 1)
                        .sum()
                > 0;
    }

    private static boolean isOverBy(Result result, LocalDate start) {
        return result.lines().stream()
                .noneMatch(line -> line.until().day() instanceof Dated last
                        ? !last.date().isBefore(start)
                        : line.from().day() instanceof Dated first
                                && first.date().isAfter(start.minusDays(QUARTER)));
    }

    /** A new version is about the present, as far as the scenario reaches. */
    private static LocalDate within(Scenario earlier, LocalDate start, LocalDate today) {
        int last = earlier.blocks().stream().mapToInt(Block::depart).max().orElse(1);
        return start.plusDays(Math.max(0, Math.min(last, today.toEpochDay() - start.toEpochDay())));
    }

    /** First the schedules that take in the day or come nearest to it, and of those the one that begins nearest. */
    private static Comparator<Result> nearest(LocalDate day) {
        Function<Result, LongSummaryStatistics> after = result -> dates(result.lines())
                .mapToLong(date -> date.toEpochDay() - day.toEpochDay())
                .summaryStatistics();
        return Comparator.comparing(
                after,
                Comparator.comparingLong(
                                (LongSummaryStatistics days) -> Math.max(0, Math.max(days.getMin(), -days.getMax())))
                        .thenComparingLong(days -> Math.abs(days.getMin())));
    }

    /** Summed over the dates. */
    private static long distance(Result result, LocalDate day) {
        return dates(result.lines())
                .mapToLong(date -> Math.abs(date.toEpochDay() - day.toEpochDay()))
                .sum();
    }
}
