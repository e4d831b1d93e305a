/** A panel's glass, as a driver offers it. */
@Export
@NullMarked
@Version("1.1.0")
package pilotlight.api.display;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
