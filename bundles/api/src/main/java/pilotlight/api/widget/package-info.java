/** Widget types that other bundles add to the screen format. */
@Export
@NullMarked
@Version("1.0.0")
package pilotlight.api.widget;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
