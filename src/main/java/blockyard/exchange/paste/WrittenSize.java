package blockyard.exchange.paste;

import blockyard.yard.Refusal;
import blockyard.yard.Size;
import java.util.List;
import java.util.stream.Stream;

/** A size in metres as staff write it: "31 × 18". Any other text is refused. */
public final class WrittenSize {
    private WrittenSize() {}

    public static Size read(String text) {
        List<Double> sides = sides(text);
        Refusal.unless(sides.size() == 2, "setup.field.size");
        return new Size(sides.get(0), sides.get(1));
    }

    /** One figure alone gives a square cell. */
    public static Size readCell(String text) {
        List<Double> sides = sides(text);
        return sides.size() == 1 ? new Size(sides.get(0), sides.get(0)) : read(text);
    }

    private static List<Double> sides(String text) {
        return Stream.of(text.replace("m", "").split("[xX×*]", 3))
                .map(side -> WrittenNumber.read(side).orElseThrow(() -> new Refusal("setup.field.size")))
                .toList();
    }
}
