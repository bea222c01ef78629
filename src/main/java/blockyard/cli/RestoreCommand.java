package blockyard.cli;

import blockyard.store.Backups;
import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "restore", description = "Copies a backup back in. The server must be stopped.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class RestoreCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "A daily backup, or one made by the backup command.")
    private Path file;

    @Option(names = "--replace", description = "Replace the data that is there. It is kept among the backups.")
    private boolean replace;

    @Mixin
    private DataOption data;

    @Override
    public void run() {
        PrintWriter messages = command.commandLine().getErr();
        Backups.restore(file, data.folder(), replace)
                .ifPresent(kept -> messages.println("The database that was there is kept as " + kept));
        messages.println("Restored " + file + " into " + data.folder());
    }
}
