package blockyard.exchange.schedule;

import static blockyard.exchange.schedule.Schedules.dated;
import static blockyard.exchange.schedule.Schedules.notices;
import static blockyard.exchange.schedule.Schedules.problems;
import static blockyard.exchange.schedule.Schedules.read;
import static blockyard.exchange.schedule.Schedules.row;
import static blockyard.exchange.schedule.Schedules.stays;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.yard.Block;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dates as people type them: without a year, with words beside them, with a slip. */
class TypedDatesTest {
    private static final String HEADER = "Block;Arrival;Departure\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-02 월",
                "2026-03-02월",
                "2026.3.2. 월",
                "2026. 3. 2 월",
                "20260302 월",
                "2026년 3월 2일 월",
                "2026-03-02 오전",
                "2026-03-02(오후)",
                "2026-03-02 월 오후",
                "2026-03-02 (월) 오후 2시",
                "2026-03-02 월 14:00",
                "2026-03-02 14:00 월",
                "2026-03-02 PM",
                "2026-03-02 2pm",
                "2026/3/2(月)",
                "2026-03-02 [Mon]",
                "Mon 2026-03-02",
                "2026-03-02 (Mo)",
                "2026년 3월 2 일"
            })
    void aWeekdayOrAPartOfTheDayMayFollow(String date) {
        Reading reading = read(HEADER + "A;" + date + ";2026-03-08 일");

        assertThat(dated(reading)).containsExactly("A 2026-03-02 2026-03-08");
        assertThat(notices(reading)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"(취소)", " 보류", "(연기)", "(월) 취소", " (TBC)", "(old)", " cancelled", "?", " 이후", "(미정)"})
    void anyOtherWordIsAProblem(String word) {
        assertThat(problems(read(HEADER + "A;2026-03-02" + word + ";2026-03-09")))
                .singleElement()
                .asString()
                .contains(word, "word after the date");
    }

    @Test
    void aWrongWeekdayAndAHarmlessWordAreNamed() {
        assertThat(notices(read(HEADER + "A;2026-03-02(화);2026-03-09(예정)")))
                .satisfiesExactly(
                        notice -> assertThat(notice).contains("weekday", "(화)"),
                        notice -> assertThat(notice).contains("(예정)", "9 Mar 2026"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NaT",
                "nan",
                "00000000",
                "0",
                "0.0",
                "0000-00-00",
                "00.00.0000",
                "0000-00-00 00:00:00",
                "1900-01-00",
                "1899-12-30",
                "12/31/9999",
                "99991231",
                "0001-01-01",
                "1970-01-01",
                "<NA>",
                "\\N",
                "(미정)"
            })
    void theUsualMarksForNoneLeaveTheEndOpen(String mark) {
        Reading reading = read(HEADER + "A;20260302;" + mark + "\nB;20260303;" + mark + "\nC;20260303;20260305");

        assertThat(problems(reading)).isEmpty();
        assertThat(reading.blocks()).extracting(Block::openEnded).containsExactly(true, true, false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"’26.03.02", "‘26. 3. 2.", "02-Mar-26 A", "02-Mar-2026 08:00*"})
    void aCurlyApostropheOrASchedulersMarkLeavesTheDateAsItIs(String date) {
        assertThat(dated(read(HEADER + "A;" + date + ";2026-03-08"))).containsExactly("A 2026-03-02 2026-03-08");
    }

    @Test
    void daysMayCountFromZero() {
        assertThat(stays(read(HEADER + "A;0;2\nB;3;5\nC;1;0"))).containsExactly("A 1-3", "B 4-6", "C 2-7");
        assertThat(stays(read("Block,In,Out,Cell\nA,0,2,A1\nB,3,5,"))).containsExactly("A A1-2", "B 3-5");
    }

    @ParameterizedTest
    @CsvSource({
        "12월 28일,1월 4일,1월 2일,1월 15일",
        "12/28,1/4,1/2,1/15",
        "28/12,4/1,2/1,15/1",
        "1228,0104,0102,0115",
        "1228,104,102,115",
        "28-Dec,4-Jan,2-Jan,15-Jan",
        "Dec 28,Jan 4,Jan 2,Jan 15",
        "12.28,01.04,01.02,01.15"
    })
    void datesWithoutAYearRunAcrossNewYear(String inA, String outA, String inB, String outB) {
        String first = "A;" + inA + ";" + outA + "\n";
        String second = "B;" + inB + ";" + outB + "\n";

        for (String file : List.of(HEADER + first + second, HEADER + second + first)) {
            assertThat(problems(read(file))).singleElement().asString().contains("no year");
            assertThat(dated(read(file, start("2026-12-28"))))
                    .containsExactlyInAnyOrder("A 2026-12-28 2027-01-04", "B 2027-01-02 2027-01-15");
            assertThat(dated(read(file, start("2027-01-02")))).contains("B 2027-01-02 2027-01-15");
            assertThat(dated(read(file, Schedules.days(new Choices.Days(null, null, 2030, false)))))
                    .contains("B 2031-01-02 2031-01-15");
        }
    }

    @Test
    void aYearOfDatesFollowsItsStart() {
        String rows = IntStream.rangeClosed(0, 13)
                .mapToObj(month -> "B%d;%2$d월 5일;%2$d월 20일\n".formatted(month, month % 12 + 1))
                .collect(Collectors.joining());

        assertThat(dated(read(HEADER + rows, start("2026-01-05"))))
                .startsWith("B0 2026-01-05 2026-01-20")
                .endsWith("B13 2027-02-05 2027-02-20");
        assertThat(dated(read(HEADER + "A;1월 5일;1월 9일\nB;9월 1일;9월 9일\nC;11월 1일;11월 9일", start("2026-01-05"))))
                .endsWith("C 2026-11-01 2026-11-09");
    }

    @Test
    void weekdaysOrOtherDatesGiveTheYear() {
        assertThat(dated(read(HEADER + "A;3/2(월);3/9(월)"))).containsExactly("A 2026-03-02 2026-03-09");
        assertThat(dated(read(HEADER + "A;3월 2일 (화);3월 9일 화"))).containsExactly("A 2027-03-02 2027-03-09");
        assertThat(dated(read(HEADER + "A;2023-12-30;1월 3일\nB;1월 2일;2월 29일")))
                .containsExactly("A 2023-12-30 2024-01-03", "B 2024-01-02 2024-02-29");
    }

    @Test
    void aDepartureJustBeforeItsArrivalIsNotPutInTheNextYear() {
        assertThat(problems(read(HEADER + "A;3월 5일;3월 1일", start("2026-03-01"))))
                .singleElement()
                .asString()
                .contains("before the arrival");
    }

    @Test
    void numbersThatLookLikeDatesCanBeDeclaredDayNumbers() {
        String file = HEADER + "A;327;402\nB;330;406";

        assertThat(read(file).yearQuestion().mayBeNumbers()).isTrue();
        assertThat(stays(read(file, Schedules.days(new Choices.Days(null, null, null, true)))))
                .containsExactly("A 327-402", "B 330-406");
        assertThat(stays(read(HEADER + "A;327;345\nB;360;406"))).containsExactly("A 327-345", "B 360-406");
    }

    @ParameterizedTest
    @CsvSource({"26.04.%d,26.04.31", "2604%d,260431", "%d.04.26,31.04.26", "04/%d/2026,04/31/2026"})
    void oneImpossibleDayIsAFaultOfItsRow(String form, String slip) {
        String rows = IntStream.range(22, 27)
                .mapToObj(day -> "B%d;%s;%s\n".formatted(day, form.formatted(day), form.formatted(day + 3)))
                .collect(Collectors.joining());
        Reading reading = read(HEADER + rows + "X;" + form.formatted(24) + ";" + slip);

        assertThat(problems(reading)).singleElement().asString().contains("Row 7", slip);
        assertThat(reading.start()).isEqualTo(LocalDate.of(2026, 4, 22));
    }

    @Test
    void oneDateInTheOtherOrderDoesNotTurnTheFile() {
        String rows = IntStream.range(1, 9)
                .mapToObj(day -> "B%d;03/%d/2026;03/%d/2026\n".formatted(day, day, day + 3))
                .collect(Collectors.joining());
        Reading reading = read(HEADER + rows + "X;03/04/2026;13/03/2026");

        assertThat(problems(reading)).singleElement().asString().contains("13/03/2026", "month first");
    }

    @Test
    void manyShortStaysOutweighAnOrderThatIsMerelyPossible() {
        String rows = IntStream.range(0, 12)
                .mapToObj(row -> "B%d;0%d/03/2026;0%d/03/2026\n".formatted(row, 1 + row % 5, 4 + row % 5))
                .collect(Collectors.joining());

        assertThat(read(HEADER + rows).start()).isEqualTo(LocalDate.of(2026, 3, 1));
        assertThat(notices(read(HEADER + rows))).singleElement().asString().contains("day first", "most plausible");
    }

    @Test
    void theQuestionNamesThePartsThatCouldComeFirst() {
        assertThat(problems(read(HEADER + "A;26.03.02;26.03.09")))
                .singleElement()
                .asString()
                .contains("the day, the year");
        assertThat(dated(read(HEADER + "A;26.03.02;26.03.09", start("2026-03-01"))))
                .containsExactly("A 2026-03-02 2026-03-09");
    }

    @Test
    void aSlipDoesNotTurnMonthsAndDaysIntoDayNumbers() {
        assertThat(problems(read(HEADER + "A;0327;0402\nB;0330;0431", start("2026-03-02"))))
                .singleElement()
                .asString()
                .contains("Row 3", "0431");
    }

    @Test
    void theQuestionSaysWhatSpeaksAgainstAnOrder() {
        Reading reading = read(HEADER + "A;26.04.22;26.04.27\nB;26.04.24;26.04.31");

        assertThat(reading.dateQuestion().answer()).isNull();
        assertThat(notices(reading)).containsExactly("“26.04.31” in row 3 is not a date when read year first.");
    }

    private static Choices start(String date) {
        return Schedules.days(new Choices.Days(null, LocalDate.parse(date), null, false));
    }
}
