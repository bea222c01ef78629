package blockyard.web.daily;

import blockyard.record.Conflict;
import blockyard.record.Logbook;
import blockyard.record.saved.Role;
import blockyard.record.saved.Run;
import blockyard.record.saved.Status;
import blockyard.scheduling.Budget;
import blockyard.service.Runs;
import blockyard.service.daily.Replans;
import blockyard.service.daily.Workdays;
import blockyard.web.Form;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import java.util.HashMap;
import java.util.Map;

/** A new plan from the real state, with what it changes and costs, to accept or to leave. */
public final class ReplanPage implements Resource {
    private static final int ROWS_SHOWN = 200;

    private final Workdays workdays;
    private final Replans replans;
    private final Runs runs;

    public ReplanPage(Workdays workdays, Replans replans, Runs runs) {
        this.workdays = workdays;
        this.replans = replans;
        this.runs = runs;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.VIEW).get("/replan", this::show).get("/replan/{run}", this::showProposal);
        routes.pages(Role.EDIT)
                .post("/replan", this::propose, this::show)
                .post("/replan/{run}/stop", this::stop)
                .post("/replan/{run}/accept", this::accept, this::showProposal);
    }

    private void show(Visit visit) {
        Logbook logbook = workdays.logbook(visit.stored().id());
        visit.render("daily/replan", Map.of("logbook", logbook, "cost", replans.cost(logbook)));
    }

    private void propose(Visit visit) {
        Form form = visit.form();
        Replans.Pin pin = form.has("block")
                ? new Replans.Pin(
                        form.exact("block"), form.cell("cell", visit.scenario().site()))
                : null;
        Run run = replans.propose(
                visit.stored().id(), pin, form.has("longer") ? Budget.USUAL_TIME : Replans.FIRST_ANSWER);
        visit.redirect(visit.base() + "/replan/" + run.id());
    }

    private void showProposal(Visit visit) {
        Run run = run(visit);
        Logbook logbook = workdays.logbook(visit.stored().id());
        Map<String, Object> model = new HashMap<>(Map.of("run", run, "logbook", logbook, "most", ROWS_SHOWN));
        runs.job(run).ifPresent(job -> model.put("job", job));
        if (run.status() == Status.DONE) {
            replans.pin(run).ifPresent(pin -> model.put("pin", pin));
            try {
                model.put("proposal", replans.review(visit.stored(), logbook, run));
            } catch (Conflict overtaken) {
                model.put("overtaken", overtaken.reason());
            }
        }
        visit.render("daily/proposal", model);
    }

    private void stop(Visit visit) {
        runs.stop(run(visit));
        visit.redirect(visit.base() + "/replan/" + visit.id("run"));
    }

    private void accept(Visit visit) {
        replans.accept(run(visit), visit.form().optionalInteger("plan").orElse(0), visit.author());
        visit.redirect(visit.base() + (workdays.underWay(visit.stored().id()) ? "/today" : ""));
    }

    private Run run(Visit visit) {
        return replans.get(visit.stored().id(), visit.id("run"));
    }
}
