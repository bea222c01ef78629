/** The yard drawn as SVG. */
@NullMarked
package blockyard.web.map;

import org.jspecify.annotations.NullMarked;
