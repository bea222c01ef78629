package blockyard.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.regex.Pattern;

/**
 * Keeps tokens out of the log. Our own messages name none, but a library's may quote an address or the arguments of a
 * statement, so every line is masked on its way out.
 */
final class TokenMask extends OutputStream {
    /** Half a token, for a message may have cut one short. */
    private static final Pattern TOKEN = Pattern.compile("\\p{XDigit}{16,}");

    private final PrintStream log;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();

    private TokenMask(PrintStream log) {
        this.log = log;
    }

    static PrintStream over(PrintStream log) {
        return new PrintStream(new TokenMask(log), false, UTF_8);
    }

    @Override
    public void write(int character) {
        write(new byte[] {(byte) character}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        line.write(bytes, offset, length);
        if (length > 0 && bytes[offset + length - 1] == '\n') {
            log.writeBytes(
                    TOKEN.matcher(line.toString(UTF_8)).replaceAll("[token]").getBytes(UTF_8));
            log.flush();
            line.reset();
        }
    }
}
