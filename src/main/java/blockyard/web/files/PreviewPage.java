package blockyard.web.files;

import blockyard.exchange.schedule.Choices;
import blockyard.exchange.schedule.Finding;
import blockyard.exchange.schedule.Reading;
import blockyard.exchange.schedule.RememberedChoices;
import blockyard.exchange.schedule.ScheduleFile;
import blockyard.exchange.sheet.CsvTable;
import blockyard.exchange.sheet.WrongEncoding;
import blockyard.record.saved.Role;
import blockyard.service.files.Upload;
import blockyard.service.files.Uploads;
import blockyard.web.Action;
import blockyard.web.Download;
import blockyard.web.FieldRefusal;
import blockyard.web.Form;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.web.YardFields;
import blockyard.yard.Limits;
import blockyard.yard.Message;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import io.javalin.http.HandlerType;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows how an upload was understood, lets the user correct that, and imports it. The choices are in the address. */
public final class PreviewPage implements Resource {
    private final Uploads uploads;
    private final ReadingTurns turns;
    private final Destination destination;

    public PreviewPage(Uploads uploads, ReadingTurns turns, Destination destination) {
        this.uploads = uploads;
        this.turns = turns;
        this.destination = destination;
    }

    @Override
    public void register(Routes routes) {
        for (Routes.Group group : List.of(routes.open(), routes.pages(Role.EDIT))) {
            group.get("/import/{upload}", inTurn(this::show))
                    .post("/import/{upload}", inTurn(this::confirm), inTurn(this::show))
                    .get("/import/{upload}/findings.csv", inTurn(this::downloadFindings));
        }
    }

    private Action inTurn(Action action) {
        return visit -> turns.take(() -> action.handle(visit));
    }

    private void show(Visit visit) {
        Upload upload = upload(visit);
        Map<String, Object> model = new HashMap<>();
        model.put("upload", upload);
        // A link and not a button leads to the findings, since Enter presses the form's first button.
        model.put(
                "query",
                encoded(
                        visit.http().method().equals(HandlerType.GET)
                                ? visit.http().queryParamMap()
                                : visit.http().formParamMap()));
        model.put("sites", destination.sitesToReuse(visit));
        model.put("path", Destination.path(visit));
        preview(visit, uploads.content(upload)).ifPresent(preview -> model.put("preview", preview));
        visit.render("files/preview", model);
    }

    /** A choice that is refused is shown beside the file as it reads without any. */
    private Optional<Preview> preview(Visit visit, byte[] content) {
        try {
            Choices choices = choices(visit);
            return Optional.of(new Preview(ScheduleFile.read(content, choices, visit.today()), choices));
        } catch (Refusal refusal) {
            visit.refuse(refusal);
        }
        try {
            Choices none = destination.unchosen(visit);
            return Optional.of(new Preview(ScheduleFile.read(content, none, visit.today()), none));
        } catch (WrongEncoding stillToBeChosen) {
            return Optional.empty();
        }
    }

    private static String encoded(Map<String, List<String>> fields) {
        return fields.entrySet().stream()
                .flatMap(field -> field.getValue().stream()
                        .map(value -> URLEncoder.encode(field.getKey(), StandardCharsets.UTF_8) + "="
                                + URLEncoder.encode(value, StandardCharsets.UTF_8)))
                .collect(Collectors.joining("&"));
    }

    private void confirm(Visit visit) {
        Form form = visit.form();
        Choices choices = choices(visit);
        Reading reading = read(visit, choices);
        Refusal.unless(reading.usable(), "import.preview.notYet");
        // The box carries the number of rows that the user saw, so that no further row is dropped unseen.
        if (reading.badRows() > 0 && !form.text("skip").equals(Long.toString(reading.badRows()))) {
            throw new FieldRefusal("skip", Message.of("import.preview.skip.needed"));
        }
        if (form.text("name").length() > Limits.NAME) {
            throw new FieldRefusal("name", Message.of("yard.refused.longName", Limits.NAME));
        }
        Reading sound = reading.withoutBadRows();
        Scenario scenario = sound.setup() != null
                ? sound.scenario()
                : sound.scenario(YardFields.read(form)
                        .edit()
                        .cellSize(choices.measures().cellSize())
                        .build());
        Scenario named = scenario.withName(form.text("name"));
        RememberedChoices remembered = RememberedChoices.of(reading.source(), choices);
        if (form.has("today") && !visit.onScenario() && !sound.cameEarlier().isEmpty()) {
            destination.deliverUnplaced(visit, named, remembered, sound.cameEarlier());
        } else {
            destination.deliver(visit, named, remembered);
        }
    }

    private void downloadFindings(Visit visit) {
        Reading reading = read(visit, choices(visit));
        List<List<Object>> rows = new ArrayList<>();
        rows.add(Stream.of("kind", "row", "column", "text")
                .<Object>map(header -> visit.say(Message.of("import.finding." + header)))
                .toList());
        reading.problems().forEach(problem -> rows.add(row(visit, "problem", problem)));
        reading.notices().forEach(notice -> rows.add(row(visit, "notice", notice)));
        Download.CSV.send(visit, visit.say(Message.of("export.name.findings")), CsvTable.forExcel(rows));
    }

    private static List<Object> row(Visit visit, String kind, Finding finding) {
        return List.of(
                visit.say(Message.of("import.finding." + kind)),
                finding.row() == 0 ? "" : finding.row(),
                finding.column(),
                visit.say(finding.text()));
    }

    private Choices choices(Visit visit) {
        return destination.complete(visit, ChoiceFields.read(visit.form(), visit.today()));
    }

    private Reading read(Visit visit, Choices choices) {
        return ScheduleFile.read(uploads.content(upload(visit)), choices, visit.today());
    }

    private Upload upload(Visit visit) {
        return uploads.get(Destination.scenarioId(visit), visit.http().pathParam("upload"));
    }
}
