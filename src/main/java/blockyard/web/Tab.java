package blockyard.web;

import blockyard.record.saved.Role;
import blockyard.yard.Scenario;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** A tab above a scenario's pages. Each page tells the layout its name, and lies under the tab that lists that name. */
public enum Tab {
    PLAN,
    TODAY,
    SCHEDULE,
    YARD,
    REPORTS;

    /** A page under a tab, with its path below the scenario's own. */
    public record Page(Tab tab, String name, String path, Predicate<Scenario> offered) {
        Page(Tab tab, String name) {
            this(tab, name, name, any -> true);
        }
    }

    /** A tab opens the first of its pages, and shows a second row of links if it has more. */
    private static final List<Page> PAGES = List.of(
            new Page(PLAN, "plan"),
            new Page(TODAY, "today"),
            new Page(SCHEDULE, "schedule"),
            new Page(SCHEDULE, "changes"),
            new Page(SCHEDULE, "slips"),
            new Page(SCHEDULE, "history"),
            new Page(YARD, "yard"),
            new Page(REPORTS, "report"),
            new Page(REPORTS, "compare"),
            new Page(REPORTS, "what-if"),
            new Page(
                    REPORTS,
                    "fleet-hours",
                    "fleet/hours",
                    scenario -> !scenario.site().fleet().isEmpty()));

    /** The crew needs the day's work, and now and then the map. */
    static List<Tab> shownTo(Role role) {
        return role == Role.CREW ? List.of(TODAY, PLAN) : List.of(values());
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean holds(String page) {
        return PAGES.stream().anyMatch(each -> each.tab == this && each.name.equals(page));
    }

    public List<Page> pages(Visit visit) {
        return PAGES.stream()
                .filter(page -> page.tab == this && page.offered.test(visit.scenario()))
                .toList();
    }

    public String address(Visit visit) {
        if (this != PLAN) {
            return visit.base() + "/" + pages(visit).get(0).path;
        }
        // Without a day, the crew's link leads to their work.
        return visit.link().role() == Role.CREW ? visit.base() + "?day=today" : visit.base();
    }
}
