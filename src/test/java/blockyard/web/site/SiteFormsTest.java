package blockyard.web.site;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.web.Client;
import blockyard.web.Client.Answer;
import blockyard.web.Client.Tokens;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.DaysOff;
import blockyard.yard.Distances;
import blockyard.yard.Distances.Road;
import blockyard.yard.Gate;
import blockyard.yard.Particulars;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Site;
import blockyard.yard.Size;
import blockyard.yard.Span;
import blockyard.yard.Yard;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The forms that set up a site, as they work without JavaScript. */
class SiteFormsTest {
    @RegisterExtension
    static final RunningSite SITE = new RunningSite();

    private static final Yard LIGHT = Yard.of(2, 3, Side.S)
            .edit()
            .name("E7")
            .cellSize(new Size(20, 20))
            .maxWeight(300.0)
            .gates(Map.of(Side.S, List.of(new Gate(2, 3))))
            .build();
    private static final Yard HEAVY =
            Yard.of(3, 3, Side.S).edit().name("Y&1").cellSize(new Size(20, 20)).build();
    private static final Scenario TWO_YARDS = Scenario.of(
                    Site.of(LIGHT, HEAVY).withDistances(new Distances(List.of(new Road("E7", "Y&1", 900)))),
                    List.of(
                            Block.standing("S1", HEAVY.cell(1, 1), 5),
                            Block.arriving("H1", 1, 4)
                                    .with(new Particulars(new Size(31, 18), 410.0, "Paint", null, List.of()))))
            .withStart(LocalDate.of(2027, 3, 1))
            .withClosures(List.of(new Closure(HEAVY.cell(3, 3), 2, 3)))
            .withDaysOff(
                    new DaysOff(Set.of(DayOfWeek.SUNDAY), Set.of(LocalDate.of(2027, 5, 5), LocalDate.of(2028, 5, 5))));

    private final Client client = SITE.client();
    private Tokens tokens = client.create(TWO_YARDS);

    @Test
    void aPlainYardShowsOneLinkAndCanHaveDaysOff() {
        tokens = client.create(Scenario.of(Yard.of(2, 2, Side.S), List.of()).withStart(LocalDate.of(2027, 3, 1)));
        assertThat(page("/yard").select("a[href*=/yard/]")).hasSize(1);
        assertThat(page("/yard").select("[name=cell-size], [name=lots]")).isEmpty();
        assertThat(page("/schedule").select("[name=weight]")).isEmpty();
        assertThat(page("/schedule?more=1").select("[name=weight]")).hasSize(1);
        send("/yard/days-off", "weekday", "SATURDAY", "weekday", "SUNDAY", "dates", "2027.5.5");
        assertThat(stored().daysOff())
                .isEqualTo(new DaysOff(Set.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY), Set.of(LocalDate.of(2027, 5, 5))));
        assertThat(stored().site().plain()).isTrue();
    }

    @Test
    void aSecondYardNamesTheFirstAndWhatStandsInIt() {
        tokens = client.create(Scenario.of(Yard.of(2, 2, Side.S), List.of(Block.standing("S", new Cell(1, 1), 3))));
        send("/yard/site/add", "first", "A", "name", "B", "copying", 1, "copy", "");
        assertThat(stored().site().yards()).extracting(Yard::name).containsExactly("A", "B");
        assertThat(stored().block("S").at()).isEqualTo(new Cell(1, 1, "A"));
    }

    @Test
    void aRemovalSaysWhatItStrandsAndTheScheduleThenMarksTheBlock() {
        assertThat(page("/yard/site?remove=Y%261").select("#removal li").eachText())
                .containsExactly(
                        "1 block stands here at the start and will arrive on the first day instead: S1.",
                        "1 block fits no other yard, so no plan can be made until that is mended: H1.",
                        "1 closure will be dropped.",
                        "1 distance will be dropped.");
        send("/yard/site/delete", "remove", "Y&1");
        assertThat(page("/schedule?unfit=1")
                        .select("tbody tr:not(.entry) .note")
                        .eachText())
                .containsExactly("Block H1 (31 × 18 m, 410 t) fits no yard: it is too heavy.");
        assertThat(send("/yard/site/delete", "remove", "E7").text()).contains("at least one yard");
    }

    @Test
    void aLargeBlockStandsEitherWayRoundAndFollowsItsSize() {
        send("/yard/block", "yard", "Y&1", "cell", "B1", "id", "H1", "lies", "NORTH_SOUTH");
        assertThat(stored().block("H1").start().span()).isEqualTo(new Span(2, 1));
        send("/yard/block", "yard", "Y&1", "cell", "B1", "id", "H1", "lies", "WEST_EAST");
        assertThat(stored().block("H1").start().span()).isEqualTo(new Span(1, 2));
        send("/schedule/block", "edit", "H1", "id", "H1", "standing", "yes", "particulars", "yes", "size", "45x18");
        assertThat(stored().block("H1").start().span()).isEqualTo(new Span(1, 3));
        assertThat(send("/yard/block", "yard", "Y&1", "cell", "A2", "id", "X", "size", "30 × 30")
                        .text())
                .contains("both stand in Y&amp;1 B2");
    }

    @Test
    void aSmallerYardKeepsItsGatesOrIsRefused() {
        send("/yard/shape", "yard", "E7", "rows", 2, "columns", 2);
        assertThat(stored().site().yard("E7").gates()).isEqualTo(Map.of(Side.S, List.of(new Gate(2, 2))));
        assertThat(send("/yard/shape", "yard", "E7", "rows", 2, "columns", 1).status())
                .isEqualTo(400);
    }

    @Test
    void aRefusalStandsBesideItsFieldAndKeepsWhatWasTyped() {
        Document ground = send("/yard/ground", "yard", "Y&1", "cell-size", "25x20", "gatesS", "2-9")
                .page();
        assertThat(ground.select("#gatesS-error").text()).contains("within 1 to 3");
        assertThat(ground.select("[name=cell-size]").val()).isEqualTo("25x20");
        Document lots = send("/yard/lots", "yard", "E7", "lots", "\t<b>").page();
        assertThat(lots.select("#lots-error").text()).contains("1×2 grid, but the yard is 2×3");
        assertThat(lots.selectFirst("[name=lots]").wholeText()).endsWith("\t<b>");
        String field = page("/yard/distances").selectFirst(".distances input").attr("name");
        Document table = send("/yard/distances/table", field, "far").page();
        assertThat(table.select(".distances [aria-invalid]").val()).isEqualTo("far");
        assertThat(stored()).isEqualTo(TWO_YARDS);
    }

    @Test
    void aStaleFormSavesNothing() {
        send("/yard/pace", "load", 5, "unload", 7, "loaded", "3.5", "empty", 5);
        Answer stale = client.submit(
                "/s/" + tokens.edit() + "/yard/distances/paste", "version", 1, "unit", "km", "pasted", "E7\tPaint\t1");
        assertThat(stale.status()).isEqualTo(409);
        assertThat(stale.page().select("textarea").text()).contains("Paint");
        assertThat(stale.page().select("[name=unit][checked]").val()).isEqualTo("km");
        assertThat(stored().site().distances()).isEqualTo(TWO_YARDS.site().distances());
    }

    @Test
    void aCopyAndANewScheduleKeepTheSite() {
        Scenario copy = client.scenario(send("/copy").path().split("/", -1)[2]);
        assertThat(copy.withName("")).isEqualTo(TWO_YARDS);
        Answer answer = send("/yard/site/copy", "title", "2028", "start", "2028-01-03");
        Scenario next = client.scenario(answer.path().split("/", -1)[2]);
        assertThat(next.site()).isEqualTo(TWO_YARDS.site());
        assertThat(next.blocks()).isEmpty();
        assertThat(next.daysOff()).isEqualTo(new DaysOff(Set.of(DayOfWeek.SUNDAY), Set.of(LocalDate.of(2028, 5, 5))));
    }

    @Test
    void aViewLinkSeesEveryPageAndNoButton() {
        for (String path : List.of("/yard", "/yard/site?remove=E7", "/yard/distances", "/yard/days-off")) {
            Answer answer = client.get("/s/" + tokens.view() + path);
            assertThat(answer.status()).isEqualTo(200);
            assertThat(answer.page().select("main button:not([disabled])")).isEmpty();
        }
    }

    private Answer send(String path, Object... fields) {
        String version =
                client.get("/api/scenarios/" + tokens.edit()).header("ETag").replace("\"", "");
        return client.submit(
                "/s/" + tokens.edit() + path,
                Stream.concat(Stream.of("version", version), Stream.of(fields)).toArray());
    }

    private Document page(String path) {
        Answer answer = client.get("/s/" + tokens.edit() + path);
        assertThat(answer.status()).isEqualTo(200);
        return answer.page();
    }

    private Scenario stored() {
        return client.scenario(tokens.edit());
    }
}
