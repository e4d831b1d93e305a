package pilotlight.tags.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.api.tag.Quality.BAD;
import static pilotlight.api.tag.Quality.GOOD;
import static pilotlight.api.tag.Quality.STALE;
import static pilotlight.api.tag.Quality.UNSEEN;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pilotlight.api.RefusedException;
import pilotlight.api.tag.FieldPath;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.TagAddress;
import pilotlight.api.tag.TagDefinition;
import pilotlight.api.tag.TagDefinition.Format;
import pilotlight.api.tag.TagSet;
import pilotlight.api.tag.TagSink;
import pilotlight.api.tag.TagSource;
import pilotlight.foundation.memory.MemoryBudget;
import pilotlight.testkit.FakeTime;

class TagTableTest {
  private final FakeTime time = new FakeTime();
  private final AtomicInteger changes = new AtomicInteger();
  private final AtomicInteger wakeUps = new AtomicInteger();
  private final List<TagSink> sinks = new ArrayList<>();
  private final TagSource source =
      (parameters, sink) -> {
        sinks.add(sink);
        return () -> sinks.remove(sink);
      };
  private TagTable table = new TagTable(time, MemoryBudget.shipped(), wakeUps::incrementAndGet);
  private TagSet tags;

  @BeforeEach
  void bindTwoFieldsOfOneTopic() {
    table.addSource("mqtt", source);
    tags = bind("a", "b");
  }

  @Test
  void aValueIsUnseenThenGoodThenStale() {
    assertReads("a", UNSEEN, "");
    send("{\"a\":1}", false);
    assertThat(table.tick()).contains(ofSeconds(10));
    pass(ofSeconds(9));
    assertReads("a", GOOD, "1");
    pass(ofSeconds(1));
    assertReads("a", STALE, "1");
    assertThat(changes).hasValue(2);
    assertThat(table.tick()).isEmpty();
  }

  @Test
  void aJumpOfTheWallClockAgesNothing() {
    send("{\"a\":1}", false);
    time.jumpTo(Instant.parse("2040-01-01T00:00:00Z"));
    table.tick();
    assertReads("a", GOOD, "1");
  }

  @Test
  void aMessageThatLacksTheFieldLeavesItAgeing() {
    send("{\"a\":1,\"b\":2}", false);
    pass(ofSeconds(6));
    send("{\"a\":3}", false);
    pass(ofSeconds(6));
    assertReads("a", GOOD, "3");
    assertReads("b", STALE, "2");
  }

  @Test
  void aFloodOfOneValueWakesNobodyTwice() {
    table.tick();
    wakeUps.set(0);
    for (int i = 0; i < 1000; i++) {
      time.advance(Duration.ofMillis(1));
      send("{\"a\":1,\"b\":2}", false);
    }
    assertThat(changes).hasValue(1);
    assertThat(wakeUps).hasValue(1);
  }

  @Test
  void aRetainedCopyThatComesAgainKeepsItsAge() {
    send("{\"a\":1}", true);
    pass(ofSeconds(6));
    sinks.get(0).lost("broker lost");
    assertReads("a", STALE, "1");
    send("{\"a\":1}", true);
    assertReads("a", GOOD, "1");
    pass(ofSeconds(4));
    send("{\"a\":1}", true);
    assertReads("a", STALE, "1");
  }

  @Test
  void aRetainedCopyDoesNotUndoLiveMessages() {
    send("{\"a\":1}", true);
    send("{\"a\":2}", false);
    sinks.get(0).lost("broker lost");
    send("{\"a\":1}", true);
    assertReads("a", STALE, "2");
  }

  @Test
  void aRetainedStateThatChangesBackDuringAnOutageIsTaken() {
    send("{\"a\":0}", true);
    TagSink first = sinks.get(0);
    send("{\"a\":1}", false);
    table.tick();
    assertThat(sinks).as("subscribed anew, for the retained copy").hasSize(1).doesNotContain(first);
    send("{\"a\":1}", true);
    send("{\"a\":0}", false);
    send("{\"a\":1}", false);

    for (String state : List.of("0", "1", "0")) {
      sinks.get(0).lost("broker lost");
      send("{\"a\":" + state + "}", true);
      assertReads("a", GOOD, state);
    }
  }

  @Test
  void aLeftoverRetainedMessageIsFetchedAgainOnlyOnce() {
    send("{\"a\":0}", true);
    send("{\"a\":1}", false);
    table.tick();
    TagSink second = sinks.get(0);
    send("{\"a\":0}", true);
    send("{\"a\":2}", false);
    table.tick();

    assertThat(sinks).containsExactly(second);
    assertReads("a", GOOD, "2");
  }

  @Test
  void aValueRetainedDuringAnOutageMayBeAsOldAsTheOutage() {
    send("{\"a\":1}", false);
    sinks.get(0).lost("broker lost");
    pass(ofSeconds(8));
    send("{\"a\":2}", true);
    assertReads("a", GOOD, "2");
    pass(ofSeconds(2));
    assertReads("a", STALE, "2");
  }

  @Test
  void aSourcesRefusalIsBadUntilAValueComes() {
    sinks.get(0).bad("denied");
    assertThat(tags.read("a").reason()).isEqualTo("denied");
    send("{\"a\":1}", true);
    assertReads("a", GOOD, "1");
    table.addSource(
        "mqtt",
        (parameters, sink) -> {
          throw new RefusedException("no such topic");
        });
    assertReads("a", BAD, "");
  }

  @Test
  void aNewScreenStartsWithTheOldScreensValues() {
    send("{\"a\":1,\"c\":3}", false);
    tags.close();
    pass(ofSeconds(4));
    tags = bind("a", "c");
    assertReads("a", GOOD, "1");
    assertReads("c", GOOD, "3");
    pass(ofSeconds(6));
    assertReads("c", STALE, "3");
  }

  @Test
  void subscriptionsFollowTheScreens() {
    assertThat(sinks).hasSize(1);
    tags.close();
    pass(TagTable.LINGER);
    assertThat(sinks).isEmpty();
    assertThat(table.snapshot()).isEmpty();
  }

  @Test
  void valuesOutlastTheSwapOfAScreenOnAStarvedMachine() {
    send("{\"a\":1}", false);
    time.starve();
    tags.close();
    pass(ofSeconds(40));
    assertThat(bind("a").read("a").text()).isEqualTo("1");
  }

  @Test
  void aSwapOfTheSourceIsNotSeenButItsAbsenceIs() {
    send("{\"a\":1}", false);
    table.removeSource("mqtt", source);
    pass(ofSeconds(2));
    table.addSource("mqtt", source);
    pass(ofSeconds(7));
    assertThat(changes).hasValue(1);
    send("{\"a\":2}", false);
    table.set("note", "hello".getBytes(UTF_8), false);
    TagSet pushed = table.bind("side", List.of(TagDefinition.plain("note")), () -> {});
    table.removeSource("mqtt", source);
    pass(TagTable.GRACE);
    assertReads("a", STALE, "2");
    assertThat(pushed.read("note").quality()).isEqualTo(STALE);
  }

  @Test
  void aSuccessorHasTheValuesAndTheirAges() {
    send("{\"a\":1.50,\"b\":\"ON\"}", true);
    pass(ofSeconds(6));
    var before = table.snapshot();
    swapTable(ofSeconds(1));
    assertThat(table.snapshot()).isEqualTo(before);
    send("{\"a\":1.50,\"b\":\"ON\"}", true);
    pass(ofSeconds(3));
    assertReads("a", STALE, "1.50");
  }

  @Test
  void aLateSuccessorDoubtsWhatItInherits() {
    send("{\"a\":1}", false);
    swapTable(TagTable.GRACE);
    assertReads("a", STALE, "1");
  }

  @Test
  void aNoteOfAnotherReleaseIsIgnored() {
    table = new TagTable(time);
    table.takeOver(new byte[] {0, 0, 0, 9});
    tags = bind("a");
    assertReads("a", UNSEEN, "");
  }

  @Test
  void setValuesWaitForTheirScreenUpToALimit() {
    for (int i = 0; i <= TagTable.UNCLAIMED; i++) {
      table.set("n" + i, "7".getBytes(UTF_8), true);
    }
    pass(Duration.ofHours(1));
    tags = table.bind("x", List.of(TagDefinition.plain("n0"), TagDefinition.plain("n1")), () -> {});
    assertReads("n0", UNSEEN, "");
    assertReads("n1", GOOD, "7");
    table.cutOff("broker lost");
    assertReads("n1", STALE, "7");
  }

  private void swapTable(Duration gap) {
    byte[] note = table.handOver();
    assertThat(sinks).isEmpty();
    time.advance(gap);
    table = new TagTable(time);
    table.takeOver(note);
    table.addSource("mqtt", source);
    tags = bind("a", "b");
  }

  private TagSet bind(String... names) {
    List<TagDefinition> definitions = new ArrayList<>();
    for (String name : names) {
      TagAddress address = new TagAddress("mqtt", Map.of("topic", "plant"));
      FieldPath path = new FieldPath(List.of(name));
      definitions.add(new TagDefinition(name, address, path, null, ofSeconds(10), Format.PLAIN));
    }
    return table.bind("main", definitions, changes::incrementAndGet);
  }

  private void send(String payload, boolean retained) {
    sinks.get(0).payload(payload.getBytes(UTF_8), retained);
  }

  private void pass(Duration duration) {
    time.advance(duration);
    table.tick();
  }

  private void assertReads(String name, Quality quality, String text) {
    assertThat(tags.read(name)).extracting("quality", "text").containsExactly(quality, text);
  }
}
