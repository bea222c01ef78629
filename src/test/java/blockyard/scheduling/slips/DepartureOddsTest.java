package blockyard.scheduling.slips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Drawing;
import blockyard.yard.Scenario;
import blockyard.yard.YardState;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DepartureOddsTest {
    private static final int DRAWS = 4_000;

    @ParameterizedTest
    @EnumSource(SlipPreset.class)
    void agreeWithTheSampler(SlipPreset preset) {
        List<Block> blocks = List.of(standing("H1-a", 1, 7), standing("H2-b", 2, 10), standing("H1-c", 3, 10));
        SplittableRandom random = new SplittableRandom(1);
        double stay = 0;
        double outstaysOtherShip = 0;
        double outstaysSameShip = 0;
        for (int draw = 0; draw < DRAWS; draw++) {
            int[] depart = blocks.stream().mapToInt(Block::depart).toArray();
            new SlipSampler(blocks)
                    .draw(preset.model(), 2, 300, random)
                    .forEach(news -> depart[news.block()] = news.depart());
            stay += (depart[0] - 1.0) / DRAWS;
            outstaysOtherShip += depart[0] > depart[1] ? 1.0 / DRAWS : 0;
            outstaysSameShip += depart[0] > depart[2] ? 1.0 / DRAWS : 0;
        }

        DepartureOdds odds = new DepartureOdds(preset.model(), true);

        assertThat((double) odds.expectedDays(6)).isCloseTo(stay, within(0.25));
        assertThat((double) odds.outstays(6, 9, false)).isCloseTo(outstaysOtherShip, within(0.025));
        assertThat((double) odds.outstays(6, 9, true)).isCloseTo(outstaysSameShip, within(0.025));
    }

    @Test
    void datesThatHoldLeaveNoDoubtHoweverFarOff() {
        DepartureOdds odds = new DepartureOdds(SlipModel.NONE, false);

        assertThat(odds.expectedDays(300)).isEqualTo(300);
        assertThat(List.of(
                        odds.outstays(301, 300, false), odds.outstays(300, 300, false), odds.outstays(2, 300, false)))
                .containsExactly(1f, 0f, 0f);
    }

    @Test
    void theRiskiestBlockIsTheOneWithLeastToSpare() {
        Scenario scenario = Drawing.scenario("S", "a6 b20 c3\nx5 y9  z8");

        List<DelayRisk> risks =
                new DelayRisks(scenario, SlipPreset.LATE_NEWS.model()).in(YardState.atStart(scenario), 1);

        // z is in the way already, so its delay costs nothing more.
        assertThat(risks)
                .extracting(risk -> risk.block() + " " + risk.behind() + " " + risk.days())
                .containsExactly("x a 2", "y b 12");
    }

    @Test
    void aBlockWithAnotherWayOutIsAtNoRisk() {
        Scenario scenario = Drawing.scenario("NS", "a6\nx5");

        assertThat(new DelayRisks(scenario, SlipPreset.LATE_NEWS.model()).in(YardState.atStart(scenario), 1))
                .isEmpty();
    }

    private static Block standing(String id, int column, int depart) {
        return Block.standing(id, new Cell(1, column), depart);
    }
}
