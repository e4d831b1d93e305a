/** The MQTT settings: where the broker is, how to get in, and what the node is called. */
@NullMarked
package pilotlight.mqtt.settings;

import org.jspecify.annotations.NullMarked;
