/** The JDK's HTTP server, with the guards, limits and routing that it lacks. */
@NullMarked
package pilotlight.web.http;

import org.jspecify.annotations.NullMarked;
