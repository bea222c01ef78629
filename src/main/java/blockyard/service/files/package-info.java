/** Uploaded files, kept while their owners decide how they are to be read. */
@NullMarked
package blockyard.service.files;

import org.jspecify.annotations.NullMarked;
