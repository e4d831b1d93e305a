/** The demo's MQTT broker. One thread runs all of it, so nothing here locks. */
@NullMarked
package pilotlight.demo.broker;

import org.jspecify.annotations.NullMarked;
