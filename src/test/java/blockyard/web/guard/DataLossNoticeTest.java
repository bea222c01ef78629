package blockyard.web.guard;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.store.Database;
import blockyard.web.Client;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class DataLossNoticeTest {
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
            assertThat(client.get("/").text()).contains("have been lost");
            assertThat(client.get("/?lang=ko").text()).contains("일부가 사라져");

            Files.delete(data.resolve("data-loss.txt"));
            assertThat(client.get("/health").json().get("data").asText()).isEqualTo("ok");
            assertThat(client.get("/?lang=en").text()).doesNotContain("have been lost");
        } finally {
            site.stop();
        }
    }
}
