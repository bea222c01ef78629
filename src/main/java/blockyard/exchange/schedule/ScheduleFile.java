package blockyard.exchange.schedule;

import blockyard.exchange.schedule.WrittenDay.Dated;
import blockyard.exchange.sheet.DecodedText;
import blockyard.exchange.sheet.Spreadsheet;
import blockyard.exchange.sheet.Table;
import blockyard.exchange.site.SiteReader;
import blockyard.exchange.site.SiteSetup;
import blockyard.yard.Block;
import blockyard.yard.Limits;
import blockyard.yard.Message;
import blockyard.yard.Refusal;
import blockyard.yard.Site;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a schedule from a spreadsheet: sheet, header, lists, lines, days, stays, ids, blocks, in that order. */
public final class ScheduleFile {
    static final int HEADERS_QUOTED = 12;

    private final Spreadsheet file;
    private final Choices choices;
    private final Findings findings = new Findings();
    private final @Nullable SiteSetup setup;
    private final @Nullable Site site;
    private final CellNames cells;

    private ScheduleFile(Spreadsheet file, Choices choices) {
        this.file = file;
        this.choices = choices;
        Optional<SiteSetup> own = SiteReader.read(file);
        this.setup = choices.site() != null ? choices.site() : own.orElse(null);
        this.site = setup == null ? null : setup.site();
        this.cells = new CellNames(choices.rows().lotsPerRow(), site);
        if (own.isPresent() && !own.get().site().equals(site)) {
            findings.notice(Notice.SITE_KEPT);
        }
    }

    /**
     * Reads as much as can be read. What is wrong with rows or columns is in the result, for the user to put right.
     *
     * @throws Refusal if the file is no table, is damaged or past a limit, or lacks the chosen sheet, row or column
     */
    public static Reading read(byte[] file, Choices choices) {
        return read(file, choices, LocalDate.now(ZoneId.systemDefault()));
    }

    /** The same on a given day. Weekdays beside dates without a year are looked for in the years around it. */
    public static Reading read(byte[] file, Choices choices, LocalDate today) {
        return new ScheduleFile(Spreadsheet.open(file, choices.columns().encoding()), choices).read(today);
    }

    /** Whether a file is meant as a scenario in JSON, and so is not for this class. */
    public static boolean isJson(byte[] file) {
        // Past a byte-order mark, white space and the zero bytes of UTF-16.
        int first = 0;
        while (first < file.length && file[first] <= ' ' && (file[first] >= 0 || first < 3)) {
            first++;
        }
        return first < file.length && file[first] == '{';
    }

    private Reading read(LocalDate today) {
        String sheet = SheetPicker.pick(file, choices, findings);
        Table table = file.table(sheet, Integer.MAX_VALUE);
        Header header = new Headers(table.rows()).find(choices.columns().headerRow());
        List<Listing> listings = Listings.in(table, header, choices, cells, findings);
        Layout layout = listings.get(0).layout();
        FileRemarks.onRemembered(layout, choices, findings);
        file.text().ifPresent(text -> FileRemarks.onText(text, listings.get(0), findings));
        if (choices.columns().headerRow() == null) {
            table.rows().stream()
                    .filter(row -> row.number() < header.row() && Lines.looksLikeBlock(row, layout))
                    .forEach(row -> findings.problem(row.number(), "aboveHeader", header.row()));
        }

        List<Line> lines = lines(listings);
        List<String> yards = YardFilter.yardsOf(lines);
        if (!lines.isEmpty() && layout.kind() == ListKind.STAYS) {
            lines = YardFilter.apply(lines, yards, choices.yard(), site != null && site.severalYards(), findings);
        }
        lines.forEach(line -> RowRemarks.on(line, findings));
        FileDays days = FileDays.settle(lines, choices, today, findings);
        FileRemarks.onDays(days.lines(), layout, findings);
        ParticularsReader particulars = new ParticularsReader(days.lines(), choices.measures(), site, findings);
        List<Stay> stays = stays(days, particulars, layout.kind());
        Periods periods = days.dated()
                ? calendar(days.lines(), stays)
                : Periods.ofPeriods(choices.days().start());
        List<Entry> entries =
                Entries.of(stays, Naming.ids(stays, earlierBlocks(), periods, findings), periods, cells, findings);
        if (entries.isEmpty() && findings.problemCount() == 0) {
            findings.fileProblem(layout.kind() == ListKind.STAYS ? "noBlocks" : "noGaps", choices.leastGap());
        }
        if (choices.earlier() != null && choices.days().start() == null && periods.start() != null) {
            findings.fileProblem("datesForPeriods");
        }

        Source source = new Source(
                file.sheets(),
                sheet,
                file.text().map(DecodedText::encoding).orElse(null),
                listings.stream().map(Listing::layout).toList(),
                table.rows().stream().filter(row -> row.number() > header.row()).toList(),
                yards,
                particulars.units());
        Reading reading = new Reading(
                source,
                days.dateQuestion(),
                days.yearQuestion(),
                periods.start(),
                null,
                entries,
                findings.problems(),
                findings.notices());
        return setup == null ? reading : reading.on(setup, earlierBlocks());
    }

    /** None if the first list lacks a column. */
    private List<Line> lines(List<Listing> listings) {
        Layout first = listings.get(0).layout();
        boolean paired = PairedLists.fit(listings);
        if (!paired && !first.missing().isEmpty()) {
            reportMissingColumns(first);
            return List.of();
        }
        List<Line> lines = new ArrayList<>();
        for (Listing listing : listings) {
            if (paired || (listing.isComplete() && listing.layout().kind() == first.kind())) {
                lines.addAll(Lines.of(listing, file.countsFrom1904(), findings));
                Refusal.unless(lines.size() <= Limits.BLOCKS, "import.file.tooManyRows", Limits.BLOCKS);
            } else {
                listing.rows()
                        .forEach(row -> findings.problem(
                                row.number(), "otherTable", listing.layout().headerRow()));
            }
        }
        return paired ? PairedLists.join(lines) : lines;
    }

    private void reportMissingColumns(Layout layout) {
        List<String> headers = layout.headers().stream()
                .filter(header -> !header.isEmpty())
                .limit(HEADERS_QUOTED)
                .map(Findings::quote)
                .toList();
        List<Message> missing = layout.missing().stream().map(Field::label).toList();
        findings.fileProblem(
                layout.headers().isEmpty() ? "noBlocks" : headers.isEmpty() ? "noHeader" : "noColumn",
                missing,
                headers);
    }

    private List<Stay> stays(FileDays days, ParticularsReader particulars, ListKind kind) {
        if (days.lines().isEmpty()) {
            return List.of();
        }
        NameReader names = new NameReader(days.lines(), earlierBlocks(), findings);
        DayReader reader = new DayReader(days, findings);
        List<Stay> stays = kind == ListKind.ACTIVITIES
                ? new ActivityReader(names, reader, particulars, choices.leastGap(), findings).read(days.lines())
                : new StayReader(names, reader, cells, particulars, findings).read(days.lines());
        return days.dated() ? Periods.withoutStrays(stays, findings) : stays;
    }

    private List<Block> earlierBlocks() {
        return choices.earlier() == null ? List.of() : choices.earlier().blocks();
    }

    /** Period 1 is the chosen start, or else the earliest date. */
    private Periods calendar(List<Line> lines, List<Stay> stays) {
        if (choices.days().start() != null) {
            return Periods.from(choices.days().start());
        }
        IntStream stated = lines.stream()
                .filter(line -> !line.text(Field.START).isEmpty())
                .map(line -> DayParser.parse(line.text(Field.START), file.countsFrom1904()))
                .flatMapToInt(day -> day instanceof Dated start
                        ? IntStream.of((int) start.date().toEpochDay())
                        : IntStream.empty());
        return IntStream.concat(stated, Periods.days(stays)).min().stream()
                .mapToObj(day -> Periods.from(LocalDate.ofEpochDay(day)))
                .findFirst()
                .orElse(Periods.ofPeriods(null));
    }
}
