package blockyard.web.daily;

import blockyard.record.Logbook;
import blockyard.record.Ticks;
import blockyard.record.WorkOrder;
import blockyard.record.saved.Role;
import blockyard.service.daily.RecordRestarts;
import blockyard.service.daily.TickReceiver;
import blockyard.service.daily.Workdays;
import blockyard.web.Form;
import blockyard.web.Query;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.yard.Limits;
import blockyard.yard.Refusal;
import java.util.Map;

/** The day's moves on a phone: tick one off, take that back, or say where the block really went. */
public final class TodayPage implements Resource {
    private final Workdays workdays;
    private final TickReceiver receiver;
    private final RecordRestarts restarts;

    public TodayPage(Workdays workdays, TickReceiver receiver, RecordRestarts restarts) {
        this.workdays = workdays;
        this.receiver = receiver;
        this.restarts = restarts;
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
            visit.render(
                    "daily/today",
                    Map.of(
                            "stamp",
                            stamp,
                            "orders",
                            new WorkOrderView(
                                    workdays,
                                    visit,
                                    logbook,
                                    logbook.today(),
                                    visit.form().exact("yard")),
                            "address",
                            address(visit),
                            "undos",
                            receiver.undos(id),
                            "calendar",
                            calendar,
                            "restartable",
                            visit.canEdit() && restarts.possible(id)));
        } else {
            int first = calendar >= 1 && calendar <= visit.scenario().horizon() ? calendar : 1;
            visit.render(
                    "daily/start",
                    Map.of("stamp", stamp, "first", visit.scenario().workingDay(first)));
        }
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

    /** This page, narrowed to the same yard as the request. */
    static Query address(Visit visit) {
        return Query.on(visit.base() + "/today").with("yard", visit.form().exact("yard"));
    }

    private static TickReceiver.Request request(Visit visit) {
        Form form = visit.form();
        TickReceiver.Seen seen = form.has("day")
                ? new TickReceiver.Seen(
                        form.integer("day", 1, Limits.PERIODS), form.integer("undos", 0, Integer.MAX_VALUE))
                : null;
        return new TickReceiver.Request(form.exact("move"), visit.author(), form.text("receipt"), seen);
    }

    private static void backToTheMove(Visit visit) {
        visit.redirect(address(visit)
                + visit.form()
                        .optionalInteger("number")
                        .map(number -> "#move-" + number)
                        .orElse(""));
    }
}
