package blockyard.web.daily;

import static blockyard.yard.Drawing.cell;
import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.web.Browsers;
import blockyard.web.Client.Tokens;
import blockyard.yard.Block;
import blockyard.yard.Drawing;
import blockyard.yard.Scenario;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.time.LocalDate;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A planner at a desk and a crew with a phone, in two browsers. */
class WeekInTheYardTest {
    @RegisterExtension
    static RunningSite site = new RunningSite();

    @RegisterExtension
    Browsers browsers = new Browsers();

    private static final Scenario SCENARIO = Drawing.scenario(
                    "S",
                    """
                    a1 b5 c9 .
                    .  .  .  .
                    .  .  .  .""",
                    Block.arriving("u", 1, 3),
                    Block.arriving("v", 2, 7),
                    Block.arriving("w", 4, 6),
                    Block.arriving("x", 6, 9))
            .withStart(LocalDate.of(2026, 3, 2));

    private final Tokens tokens = site.client().planned(SCENARIO);
    private final String edit = site.url("/s/" + tokens.edit());

    @Test
    void aWeekWithASlippedDateAMisplacedBlockAndAReplan() {
        Page desk = browsers.desk();
        Page phone = browsers.phone();
        phone.navigate(site.url("/s/" + tokens.crew() + "/today"));
        desk.navigate(edit + "/today");
        desk.getByLabel("First day").fill("2026-03-02");
        press(desk, "Start the record");

        // Monday: a double tap, an undo, and the desk follows by itself.
        assertThat(phone.locator("h1")).hasText("Mon 2 Mar 2026");
        phone.getByText("Add your name").click();
        phone.getByLabel("Your name").fill("Day shift");
        press(phone, "Save");
        phone.locator("#act-1").dblclick();
        assertThat(desk.locator("#tally")).containsText("1 of 2 moves done");
        press(phone, "Undo");
        assertThat(phone.locator("#tally")).containsText("0 of 2");
        Browsers.assertUsable(phone);
        workAndClose(phone, desk, "Tue 3 Mar 2026");

        // Tuesday: v goes to another cell than planned.
        phone.getByText("Put somewhere else").click();
        Browsers.assertUsable(phone);
        press(phone, "C1");
        assertThat(phone.locator(".order.done")).containsText("outside → C1");
        workAndClose(phone, desk, "Wed 4 Mar 2026");

        // Wednesday: u is not fetched.
        desk.getByText("Close the day").click();
        assertThat(desk.locator(".undone")).containsText("Retrieve u");
        Browsers.assertUsable(desk);
        press(desk, "Close the day");
        assertThat(phone.locator(".order.retrieve")).containsText("Overdue since 4 Mar");

        // Thursday: c is found in another cell, w will now outstay it, and the planner replans.
        desk.navigate(edit + "/changes");
        desk.locator("[name=corrected]").fill("c");
        desk.locator("[name=cell]").fill("B3");
        press(desk, "Correct the record");
        desk.locator("[name=moved]").fill("w");
        desk.getByLabel("New departure").fill("2026-03-13");
        press(desk, "Move the date");
        assertThat(desk.locator("#standing")).containsText("Moved block w: leaves on 13 Mar 2026");
        Browsers.assertUsable(desk);
        press(desk, "Replan from today");
        assertThat(desk.locator("#verdict")).containsText("It saves");
        Browsers.assertUsable(desk);
        press(desk, "Accept the new plan");
        assertThat(phone.locator("#tally")).hasText(desk.locator("#tally").innerText());
        workAndClose(phone, desk, "Fri 6 Mar 2026");

        // Friday to Sunday go to plan.
        workAndClose(phone, desk, "Sat 7 Mar 2026");
        workAndClose(phone, desk, "Sun 8 Mar 2026");
        workAndClose(phone, desk, "Mon 9 Mar 2026");
        phone.click("#show-map");
        assertThat(phone.locator(".map .held")).hasCount(3);

        desk.navigate(edit + "/history");
        Locator events = desk.locator(".events li");
        assertThat(events.filter(new Locator.FilterOptions().setHasText(Pattern.compile("Done: retrieve a"))))
                .hasCount(2);
        assertThat(events.filter(new Locator.FilterOptions().setHasText("store v in C1")))
                .containsText("Day shift");
        Browsers.assertUsable(desk);
    }

    @Test
    void aBlockIsPinnedByDragOrByKeyboardAfterSeeingTheCost() {
        Page desk = browsers.desk();
        desk.navigate(edit + "/pins");
        Browsers.assertUsable(desk);
        desk.dragAndDrop("[data-block=c]", "[data-cell=A4]");
        assertThat(desk.locator("#verdict")).containsText("It costs 1 extra lift");
        press(desk, "Pin it and accept the plan");

        desk.navigate(edit + "/pins");
        desk.locator(".picker").focus();
        desk.keyboard().press("ArrowRight");
        desk.keyboard().press("ArrowRight");
        desk.keyboard().press("Enter");
        assertThat(desk.locator("button[data-block=b]")).isFocused();
        desk.keyboard().press("ArrowDown");
        desk.keyboard().press("Enter");
        assertThat(desk.locator("h1")).hasText("What if b stands in B2?");
        press(desk, "Pin it and accept the plan");

        Assertions.assertThat(site.client().scenario(tokens.view()).blocks())
                .extracting(Block::pin)
                .contains(cell("A4"), cell("B2"));
        desk.navigate(edit + "/orders");
        Browsers.assertUsable(desk);
    }

    private static void workAndClose(Page phone, Page desk, String nextDay) {
        Locator done = phone.locator(".order.done");
        for (int count = done.count(); count < phone.locator(".order").count(); count++) {
            phone.locator("[aria-current=step] .tick").click();
            assertThat(done).hasCount(count + 1);
        }
        desk.getByText("Close the day").click();
        assertThat(desk.locator(".lead")).hasText("Every move is done.");
        press(desk, "Close the day");
        assertThat(phone.locator("h1")).hasText(nextDay);
    }

    private static void press(Page page, String button) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(Pattern.compile("^\\s*" + button + "\\s*$")))
                .click();
    }
}
