package blockyard.web.guard;

import blockyard.service.Health;
import blockyard.web.Action;
import blockyard.web.Guard;
import blockyard.web.Routes.Route;

/** Has every page say so while the database is older than a change that it acknowledged. It refuses nothing. */
public final class DataLossNotice implements Guard {
    private final Health health;

    public DataLossNotice(Health health) {
        this.health = health;
    }

    @Override
    public Action protect(Route route, Action action) {
        return visit -> {
            boolean lost = health.dataLost();
            visit.http().attribute("dataLost", lost);
            visit.http().header("X-Blockyard-Data", lost ? "lost" : "ok");
            action.handle(visit);
        };
    }
}
