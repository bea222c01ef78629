package blockyard.scheduling.search.beam;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.scheduling.slips.SlipModel;
import blockyard.scheduling.slips.SlipPreset;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Drawing;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.List;
import org.junit.jupiter.api.Test;

class SlipRiskTest {
    private static final SlipModel LATE = SlipPreset.LATE_NEWS.model();

    @Test
    void fallsWithTheDaysBetweenTwoDeparturesEvenIfNothingHappensOnThem() {
        assertThat(risk(LATE, "H1-b", 10, 11)).isBetween(0.15f, 0.4f);
        assertThat(risk(LATE, "H1-b", 10, 60)).isBetween(0f, 0.01f);
    }

    @Test
    void isACreditForABlockThatIsOutOfOrderAlready() {
        assertThat(risk(LATE, "H1-b", 11, 10)).isBetween(-0.25f, -0.1f);
    }

    @Test
    void isSmallInFrontOfTheSameShipIfShipsMoveAsOne() {
        SlipModel ships = SlipPreset.WHOLE_SHIPS.model();

        assertThat(risk(ships, "H1-b", 20, 21)).isLessThan(risk(ships, "H2-b", 20, 21) / 5);
    }

    @Test
    void anEarlyLiftCostsMoreOnABusyDay() {
        Block early = Block.arriving("p", 1, 4);
        Block late = Block.arriving("q", 2, 4);

        assertThat(liftingToday(early, Block.arriving("r", 1, 4), late))
                .isGreaterThan(liftingToday(early, Block.arriving("r", 2, 4), late));
    }

    @Test
    void isZeroIfDatesHold() {
        assertThat(risk(SlipModel.NONE, "H1-b", 10, 10)).isZero();
    }

    private static float liftingToday(Block... arrivals) {
        return lifting(LATE, Drawing.scenario("S", "a9 . .\nx20 . .", arrivals));
    }

    /** Of a block that stands in front of one of ship H1. */
    private static float risk(SlipModel model, String id, int depart, int departBehind) {
        Scenario scenario = Scenario.of(
                Yard.of(2, 2, Side.S),
                List.of(
                        Block.standing("H1-a", new Cell(1, 1), departBehind),
                        Block.standing(id, new Cell(2, 1), depart),
                        Block.standing("H2-c", new Cell(1, 2), 30),
                        Block.standing("H1-d", new Cell(2, 2), 30),
                        Block.arriving("z", 70, 71)));
        return -lifting(model, scenario);
    }

    private static float lifting(SlipModel model, Scenario scenario) {
        YardProblem problem = YardProblem.of(scenario, PlanRequest.usual().expecting(model), List.of());
        SlipRisk risk = new SlipRisk(problem);
        risk.begin(1, new int[0]);
        return risk.ofLifting(new BeamState(problem, new Reservations(problem)), 0);
    }
}
