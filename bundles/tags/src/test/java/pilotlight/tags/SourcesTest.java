package pilotlight.tags;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pilotlight.api.tag.FieldPath;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.TagAddress;
import pilotlight.api.tag.TagDefinition;
import pilotlight.api.tag.TagSet;
import pilotlight.api.tag.TagSink;
import pilotlight.api.tag.TagSource;
import pilotlight.api.tag.Value;
import pilotlight.foundation.guard.Guard;
import pilotlight.foundation.memory.MemoryBudget;
import pilotlight.foundation.memory.MemoryBudget.Share;
import pilotlight.tags.table.TagTable;
import pilotlight.testkit.FakeTime;

/** Sources that compete, hang, or send more than the node can hold. */
class SourcesTest {
  private final FakeTime time = new FakeTime();
  private final MemoryBudget budget = MemoryBudget.shipped();
  private final TagTable table = new TagTable(time, budget, () -> {});

  private static TagDefinition tag(String name, String kind, String... path) {
    TagAddress address = new TagAddress(kind, Map.of("name", name));
    return new TagDefinition(
        name, address, new FieldPath(List.of(path)), null, null, TagDefinition.Format.PLAIN);
  }

  private static TagDefinition shortLived(String field) {
    return new TagDefinition(
        field,
        new TagAddress("x", Map.of()),
        new FieldPath(List.of(field)),
        null,
        Duration.ofSeconds(10),
        TagDefinition.Format.PLAIN);
  }

  private static TagSource saying(String text) {
    return (parameters, sink) -> {
      sink.value(new Value.Text(text), null);
      return () -> {};
    };
  }

  @Test
  void theHighestRankingIsUsedAndTheNextTakesOver() {
    TagSource best = saying("best");
    table.addSource("x", saying("usual"), 0);
    table.addSource("x", best, 5);
    table.addSource("x", saying("worst"), -1);
    TagSet tags = table.bind("main", List.of(tag("a", "x")), () -> {});
    assertThat(tags.read("a").text()).isEqualTo("best");

    table.removeSource("x", best);
    assertThat(tags.read("a").text()).isEqualTo("usual");
  }

  @Test
  void anUnchangedPayloadRenewsOnlyTheTagsThatItNames() {
    List<TagSink> sinks = new ArrayList<>();
    table.addSource(
        "x",
        (parameters, sink) -> {
          sinks.add(sink);
          return () -> {};
        });
    TagSet tags = table.bind("main", List.of(shortLived("a"), shortLived("b")), () -> {});
    byte[] buffer = "{\"a\": 1, \"b\": 2}".getBytes(UTF_8);
    Runnable poll =
        () -> {
          time.advance(Duration.ofSeconds(8));
          sinks.get(0).payload(buffer, false);
          table.tick();
        };
    Stream.generate(() -> poll).limit(3).forEach(Runnable::run);
    assertThat(tags.read("b").quality()).isEqualTo(Quality.GOOD);

    time.advance(Duration.ofSeconds(11));
    table.tick();
    assertThat(tags.read("b").quality()).isEqualTo(Quality.STALE);
    poll.run();
    assertThat(tags.read("b").quality()).isEqualTo(Quality.GOOD);

    // The source fills the same buffer anew, now with a = 7 and without b.
    buffer[6] = '7';
    buffer[10] = 'c';
    Stream.generate(() -> poll).limit(3).forEach(Runnable::run);
    assertThat(tags.read("a").text()).isEqualTo("7");
    assertThat(tags.read("a").quality()).isEqualTo(Quality.GOOD);
    assertThat(tags.read("b").quality()).isEqualTo(Quality.STALE);
  }

  @Test
  void aRenewedPayloadReadsAsOneThatIsDecodedAgain() {
    List<TagSink> sinks = new ArrayList<>();
    TagSource source =
        (parameters, sink) -> {
          sinks.add(sink);
          return () -> {};
        };
    List<TagTable> tables = List.of(table, new TagTable(time, budget, () -> {}));
    List<TagSet> tags = new ArrayList<>();
    for (TagTable each : tables) {
      each.addSource("x", source);
      tags.add(each.bind("main", List.of(shortLived("a"), shortLived("b")), () -> {}));
    }
    List<String> payloads = List.of("{\"a\": 1, \"b\": 2}", "{\"a\": 3}", "{\"a\": [], \"b\": 4}");
    Random random = new Random(1);
    String payload = payloads.get(0);
    for (int step = 0; step < 1000; step++) {
      switch (random.nextInt(12)) {
        case 0 -> sinks.forEach(sink -> sink.bad("broken"));
        case 1 -> sinks.forEach(sink -> sink.lost("away"));
        case 2 -> payload = payloads.get(random.nextInt(payloads.size()));
        case 3, 4, 5 -> time.advance(Duration.ofSeconds(random.nextInt(12)));
        default -> {
          sinks.get(0).payload(payload.getBytes(UTF_8), false);
          // The spaces make each payload another.
          sinks.get(1).payload((payload + " ".repeat(step)).getBytes(UTF_8), false);
        }
      }
      tables.forEach(TagTable::tick);
      for (String name : List.of("a", "b")) {
        assertThat(tags.get(0).read(name)).as("step %d", step).isEqualTo(tags.get(1).read(name));
      }
    }
  }

  @Test
  void aSourceThatHangsSpoilsOnlyItsOwnTagsAndOnlyWhileItHangs() {
    Semaphore gate = new Semaphore(0);
    TagSource hanging =
        (parameters, sink) -> {
          gate.acquireUninterruptibly();
          return saying("late").follow(parameters, sink);
        };
    try (GuardedSource guarded = new GuardedSource("x", hanging, () -> table.followAnew("x"))) {
      table.addSource("x", guarded);
      table.addSource("y", saying("fine"));
      TagSet tags =
          table.bind("main", List.of(tag("a", "x"), tag("b", "x"), tag("c", "y")), () -> {});

      assertThat(tags.read("b").quality()).isEqualTo(Quality.BAD);
      assertThat(tags.read("c").text()).isEqualTo("fine");
      assertThat(Guard.checks())
          .singleElement()
          .asString()
          .contains("the tag source \"x\" does not return");

      gate.release(100);
      await().until(() -> tags.read("b").text().equals("late"));
      assertThat(Guard.checks()).isEmpty();
    }
  }

  @Test
  void textsBeyondTheBudgetAreBadNumbersStillCountAndAllIsGivenBack() {
    List<TagSink> sinks = new ArrayList<>();
    table.addSource(
        "x",
        (parameters, sink) -> {
          sinks.add(sink);
          return () -> {};
        });
    List<TagDefinition> many = IntStream.range(0, 3000).mapToObj(i -> tag("t" + i, "x")).toList();
    TagSet tags = table.bind("main", many, () -> {});
    sinks.forEach(sink -> sink.payload("x".repeat(1024).getBytes(UTF_8), true));

    assertThat(tags.read("t0").quality()).isEqualTo(Quality.GOOD);
    assertThat(tags.read("t2999").reason()).contains("not enough memory");
    assertThat(budget.used(Share.CACHES))
        .isPositive()
        .isLessThanOrEqualTo(budget.limit(Share.CACHES));
    sinks.get(2999).payload("42".getBytes(UTF_8), false);
    assertThat(tags.read("t2999").text()).isEqualTo("42");

    tags.close();
    time.advance(TagTable.LINGER);
    table.tick();
    sinks.get(0).payload("y".repeat(1024).getBytes(UTF_8), false);
    assertThat(budget.used(Share.VALUES) + budget.used(Share.CACHES)).isZero();
  }
}
