package blockyard.scheduling;

import static blockyard.yard.Drawing.cell;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.yard.Block;
import blockyard.yard.Closure;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RemainderTest {
    private final Scenario whole = new Scenario(
            "East",
            LocalDate.of(2026, 3, 1),
            Yard.of(2, 2, Side.S),
            List.of(
                    Block.arriving("gone", 1, 3),
                    Block.arriving("overdue", 1, 4),
                    Block.arriving("stored", 2, 9),
                    Block.arriving("waiting", 3, 7),
                    Block.arriving("coming", 6, 8).pinnedTo(cell("B2"))),
            List.of(new Closure(cell("B1"), 1, 4), new Closure(cell("B2"), 3, 5)));
    private final Remainder rest =
            Remainder.of(whole, 5, Map.of("overdue", Place.of(cell("A1")), "stored", Place.of(cell("A2"))));

    @Test
    void beginsWithTheYardAsItStands() {
        assertThat(rest.scenario().blocks())
                .containsExactly(
                        Block.standing("overdue", cell("A1"), 1),
                        Block.standing("stored", cell("A2"), 5),
                        Block.arriving("waiting", 1, 3),
                        Block.arriving("coming", 2, 4).pinnedTo(cell("B2")));
        assertThat(rest.scenario().closures()).containsExactly(new Closure(cell("B2"), 1, 1));
        assertThat(rest.scenario().day(1)).isEqualTo(whole.day(5));
    }

    @Test
    void translatesMovesBothWays() {
        Move past = Move.store(2, "stored", Side.S, cell("A2"));
        Move ahead = Move.store(6, "coming", Side.S, cell("B2"));

        assertThat(rest.fromWhole(List.of(past, ahead))).containsExactly(ahead.inPeriod(2));
        assertThat(rest.toWhole(List.of(ahead.inPeriod(2)))).containsExactly(ahead);
    }
}
