package blockyard.scheduling.search.site;

import static blockyard.scheduling.search.site.SiteParameters.PENALTIES;
import static java.util.Objects.requireNonNull;

import blockyard.yard.Block;
import blockyard.yard.Clearance;
import blockyard.yard.Pace;
import blockyard.yard.Particulars;
import blockyard.yard.PlacementRule;
import blockyard.yard.Scenario;
import blockyard.yard.Site;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A scenario compiled for the search of a site. Blocks are numbered from 0, and costs are in minutes. It never changes. */
final class SiteProblem {
    /**
     * A yard that may take a block.
     *
     * @param shapes the ways round in which the block has a place there
     * @param in the cost of the road from its origin
     * @param out that of the road to its destination
     */
    record Option(YardGrid grid, List<YardGrid.Shape> shapes, double in, double out) {
        int leastArea() {
            return shapes.size() == 1
                    ? shapes.get(0).area()
                    : Math.min(shapes.get(0).area(), shapes.get(1).area());
        }
    }

    final Scenario scenario;
    final List<Block> blocks;
    final List<YardGrid> grids;
    final int horizon;
    final double liftCost;
    final double nightOutsideCost;

    private final Map<String, YardGrid> byName = new HashMap<>();
    private final Option[][] options;
    private final double metreCost;
    private final double[] cellCosts;
    private final double[][] betweenYards;
    private final int[] workingDays;

    /** Without distances, plans are compared by lifts first, so a cell of travel counts for little. */
    SiteProblem(Scenario scenario) {
        this.scenario = scenario;
        Site site = scenario.site();
        blocks = scenario.blocks().stream()
                .filter(block -> !block.passesThrough())
                .toList();
        Clearance empty = new Clearance(site, List.of());
        grids = IntStream.range(0, site.yards().size())
                .mapToObj(number -> new YardGrid(site.yards().get(number), number, empty))
                .toList();
        grids.forEach(grid -> byName.put(grid.yard.name(), grid));
        horizon = scenario.horizon();
        boolean timed = !site.distances().isEmpty();
        liftCost = (timed ? site.pace() : Pace.USUAL).minutesPerLift();
        metreCost = timed ? site.pace().minutesPerLoadedMetre() : 0;
        nightOutsideCost = PENALTIES.nightOutside() * scale();
        cellCosts = grids.stream()
                .mapToDouble(grid -> timed ? grid.yard.metresPerCell() * metreCost : PENALTIES.untimedCell())
                .toArray();
        betweenYards = grids.stream()
                .map(from -> grids.stream()
                        .mapToDouble(to -> road(from.yard.name(), to.yard.name()))
                        .toArray())
                .toArray(double[][]::new);
        Map<Particulars, Option[]> shared = new HashMap<>();
        // There is an option for each block and yard, but few of them differ.
        Map<Option, Option> distinct = new HashMap<>();
        options = blocks.stream()
                .map(block -> shared.computeIfAbsent(block.particulars(), any -> optionsOf(block, distinct)))
                .toArray(Option[][]::new);
        workingDays =
                IntStream.rangeClosed(0, horizon + 1).map(scenario::workingDay).toArray();
    }

    /** How many times dearer than at the usual pace the roads are. Temperatures and penalties follow it. */
    double scale() {
        return metreCost == 0 ? 1 : metreCost / Pace.USUAL.minutesPerLoadedMetre();
    }

    /** By the cost of their roads, cheapest first. */
    Option[] options(int block) {
        return options[block];
    }

    YardGrid grid(String yard) {
        return requireNonNull(byName.get(yard));
    }

    double cellCost(YardGrid grid) {
        return cellCosts[grid.number];
    }

    double between(YardGrid from, YardGrid to) {
        return betweenYards[from.number][to.number];
    }

    double roadIn(int block, YardGrid grid) {
        Option option = option(block, grid);
        return option != null ? option.in() : road(blocks.get(block).origin(), grid.yard.name());
    }

    double roadOut(int block, YardGrid grid) {
        Option option = option(block, grid);
        return option != null
                ? option.out()
                : road(grid.yard.name(), blocks.get(block).destination());
    }

    int workingDay(int period) {
        return workingDays[period];
    }

    private @Nullable Option option(int block, YardGrid grid) {
        for (Option option : options[block]) {
            if (option.grid() == grid) {
                return option;
            }
        }
        return null;
    }

    private double road(@Nullable String from, @Nullable String to) {
        return scenario.site().distances().metres(from, to) * metreCost;
    }

    private Option[] optionsOf(Block block, Map<Option, Option> distinct) {
        List<Option> found = new ArrayList<>();
        for (YardGrid grid : grids) {
            List<YardGrid.Shape> shapes = PlacementRule.spans(block, grid.yard).stream()
                    .map(grid::shape)
                    .filter(YardGrid.Shape::usable)
                    .toList();
            if (!shapes.isEmpty()) {
                Option option = new Option(
                        grid,
                        shapes,
                        road(block.origin(), grid.yard.name()),
                        road(grid.yard.name(), block.destination()));
                found.add(distinct.computeIfAbsent(option, same -> same));
            }
        }
        found.sort(Comparator.comparingDouble(option -> option.in() + option.out()));
        return found.toArray(Option[]::new);
    }
}
