package blockyard.cli;

import blockyard.yard.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file named on the command line. */
final class InputFile {
    private static final int MEGABYTE = 1 << 20;

    private InputFile() {}

    /** Reads by stream, not by size, so that a pipe works too. */
    static byte[] read(Path file, int maxMegabytes) {
        try (InputStream input = Files.newInputStream(file)) {
            byte[] bytes = input.readNBytes(maxMegabytes * MEGABYTE + 1);
            Refusal.unless(bytes.length <= maxMegabytes * MEGABYTE, "cli.tooLarge", file, maxMegabytes);
            return bytes;
        } catch (NoSuchFileException missing) {
            throw new Refusal("cli.noSuchFile", file);
        } catch (IOException unreadable) {
            throw new Refusal("cli.unreadable", file, String.valueOf(unreadable.getMessage()));
        }
    }
}
