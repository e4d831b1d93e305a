package pilotlight.simulator.chip;

import java.util.HexFormat;

/** A complete command, as it arrived. */
record Command(int opcode, byte[] parameters) {
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  int get(int index) {
    return parameters[index] & 0xFF;
  }

  /** Tells a bit of the first parameter. */
  boolean bit(int bit) {
    return (get(0) >> bit & 1) != 0;
  }

  /** Returns the bytes as a datasheet lists them: {@code A0 14 11}. */
  @Override
  public String toString() {
    return (HEX.toHexDigits((byte) opcode) + " " + HEX.formatHex(parameters)).strip();
  }
}
