package blockyard.scheduling.search.anneal;

import static blockyard.scheduling.YardIndex.NONE;

import blockyard.scheduling.PlanRequest.Aim;
import blockyard.scheduling.YardIndex;
import blockyard.scheduling.search.anneal.AnnealingState.Weights;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.Lane;
import blockyard.scheduling.search.model.YardProblem;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Improves a {@link AnnealingState} by simulated annealing. It works in bursts: each heats a few lines of the yard over a few
 * weeks, cools them, and goes back to the best state that it passed. So the draft never gets worse, and what is good
 * elsewhere is not melted.
 */
public final class Annealer {
    private static final Weights REPAIR = new Weights(3, 0.5, 0);
    private static final Weights SHORTEN = new Weights(1_000, 0, 0.7);
    private static final Weights LOOSEN = new Weights(1_000, 4, 0.3);
    /** The last temperature of a burst, as a share of its first. */
    private static final double COOLED = 0.3;

    private static final int REGION = 60;
    private static final int STEPS_PER_BLOCK = 200;
    private static final int STEPS_PER_CHECK = 256;
    private static final double CUT = 0.25;
    /** Quantiles of the exponential distribution, which spare each step a logarithm. */
    private static final double[] LUCK = IntStream.range(0, 4096)
            .mapToDouble(rank -> -Math.log((rank + 0.5) / 4096))
            .toArray();

    private final YardProblem problem;
    private final YardIndex yard;
    private final AnnealingState draft;
    private final SplittableRandom random;
    private final Swap swap = new Swap();
    private final int reach;

    /** The cells and nights of the present burst. The first cells are those in line with its centre. */
    private final int[] region;

    private final boolean[] inRegion;
    private int size;
    private int inLine;
    private int firstNight;
    private int nights;

    public Annealer(YardProblem problem, AnnealingState draft, SplittableRandom random) {
        this.problem = problem;
        this.draft = draft;
        this.random = random;
        yard = problem.yard();
        reach = Math.max(4, problem.schedule().length(0.9));
        region = new int[yard.cells()];
        inRegion = new boolean[yard.cells()];
    }

    /** Works on the days that have lifts, until none is left above the bound or the effort is spent. */
    public void removeLifts(int bound, StepBudget effort) {
        while (draft.lifts() > bound && !effort.over()) {
            int day = dayWithLift();
            surround(day, busyCell(day));
            burst(REPAIR, false, effort);
        }
    }

    /** Works on what decides between plans with equal lifts, until the effort is spent. */
    public void breakTies(StepBudget effort) {
        while (!effort.over()) {
            surround(1 + random.nextInt(problem.schedule().lastStage()), usableCell());
            inLine = size;
            burst(problem.aim() == Aim.SHORT_TRAVEL ? SHORTEN : LOOSEN, true, effort);
        }
    }

    private int dayWithLift() {
        int day = 0;
        for (int lift = random.nextInt(draft.lifts()); lift >= 0; lift -= draft.lifts(day)) {
            day++;
        }
        return day;
    }

    /** A cell that a block is relocated from, or else any that a block leaves. */
    private int busyCell(int day) {
        int[] before = draft.table().night(day - 1);
        int[] after = draft.table().night(day);
        int chosen = usableCell();
        double best = 0;
        for (int cell = 0; cell < before.length; cell++) {
            if (before[cell] != after[cell] && yard.usable(cell)) {
                boolean relocated = before[cell] >= 0 && problem.schedule().depart(before[cell]) > day;
                double claim = random.nextDouble(relocated ? 10 : 1);
                chosen = claim > best ? cell : chosen;
                best = Math.max(best, claim);
            }
        }
        return chosen;
    }

    private int usableCell() {
        Lane lane = problem.lanes().get(random.nextInt(problem.lanes().size()));
        return lane.fromBack(random.nextInt(lane.depth()));
    }

    private void surround(int day, int centre) {
        while (size > 0) {
            inRegion[region[--size]] = false;
        }
        for (int side : yard.waysOut(centre)) {
            addLine(side, centre);
        }
        inLine = size;
        for (int tries = 0; size < Math.max(REGION, 3 * inLine) && tries < REGION; tries++) {
            int cell = usableCell();
            addLine(yard.waysOut(cell)[random.nextInt(yard.waysOut(cell).length)], cell);
        }
        firstNight = Math.max(1, day - reach);
        nights = Math.max(1, Math.min(problem.schedule().lastStage(), day + reach) - firstNight);
    }

    private void addLine(int side, int through) {
        int mouth = through;
        while (yard.ahead(side, mouth) != NONE) {
            mouth = yard.ahead(side, mouth);
        }
        for (int cell = mouth; cell != NONE; cell = yard.behind(side, cell)) {
            if (!inRegion[cell]) {
                inRegion[cell] = true;
                region[size++] = cell;
            }
        }
    }

    private void burst(Weights weights, boolean tiesCount, StepBudget effort) {
        long blocks = 1 + (long) size * nights / problem.schedule().length(0.5);
        long steps = Math.min(STEPS_PER_BLOCK * blocks, 1 + effort.left() / 4);
        long best = cost(tiesCount);
        for (long step = 0; step < steps && !draft.full() && !effort.over(); step += STEPS_PER_CHECK) {
            double temperature = Math.pow(COOLED, (double) step / steps);
            for (int count = 0; count < STEPS_PER_CHECK && !draft.full(); count++) {
                if (step(weights, temperature) && cost(tiesCount) <= best) {
                    best = cost(tiesCount);
                    draft.keep();
                }
            }
            effort.spend(STEPS_PER_CHECK / 2 + draft.takeSteps());
        }
        draft.takeBack();
    }

    private long cost(boolean tiesCount) {
        return ((long) draft.lifts() << 44)
                + ((long) draft.changes() << 26)
                + (tiesCount ? draft.traffic().tieBreak() : 0);
    }

    /** Draws a swap in the region, and tells whether it was made. */
    private boolean step(Weights weights, double temperature) {
        int night = firstNight + random.nextInt(nights);
        swap.one = region[random.nextInt(random.nextBoolean() ? inLine : size)];
        swap.other = partner(draft.table().night(night)[swap.one]);
        if (swap.one == swap.other) {
            return false;
        }
        // Mostly the span ends where it cuts no stay. Now and then it ends where only one of the cells has a break.
        boolean cutting = draft.lifts() > 0;
        int cut = cutting && random.nextDouble() < CUT ? either() : NONE;
        swap.first = draft.traffic().lastBreak(cut == NONE ? swap.one : cut, cut == NONE ? swap.other : cut, night);
        cut = cutting && random.nextDouble() < CUT ? either() : NONE;
        swap.end = draft.traffic().nextBreak(cut == NONE ? swap.one : cut, cut == NONE ? swap.other : cut, night);
        return draft.attempt(swap, weights, temperature * LUCK[random.nextInt(LUCK.length)]);
    }

    private int partner(int block) {
        if (block >= 0 && draft.changes() > 0 && random.nextInt(4) == 0) {
            int[] earlier = problem.previousPlan().cells(block);
            if (earlier.length > 0) {
                return earlier[random.nextInt(earlier.length)];
            }
        }
        return region[random.nextInt(size)];
    }

    private int either() {
        return random.nextBoolean() ? swap.one : swap.other;
    }
}
