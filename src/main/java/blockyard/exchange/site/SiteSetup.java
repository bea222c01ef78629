package blockyard.exchange.site;

import blockyard.yard.Block;
import blockyard.yard.Closure;
import blockyard.yard.DaysOff;
import blockyard.yard.Fleet;
import blockyard.yard.Limits;
import blockyard.yard.Scenario;
import blockyard.yard.Site;
import blockyard.yard.Transporter;
import blockyard.yard.Yard;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All of a scenario but its blocks.
 *
 * @param start the date of period 1, from which the closures count
 */
public record SiteSetup(String name, @Nullable LocalDate start, Site site, List<Closure> closures, DaysOff daysOff) {
    public static SiteSetup of(Scenario scenario) {
        return new SiteSetup(
                scenario.name(), scenario.start(), scenario.site(), scenario.closures(), scenario.daysOff());
    }

    public static SiteSetup of(Yard yard) {
        return new SiteSetup("", null, Site.of(yard), List.of(), DaysOff.NONE);
    }

    /** For another schedule. Closures that have no dates mean nothing there. */
    public SiteSetup reused() {
        return new SiteSetup("", start, site, start == null ? List.of() : closures, daysOff);
    }

    /** Closures keep their dates. A schedule without dates can have no dated closure, day off or outage. */
    public Scenario scenario(@Nullable LocalDate newStart, List<Block> blocks) {
        return new Scenario(
                name,
                newStart,
                newStart == null ? withoutOutages() : site,
                blocks,
                closuresFrom(newStart),
                newStart == null ? DaysOff.NONE : daysOff);
    }

    private Site withoutOutages() {
        Fleet fleet = site.fleet();
        return site.withFleet(new Fleet(
                fleet.transporters().stream()
                        .map(each -> new Transporter(each.name(), each.capacity()))
                        .toList(),
                fleet.shift()));
    }

    private List<Closure> closuresFrom(@Nullable LocalDate newStart) {
        if (start == null || newStart == null) {
            return start == null ? closures : List.of();
        }
        int shift = (int) ChronoUnit.DAYS.between(newStart, start);
        return closures.stream()
                .filter(closure -> closure.last() + shift >= 1 && closure.first() + shift <= Limits.PERIODS)
                .map(closure -> new Closure(
                        closure.cell(),
                        Math.max(1, closure.first() + shift),
                        Math.min(Limits.PERIODS, closure.last() + shift)))
                .toList();
    }
}
