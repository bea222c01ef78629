package blockyard.scheduling.slips;

import static blockyard.yard.Drawing.cell;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import blockyard.yard.Drawing;
import blockyard.yard.Move;
import blockyard.yard.Side;
import java.util.List;
import org.junit.jupiter.api.Test;

class DelayRisksTest {
    private static final SlipModel LATE = SlipPreset.LATE_NEWS.model();

    @Test
    void aBlockThatIsInTheWayCostsOneLiftWhetherOrNotItIsMadeByTheLastDay() {
        DelayRisks risks = new DelayRisks(Drawing.scenario("S", "a5 .\nx9 ."), SlipModel.NONE);
        List<Move> moves = List.of(Move.relocate(5, "x", cell("B1"), Side.S, Side.S, cell("A2")));

        assertThat(risks.expectedLifts(moves, 2)).isEqualTo(1);
        assertThat(risks.expectedLifts(moves, 5)).isEqualTo(1);
    }

    @Test
    void aLiftTakesThePlaceOfTheRiskThatItEnds() {
        DelayRisks risks = new DelayRisks(Drawing.scenario("S", "a9 .\nx9 ."), LATE);

        assertThat(risks.expectedLifts(List.of(), 3))
                .isCloseTo(new DepartureOdds(LATE, false).outstays(8, 8, false), within(1e-6));
        assertThat(risks.expectedLifts(List.of(Move.relocate(1, "x", cell("B1"), Side.S, Side.S, cell("A2"))), 3))
                .isEqualTo(1);
    }

    @Test
    void aBlockThatIsShutInOnBothSidesCostsTheLiftsOfTheCheaperOne() {
        DelayRisks risks = new DelayRisks(Drawing.scenario("NS", "p9\na5\nq8\nr7"), SlipModel.NONE);

        assertThat(risks.expectedLifts(List.of(), 1)).isEqualTo(1);
    }
}
