package blockyard.web.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.web.Browsers;
import blockyard.yard.Block;
import blockyard.yard.Particulars;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Size;
import blockyard.yard.Yard;
import com.microsoft.playwright.Page;
import java.time.LocalDate;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SiteSetupBrowserTest {
    @RegisterExtension
    static final RunningSite SITE = new RunningSite();

    @RegisterExtension
    final Browsers browsers = new Browsers();

    @Test
    void aPlainYardGrowsIntoASite() {
        Scenario plain = Scenario.of(
                        Yard.of(2, 3, Side.S),
                        List.of(Block.arriving("B1", 1, 7).between("Paint", "Dock")))
                .withStart(LocalDate.of(2027, 3, 1));
        String token = SITE.client().create(plain).edit();
        Page page = browsers.desk();
        page.navigate(SITE.url("/s/" + token + "/yard"));
        page.locator("#more").click();
        addAndDescribeAYard(page);
        pasteDistances(page);

        page.locator(".sections").getByText("Days off").click();
        page.getByLabel("Sunday").check();
        page.locator("#save-days-off").click();
        assertThat(page.locator("#shifted")).containsText("1 block");

        page.locator(".tabs").getByText("Schedule").click();
        page.getByLabel("Edit B1").click();
        assertThat(page.locator(".entry [name=origin]")).hasValue("Paint");
        page.locator(".entry [name=size]").fill("31x18");
        page.locator(".entry [name=weight]").fill("1,200");
        page.getByText("Any yard").click();
        page.locator(".entry [value=E7]").check();
        page.locator("#save-block").click();
        assertThat(page.locator("tr.saved")).containsText("fits no yard");

        Scenario stored = SITE.client().scenario(token);
        Assertions.assertThat(stored.block("B1").particulars())
                .isEqualTo(new Particulars(new Size(31, 18), 1_200.0, "Paint", "Dock", List.of("E7")));
        Assertions.assertThat(stored.site().distances().metres("Dock", "E7")).isEqualTo(450);
        Assertions.assertThat(stored.site().distances().metres("Y1", "E7")).isEqualTo(2_100);

        Page phone = browsers.open("ko-KR", 390, 844);
        for (String path : List.of("/yard?yard=E7", "/yard/site", "/yard/distances", "/yard/days-off", "/schedule")) {
            phone.navigate(SITE.url("/s/" + token + path));
            Browsers.assertUsable(phone);
        }
    }

    private static void addAndDescribeAYard(Page page) {
        page.getByLabel("Name of the yard that you have").fill("Y1");
        page.getByLabel("Name of the new yard").fill("E7");
        page.getByLabel("Cell size").fill("20 x 20");
        page.locator("#add-yard").click();
        page.getByLabel("Edit E7").click();
        page.getByLabel("Heaviest block").fill("500");
        page.getByLabel("Gates on the south side").fill("1-2");
        page.locator("#apply-ground").click();
        assertThat(page.locator("#side-S")).hasText("South: open at 1-2");
        page.locator("[name=lots]").fill("E7-01\tE7-02\tE7-03\nE7-04\tE7-05\tE7-06\n");
        page.locator("#apply-lots").click();
        assertThat(page.locator("#cell-B2")).containsText("E7-05");
        page.locator("#tool-block").click();
        page.locator("a#cell-A1").click();
        page.locator(".picked-cell [name=id]").fill("H2417-OUTFIT-B12P");
        page.locator(".picked-cell [name=size]").fill("31 x 18");
        page.keyboard().press("Enter");
        assertThat(page.locator(".squares .held")).hasCount(2);
        Assertions.assertThat(
                        page.locator("#cell-A1 b")
                                .evaluate(
                                        "b => b.firstChild.getBoundingClientRect().right - b.getBoundingClientRect().right < 1"))
                .as("the end of a long id is in view")
                .isEqualTo(true);
        Browsers.assertUsable(page);
    }

    private static void pasteDistances(Page page) {
        page.locator(".sections").getByText("Distances").click();
        assertThat(page.locator("#shops-without")).containsText("Dock, Paint");
        page.locator("[name=pasted]").fill("\tY1\tE7\nE7\t2.1\nPaint\t0.8\t\n");
        page.getByLabel("kilometres").check();
        page.locator("#paste-distances").click();
        assertThat(page.locator("#findings")).containsText("Row 3, column 3");
        Browsers.assertUsable(page);
        page.getByLabel("Save it as it is").check();
        page.locator("#paste-distances").click();
        assertThat(page.locator("#shops-without")).hasText("These shops of the schedule have no distance yet: Dock");
        page.getByLabel("Dock – E7").fill("450");
        page.locator("#save-table").click();
        assertThat(page.locator("#shops-without")).hasCount(0);
    }
}
