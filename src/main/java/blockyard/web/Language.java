package blockyard.web;

import io.javalin.http.Context;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Chooses the language of a response: by the switch, by its last use, or by the browser's own preference. */
final class Language {
    private static final String NAME = "lang";
    private static final List<Locale> SPOKEN = List.of(Locale.ENGLISH, Locale.KOREAN);

    private Language() {}

    static Locale of(Context http) {
        Cookies cookies = new Cookies(http);
        Optional<Locale> switched = Optional.ofNullable(http.queryParam(NAME)).flatMap(Language::best);
        switched.ifPresent(language -> cookies.set(NAME, language.getLanguage()));
        return switched.or(() -> cookies.get(NAME).flatMap(Language::best))
                .or(() -> Optional.ofNullable(http.header("Accept-Language")).flatMap(Language::best))
                .orElse(Locale.ENGLISH);
    }

    private static Optional<Locale> best(String preferences) {
        try {
            return Optional.ofNullable(Locale.lookup(Locale.LanguageRange.parse(preferences), SPOKEN));
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return Optional.empty();
        }
    }
}
