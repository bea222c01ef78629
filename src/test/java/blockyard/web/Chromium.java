package blockyard.web;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.CLI;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One headless browser for all tests: an installed one if there is any, or else one that is installed now. */
final class Chromium {
    private static final List<String> NAMES = List.of("chromium", "chromium-browser", "google-chrome");
    private static Browser browser;

    private Chromium() {}

    static synchronized Browser browser() {
        if (browser == null) {
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            Path ownBuild = Path.of(playwright.chromium().executablePath());
            Path program = findOrInstall(ownBuild)
                    .orElseThrow(() -> new IllegalStateException(
                            "No browser could be found or installed. Install Chromium, or set CHROMIUM to its path."));
            browser = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(program)
                            .setArgs(List.of(
                                    "--no-proxy-server",
                                    "--host-resolver-rules=MAP " + Browsers.PLAIN_HOST + " 127.0.0.1")));
        }
        return browser;
    }

    /** The tests run in several JVMs, and only one may install. */
    private static Optional<Path> findOrInstall(Path ownBuild) {
        try (FileChannel lock = FileChannel.open(
                Path.of("target", "chromium.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            return find(ownBuild).or(() -> install(ownBuild));
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }

    private static Optional<Path> find(Path ownBuild) {
        Stream<Path> onPath = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)));
        return Stream.of(Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of), onPath, Stream.of(ownBuild))
                .flatMap(paths -> paths)
                .filter(Files::isExecutable)
                .findFirst();
    }

    /** Playwright cannot download its own build on a closed network, where a package mirror may still be in reach. */
    private static Optional<Path> install(Path ownBuild) {
        if (System.getProperty("user.name").equals("root") && run("apt-get", "update", "-qq")) {
            run("apt-get", "install", "-y", "-qq", "chromium", "fonts-noto-cjk");
        }
        return find(ownBuild).or(() -> {
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            run(java, "-cp", System.getProperty("java.class.path"), CLI.class.getName(), "install", "chromium");
            return find(ownBuild);
        });
    }

    private static boolean run(String... command) {
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
            builder.environment().put("DEBIAN_FRONTEND", "noninteractive");
            Process process = builder.start();
            process.getOutputStream().close();
            process.getInputStream().transferTo(System.err);
            return process.waitFor() == 0;
        } catch (IOException noSuchProgram) {
            return false;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
