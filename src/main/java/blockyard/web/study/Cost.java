package blockyard.web.study;

import blockyard.study.Finding;
import blockyard.study.Measure;
import blockyard.yard.Message;
import java.util.stream.Stream;

/** What the cases of a what-if question are compared by after waiting: minutes where distances are given, else lifts. */
record Cost(Measure measure) {
    static Cost of(Finding finding) {
        return new Cost(finding.figures().containsKey(Measure.MINUTES) ? Measure.MINUTES : Measure.LIFTS);
    }

    double in(Finding finding) {
        return finding.figure(measure).mean();
    }

    /** A text that is worded for each measure. Its key is the prefix and the measure's key. */
    Message text(String prefix, Object... arguments) {
        return Message.of(prefix + measure.key(), arguments);
    }

    /** The given columns of a table, and this one if it is not among them. */
    Measure[] after(Measure... columns) {
        return Stream.concat(Stream.of(columns), Stream.of(measure)).distinct().toArray(Measure[]::new);
    }
}
