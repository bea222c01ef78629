package blockyard.web.api;

import blockyard.service.Health;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;

/** For whatever watches the server. A failing backup is told but is no error, since a restart would not mend it. */
public final class HealthApi implements Resource {
    public static final String PATH = "/health";

    private final Health health;

    public HealthApi(Health health) {
        this.health = health;
    }

    @Override
    public void register(Routes routes) {
        routes.open().get(PATH, this::report);
    }

    private void report(Visit visit) {
        health.requireDatabase();
        visit.json("{\"status\":\"ok\",\"backup\":\"%s\"}".formatted(health.backupsFailing() ? "failing" : "ok"));
    }
}
