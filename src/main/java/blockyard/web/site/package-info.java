/** The pages that set up a site: its yards, distances, pace and days off. */
@NullMarked
package blockyard.web.site;

import org.jspecify.annotations.NullMarked;
