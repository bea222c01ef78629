package blockyard.exchange.schedule;

import blockyard.exchange.schedule.WrittenDay.Unordered;
import blockyard.yard.Limits;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Arises when a file has dates such as 03/04/2026. One order holds for all of them.
 *
 * @param example a date of the file, from {@code row}
 * @param meanings what the example means in each order that could apply
 * @param answer the user's, or else the only one that fits the file; null if the user must be asked
 */
public record DateQuestion(
        int row,
        String example,
        Map<DateOrder, LocalDate> meanings,
        @Nullable DateOrder answer) {

    private record Written(Line line, Field field, Unordered day) {
        Map<DateOrder, LocalDate> meanings(List<DateOrder> orders) {
            Map<DateOrder, LocalDate> meanings = new EnumMap<>(DateOrder.class);
            orders.forEach(order -> day.in(order).ifPresent(date -> meanings.put(order, date)));
            return Collections.unmodifiableMap(meanings);
        }

        long distinctMeanings(List<DateOrder> orders) {
            return meanings(orders).values().stream().distinct().count();
        }
    }

    static Optional<DateQuestion> of(List<Line> lines, @Nullable DateOrder chosen) {
        List<DateOrder> all = List.of(DateOrder.values());
        List<Written> dates = new ArrayList<>();
        for (Line line : lines) {
            for (Field field : List.of(Field.ARRIVAL, Field.DEPARTURE)) {
                if (line.day(field) instanceof Unordered day
                        && all.stream().anyMatch(order -> day.in(order).isPresent())) {
                    dates.add(new Written(line, field, day));
                }
            }
        }
        if (dates.isEmpty()) {
            return Optional.empty();
        }
        List<DateOrder> fitting = fitting(dates);
        List<DateOrder> open = fitting.isEmpty() ? all : fitting;
        Optional<Written> doubtful =
                dates.stream().filter(date -> date.distinctMeanings(open) > 1).findFirst();
        Written example = doubtful.orElse(dates.get(0));
        DateOrder evident = doubtful.isEmpty() && !fitting.isEmpty() ? fitting.get(0) : null;
        return Optional.of(new DateQuestion(
                example.line().number(),
                example.line().text(example.field()),
                example.meanings(evident == null ? open : all),
                chosen != null ? chosen : evident));
    }

    /**
     * Whether the other dates look like Excel's work on a file in the other order: it converts those that it can read,
     * with day and month swapped, and leaves the rest as text.
     */
    static boolean halfConverted(List<Line> lines) {
        List<LocalDate> converted = lines.stream()
                .flatMap(line -> Stream.of(line.arrival(), line.departure()))
                .flatMap(day -> day instanceof WrittenDay.Dated dated ? Stream.of(dated.date()) : Stream.empty())
                .toList();
        return !converted.isEmpty() && converted.stream().allMatch(date -> date.getDayOfMonth() <= 12);
    }

    /** The orders in which every date exists. Taking days for years is ruled out too where it spans decades. */
    private static List<DateOrder> fitting(List<Written> dates) {
        List<DateOrder> possible = Stream.of(DateOrder.values())
                .filter(order ->
                        dates.stream().allMatch(date -> date.day().in(order).isPresent()))
                .toList();
        List<DateOrder> plausible = possible.stream()
                .filter(order -> span(dates, order) < Limits.PERIODS)
                .toList();
        return plausible.isEmpty() ? possible : plausible;
    }

    private static long span(List<Written> dates, DateOrder order) {
        LongSummaryStatistics days = dates.stream()
                .mapToLong(date -> date.day().in(order).orElseThrow().toEpochDay())
                .summaryStatistics();
        return days.getMax() - days.getMin();
    }
}
