package blockyard.service;

import blockyard.exchange.ScenarioJson;
import blockyard.yard.Scenario;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Objects;

/** The ready scenario that a newcomer can open in one click. */
public final class Example {
    private static final String FILE = "/examples/east-yard.json";

    private Example() {}

    public static Scenario startingOn(LocalDate day) {
        try (InputStream json = Objects.requireNonNull(Example.class.getResourceAsStream(FILE), FILE)) {
            return ScenarioJson.read(json.readAllBytes()).withStart(day);
        } catch (IOException damagedJar) {
            throw new UncheckedIOException(damagedJar);
        }
    }
}
