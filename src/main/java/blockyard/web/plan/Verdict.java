package blockyard.web.plan;

import blockyard.record.Timeline;
import blockyard.record.saved.Run;
import blockyard.scheduling.catalog.Planners;
import blockyard.yard.Block;
import blockyard.yard.Message;
import blockyard.yard.Plan;
import blockyard.yard.Score;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a plan comes to, in a sentence, and what else its reader must be told. */
public final class Verdict {
    /** Long lists are cut here; each day's page and the workbook have the rest. */
    private static final int LISTED = 50;

    /** Consecutive periods at whose end blocks wait outside, and the most that do. */
    public record Overflow(int first, int last, int most) {}

    private final Timeline timeline;
    private final Plan plan;
    private final Message planner;
    private final Run.@Nullable Baseline baseline;

    /** Present where plans are compared by transporter time. */
    private final @Nullable HoursVerdict hours;

    Verdict(Run run, Timeline timeline) {
        this.timeline = timeline;
        this.plan = timeline.plan();
        this.baseline = plan.planner().equals(Planners.BASELINE)
                ? null
                : Objects.requireNonNull(run.result()).baseline();
        this.planner = Message.of("plan.planner." + run.request().planner());
        this.hours = timeline.scenario().site().distances().isEmpty()
                ? null
                : new HoursVerdict(plan, timeline.periods(), baseline);
    }

    public Score score() {
        return plan.score();
    }

    public Message headline() {
        if (hours != null) {
            return hours.headline();
        }
        Message lifts = Message.of("plan.verdict.lifts", score().lifts(), timeline.periods());
        if (baseline == null) {
            return Message.of("plan.verdict.alone", lifts);
        }
        return baseline.waiting() > score().waiting()
                ? Message.of(
                        "plan.verdict.againstWaiting", lifts, baseline.lifts(), baseline.waiting() - score().waiting())
                : Message.of("plan.verdict.against", lifts, baseline.lifts());
    }

    public Message figures() {
        return hours != null
                ? hours.figures(planner)
                : Message.of("plan.figures", score().displaced(), score().travel(), planner);
    }

    public boolean proven() {
        return hours != null ? hours.proven() : score().lifts() <= Objects.requireNonNullElse(plan.bound(), 0);
    }

    /** How far from the best possible it may be, where that is known. */
    public @Nullable Message proof() {
        if (hours != null) {
            return hours.proof();
        }
        Integer bound = plan.bound();
        if (proven()) {
            return Message.of("plan.verdict.optimal");
        }
        // A bound of 0 would only say that every lift might be needless.
        return bound == null || bound == 0 ? null : Message.of("plan.verdict.gap", bound, score().lifts() - bound);
    }

    public List<Overflow> overflows() {
        List<Overflow> spans = new ArrayList<>();
        for (int period = 1; period <= timeline.periods() && spans.size() < LISTED; period++) {
            int first = period;
            int most = 0;
            for (; timeline.score(period).waiting() > 0; period++) {
                most = Math.max(most, timeline.score(period).waiting());
            }
            if (most > 0) {
                spans.add(new Overflow(first, period - 1, most));
            }
        }
        return spans;
    }

    public int waitingBlocks() {
        return timeline.waits().size();
    }

    public List<Timeline.Wait> firstWaits() {
        return timeline.waits().stream().limit(LISTED).toList();
    }

    public @Nullable Message passingThrough() {
        return notice(
                "plan.passThrough",
                timeline.blocks().stream().filter(Block::passesThrough).toList());
    }

    public @Nullable Message openEnded() {
        return notice(
                "plan.openEnded",
                timeline.blocks().stream().filter(Block::openEnded).toList());
    }

    private static @Nullable Message notice(String key, List<Block> blocks) {
        List<String> ids =
                new ArrayList<>(blocks.stream().limit(LISTED).map(Block::id).toList());
        if (blocks.size() > LISTED) {
            ids.add("…");
        }
        return blocks.isEmpty() ? null : Message.of(key, blocks.size(), ids);
    }
}
