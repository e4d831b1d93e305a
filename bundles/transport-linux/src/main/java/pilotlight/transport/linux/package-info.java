/** The transport for real gateways, inside a framework or without one. */
@NullMarked
package pilotlight.transport.linux;

import org.jspecify.annotations.NullMarked;
