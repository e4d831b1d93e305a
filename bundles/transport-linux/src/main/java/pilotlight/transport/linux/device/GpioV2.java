package pilotlight.transport.linux.device;

import static pilotlight.transport.linux.kernel.Abi.GPIO_MAX_NAME_SIZE;

import pilotlight.transport.linux.kernel.Abi;
import pilotlight.transport.linux.kernel.Abi.GpioV2LineAttribute;
import pilotlight.transport.linux.kernel.Abi.GpioV2LineConfig;
import pilotlight.transport.linux.kernel.Abi.GpioV2LineConfigAttribute;
import pilotlight.transport.linux.kernel.Abi.GpioV2LineInfo;
import pilotlight.transport.linux.kernel.Abi.GpioV2LineRequest;
import pilotlight.transport.linux.kernel.Abi.GpioV2LineValues;
import pilotlight.transport.linux.kernel.Descriptor;
import pilotlight.transport.linux.kernel.Struct;
import pilotlight.transport.linux.kernel.SystemCallException;

/** The requests of Linux 5.10 and later. */
final class GpioV2 implements GpioProtocol {
  private static final int FIRST_ATTRIBUTE = GpioV2LineRequest.CONFIG + GpioV2LineConfig.ATTRS;

  @Override
  public int version() {
    return 2;
  }

  @Override
  public LineInfo describe(Descriptor chip, int offset) throws SystemCallException {
    Struct info = new Struct(GpioV2LineInfo.SIZE).put32(GpioV2LineInfo.OFFSET, offset);
    chip.ioctl(Abi.GPIO_V2_GET_LINEINFO_IOCTL, info);
    return new LineInfo(
        offset,
        info.getText(GpioV2LineInfo.NAME, GPIO_MAX_NAME_SIZE),
        (info.get64(GpioV2LineInfo.FLAGS) & Abi.GPIO_V2_LINE_FLAG_USED) != 0,
        info.getText(GpioV2LineInfo.CONSUMER, GPIO_MAX_NAME_SIZE));
  }

  @Override
  public Descriptor claimOutputs(Descriptor chip, String consumer, int[] offsets, int levels)
      throws SystemCallException {
    int attribute = FIRST_ATTRIBUTE + GpioV2LineConfigAttribute.ATTR;
    return claim(
        chip,
        request(consumer, Abi.GPIO_V2_LINE_FLAG_OUTPUT, offsets)
            .put32(GpioV2LineRequest.CONFIG + GpioV2LineConfig.NUM_ATTRS, 1)
            .put32(attribute + GpioV2LineAttribute.ID, Abi.GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES)
            .put64(attribute + GpioV2LineAttribute.VALUES, levels)
            .put64(FIRST_ATTRIBUTE + GpioV2LineConfigAttribute.MASK, (1L << offsets.length) - 1));
  }

  @Override
  public Descriptor claimFallingEdges(Descriptor chip, String consumer, int offset)
      throws SystemCallException {
    int flags = Abi.GPIO_V2_LINE_FLAG_INPUT | Abi.GPIO_V2_LINE_FLAG_EDGE_FALLING;
    try {
      // The pull-up only keeps a loose wire quiet.
      return claim(chip, request(consumer, flags | Abi.GPIO_V2_LINE_FLAG_BIAS_PULL_UP, offset));
    } catch (SystemCallException refused) {
      // The kernel passes on a driver's refusal unless it is ENOTSUPP. Other faults come again.
      return claim(chip, request(consumer, flags, offset));
    }
  }

  @Override
  public Struct newValues() {
    return new Struct(GpioV2LineValues.SIZE);
  }

  @Override
  public void write(Descriptor lines, Struct values, int changed, int levels)
      throws SystemCallException {
    values.put64(GpioV2LineValues.BITS, levels).put64(GpioV2LineValues.MASK, changed);
    lines.ioctl(Abi.GPIO_V2_LINE_SET_VALUES_IOCTL, values);
  }

  private static Struct request(String consumer, int flags, int... offsets) {
    Struct request = new Struct(GpioV2LineRequest.SIZE);
    for (int i = 0; i < offsets.length; i++) {
      request.put32(GpioV2LineRequest.OFFSETS + i * Integer.BYTES, offsets[i]);
    }
    return request
        .put32(GpioV2LineRequest.NUM_LINES, offsets.length)
        .putText(GpioV2LineRequest.CONSUMER, GPIO_MAX_NAME_SIZE, consumer)
        .put64(GpioV2LineRequest.CONFIG + GpioV2LineConfig.FLAGS, flags);
  }

  private static Descriptor claim(Descriptor chip, Struct request) throws SystemCallException {
    chip.ioctl(Abi.GPIO_V2_GET_LINE_IOCTL, request);
    return new Descriptor(request.get32(GpioV2LineRequest.FD));
  }
}
