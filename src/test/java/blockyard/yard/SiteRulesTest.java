package blockyard.yard;

import static blockyard.yard.Side.E;
import static blockyard.yard.Side.S;
import static blockyard.yard.Verdicts.assertIllegal;
import static blockyard.yard.Verdicts.score;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.yard.Distances.Road;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Which yard may take a block, what the roads between them cost, and days off. */
class SiteRulesTest {
    private static final Yard EAST =
            Yard.of(2, 2, S).edit().name("East").maxWeight(300.0).build();
    private static final Yard WEST =
            Yard.of(2, 2, E).edit().name("West").cellSize(new Size(25, 20)).build();
    private static final Site SITE = Site.of(EAST, WEST)
            .withDistances(new Distances(List.of(
                    new Road("Paint", "East", 200), new Road("East", "West", 1_000), new Road("West", "Dock", 3_000))));
    private static final Cell IN_EAST = EAST.cell(2, 1);
    private static final Cell IN_WEST = WEST.cell(1, 2);
    private static final Move STORE = Move.store(1, "a", S, IN_EAST);
    private static final Move RETRIEVE = Move.retrieve(2, "a", IN_EAST, S);

    @Test
    void aYardBearsBlocksUpToItsWeight() {
        assertThat(score(with(block(300)), STORE, RETRIEVE).waiting()).isZero();
        assertIllegal("too heavy", with(block(300.5)), STORE, RETRIEVE);
    }

    @Test
    void aBlockGoesOnlyToTheYardsThatItLists() {
        assertThat(score(with(block(1, "East")), STORE, RETRIEVE).waiting()).isZero();
        assertIllegal("may not stand in East", with(block(1, "West")), STORE, RETRIEVE);
    }

    @Test
    void aBlockThatStandsWhereItCouldNotBeSetDownMayStayButNotReturn() {
        Scenario standing = with(block(400).standingAt(Place.of(IN_EAST)));

        assertThat(score(standing, RETRIEVE).lifts()).isZero();
        assertIllegal("too heavy", standing, Move.park(1, "a", IN_EAST, S), Move.bringBack(1, "a", S, IN_EAST));
    }

    @Test
    void aCellMustNameItsYardUnlessThereIsOnlyOne() {
        Move[] unnamed = {Move.store(1, "a", S, new Cell(2, 1)), Move.retrieve(2, "a", new Cell(2, 1), S)};

        assertIllegal("none of the yards", with(block(1)), unnamed);
        assertThat(score(with(block(1)).withSite(Site.of(EAST)), unnamed).travel())
                .isEqualTo(2);
    }

    @Test
    void aRelocationByRoadAndAReturnMayEndInAnotherYard() {
        Scenario scenario = with(block(1).between("Paint", "Dock"));
        Move leaves = Move.retrieve(2, "a", IN_WEST, E);
        int metres = 200 + 20 + 20 + 1_000 + 23 + 23 + 3_000;

        assertThat(score(scenario, STORE, Move.relocate(1, "a", IN_EAST, S, E, IN_WEST), leaves))
                .isEqualTo(new Score(0, 1, 1, 4, new Score.Haul(metres, 30 + 65)));
        assertThat(score(scenario, STORE, Move.park(1, "a", IN_EAST, S), Move.bringBack(1, "a", E, IN_WEST), leaves))
                .isEqualTo(new Score(0, 2, 1, 4, new Score.Haul(metres, 60 + 65)));
        assertIllegal("not in a straight line", scenario, STORE, Move.slide(1, "a", IN_EAST, WEST.cell(2, 2)));
    }

    @Test
    void distancesHoldBothWaysAndAPairThatIsNotListedCountsAsTheLongest() {
        assertThat(SITE.distances().metres("East", "Paint")).isEqualTo(200);
        assertThat(SITE.distances().metres("East", "Dock")).isEqualTo(3_000);
        assertThat(SITE.distances().metres("East", null)).isZero();
        assertThat(Distances.NONE.metres("East", "Dock")).isEqualTo(1_000);
    }

    @Test
    void minutesFollowThePace() {
        assertThat(new Pace(5, 7, 3, 6).minutes(2, 1_001)).isEqualTo(2 * 12 + 21);
    }

    @Test
    void withDistancesFewerMinutesBeatFewerLifts() {
        Score quick = new Score(0, 1, 1, 9, new Score.Haul(100, 32));
        Score far = new Score(0, 0, 0, 9, new Score.Haul(4_000, 60));

        assertThat(SITE.ranking().compare(quick, far)).isNegative();
        assertThat(Site.of(EAST, WEST).ranking().compare(quick, far)).isPositive();
    }

    @Test
    void aSideIsDrivenThroughOnlyAtItsGates() {
        Yard gated = EAST.edit().gates(Map.of(S, List.of(new Gate(2, 2)))).build();

        assertThat(gated.usableCells()).containsExactly(EAST.cell(1, 2), EAST.cell(2, 2));
        assertIllegal("no road for East B1", with(block(1)).withYard(gated), STORE);
    }

    @Test
    void nothingMovesOnADayOffAndItsDatesCountOnTheNextWorkingDay() {
        Scenario fromSaturday = with(block(1))
                .withStart(LocalDate.of(2027, 3, 6))
                .withDaysOff(new DaysOff(Set.of(DayOfWeek.SUNDAY), Set.of(LocalDate.of(2027, 3, 8))));

        assertIllegal("day off", fromSaturday, STORE, RETRIEVE);
        assertThat(score(fromSaturday, STORE, RETRIEVE.inPeriod(4)).waiting()).isZero();
        assertThat(score(fromSaturday).waiting()).isEqualTo(3);
    }

    @Test
    void daysOffNeedAStartDate() {
        assertThatThrownBy(() -> with(block(1)).withDaysOff(new DaysOff(Set.of(DayOfWeek.SUNDAY), Set.of())))
                .isInstanceOf(Refusal.class);
    }

    @Test
    void aPinAndAClosureConcernTheirOwnYardOnly() {
        Cell sameLot = IN_EAST.inYard("West");

        assertIllegal("away from the pinned cell", with(block(1).pinnedTo(sameLot)), STORE, RETRIEVE);
        assertThat(score(with(block(1)).withClosures(List.of(new Closure(sameLot, 1, 2))), STORE, RETRIEVE)
                        .waiting())
                .isZero();
    }

    @Test
    void aBlockThatFitsNoYardIsNamedWithTheReasonForEach() {
        Block huge = Block.arriving("a", 1, 2).with(new Particulars(new Size(60, 20), 400.0, null, null, List.of()));

        assertThatThrownBy(() -> Misfit.requireNone(with(huge))).hasMessageContainingAll("too heavy", "East", "West");
    }

    @Test
    void sizesWeightsAndShopsAloneLeaveAScenarioInFormat1() {
        Scenario plain = Scenario.of(Yard.of(2, 2, S), List.of(block(400).between("Paint", "Dock")));

        assertThat(plain.format()).isEqualTo(1);
        assertThat(plain.withYard(plain.yard().edit().turns(true).build()).format())
                .isEqualTo(2);
    }

    private static Block block(double tonnes, String... yards) {
        return Block.arriving("a", 1, 2).with(new Particulars(null, tonnes, null, null, List.of(yards)));
    }

    private static Scenario with(Block block) {
        return Scenario.of(SITE, List.of(block));
    }
}
