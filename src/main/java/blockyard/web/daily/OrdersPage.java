package blockyard.web.daily;

import blockyard.record.Logbook;
import blockyard.record.saved.Role;
import blockyard.service.Links;
import blockyard.service.daily.Dispatching;
import blockyard.service.daily.Workdays;
import blockyard.web.Form;
import blockyard.web.Query;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.yard.Limits;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A day's work orders for A4 paper. The QR code is always the view link, as paper gets left lying about. */
public final class OrdersPage implements Resource {
    /**
     * What is printed on one sheet, or on as many as it takes.
     *
     * @param round absent for the moves of all transporters
     */
    public record Sheet(
            Rounds.@Nullable Round round,
            List<OrderLine> lines,
            @Nullable QrCode code) {}

    private final Workdays workdays;
    private final Links links;
    private final Dispatching dispatching;

    public OrdersPage(Workdays workdays, Links links, Dispatching dispatching) {
        this.workdays = workdays;
        this.links = links;
        this.dispatching = dispatching;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.VIEW).get("/orders", this::show);
    }

    private void show(Visit visit) {
        String stamp = workdays.stamp(visit.stored());
        Logbook logbook = workdays.logbook(visit.stored().id());
        boolean underWay = workdays.underWay(visit.stored().id());
        int asked = visit.days()
                .parse(visit.form().text("day"))
                .orElseGet(() -> underWay ? logbook.today() : visit.days().opening(visit.today()));
        int period = Math.max(1, Math.min(asked, Limits.PERIODS));
        Form form = visit.form();
        WorkOrderView orders =
                new WorkOrderView(workdays, visit, logbook, period, form.has("by") ? "" : form.exact("yard"));
        Rounds rounds = orders.rounds(dispatching, visit.stored().id());
        Optional<Rounds.Round> chosen = rounds.of(form.exact("by"));
        // A move that was made before there was a fleet would be on nobody's sheet.
        boolean eachItsOwn = chosen.isEmpty()
                && !form.has("all")
                && orders.yard().isEmpty()
                && !orders.lines().isEmpty()
                && orders.lines().stream().allMatch(line -> rounds.duty(line) != null);
        List<Rounds.Round> printed =
                eachItsOwn ? rounds.busy() : chosen.stream().toList();

        Map<String, Object> model = new HashMap<>(Map.of(
                "stamp",
                stamp,
                "orders",
                orders,
                "rounds",
                rounds,
                "eachItsOwn",
                eachItsOwn,
                "sheets",
                printed.isEmpty()
                        ? List.of(new Sheet(null, orders.lines(), code(visit, "")))
                        : printed.stream()
                                .map(round -> new Sheet(round, round.lines(), code(visit, round.name())))
                                .toList(),
                "underWay",
                underWay,
                "address",
                Query.on(visit.base() + "/orders")
                        .with("yard", orders.yard())
                        .with("by", chosen.map(Rounds.Round::name).orElse(""))
                        .with("all", form.has("all") ? "1" : ""),
                "now",
                Instant.now()));
        chosen.ifPresent(round -> model.put("round", round));
        visit.render("daily/orders", model);
    }

    private @Nullable QrCode code(Visit visit, String transporter) {
        return links.viewLink(visit.link())
                .flatMap(view -> QrCode.of(visit.absolute(
                        Query.on(view.path() + "/today").with("by", transporter).toString())))
                .orElse(null);
    }
}
