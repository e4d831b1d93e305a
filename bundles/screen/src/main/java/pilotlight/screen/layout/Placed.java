package pilotlight.screen.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Size;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Readings;
import pilotlight.foundation.text.Quote;
import pilotlight.screen.control.Lock;
import pilotlight.screen.model.Truth;
import pilotlight.screen.paint.Marks;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.paint.Tones;
import pilotlight.screen.part.Control;
import pilotlight.screen.part.Indicator;
import pilotlight.screen.part.Part;
import pilotlight.screen.part.QualityTracker;
import pilotlight.screen.part.ShownCondition;
import pilotlight.screen.part.ViewContext;

/** A widget in its box on one panel, with those inside it. */
public final class Placed {
  /** The least that a banner or notice must leave of a widget: a line of the smallest text. */
  private static final int LEAST_ROWS = 9;

  /** Is told which widget is being drawn, and what fails. */
  public interface Listener {
    /** Tells whose turn it is, so that the next warning has a place. */
    void enter(Element element);

    /**
     * Returns the view's time of the turn asked for since {@link #enter}; else the largest long.
     */
    long askedFor();

    /** Tells of a widget that cannot be shown. */
    void failed(Problem problem);
  }

  private final Element element;
  private final @Nullable Placed parent;
  private final ViewContext context;
  private final Listener listener;
  private final Box box;
  private final Part part;
  private final List<Placed> children = new ArrayList<>();
  private final Basis basis = new Basis();
  private boolean refused;
  private boolean outdated;
  private boolean shown;
  private int paper;

  /** Lays out a tree in a box of an area. */
  public Placed(Element element, Box box, Size area, ViewContext context, Listener listener) {
    this(element, null, box, area, context, listener);
  }

  private Placed(
      Element element,
      @Nullable Placed parent,
      Box wanted,
      Size area,
      ViewContext context,
      Listener listener) {
    this.element = element;
    this.parent = parent;
    this.context = context;
    this.listener = listener;
    // A widget fits itself to the part that can be seen, so that no value is cut by an edge.
    box = parent == null ? wanted : Painter.overlap(wanted, parent.box);
    listener.enter(element);
    if (parent != null && parent.box.size().area() > 0) {
      checkRoom(wanted, area);
    }
    part = element.spec().build(context);
    if (element.spec() instanceof Container container) {
      for (Container.Slot slot : container.arrange(box, area)) {
        children.add(new Placed(slot.element(), this, slot.box(), area, context, listener));
      }
    }
  }

  private void checkRoom(Box wanted, Size area) {
    if (wanted.size().area() == 0) {
      context.warn("gets no room on an area of " + area + ".");
    } else if (!wanted.equals(box)) {
      boolean off = !Painter.overlap(wanted, Box.of(area)).equals(wanted);
      context.warn(
          "is %s%s: it covers x %d to %d and y %d to %d of an area of %s."
              .formatted(
                  box.size().area() == 0 ? "" : "partly ",
                  off ? "off the panel" : "outside its container",
                  wanted.x(),
                  wanted.right() - 1,
                  wanted.y(),
                  wanted.bottom() - 1,
                  area));
    }
  }

  public Element element() {
    return element;
  }

  public Part part() {
    return part;
  }

  public Box box() {
    return box;
  }

  /** Returns the room that it takes while only some rows are clear; empty if it is left out. */
  public Box roomIn(Box clear) {
    if (element.spec().isDecoration()) {
      return box;
    }
    Box left = Painter.overlap(box, clear);
    return left.height() >= Math.min(LEAST_ROWS, box.height() - 1) ? left : new Box(0, 0, 0, 0);
  }

  /** Returns this and all inside it, in the order in which they are drawn. */
  public Stream<Placed> all() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Placed::all));
  }

  /** Returns whether it only arranges others. */
  public boolean isContainer() {
    return element.spec() instanceof Container;
  }

  /** Returns whether it hides what lies under it. */
  public boolean isOpaque() {
    return element.style().background() != null;
  }

  /** Returns whether it and all around it are visible. */
  public boolean isVisible(Readings tags) {
    return ShownCondition.of(element.style().visible(), tags).holds()
        && (parent == null || parent.isVisible(tags));
  }

  /** Returns whether it is visible, and it and all around it are known to be enabled. */
  public boolean isOperable(Readings tags) {
    return ShownCondition.of(element.style().visible(), tags).holds()
        && element.style().enabled().test(tags) == Truth.TRUE
        && (parent == null || parent.isOperable(tags));
  }

  /** Returns the outermost role that it is kept for and that the operator lacks. */
  public Optional<String> missingRole() {
    Optional<String> outer = parent == null ? Optional.empty() : parent.missingRole();
    return outer.or(() -> element.role().filter(role -> !context.host().access().holds(role)));
  }

  /** Returns what takes its presses, if it is a control: itself, or a lock before it. */
  public Optional<Control> control() {
    return part instanceof Control control
        ? missingRole()
            .<Control>map(role -> new Lock(context, control, role))
            .or(() -> Optional.of(control))
        : Optional.empty();
  }

  /** Lets go of assets and other bundles, and gives a refused widget another try. */
  public void refresh() {
    refused = false;
    basis.forget();
    part.refresh();
  }

  /** Has the tree drawn anew when it is next seen. */
  public void forgetDrawing() {
    basis.forget();
    children.forEach(Placed::forgetDrawing);
  }

  /**
   * Adds the widgets of the tree that are out of date. So is one that lies over such a widget,
   * since its paper may change.
   */
  public void findDamage(Damage damage, Readings tags) {
    outdated = damage.touches(box) || !basis.holds(tags, context);
    if (outdated) {
      damage.add(box);
    } else if (shown) {
      for (Placed child : children) {
        child.findDamage(damage, tags);
      }
    }
  }

  /** Draws as much of the tree as lies in one box of the damage, to which the painter is held. */
  public void draw(Painter area, Box clear, Readings tags) {
    draw(area, clear, tags, Tones.WHITE, false);
  }

  /** Returns the worst quality that it and those inside it have read. */
  private Quality draw(Painter area, Box clear, Readings all, int inherited, boolean whole) {
    if (!area.reaches(box)) {
      return Quality.GOOD;
    }
    listener.enter(element);
    QualityTracker tags = new QualityTracker(basis.begin(all));
    Box room = roomIn(clear);
    shown = false;
    if (room.size().area() == 0) {
      return Quality.GOOD;
    }
    Look look = Look.of(element.style(), tags, inherited, context);
    shown = look.visible();
    Painter painter = area.in(room);
    if (!shown) {
      Marks.absence(painter, look.quality());
      return tags.worst();
    }
    if (element.style().background() != null) {
      painter.exactly(element.style().background()).fill();
    }
    // Outside the damage, the frame holds the finished picture and not what lies under this widget.
    boolean anew = whole || outdated;
    paper = anew ? painter.whatIsThere() : paper;
    painter = painter.onPaper(paper).with(look.color());
    QualityTracker content = new QualityTracker(tags);
    drawPart(part, painter, content);
    // The mark of a container depends on all its children, so none of them may be left out.
    boolean hasMarkOverChildren = look.quality() != Quality.GOOD && !children.isEmpty();
    boolean isSteady = element.spec() instanceof Indicator && !hasMarkOverChildren;
    basis.expireAt(isSteady ? listener.askedFor() : Basis.ALWAYS);
    Quality inside = content.worst();
    for (Placed child : children) {
      inside = QualityTracker.worse(inside, child.draw(area, clear, all, look.color(), anew));
    }
    // What reads a tag that is not good has marked itself, and two marks would hide each other.
    if (inside == Quality.GOOD) {
      Marks.quality(painter, look.quality());
    }
    if (control().orElse(null) instanceof Lock lock) {
      lock.draw(painter, tags);
    }
    look.fade(painter);
    return QualityTracker.worse(tags.worst(), inside);
  }

  /** Draws this widget alone, whatever its conditions, to collect its warnings. */
  public void drawForWarnings(Painter area, Readings tags) {
    if (box.size().area() > 0) {
      listener.enter(element);
      // A part of its own, so that what it loads is not kept.
      drawPart(element.spec().build(context)::drawForWarnings, area.in(box), tags);
    }
  }

  private void drawPart(Part drawing, Painter painter, Readings tags) {
    try {
      if (!refused) {
        drawing.draw(painter, tags);
        return;
      }
    } catch (RefusedException e) {
      refused = true;
      for (Problem problem : e.problems()) {
        listener.failed(
            problem.line() > 0 ? problem : fault("cannot be shown: " + problem.message()));
      }
    } catch (Exception | LinkageError | StackOverflowError | AssertionError e) {
      // It is tried again at the next turn: the fault may lie in one value.
      basis.expireAt(Basis.ALWAYS);
      listener.failed(fault("failed: " + Quote.of(e.toString())));
    }
    Marks.fault(painter);
  }

  private Problem fault(String message) {
    return element.place().problem(element.name() + " " + message);
  }
}
