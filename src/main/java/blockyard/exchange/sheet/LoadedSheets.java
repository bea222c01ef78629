package blockyard.exchange.sheet;

import blockyard.yard.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sheets of a file that has to be read in one pass. The limit on text holds for all of them together. */
final class LoadedSheets implements Spreadsheet {
    private final Map<String, Rows> visible = new LinkedHashMap<>();
    private final Map<String, Rows> hidden = new LinkedHashMap<>();
    private final boolean from1904;
    private final @Nullable DecodedText text;
    private long characters;

    LoadedSheets(boolean from1904, @Nullable DecodedText text) {
        this.from1904 = from1904;
        this.text = text;
    }

    void add(String name, Rows rows, boolean isHidden) {
        rows.finish();
        characters += rows.characters();
        FileLimits.requireCharacters(characters);
        int number = visible.size() + hidden.size() + 1;
        Refusal.unless(number <= FileLimits.SHEETS, "import.file.tooManySheets", FileLimits.SHEETS);
        boolean taken = visible.containsKey(name) || hidden.containsKey(name);
        (isHidden ? hidden : visible).put(taken ? name + " (" + number + ")" : name, rows);
    }

    /** @throws Refusal if no sheet was added */
    Spreadsheet complete() {
        Refusal.unless(!sheets().isEmpty(), "import.file.empty");
        return this;
    }

    @Override
    public List<String> sheets() {
        return Stream.concat(visible.keySet().stream(), hidden.keySet().stream())
                .toList();
    }

    @Override
    public Table table(String sheet, int most) {
        return Objects.requireNonNull(visible.getOrDefault(sheet, hidden.get(sheet)))
                .first(most);
    }

    @Override
    public boolean countsFrom1904() {
        return from1904;
    }

    @Override
    public Optional<DecodedText> text() {
        return Optional.ofNullable(text);
    }
}
