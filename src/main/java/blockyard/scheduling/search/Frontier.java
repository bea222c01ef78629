package blockyard.scheduling.search;

import static blockyard.scheduling.search.Decision.REST;

import java.util.Arrays;
import java.util.Comparator;

/** The states that the beam holds now, and how each came about. States are reused from round to round. */
final class Frontier {
    private final Trail trail = new Trail();
    private Stacks[] states;
    private Stacks[] successors = new Stacks[0];
    private int[] trails = new int[1];
    private int size = 1;
    private int best;

    Frontier(Stacks start) {
        states = new Stacks[] {start};
    }

    int size() {
        return size;
    }

    Stacks get(int index) {
        return states[index];
    }

    /** The state that had the lowest value after the last round. */
    Stacks best() {
        return states[best];
    }

    /** The decisions that led to the state that has cost least. */
    long[] cheapestWay() {
        Stacks winner = Arrays.stream(states, 0, size)
                .min(Comparator.comparingDouble(state -> state.lifts + state.penalty))
                .orElseThrow();
        return trail.decisionsUpTo(winner.trail);
    }

    /** Notes a decision that was carried out on a state in place. */
    void note(Stacks state, long decision) {
        int parent = state.trail;
        state.trail = trail.extend(parent, decision);
        trail.release(parent);
    }

    /** Replaces the states by the shortlisted successors. */
    void advance(Shortlist shortlist, Options options) {
        int count = shortlist.trim();
        makeRoomFor(count);
        for (int index = 0; index < size; index++) {
            trails[index] = states[index].trail;
        }
        best = 0;
        for (int index = 0; index < count; index++) {
            int parent = shortlist.parent(index);
            Stacks state = successor(index, parent, index + 1 == count || shortlist.parent(index + 1) != parent);
            long decision = shortlist.decision(index);
            state.value = shortlist.value(index);
            state.resting = decision == REST;
            if (state.resting) {
                trail.hold(state.trail);
            } else {
                state.trail = trail.extend(state.trail, decision);
                state.penalty += options.penalty(state, decision);
                state.apply(decision);
            }
            best = state.value < successors[best].value ? index : best;
        }
        for (int index = 0; index < size; index++) {
            trail.release(trails[index]);
        }
        Stacks[] spare = states;
        states = successors;
        successors = spare;
        size = count;
    }

    /** The last successor of a state takes its place, which spares a copy. */
    private Stacks successor(int index, int parent, boolean last) {
        Stacks spare = successors[index];
        if (last) {
            successors[index] = states[parent];
            states[parent] = spare;
        } else {
            spare.copy(states[parent]);
        }
        return successors[index];
    }

    private void makeRoomFor(int count) {
        int had = successors.length;
        if (had < count) {
            successors = Arrays.copyOf(successors, count + count / 8);
            for (int index = had; index < successors.length; index++) {
                successors[index] = new Stacks(states[0]);
            }
        }
        if (trails.length < size) {
            trails = new int[states.length];
        }
    }
}
