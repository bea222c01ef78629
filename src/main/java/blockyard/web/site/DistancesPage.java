package blockyard.web.site;

import blockyard.exchange.paste.DistanceUnit;
import blockyard.exchange.paste.PastedDistances;
import blockyard.record.saved.Role;
import blockyard.service.Edit;
import blockyard.service.Scenarios;
import blockyard.service.SiteEdits;
import blockyard.web.FieldRefusal;
import blockyard.web.Form;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.yard.Distances.Road;
import blockyard.yard.Message;
import blockyard.yard.Pace;
import java.util.List;
import java.util.Map;

/** The distances of a site, typed or pasted, and the pace of its transporters. */
public final class DistancesPage implements Resource {
    private static final int FINDINGS_SHOWN = 12;

    private final Scenarios scenarios;

    public DistancesPage(Scenarios scenarios) {
        this.scenarios = scenarios;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.VIEW).get("/yard/distances", this::show);
        routes.pages(Role.EDIT)
                .post("/yard/distances/table", this::saveTable, this::show)
                .post("/yard/distances/paste", this::paste, this::show)
                .post("/yard/pace", this::setPace, this::show);
    }

    private void show(Visit visit) {
        show(visit, List.of(), visit.form().has("accept"));
    }

    private void show(Visit visit, List<Message> findings, boolean acceptable) {
        Pace pace = visit.scenario().site().pace();
        visit.render(
                "site/distances",
                Map.of(
                        "table", new DistanceTable(visit.scenario()),
                        "findings", findings.stream().limit(FINDINGS_SHOWN).toList(),
                        "unshown", Math.max(0, findings.size() - FINDINGS_SHOWN),
                        "acceptable", acceptable,
                        "pace", pace,
                        "loaded", MeasureFields.text(pace.loaded()),
                        "emptySpeed", MeasureFields.text(pace.empty())));
    }

    private void saveTable(Visit visit) {
        save(visit, SiteEdits.replaceDistances(new DistanceTable(visit.scenario()).read(visit.form())));
    }

    private void paste(Visit visit) {
        Form form = visit.form();
        DistanceTable table = new DistanceTable(visit.scenario());
        DistanceUnit unit = form.oneOf("unit", DistanceUnit.values());
        PastedDistances pasted = MeasureFields.beside(
                "pasted", () -> new PastedDistances(form.exact("pasted"), unit, table.yards(), table.locations()));
        if (!pasted.faults().isEmpty()) {
            visit.refuse(new FieldRefusal("pasted", Message.of("setup.paste.faults")));
            show(visit, pasted.faults(), false);
        } else if (!pasted.doubts().isEmpty() && !form.has("accept")) {
            visit.refuse(new FieldRefusal("pasted", Message.of("setup.paste.doubts")));
            show(visit, pasted.doubts(), true);
        } else {
            List<Road> roads = pasted.roads();
            save(visit, form.has("replace") ? SiteEdits.replaceDistances(roads) : SiteEdits.addDistances(roads));
        }
    }

    private void setPace(Visit visit) {
        save(visit, SiteEdits.setPace(MeasureFields.pace(visit.form())));
    }

    private void save(Visit visit, Edit edit) {
        scenarios.edit(visit.stored().id(), visit.form().version(), visit.author(), edit);
        visit.redirect(visit.base() + "/yard/distances?saved=1");
    }
}
