package pilotlight.screen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pilotlight.api.Problem;
import pilotlight.api.display.Geometry;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Size;
import pilotlight.api.tag.Readings;
import pilotlight.screen.layout.Placed;
import pilotlight.screen.model.Acknowledgement;
import pilotlight.screen.model.AlarmDefinition;
import pilotlight.screen.model.AlarmRow;
import pilotlight.screen.model.Resources;
import pilotlight.screen.model.Screen;
import pilotlight.screen.model.Truth;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.part.Dialog;
import pilotlight.screen.view.LiveView;
import pilotlight.screen.view.StillAccess;
import pilotlight.screen.view.StillHost;

/** Draws one {@link Preview}: the page or a dialog, and the alarms over it. */
final class StillPanel {
  private record OwnedDialog(Dialog dialog, Placed owner) {}

  private final Screen screen;
  private final Geometry geometry;
  private final Preview.Subject subject;
  private final Resources resources;
  private final Size area;
  private final StillAccess roles = new StillAccess();
  private final List<AlarmRow> alarms;
  private final LiveView view;
  private final Readings tags;

  StillPanel(
      Screen screen,
      Geometry geometry,
      int shift,
      Preview.Subject subject,
      List<Readings> moments,
      Resources resources) {
    this.screen = screen;
    this.geometry = geometry;
    this.subject = subject;
    this.resources = resources;
    area = Preview.area(geometry.size(), shift);
    Readings now = moments.get(moments.size() - 1);
    alarms = alarms(screen, subject.banner(), now);
    long blind =
        screen.alarms().stream().filter(it -> it.test(now, false) == Truth.UNKNOWN).count();
    StillHost host = new StillHost(now, alarms, (int) blind, roles);
    view = (LiveView) screen.view(area, geometry.glass().depth(), resources, host);
    view.assume(moments);
    tags = view.tagsOf(subject.page());
  }

  Preview draw() {
    Frame picture = new Frame(geometry.size());
    int top = drawAlarms(picture);
    Box clear = new Box(0, top, area.width(), Math.max(0, area.height() - top));
    List<Problem> warnings = new ArrayList<>(screen.warnings(area, resources));
    Map<String, OwnedDialog> dialogs = dialogs();
    OwnedDialog open = dialogs.get(subject.dialog());
    if (open != null && open.dialog().leastHeight() > clear.height()) {
      String message =
          "%s does not open: it needs %d rows, and has %d."
              .formatted(subject.dialog(), open.dialog().leastHeight(), clear.height());
      warnings.add(open.owner().element().place().problem(message));
      open = null;
    }
    Frame page = new Frame(area);
    List<Preview.Spot> spots = open == null ? drawPage(page, clear) : drawDialog(page, clear, open);
    for (int y = top; y < area.height(); y++) {
      System.arraycopy(
          page.pixels(),
          y * area.width(),
          picture.pixels(),
          y * picture.size().width(),
          area.width());
    }
    List<String> banners =
        Stream.concat(
                Stream.of(Preview.AUTO_BANNER), screen.alarms().stream().map(AlarmDefinition::id))
            .distinct()
            .toList();
    return new Preview(
        Pictures.asSeen(picture, geometry.glass()),
        warnings,
        spots,
        banners,
        List.copyOf(dialogs.keySet()));
  }

  /** Returns the first row that is left for the page. */
  private int drawAlarms(Frame picture) {
    if (alarms.isEmpty() || subject.banner().isEmpty()) {
      return 0;
    }
    ColorDepth depth = geometry.glass().depth();
    int rgb = AlarmBar.color(alarms.get(0).priority(), depth);
    List<AlarmRow> waiting = alarms.stream().filter(row -> !row.acknowledged()).toList();
    if (waiting.isEmpty()) {
      AlarmBar.drawMark(picture, Box.of(area), rgb);
      return 1;
    }
    AlarmBar bar = AlarmBar.of(waiting, rgb, Box.of(area), Typesetter.of(screen.font(), resources));
    bar.draw(picture, true, 0);
    return bar.firstClearRow();
  }

  private List<Preview.Spot> drawPage(Frame frame, Box clear) {
    view.draw(subject.page(), frame, clear);
    return view.widgetsOf(subject.page()).stream()
        .filter(widget -> widget.isVisible(tags))
        .map(widget -> spot(widget, widget.roomIn(clear)))
        .toList();
  }

  private List<Preview.Spot> drawDialog(Frame frame, Box clear, OwnedDialog open) {
    open.dialog().draw(Painter.on(frame, !geometry.glass().depth().isColor()).in(clear), tags);
    return List.of(spot(open.owner(), clear));
  }

  /** Names each by its kind and its control's id or tag, and numbers those that are alike. */
  private Map<String, OwnedDialog> dialogs() {
    Map<String, OwnedDialog> all = new LinkedHashMap<>();
    for (Placed widget : view.widgetsOf(subject.page())) {
      String name = widget.element().name().replaceFirst("^\\S+ ", "");
      dialogsOf(widget)
          .forEach(
              (kind, dialog) -> {
                String key = kind + ":" + name;
                for (int number = 2; all.containsKey(key); number++) {
                  key = kind + ":" + name + ":" + number;
                }
                all.put(key, new OwnedDialog(dialog, widget));
              });
    }
    // For an operator without roles, a PIN pad stands before each control that needs one.
    roles.logOut();
    for (Placed widget : view.widgetsOf(subject.page())) {
      for (String role : widget.missingRole().stream().toList()) {
        dialogsOf(widget)
            .forEach(
                (kind, pad) -> all.putIfAbsent(kind + ":" + role, new OwnedDialog(pad, widget)));
      }
    }
    roles.grantAll();
    return all;
  }

  private Map<String, Dialog> dialogsOf(Placed widget) {
    return widget.control().map(control -> control.dialogs(tags)).orElse(Map.of());
  }

  private static Preview.Spot spot(Placed widget, Box box) {
    return new Preview.Spot(
        box, widget.element().place().line(), widget.element().place().column());
  }

  /** Returns the alarm that is asked for, or else those that hold, most urgent first. */
  private static List<AlarmRow> alarms(Screen screen, String asked, Readings tags) {
    List<AlarmDefinition> named =
        screen.alarms().stream().filter(alarm -> alarm.id().equals(asked)).toList();
    Stream<AlarmDefinition> holding =
        screen.alarms().stream().filter(alarm -> alarm.test(tags, false) == Truth.TRUE);
    return (named.isEmpty() ? holding : named.stream())
        .sorted(Comparator.comparing(AlarmDefinition::priority).reversed())
        .map(
            alarm ->
                new AlarmRow(
                    alarm.id(),
                    alarm.text().fill(tags),
                    alarm.priority(),
                    true,
                    alarm.acknowledgement() == Acknowledgement.NONE))
        .toList();
  }
}
