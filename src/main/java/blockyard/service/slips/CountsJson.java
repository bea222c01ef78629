package blockyard.service.slips;

import blockyard.scheduling.slips.SlipCounts;
import blockyard.scheduling.slips.SlipKind;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.UncheckedIOException;
import java.util.Map;

/** Counts of slips as they are stored: {@code {"DELAY": {"watched": {class: n}, "slipped": {class: n}, "sizes": {days: n}}}}. */
final class CountsJson {
    private static final JsonMapper MAPPER = new JsonMapper();
    private static final TypeReference<Map<SlipKind, SlipCounts.Tally>> TALLIES = new TypeReference<>() {};

    private CountsJson() {}

    static String write(SlipCounts counts) {
        return MAPPER.valueToTree(counts.tallies()).toString();
    }

    static SlipCounts read(String json) {
        try {
            return new SlipCounts(MAPPER.readValue(json, TALLIES));
        } catch (JsonProcessingException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
