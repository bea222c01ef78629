package blockyard.record.report;

import blockyard.record.Logbook;
import blockyard.record.WorkOrder;
import blockyard.record.YardEvent;
import blockyard.yard.Move;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What has happened in the yards, and the moves that are still to make.
 *
 * @param first the period in which the record was opened, before which nothing is known
 * @param recorded false if there is only a plan
 * @param events by period, today's included
 */
public record YardHistory(Logbook logbook, int first, boolean recorded, SortedMap<Integer, List<YardEvent>> events) {
    public static YardHistory ofPlan(Logbook unopened) {
        return new YardHistory(unopened, 1, false, new TreeMap<>());
    }

    public DaySpan whole() {
        return new DaySpan(first, Math.max(logbook.today(), logbook.scenario().horizon()));
    }

    /** The last period whose work is over. An open day would set all its planned moves against the few made so far. */
    public int lastWorked() {
        List<WorkOrder> orders = logbook.orders(logbook.today());
        return !orders.isEmpty() && orders.stream().allMatch(WorkOrder::done) ? logbook.today() : logbook.today() - 1;
    }

    /** The version of the work plan that was in force at the first tick of a span, if it has any. */
    public Optional<Integer> planAtFirstTick(DaySpan span) {
        return events.subMap(span.first(), span.last() + 1).values().stream()
                .flatMap(YardHistory::ticks)
                .map(YardEvent.Done::plan)
                .findFirst();
    }

    List<Move> made() {
        return events.entrySet().stream()
                .flatMap(day -> ticks(day.getValue()).map(tick -> tick.made().inPeriod(day.getKey())))
                .toList();
    }

    private static Stream<YardEvent.Done> ticks(List<YardEvent> events) {
        return events.stream().filter(YardEvent.Done.class::isInstance).map(YardEvent.Done.class::cast);
    }

    /** For each block, the period of its move of a kind. */
    static Map<String, Integer> periodsOf(Move.Kind kind, List<Move> moves) {
        return moves.stream()
                .filter(move -> move.kind() == kind)
                .collect(Collectors.toMap(Move::block, Move::period, Math::min));
    }
}
