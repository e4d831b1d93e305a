package pilotlight.itests.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import pilotlight.testkit.Machine;

/** Debian in qemu, with the virtual board and no network device. Its disk is thrown away. */
final class Guest implements AutoCloseable {
  /** For any one thing, on an emulated processor that the host may be short of too. */
  static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("patience", 600));

  private final Path folder;
  private final Process qemu;
  private final Writer requests;
  private final BufferedReader answers;

  record Outcome(int exit, String output) {}

  /** Boots an image of {@code itests/kernel/build-image}. Logs go to {@code folder}. */
  Guest(Path image, Path folder) throws IOException, InterruptedException {
    this.folder = folder;
    Files.createDirectories(folder.resolve("share"));
    share(Machine.checkout().resolve("itests/kernel/agent"));
    String module = share(image.resolve("module/vboard.ko"));
    qemu =
        new ProcessBuilder(command(image))
            .directory(folder.toFile())
            .redirectError(folder.resolve("qemu.log").toFile())
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(qemu::destroyForcibly));
    requests = qemu.outputWriter(UTF_8);
    answers = qemu.inputReader(UTF_8);
    assertThat(nextAnswer("the boot")).isEqualTo("ready");
    run("insmod " + module + "; cat /proc/vboard > /dev/vport*p2 &");
  }

  /** Returns the file that grows by what reaches the board's wires. */
  Path wires() {
    return folder.resolve("wires");
  }

  /** Returns what the kernel has printed. */
  String console() throws IOException {
    return new String(Files.readAllBytes(folder.resolve("console.log")), UTF_8);
  }

  /** Hands a file to the guest, and returns its path there. */
  String share(Path file) throws IOException {
    String name = "share/" + file.getFileName();
    Files.copy(file, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
    return "/" + name;
  }

  /** Runs a script as root, which must succeed, and returns its output. */
  String run(String script) throws IOException, InterruptedException {
    Outcome outcome = attempt(script);
    assertThat(outcome.exit()).as("%s%n%s", script, outcome.output()).isZero();
    return outcome.output();
  }

  /** Runs a script as root, up to its first command that fails. */
  Outcome attempt(String script) throws IOException, InterruptedException {
    requests.write(Base64.getEncoder().encodeToString(script.getBytes(UTF_8)) + "\n");
    requests.flush();
    String[] answer = nextAnswer(script).split(" ", 2);
    String output = new String(Base64.getDecoder().decode(answer[1]), UTF_8);
    return new Outcome(Integer.parseInt(answer[0]), output.strip());
  }

  @Override
  public void close() {
    qemu.destroyForcibly().onExit().join();
  }

  private String nextAnswer(String subject) throws InterruptedException {
    FutureTask<String> line = new FutureTask<>(answers::readLine);
    new Thread(line, "guest").start();
    try {
      String answer = line.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
      assertThat(answer).as("qemu has ended during %s. See %s", subject, folder).isNotNull();
      return answer;
    } catch (ExecutionException | TimeoutException e) {
      close();
      throw new AssertionError("No answer to " + subject + ". See " + folder, e);
    }
  }

  private static List<String> command(Path image) {
    String fixed =
        """
        -nodefaults -display none -nic none -no-reboot -accel tcg -smp 1 -m 1024
        -serial file:console.log -virtfs local,path=share,mount_tag=share,security_model=none,readonly=on
        -device virtio-serial
        -chardev stdio,id=agent,signal=off -device virtserialport,chardev=agent,nr=1
        -chardev file,id=wires,path=wires -device virtserialport,chardev=wires,nr=2
        """;
    List<String> command = new ArrayList<>(List.of("qemu-system-x86_64"));
    command.addAll(List.of(fixed.split("\\s+")));
    command.addAll(List.of("-kernel", image + "/vmlinuz", "-initrd", image + "/initrd.img"));
    command.addAll(
        List.of("-append", "console=ttyS0 quiet loglevel=5 rw mitigations=off panic=-1"));
    command.addAll(
        List.of("-drive", "file=" + image + "/root.img,format=raw,if=virtio,snapshot=on"));
    return command;
  }
}
