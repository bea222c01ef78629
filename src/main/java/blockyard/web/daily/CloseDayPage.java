package blockyard.web.daily;

import blockyard.record.Logbook;
import blockyard.record.saved.Role;
import blockyard.service.daily.Replans;
import blockyard.service.daily.Workdays;
import blockyard.service.slips.MovingDates;
import blockyard.web.Form;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import java.util.Map;

/** Closing a day, with a question about each move that is not done. */
public final class CloseDayPage implements Resource {
    private final Workdays workdays;
    private final Replans replans;
    private final MovingDates dates;

    public CloseDayPage(Workdays workdays, Replans replans, MovingDates dates) {
        this.replans = replans;
        this.dates = dates;
        this.workdays = workdays;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.EDIT).get("/today/close", this::show).post("/today/close", this::close, this::show);
    }

    private void show(Visit visit) {
        if (!workdays.underWay(visit.stored().id())) {
            visit.redirect(visit.base() + "/today");
            return;
        }
        Logbook logbook = workdays.logbook(visit.stored().id());
        visit.render(
                "daily/close",
                Map.of(
                        "replan",
                        dates.knowledge(visit.stored()).replanOnClose(),
                        "orders",
                        new WorkOrderView(workdays, visit, logbook, logbook.today(), "")));
    }

    private void close(Visit visit) {
        Form form = visit.form();
        workdays.close(
                visit.stored().id(),
                form.day("day", visit.days()),
                form.all("done"),
                form.day("next", visit.days()),
                visit.author());
        if (form.has("replan") != dates.knowledge(visit.stored()).replanOnClose()) {
            dates.replanOnClose(visit.stored().id(), form.has("replan"));
        }
        boolean leftToDo =
                form.has("replan") && !replans.replanUnseen(visit.stored().id(), visit.author());
        visit.redirect(visit.base() + (leftToDo ? "/replan" : "/today"));
    }
}
