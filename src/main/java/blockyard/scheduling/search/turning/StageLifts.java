package blockyard.scheduling.search.turning;

import static blockyard.scheduling.YardIndex.NONE;

/**
 * Estimates the lifts of one stage in a fraction of a microsecond. It is exact in telling whether there are any: a stage
 * needs none if nothing is relocated and every cell that is vacated or filled is connected to the road past the blocks
 * that stay. Due blocks can then leave from the outside in, and arrivals come in from the inside out.
 */
final class StageLifts {
    /** Of a stage in which closed cells cut off some of the work. */
    static final int IMPOSSIBLE = 10_000;

    private final BitGrid grid;
    private final NightTable table;
    private final int words;

    /** The cells that no block stands on all day. */
    private final long[] open;

    /** The work that remains. */
    private final long[] due;

    private final long[] sources;
    private final long[] toFill;

    private final long[] reached;
    private final long[] passableNow;
    private final long[] reachedNow;
    private final long[] cutOff;
    private long[] closed;
    private int firstCutOff;
    private long floods;

    StageLifts(NightTable table) {
        grid = table.grid();
        this.table = table;
        words = grid.words();
        open = grid.none();
        due = grid.none();
        sources = grid.none();
        toFill = grid.none();
        reached = grid.none();
        passableNow = grid.none();
        reachedNow = grid.none();
        cutOff = grid.none();
        closed = grid.none();
    }

    /** The estimate, or any figure above {@code most} as soon as it is known to exceed that. */
    int of(int stage, int most) {
        closed = table.closed[stage];
        firstCutOff = NONE;
        int relocations = 0;
        for (int word = 0; word < words; word++) {
            open[word] = grid.usable()[word] & ~table.staying[stage][word] & ~closed[word];
            sources[word] = table.relocated[stage][word];
            due[word] = table.vacated[stage][word] & ~sources[word];
            toFill[word] = table.filled[stage][word];
            relocations += Long.bitCount(sources[word]);
        }
        int lifts = relocations;
        while (lifts <= most && anyCutOff()) {
            firstCutOff = firstCutOff == NONE ? first(cutOff) : firstCutOff;
            lifts += lifts + 2 > most || liftObstacle(table.staying[stage]) ? 2 : IMPOSSIBLE;
            if (lifts >= IMPOSSIBLE) {
                return IMPOSSIBLE;
            }
        }
        for (int left = relocations; left > 0 && lifts <= most; left--) {
            lifts += relocateOne(stage) ? 0 : 1;
        }
        return lifts;
    }

    /** A cell at which a stage has a lift: one that is cut off, or else one that a block is relocated from. */
    int trouble(int stage) {
        of(stage, IMPOSSIBLE);
        return firstCutOff != NONE ? firstCutOff : first(table.relocated[stage]);
    }

    /** The work done since this was last asked. */
    long takeSteps() {
        long work = floods * (1 + words);
        floods = 0;
        return work;
    }

    /** Finds the cells of the remaining work that have no way. A block can be lifted out of a cell that has closed. */
    private boolean anyCutOff() {
        floods++;
        grid.reachFromRoad(reached, open);
        long any = 0;
        for (int word = 0; word < words; word++) {
            cutOff[word] = (due[word] | sources[word] | toFill[word]) & ~served(reached, word);
            any |= cutOff[word];
        }
        return any != 0;
    }

    private long served(long[] cells, int word) {
        return closed[word] == 0 ? cells[word] : cells[word] | (closed[word] & grid.accessible(cells, word));
    }

    /** Opens one block that stands between the road and cut-off cells. If it takes more, it opens all the outermost. */
    private boolean liftObstacle(long[] staying) {
        floods++;
        grid.spread(cutOff, open);
        for (int word = 0; word < words; word++) {
            long between = staying[word] & ~open[word] & grid.accessible(reached, word) & grid.neighbours(cutOff, word);
            if (between != 0) {
                open[word] |= Long.lowestOneBit(between);
                return true;
            }
        }
        long any = 0;
        for (int word = 0; word < words; word++) {
            long outermost = staying[word] & ~open[word] & grid.accessible(reached, word);
            open[word] |= outermost;
            any |= outermost;
        }
        return any != 0;
    }

    /** Retrieves what it can, and then relocates a block in one lift. If none can be, it parks one and says so. */
    private boolean relocateOne(int stage) {
        for (int word = 0; word < words; word++) {
            passableNow[word] = open[word] & ~sources[word];
        }
        floods++;
        grid.reachFromRoad(reachedNow, passableNow);
        boolean storing = true;
        for (int word = 0; word < words; word++) {
            due[word] &= ~served(reachedNow, word);
            storing &= due[word] == 0;
        }
        int parked = first(sources);
        for (int word = 0; word < words; word++) {
            for (long left = sources[word] & grid.accessible(reachedNow, word); left != 0; left &= left - 1) {
                parked = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                int target = table.targetOf(stage, parked);
                if (BitGrid.has(reachedNow, target) && setDown(target, storing)) {
                    BitGrid.set(sources, parked, false);
                    return true;
                }
            }
        }
        BitGrid.set(sources, parked, false);
        return false;
    }

    /** A block may be set down if it cuts off no work, but for cells that can be filled beforehand. */
    private boolean setDown(int target, boolean storing) {
        BitGrid.set(open, target, false);
        BitGrid.set(toFill, target, false);
        boolean harmless = !anyCutOff() || (storing && within(cutOff, reachedNow));
        for (int word = 0; harmless && word < words; word++) {
            toFill[word] &= ~cutOff[word];
        }
        BitGrid.set(open, target, !harmless);
        BitGrid.set(toFill, target, !harmless);
        return harmless;
    }

    private boolean within(long[] cells, long[] others) {
        for (int word = 0; word < words; word++) {
            if ((cells[word] & ~others[word]) != 0) {
                return false;
            }
        }
        return true;
    }

    private static int first(long[] cells) {
        return BitGrid.next(cells, 0);
    }
}
