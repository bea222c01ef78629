package blockyard.web.map;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameLinesTest {

    @ParameterizedTest
    @CsvSource({
        "B12P,'',B12P",
        "A-1,'',A-1",
        "A0004-A32P0,A0004-,A32P0",
        "A0004-A32P0 (2),A0004-,A32P0 (2)",
        "H2417-FORE-DECK-12,H2417-FORE-,DECK-12",
        "2417A32P0123,2417A3,2P0123",
        "B12P (2),'',B12P (2)"
    })
    void aNameBreaksSoThatItsEndStaysWhole(String name, String upper, String lower) {
        assertThat(NameLines.of(name)).isEqualTo(new NameLines(upper, lower));
    }

    @Test
    void textShrinksToFitAndThenLosesItsBeginning() {
        assertThat(FittedText.of("B12P", 14, 68)).isEqualTo(new FittedText("B12P", 14));
        assertThat(FittedText.of("A32P0-PORT", 14, 68)).isEqualTo(new FittedText("A32P0-PORT", 9));
        assertThat(FittedText.of("선수부외판좌현상부🚢7", 14, 68)).isEqualTo(new FittedText("…좌현상부🚢7", 9));
    }
}
