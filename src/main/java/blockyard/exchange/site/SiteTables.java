package blockyard.exchange.site;

import blockyard.exchange.paste.WrittenGate;
import blockyard.yard.Cell;
import blockyard.yard.Pace;
import blockyard.yard.Shift;
import blockyard.yard.Side;
import blockyard.yard.Site;
import blockyard.yard.Size;
import blockyard.yard.Transporter;
import blockyard.yard.Yard;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a site as tables that staff can read and change. {@link SiteReader} reads them back. */
public final class SiteTables {
    private final SiteSetup setup;
    private final Locale language;

    private SiteTables(SiteSetup setup, Locale language) {
        this.setup = setup;
        this.language = language;
    }

    /** Rows under a header, by the name of their sheet. */
    public static Map<String, List<List<Object>>> of(SiteSetup setup, Locale language) {
        SiteTables writer = new SiteTables(setup, language);
        Map<String, List<List<Object>>> tables = new LinkedHashMap<>();
        for (SiteSheet sheet : SiteSheet.values()) {
            List<List<Object>> rows = new ArrayList<>(writer.body(sheet));
            List<Object> header = new ArrayList<>(sheet.header(language));
            int width = rows.stream().mapToInt(List::size).max().orElse(0);
            // The columns of lot names are headed by their numbers.
            IntStream.rangeClosed(1, width - header.size()).forEach(header::add);
            rows.replaceAll(row -> Stream.concat(row.stream(), Stream.generate(() -> ""))
                    .limit(header.size())
                    .toList());
            rows.add(0, header);
            tables.put(sheet.title(language), rows);
        }
        return tables;
    }

    private List<List<Object>> body(SiteSheet sheet) {
        Site site = setup.site();
        return switch (sheet) {
            case YARDS -> site.yards().stream().map(SiteTables::yard).toList();
            case LOTS -> site.yards().stream().flatMap(SiteTables::lots).toList();
            case DISTANCES ->
                site.distances().roads().stream()
                        .map(road -> List.<Object>of(road.from(), road.to(), road.metres()))
                        .toList();
            case CLOSURES ->
                setup.closures().stream()
                        .map(closure -> List.of(
                                closure.cell().yard(),
                                closure.cell().name(),
                                day(closure.first()),
                                day(closure.last())))
                        .toList();
            case FLEET ->
                site.fleet().transporters().stream()
                        .flatMap(SiteTables::transporter)
                        .toList();
            case SETTINGS -> settings();
        };
    }

    private static List<Object> yard(Yard yard) {
        Size cell = yard.cellSize();
        return List.of(
                yard.name(),
                yard.rows(),
                yard.columns(),
                listed(yard.open().stream().map(Side::name)),
                cell == null ? "" : cell.length(),
                cell == null ? "" : cell.width(),
                yard.maxWeight() == null ? "" : yard.maxWeight(),
                listed(yard.gates().entrySet().stream()
                        .flatMap(side -> side.getValue().stream()
                                .map(gate -> side.getKey().name() + " " + WrittenGate.write(gate)))),
                listed(yard.reach().entrySet().stream()
                        .map(side -> side.getKey().name() + " " + side.getValue())),
                listed(runs(yard.closed())),
                yard.turns() ? 1 : 0);
    }

    /** Neighbours in a row are written as C1:C9, since a cell of Excel could not list a large yard's one by one. */
    private static Stream<String> runs(Set<Cell> cells) {
        return cells.stream()
                .filter(cell -> !cells.contains(cell.towards(Side.W)))
                .map(first -> {
                    Cell last = first;
                    while (cells.contains(last.towards(Side.E))) {
                        last = last.towards(Side.E);
                    }
                    return first.equals(last) ? first.name() : first.name() + ":" + last.name();
                });
    }

    private static Stream<List<Object>> lots(Yard yard) {
        return IntStream.range(0, yard.lots().size())
                .mapToObj(row -> Stream.<Object>concat(
                                Stream.of(yard.name(), Cell.rowName(row + 1)), yard.lots().get(row).stream())
                        .toList());
    }

    private static Stream<List<Object>> transporter(Transporter transporter) {
        return transporter.outages().isEmpty()
                ? Stream.of(List.of(transporter.name(), transporter.capacity()))
                : transporter.outages().stream()
                        .map(outage ->
                                List.of(transporter.name(), transporter.capacity(), outage.first(), outage.last()));
    }

    private List<List<Object>> settings() {
        Pace pace = setup.site().pace();
        List<List<Object>> rows = new ArrayList<>(List.of(
                setting("name", setup.name()),
                setting("start", setup.start() == null ? "" : setup.start()),
                setting("load", pace.load()),
                setting("unload", pace.unload()),
                setting("loaded", pace.loaded()),
                setting("empty", pace.empty())));
        Shift shift = setup.site().fleet().shift();
        rows.add(setting("shiftStart", shift.start().toString()));
        rows.add(setting("shiftHours", shift.hours()));
        setup.daysOff()
                .weekdays()
                .forEach(day -> rows.add(setting("dayOff", day.getDisplayName(TextStyle.FULL, language))));
        setup.daysOff().dates().forEach(date -> rows.add(setting("dayOff", date)));
        return rows;
    }

    private List<Object> setting(String key, Object value) {
        return List.of(SiteSheet.say(key, language), value);
    }

    private Object day(int period) {
        return setup.start() == null ? period : setup.start().plusDays(period - 1L);
    }

    private static String listed(Stream<String> items) {
        return items.collect(Collectors.joining(", "));
    }
}
