package blockyard.web.study;

import blockyard.record.saved.StoredStudy;
import blockyard.scheduling.catalog.Planners;
import blockyard.service.studies.Studies;
import blockyard.study.Study;
import blockyard.study.Study.Kind;
import blockyard.web.Rejection;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The paper's studies. Anyone with a study's link can read it; only the browser that began it can stop it. */
public final class StudyPages implements Resource {
    private static final List<Kind> KINDS = List.of(Kind.LAYOUT, Kind.INSTABILITY, Kind.COMPARATOR);
    private static final String COOKIE = "studies";

    private final Studies studies;

    public StudyPages(Studies studies) {
        this.studies = studies;
    }

    @Override
    public void register(Routes routes) {
        routes.open()
                .get("/studies", this::list)
                .get("/studies/{kind}", this::showForm)
                .post("/studies/{kind}", this::start, this::showForm)
                .get("/study/{study}", visit -> visit.render("study/study", Map.of("view", view(visit))))
                .get("/study/{study}/progress", visit -> view(visit).sendProgress(visit))
                .get("/study/{study}/csv", visit -> view(visit).sendCsv(visit))
                .post("/study/{study}/stop", this::stop);
    }

    private void list(Visit visit) {
        List<StudyView> mine = browser(visit).map(studies::begunBy).orElse(List.of()).stream()
                .map(study -> view(visit, study))
                .toList();
        visit.render("study/list", Map.of("kinds", KINDS, "mine", mine));
    }

    private void showForm(Visit visit) {
        visit.render("study/form", Map.of("kind", DesignFields.kind(visit, KINDS), "planners", Planners.names()));
    }

    private void start(Visit visit) {
        Study.Design design = DesignFields.read(visit.form(), DesignFields.kind(visit, KINDS));
        String browser = browser(visit).orElseGet(Studies::freshBrowserKey);
        visit.cookies().set(COOKIE, browser);
        visit.redirect(view(visit, studies.start(design, browser)).path());
    }

    private void stop(Visit visit) {
        StudyView view = view(visit);
        if (!view.mayStop()) {
            throw new Rejection(HttpStatus.FORBIDDEN, "study.notYours");
        }
        studies.stop(view.study());
        visit.redirect(view.path());
    }

    private StudyView view(Visit visit) {
        return view(visit, studies.get(visit.http().pathParam("study")));
    }

    private StudyView view(Visit visit, StoredStudy study) {
        boolean mine = browser(visit).filter(study.browser()::equals).isPresent();
        return new StudyView(studies, study, "/study/" + study.token(), mine);
    }

    private static Optional<String> browser(Visit visit) {
        return visit.cookies().get(COOKIE).filter(key -> key.matches("\\p{XDigit}{32}"));
    }
}
