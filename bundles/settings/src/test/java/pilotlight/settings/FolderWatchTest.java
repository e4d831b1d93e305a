package pilotlight.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.ObjectClassDefinition;
import pilotlight.api.health.Check;
import pilotlight.api.settings.SettingsType;
import pilotlight.foundation.settings.Key;
import pilotlight.foundation.settings.Schema;
import pilotlight.foundation.settings.SettingsName;
import pilotlight.foundation.settings.Syntax;
import pilotlight.foundation.settings.Values;
import pilotlight.testkit.FakeTime;

class FolderWatchTest {
  private static final String MAIN = "pilotlight.new-main.cfg";

  private final FakeTime time = new FakeTime();
  private final Store store = new Store();
  private Path folder;
  private FolderWatch watch;

  @BeforeEach
  void startWithOnePanel(@TempDir Path root) throws IOException {
    folder = Files.createDirectory(root.resolve("etc"));
    watch = new FolderWatch(new SettingsFolder(folder), store, time);
    watch.add(type("pilotlight.new", "model"));
    watch.add(type("pilotlight.elder", "model"));
    watch.add(type("pilotlight.touch", "range"));
    save(MAIN, "model = 1");
  }

  @Test
  void anEditOfTheSameSizeAppliesWithinTwoSeconds() throws IOException {
    save(MAIN, "model = 2");
    assertThat(store.inForce.get(MAIN)).containsEntry("model", "2");
    assertThat(faults()).isEmpty();
  }

  @Test
  void aWrongValueIsReportedAndTheLastGoodOneStays() throws IOException {
    save(MAIN, "model = 99");
    assertThat(store.inForce.get(MAIN)).containsEntry("model", "1");
    assertThat(faults())
        .containsExactly(MAIN + ": model: expected a whole number from 0 to 9, not \"99\".");
  }

  @Test
  void aFileThatAnEditorRemovesOnTheWayToSavingNeverLeaves() throws IOException {
    Files.delete(folder.resolve(MAIN));
    time.advance(watch.step());
    Files.writeString(folder.resolve(MAIN), "model = 1");
    pass(Duration.ofSeconds(2));
    assertThat(store.changes).containsExactly("put " + MAIN);
  }

  @Test
  void aDeletedFileLeaves() throws IOException {
    Files.delete(folder.resolve(MAIN));
    pass(Duration.ofSeconds(2));
    assertThat(store.inForce).isEmpty();
  }

  @Test
  void aSecondDriverWaitsUntilThePanelIsFree() throws IOException {
    String other = "pilotlight.elder-main.cfg";
    save(other, "model = 1");
    assertThat(faults())
        .containsExactly(
            other + ": " + MAIN + " drives this panel already. Remove one of the two.");

    Files.delete(folder.resolve(MAIN));
    pass(Duration.ofSeconds(2));
    assertThat(store.changes).containsExactly("put " + MAIN, "remove " + MAIN, "put " + other);
  }

  @Test
  void aMisspeltPanelOrTypeIsPointedOut() throws IOException {
    save("pilotlight.touch-mian.cfg", "range = 1");
    save("pilotlight.tuoch-main.cfg", "range = 1");
    assertThat(faults()).as("while bundles may still be starting").isEmpty();

    pass(FolderWatch.TYPE_PATIENCE);
    assertThat(watch.checks())
        .extracting(Check::detail)
        .anyMatch(detail -> detail.endsWith("panel \"mian\". Did you mean \"main\"?"))
        .anyMatch(detail -> detail.endsWith("settings. Did you mean \"pilotlight.touch\"?"));
  }

  @Test
  void anotherProjectsFileGoesThroughUnchecked() throws IOException {
    save("com.example.cfg", "anything = goes");
    assertThat(store.inForce.get("com.example.cfg")).containsEntry("anything", "goes");
  }

  @Test
  void aFolderThatGoesAwayTakesNoSettingsWithIt() throws IOException {
    Files.move(folder, folder.resolveSibling("away"));
    pass(Duration.ofSeconds(5));
    assertThat(store.inForce).containsKey(MAIN);
    assertThat(faults()).singleElement().asString().contains("no such file or folder");
  }

  @Test
  void metatypeDescribesAndChecksTheSameKeys() {
    AttributeDefinition[] required =
        new Descriptions(type("pilotlight.new", "model"))
            .getAttributeDefinitions(ObjectClassDefinition.REQUIRED);
    assertThat(required).extracting(AttributeDefinition::getID).containsExactly("model");
    assertThat(required[0].validate("3")).isEmpty();
    assertThat(required[0].validate("x")).contains("from 0 to 9");
  }

  /** Saves just after a look, which is the worst moment, and lets two seconds pass. */
  private void save(String name, String content) throws IOException {
    Duration untilNextLook = watch.step();
    Files.writeString(folder.resolve(name), content);
    time.advance(untilNextLook);
    pass(Duration.ofSeconds(2).minus(untilNextLook));
  }

  private void pass(Duration span) {
    for (long end = time.nanos() + span.toNanos(); time.nanos() <= end; ) {
      time.advance(watch.step());
    }
  }

  private List<String> faults() {
    return watch.checks().stream().filter(check -> !check.isOk()).map(Check::detail).toList();
  }

  private static SettingsType type(String pid, String key) {
    return new Schema<Values>(pid, true, List.of(Key.required(key, Syntax.integer(0, 9), ""))) {
      @Override
      protected Values build(Values values) {
        return values;
      }
    };
  }

  private static final class Store implements SettingsStore {
    final Map<String, Map<String, String>> inForce = new HashMap<>();
    final List<String> changes = new ArrayList<>();

    @Override
    public void put(SettingsName name, Map<String, String> settings) {
      inForce.put(name.fileName(), settings);
      changes.add("put " + name.fileName());
    }

    @Override
    public void retain(Set<SettingsName> names) {
      for (String file : List.copyOf(inForce.keySet())) {
        if (names.stream().noneMatch(name -> name.fileName().equals(file))) {
          inForce.remove(file);
          changes.add("remove " + file);
        }
      }
    }
  }
}
