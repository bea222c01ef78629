package blockyard.web.map;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Message;
import blockyard.yard.Move;
import blockyard.yard.Site;
import blockyard.yard.Yard;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A move in a list, numbered like its arrow. */
public record MoveLine(int number, Move move) {
    /** A day's moves, numbered from 1. */
    public static Stream<MoveLine> numbered(List<Move> moves) {
        return IntStream.range(0, moves.size()).mapToObj(index -> new MoveLine(index + 1, moves.get(index)));
    }

    /** "store", "retrieve" or "extra". */
    public String style() {
        return extra() ? "extra" : move.kind().key();
    }

    public boolean extra() {
        return move.kind().extraLift();
    }

    /** Whether it begins or ends in a yard. */
    public boolean touches(Yard yard) {
        return takesFrom(yard) || bringsTo(yard);
    }

    public boolean takesFrom(Yard yard) {
        return move.source() != null && yard.contains(move.source());
    }

    public boolean bringsTo(Yard yard) {
        return move.target() != null && yard.contains(move.target());
    }

    public Message verb() {
        return Message.of("map.verb." + move.kind().key());
    }

    /** Such as "C7 → south", or "C7 → Dock 2, out south" for a block whose destination is known. */
    public Message way(Site site, Block block) {
        return turning("map.way.turning", ends(site, block), site);
    }

    /** A text about the way, and after it the lots at which the transporter turns, if there are any. */
    public Message turning(String key, Message way, Site site) {
        List<String> lots = move.turningLots(site);
        return lots.isEmpty() ? way : Message.of(key, way, lots);
    }

    private Message ends(Site site, Block block) {
        Cell from = move.from();
        Cell to = move.to();
        String origin = block.origin();
        String destination = block.destination();
        if (move.kind() == Move.Kind.STORE && origin != null) {
            return message("arrives", origin, move.entry(), lot(site, to));
        }
        if (move.kind() == Move.Kind.RETRIEVE && destination != null) {
            return message("leaves", lot(site, from), move.exit(), destination);
        }
        boolean oneYard = from != null && to != null && from.yard().equals(to.yard());
        String route = oneYard && move.exit() == move.entry()
                ? move.exit() != null ? "alongRoad" : move.turnsOut().isEmpty() ? "straight" : "inside"
                : move.kind().key();
        return message(route, lot(site, from), move.exit(), move.entry(), lot(site, to));
    }

    private static @Nullable String lot(Site site, @Nullable Cell cell) {
        return cell == null ? null : site.lot(cell);
    }

    private static Message message(String route, @Nullable Object... stops) {
        return Message.of(
                "map.way." + route, Stream.of(stops).filter(Objects::nonNull).toArray());
    }
}
