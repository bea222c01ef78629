package blockyard.yard;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Scenarios with everything the rules allow: any sides, closed cells, reach, standing blocks, pass-throughs, overflow. */
public final class RandomScenarios {
    private RandomScenarios() {}

    public static Arbitrary<Scenario> upTo(int side, int periods) {
        return Arbitraries.randomValue(random -> draw(random, side, periods));
    }

    public static Scenario draw(Random random, int side, int periods) {
        Yard yard = yard(random, side);
        List<Block> blocks = new ArrayList<>();
        int stay = 1 + random.nextInt(periods);
        double filled = random.nextBoolean() ? 0 : random.nextDouble(1.1);
        for (Cell cell : yard.usableCells()) {
            if (random.nextDouble() < filled) {
                blocks.add(Block.standing("B" + blocks.size(), cell, 1 + random.nextInt(stay)));
            }
        }
        double load = random.nextDouble(0.3, 1.4);
        long arrivals = Math.round(load * Math.max(1, yard.capacity()) * 2 * periods / (stay + 1.0));
        for (int count = 0; count < arrivals; count++) {
            int arrive = 1 + random.nextInt(periods);
            blocks.add(Block.arriving("B" + blocks.size(), arrive, arrive + random.nextInt(stay + 1)));
        }
        return Scenario.of(yard, blocks);
    }

    /** The same scenario with up to three pins and closures, which may leave it without a legal plan. */
    public static Scenario restrict(Scenario scenario, Random random) {
        List<Cell> cells = scenario.site().yards().stream()
                .flatMap(yard -> yard.usableCells().stream())
                .toList();
        List<Block> blocks = new ArrayList<>(scenario.blocks());
        List<Closure> closures = new ArrayList<>();
        for (int count = 0; count < 3 && !cells.isEmpty() && !blocks.isEmpty(); count++) {
            Cell cell = cells.get(random.nextInt(cells.size()));
            int first = 1 + random.nextInt(8);
            int index = random.nextInt(blocks.size());
            if (random.nextBoolean()) {
                closures.add(new Closure(cell, first, first + random.nextInt(4)));
            } else {
                blocks.set(index, blocks.get(index).pinnedTo(cell));
            }
        }
        return scenario.withBlocks(blocks).withClosures(closures);
    }

    public static Yard yard(Random random, int longestSide) {
        int rows = 1 + random.nextInt(longestSide);
        int columns = 1 + random.nextInt(longestSide);
        Set<Side> open = EnumSet.of(List.of(Side.values()).get(random.nextInt(4)));
        Map<Side, Integer> reach = new EnumMap<>(Side.class);
        for (Side side : Side.values()) {
            if (random.nextInt(3) == 0) {
                open.add(side);
            }
            if (open.contains(side) && random.nextInt(5) == 0) {
                reach.put(side, 1 + random.nextInt(longestSide));
            }
        }
        Set<Cell> closed = new HashSet<>();
        for (int count = random.nextBoolean() ? 0 : random.nextInt(4); count > 0; count--) {
            closed.add(new Cell(1 + random.nextInt(rows), 1 + random.nextInt(columns)));
        }
        return new Yard(rows, columns, open, closed, reach);
    }
}
