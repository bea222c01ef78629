package blockyard.scheduling.paper;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.yard.Drawing;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Span;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CandidatesTest {
    @Test
    void aColumnOffersTheLastEmptyCellBeforeItsFirstBlockOrElseItsFarEnd() {
        assertThat(candidates("S", """
                . a5 .  .
                . .  .  #
                . .  b5 .
                """)).containsOnly("A1", "B2", "C4");
    }

    @Test
    void aRowDoesTheSame() {
        assertThat(candidates("W", """
                . . .  .
                . . a5 .
                """)).containsOnly("A4", "B2");
    }

    @Test
    void anEmptyLineBetweenTwoOpenSidesOffersItsMiddle() {
        assertThat(candidates("WE", ". . . . .")).containsOnly("A3");
        assertThat(candidates("NS", ".\n.\n.\n.")).containsOnly("B1", "C1");
    }

    @Test
    void theMiddleGivesWayToWhatEachSideCanReach() {
        Yard yard = new Yard(5, 1, Set.of(Side.N, Side.S), Set.of(), Map.of(Side.N, 1));

        assertThat(candidates(Scenario.of(yard, List.of()))).containsOnly("A1", "B1");
    }

    @Test
    void theRowAlongAnOpenEdgeOffersOnlyACornerWithAnOccupiedNeighbour() {
        // The corner is listed once from the west, and once more as the end of its column.
        assertThat(candidates("WS", """
                a5 b5 c5
                .  d5 e5
                """)).containsExactly("B1", "B1");
        assertThat(candidates("WS", """
                a5 b5 c5
                .  .  e5
                """)).containsExactly("B1", "B2");
    }

    @Test
    void aCellThatOnlyItsRowReachesReplacesTheCandidateAndBarsTheCellsInFrontOfIt() {
        assertThat(candidates("WS", """
                . .  .  .
                . a5 b5 .
                """)).contains("A3").doesNotContain("A1", "A2");
    }

    @Test
    void aRowCandidateThatAColumnPassesOverIsStruckOff() {
        assertThat(candidates("WS", """
                a5 . b5
                .  . c5
                .  . d5
                """)).containsOnly("A2", "B1");
    }

    private static List<String> candidates(String open, String drawing) {
        return candidates(Drawing.scenario(open, drawing));
    }

    private static List<String> candidates(Scenario scenario) {
        return Candidates.in(YardState.atStart(scenario), scenario.yard(), Span.ONE, KeptClear.NOTHING).stream()
                .map(place -> place.cell().name())
                .toList();
    }
}
