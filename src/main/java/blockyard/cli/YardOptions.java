package blockyard.cli;

import blockyard.yard.Refusal;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that give a yard's size and open sides. */
final class YardOptions {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,9})[xX×](\\d{1,9})");

    @Option(names = "--yard", paramLabel = "ROWSxCOLUMNS", description = "The yard's size, such as 5x10.")
    private @Nullable String size;

    @Option(
            names = "--open",
            split = ",",
            paramLabel = "SIDE",
            description = "The open sides, of N, E, S and W (default: S).")
    private @Nullable Set<Side> open;

    boolean anyGiven() {
        return size != null || open != null;
    }

    boolean sizeGiven() {
        return size != null;
    }

    /** A yard with whatever the flags say in place of its own size and sides. */
    Yard appliedTo(Yard yard) {
        String wanted = size == null ? yard.rows() + "x" + yard.columns() : size;
        Matcher given = SIZE.matcher(wanted);
        Refusal.unless(given.matches(), "import.flag.size", wanted);
        return yard.edit()
                .rows(Integer.parseInt(given.group(1)))
                .columns(Integer.parseInt(given.group(2)))
                .open(open == null ? yard.open() : open)
                .build();
    }
}
