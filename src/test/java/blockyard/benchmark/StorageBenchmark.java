package blockyard.benchmark;

import blockyard.cli.RunningJar;
import blockyard.store.Backups;
import blockyard.study.Recipe;
import blockyard.web.Client;
import blockyard.yard.Block;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.io.file.PathUtils;

/**
 * How much each step of the daily work adds to the backup, and how long its request takes, in a year of about 4,000
 * blocks. The arguments are other jars to measure in the same way, such as an earlier release.
 */
public final class StorageBenchmark {
    private static final Scenario YEAR = new Recipe(Yard.of(8, 24, Side.N, Side.S), 0.8, 365, 27, 0.1, 1).scenario();
    private static final int REPEATS = 32;

    private final Path folder;
    private final Client client;
    private final String token;
    private final Random random = new Random(1);
    private Times times = new Times();
    private int today = 2;
    private long bytes;

    private StorageBenchmark(Path folder, Client client) {
        this.folder = folder;
        this.client = client;
        this.token = client.planned(YEAR).edit();
    }

    public static void main(String[] baselines) throws IOException {
        measure(RunningJar.JAR);
        for (String jar : baselines) {
            measure(Path.of(jar).toAbsolutePath());
        }
    }

    private static void measure(Path jar) throws IOException {
        System.out.printf("%n%s, %d blocks%n", jar.getFileName(), YEAR.blocks().size());
        System.out.println("| Step | Times | Mean KB | Median ms |\n|---|---|---|---|");
        Path folder = Files.createTempDirectory("blockyard");
        try (RunningJar server = new RunningJar(jar, folder, List.of("-Xmx512m"), Map.of(), "serve", "--port", "0")) {
            new StorageBenchmark(folder, server.client()).run();
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    private void run() throws IOException {
        post("/record", "{\"day\": %d}".formatted(today));
        bytes = backupSize();
        report("The first changed date", 1, this::changeDate);
        report("A changed date", REPEATS, this::changeDate);
        readOldPlans();
        report("A tick", openMoves().size(), this::tick);
        report("A closed day, with all its ticks", REPEATS, () -> close(openMoves()));
        report("A closed day and a changed date", REPEATS, () -> {
            close(openMoves());
            changeDate();
        });
        report("A closed day with nothing done", 4, () -> close(List.of()));
    }

    private void report(String name, int count, Runnable step) throws IOException {
        times = new Times();
        for (int done = 0; done < count; done++) {
            step.run();
        }
        long before = bytes;
        bytes = backupSize();
        System.out.printf("| %s | %d | %.2f | %.0f |%n", name, count, (bytes - before) / 1e3 / count, times.at(50));
    }

    /** Each changed date has published a run. None has been read yet, so none is cached. */
    private void readOldPlans() {
        Times reads = new Times();
        for (int run = 2; run < 2 + REPEATS; run++) {
            String path = "/runs/" + run;
            reads.time(() -> get(path).required("plan"));
        }
        System.out.printf("| The first read of a plan | %d | | %.0f |%n", REPEATS, reads.at(50));
    }

    /** A block that is due within a month leaves one to three days later. */
    private void changeDate() {
        List<Block> due = client.scenario(token).blocks().stream()
                .filter(block -> block.depart() > today && block.depart() <= today + 30)
                .toList();
        Block block = due.get(random.nextInt(due.size()));
        int depart = block.depart() + 1 + random.nextInt(3);
        post("/changes", "{\"kind\": \"dates\", \"block\": \"%s\", \"depart\": %d}".formatted(block.id(), depart));
    }

    private void tick() {
        post("/record/done", "{\"move\": %s}".formatted(openMoves().get(0)));
    }

    private void close(List<JsonNode> done) {
        post("/record/close", "{\"day\": %d, \"done\": %s}".formatted(today++, done));
    }

    private List<JsonNode> openMoves() {
        return get("/record")
                .get("moves")
                .valueStream()
                .filter(move -> !move.get("done").asBoolean())
                .map(move -> move.get("id"))
                .toList();
    }

    /** The server that holds the folder makes the backup, so it is in that jar's own format. */
    private long backupSize() throws IOException {
        Path backup = folder.resolve("backup.json.gz");
        Backups.save(folder.resolve("data"), backup);
        return Files.size(backup);
    }

    private JsonNode get(String path) {
        return client.get("/api/scenarios/" + token + path).json();
    }

    private void post(String path, String body) {
        long began = System.nanoTime();
        Client.Answer answer = client.send("POST", "/api/scenarios/" + token + path, body);
        times.since(began);
        if (answer.status() >= 300) {
            throw new IllegalStateException(path + ": " + answer.text());
        }
    }
}
