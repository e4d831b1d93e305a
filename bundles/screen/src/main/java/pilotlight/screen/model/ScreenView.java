package pilotlight.screen.model;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Point;
import pilotlight.api.touch.Touch;

/** A screen at work on one panel. It belongs to one thread, and holds nothing to be closed. */
public interface ScreenView {
  /**
   * Does what {@link #update} does, then makes every pixel of a frame show a page. The colours are
   * not yet quantized.
   *
   * @param frame of the view's size. If it is that of the last call, only what has changed is
   *     drawn, so nobody else may write to it.
   * @param clear the rows that nothing will cover. Half a number can pass for another, so widgets
   *     fit themselves to these rows, or are left out.
   * @return how soon to call again though nothing else happens; empty for a page at rest
   */
  Optional<Duration> draw(String page, Frame frame, Box clear);

  /** Draws a page that nothing covers. */
  default Optional<Duration> draw(String page, Frame frame) {
    return draw(page, frame, Box.of(frame.size()));
  }

  /** Returns the boxes in which the last {@link #draw} has touched pixels. */
  List<Box> drawnBoxes();

  /**
   * Feeds the trends and moves the controls on. Call it in place of {@link #draw} while the page is
   * not seen, whenever a tag changes.
   *
   * @return how soon to call again though nothing else happens
   */
  Optional<Duration> update();

  /**
   * Gives a touch, in the view's coordinates, to the page that was drawn last. Draw afterwards. A
   * finger that strays, or is joined by a second, presses nothing.
   */
  void touch(Touch touch);

  /** Returns the way in for keys, to the page that was drawn last. */
  Focus focus();

  /** Returns where a PIN is being entered. Those pixels are for the glass alone. */
  Optional<Box> secretArea();

  /** Drops a press, the focus, a dialog and an unsent edit, as when something covers the page. */
  void cancelTouch();

  /** Returns whether the operator is pressing, editing or being asked: timers should wait. */
  boolean isBusy();

  /** Looks up the assets and widget types again, and lets go of the old ones. */
  void refresh();

  /** Names the topmost widget at a point of a page, such as {@code value pressure (line 12)}. */
  Optional<String> widgetAt(String page, Point point);

  /** Returns what should outlive this view: the trends. It is good only within this JVM. */
  byte[] save();

  /** Takes over what still applies from another view's {@link #save}, even of another screen. */
  void restore(byte[] saved);
}
