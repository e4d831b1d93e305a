package pilotlight.sparkplug.edge;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.sparkplug.edge.Plant.number;
import static pilotlight.sparkplug.edge.Plant.session;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Outages of the broker, swaps of the bundle, and the end of a subscription. */
class InterruptionsTest extends FollowedNode {
  @ParameterizedTest
  @ValueSource(ints = {0, 3, 60})
  void aliasesOutliveAnOutageOnlyIfNothingWasMissed(int seconds) throws Exception {
    births();
    plant.send("NDATA", number(null, 1, 10));
    plant.loseBrokerFor(ofSeconds(seconds));
    plant.send("NDATA", number(null, 1, 11));
    assertShown("11", "stale: the edge node has not reported the metric again yet");
    plant.loseBrokerFor(ofSeconds(seconds));
    plant.sequence++;
    plant.send("NDATA", number(null, 1, 12));
    plant.pass(ofMinutes(1));
    assertThat(level.shown).contains("waiting for a birth");
  }

  /** Without data before the outage, the new count goes on exactly where the old one ended. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 5})
  void aBirthThatSwappedAliasesInAnOutageShowsNoWrongValue(int earlierData) throws Exception {
    births();
    for (int i = 0; i < earlierData; i++) {
      plant.send("NDATA", number(null, 1, 10));
    }
    plant.disconnect();
    plant.pass(ofSeconds(3));
    swappedBirths();
    plant.connect();
    for (int i = 0; i < 10; i++) {
      plant.send("NDATA", number(null, 1, 900 + i));
      plant.pass(ofSeconds(1));
    }
    assertThat(level.history).noneMatch(shown -> shown.startsWith("9"));
    assertThat(level.shown).contains("waiting for a birth");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 4, 9})
  void afterAnOutageAnyWillCounts(int bdSeq) throws Exception {
    births();
    plant.send("NDATA", number(null, 1, 11));
    plant.loseBrokerFor(ofSeconds(3));
    plant.send("NDATA", number(null, 1, 12));
    plant.send("NDEATH", session(bdSeq));
    assertThat(level.shown).isEqualTo("stale: the edge node is offline");
  }

  @Test
  void aBirthThatIsOvertakenAfterAnOutageStillCountsFirst() throws Exception {
    births();
    plant.loseBrokerFor(ofSeconds(3));
    byte[] birth = plant.encode("NBIRTH", session(4), number("Level", 1, 11));
    plant.send("DBIRTH", number("Speed", 2, 21));
    plant.deliver("NBIRTH", birth);
    plant.pass(ofMinutes(1));
    assertShown("11", "21");
  }

  @Test
  void aSuccessorKnowsOfTheDeathToo() throws Exception {
    plant.send("NBIRTH", session(3), number("Level", 1, 10));
    plant.sequence = 50;
    byte[] late = plant.encode("DBIRTH", number("Speed", 2, 20));
    plant.send("NDEATH", session(3));
    plant.swap(ofSeconds(1));
    followANodeAndItsDevice();
    plant.deliver("DBIRTH", late);
    plant.pass(ofMinutes(1));
    assertShown("stale: the edge node is offline", "stale: the edge node is offline");
  }

  @Test
  void aSuccessorKnowsTheAliasesAndCallsNothingStale() throws Exception {
    births();
    plant.swap(ofSeconds(1));
    followANodeAndItsDevice();
    plant.pass(ofMinutes(1));
    plant.send("DDATA", number(null, 2, -21));
    plant.pass(ofMinutes(1));
    assertShown("unseen", "-21");
  }

  @Test
  void aSuccessorThatComesLateTakesItForAnOutage() throws Exception {
    births();
    plant.swap(EdgeNode.LONGEST_SWAP.plusSeconds(1));
    followANodeAndItsDevice();
    plant.sequence++;
    plant.send("DDATA", number(null, 2, 21));
    plant.pass(ofMinutes(1));
    assertThat(speed.shown).contains("waiting for a birth");
  }

  @Test
  void theSubscriptionEndsSomeTimeAfterItsLastTag() {
    level.following.close();
    level.following.close();
    plant.pass(SparkplugSource.LINGER);
    assertThat(plant.subscribers).containsOnlyKeys("spBv1.0/site/+/plc/#");
    speed.following.close();
    plant.pass(SparkplugSource.LINGER);
    assertThat(plant.subscribers).isEmpty();
  }

  private void swappedBirths() throws Exception {
    plant.send("NBIRTH", session(4), number("Other", 1, 900), number("Level", 4, 10));
    plant.send("DBIRTH", number("Speed", 3, 20), number("Hours", 2, 30));
  }
}
