package pilotlight.simulator.chip;

import java.util.List;
import java.util.stream.IntStream;
import pilotlight.api.graphics.Size;
import pilotlight.api.transport.DisplayWiring;

/**
 * Which outputs of a controller reach which pixels.
 *
 * @param leftSegment drives the leftmost pixel
 * @param segmentStep from one pixel to the next on its right; 2 or -2 if a pixel has two segments
 * @param coms the COM line of each row from the top, or {@link #NO_COM}
 * @param usualComLayout whether COM lines alternate as on Newhaven's glass; if not, that is unknown
 * @param swapsRedAndBlue whether these are the other way round than on Newhaven's glass
 */
public record Bonding(
    Size size,
    int leftSegment,
    int segmentStep,
    List<Integer> coms,
    boolean usualComLayout,
    boolean swapsRedAndBlue) {
  static final int NO_COM = -1;

  /** Returns a bonding in which COM lines count down from the top row's. */
  static Bonding downFrom(int topCom, Size size, int leftSegment, int segmentStep) {
    List<Integer> coms = IntStream.range(0, size.height()).mapToObj(y -> topCom - y).toList();
    return new Bonding(size, leftSegment, segmentStep, coms, true, false);
  }

  /** Returns the bonding under which an initialised controller shows what is described. */
  static Bonding fittedTo(Controller chip, DisplayWiring.Described module) {
    int step = module.doubled() ? 2 : 1;
    int left = module.firstColumn() * chip.segmentsPerAddress;
    if (module.mirrorX()) {
      left += module.width() * step - 1;
      step = -step;
    }
    if (chip.columnsMirrored) {
      left = chip.ram.segments() - 1 - left;
      step = -step;
    }
    List<Integer> coms =
        IntStream.range(0, module.height())
            .mapToObj(y -> comOf(chip, module.mirrorY() ? module.height() - 1 - y : y))
            .toList();
    return new Bonding(
        new Size(module.width(), module.height()),
        left,
        step,
        coms,
        chip.comLayoutFits(),
        !chip.takesRedFirst());
  }

  private static int comOf(Controller chip, int row) {
    return IntStream.range(0, chip.ram.rows())
        .filter(com -> chip.rowOn(com) == row)
        .findFirst()
        .orElse(NO_COM);
  }
}
