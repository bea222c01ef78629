package blockyard.benchmark;

import static org.awaitility.Awaitility.await;

import blockyard.cli.RunningSite;
import blockyard.study.Recipe;
import blockyard.web.Client;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * How long "Replan from today" takes on a 10×10 yard, from the request to the comparison, and what it gains over the
 * adjusted plan. Each day three departures slip, the planner replans and accepts, and the crew works the day.
 */
public final class ReplanBenchmark {
    private static final int FIRST_DAY = 20;
    private static final int DAYS = 10;
    private static final int SLIPS = 3;

    private final Client client;
    private final String token;
    private final Random random = new Random(1);

    private ReplanBenchmark(Client client, Yard yard, double load) {
        this.client = client;
        this.token = client.create(Recipe.usual(yard, load, 1).scenario()).edit();
        client.outcome(token, client.start(token, "search", 5));
        post("/record", "{\"day\": %d}".formatted(FIRST_DAY));
    }

    public static void main(String[] arguments) throws IOException {
        RunningSite site = new RunningSite();
        site.start();
        try {
            System.out.println(
                    "| Open | Load | Median ms | Slowest ms | Lifts ahead, adjusted | Replanned | Blocks changed |");
            System.out.println("|---|---|---|---|---|---|---|");
            new ReplanBenchmark(site.client(), Yard.of(10, 10, Side.N, Side.S), 0.9).report("N, S | 90 %");
            new ReplanBenchmark(site.client(), Yard.of(10, 10, Side.S), 0.7).report("S | 70 %");
            new ReplanBenchmark(site.client(), Yard.of(10, 10, Side.S), 0.9).report("S | 90 %");
        } finally {
            site.stop();
        }
    }

    private void report(String name) {
        List<Long> millis = new ArrayList<>();
        double adjusted = 0;
        double replanned = 0;
        double changed = 0;
        for (int day = FIRST_DAY; day < FIRST_DAY + DAYS; day++) {
            slip(day);
            long began = System.nanoTime();
            String replan = "/replans/" + post("/replans", "{}").get("id");
            JsonNode proposal =
                    await().pollInterval(Duration.ofMillis(20)).until(() -> get(replan), json -> json.has("proposed"));
            millis.add(Duration.ofNanos(System.nanoTime() - began).toMillis());
            adjusted += proposal.at("/present/lifts").asInt();
            replanned += proposal.at("/proposed/lifts").asInt();
            changed += proposal.get("differences").size();
            post(replan + "/accept", "{\"plan\": %s}".formatted(proposal.get("plan")));
            post(
                    "/record/close",
                    "{\"day\": %d, \"done\": %s}".formatted(day, get("/record").findValues("id")));
        }
        millis.sort(null);
        System.out.printf(
                "| %s | %d | %d | %.1f | %.1f | %.1f |%n",
                name, millis.get(DAYS / 2), millis.get(DAYS - 1), adjusted / DAYS, replanned / DAYS, changed / DAYS);
    }

    private void slip(int day) {
        List<String> standing = new ArrayList<>();
        get("/record").get("cells").fieldNames().forEachRemaining(standing::add);
        for (int count = 0; count < SLIPS; count++) {
            String block = standing.get(random.nextInt(standing.size()));
            int depart = client.scenario(token).blocksById().get(block).depart() + random.nextInt(-3, 4);
            post(
                    "/changes",
                    "{\"kind\": \"dates\", \"block\": \"%s\", \"depart\": %d}".formatted(block, Math.max(day, depart)));
        }
    }

    private JsonNode get(String path) {
        return client.get("/api/scenarios/" + token + path).json();
    }

    private JsonNode post(String path, String body) {
        Client.Answer answer = client.send("POST", "/api/scenarios/" + token + path, body);
        if (answer.status() >= 300) {
            throw new IllegalStateException(path + ": " + answer.text());
        }
        return answer.json();
    }
}
