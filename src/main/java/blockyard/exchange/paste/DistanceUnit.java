package blockyard.exchange.paste;

import blockyard.yard.Limits;
import blockyard.yard.Refusal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The unit of distances that do not name their own. */
public enum DistanceUnit {
    M(1),
    KM(1_000);

    private static final Pattern NAME =
            Pattern.compile("(?<!\\p{L})(?:(km|kilomet(?:re|er)s?|킬로미터)|m|met(?:re|er)s?|미터)(?!\\p{L})");

    /** Nobody gives so few metres to a decimal place, so such a figure is in kilometres or has a dot for thousands. */
    private static final int FEW_METRES = 20;

    private final int metres;

    DistanceUnit(int metres) {
        this.metres = metres;
    }

    /** The unit that a heading or a figure names, as in "Distance (km)" or "800 m". */
    static Optional<DistanceUnit> namedIn(String text) {
        Matcher name = NAME.matcher(folded(text));
        return name.find() ? Optional.of(name.group(1) == null ? M : KM) : Optional.empty();
    }

    static Optional<Double> figureIn(String text) {
        return WrittenNumber.read(NAME.matcher(folded(text)).replaceFirst(""));
    }

    /** Whole metres. A text that is no distance is refused. */
    public int metres(String text) {
        double figure = figureIn(text).orElseThrow(() -> new Refusal("setup.distance.notANumber", Excerpt.of(text)));
        double exact = figure * namedIn(text).orElse(this).metres;
        Refusal.unless(exact <= Limits.ROAD_METRES, "setup.distance.tooFar", text, Limits.ROAD_METRES / KM.metres);
        Refusal.unless(
                exact >= FEW_METRES || Math.abs(exact - Math.rint(exact)) < 1e-6, "setup.distance.notMetres", text);
        return (int) Math.round(exact);
    }

    String symbol() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }
}
