/** The plan page, and starting and stopping runs. */
@NullMarked
package blockyard.web.plan;

import org.jspecify.annotations.NullMarked;
