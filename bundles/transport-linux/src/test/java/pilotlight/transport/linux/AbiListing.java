package pilotlight.transport.linux;

import java.lang.reflect.Field;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import pilotlight.transport.linux.kernel.Abi;
import pilotlight.transport.linux.kernel.Errno;

/** Every kernel number that the transport uses, as this JVM has it and as C would compute it. */
final class AbiListing {
  private static final String PROGRAM =
      """
      #include <errno.h>
      #include <fcntl.h>
      #include <linux/gpio.h>
      #include <linux/i2c-dev.h>
      #include <linux/i2c.h>
      #include <linux/spi/spidev.h>
      #include <poll.h>
      #include <stddef.h>
      #include <stdio.h>
      #include <sys/eventfd.h>
      #define SPI_IOC_MESSAGE_1 SPI_IOC_MESSAGE(1)
      #define SHOW(what) printf("%s = %x\\n", #what, (unsigned)(what));
      int main(void) {
      """;

  private AbiListing() {}

  static String asJavaHasIt() throws IllegalAccessException {
    return valuesByExpression().entrySet().stream()
        .map(entry -> entry.getKey() + " = " + Integer.toHexString(entry.getValue()))
        .collect(Collectors.joining("\n"));
  }

  static String asProgram() throws IllegalAccessException {
    return valuesByExpression().keySet().stream()
        .map(expression -> "SHOW(" + expression + ")\n")
        .collect(Collectors.joining("", PROGRAM, "}\n"));
  }

  private static Map<String, Integer> valuesByExpression() throws IllegalAccessException {
    Map<String, Integer> values = new TreeMap<>();
    for (Field macro : Abi.class.getFields()) {
      values.put(macro.getName(), macro.getInt(null));
    }
    for (Class<?> layout : Abi.class.getClasses()) {
      String struct = "struct " + lower(layout.getSimpleName().replaceAll("(?<=.)([A-Z])", "_$1"));
      for (Field field : layout.getFields()) {
        values.put(
            field.getName().equals("SIZE")
                ? "sizeof(" + struct + ")"
                : "offsetof(" + struct + ", " + lower(field.getName()) + ")",
            field.getInt(null));
      }
    }
    for (Errno errno : Errno.values()) {
      if (errno != Errno.UNKNOWN) {
        values.put(errno.name(), errno.number());
      }
    }
    return values;
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
