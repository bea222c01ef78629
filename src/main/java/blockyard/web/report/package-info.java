/** The manager's report, as a page to print and as a sheet. */
@NullMarked
package blockyard.web.report;

import org.jspecify.annotations.NullMarked;
