package blockyard.web.daily;

import blockyard.record.saved.Role;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import io.javalin.http.ContentType;
import java.util.Objects;

/**
 * The service worker that shows Today without a signal. A worker may serve only paths below its own, so each link has
 * one of its own, which can answer for no other link.
 */
public final class OfflineWorker implements Resource {
    private static final String SCRIPT = "/static/js/offline-worker.js";

    @Override
    public void register(Routes routes) {
        routes.pages(Role.VIEW).get("/offline-worker.js", OfflineWorker::send);
    }

    private static void send(Visit visit) {
        visit.http()
                .contentType(ContentType.TEXT_JS)
                .result(Objects.requireNonNull(OfflineWorker.class.getResourceAsStream(SCRIPT)));
    }
}
