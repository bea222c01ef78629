package blockyard.scheduling.search.bound;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Scenario;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Random scenarios that are small enough for {@link Exhaustive}, and crowded enough to need lifts. */
final class TinyScenarios {
    private TinyScenarios() {}

    /** Standing blocks with gaps between them, and arrivals, which may overflow the yard. */
    static Scenario crowded(Yard yard, int blocks, Random random) {
        List<Block> all = standing(yard, blocks, random);
        while (all.size() < blocks) {
            all.add(arrival(all.size(), random));
        }
        return Scenario.of(yard, all);
    }

    /** The same without the arrivals that would find no cell. */
    static Scenario fitting(Yard yard, int blocks, Random random) {
        List<Block> all = standing(yard, blocks, random);
        for (int tries = 0; tries < 3 * blocks && all.size() < blocks; tries++) {
            all.add(arrival(all.size(), random));
            if (Scenario.of(yard, all).leastWaiting() > 0) {
                all.remove(all.size() - 1);
            }
        }
        return Scenario.of(yard, all);
    }

    private static List<Block> standing(Yard yard, int most, Random random) {
        List<Block> blocks = new ArrayList<>();
        double share = random.nextDouble(0.2, 1);
        int periods = 3 + random.nextInt(6);
        for (Cell cell : yard.usableCells()) {
            if (blocks.size() < most && random.nextDouble() < share) {
                blocks.add(Block.standing("B" + blocks.size(), cell, 1 + random.nextInt(periods)));
            }
        }
        return blocks;
    }

    private static Block arrival(int number, Random random) {
        int arrive = 1 + random.nextInt(5);
        return Block.arriving("B" + number, arrive, arrive + 1 + random.nextInt(4));
    }
}
