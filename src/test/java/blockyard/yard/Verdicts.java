package blockyard.yard;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;

/** How the tests of the rules ask the referee. */
final class Verdicts {
    private Verdicts() {}

    static Score score(Scenario scenario, Move... moves) {
        return Referee.score(scenario, List.of(moves));
    }

    static void assertIllegal(String why, Scenario scenario, Move... moves) {
        assertThatThrownBy(() -> score(scenario, moves))
                .isInstanceOf(IllegalPlan.class)
                .hasMessageContaining(why);
    }
}
