package blockyard.study;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.Remainder;
import blockyard.scheduling.catalog.Planners;
import blockyard.scheduling.slips.SlipCounter;
import blockyard.scheduling.slips.SlipCounts;
import blockyard.scheduling.slips.SlipPreset;
import blockyard.yard.Block;
import blockyard.yard.Limits;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.YardState;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;

/**
 * A yard run day by day while its dates slip. Each morning the planner sees the yard as it stands and the dates known
 * by then, and replans from yesterday's plan for the slips that it has seen so far. Only that day's moves are carried out.
 *
 * @param lookahead how many days of arrivals the planner is shown, today included
 */
public record DailyReplanning(Planner planner, int lookahead) {
    /** Arrivals further off say little about today's cells, and would thin out each day's budget. */
    private static final int STUDY_LOOKAHEAD = 14;

    /** The planner is shown every arrival still to come. */
    public DailyReplanning(Planner planner) {
        this(planner, Limits.PERIODS);
    }

    /** A run for a study, where the request's time is that of the whole schedule. */
    static Plan within(PlanRequest request, Planner planner, Slips slips) {
        Duration perDay = request.budget().time().dividedBy(slips.planned().horizon());
        PlanRequest daily = PlanRequest.within(
                        Budget.of(perDay).onThreads(request.budget().threads()))
                .seeded(request.seed())
                .reportingTo(request.progress());
        // The heuristic never looks ahead, so showing it more than today would only cost time.
        int lookahead = planner.name().equals(Planners.BASELINE) ? 1 : STUDY_LOOKAHEAD;
        return new DailyReplanning(planner, lookahead).run(slips, daily);
    }

    /**
     * Returns the moves that were carried out, passed by the referee against {@link Slips#actual}.
     *
     * @param request its budget and seed are those of each day's replanning; its progress follows the days
     * @throws CancellationException if told to stop
     */
    public Plan run(Slips slips, PlanRequest request) {
        Scenario planned = slips.planned();
        Scenario actual = slips.actual();
        Map<Integer, List<Block>> comingIntoView = planned.blocks().stream()
                .collect(Collectors.groupingBy(block -> Math.max(1, block.arrive() - lookahead + 1)));
        PlanRequest daily = request.aimingAt(PlanRequest.Aim.FEW_CHANGES)
                .reportingTo(request.progress().silent());
        Map<String, Block> latest = planned.blocksById();
        Map<String, Block> known = new LinkedHashMap<>();
        SlipCounts seen = SlipCounts.NONE;
        YardState state = YardState.atStart(planned);
        List<Move> done = new ArrayList<>();
        List<Move> intended = List.of();
        int horizon = actual.horizon();
        for (int period = 1; period <= horizon; period++) {
            int today = period;
            Part.stopIfAsked(request.progress());
            comingIntoView
                    .getOrDefault(today, List.of())
                    .forEach(block -> known.put(block.id(), latest.getOrDefault(block.id(), block)));
            List<Block> evening = List.copyOf(known.values());
            for (Block block : slips.announcedIn(today)) {
                latest.put(block.id(), block);
                if (known.containsKey(block.id()) || block.arrive() < today + lookahead) {
                    known.put(block.id(), block);
                }
            }
            seen = seen.plus(SlipCounter.between(evening, List.copyOf(known.values()), today, 1));
            known.values().removeIf(block -> block.depart() < today);

            if (planned.dayOff(today)) {
                continue;
            }
            Remainder rest = Remainder.of(planned.withBlocks(List.copyOf(known.values())), today, state.places());
            intended = rest.toWhole(planner.plan(
                            rest.scenario(),
                            daily.startingFrom(rest.fromWhole(intended)).expecting(seen.toPlanFor(SlipPreset.USUAL)))
                    .moves());
            intended.stream().takeWhile(move -> move.period() == today).forEach(move -> {
                state.apply(move);
                done.add(move);
            });
            request.progress().advanced((double) today / horizon);
        }
        return Referee.pass(actual, planner.name(), done);
    }
}
