/*
 * A stand-in for spidev, the GPIO character device and i2c-dev, loaded with LD_PRELOAD.
 *
 * All state is in the folder that PILOTLIGHT_STANDIN names, so it outlives a killed process:
 *
 *   dev/NAME      a device node exists if this file does, and is forbidden if it is not writable
 *   control       struct control, mapped: faults to inject, and counters
 *   record        what went over the wires, as struct entry; one process at a time may write it
 *   edges-C-L     a FIFO of the edges of line L of chip C, as struct edge
 *   bufsiz        spidev's module parameter
 *
 * StandIn.java is the other side. Fields have fixed widths, since it may run on another processor.
 */
#ifndef STANDIN_H
#define STANDIN_H

#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <poll.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The next `count` calls fail with `error`. */
struct fault {
  int64_t count, error;
};

struct control {
  int64_t record_end; /* moves only past whole entries, so a kill cannot tear one */
  int64_t recording;
  int64_t spi_calls, spi_bytes, last_spi_nanos, gpio_calls, i2c_calls;
  int64_t bufsiz;
  int64_t gpio_v1_error, gpio_v2_error; /* the answer of a kernel without that version, or 0 */
  int64_t gpio_bias_error;              /* the answer of a chip that refuses pull-ups, or 0 */
  int64_t gpio_clock_offset;            /* added to the times of version 1, as before Linux 5.7 */
  int64_t nodes_removed;                /* else outputs need not look whether their chip is there */
  int64_t i2c_owned_address;            /* held by a kernel driver, or 0 */
  int64_t i2c_smbus_only;
  struct fault spi, gpio, i2c;
};

enum entry_kind { ENTRY_SPI = 1, ENTRY_CLAIM, ENTRY_LEVELS, ENTRY_I2C, ENTRY_SPI_HELD };

/* Followed by `length` bytes: those sent, or for lines a pair of offset and level for each. */
struct entry {
  int64_t nanos;
  int32_t kind, length, bus, unit, hz, mode;
};

/* A change of an input. */
struct edge {
  int64_t nanos, high;
};

enum node_kind { NODE_NONE, NODE_SPI, NODE_CHIP, NODE_LINES, NODE_EDGES, NODE_I2C, NODE_TTY };

/* What stands behind one file descriptor. */
struct node {
  enum node_kind kind;
  int fd, bus, unit;
  uint32_t hz;                     /* SPI */
  uint8_t mode;                    /* SPI */
  uint8_t pointer;                 /* I2C: the next register */
  int version;                     /* lines and edges: the ABI that claimed them */
  int both_edges;                  /* edges: else only falling ones */
  int pulled_up;                   /* edges */
  int claim;                       /* edges: the descriptor that holds the line */
  struct edge *queue;              /* edges: those that the kernel would hold, oldest first */
  uint32_t queued, capacity;       /* edges */
  uint32_t count;                  /* lines */
  uint8_t offsets[GPIO_V2_LINES_MAX];
};

extern struct control *control;

/* These return a negative errno on failure, as the kernel does. */
int open_in_folder(const char *name, int flags);
int make_fifo(const char *name);
int injected(struct fault *fault);
long spi_ioctl(struct node *node, uint32_t request, void *argument);
long spi_send(struct node *node, const void *bytes, size_t length, uint32_t hz);
long chip_ioctl(struct node *node, uint32_t request, void *argument);
long lines_ioctl(struct node *node, uint32_t request, void *argument);
long edges_ioctl(struct node *node, uint32_t request, void *argument);
long edges_read(struct node *node, void *into, size_t size);
short edges_poll(struct node *node);
long i2c_ioctl(struct node *node, uint32_t request, void *argument);

/* Starts to stand behind a descriptor. */
struct node *adopt(int fd, enum node_kind kind, int bus, int unit);
int64_t monotonic_nanos(void);
void record(const struct node *node, enum entry_kind kind, uint32_t hz, const void *bytes,
            size_t length);

static inline void count(int64_t *counter, int64_t by) {
  __atomic_add_fetch(counter, by, __ATOMIC_SEQ_CST);
}

#endif
