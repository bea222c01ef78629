package blockyard.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.web.Address;
import blockyard.yard.Refusal;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    @ParameterizedTest
    @CsvSource({
        // PORT, BLOCKYARD_HOST, --host, --port -> host, port
        "'',   '',       ,          ,     127.0.0.1, 8080",
        "'',   '',       ,          9000, 127.0.0.1, 9000",
        "'',   '',       '',        ,     127.0.0.1, 8080",
        "5000, '',       ,          ,     0.0.0.0,   5000",
        "5000, '',       ,          9000, 0.0.0.0,   9000",
        "5000, '',       127.0.0.1, ,     127.0.0.1, 5000",
        "5000, ::1,      ,          ,     ::1,       5000",
        "'',   0.0.0.0,  127.0.0.2, ,     127.0.0.2, 8080"
    })
    void listensOnLoopbackUnlessGivenAHostOrThePortVariable(
            String portVariable, String hostVariable, String hostFlag, Integer portFlag, String host, int port) {
        Settings settings = new Settings(Map.of("PORT", portVariable, "BLOCKYARD_HOST", hostVariable));

        assertThat(settings.address(hostFlag, portFlag)).isEqualTo(new Address(host, port, null, false, 1));
    }

    @Test
    void aFlagOutranksTheEnvironment() {
        Settings settings = new Settings(Map.of("BLOCKYARD_DATA", "kept"));

        assertThat(settings.data(Path.of("given"))).isEqualTo(Path.of("given"));
        assertThat(settings.data(null)).isEqualTo(Path.of("kept"));
        assertThat(new Settings(Map.of()).data(null)).isEqualTo(Path.of("data"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "UTC",
                "Asia/Seoul",
                ":Asia/Seoul",
                "KST-9",
                "UTC0",
                "GMT+09:00",
                "CET-1CEST,M3.5.0,M10.5.0/3"
            })
    void aTimeZoneMayBeWrittenAsTheSystemAllows(String zone) {
        assertThatCode(new Settings(Map.of("TZ", zone))::requireKnownTimeZone).doesNotThrowAnyException();
    }

    @Test
    void readsTheProxySettings() {
        Settings settings = new Settings(Map.of(
                "BLOCKYARD_URL",
                "https://Yard.example.com/",
                "BLOCKYARD_TRUST_PROXY",
                "TRUE",
                "BLOCKYARD_PROXIES",
                "2"));

        assertThat(settings.address(null, null))
                .isEqualTo(new Address("127.0.0.1", 8080, URI.create("https://yard.example.com"), true, 2));
    }

    @ParameterizedTest
    @CsvSource({
        "PORT, eighty",
        "PORT, 65536",
        "BLOCKYARD_URL, yard.example.com",
        "BLOCKYARD_URL, https://example.com/yard",
        "BLOCKYARD_URL, https://two words",
        "BLOCKYARD_TRUST_PROXY, perhaps",
        "BLOCKYARD_PROXIES, two",
        "TZ, Asia/Seol",
        "TZ, asia/seoul",
        "TZ, KST",
        "TZ, UTC+9",
        "TZ, 'Asia/Seoul '",
        "TZ, /no/such/zone",
        "BLOCKYARD_RATE_LIMIT, -1",
        "BLOCKYARD_RATE_LIMIT, 99999999999999999999",
        "BLOCKYARD_KEEP_BACKUPS, 0"
    })
    void aBadValueIsRefusedByName(String variable, String value) {
        Settings settings = new Settings(Map.of(variable, value));

        assertThatThrownBy(() -> {
                    settings.address(null, null);
                    settings.rateLimit();
                    settings.backupsKept();
                    settings.requireKnownTimeZone();
                })
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(variable, value);
    }
}
