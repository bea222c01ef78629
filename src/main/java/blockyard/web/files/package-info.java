/** Uploading a schedule, its preview, and the downloads. */
@NullMarked
package blockyard.web.files;

import org.jspecify.annotations.NullMarked;
