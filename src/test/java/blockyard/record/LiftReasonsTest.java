package blockyard.record;

import static blockyard.yard.Drawing.cell;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.repair.PlanRepair;
import blockyard.yard.Block;
import blockyard.yard.Closure;
import blockyard.yard.Drawing;
import blockyard.yard.Message;
import blockyard.yard.Move;
import blockyard.yard.RandomScenarios;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LiftReasonsTest {
    @Test
    void namesTheBlockBehindAndItsDate() {
        Scenario scenario = Drawing.scenario("S", "a2 .\nb5 .\nc4 .").withStart(LocalDate.of(2026, 3, 11));

        assertThat(reasons(scenario))
                .startsWith(
                        "c moves because a behind it leaves on 12 Mar 2026.",
                        "b moves because a behind it leaves on 12 Mar 2026.");
    }

    @Test
    void explainsAParkAndItsReturn() {
        assertThat(reasons(Drawing.scenario("S", "a1\nb5")))
                .containsExactly(
                        "b moves because a behind it leaves on day 1.",
                        "b comes back in; it stood on the road because a leaves on day 1.");
    }

    @Test
    void followsAChainOfLiftsToTheDepartureAtItsEnd() {
        Scenario scenario = Drawing.scenario("S", "a3 . .\nb5 c6 .");
        List<Move> moves = List.of(
                Move.relocate(1, "c", cell("B2"), Side.S, Side.S, cell("A3")),
                Move.relocate(2, "b", cell("B1"), Side.S, Side.S, cell("A2")),
                Move.retrieve(3, "a", cell("A1"), Side.S));

        Map<Integer, LiftReasons.Reason> reasons = LiftReasons.withCauses(scenario, moves);

        assertThat(reasons.get(0).sentence()).hasToString("c makes way for b, because a leaves on day 3.");
        assertThat(reasons.get(0).cause()).isEqualTo(reasons.get(1).cause());
        assertThat(reasons.get(0).cause().kind()).isEqualTo(LiftCause.Kind.DEPARTURE);
    }

    @Test
    void looksAheadForAMoveMadeEarly() {
        Scenario scenario = Drawing.scenario("S", "a3 .\nb5 .");
        Move early = Move.relocate(1, "b", cell("B1"), Side.S, Side.S, cell("A2"));

        assertThat(reasons(scenario, early)).containsExactly("b moves because a behind it leaves on day 3.");
    }

    @Test
    void namesAPin() {
        Scenario scenario =
                Drawing.scenario("S", "a9 .", Block.arriving("p", 2, 4).pinnedTo(cell("A1")));

        assertThat(reasons(scenario)).containsExactly("a moves because p is pinned to A1.");
    }

    @Test
    void namesAClosure() {
        Scenario scenario = Drawing.scenario("S", "a4 .\n. .");

        assertThat(reasons(scenario.withClosures(List.of(new Closure(cell("A1"), 2, 3)))))
                .containsExactly("a moves because A1 is closed from day 2.");
        assertThat(reasons(scenario.withClosures(List.of(new Closure(cell("B1"), 3, 5)))))
                .containsExactly("a moves because closing B1 on day 3 would shut it in.");
    }

    @Property(tries = 50, seed = "5")
    void explainsEveryExtraLiftAndNothingElse(@ForAll long seed) {
        Scenario scenario = RandomScenarios.draw(new Random(seed), 6, 8);
        List<Move> moves = PlanRepair.fit(scenario, List.of());

        assertThat(LiftReasons.of(scenario, moves).keySet())
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, moves.size())
                        .filter(index -> moves.get(index).kind().extraLift())
                        .boxed()
                        .toList());
    }

    private static List<String> reasons(Scenario scenario, Move... guide) {
        return new TreeMap<>(LiftReasons.of(scenario, PlanRepair.fit(scenario, List.of(guide))))
                .values().stream().map(Message::toString).toList();
    }
}
