package blockyard.service;

import blockyard.yard.Refusal;

/** The server has too much work waiting; the same request may succeed later. */
public final class ServerBusy extends Refusal {
    public ServerBusy(String key, Object... arguments) {
        super(key, arguments);
    }
}
