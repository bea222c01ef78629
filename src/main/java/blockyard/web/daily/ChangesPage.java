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
import blockyard.web.FieldRefusal;
import blockyard.web.Form;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Limits;
import blockyard.yard.Message;
import blockyard.yard.Particulars;
import blockyard.yard.Place;
import blockyard.yard.Site;
import blockyard.yard.Size;
import blockyard.yard.Span;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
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
                "sized", logbook.scenario().site().yards().stream().anyMatch(yard -> yard.cellSize() != null),
                "shops", Suggestions.shops(logbook),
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
                Changes.add(
                        new ScheduleEdits.Entry(
                                form.required("added"), form.day("arrive", visit.days()), day(visit, "depart"), ""),
                        particulars(form)));
    }

    private void cancel(Visit visit) {
        save(visit, ScheduleEdits.delete(visit.form().required("cancelled")));
    }

    private void closeCell(Visit visit) {
        Form form = visit.form();
        Closure closure = form.closure(form.cell("closed", visit.scenario().site()), visit.days());
        save(visit, Changes.close(visit.scenario(), closure));
    }

    private void reopen(Visit visit) {
        Site site = visit.scenario().site();
        int today = workdays.logbook(visit.stored().id()).today();
        save(
                visit,
                Changes.reopen(
                        site, visit.form().cell("reopened", site), visit.form().day("begins", visit.days()), today));
    }

    private void correct(Visit visit) {
        Form form = visit.form();
        Site site = visit.scenario().site();
        Cell cell = form.has("absent") ? null : form.cell("cell", site);
        Place place = cell != null && form.has("corner") ? between(cell, form.cell("corner", site)) : null;
        workdays.correct(
                visit.stored().id(),
                form.required("corrected"),
                place == null ? cell : place.cell(),
                place == null ? null : place.span(),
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

    private static Place between(Cell cell, Cell corner) {
        if (!cell.yard().equals(corner.yard())) {
            throw new FieldRefusal("corner", Message.of("daily.refused.twoYards"));
        }
        return new Place(
                new Cell(Math.min(cell.row(), corner.row()), Math.min(cell.column(), corner.column()), cell.yard()),
                new Span(Math.abs(cell.row() - corner.row()) + 1, Math.abs(cell.column() - corner.column()) + 1));
    }

    private static Particulars particulars(Form form) {
        Size size = form.has("length") || form.has("width")
                ? new Size(metres(form, "length"), metres(form, "width"))
                : null;
        Double weight = form.optionalNumber("weight", 0, Limits.TONNES).orElse(null);
        return new Particulars(size, weight, form.text("origin"), form.text("destination"), List.of());
    }

    private static double metres(Form form, String field) {
        form.required(field);
        return form.optionalNumber(field, 0.1, Limits.METRES).orElseThrow();
    }

    private static @Nullable Integer day(Visit visit, String field) {
        return visit.form().has(field) ? visit.form().day(field, visit.days()) : null;
    }
}
