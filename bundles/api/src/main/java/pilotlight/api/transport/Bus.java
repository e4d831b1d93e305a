package pilotlight.api.transport;

/** The interface that a display module is strapped for. */
public enum Bus {
  SPI("spi"),
  SPI_3WIRE("spi-3wire"),
  PARALLEL_8080("8080"),
  PARALLEL_6800("6800");

  private final String setting;

  Bus(String setting) {
    this.setting = setting;
  }

  public boolean isSerial() {
    return this == SPI || this == SPI_3WIRE;
  }

  /** Returns the name that settings use. */
  @Override
  public String toString() {
    return setting;
  }
}
