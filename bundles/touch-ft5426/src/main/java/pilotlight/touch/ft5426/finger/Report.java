package pilotlight.touch.ft5426.finger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pilotlight.api.graphics.Point;

/**
 * One reading of the chip's registers, which are laid out so:
 *
 * <pre>
 * 00 mode   01 gesture   02 count   03 + 6n: point n
 * point:  EE..XXXX XXXXXXXX IIIIYYYY YYYYYYYY weight area     (E event, I finger's ID)
 * </pre>
 *
 * @param gesture the gesture register
 * @param contacts the fingers on the glass
 * @param lifted the IDs with an up event, whose coordinates mean nothing
 */
public record Report(int gesture, List<Contact> contacts, Set<Integer> lifted) {
  /** The bytes before the first point. */
  public static final int HEADER_BYTES = 3;

  private static final int MOST_POINTS = 10;
  private static final int POINT_BYTES = 6;

  /** The bytes of a whole report. */
  public static final int BYTES = HEADER_BYTES + MOST_POINTS * POINT_BYTES;

  private static final int MODE_BITS = 0x70;
  private static final int PUT_DOWN = 0;
  private static final int PUT_UP = 1;
  private static final int NO_EVENT = 3;
  private static final int NO_ID = 0xF;
  private static final byte[] ZERO_POINT = new byte[POINT_BYTES];

  /**
   * A finger on the glass.
   *
   * @param fresh whether the chip says that it has just come down
   */
  public record Contact(int id, Point raw, boolean fresh) {}

  /** Tells from a header alone that no finger is down. */
  public static boolean isEmpty(byte[] header) {
    return (header[0] & MODE_BITS) == 0 && (header[2] & 0xF) == 0;
  }

  /** Decodes {@link #BYTES} registers; empty if they are not what a sound chip reports. */
  public static Optional<Report> decode(byte[] registers) {
    int count = registers[2] & 0xF;
    if ((registers[0] & MODE_BITS) != 0 || count > MOST_POINTS) {
      return Optional.empty();
    }
    List<Contact> contacts = new ArrayList<>();
    Set<Integer> lifted = new HashSet<>();
    Set<Integer> ids = new HashSet<>();
    // The count says how many fingers there are, but not in which slots.
    for (int slot = 0; slot < MOST_POINTS; slot++) {
      int at = HEADER_BYTES + slot * POINT_BYTES;
      int event = (registers[at] & 0xFF) >> 6;
      int id = (registers[at + 2] & 0xFF) >> 4;
      // Six zeroes would read as a press at 0,0, but no real press has no weight.
      boolean blank = Arrays.equals(registers, at, at + POINT_BYTES, ZERO_POINT, 0, POINT_BYTES);
      if (event == PUT_UP) {
        lifted.add(id);
      } else if (!blank && event != NO_EVENT && id != NO_ID && contacts.size() < count) {
        if (!ids.add(id)) {
          return Optional.empty();
        }
        Point raw = new Point(twelveBits(registers, at), twelveBits(registers, at + 2));
        contacts.add(new Contact(id, raw, event == PUT_DOWN));
      }
    }
    // Firmwares differ in whether the count takes in a finger that has just lifted.
    if (contacts.size() + lifted.size() < count) {
      return Optional.empty();
    }
    lifted.removeAll(ids);
    return Optional.of(new Report(registers[1] & 0xFF, contacts, lifted));
  }

  private static int twelveBits(byte[] registers, int at) {
    return ((registers[at] & 0xF) << 8) | (registers[at + 1] & 0xFF);
  }
}
