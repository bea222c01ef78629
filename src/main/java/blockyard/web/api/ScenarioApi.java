package blockyard.web.api;

import blockyard.exchange.Json;
import blockyard.exchange.ScenarioJson;
import blockyard.record.Conflict;
import blockyard.record.saved.Link;
import blockyard.record.saved.Role;
import blockyard.record.saved.StoredScenario;
import blockyard.service.Edit;
import blockyard.service.Links;
import blockyard.service.Scenarios;
import blockyard.web.Rejection;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.web.Zones;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Scenarios, their time zones and their links. A scenario's ETag is its version. */
public final class ScenarioApi implements Resource {
    /** {@code own} is false while the server's zone stands in. */
    record ZoneJson(String zone, boolean own, String today) {
        static ZoneJson of(ZoneId zone, boolean own) {
            return new ZoneJson(zone.getId(), own, LocalDate.now(zone).toString());
        }
    }

    private final Scenarios scenarios;
    private final Links links;

    public ScenarioApi(Scenarios scenarios, Links links) {
        this.scenarios = scenarios;
        this.links = links;
    }

    @Override
    public void register(Routes routes) {
        routes.open().post("/api/scenarios", this::create);
        routes.api(Role.VIEW).get("", visit -> send(visit, visit.stored())).get("/zone", ScenarioApi::sendZone);
        routes.api(Role.EDIT)
                .put("", this::replace)
                .put("/zone", this::setZone)
                .delete("", this::delete)
                .get("/links", visit -> visit.http().json(tokens(visit.link())))
                .post("/links/{role}", this::reissue)
                .delete("/links/{role}", this::revoke);
    }

    private void create(Visit visit) {
        ZoneId zone = visit.form().has("zone") ? Zones.named(visit.form().text("zone")) : null;
        Link edit = scenarios.create(ScenarioJson.read(visit.http().bodyAsBytes()), zone, visit.author());
        visit.http().status(HttpStatus.CREATED).json(tokens(edit));
    }

    private void replace(Visit visit) {
        StoredScenario stored = visit.stored();
        Edit edit = Edit.replace(ScenarioJson.read(visit.http().bodyAsBytes()));
        String expected = visit.http().header(Header.IF_MATCH);
        if (expected == null || expected.strip().equals("*")) {
            send(visit, scenarios.editNewest(stored.id(), visit.author(), edit));
            return;
        }
        // A proxy that compresses responses marks their tags as weak.
        boolean matches = Stream.of(expected.split(","))
                .map(String::strip)
                .anyMatch(tag -> tag.replace("W/", "").equals(tag(stored)));
        try {
            send(visit, scenarios.edit(stored.id(), matches ? stored.version() : 0, visit.author(), edit));
        } catch (Conflict conflict) {
            throw new Rejection(HttpStatus.PRECONDITION_FAILED, "web.plain", conflict.reason());
        }
    }

    private static void sendZone(Visit visit) {
        visit.http().json(ZoneJson.of(visit.zone(), visit.scenarioZone().isPresent()));
    }

    private void setZone(Visit visit) {
        ZoneId zone = Zones.named(
                Json.readOrEmpty(visit.http().bodyAsBytes()).get("zone").text());
        scenarios.setZone(visit.stored().id(), zone);
        visit.http().json(ZoneJson.of(zone, true));
    }

    private void delete(Visit visit) {
        scenarios.delete(visit.stored().id());
        visit.http().status(HttpStatus.NO_CONTENT);
    }

    private void reissue(Visit visit) {
        Link link = links.reissue(visit.stored().id(), role(visit));
        visit.http().status(HttpStatus.CREATED).json(Map.of(name(link.role()), link.token()));
    }

    private void revoke(Visit visit) {
        links.revoke(visit.stored().id(), role(visit));
        visit.http().status(HttpStatus.NO_CONTENT);
    }

    private Map<String, String> tokens(Link holder) {
        return links.knownTo(holder).stream().collect(Collectors.toMap(link -> name(link.role()), Link::token));
    }

    private static Role role(Visit visit) {
        return Stream.of(Role.values())
                .filter(role -> name(role).equals(visit.http().pathParam("role")))
                .findFirst()
                .orElseThrow(() -> new Rejection(HttpStatus.NOT_FOUND, "web.noSuchPage"));
    }

    private static String name(Role role) {
        return role.name().toLowerCase(Locale.ROOT);
    }

    private static void send(Visit visit, StoredScenario stored) {
        visit.http().header(Header.ETAG, tag(stored));
        visit.json(ScenarioJson.write(stored.scenario()));
    }

    private static String tag(StoredScenario stored) {
        return "\"" + stored.version() + "\"";
    }
}
