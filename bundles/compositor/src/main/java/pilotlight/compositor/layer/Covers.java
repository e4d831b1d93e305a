package pilotlight.compositor.layer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Frame;
import pilotlight.api.touch.Touch;
import pilotlight.compositor.burnin.Orbit;
import pilotlight.compositor.burnin.Protection;
import pilotlight.compositor.scene.Layout;
import pilotlight.compositor.scene.Scene;
import pilotlight.compositor.time.Tick;
import pilotlight.screen.Pictures;

/** What commands have put in the page's place, and the notice over either. */
public final class Covers {
  /** The test card does not shift, so it must not be forgotten on the glass. */
  private static final Duration TEST_CARD_STAY = Duration.ofMinutes(10);

  /** An image is kept for another layout and for a successor; a larger one only as it is shown. */
  private static final int LARGEST_KEPT = 128 * 1024;

  /** What fills the picture. */
  public enum Kind {
    PAGE,
    TEXT,
    FRAME,
    TESTCARD;

    /** Returns the name that the state uses. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final List<Touch> marks = new ArrayList<>();
  private Kind kind = Kind.PAGE;
  private byte[] content = {};
  private @Nullable Drawn drawn;
  private long testCardSince;

  /** Frames have their own walk, which rests between them: the first lands pixel for pixel. */
  private final Orbit frameOrbit = new Orbit(0);

  private long frameSeenAt;

  private String notice = "";
  private Duration noticeStay = Duration.ZERO;
  private long noticeSince;

  private record Drawn(Layout layout, Frame frame) {}

  public Kind kind() {
    return kind;
  }

  /** Gives the picture back to the page. */
  public void uncover() {
    cover(Kind.PAGE, new byte[0]);
  }

  /** Shows text as large as fits. */
  public void showText(String text) {
    cover(Kind.TEXT, text.getBytes(UTF_8));
  }

  /** Shows an image, unless it is broken. */
  public void showFrame(byte[] image, Layout layout, long now) throws RefusedException {
    Frame decoded = decode(image, layout);
    if (kind != Kind.FRAME) {
      frameOrbit.delay(now - frameSeenAt);
      frameSeenAt = now;
    }
    cover(Kind.FRAME, image.length > LARGEST_KEPT ? Pictures.png(decoded) : image);
    drawn = new Drawn(layout, decoded);
  }

  /** Shows the test card for a while. */
  public void showTestCard(long now) {
    cover(Kind.TESTCARD, new byte[0]);
    testCardSince = now;
  }

  /** Marks a finger's place on the test card, in place of those that have been lifted. */
  public void mark(Touch touch) {
    marks.removeIf(
        mark ->
            mark.finger() == touch.finger()
                || (touch.phase() == Touch.Phase.DOWN
                    && (mark.phase() == Touch.Phase.UP || mark.phase() == Touch.Phase.CANCEL)));
    marks.add(touch);
  }

  /** Shows a notice in place of any other. */
  public void showNotice(String text, Duration stay, long now) {
    notice = text;
    noticeStay = stay;
    noticeSince = now;
  }

  /** Takes the notice away. */
  public void dismissNotice() {
    notice = "";
  }

  /** Returns the notice that is up. */
  public Optional<String> notice() {
    return Optional.of(notice).filter(text -> !text.isEmpty());
  }

  /** Ends what has had its time. */
  public void expire(Tick tick) {
    if (!notice.isEmpty() && tick.hasPassed(noticeStay, noticeSince)) {
      dismissNotice();
    }
    if (kind == Kind.TESTCARD && tick.hasPassed(TEST_CARD_STAY, testCardSince)) {
      uncover();
    }
  }

  /**
   * Returns the layer that stands in for the page.
   *
   * @param room what other layers leave of the area
   */
  Layer layer(Tick tick, Scene scene, Protection protection, boolean fingerDown, Box room) {
    Layout layout = scene.plan().layout();
    if (kind == Kind.TESTCARD) {
      return new TestCard(layout, List.copyOf(marks));
    }
    Frame frame = kind == Kind.FRAME ? decoded(layout) : null;
    if (frame != null) {
      frameSeenAt = tick.nanos();
      if (!fingerDown) {
        frameOrbit.advance(tick, protection.policy().shift());
      }
      return new Layer.Pixels(frame, frameOrbit.offset(protection.policy().shift()));
    }
    Box area = layout.areaAt(protection.offset());
    return new Text(new String(content, UTF_8), area, room, scene.typesetter());
  }

  /** Writes what a successor needs. */
  public void save(DataOutput out) throws IOException {
    out.writeUTF(kind.name());
    out.writeInt(content.length);
    out.write(content);
    out.writeLong(testCardSince);
    frameOrbit.save(out);
    out.writeLong(frameSeenAt);
    out.writeUTF(notice);
    out.writeLong(noticeStay.toNanos());
    out.writeLong(noticeSince);
  }

  /** Goes on where a predecessor stopped. */
  public void restore(DataInput in) throws IOException {
    Kind saved = Kind.valueOf(in.readUTF());
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    cover(saved, bytes);
    testCardSince = in.readLong();
    frameOrbit.restore(in);
    frameSeenAt = in.readLong();
    showNotice(in.readUTF(), Duration.ofNanos(in.readLong()), in.readLong());
  }

  private void cover(Kind next, byte[] bytes) {
    kind = next;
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
