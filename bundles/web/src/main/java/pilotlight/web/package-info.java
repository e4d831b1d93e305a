/** The web server's settings, life cycle and routes. */
@NullMarked
package pilotlight.web;

import org.jspecify.annotations.NullMarked;
