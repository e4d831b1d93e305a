package pilotlight.compositor.source;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.api.panel.Origin;
import pilotlight.foundation.memory.AssetListing;
import pilotlight.foundation.memory.Spool;
import pilotlight.foundation.memory.SpooledAssets;
import pilotlight.foundation.memory.Workspace;
import pilotlight.foundation.node.SafeMode;
import pilotlight.foundation.store.Folders;
import pilotlight.foundation.store.StoredFile;
import pilotlight.foundation.text.Causes;
import pilotlight.screen.Pictures;
import pilotlight.screen.model.Limits;

/** Pushed assets in {@code <state>/assets/<origin>/}, over those of the config folder. */
public final class AssetStore implements SpooledAssets, AssetListing {
  static final int MOST_FILES = 128;
  static final long MOST_BYTES = 16L * 1024 * 1024;

  private final Folders folders;
  private final SafeMode safeMode;
  private final Runnable changed;
  private final List<String> setAside = new CopyOnWriteArrayList<>();

  /**
   * Runs {@code changed}, on the caller's thread, after each change by {@link #put}. In safe mode,
   * pushed assets are stored but not read.
   */
  public AssetStore(Folders folders, SafeMode safeMode, Runnable changed) {
    this.safeMode = safeMode;
    this.folders = folders;
    this.changed = changed;
  }

  /**
   * An asset that is stored already is only compared, in pieces: it is neither loaded nor decoded.
   */
  @Override
  public synchronized void put(Origin origin, String name, Spool content) throws RefusedException {
    Pictures.checkAssetName(name);
    StoredFile file = stored(origin, name);
    boolean same;
    try {
      same = content.size() == 0 ? !Files.exists(file.path()) : file.holds(content.open());
      if (content.size() == 0) {
        file.delete();
      } else if (!same) {
        requireRoom(file.path().toFile(), content.size());
        file.write(Workspace.run(() -> checked(name, content)));
      }
    } catch (IOException e) {
      throw new RefusedException("cannot write " + file.path() + ": " + Causes.of(e) + ".");
    }
    setAside.removeIf(message -> message.startsWith(file.path() + " "));
    if (!same) {
      changed.run();
    }
    safeMode.mended();
  }

  @Override
  public Optional<byte[]> get(String name) {
    try {
      Pictures.checkAssetName(name);
      for (Origin origin : Origin.values()) {
        Optional<byte[]> pushed = read(stored(origin, name));
        if (pushed.isPresent()) {
          return pushed;
        }
      }
      try (InputStream in = Files.newInputStream(configured(name))) {
        // One byte more than is allowed, so that the reader can say what is wrong.
        return Optional.of(in.readNBytes(Limits.ASSET_BYTES + 1));
      }
    } catch (RefusedException | IOException | InvalidPathException missing) {
      return Optional.empty();
    }
  }

  @Override
  public List<Entry> list() {
    Map<String, Entry> byName = new TreeMap<>();
    if (!safeMode.isOn()) {
      Stream.of(Origin.values()).forEach(origin -> list(folder(origin), origin, byName));
    }
    list(configured(""), null, byName);
    return List.copyOf(byName.values());
  }

  private static void list(Path folder, @Nullable Origin origin, Map<String, Entry> byName) {
    Stream.ofNullable(folder.toFile().listFiles(File::isFile))
        .flatMap(Stream::of)
        .filter(file -> Pictures.isAssetName(file.getName()))
        .map(file -> new Entry(file.getName(), file.length(), origin))
        .forEach(entry -> byName.putIfAbsent(entry.name(), entry));
  }

  @Override
  public Optional<Path> file(String name) {
    if (!Pictures.isAssetName(name)) {
      return Optional.empty();
    }
    boolean hidden = Stream.of(Origin.values()).anyMatch(it -> isInForce(stored(it, name)));
    return Optional.of(configured(name)).filter(file -> !hidden && Files.isReadable(file));
  }

  /** Returns the files of the config folder that these assets may come from. */
  public List<Path> configured(Collection<String> names) {
    return names.stream().map(this::configured).toList();
  }

  /**
   * Returns a message for each corrupt asset that was set aside and neither sent again nor
   * withdrawn since.
   */
  public List<String> faults() {
    return List.copyOf(setAside);
  }

  private Path configured(String name) {
    return folders.config().resolve("screens").resolve("assets").resolve(name);
  }

  private boolean isInForce(StoredFile file) {
    return !safeMode.isOn() && Files.exists(file.path());
  }

  private Optional<byte[]> read(StoredFile file) {
    if (!isInForce(file)) {
      return Optional.empty();
    }
    return file.read((version, content) -> content, setAside::add);
  }

  private static byte[] checked(String name, Spool content) throws RefusedException {
    Pictures.checkAsset(name, content.bytes());
    return content.bytes();
  }

  private void requireRoom(File replaced, int bytes) throws RefusedException {
    List<File> others =
        Stream.of(Origin.values())
            .flatMap(origin -> Stream.ofNullable(folder(origin).toFile().listFiles()))
            .flatMap(Stream::of)
            .filter(file -> !file.equals(replaced) && !file.getName().startsWith("."))
            .filter(file -> !file.getName().endsWith(StoredFile.CORRUPT))
            .toList();
    if (others.size() >= MOST_FILES
        || others.stream().mapToLong(File::length).sum() + bytes > MOST_BYTES) {
      throw new RefusedException(
          ("a node keeps at most %d pushed assets and %d MiB of them."
                  + " Withdraw one by sending it empty.")
              .formatted(MOST_FILES, MOST_BYTES >> 20));
    }
  }

  private StoredFile stored(Origin origin, String name) {
    return new StoredFile(folder(origin).resolve(name), "asset", 1);
  }

  private Path folder(Origin origin) {
    return folders.state().resolve("assets").resolve(origin.name().toLowerCase(Locale.ROOT));
  }
}
