package blockyard.web;

import blockyard.record.saved.Link;
import blockyard.record.saved.Role;
import blockyard.service.Links;
import blockyard.service.NotFound;
import blockyard.service.Scenarios;
import blockyard.web.Routes.Route;
import io.javalin.http.HttpStatus;

/** Checks a request's link against the role that its route needs. Nothing else gives a visit its scenario. */
public final class LinkGuard implements Guard {
    private final Links links;
    private final Scenarios scenarios;

    public LinkGuard(Links links, Scenarios scenarios) {
        this.links = links;
        this.scenarios = scenarios;
    }

    @Override
    public Action protect(Route route, Action next) {
        Role needed = route.role();
        return needed == null ? next : visit -> next.handle(admit(visit, needed));
    }

    private Visit admit(Visit stranger, Role needed) {
        Link link =
                links.find(stranger.http().pathParam("token")).orElseThrow(() -> new NotFound("planning.noSuchLink"));
        if (!link.role().includes(needed)) {
            throw new Rejection(HttpStatus.FORBIDDEN, "web.forbidden." + link.role());
        }
        long id = link.scenarioId();
        Visit visit = new Visit(
                stranger.http(),
                new Visit.Access(link, scenarios.get(id), scenarios.zone(id).orElse(null)));
        if (!Server.isApi(visit.http().path())) {
            RecentLinks.remember(visit);
        }
        return visit;
    }
}
