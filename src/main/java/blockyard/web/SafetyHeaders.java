package blockyard.web;

import io.javalin.http.Context;
import io.javalin.http.Header;
import java.util.Map;

/** What every response tells the browser, so that no other site, cache or search engine learns a link or uses one. */
final class SafetyHeaders {
    static final Map<String, String> ALL = Map.of(
            Header.CONTENT_SECURITY_POLICY,
            "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'; object-src 'none'",
            // It sends no path, and so no token. With "no-referrer" our own forms would send "Origin: null", and on
            // plain HTTP nothing else tells them from another site's.
            Header.REFERRER_POLICY,
            "strict-origin",
            Header.X_CONTENT_TYPE_OPTIONS,
            "nosniff",
            Header.X_FRAME_OPTIONS,
            "DENY",
            Header.CROSS_ORIGIN_RESOURCE_POLICY,
            "same-origin",
            "X-Robots-Tag",
            "noindex, nofollow",
            // Lets our scripts tell this server's answer from that of a proxy or a Wi-Fi sign-in page.
            "X-Blockyard",
            "1",
            // Static files replace this with their own.
            Header.CACHE_CONTROL,
            "no-store");

    private SafetyHeaders() {}

    static void set(Context http) {
        ALL.forEach(http::header);
    }
}
