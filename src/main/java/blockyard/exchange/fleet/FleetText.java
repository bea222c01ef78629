package blockyard.exchange.fleet;

import blockyard.exchange.paste.Excerpt;
import blockyard.exchange.paste.WrittenNumber;
import blockyard.exchange.schedule.DateList;
import blockyard.yard.Refusal;
import blockyard.yard.Transporter.Outage;
import java.text.Normalizer;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The values of a fleet as people write them. Each reader refuses a text that it cannot take for what it is meant to be. */
public final class FleetText {
    private static final Pattern TONNES = Pattern.compile("(?:t|tons?|tonnes?|톤)$");

    /** Whoever writes 1.000 hardly means a transporter for one tonne. */
    private static final Pattern DOT_FOR_THOUSANDS = Pattern.compile("[1-9]\\.\\d{3}");

    private static final Pattern TIME = Pattern.compile("(오전|오후)?(\\d{1,2})(?:[:.시](\\d{2})?분?(?::00)?)?(am|pm)?");
    /** A comma divides two dates only before a year, since "Mar 4, 2027" is one. */
    private static final Pattern BETWEEN_OUTAGES = Pattern.compile("[;\\n]|,(?= ?\\d{4} ?[-./년])");

    private FleetText() {}

    /** Such as "500", "1,000 t" or "500톤". */
    public static double tonnes(String text) {
        String figure = TONNES.matcher(folded(text)).replaceFirst("");
        return WrittenNumber.read(figure)
                .filter(any -> !DOT_FOR_THOUSANDS.matcher(figure).matches())
                .orElseThrow(() -> new Refusal("fleet.text.tonnes", Excerpt.of(text)));
    }

    /** Such as "08:00", "8:00:00 AM" or "오전 8:00". */
    public static LocalTime time(String text) {
        Matcher time = TIME.matcher(folded(text));
        Refusal.unless(time.matches(), "fleet.text.time", Excerpt.of(text));
        String half = time.group(1) != null ? time.group(1) : time.group(4);
        int hour = Integer.parseInt(time.group(2));
        int minute = time.group(3) == null ? 0 : Integer.parseInt(time.group(3));
        Refusal.unless(hour < (half == null ? 24 : 13) && minute < 60, "fleet.text.time", Excerpt.of(text));
        return LocalTime.of(half == null ? hour : hour % 12 + (half.matches("오후|pm") ? 12 : 0), minute);
    }

    /** Dates and stretches of dates, such as "2027-03-04 ~ 2027-03-06, 2027-04-01". */
    public static List<Outage> outages(String text) {
        List<Outage> outages = new ArrayList<>();
        for (String part : BETWEEN_OUTAGES.split(text, -1)) {
            if (!part.isBlank() && !part.strip().equals("-")) {
                outages.add(outage(part.strip()));
            }
        }
        return outages;
    }

    public static String write(List<Outage> outages) {
        return outages.stream()
                .map(outage -> outage.first() + (outage.last().equals(outage.first()) ? "" : " ~ " + outage.last()))
                .collect(Collectors.joining(", "));
    }

    static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\s", "");
    }

    private static Outage outage(String text) {
        return DateList.ends(text)
                .map(ends -> new Outage(ends.get(0), ends.get(1)))
                .orElseThrow(() -> new Refusal("fleet.text.outage", Excerpt.of(text)));
    }
}
