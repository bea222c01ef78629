package blockyard.service.slips;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.slips.SlipCounts;
import blockyard.scheduling.slips.SlipKind;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CountsJsonTest {
    @Test
    void whatHasBeenStoredStaysReadable() {
        SlipCounts counts = new SlipCounts(
                Map.of(SlipKind.DELAY, new SlipCounts.Tally(Map.of(3, 40L), Map.of(3, 1L), Map.of(5, 1L))));
        String stored = "{\"DELAY\":{\"watched\":{\"3\":40},\"slipped\":{\"3\":1},\"sizes\":{\"5\":1}}}";

        assertThat(CountsJson.read(stored)).isEqualTo(counts);
        assertThat(CountsJson.write(counts)).isEqualTo(stored);
    }
}
