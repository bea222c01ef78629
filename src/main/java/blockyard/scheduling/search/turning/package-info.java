/** Plans yards that allow turns: it starts from a plan of straight runs, and uses bent ways to remove its lifts. */
@NullMarked
package blockyard.scheduling.search.turning;

import org.jspecify.annotations.NullMarked;
