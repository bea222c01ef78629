package blockyard.yard;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One trip of a transporter. Its fields stand in the order of the trip: from a place, out by a side, in by a side, to a
 * place. Each kind has the ones that apply to it.
 */
public record Move(
        int period,
        Kind kind,
        String block,
        @Nullable Place source,
        @Nullable Side exit,
        @Nullable Side entry,
        @Nullable Place target) {

    public enum Kind {
        STORE,
        RETRIEVE,
        RELOCATE,
        PARK,
        RETURN;

        /** The name in files and in message keys. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        public boolean extraLift() {
            return this != STORE && this != RETRIEVE;
        }

        /** Whether the paper would count the block as obstructive. A park and its return are one obstruction. */
        public boolean displaces() {
            return this == RELOCATE || this == PARK;
        }
    }

    public Move {
        boolean complete =
                switch (kind) {
                    case STORE, RETURN -> source == null && exit == null && entry != null && target != null;
                    case RETRIEVE, PARK -> source != null && exit != null && entry == null && target == null;
                    case RELOCATE -> source != null && target != null && (exit == null) == (entry == null);
                };
        if (!complete) {
            throw new IllegalPlan("yard.illegal.fields." + kind.key());
        }
    }

    public static Move store(int period, String block, Side entry, Cell to) {
        return new Move(period, Kind.STORE, block, null, null, entry, Place.of(to));
    }

    public static Move retrieve(int period, String block, Cell from, Side exit) {
        return new Move(period, Kind.RETRIEVE, block, Place.of(from), exit, null, null);
    }

    /** A relocation by road. */
    public static Move relocate(int period, String block, Cell from, Side exit, Side entry, Cell to) {
        return new Move(period, Kind.RELOCATE, block, Place.of(from), exit, entry, Place.of(to));
    }

    /** A straight relocation inside the yard. */
    public static Move slide(int period, String block, Cell from, Cell to) {
        return new Move(period, Kind.RELOCATE, block, Place.of(from), null, null, Place.of(to));
    }

    public static Move park(int period, String block, Cell from, Side exit) {
        return new Move(period, Kind.PARK, block, Place.of(from), exit, null, null);
    }

    /** The return of a parked block. */
    public static Move bringBack(int period, String block, Side entry, Cell to) {
        return new Move(period, Kind.RETURN, block, null, null, entry, Place.of(to));
    }

    /** The moves of each period that has any, in their order. */
    public static NavigableMap<Integer, List<Move>> byPeriod(List<Move> moves) {
        return moves.stream()
                .collect(Collectors.groupingBy(Move::period, TreeMap::new, Collectors.toCollection(ArrayList::new)));
    }

    public Move inPeriod(int newPeriod) {
        return new Move(newPeriod, kind, block, source, exit, entry, target);
    }

    /** The same trip between other places, as when a yard is renamed. */
    public Move mapPlaces(UnaryOperator<Place> change) {
        return new Move(
                period,
                kind,
                block,
                source == null ? null : change.apply(source),
                exit,
                entry,
                target == null ? null : change.apply(target));
    }

    /** The north-west cell of its source. */
    public @Nullable Cell from() {
        return source == null ? null : source.cell();
    }

    /** The north-west cell of its target. */
    public @Nullable Cell to() {
        return target == null ? null : target.cell();
    }

    /** The loaded distance in cells, inside and round the yards. */
    public int travel(Site site) {
        return travelOut(site) + travelIn(site);
    }

    /**
     * The loaded distance on the roads and in the yards.
     *
     * @param parkedAt for a return, the yard that the block was taken from
     */
    public int metres(Site site, Block moved, @Nullable String parkedAt) {
        String begins = source != null ? source.yard() : kind == Kind.STORE ? moved.origin() : parkedAt;
        String ends = target != null ? target.yard() : kind == Kind.RETRIEVE ? moved.destination() : null;
        return site.distances().metres(begins, ends)
                + travelOut(site) * metresPerCell(site, source)
                + travelIn(site) * metresPerCell(site, target);
    }

    /** The cells that must be free for it, once its block is lifted. */
    public List<Cell> way(Site site) {
        List<Cell> way = new ArrayList<>();
        if (source != null && exit != null) {
            way.addAll(site.yard(source.yard()).line(source, exit));
        }
        if (target != null && entry != null) {
            way.addAll(target.cells());
            way.addAll(site.yard(target.yard()).line(target, entry));
        } else if (target != null && source != null) {
            Place passed = source;
            for (int steps = travelOut(site); steps > 0; steps--) {
                passed = passed.towards(source.cell().headingFor(target.cell()));
                way.addAll(passed.cells());
            }
        }
        return way;
    }

    /** A plan's file need not give the span that a block is lifted with, nor the name of the only yard. */
    Move asMeantIn(YardState state) {
        Site site = state.site();
        Place standing = state.placeOf(block);
        Place from = source != null && standing != null && standing.cell().equals(site.resolve(source.cell()))
                ? standing
                : source;
        Place to = target == null ? null : new Place(site.resolve(target.cell()), target.span());
        return new Move(period, kind, block, from, exit, entry, to);
    }

    /** In the yard that it begins in. */
    private int travelOut(Site site) {
        if (source == null) {
            return 0;
        }
        Cell from = source.cell();
        if (exit == null) {
            Cell to = requireNonNull(to());
            return Math.abs(from.row() - to.row()) + Math.abs(from.column() - to.column());
        }
        Yard yard = site.yard(source.yard());
        int round = entry != null && target != null && yard.contains(target.cell())
                ? yard.roundTheRing(from, exit, entry, target.cell())
                : 0;
        return yard.depth(source, exit) + round;
    }

    private int travelIn(Site site) {
        return target == null || entry == null ? 0 : site.yard(target.yard()).depth(target, entry);
    }

    private static int metresPerCell(Site site, @Nullable Place place) {
        return place == null ? 0 : site.yard(place.yard()).metresPerCell();
    }
}
