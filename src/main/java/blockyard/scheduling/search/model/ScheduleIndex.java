package blockyard.scheduling.search.model;

import static blockyard.scheduling.YardIndex.NONE;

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
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A schedule in numbers. Blocks are numbered from 0, and times and stays are counted in <em>stages</em>. Stage 0 is the
 * start, stage 1 the first working day, and each later period in which something happens is a further stage. Quiet
 * periods need none, because whatever could be moved in one can be moved at the end of the stage before.
 */
public final class ScheduleIndex {
    private final List<Block> blocks;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final int[] periods;
    private final int[] arrive;
    private final int[] depart;
    private final int[] sortedStays;
    private final int[] standing;

    /** By stage, the blocks that come or go. */
    private final int[] traffic;

    private final double usualTraffic;

    public ScheduleIndex(Scenario scenario) {
        blocks = scenario.blocks().stream()
                .filter(block -> !block.passesThrough())
                .toList();
        blocks.forEach(block -> numbers.put(block.id(), numbers.size()));
        periods = eventfulPeriods(scenario);
        arrive = blocks.stream().mapToInt(block -> stageFrom(block.arrive())).toArray();
        depart = blocks.stream().mapToInt(block -> stageFrom(block.depart())).toArray();
        sortedStays = IntStream.range(0, blocks())
                .map(block -> depart[block] - arrive[block])
                .sorted()
                .toArray();
        traffic = new int[periods.length];
        IntStream.concat(Arrays.stream(arrive), Arrays.stream(depart)).forEach(stage -> traffic[stage]++);
        int lastArrival = Arrays.stream(arrive).max().orElse(0);
        usualTraffic =
                Arrays.stream(traffic).limit(lastArrival + 1).skip(1).average().orElse(0);
        standing = new int[scenario.yard().cellCount()];
        Arrays.fill(standing, NONE);
        blocks.stream()
                .filter(block -> block.at() != null)
                .forEach(block -> standing[scenario.yard().index(block.at())] = number(block.id()));
    }

    private int[] eventfulPeriods(Scenario scenario) {
        BitSet eventful = new BitSet();
        eventful.set(0);
        eventful.set(scenario.workingDay(1));
        for (Block block : blocks) {
            eventful.set(block.arrive());
            eventful.set(block.depart());
        }
        for (Closure closure : scenario.closures()) {
            eventful.set(scenario.workingDay(closure.first()));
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
        return numbers.getOrDefault(id, NONE);
    }

    /** The stage in which the last block leaves. */
    public int lastStage() {
        return periods.length - 1;
    }

    public int period(int stage) {
        return periods[stage];
    }

    /** The first stage in or after a period. */
    public int stageFrom(int period) {
        int found = Arrays.binarySearch(periods, period);
        return found >= 0 ? found : -found - 1;
    }

    /** The last stage in or before a period, and stage 1 at least. */
    public int stageUntil(int period) {
        return Math.max(1, stageFrom(period + 1) - 1);
    }

    public int arrive(int block) {
        return arrive[block];
    }

    public int depart(int block) {
        return depart[block];
    }

    /** The block in a cell before stage 1, or {@link YardIndex#NONE}. */
    public int standing(int cell) {
        return standing[cell];
    }

    /** Whether fewer blocks come and go in a stage than on average while blocks arrive. */
    public boolean quiet(int stage) {
        return traffic[stage] < usualTraffic;
    }

    public int medianStay() {
        return stayAtQuantile(0.5);
    }

    /** The stay that nine blocks in ten do not exceed. It sets how far ahead the methods look. */
    public int longStay() {
        return stayAtQuantile(0.9);
    }

    public int longestStay() {
        return stayAtQuantile(1);
    }

    private int stayAtQuantile(double share) {
        return sortedStays[(int) (share * (sortedStays.length - 1))];
    }

    /**
     * By stage, the blocks that enter if there is room for only so many. The first to leave are let in first, since
     * they fit in front of any other.
     */
    public int[][] admissions(int room) {
        Map<Integer, List<Integer>> arrivals =
                IntStream.range(0, blocks()).boxed().collect(Collectors.groupingBy(this::arrive));
        int[][] admitted = new int[periods.length][];
        int[] leaving = new int[periods.length];
        Queue<Integer> outside = new PriorityQueue<>(
                Comparator.<Integer>comparingInt(this::depart).thenComparingInt(block -> block));
        int inside = 0;
        for (int stage = 0; stage < periods.length; stage++) {
            inside -= leaving[stage];
            outside.addAll(arrivals.getOrDefault(stage, List.of()));
            IntStream.Builder entering = IntStream.builder();
            while (!outside.isEmpty() && inside < room) {
                int block = outside.remove();
                if (depart[block] > stage) {
                    entering.add(block);
                    leaving[depart[block]]++;
                    inside++;
                }
            }
            admitted[stage] = entering.build().toArray();
        }
        return admitted;
    }
}
