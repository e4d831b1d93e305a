/** Gathers the probes and the framework's own state into the node's health. */
@NullMarked
package pilotlight.monitor.health;

import org.jspecify.annotations.NullMarked;
