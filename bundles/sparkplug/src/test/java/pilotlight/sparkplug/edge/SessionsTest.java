package pilotlight.sparkplug.edge;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.sparkplug.edge.Plant.metric;
import static pilotlight.sparkplug.edge.Plant.number;
import static pilotlight.sparkplug.edge.Plant.session;

import org.eclipse.tahu.message.SparkplugBPayloadDecoder;
import org.eclipse.tahu.message.model.Metric;
import org.eclipse.tahu.message.model.MetricDataType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pilotlight.sparkplug.edge.Plant.Tag;

class SessionsTest {
  private final Plant plant = new Plant();
  private Tag level;
  private Tag speed;

  @BeforeEach
  void followANodeAndItsDevice() throws Exception {
    level = plant.follow("", "Level");
    speed = plant.follow("pump", "Speed");
  }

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
    plant.rebirths = new Rebirths(true, ofMinutes(1));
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
  void eachBirthBringsNewAliases() throws Exception {
    births();
    plant.send("NBIRTH", session(4), number("Other", 1, 0), number("Level", 2, 11));
    plant.send("NDATA", number(null, 1, 99));
    plant.send("DDATA", number(null, 2, 99));
    assertShown("11", "20");
    plant.pass(EdgeNode.REORDER);
    assertShown("11", "stale: the device is offline");
  }

  @Test
  void deathMakesValuesStaleButALateWillDoesNot() throws Exception {
    births();
    plant.send("NDEATH", session(2));
    assertShown("10", "20");
    plant.send("DDEATH");
    assertShown("10", "stale: the device is offline");
    plant.send("NDEATH", session(3));
    assertShown("stale: the edge node is offline", "stale: the edge node is offline");
    births();
    assertShown("10", "20");
  }

  @Test
  void numbersWrapAndNeighboursMaySwap() throws Exception {
    births();
    for (int i = 0; i < 300; i++) {
      byte[] first = plant.encode("NDATA", number(null, 1, -1));
      plant.send("NDATA", number(null, 1, i));
      plant.deliver("NDATA", first);
      plant.pass(ofSeconds(1));
      assertShown("" + i, "20");
    }
  }

  @Test
  void aMissedMessageMakesStaleWhatItMayHaveChanged() throws Exception {
    births();
    plant.rebirths = new Rebirths(true, ofMinutes(1));
    plant.sequence++;
    plant.send("NDATA", number(null, 1, 11));
    assertShown("11", "20");
    plant.pass(EdgeNode.REORDER);
    assertShown("11", "stale: a message of the edge node was missed");
    plant.pass(Watch.LONGEST_HESITATION);
    assertThat(plant.commands).hasSize(1);
  }

  @Test
  void aGapGetsItsFullTimeWhateverCameBefore() throws Exception {
    births();
    plant.pass(EdgeNode.REORDER.minusMillis(1));
    byte[] late = plant.encode("NDATA", number(null, 1, 11));
    plant.send("NDATA", number(null, 1, 12));
    plant.pass(ofSeconds(1));
    plant.deliver("NDATA", late);
    plant.pass(EdgeNode.REORDER);
    assertShown("12", "20");
  }

  @Test
  void aliasesOutliveALongOutageOnlyIfNothingWasMissed() throws Exception {
    births();
    plant.loseBrokerFor(ofMinutes(1));
    plant.send("NDATA", number(null, 1, 11));
    assertShown("11", "stale: no connection");
    plant.loseBrokerFor(ofMinutes(1));
    plant.sequence += 5;
    plant.send("NDATA", number(null, 1, 12));
    assertThat(level.shown).contains("waiting for a birth");
  }

  @Test
  void aNewScreenGetsAMetricThatNobodyFollowedAtTheBirth() throws Exception {
    births();
    plant.send("DDATA", number(null, 3, 31));
    assertThat(plant.follow("pump", "Hours").shown).isEqualTo("31");
  }

  @Test
  void aSuccessorKnowsTheAliasesAndCallsNothingStale() throws Exception {
    births();
    byte[] note = plant.source.handOver();
    assertThat(plant.subscriber).isNull();
    plant.time.advance(ofSeconds(1));
    plant.source = new SparkplugSource(plant, plant.time, () -> {});
    plant.source.takeOver(note);
    followANodeAndItsDevice();
    plant.pass(ofMinutes(1));
    plant.send("DDATA", number(null, 2, -21));
    plant.pass(ofMinutes(1));
    assertShown("unseen", "-21");
  }

  @Test
  void aHugeBirthIsKeptInPartAndServesItsFollowers() throws Exception {
    Metric[] metrics = new Metric[SparkplugSource.MOST_UNFOLLOWED + 2];
    for (int i = 0; i < metrics.length; i++) {
      metrics[i] = number(i == metrics.length - 1 ? "Level" : "m" + i, i, i);
    }
    plant.send("NBIRTH", metrics);
    plant.send("NBIRTH", metrics);
    assertThat(level.shown).isEqualTo("10001");
    assertThat(plant.follow("", "m9000").shown).isEqualTo("9000");
    assertThat(plant.follow("", "m10000").shown).contains("waiting for a birth");
  }

  @Test
  void theSubscriptionEndsSomeTimeAfterItsLastTag() {
    level.following.close();
    level.following.close();
    plant.pass(SparkplugSource.LINGER);
    assertThat(plant.subscriber).isNotNull();
    speed.following.close();
    plant.pass(SparkplugSource.LINGER);
    assertThat(plant.subscriber).isNull();
  }

  private void births() throws Exception {
    plant.send("NBIRTH", session(3), number("Level", 1, 10));
    plant.send("DBIRTH", number("Speed", 2, 20), number("Hours", 3, 30));
  }

  private void assertShown(String ofLevel, String ofSpeed) {
    assertThat(new String[] {level.shown, speed.shown}).containsExactly(ofLevel, ofSpeed);
  }
}
