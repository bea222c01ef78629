package blockyard.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.exchange.PlanJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanAndCheckTest {
    private static final String EXAMPLE = "data/examples/east-yard.json";

    private record Outcome(int status, String out, String err) {}

    @TempDir
    Path folder;

    @Test
    void checkFindsTheScoreThatPlanPrints() throws IOException {
        String plan = run("plan", EXAMPLE, "--planner", "paper").out();
        String score = PlanJson.write(PlanJson.read(plan.getBytes(UTF_8)).score());
        assertThat(run("check", EXAMPLE, save("plan.json", plan)).out()).isEqualToIgnoringNewLines(score);
    }

    @Test
    void theDefaultPlannerIsSearchAndStepsMakeItRepeatable() {
        Outcome first = run("plan", EXAMPLE, "--steps", "200000", "--seed", "7");
        assertThat(first.out()).contains("\"planner\":\"search\"");
        assertThat(run("plan", EXAMPLE, "--steps", "200000", "--seed", "7")).isEqualTo(first);
    }

    @Test
    void planTakesASpreadsheetAndAYard() {
        Outcome outcome =
                run("plan", "data/examples/second-yard-ko.csv", "--yard", "6x8", "--open", "n,S", "--planner", "paper");
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).contains("\"entry\":\"N\"");
    }

    @Test
    void theDocumentedPlanIsLegalAndAnIllegalOneExitsWith1() throws IOException {
        List<String> examples = Pattern.compile("```json(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("docs/formats.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        String scenario = save("scenario.json", examples.get(0));
        String plan = examples.stream()
                .filter(json -> json.contains("\"moves\""))
                .findFirst()
                .orElseThrow();
        assertThat(run("check", scenario, save("plan.json", plan)).out()).contains("\"travel\":3");

        Outcome illegal = run("check", scenario, save("plan.json", plan.replace("[4, 1], \"entry", "[3, 2], \"entry")));
        assertThat(illegal.status()).isEqualTo(1);
        assertThat(illegal.err()).isEqualToIgnoringNewLines("Move 1 (store S410-E22S, 2 Mar 2026): D2 is in the way.");
    }

    @Test
    void refusedInputExitsWith2AndNamesTheCause() throws IOException {
        assertRefused("There is no file nowhere.json.", "plan", "nowhere.json");
        assertRefused("There is no planner “oracle”", "plan", EXAMPLE, "--planner", "oracle");
        assertRefused("from 0 to 7,200 seconds", "plan", EXAMPLE, "--seconds", "NaN");
        assertRefused("not valid JSON: look at line 2", "check", EXAMPLE, save("cut.json", "{\"moves\":\n["));
        assertRefused("Missing required parameter", "check", EXAMPLE);
    }

    private static void assertRefused(String cause, String... arguments) {
        Outcome outcome = run(arguments);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(cause).doesNotContain("\tat ");
    }

    private String save(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private static Outcome run(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Blockyard.run(out, err, arguments);
        return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
