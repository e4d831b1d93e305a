package pilotlight.foundation.blank;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
 * since the file may have an error by the time that they have to be switched off.
 */
public record PanelOutputs(SettingsName name, String transport, List<Pin> pins) {
  private static final NoteCodec CODEC = new NoteCodec("the outputs in force", 1);

  /** Returns what the last run had in force for a file, if it ran on this config folder. */
  public static Optional<PanelOutputs> lastInForce(
      SettingsName name, Path config, RuntimeFolder runtime) {
    return fileOf(name, runtime)
        .peek((version, content) -> CODEC.read(content, in -> readFor(config, in)))
        .flatMap(readable -> readable)
        .flatMap(ofThisFolder -> ofThisFolder);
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

  private static Optional<PanelOutputs> readFor(Path config, NoteInput in)
      throws IOException, RefusedException {
    boolean same = in.readText().equals(config.toRealPath().toString());
    return same ? Optional.of(read(in)) : Optional.empty();
  }

  private static StoredFile fileOf(SettingsName name, RuntimeFolder runtime) {
    return new StoredFile(runtime.blank().resolve(name.fileName()), "outputs", 1);
  }
}
