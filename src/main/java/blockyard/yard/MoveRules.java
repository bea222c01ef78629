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
            fault = wayToRoad(state, move, move.source(), move.steps().fromSource(), move.exit());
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
        if (move.entry() != null) {
            return wayToRoad(state, move, target, move.steps().fromTarget(), move.entry());
        }
        Place source = requireNonNull(move.source());
        return move.steps().isEmpty() ? straightWay(state, move, source, target) : bentWay(state, move, source, target);
    }

    private static @Nullable Message wayToRoad(YardState state, Move move, Place place, List<Side> steps, Side side) {
        Message fault = steps.isEmpty() ? null : steps(state, move, place, steps);
        return fault != null ? fault : run(state, move, place.after(steps), side);
    }

    private static @Nullable Message bentWay(YardState state, Move move, Place source, Place target) {
        Message fault = steps(state, move, source, move.stepsInside());
        if (fault != null || source.after(move.stepsInside()).equals(target)) {
            return fault;
        }
        return source.span().equals(target.span())
                ? about("yard.illegal.stepsAstray", state, target.cell())
                : Message.of("yard.illegal.turnedInside");
    }

    private static @Nullable Message steps(YardState state, Move move, Place from, List<Side> steps) {
        Yard yard = state.site().yard(from.yard());
        if (!yard.turns()) {
            return Message.of("yard.illegal.noTurns");
        }
        Message fault = null;
        Place place = from;
        for (int index = 0; index < steps.size() && fault == null; index++) {
            place = place.towards(steps.get(index));
            fault = yard.contains(place)
                    ? inTheWay(state, move, place.cells())
                    : Message.of("yard.illegal.stepOutside", index + 1);
        }
        return fault;
    }

    private static @Nullable Message run(YardState state, Move move, Place place, Side side) {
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
        return yard.served(target)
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

    private static @Nullable Cell obstacle(YardState state, Move move, List<Cell> cells) {
        for (Cell cell : cells) {
            if (!state.passable(cell, move.block())) {
                return cell;
            }
        }
        return null;
    }

    private static Message about(String key, YardState state, Cell cell) {
        return Message.of(key, state.site().lot(cell));
    }
}
