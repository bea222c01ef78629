package blockyard.cli;

import blockyard.exchange.ScenarioJson;
import blockyard.exchange.schedule.Finding;
import blockyard.exchange.schedule.FindingGroup;
import blockyard.exchange.schedule.Reading;
import blockyard.exchange.schedule.ScheduleFile;
import blockyard.exchange.site.SiteSetup;
import blockyard.yard.Limits;
import blockyard.yard.Message;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Size;
import blockyard.yard.Yard;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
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
            description =
                    "A schedule as .xlsx, .xls, .ods, CSV or TSV, which needs --yard or --site, or a scenario as JSON.")
    private Path file;

    @Mixin
    private YardOptions yardOptions;

    @Mixin
    private SiteOptions siteOptions;

    @Option(names = "--name", description = "The scenario's name.")
    private @Nullable String name;

    @Mixin
    private ReadingOptions readingOptions;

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
        Scenario dated = scenario.withStart(start == null ? scenario.start() : start);
        SiteSetup site = siteOptions.setup();
        return withYardFlags(
                site == null
                        ? dated
                        : site.scenario(dated.start(), dated.blocks()).withName(dated.name()));
    }

    private Scenario withYardFlags(Scenario scenario) {
        if (!yardOptions.anyGiven() && siteOptions.cellSize() == null) {
            return scenario;
        }
        Refusal.unless(!scenario.site().severalYards(), "import.flag.severalYards");
        return scenario.withYard(flagged(scenario.yard()));
    }

    private Yard flagged(Yard yard) {
        Size cell = siteOptions.cellSize();
        return yardOptions.appliedTo(
                cell == null ? yard : yard.edit().cellSize(cell).build());
    }

    private Scenario fromSchedule(byte[] bytes) {
        Refusal.unless(yardOptions.sizeGiven() || !readingOptions.lotsAsCells(), "import.flag.yardForLots");
        Yard yard = flagged(Yard.of(1, 1, Side.S));
        Reading reading =
                ScheduleFile.read(bytes, readingOptions.choices(yard, start).onSite(siteOptions.setup()));
        requireUsable(reading);
        if (reading.setup() == null && !yardOptions.sizeGiven()) {
            Yard suggested = reading.suggestedYard(yard.cellSize());
            throw new Refusal("import.flag.yard", suggested.rows() + "x" + suggested.columns());
        }
        Reading placed = reading.setup() == null ? reading.withoutBadRows().in(yard) : reading.withoutBadRows();
        Scenario scenario = reading.setup() == null ? placed.scenario() : withYardFlags(placed.scenario());
        placed.noticeGroups().forEach(this::print);
        if (reading.source().yards().size() > 1
                && !readingOptions.picksYard()
                && !scenario.site().severalYards()) {
            print(List.of(Message.of("import.flag.onlyYard")));
        }
        if (reading.badRows() > 0) {
            print(messages(reading.problems()));
            print(List.of(Message.of("import.flag.leftOut", reading.badRows())));
        }
        return scenario;
    }

    private void requireUsable(Reading reading) {
        if (!reading.problems().isEmpty() && !(skipBadRows && reading.usable())) {
            // What was noticed about the file as a whole may well be why its rows fail.
            print(messages(reading.notices().stream()
                    .filter(notice -> notice.row() == 0)
                    .toList()));
            print(messages(reading.problems()));
            throw new Refusal(ReadingOptions.advice(reading));
        }
    }

    private static List<Message> messages(List<Finding> findings) {
        return findings.stream().map(Finding::message).toList();
    }

    /** A kind of notice that is too frequent to list is counted, so that it does not bury the others. */
    private void print(FindingGroup group) {
        if (group.findings().size() > MOST_LINES) {
            print(List.of(Message.of(
                    "import.flag.kind",
                    group.rows(),
                    group.title(),
                    group.first().message())));
        } else {
            print(messages(group.findings()));
        }
    }

    private void print(List<Message> messages) {
        PrintWriter err = command.commandLine().getErr();
        messages.stream().limit(MOST_LINES).forEach(err::println);
        if (messages.size() > MOST_LINES) {
            err.println(Message.of("import.flag.more", messages.size() - MOST_LINES));
        }
    }
}
