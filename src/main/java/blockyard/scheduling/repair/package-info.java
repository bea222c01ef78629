/** Makes outdated moves legal again, and keeps their places where it can. */
@NullMarked
package blockyard.scheduling.repair;

import org.jspecify.annotations.NullMarked;
