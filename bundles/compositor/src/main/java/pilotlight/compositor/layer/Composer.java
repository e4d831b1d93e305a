package pilotlight.compositor.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Size;
import pilotlight.api.tag.Reading;
import pilotlight.compositor.alarm.Alarms;
import pilotlight.compositor.burnin.Protection;
import pilotlight.compositor.burnin.Stage;
import pilotlight.compositor.scene.PageCanvas;
import pilotlight.compositor.scene.Pager;
import pilotlight.compositor.scene.Scene;
import pilotlight.compositor.time.Tick;
import pilotlight.screen.model.AlarmRow;
import pilotlight.screen.model.Page;
import pilotlight.screen.model.Priority;

/** Chooses the layers, and draws the picture again when they differ from the last ones. */
public final class Composer {
  private final Covers covers;
  private final Pager pager;
  private final Alarms alarms;
  private final Protection protection;
  private List<Layer> layers = List.of();
  private @Nullable Frame picture;

  /** Takes the parts that say what is to be seen. */
  public Composer(Covers covers, Pager pager, Alarms alarms, Protection protection) {
    this.covers = covers;
    this.pager = pager;
    this.alarms = alarms;
    this.protection = protection;
  }

  /** Returns the picture if it had to be drawn again. It is reused for the next. */
  public Optional<Frame> compose(Tick tick, Scene scene, Stage stage, boolean fingerDown) {
    Size size = scene.plan().layout().picture();
    List<Layer> next = choose(tick, scene, stage, fingerDown);
    if (picture == null || !picture.size().equals(size)) {
      picture = new Frame(size);
    } else if (next.equals(layers)) {
      return Optional.empty();
    }
    Paint.clear(picture);
    for (Layer layer : next) {
      layer.draw(picture);
    }
    layers = next;
    return Optional.of(picture);
  }

  /** Returns the topmost layer at a point of the picture. The lowest takes the margins too. */
  public Optional<Layer> layerAt(Point point) {
    for (int at = layers.size() - 1; at > 0; at--) {
      if (layers.get(at).box().contains(point)) {
        return Optional.of(layers.get(at));
      }
    }
    return base();
  }

  /** Returns the layer that fills the picture; none while the panel sleeps. */
  public Optional<Layer> base() {
    return layers.stream().findFirst();
  }

  /** Returns the layers, lowest first. */
  private List<Layer> choose(Tick tick, Scene scene, Stage stage, boolean fingerDown) {
    Box area = scene.plan().layout().areaAt(protection.offset());
    if (stage == Stage.OFF) {
      scene.step(tick, Optional.empty(), Box.of(area.size()));
      return List.of();
    }
    Optional<Page> page =
        stage.showsContent() && covers.kind() == Covers.Kind.PAGE
            ? Optional.of(pager.page())
            : Optional.empty();
    Optional<Layer> alarm =
        page.isPresent() && pager.showsBuiltInList() ? Optional.empty() : alarm(tick, scene, area);
    // A banner has a dark row under it, and the mark takes the top row.
    int top = alarm.map(it -> (it instanceof Banner ? it.box().bottom() : area.y()) + 1).orElse(0);
    Box belowAlarm = between(area, top, area.bottom());
    Optional<Layer> notice =
        covers.notice().map(text -> new Notice(text, belowAlarm, scene.typesetter()));
    Box clear = between(belowAlarm, 0, notice.map(it -> it.box().y() - 1).orElse(area.bottom()));
    Optional<PageCanvas> canvas =
        scene.step(tick, page, new Box(0, clear.y() - area.y(), clear.width(), clear.height()));
    List<Layer> chosen = new ArrayList<>();
    if (canvas.isPresent()) {
      chosen.add(
          new PageLayer(canvas.get(), page.orElseThrow().id(), canvas.get().edition(), area));
    } else if (stage == Stage.SAVER) {
      Reading reading = scene.tags().read(protection.policy().idle().saverTag());
      Size size = scene.plan().layout().picture();
      chosen.add(Saver.of(reading, size, scene.typesetter()).moved(size, protection));
    } else {
      chosen.add(covers.layer(tick, scene, protection, fingerDown, clear));
    }
    notice.ifPresent(chosen::add);
    alarm.ifPresent(chosen::add);
    return chosen;
  }

  private Optional<Layer> alarm(Tick tick, Scene scene, Box area) {
    List<AlarmRow> rows = alarms.rows();
    List<AlarmRow> waiting = rows.stream().filter(row -> !row.acknowledged()).toList();
    // On the test card, the mark would pass for a fault of the border.
    if (rows.isEmpty() || (waiting.isEmpty() && covers.kind() == Covers.Kind.TESTCARD)) {
      return Optional.empty();
    }
    int rgb = scene.plan().layout().depth().isColor() ? color(rows.get(0).priority()) : Paint.WHITE;
    return Optional.of(
        waiting.isEmpty()
            ? new AlarmMark(rgb, area)
            : Banner.of(waiting, rgb, area, scene.typesetter(), tick));
  }

  /** Returns as much of a box as lies between two rows. */
  private static Box between(Box box, int top, int bottom) {
    int first = Math.max(box.y(), top);
    return new Box(
        box.x(), first, box.width(), Math.max(0, Math.min(box.bottom(), bottom) - first));
  }

  private static int color(Priority priority) {
    return switch (priority) {
      case CRITICAL -> 0xFF4040;
      case HIGH -> 0xFF8C1A;
      case MEDIUM -> 0xFFDC00;
      case LOW -> 0x50C8FF;
    };
  }
}
