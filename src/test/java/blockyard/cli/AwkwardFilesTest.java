package blockyard.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import blockyard.exchange.ScenarioJson;
import blockyard.yard.Scenario;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each file shows one way in which people really save schedules. {@code expected.json} gives the right result. */
class AwkwardFilesTest {
    private static final Path FOLDER = Path.of("src/test/resources/awkward");

    @TestFactory
    Stream<DynamicTest> eachIsReadRightlyOrRefusedByItsCause() throws IOException {
        return new ObjectMapper()
                .readTree(FOLDER.resolve("expected.json").toFile()).properties().stream()
                        .map(file -> dynamicTest(file.getKey(), () -> convert(file.getKey(), file.getValue())));
    }

    private static void convert(String file, JsonNode expected) {
        List<String> arguments =
                new ArrayList<>(List.of("convert", FOLDER.resolve(file).toString(), "--yard", "10x10"));
        expected.path("flags").forEach(flag -> arguments.add(flag.asText()));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();

        int status = Blockyard.run(out, err, arguments.toArray(String[]::new));

        String said = err.toString(UTF_8);
        assertThat(status).as("%s: %s", file, said).isEqualTo(expected.has("refusal") ? 2 : 0);
        assertThat(said)
                .as(file)
                .contains(
                        expected.path("refusal").asText(),
                        expected.path("notice").asText(),
                        expected.path("orNotice").asText());
        if (expected.has("blocks")) {
            Scenario scenario = ScenarioJson.read(out.toByteArray());
            LocalDate eve = scenario.start().minusDays(1);
            assertThat(scenario.blocks().stream()
                            .map(block -> List.of(
                                    block.id(),
                                    eve.plusDays(block.arrive()).toString(),
                                    eve.plusDays(block.depart()).toString()))
                            .toList())
                    .as(file)
                    .isEqualTo(new ObjectMapper().convertValue(expected.get("blocks"), List.class));
        }
    }
}
