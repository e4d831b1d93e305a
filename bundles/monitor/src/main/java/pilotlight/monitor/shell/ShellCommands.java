package pilotlight.monitor.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import pilotlight.api.health.NodeHealth;
import pilotlight.api.panel.Panel;
import pilotlight.api.tag.Tags;
import pilotlight.foundation.text.Quote;
import pilotlight.foundation.text.Spelling;
import pilotlight.foundation.time.Deadline;
import pilotlight.monitor.status.StatusText;
import pilotlight.monitor.status.Table;

/** Gogo calls these methods by name and prints what they return. */
@Component(
    service = ShellCommands.class,
    property = {
      "osgi.command.scope=pilotlight",
      "osgi.command.function=health",
      "osgi.command.function=panels",
      "osgi.command.function=panel",
      "osgi.command.function=tags",
      "osgi.command.function=tag"
    })
public final class ShellCommands {
  private final NodeHealth health;

  @Reference private volatile List<Panel> panels = List.of();
  @Reference private volatile List<Tags> tags = List.of();

  @Activate
  public ShellCommands(@Reference(policyOption = ReferencePolicyOption.GREEDY) NodeHealth health) {
    this.health = health;
  }

  /** Lists the checks. */
  public String health() {
    return StatusText.checks(health.state());
  }

  /** Lists the panels. */
  public String panels() {
    Map<String, Object> states = new TreeMap<>();
    panels.forEach(panel -> states.put(panel.name(), panel.state()));
    return StatusText.panels(states);
  }

  /** Gives a panel a command of the {@code cmd/} topics: {@code panel main text Hello}. */
  public String panel(String name, String verb, String... words) throws InterruptedException {
    // Of two with one name, the better ranked comes later.
    Map<String, Panel> byName = new TreeMap<>();
    panels.forEach(panel -> byName.put(panel.name(), panel));
    Panel panel = byName.get(name);
    if (panel == null) {
      return "There is no panel "
          + Quote.of(name)
          + "."
          + Spelling.didYouMean(name, byName.keySet());
    }
    try {
      byte[] payload = String.join(" ", words).getBytes(UTF_8);
      Deadline.get(panel.command(verb, payload).toCompletableFuture(), Duration.ofSeconds(10));
      return "ok";
    } catch (ExecutionException e) {
      return String.valueOf(e.getCause() == null ? e : e.getCause().getMessage());
    } catch (TimeoutException e) {
      return "The panel does not answer.";
    }
  }

  /** Lists the tags that screens follow. */
  public String tags() {
    Table table = new Table("PANEL", "TAG", "VALUE", "QUALITY", "REASON");
    for (Tags service : tags) {
      service
          .snapshot()
          .forEach(
              (owner, readings) ->
                  readings.forEach(
                      (name, reading) ->
                          table.add(
                              owner,
                              name,
                              (reading.text() + " " + reading.unit()).strip(),
                              reading.quality().name().toLowerCase(Locale.ROOT),
                              reading.reason())));
    }
    return table.toString();
  }

  /** Sets a tag as {@code set/tag} does: {@code tag level 73.5}. */
  public String tag(String name, String value) {
    List<Tags> services = tags;
    services.forEach(service -> service.set(name, value.getBytes(UTF_8), false));
    return services.isEmpty() ? "The tags bundle is not running." : "ok";
  }
}
