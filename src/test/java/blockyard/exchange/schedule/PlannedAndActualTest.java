package blockyard.exchange.schedule;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.exchange.schedule.PlannedAndActual.Dates;
import blockyard.yard.Refusal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlannedAndActualTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Block,Planned arrival,Actual arrival,Planned departure,Actual departure",
                "Block,Arrival,Arrival (actual),Departure,Departure (actual)",
                "Block,Planned in,In,Planned out,Out",
                "Block,Start,Actual start,End,Actual end",
                "블록,입고 예정일,입고 실적일,출고 예정일,출고 실적일",
                "블록,계획입고일,실입고일,계획출고일,실출고일",
                "블록,입고일,,출고일,\n,계획,실적,계획,실적"
            })
    void aListOfStaysGivesItsFourDates(String header) {
        assertThat(read(header
                        + "\nA,2026-03-02,2026-03-03,2026-03-09,2026-03-12\nB,2026-03-04,2026-03-04,2026-03-20,-"))
                .containsExactly(
                        new Dates("A", march(2), march(3), march(9), march(12)),
                        new Dates("B", march(4), march(4), march(20), null));
    }

    @Test
    void aListOfActivitiesGivesTheWaitsBetweenThemAsPlanned() {
        byte[] file = Schedules.Excel.XLSX.of(workbook -> {
            Schedules.row(workbook.createSheet(), "호선", "블록", "공정", "계획 시작일", "계획 종료일", "실적 시작일", "실적 종료일");
            Schedules.row(workbook.getSheetAt(0), "H1", "A", "도장", march(15), march(20), march(8), march(18));
            Schedules.row(workbook.getSheetAt(0), "H1", "A", "조립", march(1), march(5), march(2), march(7));
            Schedules.row(workbook.getSheetAt(0), "H1", "A", "탑재", march(28), march(29));
        });

        assertThat(PlannedAndActual.read(file))
                .containsExactly(
                        new Dates("H1-A", march(5), march(7), march(15), march(8)),
                        new Dates("H1-A", march(20), march(18), march(28), null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Block,In,Out/A,2026-03-02,2026-03-09                 | Its headers are: Block, In, Out
            Block,In,Out,Revised out/A,2026-03-02,2026-03-09,    | planned and actual dates
            Block,In,Out,Actual out/A,2026-03-02,2026-03-09,soon | Row 2, column D (Actual out)
            Block,In,Out,Actual out/A,1,5,6                      | like 2026-03-05
            Block,In,Out,Actual out/A,1.2.2026,1.3.2026,1.4.2026 | like 2026-03-05
            """)
    void anythingElseIsRefusedWithItsCause(String lines, String cause) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n')))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    private static List<Dates> read(String text) {
        return PlannedAndActual.read(text.getBytes(UTF_8));
    }

    private static LocalDate march(int day) {
        return LocalDate.of(2026, 3, day);
    }
}
