package blockyard.web.study;

import static blockyard.study.Measure.CAPACITY;
import static blockyard.study.Measure.CLEARED;
import static blockyard.study.Measure.LIFTS;
import static blockyard.study.Measure.UNFIT;
import static blockyard.study.Measure.UNPINNED;
import static blockyard.study.Measure.WAITING;
import static java.util.Objects.requireNonNull;

import blockyard.study.Finding;
import blockyard.study.Measure;
import blockyard.study.Setting.Topic;
import blockyard.web.study.BarChart.Bar;
import blockyard.yard.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Answers what a site would do without one of its yards. The first finding is today's site, the second the rest. */
final class RemovalReport {
    private RemovalReport() {}

    static List<Section> of(Findings all, boolean complete) {
        Finding today = all.list().get(0);
        Cost cost = Cost.of(today);
        List<BarChart> charts = Stream.of(cost.measure(), WAITING)
                .map(measure -> BarChart.of(
                        Message.of("study.measure." + measure.key()),
                        all.list(),
                        finding -> Bar.of(label(finding), finding, measure, finding.equals(today))))
                .toList();
        return List.of(new Section(
                Message.of("study.without.question", today.setting().yard()),
                complete ? answer(today, all.list().get(1), cost) : List.of(),
                Message.of("study.caption.whole"),
                charts,
                FindingsTable.of(all.list(), RemovalReport::label, cost.after(CAPACITY, WAITING, LIFTS))));
    }

    private static List<Message> answer(Finding today, Finding without, Cost cost) {
        List<Message> answer = new ArrayList<>();
        if (mean(without, UNFIT) > 0) {
            List<String> named = requireNonNull(without.setting().site()).unfit();
            String key = named.size() < mean(without, UNFIT) ? "study.without.manyUnfit" : "study.without.unfit";
            answer.add(Message.of(key, mean(without, UNFIT), named));
        }
        answer.add(
                mean(without, WAITING) > mean(today, WAITING)
                        ? Message.of("study.without.waiting", mean(today, WAITING), mean(without, WAITING))
                        : Message.of("study.without.room"));
        answer.add(cost.text("study.cost.", cost.in(without), cost.in(today)));
        for (Measure count : List.of(CLEARED, UNPINNED)) {
            if (mean(without, count) > 0) {
                answer.add(Message.of("study.without." + count.key(), mean(without, count)));
            }
        }
        return answer;
    }

    private static Message label(Finding finding) {
        return finding.setting().topic() == Topic.TODAY
                ? Message.of("study.without.today")
                : Message.of("study.without.label", finding.setting().yard());
    }

    private static double mean(Finding finding, Measure measure) {
        return finding.figure(measure).mean();
    }
}
