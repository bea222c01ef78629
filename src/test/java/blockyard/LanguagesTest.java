package blockyard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every text exists in English and Korean, and every key that is used has a text. */
class LanguagesTest {
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d+)");
    private static final Pattern IN_TEMPLATE = Pattern.compile("#\\{([\\w.-]+?)(?=[(}]|__)");

    private final Map<String, String> english = texts(false);
    private final Map<String, String> korean = texts(true);

    /** Whole keys, and the beginnings of keys that are completed as the program runs. */
    private final Set<String> used = Stream.concat(
                    matches(Path.of("templates"), IN_TEMPLATE), matches(Path.of("src/main/java"), keyLiteral()))
            .collect(Collectors.toSet());

    @Test
    void bothLanguagesHaveTheSameKeys() {
        assertThat(korean.keySet()).isNotEmpty().containsExactlyInAnyOrderElementsOf(english.keySet());
    }

    @Test
    void aTranslationKeepsEveryArgument() {
        english.forEach((key, pattern) -> {
            if (!key.equals("json.inEachLanguage")) {
                assertThat(arguments(korean.get(key))).as(key).isEqualTo(arguments(pattern));
            }
        });
    }

    @Test
    void noPatternHasAStraightApostropheWhichWouldSwallowWhatFollows() {
        assertThat(Stream.concat(english.values().stream(), korean.values().stream()))
                .noneMatch(pattern -> pattern.contains("'"));
    }

    @Test
    void everyKeyInUseHasAText() {
        assertThat(used.stream().filter(key -> english.keySet().stream().noneMatch(known -> stands(key, known))))
                .isEmpty();
    }

    @Test
    void everyTextIsInUse() {
        assertThat(english.keySet().stream().filter(known -> used.stream().noneMatch(known::startsWith)))
                .isEmpty();
    }

    private static boolean stands(String usedKey, String knownKey) {
        return knownKey.equals(usedKey)
                || (knownKey.startsWith(usedKey)
                        && (usedKey.endsWith(".")
                                || knownKey.substring(usedKey.length()).matches("\\d")));
    }

    /** A string literal that begins with the name of a bundle and a dot. */
    private Pattern keyLiteral() {
        String areas = english.keySet().stream()
                .map(key -> key.substring(0, key.indexOf('.')))
                .distinct()
                .collect(Collectors.joining("|"));
        return Pattern.compile("\"((?:" + areas + ")\\.(?!(?:csv|json|xlsx)\")[\\w.-]*)\"");
    }

    private static Set<String> arguments(String pattern) {
        return ARGUMENT.matcher(new MessageFormat(pattern).toPattern())
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
    }

    private static Stream<String> matches(Path folder, Pattern pattern) {
        return files(folder).stream()
                .flatMap(file -> pattern.matcher(read(file)).results())
                .map(match -> match.group(1));
    }

    private static Map<String, String> texts(boolean inKorean) {
        Map<String, String> texts = new TreeMap<>();
        for (Path file : files(Path.of("src/main/resources/messages"))) {
            if (file.toString().endsWith("_ko.properties") == inKorean) {
                Properties bundle = new Properties();
                try {
                    bundle.load(new StringReader(read(file)));
                } catch (IOException impossibleInMemory) {
                    throw new UncheckedIOException(impossibleInMemory);
                }
                bundle.forEach((key, text) -> texts.put(key.toString(), text.toString()));
            }
        }
        return texts;
    }

    private static List<Path> files(Path folder) {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile).toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
