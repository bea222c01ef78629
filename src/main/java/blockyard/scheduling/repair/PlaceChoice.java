package blockyard.scheduling.repair;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives each block its cell for the end of one period: pins first, then the guide's choices, then the best left. */
final class PlaceChoice {
    private static final Comparator<Block> LONGEST_STAY_FIRST =
            Comparator.comparingInt(Block::depart).reversed().thenComparing(Block::id);

    private record Offer(Cell cell, int lifts, int clash, int looseness) {
        static final Comparator<Offer> BEST_FIRST = Comparator.comparingInt(Offer::lifts)
                .thenComparingInt(offer -> -offer.clash())
                .thenComparingInt(Offer::looseness);
    }

    private final Restrictions restrictions;
    private final ReferencePlan guide;
    private final YardState state;
    private final int period;
    private final Yard today;
    private final NightLayout sketch;
    /** Blocks in the yard that have no cell for the night yet. */
    private final List<Block> uprooted = new ArrayList<>();

    /** Blocks outside that have none. */
    private final Set<Block> arrivals = new LinkedHashSet<>();

    private final Set<Block> mayWait = new HashSet<>();

    PlaceChoice(Restrictions restrictions, ReferencePlan guide, YardState state, int period) {
        this.restrictions = restrictions;
        this.guide = guide;
        this.state = state;
        this.period = period;
        this.today = restrictions.yardIn(period);
        this.sketch = new NightLayout(today);
    }

    /**
     * Draws up the layout and returns the blocks in the yard for which it has no cell.
     *
     * @param staying the blocks that need a cell and are in the yard
     * @param waiting those that need one and are outside
     * @param dueCells the cells of the blocks that leave
     */
    List<Block> allot(List<Block> staying, List<Block> waiting, List<Cell> dueCells) {
        arrivals.addAll(waiting);
        mayWait.addAll(waiting);
        Map<String, Cell> lifted = guide.liftedIn(period);
        staying.forEach(block -> keepOrUproot(block, lifted));
        Stream.concat(uprooted.stream(), waiting.stream()).toList().forEach(this::putOnPin);
        uprooted.removeIf(block -> lifted.containsKey(block.id()) && follow(block));
        dueCells.forEach(this::clearTheWayTo);
        arrivals.removeIf(block -> guide.hasStored(block, period) && follow(block));
        arrivals.removeIf(this::follow);
        uprooted.sort(LONGEST_STAY_FIRST);
        uprooted.removeIf(block -> block.pin() == null && (putInBestCell(block) || squeezeIn(block)));
        admit();
        return uprooted;
    }

    /** The cells of the blocks that arrive or move. */
    Map<String, Cell> wished() {
        return sketch.placed();
    }

    private void keepOrUproot(Block block, Map<String, Cell> lifted) {
        Cell cell = state.cellOf(block.id());
        if (cell == null) {
            uprooted.add(block);
            return;
        }
        boolean mayStay = block.pin() == null ? restrictions.allows(block, cell, period) : cell.equals(block.pin());
        // Lifting one stray block costs less than sending elsewhere all those that were planned without it.
        boolean makesWay = cell.equals(lifted.get(block.id()))
                || (guide.astray(block, cell, period) && guide.firstClash(block, cell, period, period + 1) == period);
        if (mayStay && (!makesWay || block.pin() != null || !movable(cell))) {
            sketch.keep(block, cell);
        } else {
            uprooted.add(block);
        }
    }

    private void putOnPin(Block block) {
        Cell pin = block.pin();
        if (pin != null) {
            arrivals.remove(block);
            if (movable(pin)) {
                uproot(pin);
                uprooted.remove(block);
                sketch.place(block, pin);
            }
        }
    }

    /** A block that has to be lifted anyway may as well go to a better cell, which also saves its return. */
    private void clearTheWayTo(Cell due) {
        for (Cell cell : sketch.inTheWay(due)) {
            Block block = sketch.at(cell);
            if (block != null && block.pin() == null) {
                uproot(cell);
            }
        }
    }

    private void uproot(Cell cell) {
        Block block = sketch.clear(cell);
        if (block != null) {
            uprooted.add(block);
        }
    }

    private boolean follow(Block block) {
        Cell cell = guide.cellOf(block, period);
        boolean good = cell != null
                && block.pin() == null
                && today.contains(cell)
                && offered(block, cell)
                && restrictions.lasts(block, cell, period, guide.nextLift(block, period))
                && (state.cellOf(block.id()) != null || sketch.inTheWay(cell).isEmpty());
        if (good && cell != null) {
            sketch.place(block, cell);
        }
        return good;
    }

    /** When room is short, those who have waited longest come in. They choose longest stay first. */
    private void admit() {
        if (!arrivals.isEmpty()) {
            long room = cells().filter(cell -> sketch.at(cell) == null && open(cell))
                    .count();
            arrivals.stream().limit(room).sorted(LONGEST_STAY_FIRST).forEach(this::putInBestCell);
        }
    }

    private boolean putInBestCell(Block block) {
        Optional<Offer> best = best(block, sketch.laneEnds().stream()).or(() -> best(block, cells()));
        best.ifPresent(offer -> sketch.place(block, offer.cell()));
        return best.isPresent();
    }

    private Optional<Offer> best(Block block, Stream<Cell> cells) {
        return cells.filter(cell -> offered(block, cell))
                .map(cell -> offer(block, cell))
                .min(Offer.BEST_FIRST);
    }

    private Offer offer(Block block, Cell cell) {
        // A cell that is taken now is only reached by way of the road, at the price of a second lift.
        int parking = state.cellOf(block.id()) != null && state.blockAt(cell) != null ? 1 : 0;
        int eviction = restrictions.lasts(block, cell, period, block.depart()) ? 0 : 2;
        int clash = guide.firstClash(block, cell, period + 1, block.depart());
        return new Offer(
                cell,
                sketch.lifts(block, cell) + parking + eviction + (clash < block.depart() ? 1 : 0),
                clash,
                sketch.looseness(block, cell));
    }

    /** Takes the cell of an arrival, or else of a block that can use a free cell which this one cannot. */
    private boolean squeezeIn(Block block) {
        List<Cell> free =
                cells().filter(cell -> sketch.at(cell) == null && open(cell)).toList();
        List<Cell> taken = cells().filter(cell -> movable(cell) && restrictions.allows(block, cell, period))
                .toList();
        for (Cell cell : taken) {
            Block other = sketch.at(cell);
            if (other == null || other.pin() != null) {
                continue;
            }
            boolean outside = mayWait.contains(other);
            if (outside || free.stream().anyMatch(spare -> offered(other, spare))) {
                sketch.clear(cell);
                sketch.place(block, cell);
                return outside ? arrivals.add(other) : putInBestCell(other);
            }
        }
        return false;
    }

    private boolean offered(Block block, Cell cell) {
        return sketch.at(cell) == null && movable(cell) && restrictions.allows(block, cell, period);
    }

    private boolean open(Cell cell) {
        return movable(cell) && !restrictions.closed(cell, period);
    }

    private boolean movable(Cell cell) {
        return restrictions.reachable(cell, period);
    }

    private Stream<Cell> cells() {
        return IntStream.range(0, today.rows() * today.columns()).mapToObj(today::cell);
    }
}
