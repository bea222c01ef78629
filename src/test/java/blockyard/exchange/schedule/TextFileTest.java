package blockyard.exchange.schedule;

import static blockyard.exchange.schedule.Schedules.notices;
import static blockyard.exchange.schedule.Schedules.problems;
import static blockyard.exchange.schedule.Schedules.read;
import static blockyard.exchange.schedule.Schedules.stays;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    private static final String KOREAN = "블록,입고일,출고일\n선수 똠,2026-03-05,2026-03-09\n007,2026-03-06,2026-03-07\n";

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "x-windows-949,false"})
    void koreanReadsTheSameInEveryEncoding(String encoding, boolean marked) {
        byte[] file = ((marked ? "\ufeff" : "") + KOREAN).getBytes(Charset.forName(encoding));

        assertThat(stays(ScheduleFile.read(file, Choices.NONE))).containsExactly("선수 똠 1-5", "007 2-3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Büro", "Änne", "Owner’s", "Größe", "café"})
    void westernLettersAreNotTakenForKorean(String id) {
        byte[] file = ("Block,In,Out\n" + id + ",1,2\n").getBytes(Charset.forName("windows-1252"));
        Reading reading = ScheduleFile.read(file, Choices.NONE);

        assertThat(stays(reading)).containsExactly(id + " 1-2");
        assertThat(notices(reading)).singleElement().asString().contains("windows-1252", id);
    }

    @Test
    void aStrayByteIsNamedByItsLine() {
        byte[] file = KOREAN.getBytes(UTF_8);
        file[file.length - 24] = (byte) 0xE9;

        assertThatThrownBy(() -> ScheduleFile.read(file, Choices.NONE))
                .hasMessageStartingWith("Line 3 has a character that is not valid UTF-8");
    }

    @Test
    void hangulStoredInPiecesIsPutTogether() {
        assertThat(stays(read(Normalizer.normalize(KOREAN, Normalizer.Form.NFD))))
                .containsExactly("선수 똠 1-5", "007 2-3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Block,In,Out\r\nA,1,3\r\nB,2,4",
                "Block,In,Out\rA,1,3\rB,2,4\r",
                "Block;In;Out;t\nA;1;3;120,5\nB;2;4;99,5\n;;;\n",
                "Block\tIn\tOut\tRemarks\nA\t1\t3\tlate, heavy, wide\nB\t2\t4\t\n",
                "Block,In,Out,Note\nA,1,3,<p><table><tr>\nB,2,4,\n",
                "<East yard>\nBlock,In,Out\nA,1,3\nB,2,4\n",
                "sep=;\nBlock;In;Out\nA;1;3\nB;2;4\n",
                "\"Block\", \"In\", \"Out\"\n\"A\", \"1\", \"3\"\n\"B\", \"2\", \"4\"\n",
                "East yard, March\n\n,DUE , block_id,Arrival (day)\n,3,A\u00a0,1.0\n\n,4,B,２\n",
                "No,Block,Arrival,Stay (days)\n1,A,1,2\n2,B,2,2 days\n",
                "블록,반입,,반출,\n,일자,공장,일자,공장\nA,1,가,3,나\nB,2,가,4,나\n",
                "Details,Dates,\nBlock,Arrival,Departure\n=\"A\",1,3\nB,2,4\n",
                "블록/Block,입고일 Arrival,\"출고일\nDeparture\"\nA,1,3\nB,2,4\n",
                "블록번호,반입 예정일,적치기간(일)\nA,1일차,2일\nB,2일차,2\n"
            })
    void theShapeOfTheTableDoesNotMatter(String file) {
        Reading reading = read(file);

        assertThat(stays(reading)).containsExactly("A 1-3", "B 2-4");
        assertThat(problems(reading)).isEmpty();
        assertThat(notices(reading)).isEmpty();
    }

    @Test
    void rowsThatAreNoBlocksAreSkippedAloud() {
        Reading reading = read("""
                Block,In,Out,Paint
                ,day no.,day no.,t
                A,1,3,100
                Block,In,Out,Paint
                B,2,4,150
                Total,3,7,250
                * provisional
                """);

        assertThat(stays(reading)).containsExactly("A 1-3", "B 2-4");
        assertThat(notices(reading))
                .containsExactly(
                        "Row 2: Skipped as a heading (“day no.”).",
                        "Row 4: Skipped as a heading (“Block”).",
                        "Row 6: Skipped as a row of totals (“Total”).",
                        "Row 7: Skipped, because it has no block and no dates (“* provisional”).");
    }

    @Test
    void blocksThatWereSortedAboveTheHeaderAreNotLost() {
        Reading reading = read("A,2026-03-05,2026-03-09\nBlock,In,Out\nC,2026-03-06,2026-03-07");

        assertThat(problems(reading)).singleElement().asString().contains("Row 1", "above the header");
    }

    @Test
    void cellsPastedWithoutTheirHeaderAreANameAndTwoDates() {
        assertThat(stays(read("A\t2026-03-05\t2026-03-09\nB\t2026-03-06\t2026-03-07")))
                .containsExactly("A 1-5", "B 2-3");
    }

    @Test
    void unknownHeadersAreAskedAbout() {
        String file = "Lagerplan\nSektion,Ankunft,Abgang\nA,2026-03-05,2026-03-09\n";
        Map<Field, String> columns = Map.of(Field.BLOCK, "sektion", Field.ARRIVAL, "B", Field.DEPARTURE, "3");

        assertThat(problems(read(file))).singleElement().asString().contains("Block, Arrival, Departure", "Ankunft");
        assertThat(stays(read(file, Schedules.columns(columns)))).containsExactly("A 1-5");
    }

    @Test
    void aStayInHoursIsNotTakenForDays() {
        assertThat(problems(read("Block,In,Duration (h)\nA,1,48\n")))
                .singleElement()
                .asString()
                .contains("Departure");
    }

    @Test
    void theChoiceBetweenPlannedAndActualDatesIsAnnounced() {
        Reading reading = read("블록,입고,,출고,\n,계획,실적,계획,실적\nA,1,2,3,\n");

        assertThat(stays(reading)).containsExactly("A 1-3");
        assertThat(notices(reading)).contains("Arrival is taken from column B (입고 계획), not from column C (입고 실적).");
    }

    @Test
    void aQuoteThatIsNeverClosedDoesNotSwallowRows() {
        assertThatThrownBy(() -> read("Block,In,Out,Note\nA,1,3,\"wide\nB,2,4,\n"))
                .hasMessage("Row 2 opens a quotation mark that is never closed.");
    }

    @Test
    void aWebPageWithoutATableIsExplained() {
        assertThatThrownBy(() -> read("<html><p>Please sign in.</p></html>")).hasMessageContaining("web page");
    }
}
