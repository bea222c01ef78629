package blockyard.web.fleet;

import static blockyard.web.site.MeasureFields.beside;

import blockyard.exchange.fleet.FleetText;
import blockyard.exchange.fleet.PastedFleet;
import blockyard.record.saved.Role;
import blockyard.service.FleetEdits;
import blockyard.service.Scenarios;
import blockyard.web.FieldRefusal;
import blockyard.web.Form;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.web.site.MeasureFields;
import blockyard.yard.Block;
import blockyard.yard.Fleet;
import blockyard.yard.Limits;
import blockyard.yard.Message;
import blockyard.yard.Pace;
import blockyard.yard.Shift;
import blockyard.yard.Site;
import blockyard.yard.Transporter;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The transporters, their shift and their pace, typed or pasted. */
public final class FleetPage implements Resource {
    private static final int BLANK_ROWS = 3;
    private static final int BLOCKS_NAMED = 20;

    /** A row of the form. Its fields are named with its number. */
    public record Row(int number, String name, String capacity, String outages) {}

    private final Scenarios scenarios;

    public FleetPage(Scenarios scenarios) {
        this.scenarios = scenarios;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.VIEW).get("/fleet", this::show);
        routes.pages(Role.EDIT).post("/fleet", this::save, this::show).post("/fleet/paste", this::paste, this::show);
    }

    private void show(Visit visit) {
        Site site = visit.scenario().site();
        List<Block> tooHeavy = visit.scenario().blocks().stream()
                .filter(block -> !block.passesThrough() && !site.fleet().carries(block))
                .sorted(Comparator.comparingDouble(block -> -block.tonnes()))
                .toList();
        visit.render(
                "fleet/edit",
                Map.of(
                        "fleet", site.fleet(),
                        "rows", rows(visit),
                        "hours", MeasureFields.text(site.fleet().shift().hours()),
                        "pace", site.pace(),
                        "loaded", MeasureFields.text(site.pace().loaded()),
                        "emptySpeed", MeasureFields.text(site.pace().empty()),
                        "tooHeavy", tooHeavy.size(),
                        "heaviest", tooHeavy.stream().limit(BLOCKS_NAMED).toList(),
                        "underWay", scenarios.underWay(visit.stored().id())));
    }

    /** A refused form keeps all its rows, even if somebody else has shortened the fleet meanwhile. */
    private static List<Row> rows(Visit visit) {
        List<Row> rows = new ArrayList<>();
        for (Transporter each : visit.scenario().site().fleet().transporters()) {
            rows.add(new Row(
                    rows.size() + 1,
                    each.name(),
                    MeasureFields.text(each.capacity()),
                    FleetText.write(each.outages())));
        }
        int offered = rows.size() + (visit.canEdit() ? BLANK_ROWS : 0);
        int last = Math.min(
                Limits.TRANSPORTERS,
                Math.max(offered, filledRows(visit.form()).max().orElse(0)));
        IntStream.rangeClosed(rows.size() + 1, last).forEach(number -> rows.add(new Row(number, "", "", "")));
        return rows;
    }

    private void save(Visit visit) {
        Form form = visit.form();
        List<Transporter> transporters = new ArrayList<>();
        filledRows(form).forEach(row -> transporters.add(transporter(visit, row, transporters)));
        LocalTime start = beside("start", () -> FleetText.time(form.text("start")));
        Shift shift = beside("hours", () -> Shift.ofHours(start, MeasureFields.number(form, "hours")));
        save(visit, new Fleet(transporters, shift), MeasureFields.pace(form));
    }

    private static IntStream filledRows(Form form) {
        return IntStream.rangeClosed(1, Limits.TRANSPORTERS)
                .filter(row -> form.has("name-" + row) || form.has("capacity-" + row));
    }

    private static Transporter transporter(Visit visit, int row, List<Transporter> above) {
        Form form = visit.form();
        String name = beside("name-" + row, () -> new Transporter(form.text("name-" + row), 1).name());
        if (above.stream().anyMatch(other -> other.name().equals(name))) {
            throw new FieldRefusal("name-" + row, Message.of("fleet.refused.sameName", name));
        }
        double capacity = beside(
                "capacity-" + row,
                () -> new Transporter(name, FleetText.tonnes(form.text("capacity-" + row))).capacity());
        return beside("out-" + row, () -> new Transporter(name, capacity, FleetText.outages(form.text("out-" + row))));
    }

    private void paste(Visit visit) {
        Site site = visit.scenario().site();
        PastedFleet pasted =
                beside("pasted", () -> new PastedFleet(visit.form().exact("pasted"), site.fleet(), site.pace()));
        save(visit, pasted.fleet(), pasted.pace());
    }

    private void save(Visit visit, Fleet fleet, Pace pace) {
        scenarios.edit(visit.stored().id(), visit.form().version(), visit.author(), FleetEdits.set(fleet, pace));
        visit.redirect(visit.base() + "/fleet?saved=1");
    }
}
