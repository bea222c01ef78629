package blockyard.yard;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The shortest trips that a transporter can make as the blocks stand right now. A way to or from the road bends only
 * where the yard allows turns and no straight run is clear. */
public final class Trips {
    private Trips() {}

    /** Takes a block out of its yard, as a retrieve or a park. */
    public static Optional<Move> out(YardState state, int period, Move.Kind kind, String block) {
        Place source = requireNonNull(state.placeOf(block));
        return wayToRoad(state, block, source)
                .map(way -> new Move(
                        period, kind, block, source, way.side(), null, null, new Steps(way.steps(), List.of())));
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
        return wayToRoad(state, block, target)
                .map(way -> new Move(
                        period, kind, block, null, null, way.side(), target, new Steps(List.of(), way.steps())));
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
        boolean turning =
                site.yard(source.yard()).turns() || site.yard(target.yard()).turns();
        return turning
                ? Stream.concat(
                                Stream.ofNullable(shortest),
                                bent(state, straight, source, target).filter(state::allows))
                        .min(Comparator.comparingInt(move -> move.travel(site)))
                : Optional.ofNullable(shortest);
    }

    /** A relocation by steps inside the yard, and by the nearest ways to and from the road. */
    private static Stream<Move> bent(YardState state, Move straight, Place source, Place target) {
        String block = straight.block();
        if (!target.cells().stream().allMatch(cell -> state.passable(cell, block))) {
            return Stream.empty();
        }
        Optional<Move> inside = finder(state, block, source)
                .between(source, target)
                .map(steps -> straight.withSteps(new Steps(steps, List.of())));
        Optional<Move> byRoad = wayToRoad(state, block, source)
                .flatMap(out -> finder(state, block, target)
                        .toRoad(target)
                        .map(in -> new Move(
                                straight.period(),
                                straight.kind(),
                                block,
                                source,
                                out.side(),
                                in.side(),
                                target,
                                new Steps(out.steps(), in.steps()))));
        return Stream.concat(inside.stream(), byRoad.stream());
    }

    private static Optional<Way> wayToRoad(YardState state, String block, Place place) {
        Optional<Way> straight = state.clearance().nearestSide(place).map(Way::straight);
        return straight.isPresent() || !state.site().yard(place.yard()).turns()
                ? straight
                : finder(state, block, place).toRoad(place);
    }

    private static WayFinder finder(YardState state, String block, Place place) {
        return new WayFinder(
                state.site().yard(place.yard()), cell -> state.passable(cell, block) ? 0 : WayFinder.IMPASSABLE);
    }
}
