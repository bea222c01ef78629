package blockyard.web;

import io.javalin.http.HttpStatus;

/** Open pages ask every few seconds whether anything has changed. Mostly nothing has, and that answer is cheap. */
public final class Polls {
    private Polls() {}

    /** A stamp that also changes at midnight and with the time zone. */
    public static String withCalendar(Visit visit, String stamp) {
        return stamp + "-" + visit.today() + "-" + visit.zone();
    }

    /** Answers a poll from a page that already shows the state with this stamp. */
    public static boolean upToDate(Visit visit, String stamp) {
        boolean same = visit.form().text("since").equals(stamp);
        if (same) {
            visit.http().status(HttpStatus.NO_CONTENT);
        }
        return same;
    }
}
