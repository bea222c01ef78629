package blockyard.exchange.schedule;

import static blockyard.exchange.schedule.Schedules.dated;
import static blockyard.exchange.schedule.Schedules.notices;
import static blockyard.exchange.schedule.Schedules.problems;
import static blockyard.exchange.schedule.Schedules.read;
import static blockyard.exchange.schedule.Schedules.stays;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import blockyard.yard.Block;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A block waits in the yard between the end of one activity and the start of its next. */
class ActivityListTest {
    private static final String HEADER = "호선,블록,공정,작업부서,시작일,종료일\n";
    private static final String ROWS = """
            3105,B11P,도장,도장1공장,2026-03-20,2026-03-25
            3105,B11P,조립,조립2공장,2026-03-01,2026-03-10
            3105,B11P,의장,의장부,2026-03-05,2026-03-08
            3105,B11P,탑재,2도크,2026-03-29,2026-03-30
            3105,E21C,조립,조립1공장,2026-03-01,2026-03-11
            3105,E21C,도장,도장2공장,2026-03-16,2026-03-18
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "호선,블록,공정,작업부서,시작일,종료일",
                "Ship,Block,Process,Shop,Start,End",
                "Hull No,Block No,Activity,Work center,Planned start,Planned finish",
                "프로젝트번호,블록번호,공종,부서명,계획착수일,계획완료일",
                "PROJ_NO,BLK_NO,ACT_NAME,DEPT_CD,PLAN_START_DT,PLAN_END_DT",
                "PROJ_NO,BLK_NO,ACT_CD,DEPT_CD,PLN_ST_DT,PLN_FN_DT",
                "호선,블록,공정명,작업장,공정투입일,공정반출일",
                "호선,블록,작업내용,담당부서,실적 시작일,실적 종료일"
            })
    void theGapsAreTheStaysAndKeepTheirShops(String header) {
        Reading reading = read(header + "\n" + ROWS);

        assertThat(dated(reading)).containsExactly("B11P 2026-03-10 2026-03-20", "E21C 2026-03-11 2026-03-16");
        assertThat(reading.blocks())
                .extracting(Block::origin, Block::destination)
                .containsExactly(tuple("조립2공장", "도장1공장"), tuple("조립1공장", "도장2공장"));
        assertThat(notices(reading).toString()).contains("Activities: 6", "left out: 1");
    }

    @Test
    void theLeastGapCanBeSet() {
        assertThat(dated(read(HEADER + ROWS, gap(4)))).hasSize(3).contains("B11P (2) 2026-03-25 2026-03-29");
        assertThat(dated(read(HEADER + ROWS, gap(6)))).containsExactly("B11P 2026-03-10 2026-03-20");
        assertThat(problems(read(HEADER + ROWS, gap(11))))
                .singleElement()
                .asString()
                .contains("11 days");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "블록,공정,계획시작일,계획종료일,실적시작일,실적종료일",
                "블록,공정,계획,,실적,\n,,착수,완료,착수,완료",
                "Block,Task,Start,Finish,Actual Start,Actual Finish",
                "블록,공정,시작일(계획),종료일(계획),시작일(실적),종료일(실적)"
            })
    void anActualDateReplacesThePlannedOne(String header) {
        String file = header + "\nA,조립,20260301,20260310,20260302,20260312\nA,도장,20260320,20260325,00000000,\n";

        assertThat(dated(read(file))).containsExactly("A 2026-03-12 2026-03-20");
        assertThat(dated(read(file, Schedules.columns(Map.of(Field.ACTUAL_END, "")))))
                .containsExactly("A 2026-03-10 2026-03-20");
    }

    @Test
    void aListOfStaysIsNotTakenForOne() {
        String rows = "A,도장,1,3\nA,탑재,10,12\n";

        assertThat(stays(read("블록,공정,입고일,출고일\n" + rows))).containsExactly("A 1-3", "A (2) 10-12");
        assertThat(stays(read("블록,비고,시작일,종료일\n" + rows))).containsExactly("A 1-3", "A (2) 10-12");
        assertThat(notices(read("블록,비고,시작일,종료일\n" + rows)).get(0)).contains("list of activities");
        assertThat(stays(read("블록,비고,시작일,종료일\n" + rows, kind(ListKind.ACTIVITIES))))
                .containsExactly("A 3-10");
        assertThat(stays(read("블록,공정,시작일,종료일\n" + rows, kind(ListKind.STAYS)))).containsExactly("A 1-3", "A (2) 10-12");
    }

    @Test
    void faultyAndUnfinishedActivitiesAreNamed() {
        Reading reading = read(HEADER + "H,A,a,1,1,3\nH,A,b,2,8,5\nH,A,c,3,20,\nH,A,d,4,40,41\nH,A,e,5,,");

        assertThat(stays(reading)).containsExactly("A 3-20");
        assertThat(problems(reading)).singleElement().asString().contains("Row 3", "before the start");
        assertThat(reading.notices()).extracting(Finding::row).containsExactly(0, 3, 4, 6);
    }

    @Test
    void aBlockMayBeNamedBesideItsFirstActivityOnly() {
        Reading reading = read(HEADER + "H1,A,a,1,1,3\n,,b,2,9,12\nH2,,a,1,20,21");

        assertThat(stays(reading)).containsExactly("A 3-9");
        assertThat(problems(reading)).singleElement().asString().contains("Row 4", "no id");
    }

    private static Choices gap(int days) {
        return Schedules.rows(new Choices.Rows(null, days, null, 0));
    }

    private static Choices kind(ListKind kind) {
        return Schedules.rows(new Choices.Rows(kind, null, null, 0));
    }

    @Test
    void theStaysAreTheLongRunsOfNightsWithoutWork() {
        Random random = new Random(11);
        List<String> rows = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        for (int block = 0; block < 2_000; block++) {
            // Counted in half days, so that an activity which ends on the day it starts still parts two waits.
            BitSet busy = new BitSet();
            for (int activity = 0; activity < 6; activity++) {
                int start = 1 + random.nextInt(90);
                int end = start + random.nextInt(15);
                busy.set(2 * start, 2 * end + 1);
                rows.add("H%d,B%d,P%d,S%d,%d,%d".formatted(block % 4, block / 4, activity, activity, start, end));
            }
            for (int free = busy.nextClearBit(busy.nextSetBit(0));
                    busy.nextSetBit(free) > 0;
                    free = busy.nextClearBit(busy.nextSetBit(free))) {
                int until = busy.nextSetBit(free) / 2;
                if (until - free / 2 >= 5) {
                    expected.add("H%d-B%d %d-%d".formatted(block % 4, block / 4, free / 2, until));
                }
            }
        }
        Collections.shuffle(rows, random);

        assertThat(stays(read(HEADER + String.join("\n", rows))).stream()
                        .map(stay -> stay.replaceAll(" \\(\\d\\)", ""))
                        .sorted()
                        .toList())
                .isEqualTo(expected.stream().sorted().toList());
    }
}
