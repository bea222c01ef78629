package blockyard.web.guard;

import blockyard.web.Action;
import blockyard.web.Guard;
import blockyard.web.Routes.Route;
import blockyard.web.api.HealthApi;

/** Keeps one runaway client from taking the whole server. */
public final class RateLimit implements Guard {
    /** Requests a minute. Fifty people behind one address who each step and poll once a second make half as many. */
    public static final int USUAL = 12_000;

    private final Allowances requests;

    public RateLimit(int perMinute) {
        this.requests = new Allowances(perMinute);
    }

    @Override
    public Action protect(Route route, Action next) {
        if (route.path().equals(HealthApi.PATH)) {
            return next;
        }
        return visit -> {
            requests.spend(visit, "server.tooFast");
            next.handle(visit);
        };
    }
}
