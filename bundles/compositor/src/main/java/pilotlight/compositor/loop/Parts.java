package pilotlight.compositor.loop;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import pilotlight.api.RefusedException;
import pilotlight.compositor.alarm.AlarmFile;
import pilotlight.compositor.burnin.Protection;
import pilotlight.compositor.layer.Covers;
import pilotlight.compositor.scene.Pager;
import pilotlight.compositor.time.Presence;
import pilotlight.compositor.wear.WearBook;

/** The parts of a panel that carry over a swap, and the note in which they do. */
record Parts(
    Protection protection, Pager pager, Covers covers, AlarmFile alarmFile, Presence touch) {
  /** A later release may add to the end of the note without changing this. */
  private static final int FORMAT = 1;

  /** A panel that comes back after this long is not being swapped, and starts afresh. */
  private static final Duration SHELF_LIFE = Duration.ofMinutes(1);

  /** Stores the wear, and returns the note for a successor. */
  byte[] handOver(byte[] trends, WearBook wear, long now) {
    ByteArrayOutputStream note = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(note)) {
      out.writeInt(FORMAT);
      out.writeLong(now);
      protection.save(out);
      pager.save(out);
      covers.save(out);
      alarmFile.save(out);
      touch.save(out);
      for (byte[] block : new byte[][] {trends, wear.close(now)}) {
        out.writeInt(block.length);
        out.write(block);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return note.toByteArray();
  }

  /** Goes on from a predecessor's note, and returns its trends; none if the note does not apply. */
  byte[] takeOver(byte[] note, WearBook wear, long now) throws IOException, RefusedException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(note));
    if (in.readInt() != FORMAT || now - in.readLong() > SHELF_LIFE.toNanos()) {
      return new byte[0];
    }
    protection.restore(in);
    pager.restore(in);
    covers.restore(in);
    alarmFile.restore(in);
    touch.restore(in);
    byte[] trends = in.readNBytes(in.readInt());
    wear.inherit(in.readNBytes(in.readInt()));
    return trends;
  }
}
