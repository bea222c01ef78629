package blockyard.web.plan;

import blockyard.record.saved.Role;
import blockyard.service.Edit;
import blockyard.service.ScheduleEdits;
import blockyard.service.daily.Changes;
import blockyard.service.daily.PinCosts;
import blockyard.service.daily.UndoableChanges;
import blockyard.service.daily.Workdays;
import blockyard.web.Form;
import blockyard.web.Query;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Message;
import blockyard.yard.Refusal;
import blockyard.yard.Site;
import blockyard.yard.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The forms of the panel beside the map. Each is sent to an address with the query of the view that it was in, and
 * leads back to that view.
 */
public final class MapActions implements Resource {
    private final Workdays workdays;
    private final UndoableChanges changes;
    private final PinCosts pinCosts;
    private final PlanPage page;

    public MapActions(Workdays workdays, UndoableChanges changes, PinCosts pinCosts, PlanPage page) {
        this.workdays = workdays;
        this.changes = changes;
        this.pinCosts = pinCosts;
        this.page = page;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.EDIT)
                .get("/map/cost", this::cost)
                .post("/map/dates", this::moveDates, page::showWorkingPlan)
                .post("/map/pin", this::pin, page::showWorkingPlan)
                .post("/map/unpin", this::unpin, page::showWorkingPlan)
                .post("/map/correct", this::correct, page::showWorkingPlan)
                .post("/map/cancel", this::cancel, page::showWorkingPlan)
                .post("/map/close", this::closeCell, page::showWorkingPlan)
                .post("/map/reopen", this::reopen, page::showWorkingPlan)
                .post("/map/undo", this::undo, page::showWorkingPlan);
    }

    /** A line of text for the block that is being dragged. */
    private void cost(Visit visit) {
        Message answer;
        try {
            answer = new CostWords(pinCosts.of(visit.stored(), block(visit), cell(visit))
                            .change())
                    .sentence();
        } catch (Refusal impossible) {
            answer = impossible.reason();
        }
        visit.http().result(visit.say(answer));
    }

    private void moveDates(Visit visit) {
        Block block = visit.scenario().block(block(visit));
        Integer arrive = changedDay(visit, "arrive", block.arrive());
        Integer depart = changedDay(visit, "depart", block.openEnded() ? null : block.depart());
        if (arrive == null && depart == null) {
            visit.redirect(view(visit).with("block", block.id()));
        } else {
            save(visit, Changes.moveDates(visit.scenario(), block.id(), arrive, depart), "block");
        }
    }

    private void pin(Visit visit) {
        save(visit, Changes.pin(site(visit), block(visit), cell(visit)), "block");
    }

    private void unpin(Visit visit) {
        save(visit, Changes.pin(site(visit), block(visit), null), "block");
    }

    private void correct(Visit visit) {
        Form form = visit.form();
        long id = visit.stored().id();
        Span span = form.span("span").orElse(null);
        if (workdays.underWay(id)) {
            Cell cell = form.has("absent") ? null : cell(visit);
            changes.correct(
                    id, block(visit), cell, span, form.optionalInteger("plan").orElse(0), visit.author());
            showChanged(visit, "block");
        } else {
            save(visit, Changes.correctStart(workdays.logbook(id), block(visit), cell(visit), span), "block");
        }
    }

    private void cancel(Visit visit) {
        save(visit, ScheduleEdits.delete(block(visit)));
    }

    private void closeCell(Visit visit) {
        save(visit, Changes.close(visit.scenario(), visit.form().closure(cell(visit), visit.days())), "cell");
    }

    private void reopen(Visit visit) {
        int today = workdays.logbook(visit.stored().id()).today();
        save(visit, Changes.reopen(site(visit), cell(visit), visit.form().day("begins", visit.days()), today), "cell");
    }

    private void undo(Visit visit) {
        changes.undo(visit.stored().id(), visit.form().text("seen"), visit.author());
        showChanged(visit, visit.form().has("block") ? "block" : "cell");
    }

    private void save(Visit visit, Edit edit, String... keptFields) {
        changes.edit(visit.stored().id(), visit.form().version(), visit.author(), edit);
        showChanged(visit, keptFields);
    }

    private static void showChanged(Visit visit, String... keptFields) {
        Query address = view(visit);
        for (String field : keptFields) {
            address = address.with(field, visit.form().exact(field));
        }
        visit.redirect(address.with("changed", 1));
    }

    private static Query view(Visit visit) {
        return Query.on(visit.base())
                .with("day", visit.form().text("day"))
                .with("yard", visit.form().exact("yard"));
    }

    private static @Nullable Integer changedDay(Visit visit, String field, @Nullable Integer present) {
        Integer day = visit.form().has(field) ? visit.form().day(field, visit.days()) : null;
        return Objects.equals(day, present) ? null : day;
    }

    private static String block(Visit visit) {
        return visit.form().exact("block");
    }

    /** By row and column, in the yard that is shown. */
    private static Cell cell(Visit visit) {
        Cell cell = Cell.named(visit.form().text("cell")).orElseThrow(() -> new Refusal("web.field.cell"));
        return site(visit).resolve(cell.inYard(visit.form().exact("yard")));
    }

    private static Site site(Visit visit) {
        return visit.scenario().site();
    }
}
