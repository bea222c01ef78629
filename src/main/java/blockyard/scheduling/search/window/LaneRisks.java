package blockyard.scheduling.search.window;

import static blockyard.scheduling.search.window.WindowLane.BACK;
import static blockyard.scheduling.search.window.WindowLane.FRONT;
import static blockyard.scheduling.search.window.WindowParameters.COSTS;

import java.util.Arrays;

/**
 * For the spells of one lane, the chance that slips put each in the way of another. With o(a, b) the chance that a
 * outstays b, that is o(a, b) for a block a in front of b. In a lane with two ends it is o(a, b) · q, where q is the chance
 * that b is shut in on its other side too, and it counts only on the side by which b is likelier to leave.
 */
final class LaneRisks {
    private final WindowProblem problem;
    private boolean twoEnded;

    /** By spell: the greatest of its chances, and the product of their complements. */
    private float[] greatest = new float[0];

    private float[] none = new float[0];

    /** By spell and end, q. */
    private float[] shutIn = new float[0];

    /** For each pair that stand in the lane together: the one nearer the back, the other, and o each way. */
    private int[] pairs = new int[256];

    private float[] outstays = new float[pairs.length];
    private int size;

    LaneRisks(WindowProblem problem) {
        this.problem = problem;
    }

    void clear(WindowLane lane, int spells) {
        if (greatest.length < spells) {
            greatest = new float[2 * spells];
            none = new float[greatest.length];
            shutIn = new float[2 * greatest.length];
        }
        twoEnded = lane.twoEnded();
        size = 0;
    }

    /** Takes note that a spell begins while some others, listed from one index up to another, are in the lane. */
    void enter(Spell[] spells, int spell, int[] present, int first, int end) {
        int block = spells[spell].block();
        int side = spells[spell].end();
        int day = problem.day(spells[spell].stage());
        greatest[spell] = 0;
        none[spell] = 1;
        shutIn[2 * spell + BACK] = 0;
        shutIn[2 * spell + FRONT] = 0;
        for (int index = first; index < end; index++) {
            int other = present[index];
            float later = problem.outstays(block, spells[other].block(), day);
            if (!twoEnded) {
                add(spell, later);
            } else if (side == FRONT) {
                addPair(other, spell, problem.outstays(spells[other].block(), block, day), later);
            } else {
                addPair(spell, other, later, problem.outstays(spells[other].block(), block, day));
            }
        }
    }

    /** To be called once all spells have entered, with the ends by which they go on the dates as they stand. */
    void finish(int[] exits) {
        for (int index = 0; index < size; index += 2) {
            int back = pairs[index];
            int front = pairs[index + 1];
            if (likelierExit(back, exits) == FRONT) {
                add(front, outstays[index + 1] * shutIn[2 * back + BACK]);
            }
            if (likelierExit(front, exits) == BACK) {
                add(back, outstays[index] * shutIn[2 * front + FRONT]);
            }
        }
    }

    float of(int spell) {
        return greatest[spell] + COSTS.independence() * (1 - none[spell] - greatest[spell]);
    }

    private void add(int spell, float chance) {
        greatest[spell] = chance > greatest[spell] ? chance : greatest[spell];
        none[spell] *= 1 - chance;
    }

    private void addPair(int back, int front, float backLater, float frontLater) {
        if (size == pairs.length) {
            pairs = Arrays.copyOf(pairs, 2 * size);
            outstays = Arrays.copyOf(outstays, 2 * size);
        }
        pairs[size] = back;
        outstays[size++] = backLater;
        pairs[size] = front;
        outstays[size++] = frontLater;
        shutIn[2 * back + FRONT] = frontLater > shutIn[2 * back + FRONT] ? frontLater : shutIn[2 * back + FRONT];
        shutIn[2 * front + BACK] = backLater > shutIn[2 * front + BACK] ? backLater : shutIn[2 * front + BACK];
    }

    private int likelierExit(int spell, int[] exits) {
        float back = shutIn[2 * spell + BACK];
        float front = shutIn[2 * spell + FRONT];
        return back > 0.5f && front > 0.5f ? exits[spell] : front <= back ? FRONT : BACK;
    }
}
