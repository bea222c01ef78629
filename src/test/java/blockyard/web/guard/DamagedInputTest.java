package blockyard.web.guard;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.web.Client.Answer;
import blockyard.web.Routes.Route;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * The property: whatever is sent to any route, the answer is no fault, comes in time and shows no stack trace. Each
 * request is a sound one with a little damage, so that it gets past the first check. A longer run is {@code
 * -Drounds=30 -Dseed=2}.
 */
class DamagedInputTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 3);
    private static final int TRIES = 2;
    private static final List<String> NUMBERS = List.of(
            "0",
            "-1",
            "1",
            "2",
            "3",
            "7",
            "0.5",
            "101",
            "3660",
            "3661",
            "2147483647",
            "-2147483648",
            "1e308",
            "9223372036854775807",
            "99999999999999999999");
    private static final List<String> TEXTS = List.of(
            "",
            " ",
            "NaN",
            "Infinity",
            "null",
            "١٢",
            "A1",
            "B3",
            "A0",
            "ZZ999",
            "A99999999999",
            "1,1",
            ":",
            "a:b:c:d",
            "2206-03-05",
            "0000-01-01",
            "9999-12-31",
            "+999999999-12-31",
            "-999999999-01-01",
            "2026-02-30",
            "\0",
            "\r\nX: y",
            "{0}",
            "'",
            "\"><script>",
            "${7*7}",
            "__${x}__",
            "%",
            "\\",
            "../..",
            "블록🚢",
            "\ud83d",
            "x".repeat(59) + "🚢",
            "x".repeat(1_500));
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    @RegisterExtension
    static RunningSite site = new RunningSite();

    private final Random random = new Random(Long.getLong("seed", 1));
    private final Map<String, String> faults = new TreeMap<>();
    private final List<Integer> statuses = new ArrayList<>();

    @Test
    void noRouteFailsOnDamagedInput() {
        for (int round = 0; round < ROUNDS; round++) {
            // In turn: a used site, a yard that is only planned, a used yard, and a site that is only planned.
            Tour fresh = new Tour(site, "B", round % 4 == 0 || round % 4 == 3);
            Tour tour = round % 2 == 0 ? fresh.use() : fresh.look();
            List<Route> routes = new ArrayList<>(site.routes());
            Collections.shuffle(routes, random);
            routes.sort((one, other) -> Boolean.compare(endsTheLink(one), endsTheLink(other)));
            for (Route route : routes) {
                List<Sample> samples = tour.samplesOf(route);
                for (int attempt = 0; attempt < TRIES; attempt++) {
                    send(route, damaged(route, tour.current(oneOf(samples))), tour);
                }
            }
            // It ends the searches and studies that the round has begun.
            site.restart();
        }

        assertThat(faults).isEmpty();
        for (int status : List.of(200, 400)) {
            assertThat(Collections.frequency(statuses, status))
                    .as("the damage is neither too light nor too heavy to tell anything: answers with %d", status)
                    .isGreaterThan(statuses.size() / 10);
        }
        assertThat(site.contents().toString())
                .as("no job has failed by a fault")
                .doesNotContain("planning.fault");
    }

    private void send(Route route, Sample sample, Tour tour) {
        Answer answer = sample.sendBy(tour.client(), "Accept-Language", random.nextBoolean() ? "ko" : "en");
        boolean unexplained =
                sample.isApi() && answer.status() >= 400 && !answer.text().startsWith("{\"error\":\"");
        boolean injected = answer.header("Content-Type").startsWith("text/html")
                && answer.text().contains("\"><script>");
        statuses.add(answer.status());
        if (answer.status() >= 500 || unexplained || injected || answer.text().contains("Exception")) {
            faults.putIfAbsent(
                    route.method() + " " + route.path(),
                    answer.status() + " for " + sample + " " + sample.fields() + "\n");
        }
    }

    private Sample damaged(Route route, Sample sample) {
        String[] steps = sample.path().split("/", -1);
        String[] pattern = route.path().split("/", -1);
        for (int step = 0; step < steps.length; step++) {
            if (pattern[step].matches("\\{(?!token).*") && random.nextInt(3) == 0) {
                steps[step] = URLEncoder.encode(anyValue().asText(), StandardCharsets.UTF_8);
            }
        }
        ObjectNode fields = sample.fields();
        for (int wound = random.nextInt(sample.isApi() ? 6 : 2); wound >= 0; wound--) {
            damage(fields);
        }
        String path = String.join("/", steps);
        if (!sample.method().equals("GET") && random.nextInt(4) == 0) {
            path += "?author=" + URLEncoder.encode(oneOf(TEXTS), StandardCharsets.UTF_8);
        }
        return new Sample(sample.method(), path, fields);
    }

    private void damage(JsonNode parent) {
        if (parent instanceof ObjectNode object && !object.isEmpty()) {
            String name = oneOf(object.propertyStream().map(Map.Entry::getKey).toList());
            if (object.get(name).isContainerNode() && random.nextBoolean()) {
                damage(object.get(name));
            } else if (random.nextInt(8) == 0) {
                object.remove(name);
            } else {
                object.set(name, anyValue());
            }
        } else if (parent instanceof ArrayNode list && !list.isEmpty()) {
            int index = random.nextInt(list.size());
            if (list.get(index).isContainerNode() && random.nextBoolean()) {
                damage(list.get(index));
            } else {
                list.set(index, anyValue());
            }
        }
    }

    private JsonNode anyValue() {
        return switch (random.nextInt(10)) {
            case 0 -> oneOf(List.of(JSON.nullNode(), JSON.booleanNode(true), JSON.objectNode(), JSON.arrayNode()));
            case 1 -> JSON.arrayNode().add(anyValue()).add(anyValue());
            case 2, 3, 4, 5 -> JSON.numberNode(new BigDecimal(oneOf(NUMBERS)));
            default -> JSON.textNode(oneOf(TEXTS));
        };
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static boolean endsTheLink(Route route) {
        return route.method().name().equals("DELETE") || route.path().matches(".*(}/delete|/links/.*)");
    }
}
