package blockyard.web.files;

import blockyard.exchange.ScenarioJson;
import blockyard.exchange.schedule.Choices;
import blockyard.exchange.schedule.ScheduleFile;
import blockyard.exchange.sheet.WrongEncoding;
import blockyard.record.saved.Role;
import blockyard.service.ServerBusy;
import blockyard.service.files.Uploads;
import blockyard.web.FieldRefusal;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.UploadedFiles;
import blockyard.web.Visit;
import blockyard.yard.Limits;
import blockyard.yard.Refusal;
import io.javalin.http.UploadedFile;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;

/** Takes a file or pasted cells. A table goes on to its preview; a scenario in JSON needs none. */
public final class UploadPage implements Resource {
    private final Uploads uploads;
    private final ReadingTurns turns;
    private final Destination destination;

    public UploadPage(Uploads uploads, ReadingTurns turns, Destination destination) {
        this.uploads = uploads;
        this.turns = turns;
        this.destination = destination;
    }

    @Override
    public void register(Routes routes) {
        for (Routes.Group group : List.of(routes.open(), routes.pages(Role.EDIT))) {
            group.get("/import", UploadPage::show).post("/import", this::receive, UploadPage::show);
        }
    }

    private static void show(Visit visit) {
        visit.render("files/import", Map.of());
    }

    private void receive(Visit visit) {
        UploadedFile file = UploadedFiles.of(visit).orElse(null);
        boolean pasted = file == null && !visit.form().all("cells").isEmpty();
        try {
            if (file != null) {
                accept(visit, nameOf(file), UploadedFiles.content(file));
            } else {
                Refusal.unless(visit.form().has("cells"), pasted ? "import.upload.noCells" : "import.upload.noFile");
                accept(visit, "", visit.form().exact("cells").getBytes(StandardCharsets.UTF_8));
            }
        } catch (ServerBusy later) {
            throw later;
        } catch (Refusal refusal) {
            throw new FieldRefusal(pasted ? "cells" : "file", refusal.reason());
        }
    }

    private void accept(Visit visit, String name, byte[] content) {
        turns.take(() -> {
            if (ScheduleFile.isJson(content)) {
                destination.deliver(visit, ScenarioJson.read(content));
            } else {
                requireTable(content);
                visit.redirect(Destination.path(visit) + "/"
                        + uploads.keep(Destination.scenarioId(visit), name, content)
                                .id());
            }
        });
    }

    /** What no choice in the preview could mend is refused here, where another file can be picked. */
    private static void requireTable(byte[] content) {
        try {
            ScheduleFile.read(content, Choices.NONE);
        } catch (WrongEncoding chosenInThePreview) {
            // The preview asks for the encoding.
        }
    }

    /** macOS sends Korean names in pieces, and old browsers send the whole path. */
    private static String nameOf(UploadedFile file) {
        String path = Normalizer.normalize(file.filename(), Normalizer.Form.NFC);
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        return name.substring(0, Math.min(name.length(), Limits.NAME));
    }
}
