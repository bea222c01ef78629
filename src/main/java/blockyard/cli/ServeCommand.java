package blockyard.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Runs the web application.")
final class ServeCommand implements Callable<Integer> {
    @Option(names = "--port")
    private int port = 8080;

    @Option(names = "--host")
    private String host = "127.0.0.1";

    @Option(names = "--data")
    private Path data = Path.of("data");

    @Override
    public Integer call() throws InterruptedException {
        Application application = Application.start(data, host, port);
        Runtime.getRuntime().addShutdownHook(new Thread(application::close));
        System.err.println("Blockyard is at http://" + host + ":" + application.port());
        Thread.currentThread().join();
        return 0;
    }
}
