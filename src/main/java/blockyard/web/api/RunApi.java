package blockyard.web.api;

import blockyard.exchange.Json;
import blockyard.exchange.JsonValue;
import blockyard.exchange.PlanJson;
import blockyard.record.saved.Role;
import blockyard.record.saved.Run;
import blockyard.record.saved.Status;
import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.catalog.Planners;
import blockyard.service.Job;
import blockyard.service.Runs;
import blockyard.service.slips.MovingDates;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import com.fasterxml.jackson.databind.util.RawValue;
import io.javalin.http.HttpStatus;
import java.util.LinkedHashMap;
import java.util.Map;

/** Runs: start one, poll it, stop it, or make its plan the working plan. */
public final class RunApi implements Resource {
    private static final int RUNS_LISTED = 100;

    private final Runs runs;
    private final MovingDates dates;

    public RunApi(Runs runs, MovingDates dates) {
        this.dates = dates;
        this.runs = runs;
    }

    @Override
    public void register(Routes routes) {
        routes.api(Role.VIEW).get("/runs", this::list).get("/runs/{run}", this::get);
        routes.api(Role.EDIT)
                .post("/runs", this::start)
                .post("/runs/{run}/stop", this::stop)
                .post("/runs/{run}/choose", this::choose);
    }

    private void start(Visit visit) {
        JsonValue body = Json.readOrEmpty(visit.http().bodyAsBytes());
        Planner planner =
                Planners.named(body.find("planner").map(JsonValue::text).orElse(Planners.BEST));
        Budget budget =
                body.find("seconds").map(JsonValue::number).map(Runs::budget).orElse(Budget.of(Budget.USUAL_TIME));
        PlanRequest request = PlanRequest.within(budget)
                .seeded(body.find("seed").map(JsonValue::longInteger).orElse(1L))
                .aimingAt(
                        body.find("slack").map(JsonValue::flag).orElse(false)
                                ? PlanRequest.Aim.SLACK
                                : PlanRequest.Aim.SHORT_TRAVEL);
        if (body.find("slips").map(JsonValue::flag).orElse(false)) {
            request = request.forMovingDates(dates.model(visit.stored()));
        }
        Run run = runs.start(visit.stored(), visit.scenario(), Run.Purpose.PLAN, planner, request);
        visit.http().status(HttpStatus.ACCEPTED).json(Map.of("id", run.id()));
    }

    private void list(Visit visit) {
        visit.http()
                .json(Map.of(
                        "runs",
                        runs.latest(visit.stored().id(), RUNS_LISTED, Run.Purpose.values()).stream()
                                .map(run -> describe(visit, run))
                                .toList()));
    }

    private void get(Visit visit) {
        Run run = run(visit);
        Map<String, Object> json = describe(visit, run);
        if (run.status() == Status.DONE) {
            json.put("outdated", runs.outdated(visit.stored(), run));
            json.put("plan", new RawValue(PlanJson.write(runs.timeline(run).plan())));
        }
        visit.http().json(json);
    }

    private void stop(Visit visit) {
        runs.stop(run(visit));
        visit.http().status(HttpStatus.ACCEPTED).json(describe(visit, run(visit)));
    }

    private void choose(Visit visit) {
        runs.choose(run(visit));
        visit.http().status(HttpStatus.NO_CONTENT);
    }

    private Map<String, Object> describe(Visit visit, Run run) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("id", run.id());
        json.put("status", run.status().key());
        json.put("planner", run.request().planner());
        json.put("version", run.request().version());
        json.put("working", Long.valueOf(run.id()).equals(visit.stored().workingRun()));
        if (run.status() == Status.RUNNING) {
            runs.job(run).ifPresent(job -> json.put("percent", job.percent()));
            runs.job(run).map(Job::best).ifPresent(best -> json.put("score", new RawValue(PlanJson.write(best))));
        }
        if (run.result() != null) {
            json.put("score", new RawValue(PlanJson.write(run.result().score())));
        }
        if (run.failure() != null) {
            json.put("reason", visit.say(run.failure()));
        }
        return json;
    }

    private Run run(Visit visit) {
        return runs.get(visit.stored().id(), visit.id("run"));
    }
}
