package blockyard.scheduling.search;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.Remainder;
import blockyard.scheduling.search.control.FaultLog;
import blockyard.scheduling.search.control.PlanVerifier;
import blockyard.scheduling.slips.SlipModel;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.YardState;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Keeps the first days of a plan, and searches the days after them on the dates as they stand. */
record LaterDays(Scenario scenario, Planner search) {

    /** The whole plan, unless no day is left or the search fails. The request's earlier moves are those of the whole scenario. */
    Optional<Plan> after(Plan plan, int lastKept, PlanRequest request) {
        int first = scenario.workingDay(lastKept + 1);
        if (first > scenario.horizon()) {
            return Optional.empty();
        }
        List<Move> kept = until(lastKept, plan.moves());
        YardState state = YardState.atStart(scenario);
        kept.forEach(state::follow);
        Remainder later = Remainder.of(scenario, first, state.places());
        try {
            // The scores of the later days alone would mislead whoever watches.
            Plan rest = search.plan(
                    later.scenario(),
                    request.expecting(SlipModel.NONE)
                            .startingFrom(later.fromWhole(request.earlier()))
                            .reportingTo(request.progress().silent()));
            return new PlanVerifier(scenario, search.name(), new FaultLog())
                    .ifLegal(Stream.concat(kept.stream(), later.toWhole(rest.moves()).stream())
                            .toList());
        } catch (Refusal restrictionsNotMet) {
            return Optional.empty();
        }
    }

    static List<Move> until(int last, List<Move> moves) {
        return moves.stream().takeWhile(move -> move.period() <= last).toList();
    }
}
