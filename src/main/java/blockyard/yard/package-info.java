/** The yard, its schedule and its rules: immutable records and the one referee. Plain Java. */
@NullMarked
package blockyard.yard;

import org.jspecify.annotations.NullMarked;
