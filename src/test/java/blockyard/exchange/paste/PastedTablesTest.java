package blockyard.exchange.paste;

import static blockyard.exchange.paste.DistanceUnit.KM;
import static blockyard.exchange.paste.DistanceUnit.M;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.exchange.schedule.DateList;
import blockyard.yard.Distances;
import blockyard.yard.Distances.Road;
import blockyard.yard.Message;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables here, a bar stands for a tab and a slash between spaces for a line break. */
class PastedTablesTest {
    private static final Distances ROADS = new Distances(List.of(
            new Road("E7", "Y1", 2_100), new Road("E7", "Paint shop", 800), new Road("Y1", "Paint shop", 1_450)));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "|E7|Y1|Paint shop / E7|0|2,100|800 / Y1|2,100|0|1,450 / Paint shop|800|1,450|0",
                "(m)|E7|Y1|Paint shop / E7|-|2100|800 / Y1||-|1450 / Paint shop|||-",
                "구분|E7|Y1 / Y1|2 100 / paintshop|800|1,450.2",
                "출발|도착|거리(m) / E7|Y1|2,100 / e7|Paint shop|800 m / Y1|Paint shop|1.45km|by the quay",
                "Road distances /  / |E7|Y1 / Y1|2.10E+03 / Paint shop|800|1.450,2",
                "운반 거리표 / 순번|거리(m)|출발지|도착지 / 1|2100|E7|Y1 / 2|800|E7|Paint shop / 3|1450|Y1|Paint shop",
                "E7,Y1,\"2,100\" / E7,Paint shop,800 / Y1,Paint shop,1450 / Y1,E7,2100"
            })
    void everyLayoutGivesTheSameDistances(String table) {
        PastedDistances pasted = distances(table, M);
        assertThat(pasted.faults()).isEmpty();
        assertThat(pasted.doubts()).isEmpty();
        assertThat(new Distances(pasted.roads())).isEqualTo(ROADS);
    }

    @Test
    void kilometresAreNeverGuessed() {
        String table = "from|to|km / E7|Y1|2.1 / E7|Paint shop|0,8 / Y1|Paint shop|1.450";
        assertThat(new Distances(distances(table, KM).roads())).isEqualTo(ROADS);
        assertThat(said(distances(table, M).faults()))
                .startsWith(
                        "Row 1, column 3: The heading says km, but m is chosen below.",
                        "Row 2, column 3: “2.1” is unlikely to be metres. Check the unit.");
        assertThat(said(distances("E7|Y1|2,100", KM).faults()))
                .singleElement()
                .asString()
                .contains("more than 100 km");
    }

    @Test
    void faultsAndDoubtsAreNamedByRowAndColumn() {
        PastedDistances pasted = distances("|E7|Y1|Pant / E7|0|2100 / Y1|2200|0|far|5", M);
        assertThat(said(pasted.faults()))
                .containsExactly(
                        "Row 3, column 2: Y1 to E7 is 2,200 m here, but 2,100 m in row 2, column 3. It must be the same both ways.",
                        "Row 3, column 4: “far” is not a distance.",
                        "Row 3, column 5: This column has no name in the first row. A matrix begins with a corner cell, which may be empty.");
        assertThat(said(pasted.doubts()))
                .containsExactly(
                        "Row 1, column 4: “Pant” is neither a yard nor a shop of the schedule.",
                        "Row 2, column 4: There is no distance between E7 and Pant.");
        assertThat(said(distances("E7,Y1,2,100", M).faults()))
                .singleElement()
                .asString()
                .contains("two cells");
    }

    @Test
    void yardsMayBeNumbered() {
        List<String> yards = List.of("1", "2");
        for (String table : List.of("1|2|500", "|1|2 / 1|0|500 / 2|500|0", "to|1|2 / 1|0|500 / 2|500|0")) {
            assertThat(new PastedDistances(text(table), M, yards, yards).roads())
                    .containsExactly(new Road("1", "2", 500));
        }
    }

    @Test
    void lotNamesReadBackAsTheyAreWritten() {
        for (List<List<String>> lots : List.of(
                List.of(List.of("", ""), List.of("007", "a,\"b\""), List.of("", "")),
                List.of(List.of(""), List.of("1,2"), List.of("가-3")))) {
            assertThat(PastedLots.read(PastedLots.write(lots) + "\r\n")).isEqualTo(lots);
        }
        assertThatThrownBy(() -> PastedLots.read(text("a|b / c|a")))
                .hasMessageStartingWith("Row 2, column 2: a is also in row 1, column 1");
    }

    @Test
    void datesMayHaveNamesAndRanges() {
        assertThat(DateList.read(
                        text("날짜|이름 / 2027.3.1|3·1절 / 2027-05-05 어린이날 / 2027-08-02 ~ 2027-08-04 / 25 Dec 2027")))
                .map(LocalDate::toString)
                .containsExactly("2027-03-01", "2027-05-05", "2027-08-02", "2027-08-03", "2027-08-04", "2027-12-25");
        for (String bad :
                List.of("2027-02-30", "3/4/2027", "5월 5일", "2027-01-02, 2027-13-01", "2027-01-02 2027-01-03")) {
            assertThatThrownBy(() -> DateList.read("2027-01-01\n" + bad)).hasMessageStartingWith("Row 2, column");
        }
    }

    private static PastedDistances distances(String table, DistanceUnit unit) {
        return new PastedDistances(text(table), unit, List.of("E7", "Y1"), ROADS.locations());
    }

    private static String text(String table) {
        return table.replace(" / ", "\r\n").replace('|', '\t');
    }

    private static List<String> said(List<Message> messages) {
        return messages.stream().map(Message::toString).toList();
    }
}
