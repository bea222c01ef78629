package blockyard.record.report;

import java.util.stream.IntStream;

/** The periods that a report covers, both ends included. */
public record DaySpan(int first, int last) {
    public boolean contains(int period) {
        return first <= period && period <= last;
    }

    IntStream periods() {
        return IntStream.rangeClosed(first, last);
    }
}
