package blockyard.scheduling.search.window;

import static blockyard.scheduling.YardIndex.NONE;

import blockyard.yard.Move;
import blockyard.yard.Place;
import java.util.ArrayList;
import java.util.List;

/**
 * A move of some plan that begins a spell.
 *
 * @param spell its {@link Spell#id}
 */
record SetDown(int spell, int cell, Move move) {
    /** Those of some moves, which need not be legal any more, in their order. */
    static List<SetDown> in(WindowProblem problem, List<Move> moves) {
        int[] lifts = new int[problem.blocks()];
        List<SetDown> found = new ArrayList<>();
        for (Move move : moves) {
            int block = problem.number(move.block());
            Place target = move.target();
            if (block != NONE
                    && target != null
                    && problem.whole.scenario().site().usable(target)) {
                int number = move.kind() == Move.Kind.STORE ? 0 : ++lifts[block];
                if (number < Spell.MOST && (number > 0 || problem.enters[block] > 0)) {
                    found.add(new SetDown(block * Spell.MOST + number, problem.whole.index(target.cell()), move));
                }
            }
        }
        return found;
    }
}
