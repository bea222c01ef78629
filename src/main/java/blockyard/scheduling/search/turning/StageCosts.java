package blockyard.scheduling.search.turning;

/**
 * The lifts and the tie cost of a range of stages, kept up to date through swaps. It remembers the way back to the best
 * state: that with the fewest lifts, and then the lowest tie cost.
 */
final class StageCosts {
    /** About what a trial takes on average, for planning the length of a run. */
    static final int STEPS_PER_TRIAL = 8;

    private static final int SWAP = 4;
    private static final int UNDO_CAPACITY = 1 << 15;

    private final NightTable table;
    private final StageLifts liftsOf;
    private final StageTies tiesOf;
    private final int firstStage;
    private final int lastStage;
    private final int[] liftsByStage;
    private final int[] tiesByStage;
    private final int[] newLifts;
    private final int[] newTies;

    /** The swaps since the best state: two cells, the first night and the end. */
    private final int[] undoLog = new int[SWAP * UNDO_CAPACITY];

    private int undoSize;
    private int lifts;
    private long ties;
    private int bestLifts;
    private long bestTies;
    private long steps;

    StageCosts(NightTable table, StageTies tiesOf, int firstStage, int lastStage) {
        this.table = table;
        this.tiesOf = tiesOf;
        this.firstStage = firstStage;
        this.lastStage = lastStage;
        liftsOf = new StageLifts(table);
        liftsByStage = new int[lastStage + 1];
        tiesByStage = new int[lastStage + 1];
        newLifts = new int[lastStage + 1];
        newTies = new int[lastStage + 1];
        recount(firstStage, lastStage);
    }

    int firstStage() {
        return firstStage;
    }

    int lastStage() {
        return lastStage;
    }

    /** As {@link StageLifts} estimates them. */
    int lifts() {
        return lifts;
    }

    long ties() {
        return ties;
    }

    /** Lifts are numbered from 0 in the order of time. */
    int stageOfLift(int lift) {
        int stage = firstStage;
        for (int passed = liftsByStage[stage]; passed <= lift; passed += liftsByStage[stage]) {
            stage++;
        }
        return stage;
    }

    int trouble(int stage) {
        return liftsOf.trouble(stage);
    }

    /** The work done since this was last asked. */
    long takeSteps() {
        long taken = steps + liftsOf.takeSteps();
        steps = 0;
        return taken;
    }

    /** Makes a {@link NightTable#swap} unless it raises the cost by more lifts than are tolerated. */
    void trySwap(int one, int other, int first, int end, double tolerated, double liftsPerTie) {
        int before = sum(liftsByStage, first, end);
        int most = before + (int) tolerated;
        if (kept(first, one, other) + kept(end, one, other) > most || !table.maySwap(one, other, first, end)) {
            return;
        }
        steps += end - first;
        table.swap(one, other, first, end);
        int after = 0;
        for (int stage = first; stage <= end && after <= most; stage++) {
            boolean same = first < stage && stage < end && sameLifts(stage, one, other);
            newLifts[stage] = same ? liftsByStage[stage] : liftsOf.of(stage, most - after);
            after += newLifts[stage];
        }
        int moreTies = after <= most ? moreTies(one, other, first, end) : 0;
        if (after > most || after - before + moreTies * liftsPerTie > tolerated) {
            table.swap(one, other, first, end);
            return;
        }
        System.arraycopy(newLifts, first, liftsByStage, first, end - first + 1);
        System.arraycopy(newTies, first, tiesByStage, first, end - first + 1);
        lifts += after - before;
        ties += moreTies;
        remember(one, other, first, end);
    }

    boolean canUndo(int furtherSwaps) {
        return undoSize + SWAP * furtherSwaps <= undoLog.length;
    }

    void returnToBest() {
        int earliest = lastStage;
        int latest = firstStage;
        for (; undoSize > 0; undoSize -= SWAP) {
            int first = undoLog[undoSize - 2];
            int end = undoLog[undoSize - 1];
            table.swap(undoLog[undoSize - 4], undoLog[undoSize - 3], first, end);
            earliest = Math.min(earliest, first);
            latest = Math.max(latest, end);
        }
        recount(earliest, latest);
    }

    private int moreTies(int one, int other, int first, int end) {
        for (int stage = first; stage <= end; stage++) {
            boolean same = first < stage && stage < end && kept(stage, one, other) == 2;
            newTies[stage] = same ? tiesByStage[stage] : tiesOf.of(stage);
            steps += same ? 0 : 2L * table.grid().words();
        }
        return sum(newTies, first, end) - sum(tiesByStage, first, end);
    }

    private void remember(int one, int other, int first, int end) {
        if (lifts < bestLifts || (lifts == bestLifts && ties <= bestTies)) {
            takeAsBest();
        } else {
            undoLog[undoSize++] = one;
            undoLog[undoSize++] = other;
            undoLog[undoSize++] = first;
            undoLog[undoSize++] = end;
        }
    }

    private void takeAsBest() {
        bestLifts = lifts;
        bestTies = ties;
        undoSize = 0;
    }

    private int kept(int stage, int one, int other) {
        return (table.keeps(stage, one) ? 1 : 0) + (table.keeps(stage, other) ? 1 : 0);
    }

    /** Both cells keep their blocks, or both have work in a stage that has no lift. */
    private boolean sameLifts(int stage, int one, int other) {
        return kept(stage, one, other) == 2
                || (liftsByStage[stage] == 0 && table.hasWork(stage, one) && table.hasWork(stage, other));
    }

    private void recount(int from, int to) {
        for (int stage = from; stage <= to; stage++) {
            lifts -= liftsByStage[stage];
            ties -= tiesByStage[stage];
            liftsByStage[stage] = liftsOf.of(stage, StageLifts.IMPOSSIBLE);
            tiesByStage[stage] = tiesOf.of(stage);
            lifts += liftsByStage[stage];
            ties += tiesByStage[stage];
        }
        takeAsBest();
    }

    private static int sum(int[] byStage, int first, int last) {
        int sum = 0;
        for (int stage = first; stage <= last; stage++) {
            sum += byStage[stage];
        }
        return sum;
    }
}
