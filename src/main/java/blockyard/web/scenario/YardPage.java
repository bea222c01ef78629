package blockyard.web.scenario;

import blockyard.record.saved.Role;
import blockyard.service.Edit;
import blockyard.service.Scenarios;
import blockyard.service.ScheduleEdits;
import blockyard.service.YardEdits;
import blockyard.web.Form;
import blockyard.web.Query;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.yard.Cell;
import blockyard.yard.Limits;
import blockyard.yard.Side;
import java.util.EnumMap;
import java.util.Map;

/** The yard editor. A click on a cell closes or opens it or, with the other tool, picks it for a block. */
public final class YardPage implements Resource {
    private final Scenarios scenarios;

    public YardPage(Scenarios scenarios) {
        this.scenarios = scenarios;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.VIEW).get("/yard", this::show);
        routes.pages(Role.EDIT)
                .post("/yard/shape", this::reshape, this::show)
                .post("/yard/side", this::toggleSide, this::show)
                .post("/yard/cell", this::toggleCell, this::show)
                .post("/yard/block", this::standBlock, this::show)
                .post("/yard/block/delete", this::deleteBlock, this::show);
    }

    private void show(Visit visit) {
        Form form = visit.form();
        YardGrid grid = new YardGrid(visit.scenario(), visit.days(), form.text("cell"));
        visit.render("yard", Map.of("grid", grid, "placing", form.text("tool").equals("block")));
    }

    private void reshape(Visit visit) {
        Form form = visit.form();
        Map<Side, Integer> reach = new EnumMap<>(Side.class);
        for (Side side : Side.values()) {
            if (form.has("reach" + side)) {
                reach.put(side, form.integer("reach" + side, 1, Limits.SIDE));
            }
        }
        int rows = form.integer("rows", 1, Limits.SIDE);
        save(visit, YardEdits.reshape(rows, form.integer("columns", 1, Limits.SIDE), reach));
    }

    private void toggleSide(Visit visit) {
        Side side = visit.form().oneOf("side", Side.values());
        save(visit, YardEdits.setOpen(side, !visit.scenario().yard().open().contains(side)));
    }

    private void toggleCell(Visit visit) {
        Cell cell = visit.form().cell("toggle");
        save(visit, YardEdits.setClosed(cell, !visit.scenario().yard().closed().contains(cell)));
    }

    private void standBlock(Visit visit) {
        Form form = visit.form();
        Integer depart = form.has("depart") ? form.day("depart", visit.days()) : null;
        save(visit, YardEdits.stand(form.cell("cell"), form.required("id"), depart));
    }

    private void deleteBlock(Visit visit) {
        save(visit, ScheduleEdits.delete(visit.form().exact("block")));
    }

    private void save(Visit visit, Edit edit) {
        scenarios.edit(visit.stored().id(), visit.form().version(), visit.author(), edit);
        visit.redirect(
                Query.on(visit.base() + "/yard").with("tool", visit.form().text("tool")));
    }
}
