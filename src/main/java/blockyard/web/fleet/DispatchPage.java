package blockyard.web.fleet;

import static blockyard.web.site.MeasureFields.beside;

import blockyard.exchange.fleet.FleetText;
import blockyard.record.Logbook;
import blockyard.record.WorkOrder;
import blockyard.record.saved.Role;
import blockyard.service.daily.Dispatching;
import blockyard.service.daily.Workdays;
import blockyard.web.Form;
import blockyard.web.Polls;
import blockyard.web.Query;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.ShiftClock;
import blockyard.web.Visit;
import blockyard.yard.Limits;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** The dispatcher's page: any day's timeline, and for the open day the means to change it. */
public final class DispatchPage implements Resource {
    /** How often an open page is redrawn for the clock alone. */
    private static final Duration REDRAW = Duration.ofMinutes(1);

    private final Workdays workdays;
    private final Dispatching dispatching;

    public DispatchPage(Workdays workdays, Dispatching dispatching) {
        this.workdays = workdays;
        this.dispatching = dispatching;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.VIEW).get("/fleet/day", this::show);
        routes.pages(Role.EDIT)
                .post("/fleet/day/hand-over", this::handOver, this::show)
                .post("/fleet/day/reroster", this::reroster, this::show)
                .post("/fleet/day/out", this::takeOut, this::show)
                .post("/fleet/day/back", this::putBack, this::show);
    }

    private void show(Visit visit) {
        long id = visit.stored().id();
        String stamp = workdays.stamp(visit.stored()) + "-" + Instant.now().getEpochSecond() / REDRAW.toSeconds();
        if (Polls.upToDate(visit, stamp)) {
            return;
        }
        Logbook logbook = workdays.logbook(id);
        boolean underWay = workdays.underWay(id);
        int asked = visit.days()
                .parse(visit.form().text("day"))
                .orElseGet(() -> underWay ? logbook.today() : visit.days().opening(visit.today()));
        int period = Math.max(1, Math.min(Limits.PERIODS, asked));
        boolean open = period == logbook.today() && underWay;
        OptionalLong now = open ? dispatching.now(id, logbook) : OptionalLong.empty();
        List<WorkOrder> orders = workdays.orders(id, logbook, period);
        Map<String, Object> model = new HashMap<>();
        model.put("stamp", stamp);
        model.put(
                "address",
                Query.on(visit.base() + "/fleet/day").with("day", visit.form().text("day")));
        model.put("logbook", logbook);
        model.put("period", period);
        model.put("open", open);

        model.put(
                "timeline",
                new DayTimeline(
                        logbook.scenario(), period, orders, dispatching.duties(id, logbook, period, orders), now));
        if (!logbook.scenario().site().fleet().isEmpty() && period >= logbook.today()) {
            FleetHours.impossible(dispatching.bound(logbook, period))
                    .ifPresent(reason -> model.put("impossible", reason));
        }
        visit.render("fleet/day", model);
    }

    private void handOver(Visit visit) {
        dispatching.handOver(
                visit.stored().id(), visit.form().exact("move"), visit.form().exact("to"), visit.author());
        back(visit);
    }

    private void reroster(Visit visit) {
        Form form = visit.form();
        OptionalLong from = form.has("from")
                ? OptionalLong.of(clock(visit).minuteOf(beside("from", () -> FleetText.time(form.text("from")))))
                : OptionalLong.empty();
        dispatching.reroster(visit.stored().id(), from, visit.author());
        back(visit);
    }

    private void takeOut(Visit visit) {
        dispatching.takeOutOfService(
                visit.stored().id(),
                visit.form().exact("transporter"),
                visit.form().date("last"),
                visit.author());
        back(visit);
    }

    private void putBack(Visit visit) {
        dispatching.putBackInService(visit.stored().id(), visit.form().exact("transporter"), visit.author());
        back(visit);
    }

    private static ShiftClock clock(Visit visit) {
        return new ShiftClock(visit.scenario().site().fleet().shift());
    }

    private static void back(Visit visit) {
        visit.redirect(visit.base() + "/fleet/day");
    }
}
