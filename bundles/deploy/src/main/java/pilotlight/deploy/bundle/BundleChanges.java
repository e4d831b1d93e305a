package pilotlight.deploy.bundle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.osgi.framework.Version;
import pilotlight.api.RefusedException;
import pilotlight.deploy.probation.Change;
import pilotlight.deploy.probation.Digest;
import pilotlight.foundation.store.AtomicFiles;
import pilotlight.foundation.store.Folders;

/**
 * Checks the bundles that come to {@code admin/deploy}.
 *
 * @param installed what the framework has at the moment
 * @param downgrade whether older bundles are allowed
 */
public record BundleChanges(
    Folders folders, Supplier<List<Installed>> installed, BooleanSupplier downgrade)
    implements Change.Kind {

  /** A bundle of the framework. The launcher ends a dropped jar's location in its digest. */
  public record Installed(String name, Version version, String location, boolean started) {}

  @Override
  public Change.Proposal propose(String argument, byte[] payload)
      throws RefusedException, IOException {
    SignatureCheck check =
        new SignatureCheck(new TrustFolder(folders.config().resolve("trust")).certificates());
    Path unchecked = folders.state().resolve("trial").resolve("unchecked");
    AtomicFiles.write(unchecked, payload);
    try {
      check.verify(unchecked);
      Identity bundle = Identity.of(unchecked);
      requireNoDowngrade(bundle);
      return new Change.Proposal(
          Map.of("name", bundle.name(), "digest", Digest.of(payload)), payload);
    } finally {
      Files.deleteIfExists(unchecked);
    }
  }

  @Override
  public Change resume(Map<String, String> facts) {
    return new BundleChange(
        Objects.requireNonNull(facts.get("name")),
        Objects.requireNonNull(facts.get("digest")),
        folders.state(),
        installed);
  }

  private void requireNoDowngrade(Identity bundle) throws RefusedException {
    for (Installed present : installed.get()) {
      if (present.name().equals(bundle.name())
          && present.version().compareTo(bundle.version()) > 0
          && !downgrade.getAsBoolean()) {
        throw new RefusedException(
            "%s %s is older than the installed %s. To allow that, set downgrade = true in pilotlight.deploy.cfg on the gateway."
                .formatted(bundle.name(), bundle.version(), present.version()));
      }
    }
  }
}
