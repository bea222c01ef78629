package blockyard.exchange.schedule;

import static blockyard.exchange.schedule.Schedules.dated;
import static blockyard.exchange.schedule.Schedules.notices;
import static blockyard.exchange.schedule.Schedules.problems;
import static blockyard.exchange.schedule.Schedules.read;
import static blockyard.exchange.schedule.Schedules.row;
import static blockyard.exchange.schedule.Schedules.stays;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import blockyard.yard.Block;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Columns are chosen by their headers and their contents, and a close choice is announced. */
class ColumnsTest {
    private static final List<String> TWO = List.of("B11P 2026-03-02 2026-03-09", "E21C 2026-03-05 2026-03-10");

    /** $0 to $4 stand for a running number, the block, an earlier date, the arrival and the departure. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            No,선행블록명,입고일,출고일                   | $0,$1,$3,$4
            연번,품번,입고일,출고일                       | $0,$1,$3,$4
            ID,Assy,Arrival,Departure                     | $0,$1,$3,$4
            순번,BLK_NO,IN_DT,OUT_DT                      | $0,$1,$3,$4
            블록,착수일,야적일자,반출일                   | $1,$2,$3,$4
            블록,조립시작일,보관시작일,보관종료일         | $1,$2,$3,$4
            Block,Start,Storage date,Departure            | $1,$2,$3,$4
            Block,Start date,Stored on,Out                | $1,$2,$3,$4
            블록,착수일,1차 입고일,1차 출고일             | $1,$2,$3,$4
            블록,입고,입고일,출고일                       | $1,Y,$3,$4
            블록,입고시각,입고일자,출고일자               | $1,08:30,$3,$4
            블록,입고 계획,입고 실적,출고일               | $1,,$3,$4
            입고 블록,입고일,출고일                       | $1,$3,$4
            블록,공정시작일,공정종료일                    | $1,$3,$4
            """)
    void theContentsDecideWhereHeadersDoNot(String header, String row) {
        String rows = fill(row, "1", "B11P", "2026-02-10", "2026-03-02", "2026-03-09")
                + fill(row, "2", "E21C", "2026-02-13", "2026-03-05", "2026-03-10");

        assertThat(dated(read(header + "\n" + rows))).isEqualTo(TWO);
    }

    @Test
    void aRunningNumberIsAnIdOnlyForWantOfAnother() {
        Reading bare = read("ID,In,Out,Crane\n1,1,3,120T\n2,2,4,95T");
        Reading doubtful = read("순번,구역,입고일,출고일\n1,선수,1,3\n2,선미,2,4");

        assertThat(stays(bare)).containsExactly("1 1-3", "2 2-4");
        assertThat(notices(bare)).isEmpty();
        assertThat(notices(doubtful)).containsExactly("Block is taken from column A (순번), not from column B (구역).");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Block,In,Out,Block.1,In.1,Out.1\nB11P,2026-03-02,2026-03-09,E21C,2026-03-05,2026-03-10",
                "블록,입고일,출고일,블록2,입고일3,출고일4\nB11P,2026-03-02,2026-03-09,E21C,2026-03-05,2026-03-10",
                "Arrivals,,,Departures,\nDate,Block,,Date,Block\n2026-03-02,B11P,,2026-03-10,E21C\n2026-03-05,E21C,,2026-03-09,B11P"
            })
    void listsSideBySideMayHaveNumberedOrGroupedHeaders(String file) {
        assertThat(dated(read(file))).isEqualTo(TWO);
    }

    @Test
    void aSplitNumberIsNoticedAlsoWhereRowsAreShorterThanTheHeader() {
        assertThat(notices(read("Block,In,Cost,Stay,Remark\nA,1,900,5\nB,1,1,250,5\nC,1,800,6")))
                .singleElement()
                .asString()
                .contains("Row 3", "5 cells and most others 4");
    }

    @Test
    void aWorkStartIsAnArrivalOnlyWithAWarning() {
        assertThat(notices(read("블록,착수일,반출일\nA,2026-03-02,2026-03-09")))
                .singleElement()
                .asString()
                .contains("B (착수일)", "does not say so");
    }

    @Test
    void everyColumnOfDatesThatIsNotReadIsNamed() {
        assertThat(notices(read("블록,입고일,출고일,탑재일\nA,2026-03-02,2026-03-09,2026-04-01")))
                .singleElement()
                .asString()
                .contains("D (탑재일)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"변경 출고일", "출고일(변경)", "수정반출일", "반출 조정일", "Revised departure", "New out date", "최종 출고일"})
    void aRevisedDateReplacesTheFirstWhereItIsFilledIn(String header) {
        String file = "블록,입고일,출고일," + header + "\nB11P,2026-03-02,2026-03-09,\nE21C,2026-03-05,2026-03-07,2026-03-10";

        assertThat(dated(read(file))).isEqualTo(TWO);
        assertThat(notices(read(file))).singleElement().asString().contains(header, "1 row");
        assertThat(dated(read(file, Schedules.columns(Map.of(Field.DEPARTURE, "C")))))
                .contains("E21C 2026-03-05 2026-03-07");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Location,1020,B2,0A4Y", "현재 위치,B2,1020,2110", "위치,A101,A102,B205", "위치,B2,C3,1안벽"})
    void codesOfWhichAFewLookLikeCellsAreNoCells(String column) {
        Reading reading = read("Block,In,Out,%s\nA,1,3,%s\nB,2,4,%s\nC,2,5,%s".formatted((Object[]) column.split(",")));

        assertThat(stays(reading)).containsExactly("A 1-3", "B 2-4", "C 2-5");
        assertThat(notices(reading)).singleElement().asString().contains("is not used");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "블록,입고일,출고일,블록,입고일,출고일\nA,1,3,C,2,5\nB,2,4",
                "No,Block,In,Out,,No,Block,Out,In,,No,Block,In,Out\n1,A,1,3,,2,B,4,2,,3,C,2,5",
                "입고일,블록,,출고일,블록\n1,A,,3,A\n2,B,,5,C\n2,C,,4,B",
                "입고 블록,입고일,출고 블록,출고일\nA,1,B,4\nB,2,C,5\nC,2,A,3",
                "반입,,,반출,\n블록,일자,,블록,일자\nA,1,,C,5\nB,2,,B,4\nC,2,,A,3",
                "블록,입고일\nA,1\nB,2\nC,2\n\n블록,출고일\nC,5\nA,3\nB,4",
                "Block,In,Out\nA,1,3\n\nApril\nOut,Block,In\n4,B,2\n5,C,2"
            })
    void furtherListsAreReadByTheirOwnHeaders(String file) {
        assertThat(problems(read(file))).isEmpty();
        assertThat(stays(read(file))).containsExactly("A 1-3", "B 2-4", "C 2-5");
    }

    @Test
    void aBlockInOnlyOneOfTwoPairedListsIsNamed() {
        Reading reading = read("Block,In,,Block,Out\nA,1,,A,3\nB,2,,C,4");

        assertThat(reading.blocks())
                .extracting(Block::id, Block::openEnded)
                .containsExactly(tuple("A", false), tuple("B", true));
        assertThat(problems(reading)).singleElement().asString().contains("Row 3", "no arrival in the other list");
    }

    @Test
    void aListBesideThatCannotBeReadIsAnnounced() {
        assertThat(notices(read("Block,In,Out,,Block,In\nA,1,3,,B,2")).get(0)).contains("E (Block)", "left out");
    }

    @ParameterizedTest
    @ValueSource(strings = {"적치장", "야드명", "Stockyard", "구분", "위치"})
    void severalYardsAreAnnouncedAndOneCanBePicked(String header) {
        String file = header + ",블록,입고일,출고일\n1적치장,A,1,3\n2적치장,B,2,4\n,C,2,5";

        assertThat(notices(read(file))).anySatisfy(notice -> assertThat(notice).contains(header, "1적치장, 2적치장"));
        assertThat(stays(read(file, only("2적치장")))).containsExactly("B 2-4", "C 2-5");
        assertThat(problems(read(file, only("3적치장"))))
                .singleElement()
                .asString()
                .contains("1적치장, 2적치장");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Block,In,Tonnes,Days\nA,1,310,2\nB,2,1,250,9",
                "Block,In,Tonnes,Days,Remarks\nA,1,310,2,\nB,2,1,250,9,",
                "Block,In,Days\nA,1,2\nB,2,2,5",
                "Block,Remarks,Made,In,Out\nA,,2026-02-01,2026-03-01,2026-03-03\nB,wet, heavy,2026-02-02,2026-03-02,2026-03-04"
            })
    void aSeparatorWithinAValueIsAProblemOfItsRow(String file) {
        assertThat(problems(read(file))).singleElement().asString().startsWith("Row 3: The row has");
        assertThat(stays(read(file))).containsExactly("A 1-3");
    }

    @Test
    void cellsTooManyThatMoveNothingAreOnlyNamed() {
        Reading reading =
                read("Block,In,Out,Remarks\nB11P,2026-03-02,2026-03-09,,\nE21C,2026-03-05,2026-03-10,wet, heavy");

        assertThat(dated(reading)).isEqualTo(TWO);
        assertThat(notices(reading)).singleElement().asString().contains("Row 3", "heavy");
    }

    @Test
    void aHeaderMayLackItsLastColumns() {
        assertThat(dated(read("Block,In,Out\nB11P,2026-03-02,2026-03-09,310\nE21C,2026-03-05,2026-03-10,95")))
                .isEqualTo(TWO);
    }

    @Test
    void oneNameInOtherLettersIsOneBlock() {
        assertThat(stays(read("Block,In,Out\nＢ－１,5,7\nB-1,1,3"))).containsExactly("B-1 (2) 5-7", "B-1 1-3");
        assertThat(problems(read("Block,In,Out\nB-1,1,3\nB–1,2,4")))
                .singleElement()
                .asString()
                .contains("already");
        assertThat(notices(read("Block,In,Out\nB11P,1,3\nb11 p,2,4")))
                .singleElement()
                .asString()
                .contains("two blocks");
    }

    @Test
    void noticesComeByKindWithTheWorstFirst() {
        Reading reading = read("Block,In,Out,State\nA,1,2,\nA,3,4,\nA,5,6,\nB,1,,\nC,1,2,취소");

        assertThat(reading.noticeGroups())
                .extracting(group -> group.title().key(), FindingGroup::rows)
                .containsExactly(
                        tuple("import.kind.cancelled", 1L),
                        tuple("import.kind.openEnded", 1L),
                        tuple("import.kind.anotherStay", 2L));
    }

    private static Choices only(String yard) {
        return Schedules.rows(new Choices.Rows(null, null, yard, 0));
    }

    private static String fill(String row, String... values) {
        return Pattern.compile("\\$(\\d)").matcher(row).replaceAll(slot -> values[Integer.parseInt(slot.group(1))])
                + "\n";
    }
}
