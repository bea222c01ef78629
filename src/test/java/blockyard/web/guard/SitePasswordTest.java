package blockyard.web.guard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.web.Client;
import blockyard.web.Client.Answer;
import blockyard.web.Routes.Route;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SitePasswordTest {
    private static final String PASSWORD = "적치장: open sesame";

    @RegisterExtension
    static RunningSite site = new RunningSite().with("BLOCKYARD_PASSWORD", PASSWORD);

    private final Client client = site.client();

    @Test
    void everyRouteButTheHealthCheckAndTheQuestionItselfIsShut() {
        List<String> open = site.routes().stream()
                .filter(route -> client.send(route.method().name(), route.path().replaceAll("[{}<>]", ""), "")
                                .status()
                        != 401)
                .map(Route::path)
                .toList();

        assertThat(open).containsOnly("/health", "/sign-in");
    }

    @Test
    void aBrowserIsAskedOnceAndGoesOnToItsPage() {
        String next =
                client.get("/s/mistyped?day=3").page().select("[name=next]").val();

        Answer wrong = client.submit("/sign-in", "password", "sesame", "next", next);
        assertThat(wrong.page().select(".field-error").text()).isEqualTo("That is not the password.");
        assertThat(wrong.page().select("[name=next]").val()).isEqualTo(next);
        assertThat(client.get("/").status()).isEqualTo(401);

        Answer right = client.submit("/sign-in", "password", PASSWORD, "next", next);
        assertThat(right.response().uri()).hasToString(site.url("/s/mistyped?day=3"));
        assertThat(client.get("/").status()).isEqualTo(200);
    }

    @Test
    void itIsRememberedOverARestartButNotOverAChange() {
        client.submit("/sign-in", "password", PASSWORD);
        site.restart();
        assertThat(client.get("/").status()).isEqualTo(200);

        try {
            site.with("BLOCKYARD_PASSWORD", "another").restart();
            assertThat(client.get("/").status()).isEqualTo(401);
        } finally {
            site.with("BLOCKYARD_PASSWORD", PASSWORD).restart();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"//127.0.0.1:%d/health", "http://127.0.0.1:%d/health", "/\\127.0.0.1:%d", "/\t/127.0.0.1:%d"})
    void itLeadsOnOnlyToAPathOfThisSite(String next) {
        assertThat(client.submit("/sign-in", "password", PASSWORD, "next", next.formatted(site.port()))
                        .path())
                .isEqualTo("/");
    }

    @Test
    void aProgramSendsItWithEachRequest() {
        assertThat(IntStream.range(0, 20).map(each -> ask("192.0.2.1", PASSWORD).status()))
                .containsOnly(404);
        assertThat(ask("192.0.2.1", "sesame").json().get("error").asText()).contains("Basic authentication");
        assertThat(client.get("/api/scenarios/none", "Authorization", "Basic ???")
                        .status())
                .isEqualTo(401);
    }

    @Test
    void guessingIsStoppedForThatAddressAlone() {
        assertThat(IntStream.range(0, 20)
                        .map(each -> ask("192.0.2.2", "guess" + each).status()))
                .startsWith(401)
                .contains(429);

        assertThat(ask("192.0.2.3", PASSWORD).status()).isEqualTo(404);
    }

    private Answer ask(String from, String password) {
        String credentials = Base64.getEncoder().encodeToString(("anyone:" + password).getBytes(UTF_8));
        return client.get("/api/scenarios/none", "Authorization", "Basic " + credentials, "X-Forwarded-For", from);
    }
}
