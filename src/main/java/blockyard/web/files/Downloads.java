package blockyard.web.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import blockyard.exchange.PlanJson;
import blockyard.exchange.ScenarioJson;
import blockyard.exchange.export.ReportText;
import blockyard.exchange.export.Tables;
import blockyard.exchange.export.Workbooks;
import blockyard.exchange.sheet.CsvTable;
import blockyard.record.Timeline;
import blockyard.record.saved.Role;
import blockyard.service.Runs;
import blockyard.service.daily.Reports;
import blockyard.web.Download;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.web.report.ReportWording;
import blockyard.yard.Message;
import blockyard.yard.Scenario;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;

/** The schedule as it stands, the plan of any run, the blank template and an example, each as a file. */
public final class Downloads implements Resource {

    private final Runs runs;

    private final Reports reports;

    public Downloads(Runs runs, Reports reports) {
        this.reports = reports;
        this.runs = runs;
    }

    @Override
    public void register(Routes routes) {
        routes.open().get("/template.xlsx", Downloads::template).get("/example.csv", Downloads::example);
        routes.pages(Role.VIEW)
                .get("/schedule.xlsx", Downloads::scheduleWorkbook)
                .get("/schedule.csv", Downloads::scheduleCsv)
                .get("/scenario.json", visit -> scenarioJson(visit, visit.scenario()))
                .get("/runs/{run}/plan.xlsx", this::planWorkbook)
                .get("/runs/{run}/moves.csv", this::movesCsv)
                .get("/runs/{run}/plan.json", this::planJson)
                .get(
                        "/runs/{run}/scenario.json",
                        visit -> scenarioJson(visit, timeline(visit).scenario()));
    }

    private static void template(Visit visit) {
        Download.XLSX.send(visit, visit.say(Message.of("export.name.template")), Workbooks.template(visit.language()));
    }

    private static void example(Visit visit) {
        String file = visit.language().equals(Locale.KOREAN) ? "second-yard-ko.csv" : "paint-shop-yard.csv";
        try (InputStream csv = Objects.requireNonNull(Downloads.class.getResourceAsStream("/examples/" + file), file)) {
            Download.CSV.send(visit, visit.say(Message.of("export.name.example")), csv.readAllBytes());
        } catch (IOException brokenJar) {
            throw new UncheckedIOException(brokenJar);
        }
    }

    private static void scheduleWorkbook(Visit visit) {
        Download.XLSX.send(
                visit, Download.nameFor(visit, "schedule"), Workbooks.schedule(visit.scenario(), visit.language()));
    }

    private static void scheduleCsv(Visit visit) {
        byte[] csv = CsvTable.forExcel(Tables.schedule(visit.scenario(), visit.language()));
        Download.CSV.send(visit, Download.nameFor(visit, "schedule"), csv);
    }

    private static void scenarioJson(Visit visit, Scenario scenario) {
        Download.JSON.send(
                visit,
                Download.nameFor(visit, "scenario"),
                ScenarioJson.write(scenario).getBytes(UTF_8));
    }

    /** The report is about the plan that the yard follows, so only that plan's workbook has it. */
    private void planWorkbook(Visit visit) {
        Timeline run = timeline(visit);
        ReportText report = Objects.equals(visit.stored().workingRun(), visit.id("run"))
                ? reports.usual(visit.stored())
                        .map(usual -> ReportWording.of(usual, visit.language()))
                        .orElse(null)
                : null;
        Download.XLSX.send(
                visit,
                Download.nameFor(visit, "plan"),
                Workbooks.plan(run.scenario(), run.plan(), report, visit.language()));
    }

    private void movesCsv(Visit visit) {
        Timeline run = timeline(visit);
        byte[] csv = CsvTable.forExcel(Tables.moves(run.scenario(), run.plan(), visit.language()));
        Download.CSV.send(visit, Download.nameFor(visit, "moves"), csv);
    }

    private void planJson(Visit visit) {
        Download.JSON.send(
                visit,
                Download.nameFor(visit, "plan"),
                PlanJson.write(timeline(visit).plan()).getBytes(UTF_8));
    }

    private Timeline timeline(Visit visit) {
        return runs.timeline(runs.get(visit.stored().id(), visit.id("run")));
    }
}
