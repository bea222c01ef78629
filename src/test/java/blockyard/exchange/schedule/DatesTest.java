package blockyard.exchange.schedule;

import static blockyard.exchange.schedule.Schedules.notices;
import static blockyard.exchange.schedule.Schedules.problems;
import static blockyard.exchange.schedule.Schedules.read;
import static blockyard.exchange.schedule.Schedules.stays;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    private static final String HEADER = "Block;Arrival;Departure\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-05",
                "2026.3.5",
                "2026. 3. 5.",
                "2026/03/05",
                "20260305",
                "2026년 3월 5일",
                "26년 3월 5일",
                "2026년 3월 5일 목요일",
                "2026.03.05(목)",
                "5 Mar 2026",
                "05-Mar-26",
                "March 5, 2026",
                "Thursday, 5th March 2026",
                "2026-03-05 23:59",
                "2026-03-05T08:00:00.000+09:00",
                "20260305 08:00",
                "2026. 3. 5. 오후 2:30:00",
                "2026년 3월 5일 14시 30분",
                "5 Mar 2026 2:30 PM",
                "46086",
                "46086.75",
                "２０２６－０３－０５"
            })
    void aDateMayBeWrittenInManyWays(String date) {
        Reading reading = read(HEADER + "A;" + date + ";2026-03-09");

        assertThat(reading.start()).isEqualTo(LocalDate.of(2026, 3, 5));
        assertThat(stays(reading)).containsExactly("A 1-5");
    }

    @ParameterizedTest
    @CsvSource({"05/03/2026,13/03/2026", "3/5/2026,3/13/2026", "05.03.2026,13.03.2026", "3/5/26,3/13/26"})
    void oneTellingDateSettlesTheOrderForTheWholeFile(String arrival, String departure) {
        Reading reading = read(HEADER + "A;" + arrival + ";" + departure);

        assertThat(reading.start()).isEqualTo(LocalDate.of(2026, 3, 5));
        assertThat(stays(reading)).containsExactly("A 1-9");
    }

    @Test
    void ambiguousDatesAreAskedAbout() {
        String file = HEADER + "A;03/04/2026;03/05/2026";

        assertThat(read(file).usable()).isFalse();
        assertThat(read(file).dateQuestion().meanings())
                .isEqualTo(Map.of(
                        DateOrder.DAY_FIRST,
                        LocalDate.of(2026, 4, 3),
                        DateOrder.MONTH_FIRST,
                        LocalDate.of(2026, 3, 4)));
        assertThat(stays(read(file, ordered(DateOrder.DAY_FIRST)))).containsExactly("A 1-31");
        assertThat(stays(read(file, ordered(DateOrder.MONTH_FIRST)))).containsExactly("A 1-2");
    }

    @Test
    void aFileInBothOrdersIsAskedAboutAndTheOddRowIsNamed() {
        String file = HEADER + "A;13/03/2026;14/03/2026\nB;03/15/2026;04/04/2026";

        assertThat(read(file).usable()).isFalse();
        assertThat(problems(read(file, ordered(DateOrder.DAY_FIRST))))
                .containsExactly("Row 3, column B (Arrival): “03/15/2026” is not a date when read day first,"
                        + " like the rest of the file.");
    }

    @Test
    void twoDigitYearsMayComeFirst() {
        assertThat(read(HEADER + "A;26.03.05;26.03.28").start()).isEqualTo(LocalDate.of(2026, 3, 5));
        assertThat(read(HEADER + "A;260305;260328").start()).isEqualTo(LocalDate.of(2026, 3, 5));
        assertThat(read(HEADER + "A;050326;280326").start()).isEqualTo(LocalDate.of(2026, 3, 5));
    }

    @ParameterizedTest
    @CsvSource({
        "2206-03-09,The year of “2206-03-09” looks mistyped",
        "1926-03-09,The year of “1926-03-09” looks mistyped",
        "2062-03-09,9 Mar 2062 lies years away",
        "2026-02-30,is not a day of the calendar",
        "2026-03-01,is before the arrival",
        "Mar-26,has no year",
        "soon,is not a date",
        "12,is not a date",
        "#REF!,has failed with #REF!"
    })
    void aBadDateIsNamedByRowAndColumn(String date, String cause) {
        Reading reading = read(HEADER + "A;2026-03-05;2026-03-09\n\nB;2026-03-06;" + date);

        assertThat(problems(reading))
                .singleElement()
                .asString()
                .startsWith("Row 4, column C (Departure): ")
                .contains(cause);
        assertThat(stays(reading)).containsExactly("A 1-5");
    }

    @Test
    void aMistypedEarlyYearDoesNotBecomeTheStart() {
        Reading reading = read(HEADER + "A;2006-03-05;2026-03-09\nB;2026-03-06;2026-03-08");

        assertThat(problems(reading)).singleElement().asString().startsWith("Row 2, column B (Arrival): 5 Mar 2006");
        assertThat(reading.start()).isEqualTo(LocalDate.of(2026, 3, 6));
    }

    @Test
    void periodNumbersGiveAScheduleWithoutDates() {
        Reading reading = read(HEADER + "A;3;5\nB;3661;3662");

        assertThat(reading.start()).isNull();
        assertThat(stays(reading)).containsExactly("A 3-5");
        assertThat(problems(reading)).first().asString().contains("Row 3", "from 1 to 3,660");
    }

    @Test
    void aStayReplacesAMissingDepartureButNeverOverrulesOne() {
        Reading reading = read("""
                Block;Arrival;Stay;Departure
                A;2026-03-05;2,25;
                B;2026-03-05 08:00;2.25;
                C;2026-03-05;9;2026-03-07
                """);

        assertThat(stays(reading)).containsExactly("A 1-4", "B 1-3", "C 1-3");
        assertThat(notices(reading))
                .containsExactly(
                        "Row 2: The stay of 2,25 days is rounded up to 3.",
                        "Row 2: It has no departure, so the stay of 3 days is used.",
                        "Row 3: It has no departure, so the stay of 2 days is used.",
                        "Row 4: The stay says 9, but the dates are 2 days apart. The dates hold.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", "TBD", "미정", "9999-12-31"})
    void aBlockWithNoDepartureStaysToTheEnd(String departure) {
        Reading reading = read(HEADER + "A;2026-03-05;" + departure + "\nB;2026-03-06;2026-03-09");

        assertThat(stays(reading)).containsExactly("A 1-6", "B 2-5");
        assertThat(reading.blocks().get(0).openEnded()).isTrue();
        assertThat(notices(reading)).singleElement().asString().contains("Row 2", "no departure yet");
    }

    private static Choices ordered(DateOrder order) {
        return Schedules.days(new Choices.Days(order, null, null, false));
    }
}
