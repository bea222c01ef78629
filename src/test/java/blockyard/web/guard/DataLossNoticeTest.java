package blockyard.web.guard;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.store.Database;
import blockyard.web.Browsers;
import blockyard.web.Client;
import blockyard.yard.Drawing;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DataLossNoticeTest {
    @RegisterExtension
    final Browsers browsers = new Browsers();

    @Test
    void aLossIsToldOnHealthAndOnThePagesUntilItsFileIsDeleted() throws IOException {
        Path data = Files.createTempDirectory("blockyard");
        try (Database database = Database.open(data)) {
            database.atomically(() -> true);
        }
        Files.delete(data.resolve("blockyard.mv.db"));
        RunningSite site = new RunningSite();
        site.startOn(data);
        try {
            Client client = site.client();
            assertThat(client.get("/health").status()).isEqualTo(200);
            assertThat(client.get("/health").json().get("data").asText()).isEqualTo("lost");
            assertThat(client.get("/?lang=ko")
                            .page()
                            .select("#data-loss:not([hidden])")
                            .text())
                    .contains("일부가 사라져");
            String token = client.planned(Drawing.scenario("S", "a3 b2")).edit();
            assertThat(client.send("POST", "/api/scenarios/" + token + "/record", "{}")
                            .status())
                    .isLessThan(300);
            Page today = browsers.phone();
            today.navigate(site.url("/s/" + token + "/today"));
            Locator notice = today.getByText("have been lost");
            PlaywrightAssertions.assertThat(notice).isVisible();

            Path warning = data.resolve("data-loss.txt");
            Path aside = Files.move(warning, data.resolve("aside"));
            assertThat(client.get("/health").json().get("data").asText()).isEqualTo("ok");
            assertThat(client.get("/").page().select("#data-loss[hidden]")).hasSize(1);
            PlaywrightAssertions.assertThat(notice).isHidden();

            // A page that stays open learns of it by its polls.
            Files.move(aside, warning);
            PlaywrightAssertions.assertThat(notice).isVisible();
            today.close();
        } finally {
            site.stop();
        }
    }
}
