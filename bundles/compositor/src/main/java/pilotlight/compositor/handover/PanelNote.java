package pilotlight.compositor.handover;

import java.io.IOException;
import java.util.List;
import pilotlight.api.RefusedException;
import pilotlight.api.TimeSource;
import pilotlight.foundation.store.Handover;
import pilotlight.foundation.store.NoteCodec;
import pilotlight.foundation.store.NoteInput;
import pilotlight.foundation.store.NoteOutput;
import pilotlight.foundation.time.Deadline;

/** One panel's hand-over note: the time, and then each part's state. */
public final class PanelNote {
  private final Handover handover;
  private final String key;
  private final NoteCodec codec;
  private final TimeSource time;
  private final List<Transferable> parts;

  /** Takes the parts in the note's order, which other releases rely on: a new one goes last. */
  public PanelNote(Handover handover, String panel, TimeSource time, List<Transferable> parts) {
    this.handover = handover;
    this.key = "compositor/" + panel;
    this.codec = new NoteCodec("all that panel " + panel + " showed before the swap", 1);
    this.time = time;
    this.parts = parts;
  }

  /** Restores the parts, if a predecessor has left a note. */
  public void take() {
    handover.take(key).ifPresent(note -> codec.restore(note, this::restore));
  }

  /** Leaves a note for a successor. */
  public void leave() {
    handover.leave(key, codec.write(this::save));
  }

  private void save(NoteOutput out) throws IOException {
    out.writeLong(time.nanos());
    for (Transferable part : parts) {
      part.save(out);
    }
  }

  private void restore(NoteInput in) throws IOException, RefusedException {
    // A panel that comes back later is not being swapped, and starts afresh.
    if (time.nanos() - in.readLong() > Deadline.LONGEST_SWAP.toNanos()) {
      return;
    }
    for (Transferable part : parts) {
      // An earlier release's note ends before the parts that were added since.
      if (in.available() > 0) {
        part.restore(in);
      }
    }
  }
}
