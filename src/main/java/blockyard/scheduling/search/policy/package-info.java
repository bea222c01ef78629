/** Plans for the lifts to expect when dates move, with a quick policy and a beam search that it guides. */
@NullMarked
package blockyard.scheduling.search.policy;

import org.jspecify.annotations.NullMarked;
