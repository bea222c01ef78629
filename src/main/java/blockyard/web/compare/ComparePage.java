package blockyard.web.compare;

import blockyard.record.Timeline;
import blockyard.record.saved.Role;
import blockyard.record.saved.Run;
import blockyard.record.saved.Run.Purpose;
import blockyard.record.saved.Status;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.catalog.Planners;
import blockyard.scheduling.fleet.RosteringPlanner;
import blockyard.scheduling.rolling.RollingPlanner;
import blockyard.service.Job;
import blockyard.service.Runs;
import blockyard.service.Scenarios;
import blockyard.web.Days;
import blockyard.web.Form;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.yard.Misfit;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs every planner on a scenario and shows their plans together. */
public final class ComparePage implements Resource {
    private static final int PLANNERS = 3;

    /** How far a run is that has not ended. */
    public record Meter(Run run, int percent) {}

    private final Scenarios scenarios;
    private final Runs runs;

    public ComparePage(Scenarios scenarios, Runs runs) {
        this.scenarios = scenarios;
        this.runs = runs;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.VIEW).get("/compare", this::show).get("/compare/progress", this::progress);
        routes.pages(Role.EDIT).post("/compare", this::start, this::show).post("/compare/stop", this::stop);
    }

    private void show(Visit visit) {
        List<Run> latest = latest(visit);
        List<Contender> finished = latest.stream()
                .filter(run -> run.status() == Status.DONE)
                .map(run -> contender(visit, run))
                .toList();
        Map<String, Object> model = new HashMap<>();
        if (!finished.isEmpty()) {
            model.put("comparison", new Comparison(path(visit), visit.form(), finished));
            if (visit.replaces("yards")) {
                visit.render("compare/yards :: yards", model);
                return;
            }
        }
        model.put("runs", latest);
        model.put("misfits", Misfit.in(visit.scenario()));
        model.put("meters", meters(latest));
        model.put("outdated", !latest.isEmpty() && runs.outdated(visit.stored(), latest.get(0)));
        model.put("underWay", scenarios.underWay(visit.stored().id()));
        visit.render("compare/page", model);
    }

    /** The page is loaded again as each planner ends, so that its plan shows at once. */
    private void progress(Visit visit) {
        List<Meter> meters = meters(latest(visit));
        if (meters.isEmpty()
                || meters.size() != visit.form().optionalInteger("active").orElse(0)) {
            visit.reloadPage();
        } else {
            visit.render("compare/page :: meters", Map.of("meters", meters));
        }
    }

    private void start(Visit visit) {
        Form form = visit.form();
        int longest = (int) Runs.LONGEST.toSeconds();
        PlanRequest request = PlanRequest.within(Runs.budget(form.integer("seconds", 1, longest)));
        Planner rolling = new RollingPlanner(
                form.integer("window", 1, RollingPlanner.LONGEST_WINDOW),
                Duration.ofSeconds(form.integer("windowSeconds", 1, longest)));
        latest(visit).forEach(runs::stop);
        for (Planner planner : List.of(
                Planners.named(Planners.BASELINE), Planners.named(Planners.BEST), new RosteringPlanner(rolling))) {
            runs.start(visit.stored(), visit.scenario(), Purpose.COMPARISON, planner, request);
        }
        visit.redirect(path(visit));
    }

    private void stop(Visit visit) {
        latest(visit).forEach(runs::stop);
        visit.redirect(path(visit));
    }

    /** The newest comparison in the order of its runs. The standard rule opens each, even one that a full queue cut short. */
    private List<Run> latest(Visit visit) {
        List<Run> newest = runs.latest(visit.stored().id(), PLANNERS, Purpose.COMPARISON);
        long opening = newest.stream()
                .filter(run -> run.request().planner().equals(Planners.BASELINE))
                .mapToLong(Run::id)
                .max()
                .orElse(0);
        return newest.stream()
                .filter(run -> run.id() >= opening)
                .sorted(Comparator.comparingLong(Run::id))
                .toList();
    }

    private List<Meter> meters(List<Run> latest) {
        return latest.stream()
                .filter(run -> run.status().active())
                .map(run -> new Meter(run, runs.job(run).map(Job::percent).orElse(0)))
                .toList();
    }

    private Contender contender(Visit visit, Run run) {
        Timeline timeline = runs.timeline(run);
        return new Contender(run, timeline, new Days(timeline.scenario(), visit.language()));
    }

    private static String path(Visit visit) {
        return visit.base() + "/compare";
    }
}
