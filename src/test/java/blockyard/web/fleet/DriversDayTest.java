package blockyard.web.fleet;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.study.Recipe;
import blockyard.web.Browsers;
import blockyard.web.Client;
import blockyard.web.CountingRelay;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A driver's phone and the dispatcher's desk, in a real browser. */
class DriversDayTest {
    @RegisterExtension
    static RunningSite site = new RunningSite();

    @RegisterExtension
    Browsers browsers = new Browsers();

    private final Client client = site.client();

    @Test
    void aDriverWorksARoundWaitsForAnotherAndTakesOverWhenThatOneDropsOut() {
        Client.Tokens tokens = client.planned(FleetPagesTest.SCENARIO);
        client.send("POST", "/api/scenarios/" + tokens.edit() + "/record", "");
        Page desk = browsers.desk();
        desk.navigate(site.url("/s/" + tokens.edit() + "/fleet/day"));
        Page phone = browsers.phone();
        Locator next = phone.locator(".order").first();

        phone.navigate(site.url("/s/" + tokens.crew()));
        phone.click("#transporters >> text=Small");
        assertThat(phone.locator(".order")).hasCount(2);
        assertThat(phone.locator(".order.retrieve .what b")).hasText("BACK");
        assertThat(phone.locator(".order.retrieve")).containsText("East E-01 → Dock");
        assertThat(phone.locator(".order.retrieve .waits")).containsText("wait for Big");
        Browsers.assertUsable(phone);

        desk.click(".bar.store");
        desk.selectOption("[name=to]", "Big");
        desk.click("#hand-over button");
        assertThat(phone.locator(".order")).hasCount(1);
        Browsers.assertUsable(desk);

        Page other = browsers.phone();
        other.navigate(site.url("/s/" + tokens.crew() + "/today?by=Big"));
        Locator front = other.locator(".order", new Page.LocatorOptions().setHasText("Retrieve FRONT"))
                .first();
        assertThat(front).containsText("Awaited by Small");
        front.locator("button.tick").click();
        assertThat(phone.locator(".waits")).hasCount(0);
        next.locator("button.tick").click();
        assertThat(phone.locator("#tally")).containsText("1 of 1");

        desk.selectOption("#drop-out select", "Big");
        desk.click("#drop-out .fields button");
        assertThat(desk.locator("#stand-in")).containsText("Big is out of service");
        assertThat(other.locator(".order:not(.done) .what b")).hasText(new String[] {"FAR"});

        phone.navigate(site.url("/s/" + tokens.crew()));
        assertThat(next).containsText("Store NEW");
        assertThat(next).hasAttribute("aria-current", "step");
        next.locator("button.tick").click();
        assertThat(phone.locator("#tally")).containsText("2 of 2");
        assertThat(desk.locator(".bar.done")).hasCount(3);
    }

    @Test
    void aPhonesFirstLoadOfALargeYardIsUnderSixtyKilobytes() throws IOException {
        Client.Tokens tokens =
                client.planned(new Recipe(Yard.of(8, 90, Side.N, Side.S), 0.8, 30, 28, 0.02, 1).scenario());
        client.send("POST", "/api/scenarios/" + tokens.edit() + "/record", "{\"day\": 30}");
        Page phone = browsers.phone();

        try (CountingRelay relay = new CountingRelay(site.port())) {
            phone.navigate(relay.url("/s/" + tokens.crew() + "/today"));
            // The worker is registered once the copy for use without a signal is stored.
            phone.evaluate("navigator.serviceWorker.ready.then(() => true)");

            Assertions.assertThat(phone.locator(".order").count()).isGreaterThan(50);
            Assertions.assertThat(relay.bytesAnswered()).isBetween(20_000L, 60_000L);
            phone.close();
        }
    }
}
