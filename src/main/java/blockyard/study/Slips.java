package blockyard.study;

import blockyard.yard.Block;
import blockyard.yard.Limits;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/**
 * How the departures of a schedule move as time passes. Each morning, each block that has arrived and not yet left may
 * have its departure moved by 1 to 3 days either way, though never into the past. The draw does not depend on any plan,
 * so every planner faces the same slips.
 */
public final class Slips {
    private static final int LONGEST_SLIP = 3;

    private final Scenario planned;
    private final Map<Integer, List<Block>> news = new HashMap<>();
    private final Map<String, Block> latest;

    /** The share is the chance that a block's date moves on any one morning, from 0 to 0.5. */
    public Slips(Scenario planned, double share, long seed) {
        // Beyond a half, a due block would be put off so often that the schedule hardly ends.
        Refusal.unless(share >= 0 && share <= 0.5, "study.refused.share", share);
        this.planned = planned.asWorked();
        this.latest = this.planned.blocksById();
        draw(share, new SplittableRandom(seed).split());
    }

    /** The schedule as it is known before period 1. */
    public Scenario planned() {
        return planned;
    }

    /** The schedule as it turns out. */
    public Scenario actual() {
        return planned.withBlocks(List.copyOf(latest.values()));
    }

    /** The blocks whose departure moves on the morning of a period, with their new dates. */
    List<Block> announcedIn(int period) {
        return news.getOrDefault(period, List.of());
    }

    private void draw(double share, SplittableRandom random) {
        Map<Integer, List<Block>> arriving = planned.blocks().stream().collect(Collectors.groupingBy(Block::arrive));
        int lastArrival =
                planned.blocks().stream().mapToInt(Block::arrive).max().orElse(0);
        List<Block> present = new ArrayList<>();
        for (int period = 1; period <= lastArrival + 1 || !present.isEmpty(); period++) {
            int today = period;
            present.addAll(arriving.getOrDefault(today - 1, List.of()));
            present.removeIf(block -> block.depart() < today);
            present.replaceAll(
                    block -> !block.openEnded() && random.nextDouble() < share ? slip(block, today, random) : block);
        }
    }

    private Block slip(Block block, int today, SplittableRandom random) {
        int days = (1 + random.nextInt(LONGEST_SLIP)) * (random.nextBoolean() ? 1 : -1);
        int depart = planned.workingDay(Math.max(today, block.depart() + days));
        Block moved = block.staying(block.arrive(), depart <= Limits.PERIODS ? depart : block.depart());
        news.computeIfAbsent(today, period -> new ArrayList<>()).add(moved);
        latest.put(moved.id(), moved);
        return moved;
    }
}
