package blockyard.web.map;

import blockyard.yard.Message;
import blockyard.yard.Move;
import java.util.Objects;
import java.util.stream.Stream;

/** A move in a list, numbered like its arrow. */
public record MoveLine(int number, Move move) {
    /** "store", "retrieve" or "extra". */
    public String style() {
        return extra() ? "extra" : move.kind().key();
    }

    public boolean extra() {
        return move.kind().extraLift();
    }

    public Message verb() {
        return Message.of("map.verb." + move.kind().key());
    }

    /** Such as "C7 → south". */
    public Message way() {
        String route = move.exit() != move.entry() ? move.kind().key() : move.exit() == null ? "straight" : "alongRoad";
        Object[] places = Stream.of(move.from(), move.exit(), move.entry(), move.to())
                .filter(Objects::nonNull)
                .toArray();
        return Message.of("map.way." + route, places);
    }
}
