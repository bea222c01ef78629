package blockyard.cli;

import blockyard.exchange.ScenarioJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "convert", description = "Prints the scenario for a CSV or Excel schedule.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ConvertCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private ScenarioSource source;

    @Override
    public void run() {
        command.commandLine().getOut().println(ScenarioJson.write(source.read()));
    }
}
