/** Simulated annealing, which improves a plan by swapping what two cells hold. */
@NullMarked
package blockyard.scheduling.search.anneal;

import org.jspecify.annotations.NullMarked;
