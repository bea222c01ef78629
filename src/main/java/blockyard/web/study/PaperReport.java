package blockyard.web.study;

import static blockyard.study.Measure.LARGEST_OVERFLOW;
import static blockyard.study.Measure.LIFTS;
import static blockyard.study.Measure.LOAD;
import static blockyard.study.Measure.MEAN_OVERFLOW;
import static blockyard.study.Measure.MOVES;
import static blockyard.study.Measure.OBJECTIVE;
import static blockyard.study.Measure.OBSTRUCTIVE;
import static blockyard.study.Measure.PROVEN;
import static blockyard.study.Measure.SECONDS;
import static blockyard.study.Measure.WAITING;
import static blockyard.study.Measure.WINDOWS;

import blockyard.scheduling.catalog.Planners;
import blockyard.study.Finding;
import blockyard.study.Setting;
import blockyard.study.Setting.Topic;
import blockyard.web.study.BarChart.Bar;
import blockyard.yard.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** Words and draws the findings of the paper's three studies. Sentences are given only for a complete study. */
final class PaperReport {
    private static final String MODEL = "rolling";

    private PaperReport() {}

    static List<Section> layout(Findings all, boolean complete) {
        Findings full = all.where(at -> at.load() == 90);
        Message answer = Message.of(
                "study.layout.answer",
                full.where(at -> at.size().equals("10×10") && sides(at) == 1).total(OBSTRUCTIVE),
                full.where(at -> at.size().equals("5×20") && sides(at) == 1).total(OBSTRUCTIVE),
                full.where(at -> at.size().equals("10×10") && sides(at) == 2).total(OBSTRUCTIVE));
        return List.of(new Section(
                Message.of("study.layout.question"),
                complete ? List.of(answer) : List.of(),
                Message.of("study.caption.secondHalf"),
                bySidesAndLoad(all, at -> Message.of("web.plain", at.size())),
                FindingsTable.of(
                        all.list(), finding -> label(finding, finding.setting().size()), OBSTRUCTIVE, LIFTS, WAITING)));
    }

    static List<Section> instability(Findings all, boolean complete) {
        Findings oneSide = all.where(at -> sides(at) == 1);
        Message answer = Message.of(
                "study.instability.answer",
                oneSide.where(at -> at.load() == 90 && at.moved() == 0).total(OBSTRUCTIVE),
                oneSide.where(at -> at.load() == 70 && at.moved() == 30).total(OBSTRUCTIVE));
        Section obstructions = new Section(
                Message.of("study.instability.question"),
                complete ? List.of(answer) : List.of(),
                Message.of("study.caption.secondHalf"),
                bySidesAndLoad(all, PaperReport::moved),
                FindingsTable.of(all.list(), finding -> label(finding, moved(finding.setting())), OBSTRUCTIVE, LIFTS));
        return List.of(obstructions, overflow(oneSide));
    }

    /** The paper's Table 4. */
    private static Section overflow(Findings cases) {
        Function<Finding, Message> label =
                finding -> Message.of("study.atLoad", finding.setting().load(), moved(finding.setting()));
        return new Section(
                Message.of("study.instability.overflow"),
                List.of(),
                Message.of("study.caption.slips"),
                Stream.of(LOAD, LARGEST_OVERFLOW, MEAN_OVERFLOW)
                        .map(measure -> BarChart.of(
                                Message.of("study.measure." + measure.key()),
                                cases.list(),
                                finding -> Bar.of(
                                        label.apply(finding),
                                        finding,
                                        measure,
                                        finding.setting().moved() == 0)))
                        .toList(),
                FindingsTable.of(cases.list(), label, LOAD, LARGEST_OVERFLOW, MEAN_OVERFLOW));
    }

    static List<Section> comparator(Findings all, boolean complete) {
        return List.of(contest(Topic.ROLLING, all, complete), contest(Topic.EXACT, all, complete));
    }

    static Message moved(Setting setting) {
        return Message.of("study.moved", setting.moved());
    }

    private static Section contest(Topic topic, Findings all, boolean complete) {
        Findings cases = all.about(topic);
        Findings model = cases.by(MODEL);
        Message answer = Message.of(
                "study.comparator.answer",
                model.total(OBJECTIVE),
                model.total(OBSTRUCTIVE),
                cases.by(Planners.BASELINE).total(OBSTRUCTIVE),
                model.total(PROVEN) / Math.max(1, model.total(WINDOWS)));
        List<BarChart> charts = new ArrayList<>();
        cases.grouped(PaperReport::opening)
                .forEach((opening, group) -> charts.add(BarChart.of(opening, group.list(), PaperReport::contender)));
        return new Section(
                Message.of("study.comparator." + topic.name().toLowerCase(Locale.ROOT)),
                complete ? List.of(answer) : List.of(),
                Message.of("study.caption.comparator"),
                BarChart.aligned(charts),
                FindingsTable.of(
                        cases.list(),
                        finding -> label(finding, planner(finding)),
                        OBSTRUCTIVE,
                        OBJECTIVE,
                        MOVES,
                        PROVEN,
                        SECONDS));
    }

    private static Bar contender(Finding finding) {
        return Bar.of(
                Message.of("study.atLoad", finding.setting().load(), planner(finding)),
                finding,
                finding.planner().equals(MODEL) ? OBJECTIVE : OBSTRUCTIVE,
                finding.planner().equals(Planners.BASELINE));
    }

    /** A chart for each load, on one scale as long as the open sides are the same. */
    private static List<BarChart> bySidesAndLoad(Findings all, Function<Setting, Message> label) {
        List<BarChart> charts = new ArrayList<>();
        all.grouped(PaperReport::opening).forEach((opening, group) -> {
            List<BarChart> row = new ArrayList<>();
            group.grouped(Setting::load)
                    .forEach((load, cases) -> row.add(BarChart.of(
                            Message.of("study.panel", opening, load),
                            cases.list(),
                            finding -> Bar.of(label.apply(finding.setting()), finding, OBSTRUCTIVE, false))));
            charts.addAll(BarChart.aligned(row));
        });
        return charts;
    }

    private static Message label(Finding finding, Object detail) {
        return Message.of(
                "study.case", opening(finding.setting()), finding.setting().load(), detail);
    }

    private static Message opening(Setting setting) {
        return Message.of("study.sides." + (setting.limitedReach() ? "limited" : sides(setting)));
    }

    private static Message planner(Finding finding) {
        return Message.of("plan.planner." + finding.planner());
    }

    private static int sides(Setting setting) {
        return setting.open().size();
    }
}
