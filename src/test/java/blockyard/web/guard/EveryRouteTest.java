package blockyard.web.guard;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.store.Contents;
import blockyard.web.Client;
import blockyard.web.Client.Answer;
import blockyard.web.Client.Tokens;
import blockyard.web.Routes.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What each link allows, held against every route that there is, whatever role the route itself asks for. */
class EveryRouteTest {
    private static final String NAME = "Guarded";

    /** A route that a crew link may write by. Adding one here is a decision about what "ticking a move" means. */
    private static final String TICKS = ".*/(today|record)/(done|undo)";

    @RegisterExtension
    static RunningSite site = new RunningSite();

    private static Tour tour;
    private static Tokens tokens;

    @BeforeAll
    static void useEveryForm() {
        tour = new Tour(site, NAME).use();
        tokens = tour.tokens();

        site.contents()
                .tables()
                .forEach((table, rows) -> assertThat(rows)
                        .as("what the tour has left in " + table)
                        .isNotEmpty());
    }

    @Test
    void aViewLinkChangesNothingAndRevealsNoStrongerToken() {
        Contents before = site.contents();

        walk(tokens.view(), (sample, answer) -> {
            assertThat(everythingIn(answer)).as("%s", sample).doesNotContain(tokens.edit(), tokens.crew());
            if (!sample.method().equals("GET")) {
                assertThat(answer.status()).as("%s", sample).isEqualTo(403);
            }
        });

        assertThat(site.contents().changedSince(before)).isEmpty();
    }

    @Test
    void aCrewLinkTicksMovesAndNothingMore() {
        List<String> writes = new ArrayList<>();
        Contents start = site.contents();
        Contents[] before = {start};

        walk(tokens.crew(), (sample, answer) -> {
            assertThat(everythingIn(answer)).as("%s", sample).doesNotContain(tokens.edit());
            Contents after = site.contents();
            if (!after.equals(before[0])) {
                writes.add(sample.path());
            }
            before[0] = after;
        });

        assertThat(writes).isNotEmpty().allMatch(path -> path.matches(TICKS));
        assertThat(site.contents().changedSince(start)).doesNotContain("LINK", "SCENARIO_VERSION");
    }

    @Test
    void aLinkThatIsUnknownOrRevokedOpensNothing() {
        Client client = site.client();
        Tokens revoked = client.create(client.scenario(tokens.view()));
        client.send("POST", "/api/scenarios/" + revoked.edit() + "/links/edit", "");
        Contents before = site.contents();

        walk(
                revoked.edit(),
                (sample, answer) -> assertThat(answer.status()).as("%s", sample).isEqualTo(404));

        assertThat(site.contents().changedSince(before)).isEmpty();
    }

    @Test
    void noRouteWritesForAnotherSiteAndNoneWritesOnAGet() {
        Contents before = site.contents();

        for (Route route : site.routes()) {
            for (Sample sample : tour.samplesOf(route)) {
                int status = tour.current(sample)
                        .sendBy(tour.client(), "Origin", "http://other.example.com")
                        .status();
                assertThat(sample.method().equals("GET") || status == 403)
                        .as("%s", sample)
                        .isTrue();
            }
        }

        assertThat(site.contents().changedSince(before)).isEmpty();
    }

    /** With the guarded scenario's own addresses, and with every number that one of its rows might have. */
    @Test
    void noTokenReachesWhatBelongsToAnotherScenario() {
        Contents before = site.contents();
        int runs = before.tables().get("RUN").size();
        Client client = site.client();
        Tour other = new Tour(site, "Other");
        String stranger = other.tokens().edit();
        client.send("POST", "/api/scenarios/" + stranger + "/record", "");

        for (Route route : routesWithALink()) {
            String path = route.path().replace("{token}", stranger);
            if (path.matches(".*/(copy|delete|links/.*)")
                    || route.method().name().equals("DELETE")) {
                continue;
            }
            Sample own = other.samplesOf(route).get(0);
            Stream<String> numbered = IntStream.rangeClosed(1, path.contains("{") ? runs : 0)
                    .mapToObj(id -> path.replaceAll("\\{\\w+}", Integer.toString(id)));
            Stream<Sample> borrowed = tour.samplesOf(route).stream()
                    .filter(sample -> !sample.fields().toString().contains(NAME))
                    .map(sample -> sample.replacing(tokens.edit(), stranger));
            Stream.concat(numbered.map(address -> new Sample(own.method(), address, own.fields())), borrowed)
                    .forEach(sample -> {
                        Answer answer = other.current(sample).sendBy(client);
                        assertThat(everythingIn(answer))
                                .as("%s", sample)
                                .doesNotContain(NAME, tokens.edit(), tokens.crew(), tokens.view());
                        if (path.contains("{run}") && !sample.path().equals(own.path())) {
                            assertThat(answer.status()).as("%s", sample).isBetween(400, 404);
                        }
                    });
        }
        other.awaitJobs();
        client.send("DELETE", "/api/scenarios/" + stranger, "");

        assertThat(site.contents().changedSince(before)).isEmpty();
    }

    private static void walk(String token, BiConsumer<Sample, Answer> check) {
        Client client = site.client();
        for (Route route : routesWithALink()) {
            for (Sample sample : tour.samplesOf(route)) {
                Sample weaker = tour.current(sample).replacing(tokens.edit(), token);
                check.accept(weaker, weaker.sendBy(client));
            }
        }
    }

    private static List<Route> routesWithALink() {
        return site.routes().stream()
                .filter(route -> route.path().contains("{token}"))
                .toList();
    }

    private static String everythingIn(Answer answer) {
        return answer.response().uri() + " " + answer.response().headers() + answer.text();
    }
}
