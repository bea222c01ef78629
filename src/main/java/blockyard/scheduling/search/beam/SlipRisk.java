package blockyard.scheduling.search.beam;

import blockyard.scheduling.PlanRequest.Aim;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;

/**
 * The lifts to expect, in replanning, from dates that go on slipping. A departure is taken for a random walk, so a block
 * with f days left goes no later than one with b days left with chance Φ((b + ½ − f) / √(variance · (f + b))).
 */
final class SlipRisk {
    /**
     * The model of slipping dates.
     *
     * @param variance days squared that each day of waiting adds to the variance of a departure
     * @param days how many days are planned with slips in mind; the later ones will be planned again
     * @param cost lifts for a slip out of order; below 1, because each morning's replanning avoids many
     * @param recovery lifts taken off for a block that is out of order, since it may slip back
     */
    private record Parameters(double variance, int days, float cost, float recovery) {}

    private static final Parameters SLIPS = new Parameters(1.0, 3, 0.3f, 0.2f);
    /** A logistic curve with this slope is close to Φ. */
    private static final double SLOPE = 1.8;

    private static final int TABLE_DAYS = 32;
    private static final float[] CHANCE_IN_ORDER = chancesInOrder();

    private final ScheduleIndex schedule;
    private final boolean replanning;
    private int stage;
    private int today;

    SlipRisk(YardProblem problem) {
        schedule = problem.schedule();
        replanning = problem.aim() == Aim.FEW_CHANGES;
    }

    private static float[] chancesInOrder() {
        float[] chances = new float[TABLE_DAYS * TABLE_DAYS];
        for (int front = 1; front < TABLE_DAYS; front++) {
            for (int behind = 0; behind < TABLE_DAYS; behind++) {
                double margin = (behind + 0.5 - front) / Math.sqrt(SLIPS.variance() * (front + behind));
                chances[front * TABLE_DAYS + behind] = (float) (1 / (1 + Math.exp(-SLOPE * margin)));
            }
        }
        return chances;
    }

    void begin(int newStage) {
        stage = newStage;
        today = schedule.period(stage);
    }

    /** The first stage is carried out, but the later lifts that it would save may never come. So none is made early. */
    boolean liftsOnlyWhenForced() {
        return replanning && stage == 1;
    }

    /** The cost of a block in a position, for the chance that it will outstay one behind it. */
    float cost(BeamState state, int lane, int position, int depart) {
        if (!replanning || depart <= stage || today > SLIPS.days()) {
            return 0;
        }
        float inOrder = 1;
        boolean outOfOrder = false;
        for (int behind = 0; behind < position; behind++) {
            int other = state.at(lane, behind);
            if (other != BeamState.GAP) {
                inOrder *= CHANCE_IN_ORDER[daysLeft(depart) * TABLE_DAYS + daysLeft(other)];
                outOfOrder |= other < depart;
            }
        }
        return SLIPS.cost() * (1 - inOrder) - (outOfOrder ? SLIPS.recovery() : 0);
    }

    private int daysLeft(int depart) {
        return Math.min(TABLE_DAYS - 1, schedule.period(depart) - today);
    }
}
