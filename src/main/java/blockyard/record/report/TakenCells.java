package blockyard.record.report;

import blockyard.record.Logbook;
import blockyard.record.YardEvent;
import blockyard.yard.Block;
import blockyard.yard.Place;
import blockyard.yard.Yard;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cells that blocks stand on in each yard at the end of each period, found by following every block. */
final class TakenCells {
    private final int last;
    private final Map<String, Place> places = new HashMap<>();

    /** For each yard, by how many cells its load changes in each period. */
    private final Map<String, int[]> changes = new HashMap<>();

    TakenCells(YardHistory history, int last) {
        this.last = last;
        Logbook logbook = history.logbook();
        firstPlaces(history).forEach((block, place) -> put(block, place, 0));
        history.events()
                .headMap(logbook.today())
                .forEach((period, events) -> events.forEach(event -> put(event.block(), after(event), period)));
        // The record is exact from this morning on, also about blocks that a correction has swapped.
        Stream.concat(places.keySet().stream(), logbook.morning().keySet().stream())
                .toList()
                .forEach(block -> put(block, logbook.morning().get(block), logbook.today()));
        logbook.events().forEach(event -> put(event.block(), after(event), logbook.today()));
        logbook.remaining().forEach(move -> put(move.block(), move.target(), move.period()));
    }

    /** By period, from 0. */
    int[] in(Yard yard) {
        int[] cells = changesIn(yard.name()).clone();
        Arrays.parallelPrefix(cells, Integer::sum);
        return cells;
    }

    /**
     * The record keeps no morning but today's. So a block first stood where its first move took it from, or where a
     * correction found it if it came before the record, or else where it still is.
     */
    private static Map<String, Place> firstPlaces(YardHistory history) {
        Logbook logbook = history.logbook();
        Map<String, Block> blocks = logbook.scenario().blocksById();
        Map<String, Optional<Place>> first = new HashMap<>();
        history.events().headMap(logbook.today()).values().stream()
                .flatMap(List::stream)
                .forEach(event -> first.computeIfAbsent(
                        event.block(),
                        id -> event instanceof YardEvent.Done done
                                ? Optional.ofNullable(done.made().source())
                                : Optional.ofNullable(after(event))
                                        .filter(any -> blocks.containsKey(id)
                                                && blocks.get(id).arrive() < history.first())));
        Map<String, Place> places = new HashMap<>(logbook.morning());
        first.forEach((block, place) -> places.compute(block, (any, present) -> place.orElse(null)));
        return places;
    }

    private static @Nullable Place after(YardEvent event) {
        return event instanceof YardEvent.Done done ? done.made().target() : ((YardEvent.Correction) event).place();
    }

    private void put(String block, @Nullable Place place, int period) {
        count(place == null ? places.remove(block) : places.put(block, place), period, -1);
        count(place, period, 1);
    }

    private void count(@Nullable Place place, int period, int sign) {
        if (place != null && period <= last) {
            changesIn(place.yard())[period] += sign * place.span().area();
        }
    }

    private int[] changesIn(String yard) {
        return changes.computeIfAbsent(yard, any -> new int[last + 1]);
    }
}
