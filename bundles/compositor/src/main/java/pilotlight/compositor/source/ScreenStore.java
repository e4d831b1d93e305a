package pilotlight.compositor.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.api.panel.Origin;
import pilotlight.compositor.report.Journal;
import pilotlight.compositor.time.Tick;
import pilotlight.foundation.node.SafeMode;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.text.TextDecoder;
import pilotlight.screen.Screens;
import pilotlight.screen.model.Limits;
import pilotlight.screen.model.Screen;

/**
 * One panel's screens, of which the strongest is in force. The last good document of each source is
 * stored, that of the file too, so that a broken edit does not empty the panel at the next start.
 */
public final class ScreenStore implements AutoCloseable {
  /** What {@code {node}} reads as until the node has a name. The broker fills it in as well. */
  public static final String UNNAMED_NODE = "{node}";

  private static final String FILE_SUBJECT = "screen file";

  private final String panel;
  private final ScreenFile file;
  private final ScreenDocuments documents;
  private final Supplier<String> nodeName;
  private final SafeMode safeMode;
  private final Journal journal;
  private String node;
  private InForce inForce;

  /**
   * The screen that a panel shows.
   *
   * @param name what to call it in a message
   */
  public record InForce(ScreenSource source, String name, Screen screen) {}

  /** Reads what is stored and the panel's file, less what safe mode leaves out. */
  public ScreenStore(
      String panel,
      ScreenFile file,
      ScreenDocuments documents,
      Supplier<String> nodeName,
      SafeMode safeMode,
      Journal journal) {
    this.panel = panel;
    this.file = file;
    this.documents = documents;
    this.nodeName = nodeName;
    this.safeMode = safeMode;
    this.journal = journal;
    this.node = nodeName.get();
    if (!safeMode.isOn()) {
      documents.load(ScreenSource.NODE, journal::error);
      documents.load(ScreenSource.GROUP, journal::error);
    }
    Optional<Screen> fromFile = Optional.empty();
    if (!leavesFileOut()) {
      documents.load(ScreenSource.FILE, journal::error);
      fromFile = readFile();
    }
    inForce = choose(fromFile);
    weighHidden();
  }

  /** Returns the screen in force: the same object until that changes. */
  public InForce inForce() {
    return inForce;
  }

  /** Follows the file and the node's name. Tells whether an edit has put a screen in force. */
  public boolean step(Tick tick) {
    String nodeNow = nodeName.get();
    if (!nodeNow.equals(node)) {
      node = nodeNow;
      if (inForce.screen().text().contains(UNNAMED_NODE)) {
        inForce = choose(Optional.empty());
      }
    }
    if (!file.changed(tick)) {
      return false;
    }
    byte[] before = documents.get(ScreenSource.FILE);
    Optional<Screen> read = readFile();
    if (Arrays.equals(before, documents.get(ScreenSource.FILE))) {
      return false;
    }
    if (leavesFileOut()) {
      safeMode.mended();
    }
    if (inForce.source().compareTo(ScreenSource.FILE) < 0) {
      journal.warn(file.name() + " has changed, but is hidden by " + inForce.name() + ".");
      return false;
    }
    inForce = choose(read);
    return true;
  }

  /**
   * Checks and stores a pushed screen; an empty one withdraws the origin's.
   *
   * @return whether it is, or was, the one in force
   */
  public boolean push(Origin origin, byte[] document) throws RefusedException {
    ScreenSource source = ScreenSource.of(origin);
    boolean decides = source.compareTo(inForce.source()) <= 0;
    try {
      if (document.length <= Limits.DOCUMENT_BYTES && TextDecoder.decode(document).isBlank()) {
        documents.delete(source);
        journal.cured(subject(source));
        inForce = source == inForce.source() ? choose(Optional.empty()) : inForce;
      } else if (!Arrays.equals(document, documents.get(source))) {
        Screen screen = Screens.read(document, node);
        documents.store(source, document, screen);
        journal.cured(subject(source));
        inForce = decides ? new InForce(source, name(source), screen) : inForce;
      }
    } catch (IOException e) {
      throw new RefusedException(cannotWrite(source, e));
    }
    safeMode.mended();
    return decides;
  }

  /** Gives the screens' memory back. */
  @Override
  public void close() {
    file.close();
    documents.close();
  }

  private boolean leavesFileOut() {
    return safeMode.level() == SafeMode.Level.STRICT;
  }

  /**
   * A stored document was good once, but this may be another release.
   *
   * @param fromFile the file's screen, if that has just been read
   */
  private InForce choose(Optional<Screen> fromFile) {
    for (ScreenSource source : documents.sources()) {
      try {
        boolean known = source == ScreenSource.FILE && fromFile.isPresent();
        return new InForce(source, name(source), known ? fromFile.get() : readStored(source));
      } catch (RefusedException e) {
        journal.fault(subject(source), describe(e.problems(), documents.path(source).toString()));
      }
    }
    return new InForce(ScreenSource.DEFAULT, "the default screen", Screens.standard());
  }

  private Screen readStored(ScreenSource source) throws RefusedException {
    Screen screen = Screens.read(documents.get(source), node);
    documents.weigh(source, screen);
    return screen;
  }

  @SuppressWarnings("EmptyCatch")
  private void weighHidden() {
    for (ScreenSource source : documents.sources()) {
      try {
        if (!documents.isWeighed(source)) {
          readStored(source);
        }
      } catch (RefusedException neverShown) {
        // It takes no room, and its faults are told when it comes to be chosen.
      }
    }
  }

  /** Takes the file as it is now, if it is good or gone, and returns its screen. */
  private Optional<Screen> readFile() {
    List<Path> present = file.present();
    if (present.isEmpty()) {
      journal.cured(FILE_SUBJECT);
      dropCopy();
      return Optional.empty();
    }
    Path path = present.get(0);
    if (present.size() > 1) {
      journal.warn(present.get(1) + " is ignored, because there is " + path.getFileName() + ".");
    }
    try (InputStream in = Files.newInputStream(path)) {
      byte[] document = in.readNBytes(Limits.DOCUMENT_BYTES + 1);
      Screen screen = Screens.read(document, node);
      keepCopy(document, screen);
      journal.cured(FILE_SUBJECT);
      return Optional.of(screen);
    } catch (IOException e) {
      journal.fault(FILE_SUBJECT, path + ": cannot be read: " + Causes.of(e) + ".");
    } catch (RefusedException e) {
      // Every edit is answered in the log, however many an author makes in an hour.
      journal.faultAnew(FILE_SUBJECT, describe(e.problems(), path.getFileName().toString()));
    }
    return Optional.empty();
  }

  private void keepCopy(byte[] document, Screen screen) throws RefusedException {
    try {
      if (Arrays.equals(document, documents.get(ScreenSource.FILE))) {
        documents.weigh(ScreenSource.FILE, screen);
      } else {
        documents.storeCopy(ScreenSource.FILE, document, screen);
      }
    } catch (IOException e) {
      warnOfCopy(e);
    }
  }

  private void dropCopy() {
    try {
      if (documents.sources().contains(ScreenSource.FILE)) {
        documents.forget(ScreenSource.FILE);
        documents.delete(ScreenSource.FILE);
      }
    } catch (IOException e) {
      warnOfCopy(e);
    }
  }

  private void warnOfCopy(IOException e) {
    journal.warn(
        "The screen file works, but has no spare copy: " + cannotWrite(ScreenSource.FILE, e));
  }

  private String name(ScreenSource source) {
    return source == ScreenSource.FILE
        ? file.name()
        : (source == ScreenSource.GROUP ? "the group's " : "") + "set/screen/" + panel;
  }

  private static String subject(ScreenSource source) {
    return source == ScreenSource.FILE ? FILE_SUBJECT : source + " screen";
  }

  private static String describe(List<Problem> problems, String name) {
    return problems.stream().map(p -> p.describe(name)).collect(Collectors.joining("\n"));
  }

  private String cannotWrite(ScreenSource source, IOException e) {
    return "cannot write " + documents.path(source) + ": " + Causes.of(e) + ".";
  }
}
