package blockyard.study;

import blockyard.yard.Block;
import blockyard.yard.Misfit;
import blockyard.yard.Scenario;
import blockyard.yard.Yard;
import blockyard.yard.YardRemoval;
import java.util.ArrayList;
import java.util.List;

/**
 * A site with and without one of its yards, made comparable: both have the same blocks and distances, and no pins or
 * closures.
 *
 * @param unfit the blocks that no other yard can or may take; they are in neither scenario
 * @param cleared how many of the others stand in the yard and must be taken to another on the first working day
 * @param unpinned how many blocks are pinned to a cell of the yard
 */
record RemovalComparison(Scenario before, Scenario after, List<Block> unfit, int cleared, int unpinned) {
    static RemovalComparison of(Scenario scenario, Yard yard) {
        Scenario whole = scenario.withoutPinsOrClosures();
        Scenario emptied = ScheduleChanges.emptying(whole, yard);
        List<Block> unfit = new ArrayList<>(emptied.asWorked().blocks().stream()
                .filter(block -> block.yards().equals(List.of(yard.name())))
                .filter(block -> block.start() == null && !block.passesThrough())
                .toList());
        Scenario rest = new YardRemoval(ScheduleChanges.without(emptied, unfit), yard.name()).result();
        Misfit.in(rest).forEach(misfit -> unfit.add(misfit.block()));

        Scenario before = ScheduleChanges.without(whole, unfit);
        // A pair that is not listed counts as the longest that is, so dropping the yard's distances could change
        // others.
        Scenario after = ScheduleChanges.without(rest, unfit)
                .withSite(rest.site().withDistances(whole.site().distances()));
        long cleared = before.asWorked().blocks().stream()
                .filter(block -> ScheduleChanges.standsIn(block, yard) && block.depart() > whole.workingDay(1))
                .count();
        long unpinned = scenario.blocks().stream()
                .filter(block -> block.pin() != null && yard.contains(block.pin()))
                .count();
        return new RemovalComparison(before, after, unfit, (int) cleared, (int) unpinned);
    }
}
