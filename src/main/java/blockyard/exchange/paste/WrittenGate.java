package blockyard.exchange.paste;

import blockyard.yard.Gate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A gate as staff write it: "1-3", or "7" for a single lane. */
public final class WrittenGate {
    private static final Pattern LANES = Pattern.compile("(\\d{1,3})(?: ?[-–~] ?(\\d{1,3}))?");

    private WrittenGate() {}

    public static Optional<Gate> read(String text) {
        Matcher lanes = LANES.matcher(text.strip());
        if (!lanes.matches()) {
            return Optional.empty();
        }
        int first = Integer.parseInt(lanes.group(1));
        return Optional.of(new Gate(first, lanes.group(2) == null ? first : Integer.parseInt(lanes.group(2))));
    }

    public static String write(Gate gate) {
        return gate.first() + (gate.last() > gate.first() ? "-" + gate.last() : "");
    }
}
