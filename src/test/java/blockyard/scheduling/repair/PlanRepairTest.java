package blockyard.scheduling.repair;

import static blockyard.yard.Drawing.cell;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.yard.Block;
import blockyard.yard.Closure;
import blockyard.yard.Drawing;
import blockyard.yard.Move;
import blockyard.yard.RandomScenarios;
import blockyard.yard.RandomSites;
import blockyard.yard.Referee;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import blockyard.yard.Side;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class PlanRepairTest {
    @Test
    void keepsTheCellOfABlockWhoseDatesMoved() {
        Scenario scenario = Drawing.scenario("S", ". . .", Block.arriving("x", 2, 6));

        assertThat(PlanRepair.fit(scenario, List.of(Move.store(4, "x", Side.S, cell("A3")))))
                .containsExactly(Move.store(2, "x", Side.S, cell("A3")), Move.retrieve(6, "x", cell("A3"), Side.S));
    }

    @Test
    void liftsALateBlockAwayInsteadOfLettingItBeBuried() {
        Scenario onTime = Drawing.scenario("S", "a1 .\n. .\n. .", Block.arriving("x", 2, 9), Block.arriving("y", 2, 8));
        List<Move> stores = List.of(Move.store(2, "x", Side.S, cell("B1")), Move.store(2, "y", Side.S, cell("C1")));
        Scenario late = onTime.withBlocks(onTime.blocks().stream()
                .map(block -> block.id().equals("a") ? block.staying(0, 4) : block)
                .toList());

        List<Move> fitted = PlanRepair.fit(late, PlanRepair.fit(onTime, stores));

        assertThat(fitted).containsAll(stores);
        assertThat(Referee.score(late, fitted).lifts()).isEqualTo(1);
    }

    @Test
    void leavesFreeACellThatAPinWillNeed() {
        Scenario scenario = Drawing.scenario(
                "S", ". .", Block.arriving("x", 1, 6), Block.arriving("p", 3, 5).pinnedTo(cell("A1")));

        assertThat(score(scenario, List.of(Move.store(1, "x", Side.S, cell("A1")))))
                .isEqualTo(new Score(0, 0, 0, 4));
    }

    @Test
    void movesABlockOutBeforeAClosureShutsItIn() {
        Scenario scenario = Drawing.scenario("S", "a4 .\n. .").withClosures(List.of(new Closure(cell("B1"), 3, 5)));

        assertThat(PlanRepair.fit(scenario, List.of())).extracting(Move::period).containsExactly(2, 4);
    }

    @Test
    void leavesABlockBehindAClosureThatEndsInTime() {
        Scenario scenario = Drawing.scenario("S", "a6 .\n. .").withClosures(List.of(new Closure(cell("B1"), 3, 5)));

        assertThat(score(scenario, List.of()).lifts()).isZero();
    }

    @Test
    void holdsAnArrivalBackWhenAClosureWillTakeItsRoom() {
        Scenario scenario = Drawing.scenario("S", "a9 .", Block.arriving("x", 1, 9))
                .withClosures(List.of(new Closure(cell("A2"), 3, 4)));

        assertThat(PlanRepair.fit(scenario, List.of())).contains(Move.store(5, "x", Side.S, cell("A2")));
    }

    @Test
    void withTurnsALateBlockIsDrivenRoundAndNotLifted() {
        List<Move> onTime = PlanRepair.fit(Drawing.turning("S", "a2 .\nb1 ."), List.of());

        assertThat(PlanRepair.fit(Drawing.turning("S", "a2 .\nb3 ."), onTime))
                .containsExactly(
                        Move.retrieve(2, "a", cell("A1"), Side.S).withSteps(Drawing.steps("E", "")),
                        Move.retrieve(3, "b", cell("B1"), Side.S));
    }

    @Test
    void withTurnsABlockIsDrivenRoundAClosure() {
        Scenario scenario = Drawing.turning("S", "a2 .\n. .").withClosures(List.of(new Closure(cell("B1"), 1, 5)));

        assertThat(score(scenario, List.of()).lifts()).isZero();
    }

    @Test
    void refusesTwoPinsOnOneCell() {
        Scenario scenario = Drawing.scenario(
                "S",
                ". .",
                Block.arriving("p", 1, 4).pinnedTo(cell("A1")),
                Block.arriving("q", 3, 5).pinnedTo(cell("A1")));

        assertThatThrownBy(() -> PlanRepair.fit(scenario, List.of()))
                .hasMessageStartingWith("Blocks p and q are both pinned to A1 on day 3.");
    }

    @Test
    void refusesAClosureThatShutsInADueBlock() {
        Scenario scenario = Drawing.scenario("S", "a2 .\n. .").withClosures(List.of(new Closure(cell("B1"), 1, 5)));

        assertThatThrownBy(() -> PlanRepair.fit(scenario, List.of()))
                .hasMessageStartingWith("Block a has to leave A1, but from day 1 closed cells shut it in.");
    }

    @Property(tries = 300, seed = "5")
    void plansAnyScenarioFromNothingAndThenLeavesThePlanAlone(@ForAll long seed) {
        Random random = new Random(seed);
        Scenario scenario = sometimesTurning(RandomScenarios.draw(random, 6, 8), random);
        List<Move> moves = PlanRepair.fit(scenario, List.of());

        assertThat(Referee.score(scenario, moves).waiting()).isEqualTo(scenario.leastWaiting());
        assertThat(PlanRepair.fit(scenario, moves)).isEqualTo(moves);
    }

    @Property(tries = 600, seed = "5")
    void meetsPinsAndClosuresOrSaysWhyNot(@ForAll long seed) {
        Random random = new Random(seed);
        Scenario plain = sometimesTurning(RandomScenarios.draw(random, 6, 8), random);
        Scenario restricted = RandomScenarios.restrict(plain, random);
        List<Move> fitted;
        try {
            fitted = PlanRepair.fit(restricted, PlanRepair.fit(plain, List.of()));
        } catch (Refusal refusal) {
            assertThat(refusal.reason().key()).startsWith("fitting.").isNotEqualTo("fitting.cutOff");
            Statistics.collect(false);
            return;
        }
        assertThat(Referee.score(restricted, fitted).waiting()).isGreaterThanOrEqualTo(plain.leastWaiting());
        Statistics.collect(true);
        Statistics.coverage(share -> share.check(true).percentage(percent -> percent > 65));
    }

    @Property(tries = 500, seed = "5")
    void plansAnySiteOrSaysWhyNot(@ForAll long seed) {
        Random random = new Random(seed);
        Scenario plain = sometimesTurning(RandomSites.draw(random, 6, 8), random);
        boolean restricted = random.nextBoolean();
        Scenario scenario = restricted ? RandomScenarios.restrict(plain, random) : plain;
        List<Move> moves;
        try {
            moves = PlanRepair.fit(scenario, restricted ? PlanRepair.fit(plain, List.of()) : List.of());
        } catch (Refusal refusal) {
            assertThat(refusal.reason().key()).startsWith("fitting.");
            Statistics.collect(restricted ? "restricted, refused" : "plain, refused");
            return;
        }
        assertThat(Referee.score(scenario, moves).waiting()).isGreaterThanOrEqualTo(scenario.leastWaiting());
        assertThat(Referee.score(scenario, PlanRepair.fit(scenario, moves)).waiting())
                .isLessThanOrEqualTo(Referee.score(scenario, moves).waiting());
        Statistics.collect(restricted ? "restricted, planned" : "plain, planned");
        Statistics.coverage(share -> {
            share.check("plain, refused").percentage(percent -> percent < 1);
            share.check("restricted, planned").percentage(percent -> percent > 25);
        });
    }

    private static Scenario sometimesTurning(Scenario scenario, Random random) {
        return random.nextInt(3) == 0 && scenario.site().capacity() > 0
                ? RandomSites.withTurns(scenario, random)
                : scenario;
    }

    private static Score score(Scenario scenario, List<Move> guide) {
        return Referee.score(scenario, PlanRepair.fit(scenario, guide));
    }
}
