package pilotlight.sparkplug.edge;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.sparkplug.edge.Plant.number;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Messages that come late, twice or never. */
class MessageOrderTest extends FollowedNode {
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
    plant.allowRebirths(ofMinutes(1));
    plant.sequence++;
    plant.send("NDATA", number(null, 1, 11));
    assertShown("10", "20");
    plant.pass(MessageOrder.REORDER);
    assertShown("11", "stale: a message of the edge node was missed");
    plant.pass(NodeSubscription.LONGEST_REQUEST_DELAY);
    assertThat(plant.commands).hasSize(1);
  }

  @Test
  void aGapGetsItsFullTimeWhateverCameBefore() throws Exception {
    births();
    plant.pass(MessageOrder.REORDER.minusMillis(1));
    byte[] late = plant.encode("NDATA", number(null, 1, 11));
    plant.send("NDATA", number(null, 1, 12));
    plant.pass(ofSeconds(1));
    plant.deliver("NDATA", late);
    plant.pass(MessageOrder.REORDER);
    assertShown("12", "20");
  }

  @Test
  void aBirthThatWasLostIsNoticedByTheCount() throws Exception {
    births();
    plant.send("NDATA", number(null, 1, 11));
    plant.encode("NBIRTH");
    for (int i = 0; i < 6; i++) {
      plant.send("NDATA", number(null, 1, 900 + i));
    }
    plant.pass(MessageOrder.REORDER);
    assertThat(level.history).noneMatch(shown -> shown.startsWith("9"));
    assertThat(level.shown).contains("waiting for a birth");
  }

  @Test
  void dataThatChangesPlacesWithABirthIsNotReadByTheWrongAliases() throws Exception {
    births();
    plant.send("NDATA", number(null, 1, 11));
    byte[] old = plant.encode("NDATA", number(null, 2, 900));
    byte[] birth = plant.encode("NBIRTH", number("Other", 1, 0), number("Level", 2, 12));
    plant.send("NDATA", number(null, 1, 901), number(null, 2, 13));
    plant.deliver("NBIRTH", birth);
    plant.deliver("NDATA", old);
    plant.pass(ofMinutes(1));
    assertThat(level.history).endsWith("10", "11", "12", "13");
  }

  @Test
  void aZeroThatIsLeftOffTheWireIsNoGap() throws Exception {
    plant.proto3 = true;
    births();
    for (int i = 0; i < 600; i++) {
      plant.send("NDATA", number(null, 1, i));
      plant.pass(ofSeconds(1));
      assertShown("" + i, "20");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aNodeThatNeverCountsIsRead(boolean leavesItOut) throws Exception {
    plant.proto3 = leavesItOut;
    plant.send("NBIRTH", number("Level", 1, 10));
    for (int value : new int[] {1, 2, 1, 1}) {
      plant.sequence = 0;
      plant.send("NDATA", number(null, 1, value));
    }
    plant.pass(ofMinutes(1));
    assertThat(level.history).endsWith("10", "1", "2", "1", "1");
  }

  @Test
  void aRepeatChangesNothing() throws Exception {
    byte[] birth = plant.encode("NBIRTH", number("Level", 1, 10));
    plant.deliver("NBIRTH", birth);
    plant.send("NDATA", number(null, 1, 1));
    byte[] second = plant.encode("NDATA", number(null, 1, 2));
    plant.deliver("NDATA", second);
    plant.send("NDATA", number(null, 1, 3));
    plant.deliver("NDATA", second);
    plant.pass(ofMinutes(5));
    plant.deliver("NBIRTH", birth);
    plant.sequence = 2;
    plant.send("NDATA", number(null, 1, 2));
    plant.pass(ofMinutes(5));
    plant.sequence = 4;
    plant.send("NDATA", number(null, 1, 4));
    assertThat(level.history).endsWith("10", "1", "2", "3", "4");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 20, 150})
  void aSignalThatRecursIsNotTakenForRepeatsAfterAGap(int lost) throws Exception {
    births();
    for (int i = 0; i < 256; i++) {
      plant.send("NDATA", number(null, 1, (int) (plant.sequence % 2)));
    }
    plant.sequence += lost;
    plant.send("NDATA", number(null, 1, (int) (plant.sequence % 2)));
    plant.pass(MessageOrder.REORDER);
    assertThat(speed.shown).startsWith("stale");
  }

  @Test
  void aFloodBehindAGapDoesNotWaitWithoutBound() throws Exception {
    births();
    plant.sequence++;
    for (int i = 0; i < 100; i++) {
      plant.send("NDATA", number(null, 1, i));
    }
    assertShown("99", "stale: a message of the edge node was missed");
  }
}
