package blockyard.web;

import blockyard.record.saved.StorageFailure;
import blockyard.yard.Message;
import blockyard.yard.Refusal;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.util.Map;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns whatever went wrong into a page, or into {@code {"error": ...}}. The details of a fault go to the log alone. */
final class Failures {
    private static final Logger LOG = LoggerFactory.getLogger(Failures.class);

    private Failures() {}

    static void answer(Throwable fault, Context http) {
        Refusal refusal = refusalFor(fault);
        // The handler may have set these for the answer that it meant to give.
        http.removeHeader(Header.CONTENT_DISPOSITION).removeHeader(Header.ETAG);
        Visit visit = new Visit(http, null);
        visit.refuse(refusal);
        if (Server.isApi(http.path())) {
            http.json(Map.of("error", visit.say(refusal.reason())));
        } else {
            visit.render("error", Map.of("reason", refusal.reason()));
        }
    }

    /** For a request so malformed that Jetty never passed it on. Not even its path is known. */
    static boolean answerUnread(Request request, Response response, Callback callback) {
        boolean browser =
                String.valueOf(request.getHeaders().get(HttpHeader.ACCEPT)).contains("text/html");
        String reason = Message.of(
                        switch (HttpStatus.forStatus(response.getStatus())) {
                            case SERVICE_UNAVAILABLE -> "server.stopping";
                            case UNSUPPORTED_MEDIA_TYPE -> "server.body.charset";
                            case URI_TOO_LONG, REQUEST_HEADER_FIELDS_TOO_LARGE -> "server.head.tooLarge";
                            default -> "web.badRequest";
                        },
                        Server.HEAD_KILOBYTES)
                .toString();
        SafetyHeaders.ALL.forEach(response.getHeaders()::put);
        // Jetty hangs up after this, and a client that is not told so sends its next request into the void.
        response.getHeaders().put(HttpFields.CONNECTION_CLOSE);
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, browser ? "text/plain; charset=utf-8" : "application/json");
        Content.Sink.write(response, true, browser ? reason : "{\"error\":\"" + reason + "\"}", callback);
        return true;
    }

    private static Refusal refusalFor(Throwable fault) {
        if (fault instanceof Refusal refusal) {
            return refusal;
        }
        if (fault instanceof HttpResponseException fromJavalin) {
            HttpStatus status = HttpStatus.forStatus(fromJavalin.getStatus());
            boolean unknown = status == HttpStatus.NOT_FOUND || status == HttpStatus.METHOD_NOT_ALLOWED;
            return new Rejection(status, unknown ? "web.noSuchPage" : "web.badRequest");
        }
        if (fault instanceof StorageFailure) {
            LOG.error("The database failed: {}", fault.getMessage());
            return new Rejection(HttpStatus.SERVICE_UNAVAILABLE, "server.storage");
        }
        LOG.error("A request failed", fault);
        return fault instanceof OutOfMemoryError
                ? new Rejection(HttpStatus.SERVICE_UNAVAILABLE, "server.outOfMemory")
                : new Rejection(HttpStatus.INTERNAL_SERVER_ERROR, "planning.fault");
    }
}
