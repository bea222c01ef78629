package blockyard.scheduling.paper;

import blockyard.yard.Block;
import blockyard.yard.PlacementRule;
import blockyard.yard.Site;
import blockyard.yard.Span;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Predicate;

/** The blocks outside. Those that may stand on the same rectangles share a queue: if its head finds no room, none does. */
public final class Arrivals {
    static final Comparator<Block> LONGEST_STAY_FIRST = Comparator.comparingInt(Block::depart)
            .reversed()
            .thenComparingInt(Block::arrive)
            .thenComparing(Block::id);

    private final Site site;
    private final Map<List<List<Span>>, Queue<Block>> queues = new HashMap<>();

    public Arrivals(Site site) {
        this.site = site;
    }

    public void add(Block block) {
        List<List<Span>> spans = site.yards().stream()
                .map(yard -> PlacementRule.spans(block, yard))
                .toList();
        queues.computeIfAbsent(spans, any -> new PriorityQueue<>(LONGEST_STAY_FIRST))
                .add(block);
    }

    /** Offers the blocks, longest stay first, to an action that tells whether it has stored one. */
    public void offer(int period, Predicate<Block> stored) {
        queues.values().removeIf(queue -> queue.isEmpty() || !queue.element().needsCellAfter(period));
        Queue<Queue<Block>> turns = new PriorityQueue<>(Comparator.comparing(Queue::element, LONGEST_STAY_FIRST));
        turns.addAll(queues.values());
        while (!turns.isEmpty()) {
            Queue<Block> queue = turns.remove();
            if (queue.element().needsCellAfter(period) && stored.test(queue.element())) {
                queue.remove();
                if (!queue.isEmpty()) {
                    turns.add(queue);
                }
            }
        }
    }
}
