package blockyard.exchange.schedule;

import blockyard.yard.Site;
import blockyard.yard.Yard;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the yards of a site by the names that a file gives them, in any letter case and with or without spaces. */
final class YardNames {
    private static final int MOST_NAMED = 12;
    private static final Pattern SEPARATOR = Pattern.compile("[,;/]");

    private final List<String> names;
    private final Map<String, List<String>> byWords;

    YardNames(@Nullable Site site) {
        this.names = site == null
                ? List.of()
                : site.yards().stream()
                        .map(Yard::name)
                        .filter(name -> !name.isEmpty())
                        .toList();
        this.byWords = names.stream().collect(Collectors.groupingBy(YardNames::key));
    }

    boolean known() {
        return !names.isEmpty();
    }

    boolean several() {
        return names.size() > 1;
    }

    /** For a message. */
    List<String> some() {
        return names.subList(0, Math.min(names.size(), MOST_NAMED));
    }

    Optional<String> find(String text) {
        if (names.contains(text)) {
            return Optional.of(text);
        }
        List<String> alike = byWords.getOrDefault(key(text), List.of());
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    /** The yards of a list such as "E7, Y1"; none unless the site has them all. */
    List<String> allIn(String text) {
        List<Optional<String>> found = text.lines()
                .flatMap(line -> names.contains(line) ? Stream.of(line) : SEPARATOR.splitAsStream(line))
                .map(name -> find(name.strip()))
                .toList();
        return found.stream().allMatch(Optional::isPresent)
                ? found.stream().map(Optional::orElseThrow).toList()
                : List.of();
    }

    private static String key(String name) {
        return Vocabulary.words(Spellings.folded(name));
    }
}
