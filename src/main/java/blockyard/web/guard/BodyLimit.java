package blockyard.web.guard;

import blockyard.web.Action;
import blockyard.web.Guard;
import blockyard.web.Rejection;
import blockyard.web.Routes.Route;
import blockyard.web.Server;
import blockyard.yard.Limits;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.server.Request;

/** Reads the body before its route does, so that no route meets one that is too large, cut short or malformed. */
public final class BodyLimit implements Guard {
    /** Each field costs far more heap than bytes. A field for every cell of the largest yard is half as many. */
    private static final int FIELDS = 20_000;

    /** Refuses by the declared length alone. It stands before {@link MemoryShares}, so that the refusal never waits. */
    public static final Guard DECLARED = (route, next) -> visit -> {
        if (visit.http().req().getContentLengthLong() > Server.BODY_BYTES) {
            throw tooLarge();
        }
        next.handle(visit);
    };

    /** A body that comes in chunks may turn out to be of any size. */
    static long mostBytes(Context http) {
        return http.header(Header.TRANSFER_ENCODING) == null
                ? Math.max(0, http.req().getContentLengthLong())
                : Server.BODY_BYTES;
    }

    @Override
    public Action protect(Route route, Action next) {
        if (route.method().equals(HandlerType.GET)) {
            return next;
        }
        return visit -> {
            read(visit.http());
            next.handle(visit);
        };
    }

    private static void read(Context http) {
        boolean api = Server.isApi(http.path());
        if (api && http.isMultipartFormData()) {
            throw new Rejection(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "server.body.notJson");
        }
        byte[] body;
        try {
            if (http.isMultipartFormData()) {
                http.formParamMap();
                return;
            }
            body = http.bodyAsBytes();
        } catch (Exception unreadable) {
            // Javalin is written in Kotlin, which throws checked exceptions without declaring them.
            boolean overLimit = unreadable instanceof HttpResponseException
                    || Request.getContentBytesRead(ServletContextRequest.getServletContextRequest(http.req()))
                            > Server.BODY_BYTES;
            throw overLimit ? tooLarge() : new Rejection(HttpStatus.BAD_REQUEST, "server.body.malformed");
        }
        if (!api && fields(body) > FIELDS) {
            throw new Rejection(HttpStatus.CONTENT_TOO_LARGE, "server.body.tooManyFields", FIELDS);
        }
    }

    private static int fields(byte[] form) {
        int count = 1;
        for (byte character : form) {
            count += character == '&' ? 1 : 0;
        }
        return count;
    }

    private static Rejection tooLarge() {
        return new Rejection(HttpStatus.CONTENT_TOO_LARGE, "server.body.tooLarge", Limits.FILE_MEGABYTES);
    }
}
