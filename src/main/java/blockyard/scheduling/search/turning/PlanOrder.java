package blockyard.scheduling.search.turning;

import blockyard.scheduling.search.control.BestPlan;
import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Site;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which of two plans is better, where the cells of some moves are to be kept. */
final class PlanOrder {
    private PlanOrder() {}

    /** With no such moves, or with distances, the site's own ranking decides. Else changed cells count before travel. */
    static Comparator<Plan> of(Site site, List<Move> reference) {
        if (reference.isEmpty() || !site.distances().isEmpty()) {
            return Comparator.comparing(Plan::score, site.ranking());
        }
        return Comparator.comparing(Plan::score, BestPlan.BEFORE_TIES)
                .thenComparingLong(plan -> changes(plan, reference));
    }

    private static long changes(Plan plan, List<Move> reference) {
        Map<String, Set<Cell>> given = new HashMap<>();
        reference.stream()
                .filter(move -> move.to() != null)
                .forEach(move -> given.computeIfAbsent(move.block(), block -> new HashSet<>())
                        .add(move.to()));
        return plan.moves().stream()
                .filter(move -> move.to() != null
                        && !given.getOrDefault(move.block(), Set.of(move.to())).contains(move.to()))
                .count();
    }
}
