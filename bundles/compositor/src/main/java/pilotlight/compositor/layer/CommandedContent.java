package pilotlight.compositor.layer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Frame;
import pilotlight.api.touch.Touch;
import pilotlight.compositor.burnin.Orbit;
import pilotlight.compositor.burnin.Protection;
import pilotlight.compositor.handover.Transferable;
import pilotlight.compositor.scene.Layout;
import pilotlight.compositor.scene.Scene;
import pilotlight.compositor.time.Tick;
import pilotlight.foundation.store.NoteInput;
import pilotlight.foundation.store.NoteOutput;
import pilotlight.screen.Pictures;
import pilotlight.screen.model.Word;

/** What commands have put in the page's place. */
public final class CommandedContent implements Transferable {
  /** The test card does not shift, so it must not be forgotten on the glass. */
  private static final Duration TEST_CARD_STAY = Duration.ofMinutes(10);

  /** An image is kept for another layout and for a successor; a larger one only as it is shown. */
  private static final int LARGEST_KEPT = 128 * 1024;

  private final List<Touch> marks = new ArrayList<>();
  private Showing showing = Showing.PAGE;
  private byte[] content = {};
  private @Nullable Drawn drawn;
  private @Nullable Word prompt;
  private long testCardSince;

  /** Frames have their own walk, which rests between them: the first lands pixel for pixel. */
  private final Orbit frameOrbit = new Orbit(0);

  private long frameSeenAt;

  private record Drawn(Layout layout, Frame frame) {}

  public Showing showing() {
    return prompt == null ? showing : Showing.CALIBRATION;
  }

  /** Puts what a calibration says over all other content, which comes back with null. */
  public void setPrompt(@Nullable Word word) {
    prompt = word;
  }

  /** Gives the picture back to the page. */
  public void showPage() {
    show(Showing.PAGE, new byte[0]);
  }

  /** Shows text as large as fits. */
  public void showText(String text) {
    show(Showing.TEXT, text.getBytes(UTF_8));
  }

  /** Shows an image, unless it is broken. */
  public void showFrame(byte[] image, Layout layout, long now) throws RefusedException {
    Frame decoded = decode(image, layout);
    if (showing != Showing.FRAME) {
      frameOrbit.delay(now - frameSeenAt);
      frameSeenAt = now;
    }
    show(Showing.FRAME, image.length > LARGEST_KEPT ? Pictures.png(decoded) : image);
    drawn = new Drawn(layout, decoded);
  }

  /** Shows the test card for a while. */
  public void showTestCard(long now) {
    show(Showing.TESTCARD, new byte[0]);
    testCardSince = now;
  }

  /** Marks a finger's place on the test card, in place of those that have been lifted. */
  void mark(Touch touch) {
    marks.removeIf(
        mark ->
            mark.finger() == touch.finger()
                || (touch.phase() == Touch.Phase.DOWN
                    && (mark.phase() == Touch.Phase.UP || mark.phase() == Touch.Phase.CANCEL)));
    marks.add(touch);
  }

  /** Ends a test card that has had its time. */
  public void expire(Tick tick) {

    if (showing == Showing.TESTCARD && tick.hasPassed(TEST_CARD_STAY, testCardSince)) {
      showPage();
    }
  }

  /**
   * Returns the layer that stands in for the page.
   *
   * @param room what other layers leave of the area
   */
  Layer layer(Tick tick, Scene scene, Protection protection, boolean held, Box room) {
    Layout layout = scene.layout();
    Box area = layout.areaAt(protection.offset());
    if (prompt != null) {
      return new TextLayer(scene.words().say(prompt), area, room, scene.typesetter());
    }
    if (showing == Showing.TESTCARD) {
      return new TestCard(this, layout, List.copyOf(marks));
    }
    Frame frame = showing == Showing.FRAME ? decoded(layout) : null;
    if (frame != null) {
      frameSeenAt = tick.nanos();
      if (!held) {
        frameOrbit.advance(tick, protection.policy().shift());
      }
      return new FrameLayer(frame, frameOrbit.offset(protection.policy().shift()));
    }
    return new TextLayer(new String(content, UTF_8), area, room, scene.typesetter());
  }

  @Override
  public void save(NoteOutput out) throws IOException {
    out.writeUTF(showing.name());
    out.writeBlock(content);
    out.writeLong(testCardSince);
    frameOrbit.save(out);
    out.writeLong(frameSeenAt);
  }

  @Override
  public void restore(NoteInput in) throws IOException {
    Showing saved = Showing.valueOf(in.readUTF());
    show(saved, in.readBlock());
    testCardSince = in.readLong();
    frameOrbit.restore(in);
    frameSeenAt = in.readLong();
  }

  private void show(Showing next, byte[] bytes) {
    showing = next;
    content = bytes;
    drawn = null;
    marks.clear();
  }

  /** Returns the frame for this layout, or gives the picture to the reason why there is none. */
  private @Nullable Frame decoded(Layout layout) {
    if (drawn == null || !drawn.layout().equals(layout)) {
      try {
        drawn = new Drawn(layout, decode(content, layout));
      } catch (RefusedException e) {
        // It was good when it came, so another release of the screen bundle has read it now.
        showText(e.problems().get(0).message());
        return null;
      }
    }
    return drawn.frame();
  }

  private static Frame decode(byte[] image, Layout layout) throws RefusedException {
    boolean exact = Pictures.size(image).equals(layout.picture());
    return Pictures.decode(image, exact ? layout.picture() : layout.area(), layout.depth());
  }
}
