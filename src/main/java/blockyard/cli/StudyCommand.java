package blockyard.cli;

import static java.util.Objects.requireNonNullElse;

import blockyard.exchange.ScenarioJson;
import blockyard.exchange.sheet.CsvTable;
import blockyard.scheduling.Progress;
import blockyard.study.FindingRows;
import blockyard.study.Study;
import blockyard.yard.Limits;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "study", description = "Runs one of the paper's experiments, or a what-if question, and prints CSV.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class StudyCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(
            index = "0",
            paramLabel = "STUDY",
            description = "layout, instability or comparator; or, on a scenario, yards, slips, without or turning.")
    private Study.Kind kind;

    @Parameters(index = "1", arity = "0..1", paramLabel = "SCENARIO", description = "For the studies on a scenario.")
    private @Nullable Path file;

    @Option(names = "--yard", description = "The yard of a site that yards and without ask about.")
    private String yard = "";

    @Option(names = "--planner", description = "paper, rolling or search (default: paper; on a scenario, search).")
    private @Nullable String planner;

    @Option(names = "--replications", description = "Tries of each case (default: as many as in the paper).")
    private @Nullable Integer replications;

    @Option(names = "--seed", description = "The seed of the first try; the others count up (default: 1).")
    private long seed = 1;

    @Option(names = "--seconds", description = "Caps the planner on each try (default: 1 to 10, by study).")
    private @Nullable Double seconds;

    @Override
    public void run() {
        Refusal.unless(yard.isEmpty() || kind.aboutOneYard(), "study.refused.takesNoYard", kind.key());
        Study study = new Study(design(), scenario(), yard);
        PrintWriter out = command.commandLine().getOut();
        command.commandLine().getErr().println("Making " + study.trials() + " tries.");
        out.print(CsvTable.text(List.of(FindingRows.header(study.onSite()))));
        study.run(Runtime.getRuntime().availableProcessors(), Progress.UNWATCHED, finding -> {
            out.print(CsvTable.text(FindingRows.of(finding)));
            out.flush();
        });
    }

    private Study.Design design() {
        Study.Design usual = kind.usual();
        return new Study.Design(
                kind,
                requireNonNullElse(planner, usual.planner()),
                requireNonNullElse(replications, usual.replications()),
                seed,
                requireNonNullElse(seconds, usual.seconds()));
    }

    private @Nullable Scenario scenario() {
        Refusal.unless(file != null || !kind.needsScenario(), "study.refused.needsScenario", kind.key());
        Refusal.unless(file == null || kind.needsScenario(), "study.refused.takesNoScenario", kind.key());
        return file == null ? null : ScenarioJson.read(InputFile.read(file, Limits.FILE_MEGABYTES));
    }
}
