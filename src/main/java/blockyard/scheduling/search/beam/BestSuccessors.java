package blockyard.scheduling.search.beam;

import static blockyard.scheduling.search.beam.BeamParameters.TUNING;

/** Keeps the best of the successors that are proposed for the next layer, and drops duplicates. */
final class BestSuccessors {
    private int width;
    private int size;
    private float cutoff;
    private float[] values = new float[0];
    private int[] parents = new int[0];
    private long[] decisions = new long[0];
    private float[] scratch = new float[0];

    /** A cache of the best value seen under each hash. A collision only lets a duplicate through. */
    private long[] seenHashes = new long[0];

    private float[] seenValues = new float[0];
    private int mask;
    private long salt;

    void clear(int newWidth) {
        width = newWidth;
        size = 0;
        cutoff = Float.MAX_VALUE;
        // A new salt makes the old entries miss, which spares clearing them.
        salt += 0x9E3779B97F4A7C15L;
        mask = 16 * Integer.highestOneBit(width + 3) - 1;
        if (mask >= seenHashes.length) {
            seenHashes = new long[mask + 1];
            seenValues = new float[mask + 1];
            values = new float[mask / 4 + 1];
            parents = new int[values.length];
            decisions = new long[values.length];
            scratch = new float[values.length];
        }
    }

    boolean mayKeep(float value) {
        return value < cutoff;
    }

    void add(int parent, long decision, float value, long hash) {
        int slot = (int) hash & mask;
        if (!mayKeep(value) || (seenHashes[slot] == hash + salt && seenValues[slot] < value + 1e-3f)) {
            return;
        }
        seenHashes[slot] = hash + salt;
        seenValues[slot] = value;
        values[size] = value;
        parents[size] = parent;
        decisions[size++] = decision;
        cutoff = Math.min(cutoff, value + TUNING.spread());
        if (size == 2 * width) {
            trim();
        }
    }

    /** Drops all but the best, keeping their order, and returns how many are left. */
    int trim() {
        int ties = size;
        if (size > width) {
            System.arraycopy(values, 0, scratch, 0, size);
            cutoff = Math.min(cutoff, select(width - 1));
            ties = width;
            for (int index = 0; index < size; index++) {
                ties -= values[index] < cutoff ? 1 : 0;
            }
        }
        int kept = 0;
        for (int index = 0; index < size; index++) {
            if (values[index] < cutoff || (values[index] == cutoff && ties-- > 0)) {
                values[kept] = values[index];
                parents[kept] = parents[index];
                decisions[kept++] = decisions[index];
            }
        }
        size = kept;
        return size;
    }

    /** Hoare's selection of the value with a given rank. */
    private float select(int rank) {
        int low = 0;
        int high = size - 1;
        while (low < high) {
            float pivot = scratch[rank];
            int left = low;
            int right = high;
            while (left <= right) {
                while (scratch[left] < pivot) {
                    left++;
                }
                while (scratch[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    float swapped = scratch[left];
                    scratch[left++] = scratch[right];
                    scratch[right--] = swapped;
                }
            }
            low = right < rank ? left : low;
            high = rank < left ? right : high;
        }
        return scratch[rank];
    }

    int parent(int index) {
        return parents[index];
    }

    long decision(int index) {
        return decisions[index];
    }

    float value(int index) {
        return values[index];
    }
}
