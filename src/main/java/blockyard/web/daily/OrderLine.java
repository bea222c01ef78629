package blockyard.web.daily;

import blockyard.record.PlaceNames;
import blockyard.record.WorkOrder;
import blockyard.web.map.MoveLine;
import blockyard.yard.Block;
import blockyard.yard.Message;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Side;
import blockyard.yard.Site;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A numbered move in the crew's words.
 *
 * @param blockName as it is painted, with the stay only where two could be confused
 * @param block absent if it has been taken off the schedule since
 * @param caution marks a retrieve that is overdue, or whose date is not known
 * @param map absent on a closed day, whose yards may be gone
 */
public record OrderLine(
        WorkOrder order,
        Site site,
        String blockName,
        @Nullable Block block,
        @Nullable Message why,
        @Nullable Message caution,
        @Nullable MiniMap map) {
    /** The texts on sides choose by their number, from 0 to 2, and have this choice besides. */
    private static final int BENT_INSIDE = 3;

    public Move move() {
        return order.move();
    }

    public MoveLine words() {
        return new MoveLine(order.number(), move());
    }

    public Object from() {
        return move().kind() == Move.Kind.STORE ? shop(block == null ? null : block.origin()) : name(move().source());
    }

    public Object to() {
        return move().kind() == Move.Kind.RETRIEVE
                ? shop(block == null ? null : block.destination())
                : name(move().target());
    }

    public Object plannedTo() {
        return name(order.planned().target());
    }

    public Object name(@Nullable Place place) {
        return place == null ? Message.of("daily.place.road") : PlaceNames.of(site, place);
    }

    /** The sides to drive by, as a sentence. */
    public Message sides() {
        return words().turning("daily.sides.turning", straightSides(), site);
    }

    private Message straightSides() {
        List<Side> sides = driven();
        return Message.of(
                "daily.sides",
                sides.isEmpty() && !move().turnsOut().isEmpty() ? BENT_INSIDE : sides.size(),
                sides.isEmpty() ? "" : sides.get(0),
                sides.isEmpty() ? "" : sides.get(sides.size() - 1));
    }

    /** The same for a narrow column. */
    public Message sideNames() {
        return words().turning(
                        "map.way.turning",
                        Message.of(
                                "daily.sides.brief", straightSides().arguments().toArray()),
                        site);
    }

    public boolean divertible() {
        return move().kind() != Move.Kind.RETRIEVE;
    }

    /** The same side twice is one way, unless it is that of two yards. */
    private List<Side> driven() {
        Stream<Side> sides = Stream.of(move().exit(), move().entry()).filter(Objects::nonNull);
        return (order.yards().size() > 1 ? sides : sides.distinct()).toList();
    }

    private static Object shop(@Nullable String name) {
        return name == null ? Message.of("daily.place.outside") : name;
    }
}
