package blockyard.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;

/**
 * Sends a refusal at once, and then discards the rest of the request. If the connection were closed under a browser
 * that is still sending a large file, it would show "connection reset" and never the reason.
 */
final class UnreadBodies extends HttpFilter {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        chain.doFilter(request, response);
        boolean hasBody = request.getContentLengthLong() > 0 || request.getHeader("Transfer-Encoding") != null;
        if (hasBody && response.getStatus() >= HttpServletResponse.SC_BAD_REQUEST) {
            try {
                response.getOutputStream().close();
                discard(request.getInputStream());
            } catch (IOException | IllegalStateException hungUp) {
                // The client has its answer, or no longer wants one.
            }
        }
    }

    private static void discard(InputStream rest) throws IOException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        byte[] bin = new byte[1 << 14];
        int read = 0;
        while (read >= 0 && System.nanoTime() - deadline < 0) {
            read = rest.read(bin);
        }
    }
}
