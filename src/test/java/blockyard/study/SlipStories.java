package blockyard.study;

import blockyard.yard.Block;
import blockyard.yard.Limits;
import blockyard.yard.Scenario;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Schedules with long stays, and kinds of slips that are written without the planner's model, so that a benchmark does not
 * only ask what the planner believes.
 */
public final class SlipStories {
    private static final int BLOCKS_PER_SHIP = 70;
    private static final int SHIPS_AT_ONCE = 4;

    private SlipStories() {}

    /** Arrivals keep the yard at about a load once each stay has grown by some days. Stays have a median of 14 days. */
    public static Scenario schedule(Yard yard, double load, int periods, double growth, long seed) {
        Random random = new Random(seed);
        List<Block> blocks = new ArrayList<>();
        int[] leaving = new int[Limits.PERIODS];
        int present = 0;
        for (int period = 1; period <= periods; period++) {
            present -= leaving[period];
            double wanted = yard.capacity() * load * Math.min(1, period / 15.0) * random.nextDouble(0.95, 1.05);
            for (; present < wanted; present++) {
                int stay = Math.min(150, 3 + (int) Math.round(11 * Math.exp(0.85 * random.nextGaussian())));
                int ship = 2400 + blocks.size() / BLOCKS_PER_SHIP + random.nextInt(SHIPS_AT_ONCE);
                blocks.add(Block.arriving("H" + ship + "-B" + (blocks.size() + 1), period, period + stay));
                leaving[period + stay + (int) (growth + random.nextDouble())]++;
            }
        }
        return Scenario.of(yard, blocks);
    }

    /** One to four days before it is due, a block may be put off, again and again. One in twenty is called early. */
    public static Slips lateNews(Scenario planned, double chance, double meanDelay, long seed) {
        Random random = new Random(seed);
        Map<Integer, List<Block>> news = new HashMap<>();
        for (Block first : planned.blocks()) {
            Block block = first;
            int told = block.arrive();
            if (random.nextInt(20) == 0 && block.depart() - told > 6) {
                told = Math.max(told + 1, block.depart() - 3 - random.nextInt(8));
                news.computeIfAbsent(told, any -> new ArrayList<>())
                        .add(block.staying(block.arrive(), told + 1 + random.nextInt(2)));
                continue;
            }
            while (random.nextDouble() < chance) {
                told = Math.max(told + 1, block.depart() - 1 - random.nextInt(4));
                int delay = 1 + (int) (-(meanDelay - 0.5) * Math.log(1 - random.nextDouble()));
                block = block.staying(block.arrive(), block.depart() + delay);
                news.computeIfAbsent(told, any -> new ArrayList<>()).add(block);
            }
        }
        return new Slips(planned, news);
    }

    /** Now and then all the dates of a ship that are still ahead move by a week. */
    public static Slips wholeShips(Scenario planned, double chancePerDay, long seed) {
        Random random = new Random(seed);
        Map<Integer, List<Block>> news = new HashMap<>();
        Map<String, List<Block>> ships = planned.blocks().stream()
                .collect(Collectors.groupingBy(
                        block -> block.id().substring(0, block.id().indexOf('-')), TreeMap::new, Collectors.toList()));
        for (List<Block> blocks : ships.values()) {
            for (int period = blocks.get(0).arrive() + 1; period <= planned.horizon(); period++) {
                int today = period;
                if (random.nextDouble() < chancePerDay) {
                    blocks.replaceAll(block -> block.depart() < today
                            ? block
                            : block.staying(block.arrive() + (block.arrive() < today ? 0 : 7), block.depart() + 7));
                    news.computeIfAbsent(today, any -> new ArrayList<>())
                            .addAll(blocks.stream()
                                    .filter(block -> block.depart() >= today)
                                    .toList());
                }
            }
        }
        return new Slips(planned, news);
    }
}
