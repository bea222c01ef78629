package blockyard.web.guard;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.cli.RunningSite;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The rate limit shows whom the server takes for one client. */
class ProxiesTest {
    @RegisterExtension
    static RunningSite site =
            new RunningSite().with("BLOCKYARD_RATE_LIMIT", "1").with("BLOCKYARD_PROXIES", "2");

    @Test
    void clientsBehindOneOuterProxyAreToldApart() {
        assertThat(statuses("192.0.2.1, 203.0.113.9", "192.0.2.2, 203.0.113.9", "192.0.2.1, 203.0.113.8"))
                .containsExactly(404, 404, 429);
    }

    @Test
    void whatAClientPutsBeforeTheProxiesEntriesDoesNotCount() {
        assertThat(statuses("198.51.100.1, 192.0.2.3, 203.0.113.9", "198.51.100.2, 192.0.2.3, 203.0.113.9"))
                .containsExactly(404, 429);
    }

    @Test
    void aShorterChainBeginsWithItsClient() {
        assertThat(statuses("192.0.2.4", "192.0.2.5", "192.0.2.4")).containsExactly(404, 404, 429);
    }

    private static List<Integer> statuses(String... chains) {
        return Stream.of(chains)
                .map(chain -> site.client()
                        .get("/api/scenarios/none", "X-Forwarded-For", chain)
                        .status())
                .toList();
    }
}
