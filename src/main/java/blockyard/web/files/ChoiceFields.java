package blockyard.web.files;

import blockyard.exchange.paste.WrittenSize;
import blockyard.exchange.schedule.Choices;
import blockyard.exchange.schedule.DateOrder;
import blockyard.exchange.schedule.Field;
import blockyard.exchange.schedule.ListKind;
import blockyard.exchange.schedule.Unit;
import blockyard.exchange.sheet.DecodedText;
import blockyard.exchange.sheet.FileLimits;
import blockyard.web.Form;
import blockyard.web.site.MeasureFields;
import blockyard.yard.Limits;
import blockyard.yard.Size;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the fields of the preview that say how to read the file. A field that shows what was detected comes with a
 * hidden twin, named {@code NAME-shown}, and is a choice only once it differs from that.
 */
final class ChoiceFields {
    static final List<Field> CHOOSABLE =
            Stream.of(Field.values()).filter(field -> field != Field.START).toList();

    private ChoiceFields() {}

    static Choices read(Form form, LocalDate today) {
        // The header that was shown belongs to the sheet that was shown, and the columns to that header.
        boolean sameTable = unchanged(form, "sheet") && unchanged(form, "encoding");
        Choices.Columns columns = columns(form, sameTable);
        return new Choices(
                        columns,
                        new Choices.Days(
                                sameTable && form.has("order") ? form.oneOf("order", DateOrder.values()) : null,
                                form.has("today") ? today : form.has("start") ? form.date("start") : null,
                                form.has("year")
                                        ? form.integer("year", Choices.Days.FIRST_YEAR, Choices.Days.LAST_YEAR)
                                        : null,
                                form.has("numbered")),
                        new Choices.Rows(
                                sameTable ? kind(form, columns) : null,
                                form.has("gap") ? form.integer("gap", 1, Limits.PERIODS) : null,
                                sameTable && !form.all("only-yard").isEmpty() ? form.text("only-yard") : null,
                                form.has("lots") ? form.integer("lots", 0, Limits.SIDE) : 0))
                .with(new Choices.Measures(
                        unit(form, "length-unit", sameTable), unit(form, "weight-unit", sameTable), cellSize(form)));
    }

    private static @Nullable Unit unit(Form form, String field, boolean sameTable) {
        return sameTable && form.has(field) && chosen(form, field) ? form.oneOf(field, Unit.values()) : null;
    }

    private static @Nullable Size cellSize(Form form) {
        return form.has("cell-size")
                ? MeasureFields.beside("cell-size", () -> WrittenSize.readCell(form.text("cell-size")))
                : null;
    }

    private static Choices.Columns columns(Form form, boolean sameTable) {
        Map<Field, String> fields = new EnumMap<>(Field.class);
        for (Field field : CHOOSABLE) {
            if (sameTable && unchanged(form, "header") && chosen(form, field.key())) {
                fields.put(field, form.text(field.key()));
            }
        }
        boolean ownHeader =
                sameTable && form.has("header") && (!unchanged(form, "header") || form.has("header-chosen"));
        return new Choices.Columns(
                form.has("encoding") ? DecodedText.encodingNamed(form.text("encoding")) : null,
                form.has("sheet") && (!unchanged(form, "sheet") || form.has("sheet-chosen"))
                        ? form.exact("sheet")
                        : null,
                ownHeader ? form.integer("header", 0, FileLimits.LAST_ROW) : null,
                fields);
    }

    /** Who changes a column of a list of activities agrees that it is one. */
    private static @Nullable ListKind kind(Form form, Choices.Columns columns) {
        if (!form.has("list")) {
            return null;
        }
        ListKind kind = form.oneOf("list", ListKind.values());
        return chosen(form, "list")
                        || (kind == ListKind.ACTIVITIES && !columns.fields().isEmpty())
                ? kind
                : null;
    }

    private static boolean chosen(Form form, String field) {
        return !form.all(field).isEmpty() && (form.all(field + "-shown").isEmpty() || !unchanged(form, field));
    }

    private static boolean unchanged(Form form, String field) {
        return form.exact(field).equals(form.exact(field + "-shown"));
    }
}
