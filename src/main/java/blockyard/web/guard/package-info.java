/** What keeps a server that nobody watches safe from other sites, strangers and too much at once. */
@NullMarked
package blockyard.web.guard;

import org.jspecify.annotations.NullMarked;
