package blockyard.scheduling.search.beam;

import java.util.Arrays;

/**
 * The decisions that led to each state of the beam, as a tree. A branch is reused as soon as no state hangs on it, so
 * memory does not grow with the beam's width times the length of the schedule.
 */
final class DecisionHistory {
    static final int ROOT = 0;

    private int[] parents = new int[1024];
    private long[] decisions = new long[parents.length];
    private int[] holders = new int[parents.length];
    private int size = 1;
    private int spare = ROOT;

    /** A new node, which the caller holds. */
    int extend(int parent, long decision) {
        int node = spare;
        if (node != ROOT) {
            spare = parents[node];
        } else {
            node = size++;
            if (size > parents.length) {
                parents = Arrays.copyOf(parents, 2 * size);
                decisions = Arrays.copyOf(decisions, 2 * size);
                holders = Arrays.copyOf(holders, 2 * size);
            }
        }
        parents[node] = hold(parent);
        decisions[node] = decision;
        return hold(node);
    }

    int hold(int node) {
        holders[node]++;
        return node;
    }

    void release(int held) {
        int node = held;
        while (node != ROOT && --holders[node] == 0) {
            int parent = parents[node];
            parents[node] = spare;
            spare = node;
            node = parent;
        }
    }

    long[] decisionsUpTo(int last) {
        int count = 0;
        for (int node = last; node != ROOT; node = parents[node]) {
            count++;
        }
        long[] path = new long[count];
        for (int node = last; node != ROOT; node = parents[node]) {
            path[--count] = decisions[node];
        }
        return path;
    }
}
