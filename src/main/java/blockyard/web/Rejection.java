package blockyard.web;

import blockyard.record.Conflict;
import blockyard.service.NotFound;
import blockyard.service.ServerBusy;
import blockyard.yard.Refusal;
import io.javalin.http.HttpStatus;

/** A refusal that only HTTP has a name for. */
public final class Rejection extends Refusal {
    private final HttpStatus status;

    public Rejection(HttpStatus status, String key, Object... arguments) {
        super(key, arguments);
        this.status = status;
    }

    static HttpStatus statusOf(Refusal refusal) {
        if (refusal instanceof Rejection rejection) {
            return rejection.status;
        }
        if (refusal instanceof NotFound) {
            return HttpStatus.NOT_FOUND;
        }
        if (refusal instanceof Conflict) {
            return HttpStatus.CONFLICT;
        }
        return refusal instanceof ServerBusy ? HttpStatus.TOO_MANY_REQUESTS : HttpStatus.BAD_REQUEST;
    }
}
