package blockyard.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites each whole number in a JSON field as its difference from the last one under the same name, so that
 * {@code "period":7, ... "period":9,} becomes {@code "period":~7, ... "period":~2,}. A replan counts periods from
 * today, so every period differs from yesterday's plan; in this form the two texts are nearly the same again.
 *
 * <p>Stored differences refer to this form byte for byte, so it must never change.
 */
final class RelativeNumbers {
    private static final String END_OF_NAME = "\":";
    private static final Pattern ABSOLUTE = Pattern.compile("(?:0|[1-9]\\d{0,8})(?=[,}])");
    private static final Pattern RELATIVE = Pattern.compile("~-?\\d+");

    private RelativeNumbers() {}

    static byte[] encode(byte[] json) {
        Map<String, Integer> last = new HashMap<>();
        return replaceValues(json, ABSOLUTE, (name, value) -> {
            int number = Integer.parseInt(value);
            int difference = number - last.getOrDefault(name, 0);
            last.put(name, number);
            return "~" + difference;
        });
    }

    static byte[] decode(byte[] encoded) {
        Map<String, Integer> last = new HashMap<>();
        return replaceValues(
                encoded,
                RELATIVE,
                (name, value) -> last.merge(name, Integer.parseInt(value.substring(1)), Integer::sum)
                        .toString());
    }

    /** ISO 8859-1 maps bytes to characters one to one, so the UTF-8 between the numbers passes through unchanged. */
    private static byte[] replaceValues(byte[] bytes, Pattern value, BinaryOperator<String> newValue) {
        String text = new String(bytes, ISO_8859_1);
        StringBuilder result = new StringBuilder(text.length());
        Matcher match = value.matcher(text);
        int copied = 0;
        for (int end = text.indexOf(END_OF_NAME); end >= 0; end = text.indexOf(END_OF_NAME, end + 1)) {
            int start = end + END_OF_NAME.length();
            // A quote after a letter is neither escaped nor opening, so this is not the inside of a string.
            if (isAsciiLetter(text.charAt(end - 1))
                    && match.region(start, text.length()).lookingAt()) {
                String name = text.substring(text.lastIndexOf('"', end - 1) + 1, end);
                result.append(text, copied, start).append(newValue.apply(name, match.group()));
                copied = match.end();
            }
        }
        return result.append(text, copied, text.length()).toString().getBytes(ISO_8859_1);
    }

    private static boolean isAsciiLetter(char character) {
        return character < 0x80 && Character.isLetter(character);
    }
}
