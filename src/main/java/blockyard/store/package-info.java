/** JDBI over one H2 file: tables, migrations and backup. */
@NullMarked
package blockyard.store;

import org.jspecify.annotations.NullMarked;
