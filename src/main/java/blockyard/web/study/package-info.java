/** The pages of the paper's studies, and of the what-if questions on a scenario. */
@NullMarked
package blockyard.web.study;

import org.jspecify.annotations.NullMarked;
