package blockyard.scheduling.search.bound;

import static java.util.Objects.requireNonNull;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Scenario;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The standing blocks of a site that every plan has to lift. */
public final class ForcedMoves {
    private ForcedMoves() {}

    /**
     * Those that are off their pins, on a cell that closes, or in front of one that leaves sooner in a yard with one open
     * side and no turns, where blocks cannot pass each other.
     */
    public static Set<String> in(Scenario scenario) {
        YardState start = YardState.atStart(scenario);
        Map<String, Block> blocks = scenario.blocksById();
        Set<String> moved = new HashSet<>();
        start.places().forEach((id, place) -> {
            Block block = requireNonNull(blocks.get(id));
            if (block.depart() > 1 && block.pin() != null && !block.pin().equals(place.cell())) {
                moved.add(id);
            }
            Yard yard = scenario.site().yard(place.yard());
            for (Cell cell : yard.open().size() == 1 && !yard.turns()
                    ? yard.line(place, yard.open().iterator().next())
                    : List.<Cell>of()) {
                Block inFront = blocks.get(start.blockAt(cell));
                if (inFront != null && inFront.depart() > block.depart()) {
                    moved.add(inFront.id());
                }
            }
        });
        for (Closure closure : scenario.closures()) {
            Block there = blocks.get(start.blockAt(closure.cell()));
            if (there != null && there.depart() > closure.first()) {
                moved.add(there.id());
            }
        }
        return moved;
    }
}
