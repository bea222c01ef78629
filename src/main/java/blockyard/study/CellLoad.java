package blockyard.study;

import blockyard.yard.Block;
import blockyard.yard.PlacementRule;
import blockyard.yard.Scenario;
import blockyard.yard.Span;
import java.util.Arrays;

/** The load of a schedule in cells. Each block counts with the fewest that it takes in any yard. */
final class CellLoad {
    private CellLoad() {}

    /** At the end of each period, from 0 to the horizon. */
    static int[] of(Scenario scenario) {
        int[] load = new int[scenario.horizon() + 1];
        for (Block block : scenario.asWorked().blocks()) {
            int cells = block.start() != null ? block.start().span().area() : fewestCells(block, scenario);
            load[block.arrive()] += cells;
            load[block.depart()] -= cells;
        }
        Arrays.parallelPrefix(load, Integer::sum);
        return load;
    }

    private static int fewestCells(Block block, Scenario scenario) {
        return scenario.site().yards().stream()
                .flatMap(yard -> PlacementRule.spans(block, yard).stream())
                .mapToInt(Span::area)
                .min()
                .orElse(1);
    }
}
