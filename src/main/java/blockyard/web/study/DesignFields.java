package blockyard.web.study;

import blockyard.scheduling.catalog.Planners;
import blockyard.service.NotFound;
import blockyard.study.Study;
import blockyard.web.Form;
import blockyard.web.Visit;
import java.util.List;

/** Reads the fields of the template fragment {@code study/report :: design}. A field that is absent has its usual value. */
final class DesignFields {
    private static final int MOST_REPLICATIONS = 20;
    private static final int MOST_SECONDS = 60;

    private DesignFields() {}

    /** The kind that the path names. */
    static Study.Kind kind(Visit visit, List<Study.Kind> offered) {
        return offered.stream()
                .filter(kind -> kind.key().equals(visit.http().pathParam("kind")))
                .findFirst()
                .orElseThrow(() -> new NotFound("web.noSuchPage"));
    }

    static Study.Design read(Form form, Study.Kind kind) {
        Study.Design usual = kind.usual();
        return new Study.Design(
                kind,
                form.has("planner") ? Planners.named(form.text("planner")).name() : usual.planner(),
                form.has("replications") ? form.integer("replications", 1, MOST_REPLICATIONS) : usual.replications(),
                form.has("seed") ? form.integer("seed", 0, Integer.MAX_VALUE) : usual.seed(),
                form.has("seconds") ? form.integer("seconds", 1, MOST_SECONDS) : usual.seconds());
    }
}
