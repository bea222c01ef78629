/** Running studies in the background and keeping what they find. */
@NullMarked
package blockyard.service.studies;

import org.jspecify.annotations.NullMarked;
