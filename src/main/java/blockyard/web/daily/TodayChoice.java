package blockyard.web.daily;

import blockyard.record.saved.Role;
import blockyard.web.Query;
import blockyard.web.Visit;
import blockyard.yard.Transporter;

/**
 * What a visitor has chosen to see of the day. It lies in the address, and a crew's phone also remembers its transporter.
 *
 * @param transporter empty for the moves of all
 * @param yard empty for all, as it always is for one transporter
 * @param all whether all transporters were asked for in so many words, which overrules the phone's memory
 * @param map whether the yard's map was asked for
 */
record TodayChoice(String transporter, String yard, boolean all, boolean map) {
    private static final String COOKIE = "transporter";

    static TodayChoice of(Visit visit) {
        boolean all = visit.form().has("all");
        String asked = visit.form().has("by") || all || !isCrew(visit)
                ? visit.form().exact("by")
                : visit.cookies().get(COOKIE).orElse("");
        String transporter = visit.scenario()
                .site()
                .fleet()
                .find(asked)
                .map(Transporter::name)
                .orElse("");
        return new TodayChoice(
                transporter,
                transporter.isEmpty() ? visit.form().exact("yard") : "",
                all,
                visit.form().has("map"));
    }

    /** Polls pass, so that a tab that was left open does not undo the choice made in another. */
    void remember(Visit visit) {
        if (isCrew(visit) && !visit.form().has("since") && (all || visit.form().has("by"))) {
            visit.cookies().set(COOKIE, transporter);
        }
    }

    /** A page below the scenario's own, with the same choice. */
    Query on(Visit visit, String path) {
        return Query.on(visit.base() + path)
                .with("by", transporter)
                .with("yard", yard)
                .with("all", all ? "1" : "")
                .with("map", map ? "1" : "");
    }

    private static boolean isCrew(Visit visit) {
        return visit.link().role() == Role.CREW;
    }
}
