package pilotlight.compositor.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import pilotlight.compositor.time.Tick;

/** One panel's screen file in the config folder, under any of its endings. */
public final class ScreenFile {
  private final List<Path> candidates;
  private final WatchedFiles watch;

  /** Starts to watch for the panel's file in a folder. */
  public ScreenFile(Path folder, String panel, long now, Runnable wake) {
    candidates =
        Stream.of(".yaml", ".yml", ".json").map(ending -> folder.resolve(panel + ending)).toList();
    watch = new WatchedFiles(candidates, now, wake);
  }

  /** Returns the files that exist. The first counts. */
  List<Path> present() {
    return candidates.stream().filter(Files::exists).toList();
  }

  String name() {
    return present().stream().findFirst().orElse(candidates.get(0)).getFileName().toString();
  }

  boolean changed(Tick tick) {
    return watch.changed(tick);
  }

  void close() {
    watch.close();
  }
}
