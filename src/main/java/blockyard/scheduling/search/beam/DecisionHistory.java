package blockyard.scheduling.search.beam;

import java.util.Arrays;

/**
 * The decisions that led to each state, as a tree with counted references. A branch is reused as soon as no state
 * refers to it, so memory does not grow with the beam's width times the length of the schedule.
 */
final class DecisionHistory {
    static final int ROOT = 0;

    private int[] parents = new int[1024];
    private long[] decisions = new long[parents.length];
    private int[] references = new int[parents.length];
    private int size = 1;
    private int firstFree = ROOT;

    /** A new node, which the caller must release. */
    int extend(int parent, long decision) {
        int node = firstFree;
        if (node != ROOT) {
            firstFree = parents[node];
        } else {
            node = size++;
            if (size > parents.length) {
                parents = Arrays.copyOf(parents, 2 * size);
                decisions = Arrays.copyOf(decisions, 2 * size);
                references = Arrays.copyOf(references, 2 * size);
            }
        }
        parents[node] = retain(parent);
        decisions[node] = decision;
        return retain(node);
    }

    int retain(int node) {
        references[node]++;
        return node;
    }

    void release(int last) {
        int node = last;
        while (node != ROOT && --references[node] == 0) {
            int parent = parents[node];
            parents[node] = firstFree;
            firstFree = node;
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
