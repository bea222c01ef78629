package blockyard.benchmark;

import blockyard.cli.Excess;
import blockyard.cli.RunningJar;
import blockyard.study.Recipe;
import blockyard.web.Client;
import blockyard.web.Client.Tokens;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.SiteRecipe;
import blockyard.yard.Yard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;

/**
 * The packaged server's speed with a 512 MB heap, each figure beside its baseline. The options choose among {@code
 * start}, {@code readers}, {@code site}, {@code days}, {@code scaling} and {@code refusals}; with none, all are run.
 */
public final class ServerBenchmark {
    private static final List<String> PARTS = List.of("start", "readers", "site", "days", "scaling", "refusals");
    private static final List<String> HEAP = List.of("-Xmx512m");
    private static final int STARTS = 5;
    private static final int READERS = 50;
    private static final int SECONDS = Integer.getInteger("seconds", 30);
    private static final int VIEWS = 500;

    private ServerBenchmark() {}

    public static void main(String... options) throws IOException {
        Path folder = Files.createTempDirectory("blockyard");
        try {
            for (String part : options.length == 0 ? PARTS : List.of(options)) {
                Path own = Files.createDirectory(folder.resolve(part));
                switch (part) {
                    case "start" -> startUp(own);
                    case "readers" -> readers(own);
                    case "site" -> siteReaders(own);
                    case "days" -> firstAndLastDay(own);
                    case "scaling" -> Tenfold.print(own);
                    case "refusals" -> refusals(own);
                    default -> throw new IllegalArgumentException("No such part: " + part);
                }
            }
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    static RunningJar serve(Path folder) {
        return new RunningJar(folder, HEAP, Map.of(), "serve", "--port", "0");
    }

    private static void startUp(Path folder) throws IOException {
        Times bare = new Times();
        Times fresh = new Times();
        Times again = new Times();
        Times firstPage = new Times();
        for (int round = 0; round < STARTS; round++) {
            Path home = Files.createDirectory(folder.resolve("round" + round));
            bare.time(() -> new RunningJar(home, HEAP, Map.of(), "--version").exitStatus());
            for (Times times : List.of(fresh, again)) {
                long began = System.nanoTime();
                try (RunningJar server = serve(home)) {
                    Client client = server.client();
                    require(200, client.get("/health"));
                    times.since(began);
                    firstPage.time(() -> require(200, client.get("/")));
                    client.planned(year(Yard.of(10, 10, Side.S)));
                    server.terminate();
                }
            }
        }
        System.out.printf("%nFrom launch to the first 200 from /health, ms (%d starts)%n", STARTS);
        System.out.printf("%-42s %8s %8s%n", "", "median", "slowest");
        print("baseline: --version", bare);
        print("new data folder", fresh);
        print("existing data folder", again);
        print("then the first page", firstPage);
    }

    private static void readers(Path folder) {
        try (RunningJar server = serve(folder)) {
            Client client = server.client();
            Scenario scenario = year(Yard.of(10, 10, Side.S));
            Tokens tokens = client.planned(scenario);
            Readers readers = new Readers(server.origin(), "/s/" + tokens.view(), scenario.horizon(), READERS);
            System.out.printf(
                    "%nDay view of a 10×10 yard, %d readers stepping once a second for %d s, ms%n", READERS, SECONDS);
            System.out.printf("%-42s %8s %8s %8s %8s %8s%n", "", "views", "errors", "median", "p95", "slowest");

            long search = client.start(tokens.edit(), "search", 600);
            print("just started, while a search runs", readers.step(SECONDS));
            print("while a search runs", readers.step(SECONDS));
            List<Long> queued =
                    List.of(client.start(tokens.edit(), "search", 600), client.start(tokens.edit(), "search", 600));
            for (int quick = 0; quick < Math.min(20, SECONDS / 2); quick++) {
                client.start(tokens.edit(), "search", 2);
            }
            print("while two run and more wait", readers.step(SECONDS));
            String runs = "/api/scenarios/" + tokens.edit() + "/runs";
            if (client.get(runs + "/" + queued.get(1))
                    .json()
                    .get("status")
                    .asText()
                    .equals("done")) {
                throw new IllegalStateException("The searches ended before the readers did");
            }
            for (long run = search;
                    client.send("POST", runs + "/" + run + "/stop", "").status() == 202;
                    run++) {
                client.outcome(tokens.edit(), search);
            }
            print("baseline: no search", readers.step(SECONDS));
        }
    }

    /** Ten ships' worth of blocks in twelve yards, and one long yard. */
    private static void siteReaders(Path folder) {
        try (RunningJar server = serve(folder)) {
            Client client = server.client();
            Scenario site = new SiteRecipe(12, 0.7, 180, false, 1).scenario().withStart(LocalDate.of(2026, 1, 1));
            Yard largest = Collections.max(site.site().yards(), Comparator.comparingInt(Yard::cellCount));
            String page = "/s/" + client.planned(site).view() + "?yard=";
            System.out.printf(
                    "%nDay view of %d blocks, %d readers stepping once a second for %d s, ms%n",
                    site.blocks().size(), READERS, SECONDS);
            System.out.printf("%-42s %8s %8s %8s %8s %8s%n", "", "views", "errors", "median", "p95", "slowest");
            Readers overview = new Readers(server.origin(), page, 180, READERS);
            print("overview, just started", overview.step(SECONDS));
            print("overview", overview.step(SECONDS));
            print(
                    "largest yard, " + largest.rows() + "×" + largest.columns(),
                    new Readers(server.origin(), page + largest.name(), 180, READERS).step(SECONDS));
            for (Yard yard : List.of(Yard.of(8, 90, Side.N, Side.S), Yard.of(10, 10, Side.S))) {
                String alone = "/s/" + client.planned(year(yard)).view();
                print(
                        "baseline: one yard, " + yard.rows() + "×" + yard.columns(),
                        new Readers(server.origin(), alone, 365, READERS).step(SECONDS));
            }
        }
    }

    private static void firstAndLastDay(Path folder) {
        System.out.printf("%nDay view of a year, median ms of %d%n", VIEWS);
        System.out.printf("%-42s %8s %8s %8s%n", "", "day 1", "day 365", "ratio");
        try (RunningJar server = serve(folder)) {
            Client client = server.client();
            for (Yard yard : List.of(Yard.of(10, 10, Side.S), Yard.of(20, 50, Side.N, Side.S))) {
                String page = "/s/" + client.planned(year(yard)).view();
                Times first = new Times();
                Times last = new Times();
                for (int view = 0; view < VIEWS; view++) {
                    first.time(() -> require(200, Readers.dayView(client, page, 1)));
                    last.time(() -> require(200, Readers.dayView(client, page, 365)));
                }
                System.out.printf(
                        "%-42s %8.1f %8.1f %8.2f%n",
                        yard.rows() + "×" + yard.columns(), first.at(50), last.at(50), last.at(50) / first.at(50));
            }
        }
    }

    private static void refusals(Path folder) {
        System.out.printf("%nRefusals with a 256 MB heap, ms (3 of each)%n");
        System.out.printf("%-42s %8s %8s%n", "", "median", "slowest");
        try (RunningJar server = new RunningJar(folder, List.of("-Xmx256m"), Map.of(), "serve", "--port", "0")) {
            Client client = server.client();
            Times baseline = new Times();
            for (int round = 0; round < 3; round++) {
                baseline.time(() -> client.get("/no-such-page"));
            }
            print("baseline: an unknown page", baseline);
            for (Excess excess : Excess.all()) {
                byte[] body = excess.body().get();
                Times times = new Times();
                for (int round = 0; round < 3; round++) {
                    times.time(() -> require(excess.status(), excess.sendTo(client, body)));
                }
                print(excess.name(), times);
            }
        }
    }

    /** At 90 % load. A larger yard has longer stays. */
    private static Scenario year(Yard yard) {
        int stay = yard.capacity() > 100 ? 30 : Recipe.USUAL_STAY;
        return new Recipe(yard, 0.9, 365, stay, Recipe.USUAL_SWING, 1)
                .scenario()
                .withStart(LocalDate.of(2026, 1, 1));
    }

    private static void require(int status, Client.Answer answer) {
        if (answer.status() != status) {
            throw new IllegalStateException(answer.status() + ": " + answer.text());
        }
    }

    private static void print(String label, Times times) {
        System.out.printf("%-42s %8.0f %8.0f%n", label, times.at(50), times.at(100));
    }

    private static void print(String label, Readers.Outcome outcome) {
        Times times = outcome.times();
        System.out.printf(
                "%-42s %8d %8d %8.1f %8.1f %8.1f%n",
                label, times.count(), outcome.errors(), times.at(50), times.at(95), times.at(100));
    }
}
