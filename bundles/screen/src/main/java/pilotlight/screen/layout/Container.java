package pilotlight.screen.layout;

import java.util.ArrayList;
import java.util.List;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Size;
import pilotlight.screen.part.Indicator;
import pilotlight.screen.part.Part;
import pilotlight.screen.part.ViewContext;

/**
 * A {@code row} or {@code column}.
 *
 * @param turns whether a row becomes a column on a panel that is taller than wide
 */
record Container(boolean row, boolean turns, int gap, int padding, List<Element> children)
    implements Indicator {

  static final int GAP = 2;

  /** A child and its room. */
  record Slot(Element element, Box box) {}

  @Override
  public boolean isDecoration() {
    return true;
  }

  @Override
  public Part build(ViewContext context) {
    return (painter, tags) -> {};
  }

  /** Shares a box out. Children that ask for more than there is reach past its end. */
  List<Slot> arrange(Box outer, Size area) {
    Box box =
        new Box(
            outer.x() + padding,
            outer.y() + padding,
            Math.max(0, outer.width() - 2 * padding),
            Math.max(0, outer.height() - 2 * padding));
    boolean across = isAcross(area);
    int spare = (across ? box.width() : box.height()) + gap;
    int shares = 0;
    for (Element child : stacked(area)) {
      int fixed = fixedExtent(child, across, box, area);
      spare -= fixed + gap;
      shares += fixed == SHARE ? child.share() : 0;
    }
    List<Slot> slots = new ArrayList<>();
    int offset = 0;
    for (Element child : present(area)) {
      if (child.placement().isFree()) {
        slots.add(new Slot(child, child.placement().within(box)));
        continue;
      }
      int extent = fixedExtent(child, across, box, area);
      if (extent == SHARE) {
        extent = Math.max(0, spare) * child.share() / shares;
        spare -= extent;
        shares -= child.share();
      }
      slots.add(
          new Slot(
              child,
              across
                  ? new Box(box.x() + offset, box.y(), extent, box.height())
                  : new Box(box.x(), box.y() + offset, box.width(), extent)));
      offset += extent + gap;
    }
    return slots;
  }

  /** Returns the height that its children need, unless one of them takes what it gets. */
  int naturalHeight(Size area) {
    List<Element> stacked = stacked(area);
    int tallest = 0;
    int total = -gap;
    for (Element child : stacked) {
      boolean widens = isAcross(area) && child.placement().height() == null;
      int height = widens ? child.naturalHeight(area) : child.heightIn(0, area);
      if (height == SHARE) {
        return SHARE;
      }
      tallest = Math.max(tallest, height);
      total += height + gap;
    }
    return stacked.isEmpty() ? SHARE : 2 * padding + (isAcross(area) ? tallest : total);
  }

  private static int fixedExtent(Element child, boolean across, Box box, Size area) {
    return across ? child.widthIn(box.size()) : child.heightIn(box.height(), area);
  }

  private boolean isAcross(Size area) {
    return row && !(turns && area.height() > area.width());
  }

  private List<Element> present(Size area) {
    return children.stream().filter(child -> child.placement().panel().test(area)).toList();
  }

  private List<Element> stacked(Size area) {
    return present(area).stream().filter(child -> !child.placement().isFree()).toList();
  }
}
