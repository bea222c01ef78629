package blockyard.cli;

import blockyard.exchange.ScenarioJson;
import blockyard.study.Recipe;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "generate",
        description = "Prints a random scenario by the paper's recipe, for a 5x10 yard unless another is given.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class GenerateCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private YardOptions yardOptions;

    @Option(names = "--load", description = "The mean share of the cells in use (default: 0.9).")
    private double load = 0.9;

    @Option(names = "--periods", description = "How many periods have arrivals (default: 100).")
    private int periods = Recipe.USUAL_PERIODS;

    @Option(names = "--stay", description = "The longest stay (default: 7).")
    private int stay = Recipe.USUAL_STAY;

    @Option(names = "--swing", description = "How far the load strays from its mean (default: 0.1).")
    private double swing = Recipe.USUAL_SWING;

    @Option(names = "--seed", description = "The same seed gives the same scenario (default: 1).")
    private long seed = 1;

    @Override
    public void run() {
        Yard yard = yardOptions.appliedTo(Yard.of(5, 10, Side.S));
        Recipe recipe = new Recipe(yard, load, periods, stay, swing, seed);
        command.commandLine().getOut().println(ScenarioJson.write(recipe.scenario()));
    }
}
