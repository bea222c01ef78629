package blockyard.record;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Message;
import blockyard.yard.Move;
import blockyard.yard.Scenario;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    private final Map<Cell, Move> nextRetrieve = new HashMap<>();
    private final Map<Cell, Move> nextTrip = new HashMap<>();

    private LiftReasons(Scenario scenario) {
        this.scenario = scenario;
        this.blocks = scenario.blocksById();
        this.closures = scenario.closures().stream().collect(Collectors.groupingBy(Closure::cell));
    }

    /** A sentence for each extra lift, by the index of its move. The moves may begin in any period. */
    public static Map<Integer, Message> of(Scenario scenario, List<Move> moves) {
        Map<Integer, Message> reasons = new HashMap<>();
        if (moves.stream().anyMatch(move -> move.kind().extraLift())) {
            LiftReasons explanations = new LiftReasons(scenario);
            for (int index = moves.size() - 1; index >= 0; index--) {
                Move move = moves.get(index);
                if (move.kind().extraLift()) {
                    reasons.put(index, explanations.explain(move));
                }
                explanations.note(move);
            }
        }
        return reasons;
    }

    private Message explain(Move move) {
        Cell from = move.from();
        Block block = blocks.get(move.block());
        if (from == null) {
            return Message.of("daily.why.back", move.block());
        }
        if (block == null) {
            return Message.of("daily.why.room", move.block());
        }
        if (block.pin() != null && !block.pin().equals(from)) {
            return Message.of("daily.why.pinned", block.id(), block.pin());
        }
        return closure(block, from, move.period(), move.period())
                .or(() -> trip(block, from, nextRetrieve.get(from), move.period()))
                .or(() -> trip(block, from, nextTrip.get(from), move.period()))
                .or(() -> closure(block, from, move.period(), block.depart() - 1))
                .or(() -> shutIn(block, from, move.period()))
                .or(() -> trip(block, from, nextTrip.get(from), block.depart() - 1))
                .orElseGet(() -> Message.of("daily.why.room", block.id()));
    }

    private Optional<Message> trip(Block block, Cell cell, @Nullable Move other, int latest) {
        if (other == null || other.period() > latest || other.block().equals(block.id())) {
            return Optional.empty();
        }
        Message day = scenario.day(other.period());
        Block cause = blocks.get(other.block());
        if (cause != null && cell.equals(cause.pin()) && cell.equals(other.to())) {
            return Optional.of(Message.of("daily.why.otherPinned", block.id(), other.block(), cell));
        }
        Cell to = other.to();
        return Optional.of(
                other.kind() == Move.Kind.RETRIEVE
                        ? Message.of("daily.why.leaves", block.id(), other.block(), day)
                        : other.kind() == Move.Kind.STORE && to != null
                                ? Message.of("daily.why.arrives", block.id(), other.block(), to, day)
                                : Message.of("daily.why.moves", block.id(), other.block(), day));
    }

    private Optional<Message> closure(Block block, Cell cell, int first, int last) {
        return closuresOf(cell, first, last)
                .findFirst()
                .map(closure -> Message.of("daily.why.closed", block.id(), cell, scenario.day(closure.first())));
    }

    private Optional<Message> shutIn(Block block, Cell cell, int period) {
        return closures.isEmpty()
                ? Optional.empty()
                : scenario.yard().open().stream()
                        .flatMap(side -> scenario.yard().line(cell, side).stream())
                        .flatMap(step -> closuresOf(step, block.depart(), block.depart()))
                        .filter(closure -> closure.first() > period)
                        .findFirst()
                        .map(closure -> Message.of(
                                "daily.why.shutIn", block.id(), closure.cell(), scenario.day(closure.first())));
    }

    private Stream<Closure> closuresOf(Cell cell, int first, int last) {
        return closures.getOrDefault(cell, List.of()).stream()
                .filter(closure -> closure.first() <= last && first <= closure.last());
    }

    private void note(Move move) {
        for (Cell cell : move.way(scenario.site())) {
            nextTrip.put(cell, move);
            if (move.kind() == Move.Kind.RETRIEVE) {
                nextRetrieve.put(cell, move);
            }
        }
    }
}
