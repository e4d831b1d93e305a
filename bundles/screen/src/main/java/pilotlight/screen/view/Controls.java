package pilotlight.screen.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Point;
import pilotlight.api.tag.Readings;
import pilotlight.screen.layout.Placed;
import pilotlight.screen.part.Control;
import pilotlight.screen.part.Dialog;
import pilotlight.screen.part.ViewContext;

/** Knows what an operator can reach at the moment, and under which guards, by finger or by key. */
final class Controls {
  private record OpenDialog(Dialog dialog, Placed owner) {}

  private final ViewContext context;
  private final PressTracker presses = new PressTracker();
  private final Map<Control, Placed> all = new LinkedHashMap<>();
  private List<Placed> shown = List.of();
  private Box clear = new Box(0, 0, 0, 0);
  private @Nullable OpenDialog open;
  private long usedAt;

  /** Takes the widgets of all pages. */
  Controls(ViewContext context, List<Placed> widgets) {
    this.context = context;
    for (Placed widget : widgets) {
      if (widget.part() instanceof Control control) {
        all.put(control, widget);
      }
    }
  }

  PressTracker presses() {
    return presses;
  }

  /** Takes the widgets of the page that is drawn, and the rows that nothing covers. */
  void show(List<Placed> widgets, Box clearRows) {
    shown = widgets;
    clear = clearRows;
  }

  Box clear() {
    return clear;
  }

  /** Notes that the operator has done something. */
  void used() {
    usedAt = context.now();
  }

  long usedAt() {
    return usedAt;
  }

  void update(Readings tags) {
    all.forEach(
        (control, placed) -> {
          if (control.isEditing() && !(placed.isOperable(tags) && placed.missingRole().isEmpty())) {
            control.abandon();
          }
          control.update(tags);
        });
    if (open != null && !canAnswer(open, tags)) {
      open = null;
    }
  }

  void open(Control owner, Dialog dialog) {
    presses.cancel();
    open = new OpenDialog(dialog, Objects.requireNonNull(all.get(owner)));
  }

  Optional<Dialog> dialog() {
    return open == null ? Optional.empty() : Optional.of(open.dialog());
  }

  /** Returns the dialog that is open, as something to press. */
  Optional<PressTracker.Target> dialogTarget() {
    return Optional.ofNullable(open)
        .map(it -> new PressTracker.Target(it.dialog(), clear, tags -> canAnswer(it, tags)));
  }

  /** Returns what a finger presses at a point. */
  Optional<PressTracker.Target> at(Point point, Readings tags) {
    return dialogTarget().or(() -> topAt(point, tags).flatMap(widget -> target(widget, tags)));
  }

  /** Returns a widget as something to press, if it is a control that can be operated. */
  Optional<PressTracker.Target> target(Placed widget, Readings tags) {
    Optional<Control> taker = widget.control();
    // A role that lapses under the finger voids the press.
    Predicate<Readings> operable =
        now ->
            widget.roomIn(clear).size().area() > 0
                && widget.isOperable(now)
                && widget.control().equals(taker);
    return taker
        .filter(any -> operable.test(tags))
        .map(control -> new PressTracker.Target(control, widget.roomIn(clear), operable));
  }

  /** Returns the page's widgets that the focus can go to, in the screen's order. */
  List<Placed> reachable(Readings tags) {
    return shown.stream().filter(widget -> isReachable(widget, tags)).toList();
  }

  /** Returns whether a finger could press a widget: what is hidden under another, keys cannot. */
  boolean isReachable(Placed widget, Readings tags) {
    Box box = widget.roomIn(clear);
    return target(widget, tags).filter(it -> it.control().stops() > 0).isPresent()
        && Stream.of(
                new Point(box.x() + box.width() / 2, box.y() + box.height() / 2),
                new Point(box.x(), box.y()),
                new Point(box.right() - 1, box.bottom() - 1))
            .anyMatch(point -> topAt(point, tags).equals(Optional.of(widget)));
  }

  /** Drops the press, the dialog and all that has not been sent. */
  void abandon() {
    presses.reset();
    all.keySet().forEach(Control::abandon);
    open = null;
  }

  boolean isBusy() {
    boolean isBusy = presses.isPressing() || open != null;
    for (Control control : all.keySet()) {
      isBusy |= control.isEditing();
    }
    return isBusy;
  }

  private Optional<Placed> topAt(Point point, Readings tags) {
    return shown.stream()
        .filter(widget -> widget.part() instanceof Control || widget.isOpaque())
        .filter(widget -> widget.roomIn(clear).contains(point) && widget.isVisible(tags))
        .reduce((under, over) -> over);
  }

  private boolean canAnswer(OpenDialog it, Readings tags) {
    return it.dialog().isOpen(usedAt)
        && clear.height() >= it.dialog().leastHeight()
        && it.owner().isOperable(tags)
        && (it.dialog().isSecret() || it.owner().missingRole().isEmpty());
  }
}
