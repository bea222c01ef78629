/** Simulated annealing of the first weeks of one yard, for the lifts to expect as dates move. */
@NullMarked
package blockyard.scheduling.search.window;

import org.jspecify.annotations.NullMarked;
