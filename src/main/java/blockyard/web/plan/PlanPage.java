package blockyard.web.plan;

import blockyard.record.Timeline;
import blockyard.record.saved.Role;
import blockyard.record.saved.Run;
import blockyard.record.saved.Run.Purpose;
import blockyard.record.saved.Status;
import blockyard.record.saved.StoredScenario;
import blockyard.scheduling.catalog.Planners;
import blockyard.service.Runs;
import blockyard.service.Scenarios;
import blockyard.web.Days;
import blockyard.web.Query;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.web.fleet.FleetHours;
import blockyard.web.map.YardMap;
import blockyard.yard.Block;
import blockyard.yard.BlockNames;
import blockyard.yard.Misfit;
import blockyard.yard.Scenario;
import blockyard.yard.Site;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import io.javalin.http.HttpStatus;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A plan, day by day: the working plan on the scenario's own page, and any other under its run. */
public final class PlanPage implements Resource {
    private static final int RUNS_LISTED = 20;

    private final Scenarios scenarios;
    private final Runs runs;
    private final DayPanels panels;

    public PlanPage(Scenarios scenarios, Runs runs, DayPanels panels) {
        this.panels = panels;
        this.scenarios = scenarios;
        this.runs = runs;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.VIEW)
                .get("", this::open)
                .get("/runs/{run}", this::showRun)
                .get("/working-plan", this::watch);
    }

    /** The crew's link opens on the day's work. Their addresses of a day, a yard or a block still show the plan. */
    private void open(Visit visit) {
        if (visit.link().role() == Role.CREW
                && Stream.of("day", "yard", "block").noneMatch(visit.form()::has)) {
            visit.redirect(
                    Query.on(visit.base() + "/today").with("lang", visit.form().text("lang")));
        } else {
            showWorkingPlan(visit);
        }
    }

    void showWorkingPlan(Visit visit) {
        Optional<Run> working = runs.working(visit.stored());
        Supplier<Optional<Run>> next = () -> runs.latest(visit.stored().id(), 1, Purpose.PLAN).stream()
                .filter(run -> run.id() > working.map(Run::id).orElse(0L))
                .findFirst();
        show(visit, visit.base(), working, next);
    }

    private void showRun(Visit visit) {
        Optional<Run> run = Optional.of(runs.get(visit.stored().id(), visit.id("run")));
        show(visit, visit.base() + "/runs/" + visit.id("run"), run.filter(PlanPage::done), () -> run);
    }

    /** Polled while the yard is run from the plan, so that an open page follows when another plan takes its place. */
    private void watch(Visit visit) {
        if (visit.form().text("shown").equals(String.valueOf(visit.stored().workingRun()))) {
            visit.http().status(HttpStatus.NO_CONTENT);
        } else {
            visit.reloadPage();
        }
    }

    /** Shows a plan, if there is one, under the progress or failure of another run, if there is one. */
    private void show(Visit visit, String path, Optional<Run> shown, Supplier<Optional<Run>> next) {
        Map<String, Object> model = new HashMap<>();
        shown.ifPresent(run -> model.putAll(panels.model(visit, path, run)));
        if (shown.isPresent() && visit.replaces("day")) {
            visit.render("plan/day :: day", model);
            return;
        }
        StoredScenario stored = visit.stored();
        shown.ifPresent(run -> {
            Timeline timeline = runs.timeline(run);
            Days days = new Days(timeline.scenario(), visit.language());
            model.put("run", run);
            model.put("outdated", runs.outdated(stored, run));
            model.put("verdict", new Verdict(run, timeline));
            model.put("chart", new LoadChart(timeline, days));
            Optional.ofNullable(FleetHours.of(timeline, days)).ifPresent(hours -> model.put("fleetHours", hours));
        });
        if (shown.isEmpty()) {
            model.put("start", startingYard(visit));
            model.put("here", Query.on(path));
        }
        next.get().filter(run -> !done(run)).ifPresent(run -> {
            model.put("next", run);
            runs.job(run).ifPresent(job -> model.put("job", job));
        });
        List<Run> all = runs.latest(stored.id(), RUNS_LISTED, Purpose.PLAN, Purpose.COMPARISON);
        model.put("runs", all);
        model.put("misfits", Misfit.in(stored.scenario()));
        model.put("planners", Planners.names());
        model.put("underWay", scenarios.underWay(stored.id()));
        panels.inTrouble(stored.id()).ifPresent(logbook -> model.put("troubled", logbook));
        visit.render("plan/page", model);
    }

    private static YardMap startingYard(Visit visit) {
        Scenario scenario = visit.scenario();
        Map<String, Block> blocks = scenario.blocksById();
        Site site = scenario.site();
        Yard yard = site.find(visit.form().exact("yard")).orElse(site.yards().get(0));
        return new YardMap(
                        scenario.yardIn(yard, 1),
                        visit.days(),
                        1,
                        YardState.atStart(scenario).places(),
                        id -> Optional.ofNullable(blocks.get(id)))
                .on(site)
                .naming(new BlockNames(scenario));
    }

    private static boolean done(Run run) {
        return run.status() == Status.DONE;
    }
}
