package blockyard.benchmark;

import static blockyard.yard.Side.E;
import static blockyard.yard.Side.N;
import static blockyard.yard.Side.S;
import static java.nio.charset.StandardCharsets.UTF_8;

import blockyard.exchange.ScenarioJson;
import blockyard.exchange.schedule.Choices;
import blockyard.exchange.schedule.Reading;
import blockyard.exchange.schedule.ScheduleFile;
import blockyard.study.Recipe;
import blockyard.yard.Cell;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The schedules of the {@link SearchBenchmark}, and what the search must achieve on each. */
final class SearchCases {
    /** The target is for the longest search. */
    record Case(String name, List<Scenario> scenarios, List<Integer> seconds, Target target) {}

    interface Target {
        Target NONE = (search, paper) -> true;

        boolean met(List<Integer> search, long paper);

        static Target percentOfPaper(int percent) {
            return (search, paper) -> 100 * sum(search) <= percent * paper;
        }

        static Target meanBelow(int lifts) {
            return (search, paper) -> sum(search) < (long) lifts * search.size();
        }

        static long sum(List<Integer> lifts) {
            return lifts.stream().mapToLong(count -> count).sum();
        }
    }

    private static final List<Integer> USUAL_SECONDS = List.of(1, 10);

    private final long firstSeed;
    private final int seeds;

    SearchCases(long firstSeed, int seeds) {
        this.firstSeed = firstSeed;
        this.seeds = seeds;
    }

    List<Case> generated() {
        Yard posts = Yard.of(10, 10, N, S).closing(List.of(new Cell(3, 3), new Cell(5, 8), new Cell(8, 5)));
        Scenario year = new Recipe(Yard.of(20, 50, N, S), 0.85, 365, 30, 0.1, firstSeed).scenario();
        return List.of(
                usual("5×10 S 90 %", Yard.of(5, 10, S), 0.9, Target.percentOfPaper(30)),
                usual("5×20 S 90 %", Yard.of(5, 20, S), 0.9, Target.percentOfPaper(10)),
                usual("10×10 S 70 %", Yard.of(10, 10, S), 0.7, Target.percentOfPaper(2)),
                usual("10×10 S 80 %", Yard.of(10, 10, S), 0.8, Target.percentOfPaper(12)),
                usual("10×10 S 90 %", Yard.of(10, 10, S), 0.9, Target.meanBelow(20)),
                severalSides(),
                usual("10×10 S E 90 %", Yard.of(10, 10, S, E), 0.9, Target.NONE),
                usual("10×10 N S, 3 closed, 90 %", posts, 0.9, Target.NONE),
                usual("10×5 S 90 %", Yard.of(10, 5, S), 0.9, Target.meanBelow(200)),
                new Case(
                        "5×9 S, overflowing",
                        schedules(Yard.of(5, 10, S), 0.9).stream()
                                .map(scenario -> scenario.withYard(Yard.of(5, 9, S)))
                                .toList(),
                        USUAL_SECONDS,
                        Target.NONE),
                new Case("year 20×50 N S 85 %", List.of(year), List.of(1, 10, 60), Target.percentOfPaper(25)));
    }

    /** The yard, the blocks and the periods each near their limit. */
    List<Case> atTheLimits() {
        return List.of(
                limit("limit: 100×100 S, 9 weeks", new Recipe(Yard.of(100, 100, S), 0.6, 60, 7, 0.1, firstSeed)),
                limit(
                        "limit: 100×100 N S, 9 years",
                        new Recipe(Yard.of(100, 100, N, S), 0.7, 3_100, 500, 0, firstSeed)),
                limit("limit: 10×10 S, 10 years", new Recipe(Yard.of(10, 10, S), 0.9, 3_650, 7, 0.1, firstSeed)));
    }

    private static Case limit(String name, Recipe recipe) {
        return new Case(name, List.of(recipe.scenario()), List.of(10), Target.NONE);
    }

    private Case usual(String name, Yard yard, double load, Target target) {
        return new Case(name, schedules(yard, load), USUAL_SECONDS, target);
    }

    private List<Scenario> schedules(Yard yard, double load) {
        return LongStream.range(firstSeed, firstSeed + seeds)
                .mapToObj(seed -> Recipe.usual(yard, load, seed).scenario())
                .toList();
    }

    /** Each of the 18 kinds has one schedule, with a seed of its own. */
    private Case severalSides() {
        List<Scenario> scenarios = new ArrayList<>();
        for (Side[] open : List.of(new Side[] {N, S}, Side.values())) {
            for (Yard yard : List.of(Yard.of(5, 10, open), Yard.of(5, 20, open), Yard.of(10, 10, open))) {
                for (double load : new double[] {0.7, 0.8, 0.9}) {
                    scenarios.add(Recipe.usual(yard, load, firstSeed + scenarios.size())
                            .scenario());
                }
            }
        }
        Target nearlyAllFree =
                (search, paper) -> search.stream().filter(lifts -> lifts == 0).count() >= 0.95 * search.size();
        return new Case("2 or 4 sides, 70 to 90 %", scenarios, USUAL_SECONDS, nearlyAllFree);
    }

    /**
     * A file with a {@code scenario} on each line, and either its {@code optimum} or the {@code best} lifts and the {@code
     * low} bound of other solvers.
     */
    static Case caserta(Path file) throws IOException {
        List<JsonNode> lines = new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(file.toFile())
                .readAll();
        List<Scenario> scenarios = lines.stream()
                .map(line -> ScenarioJson.read(line.get("scenario").toString().getBytes(UTF_8)))
                .toList();
        if (lines.get(0).has("optimum")) {
            Target noneAbove = (search, paper) -> IntStream.range(0, lines.size())
                    .allMatch(index ->
                            search.get(index) <= lines.get(index).get("optimum").asInt());
            return new Case("Caserta, optima " + total(lines, "optimum"), scenarios, List.of(2), noneAbove);
        }
        int best = total(lines, "best");
        return new Case(
                "Caserta, best " + best + ", low " + total(lines, "low"),
                scenarios,
                List.of(5),
                (search, paper) -> Target.sum(search) <= 0.98 * best);
    }

    private static int total(List<JsonNode> lines, String field) {
        return lines.stream().mapToInt(line -> line.get(field).asInt()).sum();
    }

    /** A scenario, or a schedule in the smallest yard that holds it and is five deep from the south. */
    static Case of(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        if (ScheduleFile.isJson(bytes)) {
            return new Case(
                    file.getFileName().toString(), List.of(ScenarioJson.read(bytes)), USUAL_SECONDS, Target.NONE);
        }
        Reading reading = ScheduleFile.read(bytes, Choices.NONE);
        int columns = (Arrays.stream(reading.load()).max().orElse(1) + 4) / 5;
        return new Case(
                file.getFileName() + " 5×" + columns + " S",
                List.of(reading.scenario(Yard.of(5, columns, S))),
                USUAL_SECONDS,
                Target.NONE);
    }
}
