package blockyard.web.plan;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.service.Example;
import blockyard.web.Browsers;
import blockyard.web.Client;
import blockyard.web.Client.Tokens;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A planner runs the example site for a week from its map, while the crew follows on a phone. */
class PlannersWeekTest {
    @RegisterExtension
    static final RunningSite SITE = new RunningSite();

    @RegisterExtension
    final Browsers browsers = new Browsers();

    private final Client client = SITE.client();

    @Test
    void aWeekOfChangesOnTheMap() {
        Tokens tokens = client.planned(Example.SITE.startingOn(LocalDate.of(2026, 3, 2)));
        String api = "/api/scenarios/" + tokens.edit();
        client.send("POST", api + "/record", "{}");
        Page desk = browsers.desk();
        Locator changed = desk.locator("#changed");

        // Monday: a block has to leave at once, and the crew sees it. Then it turns out to be a false alarm.
        Page phone = browsers.phone();
        phone.navigate(SITE.url("/s/" + tokens.crew()));
        open(desk, tokens, "Mon 2 Mar 2026");
        String heading = desk.locator("h1").innerText();
        String urgent = pickALongStay(desk);
        desk.getByLabel("Leaves").fill("2026-03-02");
        desk.keyboard().press("Enter");
        assertThat(changed).containsText("Moved block " + urgent + ": leaves on 2 Mar 2026. Effect:");
        assertThat(phone.locator("main")).containsText("Retrieve " + urgent);
        phone.close();
        desk.click("#undo");
        assertThat(desk.locator("h1")).hasText(heading);

        // Tuesday: a block is dragged to the best of the marked places, at the cost that was shown on the way.
        closeTheDay(api);
        open(desk, tokens, "Tue 3 Mar 2026");
        pickALongStay(desk);
        desk.locator(".tiles .focus").hover();
        desk.mouse().down();
        moveTo(desk, desk.locator(".tiles .empty").last());
        assertThat(desk.locator(".mark.best")).hasCount(3);
        String cost = desk.locator("#best-1 .way").innerText();
        BoundingBox best = desk.locator(".mark.best .frame").first().boundingBox();
        desk.mouse().move(best.x + 20, best.y + 20);
        assertThat(desk.locator(".cost-tip")).containsText(cost);
        desk.mouse().up();
        assertThat(desk.locator("#confirm")).isFocused();
        Browsers.assertUsable(desk);
        desk.keyboard().press("Enter");
        assertThat(desk.locator("#effect")).containsText(cost);
        assertThat(desk.locator(".tiles .focus .pin")).hasCount(1);

        // Wednesday, by keyboard alone: the cell in the south-east corner is closed for the day.
        closeTheDay(api);
        open(desk, tokens, "Wed 4 Mar 2026");
        desk.locator("#yard-5").press("Tab");
        IntStream.range(0, 9).forEach(step -> List.of("ArrowDown", "ArrowRight").forEach(desk.keyboard()::press));
        desk.keyboard().press("Enter");
        assertThat(desk.locator("#panel-title")).hasText("Hill F9");
        assertThat(desk.locator("#panel-title")).isFocused();
        desk.locator("#close [name=last]").press("Enter");
        assertThat(desk.locator(".tiles .closed")).hasAttribute("data-cell", "Hill F9");
        desk.keyboard().press("Escape");
        assertThat(desk.locator(".map")).isFocused();

        // Thursday, on a phone: a block is found in that corner.
        closeTheDay(api);
        desk.setViewportSize(390, 844);
        open(desk, tokens, "Thu 5 Mar 2026");
        String stray = pickALongStay(desk);
        desk.click("#to-correct");
        desk.getByLabel("Or type a lot").fill("f9");
        desk.keyboard().press("Enter");
        assertThat(desk.locator(".mark.chosen")).isInViewport();
        desk.click("#confirm");
        assertThat(changed).containsText("block " + stray + " stands in Hill F9");
        Browsers.assertUsable(desk);

        // Friday: a block that was still to come is cancelled, and a new plan is asked for.
        closeTheDay(api);
        desk.setViewportSize(1440, 900);
        open(desk, tokens, "Fri 6 Mar 2026");
        List<Block> blocks = client.scenario(tokens.view()).blocks();
        String last = blocks.get(blocks.size() - 1).id();
        desk.getByLabel("Find a block").fill(last);
        desk.keyboard().press("Enter");
        desk.click("#cancel-block");
        assertThat(changed).containsText(last);
        desk.getByText("Replan from today").click();
        assertThat(desk.locator("#verdict")).containsText("ransporter time");
    }

    @Test
    void aLongYardZoomsAndBringsAPickedMoveIntoView() {
        Scenario scenario = Scenario.of(Yard.of(8, 90, Side.S), List.of(Block.standing("far", new Cell(8, 88), 1)));
        Page page = browsers.open("ko", 1440, 900);
        page.navigate(SITE.url("/s/" + client.planned(scenario).view()));
        Locator nearEnd = page.locator("[data-cell=H1]");
        Locator farEnd = page.locator("[data-cell=H88]");
        assertThat(farEnd).isInViewport();
        page.locator(".map-overview").click(new Locator.ClickOptions().setPosition(5, 50));
        assertThat(farEnd).not().isInViewport();

        page.click("#move-1");
        assertThat(farEnd).isInViewport();
        page.locator(".map-overview").click(new Locator.ClickOptions().setPosition(5, 50));
        assertThat(nearEnd).isInViewport();
        page.click("[data-zoom=fit]");
        page.click("#next");
        assertThat(page).hasURL(Pattern.compile("day=1$"));
        assertThat(nearEnd).isInViewport();
        assertThat(farEnd).isInViewport();
    }

    private static void open(Page desk, Tokens tokens, String recordsDay) {
        desk.navigate(SITE.url("/s/" + tokens.edit() + "?yard=Hill"));
        assertThat(desk.locator("#date")).hasText(recordsDay);
    }

    /** Clicks a block of one cell that stands in the yard already, has no pin and stays for days yet. */
    private static String pickALongStay(Page desk) {
        List<String> moved = desk.locator("#moves b").allInnerTexts();
        Locator tile = desk
                .locator(".tiles .held:not(.shade1, .shade2):has(> [width='72'][height='56']):not(:has(.pin))")
                .all()
                .stream()
                .filter(each -> !moved.contains(each.getAttribute("data-block")))
                .findFirst()
                .orElseThrow();
        String block = tile.getAttribute("data-block");
        tile.click();
        assertThat(desk.locator("#stay h3")).hasText(block);
        return block;
    }

    private static void moveTo(Page page, Locator target) {
        BoundingBox box = target.boundingBox();
        page.mouse().move(box.x + box.width / 2, box.y + box.height / 2);
    }

    private void closeTheDay(String api) {
        JsonNode record = client.get(api + "/record").json();
        String made = record.get("moves")
                .valueStream()
                .map(move -> move.get("id").toString())
                .collect(Collectors.joining(","));
        Client.Answer answer = client.send(
                "POST", api + "/record/close", "{\"day\": %s, \"done\": [%s]}".formatted(record.get("period"), made));
        Assertions.assertThat(answer.status()).as(answer.text()).isEqualTo(200);
    }
}
