package blockyard.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag of the commands that work on the stored data. */
final class DataOption {
    @Option(names = "--data", paramLabel = "DIR", description = "The data folder (default: BLOCKYARD_DATA, or ./data).")
    private @Nullable Path flag;

    Path folder() {
        return new Settings(System.getenv()).data(flag);
    }
}
