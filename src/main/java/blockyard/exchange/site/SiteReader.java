package blockyard.exchange.site;

import blockyard.exchange.paste.DistanceUnit;
import blockyard.exchange.sheet.Row;
import blockyard.exchange.sheet.Spreadsheet;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.DaysOff;
import blockyard.yard.Distances;
import blockyard.yard.Fleet;
import blockyard.yard.Limits;
import blockyard.yard.Pace;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Shift;
import blockyard.yard.Site;
import blockyard.yard.Size;
import blockyard.yard.Transporter;
import blockyard.yard.Yard;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the sheets that {@link SiteTables} writes. A fault in them is refused with its sheet and row. */
public final class SiteReader {
    private final Spreadsheet file;
    private final Locale language;
    private final Map<String, Yard> yards = new LinkedHashMap<>();
    private final Map<String, List<List<String>>> lots = new LinkedHashMap<>();
    private final List<Distances.Road> roads = new ArrayList<>();
    private final List<Closure> closures = new ArrayList<>();
    private final Set<DayOfWeek> weekdaysOff = EnumSet.noneOf(DayOfWeek.class);
    private final Set<LocalDate> datesOff = new HashSet<>();
    private final Map<String, Transporter> transporters = new LinkedHashMap<>();
    private Shift shift = Shift.USUAL;
    private Pace pace = Pace.USUAL;
    private String name = "";
    private @Nullable LocalDate start;

    private SiteReader(Spreadsheet file, Locale language) {
        this.file = file;
        this.language = language;
    }

    /** Empty unless the file has a sheet of yards with our header. */
    public static Optional<SiteSetup> read(Spreadsheet file) {
        return SiteSheet.LANGUAGES.stream()
                .map(language -> new SiteReader(file, language))
                .filter(reader -> reader.has(SiteSheet.YARDS))
                .findFirst()
                .map(SiteReader::setup);
    }

    private boolean has(SiteSheet sheet) {
        return file.sheets().contains(sheet.title(language))
                && file.rows(sheet.title(language), 1).stream()
                        .anyMatch(row ->
                                row.cells().containsAll(sheet.header(language).subList(0, 4)));
    }

    private SiteSetup setup() {
        eachRow(SiteSheet.SETTINGS, this::readSetting);
        eachRow(SiteSheet.YARDS, this::readYard);
        eachRow(SiteSheet.LOTS, this::readLots);
        eachRow(
                SiteSheet.DISTANCES,
                row -> roads.add(new Distances.Road(row.cell(0), row.cell(1), DistanceUnit.M.metres(row.cell(2)))));
        eachRow(SiteSheet.CLOSURES, this::readClosure);
        eachRow(SiteSheet.FLEET, this::readTransporter);
        Fleet fleet = within(SiteSheet.FLEET, () -> new Fleet(List.copyOf(transporters.values()), shift));
        lots.forEach((yard, names) -> within(
                SiteSheet.LOTS,
                () -> yards.put(yard, yard(yard).edit().lots(names).build())));
        Distances distances = within(SiteSheet.DISTANCES, () -> new Distances(roads));
        Site site = within(SiteSheet.YARDS, () -> new Site(List.copyOf(yards.values()), distances, pace, fleet));
        DaysOff daysOff = within(SiteSheet.SETTINGS, () -> new DaysOff(weekdaysOff, datesOff));
        return within(
                SiteSheet.SETTINGS, () -> SiteSetup.of(new Scenario(name, start, site, List.of(), closures, daysOff)));
    }

    private void readSetting(Row row) {
        String value = row.cell(1);
        String setting = Stream.of(
                        "name", "start", "load", "unload", "loaded", "empty", "shiftStart", "shiftHours", "dayOff")
                .filter(key -> SiteSheet.say(key, language).equalsIgnoreCase(row.cell(0)))
                .findFirst()
                .orElseThrow(() -> SiteCells.unreadable(row.cell(0), SiteSheet.say("dayOff", language)));
        switch (setting) {
            case "name" -> name = value;
            case "start" -> start = value.isEmpty() ? null : SiteCells.date(value);
            case "load" -> pace = new Pace(SiteCells.whole(value), pace.unload(), pace.loaded(), pace.empty());
            case "unload" -> pace = new Pace(pace.load(), SiteCells.whole(value), pace.loaded(), pace.empty());
            case "loaded" -> pace = new Pace(pace.load(), pace.unload(), SiteCells.number(value), pace.empty());
            case "empty" -> pace = new Pace(pace.load(), pace.unload(), pace.loaded(), SiteCells.number(value));
            case "shiftStart" -> shift = new Shift(SiteCells.time(value), shift.minutes());
            case "shiftHours" -> shift = Shift.ofHours(shift.start(), SiteCells.number(value));
            default ->
                SiteCells.weekday(value).ifPresentOrElse(weekdaysOff::add, () -> datesOff.add(SiteCells.date(value)));
        }
    }

    private void readYard(Row row) {
        boolean sized = !row.cell(4).isEmpty() || !row.cell(5).isEmpty();
        Yard yard = new Yard(
                row.cell(0),
                SiteCells.whole(row.cell(1)),
                SiteCells.whole(row.cell(2)),
                SiteCells.sides(row.cell(3)),
                SiteCells.cells(row.cell(9)),
                SiteCells.reach(row.cell(8)),
                SiteCells.gates(row.cell(7)),
                sized ? new Size(SiteCells.number(row.cell(4)), SiteCells.number(row.cell(5))) : null,
                row.cell(6).isEmpty() ? null : SiteCells.number(row.cell(6)),
                List.of(),
                SiteCells.flag(row.cell(10)));
        Refusal.unless(yards.put(yard.name(), yard) == null, "yard.refused.sameYard", yard.name());
        Refusal.unless(yards.size() <= Limits.YARDS, "yard.refused.manyYards", Limits.YARDS);
    }

    private void readLots(Row row) {
        Yard yard = yard(row.cell(0));
        int index = Cell.named(row.cell(1) + "1")
                        .orElseThrow(() -> SiteCells.unreadable(row.cell(1), "C"))
                        .row()
                - 1;
        Refusal.unless(
                index < yard.rows() && row.cells().size() <= 2 + yard.columns(),
                "yard.refused.lotsShape",
                yard.rows(),
                yard.columns());
        lots.computeIfAbsent(
                        yard.name(),
                        any -> new ArrayList<>(
                                Collections.nCopies(yard.rows(), Collections.nCopies(yard.columns(), ""))))
                .set(
                        index,
                        IntStream.range(2, 2 + yard.columns())
                                .mapToObj(row::cell)
                                .toList());
    }

    private void readClosure(Row row) {
        Yard yard = yard(row.cell(0));
        Cell cell = SiteCells.cell(row.cell(1)).inYard(yard.name());
        Refusal.unless(yard.contains(cell), "yard.refused.closedOutside", cell, yard.rows(), yard.columns());
        closures.add(new Closure(cell, period(row.cell(2)), period(row.cell(3))));
    }

    private void readTransporter(Row row) {
        Transporter read = new Transporter(row.cell(0), SiteCells.number(row.cell(1)));
        Transporter known = transporters.getOrDefault(read.name(), read);
        Refusal.unless(known.capacity() == read.capacity(), "fleet.refused.sameName", read.name());
        boolean out = !row.cell(2).isEmpty() || !row.cell(3).isEmpty();
        transporters.put(
                read.name(),
                out
                        ? known.outOfService(new Transporter.Outage(
                                SiteCells.date(row.cell(2)),
                                SiteCells.date(row.cell(row.cell(3).isEmpty() ? 2 : 3))))
                        : known);
    }

    private int period(String day) {
        return start == null
                ? SiteCells.whole(day)
                : (int) Math.max(0, Math.min(Limits.PERIODS, ChronoUnit.DAYS.between(start, SiteCells.date(day))) + 1);
    }

    private Yard yard(String named) {
        return Optional.ofNullable(yards.get(named)).orElseThrow(() -> new Refusal("yard.refused.noSuchYard", named));
    }

    /** A sheet may be missing, but its columns may not be moved. */
    private void eachRow(SiteSheet sheet, Consumer<Row> reader) {
        String title = sheet.title(language);
        List<Row> rows = file.sheets().contains(title) ? file.rows(title, Integer.MAX_VALUE) : List.of();
        if (rows.isEmpty()) {
            return;
        }
        List<String> header = sheet.header(language);
        Refusal.unless(
                Collections.indexOfSubList(rows.get(0).cells(), header) == 0, "import.site.header", title, header);
        for (Row row : rows.subList(1, rows.size())) {
            try {
                reader.accept(row);
            } catch (Refusal refusal) {
                throw new Refusal("import.site.inRow", title, row.number(), refusal.reason());
            }
        }
    }

    private <T> T within(SiteSheet sheet, Supplier<T> building) {
        try {
            return building.get();
        } catch (Refusal refusal) {
            throw new Refusal("import.site.inSheet", sheet.title(language), refusal.reason());
        }
    }
}
