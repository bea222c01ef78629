package blockyard.web.site;

import blockyard.exchange.paste.PastedLots;
import blockyard.record.saved.Role;
import blockyard.service.Edit;
import blockyard.service.Orientation;
import blockyard.service.Scenarios;
import blockyard.service.ScheduleEdits;
import blockyard.service.SiteEdits;
import blockyard.service.YardEdits;
import blockyard.web.FieldRefusal;
import blockyard.web.Form;
import blockyard.web.Query;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.yard.Cell;
import blockyard.yard.Gate;
import blockyard.yard.Limits;
import blockyard.yard.Message;
import blockyard.yard.Side;
import blockyard.yard.Site;
import blockyard.yard.Size;
import blockyard.yard.Yard;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The editor of one yard. A click on a cell closes or opens it or, with the other tool, picks it for a block. The field
 * "yard" names the yard, and "more" asks for what a plain yard does not show.
 */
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
                .post("/yard/turns", this::setTurns, this::show)
                .post("/yard/cell", this::toggleCell, this::show)
                .post("/yard/block", this::standBlock, this::show)
                .post("/yard/block/delete", this::deleteBlock, this::show)
                .post("/yard/name", this::rename, this::show)
                .post("/yard/ground", this::setGround, this::show)
                .post("/yard/lots", this::setLots, this::show);
    }

    /** An address that names no yard, or one that has since been renamed, shows the first. */
    private void show(Visit visit) {
        Form form = visit.form();
        Site site = visit.scenario().site();
        Yard yard = site.find(form.exact("yard")).orElse(site.yards().get(0));
        visit.render(
                "yard",
                Map.of(
                        "grid",
                        new YardGrid(visit.scenario(), yard, visit.days(), form.text("cell")),
                        "placing",
                        form.text("tool").equals("block"),
                        "detailed",
                        form.has("more") || !site.withTurns(false).plain(),
                        "address",
                        address(visit, yard.name())));
    }

    /** The form has no field for the reach of a shut side, which is kept for when it opens again. */
    private void reshape(Visit visit) {
        Form form = visit.form();
        Yard yard = yard(visit);
        Map<Side, Integer> reach = new EnumMap<>(Side.class);
        reach.putAll(yard.reach());
        reach.keySet().removeAll(yard.open());
        for (Side side : Side.values()) {
            if (form.has("reach" + side)) {
                int least = yard.reach().getOrDefault(side, 1) == 0 ? 0 : 1;
                reach.put(side, form.integer("reach" + side, least, Limits.SIDE));
            }
        }
        int rows = form.integer("rows", 1, Limits.SIDE);
        save(visit, edits(visit).reshape(rows, form.integer("columns", 1, Limits.SIDE), reach));
    }

    private void toggleSide(Visit visit) {
        Side side = visit.form().oneOf("side", Side.values());
        save(visit, edits(visit).setOpen(side, !yard(visit).open().contains(side)));
    }

    private void setTurns(Visit visit) {
        save(visit, edits(visit).setTurns(visit.form().has("turns")));
    }

    private void toggleCell(Visit visit) {
        Cell cell = cell(visit, "toggle");
        save(visit, edits(visit).setClosed(cell, !yard(visit).closed().contains(cell)));
    }

    private void standBlock(Visit visit) {
        Form form = visit.form();
        Integer depart = form.has("depart") ? form.day("depart", visit.days()) : null;
        Size size = MeasureFields.optionalSize(form, "size");
        Orientation orientation = form.has("lies") ? form.oneOf("lies", Orientation.values()) : Orientation.ANY;
        save(visit, edits(visit).stand(cell(visit, "cell"), form.required("id"), depart, size, orientation));
    }

    private void deleteBlock(Visit visit) {
        save(visit, ScheduleEdits.delete(visit.form().exact("block")));
    }

    private void rename(Visit visit) {
        String old = yard(visit).name();
        String name = visit.form().required("name");
        if (!name.equals(old) && visit.scenario().site().find(name).isPresent()) {
            throw new FieldRefusal("name", Message.of("yard.refused.sameYard", name));
        }
        save(visit, SiteEdits.renameYard(old, name), name);
    }

    /** Each value is tried on the yard by itself, so that a refusal stands beside its field. */
    private void setGround(Visit visit) {
        Form form = visit.form();
        Yard yard = yard(visit);
        Size cellSize = MeasureFields.optionalSize(form, "cell-size");
        Double maxWeight = MeasureFields.optionalNumber(form, "max-weight");
        MeasureFields.beside("max-weight", yard.edit().maxWeight(maxWeight)::build);
        Map<Side, List<Gate>> gates = new EnumMap<>(Side.class);
        gates.putAll(yard.gates());
        for (Side side : yard.open()) {
            gates.put(side, MeasureFields.gates(form, "gates" + side));
            MeasureFields.beside("gates" + side, yard.edit().gates(gates)::build);
        }
        save(visit, edits(visit).setGround(cellSize, maxWeight, gates));
    }

    private void setLots(Visit visit) {
        Yard yard = yard(visit);
        List<List<String>> lots =
                MeasureFields.beside("lots", () -> PastedLots.read(visit.form().exact("lots")));
        if (!lots.isEmpty() && !visit.form().has("resize")) {
            int rows = lots.size();
            int columns = lots.get(0).size();
            if (rows != yard.rows() || columns != yard.columns()) {
                throw new FieldRefusal(
                        "lots", Message.of("setup.lots.otherShape", rows, columns, yard.rows(), yard.columns()));
            }
        }
        save(visit, edits(visit).setLots(lots));
    }

    private void save(Visit visit, Edit edit) {
        save(visit, edit, visit.form().exact("yard"));
    }

    private void save(Visit visit, Edit edit, String yardToShow) {
        scenarios.edit(visit.stored().id(), visit.form().version(), visit.author(), edit);
        visit.redirect(address(visit, yardToShow).with("tool", visit.form().text("tool")));
    }

    private static Query address(Visit visit, String yard) {
        return Query.on(visit.base() + "/yard")
                .with("yard", yard)
                .with("more", visit.form().has("more") ? "1" : "");
    }

    private static Yard yard(Visit visit) {
        Site site = visit.scenario().site();
        String name = visit.form().exact("yard");
        return name.isEmpty() && !site.severalYards() ? site.onlyYard() : site.yard(name);
    }

    private static YardEdits edits(Visit visit) {
        return new YardEdits(visit.scenario().site(), yard(visit).name());
    }

    private static Cell cell(Visit visit, String field) {
        return Cell.named(visit.form().text(field))
                .orElseThrow(() -> new FieldRefusal(field, Message.of("web.field.cell")))
                .inYard(yard(visit).name());
    }
}
