package blockyard.exchange.schedule;

import blockyard.exchange.schedule.WrittenDay.Dated;
import blockyard.exchange.sheet.DecodedText;
import blockyard.exchange.sheet.Row;
import blockyard.exchange.sheet.Spreadsheet;
import blockyard.yard.Block;
import blockyard.yard.Limits;
import blockyard.yard.Message;
import blockyard.yard.Refusal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a schedule from .xlsx, .xls, CSV or TSV: sheet, header, lines, stays, ids, blocks, in that order. */
public final class ScheduleFile {
    /** What a missing column counts against a sheet. Having no rows counts 1. */
    private static final int ONE_COLUMN = 2;

    private final Spreadsheet file;
    private final Choices choices;
    private final Source source;
    private final Findings findings;

    private ScheduleFile(Spreadsheet file, Choices choices) {
        this.file = file;
        this.choices = choices;
        List<String> candidates = choices.sheet() != null ? List.of(named(choices.sheet())) : sheetsWithSchedules();
        String sheet = candidates.get(0);
        List<Row> rows = file.rows(sheet, Integer.MAX_VALUE);
        Layout headed = new Headers(rows).layout(choices);
        List<Row> body =
                rows.stream().filter(row -> row.number() > headed.headerRow()).toList();
        Layout layout = namesNoCells(headed, body) ? headed.without(Field.CELL) : headed;
        this.source = new Source(
                file.sheets(), sheet, file.text().map(DecodedText::encoding).orElse(null), layout, body);
        this.findings = new Findings(layout);
        if (!layout.equals(headed)) {
            findings.notice(0, "noCells", headed.nameOf(Field.CELL));
        }
        if (choices.headerRow() == null) {
            rows.stream()
                    .filter(row -> row.number() < layout.headerRow() && Line.looksLikeBlock(row, layout))
                    .forEach(row -> findings.problem(row.number(), Field.BLOCK, "aboveHeader", layout.headerRow()));
        }
        if (candidates.size() > 1) {
            findings.notice(0, "otherSheets", sheet, candidates.subList(1, candidates.size()));
        }
    }

    /**
     * Reads as much as can be read. What is wrong with rows or columns is in the result, for the user to put right.
     *
     * @throws Refusal if the file is no table, is damaged or past a limit, or lacks the chosen sheet, row or column
     */
    public static Reading read(byte[] file, Choices choices) {
        return new ScheduleFile(Spreadsheet.open(file, choices.encoding()), choices).read();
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

    private Reading read() {
        if (!hasColumns()) {
            return reading(null, null, List.of());
        }
        remarkOnGuesses();
        List<Line> lines = Line.allOf(source.rows(), source.layout(), file.countsFrom1904(), findings);
        Refusal.unless(lines.size() <= Limits.BLOCKS, "import.file.tooManyRows", Limits.BLOCKS);
        DateQuestion question = DateQuestion.of(lines, choices.dateOrder()).orElse(null);
        DateOrder order = question == null ? DateOrder.YEAR_FIRST : question.answer();
        if (order == null) {
            findings.fileProblem("dateOrder", Objects.requireNonNull(question).example(), question.row());
            return reading(question, null, List.of());
        }
        if (question != null && DateQuestion.halfConverted(lines)) {
            findings.notice(0, "halfConverted", question.example());
        }
        boolean dated = StayReader.dated(lines);
        List<Stay> stays = new StayReader(findings, dated, order, new CellNames(choices.lotsPerRow())).read(lines);
        if (dated) {
            stays = Periods.withoutStrays(stays, findings);
        }
        Periods periods = dated ? calendar(lines, stays) : Periods.ofPeriods(choices.start());
        List<Block> earlier =
                choices.earlier() == null ? List.of() : choices.earlier().blocks();
        Map<Integer, String> ids = Naming.ids(stays, earlier, periods, findings);
        List<Entry> entries = Entries.of(stays, ids, periods, findings);
        if (entries.isEmpty() && findings.problemCount() == 0) {
            findings.fileProblem("noBlocks");
        }
        if (choices.earlier() != null && choices.start() == null && periods.start() != null) {
            findings.fileProblem("datesForPeriods");
        }
        return reading(question, periods.start(), entries);
    }

    private Reading reading(@Nullable DateQuestion question, @Nullable LocalDate start, List<Entry> entries) {
        return new Reading(source, question, start, List.copyOf(entries), findings.problems(), findings.notices());
    }

    private String named(String sheet) {
        List<String> sheets = file.sheets();
        if (sheets.contains(sheet)) {
            return sheet;
        }
        int number = sheet.matches("\\d{1,3}") ? Integer.parseInt(sheet) : 0;
        Refusal.unless(
                number >= 1 && number <= sheets.size(), "import.file.noSuchSheet", Findings.quote(sheet), sheets);
        return sheets.get(number - 1);
    }

    /** The first sheet that lacks least of a schedule, then any others that lack at most one column. */
    private List<String> sheetsWithSchedules() {
        if (file.sheets().size() == 1) {
            return file.sheets();
        }
        List<Integer> lacks = file.sheets().stream().map(this::lack).toList();
        int least = lacks.stream().min(Integer::compare).orElseThrow();
        int first = lacks.indexOf(least);
        IntStream others = IntStream.range(0, lacks.size())
                .filter(index -> index != first && (lacks.get(index) == 0 || lacks.get(index) == ONE_COLUMN));
        return IntStream.concat(IntStream.of(first), others)
                .mapToObj(file.sheets()::get)
                .toList();
    }

    private int lack(String sheet) {
        List<Row> rows = file.rows(sheet, Headers.SEARCHED_ROWS + 1);
        Layout layout = new Headers(rows).detect();
        boolean bare = rows.stream().noneMatch(row -> row.number() > layout.headerRow());
        return ONE_COLUMN * layout.missing().size() + (bare ? 1 : 0);
    }

    /** A column headed "Location" may as well name shops or yards. */
    private boolean namesNoCells(Layout layout, List<Row> rows) {
        Integer column = layout.columns().get(Field.CELL);
        if (column == null || choices.columns().containsKey(Field.CELL)) {
            return false;
        }
        CellNames names = new CellNames(choices.lotsPerRow());
        List<String> texts = rows.stream()
                .map(row -> row.cell(column))
                .filter(text -> !names.meansNone(text))
                .toList();
        return !texts.isEmpty()
                && texts.stream().allMatch(text -> names.cell(text).isEmpty());
    }

    private boolean hasColumns() {
        Layout layout = source.layout();
        List<String> headers = layout.headers().stream()
                .filter(header -> !header.isEmpty())
                .limit(12)
                .map(Findings::quote)
                .toList();
        if (layout.headers().isEmpty()) {
            findings.fileProblem("noBlocks");
        } else if (!layout.missing().isEmpty()) {
            List<Message> missing = layout.missing().stream().map(Field::label).toList();
            findings.fileProblem(headers.isEmpty() ? "noHeader" : "noColumn", missing, headers);
        }
        return layout.missing().isEmpty();
    }

    private void remarkOnGuesses() {
        Layout layout = source.layout();
        for (int column = 0; column < layout.headers().size(); column++) {
            Field field = Vocabulary.meaningOf(layout.headers().get(column))
                    .map(Vocabulary.Meaning::field)
                    .orElse(Field.NOTE);
            if ((field == Field.ARRIVAL || field == Field.DEPARTURE)
                    && layout.has(field)
                    && !layout.columns().containsValue(column)
                    && !choices.columns().containsKey(field)) {
                findings.notice(0, "rivalColumn", field.label(), layout.nameOf(field), layout.nameOf(column));
            }
        }
        file.text()
                .filter(DecodedText::guessed)
                .ifPresent(text -> source.rows().stream()
                        .flatMap(row ->
                                layout.columns().values().stream().sorted().map(row::cell))
                        .filter(cell -> cell.chars().anyMatch(letter -> letter > 127))
                        .findFirst()
                        .ifPresent(cell -> findings.notice(
                                0, "encoding", DecodedText.nameOf(text.encoding()), Findings.quote(cell))));
    }

    /** Period 1 is the chosen start, or else the earliest date. */
    private Periods calendar(List<Line> lines, List<Stay> stays) {
        if (choices.start() != null) {
            return Periods.from(choices.start());
        }
        IntStream stated = lines.stream()
                .filter(line -> !line.text(Field.START).isEmpty())
                .map(line -> WrittenDay.of(line.text(Field.START), file.countsFrom1904()))
                .flatMapToInt(day -> day instanceof Dated start
                        ? IntStream.of((int) start.date().toEpochDay())
                        : IntStream.empty());
        return IntStream.concat(stated, Periods.days(stays)).min().stream()
                .mapToObj(day -> Periods.from(LocalDate.ofEpochDay(day)))
                .findFirst()
                .orElse(Periods.ofPeriods(null));
    }
}
