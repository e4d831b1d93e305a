/** What a person would see of a simulated panel, and a finger to put on it. */
@Export
@NullMarked
@Version("1.0.0")
package pilotlight.api.simulation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
