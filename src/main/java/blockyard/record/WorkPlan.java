package blockyard.record;

import blockyard.yard.Message;
import blockyard.yard.Move;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The moves that were still to make when this version of the plan was drawn up.
 *
 * @param trouble why no legal plan exists; the moves are then the last ones, kept only for their choice of cells
 */
public record WorkPlan(
        int version, List<Move> moves, @Nullable Message trouble) {
    public WorkPlan {
        moves = List.copyOf(moves);
    }
}
