/** The node's health and metrics, for monitoring systems. */
@NullMarked
package pilotlight.web.health;

import org.jspecify.annotations.NullMarked;
