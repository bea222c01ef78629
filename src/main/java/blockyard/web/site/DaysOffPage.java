package blockyard.web.site;

import blockyard.exchange.schedule.DateList;
import blockyard.record.saved.Role;
import blockyard.service.Scenarios;
import blockyard.service.SiteEdits;
import blockyard.web.Form;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.yard.DaysOff;
import blockyard.yard.Scenario;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The weekdays and dates on which nothing moves. */
public final class DaysOffPage implements Resource {
    public record Weekday(DayOfWeek day, String label, boolean off) {}

    private final Scenarios scenarios;

    public DaysOffPage(Scenarios scenarios) {
        this.scenarios = scenarios;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.VIEW).get("/yard/days-off", this::show);
        routes.pages(Role.EDIT).post("/yard/days-off", this::save, this::show);
    }

    private void show(Visit visit) {
        Scenario scenario = visit.scenario();
        DaysOff daysOff = scenario.daysOff();
        List<Weekday> weekdays = Stream.of(DayOfWeek.values())
                .map(day -> new Weekday(
                        day,
                        day.getDisplayName(TextStyle.FULL, visit.language()),
                        daysOff.weekdays().contains(day)))
                .toList();
        String dates = daysOff.dates().stream().map(LocalDate::toString).collect(Collectors.joining("\n"));
        long shifted = scenario.blocks().stream()
                .filter(block ->
                        scenario.dayOff(block.arrive()) || (!block.openEnded() && scenario.dayOff(block.depart())))
                .count();
        visit.render("site/days-off", Map.of("weekdays", weekdays, "dates", dates, "shifted", shifted));
    }

    private void save(Visit visit) {
        Form form = visit.form();
        Set<DayOfWeek> weekdays = Stream.of(DayOfWeek.values())
                .filter(day -> form.all("weekday").contains(day.name()))
                .collect(Collectors.toSet());
        Set<LocalDate> dates = MeasureFields.beside("dates", () -> DateList.read(form.exact("dates")));
        DaysOff daysOff = MeasureFields.beside("weekday", () -> new DaysOff(weekdays, dates));
        scenarios.edit(visit.stored().id(), form.version(), visit.author(), SiteEdits.setDaysOff(daysOff));
        visit.redirect(visit.base() + "/yard/days-off?saved=1");
    }
}
