package blockyard.exchange.sheet;

import java.util.List;
import java.util.Set;

/**
 * The contents of one sheet.
 *
 * @param rows those that are not empty
 * @param hiddenColumns counted from 0
 */
public record Table(List<Row> rows, Set<Integer> hiddenColumns) {}
