package blockyard.web.files;

import blockyard.exchange.schedule.Choices;
import blockyard.exchange.schedule.RememberedChoices;
import blockyard.record.saved.Link;
import blockyard.service.Runs;
import blockyard.service.Scenarios;
import blockyard.service.Stocktakes;
import blockyard.service.daily.Revisions;
import blockyard.service.files.ImportMemory;
import blockyard.web.Visit;
import blockyard.yard.Misfit;
import blockyard.yard.Scenario;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where an imported schedule goes: into a new scenario or, on a scenario's own pages, to be compared with it. */
public final class Destination {
    private final Scenarios scenarios;
    private final Runs runs;
    private final Revisions revisions;
    private final ImportMemory memory;
    private final KnownSites sites;
    private final Stocktakes stocktakes;

    public Destination(
            Scenarios scenarios,
            Runs runs,
            Revisions revisions,
            ImportMemory memory,
            KnownSites sites,
            Stocktakes stocktakes) {
        this.scenarios = scenarios;
        this.runs = runs;
        this.revisions = revisions;
        this.memory = memory;
        this.sites = sites;
        this.stocktakes = stocktakes;
    }

    /** The address of the upload form. Previews lie below it. */
    static String path(Visit visit) {
        return (visit.onScenario() ? visit.base() : "") + "/import";
    }

    static @Nullable Long scenarioId(Visit visit) {
        return visit.onScenario() ? visit.stored().id() : null;
    }

    /** The user's choices, together with the site, and what a scenario's last file has settled. */
    Choices complete(Visit visit, Choices choices) {
        return visit.onScenario()
                ? choices.updating(
                        visit.scenario(), memory.recall(visit.stored().id()))
                : choices.onSite(sites.chosen(visit).orElse(null));
    }

    /** The choices for a form that was refused. */
    Choices unchosen(Visit visit) {
        return visit.onScenario() ? complete(visit, Choices.NONE) : Choices.NONE;
    }

    List<KnownSites.Option> sitesToReuse(Visit visit) {
        return visit.onScenario() ? List.of() : sites.of(visit);
    }

    /** Delivers a table, and keeps how it was read for the next one. */
    void deliver(Visit visit, Scenario imported, RememberedChoices choices) {
        memory.remember(deliver(visit, imported), choices);
    }

    /** Delivers a new schedule that begins today. It is planned once staff have said where these blocks stand. */
    void deliverUnplaced(Visit visit, Scenario imported, RememberedChoices choices, List<String> unplaced) {
        Link link = create(visit, imported);
        memory.remember(link.scenarioId(), choices);
        stocktakes.lookFor(link.scenarioId(), unplaced);
        visit.redirect(link.path() + "/begin");
    }

    /** Returns the id of the scenario. */
    long deliver(Visit visit, Scenario imported) {
        if (visit.onScenario()) {
            visit.redirect(visit.base() + "/changes/versions/"
                    + revisions.offer(visit.stored().id(), imported));
            return visit.stored().id();
        }
        Link link = create(visit, imported);
        // No planner takes a block that fits no yard. The scenario's pages name it.
        if (Misfit.in(imported).isEmpty()) {
            runs.startFirst(scenarios.get(link.scenarioId()));
        }
        visit.redirect(link.path());
        return link.scenarioId();
    }

    private Link create(Visit visit, Scenario imported) {
        return scenarios.create(imported, visit.browserZone().orElse(null), visit.author());
    }
}
