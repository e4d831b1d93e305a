package pilotlight.mqtt.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import pilotlight.api.TimeSource;
import pilotlight.api.panel.Panel;
import pilotlight.foundation.json.Json;
import pilotlight.foundation.time.Deadline;
import pilotlight.mqtt.client.BrokerClient;

/**
 * The retained {@code status} and {@code state} topics: each is sent on connecting, and then when
 * it has changed. Any thread may tell of a change; one thread steps.
 */
final class States {
  /** Health has no events, so it is looked at this often. */
  static final Duration HEALTH_PERIOD = Duration.ofSeconds(15);

  /**
   * Health is likeliest to change together with something else, and is looked at this soon after.
   */
  static final Duration AFTER_CHANGE = Duration.ofSeconds(2);

  /** Changes of one panel that come closer together than this share a message. */
  static final Duration SPACING = Duration.ofMillis(500);

  /** A panel that is away for longer than this is not in a swap, and its state is cleared. */
  static final Duration GONE = Duration.ofSeconds(10);

  private final BrokerClient client;
  private final NodeServices services;
  private final TimeSource time;
  private final Set<String> changedPanels = ConcurrentHashMap.newKeySet();

  /** By topic. A message that did not get through is taken out again, by any thread. */
  private final Map<String, byte[]> sent = new ConcurrentHashMap<>();

  private final Map<String, Long> lookedAt = new HashMap<>();
  private final Map<String, Deadline> missing = new HashMap<>();
  private long healthDue;

  States(BrokerClient client, NodeServices services, TimeSource time) {
    this.client = client;
    this.services = services;
    this.time = time;
  }

  /** Notes that a panel's state has changed, and tells whether that is news. */
  boolean changed(String panel) {
    return changedPanels.add(panel);
  }

  /** Forgets what was sent, since a broker may have restarted without it. */
  void connected() {
    sent.clear();
  }

  /**
   * Sends what is due. Returns the nanoseconds until more is.
   *
   * @param lookNow whether to look at everything, due or not
   */
  long step(boolean lookNow) {
    long now = time.nanos();
    if (lookNow || now - healthDue >= 0) {
      healthDue = now + HEALTH_PERIOD.toNanos();
      send("status", "online".getBytes(UTF_8));
      send("state", Json.bytes(nodeState()));
    }
    if (lookNow || !changedPanels.isEmpty()) {
      healthDue = now + Math.min(healthDue - now, AFTER_CHANGE.toNanos());
    }
    long wait = healthDue - now;
    for (Map.Entry<String, Panel> panel : services.panels().entrySet()) {
      String name = panel.getKey();
      missing.remove(name);
      if (lookNow || !sent.containsKey("state/" + name)) {
        changedPanels.add(name);
      }
      long left = SPACING.toNanos() - (now - lookedAt.getOrDefault(name, now - SPACING.toNanos()));
      if (left <= 0 && changedPanels.remove(name)) {
        lookedAt.put(name, now);
        send("state/" + name, Json.bytes(panel.getValue().state()));
      } else if (changedPanels.contains(name)) {
        wait = Math.min(wait, left);
      }
    }
    clearGonePanels();
    return wait;
  }

  private void clearGonePanels() {
    for (String name : new HashSet<>(lookedAt.keySet())) {
      if (!services.panels().containsKey(name)
          && missing.computeIfAbsent(name, none -> Deadline.forSwap(GONE, time)).hasPassed()) {
        client.report("state/" + name, new byte[0], true);
        sent.remove("state/" + name);
        lookedAt.remove(name);
        missing.remove(name);
      }
    }
  }

  private Map<String, Object> nodeState() {
    Map<String, Object> state = new LinkedHashMap<>();
    state.put("node", client.settings().node());
    state.put("groups", client.settings().groups());
    state.put("admin", client.settings().admin());
    state.put("panels", new TreeSet<>(services.panels().keySet()));
    services.health.get().ifPresent(health -> state.putAll(health.state()));
    return state;
  }

  private void send(String topic, byte[] payload) {
    if (!Arrays.equals(sent.put(topic, payload), payload)) {
      client
          .report(topic, payload, true)
          .exceptionally(
              failure -> {
                sent.remove(topic, payload);
                return null;
              });
    }
  }
}
