package pilotlight.compositor.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Size;
import pilotlight.api.panel.Origin;
import pilotlight.foundation.memory.Spool;
import pilotlight.foundation.node.SafeMode;
import pilotlight.foundation.store.Folders;
import pilotlight.foundation.store.StoredFile;
import pilotlight.screen.Pictures;

class AssetStoreTest {
  private static final byte[] IMAGE = Pictures.png(new Frame(new Size(2, 2)));

  private final AtomicInteger changes = new AtomicInteger();
  private Path pushed;
  private AssetStore assets;

  @BeforeEach
  void open(@TempDir Path folder) throws Exception {
    pushed = Files.createDirectories(folder.resolve("var/assets/node"));
    assets =
        new AssetStore(
            new Folders(folder.resolve("etc"), folder.resolve("var")),
            SafeMode.OFF,
            changes::incrementAndGet);
  }

  @ParameterizedTest
  @ValueSource(strings = {"../a.png", "a/b.png", ".a.png", "a.png.corrupt", "", "a\0.png"})
  void aNameThatIsNoPlainFileNameIsRefused(String name) {
    assertThatThrownBy(() -> assets.put(Origin.NODE, name, IMAGE))
        .isInstanceOf(RefusedException.class);
    assertThat(assets.get(name)).isEmpty();
    assertThat(assets.file(name)).isEmpty();
    assertThat(pushed).isEmptyDirectory();
  }

  @Test
  void theConfigFoldersFileIsOfferedUnlessAPushedOneHidesIt() throws Exception {
    Path file = assets.configured(List.of("a.png")).get(0);
    assertThat(assets.file("a.png")).isEmpty();

    Files.write(Files.createDirectories(file.getParent()).resolve("a.png"), IMAGE);
    assertThat(assets.file("a.png")).contains(file);

    assets.put(Origin.NODE, "a.png", IMAGE);
    assertThat(assets.file("a.png")).isEmpty();
  }

  @Test
  void theSameContentAgainIsNotWritten() throws Exception {
    assets.put(Origin.NODE, "a.png", IMAGE);
    assets.put(Origin.NODE, "a.png", IMAGE);
    assets.put(Origin.NODE, "never-sent.png", new byte[0]);

    assertThat(changes).hasValue(1);
  }

  @Test
  void theListHasWhatScreensGet() throws Exception {
    Path folder = Files.createDirectories(assets.configured(List.of("a.png")).get(0).getParent());
    for (String name : List.of("a.png", "c.png", "notes.txt")) {
      Files.write(folder.resolve(name), IMAGE);
    }
    assets.put(Origin.GROUP, "a.png", IMAGE);
    assets.put(Origin.GROUP, "b.png", IMAGE);
    assets.put(Origin.NODE, "b.png", IMAGE);

    assertThat(assets.list())
        .map(entry -> entry.name() + " " + entry.origin())
        .containsExactly("a.png GROUP", "b.png NODE", "c.png null");
  }

  @Test
  void theNumberOfAssetsIsLimitedButOneCanStillBeReplaced() throws Exception {
    assets.put(Origin.NODE, "a.png", IMAGE);
    for (int number = 1; number < AssetStore.MOST_FILES; number++) {
      Files.createFile(pushed.resolve(number + ".png"));
    }

    assertThatThrownBy(() -> assets.put(Origin.GROUP, "b.png", IMAGE))
        .hasMessageContaining("at most 128");
    byte[] other = Pictures.png(new Frame(new Size(3, 3)));
    assets.put(Origin.NODE, "a.png", other);
    assertThat(assets.get("a.png")).contains(other);
  }

  @Test
  void theirTotalSizeIsLimited() throws Exception {
    try (RandomAccessFile big = new RandomAccessFile(pushed.resolve("big.png").toFile(), "rw")) {
      big.setLength(AssetStore.MOST_BYTES);
    }

    assertThatThrownBy(() -> assets.put(Origin.NODE, "a.png", IMAGE))
        .hasMessageContaining("16 MiB");
  }

  @Test
  void aCorruptAssetIsAFaultUntilItIsSentAgain() throws Exception {
    Files.writeString(pushed.resolve("a.png"), "rot");

    assertThat(assets.get("a.png")).isEmpty();
    assertThat(assets.faults()).singleElement().asString().contains("a.png.corrupt");
    assets.put(Origin.NODE, "a.png", IMAGE);
    assertThat(assets.faults()).isEmpty();
  }

  @Test
  void aLargeAssetThatIsStoredAlreadyIsNeitherLoadedNorDecoded() throws Exception {
    byte[] noImage = new byte[1 << 20];
    new StoredFile(pushed.resolve("a.png"), "asset", 1).write(noImage);

    Spool again = Spool.expecting(noImage.length);
    again.append(noImage, noImage.length);
    try (again) {
      assets.put(Origin.NODE, "a.png", again);
    }

    assertThatIllegalStateException().as("it never was on the heap").isThrownBy(again::bytes);
    assertThat(changes).hasValue(0);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 20, 40})
  void anAssetWhoseFileHasRottedIsWrittenAgain(int at) throws Exception {
    assets.put(Origin.NODE, "a.png", IMAGE);
    byte[] stored = Files.readAllBytes(pushed.resolve("a.png"));
    stored[at] ^= 1;
    Files.write(pushed.resolve("a.png"), stored);

    assets.put(Origin.NODE, "a.png", IMAGE);

    assertThat(assets.get("a.png")).contains(IMAGE);
  }
}
