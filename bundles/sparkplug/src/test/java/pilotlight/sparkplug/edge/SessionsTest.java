package pilotlight.sparkplug.edge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.sparkplug.edge.Plant.metric;
import static pilotlight.sparkplug.edge.Plant.number;
import static pilotlight.sparkplug.edge.Plant.session;

import org.eclipse.tahu.message.model.MetricDataType;
import org.junit.jupiter.api.Test;

/** Deaths and wills. */
class SessionsTest extends FollowedNode {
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
  void theWillOfTheNextSessionShowsThatItsBirthWasMissed() throws Exception {
    births();
    plant.send("NDEATH", session(4));
    assertThat(level.shown).isEqualTo("stale: the edge node is offline");
  }

  @Test
  void aLateWillIsIgnoredAlsoIfTheNodeCountsItsSessionsAnew() throws Exception {
    plant.send("NBIRTH", session(1), number("Level", 1, 9));
    plant.send("NBIRTH", session(0), number("Level", 1, 10));
    plant.send("NDEATH", session(1));
    assertThat(level.shown).isEqualTo("10");
  }

  @Test
  void aNodeThatNeverCountsIsReadByNameAfterItsDeath() throws Exception {
    plant.send("NDEATH");
    plant.pass(ofMinutes(1));
    for (int i = 0; i < 10; i++) {
      plant.sequence = 0;
      plant.send("NDATA", metric("Level", null, MetricDataType.String, "v" + i));
      plant.pass(ofSeconds(1));
    }
    assertThat(level.history).endsWith("v0", "v1", "v2", "v3", "v4", "v5", "v6", "v7", "v8", "v9");
  }

  @Test
  void whatAWillOvertookDoesNotReviveTheNode() throws Exception {
    plant.send("NBIRTH", session(3), number("Level", 1, 10));
    byte[] late = plant.encode("DBIRTH", number("Speed", 2, 20));
    plant.send("NDEATH", session(3));
    plant.deliver("DBIRTH", late);
    plant.pass(ofMinutes(1));
    assertShown("stale: the edge node is offline", "stale: the edge node is offline");
  }

  @Test
  void anUnreadableBirthOrWillLeavesNoDeviceGood() throws Exception {
    births();
    plant.subscribers.get("spBv1.0/site/+/plc/#").skipped("spBv1.0/site/NBIRTH/plc", "too large");
    assertShown("bad: too large", "bad: too large");
    births();
    plant.deliver("NDEATH", "offline".getBytes(UTF_8));
    assertShown("stale: the edge node is offline", "stale: the edge node is offline");
  }
}
