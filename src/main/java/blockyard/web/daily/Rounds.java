package blockyard.web.daily;

import blockyard.record.Duty;
import blockyard.web.ShiftClock;
import blockyard.yard.Fleet;
import blockyard.yard.Move;
import blockyard.yard.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A day's work orders by transporter. Without a fleet there are no rounds, and no line has a duty. */
public final class Rounds {
    /** One transporter's moves, in order of time. */
    public record Round(String name, boolean out, List<OrderLine> lines) {
        public List<OrderLine> open() {
            return lines.stream().filter(line -> !line.order().done()).toList();
        }

        /** For the driver: the next move first, and what is done below, the latest first. */
        public List<OrderLine> nextFirst() {
            List<OrderLine> done = new ArrayList<>();
            lines.stream().filter(line -> line.order().done()).forEach(line -> done.add(0, line));
            return Stream.concat(open().stream(), done.stream()).toList();
        }
    }

    private final Map<Integer, Duty> duties;
    private final Map<Integer, OrderLine> lines = new LinkedHashMap<>();
    private final List<Round> rounds = new ArrayList<>();
    private final ShiftClock clock;

    /** @param duties by the numbers of the orders */
    Rounds(WorkOrderView orders, Map<Integer, Duty> duties) {
        Scenario scenario = orders.logbook().scenario();
        Fleet fleet = scenario.site().fleet();
        this.duties = duties;
        this.clock = new ShiftClock(fleet.shift());
        Map<String, List<OrderLine>> byName = new LinkedHashMap<>();
        fleet.transporters().forEach(transporter -> byName.put(transporter.name(), new ArrayList<>()));
        for (OrderLine line : orders.lines()) {
            lines.put(line.order().number(), line);
            Duty duty = duty(line);
            if (duty != null) {
                byName.computeIfAbsent(duty.by(), any -> new ArrayList<>()).add(line);
            }
        }
        byName.forEach((name, own) -> {
            own.sort(Comparator.comparingLong(line ->
                    line.order().done() ? known(line).end() : known(line).start()));
            boolean out = fleet.find(name)
                    .filter(each -> !each.inService(scenario.date(orders.period())))
                    .isPresent();
            rounds.add(new Round(name, out, own));
        });
    }

    public List<Round> all() {
        return rounds;
    }

    /** Those that have moves. */
    public List<Round> busy() {
        return rounds.stream().filter(round -> !round.lines().isEmpty()).toList();
    }

    public @Nullable Duty duty(OrderLine line) {
        Duty duty = duties.get(line.order().number());
        return duty == null || duty.by().isEmpty() ? null : duty;
    }

    /** When it starts or, once it is done, when it ended. */
    public String time(OrderLine line) {
        return clock.time(line.order().done() ? known(line).end() : known(line).start());
    }

    /** The open moves of other transporters that must come first. Its own follow from its round's order. */
    public List<OrderLine> waitsFor(OrderLine line) {
        Duty duty = duty(line);
        return duty == null || line.order().done()
                ? List.of()
                : duty.waitsFor().stream()
                        .map(lines::get)
                        .filter(earlier -> earlier != null
                                && duty(earlier) != null
                                && !known(earlier).by().equals(duty.by()))
                        .toList();
    }

    /** The transporters that wait for a retrieve. They can tick their own moves only after it has been ticked. */
    public List<String> heldUpBy(OrderLine line) {
        Duty duty = duty(line);
        return duty == null || line.order().done() || line.move().kind() != Move.Kind.RETRIEVE
                ? List.of()
                : duties.values().stream()
                        .filter(other -> other.waitsFor().contains(line.order().number()))
                        .map(Duty::by)
                        .filter(name -> !name.equals(duty.by()))
                        .distinct()
                        .toList();
    }

    Optional<Round> of(String transporter) {
        return rounds.stream().filter(round -> round.name().equals(transporter)).findFirst();
    }

    private Duty known(OrderLine line) {
        return Objects.requireNonNull(duty(line));
    }
}
