package blockyard.web.daily;

import static blockyard.web.daily.RecordJson.object;

import blockyard.exchange.JsonValue;
import blockyard.exchange.ScenarioJson;
import blockyard.record.saved.Role;
import blockyard.record.saved.StoredScenario;
import blockyard.service.Edit;
import blockyard.service.Scenarios;
import blockyard.service.ScheduleEdits;
import blockyard.service.daily.Changes;
import blockyard.service.daily.Revision;
import blockyard.service.daily.Revisions;
import blockyard.service.daily.Workdays;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.yard.Closure;
import blockyard.yard.Limits;
import io.javalin.http.HttpStatus;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Changes to the schedule, other versions of it, and the history. A write that names a stale version is a conflict. */
public final class ChangeApi implements Resource {
    private enum Kind {
        DATES,
        ADD,
        CANCEL,
        CLOSE,
        REOPEN,
        PIN,
        UNPIN
    }

    private final Scenarios scenarios;
    private final Workdays workdays;
    private final Revisions revisions;

    public ChangeApi(Scenarios scenarios, Workdays workdays, Revisions revisions) {
        this.scenarios = scenarios;
        this.workdays = workdays;
        this.revisions = revisions;
    }

    @Override
    public void register(Routes routes) {
        routes.api(Role.VIEW).get("/history", this::history).get("/versions/{version}", this::compareVersion);
        routes.api(Role.EDIT)
                .post("/changes", this::change)
                .post("/drafts", this::offer)
                .get("/drafts/{draft}", visit -> compareDraft(visit, visit.id("draft")))
                .post("/drafts/{draft}/apply", this::apply)
                .post("/versions/{version}/restore", this::restore);
    }

    private void change(Visit visit) {
        Edit edit = edit(visit, RecordApi.body(visit));
        saved(visit, scenarios.edit(visit.stored().id(), seen(visit), visit.author(), edit));
    }

    private Edit edit(Visit visit, JsonValue body) {
        return switch (body.get("kind").oneOf(Kind.values())) {
            case DATES ->
                Changes.moveDates(
                        visit.scenario(),
                        body.get("block").text(),
                        optionalDay(visit, body, "arrive"),
                        optionalDay(visit, body, "depart"));
            case ADD ->
                Changes.add(
                        new ScheduleEdits.Entry(
                                body.get("block").text(),
                                day(visit, body.get("arrive")),
                                optionalDay(visit, body, "depart"),
                                body.find("note").map(JsonValue::text).orElse("")),
                        ScenarioJson.particulars(body));
            case CANCEL -> ScheduleEdits.delete(body.get("block").text());
            case CLOSE ->
                Changes.close(
                        visit.scenario(),
                        new Closure(
                                RecordJson.cell(visit, body.get("cell")),
                                day(visit, body.get("first")),
                                day(visit, body.get("last"))));
            case REOPEN ->
                Changes.reopen(
                        visit.scenario().site(),
                        RecordJson.cell(visit, body.get("cell")),
                        day(visit, body.get("first")),
                        workdays.logbook(visit.stored().id()).today());
            case PIN ->
                Changes.pin(
                        visit.scenario().site(), body.get("block").text(), RecordJson.cell(visit, body.get("cell")));
            case UNPIN -> Changes.pin(visit.scenario().site(), body.get("block").text(), null);
        };
    }

    private void offer(Visit visit) {
        long draft = revisions.offer(
                visit.stored().id(), ScenarioJson.read(visit.http().bodyAsBytes()));
        visit.http().status(HttpStatus.CREATED);
        compareDraft(visit, draft);
    }

    private void compareDraft(Visit visit, long draft) {
        Map<String, Object> json = object("id", draft);
        json.putAll(differences(visit, revisions.ofDraft(visit.stored(), draft)));
        visit.http().json(json);
    }

    private void compareVersion(Visit visit) {
        visit.http().json(differences(visit, revisions.ofVersion(visit.stored(), RevisionPage.version(visit))));
    }

    private void apply(Visit visit) {
        saved(visit, revisions.apply(visit.stored().id(), visit.id("draft"), seen(visit), visit.author()));
    }

    private void restore(Visit visit) {
        saved(visit, revisions.restore(visit.stored().id(), RevisionPage.version(visit), seen(visit), visit.author()));
    }

    private void history(Visit visit) {
        int skip = (HistoryPage.page(visit) - 1) * HistoryPage.PAGE;
        visit.http()
                .json(object(
                        "events",
                        revisions
                                .history(visit.stored().id(), visit.form().has("versions"), skip, HistoryPage.PAGE)
                                .stream()
                                .map(event -> object(
                                        "at", event.at().toString(),
                                        "author", event.author(),
                                        "summary", visit.say(event.summary()),
                                        "version", event.version()))
                                .toList()));
    }

    private static Map<String, Object> differences(Visit visit, Revision revision) {
        return object(
                "version", visit.stored().version(),
                "added", revision.added().stream().map(RecordJson::block).toList(),
                "moved",
                        revision.moved().stream()
                                .map(moved -> object(
                                        "before",
                                        RecordJson.block(moved.before()),
                                        "after",
                                        RecordJson.block(moved.after())))
                                .toList(),
                "dropped", revision.dropped().stream().map(RecordJson::block).toList(),
                "exceptions", revision.exceptions().stream().map(visit::say).toList(),
                "changesYard", revision.changesYard());
    }

    private static int seen(Visit visit) {
        return RecordApi.body(visit)
                .find("version")
                .map(JsonValue::integer)
                .orElse(visit.stored().version());
    }

    private static void saved(Visit visit, StoredScenario stored) {
        visit.http().json(object("version", stored.version()));
    }

    private static @Nullable Integer optionalDay(Visit visit, JsonValue body, String field) {
        return body.find(field).map(value -> day(visit, value)).orElse(null);
    }

    /** Kept near enough for sums not to overflow, and far enough out to be refused. */
    private static int day(Visit visit, JsonValue value) {
        return Math.max(-10 * Limits.PERIODS, Math.min(RecordJson.period(visit, value), 10 * Limits.PERIODS));
    }
}
