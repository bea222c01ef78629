package blockyard.scheduling.search;

import blockyard.scheduling.Budget;
import blockyard.scheduling.ChangeCost;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.PlanningScenario;
import blockyard.scheduling.YardIndex;
import blockyard.scheduling.search.control.FaultLog;
import blockyard.scheduling.search.control.PlanVerifier;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.scheduling.search.site.SlipAnnealing;
import blockyard.scheduling.slips.DelayRisks;
import blockyard.scheduling.slips.SlipModel;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import blockyard.yard.Site;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Takes back some of the lifts that repair has added after a change, quickly and repeatably. Nobody has asked for a new
 * plan, so it gives other places only to a few blocks for each of those lifts, and only if fewer lifts are then to expect.
 */
public final class Adjustment {
    private static final long STEPS_PER_LIFT = 300_000;
    private static final long MOST_STEPS = 10_000_000;

    private static final long MOST_BYTES = 64 << 20;

    /** The search for safer places gets this share of those steps once more. */
    private static final double RISK_SHARE = 0.5;

    private final Scenario scenario;
    private final List<Move> earlier;
    private final Plan repaired;
    private final SlipModel model;
    private final PlanVerifier verifier;
    private final int addedLifts;

    /** The repaired plan is what repair has made of the earlier moves. */
    public Adjustment(Scenario scenario, List<Move> earlier, Plan repaired, SlipModel model) {
        this.scenario = PlanningScenario.of(scenario);
        this.earlier = earlier;
        this.repaired = repaired;
        this.model = model;
        verifier = new PlanVerifier(this.scenario, repaired.planner(), new FaultLog());
        addedLifts = repaired.score().lifts()
                - (int) earlier.stream().filter(move -> move.kind().extraLift()).count();
    }

    /** A better plan than the repaired one, if one is found. */
    public Optional<Plan> run() {
        if (addedLifts <= 0 || scenario.site().turns()) {
            return Optional.empty();
        }
        PlanRequest request = PlanRequest.within(Budget.ofSteps(Math.min(MOST_STEPS, STEPS_PER_LIFT * addedLifts)))
                .aimingAt(PlanRequest.Aim.FEW_CHANGES)
                .startingFrom(earlier);
        Plan fewerLifts = YardIndex.oneYardOfEqualCells(scenario) ? onFixedDates(request) : repaired;
        Plan lessRisk = SlipAnnealing.supports(scenario) ? forSlips(fewerLifts, request) : fewerLifts;

        DelayRisks risks = new DelayRisks(scenario, model);
        return Stream.concat(
                        Stream.of(repaired),
                        Stream.of(fewerLifts, lessRisk).distinct().flatMap(this::ifCalm))
                .min(Comparator.comparingDouble(plan -> expectedCost(plan, risks)))
                .filter(plan -> !plan.moves().equals(repaired.moves()));
    }

    /** In one yard, this annealer is the better one at removing lifts. It leaves alone what has none. */
    private Plan onFixedDates(PlanRequest request) {
        YardProblem problem = YardProblem.of(scenario, request, repaired.moves());
        return problem.leavesAChoice()
                ? new SearchMethods(problem, verifier, MOST_BYTES)
                        .annealLifts(
                                repaired,
                                repaired.score().lifts() - addedLifts,
                                new StepBudget(request.budget(), request.progress()),
                                new SplittableRandom(request.seed()))
                : repaired;
    }

    /** Looks for safer places for the blocks whose moves differ from the earlier ones anyway. */
    private Plan forSlips(Plan plan, PlanRequest request) {
        return new SlipAnnealing(
                        scenario,
                        request.expecting(model).withBudget(request.budget().share(RISK_SHARE)),
                        verifier,
                        plan)
                .changedBlocks();
    }

    private Stream<Plan> ifCalm(Plan plan) {
        return verifier.fit(OldOrder.restore(repaired.moves(), plan.moves())).stream()
                .filter(fitted -> fitted.score().waiting() <= repaired.score().waiting()
                        && Move.newPlaces(repaired.moves(), fitted.moves()) * ChangeCost.TOLD <= addedLifts);
    }

    /** In lifts, with the roads where they count. */
    private double expectedCost(Plan plan, DelayRisks risks) {
        Site site = scenario.site();
        double roads = site.distances().isEmpty()
                ? 0
                : site.pace().inLifts(plan.score().metres() * site.pace().minutesPerLoadedMetre());
        return roads + risks.expectedLifts(plan.moves());
    }
}
