/** TLS from PEM files, and what its failures mean. */
@NullMarked
package pilotlight.mqtt.tls;

import org.jspecify.annotations.NullMarked;
