package blockyard.scheduling.search.beam;

import blockyard.scheduling.PlanRequest.Aim;
import blockyard.scheduling.YardIndex;
import blockyard.scheduling.search.model.YardProblem;
import java.util.Arrays;

/**
 * What the beam minds besides lifts when it replans: that dates go on slipping, and that staff know the earlier plan.
 * All costs are in lifts.
 */
final class SlipRisk {
    /** The variance, in days squared, that each day of waiting adds to a departure. */
    private static final double SLIP = 1.0;
    /** A logistic curve with this slope is close to the normal distribution. */
    private static final double SLOPE = 1.8;

    private static final int DAYS = 32;
    /** By the days that two blocks have left, the chance that the first does not outstay the second. */
    private static final float[] IN_ORDER = inOrder();

    /** Fewer lifts are feared than would come of all slips, because each morning's replanning avoids many. */
    private static final float RISK = 0.3f;
    /** A block that is out of order may slip back into it. */
    private static final float HOPE = 0.2f;

    /** The share of its loyalty that the beam keeps on days when a change may well pay. */
    private static final float UNSETTLED = 0.03f;

    /** Only the first days are planned with slips in mind. The later ones will be planned again. */
    private static final int RISKY_DAYS = 3;

    private final YardProblem problem;
    private final boolean replanning;
    private final float loyalty;
    private float changeCost;
    /** By departure: the lanes that the blocks set down today had in the earlier plan. */
    private final boolean[][] earlierLanes;

    private final boolean[] none;
    private int today;

    /** The loyalty is what it costs to put a block in another lane than the earlier plan did. */
    SlipRisk(YardProblem problem, double loyalty) {
        this.problem = problem;
        this.loyalty = (float) loyalty;
        replanning = problem.aim() == Aim.FEW_CHANGES;
        none = new boolean[problem.lanes().size()];
        earlierLanes = new boolean[problem.schedule().lastStage() + 1][];
    }

    private static float[] inOrder() {
        float[] chances = new float[DAYS * DAYS];
        for (int front = 1; front < DAYS; front++) {
            for (int behind = 0; behind < DAYS; behind++) {
                double margin = (behind + 0.5 - front) / Math.sqrt(SLIP * (front + behind));
                chances[front * DAYS + behind] = (float) (1 / (1 + Math.exp(-SLOPE * margin)));
            }
        }
        return chances;
    }

    void begin(int day, int[] arrivals) {
        today = day;
        changeCost = problem.previousPlan().unsettled(day) ? UNSETTLED * loyalty : loyalty;
        Arrays.fill(earlierLanes, none);
        noteEarlierLanes(arrivals);
        noteEarlierLanes(problem.previousPlan().relocatedOn(day));
    }

    private void noteEarlierLanes(int[] blocks) {
        for (int block : blocks) {
            int depart = problem.schedule().depart(block);
            for (int cell : problem.previousPlan().cells(block)) {
                if (problem.laneOf(cell) != YardIndex.NONE) {
                    earlierLanes[depart] = earlierLanes[depart] == none ? none.clone() : earlierLanes[depart];
                    earlierLanes[depart][problem.laneOf(cell)] = true;
                }
            }
        }
    }

    /** Today's moves are carried out, but the later ones that they would save may never come. So none is made early. */
    boolean liftsOnlyWhenForced() {
        return replanning && today == 1;
    }

    /** The cost of setting a block down in a lane, for changing the earlier plan. */
    float change(int depart, int lane) {
        return earlierLanes[depart] == none || earlierLanes[depart][lane] ? 0 : changeCost;
    }

    /** The cost of a block in a position, for the chance that it will outstay one behind it. */
    float risk(BeamState state, int lane, int position, int depart) {
        if (!replanning || depart <= today || today > RISKY_DAYS) {
            return 0;
        }
        float safe = 1;
        boolean outOfOrder = false;
        for (int behind = 0; behind < position; behind++) {
            int other = state.at(lane, behind);
            if (other != BeamState.HOLE) {
                safe *= IN_ORDER[daysLeft(depart) * DAYS + daysLeft(other)];
                outOfOrder |= other < depart;
            }
        }
        return RISK * (1 - safe) - (outOfOrder ? HOPE : 0);
    }

    private int daysLeft(int depart) {
        return Math.min(DAYS - 1, depart - today);
    }
}
