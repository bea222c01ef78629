package blockyard.scheduling.search.model;

import static blockyard.scheduling.search.Problems.problem;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.yard.Cell;
import blockyard.yard.RandomScenarios;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class LanePartitionTest {
    @Provide
    Arbitrary<Scenario> scenarios() {
        return RandomScenarios.upTo(7, 4);
    }

    @Property(seed = "2009", tries = 200)
    void lanesShareNoCellAndEachIsAWayOutByTheYardsRules(@ForAll("scenarios") Scenario scenario) {
        Yard yard = scenario.yard();
        LanePartition lanes = problem(scenario).lanes();

        assertThat(all(lanes).stream().flatMap(lane -> lane.cells().stream())).doesNotHaveDuplicates();
        for (Lane lane : all(lanes)) {
            List<Cell> cells = lane.cells().stream().map(yard::cell).toList();
            for (int index = 0; index < cells.size(); index++) {
                assertThat(yard.serves(lane.side(), cells.get(index))).isTrue();
                assertThat(yard.line(cells.get(index), lane.side()))
                        .containsExactlyInAnyOrderElementsOf(cells.subList(0, index));
                assertThat(lanes.get(lanes.laneOf(lane.cells().get(index)))).isSameAs(lane);
            }
        }
    }

    @Test
    void oppositeSidesShareEachColumnEvenly() {
        LanePartition lanes =
                problem(Scenario.of(Yard.of(6, 2, Side.N, Side.S), List.of())).lanes();

        assertThat(all(lanes)).extracting(Lane::depth).containsExactly(3, 3, 3, 3);
    }

    private static List<Lane> all(LanePartition lanes) {
        return IntStream.range(0, lanes.size()).mapToObj(lanes::get).toList();
    }
}
