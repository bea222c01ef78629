package blockyard.scheduling.rolling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.cli.Blockyard;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The program on a computer for which it has no native solver. */
class NativeLibraryTest {
    @Test
    void rollingIsRefusedWithTheReason() throws Exception {
        Process program = plan("rolling");

        assertThat(new String(program.getInputStream().readAllBytes(), UTF_8))
                .startsWith("The rolling planner cannot run on this computer")
                .doesNotContain("\tat ");
        assertThat(program.waitFor()).isEqualTo(2);
    }

    @Test
    void theOtherPlannersStillWork() throws Exception {
        Process program = plan("paper");

        assertThat(new String(program.getInputStream().readAllBytes(), UTF_8)).contains("\"moves\"");
        assertThat(program.waitFor()).isZero();
    }

    private static Process plan(String planner) throws IOException {
        String withoutNativeCode = Stream.of(
                        System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.matches(".*ortools-(linux|darwin|win32).*"))
                .collect(Collectors.joining(File.pathSeparator));
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        withoutNativeCode,
                        Blockyard.class.getName(),
                        "plan",
                        "data/examples/east-yard.json",
                        "--planner",
                        planner)
                .redirectErrorStream(true)
                .start();
    }
}
