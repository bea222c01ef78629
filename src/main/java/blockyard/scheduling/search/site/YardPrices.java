package blockyard.scheduling.search.site;

import static blockyard.scheduling.search.site.SiteParameters.PRICING;

import blockyard.yard.Block;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import java.util.Optional;

/**
 * What a cell of each yard is worth for each night, by Lagrangian relaxation of the yards' capacities.
 *
 * <p>With a price π(y, t) ≥ 0 for a cell of yard y in night t, each block b takes the yard with the least
 * c(b, y) + area(b, y) · Σ π(y, t) over its nights, where c is its cost on the roads. A subgradient step then raises
 * the prices of the nights that are overfull and lowers the others.
 */
public final class YardPrices {
    private final SiteProblem problem;

    /** By yard and period: the prices of the nights before it, summed. */
    private double[][] sums;

    YardPrices(SiteProblem problem, int rounds) {
        this.problem = problem;
        double[][] prices = new double[problem.grids.size()][problem.horizon + 1];
        int[] capacities =
                problem.grids.stream().mapToInt(grid -> grid.yard.capacity()).toArray();
        sums = summed(prices);
        for (int round = 0; round < rounds; round++) {
            double step = problem.scale()
                    * PRICING.firstStep()
                    * Math.pow(PRICING.lastStep() / PRICING.firstStep(), (double) round / rounds);
            int[][] change = demand();
            for (int yard = 0; yard < prices.length; yard++) {
                int used = 0;
                for (int night = 0; night < problem.horizon; night++) {
                    used += change[yard][night];
                    double excess = Math.min(1, (double) used / Math.max(1, capacities[yard]) - 1);
                    prices[yard][night] = night == 0 ? 0 : Math.max(0, prices[yard][night] + step * excess);
                }
            }
            sums = summed(prices);
        }
    }

    /** The prices for a {@link PlanningScenario}, unless a yard is too large for the search of a site. */
    public static Optional<YardPrices> of(Scenario scenario) {
        return Optional.of(scenario)
                .filter(any -> scenario.site().yards().stream().allMatch(YardGrid::supports))
                .map(any -> new YardPrices(new SiteProblem(scenario), PRICING.rounds()));
    }

    /** The price of one cell of a yard for some nights, as a share of the time of a lift. */
    public double inLifts(int yard, int from, int to) {
        return (sums[yard][Math.min(to, problem.horizon)] - sums[yard][Math.min(from, problem.horizon)])
                / Math.max(1, problem.liftCost);
    }

    /** The price of one cell for the nights from one period up to another. */
    double of(YardGrid grid, int from, int to) {
        return sums[grid.number][to] - sums[grid.number][from];
    }

    /** What a whole stay costs in a yard, roads and cells together. */
    double pricedCost(Block block, SiteProblem.Option option) {
        return option.in() + option.out() + option.leastArea() * of(option.grid(), block.arrive(), block.depart());
    }

    /** By yard and period, how many more cells are wanted than in the night before. */
    private int[][] demand() {
        int[][] change = new int[sums.length][problem.horizon + 1];
        for (int number = 0; number < problem.blocks.size(); number++) {
            Block block = problem.blocks.get(number);
            Place start = block.start();
            int yard = start == null ? 0 : problem.grid(start.yard()).number;
            int area = start == null ? 0 : start.span().area();
            double least = start == null ? Double.MAX_VALUE : 0;
            for (SiteProblem.Option option : problem.options(number)) {
                if (option.in() + option.out() >= least) {
                    break;
                }
                double cost = pricedCost(block, option);
                if (cost < least) {
                    least = cost;
                    yard = option.grid().number;
                    area = option.leastArea();
                }
            }
            change[yard][block.arrive()] += area;
            change[yard][block.depart()] -= area;
        }
        return change;
    }

    private static double[][] summed(double[][] prices) {
        double[][] sums = new double[prices.length][prices[0].length + 1];
        for (int yard = 0; yard < prices.length; yard++) {
            for (int night = 0; night < prices[yard].length; night++) {
                sums[yard][night + 1] = sums[yard][night] + prices[yard][night];
            }
        }
        return sums;
    }
}
