package pilotlight.compositor.loop;

import java.util.Optional;
import java.util.function.Supplier;
import pilotlight.api.display.Display;
import pilotlight.api.display.Geometry;
import pilotlight.compositor.burnin.Lighting;
import pilotlight.compositor.burnin.Policy;
import pilotlight.compositor.layer.Composer;
import pilotlight.compositor.layer.Redrawn;
import pilotlight.compositor.scene.Scene;
import pilotlight.compositor.time.Tick;
import pilotlight.compositor.wear.WearRecorder;

/** Draws the picture, sends it to the display and books the wear that it causes. */
record Renderer(
    Composer composer,
    Output output,
    Supplier<Policy> policy,
    WearRecorder wear,
    PanelMetrics metrics) {

  /** Returns the geometry of the display or, while that is away, of the last picture. */
  Geometry geometry(Optional<Display> display) {
    return display.map(Display::geometry).orElseGet(output::geometry);
  }

  /** Tells whether any tag has changed since the last picture. Call it before drawing. */
  boolean begin() {
    return metrics.drawingBegins();
  }

  /** Draws, and tells whether the picture has changed. */
  boolean draw(Tick tick, Scene scene, Lighting lighting, boolean held) {
    Optional<Redrawn> drawn = composer.compose(tick, scene, lighting.stage(), held);
    boolean changed =
        output.take(drawn, scene.layout().geometry(), lighting.isAwake(), composer.secretArea());
    output.notePrivacy(tick);
    return changed;
  }

  void send(Tick tick, Optional<Display> present, Lighting lighting) {
    if (present.isEmpty()) {
      output.forgetDisplay();
      return;
    }
    Display display = present.get();
    // Counts of frames and bytes would tell a PIN's length, and with keys its digits.
    boolean secret = output.isPrivate();
    display.setSecret(secret);
    if (output.send(display, lighting, policy.get()) && !secret) {
      metrics.frameSent();
    }
    // Only a step that got this far keeps the display lit.
    display.keepAlive();
    wear.note(tick.nanos(), output.publicFrame(), output.geometry(), display.emission());
  }
}
