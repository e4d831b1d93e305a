/** The editor's topic browser: from the messages on the broker to the tags that read them. */
@NullMarked
package pilotlight.web.topics;

import org.jspecify.annotations.NullMarked;
