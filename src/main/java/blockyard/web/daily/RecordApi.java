package blockyard.web.daily;

import static blockyard.web.daily.RecordJson.object;

import blockyard.exchange.Json;
import blockyard.exchange.JsonValue;
import blockyard.record.Duty;
import blockyard.record.Logbook;
import blockyard.record.WorkOrder;
import blockyard.record.saved.Role;
import blockyard.service.NotFound;
import blockyard.service.daily.Dispatching;
import blockyard.service.daily.RecordRestarts;
import blockyard.service.daily.Replans;
import blockyard.service.daily.TickReceiver;
import blockyard.service.daily.Workdays;
import blockyard.service.slips.MovingDates;
import blockyard.web.Days;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.yard.Block;
import blockyard.yard.Limits;
import blockyard.yard.Message;
import blockyard.yard.YardState;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;

/** The record of a yard. Every write answers with the record as it then stands. */
public final class RecordApi implements Resource {
    private final Workdays workdays;
    private final Replans replans;
    private final MovingDates dates;
    private final TickReceiver receiver;
    private final RecordRestarts restarts;
    private final Dispatching dispatching;

    public RecordApi(
            Workdays workdays,
            Replans replans,
            MovingDates dates,
            TickReceiver receiver,
            RecordRestarts restarts,
            Dispatching dispatching) {
        this.workdays = workdays;
        this.replans = replans;
        this.dates = dates;
        this.receiver = receiver;
        this.restarts = restarts;
        this.dispatching = dispatching;
    }

    @Override
    public void register(Routes routes) {
        routes.api(Role.VIEW)
                .get("/record", this::send)
                .get("/record/plan", this::sendPlan)
                .get("/record/days/{day}", this::sendDay);
        routes.api(Role.CREW).post("/record/done", this::tick).post("/record/undo", this::undo);
        routes.api(Role.EDIT)
                .post("/record", this::open)
                .post("/record/restart", this::restart)
                .post("/record/corrections", this::correct)
                .post("/record/close", this::close)
                .post("/record/hand-over", this::handOver)
                .post("/record/reroster", this::reroster)
                .post("/record/service", this::setService);
    }

    private void open(Visit visit) {
        int first = body(visit)
                .find("day")
                .map(day -> RecordJson.period(visit, day))
                .orElse(1);
        workdays.open(visit.stored().id(), first, visit.today(), visit.author());
        send(visit);
    }

    private void restart(Visit visit) {
        JsonValue body = body(visit);
        int first = RecordJson.period(visit, body.get("day"));
        boolean redate = body.find("redate").map(JsonValue::flag).orElse(false);
        restarts.restart(visit.stored().id(), first, visit.today(), redate, visit.author());
        send(visit);
    }

    private void tick(Visit visit) {
        JsonValue body = body(visit);
        receiver.tick(
                visit.stored().id(),
                request(visit, body),
                body.find("to").map(to -> RecordJson.cell(visit, to)).orElse(null),
                body.find("span").map(JsonValue::span).orElse(null));
        send(visit);
    }

    private void undo(Visit visit) {
        receiver.undo(visit.stored().id(), request(visit, body(visit)));
        send(visit);
    }

    private static TickReceiver.Request request(Visit visit, JsonValue body) {
        String id = body.find("receipt").map(JsonValue::text).orElse("");
        return new TickReceiver.Request(body.get("move").text(), visit.author(), id, null);
    }

    private void correct(Visit visit) {
        JsonValue body = body(visit);
        long id = visit.stored().id();
        int seen = body.find("plan")
                .map(JsonValue::integer)
                .orElseGet(() -> workdays.logbook(id).plan().version());
        boolean absent = body.find("absent").map(JsonValue::flag).orElse(false);
        workdays.correct(
                id,
                body.get("block").text(),
                absent ? null : RecordJson.cell(visit, body.get("cell")),
                body.find("span").map(JsonValue::span).orElse(null),
                seen,
                visit.author());
        send(visit);
    }

    private void close(Visit visit) {
        JsonValue body = body(visit);
        int day = RecordJson.period(visit, body.get("day"));
        List<String> done = body.find("done").map(JsonValue::items).orElse(List.of()).stream()
                .map(JsonValue::text)
                .toList();
        int next = body.find("next")
                .map(value -> RecordJson.period(visit, value))
                .orElseGet(() -> visit.scenario().workingDay(Math.min(day, Limits.PERIODS) + 1));
        workdays.close(visit.stored().id(), day, done, next, visit.author());
        if (dates.knowledge(visit.stored()).replanOnClose()) {
            replans.replanUnseen(visit.stored().id(), visit.author());
        }
        send(visit);
    }

    private void handOver(Visit visit) {
        JsonValue body = body(visit);
        dispatching.handOver(
                visit.stored().id(), body.get("move").text(), body.get("by").text(), visit.author());
        send(visit);
    }

    private void reroster(Visit visit) {
        OptionalLong from =
                body(visit).find("from").stream().mapToLong(JsonValue::integer).findFirst();
        dispatching.reroster(visit.stored().id(), from, visit.author());
        send(visit);
    }

    private void setService(Visit visit) {
        JsonValue body = body(visit);
        String transporter = body.get("transporter").text();
        body.find("outUntil")
                .ifPresentOrElse(
                        last -> dispatching.takeOutOfService(
                                visit.stored().id(), transporter, last.date(), visit.author()),
                        () -> dispatching.putBackInService(visit.stored().id(), transporter, visit.author()));
        send(visit);
    }

    private void send(Visit visit) {
        Logbook logbook = workdays.logbook(visit.stored().id());
        YardState yard = logbook.yard();
        Map<String, Object> cells = new TreeMap<>();
        yard.cells().forEach((block, cell) -> cells.put(block, RecordJson.cell(cell)));
        Map<String, Object> spans = new TreeMap<>();
        yard.places().forEach((block, place) -> spans.putAll(object(block, RecordJson.span(place))));
        Map<String, Object> json = day(visit, logbook, logbook.today());
        json.putAll(object(
                "started",
                workdays.underWay(visit.stored().id()),
                "trouble",
                RecordJson.text(visit, logbook.plan().trouble()),
                "cells",
                cells,
                "spans",
                spans.isEmpty() ? null : spans,
                "parked",
                yard.parked(),
                "overdue",
                logbook.overdue().stream().map(Block::id).toList(),
                "waiting",
                logbook.waiting().stream().map(Block::id).toList()));
        visit.http().json(json);
    }

    private void sendDay(Visit visit) {
        int period = visit.days()
                .parse(visit.http().pathParam("day"))
                .filter(day -> day >= 1 && day <= Limits.PERIODS)
                .orElseThrow(() -> new NotFound("web.noSuchPage"));
        visit.http().json(day(visit, workdays.logbook(visit.stored().id()), period));
    }

    private void sendPlan(Visit visit) {
        Logbook logbook = workdays.logbook(visit.stored().id());
        visit.http()
                .json(object(
                        "plan", logbook.plan().version(),
                        "score", RecordJson.score(replans.cost(logbook)),
                        "moves",
                                logbook.remaining().stream()
                                        .map(RecordJson::move)
                                        .toList()));
    }

    private Map<String, Object> day(Visit visit, Logbook logbook, int period) {
        Days days = new Days(logbook.scenario(), visit.language());
        List<WorkOrder> orders = workdays.orders(visit.stored().id(), logbook, period);
        Map<Integer, Message> reasons = workdays.reasons(logbook, period, orders);
        Map<String, Block> blocks = logbook.scenario().blocksById();
        Map<Integer, Duty> duties = dispatching.duties(visit.stored().id(), logbook, period, orders);
        String yard = visit.form().exact("yard");
        String by = visit.form().exact("by");
        return object(
                "period",
                period,
                "date",
                days.dated() ? days.value(period) : null,
                "plan",
                logbook.plan().version(),
                "moves",
                orders.stream()
                        .filter(order -> yard.isEmpty() || order.yards().contains(yard))
                        .filter(order -> by.isEmpty()
                                || Optional.ofNullable(duties.get(order.number()))
                                        .filter(duty -> duty.by().equals(by))
                                        .isPresent())
                        .map(order -> RecordJson.order(
                                visit,
                                order,
                                blocks.get(order.move().block()),
                                reasons.get(order.number()),
                                duties.get(order.number())))
                        .toList());
    }

    static JsonValue body(Visit visit) {
        return Json.readOrEmpty(visit.http().bodyAsBytes());
    }
}
