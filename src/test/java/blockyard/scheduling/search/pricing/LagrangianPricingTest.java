package blockyard.scheduling.search.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LagrangianPricingTest {
    private static final double[][] WEIGHTS = {{1, 2, 5}, {1, 3, 1}, {1, 1, 1}};

    @Test
    void aBlockCoversItsStayInOneIntervalOrInTwoWithALift() {
        BlockSubproblem blocks = new BlockSubproblem(2, 2, 0.6);
        blocks.addStays(0, 2, 1);

        blocks.solve(WEIGHTS);

        double whole = 1.0 / 5;
        double lifted = 0.6 / (2 * 3);
        assertThat(blocks.ways(0, 2)).isCloseTo(whole + lifted, within(1e-12));
        assertThat(blocks.demand(0)[2]).isCloseTo(whole / (whole + lifted), within(1e-12));
        assertThat(blocks.demand(1)[1]).isCloseTo(lifted / (whole + lifted), within(1e-12));
    }

    @Test
    void aLaneSumsAllWaysToNestIntervals() {
        LaneSubproblem lanes = new LaneSubproblem(2, 2, 2, (stay, behind) -> 1);
        double[] oneOfEach = {0, 1, 1};
        lanes.solve(1, WEIGHTS[1], oneOfEach);
        lanes.solve(0, WEIGHTS[0], oneOfEach);
        float[] byEndAndDepth = new float[9];

        lanes.writeLogarithms(0, 1, byEndAndDepth, 0);

        // One cell takes the long interval or any of the two short ones. Two cells take any of the three.
        assertThat(Math.exp(byEndAndDepth[2 * 3 + 1])).isCloseTo(5 + (1 + 2) * (1 + 3), within(1e-3));
        assertThat(Math.exp(byEndAndDepth[2 * 3 + 2])).isCloseTo((1 + 5) * (1 + 2) * (1 + 3), within(1e-3));
    }

    @Test
    void aTightFitInFrontOfABlockCountsForLessIfDatesMove() {
        LaneSubproblem lanes = new LaneSubproblem(3, 2, 1, (stay, behind) -> stay.equals(behind) ? 0.25 : 0.5);
        double[] oneOfEach = {0, 1, 1};
        lanes.solve(2, WEIGHTS[1], new double[3]);
        lanes.solve(1, WEIGHTS[1], oneOfEach);
        lanes.solve(0, WEIGHTS[0], oneOfEach);
        float[] byEndAndDepth = new float[8];

        lanes.writeLogarithms(0, 1, byEndAndDepth, 0);

        // Only the first of the two short intervals ends before the block behind leaves.
        assertThat(Math.exp(byEndAndDepth[2 * 2 + 1]))
                .isCloseTo(0.25 * 5 + (1 + 0.5 * 2) * (1 + 0.25 * 3), within(1e-3));
    }

    @Test
    void aStayOverAFullNightCostsMore() {
        LagrangianPricing pricing = new LagrangianPricing(4, 2, 2, 0.1, GapRisk.NONE);
        pricing.addRoom(0, 4, 2, 3);
        pricing.addStays(0, 1, 1);
        pricing.addStays(2, 3, 6);

        pricing.solveSubproblems();
        for (int iteration = 0; iteration < 200; iteration++) {
            pricing.iterate();
        }

        assertThat(pricing.price(2, 3)).isGreaterThan(pricing.price(0, 1) + 0.2f);
    }
}
