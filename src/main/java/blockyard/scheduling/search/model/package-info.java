/** One yard and its schedule in numbers, as all methods of the search read them. */
@NullMarked
package blockyard.scheduling.search.model;

import org.jspecify.annotations.NullMarked;
