/** What has happened in the yard, and what follows from it: events, the logbook, work orders. No SQL, no threads. */
@NullMarked
package blockyard.record;

import org.jspecify.annotations.NullMarked;
