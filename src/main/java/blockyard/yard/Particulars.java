package blockyard.yard;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What may be known about a block besides its dates.
 *
 * @param weight in tonnes
 * @param origin the shop or other location that it comes from
 * @param destination the one that it goes on to
 * @param yards the only yards that may take it; empty if any may
 */
public record Particulars(
        @Nullable Size size,
        @Nullable Double weight,
        @Nullable String origin,
        @Nullable String destination,
        List<String> yards) {
    public static final Particulars NONE = new Particulars(null, null, null, null, List.of());

    public Particulars {
        Refusal.unless(
                weight == null || (weight >= 0 && weight <= Limits.TONNES), "yard.refused.tonnes", Limits.TONNES);
        yards = yards.stream().distinct().toList();
        origin = location(origin);
        destination = location(destination);
    }

    /** These, with what they leave open taken from the others. */
    public Particulars completedBy(Particulars others) {
        return new Particulars(
                size != null ? size : others.size,
                weight != null ? weight : others.weight,
                origin != null ? origin : others.origin,
                destination != null ? destination : others.destination,
                yards.isEmpty() ? others.yards : yards);
    }

    private static @Nullable String location(@Nullable String name) {
        Refusal.unless(name == null || name.length() <= Limits.NAME, "yard.refused.longName", Limits.NAME);
        return name == null || name.isEmpty() ? null : name;
    }
}
