package blockyard.service;

import blockyard.exchange.ScenarioJson;
import blockyard.yard.Scenario;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Objects;

/** The ready scenarios that a newcomer can open in one click. */
public enum Example {
    YARD("/examples/east-yard.json"),
    SITE("/examples/shipyard.json");

    private final String file;

    Example(String file) {
        this.file = file;
    }

    public Scenario startingOn(LocalDate day) {
        try (InputStream json = Objects.requireNonNull(Example.class.getResourceAsStream(file), file)) {
            return ScenarioJson.read(json.readAllBytes()).withStart(day);
        } catch (IOException damagedJar) {
            throw new UncheckedIOException(damagedJar);
        }
    }
}
