package blockyard.record.report;

import blockyard.yard.Block;
import blockyard.yard.Move;
import blockyard.yard.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How the arrivals, or the departures, of a span kept their days.
 *
 * @param delays for each that was made, the days after its planned one; negative if it was early
 * @param outstanding those whose day in the span has been closed, and that were not made by the span's end
 */
public record Punctuality(List<Integer> delays, int outstanding) {
    /**
     * The days are those of the plan, since staff correct the schedule as dates slip. The schedule gives them for blocks
     * that the plan lacks, or took over as overdue.
     */
    static Punctuality of(Move.Kind kind, YardHistory history, List<Move> planned, DaySpan span) {
        Scenario scenario = history.logbook().scenario();
        Map<String, Integer> plannedDays = YardHistory.periodsOf(kind, planned);
        Map<String, Integer> madeDays = YardHistory.periodsOf(kind, history.made());
        int planBegins = planned.isEmpty() ? 0 : planned.get(0).period();
        Set<String> present = history.logbook().yard().places().keySet();
        List<Integer> delays = new ArrayList<>();
        int outstanding = 0;
        for (Block block : scenario.asWorked().blocks()) {
            int scheduled = kind == Move.Kind.STORE ? block.arrive() : block.depart();
            int due = scheduled < planBegins ? scheduled : plannedDays.getOrDefault(block.id(), scheduled);
            int made = madeDays.getOrDefault(block.id(), Integer.MAX_VALUE);
            // A block that never came in has no departure to keep.
            boolean departs = !block.openEnded() && (present.contains(block.id()) || madeDays.containsKey(block.id()));
            if (block.passesThrough() || (kind == Move.Kind.RETRIEVE && !departs)) {
                continue;
            }
            if (span.contains(made)) {
                delays.add(made - due);
            } else if (made > span.last()
                    && span.contains(due)
                    && due < history.logbook().today()) {
                outstanding++;
            }
        }
        return new Punctuality(delays, outstanding);
    }

    /** How many were made so many days late, both ends included. */
    public int delayed(int least, int most) {
        return (int)
                delays.stream().filter(days -> days >= least && days <= most).count();
    }

    public int total() {
        return delays.size() + outstanding;
    }
}
