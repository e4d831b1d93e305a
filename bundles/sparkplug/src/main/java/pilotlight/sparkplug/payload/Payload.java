package pilotlight.sparkplug.payload;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;

/** A message that has been found well-formed from its first byte to its last. */
public final class Payload {
  private static final int TIMESTAMP = 1;
  private static final int METRIC = 2;
  private static final int SEQ = 3;
  private static final int UUID = 4;
  private static final int DELIMITED = 2;

  private final byte[] bytes;
  private @Nullable Instant sent;
  private OptionalInt sequence = OptionalInt.empty();

  /** Checks a message, so that a broken one is refused before any of it counts. */
  public Payload(byte[] bytes) throws RefusedException {
    this.bytes = bytes;
    for (Fields in = new Fields(bytes); in.next(); ) {
      switch (in.number()) {
        case TIMESTAMP -> sent = in.integer() > 0 ? Instant.ofEpochMilli(in.integer()) : null;
        case METRIC -> Metric.read(in.message(), null);
        case SEQ -> sequence = OptionalInt.of((int) (in.integer() & 0xFF));
        case UUID -> requirePlain(in.text());
        default -> {}
      }
    }
  }

  /** Returns the command that asks an edge node to send its births again. */
  public static byte[] rebirth(Instant now) {
    byte[] name = "Node Control/Rebirth".getBytes(UTF_8);
    ByteArrayOutputStream metric = new ByteArrayOutputStream();
    write(metric, Metric.NAME << 3 | DELIMITED, name.length);
    metric.writeBytes(name);
    write(metric, Metric.DATATYPE << 3, Scalars.BOOLEAN, Metric.BOOLEAN_VALUE << 3, 1);
    ByteArrayOutputStream payload = new ByteArrayOutputStream();
    write(payload, TIMESTAMP << 3, now.toEpochMilli(), METRIC << 3 | DELIMITED, metric.size());
    payload.writeBytes(metric.toByteArray());
    return payload.toByteArray();
  }

  /** Returns the message's number, from 0 to 255, if it has one. */
  public OptionalInt sequence() {
    return sequence;
  }

  /** Gives out the metrics, in order. */
  public void forEach(Consumer<Metric> action) {
    try {
      for (Fields in = new Fields(bytes); in.next(); ) {
        if (in.number() == METRIC) {
          action.accept(Metric.read(in.message(), sent));
        }
      }
    } catch (RefusedException e) {
      throw new IllegalStateException("the payload changed after it was checked", e);
    }
  }

  private static void requirePlain(String uuid) throws RefusedException {
    if (uuid.equals("SPBV1.0_COMPRESSED")) {
      throw new RefusedException("the message is compressed: turn that off on the edge node");
    }
  }

  private static void write(ByteArrayOutputStream out, long... varints) {
    for (long value : varints) {
      long rest = value;
      for (; rest >>> 7 != 0; rest >>>= 7) {
        out.write((int) rest | 0x80);
      }
      out.write((int) rest);
    }
  }
}
