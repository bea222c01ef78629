package blockyard.web.guard;

import blockyard.service.PagePriority;
import blockyard.web.Action;
import blockyard.web.Guard;
import blockyard.web.Routes.Route;
import blockyard.web.Server;

/** Keeps searches from starving pages. The API has no such right, or a program that polls its run would slow it. */
public final class PagesFirst implements Guard {
    private final PagePriority pagePriority;

    public PagesFirst(PagePriority pagePriority) {
        this.pagePriority = pagePriority;
    }

    @Override
    public Action protect(Route route, Action next) {
        return Server.isApi(route.path()) ? next : visit -> pagePriority.serve(() -> next.handle(visit));
    }
}
