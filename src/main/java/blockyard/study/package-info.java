/** The paper's schedules and experiments, and the same questions put to a yard's own schedule. */
@NullMarked
package blockyard.study;

import org.jspecify.annotations.NullMarked;
