package blockyard.web.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import blockyard.exchange.paste.DistanceUnit;
import blockyard.web.Form;
import blockyard.yard.Distances;
import blockyard.yard.Distances.Road;
import blockyard.yard.Limits;
import blockyard.yard.Scenario;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A site's distances as a triangular table of input fields: a row for each location, and a column for each yard. Another
 * location has a column only if a distance between two such is given, or if a fleet drives empty between them.
 */
public final class DistanceTable {
    private static final int NAMED = 20;
    private static final int SHOPS_WITH_COLUMNS = 40;

    /** One field of the table. Its metres are empty if none are given. */
    public record Entry(String field, String to, String metres) {}

    public record Line(String from, List<Entry> entries) {}

    private final Distances distances;
    private final List<String> yards;
    private final List<String> shops;
    private final List<String> columns;
    private final List<Line> lines;

    DistanceTable(Scenario scenario) {
        this.distances = scenario.site().distances();
        this.yards = scenario.site().yards().stream()
                .map(Yard::name)
                .filter(name -> !name.isEmpty())
                .toList();
        this.shops = scenario.blocks().stream()
                .flatMap(block -> Stream.of(block.origin(), block.destination()))
                .filter(Objects::nonNull)
                .filter(name -> !yards.contains(name))
                .distinct()
                .sorted()
                .toList();
        Set<String> heads = new LinkedHashSet<>(yards);
        distances.roads().stream()
                .filter(road -> !yards.contains(road.from()) && !yards.contains(road.to()))
                .forEach(road -> heads.add(road.from()));
        if (!scenario.site().fleet().isEmpty() && !distances.isEmpty()) {
            shops.stream().limit(SHOPS_WITH_COLUMNS).forEach(heads::add);
        }
        List<String> order = Stream.concat(heads.stream(), locations().stream())
                .distinct()
                .limit(Math.max(
                        Limits.LOCATIONS, yards.size() + distances.locations().size()))
                .toList();
        this.columns = order.subList(0, Math.max(0, Math.min(heads.size(), order.size() - 1)));
        this.lines = lines(order);
    }

    public List<String> columns() {
        return columns;
    }

    public List<Line> lines() {
        return lines;
    }

    /** The first few origins and destinations of the schedule that have no distance to any yard. */
    public List<String> shopsWithout() {
        List<String> without = shops.stream()
                .filter(shop -> yards.stream().noneMatch(yard -> distances.lists(shop, yard)))
                .limit(NAMED + 1)
                .collect(Collectors.toCollection(ArrayList::new));
        if (without.size() > NAMED) {
            without.set(NAMED, "…");
        }
        return without;
    }

    /** What an empty cell counts as. */
    public int unlistedMetres() {
        return distances.roads().stream().mapToInt(Road::metres).max().orElse(0);
    }

    List<String> yards() {
        return yards;
    }

    /** Every name that the scenario knows. */
    List<String> locations() {
        return Stream.of(yards, distances.locations(), shops)
                .flatMap(names -> names.stream())
                .distinct()
                .toList();
    }

    /** The table as it was sent back. A field that was not sent keeps its distance, and an empty one has none. */
    List<Road> read(Form form) {
        List<Road> roads = new ArrayList<>();
        for (Line line : lines) {
            for (Entry entry : line.entries()) {
                String text = form.all(entry.field()).isEmpty() ? entry.metres() : form.text(entry.field());
                if (!text.isEmpty()) {
                    roads.add(MeasureFields.beside(
                            entry.field(), () -> new Road(entry.to(), line.from(), DistanceUnit.M.metres(text))));
                }
            }
        }
        return roads;
    }

    private List<Line> lines(List<String> order) {
        List<String> keys = order.stream().map(DistanceTable::key).toList();
        List<Line> made = new ArrayList<>();
        for (int row = 1; row < order.size() && !columns.isEmpty(); row++) {
            String from = order.get(row);
            List<Entry> entries = new ArrayList<>();
            for (int column = 0; column < Math.min(row, columns.size()); column++) {
                String to = columns.get(column);
                String metres = distances.lists(from, to) ? Integer.toString(distances.metres(from, to)) : "";
                entries.add(new Entry("m" + keys.get(row) + keys.get(column), to, metres));
            }
            made.add(new Line(from, entries));
        }
        return made;
    }

    /** By name and not by position, so that what was typed stays with its pair when somebody else has added a yard. */
    private static String key(String location) {
        return Long.toString(UUID.nameUUIDFromBytes(location.getBytes(UTF_8)).getMostSignificantBits() >>> 16, 36);
    }
}
