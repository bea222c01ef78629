package blockyard.web.report;

import blockyard.exchange.export.ReportText;
import blockyard.exchange.export.ReportText.Section;
import blockyard.exchange.export.ReportText.Share;
import blockyard.record.LiftCause;
import blockyard.record.report.Punctuality;
import blockyard.record.report.Report;
import blockyard.record.report.Workload;
import blockyard.yard.BlockNames;
import blockyard.yard.Message;
import blockyard.yard.Scenario;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Puts a report's figures into titled tables. A section with nothing to say is left out. */
public final class ReportWording {
    private static final int EVENTS_LISTED = 5;

    /** A delay of up to so many days is a slight one. */
    private static final int SLIGHT_DELAY = 2;

    private final Report report;
    private final Locale language;
    private final Map<String, Workload> workloads = new LinkedHashMap<>();

    private ReportWording(Report report, Locale language) {
        this.report = report;
        this.language = language;
        workloads.put(say("planned"), report.planned());
        Report.Done done = report.done();
        if (done != null) {
            if (!done.span().equals(report.span())) {
                workloads.put(
                        say("plannedUntil", report.scenario().day(done.span().last())), done.planned());
            }
            workloads.put(say("made"), done.made());
        }
    }

    public static ReportText of(Report report, Locale language) {
        return new ReportWording(report, language).text();
    }

    private ReportText text() {
        Scenario scenario = report.scenario();
        String span = say(
                "span",
                scenario.day(report.span().first()),
                scenario.day(report.span().last()));
        return new ReportText(
                scenario.name().isEmpty() ? span : scenario.name() + " · " + span,
                summary(),
                Stream.of(work(), causes(), costliest(), load(), datesKept(), longestStays())
                        .filter(section -> !section.rows().isEmpty())
                        .toList());
    }

    private String summary() {
        Report.Done done = report.done();
        return done == null
                ? say(
                        "summary.planned",
                        report.planned().lifts(),
                        hours(report.planned().minutes()))
                : say(
                        "summary.made",
                        done.made().lifts(),
                        hours(done.made().minutes()),
                        done.planned().lifts(),
                        hours(done.planned().minutes()),
                        report.scenario().day(done.span().last()));
    }

    private Section work() {
        return new Section(
                say("work"),
                workloadHeader("work.figure"),
                List.of(
                        perWorkload(say("work.stores"), Workload::stores),
                        perWorkload(say("work.retrieves"), Workload::retrieves),
                        perWorkload(say("work.lifts"), Workload::lifts),
                        perWorkload(say("work.kilometres"), each -> tenths(each.metres() / 1_000.0)),
                        perWorkload(say("work.hours"), each -> hours(each.minutes())),
                        perWorkload(say("work.liftHours"), each -> hours(each.liftMinutes()))),
                say(
                        report.done() == null ? "work.note" : "work.note.made",
                        report.scenario().site().pace().minutesPerLift()));
    }

    private Section causes() {
        return new Section(
                say("causes"),
                workloadHeader("causes.cause"),
                Stream.of(LiftCause.Kind.values())
                        .filter(kind -> workloads.values().stream().anyMatch(each -> each.liftsFor(kind) > 0))
                        .map(kind -> perWorkload(say("cause." + kind), each -> each.liftsFor(kind)))
                        .toList(),
                "");
    }

    private Section costliest() {
        Report.Done done = report.done();
        return new Section(
                say("costliest"),
                header("costliest.event", done == null ? "planned" : "made"),
                (done == null ? report.planned() : done.made())
                        .costliest(EVENTS_LISTED).stream()
                                .map(event -> List.<Object>of(
                                        event.getKey().event().in(language),
                                        event.getValue().intValue()))
                                .toList(),
                "");
    }

    private Section load() {
        return new Section(
                say("load"),
                header(
                        "load.yard",
                        "load.cells",
                        "load.mean",
                        "load.peak",
                        "load.peakDay",
                        "work.stores",
                        "work.lifts"),
                report.yards().stream()
                        .map(use -> List.of(
                                use.yard().isEmpty() ? say("load.yard") : use.yard(),
                                use.capacity(),
                                Share.of(use.mean(), use.capacity()),
                                Share.of(use.peak(), use.capacity()),
                                day(use.peakPeriod()),
                                use.stores(),
                                use.lifts()))
                        .toList(),
                say(report.done() == null ? "load.note" : "load.note.made"));
    }

    private Section datesKept() {
        Report.Done done = report.done();
        return new Section(
                say("dates"),
                header(
                        "dates.move",
                        "dates.kept",
                        "dates.early",
                        "dates.onTheDay",
                        "dates.slight",
                        "dates.late",
                        "dates.outstanding"),
                done == null
                        ? List.of()
                        : Stream.concat(
                                        datesKept("work.stores", done.arrivals()),
                                        datesKept("work.retrieves", done.departures()))
                                .toList(),
                say("dates.note"));
    }

    private Stream<List<Object>> datesKept(String label, Punctuality moves) {
        return moves.total() == 0
                ? Stream.empty()
                : Stream.of(List.of(
                        say(label),
                        Share.of(moves.delayed(0, 0), moves.total()),
                        moves.delayed(Integer.MIN_VALUE, -1),
                        moves.delayed(0, 0),
                        moves.delayed(1, SLIGHT_DELAY),
                        moves.delayed(SLIGHT_DELAY + 1, Integer.MAX_VALUE),
                        moves.outstanding()));
    }

    private Section longestStays() {
        return new Section(
                say("stays"),
                header("stays.block", "stays.days", "stays.first", "stays.last"),
                report.longestStays().stream()
                        .map(stay -> List.of(
                                BlockNames.painted(stay.block().id()),
                                stay.days(),
                                stay.block().at() != null ? say("stays.before") : day(stay.first()),
                                stay.block().openEnded() ? say("stays.open") : day(stay.last())))
                        .toList(),
                say("stays.note"));
    }

    private List<Object> perWorkload(String label, Function<Workload, Object> figure) {
        return Stream.concat(Stream.of(label), workloads.values().stream().map(figure))
                .toList();
    }

    private List<String> workloadHeader(String first) {
        return Stream.concat(Stream.of(say(first)), workloads.keySet().stream()).toList();
    }

    private List<String> header(String... keys) {
        return Stream.of(keys).map(key -> say(key, SLIGHT_DELAY)).toList();
    }

    private Object day(int period) {
        LocalDate start = report.scenario().start();
        return start == null ? period : start.plusDays(period - 1L);
    }

    private static double hours(long minutes) {
        return tenths(minutes / 60.0);
    }

    private static double tenths(double number) {
        return Math.round(10 * number) / 10.0;
    }

    private String say(String key, Object... arguments) {
        return Message.of("report." + key, arguments).in(language);
    }
}
