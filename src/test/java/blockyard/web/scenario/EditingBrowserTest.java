package blockyard.web.scenario;

import static blockyard.yard.Drawing.cell;
import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.web.Browsers;
import blockyard.yard.Block;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Page;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EditingBrowserTest {
    @RegisterExtension
    static final RunningSite SITE = new RunningSite();

    @RegisterExtension
    final Browsers browsers = new Browsers();

    @Test
    void aYardIsDrawnOnItsGridAndItsScheduleTypedInPlace() {
        Page page = browsers.desk();
        page.onDialog(Dialog::accept);
        page.navigate(SITE.url("/"));
        page.getByText("Start with an empty yard").click();
        page.waitForURL("**/yard");
        String token = page.url().replaceAll(".*/s/|/yard", "");

        page.locator("#side-N").click();
        assertThat(page.locator("#side-N")).hasText("North: open");
        page.locator("#squares").press("ArrowRight");
        page.keyboard().press("ArrowRight");
        page.keyboard().press("Enter");
        assertThat(page.locator("#cell-A2")).containsText("closed");
        assertThat(page.locator("#cell-A2")).isFocused();
        page.getByLabel("Rows").fill("3");
        page.getByLabel("Reach from the north").fill("1");
        page.locator("#apply-shape").click();
        assertThat(page.locator("h1")).hasText("3×10 yard with room for 29 blocks");
        page.locator("#tool-block").click();
        page.locator("a#cell-C1").click();
        page.locator(".picked-cell [name=id]").fill("007");
        page.keyboard().press("Enter");
        assertThat(page.locator("#cell-C1")).containsText("007");
        Browsers.assertUsable(page);

        page.locator(".tabs").getByText("Schedule").click();
        String today = SITE.client().scenario(token).start().toString();
        for (String id : new String[] {"B1", "B2"}) {
            page.locator(".entry [name=id]").fill(id);
            page.locator(".entry [name=arrive]").fill(today);
            page.locator("#save-block").click();
            assertThat(page.locator("tr.saved th")).hasText(id);
        }
        page.getByLabel("Edit B1").click();
        assertThat(page.locator(".entry [name=id]")).hasValue("B1");
        page.locator(".entry [name=id]").fill("B2");
        page.keyboard().press("Enter");
        assertThat(page.locator("#id-error")).containsText("Two blocks have the id B2");
        page.locator(".entry [name=id]").fill("B3");
        page.keyboard().press("Enter");
        assertThat(page.locator("tr.saved th")).hasText("B3");
        page.getByLabel("Delete B2").click();
        assertThat(page.locator("tbody th")).hasText(new String[] {"007", "B3"});
        page.getByLabel("Search ids and notes").fill("b3");
        assertThat(page.locator("tbody th")).hasText(new String[] {"B3"});

        Scenario stored = SITE.client().scenario(token);
        Assertions.assertThat(stored.yard().closed()).containsExactly(cell("A2"));
        Assertions.assertThat(stored.yard().reach()).isEqualTo(Map.of(Side.N, 1));
        Assertions.assertThat(stored.blocks()).extracting(Block::id).containsExactly("007", "B3");
    }
}
