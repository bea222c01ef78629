package blockyard.web.daily;

import blockyard.record.saved.HistoryEntry;
import blockyard.record.saved.Role;
import blockyard.service.daily.Revisions;
import blockyard.service.daily.Workdays;
import blockyard.web.Polls;
import blockyard.web.Query;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import java.util.List;
import java.util.Map;

/** Who changed what and when. */
public final class HistoryPage implements Resource {
    static final int PAGE = 50;
    private static final int LAST_PAGE = 1_000_000;

    private final Workdays workdays;
    private final Revisions revisions;

    public HistoryPage(Workdays workdays, Revisions revisions) {
        this.workdays = workdays;
        this.revisions = revisions;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.VIEW).get("/history", this::show);
    }

    private void show(Visit visit) {
        String stamp = Polls.withCalendar(visit, workdays.stamp(visit.stored()));
        if (Polls.upToDate(visit, stamp)) {
            return;
        }
        int page = page(visit);
        boolean versionsOnly = visit.form().has("versions");
        List<HistoryEntry> events = revisions.history(visit.stored().id(), versionsOnly, (page - 1) * PAGE, PAGE + 1);
        visit.render(
                "daily/history",
                Map.of(
                        "stamp",
                        stamp,
                        "page",
                        page,
                        "versionsOnly",
                        versionsOnly,
                        "address",
                        Query.on(visit.base() + "/history").with("versions", versionsOnly ? "1" : ""),
                        "events",
                        events.subList(0, Math.min(PAGE, events.size())),
                        "more",
                        events.size() > PAGE));
    }

    static int page(Visit visit) {
        return Math.max(1, Math.min(visit.form().optionalInteger("page").orElse(1), LAST_PAGE));
    }
}
