package pilotlight.driver.core.link;

import static pilotlight.driver.core.plan.Axis.COLUMNS;
import static pilotlight.driver.core.plan.Axis.ROWS;

import java.io.IOException;
import pilotlight.driver.core.chip.PanelModel;
import pilotlight.driver.core.chip.PixelFormat;
import pilotlight.driver.core.plan.CostModel;
import pilotlight.driver.core.plan.WindowPlanner;
import pilotlight.driver.core.plan.Windows;
import pilotlight.driver.core.settings.DisplaySettings;
import pilotlight.driver.core.settings.Framing;
import pilotlight.driver.core.settings.Framing.Reuse;

/** A panel's picture, with the planner that brings its changes to the controller. */
public final class Painter {
  private final RamImage image;
  private final WindowPlanner planner;
  private final int firstColumn;
  private final Framing framing;

  /** Makes a painter that has no picture yet. */
  public Painter(DisplaySettings settings, PixelFormat format) {
    PanelModel model = settings.model();
    DisplaySettings.Timing timing = settings.timing();
    CostModel costs =
        CostModel.of(
            settings.wiring(),
            settings.controller().dialect(),
            format,
            timing.spiCall(),
            timing.gpioCall());
    image = new RamImage(model.glass().size(), format, settings.mounting());
    framing = settings.framing();
    planner =
        new WindowPlanner(
            framing.reuse() == Reuse.NEVER ? costs.withoutReuse() : costs,
            model.columns(),
            model.rows());
    firstColumn = model.firstColumn();
  }

  public RamImage image() {
    return image;
  }

  /** Tells whether the controller lacks any of the picture. */
  public boolean hasChanges() {
    return !image.changes().isEmpty();
  }

  void paint(CommandWriter writer) throws IOException {
    if (!hasChanges()) {
      return;
    }
    if (framing.reuse() != Reuse.ALWAYS) {
      writer.forgetWindow();
    }
    if (framing.holdsChipSelect()) {
      writer.holdAfterPixels();
    }
    Windows windows = planner.plan(image.changes(), writer.window());
    for (int i = 0; i < windows.size(); i++) {
      int window = windows.get(i);
      int addresses = isReused(windows, i) ? Windows.area(window) : image.changes().reach(window);
      writer.write(window, addresses, image, firstColumn);
      if (framing.reuse() == Reuse.NEVER) {
        writer.forgetWindow();
      }
    }
    writer.endPixels();
    image.changes().clear();
  }

  /** Tells whether the window after this one may rely on a range of it. If so, it must go whole. */
  private boolean isReused(Windows windows, int index) {
    if (index == windows.size() - 1) {
      return framing.reuse() == Reuse.ALWAYS;
    }
    int window = windows.get(index);
    int next = windows.get(index + 1);
    return framing.reuse() != Reuse.NEVER
        && (COLUMNS.same(window, next) || ROWS.same(window, next));
  }
}
