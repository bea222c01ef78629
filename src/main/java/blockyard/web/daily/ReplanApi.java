package blockyard.web.daily;

import static blockyard.web.daily.RecordJson.object;

import blockyard.exchange.JsonValue;
import blockyard.record.Logbook;
import blockyard.record.Proposal;
import blockyard.record.saved.Role;
import blockyard.record.saved.Run;
import blockyard.record.saved.Status;
import blockyard.service.Runs;
import blockyard.service.daily.Replans;
import blockyard.service.daily.Workdays;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Replanning and "what if I put it here?": ask, poll for the proposal, accept. */
public final class ReplanApi implements Resource {
    private final Workdays workdays;
    private final Replans replans;

    public ReplanApi(Workdays workdays, Replans replans) {
        this.workdays = workdays;
        this.replans = replans;
    }

    @Override
    public void register(Routes routes) {
        routes.api(Role.VIEW).get("/replans/{run}", this::get);
        routes.api(Role.EDIT).post("/replans", this::propose).post("/replans/{run}/accept", this::accept);
    }

    private void propose(Visit visit) {
        JsonValue body = RecordApi.body(visit);
        Duration time = body.find("seconds")
                .map(seconds -> Runs.budget(seconds.number()).time())
                .orElse(Replans.FIRST_ANSWER);
        Replans.Pin pin = body.find("pin")
                .map(json -> new Replans.Pin(json.get("block").text(), RecordJson.cell(visit, json.get("cell"))))
                .orElse(null);
        Run run = replans.propose(visit.stored().id(), pin, time);
        visit.http().status(HttpStatus.ACCEPTED).json(object("id", run.id()));
    }

    private void get(Visit visit) {
        Run run = run(visit);
        Map<String, Object> json =
                object("id", run.id(), "status", run.status().key(), "reason", RecordJson.text(visit, run.failure()));
        if (run.status() == Status.DONE) {
            Logbook logbook = workdays.logbook(visit.stored().id());
            Proposal proposal = replans.review(visit.stored(), logbook, run);
            json.putAll(object(
                    "plan",
                    logbook.plan().version(),
                    "present",
                    RecordJson.score(proposal.present()),
                    "proposed",
                    RecordJson.score(proposal.proposed()),
                    "expected",
                    expected(proposal.expected()),
                    "differences",
                    proposal.differences().stream()
                            .map(change -> object(
                                    "block",
                                    change.block(),
                                    "told",
                                    proposal.isTold(change),
                                    "before",
                                    stops(change.before()),
                                    "after",
                                    stops(change.after())))
                            .toList()));
        }
        visit.http().json(json);
    }

    private void accept(Visit visit) {
        Logbook logbook =
                replans.accept(run(visit), RecordApi.body(visit).get("plan").integer(), visit.author());
        visit.http().json(object("plan", logbook.plan().version()));
    }

    private Run run(Visit visit) {
        return replans.get(visit.stored().id(), visit.id("run"));
    }

    private static @Nullable Map<String, Object> expected(Proposal.@Nullable Expected expected) {
        return expected == null
                ? null
                : object(
                        "present",
                        expected.present(),
                        "proposed",
                        expected.proposed(),
                        "lastPeriod",
                        expected.lastPeriod());
    }

    private static List<Map<String, Object>> stops(List<Proposal.Stop> stops) {
        return stops.stream()
                .map(stop -> object(
                        "period", stop.period(), "cell", stop.place().cell(), "span", RecordJson.span(stop.place())))
                .toList();
    }
}
