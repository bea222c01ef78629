package blockyard.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;

/** For requests that no proper HTTP client will send. */
public final class RawRequest {
    private static final int PATIENCE_MILLIS = 60_000;

    private RawRequest() {}

    /** Sends a request line with any headers after it, then a body, and returns the whole response. */
    public static String send(String origin, String head, byte[] body) {
        URI server = URI.create(origin);
        String host = head.contains("\nHost:") ? "" : "\nHost: " + server.getAuthority();
        try (Socket socket = new Socket(server.getHost(), server.getPort())) {
            socket.setSoTimeout(PATIENCE_MILLIS);
            String lines = head + host + "\nConnection: close\n\n";
            socket.getOutputStream().write(lines.replace("\n", "\r\n").getBytes(ISO_8859_1));
            socket.getOutputStream().write(body);
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    public static String send(String origin, String head) {
        return send(origin, head, new byte[0]);
    }
}
