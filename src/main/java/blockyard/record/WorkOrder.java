package blockyard.record;

import blockyard.yard.Cell;
import blockyard.yard.Move;
import org.jspecify.annotations.Nullable;

/**
 * A line on a day's work orders.
 *
 * @param made what the crew did, once it is done
 */
public record WorkOrder(int number, Move planned, @Nullable Move made) {
    /** Names a move by what it does, so that it means the same on a page that shows an older version of the plan. */
    static String idOf(Move move) {
        return String.join(
                ".", String.valueOf(move.period()), move.kind().key(), lot(move.from()), lot(move.to()), move.block());
    }

    public String id() {
        return idOf(planned);
    }

    public boolean done() {
        return made != null;
    }

    /** The move as it was made, or else as it is planned. */
    public Move move() {
        return made != null ? made : planned;
    }

    public boolean elsewhere() {
        return !move().equals(planned);
    }

    private static String lot(@Nullable Cell cell) {
        return cell == null ? "" : cell.name();
    }
}
