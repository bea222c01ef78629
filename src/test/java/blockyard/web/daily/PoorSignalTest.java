package blockyard.web.daily;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.web.Browsers;
import blockyard.web.Client;
import blockyard.web.Client.Tokens;
import blockyard.yard.Block;
import blockyard.yard.Drawing;
import blockyard.yard.Scenario;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Clock;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.Route;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The crew's phone when requests hang, fail or lose their answers. Its clock moves only when a test moves it. */
class PoorSignalTest {
    @RegisterExtension
    static RunningSite site = new RunningSite();

    @RegisterExtension
    Browsers browsers = new Browsers();

    /** The first day's orders: retrieve a, retrieve b, store u. */
    private static final Scenario SCENARIO =
            Drawing.scenario("S", "a1 b1 c5 .", Block.arriving("u", 1, 3)).withStart(LocalDate.of(2026, 3, 2));

    private static final Instant MORNING = Instant.parse("2026-03-02T00:00:00Z");
    private static final Pattern POLL = Pattern.compile("since=");
    private static final String TICK = "**/today/done";
    private static final int POLL_MILLIS = 2_000;
    private static final int TIMEOUT_MILLIS = 10_000;

    private final Client client = site.client();
    private final Tokens tokens = client.planned(SCENARIO);
    private final String api = "/api/scenarios/" + tokens.edit();
    private final String today = site.url("/s/" + tokens.crew() + "/today");

    @BeforeEach
    void startTheRecord() {
        browsers.allowFailedRequests();
        client.send("PUT", api + "/zone", "{\"zone\": \"Asia/Seoul\"}");
        client.send("POST", api + "/record", "");
    }

    @Test
    void pollingGoesOnAfterARequestThatHangsAndAfterAnAnswerFromElsewhere() {
        Page phone = open(today);
        List<Route> polls = hold(phone, POLL);
        advanceUntilHeld(phone, POLL_MILLIS, polls, 1);
        assertThat(phone.locator("#out-of-touch")).isHidden();

        advanceUntilHeld(phone, TIMEOUT_MILLIS, polls, 2);
        assertThat(phone.locator("#out-of-touch")).containsText("Last in touch: 09:00:00 GMT+9");
        assertThat(phone.locator("#out-of-touch")).isVisible();

        polls.get(1)
                .fulfill(new Route.FulfillOptions().setContentType("text/html").setBody("<p>Wi-Fi sign-in"));
        atTheDesk("done", 1);
        advanceUntilHeld(phone, POLL_MILLIS, polls, 3);
        assertThat(phone.locator("#out-of-touch")).isVisible();
        polls.get(2).resume();

        assertThat(phone.locator("#tally")).containsText("1 of 3");
        assertThat(phone.locator("#out-of-touch")).isHidden();
        assertThat(phone.locator(".contact")).hasText("Last in touch: 09:00:14 GMT+9");
    }

    @Test
    void aProgressBarAsksAgainAfterARequestThatHangs() {
        Tokens other = client.planned(SCENARIO);
        Page desk = open(site.url("/s/" + other.edit() + "/compare"));
        // The planners may have ended before the page is drawn, so the page is given the element that shows their
        // progress.
        desk.evaluate("""
                () => htmx.swap("main", `<div hx-get="${location.pathname}/progress?active=1" hx-swap="outerHTML"
                    hx-trigger="load delay:400ms, htmx:error delay:3s"></div>`, {swapStyle: "beforeend", settleDelay: 0})""");
        List<Route> polls = hold(desk, Pattern.compile("/progress"));

        advanceUntilHeld(desk, 400, polls, 1);
        advanceUntilHeld(desk, TIMEOUT_MILLIS + 3_000, polls, 2);

        assertThat(desk.locator("#out-of-touch")).isVisible();
    }

    @Test
    void aTickThatFailsAfterARedrawIsShownAndSentAgain() {
        Page phone = open(today);
        List<Route> ticks = hold(phone, Pattern.compile("/today/done"));
        phone.click("#act-1");
        atTheDesk("done", 2);
        advanceUntilHeld(phone, POLL_MILLIS, ticks, 1);
        assertThat(phone.locator("#tally")).containsText("1 of 3");

        ticks.get(0).fulfill(new Route.FulfillOptions().setStatus(502));
        assertThat(phone.locator("#move-1")).containsText("Done, not sent");
        assertThat(phone.locator("#unsent")).containsText("Not sent yet: 1");

        advanceUntilHeld(phone, POLL_MILLIS, ticks, 2);
        advanceUntilHeld(phone, TIMEOUT_MILLIS + POLL_MILLIS, ticks, 3);
        ticks.get(2).resume();
        assertThat(phone.locator("#tally")).containsText("2 of 3");
        assertThat(phone.locator("#unsent, .unsent")).hasCount(0);
    }

    @Test
    void ticksWithoutSignalSurviveAReloadAndAreSentOnceInOrderFromTwoTabs() {
        Page phone = openWithCopy(today);
        phone.click("#act-1");
        assertThat(phone.locator("#tally")).containsText("1 of 3");
        phone.waitForCondition(() -> copyOf(phone).contains("1 of 3"));
        phone.context().setOffline(true);
        phone.click("#act-2");
        phone.click("#move-2 [data-queued] button");
        phone.click("#act-3");

        phone.clock().fastForward(60_000);
        phone.reload();
        assertThat(phone.locator("#out-of-touch")).isVisible();
        assertThat(phone.locator("#out-of-touch")).containsText("09:00:00 GMT+9");
        assertThat(phone.locator("#tally")).containsText("1 of 3");
        assertThat(phone.locator("#move-2")).containsText("Undo not sent");
        Page second = phone.context().newPage();
        Assertions.assertThat(second.navigate(today).headerValue("Content-Security-Policy"))
                .contains("default-src 'self'");
        second.click("#move-2 [data-queued] button");
        assertThat(phone.locator("#unsent")).containsText("Not sent yet: 4");

        phone.context().setOffline(false);
        phone.clock().runFor(POLL_MILLIS);
        assertThat(phone.locator("#unsent, .unsent, .refused-tick")).hasCount(0);
        assertThat(second.locator("#unsent, .unsent, .refused-tick")).hasCount(0);
        Assertions.assertThat(history())
                .containsExactly(
                        "Done: retrieve a",
                        "Done: retrieve b",
                        "Undone: retrieve b",
                        "Done: store u",
                        "Done: retrieve b");
    }

    @Test
    void aTickWhoseAnswerWasLostIsNotRepeatedOverAnUndo() {
        Page phone = open(today);
        List<Route> ticks = hold(phone, Pattern.compile("/today/done"));
        phone.click("#act-1");
        advanceUntilHeld(phone, 0, ticks, 1);
        ticks.get(0).fetch();
        ticks.get(0).abort();
        assertThat(phone.locator("#unsent")).isVisible();
        atTheDesk("undo", 1);

        advanceUntilHeld(phone, POLL_MILLIS, ticks, 2);
        ticks.get(1).resume();

        assertThat(phone.locator(".refused-tick"))
                .containsText("Not recorded: Retrieve a, A1 → outside (2 Mar). Somebody has undone");
        Assertions.assertThat(history()).containsExactly("Done: retrieve a", "Undone: retrieve a");
    }

    @Test
    void ticksThatNoLongerFitAreNamedUntilTheyHaveBeenRead() {
        Page phone = open(today);
        phone.context().setOffline(true);
        phone.click("#act-1");
        phone.click("#act-3");
        phone.click("#move-3 [data-queued] button");
        phone.click("#act-2");
        atTheDesk("done", 1);
        client.send("POST", api + "/record/close", "{\"day\": 1}");

        phone.context().setOffline(false);
        Locator notice = phone.locator(".refused-tick");
        assertThat(notice).containsText("Retrieve b, A2 → outside (2 Mar). Its day has been closed");
        phone.reload();
        assertThat(notice).hasCount(1);
        phone.clock().resume();
        Browsers.assertUsable(phone);

        notice.locator("button").click();
        assertThat(notice).hasCount(0);
    }

    @Test
    void aCopyServesOnlyItsOwnLinkAndGoesWhenThatIsRevoked() {
        Page phone = openWithCopy(today);
        phone.context().setOffline(true);
        phone.click("#act-1");
        Page other = phone.context().newPage();
        Assertions.assertThatThrownBy(() -> other.navigate(site.url("/s/" + tokens.view() + "/today")))
                .isInstanceOf(PlaywrightException.class);
        other.close();

        client.send("DELETE", api + "/links/crew", "");
        phone.context().setOffline(false);
        phone.clock().runFor(POLL_MILLIS);

        assertThat(phone.locator("#gone")).isVisible();
        assertThat(phone.locator(".refused-tick")).containsText("Not recorded: Retrieve a");
        phone.waitForCondition(() -> nothingIsKept(phone));
    }

    @Test
    void openingARevokedLinkDropsItsCopyAndNamesWhatWasNotSent() {
        Page phone = openWithCopy(today);
        phone.context().setOffline(true);
        phone.click("#act-1");
        phone.navigate("about:blank");
        client.send("DELETE", api + "/links/crew", "");
        phone.context().setOffline(false);

        Assertions.assertThat(phone.navigate(today).status()).isEqualTo(404);

        assertThat(phone.locator(".refused-tick")).containsText("Not recorded: Retrieve a");
        Assertions.assertThat(nothingIsKept(phone)).isTrue();
    }

    @Test
    void onPlainHttpAReloadWithoutSignalIsQuestionedAndLosesNoTick() {
        String address = today.replace("127.0.0.1", Browsers.PLAIN_HOST);
        Page phone = open(address);
        Assertions.assertThat(phone.evaluate("isSecureContext")).isEqualTo(false);
        List<String> questions = new ArrayList<>();
        phone.onDialog(dialog -> {
            questions.add(dialog.type());
            dialog.accept();
        });
        phone.context().setOffline(true);
        phone.click("#act-1");
        assertThat(phone.locator("#unsent")).isVisible();

        Assertions.assertThatThrownBy(phone::reload).isInstanceOf(PlaywrightException.class);
        Page again = phone.context().newPage();
        phone.close();
        again.context().setOffline(false);
        again.navigate(address);

        assertThat(again.locator("#tally")).containsText("1 of 3");
        Assertions.assertThat(questions).containsExactly("beforeunload");
    }

    @Test
    void anotherCellThatIsChosenWithoutSignalIsSentLater() {
        Page phone = open(today);
        phone.click("#elsewhere-3");
        phone.waitForURL("**/elsewhere*");
        phone.route(TICK, Route::abort);
        phone.click("[name=cell]:enabled");
        assertThat(phone.locator("#unsent")).isVisible();

        phone.unroute(TICK);
        phone.clock().runFor(POLL_MILLIS);

        assertThat(phone.locator(".order.done")).containsText("outside → A4");
    }

    @Test
    void theFormsWorkWithoutJavaScript() {
        Page phone = browsers.open(new Browser.NewContextOptions().setJavaScriptEnabled(false));
        phone.navigate(today);

        phone.click("#act-1");
        assertThat(phone.locator("#tally")).containsText("1 of 3");
        phone.click("#act-1");
        assertThat(phone.locator("#tally")).containsText("0 of 3");
        phone.click("#act-1");
        assertThat(phone.locator("#tally")).containsText("1 of 3");
    }

    private Page open(String address) {
        Page phone = browsers.phone();
        phone.clock().install(new Clock.InstallOptions().setTime(0));
        phone.clock().pauseAt(MORNING.toEpochMilli());
        phone.navigate(address);
        return phone;
    }

    private Page openWithCopy(String address) {
        Page phone = open(address);
        phone.waitForCondition(() -> (boolean) phone.evaluate("navigator.serviceWorker.controller !== null"));
        return phone;
    }

    private static String copyOf(Page page) {
        return (String) page.evaluate("caches.match(location.pathname).then(copy => copy.text())");
    }

    private static boolean nothingIsKept(Page page) {
        return (boolean)
                page.evaluate(
                        "async () => (await caches.keys()).length + (await navigator.serviceWorker.getRegistrations()).length === 0");
    }

    /** Leaves requests unanswered, for the test to deal with. */
    private static List<Route> hold(Page page, Pattern address) {
        List<Route> held = new ArrayList<>();
        page.route(address, held::add);
        return held;
    }

    private static void advanceUntilHeld(Page page, int millis, List<Route> held, int count) {
        page.clock().runFor(millis);
        page.waitForCondition(() -> held.size() >= count);
    }

    private void atTheDesk(String action, int number) {
        String move = client.get(api + "/record")
                .json()
                .get("moves")
                .get(number - 1)
                .get("id")
                .toString();
        Assertions.assertThat(client.send("POST", api + "/record/" + action, "{\"move\": " + move + "}")
                        .status())
                .isEqualTo(200);
    }

    /** The ticks and undos, oldest first and without their cells. */
    private List<String> history() {
        List<String> lines = new ArrayList<>(client.get(api + "/history").json().findValuesAsText("summary"));
        Collections.reverse(lines);
        return lines.stream()
                .filter(line -> line.matches("(Done|Undone).*"))
                .map(line -> line.replaceFirst(" (from|in) .*", ""))
                .toList();
    }
}
