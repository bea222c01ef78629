package blockyard.scheduling.search.beam;

import static blockyard.scheduling.search.beam.Decision.REST;

import java.util.Arrays;
import java.util.Comparator;

/** The states that the beam holds now, and how each came about. States are reused from round to round. */
final class BeamLayer {
    private final DecisionHistory trail = new DecisionHistory();
    private BeamState[] states;
    private BeamState[] successors = new BeamState[0];
    private int[] trails = new int[1];
    private int size = 1;
    private int best;

    BeamLayer(BeamState start) {
        states = new BeamState[] {start};
    }

    int size() {
        return size;
    }

    BeamState get(int index) {
        return states[index];
    }

    /** The state that had the lowest value after the last round. */
    BeamState best() {
        return states[best];
    }

    /** The decisions that led to the state that has cost least. */
    long[] cheapestWay() {
        BeamState winner = Arrays.stream(states, 0, size)
                .min(Comparator.comparingDouble(state -> state.lifts + state.penalty))
                .orElseThrow();
        return trail.decisionsUpTo(winner.trail);
    }

    /** Notes a decision that was carried out on a state in place. */
    void note(BeamState state, long decision) {
        int parent = state.trail;
        state.trail = trail.extend(parent, decision);
        trail.release(parent);
    }

    /** Replaces the states by the shortlisted successors. */
    void advance(BestSuccessors shortlist, SuccessorGenerator options) {
        int count = shortlist.trim();
        makeRoomFor(count);
        for (int index = 0; index < size; index++) {
            trails[index] = states[index].trail;
        }
        best = 0;
        for (int index = 0; index < count; index++) {
            int parent = shortlist.parent(index);
            BeamState state = successor(index, parent, index + 1 == count || shortlist.parent(index + 1) != parent);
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
        BeamState[] spare = states;
        states = successors;
        successors = spare;
        size = count;
    }

    /** The last successor of a state takes its place, which spares a copy. */
    private BeamState successor(int index, int parent, boolean last) {
        BeamState spare = successors[index];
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
                successors[index] = new BeamState(states[0]);
            }
        }
        if (trails.length < size) {
            trails = new int[states.length];
        }
    }
}
