package blockyard.web.scenario;

import blockyard.record.saved.Link;
import blockyard.record.saved.Role;
import blockyard.service.Edit;
import blockyard.service.Links;
import blockyard.service.Runs;
import blockyard.service.Scenarios;
import blockyard.web.FieldRefusal;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.web.Zones;
import blockyard.yard.Limits;
import blockyard.yard.Message;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A scenario's links, and what is done to it as a whole: rename, set its time zone, copy and delete. */
public final class SharePage implements Resource {
    /** The link of one role. Its address is empty while it is revoked. */
    public record Offer(Role role, String address) {}

    private final Scenarios scenarios;
    private final Links links;
    private final Runs runs;

    public SharePage(Scenarios scenarios, Links links, Runs runs) {
        this.scenarios = scenarios;
        this.links = links;
        this.runs = runs;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.VIEW).get("/share", this::show);
        routes.pages(Role.EDIT)
                .post("/links/reissue", this::reissue, this::show)
                .post("/links/revoke", this::revoke, this::show)
                .post("/rename", this::rename, this::show)
                .post("/zone", this::setZone, this::show)
                .post("/copy", this::copy, this::show)
                .post("/delete", this::delete, this::show);
    }

    private void show(Visit visit) {
        List<Link> known = links.knownTo(visit.link());
        List<Offer> offers = Stream.of(Role.values())
                .filter(visit.link().role()::includes)
                .map(role -> new Offer(role, address(visit, known, role)))
                .toList();
        visit.render("share", Map.of("offers", offers, "zones", Zones.choices(visit.zone())));
    }

    private void reissue(Visit visit) {
        Link link = links.reissue(visit.stored().id(), visit.form().oneOf("role", Role.values()));
        visit.redirect((link.role() == Role.EDIT ? link : visit.link()).path() + "/share");
    }

    private void revoke(Visit visit) {
        links.revoke(visit.stored().id(), visit.form().oneOf("role", Role.values()));
        visit.redirect(visit.base() + "/share");
    }

    private void rename(Visit visit) {
        Edit edit = Edit.rename(visit.form().required("name"));
        scenarios.edit(visit.stored().id(), visit.form().version(), visit.author(), edit);
        visit.redirect(visit.base() + "/share");
    }

    private void setZone(Visit visit) {
        scenarios.setZone(visit.stored().id(), Zones.named(visit.form().text("zone")));
        visit.redirect(visit.base() + (visit.form().text("page").equals("today") ? "/today" : "/share"));
    }

    private void copy(Visit visit) {
        String name = visit.say(Message.of("share.copy.name", visit.title()));
        String shortened = name.substring(0, Math.min(name.length(), Limits.NAME));
        ZoneId zone = visit.browserZone().or(visit::scenarioZone).orElse(null);
        Link copy = scenarios.create(visit.scenario().withName(shortened), zone, visit.author());
        runs.startFirst(scenarios.get(copy.scenarioId()));
        visit.redirect(copy.path());
    }

    private void delete(Visit visit) {
        if (!visit.form().has("sure")) {
            throw new FieldRefusal("sure", Message.of("share.delete.unsure"));
        }
        scenarios.delete(visit.stored().id());
        visit.redirect("/");
    }

    private static String address(Visit visit, List<Link> known, Role role) {
        return known.stream()
                .filter(link -> link.role() == role)
                .map(link -> visit.absolute(link.path() + (role == Role.CREW ? "/today" : "")))
                .findFirst()
                .orElse("");
    }
}
