package pilotlight.compositor.scene;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Size;
import pilotlight.api.touch.Touch;
import pilotlight.compositor.time.Tick;
import pilotlight.screen.model.Focus;
import pilotlight.screen.model.ScreenView;

/** A view and its pixels, which are drawn again only when there is a reason. */
public final class PageCanvas {
  private final ScreenView view;
  private final Frame frame;
  private final ViewClock clock;
  private @Nullable String drawn;
  private Box drawnClear;
  private Optional<Duration> due = Optional.empty();
  private long steppedAt;
  private boolean outdated = true;
  private long version;

  PageCanvas(ScreenView view, Size area, ViewClock clock) {
    this.clock = clock;
    this.view = view;
    this.frame = new Frame(area);
    this.drawnClear = Box.of(area);
  }

  /** Returns the pixels of the page that was drawn last. */
  public Frame frame() {
    return frame;
  }

  /** Returns a number that changes whenever the pixels may have. */
  public long version() {
    return version;
  }

  /** Returns where the pixels may differ from those of the version before. */
  public List<Box> changes() {
    return view.drawnBoxes();
  }

  /** Gives the page a touch, in the area's coordinates, and the time when it happened. */
  public void touch(Touch touch, long at) {
    clock.backdated(at, () -> view.touch(touch));
    outdated = true;
  }

  /** Gives the page a key, and the time when it moved. */
  public void key(Consumer<Focus> stroke, long at) {
    clock.backdated(at, () -> stroke.accept(view.focus()));
    outdated = true;
  }

  public boolean hasFocus() {
    return view.focus().isActive();
  }

  /** Returns where a PIN is being entered, in the area's coordinates. */
  public Optional<Box> secretArea() {
    return view.secretArea();
  }

  /** Drops a press, the focus, a dialog and an unsent edit. */
  public void cancelTouch() {
    view.cancelTouch();
    outdated = true;
  }

  ScreenView view() {
    return view;
  }

  void outdate() {
    outdated = true;
  }

  /** Draws a page or, with none to be seen, keeps the trends and controls going. */
  void step(Tick tick, @Nullable String page, Box clear) {
    outdated |= !clear.equals(drawnClear);
    boolean turned = !Objects.equals(page, drawn);
    if (turned) {
      view.cancelTouch();
    }
    if (outdated || turned || (due.isPresent() && tick.hasPassed(due.get(), steppedAt))) {
      due = page == null ? view.update() : view.draw(page, frame, clear);
      due.ifPresent(tick::againIn);
      outdated = false;
      drawn = page;
      drawnClear = clear;
      steppedAt = tick.nanos();
      version += page == null || changes().isEmpty() ? 0 : 1;
    }
  }
}
