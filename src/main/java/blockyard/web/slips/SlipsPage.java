package blockyard.web.slips;

import blockyard.record.saved.Role;
import blockyard.record.saved.Run;
import blockyard.scheduling.slips.SlipPreset;
import blockyard.service.Runs;
import blockyard.service.slips.MovingDates;
import blockyard.service.slips.SlipKnowledge;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.UploadedFiles;
import blockyard.web.Visit;
import blockyard.web.files.ReadingTurns;
import blockyard.yard.Message;
import blockyard.yard.Refusal;
import java.util.HashMap;
import java.util.Map;

/** How this yard's dates move, where that is learnt from, and the lifts to expect. */
public final class SlipsPage implements Resource {
    private final MovingDates dates;
    private final Runs runs;
    private final ReadingTurns turns;

    public SlipsPage(MovingDates dates, Runs runs, ReadingTurns turns) {
        this.dates = dates;
        this.runs = runs;
        this.turns = turns;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.VIEW).get("/slips", this::show).get("/runs/{run}/forecast", this::showForecast);
        routes.pages(Role.EDIT)
                .post("/slips/preset", this::choose, this::show)
                .post("/slips/file", visit -> turns.take(() -> learn(visit)), this::show)
                .post("/slips/forget", this::forget, this::show);
    }

    private void show(Visit visit) {
        SlipKnowledge knowledge = dates.knowledge(visit.stored());
        Map<String, Object> model = new HashMap<>(
                Map.of("knowledge", knowledge, "learnt", SlipWords.learnt(knowledge), "presets", SlipPreset.values()));
        runs.working(visit.stored()).ifPresent(run -> model.put("forecast", forecast(visit, run)));
        visit.render("slips/page", model);
    }

    private void showForecast(Visit visit) {
        visit.render(
                "slips/forecast :: sentence",
                Map.of("forecast", forecast(visit, runs.get(visit.stored().id(), visit.id("run")))));
    }

    private Message forecast(Visit visit, Run run) {
        return SlipWords.forecast(
                dates.forecast(visit.stored(), run), runs.timeline(run).scenario());
    }

    private void choose(Visit visit) {
        dates.choose(visit.stored().id(), SlipPreset.named(visit.form().text("preset")));
        visit.redirect(visit.base() + "/slips");
    }

    private void learn(Visit visit) {
        byte[] file = UploadedFiles.of(visit)
                .map(UploadedFiles::content)
                .orElseThrow(() -> new Refusal("slips.refused.noFile"));
        dates.learnFrom(visit.stored().id(), file);
        visit.redirect(visit.base() + "/slips");
    }

    private void forget(Visit visit) {
        if (visit.form().text("source").equals("record")) {
            dates.forgetRecord(visit.stored().id());
        } else {
            dates.forgetFile(visit.stored().id());
        }
        visit.redirect(visit.base() + "/slips");
    }
}
