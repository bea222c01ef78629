/** The lifts to expect as dates move, from a quick simulation of a yard that places each block by a fixed policy. */
@NullMarked
package blockyard.scheduling.search.forecast;

import org.jspecify.annotations.NullMarked;
