package pilotlight.sparkplug;

import java.time.Duration;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import pilotlight.api.settings.SettingsType;
import pilotlight.foundation.settings.Key;
import pilotlight.foundation.settings.Schema;
import pilotlight.foundation.settings.Syntax;
import pilotlight.foundation.settings.Values;
import pilotlight.sparkplug.edge.Rebirths;

/** The keys of {@code pilotlight.sparkplug.cfg}. */
@Component(service = SettingsType.class)
public final class SparkplugSchema extends Schema<Rebirths> {
  static final String PID = "pilotlight.sparkplug";

  private static final Key<Boolean> REBIRTH =
      Key.withDefault(
          "rebirth", Syntax.flag(), "false", "Whether edge nodes may be asked for their births.");
  private static final Key<Duration> INTERVAL =
      Key.withDefault(
          "rebirth.interval",
          Syntax.duration(Duration.ofSeconds(5), Duration.ofDays(1)),
          "1m",
          "The least time between two requests to one edge node.");

  public SparkplugSchema() {
    super(PID, false, List.of(REBIRTH, INTERVAL));
  }

  @Override
  protected Rebirths build(Values values) {
    return new Rebirths(values.get(REBIRTH), values.get(INTERVAL));
  }
}
