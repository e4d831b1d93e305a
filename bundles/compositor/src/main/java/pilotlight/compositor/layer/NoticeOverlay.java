package pilotlight.compositor.layer;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import pilotlight.api.graphics.Box;
import pilotlight.compositor.handover.Transferable;
import pilotlight.compositor.scene.Scene;
import pilotlight.compositor.time.Tick;
import pilotlight.foundation.store.NoteInput;
import pilotlight.foundation.store.NoteOutput;

/** A timed message, such as that of the {@code notify} command. */
public final class NoticeOverlay implements Overlay, Transferable {
  private String text = "";
  private Duration stay = Duration.ZERO;
  private long since;

  /** Shows a notice in place of any other. */
  public void show(String message, Duration howLong, long now) {
    text = message;
    stay = howLong;
    since = now;
  }

  /** Returns the notice that is up. */
  public Optional<String> text() {
    return text.isEmpty() ? Optional.empty() : Optional.of(text);
  }

  /** Ends a notice that has had its time. */
  public void expire(Tick tick) {
    if (!text.isEmpty() && tick.hasPassed(stay, since)) {
      dismiss();
    }
  }

  /** Ends the notice early. */
  public void dismiss() {
    text = "";
  }

  @Override
  public Optional<Layer> layer(Tick tick, Scene scene, Box room, boolean pageShown) {
    return text().map(message -> new NoticeLayer(this, message, room, scene.typesetter()));
  }

  @Override
  public void save(NoteOutput out) throws IOException {
    out.writeUTF(text);
    out.writeLong(stay.toNanos());
    out.writeLong(since);
  }

  @Override
  public void restore(NoteInput in) throws IOException {
    show(in.readUTF(), Duration.ofNanos(in.readLong()), in.readLong());
  }
}
