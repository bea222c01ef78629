package blockyard.cli;

import blockyard.store.Contents;
import blockyard.web.Client;
import blockyard.web.Routes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The whole application on a free loopback port and a fresh data folder, for the tests of one class. */
public final class RunningSite implements BeforeAllCallback, AfterAllCallback {
    private final Map<String, String> environment = new HashMap<>(Map.of("BLOCKYARD_RATE_LIMIT", "0"));
    private Path data;
    private Application application;

    /** Sets a variable of its environment, from its next start on. */
    public RunningSite with(String variable, String value) {
        environment.put(variable, value);
        return this;
    }

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        start();
    }

    @Override
    public void afterAll(ExtensionContext context) throws IOException {
        stop();
    }

    /** For a property test, which JUnit's extensions do not reach. */
    public void start() throws IOException {
        startOn(Files.createTempDirectory("blockyard"));
    }

    /** On a folder that may hold data already. Stopping deletes it. */
    public void startOn(Path folder) {
        data = folder;
        listenOn(0);
    }

    public void stop() throws IOException {
        application.close();
        PathUtils.deleteDirectory(data);
    }

    /** Stops it, and starts it again on the same port and folder. */
    public void restart() {
        application.close();
        listenOn(application.port());
    }

    public int port() {
        return application.port();
    }

    public String url(String path) {
        return "http://127.0.0.1:" + port() + path;
    }

    /** A new visitor, with no cookies yet. */
    public Client client() {
        return new Client(url(""));
    }

    public List<Routes.Route> routes() {
        return application.server().routes();
    }

    /** Every row that is stored. */
    public Contents contents() {
        return Contents.of(application.core().database());
    }

    private void listenOn(int port) {
        Settings settings = new Settings(environment);
        application = Application.start(data, settings.address("127.0.0.1", port), settings);
    }
}
