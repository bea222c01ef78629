package blockyard.scheduling.search.beam;

import static blockyard.scheduling.YardIndex.NONE;
import static blockyard.scheduling.search.beam.BeamState.HOLE;

import blockyard.scheduling.YardIndex;

/** Empty cells behind blocks. They are of no use until the yard is so full that they have to be dug out. */
final class BuriedGaps {
    private BuriedGaps() {}

    /** How many cells at the back of a lane stay as they are when today's blocks have been dug out. */
    private static int kept(BeamState state, int lane, int today) {
        int kept = 0;
        for (int position = 0; position < state.height(lane) && state.at(lane, position) != today; position++) {
            kept = state.at(lane, position) == HOLE ? kept : position + 1;
        }
        return kept;
    }

    /** How many cells of a lane come free today: those of due blocks, and the holes that they lay bare. */
    static int freed(BeamState state, int lane, int today) {
        int freed = 0;
        for (int position = kept(state, lane, today); position < state.height(lane); position++) {
            freed += state.at(lane, position) <= today ? 1 : 0;
        }
        return freed;
    }

    /** How many holes of all lanes stay out of reach. */
    static int buried(BeamState state, int today) {
        int buried = 0;
        for (int lane = 0; lane < state.lanes(); lane++) {
            for (int position = kept(state, lane, today) - 1; position >= 0; position--) {
                buried += state.at(lane, position) == HOLE ? 1 : 0;
            }
        }
        return buried;
    }

    /** The position of the buried hole nearest the road, or -1. */
    static int firstBuried(BeamState state, int lane, int today) {
        int position = kept(state, lane, today) - 1;
        while (position >= 0 && state.at(lane, position) != HOLE) {
            position--;
        }
        return position;
    }

    /** The lane in which the fewest further lifts lay a hole bare, or {@link YardIndex#NONE}. */
    static int easiestLane(BeamState state, Reservations reservations, int today) {
        int easiest = NONE;
        int fewest = Integer.MAX_VALUE;
        for (int lane = 0; lane < state.lanes(); lane++) {
            int position = firstBuried(state, lane, today);
            int lifts = kept(state, lane, today) - position;
            if (position >= reservations.floor(lane) && lifts < fewest) {
                fewest = lifts;
                easiest = lane;
            }
        }
        return easiest;
    }
}
