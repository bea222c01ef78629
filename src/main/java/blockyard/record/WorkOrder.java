package blockyard.record;

import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Span;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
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
                ".",
                String.valueOf(move.period()),
                move.kind().key(),
                name(move.source()),
                name(move.target()),
                move.block());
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

    /** Whether the block is set down on this north-west cell, and with this span if one is given. */
    public boolean endsAt(Cell cell, @Nullable Span span) {
        Place target = move().target();
        return target != null && target.cell().equals(cell) && (span == null || span.equals(target.span()));
    }

    /** The yard that the move begins in, then the one that it ends in if that is another. */
    public List<String> yards() {
        return Stream.of(move().source(), move().target())
                .filter(Objects::nonNull)
                .map(Place::yard)
                .distinct()
                .toList();
    }

    /** By row and column, so that new lot names change no id. */
    private static String name(@Nullable Place place) {
        return place == null ? "" : place.toString();
    }
}
