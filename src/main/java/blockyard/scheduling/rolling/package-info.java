/** The exact model of Park and Seo (2009), solved a few periods at a time with CP-SAT. */
@NullMarked
package blockyard.scheduling.rolling;

import org.jspecify.annotations.NullMarked;
