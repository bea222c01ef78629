package blockyard.web;

import blockyard.planning.Links;
import blockyard.planning.NotFound;
import blockyard.planning.Scenarios;
import blockyard.store.Link;
import blockyard.store.Role;
import blockyard.web.Routes.Route;
import blockyard.yard.Limits;
import blockyard.yard.Refusal;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.router.Endpoint;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The HTTP server: it checks each request's link against its route, and turns refusals into answers. */
public final class Server implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Server.class);
    private static final String CONTENT_POLICY =
            "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'; object-src 'none'";

    private final Links links;
    private final Scenarios scenarios;
    private final List<Route> routes;
    private final Javalin javalin;

    public Server(Links links, Scenarios scenarios, List<Resource> resources) {
        this.links = links;
        this.scenarios = scenarios;
        this.routes = Routes.of(resources);
        this.javalin = Javalin.create(this::configure);
    }

    /** Returns the port, which the system chooses if 0 is given. */
    public int start(String host, int port) {
        return javalin.start(host, port).port();
    }

    public List<Route> routes() {
        return routes;
    }

    @Override
    public void close() {
        javalin.stop();
    }

    private void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.maxRequestSize = (long) Limits.FILE_MEGABYTES << 20;
        config.http.defaultContentType = "text/plain; charset=utf-8";
        config.fileRenderer(new Templates());
        config.staticFiles.enableWebjars();
        config.staticFiles.add(files -> {
            files.hostedPath = "/static";
            files.directory = "/static";
        });
        config.routes.before(http -> http.header("Content-Security-Policy", CONTENT_POLICY));
        for (Route route : routes) {
            config.routes.addEndpoint(new Endpoint(
                    route.method(), route.path(), http -> route.action().handle(admit(route, http))));
        }
        config.routes.exception(Refusal.class, Server::answer);
        config.routes.exception(HttpResponseException.class, (fault, http) -> {
            HttpStatus status = HttpStatus.forStatus(fault.getStatus());
            answer(new Rejection(status, status == HttpStatus.NOT_FOUND ? "web.noSuchPage" : "web.badRequest"), http);
        });
        config.routes.exception(Exception.class, (fault, http) -> {
            LOG.error("A request failed", fault);
            answer(new Rejection(HttpStatus.INTERNAL_SERVER_ERROR, "planning.fault"), http);
        });
    }

    private Visit admit(Route route, Context http) {
        Role needed = route.role();
        if (needed == null) {
            return new Visit(http, null);
        }
        Link link = links.find(http.pathParam("token")).orElseThrow(() -> new NotFound("planning.noSuchLink"));
        if (!link.role().includes(needed)) {
            throw new Rejection(HttpStatus.FORBIDDEN, "web.forbidden." + link.role());
        }
        Visit visit = new Visit(http, new Visit.Access(link, scenarios.get(link.scenarioId())));
        if (!isApi(http)) {
            RecentLinks.remember(visit);
        }
        return visit;
    }

    private static void answer(Refusal refusal, Context http) {
        Visit visit = new Visit(http, null);
        visit.refuse(refusal);
        if (isApi(http)) {
            http.json(Map.of("error", visit.say(refusal.reason())));
        } else {
            visit.render("error", Map.of("reason", refusal.reason()));
        }
    }

    private static boolean isApi(Context http) {
        return http.path().startsWith("/api/");
    }
}
