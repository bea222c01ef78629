package blockyard.web.study;

import static blockyard.study.Measure.CAPACITY;
import static blockyard.study.Measure.CLEARED;
import static blockyard.study.Measure.LIFTS;
import static blockyard.study.Measure.TRAVEL;
import static blockyard.study.Measure.UNFIT;
import static blockyard.study.Measure.UNPINNED;
import static blockyard.study.Measure.WAITING;
import static java.util.Objects.requireNonNull;

import blockyard.study.Finding;
import blockyard.study.Measure;
import blockyard.web.study.BarChart.Bar;
import blockyard.yard.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Answers the what-if questions that have two cases: the site before one change, and after it. */
final class BeforeAndAfter {
    private final List<Finding> both;
    private final boolean complete;
    private final Finding before;
    private final Cost cost;

    BeforeAndAfter(Findings all, boolean complete) {
        this.both = all.list();
        this.complete = complete;
        this.before = both.get(0);
        this.cost = Cost.of(before);
    }

    List<Section> without() {
        return section(Message.of("study.without.question", before.setting().yard()), this::withoutAnswer, WAITING);
    }

    List<Section> turning() {
        return section(Message.of("study.turning.question"), this::turningAnswer, TRAVEL);
    }

    private List<Section> section(Message question, Function<Finding, List<Message>> answer, Measure second) {
        List<BarChart> charts = Stream.of(cost.measure(), second)
                .map(measure -> BarChart.of(
                        Message.of("study.measure." + measure.key()),
                        both,
                        finding -> Bar.of(label(finding), finding, measure, finding.equals(before))))
                .toList();
        return List.of(new Section(
                question,
                complete ? answer.apply(both.get(1)) : List.of(),
                Message.of("study.caption.whole"),
                charts,
                FindingsTable.of(both, BeforeAndAfter::label, cost.after(CAPACITY, WAITING, LIFTS, second))));
    }

    /** With less waiting, more blocks are handled, so the costs alone would mislead. */
    private List<Message> turningAnswer(Finding turning) {
        List<Message> answer = new ArrayList<>();
        if (mean(turning, WAITING) < mean(before, WAITING)) {
            answer.add(Message.of("study.turning.waiting", mean(before, WAITING), mean(turning, WAITING)));
            answer.add(cost.text("study.turning.costs.", cost.in(before), cost.in(turning)));
        } else if (cost.in(turning) < cost.in(before)) {
            answer.add(cost.text("study.turning.saves.", cost.in(before), cost.in(turning)));
            answer.add(Message.of("study.turning.travel", mean(before, TRAVEL), mean(turning, TRAVEL)));
        } else {
            answer.add(cost.text("study.turning.savesNothing.", cost.in(before)));
        }
        if (mean(turning, UNFIT) > 0) {
            answer.add(Message.of("study.turning.unfit", mean(turning, UNFIT)));
        }
        return answer;
    }

    private List<Message> withoutAnswer(Finding without) {
        List<Message> answer = new ArrayList<>();
        if (mean(without, UNFIT) > 0) {
            List<String> named = requireNonNull(without.setting().site()).unfit();
            String key = named.size() < mean(without, UNFIT) ? "study.without.manyUnfit" : "study.without.unfit";
            answer.add(Message.of(key, mean(without, UNFIT), named));
        }
        answer.add(
                mean(without, WAITING) > mean(before, WAITING)
                        ? Message.of("study.without.waiting", mean(before, WAITING), mean(without, WAITING))
                        : Message.of("study.without.room"));
        answer.add(cost.text("study.cost.", cost.in(without), cost.in(before)));
        for (Measure count : List.of(CLEARED, UNPINNED)) {
            if (mean(without, count) > 0) {
                answer.add(Message.of("study.without." + count.key(), mean(without, count)));
            }
        }
        return answer;
    }

    private static Message label(Finding finding) {
        return switch (finding.setting().topic()) {
            case WITHOUT -> Message.of("study.without.label", finding.setting().yard());
            case STRAIGHT -> Message.of("study.turning.straight");
            case TURNING -> Message.of("study.turning.label");
            default -> Message.of("study.without.today");
        };
    }

    private static double mean(Finding finding, Measure measure) {
        return finding.figure(measure).mean();
    }
}
