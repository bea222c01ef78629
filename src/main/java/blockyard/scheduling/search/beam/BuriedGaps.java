package blockyard.scheduling.search.beam;

import static blockyard.scheduling.YardIndex.NONE;
import static blockyard.scheduling.search.beam.BeamState.GAP;

/** Empty cells behind blocks. They are of no use until the yard is so full that they have to be dug out. */
final class BuriedGaps {
    private BuriedGaps() {}

    /** How many cells at the back of a lane stay as they are when the due blocks have been dug out. */
    private static int undisturbed(BeamState state, int lane, int stage) {
        int undisturbed = 0;
        for (int position = 0; position < state.height(lane) && state.at(lane, position) != stage; position++) {
            undisturbed = state.at(lane, position) == GAP ? undisturbed : position + 1;
        }
        return undisturbed;
    }

    /** How many cells of a lane come free in this stage: those of due blocks, and the gaps that they uncover. */
    static int freed(BeamState state, int lane, int stage) {
        int freed = 0;
        for (int position = undisturbed(state, lane, stage); position < state.height(lane); position++) {
            freed += state.at(lane, position) <= stage ? 1 : 0;
        }
        return freed;
    }

    /** How many gaps of all lanes stay out of reach. */
    static int buried(BeamState state, int stage) {
        int buried = 0;
        for (int lane = 0; lane < state.lanes(); lane++) {
            for (int position = undisturbed(state, lane, stage) - 1; position >= 0; position--) {
                buried += state.at(lane, position) == GAP ? 1 : 0;
            }
        }
        return buried;
    }

    /** The position of the buried gap nearest the road, or -1. */
    static int firstBuried(BeamState state, int lane, int stage) {
        int position = undisturbed(state, lane, stage) - 1;
        while (position >= 0 && state.at(lane, position) != GAP) {
            position--;
        }
        return position;
    }

    /** The lane in which the fewest further lifts uncover a gap, or {@code NONE}. */
    static int easiestLane(BeamState state, Reservations reservations, int stage) {
        int easiest = NONE;
        int fewest = Integer.MAX_VALUE;
        for (int lane = 0; lane < state.lanes(); lane++) {
            int position = firstBuried(state, lane, stage);
            int lifts = undisturbed(state, lane, stage) - position;
            if (position >= reservations.lockedCells(lane) && lifts < fewest) {
                fewest = lifts;
                easiest = lane;
            }
        }
        return easiest;
    }
}
