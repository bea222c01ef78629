package blockyard.scheduling.rolling;

import blockyard.yard.Block;
import blockyard.yard.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Collectors;

/**
 * The time that a block spends in the yard.
 *
 * @param enter 0 for a block that is there from the start; later than its arrival if it has to wait for room
 */
record Stay(String block, int enter, int depart) {
    static final Comparator<Stay> LONGEST_FIRST =
            Comparator.comparingInt(Stay::depart).reversed().thenComparing(Stay::block);

    /**
     * The stays of the blocks still to arrive, by period of entry and then longest first. The model has no overflow, so
     * it is settled here: nobody waits while a cell is free, which gives the least possible waiting.
     */
    static List<Stay> admitted(Scenario scenario) {
        Map<Integer, List<Block>> arriving = scenario.blocks().stream().collect(Collectors.groupingBy(Block::arrive));
        int[] leaving = new int[scenario.horizon() + 1];
        int room = scenario.yard().capacity();
        for (Block standing : arriving.getOrDefault(0, List.of())) {
            leaving[standing.depart()]++;
            room--;
        }
        List<Stay> stays = new ArrayList<>();
        Queue<Stay> outside = new PriorityQueue<>(LONGEST_FIRST);
        for (int period = 1; period < leaving.length; period++) {
            room += leaving[period];
            for (Block block : arriving.getOrDefault(period, List.of())) {
                outside.add(new Stay(block.id(), period, block.depart()));
            }
            for (; room > 0 && !outside.isEmpty() && outside.element().depart > period; room--) {
                Stay next = outside.remove();
                stays.add(new Stay(next.block, period, next.depart));
                leaving[next.depart]++;
            }
        }
        return stays;
    }
}
