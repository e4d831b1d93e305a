package pilotlight.deploy.bundle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.osgi.framework.Version;
import org.slf4j.LoggerFactory;
import pilotlight.api.RefusedException;
import pilotlight.deploy.bundle.BundleChanges.Installed;
import pilotlight.deploy.probation.Change;
import pilotlight.deploy.probation.Digest;
import pilotlight.foundation.store.AtomicFiles;

/**
 * A bundle on probation. The launcher prefers {@code trial/bundle.jar} to any other jar of its
 * name, and removes it at every start; so the previous bundle returns unless it reaches {@code
 * deploy/}.
 */
record BundleChange(String name, String digest, Path state, Supplier<List<Installed>> installed)
    implements Change {

  private static final String GONE =
      "the probation was cut short, by a restart or by the bundle itself";

  private record Deployed(Path file, Version version) {}

  @Override
  public boolean isCode() {
    return true;
  }

  @Override
  public void begin(byte[] content) throws IOException {
    Files.deleteIfExists(note());
    AtomicFiles.write(onTrial(), content);
  }

  @Override
  public boolean isInForce() {
    return installed.get().stream()
        .anyMatch(b -> b.started() && b.location().endsWith(digest + ".jar"));
  }

  @Override
  public Optional<String> obstacle() throws IOException {
    if (!Files.exists(onTrial())) {
      return Optional.of(GONE);
    }
    try {
      return Optional.of(Files.readString(note()).strip()).filter(reason -> !reason.isEmpty());
    } catch (NoSuchFileException noObjection) {
      return Optional.empty();
    }
  }

  /**
   * Takes the place of the deployed jar in force, so that one or the other is there at any time.
   */
  @Override
  public void keep() throws IOException {
    List<Path> rivals = deployedJars();
    if (!Files.exists(onTrial())) {
      if (rivals.isEmpty() || !Digest.of(Files.readAllBytes(rivals.get(0))).equals(digest)) {
        throw new IOException(GONE);
      }
      return;
    }
    for (Path weaker : rivals.stream().skip(1).toList()) {
      AtomicFiles.delete(weaker);
    }
    AtomicFiles.move(onTrial(), rivals.isEmpty() ? freeName() : rivals.get(0));
  }

  @Override
  public void takeBack() throws IOException {
    AtomicFiles.delete(onTrial());
  }

  private Path onTrial() {
    return state.resolve("trial").resolve("bundle.jar");
  }

  private Path note() {
    return onTrial().resolveSibling("bundle.jar.refused");
  }

  private Path folder() {
    return state.resolve("deploy");
  }

  private Path freeName() {
    Path plain = folder().resolve(name + ".jar");
    return Files.exists(plain) ? folder().resolve(name + "-" + digest + ".jar") : plain;
  }

  /** Returns the deploy folder's jars of this bundle, highest version first. */
  private List<Path> deployedJars() throws IOException {
    List<Deployed> found = new ArrayList<>();
    try (Stream<Path> entries = Files.list(Files.createDirectories(folder()))) {
      for (Path file :
          entries.filter(f -> f.toString().toLowerCase(Locale.ROOT).endsWith(".jar")).toList()) {
        try {
          Identity identity = Identity.of(file);
          if (identity.name().equals(name)) {
            found.add(new Deployed(file, identity.version()));
          }
        } catch (IOException | RefusedException e) {
          LoggerFactory.getLogger(BundleChange.class).debug("{} is no bundle.", file, e);
        }
      }
    }
    found.sort(Comparator.comparing(Deployed::version).reversed());
    return found.stream().map(Deployed::file).toList();
  }
}
