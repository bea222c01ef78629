package blockyard.scheduling.search.policy;

import static blockyard.scheduling.search.policy.PolicyParameters.CALM;
import static blockyard.scheduling.search.policy.PolicyParameters.WINDOW;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.search.control.SearchWorkers;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.yard.Move;
import blockyard.yard.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** Plans for the lifts to expect. The lookahead improves on the policy for as long as the budget lasts. */
public final class PolicySearch {
    private final PolicyProblem problem;
    private final PlanRequest request;
    private final StepBudget budget;
    private final EarlierPlaces earlier;

    PolicySearch(Scenario scenario, PlanRequest request) {
        this.request = request;
        budget = new StepBudget(request.budget(), request.progress());
        problem = new PolicyProblem(scenario, request.slips());
        earlier = new EarlierPlaces(problem, request.earlier(), CALM.told(), CALM.later());
    }

    /**
     * Moves for a {@link PlanningScenario} up to a day at least, unless its dates move so little that a search on the dates as they stand does
     * better. With pins, closures or a crowded yard they may need repair.
     */
    public static Optional<List<Move>> plan(Scenario scenario, PlanRequest request, int lastDay) {
        if (!supports(scenario)) {
            return Optional.empty();
        }
        PolicySearch search = new PolicySearch(scenario, request);
        return new Simulations(search.problem).favourThePolicy() ? Optional.of(search.run(lastDay)) : Optional.empty();
    }

    /** A yard by itself that has ways across its lanes is better served by the search that knows them. */
    static boolean supports(Scenario scenario) {
        return scenario.horizon() > 0 && (scenario.site().severalYards() || LaneSite.describes(scenario.yard()));
    }

    List<Move> run(int lastPlanned) {
        List<Move> moves = new ArrayList<>();
        Policy policy = new Policy(LaneState.firstMorning(problem), earlier, moves);

        SearchWorkers workers = new SearchWorkers(request, budget, 1);
        Shortlist cheapest = new Shortlist(1);
        while (!budget.exhausted() && policy.askUntil(lastPlanned, cheapest)) {
            int lastDay = Lookahead.lastDay(policy.state);
            List<Choice> choices = lookAhead(policy.state, workers);
            // The end of a window is planned again with the next, if there is time for one.
            int lastKept = budget.exhausted() ? lastDay : (policy.state.today + lastDay) / 2;
            for (int index = 0; index < choices.size() && policy.askUntil(lastKept, cheapest); index++) {
                policy.carryOut(choices.get(index));
            }
            policy.workUntil(lastKept, List.of());
        }
        policy.workUntil(lastPlanned, List.of());
        return moves;
    }

    /** Each worker tries another number of choices, so that their beams differ. */
    private List<Choice> lookAhead(LaneState state, SearchWorkers workers) {
        AtomicInteger started = new AtomicInteger();
        List<Lookahead.Result> results = new ArrayList<>();
        workers.run(
                budget.left(),
                (part, unused) -> {
                    int worker = started.getAndIncrement();
                    return Optional.of(
                            new Lookahead(state, earlier, WINDOW.choices() + WINDOW.moreChoices() * worker, part)
                                    .run());
                },
                results::add);
        return Collections.min(
                        results,
                        Comparator.comparingDouble(Lookahead.Result::rating).thenComparingInt(Lookahead.Result::tried))
                .choices();
    }
}
