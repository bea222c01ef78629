package blockyard.yard;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * Scenarios with everything that format 2 allows: several yards, gates, large blocks, weight limits, distances, days off,
 * and standing blocks, some of which could not be set down where they stand.
 */
public final class RandomSites {
    private static final List<String> SHOPS = List.of("Paint", "Dock");

    private RandomSites() {}

    /** Every block fits some yard. */
    public static Scenario draw(Random random, int side, int periods) {
        Site site = site(random, side);
        List<Block> blocks = new ArrayList<>();
        int stay = 1 + random.nextInt(periods);
        if (random.nextBoolean()) {
            addStanding(site, blocks, stay, random);
        }
        long arrivals = Math.round(random.nextDouble(0.2, 0.9) * site.capacity() * periods / (stay + 1.0));
        for (int count = 0; count < arrivals; count++) {
            int arrive = 1 + random.nextInt(periods);
            blocks.add(Block.arriving("B" + blocks.size(), arrive, arrive + random.nextInt(stay + 1))
                    .with(particulars(site, random)));
        }
        Misfit.in(Scenario.of(
                        site,
                        blocks.stream()
                                .map(block -> block.staying(block.arrive(), block.depart() + 1))
                                .toList()))
                .forEach(misfit -> blocks.removeIf(
                        block -> block.id().equals(misfit.block().id())));
        Scenario scenario = Scenario.of(site, blocks).withStart(LocalDate.of(2027, 3, 1 + random.nextInt(7)));
        return random.nextInt(3) > 0
                ? scenario
                : scenario.withDaysOff(new DaysOff(Set.of(DayOfWeek.SUNDAY), Set.of(LocalDate.of(2027, 3, 8))));
    }

    /** The same scenario with turns allowed in its first yard, and in most of the others. */
    public static Scenario withTurns(Scenario scenario, Random random) {
        List<Yard> yards = scenario.site().yards();
        return scenario.withSite(scenario.site()
                .withYards(yards.stream()
                        .map(yard -> yard.edit()
                                .turns(yard.equals(yards.get(0)) || random.nextInt(3) > 0)
                                .build())
                        .toList()));
    }

    private static Site site(Random random, int side) {
        List<Yard> yards = new ArrayList<>();
        List<Distances.Road> roads = new ArrayList<>();
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            Yard yard = RandomScenarios.yard(random, side);
            Side gated = yard.open().iterator().next();
            int first = 1 + random.nextInt(yard.lanes(gated));
            yards.add(yard.edit()
                    .name("Y" + count)
                    .cellSize(random.nextInt(5) == 0 ? null : new Size(20, 15 + random.nextInt(11)))
                    .maxWeight(random.nextInt(3) == 0 ? 300.0 : null)
                    .gates(
                            random.nextInt(4) > 0
                                    ? Map.of()
                                    : Map.of(
                                            gated,
                                            List.of(new Gate(first, random.nextInt(first, yard.lanes(gated) + 1)))))
                    .build());
            for (String other : List.of("Paint", "Dock", "Y3")) {
                if (random.nextInt(5) > 0 && !other.equals("Y" + count)) {
                    roads.add(new Distances.Road("Y" + count, other, 100 + random.nextInt(3_000)));
                }
            }
        }
        Pace pace = random.nextBoolean() ? Pace.USUAL : new Pace(5, 7, 3.5, 5);
        return new Site(yards, random.nextInt(4) == 0 ? Distances.NONE : new Distances(roads), pace);
    }

    private static void addStanding(Site site, List<Block> blocks, int stay, Random random) {
        YardState state = new YardState(site, Map.of());
        for (int tries = site.capacity() / 2; tries > 0; tries--) {
            Yard yard = site.yards().get(random.nextInt(site.yards().size()));
            Block block = Block.arriving("B" + blocks.size(), 1, 1 + random.nextInt(stay))
                    .with(particulars(site, random));
            List<Span> spans = random.nextInt(20) == 0 ? List.of(Span.ONE) : PlacementRule.spans(block, yard);
            Cell cell = yard.cell(random.nextInt(yard.cellCount()));
            spans.stream()
                    .flatMap(span -> Trips.to(state, 1, block.id(), new Place(cell, span)).stream())
                    .findFirst()
                    .ifPresent(store -> {
                        state.apply(store);
                        blocks.add(block.standingAt(store.target()));
                    });
        }
    }

    private static Particulars particulars(Site site, Random random) {
        return new Particulars(
                random.nextInt(6) == 0
                        ? null
                        : new Size(10 + random.nextInt(random.nextInt(4) == 0 ? 45 : 20), 10 + random.nextInt(14)),
                50.0 + random.nextInt(400),
                random.nextInt(4) == 0 ? null : SHOPS.get(random.nextInt(2)),
                random.nextInt(4) == 0 ? null : SHOPS.get(random.nextInt(2)),
                random.nextInt(8) > 0 ? List.of() : List.of(site.yards().get(0).name()));
    }
}
