/** What staff do: keep scenarios, run planners in the background and read the plans. */
@NullMarked
package blockyard.service;

import org.jspecify.annotations.NullMarked;
