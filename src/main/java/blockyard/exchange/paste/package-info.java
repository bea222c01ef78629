/** Small tables that are pasted from a spreadsheet into a form. */
@NullMarked
package blockyard.exchange.paste;

import org.jspecify.annotations.NullMarked;
