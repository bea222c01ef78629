package blockyard.study;

import blockyard.yard.Block;
import blockyard.yard.Limits;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/**
 * A random schedule of the paper's kind: each period, arrivals top the yard up to about the given load.
 *
 * @param load the mean share of the capacity in use, such as 0.9
 * @param periods how many periods have arrivals
 * @param stay the longest stay; stays are uniform from 1 up to it
 * @param swing how far the load of a period may stray from the mean, as a share of the capacity
 */
public record Recipe(Yard yard, double load, int periods, int stay, double swing, long seed) {
    public static final int USUAL_PERIODS = 100;
    public static final int USUAL_STAY = 7;
    public static final double USUAL_SWING = 0.1;

    public Recipe {
        Refusal.unless(load > 0 && load <= 1, "study.refused.load", load);
        Refusal.unless(swing >= 0 && swing <= 1, "study.refused.swing", swing);
        Refusal.unless(periods >= 1, "study.refused.periods", periods);
        Refusal.unless(stay >= 1, "study.refused.stay", stay);
        Refusal.unless((long) periods + stay <= Limits.PERIODS, "study.refused.span", periods, stay, Limits.PERIODS);
    }

    /** With the paper's length of schedule and of stay. */
    public static Recipe usual(Yard yard, double load, long seed) {
        return new Recipe(yard, load, USUAL_PERIODS, USUAL_STAY, USUAL_SWING, seed);
    }

    /**
     * The same recipe always gives the same scenario.
     *
     * @throws Refusal as soon as it has more blocks than a scenario may have
     */
    public Scenario scenario() {
        SplittableRandom random = new SplittableRandom(seed);
        int capacity = yard.capacity();
        List<Block> blocks = new ArrayList<>();
        int[] leaving = new int[periods + stay + 1];
        int present = 0;
        for (int period = 1; period <= periods; period++) {
            double share = load + swing * (2 * random.nextDouble() - 1);
            long wanted = Math.min(capacity, Math.round(capacity * share));
            for (present -= leaving[period]; present < wanted; present++) {
                Refusal.unless(blocks.size() < Limits.BLOCKS, "study.refused.manyBlocks", Limits.BLOCKS);
                int depart = period + 1 + random.nextInt(stay);
                leaving[depart]++;
                blocks.add(Block.arriving("B" + (blocks.size() + 1), period, depart));
            }
        }
        return Scenario.of(yard, blocks).withName(name());
    }

    private String name() {
        String sides = yard.open().stream().map(Side::name).collect(Collectors.joining());
        return yard.rows() + "×" + yard.columns() + " " + sides + " " + Math.round(load * 100) + "% #" + seed;
    }
}
