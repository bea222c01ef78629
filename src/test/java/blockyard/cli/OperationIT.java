package blockyard.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blockyard.web.Client;
import blockyard.web.Client.Tokens;
import blockyard.web.RawRequest;
import blockyard.yard.Drawing;
import blockyard.yard.Scenario;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What whoever runs the server does with the jar. */
class OperationIT {
    private static final Scenario SCENARIO = Drawing.scenario("S", "a2\nb3").withName("동쪽 적치장");

    @TempDir
    Path folder;

    @Test
    void whatStopsAServerFromStartingIsSaidInOneLine() throws IOException {
        Files.createFile(folder.resolve("a-file"));
        try (RunningJar first = RunningJar.serve(folder)) {
            String port = Integer.toString(URI.create(first.origin()).getPort());
            assertThat(first.origin()).startsWith("http://127.0.0.1:");

            assertRefused("Another Blockyard is using the data folder", "serve", "--port", "0");
            assertRefused("cannot listen on 127.0.0.1, port " + port, "--port", port, "--data", "other");
            assertRefused("cannot be written", "serve", "--port", "0", "--data", "a-file/data");
            assertThat(first.client().get("/health").status()).isEqualTo(200);
        }
    }

    @Test
    void aBackupOfARunningServerAndTheDailyOneBothRestore() {
        Tokens tokens;
        try (RunningJar server = RunningJar.serve(folder)) {
            tokens = server.client().planned(SCENARIO);
            assertThat(RunningJar.run(folder, "backup", "copy.json.gz").exitStatus())
                    .isZero();
            assertRefused("Another Blockyard is using", "restore", "copy.json.gz", "--replace");
        }
        assertRefused("already holds data", "restore", "copy.json.gz");
        assertThat(RunningJar.run(folder, "restore", "copy.json.gz", "--data", "moved")
                        .exitStatus())
                .isZero();

        String daily;
        try (RunningJar server = RunningJar.serve(folder, Map.of("BLOCKYARD_DATA", "moved"))) {
            assertThat(server.client().scenario(tokens.view())).isEqualTo(SCENARIO);
            await().atMost(Duration.ofSeconds(30)).until(() -> server.output().contains("Backed up to"));
            daily = "moved/backups/" + folder.resolve("moved/backups").toFile().list()[0];
            server.client().send("DELETE", "/api/scenarios/" + tokens.edit(), "");
        }
        assertThat(RunningJar.run(folder, "restore", daily, "--replace").output())
                .contains("is kept as", "Restored");
        try (RunningJar server = RunningJar.serve(folder)) {
            assertThat(server.client()
                            .get("/api/scenarios/" + tokens.view() + "/runs/1")
                            .json()
                            .has("plan"))
                    .isTrue();
        }
    }

    @Test
    void itRunsAsTheProcfileSaysBehindAProxyWithAPasswordAndLogsNoToken() throws IOException {
        assertThat(Files.readString(Path.of("Procfile"))).matches("web: java .*-jar target/blockyard.jar serve\\R");
        Map<String, String> environment = Map.of(
                "PORT", "0",
                "BLOCKYARD_HOST", "127.0.0.1",
                "BLOCKYARD_URL", "http://yard.example.com",
                "BLOCKYARD_PASSWORD", "open sesame");
        try (RunningJar server = new RunningJar(folder, RunningJar.SMALL, environment, "serve")) {
            Client client = server.client();
            assertThat(client.get("/").status()).isEqualTo(401);
            client.submit("/sign-in", "password", "open sesame");
            Tokens tokens = client.planned(SCENARIO);
            String page = "/s/" + tokens.edit();

            assertThat(client.get(page + "/share").page().select("#VIEW-link").val())
                    .isEqualTo("http://yard.example.com/s/" + tokens.view());
            for (Element file : client.get(page).page().select("script, link")) {
                String address = file.attr("src") + file.attr("href");
                assertThat(address).as("needs no other server").matches("/\\w.*");
                assertThat(client.get(address).status()).as(address).isEqualTo(200);
            }

            String revoke = page + "/links/revoke";
            assertThat(client.send("POST", revoke, "role=VIEW", "Origin", "http://other.example.com")
                            .status())
                    .isEqualTo(403);
            assertThat(client.get("/s/" + tokens.view()).status()).isEqualTo(200);
            client.send("POST", revoke, "role=VIEW", "Origin", "http://yard.example.com");
            assertThat(client.get("/s/" + tokens.view()).status()).isEqualTo(404);

            RawRequest.send(server.origin(), "GET " + page + "/%zz HTTP/1.1");
            RawRequest.send(server.origin(), "GET " + page + " HTTP/1.1\nHost: " + tokens.edit() + ":x");
            server.terminate();
            assertThat(server.output()).doesNotContain(tokens.edit(), tokens.view(), "open sesame");
        }
    }

    private void assertRefused(String reason, String... arguments) {
        RunningJar command = RunningJar.run(folder, arguments);

        assertThat(command.output()).contains(reason).hasLineCount(1);
        assertThat(command.exitStatus()).isEqualTo(2);
    }
}
