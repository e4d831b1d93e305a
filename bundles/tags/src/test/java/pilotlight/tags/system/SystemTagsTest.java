package pilotlight.tags.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pilotlight.api.broker.Connection;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.TagDefinition;
import pilotlight.api.tag.TagSet;
import pilotlight.api.tag.Tags;
import pilotlight.tags.table.TagTable;
import pilotlight.testkit.FakeTime;

class SystemTagsTest {
  @TempDir Path root;
  private final FakeTime time = new FakeTime();
  private final TagTable table = new TagTable(time);
  private Connection connection = new Connection("pump2", 1, "");
  private SystemTags system;
  private TagSet tags;

  @BeforeEach
  void followAll() throws IOException {
    write("proc/sys/kernel/hostname", "gw-17\n");
    write("proc/uptime", "273900.51 9.00\n");
    write("proc/loadavg", "0.42 0.30 0.20 1/99 7\n");
    write("proc/meminfo", "MemTotal:  1000 kB\nMemFree: 1 kB\nMemAvailable:   750 kB\n");
    ZoneId zone = ZoneId.of("Europe/Berlin");
    system =
        new SystemTags(new Host(root, root), time, zone, () -> Optional.ofNullable(connection));
    table.addSource(SystemTags.SOURCE, system);
    tags = table.bind("main", Tags.SYSTEM.stream().map(TagDefinition::plain).toList(), () -> {});
  }

  @Test
  void theFirstPictureHasThem() {
    assertThat(shown("hostname")).isEqualTo("gw-17");
    assertThat(shown("node")).isEqualTo("pump2");
    assertThat(shown("time")).isEqualTo("13:00");
    assertThat(shown("date")).isEqualTo("2026-03-02");
    assertThat(shown("uptime")).isEqualTo("3d 4h");
    assertThat(shown("load")).isEqualTo("0.42");
    assertThat(shown("memory")).isEqualTo("25%");
    assertThat(shown("disk")).matches("\\d+%");
    assertThat(shown("ip")).matches("[\\p{XDigit}.:]+|no network").isNotEqualTo("127.0.0.1");
    assertThat(shown("broker")).isEqualTo("online");
  }

  @Test
  void aMissingSensorIsBadUntilItAppears() throws IOException {
    assertThat(tags.read("system.temperature").quality()).isEqualTo(Quality.BAD);
    write("sys/class/thermal/thermal_zone0/temp", "48650\n");
    pass(5);
    assertThat(shown("temperature")).isEqualTo("49°C");
  }

  @Test
  void theBrokerIsOfflineOnceTheGapIsLongerThanASwap() {
    connection = null;
    pass(2);
    assertThat(shown("broker")).isEqualTo("online");
    pass(3);
    assertThat(shown("broker")).isEqualTo("offline");
    assertThat(shown("node")).isEqualTo("pump2");
  }

  @Test
  void aClockAloneWakesSeldomAndStillOnTheMinute() {
    tags.close();
    tags = table.bind("main", List.of(TagDefinition.plain("system.time")), () -> {});
    pass(56);
    assertThat(system.tick()).contains(Duration.ofSeconds(4));
  }

  @Test
  void nothingIsSampledWhileNoScreenFollows() {
    assertThat(system.tick()).isPresent();
    tags.close();
    pass(TagTable.LINGER.toSeconds());
    assertThat(system.tick()).isEmpty();
  }

  private void pass(long seconds) {
    time.advance(Duration.ofSeconds(seconds));
    system.tick();
    table.tick();
  }

  private String shown(String name) {
    return tags.read("system." + name).text() + tags.read("system." + name).unit();
  }

  private void write(String name, String content) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), content);
  }
}
