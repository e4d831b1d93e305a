package pilotlight.sparkplug.edge;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.sparkplug.edge.Plant.metric;
import static pilotlight.sparkplug.edge.Plant.number;
import static pilotlight.sparkplug.edge.Plant.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.tahu.message.SparkplugBPayloadDecoder;
import org.eclipse.tahu.message.model.Metric;
import org.eclipse.tahu.message.model.MetricDataType;
import org.junit.jupiter.api.Test;
import pilotlight.api.tag.TagAddress;
import pilotlight.foundation.memory.MemoryBudget.Share;
import pilotlight.foundation.topic.TopicDecoder.Listening;

/** What a birth declares, and when one is asked for. */
class BirthsTest extends FollowedNode {
  @Test
  void aLateJoinerReadsWhatNeedsNoBirthAndAsksForNothing() throws Exception {
    plant.send("NDATA", number(null, 1, 5), number("Level", 1, -5));
    plant.send("DDATA", metric("Speed", null, MetricDataType.Double, 2.5));
    plant.pass(ofMinutes(5));
    assertThat(level.shown).contains("waiting for a birth", "rebirth = true");
    assertThat(speed.shown).isEqualTo("2.5");
    assertThat(plant.commands).isEmpty();
  }

  @Test
  void aRebirthIsAskedForOnceInAnIntervalUntilItComes() throws Exception {
    plant.allowRebirths(ofMinutes(1));
    for (int i = 0; i < 10; i++) {
      plant.send("NDATA", number(null, 1, i));
      plant.pass(ofSeconds(5));
    }
    assertThat(plant.commands).hasSize(1);
    assertThat(
            new SparkplugBPayloadDecoder()
                .buildFromByteArray(plant.commands.get(0), null)
                .getMetrics())
        .singleElement()
        .extracting(Metric::getName, Metric::getValue)
        .containsExactly("Node Control/Rebirth", true);
    plant.pass(ofSeconds(20));
    assertThat(plant.commands).hasSize(2);

    plant.send("NDATA", number(null, 1, 0));
    births();
    plant.pass(ofMinutes(5));
    assertThat(plant.commands).hasSize(2);
  }

  @Test
  void aFollowerThatOnlyListensAsksForNoBirthButReadsOne() throws Exception {
    plant.allowRebirths(ofMinutes(1));
    level.following.close();
    speed.following.close();
    Listening listening =
        SparkplugSource.listenTo(
                new TagAddress(
                    "sparkplug", Map.of("group", "site", "node", "plc", "metric", "Level")))
            .orElseThrow();
    plant.source.follow(listening.address().parameters(), level);
    plant.send("NDATA", number(null, 1, 5));
    plant.pass(ofMinutes(5));
    assertThat(plant.commands).isEmpty();
    assertThat(plant.subscribers).containsOnlyKeys(listening.filter());

    births();
    assertThat(level.shown).isEqualTo("10");
  }

  @Test
  void eachBirthBringsNewAliases() throws Exception {
    births();
    plant.send("NBIRTH", session(4), number("Other", 1, 0), number("Level", 2, 11));
    plant.send("NDATA", number(null, 1, 99));
    assertShown("11", "20");
    plant.send("DDATA", number(null, 2, 99));
    assertThat(speed.shown).startsWith("stale: waiting for a birth");
    plant.pass(MessageOrder.REORDER);
    assertShown("11", "stale: the device is offline");
  }

  @Test
  void aNodeThatSpeaksAfterItsDeathIsAskedForItsBirth() throws Exception {
    plant.allowRebirths(ofMinutes(1));
    births();
    plant.send("NDEATH", session(3));
    plant.pass(ofMinutes(5));
    assertThat(plant.commands).isEmpty();
    plant.send("NDATA", number(null, 1, 11));
    plant.pass(ofSeconds(5));
    assertThat(plant.commands).hasSize(1);
    assertThat(level.shown).endsWith("which the edge node was asked for");
  }

  @Test
  void aRequestThatGetsNoAnswerIsRepeatedAtTheInterval() {
    List<Long> times = new ArrayList<>();
    plant.onCommand = (topic, payload) -> times.add(plant.time.nanos());
    plant.allowRebirths(ofSeconds(5));
    plant.pass(ofSeconds(14));
    assertThat(times).hasSize(3);
    assertThat(times.get(2) - times.get(0)).isEqualTo(ofSeconds(10).toNanos());
  }

  @Test
  void aNewScreenGetsAMetricThatNobodyFollowedAtTheBirth() throws Exception {
    births();
    plant.send("DDATA", number(null, 3, 31));
    assertThat(plant.follow("pump", "Hours").shown).isEqualTo("31");
  }

  @Test
  void aHugeBirthIsKeptInPartAndServesItsFollowers() throws Exception {
    Metric[] metrics = new Metric[10_002];
    for (int i = 0; i < metrics.length; i++) {
      metrics[i] = number(i == metrics.length - 1 ? "Level" : "m" + i, i, i);
    }
    plant.send("NBIRTH", metrics);
    plant.send("NBIRTH", metrics);
    plant.send("NDATA", number(null, 9000, 0));
    assertThat(level.shown).isEqualTo("10001");
    assertThat(plant.follow("", "m6000").shown).isEqualTo("6000");
    assertThat(plant.follow("", "m10000").shown).contains("waiting for a birth");

    plant.swap(ofSeconds(1));
    followANodeAndItsDevice();
    plant.send("NDATA", number(null, 10_001, 7));
    assertThat(level.shown).isEqualTo("7");
    plant.send("NDEATH");
    level.following.close();
    assertThat(plant.budget.used(Share.CACHES)).isZero();
  }
}
