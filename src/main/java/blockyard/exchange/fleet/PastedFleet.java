package blockyard.exchange.fleet;

import blockyard.exchange.paste.Excerpt;
import blockyard.exchange.paste.PastedRow;
import blockyard.exchange.paste.WrittenNumber;
import blockyard.exchange.schedule.Vocabulary;
import blockyard.yard.Fleet;
import blockyard.yard.Limits;
import blockyard.yard.Message;
import blockyard.yard.Pace;
import blockyard.yard.Refusal;
import blockyard.yard.Shift;
import blockyard.yard.Transporter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A fleet from pasted cells: a row for each transporter, and any rows of a label and a value for the shift and the pace.
 * Without headings, the columns are name, capacity and days out of service.
 */
public final class PastedFleet {
    private static final Pattern NAME =
            Pattern.compile(".*(name|transporter|vehicle|트랜스포터|장비|차량|호기|이름|명칭).*|t/?p(no\\.?)?|id");
    private static final Pattern KIND = Pattern.compile(".*(type|model|maker|종류|구분|모델|제조).*");
    private static final Pattern CAPACITY = Pattern.compile(".*(capa|payload|maxload|tonn|적재|용량|능력|하중|톤수).*|t|tons?|톤");
    private static final Pattern OUTAGE = Pattern.compile(".*(outofservice|outage|maintenance|운휴|정비|수리|점검).*");
    private static final Pattern UNIT = Pattern.compile("\\(.*\\)$|:$");
    private static final Pattern FIGURE_UNIT = Pattern.compile("(?:min(?:utes)?|h|hours|km/h|분|시간)$");

    /** The labels are those of the fleet's page, and some shorter ones. */
    private enum Setting {
        START("shift(start|begins)s?|start|근무시작|시작(시각|시간)?"),
        HOURS("(shift)?hours|shiftlength|근무시간"),
        LOAD("load(ing)?|상차(시간)?"),
        UNLOAD("unload(ing)?|하차(시간)?"),
        LOADED("loaded(speed)?|적재(주행|속도)"),
        EMPTY("empty(speed)?|공차(주행|속도)");

        private final Pattern label;

        Setting(String label) {
            this.label = Pattern.compile(label);
        }

        static Optional<Setting> labelled(String cell) {
            String text = UNIT.matcher(FleetText.folded(cell)).replaceFirst("");
            return Stream.of(values())
                    .filter(setting -> setting.label.matcher(text).matches())
                    .findFirst();
        }
    }

    /** Counted from 0. Two columns for days out of service hold the first day and the last. */
    private record Columns(int name, int capacity, List<Integer> outages, boolean kilograms) {}

    private final Fleet present;
    private final Map<String, Transporter> transporters = new LinkedHashMap<>();
    private Columns columns = new Columns(0, 1, List.of(2), false);
    private Shift shift;
    private Pace pace;

    /** What the text does not give stays as it is at present. The first fault is refused with its row and column. */
    public PastedFleet(String text, Fleet present, Pace presentPace) {
        this.present = present;
        this.shift = present.shift();
        this.pace = presentPace;
        List<PastedRow> rows = PastedRow.allIn(text);
        int heading = IntStream.range(0, rows.size())
                .filter(index -> headings(rows.get(index)).isPresent())
                .findFirst()
                .orElse(-1);
        boolean anySetting = false;
        for (int index = 0; index < rows.size(); index++) {
            PastedRow row = rows.get(index);
            Optional<Setting> setting = Setting.labelled(row.cell(0));
            if (index == heading) {
                columns = headings(row).orElseThrow();
            } else if (setting.isPresent()) {
                set(setting.get(), row);
                anySetting = true;
            } else if (index > heading && !isTotal(row)) {
                add(row);
            }
        }
        Refusal.unless(!transporters.isEmpty() || (anySetting && !present.isEmpty()), "fleet.paste.none");
    }

    public Fleet fleet() {
        return new Fleet(transporters.isEmpty() ? present.transporters() : List.copyOf(transporters.values()), shift);
    }

    public Pace pace() {
        return pace;
    }

    /** A row is one of headings if it names the capacity. The names then stand under theirs, or else first. */
    private static Optional<Columns> headings(PastedRow row) {
        List<Integer> capacities = matching(row, CAPACITY);
        if (capacities.isEmpty()
                || row.cells().size() < 2
                || row.cells().stream()
                        .anyMatch(cell -> WrittenNumber.read(cell).isPresent())) {
            return Optional.empty();
        }
        int capacity = capacities.get(capacities.size() - 1);
        List<Integer> outages = matching(row, OUTAGE);
        List<Integer> names = new ArrayList<>(matching(row, NAME));
        names.removeIf(column -> column == capacity
                || outages.contains(column)
                || matching(row, KIND).contains(column));
        int name = names.isEmpty() ? (capacity == 0 ? 1 : 0) : names.get(0);
        return Optional.of(new Columns(
                name, capacity, outages, FleetText.folded(row.cell(capacity)).contains("kg")));
    }

    private static List<Integer> matching(PastedRow row, Pattern heading) {
        return IntStream.range(0, row.cells().size())
                .filter(column -> heading.matcher(FleetText.folded(Excerpt.of(row.cell(column))))
                        .matches())
                .boxed()
                .toList();
    }

    private boolean isTotal(PastedRow row) {
        return Vocabulary.meansTotal(row.cell(0)) || Vocabulary.meansTotal(row.cell(columns.name()));
    }

    private void add(PastedRow row) {
        Refusal.unless(transporters.size() < Limits.TRANSPORTERS, "fleet.refused.many", Limits.TRANSPORTERS);
        String name = read(row, columns.name(), text -> new Transporter(text, 1).name());
        read(row, columns.name(), text -> {
            Refusal.unless(!transporters.containsKey(name), "fleet.refused.sameName", name);
            return name;
        });
        double capacity = read(
                row,
                columns.capacity(),
                text -> new Transporter(name, FleetText.tonnes(text) / (columns.kilograms() ? 1_000 : 1)).capacity());
        transporters.put(name, new Transporter(name, capacity, outages(row, name)));
    }

    /** A table without such a column leaves a known transporter's days as they are. */
    private List<Transporter.Outage> outages(PastedRow row, String name) {
        List<Integer> own = columns.outages();
        if (own.isEmpty() || row.width() <= own.get(0)) {
            return present.find(name).map(Transporter::outages).orElse(List.of());
        }
        String written = own.stream()
                .limit(2)
                .map(row::cell)
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining(" ~ "));
        return read(row, own.get(0), any -> FleetText.outages(written));
    }

    private void set(Setting setting, PastedRow row) {
        if (setting == Setting.START) {
            shift = read(row, 1, text -> new Shift(FleetText.time(text), shift.minutes()));
        } else if (setting == Setting.HOURS) {
            shift = read(row, 1, text -> Shift.ofHours(shift.start(), figure(text)));
        } else {
            pace = read(
                    row,
                    1,
                    text -> new Pace(
                            setting == Setting.LOAD ? minutes(text) : pace.load(),
                            setting == Setting.UNLOAD ? minutes(text) : pace.unload(),
                            setting == Setting.LOADED ? figure(text) : pace.loaded(),
                            setting == Setting.EMPTY ? figure(text) : pace.empty()));
        }
    }

    private static double figure(String text) {
        return WrittenNumber.read(FIGURE_UNIT.matcher(FleetText.folded(text)).replaceFirst(""))
                .orElseThrow(() -> new Refusal("fleet.text.number", Excerpt.of(text)));
    }

    private static int minutes(String text) {
        double minutes = figure(text);
        Refusal.unless(minutes == Math.rint(minutes), "fleet.text.minutes", Excerpt.of(text));
        return (int) minutes;
    }

    private static <T> T read(PastedRow row, int column, Function<String, T> reader) {
        try {
            return reader.apply(row.cell(column));
        } catch (Refusal refusal) {
            throw new Refusal(Message.of("setup.paste.at", row.number(), column + 1, refusal.reason()));
        }
    }
}
