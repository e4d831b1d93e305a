package pilotlight.foundation.blank;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pilotlight.api.RefusedException;
import pilotlight.api.transport.GpioWiring.Pin;
import pilotlight.foundation.node.RuntimeFolder;
import pilotlight.foundation.settings.SettingsName;
import pilotlight.foundation.store.NoteCodec;
import pilotlight.foundation.store.NoteInput;
import pilotlight.foundation.store.NoteOutput;
import pilotlight.foundation.store.StoredFile;

/**
 * The outputs of one settings file. A node stores those that are in force before it claims them,
 * since the file may be broken, changed or gone by the time that they have to be switched off.
 */
public record PanelOutputs(SettingsName name, String transport, List<Pin> pins) {
  private static final NoteCodec CODEC = new NoteCodec("the outputs in force", 1);

  /**
   * What a node had in force.
   *
   * @param isLeftOn whether the node has not let go of them since the machine started
   * @param isTrusted false for root, if another user has stored them
   */
  public record Stored(PanelOutputs outputs, boolean isLeftOn, boolean isTrusted) {}

  /** Returns what the last run had in force, if it ran on this config folder. */
  public static List<Stored> lastInForce(Path config, RuntimeFolder runtime) {
    String[] files = runtime.blank().toFile().list();
    return Stream.of(files == null ? new String[0] : files)
        .sorted()
        .flatMap(file -> SettingsName.ofFile(file).stream())
        .flatMap(name -> load(name, config, runtime).stream())
        .toList();
  }

  /** Returns these less the lines that are also among others. */
  public PanelOutputs without(List<PanelOutputs> others) {
    List<String> lines =
        others.stream()
            .filter(other -> other.transport.equals(transport))
            .flatMap(other -> other.pins.stream().map(Pin::line))
            .toList();
    return new PanelOutputs(
        name, transport, pins.stream().filter(pin -> !lines.contains(pin.line())).toList());
  }

  /** Notes that these are in force. Their predecessors go first, which needs no room. */
  public void store(Path config, RuntimeFolder runtime) throws IOException {
    fileOf(name, runtime).delete();
    if (!pins.isEmpty()) {
      String folder = config.toRealPath().toString();
      fileOf(name, runtime)
          .write(
              CODEC.write(
                  out -> {
                    out.writeText(folder);
                    out.writeText(bootId());
                    writeTo(out);
                  }));
    }
  }

  void writeTo(NoteOutput out) throws IOException {
    out.writeText(name.pid());
    out.writeText(transport);
    out.writeList(
        pins,
        pin -> {
          out.writeText(pin.setting());
          out.writeText(pin.line());
          out.writeBoolean(pin.restsHigh());
        });
  }

  static PanelOutputs read(NoteInput in) throws IOException, RefusedException {
    return new PanelOutputs(
        SettingsName.ofPid(in.readText()),
        in.readText(),
        in.readList(pin -> new Pin(pin.readText(), pin.readText(), pin.readBoolean())));
  }

  private static Optional<Stored> load(SettingsName name, Path config, RuntimeFolder runtime) {
    boolean isTrusted = !Ownership.barsRoot(runtime.blank().resolve(name.fileName()));
    return fileOf(name, runtime)
        .peek((version, content) -> CODEC.read(content, in -> read(in, config, runtime, isTrusted)))
        .flatMap(readable -> readable)
        .flatMap(ofThisFolder -> ofThisFolder);
  }

  private static Optional<Stored> read(
      NoteInput in, Path config, RuntimeFolder runtime, boolean isTrusted)
      throws IOException, RefusedException {
    if (!in.readText().equals(config.toRealPath().toString())) {
      return Optional.empty();
    }
    // A clean stop removes the record of the run.
    boolean isLeftOn = in.readText().equals(bootId()) && Files.exists(runtime.runRecord());
    return Optional.of(new Stored(read(in), isLeftOn, isTrusted));
  }

  private static String bootId() {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/random/boot_id"));
    } catch (IOException unknown) {
      return "";
    }
  }

  private static StoredFile fileOf(SettingsName name, RuntimeFolder runtime) {
    return new StoredFile(runtime.blank().resolve(name.fileName()), "outputs", 1);
  }
}
