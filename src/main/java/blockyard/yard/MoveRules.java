package blockyard.yard;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a transporter can do as the blocks stand. Each method returns the rule that is broken, or null. */
final class MoveRules {
    private MoveRules() {}

    static @Nullable Message fault(YardState state, Move move) {
        Message fault = pickUp(state, move);
        if (fault == null && move.source() != null && move.exit() != null) {
            fault = wayToRoad(state, move, move.source(), move.exit());
        }
        return fault == null && move.target() != null ? setDown(state, move, move.target()) : fault;
    }

    private static @Nullable Message pickUp(YardState state, Move move) {
        Place place = state.placeOf(move.block());
        boolean parked = state.parked().contains(move.block());
        Place source = move.source();
        if (source != null) {
            return source.equals(place) ? null : about("yard.illegal.notThere", state, source.cell());
        }
        if (move.kind() == Move.Kind.RETURN) {
            return parked ? null : Message.of("yard.illegal.notParked");
        }
        return place == null && !parked ? null : Message.of("yard.illegal.storedBefore");
    }

    private static @Nullable Message setDown(YardState state, Move move, Place target) {
        if (target.equals(move.source())) {
            return Message.of("yard.illegal.staysPut");
        }
        Cell taken = obstacle(state, move, target.cells());
        if (taken != null) {
            return about("yard.illegal.notFree", state, taken);
        }
        return move.entry() != null
                ? wayToRoad(state, move, target, move.entry())
                : straightWay(state, move, requireNonNull(move.source()), target);
    }

    private static @Nullable Message wayToRoad(YardState state, Move move, Place place, Side side) {
        if (state.clearance().clear(place, side)) {
            return null;
        }
        Yard yard = state.site().yard(place.yard());
        if (!yard.open().contains(side)) {
            return Message.of("yard.illegal.shut", side);
        }
        if (place.cells().stream().anyMatch(cell -> !yard.hasRoad(side, cell.lane(side)))) {
            return Message.of("yard.illegal.noGate", state.site().lot(place.cell()), side);
        }
        return yard.reaches(side, place)
                ? inTheWay(state, move, yard.line(place, side))
                : Message.of("yard.illegal.beyondReach", state.site().lot(place.cell()), side);
    }

    private static @Nullable Message straightWay(YardState state, Move move, Place source, Place target) {
        if (!inLine(source, target)) {
            return Message.of(
                    source.span().equals(target.span()) ? "yard.illegal.notStraight" : "yard.illegal.turnedInside");
        }
        Yard yard = state.site().yard(target.yard());
        Side heading = source.cell().headingFor(target.cell());
        if (!yard.open().contains(heading) && !yard.open().contains(heading.opposite())) {
            return Message.of("yard.illegal.shutAxis");
        }
        return yard.usable(target)
                ? inTheWay(state, move, move.way(state.site()))
                : about("yard.illegal.unusable", state, target.cell());
    }

    /** Whether one straight run leads from one place to the other. */
    static boolean inLine(Place source, Place target) {
        Cell from = source.cell();
        Cell to = target.cell();
        return (from.row() == to.row() || from.column() == to.column())
                && from.yard().equals(to.yard())
                && source.span().equals(target.span());
    }

    private static @Nullable Message inTheWay(YardState state, Move move, List<Cell> way) {
        Cell obstacle = obstacle(state, move, way);
        return obstacle == null ? null : about("yard.illegal.inTheWay", state, obstacle);
    }

    /** The cells that the moving block has just left are no obstacle, unless they have been closed. */
    private static @Nullable Cell obstacle(YardState state, Move move, List<Cell> cells) {
        for (Cell cell : cells) {
            if (!state.clearance().free(cell)
                    && (!move.block().equals(state.blockAt(cell))
                            || state.clearance().closed(cell))) {
                return cell;
            }
        }
        return null;
    }

    private static Message about(String key, YardState state, Cell cell) {
        return Message.of(key, state.site().lot(cell));
    }
}
