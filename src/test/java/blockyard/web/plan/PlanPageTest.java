package blockyard.web.plan;

import static blockyard.yard.Block.arriving;
import static blockyard.yard.Drawing.scenario;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.web.Client;
import blockyard.web.Client.Tokens;
import blockyard.yard.Scenario;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the plan page says, as it reads without JavaScript. */
class PlanPageTest {
    @RegisterExtension
    static final RunningSite SITE = new RunningSite();

    private static final Scenario BURIED = scenario("S", """
            a2 .
            b4 .
            """).withStart(LocalDate.of(2026, 3, 2));

    private final Client client = SITE.client();

    @Test
    void oneSentenceGivesTheAnswerAndAnotherTheProof() {
        Tokens tokens = client.create(BURIED);
        client.outcome(tokens.edit(), client.start(tokens.edit(), "search", 1));
        Document page = page(tokens, "");
        assertThat(page.select("h1").text()).isEqualTo("1 extra lift in 4 days; the standard rule needs 1.");
        assertThat(page.select(".proof").text()).isEqualTo("No plan has fewer extra lifts.");
    }

    @Test
    void aDayShowsItsMovesAsAListAndAsArrows() {
        Document page = page(client.planned(BURIED), "?day=2026-03-03");
        assertThat(page.select("#date").text()).isEqualTo("Tue 3 Mar 2026");
        assertThat(page.select("#moves li").eachAttr("class")).containsExactly("extra", "retrieve");
        assertThat(page.select("#moves li").last().text()).isEqualTo("2 Retrieve a A1 → south");
        assertThat(page.select("#moves .why").text()).isEqualTo("Because a leaves on 3 Mar 2026:");
        assertThat(page.select(".map .arrow").eachAttr("data-move")).containsExactly("1", "2");
        assertThat(page.select(".map .held").eachAttr("data-block")).containsExactly("b");
        assertThat(page.select("#next").attr("href")).endsWith("?day=2026-03-04");
    }

    @Test
    void aPlanThatIsUnderWayOpensOnTheServersDate() {
        LocalDate began = LocalDate.now(ZoneId.systemDefault()).minusDays(5);
        Document page = page(client.planned(scenario("S", "a30").withStart(began)), "");
        // Midnight may pass while this runs.
        assertThat(page.select("#day").attr("data-period")).isIn("6", "7");
    }

    @Test
    void withoutAPlanItShowsTheYardAsItStands() {
        Document page = page(client.create(BURIED), "");
        assertThat(page.select("h1").text()).isEqualTo("No plan yet");
        assertThat(page.select(".map .held").eachAttr("data-block")).containsExactly("a", "b");
    }

    @Test
    void oneMoveShowsTheYardJustAfterIt() {
        Document page = page(client.planned(BURIED), "?day=2&move=1");
        assertThat(page.select(".map .held").eachAttr("data-block")).containsExactlyInAnyOrder("a", "b");
        assertThat(page.select(".map .arrow")).hasSize(1);
    }

    @Test
    void aBlockIsFoundInAnyLetterCaseWithItsWholeStay() {
        Document page = page(client.planned(BURIED), "?block=B");
        assertThat(page.select("#stay .when").eachText()).containsExactly("3 Mar", "5 Mar");
        assertThat(page.select(".map .focus").attr("data-block")).isEqualTo("b");
    }

    @Test
    void overflowAndPassingBlocksAreAnnounced() {
        Scenario full = scenario("S", "a4", arriving("late", 2, 6), arriving("quick", 1, 1))
                .withStart(BURIED.start());
        Document page = page(client.planned(full), "?day=3");
        assertThat(page.select("#overflow").text())
                .contains("1 block waits outside", "3 Mar – 4 Mar 2026", "late from 3 Mar, 2 days");
        assertThat(page.select("#day .notice").text()).isEqualTo("Waiting outside: late");
        assertThat(page.text()).contains("so it gets no cell: quick.");
    }

    @Test
    void aPlanSaysWhenItsScenarioHasChangedAndStillShowsTheOldOne() {
        Tokens tokens = client.planned(BURIED);
        client.submit("/s/" + tokens.edit() + "/schedule/delete", "version", 1, "block", "b");
        Document page = page(tokens, "");
        assertThat(page.select(".notice").text()).contains("has changed since this plan was made");
        assertThat(page.select(".map .held")).hasSize(2);
    }

    @Test
    void anIdStaysTextWhateverItHolds() {
        String id = "<img src=x> {0} [[${1}]] __${2}__ & \"#";
        Document page = page(client.planned(scenario("S", ".", arriving(id, 1, 2))), "?block=img");
        assertThat(page.select("#stay h3").text()).isEqualTo(id);
        assertThat(page.select("main img")).isEmpty();
        assertThat(client.get(page.select("#next").attr("href"))
                        .page()
                        .select("#stay h3")
                        .text())
                .isEqualTo(id);
    }

    @Test
    void anEmptyScheduleAndADayOutOfRangeStillShowAPage() {
        assertThat(page(client.planned(BURIED.withBlocks(List.of())), "")
                        .select("#date")
                        .text())
                .isEqualTo("Mon 2 Mar 2026");
        assertThat(page(client.planned(BURIED), "?day=2206-01-01&move=99")
                        .select("#date")
                        .text())
                .isEqualTo("Thu 5 Mar 2026");
    }

    private Document page(Tokens tokens, String query) {
        return client.get("/s/" + tokens.view() + query).page();
    }
}
