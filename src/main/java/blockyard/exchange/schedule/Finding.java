package blockyard.exchange.schedule;

import blockyard.yard.Message;

/**
 * A problem or a notice, and where in the file it arose.
 *
 * @param row as a spreadsheet numbers it; 0 for the file as a whole
 * @param column such as "C (Arrival)"; empty for the row as a whole
 */
public record Finding(int row, String column, Message text) {
    /** The text with its place in front. */
    public Message message() {
        if (row == 0) {
            return text;
        }
        return column.isEmpty()
                ? Message.of("import.inRow", row, text)
                : Message.of("import.inCell", row, column, text);
    }
}
