package blockyard.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import blockyard.exchange.ScenarioJson;
import blockyard.study.Recipe;
import blockyard.web.Client;
import blockyard.web.Client.Answer;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Nothing that was acknowledged is lost. The longer check is {@code -Dkills=50}. */
class DurabilityIT {
    private static final int KILLS = Integer.getInteger("kills", 3);
    private static final int WRITERS = 4;
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Scenario SMALL = new Recipe(Yard.of(3, 4, Side.S), 0.8, 20, 5, 0.1, 1).scenario();

    /** So crowded that a search never runs out of things to try. */
    private static final Scenario HARD =
            Recipe.usual(Yard.of(10, 10, Side.S), 0.9, 1).scenario();

    @TempDir
    Path folder;

    /** Each scenario is named by a number that only grows. This is the last that was acknowledged, by edit token. */
    private final Map<String, Integer> acknowledged = new ConcurrentHashMap<>();

    private final AtomicInteger writes = new AtomicInteger();

    @Test
    void everyAcknowledgedChangeSurvivesKillsDuringConcurrentWrites() {
        Random random = new Random(1);
        for (int kill = 0; kill < KILLS; kill++) {
            List<CompletableFuture<Void>> writers = new ArrayList<>();
            try (RunningJar server = RunningJar.serve(folder)) {
                assertAllThere(server.client());
                int enough = writes.get() + 10 + random.nextInt(120);
                for (int writer = 0; writer < WRITERS; writer++) {
                    Client client = server.client();
                    writers.add(CompletableFuture.runAsync(
                            () -> writeUntilCutOff(client), work -> new Thread(work).start()));
                }
                await().atMost(PATIENCE).pollInterval(Duration.ofMillis(5)).until(() -> writes.get() >= enough);
            }
            writers.forEach(CompletableFuture::join);
        }
        try (RunningJar server = RunningJar.serve(folder)) {
            assertAllThere(server.client());
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no SIGTERM")
    void runsCutShortByAKillOrASigtermAreNeverLeftRunning() {
        String token;
        List<Long> killed;
        List<Long> terminated;
        try (RunningJar server = RunningJar.serve(folder)) {
            token = server.client().create(HARD).edit();
            killed = oneRunningAndOneWaiting(server.client(), token);
        }
        try (RunningJar server = RunningJar.serve(folder)) {
            Client client = server.client();
            assertThat(killed).allSatisfy(run -> assertInterrupted(run(client, token, run)));

            long stopped = client.start(token, "search", 600);
            client.send("POST", "/api/scenarios/" + token + "/runs/" + stopped + "/stop", "");
            assertThat(client.outcome(token, stopped).get("status").asText()).isIn("done", "cancelled");

            terminated = oneRunningAndOneWaiting(client, token);
            server.terminate();
            assertThat(server.output())
                    .endsWith("Blockyard has stopped." + System.lineSeparator())
                    .doesNotContain("Exception", "ERROR", "WARN");
        }
        try (RunningJar server = RunningJar.serve(folder)) {
            assertThat(run(server.client(), token, terminated.get(0)).has("plan"))
                    .as("SIGTERM keeps the best plan so far")
                    .isTrue();
            assertInterrupted(run(server.client(), token, terminated.get(1)));
        }
    }

    /** A limit on the size of the process's files stands in for a full disk. */
    @Test
    @DisabledOnOs({OS.WINDOWS, OS.MAC})
    void aFullDiskIsAnErrorAndOnceThereIsRoomAllGoesOn() throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/prlimit")), "needs prlimit");
        try (RunningJar server = RunningJar.serve(folder)) {
            Client client = server.client();
            String token = client.create(HARD).edit();
            long run = oneRunningAndOneWaiting(client, token).get(0);
            limitFileSize(server, Long.toString(Files.size(folder.resolve("data/blockyard.mv.db")) + 100_000));

            Answer answer = create(client);
            for (int tries = 0; answer.status() == 201 && tries < 1_000; tries++) {
                answer = create(client);
            }
            assertThat(answer.status()).isEqualTo(503);
            assertThat(answer.json().get("error").asText()).contains("disk may be full");
            limitFileSize(server, "8192");
            assertThat(client.get("/health").status()).isEqualTo(503);
            assertThat(create(client).status()).isEqualTo(503);

            limitFileSize(server, "unlimited");
            await().atMost(PATIENCE).until(() -> client.get("/health").status() == 200);
            assertThat(create(client).status()).isEqualTo(201);
            assertAllThere(client);
            client.send("POST", "/api/scenarios/" + token + "/runs/" + run + "/stop", "");
            assertThat(client.outcome(token, run).get("status").asText()).isIn("done", "failed");
            assertThat(server.output()).contains("The database failed").doesNotContainPattern("\\p{XDigit}{32}");
        }
        try (RunningJar server = RunningJar.serve(folder)) {
            assertAllThere(server.client());
        }
    }

    private void writeUntilCutOff(Client client) {
        try {
            while (true) {
                Answer created = create(client);
                assertThat(created.status()).as(created.text()).isEqualTo(201);
                String token = created.json().get("edit").asText();
                for (int number = 1; number <= 8; number++) {
                    Answer changed = client.send("PUT", "/api/scenarios/" + token, numbered(number));
                    assertThat(changed.status()).as(changed.text()).isEqualTo(200);
                    acknowledge(token, number);
                }
            }
        } catch (UncheckedIOException killed) {
            // The request in flight was never acknowledged, so it may or may not have been kept.
        }
    }

    private Answer create(Client client) {
        Answer answer = client.send("POST", "/api/scenarios", numbered(0));
        if (answer.status() == 201) {
            acknowledge(answer.json().get("edit").asText(), 0);
        }
        return answer;
    }

    private void acknowledge(String token, int number) {
        acknowledged.put(token, number);
        writes.incrementAndGet();
    }

    private void assertAllThere(Client client) {
        acknowledged.forEach((token, number) -> {
            Answer answer = client.get("/api/scenarios/" + token);
            assertThat(answer.status()).as(answer.text()).isEqualTo(200);
            Scenario kept = ScenarioJson.read(answer.response().body());
            assertThat(Integer.parseInt(kept.name())).isBetween(number, number + 1);
            assertThat(kept.blocks()).isEqualTo(SMALL.blocks());
        });
    }

    private static String numbered(int number) {
        return ScenarioJson.write(SMALL.withName(Integer.toString(number)));
    }

    private static List<Long> oneRunningAndOneWaiting(Client client, String token) {
        List<Long> runs = List.of(client.start(token, "search", 600), client.start(token, "search", 600));
        await().atMost(PATIENCE)
                .until(() ->
                        run(client, token, runs.get(0)).get("status").asText().equals("running"));
        return runs;
    }

    private static JsonNode run(Client client, String token, long id) {
        return client.get("/api/scenarios/" + token + "/runs/" + id).json();
    }

    private static void assertInterrupted(JsonNode run) {
        assertThat(run.get("status").asText()).isEqualTo("failed");
        assertThat(run.get("reason").asText()).contains("The server was stopped");
    }

    private static void limitFileSize(RunningJar server, String bytes) throws IOException, InterruptedException {
        String process = "--pid=" + server.process().pid();
        assertThat(new ProcessBuilder("/usr/bin/prlimit", process, "--fsize=" + bytes + ":")
                        .start()
                        .waitFor())
                .isZero();
    }
}
