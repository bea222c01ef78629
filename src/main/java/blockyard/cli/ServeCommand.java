package blockyard.cli;

import blockyard.web.Address;
import blockyard.web.Server;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "serve",
        description = "Runs the web application.",
        footerHeading = "%nFurther settings, by environment:%n",
        footer = {
            "  BLOCKYARD_PASSWORD      A password for the whole site.",
            "  BLOCKYARD_URL           The public address, for links and QR codes.",
            "  BLOCKYARD_TRUST_PROXY   true if a proxy on another machine names each client.",
            "  BLOCKYARD_PROXIES       How many proxies stand in front; 1 unless set.",
            "  BLOCKYARD_RATE_LIMIT    Requests a minute from one address; 0 for no limit.",
            "  BLOCKYARD_KEEP_BACKUPS  How many daily backups are kept.",
            "  TZ                      The server's time zone, such as Asia/Seoul."
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(names = "--port", paramLabel = "N", description = "The port (default: PORT, or 8080). 0 picks a free one.")
    private @Nullable Integer port;

    @Option(
            names = "--host",
            paramLabel = "H",
            description = "Where to listen (default: BLOCKYARD_HOST; or everywhere if PORT is set; or 127.0.0.1).")
    private @Nullable String host;

    @Mixin
    private DataOption data;

    /** Returns only if the server cannot start. A signal ends it, by way of the shutdown hook. */
    @Override
    public Integer call() throws InterruptedException {
        Settings settings = new Settings(System.getenv());
        Address address = settings.address(host, port);
        settings.requireKnownTimeZone();
        System.setErr(TokenMask.over(System.err));
        Server.preload();
        Application application = Application.start(data.folder(), address, settings);
        PrintWriter messages = command.commandLine().getErr();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            application.close();
            messages.println("Blockyard has stopped.");
        }));
        String shown = address.host().contains(":") ? "[" + address.host() + "]" : address.host();
        messages.println("Blockyard is at http://" + shown + ":" + application.port() + " and keeps its data in "
                + data.folder().toAbsolutePath().normalize());
        Thread.currentThread().join();
        return 0;
    }
}
