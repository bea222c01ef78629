package blockyard.scheduling.search.beam;

import static blockyard.scheduling.search.beam.BeamParameters.TUNING;

import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import java.util.stream.IntStream;

/** Sets the width of the beam in each stage so that it reaches the last stage as its budget runs out. */
final class BeamWidth {
    private final StepBudget budget;
    private final int widest;
    /** By stage, a measure of its work for one state, and of all the work from then on. */
    private final int[] work;

    private final long[] workLeft;

    /** Decaying sums: the steps spent on prices and on states, and the stages and work that they were spent on. */
    private double pricingSteps;

    private double searchSteps;
    private double stages;
    private double workDone;

    private long spentBefore;
    private long states;
    private int layers;
    private int current;
    private int width = 1;

    BeamWidth(YardProblem problem, int[][] admissions, int lastSearched, StepBudget budget, int widest) {
        this.budget = budget;
        this.widest = widest;
        ScheduleIndex schedule = problem.schedule();
        work = IntStream.range(0, lastSearched + 1)
                .map(stage -> 1 + admissions[stage].length)
                .toArray();
        for (int block : admissions[0]) {
            if (schedule.depart(block) <= lastSearched) {
                work[schedule.depart(block)] += 2;
            }
        }
        workLeft = new long[work.length + 1];
        for (int stage = work.length - 1; stage > 0; stage--) {
            workLeft[stage] = workLeft[stage + 1] + work[stage];
        }
        // A guess, until the first stage has been timed.
        workDone = work[1] / 2.0 + 1;
        searchSteps = workDone * (6 + problem.lanes().size() / 4.0);
    }

    /** Call this when a stage's prices are made and its search begins. */
    void begin(int stage) {
        pricingSteps = TUNING.timingDecay() * pricingSteps + (stage == 1 ? 0 : budget.spent() - spentBefore);
        stages = TUNING.timingDecay() * stages + (stage == 1 ? 0 : 1);
        searchSteps *= TUNING.timingDecay();
        workDone = TUNING.timingDecay() * workDone + (layers == 0 ? 0 : (double) work[current] * states / layers);
        double forStates =
                budget.left() - (stage == 1 ? budget.left() / 2.0 : pricingSteps / stages * (work.length - stage));
        width = (int) Math.max(1, Math.min(widest, forStates / workLeft[stage] * workDone / searchSteps));
        current = stage;
        states = 0;
        layers = 0;
        spentBefore = budget.spent();
    }

    int width() {
        return width;
    }

    /** Takes note of steps within a stage that went into prices, and so do not grow with the width. */
    void repriced(long steps) {
        pricingSteps += steps;
        spentBefore += steps;
    }

    /** Leaves out of the timings some steps that say nothing of the coming stages, such as a wait for other beams. */
    void ignore(long steps) {
        spentBefore += steps;
    }

    void layerMade(int count) {
        long now = budget.spent();
        searchSteps += now - spentBefore;
        spentBefore = now;
        states += count;
        layers++;
        if (budget.left() == 0) {
            width = 1;
        }
    }
}
