package blockyard.exchange;

import blockyard.yard.Fleet;
import blockyard.yard.Shift;
import blockyard.yard.Transporter;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;

/** The fields {@code fleet} and {@code shift} of a scenario. */
final class FleetJson {
    private FleetJson() {}

    static Fleet read(JsonValue scenario) {
        List<Transporter> transporters = scenario.list("fleet", FleetJson::transporter);
        return transporters.isEmpty()
                ? Fleet.NONE
                : new Fleet(
                        transporters,
                        scenario.find("shift").map(FleetJson::shift).orElse(Shift.USUAL));
    }

    static void write(JsonGenerator json, Fleet fleet) throws IOException {
        Json.writeList(json, "fleet", fleet.transporters(), transporter -> writeTransporter(json, transporter));
        if (!fleet.isEmpty()) {
            json.writeObjectFieldStart("shift");
            json.writeStringField("start", fleet.shift().start().toString());
            Json.writeNumber(json, "hours", fleet.shift().hours());
            json.writeEndObject();
        }
    }

    private static Transporter transporter(JsonValue json) {
        return json.locating(() -> new Transporter(
                json.get("name").text(), json.get("capacity").number(), json.list("outOfService", FleetJson::outage)));
    }

    private static Transporter.Outage outage(JsonValue json) {
        List<JsonValue> ends = json.tuple(2, "outage");
        return new Transporter.Outage(ends.get(0).date(), ends.get(1).date());
    }

    private static Shift shift(JsonValue json) {
        return json.locating(() -> Shift.ofHours(
                json.find("start").map(JsonValue::time).orElse(Shift.USUAL.start()),
                json.find("hours").map(JsonValue::number).orElse(Shift.USUAL.hours())));
    }

    private static void writeTransporter(JsonGenerator json, Transporter transporter) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", transporter.name());
        Json.writeNumber(json, "capacity", transporter.capacity());
        Json.writeList(
                json,
                "outOfService",
                transporter.outages(),
                outage -> json.writeObject(
                        List.of(outage.first().toString(), outage.last().toString())));
        json.writeEndObject();
    }
}
