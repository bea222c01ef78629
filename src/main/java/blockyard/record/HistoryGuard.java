package blockyard.record;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Message;
import blockyard.yard.Place;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Site;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
        YardRenames renames = YardRenames.between(before.site(), after.site());
        for (Yard old : before.site().yards()) {
            after.site()
                    .find(renames.apply(old.name()))
                    .ifPresentOrElse(changed -> requireGroundKept(old, changed), () -> requireUnused(old));
        }
        Refusal.unless(
                logbook.events().isEmpty() || before.dayOff(today()) || !after.dayOff(today()),
                "daily.past.dayOff",
                day());
        Stream<Closure> kept = before.closures().stream()
                .map(renames::apply)
                .filter(closure -> after.site().contains(closure.cell()));
        Refusal.unless(past(kept).equals(past(after.closures().stream())), "daily.past.closure", day());
        Map<String, Block> blocks = after.blocksById();
        before.blocks().forEach(old -> requireKept(renames.apply(old), blocks.remove(old.id()), after.site()));
        blocks.values()
                .forEach(added -> Refusal.unless(added.arrive() >= today(), "daily.past.arrival", added.id(), day()));
    }

    private void requireKept(Block old, @Nullable Block block, Site site) {
        String id = old.id();
        // A block that began in a yard which is being removed has no cell left to name.
        boolean yardRemoved = old.at() != null && site.find(old.at().yard()).isEmpty();
        boolean sameArrival = block != null
                && (yardRemoved
                        ? (block.at() == null && block.arrive() == 1)
                        : (block.arrive() == old.arrive() && Objects.equals(block.at(), old.at())));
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

    /** Names, the size of a cell and the weight limit bind no move that has been made, so they may always change. */
    private void requireGroundKept(Yard before, Yard after) {
        if (ground(before).equals(ground(after))) {
            return;
        }
        Refusal.unless(after.rows() >= before.rows() && after.columns() >= before.columns(), "daily.past.smaller");
        yard.places()
                .forEach((block, place) -> Refusal.unless(
                        !before.contains(place) || after.usable(place.inYard(after.name())),
                        "yard.refused.unusable",
                        block,
                        yard.site().lot(place.cell())));
        requireNoWorkToday(before);
    }

    private void requireUnused(Yard removed) {
        yard.places()
                .forEach((block, place) ->
                        Refusal.unless(!removed.contains(place), "daily.past.yardInUse", removed.name(), block));
        requireNoWorkToday(removed);
    }

    /** Today's moves are replayed and undone on the ground that they were made on. */
    private void requireNoWorkToday(Yard changed) {
        Stream<Place> touched = logbook.events().stream()
                .flatMap(event -> Stream.concat(
                        event.places().stream(),
                        Stream.ofNullable(logbook.morning().get(event.block()))));
        Refusal.unless(touched.noneMatch(changed::contains), "daily.past.ground");
    }

    private static List<Object> ground(Yard yard) {
        Set<Cell> closed = yard.closed().stream().map(cell -> cell.inYard("")).collect(Collectors.toSet());
        return List.of(yard.rows(), yard.columns(), yard.open(), closed, yard.reach(), yard.gates());
    }

    private Set<Closure> past(Stream<Closure> closures) {
        return closures.filter(closure -> closure.first() < today())
                .map(closure -> new Closure(closure.cell(), closure.first(), Math.min(closure.last(), today() - 1)))
                .collect(Collectors.toSet());
    }

    private Message day() {
        return logbook.scenario().day(today());
    }
}
