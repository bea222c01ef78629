/** Reads a block schedule out of a spreadsheet as a yard keeps it. {@link blockyard.exchange.schedule.ScheduleFile} is the way in. */
@NullMarked
package blockyard.exchange.schedule;

import org.jspecify.annotations.NullMarked;
