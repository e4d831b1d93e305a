/** What is known of each edge node: its births, its aliases, and whether a message was missed. */
@NullMarked
package pilotlight.sparkplug.edge;

import org.jspecify.annotations.NullMarked;
