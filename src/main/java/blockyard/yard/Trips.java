package blockyard.yard;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.Set;

/** The shortest trips that a transporter can make as the blocks stand right now. */
public final class Trips {
    private Trips() {}

    /** Takes a block out of its yard, as a retrieve or a park. */
    public static Optional<Move> out(YardState state, int period, Move.Kind kind, String block) {
        Place source = requireNonNull(state.placeOf(block));
        return state.clearance()
                .nearestSide(source)
                .map(exit -> new Move(period, kind, block, source, exit, null, null));
    }

    /** Takes a block to a place in one lift: from outside, from the road or from another place. */
    public static Optional<Move> to(YardState state, int period, String block, Place target) {
        Place source = state.placeOf(block);
        if (source != null) {
            return relocation(state, period, block, source, target);
        }
        for (Cell cell : target.cells()) {
            if (!state.clearance().free(cell)) {
                return Optional.empty();
            }
        }
        Move.Kind kind = state.parked().contains(block) ? Move.Kind.RETURN : Move.Kind.STORE;
        return state.clearance()
                .nearestSide(target)
                .map(entry -> new Move(period, kind, block, null, null, entry, target));
    }

    private static Optional<Move> relocation(YardState state, int period, String block, Place source, Place target) {
        Move straight = new Move(period, Move.Kind.RELOCATE, block, source, null, null, target);
        if (MoveRules.inLine(source, target) && state.allows(straight)) {
            return Optional.of(straight);
        }
        Site site = state.site();
        Move shortest = null;
        for (Side exit : site.yard(source.yard()).open()) {
            for (Side entry : state.clearance().clear(source, exit)
                    ? site.yard(target.yard()).open()
                    : Set.<Side>of()) {
                Move byRoad = new Move(period, Move.Kind.RELOCATE, block, source, exit, entry, target);
                if ((shortest == null || byRoad.travel(site) < shortest.travel(site)) && state.allows(byRoad)) {
                    shortest = byRoad;
                }
            }
        }
        return Optional.ofNullable(shortest);
    }
}
