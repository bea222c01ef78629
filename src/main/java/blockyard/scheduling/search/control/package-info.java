/** The budget, the threads and the best plan of a search. Nothing here depends on what is being planned. */
@NullMarked
package blockyard.scheduling.search.control;

import org.jspecify.annotations.NullMarked;
