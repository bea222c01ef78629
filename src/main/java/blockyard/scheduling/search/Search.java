package blockyard.scheduling.search;

import static blockyard.scheduling.search.SearchParameters.TUNING;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.PlanRequest.Aim;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.scheduling.search.anneal.OccupancyTable;
import blockyard.scheduling.search.anneal.TieCost;
import blockyard.scheduling.search.beam.Migration;
import blockyard.scheduling.search.bound.CellSearch;
import blockyard.scheduling.search.bound.IntervalBound;
import blockyard.scheduling.search.bound.StandingBound;
import blockyard.scheduling.search.control.BestPlan;
import blockyard.scheduling.search.control.FaultLog;
import blockyard.scheduling.search.control.PlanVerifier;
import blockyard.scheduling.search.control.SearchWorkers;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.Feature;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.scheduling.search.reinsert.Reinserter;
import blockyard.yard.Plan;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Yard;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** One run of the planner: start from the known plans, remove lifts in ever longer rounds, and then break ties. */
final class Search {

    private final FaultLog faults = new FaultLog();
    private final PlanRequest request;
    private final StepBudget budget;
    private final PlanVerifier verifier;
    private final Optional<Plan> repairedPrevious;
    private final YardProblem problem;
    private final SearchWorkers workers;
    private final SearchMethods methods;
    private final BestPlan best;
    private int bound;

    Search(Scenario scenario, PlanRequest request) {
        this.request = request;
        budget = new StepBudget(request.budget(), request.progress());
        verifier = new PlanVerifier(scenario, SearchPlanner.NAME, faults);
        repairedPrevious = request.earlier().isEmpty() ? Optional.empty() : verifier.fit(request.earlier());
        problem = YardProblem.of(
                scenario, request, repairedPrevious.map(Plan::moves).orElse(List.of()));
        // Fewer workers that can anneal do better than many that cannot.
        workers = new SearchWorkers(request, budget, OccupancyTable.bytes(problem));
        methods = new SearchMethods(problem, verifier, workers.bytesEach());
        best = new BestPlan(
                firstPlan(),
                plan -> TieCost.changePenalty(problem, plan),
                plan -> TieCost.of(problem, plan),
                request.progress());
        // Whatever is found last has still to pass the referee, which takes no longer than all this has.
        budget.reserve(Math.min(budget.spent(), budget.left() / 5));
    }

    Plan run() {
        if (problem.leavesAChoice()) {
            faults.contain(this::improve);
        }
        request.progress().advanced(1);
        return new Plan(SearchPlanner.NAME, best.plan().moves(), best.score(), bound, List.of());
    }

    int repairs() {
        return verifier.repairs();
    }

    int faults() {
        return faults.count();
    }

    /**
     * The better of the greedy plan, which is a beam of width 1, and the paper's. Near the limits of size, and in a quick replan, the paper's
     * heuristic alone could outlast the budget. The number of moves tells when, and then it is left out.
     */
    private Plan firstPlan() {
        Yard yard = problem.scenario().yard();
        long stepsPerMove = (long) yard.rows() + yard.columns();
        boolean mayOmit = (repairedPrevious.isPresent() && request.aim() == Aim.FEW_CHANGES)
                || stepsPerMove * problem.schedule().blocks() * problem.lanes().deepest() > TUNING.quickPaper();
        Optional<Plan> greedy = problem.leavesAChoice()
                ? methods.beam(Migration.none(), StepBudget.none(), new SplittableRandom(request.seed()))
                : Optional.empty();
        if (mayOmit
                && greedy.isPresent()
                && 3 * stepsPerMove * greedy.get().moves().size() > budget.left()) {
            return greedy.get();
        }
        try {
            Plan paper = new PaperPlanner().plan(problem.scenario(), request);
            return greedy.filter(plan -> plan.score().betterThan(paper.score())).orElse(paper);
        } catch (Refusal restrictionsNotMet) {
            return greedy.orElseThrow(() -> restrictionsNotMet);
        }
    }

    private void improve() {
        if (!hasLeastWaiting()) {
            verifier.fit(best.plan().moves()).ifPresent(best::offer);
        }
        repairedPrevious.ifPresent(best::offer);
        bound = StandingBound.of(problem);
        removeLifts();
        breakTies();
    }

    private void removeLifts() {
        int blocks = problem.schedule().blocks();
        long forTies = (long) (TUNING.tieShare() * budget.left());
        long patience = Math.min(Math.max(TUNING.warmUp(), budget.left() / 2), TUNING.patience() * blocks);
        long steps = 1 + Math.min(budget.left() / 8, TUNING.firstRound() * blocks);
        long lastGain = budget.spent();
        boolean last = false;
        for (int round = 0; !last && !finished() && budget.spent() - lastGain <= patience; round++) {
            // The first round often reaches 0 lifts, which needs no proof.
            if (round == 1) {
                prove((long) (TUNING.boundShare() * budget.left()));
            }
            // One long round finds more than two short ones, so the last takes all that is left.
            long left = Math.max(0, budget.left() - forTies);
            last = steps + steps * TUNING.growth() > left || (round == 0 && needsOneLongRound(left));
            if (runRound(last ? left : steps)) {
                lastGain = budget.spent();
            } else if (round > 0 && IntervalBound.searchesExactly(problem)) {
                // Near its bound the plan is likely to be the best there is, so time is better spent on proving that.
                boolean near = best.score().lifts() - bound <= TUNING.provableGap();
                long wanted = near ? steps * TUNING.growth() : steps / TUNING.growth();
                prove(Math.min(wanted, (long) (TUNING.proofShare() * budget.left())));
            }
            steps = Math.min(TUNING.growth() * steps, TUNING.longestRound() * blocks);
        }
    }

    /** Whether the schedule is hard, and the budget barely enough for one beam with good prices. */
    private boolean needsOneLongRound(long steps) {
        int blocks = problem.schedule().blocks();
        return problem.aim() != Aim.FEW_CHANGES
                && best.score().lifts() > TUNING.hardLifts() * blocks
                && steps < TUNING.leastBeamSteps() * blocks;
    }

    private boolean finished() {
        return budget.exhausted() || (best.score().lifts() <= bound && hasLeastWaiting());
    }

    private boolean hasLeastWaiting() {
        return best.score().waiting() == problem.leastWaiting();
    }

    /** Builds new plans and improves those. Tells whether that saved waiting or lifts. */
    private boolean runRound(long steps) {
        Plan before = best.plan();
        long annealing = lanesSuffice() ? 0 : (long) (TUNING.annealShare() * steps);
        long resuming = lanesSuffice() && repairedPrevious.isEmpty() ? 0 : (long) (TUNING.annealShare() * steps);
        if (resuming > 0 && !finished()) {
            workers.run(
                    resuming,
                    (part, random) -> Optional.of(
                            lanesSuffice()
                                    ? methods.reinsert(before, bound, part, random)
                                    : methods.annealLifts(before, bound, part, random)),
                    best::offer);
        }
        if (!finished()) {
            long reinserting = reinsertSteps(steps - resuming - annealing);
            Supplier<Migration> migrations = migrations();
            workers.run(
                    steps - resuming,
                    (part, random) -> build(migrations.get(), reinserting, annealing, part, random),
                    best::offer);
        }
        return BestPlan.BEFORE_TIES.compare(best.score(), before.score()) < 0;
    }

    /** In replanning each beam draws its own cost of a change, so their states cannot be compared. */
    private Supplier<Migration> migrations() {
        Migration shared = new Migration(workers.count());
        return problem.aim() == Aim.FEW_CHANGES ? Migration::none : () -> shared;
    }

    /** The beam gets what the steps for the other two methods leave of a worker's budget. */
    private Optional<Plan> build(
            Migration migration, long reinserting, long annealing, StepBudget part, SplittableRandom random) {
        return part.within(part.left() - reinserting - annealing, own -> methods.beam(migration, own, random))
                .map(plan -> part.within(reinserting, own -> methods.reinsert(plan, bound, own, random)))
                .map(plan -> part.within(annealing, own -> methods.annealLifts(plan, bound, own, random)));
    }

    /** The reinserter knows nothing of an earlier plan's cells, nor of dates that may slip. */
    private boolean mayReinsert() {
        return !problem.has(Feature.CELLS_OUTSIDE_LANES) && problem.aim() != Aim.FEW_CHANGES;
    }

    /** Whether lanes describe the yard exactly, so that the annealer has no lift to save that the reinserter has not. */
    private boolean lanesSuffice() {
        return mayReinsert() && problem.hasOnly(Reinserter.SUPPORTS) && !problem.has(Feature.SEVERAL_SIDES);
    }

    /** The reinserter's part of the steps that it shares with the beam. */
    private long reinsertSteps(long steps) {
        int blocks = problem.schedule().blocks();
        double share = Math.min(
                TUNING.mostReinsertShare(),
                TUNING.leastReinsertShare() + (double) best.score().lifts() / blocks);
        long spare = Math.max(0, steps - TUNING.leastBeamSteps() * blocks);
        return mayReinsert() ? Math.min(spare, (long) (share * steps)) : 0;
    }

    /** Raises the bound. In a small yard, what steps the lanes' bound leaves may find the best plan too. */
    private void prove(long steps) {
        long until = budget.spent() + steps;
        if (mayProve() && problem.hasOnly(IntervalBound.SUPPORTS)) {
            bound = budget.within(
                    steps,
                    part -> IntervalBound.raise(problem, bound, best.score().lifts(), part));
        }
        if (mayProve() && budget.spent() < until && CellSearch.suits(problem)) {
            CellSearch.Result result = budget.within(
                    until - budget.spent(),
                    part -> CellSearch.solve(problem, bound, best.score().lifts(), part));
            bound = result.bound();
            result.moves()
                    .flatMap(moves -> verifier.verify("cell search", true, moves))
                    .ifPresent(best::offer);
        }
    }

    /** The bounds hold among the plans with the least waiting. */
    private boolean mayProve() {
        return !finished() && hasLeastWaiting();
    }

    private void breakTies() {
        long round = TUNING.tieRound()
                * Math.max(TUNING.fewestTieBlocks(), problem.schedule().blocks());
        double leastGain = problem.aim() == Aim.SHORT_TRAVEL ? TUNING.leastTravelGain() : TUNING.leastTieGain();
        for (double gain = 1; gain > leastGain && !budget.exhausted(); ) {
            Plan before = best.plan();
            double cost = best.tieCost();
            long steps = 2 * round > budget.left() ? budget.left() : round;
            workers.run(steps, (part, random) -> methods.annealTies(before, part, random), best::offer);
            gain = (cost - best.tieCost()) / (1 + cost);
        }
    }
}
