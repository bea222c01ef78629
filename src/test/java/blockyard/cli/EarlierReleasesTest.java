package blockyard.cli;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.exchange.PlanJson;
import blockyard.exchange.ScenarioJson;
import blockyard.store.Backups;
import blockyard.store.Contents;
import blockyard.web.Client;
import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What a release has written, every later one must open whole. Each folder in {@code fixtures} holds the files of one
 * release and, in {@code expected.json}, what that release made of them. They are never changed or made again: a
 * release that changes a format adds a folder.
 */
class EarlierReleasesTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Tables whose rows a migration has moved, and the series of documents that holds them now. */
    private static final Map<String, String> MOVED_TO_SERIES =
            Map.of("VERSION_CONTENT", "SCENARIO", "RUN_CONTENT", "RUN_PLAN");

    private static final Map<String, String> RENAMED = Map.of("DEED", "YARD_EVENT");

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/test/resources/fixtures"))) {
            return folders.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsDatabaseOpens(Path release, @TempDir Path data) throws IOException {
        try (InputStream database = new GZIPInputStream(Files.newInputStream(release.resolve("blockyard.mv.db.gz")))) {
            Files.copy(database, data.resolve("blockyard.mv.db"));
        }

        assertServedWhole(release, data);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsBackupRestores(Path release, @TempDir Path data) throws IOException {
        Backups.restore(release.resolve("backup.json.gz"), data, false);

        assertServedWhole(release, data);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsScenarioAndPlanFilesLoseNothing(Path release) throws IOException {
        byte[] scenarioFile = Files.readAllBytes(release.resolve("scenario.json"));
        byte[] planFile = Files.readAllBytes(release.resolve("plan.json"));
        Scenario scenario = ScenarioJson.read(scenarioFile);
        Plan plan = PlanJson.read(planFile);

        assertThat(Referee.score(scenario, plan.moves())).isEqualTo(plan.score());
        assertHolds(JSON.readTree(ScenarioJson.write(scenario)), JSON.readTree(scenarioFile), "scenario");
        assertHolds(JSON.readTree(PlanJson.write(plan)), JSON.readTree(planFile), "plan");
    }

    private static void assertServedWhole(Path release, Path data) throws IOException {
        JsonNode expected = JSON.readTree(release.resolve("expected.json").toFile());
        RunningSite site = new RunningSite();
        site.startOn(data);
        try {
            Client client = site.client();
            Contents contents = site.contents();
            expected.get("rows")
                    .forEachEntry((table, rows) ->
                            assertThat(rowsOf(table, contents)).as(table).hasSize(rows.asInt()));
            expected.get("answers")
                    .forEachEntry((path, answer) -> assertHolds(client.get(path).json(), answer, path));
            for (JsonNode page : expected.get("pages")) {
                assertThat(client.get(page.asText()).status()).as(page.asText()).isEqualTo(200);
            }
            client.planned(ScenarioJson.read(Files.readAllBytes(release.resolve("scenario.json"))));
        } finally {
            site.stop();
        }
    }

    private static List<String> rowsOf(String table, Contents contents) {
        String series = MOVED_TO_SERIES.get(table);
        return series == null
                ? contents.tables().get(RENAMED.getOrDefault(table, table))
                : contents.tables().get("DOCUMENT").stream()
                        .filter(row -> row.contains("| " + series + " |"))
                        .toList();
    }

    /** A later release may add fields, and nothing else. */
    private static void assertHolds(JsonNode now, JsonNode then, String place) {
        if (then.isObject()) {
            then.forEachEntry((name, value) -> assertHolds(now.path(name), value, place + "." + name));
        } else if (then.isArray()) {
            assertThat(now.size()).as(place).isEqualTo(then.size());
            for (int index = 0; index < then.size(); index++) {
                assertHolds(now.path(index), then.get(index), place + "[" + index + "]");
            }
        } else {
            assertThat(now.toString()).as(place).isEqualTo(then.toString());
        }
    }
}
