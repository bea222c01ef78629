package blockyard.web;

import blockyard.web.Routes.Route;
import blockyard.yard.Limits;
import blockyard.yard.Refusal;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.http.staticfiles.JavalinStaticResourceHandler;
import io.javalin.router.Endpoint;
import jakarta.servlet.DispatcherType;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;

/** The HTTP server. A request passes the guards, in their order, to its route. */
public final class Server implements AutoCloseable {
    /** The largest file, and room for the form round it. */
    public static final int BODY_BYTES = (Limits.FILE_MEGABYTES << 20) + (64 << 10);

    /** The address and the headers. */
    static final int HEAD_KILOBYTES = 16;

    private static final int PARTS = 100;
    private static final Duration TIME_TO_FINISH = Duration.ofSeconds(5);
    private static final Duration IDLE_WHILE_STOPPING = Duration.ofMillis(100);

    private final List<Route> routes;
    private final Javalin javalin;

    public Server(Address address, List<Guard> guards, List<Resource> resources) {
        this.routes = Routes.of(resources);
        this.javalin = Javalin.create(config -> {
            listen(address, config);
            limitBodies(config);
            Proxies.seeThrough(address, config);
            serveFiles(config);
            serveRoutes(guards, config);
        });
    }

    /** Start-up is mostly the loading of classes, and the web libraries can load while the database is opened. */
    public static void preload() {
        Thread loader = new Thread(() -> Javalin.create(Server::serveFiles), "preload");
        loader.setDaemon(true);
        loader.start();
    }

    /** Whether a program is asking, which gets its errors as JSON. */
    public static boolean isApi(String path) {
        return path.startsWith("/api/") || path.equals("/api") || path.equals("/health");
    }

    /** Returns the port. */
    public int start() {
        return javalin.start().port();
    }

    public List<Route> routes() {
        return routes;
    }

    /** Lets the requests that are under way finish. */
    @Override
    public void close() {
        javalin.stop();
    }

    private static void listen(Address address, JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.jetty.modifyHttpConfiguration(WellFormed::insistOn);
        config.jetty.addConnector((jetty, http) -> bind(address, jetty, http));
        config.jetty.modifyServer(jetty -> {
            jetty.insertHandler(new GracefulHandler());
            jetty.setStopTimeout(TIME_TO_FINISH.toMillis());
            jetty.setErrorHandler(Failures::answerUnread);
        });
    }

    private static ServerConnector bind(
            Address address, org.eclipse.jetty.server.Server jetty, HttpConfiguration http) {
        http.setRequestHeaderSize(HEAD_KILOBYTES << 10);
        ServerConnector connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
        connector.setHost(address.host());
        connector.setPort(address.port());
        connector.setShutdownIdleTimeout(IDLE_WHILE_STOPPING.toMillis());
        try {
            connector.open();
            return connector;
        } catch (IOException taken) {
            Throwable cause = Objects.requireNonNullElse(taken.getCause(), taken);
            throw new Refusal(
                    "server.cannotListen",
                    address.host(),
                    Integer.toString(address.port()),
                    Objects.requireNonNullElse(cause.getMessage(), "Unknown host"));
        }
    }

    private static void limitBodies(JavalinConfig config) {
        config.http.maxRequestSize = BODY_BYTES;
        config.jetty.multipartConfig.maxTotalRequestSize(BODY_BYTES, SizeUnit.BYTES);
        config.jetty.multipartConfig.maxInMemoryFileSize(64, SizeUnit.KB);
        config.jetty.modifyServletContextHandler(context -> {
            // Jetty applies these two to multipart forms, whose text fields may hold a pasted schedule.
            context.setMaxFormContentSize(BODY_BYTES);
            context.setMaxFormKeys(PARTS);
            context.addFilter(new UnreadBodies(), "/*", EnumSet.of(DispatcherType.REQUEST));
        });
    }

    private static void serveFiles(JavalinConfig config) {
        // Jetty's handler would index the whole jar once for each folder, in heap that a large scenario needs.
        config.resourceHandler(new JavalinStaticResourceHandler());
        config.staticFiles.enableWebjars();
        config.staticFiles.add(files -> {
            files.hostedPath = "/static";
            files.directory = "/static";
        });
    }

    private void serveRoutes(List<Guard> guards, JavalinConfig config) {
        config.http.defaultContentType = "text/plain; charset=utf-8";
        config.fileRenderer(new Templates());
        config.routes.before(SafetyHeaders::set);
        for (Route route : routes) {
            Action action = guarded(route, guards);
            config.routes.addEndpoint(new Endpoint(route.method(), route.path(), http -> serve(action, http)));
            if (route.method().equals(HandlerType.GET)) {
                // Left to itself, Javalin says 200 to any HEAD without asking the route.
                config.routes.addEndpoint(new Endpoint(HandlerType.HEAD, route.path(), http -> serve(action, http)));
            }
        }
        config.routes.exception(HttpResponseException.class, Failures::answer);
        config.routes.exception(Exception.class, Failures::answer);
    }

    private static Action guarded(Route route, List<Guard> guards) {
        Action action = route.action();
        for (int index = guards.size() - 1; index >= 0; index--) {
            action = guards.get(index).protect(route, action);
        }
        return action;
    }

    private static void serve(Action action, Context http) {
        try {
            action.handle(new Visit(http, null));
        } catch (OutOfMemoryError | StackOverflowError notPassedToExceptionHandlers) {
            Failures.answer(notPassedToExceptionHandlers, http);
        }
    }
}
