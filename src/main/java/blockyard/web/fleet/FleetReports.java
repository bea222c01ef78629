package blockyard.web.fleet;

import blockyard.record.Timeline;
import blockyard.record.saved.Role;
import blockyard.record.saved.Run;
import blockyard.scheduling.fleet.DayHours;
import blockyard.scheduling.fleet.FleetSizes;
import blockyard.service.FleetSizing;
import blockyard.service.NotFound;
import blockyard.service.Runs;
import blockyard.web.Days;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.ShiftClock;
import blockyard.web.Visit;
import blockyard.yard.Message;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** What the working plan asks of the fleet: the hours of each day, and how many transporters it needs. */
public final class FleetReports implements Resource {
    /** A fleet that covers the rare peaks stands idle on most days, so the answer also gives the size for this share. */
    private static final double MOST_DAYS = 0.95;

    public record SizeLine(FleetSizes.Size size, double overtimeHours, boolean present) {}

    private final Runs runs;
    private final FleetSizing sizing;

    public FleetReports(Runs runs, FleetSizing sizing) {
        this.runs = runs;
        this.sizing = sizing;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.VIEW).get("/fleet/hours", this::showHours).get("/fleet/size", this::showSizes);
        routes.api(Role.VIEW).get("/fleet/hours", this::sendHours).get("/fleet/size", this::sendSizes);
    }

    private void showHours(Visit visit) {
        Map<String, Object> model = new HashMap<>();
        working(visit, model)
                .map(runs::timeline)
                .map(timeline -> FleetHours.of(timeline, new Days(timeline.scenario(), visit.language())))
                .ifPresent(hours -> model.put("hours", hours));
        visit.render("fleet/hours", model);
    }

    private void showSizes(Visit visit) {
        Map<String, Object> model = new HashMap<>();
        working(visit, model).ifPresent(run -> {
            FleetSizes sizes = sizing.of(run);
            int present =
                    runs.timeline(run).scenario().site().fleet().transporters().size();
            model.put("sizes", sizes);
            model.put("present", present);
            model.put("answer", answer(sizes));
            model.put(
                    "lines",
                    sizes.sizes().stream()
                            .map(size -> new SizeLine(
                                    size, ShiftClock.hours(size.overtime()), size.transporters() == present))
                            .toList());
            sizes.fitting(MOST_DAYS)
                    .filter(size -> size.overtimeDays() > 0)
                    .ifPresent(size -> model.put(
                            "mostDays",
                            Message.of("fleet.size.mostDays", size.transporters(), size.overtimeDays(), sizes.days())));
        });
        visit.render("fleet/size", model);
    }

    private static Message answer(FleetSizes sizes) {
        if (!sizes.complete()) {
            return sizes.sizes().isEmpty()
                    ? Message.of("fleet.size.noTime")
                    : Message.of(
                            "fleet.size.more",
                            sizes.sizes().get(sizes.sizes().size() - 1).transporters());
        }
        FleetSizes.Size last = sizes.sizes().get(sizes.sizes().size() - 1);
        return last.overtimeDays() == 0
                ? Message.of("fleet.size.enough", last.transporters())
                : Message.of("fleet.size.sequences", last.transporters(), last.overtimeDays());
    }

    private Optional<Run> working(Visit visit, Map<String, Object> model) {
        Optional<Run> run = runs.working(visit.stored());
        model.put("outdated", run.isPresent() && runs.outdated(visit.stored(), run.get()));
        return run;
    }

    private void sendHours(Visit visit) {
        Timeline timeline = runs.timeline(working(visit));
        Days days = new Days(timeline.scenario(), visit.language());
        visit.http()
                .json(Map.of(
                        "days",
                        timeline.hours().stream().map(day -> json(day, days)).toList()));
    }

    private static Map<String, Object> json(DayHours day, Days days) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("period", day.period());
        if (days.dated()) {
            json.put("date", days.value(day.period()));
        }
        json.put("moves", day.moves());
        json.put("needed", day.needed());
        json.put("available", day.available());
        json.put("overtime", day.overtime());
        json.put("overtimeBound", day.bound().minutes());
        json.put("standIns", day.standIns());
        return json;
    }

    private void sendSizes(Visit visit) {
        visit.http().json(sizing.of(working(visit)));
    }

    private Run working(Visit visit) {
        return runs.working(visit.stored()).orElseThrow(() -> new NotFound("planning.noPlan"));
    }
}
