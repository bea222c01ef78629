package blockyard.web.begin;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.web.Browsers;
import blockyard.web.Client;
import blockyard.web.Client.Answer;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Particulars;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Site;
import blockyard.yard.Size;
import blockyard.yard.Span;
import blockyard.yard.Yard;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Today is day 11 of each schedule. */
class BeginTest {
    private final LocalDate today = LocalDate.now(ZoneId.systemDefault());
    private final Scenario oneYard = Scenario.of(
                    Yard.of(2, 2, Side.S),
                    List.of(
                            Block.arriving("H1-GONE", 1, 5),
                            Block.arriving("H1-A", 1, 4),
                            Block.arriving("H1-A (2)", 8, 15),
                            Block.arriving("H1-B", 2, 20),
                            Block.arriving("H2-B", 3, 21),
                            Block.arriving("H2-NEXT", 13, 16)))
            .withStart(today.minusDays(10));
    private final Scenario twoYards = oneYard.withSite(Site.of(
                    Yard.of(2, 2, Side.S)
                            .edit()
                            .name("E7")
                            .cellSize(new Size(20, 20))
                            .lots(List.of(List.of("E7-01", "E7-02"), List.of("E7-03", "E7-04")))
                            .build(),
                    Yard.of(1, 2, Side.S).edit().name("Y1").build()))
            .withBlocks(List.of(
                    Block.arriving("LONG", 1, 15).with(new Particulars(new Size(35, 18), null, null, null, List.of())),
                    Block.arriving("SMALL", 2, 20)));

    @RegisterExtension
    static final RunningSite SITE = new RunningSite();

    @RegisterExtension
    final Browsers browsers = new Browsers();

    private final Client client = SITE.client();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "h1 a\tB1\nH1-B\tA2",
                "a B1\n H1-B a-2",
                "지번,블록\nB1,H1-A\nA2,H1-B",
                "Stock list\nShip;Block;In;Wo\nH1;A;3/2;B1\n;B;3/4;A2\n;GONE;3/1;"
            })
    void aListGivesThePlacesOfThePresentStays(String list) {
        String base = "/s/" + client.create(oneYard).edit();

        assertThat(client.submit(base + "/begin/list", "list", list)
                        .page()
                        .select("#progress h2")
                        .text())
                .isEqualTo("2 blocks found, 1 still to find");
    }

    @Test
    void theScheduleThenBeginsTodayAndIsPlanned() {
        String edit = client.create(oneYard).edit();
        String base = "/s/" + edit;
        assertThat(client.get(base).page().select("#begin-offer a").attr("href"))
                .isEqualTo(base + "/begin");

        client.submit(base + "/begin/list", "list", "H1-A B1\nGONE B2\nSTRANGER A1", "unexpected", "yes");
        assertThat(client.scenario(edit)).isEqualTo(oneYard);
        Answer plan = client.submit(base + "/begin/apply", "missing", "arrive");

        assertThat(client.scenario(edit).start()).isEqualTo(today);
        assertThat(client.scenario(edit).blocks())
                .containsExactly(
                        Block.standing("H1-GONE", new Cell(2, 2), 1),
                        Block.standing("H1-A (2)", new Cell(2, 1), 5),
                        Block.arriving("H1-B", 1, 10),
                        Block.arriving("H2-B", 1, 11),
                        Block.arriving("H2-NEXT", 3, 6),
                        Block.standing("STRANGER", new Cell(1, 1), 12).openEndedUntil(12));
        assertThat(plan.page().select("#begin-offer")).isEmpty();
        assertThat(client.get("/api/scenarios/" + edit + "/runs").json().get("runs"))
                .hasSize(1);
    }

    @Test
    void faultyRowsAreNamedAndTheOthersTaken() {
        String list = "H1-A\tB1\nB\tA1\nH1-B\tB1\nH2-B\tZ9\nGONE\tA1\nNEXT\tA1\n<b>\tA1\nA\tA2\nH2-B\tsomewhere";
        Answer answer = client.submit("/s/" + client.create(oneYard).edit() + "/begin/list", "list", list);

        assertThat(answer.page().select("#outcome").text())
                .containsSubsequence(
                        "Rows taken: 1",
                        "Row 2: “B” fits several blocks: H1-B, H2-B",
                        "Row 3: B1 is taken by the block of row 1",
                        "Row 4",
                        "Z9",
                        "Row 5: H1-GONE should have left",
                        "Row 6: H2-NEXT is not due",
                        "no block “<b>”",
                        "Row 8: H1-A is in row 1",
                        "Row 9: “somewhere”");
        assertThat(answer.page().expectFirst("textarea").wholeText()).isEqualTo(list);
    }

    @Test
    void aLargeBlockInAListLiesTheWayThatTheOthersLeaveFree() {
        String edit = client.create(twoYards).edit();
        client.submit("/s/" + edit + "/begin/list", "list", "LONG,E7,A1\nSMALL,E7,E7-03");
        client.submit("/s/" + edit + "/begin/apply");

        assertThat(client.scenario(edit).block("LONG").start())
                .isEqualTo(new Place(new Cell(1, 1, "E7"), new Span(1, 2)));
    }

    @Test
    void aPlaceOfTheFirstDayHoldsUntilAnotherBlockIsFoundThere() {
        String base = "/s/"
                + client.create(oneYard.withBlocks(
                                List.of(Block.standing("OLD", new Cell(1, 1), 20), Block.arriving("A", 2, 20))))
                        .edit();

        assertThat(client.get(base + "/begin").page().select("#progress").text())
                .contains("1 block found", "unless you say otherwise: 1");
        assertThat(client.submit(base + "/begin/list", "list", "A A1")
                        .page()
                        .select("#progress")
                        .text())
                .doesNotContain("unless")
                .endsWith("OLD");
    }

    @Test
    void aScheduleThatIsOverOrHasARecordStaysAsItIs() {
        String over = client.create(oneYard.withStart(today.minusYears(20))).edit();
        String recorded = client.planned(oneYard).edit();
        client.submit("/s/" + recorded + "/today/start", "first", today);

        assertThat(client.submit("/s/" + over + "/begin/apply").text()).contains("This schedule ended");
        assertThat(client.submit("/s/" + recorded + "/begin/apply").text()).contains("record is open");
        assertThat(client.scenario(recorded)).isEqualTo(oneYard);
    }

    @Test
    void aSiteIsWalkedWithAPhone() {
        String edit = client.create(twoYards).edit();
        Page page = browsers.phone();
        page.navigate(SITE.url("/s/" + edit + "/begin"));
        Browsers.assertUsable(page);
        page.locator(".walks a").first().click();

        answer(page, "E7-01", "long");
        page.getByLabel("E7-01–E7-03").check();
        Browsers.assertUsable(page);
        page.locator(".next").click();
        answer(page, "E7-02", "SMAL");
        PlaywrightAssertions.assertThat(page.locator("#unexpected-error")).containsText("no block “SMAL”");
        answer(page, "E7-02", "");
        answer(page, "E7-04", "");
        PlaywrightAssertions.assertThat(page.locator("#progress h2")).hasText("1 block found, 1 still to find");
        page.getByLabel("Gone: leave them out").check();
        page.locator("button.primary").click();
        page.waitForURL(SITE.url("/s/" + edit));

        assertThat(client.scenario(edit).blocks())
                .extracting(Block::start)
                .containsExactly(new Place(new Cell(1, 1, "E7"), new Span(2, 1)));
    }

    private static void answer(Page page, String lot, String block) {
        PlaywrightAssertions.assertThat(page.locator("h1")).hasText("What stands on " + lot + "?");
        page.locator("#block").fill(block);
        page.keyboard().press("Enter");
    }
}
