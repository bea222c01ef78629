package blockyard.web.study;

import blockyard.study.Finding;
import blockyard.study.Measure;
import blockyard.study.Spread;
import blockyard.yard.Message;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A bar for the mean of each case, a line across its least and most, and a mark for each published figure.
 *
 * @param scale the value at the right edge
 */
public record BarChart(Message title, List<Bar> bars, double scale) {
    /** The reference is the case that the others are read against. */
    public record Bar(Message label, Spread spread, List<Double> published, boolean reference) {
        static Bar of(Message label, Finding finding, Measure measure, boolean reference) {
            return new Bar(label, finding.figure(measure), finding.published(measure), reference);
        }

        public Message mean() {
            return Message.of("study.number", spread.mean());
        }

        public boolean varies() {
            return spread.least() < spread.most();
        }
    }

    static BarChart of(Message title, List<Finding> findings, Function<Finding, Bar> bar) {
        List<Bar> bars = findings.stream().map(bar).toList();
        double largest = bars.stream()
                .flatMap(each -> Stream.concat(Stream.of(each.spread().most()), each.published().stream()))
                .reduce(1.0, Math::max);
        return new BarChart(title, bars, largest);
    }

    /** The same charts on one scale, so that their bars can be compared. */
    static List<BarChart> aligned(List<BarChart> charts) {
        double largest = charts.stream().mapToDouble(BarChart::scale).max().orElse(1);
        return charts.stream()
                .map(chart -> new BarChart(chart.title, chart.bars, largest))
                .toList();
    }

    /** Where a value lies across the drawing, as an SVG length. */
    public String across(double value) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * value / scale);
    }
}
