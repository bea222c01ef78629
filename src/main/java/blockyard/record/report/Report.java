package blockyard.record.report;

import blockyard.yard.Move;
import blockyard.yard.Scenario;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A span of days as a manager wants to see it.
 *
 * @param planned by the plan that was in force when work on the span began
 * @param done absent where there is no record, or the span lies ahead
 */
public record Report(
        Scenario scenario,
        DaySpan span,
        Workload planned,
        @Nullable Done done,
        List<YardUse> yards,
        List<LongStay> longestStays) {
    private static final int STAYS_LISTED = 10;

    /**
     * The part of the span whose work is over.
     *
     * @param planned what the plan had for that part
     */
    public record Done(DaySpan span, Workload planned, Workload made, Punctuality arrivals, Punctuality departures) {}

    /** Sets the history against the moves of the plan that was in force. */
    public static Report of(YardHistory history, List<Move> planned, DaySpan span) {
        Scenario scenario = history.logbook().scenario();
        List<Move> made = history.made();
        List<Move> madeAndAhead = Stream.concat(made.stream(), history.logbook().remaining().stream())
                .toList();
        DaySpan past = new DaySpan(span.first(), Math.min(span.last(), history.lastWorked()));
        Done done = history.recorded() && past.first() <= past.last()
                ? new Done(
                        past,
                        Workload.of(scenario, planned, planned.size(), past),
                        Workload.of(scenario, madeAndAhead, made.size(), past),
                        Punctuality.of(Move.Kind.STORE, history, planned, past),
                        Punctuality.of(Move.Kind.RETRIEVE, history, planned, past))
                : null;
        return new Report(
                scenario,
                span,
                Workload.of(scenario, planned, planned.size(), span),
                done,
                YardUse.of(history, madeAndAhead, span),
                LongStay.longest(STAYS_LISTED, history, span));
    }
}
