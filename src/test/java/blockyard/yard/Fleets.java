package blockyard.yard;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Fleets for tests and benchmarks. */
public final class Fleets {
    private static final int[] CAPACITIES = {800, 300, 500, 300, 200};

    private Fleets() {}

    /** Transporters T1, T2 and so on, with a shift from 08:00. */
    public static Fleet of(double hours, double... capacities) {
        return new Fleet(
                IntStream.range(0, capacities.length)
                        .mapToObj(index -> new Transporter("T" + (index + 1), capacities[index]))
                        .toList(),
                Shift.ofHours(LocalTime.of(8, 0), hours));
    }

    /** A site with a mixed fleet, nine-hour shifts and Sundays off, less the blocks that the fleet cannot carry. */
    public static Scenario mixed(Scenario scenario, int transporters) {
        Fleet fleet = of(
                9,
                IntStream.range(0, transporters)
                        .mapToDouble(index -> CAPACITIES[index % CAPACITIES.length])
                        .toArray());
        return scenario.withStart(LocalDate.of(2027, 3, 1))
                .withDaysOff(new DaysOff(Set.of(DayOfWeek.SUNDAY), Set.of()))
                .withBlocks(scenario.blocks().stream().filter(fleet::carries).toList())
                .withFleet(fleet);
    }

    /** One to four transporters, of which the first carries any block of {@link RandomSites}, and a short shift. */
    public static Scenario random(Scenario scenario, Random random, boolean outages) {
        List<Transporter> transporters = new ArrayList<>();
        for (int count = 1 + random.nextInt(4); transporters.size() < count; ) {
            Transporter next = new Transporter(
                    "T" + (transporters.size() + 1), transporters.isEmpty() ? 450 : random.nextInt(100, 500));
            LocalDate first = scenario.date(1 + random.nextInt(6));
            transporters.add(
                    outages && first != null && random.nextBoolean()
                            ? next.outOfService(new Transporter.Outage(first, first.plusDays(random.nextInt(3))))
                            : next);
        }
        return scenario.withFleet(new Fleet(transporters, new Shift(LocalTime.of(7, 30), random.nextInt(60, 400))));
    }
}
