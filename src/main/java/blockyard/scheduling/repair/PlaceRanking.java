package blockyard.scheduling.repair;

import blockyard.yard.Block;
import blockyard.yard.Distances;
import blockyard.yard.Place;
import blockyard.yard.PlacementRule;
import blockyard.yard.Site;
import blockyard.yard.Span;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the best place that is left for a block in a night's layout. */
final class PlaceRanking {
    /**
     * A place for a block.
     *
     * @param cost in lifts, to which the roads add their time where distances are given
     * @param clash the first period in which the reference plan needs the place
     */
    private record Offer(Place place, double cost, int clash, int looseness) {
        static final Comparator<Offer> BEST_FIRST = Comparator.comparingDouble(Offer::cost)
                .thenComparingInt(offer -> -offer.clash())
                .thenComparingInt(Offer::looseness);
    }

    private final Site site;
    private final Restrictions restrictions;
    private final ReferencePlan reference;
    private final YardState state;
    private final NightLayout layout;
    private final int period;

    PlaceRanking(Restrictions restrictions, ReferencePlan reference, YardState state, NightLayout layout, int period) {
        this.site = state.site();
        this.restrictions = restrictions;
        this.reference = reference;
        this.state = state;
        this.layout = layout;
        this.period = period;
    }

    /** Looks at the places that leave no gap first, and at the others only if none of those is on offer. */
    Optional<Place> best(Block block, Predicate<Place> offered) {
        return best(block, offered, layout::worthALook).or(() -> best(block, offered, PlaceRanking::places));
    }

    /** All that a block may be set down on, were the site empty and every place served. */
    Stream<Place> permitted(Block block) {
        return site.yards().stream()
                .flatMap(yard -> PlacementRule.spans(block, yard).stream().flatMap(span -> places(yard, span)));
    }

    private Optional<Place> best(
            Block block, Predicate<Place> offered, BiFunction<Yard, Span, Stream<Place>> candidates) {
        Offer best = null;
        for (Yard yard : site.yards().stream()
                .sorted(Comparator.comparingDouble(each -> roads(block, each)))
                .toList()) {
            double roads = roads(block, yard);
            if (best != null && best.cost() < roads) {
                break;
            }
            Stream<Offer> offers = PlacementRule.spans(block, yard).stream()
                    .flatMap(span -> candidates.apply(yard, span))
                    .filter(offered)
                    .map(place -> offer(block, place, roads));
            best = Stream.concat(Stream.ofNullable(best), offers)
                    .min(Offer.BEST_FIRST)
                    .orElse(null);
        }
        return Optional.ofNullable(best).map(Offer::place);
    }

    private Offer offer(Block block, Place place, double roads) {
        // A place that is taken now is only reached by way of the road, at the price of a second lift.
        boolean taken = place.cells().stream().anyMatch(cell -> state.blockAt(cell) != null);
        int parking = state.placeOf(block.id()) != null && taken ? 1 : 0;
        int eviction = restrictions.lasts(block, place, period, block.depart()) ? 0 : 2;
        int clash = reference.firstClash(block, place, period + 1, block.depart());
        int lifts = layout.lifts(block, place) + parking + eviction + (clash < block.depart() ? 1 : 0);
        return new Offer(place, roads + lifts, clash, layout.looseness(block, place));
    }

    /** The time on the roads to a yard and onwards, in lifts. */
    private double roads(Block block, Yard yard) {
        Distances distances = site.distances();
        if (distances.isEmpty()) {
            return 0;
        }
        Place now = state.placeOf(block.id());
        int metres = distances.metres(now == null ? block.origin() : now.yard(), yard.name())
                + distances.metres(yard.name(), block.destination());
        return metres
                * site.pace().minutesPerLoadedMetre()
                / Math.max(1, site.pace().minutesPerLift());
    }

    private static Stream<Place> places(Yard yard, Span span) {
        return IntStream.range(0, yard.cellCount())
                .mapToObj(index -> new Place(yard.cell(index), span))
                .filter(yard::contains);
    }
}
