package blockyard.web.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import blockyard.exchange.PlanJson;
import blockyard.exchange.ScenarioJson;
import blockyard.exchange.export.Tables;
import blockyard.exchange.export.Workbooks;
import blockyard.exchange.sheet.CsvTable;
import blockyard.record.Timeline;
import blockyard.record.saved.Role;
import blockyard.service.Runs;
import blockyard.web.Download;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.yard.Message;
import blockyard.yard.Scenario;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;

/** The schedule as it stands, the plan of any run, the blank template and an example, each as a file. */
public final class Downloads implements Resource {
    /** Three bytes for each Korean letter, within the 255 that file systems allow. */
    private static final int LONGEST_TITLE = 60;

    private final Runs runs;

    public Downloads(Runs runs) {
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
        Download.XLSX.send(visit, name(visit, "schedule"), Workbooks.schedule(visit.scenario(), visit.language()));
    }

    private static void scheduleCsv(Visit visit) {
        byte[] csv = CsvTable.forExcel(Tables.schedule(visit.scenario(), visit.language()));
        Download.CSV.send(visit, name(visit, "schedule"), csv);
    }

    private static void scenarioJson(Visit visit, Scenario scenario) {
        Download.JSON.send(
                visit, name(visit, "scenario"), ScenarioJson.write(scenario).getBytes(UTF_8));
    }

    private void planWorkbook(Visit visit) {
        Timeline run = timeline(visit);
        Download.XLSX.send(visit, name(visit, "plan"), Workbooks.plan(run.scenario(), run.plan(), visit.language()));
    }

    private void movesCsv(Visit visit) {
        Timeline run = timeline(visit);
        byte[] csv = CsvTable.forExcel(Tables.moves(run.scenario(), run.plan().moves(), visit.language()));
        Download.CSV.send(visit, name(visit, "moves"), csv);
    }

    private void planJson(Visit visit) {
        Download.JSON.send(
                visit,
                name(visit, "plan"),
                PlanJson.write(timeline(visit).plan()).getBytes(UTF_8));
    }

    private Timeline timeline(Visit visit) {
        return runs.timeline(runs.get(visit.stored().id(), visit.id("run")));
    }

    private static String name(Visit visit, String content) {
        String title = visit.title();
        return visit.say(
                Message.of("export.name." + content, title.substring(0, Math.min(title.length(), LONGEST_TITLE))));
    }
}
