package blockyard.record;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Place;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Site;
import blockyard.yard.Span;
import blockyard.yard.YardState;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out the place that a correction means. It reports a fact, so a yard's weight limit and a block's list of yards do
 * not bind it; but the block has to fit there, and no two can share a cell.
 */
final class Corrections {
    private final Scenario scenario;
    private final Site site;
    private final YardState state;

    Corrections(Scenario scenario, YardState state) {
        this.scenario = scenario;
        this.site = scenario.site();
        this.state = state;
    }

    /** Without a span, the block stands the way round that the record had, unless only the other way is free. */
    Place place(Block block, Cell cell, @Nullable Span span) {
        String lot = site.lot(cell);
        Refusal.unless(site.usable(Place.of(cell)), "daily.refused.unusable", lot);
        List<Span> spans = spans(block, cell.yard());
        Refusal.unless(!spans.isEmpty(), "daily.refused.noRoom", block.id(), lot);
        if (span != null && !spans.contains(span)) {
            throw new Refusal(
                    "daily.refused.span",
                    block.id(),
                    spans.stream().map(Span::toString).toList());
        }
        Place place = (span == null ? spans : List.of(span))
                .stream()
                        .map(each -> new Place(cell, each))
                        .filter(site::usable)
                        .min(Comparator.comparing(
                                        (Place each) -> !inTheWay(block, each).isEmpty())
                                .thenComparing(each -> !swaps(block, each)))
                        .orElseThrow(() -> new Refusal("daily.refused.noRoom", block.id(), lot));
        List<String> others = inTheWay(block, place);
        if (!others.isEmpty() && !swaps(block, place)) {
            throw new Refusal("daily.refused.taken", PlaceNames.of(site, place), others.get(0));
        }
        return place;
    }

    /** The span that it is recorded with comes first, and holds in its own yard whatever its size says. */
    private List<Span> spans(Block block, String yard) {
        List<Span> bySize = site.yard(yard).spans(block);
        Stream<Span> recorded = Stream.ofNullable(state.placeOf(block.id()))
                .filter(place -> place.yard().equals(yard) || bySize.contains(place.span()))
                .map(Place::span);
        return Stream.concat(recorded, bySize.stream()).distinct().toList();
    }

    private List<String> inTheWay(Block block, Place place) {
        return place.cells().stream()
                .map(state::blockAt)
                .filter(Objects::nonNull)
                .filter(other -> !other.equals(block.id()))
                .distinct()
                .toList();
    }

    /** Whether another block is recorded on exactly that place, and fits exactly on the one that this block leaves. */
    private boolean swaps(Block block, Place place) {
        Place old = state.placeOf(block.id());
        String other = state.blockAt(place.cell());
        return old != null
                && other != null
                && !other.equals(block.id())
                && place.equals(state.placeOf(other))
                && spans(scenario.block(other), old.yard()).contains(old.span());
    }
}
