package pilotlight.foundation.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredFileTest {
  private final List<String> reports = new ArrayList<>();
  private Path path;
  private StoredFile file;

  @BeforeEach
  void storeSomething(@TempDir Path state) throws IOException {
    path = state.resolve("panels/main/note");
    file = new StoredFile(path, "note", 2);
    file.write("first".getBytes(UTF_8));
  }

  @Test
  void theHeaderGivesKindVersionAndChecksum() {
    assertThat(path).hasContent("pilotlight note 2 9271ee57\nfirst");
  }

  @Test
  void aLargeFileIsInMemoryOnlyOnce() throws IOException {
    byte[] content = new byte[4_000_001];
    new Random(1).nextBytes(content);
    file.write(content);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    Optional<byte[]> read = file.read((version, stored) -> stored, reports::add);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(6_000_000);
    assertThat(read.orElseThrow()).isEqualTo(content);
  }

  @Test
  void aLaterReleaseReadsItAndLearnsItsVersion() {
    assertThat(read(new StoredFile(path, "note", 3))).contains("2:first");
  }

  @Test
  void anEarlierReleaseSetsItAsideWhole() throws IOException {
    byte[] stored = Files.readAllBytes(path);
    assertThat(read(new StoredFile(path, "note", 1))).isEmpty();
    assertThat(path.resolveSibling("note.corrupt")).hasBinaryContent(stored);
    assertThat(reports).singleElement().asString().contains("a later release wrote it");
  }

  @Test
  void aFileCutShortAnywhereIsSetAsideAndReported() throws IOException {
    byte[] stored = Files.readAllBytes(path);
    for (int length = 0; length < stored.length; length++) {
      Files.write(path, Arrays.copyOf(stored, length));
      assertThat(read(file)).isEmpty();
      assertThat(path).doesNotExist();
    }
    assertThat(reports).hasSize(stored.length).allMatch(r -> r.contains("set aside"));
  }

  @Test
  void anAbsentFileIsNoFault() throws IOException {
    file.delete();
    assertThat(read(file)).isEmpty();
    assertThat(reports).isEmpty();
  }

  @Test
  void aFailedWriteLeavesTheOldContent() throws IOException {
    Files.createSymbolicLink(path.resolveSibling(".note.new"), Files.createDirectory(in("folder")));
    assertThatIOException().isThrownBy(() -> file.write("second".getBytes(UTF_8)));
    assertThat(read(file)).contains("2:first");
  }

  @Test
  void theLeftoverOfAKilledWriteDoesNoHarm() throws IOException {
    Files.writeString(in(".note.new"), "half of something much longer than the next content");
    assertThat(read(file)).contains("2:first");
    file.write("second".getBytes(UTF_8));
    assertThat(read(file)).contains("2:second");
    assertThat(in(".note.new")).doesNotExist();
  }

  @Test
  void aWriteKeepsPermissionsAndOutlastsAnInterrupt() throws IOException {
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-------"));
    Thread.currentThread().interrupt();
    file.write("second".getBytes(UTF_8));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(read(file)).contains("2:second");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
        .isEqualTo("rw-------");
  }

  private Path in(String name) {
    return path.resolveSibling(name);
  }

  private Optional<String> read(StoredFile from) {
    return from.read((version, bytes) -> version + ":" + new String(bytes, UTF_8), reports::add);
  }
}
