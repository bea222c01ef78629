package blockyard.web.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.exchange.PlanJson;
import blockyard.exchange.ScenarioJson;
import blockyard.web.Client;
import blockyard.yard.DaysOff;
import blockyard.yard.Distances;
import blockyard.yard.Fleet;
import blockyard.yard.Fleets;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import blockyard.yard.Shift;
import blockyard.yard.Slot;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The fleet through its forms and its API. The first day has four moves, of which only Big can make FRONT and FAR. */
class FleetPagesTest {
    static final Scenario SCENARIO = read();

    @RegisterExtension
    static RunningSite site = new RunningSite();

    private final Client client = site.client();
    private String api;
    private String page;

    @Test
    void aFleetIsPastedThenEditedAndARefusedRowKeepsWhatWasTyped() {
        plan(SCENARIO.withFleet(Fleet.NONE));
        assertThat(get("").select("#fleet-hours")).isEmpty();

        Document pasted = client.submit(
                        page + "/fleet/paste", "version", 1, "pasted", "Name\tCapacity\n<b>A\t420\nHours\t9")
                .page();
        assertThat(pasted.select("[name=name-1]").val()).isEqualTo("<b>A");
        assertThat(pasted.select("#too-heavy li").eachText()).containsExactly("FRONT · 450 t");

        Document refused = save("2027-03-08 ~ soon").page();
        assertThat(refused.select("#out-2-error").text()).contains("is no date");
        assertThat(refused.select("[name=name-2]").val()).isEqualTo("B");

        assertThat(save("2027-03-08 ~ 2027-03-09").page().select("#too-heavy")).isEmpty();
        assertThat(client.get(api).json().get("fleet"))
                .hasToString("[{\"name\":\"B\",\"capacity\":500,\"outOfService\":[[\"2027-03-08\",\"2027-03-09\"]]}]");
    }

    @Test
    void anOverloadedDayIsSeenAheadWithItsCauseAndWithTheFleetThatWouldDo() {
        plan(SCENARIO.withFleet(Fleets.of(1.5, 500, 200)));

        assertThat(get("").select("#fleet-hours").text())
                .contains("1 day needs overtime", "first on 5 Mar", "no roster can avoid it");
        assertThat(get("/fleet/hours").select("#troubled tbody tr").text())
                .contains("Fri 5 Mar 2027", "the heavy blocks take at least");
        assertThat(get("/fleet/day").select("#summary").text()).contains("4 moves", "No roster fits");
        assertThat(client.get(api + "/fleet/hours").json().at("/days/1"))
                .hasToString(
                        "{\"period\":2,\"date\":\"2027-03-06\",\"moves\":0,\"needed\":0,\"available\":0,\"overtime\":0,\"overtimeBound\":0,\"standIns\":[]}");
        assertThat(get("/fleet/size").select("#answer").text()).startsWith("With 3 transporters, every day fits");
        JsonNode sizes = client.get(api + "/fleet/size").json();
        assertThat(sizes.at("/sizes/2"))
                .hasToString("{\"transporters\":3,\"overtimeDays\":0,\"impossibleDays\":0,\"overtime\":0}");
        assertThat(sizes.get("complete").asBoolean()).isTrue();
    }

    @Test
    void withoutARecordTheOrdersAndTheTimelineOpenOnToday() {
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        plan(SCENARIO.withDaysOff(DaysOff.NONE).withStart(today.minusDays(3)));

        for (String path : List.of("/orders", "/fleet/day")) {
            assertThat(get(path).select("input[name=day]").val()).isEqualTo(today.toString());
            assertThat(get(path).text()).contains("LATER");
        }
        assertThat(get("").select("#to-dispatch").attr("href")).endsWith("/fleet/day?day=" + today);
    }

    @Test
    void eachTransporterGetsASheetOnAnyDayAndAClosedDayKeepsWhoDidWhat() {
        start(SCENARIO);

        assertThat(get("/orders").select(".printout .driver").eachText()).containsExactly("Big", "Small");
        assertThat(get("/orders?by=Big").select(".printout .move b").eachText())
                .containsExactlyInAnyOrder("FRONT", "FAR");
        assertThat(get("/orders").select("a:containsOwn(Next)").attr("href"))
                .as("past the weekend")
                .endsWith("day=2027-03-08");
        assertThat(get("/orders?all=1").select(".printout")).hasSize(1);
        assertThat(get("/orders?day=2027-03-08&by=Big")
                        .select(".printout .move b")
                        .eachText())
                .contains("LATER");

        post("/record/done", "{'move': '" + move("FRONT").get("id").asText() + "'}");
        post("/record/close", "{'day': 1}");
        site.restart();

        assertThat(client.get(api + "/record/days/1").json().at("/moves/0/by").asText())
                .isEqualTo("Big");
        assertThat(move("FAR").get("by").asText()).as("carried over").isEqualTo("Big");
    }

    @Test
    void repairsAndReplansGetARosterThatKeepsWhatTheDispatcherDid() {
        start(SCENARIO);
        post("/record/hand-over", "{'move': '" + move("NEW").get("id").asText() + "', 'by': 'Big'}");

        post("/changes", "{'kind': 'add', 'block': 'MORE', 'arrive': 1, 'depart': 5, 'weight': 50}");
        long replan = post("/replans", "{'seconds': 0.1}").json().get("id").asLong();
        client.outcome(api.substring(api.lastIndexOf('/') + 1), replan);
        post(
                "/replans/" + replan + "/accept",
                "{'plan': " + client.get(api + "/record").json().get("plan") + "}");

        assertThat(move("NEW").get("handedOver").asBoolean()).isTrue();
        assertThat(move("MORE").get("by").asText()).isEqualTo("Small");
        Plan working = PlanJson.read(client.get(page + "/runs/" + workingRun() + "/plan.json")
                .response()
                .body());
        assertThat(working.roster())
                .hasSameSizeAs(working.moves())
                .extracting(Slot::by)
                .filteredOn("Big"::equals)
                .hasSizeGreaterThanOrEqualTo(5);
    }

    @Test
    void aBlockTooHeavyForAllIsRefusedByNameOnceTheYardIsRun() {
        start(SCENARIO);

        assertThat(client.submit(page + "/fleet/paste", "version", 1, "pasted", "Small\t420")
                        .page()
                        .select("[role=alert]")
                        .text())
                .contains("FRONT (450 t) is too heavy for every transporter");
    }

    @Test
    void aLateTickIsTimedOnTheYardsClock() {
        ZoneOffset zone =
                ZoneOffset.ofHours(12 - LocalDateTime.now(ZoneOffset.UTC).getHour());
        LocalDateTime began = LocalDateTime.now(zone).minusHours(3);
        Fleet fleet = new Fleet(SCENARIO.site().fleet().transporters(), new Shift(began.toLocalTime(), 480));
        plan(SCENARIO.withDaysOff(DaysOff.NONE).withStart(began.toLocalDate()).withFleet(fleet));
        client.send("PUT", api + "/zone", "{\"zone\": \"" + zone + "\"}");
        post("/record", "");
        assertThat(get("/fleet/day").select("#late").text()).startsWith("4 moves are late");

        post("/record/done", "{'move': '" + move("FRONT").get("id").asText() + "'}");

        assertThat(move("FRONT").get("end").asInt()).isBetween(180, 185);
        assertThat(move("FAR").get("end").asInt()).isGreaterThanOrEqualTo(180);
        assertThat(get("/fleet/day").select("#late")).isEmpty();
    }

    @Test
    void aFleetMayComeAndGoInMidDay() {
        start(SCENARIO.withFleet(Fleet.NONE));
        post("/record/done", "{'move': '" + move("FRONT").get("id").asText() + "'}");
        assertThat(post("/record/reroster", "").text()).contains("no fleet");

        client.send("PUT", api, ScenarioJson.write(SCENARIO), "If-Match", "\"1\"");
        assertThat(move("FRONT").has("by")).isFalse();
        assertThat(move("FAR").get("by").asText()).isEqualTo("Big");
        for (String path :
                List.of("/today", "/today?by=Big", "/orders", "/fleet", "/fleet/day", "/fleet/hours", "/fleet/size")) {
            assertThat(client.get(page + path, "Accept-Language", "ko").status())
                    .as(path)
                    .isEqualTo(200);
        }

        client.send("PUT", api, ScenarioJson.write(SCENARIO.withFleet(Fleet.NONE)), "If-Match", "\"2\"");
        assertThat(move("FAR").has("by")).isFalse();
    }

    @Test
    void aFleetNeedsTheDistancesBetweenShopsToo() {
        Distances toYards = new Distances(SCENARIO.site().distances().roads().stream()
                .filter(road -> !List.of("Dock", "Paint").containsAll(List.of(road.from(), road.to())))
                .toList());
        plan(SCENARIO.withSite(SCENARIO.site().withDistances(toYards)));

        assertThat(get("/yard/distances").select("input[aria-label='Paint – Dock']"))
                .hasSize(1);
    }

    private Client.Answer save(String outage) {
        return client.submit(
                page + "/fleet",
                "version",
                2,
                "name-1",
                "",
                "capacity-1",
                "",
                "name-2",
                "B",
                "capacity-2",
                "500 t",
                "out-2",
                outage,
                "start",
                "07:00",
                "hours",
                "9",
                "load",
                10,
                "unload",
                20,
                "loaded",
                4,
                "empty",
                6);
    }

    private void plan(Scenario scenario) {
        String token = client.planned(scenario).edit();
        api = "/api/scenarios/" + token;
        page = "/s/" + token;
    }

    private void start(Scenario scenario) {
        plan(scenario);
        post("/record", "");
    }

    private long workingRun() {
        return Long.parseLong(get("").select("a[href$=plan.json]").attr("href").replaceAll(".*/runs/(\\d+).*", "$1"));
    }

    private Document get(String path) {
        return client.get(page + path).page();
    }

    private Client.Answer post(String path, String json) {
        return client.send("POST", api + path, json.replace('\'', '"'));
    }

    private JsonNode move(String block) {
        return client.get(api + "/record")
                .json()
                .get("moves")
                .valueStream()
                .filter(move -> move.get("block").asText().equals(block))
                .findFirst()
                .orElseThrow();
    }

    private static Scenario read() {
        try {
            return ScenarioJson.read(Files.readAllBytes(Path.of("src/test/resources/sites/fleet.json")));
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }
}
