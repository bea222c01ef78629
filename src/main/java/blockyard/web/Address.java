package blockyard.web;

import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * Where the server listens, and how the world reaches it.
 *
 * @param port 0 lets the system choose
 * @param publicUrl the origin to put in links; without it, each request says how it came
 * @param trustProxy whether {@code X-Forwarded-For} is believed from any peer, and not only from this machine
 * @param proxies how many entries at the end of {@code X-Forwarded-For} proxies have added; 0 to ignore it
 */
public record Address(String host, int port, @Nullable URI publicUrl, boolean trustProxy, int proxies) {}
