package blockyard.exchange.schedule;

import static blockyard.exchange.schedule.Schedules.notices;
import static blockyard.exchange.schedule.Schedules.problems;
import static blockyard.exchange.schedule.Schedules.read;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.exchange.site.SiteSetup;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Particulars;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Site;
import blockyard.yard.Size;
import blockyard.yard.Yard;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sizes, weights, shops, yards and lot names. */
class ParticularsTest {
    private static final Site SITE = Site.of(
            Yard.of(2, 3, Side.S)
                    .edit()
                    .name("E7")
                    .cellSize(new Size(20, 20))
                    .maxWeight(500.0)
                    .lots(List.of(List.of("E7-01", "E7-02", "E7-03"), List.of("E7-04", "E7-05", "E7-06")))
                    .build(),
            Yard.of(2, 2, Side.S).edit().name("안벽").cellSize(new Size(20, 20)).build());
    private static final Choices ON_SITE = Choices.NONE.onSite(SiteSetup.of(Scenario.of(SITE, List.of())));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Length;Width;Weight;Origin;Destination                 | 18.5;16;160
            길이;폭;중량;전공정;후공정                             | 18.5;16;160
            L;B;W;From shop;To shop                                | 18.5;16;160
            열개수(Length);행개수(Breadth);중량(ton);전공정;후공정 | 18.5;16;160
            길이(mm);폭(mm);중량(kg);출발지;도착지                 | 18,500;16,000;160,000
            Length;Width;Weight;Origin;Destination                 | 18500;16000;160000
            Length;Width;Weight;Origin;Destination                 | 18,5 m;1600cm;160 t
            Size;Height;Weight;Origin;Destination                  | 18.5×16;9;160
            """)
    void measuresBecomeMetresAndTonnes(String headers, String values) {
        Reading reading = read("Block;In;Out;" + headers + "\nA;2027-03-01;2027-03-05;" + values + ";Paint;Dock");

        assertThat(reading.blocks())
                .extracting(Block::particulars)
                .containsExactly(new Particulars(new Size(18.5, 16), 160.0, "Paint", "Dock", List.of()));
    }

    @Test
    void aGuessedUnitIsNamedAndCanBeOverruled() {
        String file = "Block,In,Out,Length,Width\nA,1,5,300,250";

        assertThat(notices(read(file))).anyMatch(notice -> notice.contains("names no unit") && notice.endsWith("cm."));
        assertThat(read(file, Choices.NONE.with(new Choices.Measures(Unit.FT, null, null)))
                        .blocks()
                        .get(0)
                        .particulars()
                        .size())
                .isEqualTo(new Size(91.44, 76.2));
    }

    @Test
    void anUnreadableWeightIsAProblemOnlyWhereAYardHasALimit() {
        String file = "Block,In,Out,Weight\nA,1,5,100\nB,1,5,heavy\nC,1,5,90";

        assertThat(read(file).blocks()).hasSize(3);
        assertThat(notices(read(file))).anyMatch(notice -> notice.contains("“heavy” is left out"));
        assertThat(problems(read(file, ON_SITE))).singleElement().asString().contains("Row 3", "“heavy”");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            현재 지번        | E7-05       | E7   | 2 | 2 | 1×1
            지번             | e7 05       | E7   | 2 | 2 | 1×1
            Wo               | E7-05       | E7   | 2 | 2 | 1×1
            Location         | 안벽 B1     | 안벽 | 2 | 1 | 1×1
            적치장,현재 위치 | 안벽,B1     | 안벽 | 2 | 1 | 1×1
            Location         | E7-01~E7-04 | E7   | 1 | 1 | 2×1
            Location         | 안벽 A1–A2  | 안벽 | 1 | 1 | 1×2
            Location         | E7-02 1x2   | E7   | 1 | 2 | 1×2
            Location,L,B     | E7-03,35,18 | E7   | 1 | 3 | 2×1
            """)
    void aPresentPositionIsReadInTheStaffsLotNames(
            String headers, String values, String yard, int row, int column, String span) {
        Reading reading = read("Block,In,Out," + headers + "\nA,,2027-03-05," + values, ON_SITE);

        assertThat(reading.scenario().block("A").start())
                .isEqualTo(new Place(
                        new Cell(row, column, yard), CellNames.span(span).orElseThrow()));
    }

    @Test
    void aYardColumnBindsTheBlocksThatHaveYetToCome() {
        Reading reading = read("블록,입고일,출고일,적치장\nA,1,5,e7\nB,1,5,\nC,1,5,West", ON_SITE);

        assertThat(reading.blocks()).extracting(Block::yards).containsExactly(List.of("E7"), List.of());
        assertThat(problems(reading)).singleElement().asString().contains("Row 4", "no yard “West”");
    }

    @Test
    void whatDoesNotFitTheSiteIsNamedByItsRow() {
        Reading reading = read("""
                Block,In,Out,Present cell,Length,Width
                A,,5,E7-01,35,35
                B,,5,E7-03,10,10
                C,,5,안벽 B2,35,35
                D,,5,E7-99,10,10
                E,1,5,,90,90
                """, ON_SITE);

        assertThat(reading.blocks()).extracting(Block::id).containsExactly("A", "B", "E");
        assertThat(reading.problems()).extracting(Finding::row).containsExactlyInAnyOrder(4, 5);
        assertThat(notices(reading)).anyMatch(notice -> notice.startsWith("Row 6") && notice.contains("90 × 90"));
    }
}
