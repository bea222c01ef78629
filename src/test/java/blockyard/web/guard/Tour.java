package blockyard.web.guard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blockyard.cli.RunningSite;
import blockyard.exchange.ScenarioJson;
import blockyard.web.Client;
import blockyard.web.Client.Answer;
import blockyard.web.Client.Tokens;
import blockyard.web.Routes.Route;
import blockyard.yard.Block;
import blockyard.yard.Drawing;
import blockyard.yard.Fleets;
import blockyard.yard.Scenario;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLDecoder;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * A scenario, and what can be asked of it. It finds that out as a visitor would, from links and forms, so the tests
 * that rely on it cover a new page without being told of it.
 */
final class Tour {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Forms that would end the tour, or take away what it has made. */
    private static final Pattern AVOIDED =
            Pattern.compile(".*/(delete|cancel|copy|links/.*|(today|record)/close|undo|stop|apply|versions/\\d+)");

    /** The API has no forms to read. It passes over fields that it does not need, so one body serves every route. */
    private static final String API_FIELDS = """
            {"planner": "paper", "seconds": 0.1, "seed": 1, "slack": true, "kind": "pin", "block": "%1$sx",
             "cell": [1, 3%2$s], "pin": {"block": "%1$sx", "cell": [1, 3%2$s]}, "arrive": 2, "depart": 5, "first": 3, "last": 4,
             "day": 1, "next": 2, "done": [], "absent": false, "note": "", "plan": 1}""";

    private static final String SITE = """
            {"format": 2,
             "yards": [{"name": "P", "rows": 2, "columns": 3, "open": ["S"],
                        "lots": [["P-01", "P-02", "P-03"], ["P-04", "P-05", "P-06"]]},
                       {"name": "Q", "rows": 3, "columns": 3, "open": ["N", "E"], "cell": [20, 20], "gates": {"E": [[1, 2]]}}],
             "distances": [["P", "Q", 400], ["Paint", "P", 100], ["Q", "Dock", 250]],
             "blocks": [{"id": "%1$sa", "at": [1, 1, "P"], "depart": 1, "destination": "Dock"},
                        {"id": "%1$sb", "at": [2, 1, "P"], "depart": 3},
                        {"id": "%1$sc", "at": [2, 1, "Q"], "span": [2, 1], "size": [35, 18], "weight": 300, "depart": 4},
                        {"id": "%1$sx", "arrive": 2, "depart": 5, "origin": "Paint"},
                        {"id": "%1$sy", "arrive": 1, "depart": 6, "size": [30, 15], "yards": ["Q"]}]}""";

    private final LocalDate today = LocalDate.now(ZoneId.systemDefault());
    private final RunningSite site;
    private final Client client;
    private final String name;
    private final boolean wholeSite;
    private final Tokens tokens;

    /** One of each kind. */
    private final Map<String, Sample> found = new LinkedHashMap<>();

    /** The name is also in the id of every block. */
    Tour(RunningSite site, String name) {
        this(site, name, false);
    }

    /** @param wholeSite two yards with lot names, a large block and distances, instead of one plain yard */
    Tour(RunningSite site, String name, boolean wholeSite) {
        this.site = site;
        this.wholeSite = wholeSite;
        this.client = site.client();
        this.name = name;
        this.tokens = client.planned(scenario());
    }

    Tokens tokens() {
        return tokens;
    }

    Client client() {
        return client;
    }

    /** Sends each form that it finds, and looks again, until the scenario has runs, a record, drafts and studies. */
    Tour use() {
        Set<String> accepted = new HashSet<>();
        for (int round = 0; round < 3; round++) {
            look();
            for (Route route : site.routes()) {
                for (Sample form : route.method().name().equals("POST") ? samplesOf(route) : List.<Sample>of()) {
                    if (form.path().contains(tokens.edit())
                            && !AVOIDED.matcher(form.path()).matches()
                            && !accepted.contains(kindOf(form))
                            && send(form)) {
                        accepted.add(kindOf(form));
                    }
                }
            }
            awaitJobs();
        }
        return look();
    }

    /** Follows every kind of link, and sends nothing. */
    Tour look() {
        Deque<Sample> pages = new ArrayDeque<>();
        site.routes().stream()
                .filter(route -> route.method().name().equals("GET"))
                .forEach(route -> pages.addAll(samplesOf(route)));
        Set<String> seen = new HashSet<>();
        while (!pages.isEmpty()) {
            Sample page = pages.remove();
            if (page.method().equals("GET") && !page.isApi() && seen.add(kindOf(page))) {
                Answer answer = answerTo(page);
                if (answer.status() == 200 && answer.header("Content-Type").startsWith("text/html")) {
                    pages.addAll(read(answer.path(), answer.page()));
                }
            }
        }
        return this;
    }

    /** Requests to a route that would be sound with the edit link. */
    List<Sample> samplesOf(Route route) {
        String method = route.method().name();
        String path = route.path().replace("{token}", tokens.edit());
        String pattern = path.replace(".", "\\.").replaceAll("\\{\\w+}", "[^/]+");
        List<Sample> samples = found.values().stream()
                .filter(sample ->
                        sample.method().equals(method) && sample.path().matches(pattern))
                .toList();
        if (!samples.isEmpty()) {
            return samples;
        }
        Sample made = new Sample(method, fill(path), JSON.createObjectNode());
        if (made.isApi() && !method.equals("GET")) {
            made.fields().setAll(parse(ScenarioJson.write(scenario())));
            made.fields().setAll(parse(API_FIELDS.formatted(name, wholeSite ? ", \"P\"" : "")));
            found.values().stream()
                    .filter(form -> form.fields().has("move"))
                    .findFirst()
                    .ifPresent(form -> made.fields().set("move", form.fields().get("move")));
        }
        return List.of(made);
    }

    /** The same request, as if its form had been loaded just now. */
    Sample current(Sample sample) {
        ObjectNode fields = sample.fields().deepCopy();
        if (fields.has("version")) {
            fields.put(
                    "version",
                    client.get("/api/scenarios/" + tokens.edit()).header("ETag").replace("\"", ""));
        }
        return new Sample(sample.method(), sample.path(), fields);
    }

    void awaitJobs() {
        await().atMost(Duration.ofMinutes(2)).pollDelay(Duration.ZERO).until(() -> {
            if (wholeSite) {
                hurry();
            }
            return !site.contents().toString().matches("(?s).*\\| (QUEUED|RUNNING) \\|.*");
        });
    }

    /** A search on a site uses all its time, however small the site. Stopped, it keeps what it has. */
    private void hurry() {
        String runs = "/api/scenarios/" + tokens.edit() + "/runs";
        client.get(runs)
                .json()
                .get("runs")
                .valueStream()
                .filter(run -> run.get("status").asText().equals("running"))
                .forEach(run -> client.send("POST", runs + "/" + run.get("id") + "/stop", ""));
        client.get("/s/" + tokens.edit() + "/what-if")
                .page()
                .select("form[action$=/stop]")
                .forEach(form -> client.submit(form.attr("action")));
    }

    private boolean send(Sample form) {
        Answer answer = answerTo(current(form));
        if (answer.status() == 200 && !form.isApi()) {
            note(answer.path());
            read(answer.path(), answer.page());
        }
        return answer.status() < 400;
    }

    private Answer answerTo(Sample sample) {
        Answer answer = sample.sendBy(client);
        assertThat(answer.status()).as("%s %s", sample, sample.fields()).isLessThan(500);
        return answer;
    }

    private Scenario scenario() {
        if (wholeSite) {
            return ScenarioJson.read(SITE.formatted(name).getBytes(UTF_8))
                    .withName(name)
                    .withStart(today);
        }
        Scenario drawn =
                Drawing.scenario("S", "a1 b3 .\nc2 d4 .", Block.arriving("x", 2, 5), Block.arriving("y", 1, 6));
        List<Block> blocks = drawn.blocks().stream()
                .map(block -> block.at() == null
                        ? Block.arriving(name + block.id(), block.arrive(), block.depart())
                        : Block.standing(name + block.id(), block.at(), block.depart()))
                .toList();
        return drawn.withBlocks(blocks).withName(name).withStart(today).withFleet(Fleets.of(8, 500, 300));
    }

    private String fill(String path) {
        if (path.contains("{run}")) {
            String run = client.get("/api/scenarios/" + tokens.edit() + "/runs")
                    .json()
                    .at("/runs/0/id")
                    .asText("1");
            return fill(path.replace("{run}", run));
        }
        return path.replace("{role}", "crew").replaceAll("\\{\\w+}", "1");
    }

    private List<Sample> read(String address, Document page) {
        List<Sample> samples = new ArrayList<>();
        for (Element link : page.select("a[href], [hx-get]")) {
            String target = link.attr(link.hasAttr("hx-get") ? "hx-get" : "href");
            if (target.matches("/(?!/).*") && !target.contains("lang=")) {
                samples.add(note(target));
            }
        }
        for (Element form : page.select("form")) {
            for (Element button : form.select("button:not([type=button], [disabled])")) {
                String action = button.hasAttr("formaction") ? button.attr("formaction") : form.attr("action");
                String method = button.hasAttr("formmethod") ? button.attr("formmethod") : form.attr("method");
                Sample sample =
                        at(method.equalsIgnoreCase("post") ? "POST" : "GET", action.isEmpty() ? address : action);
                form.select("input[name], select[name], textarea[name]")
                        .forEach(field -> enter(field, sample.fields()));
                if (button.hasAttr("name")) {
                    sample.fields().put(button.attr("name"), button.val());
                }
                if (samples.stream().noneMatch(earlier -> kindOf(earlier).equals(kindOf(sample)))) {
                    found.put(kindOf(sample), sample);
                    samples.add(sample);
                }
            }
        }
        return samples;
    }

    private Sample note(String address) {
        Sample link = at("GET", address);
        found.put(kindOf(link), link);
        return link;
    }

    private void enter(Element field, ObjectNode fields) {
        String key = field.attr("name");
        if (key.equals("list-shown")) {
            // Without it the kind of list counts as chosen, which leaves the import a choice to remember.
            return;
        }
        if (field.is("[type=checkbox]")) {
            if (field.hasAttr("checked") || !field.hasAttr("value")) {
                fields.withArrayProperty(key).add(field.hasAttr("value") ? field.val() : "on");
            }
        } else if (field.is("select")) {
            Element chosen = field.selectFirst("option[selected]");
            fields.put(key, chosen == null ? field.select("option").val() : chosen.val());
        } else if (!field.is("[type=radio]") || field.hasAttr("checked") || !fields.has(key)) {
            fields.put(key, field.val().isEmpty() && !field.is("[type=hidden]") ? plausible(field) : field.val());
        }
    }

    private String plausible(Element field) {
        if (field.is("[type=file], textarea")) {
            return "block,arrival,departure\n%sx,%s,%s\n".formatted(name, today.plusDays(1), today.plusDays(7));
        }
        if (field.is("[type=date]")) {
            return today.plusDays(field.attr("name").matches("depart|last") ? 5 : 2)
                    .toString();
        }
        return field.is("[type=number]")
                ? "2"
                : field.attr("name").matches("cell|to") ? (wholeSite ? "P-03" : "A3") : name + "x";
    }

    private static Sample at(String method, String address) {
        String[] parts = address.replaceFirst("#.*", "").split("[?&]", -1);
        ObjectNode fields = JSON.createObjectNode();
        for (int index = 1; index < parts.length; index++) {
            String[] pair = (parts[index] + "=").split("=", -1);
            fields.put(pair[0], URLDecoder.decode(pair[1], UTF_8));
        }
        return new Sample(method, parts[0], fields);
    }

    private static String kindOf(Sample sample) {
        return sample.method()
                + sample.path().replaceAll("/(\\d+|\\p{XDigit}{32})\\b", "/#")
                + sample.fields().propertyStream().map(Map.Entry::getKey).toList();
    }

    private static ObjectNode parse(String json) {
        try {
            return (ObjectNode) JSON.readTree(json);
        } catch (JsonProcessingException malformed) {
            throw new AssertionError(malformed);
        }
    }
}
