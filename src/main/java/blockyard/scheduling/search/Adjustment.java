package blockyard.scheduling.search;
import blockyard.scheduling.ToldDays;
import blockyard.yard.Move.Outcome;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.PlanningScenario;
import blockyard.scheduling.YardIndex;
import blockyard.scheduling.search.control.FaultLog;
import blockyard.scheduling.search.control.PlanVerifier;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.scheduling.search.site.SiteSearch;
import blockyard.scheduling.slips.DelayRisks;
import blockyard.scheduling.slips.SlipModel;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import blockyard.yard.Site;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Takes back some of the lifts that repair has added after a change, quickly and repeatably. Nobody has asked for a new
 * plan, so it gives other places only to a few blocks for each of those lifts, and only if fewer lifts are then to expect.
 */
public final class Adjustment {
    private static final long STEPS_PER_LIFT = 300_000;
    private static final long MOST_STEPS = 15_000_000;
    private static final long MOST_BYTES = 64 << 20;

    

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
        if (addedLifts <= 0) {
            return Optional.empty();
        }

        return annealed()
                .flatMap(plan -> verifier.fit(inTheOldOrder(plan)))
                .filter(plan -> plan.score().waiting() <= repaired.score().waiting()
                        && !plan.moves().equals(repaired.moves()))
                .filter(plan -> newPlaces(plan) <= addedLifts / ToldDays.TOLD_CHANGE)
                .filter(this::isCheaper);
    }

    private boolean isCheaper(Plan plan) {
        DelayRisks risks = new DelayRisks(scenario, model);
        return expectedCost(plan, risks) < expectedCost(repaired, risks);
    }

    /** The annealers work on the dates as they stand, and leave alone what has no lift. */
    private Optional<Plan> annealed() {
        Budget budget = Budget.ofSteps(Math.min(MOST_STEPS, STEPS_PER_LIFT * addedLifts))
                .onThreads(1);
        PlanRequest request =
                PlanRequest.within(budget).aimingAt(PlanRequest.Aim.FEW_CHANGES).startingFrom(earlier);
        if (scenario.site().turns()) {
            return Optional.empty();
        }
        if (!YardIndex.oneYardOfEqualCells(scenario)) {
            return Optional.of(new SiteSearch(scenario, request, repaired.planner(), new FaultLog()).run());
        }
        YardProblem problem = YardProblem.of(scenario, request, repaired.moves());
        return Optional.of(new SearchMethods(problem, verifier, MOST_BYTES))
                .filter(any -> problem.leavesAChoice())
                .map(methods -> methods.annealLifts(
                        repaired,
                        repaired.score().lifts() - addedLifts,
                        new StepBudget(budget, request.progress()),
                        new SplittableRandom(request.seed())));
    }

    /** A search sequences every day anew. A day with the same moves as before keeps their order and their sides. */
    private List<Move> inTheOldOrder(Plan plan) {
        Map<Integer, List<Move>> old = Move.byPeriod(repaired.moves());
        Map<Integer, List<Move>> days = Move.byPeriod(plan.moves());
        days.replaceAll((period, moves) -> {
            List<Move> before = old.getOrDefault(period, List.of());
            return outcomes(before).equals(outcomes(moves)) ? before : moves;
        });
        return days.values().stream().flatMap(List::stream).toList();
    }

    /** In lifts, with the roads where they count. */
    private double expectedCost(Plan plan, DelayRisks risks) {
        Site site = scenario.site();
        double roads = site.distances().isEmpty()
                ? 0
                : site.pace().inLifts(plan.score().metres() * site.pace().minutesPerLoadedMetre());
        return roads + risks.expectedLifts(plan.moves());
    }

    private static Set<Outcome> outcomes(List<Move> moves) {
        return moves.stream().map(Move::outcome).collect(Collectors.toSet());
    }

    private long newPlaces(Plan plan) {
        Set<Outcome> known = outcomes(repaired.moves());
        return outcomes(plan.moves()).stream()
                .filter(outcome -> outcome.target() != null && !known.contains(outcome))
                .count();
    }
}
