package blockyard.scheduling.search.model;

import static blockyard.scheduling.search.Problems.problem;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.search.Problems;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Drawing;
import blockyard.yard.Scenario;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class YardProblemTest {
    private static final Scenario PLAIN = Drawing.scenario("S", "a3 .");

    @Test
    void knowsItsFeatures() {
        assertThat(features(PLAIN)).isEmpty();
        assertThat(features(Drawing.scenario("NS", "a3"))).containsExactly(Feature.SEVERAL_SIDES);
        assertThat(features(Drawing.scenario("SE", "# . #\n. . .\n# . #")))
                .containsExactly(Feature.SEVERAL_SIDES, Feature.CELLS_OUTSIDE_LANES);
        assertThat(features(Drawing.scenario("S", "a3", Block.arriving("x", 1, 2))))
                .containsExactly(Feature.OVERFLOW);
        assertThat(features(Problems.change(PLAIN, 0, block -> block.pinnedTo(new Cell(1, 2)))))
                .containsExactly(Feature.PINS);
        assertThat(features(PLAIN.withClosures(List.of(new Closure(new Cell(1, 2), 1, 1)))))
                .containsExactly(Feature.CLOSURES);
    }

    @Test
    void isSupportedOnlyByAMethodThatListsAllOfThem() {
        YardProblem problem = problem(Drawing.scenario("NS", "a3", Block.arriving("x", 1, 2)));

        assertThat(problem.hasOnly(Set.of(Feature.SEVERAL_SIDES, Feature.OVERFLOW, Feature.PINS)))
                .isTrue();
        assertThat(problem.hasOnly(Set.of(Feature.OVERFLOW, Feature.PINS))).isFalse();
    }

    private static Stream<Feature> features(Scenario scenario) {
        return Stream.of(Feature.values()).filter(problem(scenario)::has);
    }
}
