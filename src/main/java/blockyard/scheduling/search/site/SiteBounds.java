package blockyard.scheduling.search.site;

import blockyard.yard.Block;
import blockyard.yard.Place;
import java.util.ArrayList;
import java.util.List;

/** What no plan for a site can do without. */
final class SiteBounds {
    private SiteBounds() {}

    /**
     * A bound on the minutes of every plan in which no block waits.
     *
     * <p>Such a plan uses no more cells of a yard than it has, so for any prices its minutes are at least
     * Σ over blocks of (the block's minutes + the price of its cells) − the price of all cells. Each block's term is at
     * least that of its cheapest way through the yards, night by night. On that way it drives in and out as if it
     * stood at the road, and a change of yard costs a lift and the shortest road that ends at the new one.
     */
    static long minutes(SiteProblem problem, YardPrices prices) {
        double[] change = problem.grids.stream()
                .mapToDouble(to -> problem.liftCost
                        + problem.grids.stream()
                                .filter(from -> from != to)
                                .mapToDouble(from -> problem.between(from, to))
                                .min()
                                .orElse(0))
                .toArray();
        double bound = -problem.grids.stream()
                .mapToDouble(grid -> grid.yard.capacity() * prices.of(grid, 0, problem.horizon))
                .sum();
        for (int block = 0; block < problem.blocks.size(); block++) {
            bound += cheapestWay(problem, prices, change, block);
        }
        return Math.max(0, (long) Math.floor(bound));
    }

    /** A yard that a block may be in, and the least that it has cost to be there by now. */
    private static final class Visit {
        final YardGrid grid;
        final int area;
        final double drive;
        double cost;

        Visit(YardGrid grid, int area, double drive, double cost) {
            this.grid = grid;
            this.area = area;
            this.drive = drive;
            this.cost = cost;
        }
    }

    private static double cheapestWay(SiteProblem problem, YardPrices prices, double[] change, int number) {
        Block block = problem.blocks.get(number);
        Place start = block.start();
        List<Visit> visits = new ArrayList<>();
        for (SiteProblem.Option option : problem.options(number)) {
            YardGrid grid = option.grid();
            double drive = problem.cellCost(grid)
                    * option.shapes().stream()
                            .mapToInt(shape -> Math.min(shape.height(), shape.width()))
                            .min()
                            .orElseThrow();
            double first = start == null
                    ? option.in() + drive
                    : start.yard().equals(grid.yard.name()) ? problem.liftCost : Double.POSITIVE_INFINITY;
            visits.add(new Visit(grid, option.leastArea(), drive, first));
        }
        if (start != null) {
            YardGrid grid = problem.grid(start.yard());
            visits.add(new Visit(grid, start.span().area(), problem.cellCost(grid), 0));
        }
        for (int period = block.arrive(); period <= block.depart(); period++) {
            double cheapest = Double.POSITIVE_INFINITY;
            for (Visit visit : visits) {
                cheapest = Math.min(cheapest, visit.cost);
            }
            for (Visit visit : visits) {
                double night = period < block.depart() ? visit.area * prices.of(visit.grid, period, period + 1) : 0;
                visit.cost = Math.min(visit.cost, cheapest + change[visit.grid.number]) + night;
            }
        }
        return visits.stream()
                .mapToDouble(visit -> visit.cost + visit.drive + problem.roadOut(number, visit.grid))
                .min()
                .orElseThrow();
    }
}
