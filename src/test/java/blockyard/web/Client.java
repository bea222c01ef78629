package blockyard.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blockyard.exchange.ScenarioJson;
import blockyard.yard.Scenario;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.StringJoiner;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A visitor without JavaScript, or a program that uses the API. It keeps cookies and follows redirects. */
public final class Client {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    /** The tokens of a scenario. */
    public record Tokens(String edit, String crew, String view) {}

    /** What the server said in the end. */
    public record Answer(HttpResponse<byte[]> response) {
        public int status() {
            return response.statusCode();
        }

        /** Where the redirects led. */
        public String path() {
            return response.uri().getPath();
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        public String text() {
            return new String(response.body(), StandardCharsets.UTF_8);
        }

        public Document page() {
            return Jsoup.parse(text());
        }

        public JsonNode json() {
            try {
                return JSON.readTree(response.body());
            } catch (IOException notJson) {
                throw new AssertionError("Not JSON: " + text(), notJson);
            }
        }
    }

    private final String origin;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();

    public Client(String origin) {
        this.origin = origin;
    }

    /** Headers are given as name, value, name, value. */
    public Answer get(String path, String... headers) {
        return send("GET", path, new byte[0], headers);
    }

    /** Sends a form. Fields are given as name, value, name, value. */
    public Answer submit(String path, Object... fields) {
        StringJoiner body = new StringJoiner("&");
        for (int index = 0; index < fields.length; index += 2) {
            body.add(fields[index] + "=" + URLEncoder.encode(fields[index + 1].toString(), StandardCharsets.UTF_8));
        }
        return send("POST", path, body.toString(), "Content-Type", "application/x-www-form-urlencoded");
    }

    public Answer send(String method, String path, String body, String... headers) {
        return send(method, path, body.getBytes(StandardCharsets.UTF_8), headers);
    }

    public Answer send(String method, String path, byte[] body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(origin + path))
                .timeout(PATIENCE)
                .method(method, BodyPublishers.ofByteArray(body));
        for (int index = 0; index < headers.length; index += 2) {
            request.header(headers[index], headers[index + 1]);
        }
        try {
            return new Answer(http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
        } catch (IOException unreachable) {
            throw new UncheckedIOException(unreachable);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }

    public Tokens create(Scenario scenario) {
        Answer answer = send("POST", "/api/scenarios", ScenarioJson.write(scenario));
        assertThat(answer.status()).as(answer.text()).isEqualTo(201);
        JsonNode tokens = answer.json();
        return new Tokens(
                tokens.get("edit").asText(),
                tokens.get("crew").asText(),
                tokens.get("view").asText());
    }

    public Scenario scenario(String token) {
        return ScenarioJson.read(get("/api/scenarios/" + token).response().body());
    }

    /** Starts a run and returns its id. */
    public long start(String token, String planner, double seconds) {
        String order = "{\"planner\": \"%s\", \"seconds\": %s}".formatted(planner, seconds);
        Answer answer = send("POST", "/api/scenarios/" + token + "/runs", order);
        assertThat(answer.status()).as(answer.text()).isEqualTo(202);
        return answer.json().get("id").asLong();
    }

    /** Waits until a run has ended, and returns it. */
    public JsonNode outcome(String token, long run) {
        return await().atMost(PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(30))
                .until(
                        () -> get("/api/scenarios/" + token + "/runs/" + run).json(),
                        json -> !json.get("status").asText().matches("queued|running"));
    }

    /** Stores a scenario with a working plan by the standard rule. */
    public Tokens planned(Scenario scenario) {
        Tokens tokens = create(scenario);
        JsonNode run = outcome(tokens.edit(), start(tokens.edit(), "paper", 1));
        assertThat(run.get("status").asText()).as(run.path("reason").asText()).isEqualTo("done");
        return tokens;
    }
}
