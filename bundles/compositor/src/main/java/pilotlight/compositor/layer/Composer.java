package pilotlight.compositor.layer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Size;
import pilotlight.api.tag.Reading;
import pilotlight.compositor.burnin.IdleStage;
import pilotlight.compositor.burnin.Protection;
import pilotlight.compositor.scene.PageCanvas;
import pilotlight.compositor.scene.Pager;
import pilotlight.compositor.scene.Scene;
import pilotlight.compositor.time.Tick;
import pilotlight.screen.model.Page;

/** Chooses the layers, and draws the picture again when they differ from the last ones. */
public final class Composer {
  private final CommandedContent commanded;
  private final Pager pager;
  private final Protection protection;
  private final List<Overlay> overlays;
  private final Picture picture = new Picture();
  private List<Layer> layers = List.of();

  /** Takes the parts that say what fills the picture, and the overlays, topmost first. */
  public Composer(
      CommandedContent commanded, Pager pager, Protection protection, List<Overlay> overlays) {
    this.commanded = commanded;
    this.pager = pager;
    this.protection = protection;
    this.overlays = overlays;
  }

  /**
   * Returns the picture if it had to be drawn again. It is reused for the next.
   *
   * @param held whether a press is going on
   */
  public Optional<Redrawn> compose(Tick tick, Scene scene, IdleStage stage, boolean held) {
    List<Layer> next = choose(tick, scene, stage, held);
    Optional<Redrawn> drawn = picture.show(next, scene.layout().picture());
    layers = next;
    return drawn;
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
    return layers.isEmpty() ? Optional.empty() : Optional.of(layers.get(0));
  }

  /** Returns the layers of the last picture, lowest first. */
  public List<Layer> layers() {
    return Collections.unmodifiableList(layers);
  }

  /** Returns the page of the last picture, if it shows one. */
  public Optional<PageLayer> page() {
    return base().orElse(null) instanceof PageLayer page ? Optional.of(page) : Optional.empty();
  }

  /** Returns the part of the last picture in which a PIN is being entered. */
  public Optional<Box> secretArea() {
    return page().flatMap(PageLayer::secretArea);
  }

  /** Returns the layers, lowest first. */
  private List<Layer> choose(Tick tick, Scene scene, IdleStage stage, boolean held) {
    Box area = scene.layout().areaAt(protection.offset());
    if (stage == IdleStage.OFF) {
      scene.step(tick, Optional.empty(), Box.of(area.size()));
      return List.of();
    }
    Optional<Page> page =
        stage.showsContent() && commanded.showing() == Showing.PAGE
            ? Optional.of(pager.page())
            : Optional.empty();
    List<Layer> chosen = new ArrayList<>();
    Box clear = area;
    for (Overlay overlay : overlays) {
      Optional<Layer> layer = overlay.layer(tick, scene, clear, page.isPresent());
      if (layer.isPresent()) {
        chosen.add(0, layer.get());
        clear = layer.get().leaves(clear);
      }
    }
    Optional<PageCanvas> canvas =
        scene.step(tick, page, new Box(0, clear.y() - area.y(), clear.width(), clear.height()));
    if (canvas.isPresent()) {
      chosen.add(
          0, new PageLayer(canvas.get(), page.orElseThrow().id(), canvas.get().version(), area));
    } else if (stage == IdleStage.SAVER) {
      Reading reading = scene.words().read(scene.tags(), protection.policy().idle().saverTag());
      Size size = scene.layout().picture();
      chosen.add(
          0, Saver.of(reading, scene.words(), size, scene.typesetter()).moved(size, protection));
    } else {
      chosen.add(0, commanded.layer(tick, scene, protection, held, clear));
    }
    return chosen;
  }
}
