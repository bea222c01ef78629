package blockyard.cli;

import blockyard.web.Address;
import blockyard.web.guard.RateLimit;
import blockyard.yard.Refusal;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TimeZone;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a server is set up: by its flags, or else by its environment. A variable that is blank counts as not set. */
final class Settings {
    private static final String LOOPBACK = "127.0.0.1";
    private static final String EVERY_INTERFACE = "0.0.0.0";
    private static final int USUAL_PORT = 8080;
    private static final int LAST_PORT = 65_535;
    private static final int USUAL_BACKUPS = 30;
    private static final int MOST_PROXIES = 10;

    /** Such as {@code KST-9}. Not {@code UTC+9}, which means nine hours west and is never meant so. */
    private static final Pattern POSIX_ZONE = Pattern.compile(
            "(?!(?i:UTC)[+-]0*[1-9])([A-Za-z]{3,}|<[\\w+-]+>)[+-]?\\d{1,2}(:\\d\\d){0,2}([A-Za-z<].*)?");

    private final Map<String, String> environment;

    Settings(Map<String, String> environment) {
        this.environment = Map.copyOf(environment);
    }

    Path data(@Nullable Path flag) {
        return flag != null ? flag : Path.of(text("BLOCKYARD_DATA").orElse("data"));
    }

    /** A platform that sets {@code PORT} reaches the server from outside. Otherwise nobody can, until that is asked. */
    Address address(@Nullable String hostFlag, @Nullable Integer portFlag) {
        String host = Optional.ofNullable(hostFlag)
                .filter(flag -> !flag.isBlank())
                .or(() -> text("BLOCKYARD_HOST"))
                .orElse(text("PORT").isPresent() ? EVERY_INTERFACE : LOOPBACK);
        int port = portFlag != null
                ? within("--port", portFlag.toString(), 0, LAST_PORT)
                : number("PORT", USUAL_PORT, 0, LAST_PORT);
        URI publicUrl = text("BLOCKYARD_URL").map(Settings::origin).orElse(null);
        return new Address(host, port, publicUrl, trustProxy(), number("BLOCKYARD_PROXIES", 1, 0, MOST_PROXIES));
    }

    /** Java reads {@code TZ} by itself, and takes what it does not know for UTC without a word. */
    void requireKnownTimeZone() {
        String value = environment.getOrDefault("TZ", "");
        String zone = value.replaceFirst("^:?(posix/)?", "");
        Refusal.unless(
                value.isEmpty()
                        || Set.of(TimeZone.getAvailableIDs()).contains(zone)
                        || (zone.startsWith("/") && Files.isRegularFile(Path.of(zone)))
                        || POSIX_ZONE.matcher(zone).matches(),
                "server.setting.timeZone",
                value);
    }

    /** It has no flag, because every user of a machine can read its command lines. */
    Optional<String> password() {
        return text("BLOCKYARD_PASSWORD");
    }

    /** Requests a minute from one address; 0 for no limit. */
    int rateLimit() {
        return number("BLOCKYARD_RATE_LIMIT", RateLimit.USUAL, 0, Integer.MAX_VALUE);
    }

    int backupsKept() {
        return number("BLOCKYARD_KEEP_BACKUPS", USUAL_BACKUPS, 1, Integer.MAX_VALUE);
    }

    private boolean trustProxy() {
        String value = text("BLOCKYARD_TRUST_PROXY").orElse("false").toLowerCase(Locale.ROOT);
        Refusal.unless(value.matches("true|false|1|0"), "server.setting.flag", "BLOCKYARD_TRUST_PROXY", value);
        return value.matches("true|1");
    }

    private Optional<String> text(String name) {
        return Optional.ofNullable(environment.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    private int number(String name, int usual, int least, int most) {
        return text(name).map(value -> within(name, value, least, most)).orElse(usual);
    }

    private static int within(String name, String value, int least, int most) {
        long number = value.matches("\\d{1,10}") ? Long.parseLong(value) : -1;
        Refusal.unless(number >= least && number <= most, "server.setting.number", name, value, least, most);
        return (int) number;
    }

    private static URI origin(String url) {
        String origin = url.toLowerCase(Locale.ROOT).replaceFirst("/$", "");
        Refusal.unless(origin.matches("https?://[^/?#@]+"), "server.setting.url", url);
        try {
            return new URI(origin);
        } catch (URISyntaxException malformed) {
            throw new Refusal("server.setting.url", url);
        }
    }
}
