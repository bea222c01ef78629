package blockyard.exchange;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Limits the tokens in each part of a document. Jackson's own limit covers only the whole, which may be long. */
final class BoundedParser extends JsonParserDelegate {
    private final int allowance;
    private int tokens;

    BoundedParser(JsonParser parser, int allowance) {
        super(parser);
        this.allowance = allowance;
    }

    /** Starts the next part. */
    void renew() {
        tokens = 0;
    }

    @Override
    public @Nullable JsonToken nextToken() throws IOException {
        if (++tokens > allowance) {
            throw new StreamConstraintsException("More than " + allowance + " tokens in one part");
        }
        return super.nextToken();
    }
}
