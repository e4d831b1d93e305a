/** Pictures and their geometry. The origin is top left; y grows downwards. */
@Export
@NullMarked
@Version("1.0.1")
package pilotlight.api.graphics;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
