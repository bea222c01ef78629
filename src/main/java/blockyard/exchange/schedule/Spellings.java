package blockyard.exchange.schedule;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Knows a name again when it is typed in fullwidth letters or with another dash, and spells it one way throughout. */
final class Spellings {
    private static final Pattern DASH = Pattern.compile("[\\p{Pd}−]");

    private final Map<String, String> byFolded = new HashMap<>();

    /** Of several spellings the first holds, so those of an earlier version are to come first. */
    Spellings(Stream<String> names) {
        names.forEach(name -> byFolded.putIfAbsent(folded(name), name));
    }

    static String folded(String name) {
        for (int index = 0; index < name.length(); index++) {
            if (name.charAt(index) > '~') {
                return DASH.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                        .replaceAll("-");
            }
        }
        return name;
    }

    String of(String name) {
        return byFolded.getOrDefault(folded(name), name);
    }
}
