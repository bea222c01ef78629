package blockyard.cli;

import blockyard.web.Client;
import blockyard.web.Routes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The whole application on a free loopback port and a fresh data folder, for the tests of one class. */
public final class RunningSite implements BeforeAllCallback, AfterAllCallback {
    private Path data;
    private Application application;

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        data = Files.createTempDirectory("blockyard");
        application = Application.start(data, "127.0.0.1", 0);
    }

    @Override
    public void afterAll(ExtensionContext context) throws IOException {
        application.close();
        PathUtils.deleteDirectory(data);
    }

    /** Stops it, and starts it again on the same port and folder. */
    public void restart() {
        application.close();
        application = Application.start(data, "127.0.0.1", application.port());
    }

    public String url(String path) {
        return "http://127.0.0.1:" + application.port() + path;
    }

    /** A new visitor, with no cookies yet. */
    public Client client() {
        return new Client(url(""));
    }

    public List<Routes.Route> routes() {
        return application.server().routes();
    }
}
