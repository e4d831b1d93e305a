package pilotlight.driver.core.panel;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.api.TimeSource;
import pilotlight.api.display.Emission;
import pilotlight.api.display.Geometry;
import pilotlight.api.driver.DisplayDriver;
import pilotlight.api.driver.DisplaySetup;
import pilotlight.api.settings.SettingsType;
import pilotlight.api.transport.DisplayPort;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.driver.core.command.ScriptedSetup;
import pilotlight.driver.core.link.Power;
import pilotlight.driver.core.link.Sleeper;
import pilotlight.driver.core.settings.DisplaySchema;
import pilotlight.driver.core.settings.DisplaySettings;

/** Describes a controller's displays to commands. A driver registers a subclass. */
public abstract class SchemaDriver implements DisplayDriver {
  private final DisplaySchema schema;

  protected SchemaDriver(DisplaySchema schema) {
    this.schema = schema;
  }

  @Override
  public final SettingsType settingsType() {
    return schema;
  }

  @Override
  public final DisplaySetup setup(Map<String, ?> settings) throws RefusedException {
    return new Setup(schema.read(settings));
  }

  private static final class Setup implements ScriptedSetup {
    private final DisplaySettings settings;
    private @Nullable PanelDisplay unplugged;

    Setup(DisplaySettings settings) {
      this.settings = settings;
    }

    @Override
    public String transport() {
      return settings.transport();
    }

    @Override
    public DisplayWiring wiring() {
      return settings.wiring();
    }

    @Override
    public Geometry geometry() {
      return unplugged().geometry();
    }

    @Override
    public void switchOff(DisplayPort port, Sleeper sleeper) throws IOException {
      new Power(port, settings, sleeper).forceOff();
    }

    @Override
    public List<String> warnings() {
      return settings.warnings();
    }

    @Override
    public Emission emission(double contrast) {
      return new Emission(
          settings.controller().drive(settings.model(), settings.tuning().withContrast(contrast)),
          unplugged().emission().duty());
    }

    private PanelDisplay unplugged() {
      if (unplugged == null) {
        unplugged = new PanelDisplay(settings, TimeSource.SYSTEM, span -> {}, () -> {});
      }
      return unplugged;
    }
  }
}
