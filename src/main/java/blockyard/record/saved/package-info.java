/** What the server keeps about a scenario: its versions, links, runs, studies and history. */
@NullMarked
package blockyard.record.saved;

import org.jspecify.annotations.NullMarked;
