package blockyard.web.files;

import blockyard.exchange.site.SiteSetup;
import blockyard.record.saved.Link;
import blockyard.service.Links;
import blockyard.service.Scenarios;
import blockyard.web.FieldRefusal;
import blockyard.web.RecentLinks;
import blockyard.web.Visit;
import blockyard.yard.Message;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The sites that a new scenario can reuse: those of the scenarios to which this browser holds a link. */
public final class KnownSites {
    /** A scenario to pick. Its id stands in the form, so that no link gets into an address. */
    public record Option(long id, String name) {}

    private final Links links;
    private final Scenarios scenarios;

    public KnownSites(Links links, Scenarios scenarios) {
        this.links = links;
        this.scenarios = scenarios;
    }

    List<Option> of(Visit visit) {
        return ids(visit).map(id -> new Option(id, scenarios.newest(id).name())).toList();
    }

    /** The one that the form names, if any. */
    Optional<SiteSetup> chosen(Visit visit) {
        if (!visit.form().has("site")) {
            return Optional.empty();
        }
        long known = ids(visit)
                .filter(id -> id.toString().equals(visit.form().text("site")))
                .findFirst()
                .orElseThrow(() -> new FieldRefusal("site", Message.of("import.site.unknown")));
        return Optional.of(SiteSetup.of(scenarios.get(known).scenario()).reused());
    }

    private Stream<Long> ids(Visit visit) {
        return RecentLinks.tokens(visit).stream()
                .flatMap(token -> links.find(token).stream())
                .map(Link::scenarioId)
                .distinct();
    }
}
