package blockyard.web.daily;

import blockyard.record.Logbook;
import blockyard.record.Ticks;
import blockyard.record.WorkOrder;
import blockyard.record.saved.Role;
import blockyard.service.daily.Dispatching;
import blockyard.service.daily.RecordRestarts;
import blockyard.service.daily.TickReceiver;
import blockyard.service.daily.Workdays;
import blockyard.web.Form;
import blockyard.web.Polls;
import blockyard.web.Query;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.yard.Limits;
import blockyard.yard.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The day's moves on a phone: tick one off, take that back, or say where the block really went. */
public final class TodayPage implements Resource {
    private static final int CELLS_MAPPED_UNASKED = 250;

    private final Workdays workdays;
    private final TickReceiver receiver;
    private final RecordRestarts restarts;
    private final Dispatching dispatching;

    public TodayPage(Workdays workdays, TickReceiver receiver, RecordRestarts restarts, Dispatching dispatching) {
        this.workdays = workdays;
        this.receiver = receiver;
        this.restarts = restarts;
        this.dispatching = dispatching;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.VIEW).get("/today", this::show).get("/today/news", this::news);
        routes.pages(Role.CREW)
                .get("/today/elsewhere", this::chooseCell)
                .post("/today/done", this::tick, this::show)
                .post("/today/undo", this::undo, this::show)
                .post("/name", this::rememberName);
        routes.pages(Role.EDIT)
                .post("/today/start", this::start, this::show)
                .post("/today/restart", this::restart, this::show);
    }

    private void show(Visit visit) {
        long id = visit.stored().id();
        String stamp = Polls.withCalendar(visit, workdays.stamp(visit.stored()));
        if (Polls.upToDate(visit, stamp)) {
            return;
        }
        Logbook logbook = workdays.logbook(id);
        int calendar = visit.days().periodOf(visit.today()).orElse(1);
        if (workdays.underWay(id)) {
            Map<String, Object> model = new HashMap<>(orders(visit, logbook));
            model.put("stamp", stamp);
            model.put("undos", receiver.undos(id));
            model.put("calendar", calendar);
            model.put("restartable", visit.canEdit() && restarts.possible(id));
            visit.render("daily/today", model);
        } else {
            int first = calendar >= 1 && calendar <= visit.scenario().horizon() ? calendar : 1;
            visit.render(
                    "daily/start",
                    Map.of("stamp", stamp, "first", visit.scenario().workingDay(first)));
        }
    }

    /** A phone should get the day's work in few bytes, so the map comes unasked only to a planner with a small site. */
    private Map<String, Object> orders(Visit visit, Logbook logbook) {
        TodayChoice choice = TodayChoice.of(visit);
        choice.remember(visit);
        WorkOrderView orders = new WorkOrderView(workdays, visit, logbook, logbook.today(), choice.yard());
        Rounds rounds = orders.rounds(dispatching, visit.stored().id());
        Optional<Rounds.Round> round = rounds.of(choice.transporter());
        List<OrderLine> lines = round.map(Rounds.Round::nextFirst).orElse(orders.lines());
        List<OrderLine> open =
                lines.stream().filter(line -> !line.order().done()).toList();
        boolean small =
                logbook.scenario().site().yards().stream().allMatch(yard -> yard.cellCount() <= CELLS_MAPPED_UNASKED);
        Map<String, Object> model = new HashMap<>(Map.of(
                "orders",
                orders,
                "rounds",
                rounds,
                "lines",
                lines,
                "left",
                open.size(),
                "next",
                open.isEmpty() ? 0 : open.get(0).order().number(),
                "address",
                choice.on(visit, "/today"),
                "toOrders",
                choice.on(visit, "/orders").with("map", ""),
                "toElsewhere",
                choice.on(visit, "/today/elsewhere")));
        round.ifPresent(chosen -> model.put("round", chosen));
        if (choice.map() || (small && visit.link().role() != Role.CREW)) {
            model.put("now", orders.map(lines));
        }
        return model;
    }

    /** For pages that must not be redrawn under the user's hands. */
    private void news(Visit visit) {
        if (!Polls.upToDate(visit, workdays.stamp(visit.stored()))) {
            visit.render("daily/parts :: news", Map.of());
        }
    }

    private void chooseCell(Visit visit) {
        Logbook logbook = workdays.logbook(visit.stored().id());
        WorkOrder order;
        try {
            order = new Ticks(logbook).order(visit.form().exact("move"));
        } catch (Refusal gone) {
            visit.refuse(gone);
            show(visit);
            return;
        }
        new ElsewherePage(workdays, receiver).show(visit, logbook, order);
    }

    private void tick(Visit visit) {
        Form form = visit.form();
        receiver.tick(
                visit.stored().id(),
                request(visit),
                form.has("cell") ? form.cell("cell", visit.scenario().site()) : null,
                form.span("span").orElse(null));
        backToTheMove(visit);
    }

    private void undo(Visit visit) {
        receiver.undo(visit.stored().id(), request(visit));
        backToTheMove(visit);
    }

    private void start(Visit visit) {
        int first = visit.form().day("first", visit.days());
        workdays.open(visit.stored().id(), first, visit.today(), visit.author());
        visit.redirect(visit.base() + "/today");
    }

    private void restart(Visit visit) {
        Form form = visit.form();
        restarts.restart(
                visit.stored().id(),
                form.day("first", visit.days()),
                visit.today(),
                form.has("redate"),
                visit.author());
        visit.redirect(visit.base() + "/today");
    }

    private void rememberName(Visit visit) {
        visit.rememberAuthor(visit.form().text("name"));
        String page = visit.form().text("page");
        visit.redirect(visit.base() + "/" + (page.matches("changes|history") ? page : "today"));
    }

    /** This page, with the same choice of what to see as the request. */
    static Query address(Visit visit) {
        return TodayChoice.of(visit).on(visit, "/today");
    }

    private static TickReceiver.Request request(Visit visit) {
        Form form = visit.form();
        TickReceiver.Seen seen = form.has("day")
                ? new TickReceiver.Seen(
                        form.integer("day", 1, Limits.PERIODS), form.integer("undos", 0, Integer.MAX_VALUE))
                : null;
        return new TickReceiver.Request(form.exact("move"), visit.author(), form.text("receipt"), seen);
    }

    /** A driver's next move stands at the top. */
    private static void backToTheMove(Visit visit) {
        visit.redirect(address(visit)
                + visit.form()
                        .optionalInteger("number")
                        .filter(any -> TodayChoice.of(visit).transporter().isEmpty())
                        .map(number -> "#move-" + number)
                        .orElse(""));
    }
}
