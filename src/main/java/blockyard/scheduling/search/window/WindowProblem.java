package blockyard.scheduling.search.window;

import static blockyard.scheduling.YardIndex.NONE;
import static blockyard.scheduling.search.window.WindowParameters.COSTS;
import static java.util.Objects.requireNonNull;

import blockyard.scheduling.search.model.Feature;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.scheduling.slips.DepartureOdds;
import blockyard.scheduling.slips.Ships;
import blockyard.scheduling.slips.SlipSampler;
import blockyard.yard.Block;
import blockyard.yard.Move;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The first stages of a yard, with the blocks that stand in it or enter it in those. They are numbered in that order.
 * Nothing in it changes, so threads share it.
 */
public final class WindowProblem {
    static final Set<Feature> SUPPORTS = Set.of(Feature.SEVERAL_SIDES, Feature.OVERFLOW);

    /** The greatest sum of the squares of the lanes' lengths, as in a yard of 12 × 100 cells. */
    private static final int LARGEST = 14_400;

    final YardProblem whole;
    final List<WindowLane> lanes;
    final int lastStage;

    /** By block, the stages in which it enters and leaves. */
    final int[] enters;

    final int[] departs;

    private final ScheduleIndex schedule;
    private final DepartureOdds odds;
    private final double meanStay;

    /** By block its number in the schedule, and the other way round. */
    private final int[] scheduled;

    private final int[] numbers;

    private final int[] dueDays;
    private final int[] ships;

    /** By cell. */
    private final int[] laneOf;

    private final int[] positionOf;

    /** By stage. */
    private final float[] weights;

    private final float[] changeCosts;

    /** By days. */
    private final float[] looseFits;

    /** By spell. */
    private final int[] earlierCells;

    /** Dates must be expected to move. Setting a block down elsewhere than the earlier moves do has a cost. */
    public WindowProblem(YardProblem whole, List<Move> earlier) {
        this.whole = whole;
        schedule = whole.schedule();
        odds = requireNonNull(whole.odds());
        lanes = WindowLane.of(whole.yard(), whole.lanes());
        laneOf = new int[whole.yard().cells()];
        positionOf = new int[laneOf.length];
        for (int lane = 0; lane < lanes.size(); lane++) {
            for (int position = 0; position < lanes.get(lane).length(); position++) {
                int cell = lanes.get(lane).cells().get(position);
                laneOf[cell] = lane;
                positionOf[cell] = position;
            }
        }
        meanStay = odds.meanStay(whole.scenario().blocks());
        lastStage = schedule.stageUntil(odds.firstWeeksEnd(whole.scenario().blocks()));

        int[][] admissions = Arrays.copyOf(schedule.admissions(whole.lanes().capacity()), lastStage + 1);
        scheduled = Arrays.stream(admissions).flatMapToInt(Arrays::stream).toArray();
        enters = IntStream.rangeClosed(0, lastStage)
                .flatMap(stage -> Arrays.stream(admissions[stage]).map(any -> stage))
                .toArray();
        numbers = new int[schedule.blocks()];
        Arrays.fill(numbers, NONE);
        IntStream.range(0, blocks()).forEach(block -> numbers[scheduled[block]] = block);
        departs = Arrays.stream(scheduled).map(schedule::depart).toArray();
        List<Block> blocks = Arrays.stream(scheduled).mapToObj(schedule::block).toList();
        dueDays = blocks.stream().mapToInt(SlipSampler::departure).toArray();
        ships = Ships.of(blocks);

        weights = new float[lastStage + 2];
        changeCosts = new float[weights.length];

        readStages();
        looseFits = new float[1 + (int) (8 * meanStay)];
        for (int spare = 0; spare < looseFits.length; spare++) {
            looseFits[spare] = COSTS.looseFit() * (float) Math.log1p(4 * spare / meanStay);
        }
        earlierCells = earlierCells(earlier);
    }

    /**
     * Whether to anneal a problem. With one end to a lane there is less freedom, and the beam with its prices does better. In
     * a very large yard, placing each block once would take too long.
     */
    public static boolean suits(YardProblem problem) {
        if (!problem.hasOnly(SUPPORTS)) {
            return false;
        }
        List<WindowLane> lanes = WindowLane.of(problem.yard(), problem.lanes());
        int twoEnded = lanes.stream()
                .filter(WindowLane::twoEnded)
                .mapToInt(WindowLane::length)
                .sum();
        int size =
                lanes.stream().mapToInt(lane -> lane.length() * lane.length()).sum();
        return 2 * twoEnded >= problem.lanes().capacity() && size <= LARGEST;
    }

    int blocks() {
        return scheduled.length;
    }

    Block block(int block) {
        return schedule.block(scheduled[block]);
    }

    /** A block's number, or {@code NONE} if it is not in the window. */
    int number(String id) {
        return schedule.number(id) == NONE ? NONE : numbers[schedule.number(id)];
    }

    int positionOf(int cell) {
        return positionOf[cell];
    }

    int laneOf(int cell) {
        return laneOf[cell];
    }

    /** The chance that one block leaves later than another, as seen from a day on which both are in the yard. */
    float outstays(int block, int other, int day) {
        return odds.outstays(dueDays[block] - day, dueDays[other] - day, Ships.same(ships, block, other));
    }

    /** Roughly the chance that a block which is to leave in one stage is still there after another. */
    float overstays(int depart, int stage) {
        return odds.outstays(day(depart) - day(1), day(stage) - day(1), false);
    }

    int day(int stage) {
        return schedule.period(Math.max(1, Math.min(stage, schedule.lastStage())));
    }

    /** What a cost counts in a stage. */
    float weight(int stage) {
        return weights[Math.min(stage, lastStage + 1)];
    }

    float earlyLiftCost(int stage) {
        return COSTS.earlyLift() - (schedule.quiet(stage) ? COSTS.quietDay() : 0);
    }

    /** Of a block in front of one that leaves in a stage. */
    float looseFit(int block, int behind) {
        return looseFit(Math.abs(day(behind) - day(departs[block])));
    }

    /** An empty lane is taken to be free for two mean stays. */
    float looseFitAlone(int block, int stage) {
        return looseFit(Math.max(0, day(stage) + (int) (2 * meanStay) - day(departs[block])));
    }

    /** Where the earlier plan has a spell, or {@code NONE}. */
    int earlierCell(Spell spell) {
        return earlierCells[spell.id()];
    }

    float changeCost(int stage) {
        return changeCosts[stage];
    }

    /** Whether the window has a further spell for a block that is lifted. */
    boolean follows(Spell spell, Moment lift) {
        return lift.stage() <= lastStage && spell.number() + 1 < Spell.MOST;
    }

    /** Of a block's spell that has no place, whether or not it has a lane. */
    float unplacedCost(int number, int stage) {
        return stage == 1
                ? COSTS.unplacedToday()
                : weight(stage) * (number == 0 ? COSTS.unplacedArrival() : COSTS.unplacedLift());
    }

    private float looseFit(int days) {
        return looseFits[Math.min(days, looseFits.length - 1)];
    }

    private void readStages() {

        for (int stage = 0; stage < weights.length; stage++) {
            weights[stage] = (float) Math.exp(-COSTS.discount() * (day(stage) - day(1)) / meanStay);
            changeCosts[stage] = weights[stage] * whole.changeCost().in(day(stage));
        }
    }

    private int[] earlierCells(List<Move> earlier) {
        int[] cells = new int[blocks() * Spell.MOST];
        Arrays.fill(cells, NONE);
        SetDown.in(this, earlier).forEach(setDown -> cells[setDown.spell()] = setDown.cell());
        return cells;
    }
}
