package blockyard.study;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.Progress;
import blockyard.scheduling.catalog.Planners;
import blockyard.yard.Fleet;
import blockyard.yard.Limits;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An experiment that is ready to run: a number of cases, each tried several times.
 *
 * @param scenario the yard's own, for the kinds that ask about one
 * @param yard the one of its yards that is asked about; it may be empty if there is only one
 */
public record Study(Design design, @Nullable Scenario scenario, String yard) {
    /** No question is about times of day, so a fleet would only slow the planners down. */
    public Study {
        scenario = scenario == null ? null : scenario.withFleet(Fleet.NONE);
    }

    public Study(Design design, @Nullable Scenario scenario) {
        this(design, scenario, "");
    }

    /** The names are stored and stand in addresses, so they must not change. */
    public enum Kind {
        LAYOUT(Planners.BASELINE, 5, 1),
        INSTABILITY(Planners.BASELINE, 5, 2),
        COMPARATOR(Planners.BASELINE, 2, 10),
        /** What would another side, shape or size do for a yard's own schedule? */
        YARDS(Planners.BEST, 1, 1),
        /** What would slipping dates do to it? */
        SLIPS(Planners.BEST, 3, 2),
        /** What would a site do without one of its yards? */
        WITHOUT(Planners.BEST, 1, 10),
        /** What would it save if loaded transporters turned in the yards? */
        TURNING(Planners.BEST, 1, 10);

        private final String planner;
        private final int replications;
        private final int seconds;

        Kind(String planner, int replications, int seconds) {
            this.planner = planner;
            this.replications = replications;
            this.seconds = seconds;
        }

        public Design usual() {
            return new Design(this, planner, replications, 1, seconds);
        }

        public boolean needsScenario() {
            return aboutOneYard() || this == SLIPS || this == TURNING;
        }

        public boolean aboutOneYard() {
            return this == YARDS || this == WITHOUT;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * What a user chooses.
     *
     * @param replications how many times each case is tried, with seeds counting up from {@code seed}
     * @param seconds the most that a planner may spend on one try
     */
    public record Design(Kind kind, String planner, int replications, long seed, double seconds) {
        public static final int MOST_REPLICATIONS = 100;

        public Design {
            Refusal.unless(
                    replications >= 1 && replications <= MOST_REPLICATIONS,
                    "study.refused.replications",
                    MOST_REPLICATIONS);
            Refusal.unless(seconds > 0 && seconds <= Limits.SECONDS, "study.refused.seconds", Limits.SECONDS);
        }
    }

    /** Whether its findings say which yard of a site they are about. */
    public boolean onSite() {
        return scenario != null && scenario.format() > 1;
    }

    /**
     * How many tries the study makes.
     *
     * @throws Refusal if it cannot run
     */
    public int trials() {
        return cases().size() * design.replications();
    }

    /**
     * Hands over each finding as its case ends.
     *
     * @throws CancellationException if told to stop; the case in hand is dropped, as its planner was cut short
     */
    public void run(int threads, Progress progress, Consumer<Finding> findings) {
        PlanRequest request =
                PlanRequest.within(Budget.ofSeconds(design.seconds()).onThreads(threads));
        List<Case> cases = cases();
        for (int index = 0; index < cases.size(); index++) {
            findings.accept(replicate(cases.get(index), request, Part.of(progress, index, cases.size())));
        }
    }

    private Finding replicate(Case each, PlanRequest request, Progress progress) {
        Map<Measure, List<Double>> values = new EnumMap<>(Measure.class);
        for (int index = 0; index < design.replications(); index++) {
            Part part = Part.of(progress, index, design.replications());
            each.trial()
                    .apply(request.seeded(design.seed() + index).reportingTo(part))
                    .forEach((measure, value) -> values.computeIfAbsent(measure, first -> new ArrayList<>())
                            .add(value));
            Part.stopIfAsked(progress);
            part.advanced(1);
        }
        Map<Measure, Spread> figures = new EnumMap<>(Measure.class);
        values.forEach((measure, list) -> figures.put(measure, new Spread(list)));
        return new Finding(each.setting(), each.planner(), figures);
    }

    private List<Case> cases() {
        Planner planner = Planners.named(design.planner());
        return switch (design.kind()) {
            case LAYOUT -> PaperCases.layout(planner);
            case INSTABILITY -> PaperCases.instability(planner);
            case COMPARATOR -> PaperCases.comparator(planner);
            case YARDS -> WhatIfCases.yards(Objects.requireNonNull(scenario), yard, planner);
            case WITHOUT -> WhatIfCases.without(Objects.requireNonNull(scenario), yard, planner);
            case TURNING -> {
                Refusal.unless(planner.name().equals(Planners.BEST), "study.refused.straightOnly", planner.name());
                yield WhatIfCases.turning(Objects.requireNonNull(scenario), planner);
            }
            case SLIPS -> WhatIfCases.slips(Objects.requireNonNull(scenario), planner);
        };
    }
}
