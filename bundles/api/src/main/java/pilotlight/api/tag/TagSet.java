package pilotlight.api.tag;

import org.osgi.annotation.versioning.ProviderType;
import pilotlight.api.Registration;

/** The tags that one owner follows. */
@ProviderType
public interface TagSet extends Readings, Registration {}
