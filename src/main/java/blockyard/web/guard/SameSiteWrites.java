package blockyard.web.guard;

import blockyard.web.Action;
import blockyard.web.Guard;
import blockyard.web.Rejection;
import blockyard.web.Routes.Route;
import blockyard.web.Visit;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;

/**
 * Refuses a write that a page of another site has made a browser send. Browsers say so in {@code Sec-Fetch-Site}, but
 * only over HTTPS and to loopback; elsewhere {@code Origin} tells. A request with neither is from a program.
 */
public final class SameSiteWrites implements Guard {
    @Override
    public Action protect(Route route, Action next) {
        if (route.method().equals(HandlerType.GET)) {
            return next;
        }
        return visit -> {
            if (!isOurs(visit)) {
                throw new Rejection(HttpStatus.FORBIDDEN, "server.crossSite");
            }
            next.handle(visit);
        };
    }

    private static boolean isOurs(Visit visit) {
        String site = visit.http().header(Header.SEC_FETCH_SITE);
        if (site != null) {
            return site.equals("same-origin") || site.equals("none");
        }
        String origin = visit.http().header(Header.ORIGIN);
        // The scheme is not compared with the Host header's, because a proxy may have ended TLS without saying so.
        return origin == null
                || origin.equalsIgnoreCase(visit.absolute(""))
                || origin.replaceFirst("^https?://", "")
                        .equalsIgnoreCase(visit.http().header(Header.HOST));
    }
}
