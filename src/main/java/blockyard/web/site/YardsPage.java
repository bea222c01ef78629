package blockyard.web.site;

import blockyard.record.saved.Role;
import blockyard.service.Edit;
import blockyard.service.Scenarios;
import blockyard.service.SiteEdits;
import blockyard.web.FieldRefusal;
import blockyard.web.Form;
import blockyard.web.Query;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.web.YardFields;
import blockyard.yard.Message;
import blockyard.yard.Scenario;
import blockyard.yard.Site;
import blockyard.yard.Yard;
import blockyard.yard.YardRemoval;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;

/** The list of a site's yards, where they are added, copied and removed, and where a new schedule takes the site over. */
public final class YardsPage implements Resource {
    /** A yard in the list, with the addresses of what can be done to it. */
    public record Line(Yard yard, Query edit, Query copy, Query remove) {}

    private final Scenarios scenarios;

    public YardsPage(Scenarios scenarios) {
        this.scenarios = scenarios;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.VIEW).get("/yard/site", this::show);
        routes.pages(Role.EDIT)
                .post("/yard/site/add", this::add, this::show)
                .post("/yard/site/delete", this::remove, this::show)
                .post("/yard/site/copy", this::startSchedule, this::show);
    }

    /** The field "copy" names the yard that a new one is to be a copy of, and "remove" the one to ask about. */
    private void show(Visit visit) {
        Form form = visit.form();
        Site site = visit.scenario().site();
        Query page = Query.on(visit.base() + "/yard/site");
        List<Line> lines = site.yards().stream()
                .map(yard -> new Line(
                        yard,
                        editor(visit, yard.name()),
                        page.with("copying", "1").with("copy", yard.name()),
                        page.with("remove", yard.name())))
                .toList();
        boolean copying = form.has("copying") && site.find(form.exact("copy")).isPresent();
        boolean removing =
                site.severalYards() && site.find(form.exact("remove")).isPresent();
        List<Message> consequences =
                removing ? new YardRemoval(visit.scenario(), form.exact("remove")).consequences() : List.of();
        Yard last = site.yards().get(site.yards().size() - 1);
        visit.render(
                "site/yards",
                Map.of(
                        "lines", lines,
                        "last", last,
                        "lastCellSize", MeasureFields.text(last.cellSize()),
                        "copying", copying,
                        "removing", removing,
                        "consequences", consequences));
    }

    private void add(Visit visit) {
        Form form = visit.form();
        Site site = visit.scenario().site();
        String firstName = site.find("").isPresent() ? form.required("first") : "";
        String name = form.required("name");
        if (name.equals(firstName) || site.find(name).isPresent()) {
            throw new FieldRefusal("name", Message.of("yard.refused.sameYard", name));
        }
        Yard yard = form.has("copying")
                ? SiteEdits.copyOf(site.yard(form.exact("copy")), name)
                : YardFields.read(form)
                        .edit()
                        .name(name)
                        .cellSize(MeasureFields.optionalSize(form, "cell-size"))
                        .build();
        save(visit, SiteEdits.addYard(yard, firstName));
    }

    private void remove(Visit visit) {
        save(visit, SiteEdits.removeYard(visit.form().exact("remove")));
    }

    private void startSchedule(Visit visit) {
        Form form = visit.form();
        Scenario empty = SiteEdits.emptySchedule(visit.scenario(), form.required("title"), form.date("start"));
        ZoneId zone = visit.scenarioZone().or(visit::browserZone).orElse(null);
        visit.redirect(scenarios.create(empty, zone, visit.author()).path() + "/schedule");
    }

    private void save(Visit visit, Edit edit) {
        scenarios.edit(visit.stored().id(), visit.form().version(), visit.author(), edit);
        visit.redirect(visit.base() + "/yard/site");
    }

    private static Query editor(Visit visit, String yard) {
        return Query.on(visit.base() + "/yard").with("yard", yard).with("more", yard.isEmpty() ? "1" : "");
    }
}
