package blockyard.cli;

import blockyard.exchange.schedule.Choices;
import blockyard.exchange.schedule.DateOrder;
import blockyard.exchange.schedule.DateQuestion;
import blockyard.exchange.schedule.Field;
import blockyard.exchange.schedule.Layout;
import blockyard.exchange.schedule.ListKind;
import blockyard.exchange.schedule.Reading;
import blockyard.exchange.schedule.Unit;
import blockyard.exchange.schedule.YearQuestion;
import blockyard.exchange.sheet.DecodedText;
import blockyard.yard.Message;
import blockyard.yard.Refusal;
import blockyard.yard.Yard;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read a schedule. Each has its counterpart in the preview. */
final class ReadingOptions {
    @Option(names = "--sheet", description = "The sheet, by name or number (default: the first with a schedule).")
    private @Nullable String sheet;

    @Option(names = "--header-row", paramLabel = "ROW", description = "The row of the headers, or 0 if there is none.")
    private @Nullable Integer headerRow;

    @Option(
            names = "--column",
            paramLabel = "FIELD=COLUMN",
            completionCandidates = FieldKeys.class,
            description = "The column, by header, letter or number, of one of: ${COMPLETION-CANDIDATES}."
                    + " Nothing after the = means that there is none.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(names = "--day-first", description = "Read 03/04/2026 as 3 April.")
    private boolean dayFirst;

    @Option(names = "--month-first", description = "Read 03/04/2026 as March 4.")
    private boolean monthFirst;

    @Option(names = "--year-first", description = "Read 26.03.04 as 4 March 2026.")
    private boolean yearFirst;

    @Option(names = "--year", description = "The year of the earliest date, where dates have none.")
    private @Nullable Integer year;

    @Option(names = "--day-numbers", description = "Read 327 as day 327, not as 27 March.")
    private boolean dayNumbers;

    @Option(names = "--encoding", description = "Of a text file, such as UTF-8, CP949 or windows-1252.")
    private @Nullable String encoding;

    @Option(names = "--lots-as-cells", description = "Take the lot column as cells; numbers count row by row from A1.")
    private boolean lotsAsCells;

    @Option(
            names = "--list",
            paramLabel = "stays|activities",
            description = "What a row is (default: told from the file).")
    private @Nullable ListKind kind;

    @Option(
            names = "--least-gap",
            paramLabel = "DAYS",
            description = "The shortest wait between two activities that is a stay (default: " + Choices.Rows.USUAL_GAP
                    + ").")
    private @Nullable Integer leastGap;

    @Option(names = "--only-yard", paramLabel = "NAME", description = "Read only the rows of this yard.")
    private @Nullable String onlyYard;

    @Option(
            names = "--length-unit",
            paramLabel = "m|cm|mm|ft",
            description = "Of lengths and widths (default: told from the file).")
    private @Nullable Unit lengthUnit;

    @Option(names = "--weight-unit", paramLabel = "t|kg", description = "Of weights (default: told from the file).")
    private @Nullable Unit weightUnit;

    static final class FieldKeys implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return keys().iterator();
        }
    }

    boolean lotsAsCells() {
        return lotsAsCells;
    }

    boolean picksYard() {
        return onlyYard != null;
    }

    Choices choices(Yard yard, @Nullable LocalDate start) {
        Map<Field, String> fields = new EnumMap<>(Field.class);
        columns.forEach((key, column) -> fields.put(
                Field.withKey(key).orElseThrow(() -> new Refusal("import.flag.field", key, keys())), column));
        return new Choices(
                        new Choices.Columns(
                                encoding == null ? null : DecodedText.encodingNamed(encoding),
                                sheet,
                                headerRow,
                                fields),
                        new Choices.Days(order(), start, year, dayNumbers),
                        new Choices.Rows(kind, leastGap, onlyYard, lotsAsCells ? yard.columns() : 0))
                .with(new Choices.Measures(lengthUnit, weightUnit, yard.cellSize()));
    }

    /** The flag that would get past the problems of a reading. */
    static Message advice(Reading reading) {
        DateQuestion order = reading.dateQuestion();
        if (order != null && order.answer() == null) {
            return Message.of(
                    "import.flag.order", flags(List.copyOf(order.meanings().keySet())));
        }
        YearQuestion year = reading.yearQuestion();
        if (year != null && year.answer() == null) {
            return Message.of(year.mayBeNumbers() ? "import.flag.yearOrNumbers" : "import.flag.year");
        }
        if (reading.usable()) {
            return Message.of("import.flag.skip", reading.badRows());
        }
        Layout layout = reading.source().layout();
        if (!layout.missing().isEmpty()) {
            return Message.of("import.flag.columns");
        }
        return Message.of(
                layout.kind() == ListKind.ACTIVITIES && reading.badRows() == 0
                        ? "import.flag.gap"
                        : "import.flag.nothing");
    }

    private @Nullable DateOrder order() {
        Refusal.unless(
                !(dayFirst && monthFirst) && !(yearFirst && (dayFirst || monthFirst)),
                "import.flag.order",
                flags(List.of(DateOrder.values())));
        return dayFirst
                ? DateOrder.DAY_FIRST
                : monthFirst ? DateOrder.MONTH_FIRST : yearFirst ? DateOrder.YEAR_FIRST : null;
    }

    private static List<String> flags(List<DateOrder> orders) {
        return orders.stream().map(order -> "--" + order.key()).toList();
    }

    private static List<String> keys() {
        return Stream.of(Field.values()).map(Field::key).toList();
    }
}
