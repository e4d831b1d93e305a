/** What the web server sees of the rest of the node. */
@NullMarked
package pilotlight.web.node;

import org.jspecify.annotations.NullMarked;
