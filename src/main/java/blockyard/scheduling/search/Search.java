package blockyard.scheduling.search;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.scheduling.search.anneal.Annealer;
import blockyard.scheduling.search.anneal.AnnealingState;
import blockyard.scheduling.search.anneal.OccupancyTable;
import blockyard.scheduling.search.beam.BeamSearch;
import blockyard.scheduling.search.bound.LowerBound;
import blockyard.scheduling.search.control.SearchWorkers;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.yard.Plan;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Yard;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** One run of the method: start from the known plans, remove lifts in ever longer rounds, and then break ties. */
final class Search {
    /** In steps for each block: the first round, the longest, and how long the search goes on without a gain. */
    private static final long FIRST_ROUND = 1_000;

    private static final long LONGEST_ROUND = 100_000;
    private static final long PATIENCE = 1_000_000;
    private static final int GROWTH = 4;

    /** In steps, two seconds. A JVM that has just started is slow that long, so a lack of gains says little. */
    private static final long WARMING_UP = 40_000_000;
    /** A smaller schedule gets as long for its ties as one of this size. */
    private static final int FEW_BLOCKS = 300;

    /** Shares of the budget. */
    private static final double FOR_THE_BOUND = 0.04;

    private static final double FOR_TIES = 0.08;
    /** Shares of a round. The annealer has little to add where the beam sees all there is. */
    private static final double FOR_REVISING = 0.25;

    private static final double FOR_REVISING_LANES = 0.04;
    /** A round of breaking ties that gains less than this share is the last. */
    private static final double WORTHWHILE = 0.002;

    /** The paper's heuristic is quick if its steps are fewer than this even when every block is buried. */
    private static final long QUICK = 100_000_000;

    private final PlanRequest request;
    private final StepBudget effort;
    private final YardProblem problem;
    private final SearchWorkers crew;
    private final BestPlan best;
    private int bound;

    Search(Scenario scenario, PlanRequest request) {
        this.request = request;
        effort = new StepBudget(request.budget(), request.progress());
        problem = new YardProblem(scenario, request);
        crew = new SearchWorkers(OccupancyTable.bytes(problem), request, effort);
        best = new BestPlan(problem, firstPlan(), request.progress());
        // Whatever is found last has still to pass the referee, which takes no longer than all this has.
        effort.reserve(Math.min(effort.spent(), effort.left() / 5));
    }

    Plan run() {
        if (problem.leavesAChoice()) {
            offerKnownPlans();
            bound = LowerBound.ofStandingBlocks(problem);
            removeLifts();
            breakTies();
        }
        request.progress().advanced(1);
        return best.plan().withBound(bound);
    }

    /**
     * The better of a hasty beam's plan and the paper's. Near the limits of size the paper's alone could outlast the
     * budget. The number of moves tells when, and then it is left out.
     */
    private Plan firstPlan() {
        Yard yard = problem.scenario().yard();
        long stepsPerMove = (long) yard.rows() + yard.columns();
        boolean large = stepsPerMove * problem.schedule().blocks() * problem.deepestLane() > QUICK;
        Optional<Plan> hasty = problem.leavesAChoice()
                ? beam(StepBudget.none(), new SplittableRandom(request.seed()))
                : Optional.empty();
        if (large && hasty.isPresent() && 3 * stepsPerMove * hasty.get().moves().size() > effort.left()) {
            return hasty.get();
        }
        try {
            Plan paper = new PaperPlanner().plan(problem.scenario(), request);
            return hasty.filter(plan -> plan.score().betterThan(paper.score())).orElse(paper);
        } catch (Refusal restrictionsNotMet) {
            return hasty.orElseThrow(() -> restrictionsNotMet);
        }
    }

    private void offerKnownPlans() {
        if (best.waiting() > problem.leastWaiting()) {
            problem.legal(best.plan().moves()).ifPresent(best::offer);
        }
        problem.mended().ifPresent(best::offer);
    }

    private void removeLifts() {
        long forTies = (long) (FOR_TIES * effort.left());
        long patience = Math.min(
                Math.max(WARMING_UP, effort.left() / 2),
                PATIENCE * problem.schedule().blocks());
        long round =
                1 + Math.min(effort.left() / 8, FIRST_ROUND * problem.schedule().blocks());
        long lastGain = effort.spent();
        for (int played = 0; !settled() && effort.spent() - lastGain <= patience; played++) {
            if (played == 1) {
                raiseBound();
            }
            // One long round finds more than two short ones, so the last takes all that is left.
            long left = Math.max(0, effort.left() - forTies);
            boolean last = round + round * GROWTH / 2 > left;
            lastGain = playRound(last ? left : round) ? effort.spent() : lastGain;
            if (last) {
                return;
            }
            round = Math.min(GROWTH * round, LONGEST_ROUND * problem.schedule().blocks());
        }
    }

    private boolean settled() {
        return effort.over() || (best.lifts() <= bound && best.waiting() == problem.leastWaiting());
    }

    /** Revises the best plan, then builds new ones and revises those. Tells whether that saved waiting or lifts. */
    private boolean playRound(long steps) {
        Plan before = best.plan();
        boolean afresh = problem.plain() && problem.mended().isEmpty();
        long revising = (long) (steps * (afresh ? FOR_REVISING_LANES : FOR_REVISING));
        if (!settled() && !afresh) {
            crew.each(revising, (own, random) -> withFewerLifts(before, own, random))
                    .forEach(best::offer);
        }
        if (!settled()) {

            crew.each(steps - revising, (own, random) -> build(own, revising, random))
                    .forEach(best::offer);
        }
        return best.waiting() < before.score().waiting()
                || best.lifts() < before.score().lifts();
    }

    private Optional<Plan> build(StepBudget own, long revising, SplittableRandom random) {
        StepBudget forBeam = own.part(own.left() - revising);
        Optional<Plan> built = beam(forBeam, random);
        own.spend(forBeam.spent());
        StepBudget forAnnealer = own.part(revising);
        Optional<Plan> revised = built.flatMap(plan -> withFewerLifts(plan, forAnnealer, random));
        own.spend(forAnnealer.spent());
        return revised.or(() -> built);
    }

    private Optional<Plan> beam(StepBudget own, SplittableRandom random) {
        return new BeamSearch(problem, random, crew.memoryEach(), own).run().flatMap(problem::legal);
    }

    private Optional<Plan> withFewerLifts(Plan plan, StepBudget own, SplittableRandom random) {
        return plan.score().lifts() <= bound || own.over()
                ? Optional.empty()
                : revise(plan, random, annealer -> annealer.removeLifts(bound, own))
                        .filter(revised ->
                                revised.score().lifts() < plan.score().lifts());
    }

    private Optional<Plan> revise(Plan plan, SplittableRandom random, Consumer<Annealer> work) {
        if (!crew.canRevise()) {
            return Optional.empty();
        }
        AnnealingState draft = new AnnealingState(problem, plan.moves());
        work.accept(new Annealer(problem, draft, random));
        return draft.moves().flatMap(problem::legal);
    }

    private void raiseBound() {
        if (best.waiting() == problem.leastWaiting()) {
            StepBudget own = effort.part((long) (FOR_THE_BOUND * effort.left()));
            bound = Math.max(bound, LowerBound.ofSchedule(problem, own));
            effort.spend(own.spent());
        }
    }

    private void breakTies() {
        long round = 2 * FIRST_ROUND * Math.max(FEW_BLOCKS, problem.schedule().blocks());

        for (double gain = 1; gain > WORTHWHILE && !effort.over(); round *= 2) {
            Plan before = best.plan();
            double cost = best.tieCost();
            long steps = 2 * round > effort.left() ? effort.left() : round;
            crew.each(steps, (own, random) -> revise(before, random, annealer -> annealer.breakTies(own)))
                    .forEach(best::offer);
            gain = (cost - best.tieCost()) / (1 + cost);
        }
    }
}
