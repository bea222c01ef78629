package blockyard.exchange.schedule;

import blockyard.exchange.sheet.Spreadsheet;
import blockyard.exchange.sheet.Table;
import blockyard.yard.Limits;
import blockyard.yard.Refusal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a past schedule that has both the planned and the actual dates, to show how well dates are kept. In a list of
 * activities, the stays are those of the planned dates.
 */
public final class PlannedAndActual {
    /** One stay. A date that the file leaves empty is null. */
    public record Dates(
            String block,
            @Nullable LocalDate plannedArrival,
            @Nullable LocalDate actualArrival,
            @Nullable LocalDate plannedDeparture,
            @Nullable LocalDate actualDeparture) {}

    private final Findings findings = new Findings();
    private final List<Line> planned = new ArrayList<>();
    private final List<Line> actual = new ArrayList<>();

    private PlannedAndActual() {}

    /** The first fault is refused with its cause and place, and so is a file without actual dates. */
    public static List<Dates> read(byte[] file) {
        return new PlannedAndActual().read(Spreadsheet.open(file, null));
    }

    private List<Dates> read(Spreadsheet file) {
        Table table = file.table(SheetPicker.pick(file, Choices.NONE, findings), Integer.MAX_VALUE);
        List<Listing> listings =
                Listings.in(table, new Headers(table.rows()).find(null), Choices.NONE, CellNames.PLAIN, findings);
        listings.forEach(listing -> add(listing, file.countsFrom1904()));
        Refusal.unless(planned.size() <= Limits.BLOCKS, "import.file.tooManyRows", Limits.BLOCKS);
        // Both kinds of date together settle their order and year.
        FileDays days = FileDays.settle(
                Stream.concat(planned.stream(), actual.stream()).toList(),
                Choices.NONE,
                LocalDate.now(ZoneId.systemDefault()),
                findings);
        Refusal.unless(days.dated() && days.lines().size() == 2 * planned.size(), "import.past.unclearDates");
        List<Dates> stays = stays(days, listings.get(0).layout().kind());
        if (findings.problemCount() > 0) {
            throw new Refusal(findings.problems().get(0).message());
        }
        return stays;
    }

    private void add(Listing listing, boolean from1904) {
        ActualColumns columns = ActualColumns.of(listing.layout());
        for (Line line : Lines.of(new Listing(columns.planned(), listing.rows()), from1904, findings)) {
            planned.add(line);
            actual.add(Line.of(line.row(), columns.actual(), from1904));
        }
    }

    private List<Dates> stays(FileDays days, ListKind kind) {
        List<Line> lines = days.lines().subList(0, planned.size());
        IdentityHashMap<Line, Line> actuals = new IdentityHashMap<>();
        for (int index = 0; index < lines.size(); index++) {
            actuals.put(lines.get(index), days.lines().get(lines.size() + index));
        }
        NameReader names = new NameReader(lines, List.of(), findings);
        DayReader reader = new DayReader(days, findings);
        if (kind == ListKind.STAYS) {
            return lines.stream()
                    .map(line -> dates(
                            names.read(line),
                            reader,
                            line.from(),
                            actuals.getOrDefault(line, line).from(),
                            line.until(),
                            actuals.getOrDefault(line, line).until()))
                    .toList();
        }
        ParticularsReader particulars = new ParticularsReader(lines, Choices.Measures.NONE, null, findings);
        return new ActivityReader(names, reader, particulars, Choices.Rows.USUAL_GAP, findings)
                .gaps(lines).stream()
                        .map(gap -> {
                            Line before = gap.before();
                            Line after = gap.stay().line();
                            return dates(
                                    gap.stay().block(),
                                    reader,
                                    before.until(),
                                    actuals.getOrDefault(before, before).until(),
                                    after.from(),
                                    actuals.getOrDefault(after, after).from());
                        })
                        .toList();
    }

    private static Dates dates(
            BlockName block,
            DayReader reader,
            DayCell plannedIn,
            DayCell actualIn,
            DayCell plannedOut,
            DayCell actualOut) {
        return new Dates(
                block.full(),
                date(reader, plannedIn),
                date(reader, actualIn),
                date(reader, plannedOut),
                date(reader, actualOut));
    }

    private static @Nullable LocalDate date(DayReader reader, DayCell cell) {
        OptionalInt day = reader.read(cell);
        return day.isPresent() ? LocalDate.ofEpochDay(day.getAsInt()) : null;
    }
}
