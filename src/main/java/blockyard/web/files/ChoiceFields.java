package blockyard.web.files;

import blockyard.exchange.schedule.Choices;
import blockyard.exchange.schedule.DateOrder;
import blockyard.exchange.schedule.Field;
import blockyard.exchange.sheet.DecodedText;
import blockyard.web.Form;
import blockyard.web.Visit;
import blockyard.yard.Limits;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Reads the fields of the preview that say how to read the file. */
final class ChoiceFields {
    static final List<Field> CHOOSABLE = List.of(
            Field.BLOCK,
            Field.SHIP,
            Field.ARRIVAL,
            Field.DEPARTURE,
            Field.STAY,
            Field.CELL,
            Field.LOT,
            Field.PIN,
            Field.NOTE);

    private static final int LAST_ROW = 1_048_576;

    private ChoiceFields() {}

    static Choices read(Visit visit) {
        Form form = visit.form();
        // The header that was shown belongs to the sheet that was shown, and the columns to that header.
        boolean sameTable = unchanged(form, "sheet") && unchanged(form, "encoding");
        Map<Field, String> columns = new EnumMap<>(Field.class);
        for (Field field : CHOOSABLE) {
            if (sameTable && unchanged(form, "header") && !form.all(field.key()).isEmpty()) {
                columns.put(field, form.text(field.key()));
            }
        }
        boolean ownHeader =
                sameTable && form.has("header") && (!unchanged(form, "header") || form.has("header-chosen"));
        Choices choices = new Choices(
                form.has("sheet") ? form.exact("sheet") : null,
                ownHeader ? form.integer("header", 0, LAST_ROW) : null,
                columns,
                sameTable && form.has("order") ? form.oneOf("order", DateOrder.values()) : null,
                form.has("encoding") ? DecodedText.encodingNamed(form.text("encoding")) : null,
                form.has("lots") ? form.integer("lots", 0, Limits.SIDE) : 0,
                form.has("start") ? form.date("start") : null,
                null);
        return visit.onScenario() ? choices.updating(visit.scenario()) : choices;
    }

    private static boolean unchanged(Form form, String field) {
        return form.exact(field).equals(form.exact(field + "-shown"));
    }
}
