package blockyard.web;

import blockyard.yard.Message;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Time zones by their names. */
public final class Zones {
    private static final String PLACES = "UTC|(Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.+";

    private Zones() {}

    static Optional<ZoneId> find(String name) {
        try {
            return Optional.of(ZoneId.of(name));
        } catch (DateTimeException unknown) {
            return Optional.empty();
        }
    }

    /** The zone named in a request's field {@code zone}. */
    public static ZoneId named(String name) {
        return find(name).orElseThrow(() -> new FieldRefusal("zone", Message.of("web.field.zone")));
    }

    /** The names to choose from. The zone in force is among them, however unusual. */
    public static List<String> choices(ZoneId present) {
        Stream<String> places = ZoneId.getAvailableZoneIds().stream().filter(name -> name.matches(PLACES));
        return Stream.concat(Stream.of(present.getId()), places)
                .distinct()
                .sorted()
                .toList();
    }
}
