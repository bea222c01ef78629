package blockyard.web.files;

import blockyard.planning.Runs;
import blockyard.planning.Scenarios;
import blockyard.store.Link;
import blockyard.web.Visit;
import blockyard.yard.Scenario;

/** Where an imported schedule goes: into a new scenario or, on a scenario's own pages, to be compared with it. */
public final class Destination {
    private final Scenarios scenarios;
    private final Runs runs;

    public Destination(Scenarios scenarios, Runs runs) {
        this.scenarios = scenarios;
        this.runs = runs;
    }

    /** The address of the upload form. Previews lie below it. */
    static String path(Visit visit) {
        return (visit.onScenario() ? visit.base() : "") + "/import";
    }

    void deliver(Visit visit, Scenario imported) {
        Link link = scenarios.create(imported, visit.author());
        runs.startUnlessBusy(scenarios.get(link.scenarioId()));
        visit.redirect(link.path());
    }
}
