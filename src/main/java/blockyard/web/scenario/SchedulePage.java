package blockyard.web.scenario;

import blockyard.record.saved.Role;
import blockyard.service.Edit;
import blockyard.service.Scenarios;
import blockyard.service.ScheduleEdits;
import blockyard.service.ScheduleEdits.Entry;
import blockyard.web.FieldRefusal;
import blockyard.web.Form;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.web.site.MeasureFields;
import blockyard.yard.Limits;
import blockyard.yard.Message;
import blockyard.yard.Particulars;
import blockyard.yard.Size;
import java.util.List;
import java.util.Map;

/** The table of blocks, edited in place. */
public final class SchedulePage implements Resource {
    private final Scenarios scenarios;

    public SchedulePage(Scenarios scenarios) {
        this.scenarios = scenarios;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.VIEW).get("/schedule", this::show);
        routes.pages(Role.EDIT)
                .post("/schedule/block", this::saveBlock, this::show)
                .post("/schedule/delete", this::deleteBlock, this::show)
                .post("/schedule/start", this::setStart, this::show);
    }

    private void show(Visit visit) {
        visit.render("schedule", Map.of("table", new ScheduleTable(visit), "days", visit.days()));
    }

    /** The field "edit" names the block that is being changed; without it, a block is added. */
    private void saveBlock(Visit visit) {
        String old = visit.form().exact("edit");
        Entry entry = entry(visit, old);
        save(visit, old.isEmpty() ? ScheduleEdits.add(entry) : ScheduleEdits.change(old, entry));
        visit.redirect(ScheduleTable.address(visit).with("saved", entry.id()));
    }

    private void deleteBlock(Visit visit) {
        save(visit, ScheduleEdits.delete(visit.form().exact("block")));
        visit.redirect(ScheduleTable.address(visit));
    }

    private void setStart(Visit visit) {
        save(visit, ScheduleEdits.startOn(visit.form().date("start")));
        visit.redirect(ScheduleTable.address(visit));
    }

    private void save(Visit visit, Edit edit) {
        scenarios.edit(visit.stored().id(), visit.form().version(), visit.author(), edit);
    }

    /** The scenario would refuse these faults too, but could not say in which field they lie. */
    private static Entry entry(Visit visit, String old) {
        Form form = visit.form();
        String id = form.required("id");
        if (!id.equals(old) && visit.scenario().blocksById().containsKey(id)) {
            throw new FieldRefusal("id", Message.of("yard.refused.sameId", id));
        }
        Integer arrive = form.has("standing") ? null : form.day("arrive", visit.days());
        Integer depart = form.has("depart") ? form.day("depart", visit.days()) : null;
        if (arrive != null && arrive >= Limits.PERIODS) {
            throw new FieldRefusal("arrive", Message.of("planning.farBack", Limits.PERIODS));
        }
        if (depart != null && depart > Limits.PERIODS) {
            throw new FieldRefusal("depart", Message.of("planning.farBack", Limits.PERIODS));
        }
        if (arrive != null && depart != null && depart < arrive) {
            throw new FieldRefusal("depart", Message.of("yard.refused.leavesFirst", id));
        }
        return new Entry(id, arrive, depart, form.text("note"), form.has("particulars") ? particulars(form) : null);
    }

    private static Particulars particulars(Form form) {
        Size size = MeasureFields.optionalSize(form, "size");
        Double weight = MeasureFields.optionalNumber(form, "weight");
        MeasureFields.beside("weight", () -> new Particulars(null, weight, null, null, List.of()));
        return new Particulars(size, weight, form.text("origin"), form.text("destination"), form.all("yards"));
    }
}
