/** Sparkplug B as a source of tags. It listens, and is no host application. */
@NullMarked
package pilotlight.sparkplug;

import org.jspecify.annotations.NullMarked;
