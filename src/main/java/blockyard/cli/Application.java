package blockyard.cli;

import blockyard.service.Health;
import blockyard.store.DailyBackups;
import blockyard.store.Database;
import blockyard.web.Address;
import blockyard.web.Guard;
import blockyard.web.LinkGuard;
import blockyard.web.Resource;
import blockyard.web.Server;
import blockyard.web.api.HealthApi;
import blockyard.web.guard.BodyLimit;
import blockyard.web.guard.DataLossNotice;
import blockyard.web.guard.MemoryShares;
import blockyard.web.guard.PagesFirst;
import blockyard.web.guard.RateLimit;
import blockyard.web.guard.SameSiteWrites;
import blockyard.web.guard.SitePassword;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The running web application. */
record Application(Core core, DailyBackups backups, Server server, int port) implements AutoCloseable {
    static Application start(Path data, Address address, Settings settings) {
        Database database = Database.open(data);
        try {
            Core core = Core.on(database);
            DailyBackups backups = new DailyBackups(database.folder(), settings.backupsKept());
            Optional<SitePassword> password = settings.password()
                    .map(text -> new SitePassword(text, database.folder().secret()));
            List<Resource> resources = new ArrayList<>(Resources.all(core));
            Health health = new Health(database, backups);
            resources.add(new HealthApi(health));
            password.ifPresent(resources::add);
            Server server = new Server(address, guards(core, health, settings.rateLimit(), password), resources);
            int port = server.start();
            backups.start();
            return new Application(core, backups, server, port);
        } catch (RuntimeException failed) {
            database.close();
            throw failed;
        }
    }

    /** The cheapest come first, and no body is read until its sender has been let in. */
    private static List<Guard> guards(Core core, Health health, int rateLimit, Optional<SitePassword> password) {
        List<Guard> guards = new ArrayList<>();
        if (rateLimit > 0) {
            guards.add(new RateLimit(rateLimit));
        }
        guards.add(new SameSiteWrites());
        password.ifPresent(guards::add);
        guards.add(new DataLossNotice(health));
        guards.add(new PagesFirst(core.jobs().pagePriority()));
        guards.add(new LinkGuard(core.links(), core.scenarios()));
        guards.add(BodyLimit.DECLARED);
        guards.add(new MemoryShares(Runtime.getRuntime().maxMemory()));
        guards.add(new BodyLimit());
        return guards;
    }

    /** Each part stops before what it relies on, and also if the one before it has had to be cut short. */
    @Override
    public void close() {
        try {
            server.close();
        } finally {
            core.jobs().close();
            backups.close();
            core.database().close();
        }
    }
}
