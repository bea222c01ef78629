package blockyard.exchange.sheet;

import blockyard.yard.Refusal;

/** The text cannot be read in the encoding that was detected or chosen. It may read in another. */
public final class WrongEncoding extends Refusal {
    WrongEncoding(String key, Object... arguments) {
        super(key, arguments);
    }
}
