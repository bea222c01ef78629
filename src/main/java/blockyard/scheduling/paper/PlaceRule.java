package blockyard.scheduling.paper;

import blockyard.yard.Block;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.PlacementRule;
import blockyard.yard.Site;
import blockyard.yard.Span;
import blockyard.yard.Trips;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Where a block goes: to the nearest yard with room, and there to the nearest candidate. A yard has room if one of its
 * candidates passes the screen. Candidates that fail are used only if no yard has a better one.
 */
final class PlaceRule {
    private final YardState state;
    private final Site site;
    private final Screen screen;

    PlaceRule(YardState state, ToIntFunction<String> departure) {
        this.state = state;
        this.site = state.site();
        this.screen = new Screen(state, departure);
    }

    /** The move of an arrival, a parked block or a block in the way. It is empty if no yard has a candidate. */
    Optional<Move> move(int period, Block block, KeptClear keptClear) {
        // Candidates are listed with the block lifted, and its trips to them are worked out with it in place.
        Place source = state.placeOf(block.id());
        List<Yard> yards = nearestFirst(block, source == null ? state.parkedAt(block.id()) : source.yard());
        if (source != null) {
            state.remove(block.id());
        }
        List<Place> candidates = screened(block, yards, keptClear);
        if (source != null) {
            state.place(block.id(), source);
        }
        return nearest(period, block, candidates);
    }

    private List<Yard> nearestFirst(Block block, @Nullable String standsIn) {
        if (!site.severalYards()) {
            return site.yards();
        }
        Block onward = standsIn == null ? block : block.between(standsIn, block.destination());
        return site.yards().stream()
                .sorted(Comparator.comparingInt((Yard yard) -> site.metresVia(onward, yard))
                        .thenComparing(yard -> !yard.name().equals(standsIn)))
                .toList();
    }

    /** Those that pass in the first yard where any does. Failing that, all those of the first yard that has any. */
    private List<Place> screened(Block block, List<Yard> yards, KeptClear keptClear) {
        List<Place> failed = List.of();
        for (Yard yard : yards) {
            List<Place> candidates = candidates(block, yard, keptClear);
            List<Place> passed = new ArrayList<>(candidates);
            passed.removeIf(place -> !screen.passes(block, yard, place));
            if (!passed.isEmpty()) {
                return passed;
            }
            if (failed.isEmpty()) {
                failed = candidates;
            }
        }
        return failed;
    }

    /** The way round that takes fewer cells is listed first. */
    private List<Place> candidates(Block block, Yard yard, KeptClear keptClear) {
        List<Span> spans = new ArrayList<>(PlacementRule.spans(block, yard));
        spans.sort(Comparator.comparingInt(Span::area));
        List<Place> candidates = new ArrayList<>();
        spans.forEach(span -> candidates.addAll(Candidates.in(state, yard, span, keptClear)));
        return candidates;
    }

    /** Step 3 of choosing a place. Ties go to the first listed. */
    private Optional<Move> nearest(int period, Block block, List<Place> candidates) {
        Move nearest = null;
        int least = Integer.MAX_VALUE;
        for (Place candidate : candidates) {
            Move move = Trips.to(state, period, block.id(), candidate).orElseThrow();
            int travel = move.travel(site);
            if (travel < least) {
                nearest = move;
                least = travel;
            }
        }
        return Optional.ofNullable(nearest);
    }
}
