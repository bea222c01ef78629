package blockyard.scheduling.search.site;

import static blockyard.scheduling.search.site.SiteParameters.PRICING;
import static java.util.Objects.requireNonNull;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.scheduling.repair.PlanRepair;
import blockyard.scheduling.search.bound.ForcedMoves;
import blockyard.scheduling.search.control.FaultLog;
import blockyard.scheduling.search.control.PlanVerifier;
import blockyard.scheduling.search.control.SearchWorkers;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** One run of the planner on a site: price the yards, make a first plan in one pass, anneal it, and prove the bounds. */
public final class SiteSearch {
    private final Scenario scenario;
    private final PlanRequest request;
    private final String planner;
    private final StepBudget budget;
    private final FaultLog faults;
    private final PlanVerifier verifier;
    private final SplittableRandom random;
    private @Nullable Plan best;

    /** The scenario is a {@link PlanningScenario}. */
    public SiteSearch(Scenario scenario, PlanRequest request, String planner, FaultLog faults) {
        this.scenario = scenario;
        this.request = request;
        this.planner = planner;
        this.faults = faults;
        budget = new StepBudget(request.budget(), request.progress());
        verifier = new PlanVerifier(scenario, planner, faults);
        random = new SplittableRandom(request.seed());
    }

    /** Adds the bound on minutes to a plan, where plans are compared by minutes and no block waits in this one. */
    public static Plan withMinutesBound(Scenario scenario, Plan plan) {
        if (!hasMinutesBound(scenario, plan)) {
            return plan;
        }
        SiteProblem problem = new SiteProblem(scenario);
        return plan.withMinutesBound(SiteBounds.minutes(problem, new YardPrices(problem, 0)));
    }

    public Plan run() {
        Plan plan = scenario.site().yards().stream().allMatch(YardGrid::supports) && scenario.horizon() > 0
                ? search(new SiteProblem(scenario))
                : withoutSearch();
        request.progress().advanced(1);
        return plan.withBound(ForcedMoves.in(scenario).size());
    }

    private Plan withoutSearch() {
        offerPapersPlan();
        return best(request.earlier());
    }

    private Plan search(SiteProblem problem) {
        Itineraries itineraries = new Itineraries(problem);
        YardPrices prices = new YardPrices(problem, PRICING.rounds());
        Optional<Plan> previous = request.earlier().isEmpty() ? Optional.empty() : verifier.fit(request.earlier());
        previous.ifPresent(this::offer);
        boolean fewChanges = previous.isPresent() && request.aim() == PlanRequest.Aim.FEW_CHANGES;
        if (!fewChanges) {
            offerFirstPlan(itineraries.moves(OnePass.itineraries(problem, prices, random)));
        }
        long bound = scenario.site().distances().isEmpty() ? 0 : SiteBounds.minutes(problem, prices);
        // Whatever is found last has still to be routed and to pass the referee.
        budget.reserve(Math.min(budget.spent() / 2, budget.left() / 5));
        if (best == null || !fewChanges) {
            offerPapersPlan();
        }
        Plan first = best(List.of());
        if (!problem.blocks.isEmpty()) {
            faults.contain(() -> anneal(problem, prices, itineraries, first, fewChanges));
        }
        Plan plan = best(List.of());
        return hasMinutesBound(scenario, plan) ? plan.withMinutesBound(bound) : plan;
    }

    /** The router only parks what is in the way of a standing block, so repair, which relocates it, may do better. */
    private void offerFirstPlan(List<Move> moves) {
        verifier.ifLegal(moves).ifPresent(this::offer);
        if (best == null
                || scenario.blocks().stream().anyMatch(block -> block.start() != null || block.pin() != null)) {
            verifier.repaired(moves.stream()
                            .filter(move -> !move.kind().extraLift())
                            .toList())
                    .ifPresent(this::offer);
        }
    }

    private void offerPapersPlan() {
        try {
            offer(new PaperPlanner().planUnless(scenario, () -> best != null && budget.cancelled()));
        } catch (Refusal | CancellationException none) {
            // There is a plan already, or repair will say why there is none.
        }
    }

    private void anneal(
            SiteProblem problem, YardPrices prices, Itineraries itineraries, Plan first, boolean fewChanges) {
        SearchWorkers workers = new SearchWorkers(request, budget, 1);
        Spell[][] start = itineraries.of(first.moves());
        Goal goal = fewChanges ? Goal.fewChanges(problem, start) : Goal.FEWEST_MINUTES;
        if (budget.left() > 0) {
            SiteAnnealer annealer = new SiteAnnealer(problem, prices, start, goal, workers, random);
            annealer.run(budget, found -> offer(itineraries.moves(found)));
            offer(itineraries.moves(annealer.itineraries()));
        }
    }

    /** Spells that the router cannot carry out, as when a closure is in the way, go to repair. */
    private void offer(List<Move> moves) {
        verifier.ifLegal(moves)
                .or(() -> verifier.verify("site annealer", false, moves))
                .ifPresent(this::offer);
    }

    private void offer(Plan plan) {
        if (best == null || scenario.site().ranking().compare(plan.score(), best.score()) < 0) {
            best = plan;
            request.progress().improved(plan.score());
        }
    }

    /** With no plan so far, repair makes one from the given moves or says why there is none. */
    private Plan best(List<Move> fallback) {
        if (best == null || !fallback.isEmpty()) {
            offer(Referee.pass(scenario, planner, PlanRepair.fit(scenario, fallback)));
        }
        Plan plan = requireNonNull(best);
        return new Plan(planner, plan.moves(), plan.score(), null, List.of());
    }

    private static boolean hasMinutesBound(Scenario scenario, Plan plan) {
        return !scenario.site().distances().isEmpty()
                && plan.score().waiting() == 0
                && scenario.site().yards().stream().allMatch(YardGrid::supports);
    }
}
