package blockyard.web.daily;

import blockyard.record.saved.Role;
import blockyard.service.daily.Revision;
import blockyard.service.daily.Revisions;
import blockyard.web.Days;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import java.util.Map;

/** What an uploaded or an earlier version would add, move and drop, shown before it is applied. */
public final class RevisionPage implements Resource {
    private static final int ROWS_SHOWN = 500;

    private final Revisions revisions;

    public RevisionPage(Revisions revisions) {
        this.revisions = revisions;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.VIEW).get("/history/{version}", this::showVersion);
        routes.pages(Role.EDIT)
                .post("/history/{version}", this::restore, this::showVersion)
                .get("/changes/versions/{draft}", this::showDraft)
                .post("/changes/versions/{draft}", this::apply, this::showDraft);
    }

    private void showDraft(Visit visit) {
        show(visit, revisions.ofDraft(visit.stored(), visit.id("draft")), 0);
    }

    private void showVersion(Visit visit) {
        show(visit, revisions.ofVersion(visit.stored(), version(visit)), version(visit));
    }

    private void apply(Visit visit) {
        revisions.apply(visit.stored().id(), visit.id("draft"), visit.form().version(), visit.author());
        visit.redirect(visit.base() + "/changes?saved=1");
    }

    private void restore(Visit visit) {
        revisions.restore(visit.stored().id(), version(visit), visit.form().version(), visit.author());
        visit.redirect(visit.base() + "/changes?saved=1");
    }

    static int version(Visit visit) {
        return (int) Math.max(0, Math.min(visit.id("version"), Integer.MAX_VALUE));
    }

    private static void show(Visit visit, Revision revision, int earlier) {
        Days days = visit.days().dated() ? visit.days() : new Days(revision.result(), visit.language());
        visit.render(
                "daily/revision", Map.of("revision", revision, "earlier", earlier, "days", days, "most", ROWS_SHOWN));
    }
}
