/** The components that connect a node to its MQTT broker. */
@NullMarked
package pilotlight.mqtt;

import org.jspecify.annotations.NullMarked;
