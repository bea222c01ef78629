package blockyard.scheduling.repair;

import static java.util.Objects.requireNonNull;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Clearance;
import blockyard.yard.Closure;
import blockyard.yard.Message;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.PlacementRule;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the pins and closures of a scenario forbid, now and in the periods ahead. */
public final class Restrictions {
    private final Scenario scenario;

    /** The empty site, by the first period of each run with the same closures. */
    private final NavigableMap<Integer, Clearance> phases = new TreeMap<>();

    private final Map<String, Place> pins = new HashMap<>();
    private final Map<Cell, List<Block>> pinnedOver = new HashMap<>();

    /**
     * A pin leaves open which way round a block stands. That is settled here, as in the given moves if possible.
     *
     * @throws Refusal if a pin can be seen to be impossible before any planning
     */
    public Restrictions(Scenario scenario, List<Move> moves) {
        this.scenario = scenario;
        beginPhase(1);
        for (Closure closure : scenario.closures()) {
            beginPhase(closure.first());
            beginPhase(closure.last() + 1);
        }
        Map<String, Place> earlier = new HashMap<>();
        moves.stream().filter(move -> move.target() != null).forEach(move -> earlier.put(move.block(), move.target()));
        scenario.blocks().stream()
                .filter(block -> block.pin() != null && Math.max(1, block.arrive()) < block.depart())
                .sorted(Comparator.comparingInt(Block::arrive))
                .forEach(block -> settlePin(block, requireNonNull(block.pin()), earlier.get(block.id())));
    }

    /** The place of a pinned block. */
    public @Nullable Place pin(Block block) {
        return pins.get(block.id());
    }

    /** The ways that the closed cells of a period leave. */
    Clearance clearanceIn(int period) {
        return phases.floorEntry(period).getValue();
    }

    /** Whether the closed cells leave a way to this place. It may be closed itself. */
    boolean reachable(Place place, int period) {
        return clearanceIn(period).reachable(place);
    }

    boolean closed(Place place, int period) {
        return place.cells().stream().anyMatch(clearanceIn(period)::closed);
    }

    /** Whether a block may spend the night after a period in a place: it is open, and the block gets out in time. */
    boolean allows(Block block, Place place, int period) {
        int reopens = period + 1;
        while (reopens <= block.depart() && !reachable(place, reopens)) {
            reopens = Objects.requireNonNullElse(phases.higherKey(reopens), Integer.MAX_VALUE);
        }
        return reopens <= block.depart() && firstClosed(place, period, reopens) == reopens;
    }

    /** Whether a block can stand in a place from one period until it is lifted in another, in nobody's way. */
    boolean lasts(Block block, Place place, int from, int until) {
        return reachable(place, until)
                && firstClosed(place, from, until) == until
                && pinnedThere(block, place, from, until).isEmpty();
    }

    private void beginPhase(int period) {
        phases.computeIfAbsent(period, first -> new Clearance(scenario.site(), scenario.closedIn(first)));
    }

    private void settlePin(Block block, Cell pin, @Nullable Place earlier) {
        Yard yard = scenario.site().yard(pin.yard());
        List<Place> choices = pin.equals(block.at())
                ? List.of(requireNonNull(block.start()))
                : PlacementRule.spans(block, yard).stream()
                        .map(span -> new Place(pin, span))
                        .filter(yard::usable)
                        .sorted(Comparator.comparing(place -> !place.equals(earlier)))
                        .toList();
        if (choices.isEmpty()) {
            Message why =
                    PlacementRule.broken(block, yard).orElse(PlacementRule.SIZE).reason();
            throw new Refusal("fitting.pinNoFit", block.id(), scenario.site().lot(pin), why);
        }
        Place place = choices.stream()
                .filter(choice -> objection(block, choice).isEmpty())
                .findFirst()
                .orElseThrow(() -> new Refusal(objection(block, choices.get(0)).orElseThrow()));
        pins.put(block.id(), place);
        place.cells()
                .forEach(cell -> pinnedOver
                        .computeIfAbsent(cell, any -> new ArrayList<>())
                        .add(block));
    }

    private Optional<Message> objection(Block block, Place pin) {
        String lot = scenario.site().lot(pin.cell());
        int first = Math.max(1, block.arrive());
        int closed = firstClosed(pin, first, block.depart());
        return pinnedThere(block, pin, first, block.depart())
                .map(other -> Message.of("fitting.twoPins", other.id(), block.id(), lot, scenario.day(first)))
                .or(() -> Optional.of(Message.of("fitting.pinClosed", block.id(), lot, scenario.day(closed)))
                        .filter(any -> closed < block.depart()))
                .or(() -> Optional.of(Message.of("fitting.pinShutIn", block.id(), lot, scenario.day(block.depart())))
                        .filter(any -> !reachable(pin, block.depart())));
    }

    private Optional<Block> pinnedThere(Block block, Place place, int from, int until) {
        return place.cells().stream()
                .flatMap(cell -> pinnedOver.getOrDefault(cell, List.of()).stream())
                .filter(other -> !other.equals(block) && other.arrive() < until && from < other.depart())
                .findFirst();
    }

    /** The first period in which a place is closed, or {@code until} if there is none before it. */
    private int firstClosed(Place place, int from, int until) {
        int period = from;
        while (period < until && !closed(place, period)) {
            period = Math.min(until, Objects.requireNonNullElse(phases.higherKey(period), until));
        }
        return period;
    }
}
