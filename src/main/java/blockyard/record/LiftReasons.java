package blockyard.record;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Message;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import blockyard.yard.Yard;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Why each extra lift is made. Planners give no reasons, so they are read off the moves: a block leaves a cell for the
 * sake of the next trip that needs it. One pass from the last move to the first finds them all.
 */
public final class LiftReasons {
    private final Scenario scenario;
    private final Map<String, Block> blocks;
    private final Map<Cell, List<Closure>> closures;
    private final List<Move> moves;

    /** The index of the next such move that needs each cell. */
    private final Map<Cell, Integer> nextRetrieve = new HashMap<>();

    private final Map<Cell, Integer> nextTrip = new HashMap<>();

    private LiftReasons(Scenario scenario, List<Move> moves) {
        this.moves = moves;
        this.scenario = scenario;
        this.blocks = scenario.blocksById();
        this.closures = scenario.closures().stream().collect(Collectors.groupingBy(Closure::cell));
    }

    /** A sentence for each extra lift, by the index of its move. The moves may begin in any period. */
    public static Map<Integer, Message> of(Scenario scenario, List<Move> moves) {
        Map<Integer, Message> reasons = new HashMap<>();
        if (moves.stream().anyMatch(move -> move.kind().extraLift())) {
            LiftReasons explanations = new LiftReasons(scenario, moves);
            for (int index = moves.size() - 1; index >= 0; index--) {
                Move move = moves.get(index);
                if (!RemainingProblem.withinSite(scenario.site(), move)) {
                    continue;
                }
                if (move.kind().extraLift()) {
                    reasons.put(index, explanations.explain(move));
                }
                explanations.note(index);
            }
        }
        return reasons;
    }

    private Message explain(Move move) {
        Place from = move.source();
        Block block = blocks.get(move.block());
        if (from == null) {
            return Message.of("daily.why.back", move.block());
        }
        if (block == null) {
            return Message.of("daily.why.room", move.block());
        }
        if (block.pin() != null && !block.pin().equals(from.cell())) {
            return Message.of("daily.why.pinned", block.id(), lot(block.pin()));
        }
        return closure(block, from, move.period(), move.period())
                .or(() -> trip(block, from, first(nextRetrieve, from), move.period()))
                .or(() -> trip(block, from, first(nextTrip, from), move.period()))
                .or(() -> closure(block, from, move.period(), due(block) - 1))
                .or(() -> shutIn(block, from, move.period()))
                .or(() -> trip(block, from, first(nextTrip, from), due(block) - 1))
                .orElseGet(() -> Message.of("daily.why.room", block.id()));
    }

    private Optional<Message> trip(Block block, Place place, @Nullable Move other, int latest) {
        if (other == null || other.period() > latest || other.block().equals(block.id())) {
            return Optional.empty();
        }
        Message day = scenario.day(other.period());
        Block cause = blocks.get(other.block());
        Place to = other.target();
        if (cause != null
                && to != null
                && to.cell().equals(cause.pin())
                && to.cells().stream().anyMatch(place::covers)) {
            return Optional.of(Message.of("daily.why.otherPinned", block.id(), other.block(), lot(to.cell())));
        }
        return Optional.of(
                other.kind() == Move.Kind.RETRIEVE
                        ? Message.of("daily.why.leaves", block.id(), other.block(), day)
                        : other.kind() == Move.Kind.STORE && to != null
                                ? Message.of("daily.why.arrives", block.id(), other.block(), lot(to.cell()), day)
                                : Message.of("daily.why.moves", block.id(), other.block(), day));
    }

    private Optional<Message> closure(Block block, Place place, int first, int last) {
        return place.cells().stream()
                .flatMap(cell -> closuresOf(cell, first, last))
                .findFirst()
                .map(closure ->
                        Message.of("daily.why.closed", block.id(), lot(closure.cell()), scenario.day(closure.first())));
    }

    private Optional<Message> shutIn(Block block, Place place, int period) {
        Yard yard = scenario.site().yard(place.yard());
        return closures.isEmpty()
                ? Optional.empty()
                : yard.open().stream()
                        .flatMap(side -> yard.line(place, side).stream())
                        .flatMap(step -> closuresOf(step, due(block), due(block)))
                        .filter(closure -> closure.first() > period)
                        .findFirst()
                        .map(closure -> Message.of(
                                "daily.why.shutIn", block.id(), lot(closure.cell()), scenario.day(closure.first())));
    }

    private Stream<Closure> closuresOf(Cell cell, int first, int last) {
        return closures.getOrDefault(cell, List.of()).stream()
                .filter(closure -> closure.first() <= last && first <= closure.last());
    }

    private @Nullable Move first(Map<Cell, Integer> next, Place place) {
        return place.cells().stream()
                .map(next::get)
                .filter(Objects::nonNull)
                .min(Integer::compare)
                .map(moves::get)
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
    }
}
