package blockyard.study;

import blockyard.scheduling.slips.SlipModel;
import blockyard.scheduling.slips.SlipSampler;
import blockyard.yard.Block;
import blockyard.yard.Limits;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** How the dates of a schedule move as time passes. They do not depend on any plan, so every planner faces the same slips. */
public final class Slips {
    private final Scenario planned;
    private final SortedMap<Integer, List<Block>> news;

    /** The news gives, for each morning, the blocks whose dates move then, with their new dates. */
    public Slips(Scenario planned, Map<Integer, List<Block>> news) {
        this.planned = planned.asWorked();
        this.news = new TreeMap<>(news);
    }

    public Slips(Scenario planned, SlipModel model, long seed) {
        this(planned, draw(planned.asWorked(), model, seed));
    }

    /** The slips of {@link SlipModel#paper}, for a share from 0 to 0.5. */
    public Slips(Scenario planned, double share, long seed) {
        this(planned, paper(share), seed);
    }

    /** The schedule as it is known before period 1. */
    public Scenario planned() {
        return planned;
    }

    /** The schedule as it turns out. */
    public Scenario actual() {
        Map<String, Block> latest = planned.blocksById();
        news.values().forEach(morning -> morning.forEach(block -> latest.put(block.id(), block)));
        return planned.withBlocks(List.copyOf(latest.values()));
    }

    /** The blocks whose dates move on the morning of a period, with their new dates. */
    public List<Block> announcedIn(int period) {
        return news.getOrDefault(period, List.of());
    }

    private static Block moved(Scenario planned, Block block, SlipSampler.News news) {
        return planned.workingDay(news.depart()) <= Limits.PERIODS
                ? planned.asWorked(block.staying(news.arrive(), news.depart()))
                : block;
    }

    private static SlipModel paper(double share) {
        // Beyond a half, a due block would be put off so often that the schedule hardly ends.
        Refusal.unless(share >= 0 && share <= 0.5, "study.refused.share", share);
        return SlipModel.paper(share);
    }

    private static Map<Integer, List<Block>> draw(Scenario planned, SlipModel model, long seed) {
        List<Block> blocks = planned.blocks().stream()
                .filter(block -> !block.openEnded())
                .sorted(Comparator.comparingInt(Block::arrive))
                .toList();
        return new SlipSampler(blocks)
                .draw(model, 1, Limits.PERIODS, new SplittableRandom(seed).split()).stream()
                        .collect(Collectors.groupingBy(
                                SlipSampler.News::period,
                                Collectors.mapping(
                                        news -> moved(planned, blocks.get(news.block()), news), Collectors.toList())));
    }
}
