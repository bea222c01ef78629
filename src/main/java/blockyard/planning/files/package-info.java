/** Uploaded files, kept while their owners decide how they are to be read. */
@NullMarked
package blockyard.planning.files;

import org.jspecify.annotations.NullMarked;
