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
import pilotlight.compositor.scene.Layout;
import pilotlight.compositor.scene.Pager;
import pilotlight.compositor.scene.Scene;
import pilotlight.compositor.time.Tick;
import pilotlight.screen.model.AlarmRow;
import pilotlight.screen.model.Page;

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

  private List<Layer> choose(Tick tick, Scene scene, Stage stage, boolean fingerDown) {
    Layout layout = scene.plan().layout();
    boolean resting = stage == Stage.SAVER || stage == Stage.OFF;
    Optional<Page> page =
        resting || covers.kind() != Covers.Kind.PAGE ? Optional.empty() : Optional.of(pager.page());
    Box area = layout.areaAt(protection.offset());
    List<Layer> chosen = new ArrayList<>();
    scene
        .step(tick, page)
        .ifPresent(
            canvas ->
                chosen.add(new PageLayer(canvas, page.orElseThrow().id(), canvas.edition(), area)));
    if (stage == Stage.OFF) {
      return chosen;
    }
    if (stage == Stage.SAVER) {
      Reading reading = scene.tags().read(protection.policy().idle().saverTag());
      Size picture = layout.picture();
      chosen.add(Saver.of(reading, picture, scene.typesetter()).moved(picture, protection));
    } else {
      covers.layer(tick, scene, protection, fingerDown).ifPresent(chosen::add);
      covers.notice().ifPresent(text -> chosen.add(new Notice(text, area, scene.typesetter())));
    }
    List<AlarmRow> rows = alarms.rows();
    if (!rows.isEmpty() && !page.equals(Optional.of(Pager.ALARM_LIST))) {
      chosen.add(Banner.of(rows, scene, area, tick));
    }
    return chosen;
  }
}
