package blockyard.scheduling.search.forecast;

import static blockyard.scheduling.search.forecast.LaneSite.ENDS;
import static blockyard.scheduling.search.forecast.LaneState.NONE;

import java.util.Arrays;

/** For each standing block and each end of its lane, the chance that it will have no way out by the other end. */
final class ExitNeeds {
    private final float independence = PolicyParameters.WEIGHTS.independence();
    private final LaneState state;
    private final LaneSite site;
    private final float[] needs;

    /** The lanes that have been worked out since they last changed. */
    private final boolean[] known;

    ExitNeeds(LaneState state) {
        this.state = state;
        site = state.site;
        needs = new float[ENDS * site.cells];
        Arrays.fill(needs, 1);
        known = new boolean[site.lanes];
    }

    void forget(int firstLane, int endLane) {
        Arrays.fill(known, firstLane, endLane, false);
    }

    /** To be called before a lane's cells are asked for. */
    void prepare(int lane) {
        if (site.twoSided(lane) && !known[lane]) {
            known[lane] = true;
            workOut(lane, 0);
            workOut(lane, 1);
        }
    }

    float of(int cell, int end) {
        return needs[ENDS * cell + end];
    }

    private void workOut(int lane, int other) {
        int front = state.free(lane, other) + 1;
        for (int depth = front; depth <= site.reach(lane, other); depth++) {
            int cell = site.cell(lane, other, depth);
            int block = state.cells[cell];
            float allGone = 1;
            float leastGone = 1;
            for (int nearer = front; block != NONE && nearer < depth; nearer++) {
                int inFront = state.cells[site.cell(lane, other, nearer)];
                if (inFront != NONE && inFront != block) {
                    float gone = 1 - state.outstays(inFront, block);
                    allGone *= gone;
                    leastGone = gone < leastGone ? gone : leastGone;
                }
            }
            needs[ENDS * cell + 1 - other] = 1 - independence * allGone - (1 - independence) * leastGone;
        }
    }
}
