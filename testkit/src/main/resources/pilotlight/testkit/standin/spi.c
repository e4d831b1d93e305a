/* spidev, on a controller that has 8-bit words and the four clock modes. */
#include "standin.h"

#include <linux/spi/spidev.h>

/* arm64's, the widest. The kernel rounds a transfer up to it before checking its size. */
#define DMA_ALIGNMENT 128

static long send_as(enum entry_kind kind, struct node *node, const void *bytes, size_t length,
                    uint32_t hz) {
  if ((int64_t)length > control->bufsiz) return -EMSGSIZE;
  int error = injected(&control->spi);
  if (error) return error;
  record(node, kind, hz, bytes, length);
  __atomic_store_n(&control->last_spi_nanos, monotonic_nanos(), __ATOMIC_SEQ_CST);
  count(&control->spi_bytes, (int64_t)length);
  count(&control->spi_calls, 1);
  return (long)length;
}

long spi_send(struct node *node, const void *bytes, size_t length, uint32_t hz) {
  return send_as(ENTRY_SPI, node, bytes, length, hz);
}

static long send_message(struct node *node, const struct spi_ioc_transfer *transfer) {
  uint32_t aligned = (transfer->len + DMA_ALIGNMENT - 1) / DMA_ALIGNMENT * DMA_ALIGNMENT;
  if (aligned > control->bufsiz) return -EMSGSIZE;
  if (!transfer->tx_buf || transfer->tx_buf != (uintptr_t)transfer->tx_buf) return -EFAULT;
  if (transfer->bits_per_word != 0 && transfer->bits_per_word != 8) return -EINVAL;
  if (transfer->tx_nbits > 1 || transfer->pad) return -EINVAL;
  return send_as(transfer->cs_change ? ENTRY_SPI_HELD : ENTRY_SPI, node,
                 (const void *)(uintptr_t)transfer->tx_buf, transfer->len,
                 transfer->speed_hz ? transfer->speed_hz : node->hz);
}

long spi_ioctl(struct node *node, uint32_t request, void *argument) {
  uint8_t *byte = argument;
  uint32_t *word = argument;
  switch (request) {
    case SPI_IOC_MESSAGE(1): return send_message(node, argument);
    case SPI_IOC_RD_MODE: *byte = node->mode; return 0;
    case SPI_IOC_RD_BITS_PER_WORD: *byte = 8; return 0;
    case SPI_IOC_RD_MAX_SPEED_HZ: *word = node->hz; return 0;
    case SPI_IOC_WR_BITS_PER_WORD: return *byte == 0 || *byte == 8 ? 0 : -EINVAL;
    case SPI_IOC_WR_MODE:
      if (*byte & ~SPI_MODE_3) return -EINVAL;
      node->mode = *byte;
      return 0;
    case SPI_IOC_WR_MAX_SPEED_HZ:
      if (*word == 0) return -EINVAL;
      node->hz = *word;
      return 0;
    default: return -ENOTTY;
  }
}
