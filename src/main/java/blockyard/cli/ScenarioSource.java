package blockyard.cli;

import blockyard.exchange.ScenarioJson;
import blockyard.exchange.schedule.Choices;
import blockyard.exchange.schedule.DateOrder;
import blockyard.exchange.schedule.DateQuestion;
import blockyard.exchange.schedule.Field;
import blockyard.exchange.schedule.Finding;
import blockyard.exchange.schedule.Reading;
import blockyard.exchange.schedule.ScheduleFile;
import blockyard.exchange.sheet.DecodedText;
import blockyard.yard.Limits;
import blockyard.yard.Message;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The FILE of a command, with the flags that say how to read it. Notices go to standard error. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ScenarioSource {
    private static final int MOST_LINES = 1_000;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A schedule as .xlsx, .xls, CSV or TSV, which needs --yard, or a scenario as JSON.")
    private Path file;

    @Mixin
    private YardOptions yardOptions;

    @Option(names = "--name", description = "The scenario's name.")
    private @Nullable String name;

    @Option(names = "--sheet", description = "The sheet, by name or number (default: the first with a schedule).")
    private @Nullable String sheet;

    @Option(names = "--header-row", paramLabel = "ROW", description = "The row of the headers, or 0 if there is none.")
    private @Nullable Integer headerRow;

    @Option(
            names = "--column",
            paramLabel = "FIELD=COLUMN",
            description =
                    "The column, by header, letter or number, of block, ship, arrival, departure, stay, cell, lot,"
                            + " pin or note. Nothing after the = means that there is none.")
    private Map<Field, String> columns = new EnumMap<>(Field.class);

    @Option(names = "--day-first", description = "Read 03/04/2026 as 3 April.")
    private boolean dayFirst;

    @Option(names = "--month-first", description = "Read 03/04/2026 as March 4.")
    private boolean monthFirst;

    @Option(names = "--year-first", description = "Read 26.03.04 as 4 March 2026.")
    private boolean yearFirst;

    @Option(names = "--encoding", description = "Of a text file, such as UTF-8, CP949 or windows-1252.")
    private @Nullable String encoding;

    @Option(names = "--lots-as-cells", description = "Take the lot column as cells; numbers count row by row from A1.")
    private boolean lotsAsCells;

    @Option(
            names = "--start",
            paramLabel = "YYYY-MM-DD",
            description = "The date of period 1 (default: the earliest date).")
    private @Nullable LocalDate start;

    @Option(names = "--skip-bad-rows", description = "Leave out the rows that have problems, and name them.")
    private boolean skipBadRows;

    Scenario read() {
        byte[] bytes = InputFile.read(file, Limits.FILE_MEGABYTES);
        Scenario scenario = ScheduleFile.isJson(bytes) ? fromJson(bytes) : fromSchedule(bytes);
        return name == null ? scenario : scenario.withName(name);
    }

    private Scenario fromJson(byte[] bytes) {
        Scenario scenario = ScenarioJson.read(bytes);
        print(scenario.blocks().stream()
                .filter(block -> block.passesThrough() || block.openEnded())
                .map(block -> Message.of(
                        block.openEnded() ? "import.notice.openEnded" : "import.notice.passesThrough", block.id()))
                .toList());
        return scenario.withYard(yardOptions.appliedTo(scenario.yard()))
                .withStart(start == null ? scenario.start() : start);
    }

    private Scenario fromSchedule(byte[] bytes) {
        Refusal.unless(yardOptions.sizeGiven() || !lotsAsCells, "import.flag.yardForLots");
        Yard yard = yardOptions.appliedTo(Yard.of(1, 1, Side.S));
        Reading reading = ScheduleFile.read(bytes, choices(yard));
        List<Message> problems = messages(reading.problems());
        if (!problems.isEmpty() && !(skipBadRows && reading.usable())) {
            print(problems);
            throw new Refusal(advice(reading));
        }
        if (!yardOptions.sizeGiven()) {
            Yard suggested = reading.suggestedYard();
            throw new Refusal("import.flag.yard", suggested.rows() + "x" + suggested.columns());
        }
        Scenario scenario = reading.withoutBadRows().scenario(yard);
        print(messages(reading.notices()));
        if (!problems.isEmpty()) {
            print(problems);
            print(List.of(Message.of("import.flag.leftOut", reading.badRows())));
        }
        return scenario;
    }

    private Choices choices(Yard yard) {
        Refusal.unless(
                !(dayFirst && monthFirst) && !(yearFirst && (dayFirst || monthFirst)),
                "import.flag.order",
                flags(List.of(DateOrder.values())));
        DateOrder order = dayFirst
                ? DateOrder.DAY_FIRST
                : monthFirst ? DateOrder.MONTH_FIRST : yearFirst ? DateOrder.YEAR_FIRST : null;
        return new Choices(
                sheet,
                headerRow,
                columns,
                order,
                encoding == null ? null : DecodedText.encodingNamed(encoding),
                lotsAsCells ? yard.columns() : 0,
                start,
                null);
    }

    /** The flag that would get past the problems. */
    private static Message advice(Reading reading) {
        DateQuestion question = reading.dateQuestion();
        if (question != null && question.answer() == null) {
            return Message.of(
                    "import.flag.order", flags(List.copyOf(question.meanings().keySet())));
        }
        if (reading.usable()) {
            return Message.of("import.flag.skip", reading.badRows());
        }
        return Message.of(
                reading.source().layout().missing().isEmpty() ? "import.flag.nothing" : "import.flag.columns");
    }

    private static List<String> flags(List<DateOrder> orders) {
        return orders.stream().map(order -> "--" + order.key()).toList();
    }

    private static List<Message> messages(List<Finding> findings) {
        return findings.stream().map(Finding::message).toList();
    }

    private void print(List<Message> messages) {
        PrintWriter err = command.commandLine().getErr();
        messages.stream().limit(MOST_LINES).forEach(err::println);
        if (messages.size() > MOST_LINES) {
            err.println(Message.of("import.flag.more", messages.size() - MOST_LINES));
        }
    }
}
