package blockyard.web;

import blockyard.web.Routes.Route;

/** Stands before the routes, and refuses the requests that must not reach them. */
@FunctionalInterface
public interface Guard {
    /** Returns {@code next} behind this guard, or as it is if the route needs no such guard. */
    Action protect(Route route, Action next);
}
