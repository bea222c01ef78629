/** Beginning a schedule that is under way, from where the blocks really stand. */
@NullMarked
package blockyard.web.begin;

import org.jspecify.annotations.NullMarked;
