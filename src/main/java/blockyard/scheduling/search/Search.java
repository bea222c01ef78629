package blockyard.scheduling.search;

import static blockyard.scheduling.search.SearchParameters.TUNING;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.scheduling.search.anneal.Annealer;
import blockyard.scheduling.search.anneal.AnnealingState;
import blockyard.scheduling.search.anneal.OccupancyTable;
import blockyard.scheduling.search.anneal.TieCost;
import blockyard.scheduling.search.beam.BeamSearch;
import blockyard.scheduling.search.bound.LowerBound;
import blockyard.scheduling.search.bound.NestingBound;
import blockyard.scheduling.search.control.BestPlan;
import blockyard.scheduling.search.control.FaultLog;
import blockyard.scheduling.search.control.PlanVerifier;
import blockyard.scheduling.search.control.SearchWorkers;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.yard.Plan;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Yard;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** One run of the planner: start from the known plans, remove lifts in ever longer rounds, and then break ties. */
final class Search {
    private final FaultLog faults = new FaultLog();
    private final PlanRequest request;
    private final StepBudget budget;
    private final PlanVerifier verifier;
    private final Optional<Plan> repairedPrevious;
    private final YardProblem problem;
    private final SearchWorkers workers;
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
        best = new BestPlan(firstPlan(), plan -> TieCost.of(problem, plan), request.progress());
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
     * The better of the greedy plan, which is a beam of width 1, and the paper's. Near the limits of size the paper's
     * heuristic alone could outlast the budget. The number of moves tells when, and then it is left out.
     */
    private Plan firstPlan() {
        Yard yard = problem.scenario().yard();
        long stepsPerMove = (long) yard.rows() + yard.columns();
        boolean large =
                stepsPerMove * problem.schedule().blocks() * problem.lanes().deepest() > TUNING.quickPaper();
        Optional<Plan> greedy = problem.leavesAChoice()
                ? beam(StepBudget.none(), new SplittableRandom(request.seed()))
                : Optional.empty();
        if (large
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
        bound = LowerBound.ofStandingBlocks(problem);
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
                raiseBound();
            }
            // One long round finds more than two short ones, so the last takes all that is left.
            long left = Math.max(0, budget.left() - forTies);
            last = steps + steps * TUNING.growth() / 2 > left;
            lastGain = runRound(last ? left : steps) ? budget.spent() : lastGain;
            steps = Math.min(TUNING.growth() * steps, TUNING.longestRound() * blocks);
        }
    }

    private boolean finished() {
        return budget.exhausted() || (best.score().lifts() <= bound && hasLeastWaiting());
    }

    private boolean hasLeastWaiting() {
        return best.score().waiting() == problem.leastWaiting();
    }

    /** Anneals the best plan, then builds new ones and anneals those. Tells whether that saved waiting or lifts. */
    private boolean runRound(long steps) {
        Plan before = best.plan();
        boolean beamSuffices = problem.hasOnly(BeamSearch.SEARCHES_FULLY) && repairedPrevious.isEmpty();
        long annealing = (long) (steps * (beamSuffices ? TUNING.annealShareInLanes() : TUNING.annealShare()));
        if (!finished() && !beamSuffices) {
            workers.run(annealing, (part, random) -> annealLifts(before, part, random), best::offer);
        }
        if (!finished()) {
            workers.run(steps - annealing, (part, random) -> buildAndAnneal(part, annealing, random), best::offer);
        }
        return BestPlan.BEFORE_TIES.compare(best.score(), before.score()) < 0;
    }

    private Optional<Plan> buildAndAnneal(StepBudget part, long annealing, SplittableRandom random) {
        Optional<Plan> built = part.within(part.left() - annealing, forBeam -> beam(forBeam, random));
        return built.map(plan -> part.within(annealing, forAnnealer -> annealLifts(plan, forAnnealer, random))
                .orElse(plan));
    }

    /** The beam is run on problems that it does not support too, since its plan is a good one to repair. */
    private Optional<Plan> beam(StepBudget part, SplittableRandom random) {
        return new BeamSearch(problem, random, workers.bytesEach(), part)
                .run()
                .flatMap(moves -> verifier.verify("beam", problem.hasOnly(BeamSearch.SUPPORTS), moves));
    }

    private Optional<Plan> annealLifts(Plan plan, StepBudget part, SplittableRandom random) {
        int lifts = plan.score().lifts();
        return lifts <= bound || part.exhausted()
                ? Optional.empty()
                : anneal(plan, random, annealer -> annealer.removeLifts(bound, part))
                        .filter(annealed -> annealed.score().lifts() < lifts);
    }

    private Optional<Plan> anneal(Plan plan, SplittableRandom random, Consumer<Annealer> work) {
        if (!problem.hasOnly(Annealer.SUPPORTS) || OccupancyTable.bytes(problem) > workers.bytesEach()) {
            return Optional.empty();
        }
        AnnealingState state = new AnnealingState(problem, plan.moves());
        work.accept(new Annealer(problem, state, random));
        return state.moves().flatMap(moves -> verifier.verify("annealer", true, moves));
    }

    private void raiseBound() {
        if (hasLeastWaiting() && problem.hasOnly(NestingBound.SUPPORTS)) {
            long steps = (long) (TUNING.boundShare() * budget.left());
            bound = Math.max(bound, budget.within(steps, part -> NestingBound.of(problem, part)));
        }
    }

    private void breakTies() {
        long round = 2
                * TUNING.firstRound()
                * Math.max(TUNING.fewestTieBlocks(), problem.schedule().blocks());
        for (double gain = 1; gain > TUNING.leastTieGain() && !budget.exhausted(); round *= 2) {
            Plan before = best.plan();
            double cost = best.tieCost();
            long steps = 2 * round > budget.left() ? budget.left() : round;
            workers.run(
                    steps, (part, random) -> anneal(before, random, annealer -> annealer.breakTies(part)), best::offer);
            gain = (cost - best.tieCost()) / (1 + cost);
        }
    }
}
