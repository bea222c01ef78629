package blockyard.scheduling.repair;

import static java.util.Objects.requireNonNull;

import blockyard.yard.Block;
import blockyard.yard.Place;
import blockyard.yard.PlacementRule;
import blockyard.yard.Site;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives each block its place for the end of one period: pins first, then the reference plan's choices, then the best left. */
final class PlaceChoice {
    private static final Comparator<Block> LONGEST_STAY_FIRST =
            Comparator.comparingInt(Block::depart).reversed().thenComparing(Block::id);

    /** How much of the yard a day may rearrange. */
    enum Scope {
        /** A block that has to be lifted anyway goes to a better place, and an arrival may have others parked for it. */
        WIDE,
        /**
         * Blocks keep their places unless they may not, and others are set down only where the way is free. Large blocks
         * need this when rearranging has left one of them no room, or no way.
         */
        NARROW
    }

    private final Site site;
    private final Restrictions restrictions;
    private final ReferencePlan reference;
    private final YardState state;
    private final int period;
    private final Scope scope;
    private final NightLayout layout;
    private final PlaceRanking ranking;

    /** Blocks in a yard or on the road that have no place for the night yet. */
    private final List<Block> unplaced = new ArrayList<>();

    /** Blocks outside that have none. */
    private final Set<Block> arrivals = new LinkedHashSet<>();

    private final Set<Block> mayWait = new HashSet<>();

    /** Blocks that gave their place to another and found none. */
    private final List<Block> stranded = new ArrayList<>();

    PlaceChoice(Restrictions restrictions, ReferencePlan reference, YardState state, int period, Scope scope) {
        this.site = state.site();
        this.restrictions = restrictions;
        this.reference = reference;
        this.state = state;
        this.period = period;
        this.scope = scope;
        this.layout = new NightLayout(restrictions.clearanceIn(period));
        this.ranking = new PlaceRanking(restrictions, reference, state, layout, period);
    }

    /**
     * Draws up the layout and returns the blocks in the yard for which it has no place.
     *
     * @param staying the blocks that need a place and are in a yard or on the road
     * @param waiting those that need one and are outside
     * @param due the places of the blocks that leave
     */
    List<Block> choose(List<Block> staying, List<Block> waiting, List<Place> due) {
        arrivals.addAll(waiting);
        mayWait.addAll(waiting);
        Map<String, Place> lifted = scope == Scope.WIDE ? reference.liftedIn(period) : Map.of();
        staying.forEach(block -> keepOrLift(block, lifted));
        Stream.concat(unplaced.stream(), waiting.stream()).toList().forEach(this::putOnPin);
        unplaced.removeIf(block -> lifted.containsKey(block.id()) && follow(block));
        due.forEach(this::clearTheWayTo);
        if (scope == Scope.NARROW) {
            clearTheWayForOtherWork();
            placeLifted();
        }
        arrivals.removeIf(block -> reference.hasStored(block, period) && follow(block));
        arrivals.removeIf(this::follow);
        placeLifted();
        admit();
        return Stream.concat(unplaced.stream(), stranded.stream()).toList();
    }

    /** The places of the blocks that arrive or move. */
    Map<String, Place> wished() {
        return layout.placed();
    }

    private void keepOrLift(Block block, Map<String, Place> lifted) {
        Place place = state.placeOf(block.id());
        if (place == null) {
            unplaced.add(block);
            return;
        }
        boolean mayStay =
                block.pin() == null ? restrictions.allows(block, place, period) : place.equals(restrictions.pin(block));
        // Lifting one stray block costs less than sending elsewhere all those that were planned without it.
        boolean makesWay = place.equals(lifted.get(block.id()))
                || (scope == Scope.WIDE
                        && reference.astray(block, place, period)
                        && reference.needs(block, place, period));
        if (mayStay && (!makesWay || block.pin() != null || !reachable(place))) {
            layout.keep(block, place);
        } else {
            unplaced.add(block);
        }
    }

    private void putOnPin(Block block) {
        Place pin = restrictions.pin(block);
        if (pin != null) {
            arrivals.remove(block);
            if (reachable(pin)) {
                layout.occupants(pin).forEach(this::lift);
                unplaced.remove(block);
                layout.place(block, pin);
            }
        }
    }

    /** Sending a block in the way to a better place saves its return. */
    private void clearTheWayTo(Place place) {
        for (Block block : layout.inTheWay(place)) {
            if (block.pin() == null
                    && (scope == Scope.WIDE
                            || !PlacementRule.permit(block, site, requireNonNull(state.placeOf(block.id()))))) {
                lift(block);
            }
        }
    }

    /** The router parks what is in the way of pins and lifted blocks, but only if it may be put back. */
    private void clearTheWayForOtherWork() {
        List.copyOf(wished().values()).forEach(this::clearTheWayTo);
        Stream.concat(unplaced.stream().map(Block::id), wished().keySet().stream())
                .flatMap(id -> Stream.ofNullable(state.placeOf(id)))
                .filter(this::reachable)
                .toList()
                .forEach(this::clearTheWayTo);
    }

    private void lift(Block block) {
        layout.remove(block);
        unplaced.add(block);
    }

    private boolean follow(Block block) {
        Place place = reference.placeOf(block, period);
        boolean good = place != null
                && block.pin() == null
                && PlacementRule.permit(block, site, place)
                && offered(block, place)
                && restrictions.lasts(block, place, period, reference.nextLift(block, period))
                && (state.placeOf(block.id()) != null || layout.inTheWay(place).isEmpty());
        if (good && place != null) {
            layout.place(block, place);
        }
        return good;
    }

    private void placeLifted() {
        unplaced.sort(LONGEST_STAY_FIRST);
        unplaced.removeIf(block -> block.pin() == null && (putInBestPlace(block) || squeezeIn(block)));
    }

    /** When room is short, those who have waited longest come in. They choose longest stay first. */
    private void admit() {
        if (!arrivals.isEmpty()) {
            arrivals.stream()
                    .limit(freeCells().size())
                    .sorted(LONGEST_STAY_FIRST)
                    .forEach(this::putInBestPlace);
        }
    }

    private boolean putInBestPlace(Block block) {
        Optional<Place> best = ranking.best(block, place -> offered(block, place));
        best.ifPresent(place -> layout.place(block, place));
        return best.isPresent();
    }

    /** Takes the place of arrivals, or else of a block that can use a free cell which this one cannot. */
    private boolean squeezeIn(Block block) {
        List<Place> free = freeCells();
        for (Place place : ranking.permitted(block)
                .filter(each -> reachable(each) && restrictions.allows(block, each, period))
                .toList()) {
            List<Block> others = layout.occupants(place);
            if (others.isEmpty() || others.stream().anyMatch(other -> other.pin() != null)) {
                continue;
            }
            Block first = others.get(0);
            boolean outside = mayWait.containsAll(others);
            if (outside
                    || (others.size() == 1
                            && free.stream()
                                    .anyMatch(spare -> !place.covers(spare.cell())
                                            && PlacementRule.permit(first, site, spare)
                                            && offered(first, spare)))) {
                others.forEach(layout::remove);
                layout.place(block, place);
                if (outside) {
                    arrivals.addAll(others);
                } else if (!putInBestPlace(first)) {
                    stranded.add(first);
                }
                return true;
            }
        }
        return false;
    }

    private boolean offered(Block block, Place place) {
        return layout.empty(place)
                && reachable(place)
                && restrictions.allows(block, place, period)
                && (scope == Scope.WIDE || layout.exposed(place));
    }

    private boolean reachable(Place place) {
        return restrictions.reachable(place, period);
    }

    private List<Place> freeCells() {
        return site.yards().stream()
                .flatMap(yard -> IntStream.range(0, yard.cellCount()).mapToObj(yard::cell))
                .map(Place::of)
                .filter(place -> layout.empty(place) && reachable(place) && !restrictions.closed(place, period))
                .toList();
    }
}
