package blockyard.service;

import blockyard.yard.Fleet;
import blockyard.yard.Message;
import blockyard.yard.Pace;
import blockyard.yard.Scenario;
import blockyard.yard.Transporter;
import java.time.LocalDate;
import java.util.function.UnaryOperator;

/** Changes to the transporters. */
public final class FleetEdits {
    private FleetEdits() {}

    public static Edit set(Fleet fleet, Pace pace) {
        return new Edit(
                Message.of("fleet.edit.set", fleet.transporters().size()),
                scenario -> scenario.withSite(scenario.site().withFleet(fleet).withPace(pace)));
    }

    public static Edit takeOutOfService(String name, Transporter.Outage outage) {
        return new Edit(
                Message.of("fleet.edit.out", name, outage.first(), outage.last()),
                scenario -> changed(scenario, name, transporter -> transporter.outOfService(outage)));
    }

    public static Edit putBackInService(String name, LocalDate date) {
        return new Edit(
                Message.of("fleet.edit.back", name, date),
                scenario -> changed(scenario, name, transporter -> transporter.backInService(date)));
    }

    private static Scenario changed(Scenario scenario, String name, UnaryOperator<Transporter> change) {
        Fleet fleet = scenario.site().fleet();
        return scenario.withFleet(fleet.with(change.apply(fleet.transporter(name))));
    }
}
