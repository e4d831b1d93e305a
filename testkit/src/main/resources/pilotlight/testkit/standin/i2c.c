/* i2c-dev, with one chip on each bus. The bus's file holds the chip's 256 registers. */
#include "standin.h"

#include <linux/i2c-dev.h>
#include <linux/i2c.h>

#define CHIP_ADDRESS 0x38
#define REGISTERS 256

static long exchange(struct node *node, const struct i2c_msg *message) {
  uint8_t registers[REGISTERS];
  if (message->flags & ~I2C_M_RD) return -EINVAL;
  if (message->addr != CHIP_ADDRESS) return -EREMOTEIO;
  if (message->flags & I2C_M_RD) {
    if (pread64(node->fd, registers, REGISTERS, 0) != REGISTERS) return -EREMOTEIO;
    for (int i = 0; i < message->len; i++) message->buf[i] = registers[node->pointer++];
  } else if (message->len > 0) {
    node->pointer = message->buf[0];
    if (message->len > 1) record(node, ENTRY_I2C, 0, message->buf, message->len);
  }
  return 0;
}

static long transact(struct node *node, const struct i2c_rdwr_ioctl_data *data) {
  if (control->i2c_smbus_only) return -EOPNOTSUPP;
  if (!data->msgs || data->nmsgs == 0 || data->nmsgs > I2C_RDWR_IOCTL_MAX_MSGS) return -EINVAL;
  long error = injected(&control->i2c);
  for (uint32_t i = 0; !error && i < data->nmsgs; i++) error = exchange(node, &data->msgs[i]);
  if (error) return error;
  count(&control->i2c_calls, 1);
  return (long)data->nmsgs;
}

long i2c_ioctl(struct node *node, uint32_t request, void *argument) {
  uintptr_t address = (uintptr_t)argument;
  switch (request) {
    case I2C_RDWR: return transact(node, argument);
    case I2C_SLAVE:
      if (address > 0x7F) return -EINVAL;
      return address == (uintptr_t)control->i2c_owned_address ? -EBUSY : 0;
    case I2C_FUNCS:
      *(unsigned long *)argument =
          I2C_FUNC_SMBUS_EMUL | (control->i2c_smbus_only ? 0 : I2C_FUNC_I2C);
      return 0;
    default: return -ENOTTY;
  }
}
