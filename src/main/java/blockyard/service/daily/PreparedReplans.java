package blockyard.service.daily;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.Progress;
import blockyard.scheduling.slips.SlipModel;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers that were worked out before anybody asked, with more time than a first answer has. Each scenario has one at most. */
final class PreparedReplans {
    static final Duration TIME = Duration.ofSeconds(5);

    /** The yards that are watched are those that replanned last, if that was within a long weekend. */
    private static final int MOST_WATCHED = 16;

    private static final Duration LONGEST_WATCH = Duration.ofDays(4);

    /** Everything that an answer depends on. */
    private record Question(Scenario scenario, List<Move> earlier, SlipModel slips) {
        Question(Scenario scenario, PlanRequest request) {
            this(scenario, request.earlier(), request.slips());
        }
    }

    private record Answer(Question question, Plan plan) {}

    /** A yard's stamp when it was last looked at, and when its answer was last begun. Only the idle thread uses those. */
    private static final class Watch {
        String seen = "";
        String begun = "";
        volatile @Nullable Answer answer;
    }

    private final Planner search;
    private final Cache<Long, Watch> watches = Caffeine.newBuilder()
            .maximumSize(MOST_WATCHED)
            .expireAfterWrite(LONGEST_WATCH)
            .softValues()
            .build();

    PreparedReplans(Planner search) {
        this.search = search;
    }

    void watch(long id) {
        watches.asMap().merge(id, new Watch(), (known, fresh) -> known);
    }

    void forget(long id) {
        watches.invalidate(id);
    }

    Set<Long> watched() {
        return Set.copyOf(watches.asMap().keySet());
    }

    /** Whether a yard has the same stamp as when this was last asked, and no answer for it yet. */
    boolean due(long id, String stamp) {
        Watch watch = watches.getIfPresent(id);
        if (watch == null) {
            return false;
        }
        boolean due = stamp.equals(watch.seen) && !stamp.equals(watch.begun);
        watch.seen = stamp;
        return due;
    }

    /** Searches on one core. If it is told to stop, it keeps nothing and the answer is still due. */
    void prepare(long id, Scenario scenario, PlanRequest request, Progress progress) {
        Watch watch = watches.getIfPresent(id);
        if (watch != null) {
            watch.begun = watch.seen;
            Plan plan = search.plan(
                    scenario, request.withBudget(request.budget().onThreads(1)).reportingTo(progress));
            if (progress.stopRequested()) {
                watch.begun = "";
            } else {
                watch.answer = new Answer(new Question(scenario, request), plan);
            }
        }
    }

    /** The search, which gives a scenario's prepared answer at once if it fits and no longer search is asked for. */
    Planner plannerFor(long id) {
        return new Planner() {
            @Override
            public String name() {
                return search.name();
            }

            @Override
            public Plan plan(Scenario scenario, PlanRequest request) {
                return Optional.ofNullable(watches.getIfPresent(id))
                        .map(watch -> watch.answer)
                        .filter(answer -> request.budget().time().compareTo(TIME) < 0
                                && answer.question().equals(new Question(scenario, request)))
                        .map(Answer::plan)
                        .orElseGet(() -> search.plan(scenario, request));
            }
        };
    }
}
