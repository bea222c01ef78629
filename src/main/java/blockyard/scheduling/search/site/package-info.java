/** Plans a site of several yards, or with blocks of several cells, by annealing with ejection chains. */
@NullMarked
package blockyard.scheduling.search.site;

import org.jspecify.annotations.NullMarked;
