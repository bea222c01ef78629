package blockyard.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.store.Tokens;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class TokenMaskTest {
    @Test
    void hidesATokenInACauseOrWrittenInPiecesAndLeavesTheRest() {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        PrintStream masked = TokenMask.over(new PrintStream(log, true, UTF_8));
        String token = Tokens.fresh();

        new IllegalStateException("블록 H2201", new RuntimeException("arguments:{0:" + token + "}"))
                .printStackTrace(masked);
        masked.print("/s/" + token.substring(0, 10));
        masked.flush();
        masked.println(token.substring(10) + "/today");

        assertThat(log.toString(UTF_8))
                .contains("블록 H2201", "arguments:{0:[token]}", "/s/[token]/today")
                .doesNotContain(token.substring(0, 10));
    }
}
