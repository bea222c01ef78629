package blockyard.record.report;

import blockyard.record.Logbook;
import blockyard.yard.Block;
import blockyard.yard.Move;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A block's time in the yards, by its recorded moves or else its dates.
 *
 * @param first 1 for a block that was there before the schedule began
 * @param last for one with no departure yet, the last day of the span
 */
public record LongStay(Block block, int first, int last) {
    /** Among the stays that reach into a span, the longest first. */
    static List<LongStay> longest(int count, YardHistory history, DaySpan span) {
        Logbook logbook = history.logbook();
        List<Move> made = history.made();
        Map<String, Integer> stored = YardHistory.periodsOf(Move.Kind.STORE, made);
        Map<String, Integer> retrieved = YardHistory.periodsOf(Move.Kind.RETRIEVE, made);
        Set<String> present = logbook.yard().places().keySet();
        return logbook.scenario().asWorked().blocks().stream()
                .map(block -> {
                    int due = block.openEnded()
                            ? span.last()
                            : present.contains(block.id()) ? Math.max(block.depart(), logbook.today()) : block.depart();
                    return new LongStay(
                            block,
                            stored.getOrDefault(block.id(), Math.max(1, block.arrive())),
                            retrieved.getOrDefault(block.id(), due));
                })
                .filter(stay -> stay.days() > 0 && stay.first <= span.last() && stay.last >= span.first())
                .sorted(Comparator.comparingInt(LongStay::days).reversed())
                .limit(count)
                .toList();
    }

    public int days() {
        return last - first;
    }
}
