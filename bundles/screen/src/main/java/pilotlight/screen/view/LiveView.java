package pilotlight.screen.view;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilotlight.api.Problem;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Size;
import pilotlight.api.tag.Readings;
import pilotlight.api.touch.Touch;
import pilotlight.foundation.text.Quote;
import pilotlight.screen.layout.Element;
import pilotlight.screen.layout.Placed;
import pilotlight.screen.model.Focus;
import pilotlight.screen.model.Page;
import pilotlight.screen.model.Resources;
import pilotlight.screen.model.ScreenView;
import pilotlight.screen.model.ViewHost;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.part.Control;
import pilotlight.screen.part.Dialog;
import pilotlight.screen.widget.Trend;

/** The one kind of view. All pages are laid out at once, because unseen trends record too. */
public final class LiveView implements ScreenView {
  /**
   * A page's trees, all their widgets, and its tags.
   *
   * @param locked what is shown in its place while the operator lacks its role
   */
  private record PlacedPage(
      List<Placed> roots, List<Placed> widgets, Readings tags, @Nullable PlacedPage locked) {
    static PlacedPage of(
        List<Placed> header, Placed body, Readings tags, @Nullable PlacedPage locked) {
      List<Placed> roots = Stream.concat(header.stream(), Stream.of(body)).toList();
      return new PlacedPage(roots, roots.stream().flatMap(Placed::all).toList(), tags, locked);
    }

    /** Returns what the operator may see of it. Every way to a page ends here. */
    PlacedPage permitted() {
      return locked != null && roots.get(roots.size() - 1).missingRole().isPresent()
          ? locked
          : this;
    }
  }

  private final Size area;
  private final boolean grey;
  private final LiveContext context;
  private final Map<String, PlacedPage> pages = new LinkedHashMap<>();
  private final List<Placed> widgets;
  private final Controls controls;
  private final KeyFocus focus;
  private final PageDrawing drawing;
  private final List<Trend> trends = new ArrayList<>();
  private PlacedPage shown;

  /** Lays a screen out on an area. */
  public LiveView(
      PageTrees trees, Size area, ColorDepth depth, Resources resources, ViewHost host) {
    this.area = area;
    this.grey = !depth.isColor();
    context = new LiveContext(host, resources, trees.words(), this::open);
    Element top = trees.header();
    Placed header = top == null ? null : place(top, 0, top.headerHeight(area));
    List<Page> all = trees.pages().stream().map(PageTrees.PageTree::page).toList();
    for (PageTrees.PageTree tree : trees.pages()) {
      List<Placed> above = header != null && tree.withHeader() ? List.of(header) : List.of();
      int y = above.isEmpty() ? 0 : Math.min(area.height(), above.get(0).box().bottom() + 1);
      Function<Element, Placed> body = root -> place(root, y, area.height() - y);
      Readings tags = new PageReadings(host, host.tags(), all, tree.page());
      PlacedPage locked =
          tree.body()
              .locked()
              .map(lock -> PlacedPage.of(above, body.apply(lock), tags, null))
              .orElse(null);
      pages.put(tree.page().id(), PlacedPage.of(above, body.apply(tree.body()), tags, locked));
    }
    shown = pages.values().iterator().next();
    widgets =
        pages.values().stream()
            .flatMap(page -> Stream.concat(Stream.of(page), Stream.ofNullable(page.locked())))
            .flatMap(page -> page.widgets().stream())
            .distinct()
            .toList();
    for (Placed widget : widgets) {
      if (widget.part() instanceof Trend trend) {
        trends.add(trend);
      }
    }
    controls = new Controls(context, widgets);
    focus = new KeyFocus(context, controls, this::shownTags);
    drawing = new PageDrawing(grey, controls, focus);
  }

  private Placed place(Element root, int y, int height) {
    return new Placed(root, new Box(0, y, area.width(), height), area, context, context);
  }

  private Readings shownTags() {
    return shown.tags();
  }

  private void open(Control owner, Dialog dialog) {
    controls.open(owner, dialog);
  }

  @Override
  public Optional<Duration> draw(String page, Frame frame, Box clear) {
    PlacedPage wanted = page(page).permitted();
    if (!Objects.equals(wanted, shown)) {
      cancelTouch();
      shown = wanted;
    }
    controls.show(shown.widgets(), clear);
    // One snapshot, so that no picture shows half a message.
    Readings tags = shown.tags().snapshot();
    update(tags);
    drawing.draw(shown.roots(), frame, clear, tags);
    return context.nextTurn();
  }

  @Override
  public List<Box> drawnBoxes() {
    return drawing.boxes();
  }

  @Override
  public Optional<Duration> update() {
    update(shown.tags().snapshot());
    return context.nextTurn();
  }

  private void update(Readings tags) {
    context.beginTurn();
    for (Trend trend : trends) {
      trend.update(tags);
    }
    controls.update(tags);
    focus.update(tags);
  }

  @Override
  public void touch(Touch touch) {
    context.beginTurn();
    controls.used();
    if (touch.phase() == Touch.Phase.DOWN) {
      focus.drop();
    }
    Readings tags = shown.tags();
    controls.presses().follow(touch, context.now(), point -> controls.at(point, tags), tags);
  }

  @Override
  public Focus focus() {
    return focus;
  }

  @Override
  public Optional<Box> secretArea() {
    return controls.dialog().filter(Dialog::isSecret).map(pad -> controls.clear());
  }

  @Override
  public void cancelTouch() {
    focus.drop();
    controls.abandon();
  }

  @Override
  public boolean isBusy() {
    return controls.isBusy() || focus.isActive();
  }

  @Override
  public void refresh() {
    context.refresh();
    widgets.forEach(Placed::refresh);
  }

  @Override
  public Optional<String> widgetAt(String page, Point point) {
    PlacedPage placedPage = page(page);
    return placedPage.widgets().stream()
        .filter(widget -> !widget.isContainer() || widget.isOpaque())
        .filter(widget -> widget.box().contains(point) && widget.isVisible(placedPage.tags()))
        .reduce((under, over) -> over)
        .map(Placed::element)
        .map(element -> element.name() + " (line " + element.place().line() + ")");
  }

  @Override
  public byte[] save() {
    update();
    return Trend.save(trends);
  }

  @Override
  public void restore(byte[] saved) {
    Trend.restore(saved, trends);
  }

  /** Returns, for a preview, the widgets of what the operator may see of a page. */
  public List<Placed> widgetsOf(String page) {
    return page(page).permitted().widgets();
  }

  /** Returns, for a preview, the tags as a page reads them. */
  public Readings tagsOf(String page) {
    return page(page).tags();
  }

  /** Gives the trends a past, for a preview: these moments, oldest first. */
  public void assume(List<Readings> moments) {
    trends.forEach(trend -> trend.assume(moments));
  }

  /** Draws every widget once, seen or not, and returns what does not show as meant. */
  public List<Problem> drawForWarnings() {
    Painter scratch = Painter.on(new Frame(area), grey);
    for (PlacedPage page : pages.values()) {
      page.widgets().forEach(widget -> widget.drawForWarnings(scratch, page.tags()));
    }
    return context.problems();
  }

  private PlacedPage page(String id) {
    PlacedPage page = pages.get(id);
    if (page == null) {
      throw new IllegalArgumentException("no page " + Quote.of(id));
    }
    return page;
  }
}
