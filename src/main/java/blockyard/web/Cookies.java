package blockyard.web;

import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.SameSite;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;

/** What a browser remembers for us. No script can read it, and it grants nothing by itself. */
public final class Cookies {
    /** The longest that browsers allow. */
    private static final Duration LIFETIME = Duration.ofDays(400);

    private final Context http;

    Cookies(Context http) {
        this.http = http;
    }

    public Optional<String> get(String name) {
        try {
            return Optional.ofNullable(http.cookie(name)).map(text -> URLDecoder.decode(text, StandardCharsets.UTF_8));
        } catch (IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    public void set(String name, String value) {
        String encoded = URLEncoder.encode(value, StandardCharsets.UTF_8);
        boolean secure = http.scheme().equals("https");
        http.cookie(new Cookie(name, encoded, "/", (int) LIFETIME.toSeconds(), secure, true, null, SameSite.LAX));
    }
}
