/** The commands, and the one place where the application is wired together. */
@NullMarked
package blockyard.cli;

import org.jspecify.annotations.NullMarked;
