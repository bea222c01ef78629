package blockyard.web.daily;

import blockyard.record.Logbook;
import blockyard.record.saved.Role;
import blockyard.service.Edit;
import blockyard.service.Scenarios;
import blockyard.service.ScheduleEdits;
import blockyard.service.daily.Changes;
import blockyard.service.daily.Replans;
import blockyard.service.daily.Revisions;
import blockyard.service.daily.Workdays;
import blockyard.web.Form;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.yard.Closure;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What has changed in the real world. Each change is saved at once, and the work orders are adjusted to it. */
public final class ChangesPage implements Resource {
    private final Scenarios scenarios;
    private final Workdays workdays;
    private final Replans replans;
    private final Revisions revisions;

    public ChangesPage(Scenarios scenarios, Workdays workdays, Replans replans, Revisions revisions) {
        this.scenarios = scenarios;
        this.workdays = workdays;
        this.replans = replans;
        this.revisions = revisions;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.VIEW).get("/changes", this::show);
        routes.pages(Role.EDIT)
                .post("/changes/dates", this::moveDates, this::show)
                .post("/changes/add", this::add, this::show)
                .post("/changes/cancel", this::cancel, this::show)
                .post("/changes/close", this::closeCell, this::show)
                .post("/changes/reopen", this::reopen, this::show)
                .post("/changes/correct", this::correct, this::show);
    }

    private void show(Visit visit) {
        long id = visit.stored().id();
        String stamp = workdays.stamp(visit.stored());
        Logbook logbook = workdays.logbook(id);
        Map<String, Object> model = new HashMap<>(Map.of(
                "stamp", stamp,
                "logbook", logbook,
                "underWay", workdays.underWay(id),
                "cost", replans.cost(logbook),
                "suggestions", Suggestions.of(logbook),
                "closures",
                        logbook.scenario().closures().stream()
                                .filter(closure -> closure.last() >= logbook.today())
                                .sorted(Comparator.comparingInt(Closure::first))
                                .toList()));
        if (visit.form().has("saved")) {
            model.put(
                    "saved",
                    revisions
                            .history(id, !visit.form().text("saved").equals("record"), 0, 1)
                            .get(0));
        }
        visit.render("daily/changes", model);
    }

    private void moveDates(Visit visit) {
        save(
                visit,
                Changes.moveDates(
                        visit.scenario(),
                        visit.form().required("moved"),
                        day(visit, "newArrive"),
                        day(visit, "newDepart")));
    }

    private void add(Visit visit) {
        Form form = visit.form();
        save(
                visit,
                ScheduleEdits.add(new ScheduleEdits.Entry(
                        form.required("added"), form.day("arrive", visit.days()), day(visit, "depart"), "")));
    }

    private void cancel(Visit visit) {
        save(visit, ScheduleEdits.delete(visit.form().required("cancelled")));
    }

    private void closeCell(Visit visit) {
        Form form = visit.form();
        Closure closure =
                new Closure(form.cell("closed"), form.day("first", visit.days()), form.day("last", visit.days()));
        save(visit, Changes.close(visit.scenario(), closure));
    }

    private void reopen(Visit visit) {
        int today = workdays.logbook(visit.stored().id()).today();
        save(visit, Changes.reopen(visit.form().cell("reopened"), visit.form().day("begins", visit.days()), today));
    }

    private void correct(Visit visit) {
        Form form = visit.form();
        workdays.correct(
                visit.stored().id(),
                form.required("corrected"),
                form.has("absent") ? null : form.cell("cell"),
                form.optionalInteger("plan").orElse(0),
                visit.author());
        visit.redirect(visit.base() + "/changes?saved=record");
    }

    private void save(Visit visit, Edit edit) {
        int seen = visit.form().version();
        boolean changed =
                scenarios.edit(visit.stored().id(), seen, visit.author(), edit).version() != seen;
        visit.redirect(visit.base() + (changed ? "/changes?saved=1" : "/changes"));
    }

    private static @Nullable Integer day(Visit visit, String field) {
        return visit.form().has(field) ? visit.form().day(field, visit.days()) : null;
    }
}
