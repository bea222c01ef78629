package blockyard.exchange.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Joins a list of arrivals to a list of departures by block, since each is sorted by its own dates. */
final class PairedLists {
    private PairedLists() {}

    /** Whether each list has blocks and only one of their two days, and both days occur. */
    static boolean fit(List<Listing> listings) {
        long arrivals = listings.stream().filter(PairedLists::listsArrivals).count();
        long departures = listings.stream()
                .filter(listing -> listing.lacksOnly(Field.ARRIVAL))
                .count();
        return arrivals > 0 && departures > 0 && arrivals + departures == listings.size();
    }

    private static boolean listsArrivals(Listing listing) {
        return listing.lacksOnly(Field.DEPARTURE);
    }

    /**
     * A block's first arrival gets its first departure, and so on. A departure that is left over stays a line of its
     * own, which lacks its arrival.
     */
    static List<Line> join(List<Line> lines) {
        boolean byShip = lines.stream().allMatch(line -> line.layout().has(Field.SHIP));
        Map<List<String>, Deque<Line>> departures = new LinkedHashMap<>();
        IdentityHashMap<Line, List<String>> blocks = new IdentityHashMap<>();
        String ship = "";
        for (Line line : lines) {
            String written = byShip ? line.text(Field.SHIP) : "";
            ship = written.isEmpty() || Vocabulary.meansDitto(written) ? ship : written;
            List<String> block = List.of(Spellings.folded(ship), Spellings.folded(line.text(Field.BLOCK)));
            blocks.put(line, block);
            if (!line.layout().has(Field.ARRIVAL)) {
                departures.computeIfAbsent(block, key -> new ArrayDeque<>(1)).add(line);
            }
        }
        List<Line> joined = new ArrayList<>();
        for (Line line : lines) {
            if (line.layout().has(Field.ARRIVAL)) {
                Deque<Line> ofBlock = departures.get(blocks.get(line));
                Line departure = ofBlock == null ? null : ofBlock.poll();
                joined.add(departure == null ? line : new Line(line.from(), departure.until()));
            }
        }
        departures.values().forEach(joined::addAll);
        return joined;
    }
}
