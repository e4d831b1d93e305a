/*
 * The GPIO character device, versions 1 and 2.
 *
 * A chip's file holds its label, then a struct line for each line. A claim is a lock on the byte at
 * the line's offset, so other processes see it, and it ends with its descriptor as a real one does.
 */
#include "standin.h"

#include <sys/stat.h>
#include <sys/syscall.h>

/* The edges that the kernel queues for a line, unless version 2 asks for another number. */
#define USUAL_QUEUE 16
#define LONGEST_QUEUE (GPIO_V2_LINES_MAX * USUAL_QUEUE)

struct line {
  char name[GPIO_MAX_NAME_SIZE];
  char consumer[GPIO_MAX_NAME_SIZE]; /* of the last claim */
  char driver[GPIO_MAX_NAME_SIZE];   /* set while a kernel driver holds the line */
  char wire[GPIO_MAX_NAME_SIZE];     /* "0" or "1" while something outside drives it */
};

static off64_t place_of(uint32_t offset) {
  return GPIO_MAX_NAME_SIZE + (off64_t)offset * (off64_t)sizeof(struct line);
}

static int is_zero(const void *memory, size_t size) {
  for (const char *byte = memory; size > 0; size--) {
    if (*byte++) return 0;
  }
  return 1;
}

/* Reads a line, with its present holder as consumer. Returns whether it is held. */
static int describe(const struct node *chip, uint32_t offset, struct line *line) {
  if (pread64(chip->fd, line, sizeof *line, place_of(offset)) != sizeof *line) return -EINVAL;
  struct flock64 lock = {.l_type = F_WRLCK, .l_start = offset, .l_len = 1};
  if (fcntl64(chip->fd, F_OFD_GETLK, &lock) < 0) return -errno;
  if (lock.l_type != F_UNLCK) return 1;
  memcpy(line->consumer, line->driver, sizeof line->consumer);
  return line->driver[0] != 0;
}

/* Returns a descriptor that holds the lines. */
static int hold(const struct node *chip, const uint32_t *offsets, uint32_t n, const char *consumer) {
  char name[32];
  snprintf(name, sizeof name, "dev/gpiochip%d", chip->bus);
  if (n == 0 || n > GPIO_V2_LINES_MAX) return -EINVAL;
  int fd = open_in_folder(name, O_RDWR);
  for (uint32_t i = 0; fd >= 0 && i < n; i++) {
    struct line line;
    struct flock64 lock = {.l_type = F_WRLCK, .l_start = offsets[i], .l_len = 1};
    off64_t label = place_of(offsets[i]) + (off64_t)offsetof(struct line, consumer);
    int held = describe(chip, offsets[i], &line);
    if (held || fcntl64(fd, F_OFD_SETLK, &lock) < 0 ||
        pwrite64(fd, consumer, GPIO_MAX_NAME_SIZE - 1, label) < 0) {
      close(fd);
      return held < 0 ? held : -EBUSY;
    }
  }
  return fd;
}

static void record_levels(const struct node *lines, enum entry_kind kind, uint64_t mask,
                          uint64_t bits) {
  uint8_t pairs[2 * GPIO_V2_LINES_MAX];
  size_t length = 0;
  for (uint32_t i = 0; i < lines->count; i++) {
    if (mask >> i & 1) {
      pairs[length++] = lines->offsets[i];
      pairs[length++] = bits >> i & 1;
    }
  }
  record(lines, kind, 0, pairs, length);
}

static int claim_outputs(const struct node *chip, int version, const uint32_t *offsets, uint32_t n,
                         const char *consumer, uint64_t bits) {
  int fd = hold(chip, offsets, n, consumer);
  if (fd < 0) return fd;
  struct node *lines = adopt(fd, NODE_LINES, chip->bus, 0);
  lines->version = version;
  lines->count = n;
  for (uint32_t i = 0; i < n; i++) lines->offsets[i] = (uint8_t)offsets[i];
  record_levels(lines, ENTRY_CLAIM, UINT64_MAX, bits);
  return fd;
}

static int claim_edges(const struct node *chip, int version, uint32_t offset, const char *consumer,
                       int both_edges, int pulled_up, uint32_t queue) {
  char name[32];
  if (pulled_up && control->gpio_bias_error) return (int)-control->gpio_bias_error;
  snprintf(name, sizeof name, "edges-%d-%u", chip->bus, offset);
  int claim = hold(chip, &offset, 1, consumer);
  if (claim < 0) return claim;
  int fd = make_fifo(name) < 0 ? -EIO : open_in_folder(name, O_RDWR | O_NONBLOCK);
  if (fd < 0) {
    close(claim);
    return fd;
  }
  struct node *edges = adopt(fd, NODE_EDGES, chip->bus, (int)offset);
  edges->version = version;
  edges->claim = claim;
  edges->both_edges = both_edges;
  edges->pulled_up = pulled_up;
  edges->capacity = queue ? 2 : USUAL_QUEUE; /* a kfifo's is a power of two */
  while (edges->capacity < queue && edges->capacity < LONGEST_QUEUE) edges->capacity *= 2;
  edges->queue = calloc(edges->capacity, sizeof *edges->queue);
  return fd;
}

static uint64_t bits_of(const uint8_t *values) {
  uint64_t bits = 0;
  for (int i = 0; i < GPIOHANDLES_MAX; i++) bits |= (uint64_t)(values[i] != 0) << i;
  return bits;
}

static int hand_over(int fd, int *field) {
  if (fd >= 0) *field = fd;
  return fd < 0 ? fd : 0;
}

/* Serves outputs, and single inputs with edges. An output without a value starts low. */
static int request_v2(const struct node *chip, struct gpio_v2_line_request *request) {
  const struct gpio_v2_line_config *config = &request->config;
  uint64_t bits = 0;
  if (!is_zero(request->padding, sizeof request->padding) ||
      !is_zero(config->padding, sizeof config->padding) ||
      config->num_attrs > GPIO_V2_LINE_NUM_ATTRS_MAX) {
    return -EINVAL;
  }
  for (uint32_t i = 0; i < config->num_attrs; i++) {
    if (config->attrs[i].attr.id != GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES) return -EINVAL;
    bits |= config->attrs[i].attr.values & config->attrs[i].mask;
  }
  if (config->flags == GPIO_V2_LINE_FLAG_OUTPUT) {
    return hand_over(
        claim_outputs(chip, 2, request->offsets, request->num_lines, request->consumer, bits),
        &request->fd);
  }
  uint64_t choices = GPIO_V2_LINE_FLAG_BIAS_PULL_UP | GPIO_V2_LINE_FLAG_EDGE_RISING;
  uint64_t flags = config->flags & ~choices;
  if (flags != (GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_EDGE_FALLING)) return -EINVAL;
  if (request->num_lines != 1) return -EINVAL;
  return hand_over(claim_edges(chip, 2, request->offsets[0], request->consumer,
                               (config->flags & GPIO_V2_LINE_FLAG_EDGE_RISING) != 0,
                               (config->flags & GPIO_V2_LINE_FLAG_BIAS_PULL_UP) != 0,
                               request->event_buffer_size),
                   &request->fd);
}

static int request_outputs_v1(const struct node *chip, struct gpiohandle_request *request) {
  if (request->flags != GPIOHANDLE_REQUEST_OUTPUT) return -EINVAL;
  return hand_over(claim_outputs(chip, 1, request->lineoffsets, request->lines,
                                 request->consumer_label, bits_of(request->default_values)),
                   &request->fd);
}

static int request_edges_v1(const struct node *chip, struct gpioevent_request *request) {
  int pulled_up = request->handleflags == (GPIOHANDLE_REQUEST_INPUT | GPIOHANDLE_REQUEST_BIAS_PULL_UP);
  int both_edges = request->eventflags == GPIOEVENT_REQUEST_BOTH_EDGES;
  if (!pulled_up && request->handleflags != GPIOHANDLE_REQUEST_INPUT) return -EINVAL;
  if (!both_edges && request->eventflags != GPIOEVENT_REQUEST_FALLING_EDGE) return -EINVAL;
  return hand_over(
      claim_edges(chip, 1, request->lineoffset, request->consumer_label, both_edges, pulled_up, 0),
      &request->fd);
}

static int chip_info(const struct node *chip, struct gpiochip_info *info) {
  memset(info, 0, sizeof *info);
  snprintf(info->name, sizeof info->name, "gpiochip%d", chip->bus);
  info->lines = (uint32_t)(lseek64(chip->fd, 0, SEEK_END) - place_of(0)) / sizeof(struct line);
  return pread64(chip->fd, info->label, sizeof info->label, 0) < 0 ? -errno : 0;
}

static int line_info(const struct node *chip, uint32_t offset, char *name, char *consumer) {
  struct line line;
  int held = describe(chip, offset, &line);
  if (held >= 0) {
    memcpy(name, line.name, sizeof line.name);
    memcpy(consumer, line.consumer, sizeof line.consumer);
  }
  return held;
}

static int line_info_v2(const struct node *chip, struct gpio_v2_line_info *info) {
  if (!is_zero(info->padding, sizeof info->padding)) return -EINVAL;
  int held = line_info(chip, info->offset, info->name, info->consumer);
  info->flags = held > 0 ? GPIO_V2_LINE_FLAG_USED : 0;
  return held < 0 ? held : 0;
}

static int line_info_v1(const struct node *chip, struct gpioline_info *info) {
  int held = line_info(chip, info->line_offset, info->name, info->consumer);
  info->flags = held > 0 ? GPIOLINE_FLAG_KERNEL : 0;
  return held < 0 ? held : 0;
}

long chip_ioctl(struct node *chip, uint32_t request, void *argument) {
  long no_v1 = (long)-control->gpio_v1_error, no_v2 = (long)-control->gpio_v2_error;
  switch (request) {
    case GPIO_GET_CHIPINFO_IOCTL: return chip_info(chip, argument);
    case GPIO_V2_GET_LINEINFO_IOCTL: return no_v2 ? no_v2 : line_info_v2(chip, argument);
    case GPIO_V2_GET_LINE_IOCTL: return no_v2 ? no_v2 : request_v2(chip, argument);
    case GPIO_GET_LINEINFO_IOCTL: return no_v1 ? no_v1 : line_info_v1(chip, argument);
    case GPIO_GET_LINEHANDLE_IOCTL: return no_v1 ? no_v1 : request_outputs_v1(chip, argument);
    case GPIO_GET_LINEEVENT_IOCTL: return no_v1 ? no_v1 : request_edges_v1(chip, argument);
    default: return -EINVAL;
  }
}

/* A chip whose file was removed is gone for good. */
static int is_gone(int claim) {
  struct stat64 status;
  return fstat64(claim, &status) < 0 || status.st_nlink == 0;
}

long lines_ioctl(struct node *lines, uint32_t request, void *argument) {
  struct gpio_v2_line_values values;
  if (control->nodes_removed && is_gone(lines->fd)) return -ENODEV;
  if (lines->version == 2 && request == GPIO_V2_LINE_SET_VALUES_IOCTL) {
    values = *(struct gpio_v2_line_values *)argument;
  } else if (lines->version == 1 && request == GPIOHANDLE_SET_LINE_VALUES_IOCTL) {
    values.bits = bits_of(((struct gpiohandle_data *)argument)->values);
    values.mask = UINT64_MAX;
  } else {
    return -EINVAL;
  }
  int error = values.mask == 0 ? -EINVAL : injected(&control->gpio);
  if (error) return error;
  record_levels(lines, ENTRY_LEVELS, values.mask, values.bits);
  count(&control->gpio_calls, 1);
  return 0;
}

/* An open wire is high with a pull-up, and else low. */
long edges_ioctl(struct node *edges, uint32_t request, void *argument) {
  struct line line;
  off64_t place = place_of((uint32_t)edges->unit);
  if (is_gone(edges->claim)) return -ENODEV;
  if (pread64(edges->claim, &line, sizeof line, place) != sizeof line) return -EIO;
  int high = line.wire[0] ? line.wire[0] == '1' : edges->pulled_up;
  if (edges->version == 2 && request == GPIO_V2_LINE_GET_VALUES_IOCTL) {
    struct gpio_v2_line_values *values = argument;
    if (!(values->mask & 1)) return -EINVAL;
    values->bits = (uint64_t)high;
  } else if (edges->version == 1 && request == GPIOHANDLE_GET_LINE_VALUES_IOCTL) {
    *(struct gpiohandle_data *)argument = (struct gpiohandle_data){{(uint8_t)high}};
  } else {
    return -EINVAL;
  }
  return 0;
}

static struct edge take_oldest(struct node *edges) {
  struct edge oldest = edges->queue[0];
  memmove(edges->queue, edges->queue + 1, --edges->queued * sizeof oldest);
  return oldest;
}

/* Queues the FIFO's edges. When the queue is full, version 1 loses the new edge, and 2 the oldest. */
short edges_poll(struct node *edges) {
  struct edge edge;
  if (is_gone(edges->claim)) return POLLHUP | POLLERR;
  while (syscall(SYS_read, edges->fd, &edge, sizeof edge) == sizeof edge) {
    if (edge.high && !edges->both_edges) continue;
    if (edges->queued == edges->capacity && edges->version == 2) take_oldest(edges);
    if (edges->queued < edges->capacity) edges->queue[edges->queued++] = edge;
  }
  return edges->queued ? POLLIN : 0;
}

/* Like the kernel's, it blocks while there is no edge, and so never returns 0. */
long edges_read(struct node *edges, void *into, size_t size) {
  struct pollfd wait = {.fd = edges->fd, .events = POLLIN};
  size_t each =
      edges->version == 2 ? sizeof(struct gpio_v2_line_event) : sizeof(struct gpioevent_data);
  size_t length = 0;
  if (size < each) return -EINVAL;
  if (poll(&wait, 1, -1) < 0) return -errno;
  if (wait.revents & POLLHUP) return -ENODEV;
  while (edges->queued && length + each <= size) {
    struct edge edge = take_oldest(edges);
    struct gpio_v2_line_event v2 = {
        .timestamp_ns = (uint64_t)edge.nanos,
        .id = edge.high ? GPIO_V2_LINE_EVENT_RISING_EDGE : GPIO_V2_LINE_EVENT_FALLING_EDGE,
        .offset = (uint32_t)edges->unit};
    struct gpioevent_data v1 = {
        .timestamp = (uint64_t)(edge.nanos + control->gpio_clock_offset),
        .id = edge.high ? GPIOEVENT_EVENT_RISING_EDGE : GPIOEVENT_EVENT_FALLING_EDGE};
    memcpy((char *)into + length, edges->version == 2 ? (void *)&v2 : (void *)&v1, each);
    length += each;
  }
  return (long)length;
}
