package blockyard.yard;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
        @Nullable Place target,
        Steps steps) {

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

    /** What a move does, whenever and by whichever sides. */
    public record Outcome(
            String block, @Nullable Place source, @Nullable Place target) {}

    public Move {
        boolean complete =
                switch (kind) {
                    case STORE, RETURN -> source == null && exit == null && entry != null && target != null;
                    case RETRIEVE, PARK -> source != null && exit != null && entry == null && target == null;
                    case RELOCATE -> source != null && target != null && (exit == null) == (entry == null);
                };
        if (!complete
                || (source == null && !steps.fromSource().isEmpty())
                || (entry == null && !steps.fromTarget().isEmpty())) {
            throw new IllegalPlan("yard.illegal.fields." + kind.key());
        }
    }

    /** A move of straight runs. */
    public Move(
            int period,
            Kind kind,
            String block,
            @Nullable Place source,
            @Nullable Side exit,
            @Nullable Side entry,
            @Nullable Place target) {
        this(period, kind, block, source, exit, entry, target, Steps.NONE);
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

    /** The moves of a plan up to the end of a period. */
    public static List<Move> until(int last, List<Move> moves) {
        return moves.stream().takeWhile(move -> move.period() <= last).toList();
    }

    /** What some moves do. */
    public static Set<Outcome> outcomes(List<Move> moves) {
        return moves.stream().map(Move::outcome).collect(Collectors.toSet());
    }

    /** How many places some moves give that earlier ones did not. */
    public static long newPlaces(List<Move> earlier, List<Move> moves) {
        Set<Outcome> known = outcomes(earlier);
        return outcomes(moves).stream()
                .filter(outcome -> outcome.target() != null && !known.contains(outcome))
                .count();
    }

    private Outcome outcome() {
        return new Outcome(block, source, target);
    }

    public Move inPeriod(int newPeriod) {
        return new Move(newPeriod, kind, block, source, exit, entry, target, steps);
    }

    public Move withSteps(Steps newSteps) {
        return new Move(period, kind, block, source, exit, entry, target, newSteps);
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
                target == null ? null : change.apply(target),
                steps);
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
            way.addAll(new Way(steps.fromSource(), exit).cells(site.yard(source.yard()), source));
        }
        if (target != null && entry != null) {
            way.addAll(target.cells());
            way.addAll(new Way(steps.fromTarget(), entry).cells(site.yard(target.yard()), target));
        } else if (target != null && source != null) {
            way.addAll(source.swept(stepsInside()));
        }
        return way;
    }

    /** All the steps of a relocation inside the yard, be it straight or bent. */
    public List<Side> stepsInside() {
        Cell from = requireNonNull(from());
        Cell to = requireNonNull(to());
        int distance = Math.abs(from.row() - to.row()) + Math.abs(from.column() - to.column());
        return steps.isEmpty() ? Collections.nCopies(distance, from.headingFor(to)) : steps.fromSource();
    }

    /** Where the transporter changes its heading on the way from the source, in the order of driving. */
    public List<Place> turnsOut() {
        return source == null ? List.of() : source.turnsAlong(steps.fromSource(), exit);
    }

    /** The same on the way from the road to the target. */
    public List<Place> turnsIn() {
        List<Place> turns = target == null ? new ArrayList<>() : target.turnsAlong(steps.fromTarget(), entry);
        Collections.reverse(turns);
        return turns;
    }

    /** The lots at which the transporter turns, in the order of driving. */
    public List<String> turningLots(Site site) {
        return Stream.concat(turnsOut().stream(), turnsIn().stream())
                .map(place -> site.lot(place.cell()))
                .toList();
    }

    /** A plan's file need not give the span that a block is lifted with, nor the name of the only yard. */
    Move asMeantIn(YardState state) {
        Site site = state.site();
        Place standing = state.placeOf(block);
        Place from = source != null && standing != null && standing.cell().equals(site.resolve(source.cell()))
                ? standing
                : source;
        Place to = target == null ? null : new Place(site.resolve(target.cell()), target.span());
        return new Move(period, kind, block, from, exit, entry, to, steps);
    }

    /** In the yard that it begins in. */
    private int travelOut(Site site) {
        if (source == null) {
            return 0;
        }
        if (exit == null) {
            return stepsInside().size();
        }
        Yard yard = site.yard(source.yard());
        Place runOut = source.after(steps.fromSource());
        int round = entry != null && target != null && yard.contains(target.cell())
                ? yard.roundTheRing(
                        runOut.cell(),
                        exit,
                        entry,
                        target.after(steps.fromTarget()).cell())
                : 0;
        return steps.fromSource().size() + yard.depth(runOut, exit) + round;
    }

    private int travelIn(Site site) {
        if (target == null || entry == null) {
            return 0;
        }
        return steps.fromTarget().size() + site.yard(target.yard()).depth(target.after(steps.fromTarget()), entry);
    }

    private static int metresPerCell(Site site, @Nullable Place place) {
        return place == null ? 0 : site.yard(place.yard()).metresPerCell();
    }
}
