package pilotlight.compositor.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.api.panel.Origin;
import pilotlight.compositor.report.Journal;
import pilotlight.compositor.time.Tick;
import pilotlight.foundation.store.StoredFile;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.text.TextDecoder;
import pilotlight.screen.Screens;
import pilotlight.screen.model.Limits;
import pilotlight.screen.model.Screen;

/**
 * One panel's screens, of which the strongest is in force. The last good document of each source is
 * stored, that of the file too, so that a broken edit does not empty the panel at the next start.
 */
public final class ScreenStore {
  /** What {@code {node}} reads as until the node has a name. The broker fills it in as well. */
  public static final String UNNAMED_NODE = "{node}";

  private static final String FILE_SUBJECT = "screen file";

  private final String panel;
  private final Path stateFolder;
  private final List<Path> candidates;
  private final Journal journal;
  private final FileWatch watch;
  private final Map<Source, byte[]> documents = new EnumMap<>(Source.class);
  private String node;
  private InForce inForce;

  /**
   * The screen that a panel shows.
   *
   * @param name what to call it in a message
   */
  public record InForce(Source source, String name, Screen screen) {}

  /** Reads what is stored, and the panel's file in {@code screens}. */
  public ScreenStore(
      String panel, Path screens, Path stateFolder, String node, Journal journal, long now) {
    this.panel = panel;
    this.stateFolder = stateFolder;
    this.candidates =
        Stream.of(".yaml", ".yml", ".json").map(ending -> screens.resolve(panel + ending)).toList();
    this.journal = journal;
    this.node = node;
    this.watch = new FileWatch(candidates, now);
    for (Source source : List.of(Source.NODE, Source.GROUP, Source.FILE)) {
      stored(source)
          .read((version, content) -> content, journal::error)
          .ifPresent(document -> documents.put(source, document));
    }
    Optional<Screen> fromFile = readFile();
    inForce = fromFile.flatMap(screen -> ifStrongest(Source.FILE, screen)).orElseGet(this::choose);
  }

  /** Returns the screen in force: the same object until that changes. */
  public InForce inForce() {
    return inForce;
  }

  /** Follows the file and the node's name. Tells whether an edit has put a screen in force. */
  public boolean step(Tick tick, String nodeNow) {
    if (!nodeNow.equals(node)) {
      node = nodeNow;
      if (inForce.screen().text().contains(UNNAMED_NODE)) {
        inForce = choose();
      }
    }
    if (!watch.changed(tick)) {
      return false;
    }
    byte[] before = documents.get(Source.FILE);
    Optional<Screen> read = readFile();
    if (Arrays.equals(before, documents.get(Source.FILE))) {
      return false;
    }
    if (inForce.source().compareTo(Source.FILE) < 0) {
      journal.warn(name(Source.FILE) + " has changed, but is hidden by " + inForce.name() + ".");
      return false;
    }
    inForce = read.flatMap(screen -> ifStrongest(Source.FILE, screen)).orElseGet(this::choose);
    return true;
  }

  /**
   * Checks and stores a pushed screen; an empty one withdraws the origin's.
   *
   * @return whether it is, or was, the one in force
   */
  public boolean push(Origin origin, byte[] document) throws RefusedException {
    Source source = Source.of(origin);
    boolean decides = source.compareTo(inForce.source()) <= 0;
    try {
      if (document.length <= Limits.DOCUMENT_BYTES && TextDecoder.decode(document).isBlank()) {
        stored(source).delete();
        documents.remove(source);
        journal.cured(subject(source));
        inForce = source == inForce.source() ? choose() : inForce;
      } else if (!Arrays.equals(document, documents.get(source))) {
        Screen screen = Screens.read(document, node);
        stored(source).write(document);
        documents.put(source, document);
        journal.cured(subject(source));
        inForce = decides ? new InForce(source, name(source), screen) : inForce;
      }
    } catch (IOException e) {
      throw new RefusedException(cannotWrite(source, e));
    }
    return decides;
  }

  private Optional<InForce> ifStrongest(Source source, Screen screen) {
    return documents.keySet().stream()
        .findFirst()
        .filter(source::equals)
        .map(any -> new InForce(source, name(source), screen));
  }

  /** A stored document was good once, but this may be another release. */
  private InForce choose() {
    for (Map.Entry<Source, byte[]> entry : documents.entrySet()) {
      Source source = entry.getKey();
      try {
        return new InForce(source, name(source), Screens.read(entry.getValue(), node));
      } catch (RefusedException e) {
        journal.fault(subject(source), describe(e.problems(), stored(source).path().toString()));
      }
    }
    return new InForce(Source.DEFAULT, "the default screen", Screens.standard());
  }

  /** Takes the file as it is now, if it is good or gone, and returns its screen. */
  private Optional<Screen> readFile() {
    List<Path> present = candidates.stream().filter(Files::exists).toList();
    if (present.isEmpty()) {
      journal.cured(FILE_SUBJECT);
      keepCopy(Optional.empty());
      return Optional.empty();
    }
    Path file = present.get(0);
    if (present.size() > 1) {
      journal.warn(present.get(1) + " is ignored, because there is " + file.getFileName() + ".");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] document = in.readNBytes(Limits.DOCUMENT_BYTES + 1);
      Screen screen = Screens.read(document, node);
      journal.cured(FILE_SUBJECT);
      keepCopy(Optional.of(document));
      return Optional.of(screen);
    } catch (IOException e) {
      journal.fault(FILE_SUBJECT, file + ": cannot be read: " + Causes.of(e) + ".");
    } catch (RefusedException e) {
      // Every edit is answered in the log, however many an author makes in an hour.
      journal.faultAnew(FILE_SUBJECT, describe(e.problems(), file.getFileName().toString()));
    }
    return Optional.empty();
  }

  private void keepCopy(Optional<byte[]> document) {
    try {
      if (document.isEmpty()) {
        if (documents.remove(Source.FILE) != null) {
          stored(Source.FILE).delete();
        }
      } else if (!Arrays.equals(documents.put(Source.FILE, document.get()), document.get())) {
        stored(Source.FILE).write(document.get());
      }
    } catch (IOException e) {
      journal.warn("The screen file works, but has no spare copy: " + cannotWrite(Source.FILE, e));
    }
  }

  private String name(Source source) {
    if (source != Source.FILE) {
      return (source == Source.GROUP ? "the group's " : "") + "set/screen/" + panel;
    }
    Path file = candidates.stream().filter(Files::exists).findFirst().orElse(candidates.get(0));
    return file.getFileName().toString();
  }

  private static String subject(Source source) {
    return source == Source.FILE ? FILE_SUBJECT : source + " screen";
  }

  private static String describe(List<Problem> problems, String name) {
    return problems.stream().map(p -> p.describe(name)).collect(Collectors.joining("\n"));
  }

  private String cannotWrite(Source source, IOException e) {
    return "cannot write " + stored(source).path() + ": " + Causes.of(e) + ".";
  }

  private StoredFile stored(Source source) {
    return new StoredFile(stateFolder.resolve("screen-" + source), "screen", 1);
  }
}
