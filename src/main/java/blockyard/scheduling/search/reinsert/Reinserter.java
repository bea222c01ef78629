package blockyard.scheduling.search.reinsert;

import static blockyard.scheduling.search.reinsert.ReinsertParameters.TUNING;

import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.Feature;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.scheduling.search.reinsert.ReinsertParameters.Effort;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Removes lifts by ruin and recreate. A trial takes a few blocks out of the plan and puts each back by its {@link
 * CheapestPath}, and simulated annealing decides whether it counts. A run of trials works on a {@link StageWindow} round a
 * lift, and ends by going back to the best state that it passed.
 */
public final class Reinserter {
    /** From a legal plan it makes a legal one in which each block is stored on the same day. */
    public static final Set<Feature> SUPPORTS = Set.of(Feature.SEVERAL_SIDES, Feature.OVERFLOW);

    private static final int TRIALS_PER_CHECK = 16;

    private final ScheduleIndex schedule;
    private final LanePlan plan;
    private final SplittableRandom random;
    private final StageWindow window;
    private final Ruin ruin;
    private final CheapestPath path;
    private final EventList best = new EventList();
    private EventList current = new EventList();
    private EventList trial = new EventList();

    public Reinserter(YardProblem problem, LanePlan plan, SplittableRandom random) {
        this.plan = plan;
        this.random = random;
        schedule = problem.schedule();
        window = new StageWindow(plan, schedule);
        ruin = new Ruin(problem, window, random);
        path = new CheapestPath(problem, window, random);
    }

    /** Works until no lift is left above the bound or the budget is spent. */
    public void removeLifts(int bound, StepBudget budget) {
        int length = Math.min(schedule.lastStage(), TUNING.windowStays() * schedule.longStay());
        int retries = TUNING.retriesPerStay() * (schedule.lastStage() - length) / schedule.longStay();
        int level = 0;
        int failures = 0;
        while (plan.lifts() > bound && !budget.exhausted()) {
            int stage = plan.stageOfLift(random.nextInt(plan.lifts()));
            int first = Math.max(1, Math.min(stage - length / 2, schedule.lastStage() + 1 - length));
            window.open(first, first + length - 1, current);
            Effort effort = TUNING.efforts().get(level);
            int saved = budget.within(
                    1 + effort.stepsPerBlock() * window.movableBlocks(),
                    part -> anneal(effort.temperature(), plan.lifts() - bound, part));
            window.close(best);
            budget.spend(current.size() + schedule.blocks() / 64);
            failures = saved > 0 ? 0 : failures + 1;
            // Where one window holds everything, repeating a run is worth less than a longer one.
            if (failures >= retries) {
                level = Math.min(level + 1, TUNING.efforts().size() - 1);
                failures = 0;
            }
        }
    }

    /** Leaves the best events in {@link #best}, and returns the lifts that they save. */
    private int anneal(double firstTemperature, int mostSaved, StepBudget budget) {
        best.copy(current);
        int saved = 0;
        int bestSaved = 0;
        while (bestSaved < mostSaved && !budget.exhausted()) {
            double temperature = firstTemperature * Math.pow(TUNING.lastTemperature(), budget.shareSpent());
            for (int count = 0; count < TRIALS_PER_CHECK; count++) {
                int tolerated = (int) (temperature * random.nextExponential());
                int added = ruinAndRecreate(tolerated);
                if (added <= tolerated) {
                    EventList spare = current;
                    current = trial;
                    trial = spare;
                    saved -= added;
                    if (saved >= bestSaved) {
                        bestSaved = saved;
                        best.copy(current);
                    }
                }
            }
            budget.spend((path.takeWork() + TRIALS_PER_CHECK * current.size() / 2) / 4);
        }
        return bestSaved;
    }

    /** Builds the {@link #trial} and returns the lifts that it adds. It gives up once those are more than tolerated. */
    private int ruinAndRecreate(int tolerated) {
        int added = -ruin.apply(current, trial);
        for (int index = 0; index < ruin.size(); index++) {
            added += window.leastLifts(ruin.block(index));
        }
        for (int index = 0; index < ruin.size() && added <= tolerated; index++) {
            added += path.insert(ruin.block(index), trial) - window.leastLifts(ruin.block(index));
        }
        return added;
    }
}
