package blockyard.scheduling.search.bound;

import static blockyard.scheduling.YardIndex.NONE;

import blockyard.scheduling.search.model.ScheduleIndex;
import java.util.BitSet;

/**
 * Time as the {@link IntervalBound} counts it: <em>instants</em>, at which any number of moves happen in any order, and
 * between them gaps in which nothing moves. A stage is one instant, and the night after it a gap. But a block that
 * leaves alone in its stage gets a gap of its own, in which it is retrieved: those in its way must be out before that,
 * and cannot have its cell until after.
 */
final class InstantIndex {
    private final ScheduleIndex schedule;

    /** By stage, its last instant. */
    private final int[] instants;

    private final int[] leaving;
    private final BitSet blocks;
    private final BitSet afterLoneRetrieve = new BitSet();

    /** The instants of some blocks, as if there were no others. */
    InstantIndex(ScheduleIndex schedule, BitSet blocks) {
        this.schedule = schedule;
        this.blocks = blocks;
        instants = new int[schedule.lastStage() + 1];
        int[] arriving = new int[instants.length];
        leaving = new int[instants.length];
        blocks.stream().forEach(block -> {
            arriving[schedule.arrive(block)]++;
            leaving[schedule.depart(block)]++;
        });
        instants[0] = NONE;
        for (int stage = 1; stage < instants.length; stage++) {
            boolean lone = leaving[stage] == 1;
            // A night between two lone retrieves adds little, and leaving it out halves the instants.
            boolean merged = lone && stage > 1 && leaving[stage - 1] == 1 && arriving[stage - 1] == 0;
            instants[stage] = instants[stage - 1] + (lone && !merged ? 2 : 1);
            afterLoneRetrieve.set(instants[stage], lone);
        }
    }

    /** The last instant. The first is 0. */
    int end() {
        return instants[instants.length - 1];
    }

    int lastStage() {
        return schedule.lastStage();
    }

    /** The instant of a stage's stores, by which its due blocks have left. */
    int instant(int stage) {
        return instants[stage];
    }

    /** How many blocks are due in a stage. */
    int leaving(int stage) {
        return leaving[stage];
    }

    /** The instants at which the arrivals of a stage leave. */
    int[] arrivals(int stage) {
        return blocks.stream()
                .filter(block -> schedule.arrive(block) == stage)
                .map(this::end)
                .toArray();
    }

    boolean stands(int block) {
        return schedule.arrive(block) == 0;
    }

    int start(int block) {
        return stands(block) ? 0 : instants[schedule.arrive(block)];
    }

    int end(int block) {
        return instants[schedule.depart(block)];
    }

    /** Whether a lone block is retrieved in the gap before an instant. That is no night, so others may be parked. */
    boolean followsLoneRetrieve(int instant) {
        return afterLoneRetrieve.get(instant);
    }
}
