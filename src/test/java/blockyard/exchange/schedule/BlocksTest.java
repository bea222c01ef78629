package blockyard.exchange.schedule;

import static blockyard.exchange.schedule.Schedules.notices;
import static blockyard.exchange.schedule.Schedules.problems;
import static blockyard.exchange.schedule.Schedules.read;
import static blockyard.exchange.schedule.Schedules.stays;
import static blockyard.yard.Drawing.cell;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.yard.Block;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BlocksTest {
    private static final Yard YARD = Yard.of(3, 5, Side.S);
    private static final String SHIPS = "Ship,Block,In,Out\n";

    @Test
    void theShipJoinsTheIdOnlyWhereNamesRepeatAcrossShips() {
        assertThat(stays(read(SHIPS + "H1,A,1,3\nH2,B,1,3"))).containsExactly("A 1-3", "B 1-3");
        assertThat(stays(read(SHIPS + "H1,A,1,3\n,B,1,3\nH2,A,1,3")))
                .containsExactly("H1-A 1-3", "H1-B 1-3", "H2-A 1-3");
    }

    @Test
    void aShipNumberIsTheSameHoweverItIsFormattedAndRunsDownEmptyCells() {
        Reading reading = read(SHIPS + "3105,A,1,3\n\"3,105\",B,1,3\n3106.0,A,1,3\n,B,1,3");

        assertThat(stays(reading)).containsExactly("3105-A 1-3", "3105-B 1-3", "3106-A 1-3", "3106-B 1-3");
        assertThat(notices(reading)).singleElement().asString().contains("Row 5", "3106");
    }

    @Test
    void dittoMarksInPastedCellsSwallowNoRowAndRepeatTheShip() {
        String pasted = "Block\tShip\tIn\tOut\tRemarks\nA\tH1\t1\t3\twet\nB\t\"\t1\t3\t\"\nA\tH2\t1\t3\t\"";
        assertThat(stays(read(pasted))).containsExactly("H1-A 1-3", "H1-B 1-3", "H2-A 1-3");
    }

    @Test
    void neitherATitleNorARunningNumberTakesTheBlockColumn() {
        assertThat(stays(read("블록 반출 계획\n블록,입고일,출고일\nA,1,3"))).containsExactly("A 1-3");
        assertThat(stays(read("Block arrival plan\nBlock,In,Out\nA,1,3"))).containsExactly("A 1-3");
        assertThat(stays(read("No,조립블록,입고일,출고일\n1,A,1,3"))).containsExactly("A 1-3");
    }

    @Test
    void aStayBesideAnEmptyDepartureIsUsedWithANoticeUnlessItsFormulaHasFailed() {
        Reading reading = read("Block,In,Out,Days\nA,1,,-46086\nB,1,TBD,#VALUE!\nC,1,,4");

        assertThat(reading.blocks()).extracting(Block::openEnded).containsExactly(true, true, false);
        assertThat(notices(reading)).last().asString().contains("Row 4", "stay of 4 days");
    }

    @Test
    void datesThatExcelHasHalfConvertedAreCalledOut() {
        assertThat(notices(read("Block,In,Out\nA,2026-02-03,13/03/2026")))
                .singleElement()
                .asString()
                .contains("swapped");
    }

    @Test
    void everyRowWhoseCellTheYardLacksIsNamedAtOnce() {
        assertThatThrownBy(() ->
                        read("Block,In,Out,Cell\nA,,3,F1\nB,,3,A1\nC,,3,G2").scenario(YARD))
                .hasMessageContainingAll("Row 2", "other rows too: 4.");
    }

    @Test
    void aSecondStayIsNumberedByDateAndAvoidsIdsInUse() {
        assertThat(stays(read("Block,In,Out\nA,5,7\nA,1,5\nA (2),1,2")))
                .containsExactly("A (3) 5-7", "A 1-5", "A (2) 1-2");
    }

    @Test
    void aBlockCannotBeInTheYardTwice() {
        assertThat(problems(read("Block,In,Out\nA,1,5\nA,4,7")))
                .singleElement()
                .asString()
                .startsWith("Row 3, column A (Block): Block A is in the yard on these days already, by row 2.");
    }

    @Test
    void aNewVersionKeepsTheStartAndTheIds() {
        Choices update =
                update(SHIPS + "H1,A,2026-03-01,2026-03-03\nH1,A,2026-03-20,2026-03-22\nH1,B,2026-03-09,2026-03-11");

        assertThat(stays(read(
                        SHIPS + "H1,A,2026-03-21,2026-03-23\nH1,A,2026-03-28,2026-03-30\n"
                                + "H2,B,2026-03-04,2026-03-06\nH1,B,2026-03-10,2026-03-12",
                        update)))
                .containsExactly("A (2) 21-23", "A (3) 28-30", "H2-B 4-6", "B 10-12");
    }

    @Test
    void aNewVersionKeepsTheShipInTheIdWhenNamesStopRepeating() {
        assertThat(stays(read(SHIPS + "H2,A,2,4", update(SHIPS + "H1,A,1,3\nH2,A,1,3"))))
                .containsExactly("H2-A 2-4");
    }

    @Test
    void whatLiesBeforeAGivenStartIsAnnounced() {
        Reading reading = read(
                SHIPS + "H1,A,2026-02-01,2026-02-03\nH1,B,2026-02-20,2026-03-04",
                update(SHIPS + "H1,C,2026-03-01,2026-03-02"));

        assertThat(stays(reading)).containsExactly("B 1-4");
        assertThat(notices(reading)).hasSize(2).allMatch(notice -> notice.contains("before the start"));
    }

    @Test
    void aPresentCellPutsABlockInTheYard() {
        Reading reading = read("블록,반입일,반출일,현재 위치\nA,,4,c-02\nB,1,3,\"[1, 5]\"\nC,1,2,\nD,,5,C2\nE,1,2,dock");

        assertThat(stays(reading)).containsExactly("A C2-4", "B A5-3", "C 1-2");
        assertThat(problems(reading))
                .satisfiesExactly(
                        problem -> assertThat(problem).contains("Row 5", "row 2 stands in C2"),
                        problem -> assertThat(problem).contains("Row 6", "“dock” is not a cell"));
    }

    @Test
    void aColumnOfPlaceNamesIsNotTakenForCells() {
        Reading reading = read("Block,In,Out,Location\nA,1,3,Paint shop\nB,2,4,");

        assertThat(stays(reading)).containsExactly("A 1-3", "B 2-4");
        assertThat(notices(reading)).singleElement().asString().contains("D (Location)");
    }

    @Test
    void lotsAreNotesUnlessTheyAreMappedToCells() {
        String file = "ID,In,Out,소지번\nA,1,4,7\nB,1,3,-1\nC,2,5,1";
        Reading mapped = read(file, Schedules.rows(new Choices.Rows(null, null, null, 5)));

        assertThat(read(file).blocks()).extracting(Block::note).containsExactly("7", "-1", "1");
        assertThat(mapped.blocks())
                .containsExactly(
                        Block.standing("A", cell("B2"), 4),
                        Block.arriving("B", 1, 3),
                        Block.arriving("C", 2, 5).pinnedTo(cell("A1")));
    }

    @Test
    void ofTwoBlocksInOneLotOnlyTheFirstToArriveIsPinned() {
        Reading reading = read("Block,In,Out,Cell\nA,1,2,\nB,3,6,A1\nC,2,4,A1\nD,4,5,A1");

        assertThat(reading.blocks()).extracting(Block::pin).containsExactly(null, null, cell("A1"), cell("A1"));
        assertThat(notices(reading).get(0)).startsWith("Row 3: Another block has A1");
    }

    @Test
    void aCellOutsideTheYardIsNamedByItsRow() {
        assertThatThrownBy(() -> read("Block,Out,Cell\nA,4,F9").scenario(YARD))
                .hasMessageStartingWith("Row 2: F9 is not a usable cell of a 3×5 yard");
    }

    @Test
    void badRowsAreLeftOutOnlyWhenAsked() {
        Reading reading = read("Block,In,Out\nA,1,1\n,2,3\nC,,3");

        assertThatThrownBy(() -> reading.scenario(YARD))
                .hasMessage("Row 3, column A (Block): The block has no id. Check these other rows too: 4.");
        assertThat(reading.badRows()).isEqualTo(2);
        assertThat(reading.withoutBadRows().scenario(YARD).blocks()).containsExactly(Block.arriving("A", 1, 1));
        assertThat(notices(reading)).singleElement().asString().contains("passes through");
    }

    @Test
    void theSuggestedYardHoldsThePeakAndEveryNamedCell() {
        String forty =
                IntStream.range(0, 40).mapToObj(block -> block + ",1,5,\n").collect(Collectors.joining());

        assertThat(read("Block,In,Out,Cell\n" + forty).suggestedYard()).isEqualTo(Yard.of(5, 10, Side.S));
        assertThat(read("Block,In,Out,Cell\nA,,5,G12").suggestedYard()).isEqualTo(Yard.of(7, 12, Side.S));
    }

    @Test
    void anIdThatNamesSeveralBlocksOrThatExcelHasConvertedGetsANotice() {
        Reading reading =
                read("Block;In;Out\nB11P/S;1;3\nE21C, E22C;1;3\n1.20E+02;1;3\n1-Mar;1;3\nH1/B12;1;3\nB13S;1;3");

        assertThat(reading.blocks()).hasSize(6);
        assertThat(notices(reading))
                .satisfiesExactlyInAnyOrder(
                        notice -> assertThat(notice).contains("B11P/S", "several blocks"),
                        notice -> assertThat(notice).contains("E21C, E22C", "several blocks"),
                        notice -> assertThat(notice).contains("1.20E+02", "Excel"),
                        notice -> assertThat(notice).contains("1-Mar", "Excel"));
    }

    @Test
    void theColumnNamesOfADatabaseAreUnderstood() {
        assertThat(stays(read("SEQ,BLK_NO,STK_OUT_DT,STK_IN_DT\n10,A,20260309,20260302")))
                .containsExactly("A 1-8");
    }

    private static Choices update(String earlierFile) {
        return Choices.NONE.updating(read(earlierFile).scenario(YARD), RememberedChoices.NONE);
    }
}
