package blockyard.scheduling.paper;

import static java.util.Objects.requireNonNull;

import blockyard.scheduling.paper.DueBlocks.WayOut;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Clearance;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Trips;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** One run of the method. Each period: take the due blocks out, then put the arrivals in, longest stay first. */
final class Heuristic {
    private static final Comparator<Block> LONGEST_STAY_FIRST = Comparator.comparingInt(Block::depart)
            .reversed()
            .thenComparingInt(Block::arrive)
            .thenComparing(Block::id);

    private final Clearance lanes;
    private final Yard yard;
    private final CellChoice choice;
    private final YardState state;
    private final Map<String, Block> blocks;
    private final Map<Integer, List<Block>> arriving;
    private final Map<Integer, List<Block>> leaving;

    private final Queue<Block> outside = new PriorityQueue<>(LONGEST_STAY_FIRST);
    private final List<Move> moves = new ArrayList<>();
    private int period;

    private Heuristic(Scenario scenario) {
        state = YardState.atStart(scenario);
        lanes = state.clearance();
        yard = state.site().onlyYard();
        blocks = scenario.blocksById();
        choice = new CellChoice(state, id -> requireNonNull(blocks.get(id)).depart());
        arriving = scenario.blocks().stream().collect(Collectors.groupingBy(Block::arrive));
        leaving = scenario.blocks().stream().collect(Collectors.groupingBy(Block::depart));
    }

    /** Legal moves for the scenario without its pins and closures, of which the method knows nothing. */
    static List<Move> moves(Scenario scenario, BooleanSupplier abandon) {
        return new Heuristic(scenario).runUntil(scenario.horizon(), abandon);
    }

    private List<Move> runUntil(int horizon, BooleanSupplier abandon) {
        for (period = 1; period <= horizon; period++) {
            if (abandon.getAsBoolean()) {
                throw new CancellationException();
            }
            takeDueBlocksOut();
            putArrivalsIn();
        }
        return moves;
    }

    private void takeDueBlocksOut() {
        List<Cell> dueCells = leaving.getOrDefault(period, List.of()).stream()
                .map(block -> state.cellOf(block.id()))
                .filter(Objects::nonNull)
                .toList();
        DueBlocks due = new DueBlocks(state, dueCells);
        while (due.remain()) {
            WayOut way = due.takeCheapest();
            Stretch line = Stretch.before(way.cell(), way.side(), yard);
            List<Block> parked = clearLine(line, due);
            make(Move.retrieve(period, blockAt(way.cell()).id(), way.cell(), way.side()));
            bringBack(parked, line, due);
        }
    }

    /** Gives each block on the line a new cell, outermost first, and returns those that had to be parked instead. */
    private List<Block> clearLine(Stretch line, DueBlocks due) {
        List<Block> parked = new ArrayList<>();
        while (lanes.freeDepth(yard, line.side(), line.lane()) < line.depth()) {
            Cell from = firstBlockOn(line);
            Block block = blockAt(from);
            due.changed(from);
            // Candidates are listed with the block lifted, and its trips to them are worked out with it in place.
            state.remove(block.id());
            List<Cell> candidates = choice.screened(block, line);
            state.place(block.id(), Place.of(from));
            Optional<Move> relocation = nearest(block, candidates);
            if (relocation.isPresent()) {
                make(relocation.get());
                due.changed(requireNonNull(relocation.get().to()));
            } else {
                make(Move.park(period, block.id(), from, line.side()));
                parked.add(block);
            }
        }
        return parked;
    }

    /** The mouth of the line stays clear for those still parked, so that each of them is sure of a cell. */
    private void bringBack(List<Block> parked, Stretch line, DueBlocks due) {
        parked.sort(LONGEST_STAY_FIRST);
        int stillParked = parked.size();
        for (Block block : parked) {
            stillParked--;
            List<Cell> candidates = choice.screened(block, line.outermost(stillParked));
            Move back = nearest(block, candidates.isEmpty() ? List.of(lastEmptyCellOn(line)) : candidates)
                    .orElseThrow();
            make(back);
            due.changed(requireNonNull(back.to()));
        }
    }

    private void putArrivalsIn() {
        outside.addAll(arriving.getOrDefault(period, List.of()));
        while (!outside.isEmpty() && outside.element().needsCellAfter(period)) {
            Optional<Move> store = nearest(outside.element(), choice.screened(outside.element(), Stretch.NONE));
            if (store.isEmpty()) {
                // Candidates do not depend on the block, so the rest of the queue waits too.
                return;
            }
            outside.remove();
            make(store.get());
        }
    }

    /** Step 3 of choosing a cell. Ties go to the first listed. */
    private Optional<Move> nearest(Block block, List<Cell> candidates) {
        return candidates.stream()
                .map(to -> Trips.to(state, period, block.id(), Place.of(to)).orElseThrow())
                .min(Comparator.comparingInt(move -> move.travel(state.site())));
    }

    private Cell firstBlockOn(Stretch line) {
        Side side = line.side();
        return yard.cell(side, line.lane(), lanes.freeDepth(yard, side, line.lane()) + 1);
    }

    private Cell lastEmptyCellOn(Stretch line) {
        Side side = line.side();
        return yard.cell(side, line.lane(), lanes.freeDepth(yard, side, line.lane()));
    }

    private Block blockAt(Cell cell) {
        return requireNonNull(blocks.get(state.blockAt(cell)));
    }

    private void make(Move move) {
        state.follow(move);
        moves.add(move);
    }
}
