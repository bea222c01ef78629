package blockyard.record.report;

import blockyard.yard.Move;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How full a yard is at the end of the days of a span: as recorded until today, and as planned from then on.
 *
 * @param capacity in cells, as are the mean and the peak
 * @param lifts the extra lifts that began there, or brought a block back from the road
 */
public record YardUse(String yard, int capacity, double mean, int peak, int peakPeriod, int stores, int lifts) {
    static List<YardUse> of(YardHistory history, List<Move> madeAndAhead, DaySpan span) {
        TakenCells taken = new TakenCells(history, span.last());
        List<Move> moves = madeAndAhead.stream()
                .filter(move -> span.contains(move.period()))
                .toList();
        Map<String, Long> stores = byYard(moves.stream().filter(move -> move.kind() == Move.Kind.STORE));
        Map<String, Long> lifts =
                byYard(moves.stream().filter(move -> move.kind().extraLift()));
        return history.logbook().scenario().site().yards().stream()
                .map(yard -> {
                    int[] cells = taken.in(yard);
                    int peak = span.periods()
                            .reduce((best, period) -> cells[period] > cells[best] ? period : best)
                            .orElseThrow();
                    return new YardUse(
                            yard.name(),
                            yard.capacity(),
                            span.periods()
                                    .map(period -> cells[period])
                                    .average()
                                    .orElseThrow(),
                            cells[peak],
                            peak,
                            stores.getOrDefault(yard.name(), 0L).intValue(),
                            lifts.getOrDefault(yard.name(), 0L).intValue());
                })
                .toList();
    }

    private static Map<String, Long> byYard(Stream<Move> moves) {
        return moves.collect(Collectors.groupingBy(
                move -> Objects.requireNonNullElse(move.source(), move.target()).yard(), Collectors.counting()));
    }
}
