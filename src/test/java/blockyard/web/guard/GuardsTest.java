package blockyard.web.guard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.store.Contents;
import blockyard.web.Client;
import blockyard.web.Client.Answer;
import blockyard.web.Client.Tokens;
import blockyard.web.RawRequest;
import blockyard.yard.Drawing;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GuardsTest {
    @RegisterExtension
    static RunningSite site = new RunningSite();

    private final Client client = site.client();
    private final Tokens tokens = client.create(Drawing.scenario("S", "a3 b2"));
    private final String rename = "/s/" + tokens.edit() + "/rename";

    @ParameterizedTest
    @CsvSource({
        // A program
        "X-None: at all, true",
        // A browser over HTTPS
        "Sec-Fetch-Site: same-origin, true",
        "Sec-Fetch-Site: same-site, false",
        "Sec-Fetch-Site: cross-site, false",
        // A browser on plain HTTP in the yard's network
        "Origin: http://yard:8080|Host: yard:8080, true",
        "Origin: http://yard:9090|Host: yard:8080, false",
        "Origin: http://yard:8080.example.com|Host: yard:8080, false",
        "Origin: null, false",
        // A browser behind a proxy
        "Origin: http://yard.example.com|X-Forwarded-Host: yard.example.com, true",
        "Origin: https://yard.example.com|Host: yard.example.com, true",
        "Origin: http://other.example.com|X-Forwarded-Host: yard.example.com, false"
    })
    void onlyOurOwnPagesAndProgramsMayWrite(String headers, boolean allowed) {
        String response = post(rename, headers.replace('|', '\n'), "version=1&name=West");

        assertThat(response).startsWith(allowed ? "HTTP/1.1 303" : "HTTP/1.1 403");
        assertThat(client.scenario(tokens.view()).name()).isEqualTo(allowed ? "West" : "");
    }

    @Test
    void aLinkFromAnotherSiteOpens() {
        assertThat(client.get("/s/" + tokens.view(), "Sec-Fetch-Site", "cross-site")
                        .status())
                .isEqualTo(200);
    }

    @Test
    void noResponseLetsATokenIntoACacheOrAReferrerOrAllowsInlineScript() {
        for (String path : List.of("/", "/s/" + tokens.edit(), "/api/scenarios/" + tokens.view(), "/s/none", "/no")) {
            Answer answer = client.get(path);

            assertThat(answer.header("Cache-Control")).as(path).isEqualTo("no-store");
            assertThat(answer.header("Referrer-Policy")).isEqualTo("strict-origin");
            assertThat(answer.header("X-Content-Type-Options")).isEqualTo("nosniff");
            assertThat(answer.header("Content-Security-Policy"))
                    .contains("default-src 'self'", "frame-ancestors 'none'")
                    .doesNotContain("unsafe");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "X-Forwarded-Proto: https\nX-Forwarded-Host: yard.example.com",
                "X-Forwarded-Proto: https\nHost: yard.example.com",
                "Forwarded: proto=https;host=yard.example.com"
            })
    void linksAndCookiesAreRightBehindAProxy(String headers) {
        String response = RawRequest.send(site.url(""), "GET /s/" + tokens.edit() + "/share HTTP/1.1\n" + headers);

        assertThat(response)
                .contains("\"https://yard.example.com/s/" + tokens.view() + "\"")
                .containsPattern("Set-Cookie: recent=.*Secure")
                .doesNotContain("127.0.0.1");
    }

    @Test
    void headTellsTheTruth() {
        assertThat(client.send("HEAD", "/health", "").status()).isEqualTo(200);
        assertThat(client.send("HEAD", "/api/scenarios/none", "").status()).isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GET /api/nothing HTTP/1.1",
                "PATCH /api/scenarios HTTP/1.1",
                "BREW /api/scenarios HTTP/1.1",
                "GET /api/scenarios/%zz HTTP/1.1",
                "GET /api/scenarios/%00 HTTP/1.1",
                "GET /api/scenarios/%ff%fe HTTP/1.1",
                "GET /api/scenarios/%u0041 HTTP/1.1",
                "GET /api/../../pom.xml HTTP/1.1",
                "GET /api/scenarios/x?lang=%&author=%zz HTTP/1.1",
                "GET /api/scenarios/x HTTP/1.1\nContent-Type: text/plain; charset",
                "GET /api/scenarios/x HTTP/1.1\nX-Forwarded-Port: none",
                "GET /api/scenarios/x HTTP/1.1\nCookie: lang=%; recent=\"; =",
                "GET /api/scenarios/x HTTP/1.1\nContent-Type: text/plain; charset=\"UTF-8\"",
                "POST /api/scenarios HTTP/1.1\nContent-Length: -5",
                "POST /api/scenarios HTTP/1.1\nContent-Length: 500",
                "POST /api/scenarios HTTP/1.1\nTransfer-Encoding: chunked",
                "POST /api/scenarios HTTP/1.1\nContent-Type: application/json; charset=klingon",
                "POST /api/scenarios HTTP/1.1\nContent-Type: multipart/form-data; boundary=x"
            })
    void aMalformedRequestToTheApiGetsAnErrorAsJson(String head) {
        assertThat(RawRequest.send(site.url(""), head))
                .startsWith("HTTP/1.1 4")
                .contains("application/json", "\r\n\r\n{\"error\":\"")
                .doesNotContain("Exception");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/static/../templates/layout.html",
                "/static/%2e%2e/simplelogger.properties",
                "/static/",
                "/static/%00",
                "/webjars/"
            })
    void onlyStaticFilesAreServedAsFiles(String path) {
        assertThat(RawRequest.send(site.url(""), "GET " + path + " HTTP/1.1")).startsWith("HTTP/1.1 4");
    }

    @Test
    void aMalformedFormIsRefusedAndChangesNothing() {
        Contents before = site.contents();
        String multipart = "Content-Type: multipart/form-data; boundary=x";
        String part = "--x\r\nContent-Disposition: form-data; name=\"name\"\r\n\r\nWest\r\n";

        assertThat(List.of(
                        post(rename, "X-None: at all", "version=1&name=%zz"),
                        post(rename, "Content-Type: multipart/form-data", "version=1&name=West"),
                        post(rename, multipart, part),
                        post(rename, multipart, "--x\r\n\r\nno name\r\n--x--\r\n"),
                        post(rename, multipart, part.repeat(500) + "--x--\r\n")))
                .allSatisfy(response -> assertThat(response).startsWith("HTTP/1.1 400"));
        assertThat(post(rename, "X-None: at all", "version=1&name=West" + "&a".repeat(20_000)))
                .startsWith("HTTP/1.1 413");
        assertThat(RawRequest.send(site.url(""), "GET /?" + "a".repeat(20_000) + " HTTP/1.1"))
                .startsWith("HTTP/1.1 414");
        assertThat(site.contents()).isEqualTo(before);
    }

    private static String post(String path, String headers, String body) {
        return RawRequest.send(
                site.url(""),
                "POST %s HTTP/1.1\nContent-Length: %d\n%s".formatted(path, body.length(), headers),
                body.getBytes(UTF_8));
    }
}
