package blockyard.service;

import blockyard.yard.Message;
import blockyard.yard.Scenario;
import java.util.function.UnaryOperator;

/** A change to a scenario, and the line that it leaves in the history. */
public record Edit(Message summary, UnaryOperator<Scenario> change) {
    public static Edit rename(String name) {
        return new Edit(Message.of("planning.edit.renamed", name), scenario -> scenario.withName(name));
    }

    public static Edit replace(Scenario replacement) {
        return new Edit(Message.of("planning.edit.replaced"), scenario -> replacement);
    }
}
