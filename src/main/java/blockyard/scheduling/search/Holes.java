package blockyard.scheduling.search;

import static blockyard.scheduling.search.Ground.NONE;
import static blockyard.scheduling.search.Stacks.HOLE;

/** Empty cells behind blocks. They are of no use until the yard is so full that they have to be dug out. */
final class Holes {
    private Holes() {}

    /** How many cells at the back of a lane stay as they are when today's blocks have been dug out. */
    private static int kept(Stacks state, int lane, int today) {
        int kept = 0;
        for (int position = 0; position < state.height(lane) && state.at(lane, position) != today; position++) {
            kept = state.at(lane, position) == HOLE ? kept : position + 1;
        }
        return kept;
    }

    /** How many cells of a lane come free today: those of due blocks, and the holes that they lay bare. */
    static int freed(Stacks state, int lane, int today) {
        int freed = 0;
        for (int position = kept(state, lane, today); position < state.height(lane); position++) {
            freed += state.at(lane, position) <= today ? 1 : 0;
        }
        return freed;
    }

    /** How many holes of all lanes stay out of reach. */
    static int buried(Stacks state, int today) {
        int buried = 0;
        for (int lane = 0; lane < state.lanes(); lane++) {
            for (int position = kept(state, lane, today) - 1; position >= 0; position--) {
                buried += state.at(lane, position) == HOLE ? 1 : 0;
            }
        }
        return buried;
    }

    /** The position of the buried hole nearest the road, or -1. */
    static int firstBuried(Stacks state, int lane, int today) {
        int position = kept(state, lane, today) - 1;
        while (position >= 0 && state.at(lane, position) != HOLE) {
            position--;
        }
        return position;
    }

    /** The lane in which the fewest further lifts lay a hole bare, or {@link Ground#NONE}. */
    static int easiestLane(Stacks state, Reservations reservations, int today) {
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
