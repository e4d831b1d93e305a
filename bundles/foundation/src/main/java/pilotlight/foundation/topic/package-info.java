/** The rules of topic names and filters. */
@NullMarked
package pilotlight.foundation.topic;

import org.jspecify.annotations.NullMarked;
