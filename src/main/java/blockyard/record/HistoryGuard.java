package blockyard.record;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Message;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What has happened, and so what no change to the scenario may contradict. */
public final class HistoryGuard {
    private final Logbook logbook;
    private final YardState yard;
    private final Set<String> retrieved;

    /** The retrieved blocks include those that were taken out before the record was opened. */
    public HistoryGuard(Logbook logbook, Set<String> retrieved) {
        this.logbook = logbook;
        this.yard = logbook.yard();
        this.retrieved = retrieved;
    }

    public int today() {
        return logbook.today();
    }

    public boolean inYard(String block) {
        return yard.cellOf(block) != null || yard.parked().contains(block);
    }

    public boolean standsIn(String block, Cell cell) {
        return cell.equals(yard.cellOf(block));
    }

    public boolean left(Block block) {
        return !inYard(block.id()) && block.depart() <= today() && retrieved.contains(block.id());
    }

    /** A parked block has to come back in before it can be due. */
    public int earliestDeparture(String block) {
        return yard.parked().contains(block) ? today() + 1 : today();
    }

    /** Refuses the first contradiction. */
    public void requireKept(Scenario after) {
        Scenario before = logbook.scenario();
        Refusal.unless(Objects.equals(before.start(), after.start()), "daily.past.start");
        requireGroundKept(before.yard(), after.yard());
        Refusal.unless(pastClosures(before).equals(pastClosures(after)), "daily.past.closure", day());
        Map<String, Block> blocks = after.blocksById();
        before.blocks().forEach(old -> requireKept(old, blocks.remove(old.id())));
        blocks.values()
                .forEach(added -> Refusal.unless(added.arrive() >= today(), "daily.past.arrival", added.id(), day()));
    }

    private void requireKept(Block old, @Nullable Block block) {
        String id = old.id();
        boolean sameArrival = block != null && block.arrive() == old.arrive() && Objects.equals(block.at(), old.at());
        boolean sameDeparture = block != null && block.depart() == old.depart();
        if (left(old)) {
            Refusal.unless(sameArrival && sameDeparture, "daily.past.left", id);
        } else if (inYard(id)) {
            Refusal.unless(block != null, "daily.past.standing", id);
            // One that came before its date may be given the true one.
            boolean cameEarly = block != null && old.arrive() > today() && block.arrive() >= 1;
            Refusal.unless(sameArrival || cameEarly, "daily.past.arrived", id);
        } else if (block != null && !sameArrival) {
            Refusal.unless(block.arrive() >= today(), "daily.past.arrival", id, day());
        }
        if (block != null && !block.openEnded() && (!sameDeparture || old.openEnded())) {
            int earliest = earliestDeparture(id);
            Refusal.unless(
                    block.depart() >= earliest,
                    "daily.past.departure",
                    id,
                    logbook.scenario().day(earliest));
        }
    }

    private void requireGroundKept(Yard before, Yard after) {
        if (before.equals(after)) {
            return;
        }
        Refusal.unless(after.rows() >= before.rows() && after.columns() >= before.columns(), "daily.past.smaller");
        for (Map.Entry<String, Cell> place : yard.cells().entrySet()) {
            Refusal.unless(after.usable(place.getValue()), "yard.refused.unusable", place.getKey(), place.getValue());
        }
        // Today's moves are replayed and undone on the ground that they were made on.
        Refusal.unless(logbook.events().isEmpty(), "daily.past.ground");
    }

    private Set<Closure> pastClosures(Scenario scenario) {
        return scenario.closures().stream()
                .filter(closure -> closure.first() < today())
                .map(closure -> new Closure(closure.cell(), closure.first(), Math.min(closure.last(), today() - 1)))
                .collect(Collectors.toSet());
    }

    private Message day() {
        return logbook.scenario().day(today());
    }
}
