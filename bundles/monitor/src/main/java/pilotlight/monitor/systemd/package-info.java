/** Tells systemd that the node is up, and feeds its watchdog. */
@NullMarked
package pilotlight.monitor.systemd;

import org.jspecify.annotations.NullMarked;
