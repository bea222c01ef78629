package blockyard.record;

import static blockyard.yard.Drawing.cell;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.service.daily.Changes;
import blockyard.yard.Block;
import blockyard.yard.Closure;
import blockyard.yard.Drawing;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

class LogbookTest {
    /** Day 1: a leaves, then x is stored in A1 with y in front of it. */
    private final Logbook morning = open(
            Drawing.scenario("S", "a1 b9 .\n. . .", Block.arriving("x", 1, 6), Block.arriving("y", 1, 4)),
            Move.store(1, "x", Side.S, cell("A1")),
            Move.store(1, "y", Side.S, cell("B1")));

    @Test
    void aDoubleTapRecordsOnce() {
        Logbook once = tick(morning, 1);

        assertThat(once.yard().cellOf("a")).isNull();
        assertThat(tick(once, 1)).isSameAs(once);
        assertThat(once.plan()).isSameAs(morning.plan());
    }

    @Test
    void aMistypedYearCannotCloseTheDay() {
        assertThatThrownBy(() -> morning.closeUntil(367)).hasMessageContaining("Check the date");
    }

    @Test
    void closingKnowsWhichBlocksWillNowNeverComeIn() {
        assertThat(morning.missedBy(2)).isEmpty();
        assertThat(morning.missedBy(4)).containsExactly("y");
    }

    @Test
    void aBlockWithNoDepartureIsNotOrderedOutWhenTheRecordOpensOnTheLastDay() {
        Scenario waiting = Drawing.scenario("S", ".", new Block("u", 0, 3, cell("A1"), null, "", true));
        assertThat(Logbook.open(waiting, List.of(), 3).orders(3)).isEmpty();
    }

    @Test
    void undoPutsEverythingBack() {
        assertThat(undo(tick(morning, 1), 1)).isEqualTo(morning);
        assertThat(undo(morning, 1)).isSameAs(morning);
    }

    @Test
    void aMoveThatALaterOneNeededCannotBeUndoneFirst() {
        assertThatThrownBy(() -> undo(tick(tick(morning, 1), 2), 1)).hasMessageContaining("later for block x");
    }

    @Test
    void aMoveCannotBeTickedBeforeOneThatItNeedsOrWouldBlock() {
        assertThatThrownBy(() -> tick(morning, 2)).hasMessageStartingWith("Move 1 (block a) has to come first");
        assertThatThrownBy(() -> tick(tick(morning, 1), 3)).hasMessageStartingWith("Move 2 (block x)");
    }

    @Test
    void independentMovesAreTickedInAnyOrderAndKeepTheirNumbers() {
        Logbook logbook = tick(open(Drawing.scenario("S", "a1 b1")), 2);

        assertThat(logbook.orders(1)).extracting(WorkOrder::done).containsExactly(false, true);
    }

    @Test
    void somewhereElseRecordsTheRealCellAndThePlanFollows() {
        Logbook cleared = tick(morning, 1);
        Logbook logbook = new Ticks(cleared).tick(id(cleared, 2), cell("A3"));

        assertThat(logbook.remaining()).contains(Move.retrieve(6, "x", cell("A3"), Side.S));
        assertThat(new Ticks(logbook).tick(id(cleared, 2), cell("A3"))).isSameAs(logbook);
        assertThatThrownBy(() -> new Ticks(logbook).tick(id(cleared, 2), cell("B3")))
                .isInstanceOf(Conflict.class);
        assertThat(undo(logbook, 2).remaining()).isEqualTo(cleared.remaining());
    }

    @Test
    void whereTransportersTurnSomewhereElseMayLieBehindABlock() {
        Logbook logbook = open(Drawing.turning("S", ". . .\nb9 . .", Block.arriving("x", 1, 6)));

        Logbook diverted = new Ticks(logbook).tick(id(logbook, 1), cell("A1"));

        assertThat(diverted.orders(1).get(0).move().steps()).isEqualTo(Drawing.steps("", "E"));
        assertThat(diverted.remaining()).noneMatch(move -> move.kind().extraLift());
    }

    @Test
    void somewhereElseMustBeWithinReach() {
        Logbook logbook = open(Drawing.scenario("S", ". . .\nb9 . .", Block.arriving("x", 1, 6)));

        assertThat(new Ticks(logbook)
                        .alternatives(
                                logbook.orders(1).get(0), logbook.scenario().yard(), Span.ONE))
                .hasSize(3)
                .doesNotContain(Place.of(cell("A1")));
        assertThatThrownBy(() -> new Ticks(logbook).tick(id(logbook, 1), cell("A1")))
                .hasMessageContaining("the way is blocked");
    }

    @Test
    void anOverdueBlockKeepsItsCellUntilItReallyLeaves() {
        Logbook twoDaysOn = morning.closeUntil(2).closeUntil(3);

        assertThat(twoDaysOn.overdue()).extracting(Block::id).containsExactly("a");
        assertThat(twoDaysOn.remaining()).startsWith(Move.retrieve(3, "a", cell("A1"), Side.S));
        assertThat(tick(twoDaysOn, 1).overdue()).isEmpty();
    }

    @Test
    void aDayThatWentToPlanLeavesThePlanAlone() {
        assertThat(tick(tick(tick(morning, 1), 2), 3).closeUntil(2).plan()).isSameAs(morning.plan());
    }

    @Test
    void aDayCannotBeClosedWithABlockOnTheRoad() {
        Logbook parked = tick(open(Drawing.scenario("S", "a1\nb5")), 1);

        assertThatThrownBy(() -> parked.closeUntil(2)).hasMessageStartingWith("Still parked on the road: b.");
    }

    @Test
    void aChangeInMidDayBringsTheParkedBlockBack() {
        Logbook parked = tick(open(Drawing.scenario("S", "a1\nb5")), 1);
        Logbook slipped = parked.changedTo(
                Changes.moveDates(parked.scenario(), "a", null, 7).change().apply(parked.scenario()));

        assertThat(slipped.remaining()).startsWith(Move.bringBack(1, "b", Side.S, cell("B1")));
    }

    @Test
    void aLiftWhoseReasonHasSlippedAwayIsDropped() {
        Logbook logbook = open(Drawing.scenario("S", "a1 .\nb5 ."));
        Logbook slipped = logbook.changedTo(
                Changes.moveDates(logbook.scenario(), "a", null, 7).change().apply(logbook.scenario()));

        assertThat(logbook.orders(1)).hasSize(2);
        assertThat(slipped.orders(1)).isEmpty();
    }

    @Test
    void aCorrectionIntoATakenCellSwapsTheTwoBlocks() {
        Logbook logbook = morning.correct("a", cell("A2"));

        assertThat(logbook.yard().cellOf("b")).isEqualTo(cell("A1"));
        assertThat(logbook.remaining()).startsWith(Move.retrieve(1, "a", cell("A2"), Side.S));
    }

    @Test
    void aBlockWithNoDepartureNeverFallsDue() {
        Scenario scenario =
                Drawing.scenario("S", ".").withBlocks(List.of(new Block("a", 0, 2, cell("A1"), null, "", true)));
        Logbook later = open(scenario).closeUntil(2).closeUntil(5);

        assertThat(later.orders(5)).isEmpty();
        assertThat(later.overdue()).isEmpty();
    }

    @Test
    void aFactIsRecordedEvenIfItLeavesNoPlanAndAChangeCanMendThat() {
        Scenario scenario = Drawing.scenario("S", "a1 .\n. .").withClosures(List.of(new Closure(cell("B1"), 2, 5)));
        Logbook stuck = open(scenario).closeUntil(2);

        assertThat(stuck.plan().trouble()).asString().contains("shut it in");
        assertThat(stuck.orders(2)).isEmpty();
        assertThat(stuck.changedTo(Changes.reopen(scenario.site(), cell("B1"), 2, 2)
                                .change()
                                .apply(scenario))
                        .orders(2))
                .hasSize(1);
    }

    static Logbook open(Scenario scenario, Move... guide) {
        return Logbook.open(scenario, List.of(guide), 1);
    }

    static Logbook tick(Logbook logbook, int number) {
        return new Ticks(logbook).tick(id(logbook, number), null);
    }

    private Logbook undo(Logbook logbook, int number) {
        return new Ticks(logbook).undo(id(logbook, number), version -> morning.plan());
    }

    private static String id(Logbook logbook, int number) {
        return logbook.orders(logbook.today()).get(number - 1).id();
    }
}
