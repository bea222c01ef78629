package blockyard.scheduling.search;

import static blockyard.scheduling.search.Problems.change;
import static blockyard.scheduling.search.Problems.plan;
import static blockyard.yard.Drawing.cell;
import static blockyard.yard.Side.E;
import static blockyard.yard.Side.N;
import static blockyard.yard.Side.S;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.PlanRequest.Aim;
import blockyard.study.Recipe;
import blockyard.yard.Closure;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import blockyard.yard.Yard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A step budget gives the same plan on every run, so these files show whether a change to the code changed the search.
 * When that is meant, write them again with {@code UPDATE_GOLDEN=1 mvn test -Dtest=GoldenPlansTest} and read the diff.
 */
class GoldenPlansTest {
    private static final Path FOLDER = Path.of("src/test/resources/golden");
    private static final PlanRequest ONE_THREAD = PlanRequest.within(Budget.ofSteps(300_000));
    private static final PlanRequest TWO_THREADS =
            PlanRequest.within(Budget.ofSteps(300_000).onThreads(2));

    static Stream<Arguments> cases() {
        Scenario deep = generated(Yard.of(6, 3, S));
        Scenario restricted = change(deep, 25, block -> block.pinnedTo(cell("C2")))
                .withClosures(List.of(new Closure(cell("E1"), 4, 6)));
        Scenario slipped = change(deep, 20, block -> block.staying(block.arrive(), block.depart() + 3));
        List<Move> previous = plan(deep, ONE_THREAD).moves();
        return Stream.of(
                arguments("one-side", deep, ONE_THREAD),
                arguments("overflow", generated(Yard.of(5, 4, S)).withYard(Yard.of(5, 3, S)), TWO_THREADS),
                arguments(
                        "three-sides-closed-cell-slack",
                        generated(Yard.of(4, 5, N, E, S).closing(List.of(cell("B3")))),
                        TWO_THREADS.aimingAt(Aim.SLACK)),
                arguments("pin-and-closure", restricted, ONE_THREAD),
                arguments(
                        "replan", slipped, ONE_THREAD.aimingAt(Aim.FEW_CHANGES).startingFrom(previous)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void givesTheRecordedPlan(String name, Scenario scenario, PlanRequest request) throws IOException {
        Path file = FOLDER.resolve(name + ".txt");
        Plan plan = plan(scenario, request);
        String text = "waiting %d, lifts %d, travel %d, bound %d\n"
                        .formatted(
                                plan.score().waiting(),
                                plan.score().lifts(),
                                plan.score().travel(),
                                plan.bound())
                + plan.moves().stream().map(GoldenPlansTest::line).collect(joining());
        if (System.getenv("UPDATE_GOLDEN") != null) {
            Files.writeString(file, text);
        }

        assertThat(file).hasContent(text);
    }

    private static String line(Move move) {
        return Stream.of(
                        move.period(),
                        move.kind().key(),
                        move.block(),
                        move.from(),
                        move.exit(),
                        move.entry(),
                        move.to())
                .filter(Objects::nonNull)
                .map(Object::toString)
                .collect(joining(" ", "", "\n"));
    }

    private static Scenario generated(Yard yard) {
        return new Recipe(yard, 0.9, 12, 7, 0.1, 1).scenario();
    }
}
