package blockyard.web.plan;

import blockyard.record.saved.Role;
import blockyard.record.saved.Run;
import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.catalog.Planners;
import blockyard.service.Runs;
import blockyard.service.slips.MovingDates;
import blockyard.web.Form;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import java.util.HashMap;
import java.util.Map;

/** Starting, watching, stopping and choosing runs. */
public final class RunActions implements Resource {
    private final Runs runs;
    private final MovingDates dates;
    private final PlanPage page;

    public RunActions(Runs runs, MovingDates dates, PlanPage page) {
        this.runs = runs;
        this.dates = dates;
        this.page = page;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.VIEW).get("/runs/{run}/progress", this::progress);
        routes.pages(Role.EDIT)
                .post("/runs", this::start, page::showWorkingPlan)
                .post("/runs/{run}/stop", this::stop, page::showWorkingPlan)
                .post("/runs/{run}/longer", this::searchLonger, page::showWorkingPlan)
                .post("/runs/{run}/choose", this::choose, page::showWorkingPlan);
    }

    private void start(Visit visit) {
        Form form = visit.form();
        Budget budget = Budget.ofSeconds(form.integer("seconds", 1, (int) Runs.LONGEST.toSeconds()));
        PlanRequest request = PlanRequest.within(budget)
                .aimingAt(form.has("slack") ? PlanRequest.Aim.SLACK : PlanRequest.Aim.SHORT_TRAVEL);
        request = form.has("slips") ? request.forMovingDates(dates.model(visit.stored())) : request;
        runs.start(visit.stored(), visit.scenario(), Run.Purpose.PLAN, Planners.named(form.text("planner")), request);
        visit.redirect(visit.base());
    }

    private void progress(Visit visit) {
        Run run = run(visit);
        if (!run.status().active()) {
            visit.reloadPage();
            return;
        }
        Map<String, Object> model = new HashMap<>(Map.of("next", run));
        runs.job(run).ifPresent(job -> model.put("job", job));
        visit.render("plan/progress :: meter", model);
    }

    private void stop(Visit visit) {
        runs.stop(run(visit));
        visit.redirect(visit.base());
    }

    private void searchLonger(Visit visit) {
        runs.searchLonger(visit.stored(), run(visit), dates.model(visit.stored()));
        visit.redirect(visit.base());
    }

    private void choose(Visit visit) {
        runs.choose(run(visit));
        visit.redirect(visit.base());
    }

    private Run run(Visit visit) {
        return runs.get(visit.stored().id(), visit.id("run"));
    }
}
