package blockyard.record.saved;

import blockyard.yard.Message;
import java.time.Instant;

/**
 * One save of a scenario: who changed what and when, and enough of the result for a list.
 *
 * @param author empty if no name was given
 * @param rows of the first yard, as are the columns
 */
public record Version(
        int number,
        String author,
        Message summary,
        Instant savedAt,
        String name,
        int yards,
        int rows,
        int columns,
        int blocks) {}
