/** The figures of a manager's report, worked out from the record and the plan. */
@NullMarked
package blockyard.record.report;

import org.jspecify.annotations.NullMarked;
