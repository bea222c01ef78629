package blockyard.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.exchange.PlanJson;
import blockyard.exchange.ScenarioJson;
import blockyard.exchange.export.Workbooks;
import blockyard.service.Example;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Span;
import blockyard.yard.Yard;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertCommandTest {
    private record Outcome(int status, String out, String err) {
        Scenario scenario() {
            assertThat(status).as(err).isZero();
            return ScenarioJson.read(out.getBytes(UTF_8));
        }
    }

    @TempDir
    Path folder;

    @Test
    void theScenarioGoesToStandardOutputAndNoticesToStandardError() throws IOException {
        Outcome outcome =
                run("convert", "블록,입고일,출고일\nA,2026.3.5,2026.3.7\nB,2026.3.6,2026.3.6", "--yard 5x10 --open N,s");

        assertThat(outcome.scenario().yard()).isEqualTo(Yard.of(5, 10, Side.N, Side.S));
        assertThat(outcome.scenario().start()).isEqualTo(LocalDate.of(2026, 3, 5));
        assertThat(outcome.scenario().blocks()).containsExactly(Block.arriving("A", 1, 3), Block.arriving("B", 2, 2));
        assertThat(outcome.err()).startsWith("Row 3: Block B leaves on the day it arrives");
    }

    @Test
    void planTakesAScheduleToo() throws IOException {
        Outcome outcome = run("plan", "Block,In,Out\nA,1,2", "--yard 2x2 --open S --planner paper");

        assertThat(PlanJson.readMoves(outcome.out().getBytes(UTF_8))).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Block,In,Out/A,1.2.2026,1.3.2026 | --day-first, --month-first | --day-first                | 29
            Block,In,Out/A,1,4/B,2,soon      | --skip-bad-rows            | --skip-bad-rows            | 4
            Block,In,Weg/A,1,4               | --column                   | --column departure=Weg     | 4
            Block,In,Out/A,0327,0402         | --year                     | --year 2026                | 7
            Block,Task,Start,End/A,a,1,1/A,b,4,5 | --least-gap            | --least-gap 3 --list activities | 4
            """)
    void aRefusalNamesTheFlagThatGetsPastIt(String lines, String advice, String flags, int depart) throws IOException {
        String file = lines.replace('/', '\n');
        Outcome refused = run("convert", file, "--yard 5x5");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err()).contains(advice);
        assertThat(run("convert", file, "--yard 5x5 " + flags).scenario().blocks())
                .containsExactly(Block.arriving("A", 1, depart));
    }

    @Test
    void aFrequentKindOfNoticeIsCountedAndComesAfterWorseOnes() throws IOException {
        String stays = IntStream.rangeClosed(1, 1030)
                .mapToObj(day -> "East,A," + day + "," + (day + 1) + "\n")
                .collect(Collectors.joining());

        assertThat(run("convert", "Yard,Block,In,Out\n" + stays + "West,B,1,2", "--yard 5x5")
                        .err()
                        .lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("East, West"),
                        line -> assertThat(line).startsWith("1,029 rows"),
                        line -> assertThat(line).contains("--only-yard"));
    }

    @Test
    void aScheduleIsSetOnTheSiteOfAScenarioOrOfItsWorkbook() throws IOException {
        Scenario lastYear = Example.SITE.startingOn(LocalDate.of(2026, 3, 2));
        Cell cell = lastYear.site().yards().get(1).usableCells().get(0);
        String file = "블록,입고일,출고일,현재 지번\nA,,2027-03-05," + lastYear.site().lot(cell) + "\nB,2027-03-02,2027-03-09,";

        for (byte[] site :
                List.of(ScenarioJson.write(lastYear).getBytes(UTF_8), Workbooks.schedule(lastYear, Locale.KOREAN))) {
            String flag = "--site " + Files.write(folder.resolve("site"), site);
            Scenario scenario = run("convert", file, flag).scenario();

            assertThat(scenario.site()).isEqualTo(lastYear.site());
            assertThat(scenario.daysOff()).isEqualTo(lastYear.daysOff());
            assertThat(scenario.blocks()).containsExactly(Block.standing("A", cell, 4), Block.arriving("B", 1, 8));
            assertThat(PlanJson.readMoves(
                            run("plan", file, flag + " --planner paper").out().getBytes(UTF_8)))
                    .hasSize(3);
            assertThat(run("convert", file, flag + " --yard 2x2").err()).contains("this site has several");
        }
    }

    @Test
    void aSizeOfCellMakesSizesCount() throws IOException {
        assertThat(run("convert", "Block,In,Out,Cell,L,B\nA,,3,A1,35,18", "--yard 1x3 --cell 20")
                        .scenario()
                        .block("A")
                        .start())
                .isEqualTo(new Place(new Cell(1, 1), new Span(1, 2)));
    }

    @Test
    void withoutAYardOneIsSuggested() throws IOException {
        assertThat(run("convert", "Block,In,Out\nA,1,2", "--open S").err()).contains("--yard 1x2");
    }

    @ParameterizedTest
    @CsvSource({"east-yard.json,6x10", "paint-shop-yard.csv,4x8", "second-yard-ko.csv,5x8"})
    void eachExampleFitsItsYard(String example, String yard) throws IOException {
        Scenario scenario = run("convert", Files.readString(Path.of("data/examples", example)), "--yard " + yard)
                .scenario();

        assertThat(scenario.blocks()).hasSizeGreaterThan(100);
        assertThat(scenario.leastWaiting()).isZero();
    }

    private Outcome run(String command, String content, String flags) throws IOException {
        Path file = Files.writeString(folder.resolve("schedule"), content);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] arguments = Stream.concat(Stream.of(command, file.toString()), Stream.of(flags.split(" ")))
                .toArray(String[]::new);
        return new Outcome(Blockyard.run(out, err, arguments), out.toString(UTF_8), err.toString(UTF_8));
    }
}
