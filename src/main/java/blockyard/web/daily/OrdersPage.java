package blockyard.web.daily;

import blockyard.record.Logbook;
import blockyard.record.saved.Role;
import blockyard.service.Links;
import blockyard.service.daily.Workdays;
import blockyard.web.Query;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.yard.Limits;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/** A day's work orders for A4 paper. The QR code is always the view link, as paper gets left lying about. */
public final class OrdersPage implements Resource {
    private final Workdays workdays;
    private final Links links;

    public OrdersPage(Workdays workdays, Links links) {
        this.workdays = workdays;
        this.links = links;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.VIEW).get("/orders", this::show);
    }

    private void show(Visit visit) {
        String stamp = workdays.stamp(visit.stored());
        Logbook logbook = workdays.logbook(visit.stored().id());
        int asked = visit.days().parse(visit.form().text("day")).orElse(logbook.today());
        Map<String, Object> model = new HashMap<>(Map.of(
                "stamp",
                stamp,
                "orders",
                new WorkOrderView(
                        workdays,
                        visit,
                        logbook,
                        Math.max(1, Math.min(asked, Limits.PERIODS)),
                        visit.form().exact("yard")),
                "underWay",
                workdays.underWay(visit.stored().id()),
                "address",
                Query.on(visit.base() + "/orders").with("yard", visit.form().exact("yard")),
                "now",
                Instant.now()));
        links.viewLink(visit.link())
                .flatMap(view -> QrCode.of(visit.absolute(view.path() + "/today")))
                .ifPresent(code -> model.put("code", code));
        visit.render("daily/orders", model);
    }
}
