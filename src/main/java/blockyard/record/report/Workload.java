package blockyard.record.report;

import blockyard.record.LiftCause;
import blockyard.record.LiftReasons;
import blockyard.record.RemainingProblem;
import blockyard.yard.Block;
import blockyard.yard.Move;
import blockyard.yard.Pace;
import blockyard.yard.Scenario;
import blockyard.yard.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The transporter work of a span.
 *
 * @param metres loaded, on the roads and in the yards
 * @param minutes of all moves, loading and unloading included
 * @param liftMinutes the part of those that went on extra lifts
 * @param causes one for each extra lift
 */
public record Workload(int stores, int retrieves, long metres, long minutes, long liftMinutes, List<LiftCause> causes) {
    /** Counts among the first moves only. The rest are given because a lift may be made for one of them. */
    static Workload of(Scenario scenario, List<Move> moves, int counted, DaySpan span) {
        Map<Integer, LiftReasons.Reason> reasons = LiftReasons.withCauses(scenario, moves);
        Map<String, Block> blocks = scenario.blocksById();
        Map<String, String> lastYard = new HashMap<>();
        List<LiftCause> causes = new ArrayList<>();
        int stores = 0;
        int retrieves = 0;
        long metres = 0;
        long liftMetres = 0;
        for (int index = 0; index < counted; index++) {
            Move move = moves.get(index);
            if (span.contains(move.period())) {
                int driven = metres(move, scenario.site(), blocks.get(move.block()), lastYard.get(move.block()));
                metres += driven;
                stores += move.kind() == Move.Kind.STORE ? 1 : 0;
                retrieves += move.kind() == Move.Kind.RETRIEVE ? 1 : 0;
                if (move.kind().extraLift()) {
                    liftMetres += driven;
                    causes.add(Optional.ofNullable(reasons.get(index))
                            .map(LiftReasons.Reason::cause)
                            .orElse(LiftCause.BETTER_ORDER));
                }
            }
            if (move.source() != null) {
                lastYard.put(move.block(), move.source().yard());
            }
        }
        Pace pace = scenario.site().pace();
        return new Workload(
                stores,
                retrieves,
                metres,
                pace.minutes(stores + retrieves + causes.size(), metres),
                pace.minutes(causes.size(), liftMetres),
                causes);
    }

    public int lifts() {
        return causes.size();
    }

    public int liftsFor(LiftCause.Kind kind) {
        return (int) causes.stream().filter(cause -> cause.kind() == kind).count();
    }

    /** The single events that cost the most lifts, with their counts. */
    public List<Map.Entry<LiftCause, Long>> costliest(int count) {
        return causes.stream()
                .filter(cause -> cause.kind() != LiftCause.Kind.ORDER)
                .collect(Collectors.groupingBy(cause -> cause, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<LiftCause, Long>comparingByValue().reversed())
                .limit(count)
                .toList();
    }

    /** The block may have been cancelled since the move was planned, and the yard removed. */
    private static int metres(Move move, Site site, @Nullable Block block, @Nullable String parkedAt) {
        return RemainingProblem.withinSite(site, move)
                ? move.metres(site, block != null ? block : Block.arriving(move.block(), 1, 1), parkedAt)
                : 0;
    }
}
