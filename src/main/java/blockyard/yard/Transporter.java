package blockyard.yard;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A vehicle that carries one block at a time, with its crew.
 *
 * @param capacity in tonnes
 * @param outages in order of date; those that overlap or adjoin are joined
 */
public record Transporter(String name, double capacity, List<Outage> outages) {
    /** Days out of service, both ends included. */
    public record Outage(LocalDate first, LocalDate last) {
        private static final int LAST_YEAR = 9_000;

        public Outage {
            Refusal.unless(first.getYear() >= 1 && last.getYear() <= LAST_YEAR, "fleet.refused.outageYear", LAST_YEAR);
            Refusal.unless(!last.isBefore(first), "fleet.refused.outageOrder", first, last);
        }

        public boolean covers(LocalDate date) {
            return !date.isBefore(first) && !date.isAfter(last);
        }
    }

    public Transporter {
        Refusal.unless(!name.isBlank(), "fleet.refused.noName");
        Refusal.unless(name.length() <= Limits.NAME, "yard.refused.longName", Limits.NAME);
        Refusal.unless(capacity > 0 && capacity <= Limits.TONNES, "fleet.refused.capacity", name, Limits.TONNES);
        Refusal.unless(outages.size() <= Limits.OUTAGES, "fleet.refused.manyOutages", name, Limits.OUTAGES);
        outages = joined(outages);
    }

    public Transporter(String name, double capacity) {
        this(name, capacity, List.of());
    }

    public boolean carries(double tonnes) {
        return tonnes <= capacity;
    }

    /** The date is absent in a scenario without dates, which can have no outage. */
    public boolean inService(@Nullable LocalDate date) {
        return date == null || outages.stream().noneMatch(outage -> outage.covers(date));
    }

    public Transporter outOfService(Outage outage) {
        return new Transporter(
                name,
                capacity,
                Stream.concat(outages.stream(), Stream.of(outage)).toList());
    }

    /** In service again from a date on, if it was out then. Earlier days and later outages stay. */
    public Transporter backInService(LocalDate date) {
        List<Outage> left = new ArrayList<>();
        for (Outage outage : outages) {
            if (!outage.covers(date)) {
                left.add(outage);
            } else if (outage.first().isBefore(date)) {
                left.add(new Outage(outage.first(), date.minusDays(1)));
            }
        }
        return new Transporter(name, capacity, left);
    }

    private static List<Outage> joined(List<Outage> outages) {
        List<Outage> joined = new ArrayList<>();
        for (Outage next :
                outages.stream().sorted(Comparator.comparing(Outage::first)).toList()) {
            Outage open = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (open == null || next.first().isAfter(open.last().plusDays(1))) {
                joined.add(next);
            } else if (next.last().isAfter(open.last())) {
                joined.set(joined.size() - 1, new Outage(open.first(), next.last()));
            }
        }
        return List.copyOf(joined);
    }
}
