package blockyard.scheduling.search.turning;

import static blockyard.scheduling.search.turning.TurningParameters.TUNING;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.search.control.SearchWorkers;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.turning.TurningParameters.Weights;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Anneals the layouts of one plan on all cores, in rounds, and now and then hands over their moves. Each round divides
 * the stages anew and gives each worker a range of its own.
 */
final class LayoutAnnealing {
    private final Scenario scenario;
    private final NightTable table;
    private final boolean byTravel;
    private final Supplier<StageTies> ties;
    private final int bound;
    private final StepBudget budget;
    private final SearchWorkers workers;
    private final SplittableRandom random;
    private final long blocks;

    /** A plan with no lift to save keeps its straight runs, whose ties other methods break better. */
    private final boolean worthwhile;

    private StageCosts costs;
    private long round;
    private long sinceGain;

    /** What routing the whole table took last time, and whether the table has improved since. */
    private long routingSteps;

    private boolean unrouted;

    /** @param reference the moves whose cells are kept where possible; with none, ties are decided by travel */
    LayoutAnnealing(
            Scenario scenario, Plan plan, List<Move> reference, int bound, PlanRequest request, StepBudget budget) {
        this.scenario = scenario;
        this.bound = bound;
        this.budget = budget;
        table = new NightTable(scenario, plan.moves());
        byTravel = reference.isEmpty();
        StageTies changes = new StageTies.Changes(table, reference);
        ties = () -> byTravel ? new StageTies.Travel(table) : changes;
        workers = new SearchWorkers(request, budget, 1);
        random = new SplittableRandom(request.seed());
        blocks = Math.max(TUNING.fewestBlocks(), table.schedule().blocks());
        round = TUNING.firstRound() * blocks;
        costs = costsOf(1, table.schedule().lastStage());
        unrouted = plan.score().lifts() > bound;
        worthwhile =
                unrouted || plan.moves().stream().anyMatch(move -> !move.steps().isEmpty());
    }

    /** As estimated. */
    int lifts() {
        return costs.lifts();
    }

    /** Works for so many steps, unless it reaches the bound or stops gaining. */
    void removeLifts(long steps, Consumer<List<Move>> receiver) {
        long end = budget.spent() + steps;
        long routedAt = budget.spent();
        while (worthwhile && lifts() > bound && sinceGain <= TUNING.patience() * blocks && left(end) > 0) {
            runRound(left(end), true);
            if ((budget.spent() - routedAt) * TUNING.routingShare() >= routingSteps
                    && budget.left() > 3 * routingSteps) {
                route(receiver, budget::cancelled);
                routedAt = budget.spent();
            }
        }
    }

    /** Uses the rest of the budget, first on lifts and then on ties, as long as either gains. */
    void finish(Consumer<List<Move>> receiver) {
        removeLifts((long) ((1 - TUNING.tieShare()) * left(Long.MAX_VALUE)), receiver);
        for (double gain = 1; worthwhile && gain > TUNING.leastTieGain() && left(Long.MAX_VALUE) > 0; ) {
            long before = costs.ties();
            runRound(left(Long.MAX_VALUE), false);
            gain = (before - costs.ties()) / (1.0 + before);
        }
        // Time has been kept for this if it is known to be short.
        route(receiver, () -> routingSteps == 0 && budget.cancelled());
    }

    /** The steps until a given one, keeping enough for the last routing. */
    private long left(long end) {
        return budget.exhausted() ? 0 : Math.min(end - budget.spent(), budget.left() - routingSteps);
    }

    private void route(Consumer<List<Move>> receiver, BooleanSupplier giveUp) {
        if (unrouted) {
            long began = budget.spent();
            Rerouting.moves(scenario, table.days(), giveUp).ifPresent(moves -> {
                receiver.accept(moves);
                unrouted = false;
                routingSteps = 1 + budget.spent() - began;
            });
        }
    }

    /** A worker whose range has no lift left breaks ties in any case. */
    private void runRound(long mostSteps, boolean onLifts) {
        long began = budget.spent();
        Queue<SwapAnnealer> annealers = new ConcurrentLinkedQueue<>(annealers());
        workers.run(
                Math.min(round, mostSteps),
                (part, unused) -> {
                    SwapAnnealer mine = annealers.poll();
                    if (mine != null && onLifts) {
                        mine.removeLifts(tieWeight(TUNING.forLifts()), part);
                    }
                    if (mine != null) {
                        mine.breakTies(tieWeight(TUNING.forTies()), part);
                    }
                    return Optional.empty();
                },
                nothing -> {});
        StageCosts before = costs;
        costs = costsOf(1, table.schedule().lastStage());
        unrouted |= lifts() < before.lifts() || costs.ties() < before.ties();
        sinceGain = lifts() < before.lifts() ? 0 : sinceGain + budget.spent() - began;
        round = Math.min(2 * round, TUNING.longestRound() * blocks);
    }

    /** Each has random numbers of its own, so it does not matter which worker takes which. */
    private List<SwapAnnealer> annealers() {
        int stages = table.schedule().lastStage();
        int shortest = 3 * Math.max(2, table.schedule().medianStay());
        int ranges = Math.max(1, Math.min(workers.count(), stages / shortest));
        List<SwapAnnealer> annealers = new ArrayList<>();
        int first = 1;
        for (int range = 1; range <= ranges; range++) {
            int last = range == ranges ? stages : (int) ((range + random.nextDouble(-0.3, 0.3)) * stages / ranges);
            annealers.add(new SwapAnnealer(table, costsOf(first, last), random.split()));
            first = last + 1;
        }
        return annealers;
    }

    private StageCosts costsOf(int firstStage, int lastStage) {
        return new StageCosts(table, ties.get(), firstStage, lastStage);
    }

    private double tieWeight(Weights weights) {
        return byTravel ? weights.travel() : weights.change();
    }
}
