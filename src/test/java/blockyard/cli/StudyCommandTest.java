package blockyard.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.exchange.ScenarioJson;
import blockyard.study.Recipe;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands {@code study} and {@code generate}. */
class StudyCommandTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @Test
    void generatePrintsTheScenarioOfItsRecipe() {
        assertThat(run("generate --yard 4x6 --open N,S --load 0.8 --periods 12 --seed 3"))
                .isZero();

        assertThat(ScenarioJson.read(out.toByteArray()))
                .isEqualTo(new Recipe(Yard.of(4, 6, Side.N, Side.S), 0.8, 12, 7, 0.1, 3).scenario());
    }

    @Test
    void studyPrintsCsvWithThePublishedFiguresBesideOurs() {
        assertThat(run("study instability --replications 1")).isZero();

        assertThat(out.toString(UTF_8))
                .startsWith("topic,rows,columns,")
                .containsPattern("\ninstability,5,10,S,false,90,30,paper,load,1,[\\d.,]+,96.35\n");
    }

    @ParameterizedTest
    @CsvSource({
        "generate --yard five, --yard takes rows and columns",
        "generate --load 90, such as 0.9",
        "study yards, needs a scenario file",
        "study layout data/examples/east-yard.json, takes no file",
        "study layout --planner guess, guess",
        "study layout --replications 0, must be from 1",
        "study layout --seconds NaN, must be above 0"
    })
    void badInputIsRefusedBeforeAnythingIsPrinted(String command, String reason) {
        assertThat(run(command)).isEqualTo(2);

        assertThat(err.toString(UTF_8)).contains(reason);
        assertThat(out.size()).isZero();
    }

    private int run(String command) {
        return Blockyard.run(out, err, command.split(" ", -1));
    }
}
