package blockyard.scheduling;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Misfit;
import blockyard.yard.Place;
import blockyard.yard.PlacementRule;
import blockyard.yard.Scenario;
import blockyard.yard.Site;
import blockyard.yard.Yard;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A scenario as the methods see it that know straight runs only. */
public final class StraightRuns {
    private StraightRuns() {}

    /**
     * The scenario with turns off. It lacks the blocks and pins that only a bent way reaches, so a plan for it may need
     * repair. If it has all its blocks and pins, that plan is legal as it is.
     */
    public static Scenario of(Scenario scenario) {
        if (!scenario.site().turns()) {
            return scenario;
        }
        Site site = scenario.site().withTurns(false);
        List<Block> served = scenario.blocks().stream()
                .filter(block -> block.start() == null || site.usable(block.start()))
                .map(block -> block.pin() == null || served(block, block.pin(), site) ? block : block.pinnedTo(null))
                .toList();
        Scenario straight = scenario.withBlocks(served).withSite(site);
        Set<Block> unfit = Misfit.in(straight).stream().map(Misfit::block).collect(Collectors.toSet());
        return straight.withBlocks(served.stream()
                .filter(block -> !unfit.contains(straight.asWorked(block)))
                .toList());
    }

    private static boolean served(Block block, Cell pin, Site site) {
        Yard yard = site.yard(pin.yard());
        return pin.equals(block.at())
                || PlacementRule.spans(block, yard).stream().anyMatch(span -> yard.served(new Place(pin, span)));
    }
}
