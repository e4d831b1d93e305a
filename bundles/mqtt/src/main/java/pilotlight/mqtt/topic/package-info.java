/** The rules of topic names and filters. */
@NullMarked
package pilotlight.mqtt.topic;

import org.jspecify.annotations.NullMarked;
