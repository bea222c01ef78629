package blockyard.scheduling.search.model;

import blockyard.scheduling.YardIndex;
import blockyard.yard.Block;
import blockyard.yard.Closure;
import blockyard.yard.Scenario;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A schedule in numbers. Blocks are numbered from 0, and time is counted in <em>days</em>: the periods in which
 * something happens, with day 0 before the first. Whatever could be moved in a quiet period can be moved on the evening
 * of the day before.
 */
public final class ScheduleIndex {
    private final List<Block> blocks;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final int[] periods;
    private final int[] arrive;
    private final int[] depart;
    private final int[] lengths;

    ScheduleIndex(Scenario scenario) {
        blocks = scenario.blocks().stream()
                .filter(block -> !block.passesThrough())
                .toList();
        blocks.forEach(block -> numbers.put(block.id(), numbers.size()));
        periods = eventfulPeriods(scenario);
        arrive = blocks.stream().mapToInt(block -> stageFrom(block.arrive())).toArray();
        depart = blocks.stream().mapToInt(block -> stageFrom(block.depart())).toArray();
        lengths = IntStream.range(0, blocks())
                .map(block -> depart[block] - arrive[block])
                .sorted()
                .toArray();
    }

    private int[] eventfulPeriods(Scenario scenario) {
        BitSet eventful = new BitSet();
        eventful.set(0, 2);
        for (Block block : blocks) {
            eventful.set(block.arrive());
            eventful.set(block.depart());
        }
        for (Closure closure : scenario.closures()) {
            eventful.set(closure.first());
            eventful.set(closure.last() + 1);
        }
        int horizon = blocks.stream().mapToInt(Block::depart).max().orElse(0);
        return eventful.stream().filter(period -> period <= horizon).toArray();
    }

    public int blocks() {
        return blocks.size();
    }

    public Block block(int block) {
        return blocks.get(block);
    }

    /** A block's number, or {@link YardIndex#NONE} if it is unknown or needs no cell. */
    public int number(String id) {
        return numbers.getOrDefault(id, YardIndex.NONE);
    }

    /** The day on which the last block leaves. */
    public int lastStage() {
        return periods.length - 1;
    }

    public int period(int day) {
        return periods[day];
    }

    /** The first day in or after a period. */
    public int stageFrom(int period) {
        int found = Arrays.binarySearch(periods, period);
        return found >= 0 ? found : -found - 1;
    }

    public int arrive(int block) {
        return arrive[block];
    }

    public int depart(int block) {
        return depart[block];
    }

    /** The stay, in days, that the given share of the blocks do not exceed. */
    public int length(double share) {
        return lengths[(int) (share * (lengths.length - 1))];
    }

    /** The blocks that arrive on each day. */
    int[][] arrivals() {
        return byDay(this::arrive);
    }

    /**
     * The blocks that enter on each day, if there is room for only so many. The first to leave are let in first, since
     * they fit in front of any other.
     */
    public int[][] admissions(int room) {
        int[][] arrivals = arrivals();
        int[][] admitted = new int[periods.length][];
        int[] leaving = new int[periods.length];
        Queue<Integer> outside = new PriorityQueue<>(
                Comparator.<Integer>comparingInt(this::depart).thenComparingInt(block -> block));
        int inside = 0;
        for (int day = 0; day < periods.length; day++) {
            inside -= leaving[day];
            Arrays.stream(arrivals[day]).forEach(outside::add);
            IntStream.Builder entering = IntStream.builder();
            while (!outside.isEmpty() && inside < room) {
                int block = outside.remove();
                if (depart[block] > day) {
                    entering.add(block);
                    leaving[depart[block]]++;
                    inside++;
                }
            }
            admitted[day] = entering.build().toArray();
        }
        return admitted;
    }

    private int[][] byDay(IntUnaryOperator dayOf) {
        int[] counts = new int[periods.length];
        IntStream.range(0, blocks()).forEach(block -> counts[dayOf.applyAsInt(block)]++);
        int[][] byDay = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int block = blocks() - 1; block >= 0; block--) {
            int day = dayOf.applyAsInt(block);
            byDay[day][--counts[day]] = block;
        }
        return byDay;
    }
}
