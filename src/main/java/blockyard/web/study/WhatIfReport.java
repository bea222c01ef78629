package blockyard.web.study;

import static blockyard.study.Measure.CAPACITY;
import static blockyard.study.Measure.LARGEST_OVERFLOW;
import static blockyard.study.Measure.LIFTS;
import static blockyard.study.Measure.LOAD;
import static blockyard.study.Measure.PEAK;
import static blockyard.study.Measure.WAITING;

import blockyard.study.Finding;
import blockyard.study.Measure;
import blockyard.study.Setting;
import blockyard.study.Setting.Topic;
import blockyard.web.study.BarChart.Bar;
import blockyard.yard.Message;
import blockyard.yard.Side;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Answers the what-if questions from their findings. Sentences are given only once every case has been run. */
final class WhatIfReport {
    private final Findings all;
    private final boolean complete;

    /** The first case: the yard and the dates as they are. */
    private final Finding today;

    private final Cost cost;

    WhatIfReport(Findings all, boolean complete) {
        this.all = all;
        this.complete = complete;
        this.today = all.list().get(0);
        this.cost = Cost.of(today);
    }

    List<Section> yards() {
        List<Message> savings = cost.measure() == LIFTS && cost.in(today) == 0
                ? List.of(Message.of("study.yards.nothingToSave"))
                : Stream.concat(saving(Topic.SIDE, "side").stream(), saving(Topic.SHAPE, "shape").stream())
                        .toList();
        return List.of(
                yardSection("study.yards.savings", savings, Topic.SIDE, Topic.SHAPE),
                yardSection(
                        "study.yards.smallest",
                        today.setting().site() == null ? smallest() : smallestOnSite(),
                        Topic.SIZE));
    }

    List<Section> slips() {
        List<BarChart> charts = Stream.of(cost.after(LIFTS, LARGEST_OVERFLOW))
                .map(measure -> BarChart.of(
                        Message.of("study.measure." + measure.key()),
                        all.list(),
                        finding ->
                                Bar.of(PaperReport.moved(finding.setting()), finding, measure, finding.equals(today))))
                .toList();
        return List.of(new Section(
                Message.of("study.slips.effect"),
                complete ? slipAnswer() : List.of(),
                Message.of("study.caption.slips"),
                charts,
                FindingsTable.of(
                        all.list(),
                        finding -> PaperReport.moved(finding.setting()),
                        cost.after(LIFTS, WAITING, LARGEST_OVERFLOW, LOAD))));
    }

    private List<Message> slipAnswer() {
        Finding worst = all.list().get(all.list().size() - 1);
        Object[] costs = all.list().stream().map(cost::in).toArray();
        boolean overflows = all.total(LARGEST_OVERFLOW) > 0;
        return List.of(
                cost.text("study.slips.", costs),
                overflows
                        ? Message.of(
                                "study.slips.overflow", mean(today, LARGEST_OVERFLOW), mean(worst, LARGEST_OVERFLOW))
                        : Message.of("study.slips.noOverflow"));
    }

    private Section yardSection(String question, List<Message> answer, Topic... topics) {
        List<BarChart> charts = new ArrayList<>();
        for (Topic topic : topics) {
            if (!all.about(topic).list().isEmpty() || topics.length == 1) {
                charts.add(BarChart.of(
                        Message.of("study.yards.chart." + topic),
                        all.about(Topic.TODAY, topic).list(),
                        finding -> Bar.of(withWaiting(finding), finding, cost.measure(), finding.equals(today))));
            }
        }
        List<Finding> rows = Stream.concat(Stream.of(today), all.about(topics).list().stream())
                .toList();
        return new Section(
                today.setting().yard().isEmpty()
                        ? Message.of(question)
                        : Message.of("study.yards.about", today.setting().yard(), Message.of(question)),
                complete ? answer : List.of(),
                cost.text("study.caption."),
                BarChart.aligned(charts),
                FindingsTable.of(rows, this::label, cost.after(CAPACITY, LIFTS, WAITING)));
    }

    /** A lower cost is no saving if it comes from leaving more blocks outside. */
    private Optional<Message> saving(Topic topic, String key) {
        List<Finding> tried = all.about(topic).list();
        Message verdict = tried.stream()
                .filter(other -> mean(other, WAITING) <= mean(today, WAITING) && cost.in(other) < cost.in(today))
                .min(Comparator.<Finding>comparingDouble(cost::in)
                        .thenComparingInt(other -> Math.abs(
                                other.setting().rows() - today.setting().rows())))
                .map(best -> cost.text(
                        "study.yards.saves." + key + ".",
                        topic == Topic.SIDE ? addedSide(best) : best.setting().size(),
                        cost.in(today),
                        cost.in(best)))
                .orElse(cost.text("study.yards.savesNothing." + key + "."));
        return tried.isEmpty() ? Optional.empty() : Optional.of(verdict);
    }

    private List<Message> smallest() {
        double peak = mean(today, PEAK);
        List<Finding> roomy = all.about(Topic.TODAY, Topic.SIZE).list().stream()
                .filter(yard -> mean(yard, CAPACITY) >= peak)
                .sorted(Comparator.comparingDouble(yard -> mean(yard, CAPACITY)))
                .toList();
        if (roomy.isEmpty()) {
            return List.of(Message.of("study.yards.size.none", peak));
        }
        Finding least = roomy.get(0);
        String verdict = least.equals(today) ? "same" : mean(today, CAPACITY) < peak ? "grow" : "shrink";
        List<Message> answer = new ArrayList<>(List.of(Message.of(
                "study.yards.size." + verdict, peak, least.setting().size(), mean(least, LIFTS), mean(today, LIFTS))));
        roomy.stream()
                .filter(yard -> mean(yard, LIFTS) <= mean(today, LIFTS) && mean(yard, WAITING) <= mean(today, WAITING))
                .findFirst()
                .filter(free -> !free.equals(least) && mean(free, CAPACITY) < mean(today, CAPACITY))
                .ifPresent(free -> answer.add(
                        Message.of("study.yards.size.free", free.setting().size())));
        return answer;
    }

    /** With large blocks or other yards, a count of cells does not tell whether there is room. The plans do. */
    private List<Message> smallestOnSite() {
        Finding least = Collections.min(
                all.about(Topic.TODAY, Topic.SIZE).list(),
                Comparator.<Finding>comparingDouble(yard -> mean(yard, WAITING))
                        .thenComparingDouble(yard -> mean(yard, CAPACITY)));
        if (least.equals(today)) {
            return List.of(Message.of("study.yards.length.same"));
        }
        String verdict = mean(least, CAPACITY) < mean(today, CAPACITY) ? "shrink" : "grow";
        return List.of(
                Message.of(
                        "study.yards.length." + verdict,
                        least.setting().size(),
                        mean(least, WAITING),
                        mean(today, WAITING)),
                cost.text("study.cost.", cost.in(least), cost.in(today)));
    }

    private Message withWaiting(Finding finding) {
        double waiting = mean(finding, WAITING);
        return waiting == 0 ? label(finding) : Message.of("study.yards.waiting", label(finding), waiting);
    }

    private Message label(Finding finding) {
        Setting setting = finding.setting();
        return switch (setting.topic()) {
            case TODAY -> Message.of("study.yards.today", setting.size());
            case SIDE -> Message.of("study.yards.side", addedSide(finding));
            default -> Message.of("web.plain", setting.size());
        };
    }

    private Side addedSide(Finding finding) {
        return finding.setting().open().stream()
                .filter(side -> !today.setting().open().contains(side))
                .findFirst()
                .orElseThrow();
    }

    private static double mean(Finding finding, Measure measure) {
        return finding.figure(measure).mean();
    }
}
