package blockyard.web.guard;

import blockyard.service.RightOfWay;
import blockyard.web.Action;
import blockyard.web.Guard;
import blockyard.web.Routes.Route;
import blockyard.web.Server;

/** Keeps searches from starving pages. The API has no such right, or a program that polls its run would slow it. */
public final class PagesFirst implements Guard {
    private final RightOfWay rightOfWay;

    public PagesFirst(RightOfWay rightOfWay) {
        this.rightOfWay = rightOfWay;
    }

    @Override
    public Action protect(Route route, Action next) {
        return Server.isApi(route.path()) ? next : visit -> rightOfWay.take(() -> next.handle(visit));
    }
}
