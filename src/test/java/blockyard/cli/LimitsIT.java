package blockyard.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.exchange.ScenarioJson;
import blockyard.service.Jobs;
import blockyard.study.Recipe;
import blockyard.web.Client;
import blockyard.web.Client.Answer;
import blockyard.web.RawRequest;
import blockyard.yard.Block;
import blockyard.yard.Limits;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** At its limits and past them, in a 256 MB heap. */
class LimitsIT {
    static final List<Excess> EXCESSES = Excess.all();

    private static RunningJar server;

    private final Client client = server.client();

    @BeforeAll
    static void start(@TempDir Path folder) {
        server = RunningJar.serve(folder);
    }

    @AfterEach
    void nothingHasGoneWrong() {
        assertThat(client.get("/health").status()).isEqualTo(200);
        assertThat(server.output()).doesNotContain("Error", "Exception");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @FieldSource("EXCESSES")
    void whatIsPastALimitIsRefusedWithTheReason(Excess excess) {
        Answer answer = excess.sendTo(client, excess.body().get());

        assertThat(answer.status()).as(answer.text()).isEqualTo(excess.status());
        assertThat(answer.text()).contains(excess.reason());
    }

    @Test
    void aMistypedYearIsNamedByItsRow() {
        byte[] file = Excess.csv("B1,2026-03-02,2026-03-09\nB2,2026-03-02,2206-03-09\nB3,2026-03-03,2026-03-05\n");
        Excess upload = Excess.upload("2206", () -> file, 200, "Row 3");

        assertThat(upload.sendTo(client, upload.body().get()).page().text())
                .containsPattern("(?i)row 3\\b.{0,80}2206.{0,20}mistyped");
    }

    @Test
    void aBodyThatIsDeclaredTooLargeIsRefusedUnread() {
        assertThat(RawRequest.send(server.origin(), "POST /api/scenarios HTTP/1.1\nContent-Length: 99999999999"))
                .startsWith("HTTP/1.1 413");
    }

    @Test
    void aBodyInChunksIsCutOffAtTheLimit() throws IOException, InterruptedException {
        for (Excess excess : EXCESSES) {
            if (excess.status() == 413) {
                HttpRequest request = HttpRequest.newBuilder(URI.create(server.origin() + excess.path()))
                        .version(HttpClient.Version.HTTP_1_1)
                        .header("Content-Type", excess.type())
                        .POST(BodyPublishers.ofInputStream(
                                () -> new ByteArrayInputStream(excess.body().get())))
                        .build();
                var response = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());

                assertThat(response.statusCode()).as(excess.name()).isEqualTo(413);
                assertThat(response.body()).contains(excess.reason());
            }
        }
    }

    @Test
    void severalOfTheLargestScenariosAtOnceAreAllStoredAndRead() {
        List<Block> blocks = IntStream.range(0, Limits.BLOCKS)
                .mapToObj(number -> Block.arriving(
                        "H2201-" + "B".repeat(130) + number, 1 + number % 3_600, Limits.PERIODS - number % 50))
                .toList();
        byte[] json = ScenarioJson.write(Scenario.of(Yard.of(Limits.SIDE, Limits.SIDE, Side.S), blocks))
                .getBytes(UTF_8);
        assertThat(json.length >> 20).isBetween(Limits.FILE_MEGABYTES - 4, Limits.FILE_MEGABYTES - 1);

        List<Answer> stored = atOnce(5, () -> client.send("POST", "/api/scenarios", json));
        assertThat(stored).map(Answer::status).containsOnly(201);

        String address = "/api/scenarios/" + stored.get(0).json().get("view").asText();
        assertThat(atOnce(5, () -> client.get(address).response().body().length))
                .containsOnly(json.length);
    }

    @Test
    void searchTimeAndTheQueueAreLimited() {
        String token = client.create(
                        Recipe.usual(Yard.of(10, 10, Side.S), 0.9, 1).scenario())
                .edit();
        String runs = "/api/scenarios/" + token + "/runs";
        assertThat(client.send("POST", runs, "{\"seconds\": 601}").text()).contains("from 0 to 600 seconds");

        List<Answer> answers = Stream.generate(() -> client.send("POST", runs, "{\"seconds\": 600}"))
                .limit(Jobs.QUEUE + 2)
                .toList();
        client.get(runs)
                .json()
                .get("runs")
                .forEach(run -> client.send("POST", runs + "/" + run.get("id") + "/stop", ""));

        assertThat(answers.subList(0, Jobs.QUEUE)).map(Answer::status).containsOnly(202);
        assertThat(answers.get(Jobs.QUEUE + 1).status()).isEqualTo(429);
    }

    private static <T> List<T> atOnce(int count, Supplier<T> request) {
        return Stream.generate(() -> CompletableFuture.supplyAsync(request, work -> new Thread(work).start()))
                .limit(count)
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
    }
}
