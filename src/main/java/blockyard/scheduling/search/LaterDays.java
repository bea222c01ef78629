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

    /** The whole plan, unless the search fails. The given moves are legal up to the last kept day. The request's earlier moves are those of the whole scenario. */
    Optional<Plan> after(List<Move> moves, int lastKept, PlanRequest request) {
        int first = scenario.workingDay(lastKept + 1);
        List<Move> kept = Move.until(lastKept, moves);
        PlanVerifier verifier = new PlanVerifier(scenario, search.name(), new FaultLog());
        if (first > scenario.horizon()) {
            return verifier.ifLegal(kept);
        }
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
            return verifier.ifLegal(Stream.concat(kept.stream(), later.toWhole(rest.moves()).stream())
                    .toList());
        } catch (Refusal restrictionsNotMet) {
            return Optional.empty();
        }
    }
}
