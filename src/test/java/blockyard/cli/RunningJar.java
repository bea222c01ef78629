package blockyard.cli;

import static org.awaitility.Awaitility.await;

import blockyard.web.Client;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged jar as a process of its own, in a folder outside the checkout. Its data is in {@code data} there. */
public final class RunningJar implements AutoCloseable {
    /** A small heap, and a compiler that starts quickly. */
    public static final List<String> SMALL = List.of("-Xmx256m", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData");

    public static final Path JAR = Path.of("target", "blockyard.jar").toAbsolutePath();
    private static final Pattern READY = Pattern.compile("Blockyard is at (\\S+) ");
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private final Process process;
    private final Path log;

    public RunningJar(Path folder, List<String> javaOptions, Map<String, String> environment, String... arguments) {
        this(JAR, folder, javaOptions, environment, arguments);
    }

    public RunningJar(
            Path jar, Path folder, List<String> javaOptions, Map<String, String> environment, String... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", jar.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().keySet().removeIf(name -> name.equals("PORT") || name.startsWith("BLOCKYARD_"));
        builder.environment().putAll(environment);
        try {
            this.log = Files.createTempFile(folder, "output-", ".log");
            this.process = builder.redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** Serves on a free loopback port. */
    public static RunningJar serve(Path folder) {
        return serve(folder, Map.of());
    }

    public static RunningJar serve(Path folder, Map<String, String> environment) {
        return new RunningJar(folder, SMALL, environment, "serve", "--port", "0");
    }

    /** Runs a command to its end. */
    public static RunningJar run(Path folder, String... arguments) {
        RunningJar command = new RunningJar(folder, SMALL, Map.of(), arguments);
        command.exitStatus();
        return command;
    }

    /** Waits until it listens. */
    public String origin() {
        await().atMost(PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(10))
                .until(() -> READY.matcher(output()).find() || !process.isAlive());
        Matcher ready = READY.matcher(output());
        if (!ready.find()) {
            throw new AssertionError("It did not start: " + output());
        }
        return ready.group(1);
    }

    public Client client() {
        return new Client(origin());
    }

    /** Standard output and standard error together. */
    public String output() {
        try {
            return Files.readString(log);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    public ProcessHandle process() {
        return process.toHandle();
    }

    /** Waits until it has ended. */
    public int exitStatus() {
        try {
            return process.onExit()
                    .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                    .join()
                    .exitValue();
        } finally {
            process.destroyForcibly();
        }
    }

    /** Sends SIGTERM, and waits. */
    public void terminate() {
        process.destroy();
        exitStatus();
    }

    /** Sends SIGKILL, and waits. */
    @Override
    public void close() {
        process.destroyForcibly();
        exitStatus();
    }
}
