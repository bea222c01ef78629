package blockyard.cli;

import blockyard.store.Backups;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "backup", description = "Copies the stored data to a file. The server may be running.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class BackupCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "Such as yard.json.gz. It holds every link, so keep it private.")
    private Path file;

    @Mixin
    private DataOption data;

    @Override
    public void run() {
        Backups.save(data.folder(), file);
        command.commandLine().getErr().println("Backed up to " + file);
    }
}
