package blockyard.yard;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws a site of real proportions: yards of 15 to 200 cells among twelve shops, blocks of median 18.5 × 15 m, and stays of
 * median 14 days with a long tail.
 *
 * @param load the share of the cells that is taken once the yards have filled
 * @param mixedSides whether some yards are open on other sides than the south, or have gates
 */
public record SiteRecipe(int yards, double load, int periods, boolean mixedSides, long seed) {
    private static final int STAGES = 4;
    private static final int SHOPS_PER_STAGE = 3;
    private static final int FILLING_DAYS = 25;
    private static final List<Set<Side>> SIDES =
            List.of(Set.of(Side.S), Set.of(Side.N, Side.S), Set.of(Side.W), Set.of(Side.S, Side.E));

    public Scenario scenario() {
        Random random = new Random(seed);
        List<Yard> drawn = IntStream.range(0, yards)
                .mapToObj(number -> yard(number, random))
                .toList();
        Site site = new Site(drawn, distances(drawn, random), Pace.USUAL);
        Scenario scenario = Scenario.of(site, blocks(site, random));
        Set<Block> misfits = Misfit.in(scenario).stream().map(Misfit::block).collect(Collectors.toSet());
        return scenario.withBlocks(scenario.blocks().stream()
                .filter(block -> !misfits.contains(block))
                .toList());
    }

    private Yard yard(int number, Random random) {
        Yard plain = Yard.of(random.nextInt(3, 9), random.nextInt(5, 26), Side.S);
        Set<Side> open = SIDES.get(mixedSides ? number % SIDES.size() : 0);
        boolean gated = mixedSides && open.contains(Side.N);
        return plain.edit()
                .name("Y" + (number + 1))
                .open(open)
                .gates(gated ? Map.of(Side.N, List.of(new Gate(1, plain.columns() / 2))) : Map.of())
                .cellSize(new Size(random.nextInt(20, 26), random.nextInt(18, 21)))
                .maxWeight(random.nextInt(4) == 0 ? 300.0 : null)
                .build();
    }

    private static Distances distances(List<Yard> yards, Random random) {
        List<String> names = Stream.concat(
                        yards.stream().map(Yard::name),
                        IntStream.range(0, STAGES * SHOPS_PER_STAGE).mapToObj(SiteRecipe::shop))
                .toList();
        int[] east = random.ints(names.size(), 0, 3_500).toArray();
        int[] north = random.ints(names.size(), 0, 1_500).toArray();
        List<Distances.Road> roads = new ArrayList<>();
        for (int from = 0; from < names.size(); from++) {
            for (int to = 0; to < from; to++) {
                roads.add(new Distances.Road(
                        names.get(from),
                        names.get(to),
                        100 + Math.abs(east[from] - east[to]) + Math.abs(north[from] - north[to])));
            }
        }
        return new Distances(roads);
    }

    private List<Block> blocks(Site site, Random random) {
        List<Block> blocks = new ArrayList<>();
        int[] freed = new int[Limits.PERIODS];
        int taken = 0;
        for (int period = 1; period <= periods; period++) {
            taken -= freed[period];
            while (taken < load * site.capacity() * Math.min(1, (double) period / FILLING_DAYS)) {
                double length = Math.min(58, logNormal(18.5, 0.3, random));
                double width = Math.min(36, logNormal(15, 0.25, random));
                int depart = period + Math.min(120, 3 + (int) logNormal(11, 0.85, random));
                int stage = random.nextInt(STAGES - 1) * SHOPS_PER_STAGE;
                blocks.add(Block.arriving("B" + (blocks.size() + 1), period, depart)
                        .with(new Particulars(
                                new Size(length, width),
                                length * width * random.nextDouble(0.35, 0.85),
                                shop(stage + random.nextInt(SHOPS_PER_STAGE)),
                                shop(stage + SHOPS_PER_STAGE + random.nextInt(SHOPS_PER_STAGE)),
                                List.of())));
                int cells = (int) (Math.ceil(length / 22) * Math.ceil(width / 19));
                taken += cells;
                freed[depart] += cells;
            }
        }
        return blocks;
    }

    private static double logNormal(double median, double spread, Random random) {
        return median * Math.exp(spread * random.nextGaussian());
    }

    private static String shop(int number) {
        return "Shop " + (number + 1);
    }
}
