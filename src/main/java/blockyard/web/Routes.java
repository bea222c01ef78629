package blockyard.web;

import blockyard.record.saved.Role;
import blockyard.service.NotFound;
import blockyard.yard.Refusal;
import io.javalin.http.HandlerType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table of routes. A route on a scenario can be added only together with the role that it needs. */
public final class Routes {
    /** A route that takes no scenario link has no role. */
    public record Route(
            HandlerType method, String path, @Nullable Role role, Action action) {}

    private final List<Route> table = new ArrayList<>();

    private Routes() {}

    static List<Route> of(List<Resource> resources) {
        Routes routes = new Routes();
        resources.forEach(resource -> resource.register(routes));
        return List.copyOf(routes.table);
    }

    /** Routes that take no scenario link, with their paths in full. */
    public Group open() {
        return new Group("", null);
    }

    /** Pages below {@code /s/{token}}. */
    public Group pages(Role needed) {
        return new Group("/s/{token}", needed);
    }

    /** The API below {@code /api/scenarios/{token}}. */
    public Group api(Role needed) {
        return new Group("/api/scenarios/{token}", needed);
    }

    /** Routes that share a prefix and a role. */
    public final class Group {
        private final String prefix;
        private final @Nullable Role role;

        private Group(String prefix, @Nullable Role role) {
            this.prefix = prefix;
            this.role = role;
        }

        public Group get(String path, Action action) {
            return add(HandlerType.GET, path, action);
        }

        public Group post(String path, Action action) {
            return add(HandlerType.POST, path, action);
        }

        /** A form. If its input is refused, {@code page} is shown again with the reason and with what was typed. */
        public Group post(String path, Action action, Action page) {
            return post(path, visit -> {
                try {
                    action.handle(visit);
                } catch (NotFound gone) {
                    throw gone;
                } catch (Refusal refusal) {
                    visit.refuse(refusal);
                    page.handle(visit);
                }
            });
        }

        public Group put(String path, Action action) {
            return add(HandlerType.PUT, path, action);
        }

        public Group delete(String path, Action action) {
            return add(HandlerType.DELETE, path, action);
        }

        private Group add(HandlerType method, String path, Action action) {
            table.add(new Route(method, prefix + path, role, action));
            return this;
        }
    }
}
