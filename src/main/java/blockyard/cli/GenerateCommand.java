package blockyard.cli;

import blockyard.exchange.ScenarioJson;
import blockyard.study.Recipe;
import blockyard.yard.Refusal;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "generate", description = "Prints a random scenario by the paper's recipe.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class GenerateCommand implements Runnable {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,9})[xX×](\\d{1,9})");

    @Spec
    private CommandSpec command;

    @Option(names = "--yard", paramLabel = "ROWSxCOLUMNS", description = "The yard's size (default: 5x10).")
    private String size = "5x10";

    @Option(
            names = "--open",
            split = ",",
            paramLabel = "SIDE",
            defaultValue = "S",
            description = "The open sides, of N, E, S and W (default: S).")
    private Side[] open;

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
        Matcher given = SIZE.matcher(size);
        Refusal.unless(given.matches(), "study.refused.size", size);
        Yard yard = Yard.of(Integer.parseInt(given.group(1)), Integer.parseInt(given.group(2)), open);
        Recipe recipe = new Recipe(yard, load, periods, stay, swing, seed);
        command.commandLine().getOut().println(ScenarioJson.write(recipe.scenario()));
    }
}
