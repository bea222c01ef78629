package blockyard.web.api;

import blockyard.service.Health;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;

/** For whatever watches the server. Lost data and a failing backup are told but are no errors: no restart mends them. */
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
        visit.json("{\"status\":\"ok\",\"backup\":\"%s\",\"data\":\"%s\"}"
                .formatted(health.backupsFailing() ? "failing" : "ok", health.dataLost() ? "lost" : "ok"));
    }
}
