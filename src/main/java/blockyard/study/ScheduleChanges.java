package blockyard.study;

import blockyard.yard.Block;
import blockyard.yard.Scenario;
import blockyard.yard.Yard;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What a schedule needs before it can be planned in other yards than its own. */
final class ScheduleChanges {
    private ScheduleChanges() {}

    /** Today's cells mean nothing in another yard, so the blocks that stand in this one arrive from its road in period 1. */
    static Scenario emptying(Scenario scenario, Yard yard) {
        return scenario.withBlocks(scenario.blocks().stream()
                .map(block ->
                        standsIn(block, yard) ? block.arrivingIn(1).between(yard.name(), block.destination()) : block)
                .toList());
    }

    static Scenario without(Scenario scenario, List<Block> blocks) {
        Set<String> ids = blocks.stream().map(Block::id).collect(Collectors.toSet());
        return scenario.withBlocks(scenario.blocks().stream()
                .filter(block -> !ids.contains(block.id()))
                .toList());
    }

    static boolean standsIn(Block block, Yard yard) {
        return block.start() != null && yard.contains(block.start());
    }
}
