/** The heuristic of Park and Seo (2009), which places one block at a time. */
@NullMarked
package blockyard.scheduling.paper;

import org.jspecify.annotations.NullMarked;
