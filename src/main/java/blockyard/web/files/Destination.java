package blockyard.web.files;

import blockyard.record.saved.Link;
import blockyard.service.Runs;
import blockyard.service.Scenarios;
import blockyard.service.daily.Revisions;
import blockyard.web.Visit;
import blockyard.yard.Scenario;
import org.jspecify.annotations.Nullable;

/** Where an imported schedule goes: into a new scenario or, on a scenario's own pages, to be compared with it. */
public final class Destination {
    private final Scenarios scenarios;
    private final Runs runs;
    private final Revisions revisions;

    public Destination(Scenarios scenarios, Runs runs, Revisions revisions) {
        this.scenarios = scenarios;
        this.runs = runs;
        this.revisions = revisions;
    }

    /** The address of the upload form. Previews lie below it. */
    static String path(Visit visit) {
        return (visit.onScenario() ? visit.base() : "") + "/import";
    }

    static @Nullable Long scenarioId(Visit visit) {
        return visit.onScenario() ? visit.stored().id() : null;
    }

    void deliver(Visit visit, Scenario imported) {
        if (visit.onScenario()) {
            visit.redirect(visit.base() + "/changes/versions/"
                    + revisions.offer(visit.stored().id(), imported));
        } else {
            Link link = scenarios.create(imported, visit.author());
            runs.startFirst(scenarios.get(link.scenarioId()));
            visit.redirect(link.path());
        }
    }
}
