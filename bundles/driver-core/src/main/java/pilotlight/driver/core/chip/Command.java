package pilotlight.driver.core.chip;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An opcode and its parameters. The constants are those that all three controllers share. */
public record Command(int opcode, List<Integer> parameters) {
  public static final int COLUMN_RANGE = 0x15;
  public static final int ROW_RANGE = 0x75;
  public static final int REMAP = 0xA0;
  public static final int START_LINE = 0xA1;
  public static final int DISPLAY_OFF = 0xAE;
  public static final int DISPLAY_ON = 0xAF;

  public Command {
    parameters = List.copyOf(parameters);
  }

  /** Returns a command as a datasheet lists it. */
  public static Command command(int opcode, int... parameters) {
    return new Command(opcode, Arrays.stream(parameters).boxed().toList());
  }

  /** Returns the opcode and then the parameters. */
  public List<Integer> bytes() {
    return Stream.concat(Stream.of(opcode), parameters.stream()).toList();
  }

  /** Returns the bytes in hex, as settings write them. */
  @Override
  public String toString() {
    return "%02X".formatted(opcode)
        + parameters.stream().map(" %02X"::formatted).collect(Collectors.joining());
  }
}
