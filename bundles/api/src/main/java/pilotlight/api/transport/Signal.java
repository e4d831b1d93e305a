package pilotlight.api.transport;

/** A display module's input that a GPIO line can drive. D0 to D7 are the low byte of a mask. */
public enum Signal {
  D0("gpio.data"),
  D1("gpio.data"),
  D2("gpio.data"),
  D3("gpio.data"),
  D4("gpio.data"),
  D5("gpio.data"),
  D6("gpio.data"),
  D7("gpio.data"),
  /** High for data, low for a command. */
  DC("gpio.dc"),
  /** Active low. */
  RESET("gpio.reset"),
  /** Active low. */
  CHIP_SELECT("gpio.cs"),
  /** Low turns the glass's supply off. */
  SHUTDOWN("gpio.shutdown"),
  /** The 8080 bus latches on its rising edge. */
  WR("gpio.wr"),
  /** The 8080 bus's read strobe, held high. */
  RD("gpio.rd"),
  /** The 6800 bus latches on its falling edge. */
  E("gpio.e"),
  /** The 6800 bus's direction, held low. */
  RW("gpio.rw");

  private final String setting;

  Signal(String setting) {
    this.setting = setting;
  }

  /** Returns the settings key that names this signal's line. */
  public String setting() {
    return setting;
  }

  /** Returns this signal's bit in {@link DisplayPort#set}. */
  public int mask() {
    return 1 << ordinal();
  }

  /** Tells the level of a freshly claimed line: no reset, no strobe, and the glass unpowered. */
  public boolean idlesHigh() {
    return this == RESET || this == CHIP_SELECT || this == WR || this == RD;
  }
}
