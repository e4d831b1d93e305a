package pilotlight.foundation.blank;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import pilotlight.api.RefusedException;
import pilotlight.api.transport.Transport;
import pilotlight.foundation.device.DeviceFile;
import pilotlight.foundation.node.RuntimeFolder;
import pilotlight.foundation.settings.SettingsFile;
import pilotlight.foundation.store.NoteCodec;
import pilotlight.foundation.store.NoteInput;
import pilotlight.foundation.store.StoredFile;

/**
 * All that {@code blank} does for one content of the settings files, worked out beforehand so that
 * it needs neither a framework nor a driver. It is of no use for any other content.
 *
 * @param settings the files' {@link #fingerprint}
 */
public record BlankPlan(long settings, List<PanelOutputs> outputs, List<PanelScript> displays) {
  /** The one real transport that a plan may name. */
  public static final String TRANSPORT = "linux";

  private static final String FILE = "plan";
  private static final NoteCodec CODEC = new NoteCodec("the plan for blank", 1);

  /** Returns a checksum of the names and contents of a folder's settings files. */
  public static long fingerprint(Path config) throws IOException {
    CRC32 crc = new CRC32();
    for (DeviceFile file : DeviceFile.allIn(config)) {
      try (InputStream in = Files.newInputStream(file.path())) {
        crc.update(("\0" + file.path().getFileName() + "\0").getBytes(UTF_8));
        crc.update(in.readNBytes(SettingsFile.LIMIT + 1));
      }
    }
    return crc.getValue();
  }

  /** Returns the stored plan, if it is whole and was made for the settings as they are now. */
  public static Optional<BlankPlan> load(Path config, RuntimeFolder runtime) {
    Path folder = runtime.blank();
    if (Ownership.barsRoot(runtime.path(), runtime.scratch(), folder, folder.resolve(FILE))) {
      return Optional.empty();
    }
    return fileIn(runtime)
        .peek((version, content) -> CODEC.read(content, BlankPlan::read))
        .flatMap(readable -> readable)
        .filter(plan -> plan.fits(config));
  }

  /** Removes the stored plan. */
  public static void forget(RuntimeFolder runtime) throws IOException {
    fileIn(runtime).delete();
  }

  /** Tells whether the settings files are those that this plan was made for. */
  public boolean fits(Path config) {
    try {
      return fingerprint(config) == settings;
    } catch (IOException unknown) {
      return false;
    }
  }

  /** Replaces the stored plan. */
  public void store(RuntimeFolder runtime) throws IOException {
    fileIn(runtime)
        .write(
            CODEC.write(
                out -> {
                  out.writeLong(settings);
                  out.writeList(outputs, each -> each.writeTo(out));
                  out.writeList(displays, each -> each.writeTo(out));
                }));
  }

  /** Switches everything off, and returns the exit code. */
  public int carryOut(Transport wires, PrintWriter out, PrintWriter err) {
    Blanking blanking = new Blanking(name -> wires, out);
    outputs.forEach(blanking::switchOff);
    displays.forEach(blanking::switchOff);
    return blanking.finish(err);
  }

  private static BlankPlan read(NoteInput in) throws IOException, RefusedException {
    return new BlankPlan(
        in.readLong(), in.readList(PanelOutputs::read), in.readList(PanelScript::read));
  }

  private static StoredFile fileIn(RuntimeFolder runtime) {
    return new StoredFile(runtime.blank().resolve(FILE), "blank", 1);
  }
}
