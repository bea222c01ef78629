package blockyard.web;

import blockyard.yard.Limits;
import blockyard.yard.Message;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.stream.Stream;

/** Reads the fields of the template fragment {@code fragments/forms :: yard}. */
public final class YardFields {
    private YardFields() {}

    public static Yard read(Form form) {
        int rows = form.integer("rows", 1, Limits.SIDE);
        int columns = form.integer("columns", 1, Limits.SIDE);
        Side[] open = Stream.of(Side.values())
                .filter(side -> form.all("open").contains(side.name()))
                .toArray(Side[]::new);
        if (open.length == 0) {
            throw new FieldRefusal("open", Message.of("yard.refused.shut"));
        }
        return Yard.of(rows, columns, open);
    }
}
