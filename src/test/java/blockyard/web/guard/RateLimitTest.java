package blockyard.web.guard;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.web.Client;
import blockyard.web.Client.Answer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RateLimitTest {
    private static final String CLIENT = "X-Forwarded-For";

    @RegisterExtension
    static RunningSite site = new RunningSite().with("BLOCKYARD_RATE_LIMIT", "2");

    private final Client client = site.client();

    @Test
    void anAddressPastItsRateIsToldWhenToComeBackAndOthersAreServed() {
        assertThat(IntStream.range(0, 2).map(each -> ask("192.0.2.1").status())).containsOnly(404);

        Answer refused = ask("192.0.2.1");
        assertThat(refused.status()).isEqualTo(429);
        assertThat(Integer.parseInt(refused.header("Retry-After"))).isBetween(1, 30);
        assertThat(refused.json().get("error").asText()).contains("More than 2 requests a minute");
        assertThat(ask("192.0.2.2").status()).isEqualTo(404);
        assertThat(client.get("/health", CLIENT, "192.0.2.1").status()).isEqualTo(200);
    }

    @Test
    void whatAClientClaimsToBeDoesNotCount() {
        assertThat(IntStream.range(0, 3)
                        .map(each -> ask("198.51.100." + each + ", 192.0.2.3").status()))
                .containsExactly(404, 404, 429);
    }

    private Answer ask(String forwardedFor) {
        return client.get("/api/scenarios/none", CLIENT, forwardedFor);
    }
}
