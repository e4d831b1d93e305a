package pilotlight.monitor.status;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatusTest {
  @Test
  void theSocketReplacesThatOfAKilledNodeAndLeavesNothingBehind(@TempDir Path state)
      throws IOException {
    Files.createFile(StatusSocket.pathIn(state));
    try (StatusSocket socket = new StatusSocket(state, () -> new byte[] {4, 2})) {
      assertThat(StatusSocket.ask(state)).containsExactly(4, 2);
      assertThat(StatusSocket.ask(state)).containsExactly(4, 2);
    }
    assertThat(state).isEmptyDirectory();
  }

  @Test
  void aDetailCannotDriveTheTerminal() {
    Map<String, ?> check = Map.of("part", "broker", "ok", false, "detail", "a\nb\u001B[2J");
    assertThat(StatusText.checks(Map.of("checks", List.of(check))))
        .isEqualTo(
            """
            PART    STATE  DETAIL
            broker  FAULT  a b\\u001B[2J\
            """);
  }
}
