package blockyard.record;

import blockyard.record.LiftCause.Kind;
import blockyard.yard.Block;
import blockyard.yard.BlockNames;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Message;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import blockyard.yard.Yard;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Why each extra lift is made. Planners give no reasons, so they are read off the moves: a block leaves a cell for the
 * sake of the next trip that needs it. One pass from the last move to the first finds that trip. Where it is itself an
 * extra lift, the chain is followed to the arrival, departure, pin or closure at its end.
 */
public final class LiftReasons {

    /** The sentence names the lifted block and the cause. */
    public record Reason(Message sentence, LiftCause cause) {}

    /** What a lift is made for directly. */
    private sealed interface Purpose {}

    private record ForEvent(Reason reason) implements Purpose {}

    /** @param lift the index of the lift that it makes way for, or of the park that it returns from */
    private record ForLift(int lift) implements Purpose {}

    private final Scenario scenario;
    private final BlockNames names;
    private final Map<String, Block> blocks;
    private final Map<Cell, List<Closure>> closures;
    private final List<Move> moves;

    /** The index of the next such move that needs each cell. */
    private final Map<Cell, Integer> nextRetrieve = new HashMap<>();

    private final Map<Cell, Integer> nextTrip = new HashMap<>();

    /** The index of each block's next return. */
    private final Map<String, Integer> nextReturn = new HashMap<>();

    private final Map<Integer, Purpose> purposes = new HashMap<>();
    private final Map<Integer, LiftCause> causes = new HashMap<>();

    private LiftReasons(Scenario scenario, List<Move> moves) {
        this.moves = moves;
        this.scenario = scenario;
        this.names = new BlockNames(scenario);
        this.blocks = scenario.blocksById();
        this.closures = scenario.closures().stream().collect(Collectors.groupingBy(Closure::cell));
    }

    /** A sentence for each extra lift, by the index of its move. The moves may begin in any period. */
    public static Map<Integer, Message> of(Scenario scenario, List<Move> moves) {
        return withCauses(scenario, moves).entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().sentence()));
    }

    /** The same, with the cause by which lifts can be grouped and counted. */
    public static Map<Integer, Reason> withCauses(Scenario scenario, List<Move> moves) {
        return moves.stream().anyMatch(move -> move.kind().extraLift())
                ? new LiftReasons(scenario, moves).explainAll()
                : Map.of();
    }

    private Map<Integer, Reason> explainAll() {
        for (int index = moves.size() - 1; index >= 0; index--) {
            Move move = moves.get(index);
            if (RemainingProblem.withinSite(scenario.site(), move)) {
                if (move.kind().extraLift()) {
                    purposes.put(index, purposeOf(move));
                }
                note(index);
            }
        }
        Map<Integer, Reason> reasons = new HashMap<>();
        purposes.keySet().stream().sorted().forEach(index -> reasons.put(index, reasonFor(index)));
        return reasons;
    }

    private Reason reasonFor(int index) {
        Purpose purpose = Objects.requireNonNull(purposes.get(index));
        if (purpose instanceof ForEvent direct) {
            return direct.reason();
        }
        Move move = moves.get(index);
        LiftCause cause = causeOf(index);
        String name = names.of(move.block());
        if (cause.kind() == Kind.ORDER) {
            return unexplained(move);
        }
        String other = names.of(moves.get(((ForLift) purpose).lift()).block());
        return new Reason(
                move.kind() == Move.Kind.RETURN
                        ? Message.of("daily.why.backAfter", name, cause.event())
                        : Message.of("daily.why.chain", name, other, cause.event()),
                cause);
    }

    /** A return leads back to its park, so a chain may close on itself. It then has no one cause. */
    private LiftCause causeOf(int lift) {
        Set<Integer> chain = new HashSet<>();
        int last = lift;
        while (!causes.containsKey(last) && chain.add(last) && purposes.get(last) instanceof ForLift next) {
            last = next.lift();
        }
        LiftCause cause = purposes.get(last) instanceof ForEvent end
                ? end.reason().cause()
                : causes.getOrDefault(last, LiftCause.BETTER_ORDER);
        chain.forEach(index -> causes.put(index, cause));
        return cause;
    }

    private Purpose purposeOf(Move move) {
        Place from = move.source();
        Block block = blocks.get(move.block());
        if (from == null || block == null) {
            return new ForEvent(unexplained(move));
        }
        if (block.pin() != null && !block.pin().equals(from.cell())) {
            return new ForEvent(new Reason(
                    Message.of("daily.why.pinned", names.of(block.id()), lot(block.pin())), pin(block, block.pin())));
        }
        return closure(block, from, move.period(), move.period())
                .or(() -> trip(block, from, first(nextRetrieve, from), move.period()))
                .or(() -> trip(block, from, first(nextTrip, from), move.period()))
                .or(() -> closure(block, from, move.period(), due(block) - 1))
                .or(() -> shutIn(block, from, move.period()))
                .or(() -> trip(block, from, first(nextTrip, from), due(block) - 1))
                .orElseGet(() -> new ForEvent(unexplained(move)));
    }

    private Reason unexplained(Move move) {
        String key = move.kind() == Move.Kind.RETURN ? "daily.why.back" : "daily.why.room";
        return new Reason(Message.of(key, names.of(move.block())), LiftCause.BETTER_ORDER);
    }

    private Optional<Purpose> trip(Block block, Place place, @Nullable Integer index, int latest) {
        if (index == null) {
            return Optional.empty();
        }
        Move other = moves.get(index);
        if (other.period() > latest || other.block().equals(block.id())) {
            return Optional.empty();
        }
        Message day = scenario.day(other.period());
        String name = names.of(other.block());
        Block moved = blocks.get(other.block());
        Place to = other.target();
        if (moved != null
                && to != null
                && to.cell().equals(moved.pin())
                && to.cells().stream().anyMatch(place::covers)) {
            return because(block, pin(moved, to.cell()));
        }
        if (other.kind() == Move.Kind.RETRIEVE) {
            return Optional.of(new ForEvent(new Reason(
                    Message.of("daily.why.leaves", names.of(block.id()), name, day),
                    LiftCause.of(Kind.DEPARTURE, "daily.cause.leaves", name, day))));
        }
        return other.kind() == Move.Kind.STORE && to != null
                ? because(block, LiftCause.of(Kind.ARRIVAL, "daily.cause.arrives", name, lot(to.cell()), day))
                : Optional.of(new ForLift(index));
    }

    private LiftCause pin(Block block, Cell cell) {
        return LiftCause.of(Kind.PIN, "daily.cause.pinned", names.of(block.id()), lot(cell));
    }

    private Optional<Purpose> because(Block block, LiftCause cause) {
        return Optional.of(
                new ForEvent(new Reason(Message.of("daily.why.because", names.of(block.id()), cause.event()), cause)));
    }

    private Optional<Purpose> closure(Block block, Place place, int first, int last) {
        return place.cells().stream()
                .flatMap(cell -> closuresOf(cell, first, last))
                .findFirst()
                .flatMap(closure -> because(block, closed(closure)));
    }

    private Optional<Purpose> shutIn(Block block, Place place, int period) {
        Yard yard = scenario.site().yard(place.yard());
        return closures.isEmpty()
                ? Optional.empty()
                : yard.open().stream()
                        .flatMap(side -> yard.line(place, side).stream())
                        .flatMap(step -> closuresOf(step, due(block), due(block)))
                        .filter(closure -> closure.first() > period)
                        .findFirst()
                        .map(closure -> new ForEvent(new Reason(
                                Message.of(
                                        "daily.why.shutIn",
                                        names.of(block.id()),
                                        lot(closure.cell()),
                                        scenario.day(closure.first())),
                                closed(closure))));
    }

    private LiftCause closed(Closure closure) {
        return LiftCause.of(Kind.CLOSURE, "daily.cause.closed", lot(closure.cell()), scenario.day(closure.first()));
    }

    private Stream<Closure> closuresOf(Cell cell, int first, int last) {
        return closures.getOrDefault(cell, List.of()).stream()
                .filter(closure -> closure.first() <= last && first <= closure.last());
    }

    private static @Nullable Integer first(Map<Cell, Integer> next, Place place) {
        return place.cells().stream()
                .map(next::get)
                .filter(Objects::nonNull)
                .min(Integer::compare)
                .orElse(null);
    }

    private int due(Block block) {
        return scenario.workingDay(block.depart());
    }

    private String lot(Cell cell) {
        return scenario.site().lot(cell);
    }

    private void note(int index) {
        Move move = moves.get(index);
        for (Cell cell : move.way(scenario.site())) {
            nextTrip.put(cell, index);
            if (move.kind() == Move.Kind.RETRIEVE) {
                nextRetrieve.put(cell, index);
            }
        }
        if (move.kind() == Move.Kind.RETURN) {
            nextReturn.put(move.block(), index);
        } else if (move.kind() == Move.Kind.PARK && nextReturn.containsKey(move.block())) {
            purposes.put(nextReturn.remove(move.block()), new ForLift(index));
        }
    }
}
