package blockyard.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ByteDeltaTest {
    @Property(seed = "1", tries = 1_000)
    void theTargetIsRebuiltExactly(@ForAll("texts") byte[] base, @ForAll("texts") byte[] target) {
        assertThat(ByteDelta.apply(base, ByteDelta.between(base, target))).isEqualTo(target);
    }

    @Example
    void theStoredFormatNeverChanges() {
        byte[] delta = HexFormat.of()
                .parseHex("00000001" + "00000005" + "00000004" + "41" + "00000001" + "00000000" + "00000000" + "21");

        assertThat(ByteDelta.apply("blockyard".getBytes(UTF_8), delta))
                .asString(UTF_8)
                .isEqualTo("Ayard!");
    }

    /** From a few pieces, so that two texts share stretches in any order, repeated and overlapping. */
    @Provide
    Arbitrary<byte[]> texts() {
        List<String> pieces = List.of(
                "x",
                "x".repeat(40),
                "제2 적치장",
                "{\"id\":\"H2417-B12P\",\"arrive\":1,\"depart\":9}",
                "{\"period\":3,\"kind\":\"retrieve\",\"block\":\"H2417-E21C\",\"from\":[2,7],\"exit\":\"S\"}");
        return Arbitraries.of(pieces)
                .list()
                .ofMaxSize(12)
                .map(chosen -> String.join("", chosen).getBytes(UTF_8));
    }
}
