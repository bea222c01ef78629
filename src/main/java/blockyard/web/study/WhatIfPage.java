package blockyard.web.study;

import blockyard.record.saved.Role;
import blockyard.scheduling.catalog.Planners;
import blockyard.service.NotFound;
import blockyard.service.studies.Studies;
import blockyard.study.Study.Kind;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.yard.Site;
import blockyard.yard.Yard;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The paper's questions on a scenario's own schedule, each with its latest answer. */
public final class WhatIfPage implements Resource {
    private static final List<Kind> KINDS = List.of(Kind.YARDS, Kind.TURNING, Kind.WITHOUT, Kind.SLIPS);

    /** A question has no answer until it is first asked. */
    public record Question(Kind kind, @Nullable StudyView answer) {}

    private final Studies studies;

    public WhatIfPage(Studies studies) {
        this.studies = studies;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.VIEW)
                .get("/what-if", this::show)
                .get("/what-if/{kind}/progress", visit -> named(visit).sendProgress(visit))
                .get("/what-if/{kind}/csv", visit -> named(visit).sendCsv(visit));
        routes.pages(Role.EDIT).post("/what-if/{kind}", this::ask, this::show).post("/what-if/{kind}/stop", this::stop);
    }

    private void show(Visit visit) {
        Site site = visit.stored().scenario().site();
        List<String> yards =
                site.severalYards() ? site.yards().stream().map(Yard::name).toList() : List.of();
        List<Question> questions = KINDS.stream()
                .filter(kind -> kind != Kind.WITHOUT || site.severalYards())
                .map(kind -> new Question(kind, answer(visit, kind).orElse(null)))
                .toList();
        visit.render("study/what-if", Map.of("questions", questions, "yards", yards, "planners", Planners.names()));
    }

    private void ask(Visit visit) {
        Kind kind = DesignFields.kind(visit, KINDS);
        studies.ask(
                DesignFields.read(visit.form(), kind),
                visit.stored(),
                visit.form().exact("yard"));
        visit.redirect(visit.base() + "/what-if#" + kind.key());
    }

    private void stop(Visit visit) {
        StudyView view = named(visit);
        studies.stop(view.study());
        visit.redirect(visit.base() + "/what-if#" + view.kind().key());
    }

    private StudyView named(Visit visit) {
        return answer(visit, DesignFields.kind(visit, KINDS)).orElseThrow(() -> new NotFound("study.noSuchStudy"));
    }

    private Optional<StudyView> answer(Visit visit, Kind kind) {
        return studies.answer(visit.stored(), kind)
                .map(study -> new StudyView(studies, study, visit.base() + "/what-if/" + kind.key(), visit.canEdit()));
    }
}
