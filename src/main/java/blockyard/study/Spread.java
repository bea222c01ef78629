package blockyard.study;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** One figure from each schedule of a case, in the order of their seeds. */
public record Spread(List<Double> values) {
    public Spread {
        values = List.copyOf(values);
    }

    public double mean() {
        return statistics().getAverage();
    }

    public double least() {
        return statistics().getMin();
    }

    public double most() {
        return statistics().getMax();
    }

    /** The sample standard deviation; 0 for a single schedule. */
    public double deviation() {
        double mean = mean();
        double squares = values.stream()
                .mapToDouble(value -> (value - mean) * (value - mean))
                .sum();
        return values.size() < 2 ? 0 : Math.sqrt(squares / (values.size() - 1));
    }

    private DoubleSummaryStatistics statistics() {
        return values.stream().mapToDouble(Double::doubleValue).summaryStatistics();
    }
}
