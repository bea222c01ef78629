package blockyard.web.slips;

import blockyard.exchange.Json;
import blockyard.exchange.JsonValue;
import blockyard.record.saved.Role;
import blockyard.scheduling.search.forecast.Forecast;
import blockyard.scheduling.slips.SlipPreset;
import blockyard.service.Runs;
import blockyard.service.slips.MovingDates;
import blockyard.service.slips.SlipKnowledge;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import io.javalin.http.HttpStatus;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What is known of moving dates and the lifts to expect, and the settings for it. */
public final class SlipsApi implements Resource {
    private final MovingDates dates;
    private final Runs runs;

    public SlipsApi(MovingDates dates, Runs runs) {
        this.dates = dates;
        this.runs = runs;
    }

    @Override
    public void register(Routes routes) {
        routes.api(Role.VIEW).get("/slips", this::get);
        routes.api(Role.EDIT).put("/slips", this::put);
    }

    private void get(Visit visit) {
        SlipKnowledge knowledge = dates.knowledge(visit.stored());
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("preset", knowledge.preset().key());
        json.put("replanOnClose", knowledge.replanOnClose());
        json.put("slips", knowledge.fromRecord().slips() + knowledge.fromFile().slips());
        json.put("learnt", visit.say(SlipWords.learnt(knowledge)));
        runs.working(visit.stored())
                .ifPresent(run -> json.put("forecast", describe(dates.forecast(visit.stored(), run))));
        visit.http().json(json);
    }

    private void put(Visit visit) {
        JsonValue body = Json.read(visit.http().bodyAsBytes());
        Optional<SlipPreset> preset = body.find("preset").map(JsonValue::text).map(SlipPreset::named);
        Optional<Boolean> replan = body.find("replanOnClose").map(JsonValue::flag);
        preset.ifPresent(chosen -> dates.choose(visit.stored().id(), chosen));
        replan.ifPresent(wanted -> dates.replanOnClose(visit.stored().id(), wanted));
        visit.http().status(HttpStatus.NO_CONTENT);
    }

    private static Map<String, Object> describe(Forecast forecast) {
        Map<String, Object> json =
                new TreeMap<>(Map.of("low", forecast.low(), "likely", forecast.likely(), "high", forecast.high()));
        forecast.lastPeriod().ifPresent(period -> json.put("lastPeriod", period));
        return json;
    }
}
