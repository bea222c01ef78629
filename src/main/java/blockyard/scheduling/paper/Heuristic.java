package blockyard.scheduling.paper;

import blockyard.scheduling.paper.DueBlocks.WayOut;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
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

    private final Lanes lanes;
    private final CellChoice choice;
    private final Ways ways;
    private final Map<Integer, List<Block>> arriving;
    private final Map<Integer, List<Block>> leaving;
    private final Map<String, Cell> cells = new HashMap<>();
    private final Queue<Block> outside = new PriorityQueue<>(LONGEST_STAY_FIRST);
    private final List<Move> moves = new ArrayList<>();
    private int period;

    private Heuristic(Scenario scenario) {
        lanes = new Lanes(scenario.yard());
        choice = new CellChoice(lanes);
        ways = new Ways(lanes);
        arriving = scenario.blocks().stream().collect(Collectors.groupingBy(Block::arrive));
        leaving = scenario.blocks().stream().collect(Collectors.groupingBy(Block::depart));
        for (Block block : scenario.blocks()) {
            if (block.at() != null) {
                setDown(block, block.at());
            }
        }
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
                .map(block -> cells.get(block.id()))
                .filter(Objects::nonNull)
                .toList();
        DueBlocks due = new DueBlocks(lanes, period, dueCells);
        while (due.remain()) {
            WayOut way = due.takeCheapest();
            Stretch line = Stretch.before(way.cell(), way.side(), lanes.yard());
            List<Block> parked = clearLine(line, due);
            moves.add(Move.retrieve(period, lift(way.cell()).id(), way.cell(), way.side()));
            bringBack(parked, line, due);
        }
    }

    /** Gives each block on the line a new cell, outermost first, and returns those that had to be parked instead. */
    private List<Block> clearLine(Stretch line, DueBlocks due) {
        List<Block> parked = new ArrayList<>();
        while (lanes.emptyDepth(line.side(), line.lane()) < line.depth()) {
            Cell from = firstBlockOn(line);
            Block block = lift(from);
            due.changed(from);
            Optional<Cell> to = choice.choose(
                    block, line, cell -> relocation(block, from, cell).travel(lanes.yard()));
            if (to.isPresent()) {
                moves.add(relocation(block, from, to.get()));
                setDown(block, to.get());
                due.changed(to.get());
            } else {
                moves.add(Move.park(period, block.id(), from, line.side()));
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
            Cell to = choice.choose(block, line.outermost(stillParked), ways::travelIn)
                    .orElseGet(() -> lastEmptyCellOn(line));
            moves.add(Move.bringBack(period, block.id(), ways.entry(to), to));
            setDown(block, to);
            due.changed(to);
        }
    }

    private void putArrivalsIn() {
        outside.addAll(arriving.getOrDefault(period, List.of()));
        while (!outside.isEmpty() && outside.element().needsCellAfter(period)) {
            Optional<Cell> to = choice.choose(outside.element(), Stretch.NONE, ways::travelIn);
            if (to.isEmpty()) {
                // Candidates do not depend on the block, so the rest of the queue waits too.
                return;
            }
            Block block = outside.remove();
            moves.add(Move.store(period, block.id(), ways.entry(to.get()), to.get()));
            setDown(block, to.get());
        }
    }

    private Move relocation(Block block, Cell from, Cell to) {
        return ways.relocation(period, block.id(), from, to);
    }

    private Cell firstBlockOn(Stretch line) {
        Side side = line.side();
        return lanes.cell(side, line.lane(), lanes.emptyDepth(side, line.lane()) + 1);
    }

    private Cell lastEmptyCellOn(Stretch line) {
        Side side = line.side();
        return lanes.cell(side, line.lane(), lanes.emptyDepth(side, line.lane()));
    }

    private Block lift(Cell cell) {
        Block block = Objects.requireNonNull(lanes.blockAt(cell));
        lanes.lift(cell);
        cells.remove(block.id());
        return block;
    }

    private void setDown(Block block, Cell cell) {
        lanes.put(block, cell);
        cells.put(block.id(), cell);
    }
}
