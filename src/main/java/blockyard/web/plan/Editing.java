package blockyard.web.plan;

import blockyard.record.Logbook;

/**
 * What the panels need in order to offer changes. There is none for a reader who may not edit, or on a plan other than
 * the current working plan.
 *
 * @param underWay whether the record has been started
 */
public record Editing(Logbook logbook, boolean underWay) {

    /** The first day that can still change. */
    public int today() {
        return logbook.today();
    }

    public int planVersion() {
        return logbook.plan().version();
    }
}
