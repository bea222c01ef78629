package blockyard.cli;

import blockyard.store.Database;
import blockyard.web.Server;
import java.nio.file.Path;

/** The running web application. */
record Application(Core core, Server server, int port) implements AutoCloseable {
    static Application start(Path data, String host, int port) {
        Core core = Core.on(Database.open(data));
        Server server = new Server(core.links(), core.scenarios(), Site.resources(core));
        return new Application(core, server, server.start(host, port));
    }

    /** Each part stops before what it relies on. */
    @Override
    public void close() {
        server.close();
        core.jobs().close();
        core.database().close();
    }
}
