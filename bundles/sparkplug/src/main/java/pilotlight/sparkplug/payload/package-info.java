/**
 * Sparkplug's protobuf payloads. They are read one metric at a time: Tahu's generated classes would
 * build a whole message, which for a few megabytes is more than the heap.
 */
@NullMarked
package pilotlight.sparkplug.payload;

import org.jspecify.annotations.NullMarked;
