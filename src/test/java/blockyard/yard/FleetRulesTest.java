package blockyard.yard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * One lane of two cells, 2 km from the paint shop and 1 km from the dock. A stands in it and leaves for the dock; B comes
 * from the paint shop to the same cell.
 */
class FleetRulesTest {
    private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);
    private static final Cell BACK = new Cell(1, 1, "Y");
    private static final Site SITE = Site.of(
                    Yard.of(2, 1, Side.S).edit().name("Y").build())
            .withDistances(new Distances(List.of(
                    new Distances.Road("Paint", "Y", 2_000),
                    new Distances.Road("Y", "Dock", 1_000),
                    new Distances.Road("Dock", "Paint", 1_500))))
            .withFleet(Fleets.of(2, 500, 200));
    private static final Scenario SCENARIO = Scenario.of(
                    SITE,
                    List.of(
                            Block.standing("A", BACK, 1).with(new Particulars(null, 400.0, null, "Dock", List.of())),
                            Block.arriving("B", 1, 2).with(new Particulars(null, 100.0, "Paint", null, List.of()))))
            .withStart(MONDAY);
    private static final List<Move> MOVES = List.of(
            Move.retrieve(1, "A", BACK, Side.S), Move.store(1, "B", Side.S, BACK), Move.retrieve(2, "B", BACK, Side.S));

    @Test
    void aMoveTakesLoadingUnloadingAndItsMetresRoundedUp() {
        assertThat(Task.of(SITE, SCENARIO.blocksById(), MOVES.subList(0, 2)))
                .extracting(Task::minutes)
                .containsExactly(30 + 16, 30 + 31);
    }

    @Test
    void aTransporterDrivesEmptyFromOneMoveToTheNextAndWhatIsPastTheShiftIsOvertime() {
        assertThat(cost(SCENARIO, new Slot("T1", 0), new Slot("T1", 46 + 15))).isEqualTo(new Score.FleetCost(2, 1_500));
        assertIllegal(SCENARIO, new Slot("T1", 0), new Slot("T1", 46 + 14), "T1 cannot be there before minute 61");
    }

    @Test
    void aStoreMaySetOutBeforeTheRetrieveThatClearsItsWay() {
        // The retrieve has left after 11 minutes, and the store enters after 40.
        assertThat(cost(SCENARIO, new Slot("T1", 29), new Slot("T2", 0))).isEqualTo(Score.FleetCost.ZERO);
        assertIllegal(SCENARIO, new Slot("T1", 30), new Slot("T2", 0), "wait for an earlier move of A, until minute 1");
    }

    @Test
    void theTransporterMustExistAndCarryTheBlockAndStartWithinReason() {
        assertIllegal(SCENARIO, new Slot("T2", 0), new Slot("T1", 0), "T2 carries no more than 200 t");
        assertIllegal(SCENARIO, new Slot("T1", 0), new Slot("T9", 0), "no transporter named T9");
        assertIllegal(SCENARIO, new Slot("T1", -1), new Slot("T2", 0), "minutes since the shift began");
        assertIllegal(SCENARIO, new Slot("T1", 0), new Slot("T2", Long.MAX_VALUE), "minutes since the shift began");
    }

    @Test
    void everyMoveNeedsASlot() {
        assertThatThrownBy(() -> Referee.score(SCENARIO, MOVES, List.of(new Slot("T1", 0))))
                .hasMessageContaining("Move 2")
                .hasMessageContaining("needs “by” and “start”");
    }

    @Test
    void aTransporterOutOfServiceKeepsOnlyWhatNoOtherCanCarry() {
        Transporter strong = SITE.fleet().transporter("T1").outOfService(new Transporter.Outage(MONDAY, MONDAY));
        Scenario scenario = SCENARIO.withFleet(SITE.fleet().with(strong));

        assertThat(cost(scenario, new Slot("T1", 0), new Slot("T2", 0))).isEqualTo(Score.FleetCost.ZERO);
        assertIllegal(scenario, new Slot("T1", 0), new Slot("T1", 61), "T1 is out of service");
    }

    @Test
    void outagesThatTouchAreJoinedAndComingBackEndsOnlyThePresentOne() {
        Transporter transporter =
                new Transporter("T", 1, List.of(outage(9, 9), outage(3, 4), outage(0, 2), outage(1, 1)));

        assertThat(transporter.outages()).containsExactly(outage(0, 4), outage(9, 9));
        assertThat(transporter.backInService(MONDAY.plusDays(2)).outages()).containsExactly(outage(0, 1), outage(9, 9));
    }

    @Test
    void aBlockTooHeavyForEveryTransporterIsNamedEvenIfItStandsThereAlready() {
        assertThatThrownBy(() -> Misfit.requireNone(SCENARIO.withFleet(Fleets.of(8, 300, 200))))
                .hasMessage("A (400 t) is too heavy for every transporter: the strongest carries 300 t.");
    }

    private static Transporter.Outage outage(int first, int last) {
        return new Transporter.Outage(MONDAY.plusDays(first), MONDAY.plusDays(last));
    }

    private static Score.FleetCost cost(Scenario scenario, Slot retrieve, Slot store) {
        return Referee.score(scenario, MOVES, List.of(retrieve, store, new Slot("T2", 0)))
                .fleet();
    }

    private static void assertIllegal(Scenario scenario, Slot retrieve, Slot store, String reason) {
        assertThatThrownBy(() -> cost(scenario, retrieve, store))
                .isInstanceOf(IllegalPlan.class)
                .hasMessageContaining(reason);
    }
}
