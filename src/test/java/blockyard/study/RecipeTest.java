package blockyard.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.yard.Cell;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecipeTest {
    private static final Yard YARD = Yard.of(5, 10, Side.S);

    @Test
    void keepsTheYardAtAboutTheLoadWithStaysOfUpToAWeek() {
        Scenario scenario = Recipe.usual(YARD, 0.8, 1).scenario();

        assertThat(Arrays.stream(scenario.load(), 1, 101).average().orElseThrow())
                .isBetween(39.0, 41.0);
        assertThat(scenario.blocks().stream().map(block -> block.depart() - block.arrive()))
                .containsOnly(1, 2, 3, 4, 5, 6, 7);
    }

    @Test
    void neverAsksForMoreThanTheCapacity() {
        Yard withLampPost = YARD.closing(List.of(new Cell(5, 1)));

        assertThat(Recipe.usual(withLampPost, 1, 1).scenario().leastWaiting()).isZero();
    }

    @Test
    void theSeedDecidesTheSchedule() {
        assertThat(Recipe.usual(YARD, 0.9, 7).scenario().blocks())
                .isEqualTo(Recipe.usual(YARD, 0.9, 7).scenario().blocks())
                .isNotEqualTo(Recipe.usual(YARD, 0.9, 8).scenario().blocks());
    }

    @ParameterizedTest
    @CsvSource({
        "90, 100, 7, 0.1, The load is 90",
        "NaN, 100, 7, 0.1, The load is",
        "0.9, 0, 7, 0.1, The number of days is 0",
        "0.9, 100, 0, 0.1, The longest stay is 0",
        "0.9, 100, 7, -1, The swing is -1",
        "0.9, 2147483647, 7, 0.1, more than the limit",
        "0.9, 3000, 2, 0.1, 'more than 100,000 blocks'"
    })
    void refusesWhatCannotBeMade(double load, int periods, int stay, double swing, String reason) {
        assertThatThrownBy(() -> new Recipe(Yard.of(100, 100, Side.S), load, periods, stay, swing, 1).scenario())
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(reason);
    }
}
