package pilotlight.compositor.wear;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import pilotlight.api.RefusedException;
import pilotlight.api.display.Emission;
import pilotlight.api.display.Geometry;
import pilotlight.api.display.Glass;
import pilotlight.api.graphics.Frame;
import pilotlight.compositor.report.Journal;
import pilotlight.foundation.text.Causes;

/** A live glass's ledger, kept up to date and stored once an hour. */
public final class WearBook {
  private static final String SUBJECT = "wear ledger";
  private static final Duration SAVE_PERIOD = Duration.ofHours(1);

  private final WearFile file;
  private final Journal journal;
  private Ledger ledger;
  private double drive;
  private long countedUntil;
  private long savedAt;
  private boolean unsaved;
  private boolean news = true;

  /** Goes on from the glass's stored wear. */
  public WearBook(Path folder, Glass glass, Journal journal, long now) {
    this.file = new WearFile(folder, glass);
    this.journal = journal;
    this.ledger = new Ledger(file.read(journal::error));
    this.countedUntil = now;
    this.savedAt = now;
  }

  /** Tells whether this is the book of that glass, whose colour depth may have been changed. */
  public boolean isOf(Glass glass) {
    return ledger.glass().model().equals(glass.model())
        && ledger.glass().size().equals(glass.size());
  }

  /** Books the time up to now, and notes what the glass gives from now on. */
  public void note(long now, Frame frame, Geometry geometry, Emission emission) {
    count(now);
    ledger.show(frame, geometry, emission);
    drive = emission.drive();
    if (now - savedAt >= SAVE_PERIOD.toNanos()) {
      save(now);
    }
  }

  /** Returns the wear up to now. */
  public Wear wear(long now) {
    count(now);
    return ledger.wear();
  }

  /** Returns the wear up to now for a person, whose next question will be for its figures. */
  public Wear inspect(long now) {
    news = true;
    return wear(now);
  }

  /** Tells, once, that figures from before a start, a reset or an inspection will not do. */
  public boolean takeNews() {
    boolean taken = news;
    news = false;
    return taken;
  }

  /** Starts again for a new glass, on the disk first. */
  public void reset(long now) throws RefusedException {
    Wear none = Wear.none(ledger.glass());
    try {
      file.write(none);
    } catch (IOException e) {
      throw new RefusedException("cannot write " + file.path() + ": " + Causes.of(e) + ".");
    }
    ledger = new Ledger(none);
    news = true;
    countedUntil = now;
  }

  /** Stores the wear if it has grown, and tells whether all of it is on the disk. */
  public boolean save(long now) {
    Wear wear = wear(now);
    savedAt = now;
    try {
      if (unsaved) {
        file.write(wear);
        unsaved = false;
        journal.cured(SUBJECT);
      }
    } catch (IOException e) {
      journal.fault(
          SUBJECT,
          "Cannot write %s: %s. It is tried again in an hour."
              .formatted(file.path(), Causes.of(e)));
    }
    return !unsaved;
  }

  /** Stores the wear, and returns it for a successor if that failed; else nothing. */
  public byte[] close(long now) {
    return save(now) ? new byte[0] : WearFile.encode(wear(now));
  }

  /** Takes over what a predecessor's {@link #close} returned. */
  public void inherit(byte[] wear) throws RefusedException {
    if (wear.length > 0) {
      ledger = new Ledger(file.decode(wear));
      unsaved = true;
    }
  }

  private void count(long now) {
    if (drive > 0 && now - countedUntil > 0) {
      ledger.expose(Duration.ofNanos(now - countedUntil), drive);
      unsaved = true;
    }
    countedUntil = now;
  }
}
