package blockyard.scheduling.search.beam;

import static blockyard.scheduling.search.beam.BeamParameters.TUNING;

import blockyard.scheduling.search.model.ScheduleIndex;
import java.util.Arrays;

/**
 * Keeps the beam diverse. Left alone, it fills with states that differ only in blocks that leave soon, and when those
 * have left there is one state and no choice. So states that will be equal at some horizon form a group, and the one
 * with rank r in its group pays in proportion to ln r until the states are next valued.
 */
final class CrowdingPenalty {
    private final int[] horizons;
    private final float[] costs = new float[1024];

    /** The states by value: the bits of the value, then the index. */
    private long[] ranking = new long[0];

    /** A hash table with open addressing: each group's hash, and its members so far. */
    private long[] groups = new long[0];

    private int[] members = new int[0];

    CrowdingPenalty(ScheduleIndex schedule) {
        horizons = TUNING.crowdingHorizons().stream()
                .mapToInt(share -> (int) Math.ceil(share * schedule.longStay()))
                .distinct()
                .toArray();
        for (int ahead = 0; ahead < costs.length; ahead++) {
            costs[ahead] = (float) (TUNING.crowdingCost() * Math.log1p(ahead));
        }
    }

    /** Adds the penalties to the values of the states, none of which may be negative. */
    void addTo(BeamLayer states, int stage) {
        int size = states.size();
        int slots = 4 * Integer.highestOneBit(size);
        if (groups.length < slots) {
            ranking = new long[slots / 2];
            groups = new long[slots];
            members = new int[slots];
        }
        for (int index = 0; index < size; index++) {
            ranking[index] = (long) Float.floatToRawIntBits(states.get(index).value) << 32 | index;
        }
        Arrays.sort(ranking, 0, size);
        for (int horizon : horizons) {
            for (int rank = 0; rank < size; rank++) {
                BeamState state = states.get((int) ranking[rank]);
                state.value += costs[Math.min(costs.length - 1, join(state.hashAt(stage + horizon), slots - 1))];
            }
            Arrays.fill(members, 0, slots, 0);
        }
    }

    /** Adds a member to a group, and tells how many it had before. */
    private int join(long group, int mask) {
        int slot = (int) group & mask;
        while (members[slot] > 0 && groups[slot] != group) {
            slot = (slot + 1) & mask;
        }
        groups[slot] = group;
        return members[slot]++;
    }
}
