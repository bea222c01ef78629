package blockyard.scheduling.search.turning;

import static blockyard.scheduling.search.turning.TurningSearchTest.plan;
import static blockyard.scheduling.search.turning.TurningSearchTest.steps;
import static blockyard.yard.Drawing.cell;
import static blockyard.yard.Drawing.turning;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.search.bound.Exhaustive;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Gate;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EnclosureBoundTest {
    private static final List<Yard> TINY_YARDS = List.of(
            Yard.of(3, 1, Side.S),
            Yard.of(2, 2, Side.S),
            Yard.of(2, 2, Side.S)
                    .edit()
                    .gates(Map.of(Side.S, List.of(new Gate(1, 1))))
                    .build(),
            Yard.of(3, 2, Side.S).closing(List.of(cell("B1"))),
            Yard.of(3, 2, Side.S).closing(List.of(cell("A1"))));

    @Test
    void neverExceedsWhatExhaustiveSearchFindsAndTheSearchNearlyAlwaysMatchesThat() {
        Random random = new Random(15);
        int optimum = 0;
        int proven = 0;
        int found = 0;
        for (int count = 0; count < 40; count++) {
            Scenario scenario = crowd(
                    TINY_YARDS.get(count % TINY_YARDS.size()).edit().turns(true).build(), random);
            Score best = Exhaustive.best(scenario);
            Plan plan = plan(scenario, steps(200_000));

            assertThat(plan.score().waiting()).as("%s", scenario).isEqualTo(best.waiting());
            assertThat(best.lifts())
                    .as("%s", scenario)
                    .isBetween(plan.bound(), plan.score().lifts());
            optimum += best.lifts();
            proven += plan.bound();
            found += plan.score().lifts();
        }
        assertThat(proven).isGreaterThan(optimum / 5);
        assertThat(found).isLessThan(optimum * 11 / 10);
    }

    @Test
    void aBlockInFrontCostsNothingIfThereIsAWayRound() {
        assertThat(EnclosureBound.of(turning("S", "a1 .\nb2 ."))).isZero();
    }

    @Test
    void eachWallRoundABlockCostsOneLift() {
        assertThat(EnclosureBound.of(turning("S", """
                a1 .  .
                b5 c5 d5
                e4 f4 g4
                """))).isEqualTo(2);
    }

    @Test
    void blocksBehindOneWallShareItsLift() {
        assertThat(EnclosureBound.of(turning("S", "a1 b2\nc5 d5"))).isOne();
    }

    private static Scenario crowd(Yard yard, Random random) {
        List<Block> blocks = new ArrayList<>();
        for (Cell cell : yard.usableCells()) {
            if (blocks.size() < 4 && random.nextInt(4) > 0) {
                blocks.add(Block.standing("S" + blocks.size(), cell, 1 + random.nextInt(4)));
            }
        }
        for (int id = blocks.size(); id < 5; id++) {
            int arrive = 1 + random.nextInt(3);
            blocks.add(Block.arriving("A" + id, arrive, arrive + 1 + random.nextInt(3)));
        }
        return Scenario.of(yard, blocks);
    }
}
