package blockyard.exchange.schedule;

import org.jspecify.annotations.Nullable;

/**
 * Arises when a file has dates such as 3월 2일 or 0302.
 *
 * @param example a date of the file, from {@code row}
 * @param answer the year of the earliest such date; null if the user must be asked
 * @param mayBeNumbers the dates are bare numbers, which could count days after all
 */
public record YearQuestion(
        int row, String example, @Nullable Integer answer, boolean mayBeNumbers) {}
