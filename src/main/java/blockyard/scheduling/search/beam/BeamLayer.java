package blockyard.scheduling.search.beam;

import static blockyard.scheduling.search.beam.Decision.PASS;

import blockyard.scheduling.search.beam.Migration.Migrant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** The states that the beam holds now, and how each came about. They are reused, so that a layer allocates nothing. */
final class BeamLayer {
    private final DecisionHistory history = new DecisionHistory();
    private BeamState[] states;
    private BeamState[] successors = new BeamState[0];
    private int[] parentNodes = new int[1];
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

    /** The state that had the lowest value when this layer was made. */
    BeamState best() {
        return states[best];
    }

    /** The decisions that led to the state that has cost least. */
    long[] bestDecisions() {
        BeamState cheapest = Arrays.stream(states, 0, size)
                .min(Comparator.comparingDouble(state -> state.lifts + state.penalty))
                .orElseThrow();
        return history.decisionsUpTo(cheapest.historyNode);
    }

    /** Records a decision that was carried out on a state in place. */
    void record(BeamState state, long decision) {
        int parent = state.historyNode;
        state.historyNode = history.extend(parent, decision);
        history.release(parent);
    }

    Migrant emigrant(int index) {
        return new Migrant(copyOf(states[index]), history.decisionsUpTo(states[index].historyNode));
    }

    /** Adds states of other beams. Each shares with the one before it as much of its history as they have in common. */
    void admit(List<Migrant> migrants) {
        states = Arrays.copyOf(states, Math.max(states.length, size + migrants.size()));
        long[] before = {};
        int[] nodes = {DecisionHistory.ROOT};
        for (Migrant migrant : migrants) {
            long[] decisions = migrant.decisions;
            int common = Arrays.mismatch(before, decisions);
            if (common >= 0) {
                BeamState state = copyOf(migrant.state);
                nodes = Arrays.copyOf(nodes, decisions.length + 1);
                state.historyNode = history.retain(nodes[common]);
                for (int index = common; index < decisions.length; index++) {
                    record(state, decisions[index]);
                    nodes[index + 1] = state.historyNode;
                }
                states[size++] = state;
                before = decisions;
            }
        }
        states = Arrays.stream(states).filter(Objects::nonNull).toArray(BeamState[]::new);
    }

    private BeamState copyOf(BeamState state) {
        BeamState copy = new BeamState(states[0]);
        copy.copy(state);
        return copy;
    }

    /** Replaces the states by their chosen successors. */
    void advance(BestSuccessors chosen, SuccessorGenerator generator) {
        int count = chosen.trim();
        ensureCapacity(count);
        for (int index = 0; index < size; index++) {
            parentNodes[index] = states[index].historyNode;
        }
        best = 0;
        for (int index = 0; index < count; index++) {
            int parent = chosen.parent(index);
            BeamState state = successor(index, parent, index + 1 == count || chosen.parent(index + 1) != parent);
            long decision = chosen.decision(index);
            state.value = chosen.value(index);
            state.passed = decision == PASS;
            if (state.passed) {
                history.retain(state.historyNode);
            } else {
                state.historyNode = history.extend(state.historyNode, decision);
                state.penalty += generator.penalty(state, decision);
                state.apply(decision);
            }
            best = state.value < successors[best].value ? index : best;
        }
        for (int index = 0; index < size; index++) {
            history.release(parentNodes[index]);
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

    private void ensureCapacity(int count) {
        int had = successors.length;
        if (had < count) {
            successors = Arrays.copyOf(successors, count + count / 8);
            for (int index = had; index < successors.length; index++) {
                successors[index] = new BeamState(states[0]);
            }
        }
        if (parentNodes.length < size) {
            parentNodes = new int[states.length];
        }
    }
}
