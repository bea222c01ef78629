package blockyard.benchmark;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Trips;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The usual practice, which looks at no date: a block is driven to the end of the free stretch that is nearest the
 * road. A block in the way goes to such a cell too, or is parked if there is none.
 */
public final class NearestFreeCell implements Planner {
    @Override
    public String name() {
        return "nearest";
    }

    @Override
    public Plan plan(Scenario scenario, PlanRequest request) {
        return Referee.pass(scenario, name(), new Run(scenario).moves());
    }

    private record Way(Cell cell, Side side) {}

    private static final class Run {
        private final Scenario scenario;
        private final Yard yard;
        private final YardState state;
        private final List<Way> mouths;
        private final List<Move> moves = new ArrayList<>();
        private int period;

        Run(Scenario scenario) {
            this.scenario = scenario;
            yard = scenario.yard();
            state = YardState.atStart(scenario);
            mouths = yard.usableCells().stream()
                    .flatMap(cell -> ways(cell).stream())
                    .filter(way -> depth(way) == 1)
                    .toList();
        }

        List<Move> moves() {
            int horizon = scenario.horizon();
            for (period = 1; period <= horizon; period++) {
                Set<String> due = scenario.blocks().stream()
                        .filter(block -> block.depart() == period)
                        .map(Block::id)
                        .collect(Collectors.toSet());
                due.stream().sorted().forEach(block -> retrieve(block, due));
                scenario.blocks().stream()
                        .filter(block -> block.needsCellAfter(period) && state.cellOf(block.id()) == null)
                        .forEach(block -> nearest(List.of())
                                .ifPresent(way -> make(Move.store(period, block.id(), way.side(), way.cell()))));
            }
            return moves;
        }

        private void retrieve(String block, Set<String> due) {
            Cell cell = state.cellOf(block);
            if (cell == null) {
                return;
            }
            Side exit = ways(cell).stream()
                    .map(Way::side)
                    .min(Comparator.comparingLong(side -> yard.line(cell, side).stream()
                            .filter(step -> state.blockAt(step) != null)
                            .count()))
                    .orElseThrow();
            List<Cell> line = yard.line(cell, exit);
            List<Move> returns = new ArrayList<>();
            for (int index = line.size() - 1; index >= 0; index--) {
                Cell from = line.get(index);
                String other = state.blockAt(from);
                if (other != null && due.contains(other)) {
                    make(Move.retrieve(period, other, from, exit));
                } else if (other != null) {
                    Optional<Move> away =
                            nearest(line).flatMap(way -> Trips.to(state, period, other, Place.of(way.cell())));
                    make(away.orElse(Move.park(period, other, from, exit)));
                    if (away.isEmpty()) {
                        returns.add(0, Move.bringBack(period, other, exit, from));
                    }
                }
            }
            make(Move.retrieve(period, block, cell, exit));
            returns.forEach(move -> make(nearest(List.of())
                    .map(way -> Move.bringBack(period, move.block(), way.side(), way.cell()))
                    .orElse(move)));
        }

        private Optional<Way> nearest(List<Cell> keptClear) {
            return mouths.stream()
                    .filter(mouth -> state.clearance().free(mouth.cell()))
                    .map(this::endOfFreeStretch)
                    .filter(way -> !keptClear.contains(way.cell()))
                    .min(Comparator.comparingInt(this::depth));
        }

        /** A line that is free right across the yard is entered as far as the middle. */
        private Way endOfFreeStretch(Way mouth) {
            Side inwards = mouth.side().opposite();
            Cell cell = mouth.cell();
            while (state.clearance().free(cell.towards(inwards)) && yard.reaches(mouth.side(), cell.towards(inwards))) {
                if (yard.depth(cell, inwards) <= yard.depth(cell, mouth.side())
                        && state.clearance().clear(cell, inwards)) {
                    break;
                }
                cell = cell.towards(inwards);
            }
            return new Way(cell, mouth.side());
        }

        private List<Way> ways(Cell cell) {
            return yard.open().stream()
                    .filter(side -> yard.serves(side, cell))
                    .map(side -> new Way(cell, side))
                    .toList();
        }

        private int depth(Way way) {
            return yard.depth(way.cell(), way.side());
        }

        private void make(Move move) {
            state.apply(move);
            moves.add(move);
        }
    }
}
