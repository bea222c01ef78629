package blockyard.web;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Collections;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.server.ForwardedRequestCustomizer;

/** Makes a request's URL, scheme and client those that the browser knows, when a reverse proxy stands between. */
final class Proxies {
    private Proxies() {}

    static void seeThrough(Address address, JavalinConfig config) {
        // A forged host or scheme changes only the forger's own answer, which nothing caches. So any peer is believed.
        config.jetty.modifyHttpConfiguration(http -> http.addCustomizer(new ForwardedRequestCustomizer()));
        config.contextResolver.ip = http -> client(http, address);
        URI origin = address.publicUrl();
        if (origin != null) {
            config.contextResolver.scheme = http -> origin.getScheme();
            config.contextResolver.url = http -> origin + http.path();
        }
    }

    /**
     * Each proxy appends the address that it saw, so the outermost has named the client. The entries before its own
     * are whatever the client chose to send. A shorter chain has come in through an inner proxy.
     */
    private static String client(Context http, Address address) {
        var peer = (InetSocketAddress) ServletContextRequest.getServletContextRequest(http.req())
                .getConnectionMetaData()
                .getConnection()
                .getEndPoint()
                .getRemoteSocketAddress();
        if (peer == null) {
            return "gone";
        }
        String chain = String.join(",", Collections.list(http.req().getHeaders(Header.X_FORWARDED_FOR)));
        boolean believed = address.trustProxy() || peer.getAddress().isLoopbackAddress();
        if (!believed || address.proxies() == 0 || chain.isBlank()) {
            return peer.getAddress().getHostAddress();
        }
        String[] entries = chain.split(",", -1);
        return entries[Math.max(0, entries.length - address.proxies())].strip();
    }
}
