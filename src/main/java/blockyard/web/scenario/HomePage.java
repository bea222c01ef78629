package blockyard.web.scenario;

import blockyard.record.saved.Link;
import blockyard.record.saved.Version;
import blockyard.service.Example;
import blockyard.service.Links;
import blockyard.service.Runs;
import blockyard.service.Scenarios;
import blockyard.study.Recipe;
import blockyard.web.Days;
import blockyard.web.Form;
import blockyard.web.Query;
import blockyard.web.RecentLinks;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.web.YardFields;
import blockyard.yard.Limits;
import blockyard.yard.Message;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/** The ways to begin, and the scenarios that this browser has opened. */
public final class HomePage implements Resource {
    /** A line of the list. */
    public record Recent(Link link, Version newest) {}

    private static final Yard USUAL_YARD = Yard.of(5, 10, Side.S);

    private final Scenarios scenarios;
    private final Links links;
    private final Runs runs;

    public HomePage(Scenarios scenarios, Links links, Runs runs) {
        this.scenarios = scenarios;
        this.links = links;
        this.runs = runs;
    }

    @Override
    public void register(Routes routes) {
        routes.open()
                .get("/", this::show)
                .post("/example", this::openExample, this::show)
                .post("/generate", this::generate, this::show)
                .post("/blank", this::startBlank, this::show);
    }

    private void show(Visit visit) {
        visit.render("home", Map.of("recent", recent(visit), "yard", USUAL_YARD));
    }

    private void openExample(Visit visit) {
        boolean site = visit.form().has("site");
        String name = visit.say(Message.of(site ? "home.site.name" : "home.example.name"));
        Example example = site ? Example.SITE : Example.YARD;
        Scenario scenario = example.startingOn(visit.today()).withName(name);
        Link link = create(visit, scenario);
        runs.startQuickThenImprove(scenarios.get(link.scenarioId()));
        // A plan sorts the standing blocks out on its first day, which makes that day the least like the others.
        visit.redirect(Query.on(link.path())
                .with(
                        "day",
                        new Days(scenario, visit.language()).value(scenario.workingDay(scenario.workingDay(1) + 1))));
    }

    private void generate(Visit visit) {
        Form form = visit.form();
        Yard yard = YardFields.read(form);
        int load = form.integer("load", 1, 100);
        int periods = form.integer("periods", 1, Limits.PERIODS);
        int stay = form.integer("stay", 1, Limits.PERIODS);
        long seed = form.has("seed")
                ? form.integer("seed", 0, Integer.MAX_VALUE)
                : ThreadLocalRandom.current().nextInt(1, 10_000);
        Recipe recipe = new Recipe(yard, load / 100.0, periods, stay, Recipe.USUAL_SWING, seed);
        String name = visit.say(Message.of("home.generate.name", yard.rows(), yard.columns(), load, seed));
        Link link = create(visit, recipe.scenario().withName(name).withStart(visit.today()));
        runs.startFirst(scenarios.get(link.scenarioId()));
        visit.redirect(link.path());
    }

    private void startBlank(Visit visit) {
        Scenario blank =
                new Scenario(visit.say(Message.of("home.blank.name")), visit.today(), USUAL_YARD, List.of(), List.of());
        visit.redirect(create(visit, blank).path() + "/yard");
    }

    private Link create(Visit visit, Scenario scenario) {
        return scenarios.create(scenario, visit.browserZone().orElse(null), visit.author());
    }

    /** Each scenario once, by the strongest link to it that this browser has. */
    private List<Recent> recent(Visit visit) {
        Map<Long, Link> strongest = new LinkedHashMap<>();
        for (String token : RecentLinks.tokens(visit)) {
            links.find(token)
                    .ifPresent(link -> strongest.merge(
                            link.scenarioId(),
                            link,
                            (held, other) -> held.role().includes(other.role()) ? held : other));
        }
        return strongest.values().stream()
                .map(link -> new Recent(link, scenarios.newest(link.scenarioId())))
                .toList();
    }
}
