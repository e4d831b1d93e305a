/* The C library's calls that the stand-in replaces, and its record. See standin.h. */
#include "standin.h"

#include <limits.h>
#include <pthread.h>
#include <stdarg.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/uio.h>
#include <time.h>

/* glibc declares that poll only writes its array. */
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"

#define EXPORTED __attribute__((visibility("default")))
#define MOST_DESCRIPTORS 4096

struct control *control;

static struct node *nodes[MOST_DESCRIPTORS];
static pthread_once_t attached = PTHREAD_ONCE_INIT;
static pthread_mutex_t record_lock = PTHREAD_MUTEX_INITIALIZER;
static int folder_fd, record_fd;

static void give_up(const char *what) {
  fprintf(stderr, "stand-in: %s: %s\n", what, strerror(errno));
  _exit(70);
}

/* Hands a result in the kernel's style to a caller of the C library. */
static long answer(long result) {
  if (result < 0) {
    errno = (int)-result;
    return -1;
  }
  return result;
}

int open_in_folder(const char *name, int flags) {
  long fd = syscall(SYS_openat, folder_fd, name, flags | O_CLOEXEC | O_LARGEFILE, 0);
  return fd < 0 ? -errno : (int)fd;
}

int make_fifo(const char *name) {
  return mkfifoat(folder_fd, name, 0666) < 0 && errno != EEXIST ? -errno : 0;
}

static void attach(void) {
  const char *folder = getenv("PILOTLIGHT_STANDIN");
  folder_fd = folder ? (int)syscall(SYS_openat, AT_FDCWD, folder, O_RDONLY | O_CLOEXEC, 0) : -1;
  if (folder_fd < 0) give_up("PILOTLIGHT_STANDIN must name a folder");
  int fd = open_in_folder("control", O_RDWR);
  control = mmap(NULL, sizeof *control, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
  record_fd = open_in_folder("record", O_WRONLY);
  if (control == MAP_FAILED || record_fd < 0) give_up("the folder is not prepared");
  close(fd);
}

static struct node *node_of(int fd) {
  return fd >= 0 && fd < MOST_DESCRIPTORS ? __atomic_load_n(&nodes[fd], __ATOMIC_ACQUIRE) : NULL;
}

struct node *adopt(int fd, enum node_kind kind, int bus, int unit) {
  struct node *node = calloc(1, sizeof *node);
  if (!node || fd >= MOST_DESCRIPTORS) give_up("too many open files");
  *node = (struct node){.kind = kind, .fd = fd, .bus = bus, .unit = unit};
  __atomic_store_n(&nodes[fd], node, __ATOMIC_RELEASE);
  return node;
}

int injected(struct fault *fault) {
  int64_t left = __atomic_load_n(&fault->count, __ATOMIC_SEQ_CST);
  while (left > 0) {
    if (__atomic_compare_exchange_n(&fault->count, &left, left - 1, 0, __ATOMIC_SEQ_CST,
                                    __ATOMIC_SEQ_CST)) {
      return (int)-fault->error;
    }
  }
  return 0;
}

int64_t monotonic_nanos(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * INT64_C(1000000000) + now.tv_nsec;
}

void record(const struct node *node, enum entry_kind kind, uint32_t hz, const void *bytes,
            size_t length) {
  if (!control->recording) return;
  struct entry entry = {monotonic_nanos(), kind,        (int32_t)length, node->bus,
                        node->unit,        (int32_t)hz, node->mode};
  struct iovec parts[] = {{&entry, sizeof entry}, {(void *)bytes, length}};
  ssize_t size = (ssize_t)(sizeof entry + length);
  pthread_mutex_lock(&record_lock);
  if (pwritev64(record_fd, parts, 2, control->record_end) != size) give_up("cannot record");
  count(&control->record_end, size);
  pthread_mutex_unlock(&record_lock);
}

static enum node_kind kind_of(const char *name, int *bus, int *unit) {
  if (sscanf(name, "spidev%d.%d", bus, unit) == 2) return NODE_SPI;
  if (sscanf(name, "gpiochip%d", bus) == 1) return NODE_CHIP;
  if (sscanf(name, "i2c-%d", bus) == 1) return NODE_I2C;
  return NODE_NONE;
}

static int open_node(const char *relative) {
  char target[NAME_MAX] = "";
  struct stat64 status;
  int bus = 0, unit = 0;
  int linked = readlinkat(folder_fd, relative, target, sizeof target - 1) > 0;
  enum node_kind kind = kind_of(linked ? target : relative + strlen("dev/"), &bus, &unit);
  if (fstatat64(folder_fd, relative, &status, 0) < 0) return -errno;
  if (!(status.st_mode & S_IWUSR)) return -EACCES; /* for root too */
  int fd = open_in_folder(relative, O_RDWR);
  if (fd >= 0) adopt(fd, kind, bus, unit);
  return fd;
}

/* Real nodes of these kinds are out of reach, so that a test never drives real pins. */
static int open_any(const char *path, int flags, va_list more) {
  int bus, unit;
  if (strncmp(path, "/dev/", 5) == 0 && kind_of(path + 5, &bus, &unit) != NODE_NONE) {
    pthread_once(&attached, attach);
    return (int)answer(open_node(path + 1));
  }
  if (strcmp(path, "/sys/module/spidev/parameters/bufsiz") == 0) {
    pthread_once(&attached, attach);
    return (int)answer(open_in_folder("bufsiz", O_RDONLY));
  }
  if (strcmp(path, "/dev/ttyMODEM") == 0) { /* a serial port without a carrier */
    if (!(flags & O_NONBLOCK) || !(flags & O_NOCTTY)) return (int)answer(-EDEADLK);
    int fd = (int)syscall(SYS_openat, AT_FDCWD, "/dev/null", flags, 0);
    if (fd >= 0) adopt(fd, NODE_TTY, 0, 0);
    return fd;
  }
  int creates = (flags & O_CREAT) || (flags & O_TMPFILE) == O_TMPFILE;
  return (int)syscall(SYS_openat, AT_FDCWD, path, flags | O_LARGEFILE,
                      creates ? va_arg(more, mode_t) : 0);
}

EXPORTED int open(const char *path, int flags, ...) {
  va_list more;
  va_start(more, flags);
  int fd = open_any(path, flags, more);
  va_end(more);
  return fd;
}

EXPORTED int open64(const char *path, int flags, ...) __attribute__((alias("open")));

EXPORTED int close(int fd) {
  struct node *node = node_of(fd);
  if (node) {
    __atomic_store_n(&nodes[fd], NULL, __ATOMIC_RELEASE);
    if (node->kind == NODE_EDGES) syscall(SYS_close, node->claim);
    free(node->queue);
    free(node);
  }
  return (int)syscall(SYS_close, fd);
}

EXPORTED ssize_t read(int fd, void *into, size_t size) {
  struct node *node = node_of(fd);
  if (!node) return syscall(SYS_read, fd, into, size);
  return answer(node->kind == NODE_EDGES ? edges_read(node, into, size) : -EINVAL);
}

static struct node *edges_of(int fd) {
  struct node *node = node_of(fd);
  return node && node->kind == NODE_EDGES ? node : NULL;
}

/* A line's FIFO only wakes the wait; its queue decides. As in Linux 6.1, a removal wakes nobody. */
EXPORTED int poll(struct pollfd *fds, nfds_t n, int milliseconds) {
  int64_t end = monotonic_nanos() + milliseconds * INT64_C(1000000);
  for (;;) {
    int64_t left = end - monotonic_nanos();
    int waits = milliseconds < 0 || left > 0, ready = 0;
    for (nfds_t i = 0; i < n; i++) waits &= !edges_of(fds[i].fd) || !edges_poll(edges_of(fds[i].fd));
    if (!waits) left = 0;
    struct timespec timeout = {(time_t)(left / 1000000000), (long)(left % 1000000000)};
    if (ppoll(fds, n, waits && milliseconds < 0 ? NULL : &timeout, NULL) < 0) return -1;
    for (nfds_t i = 0; i < n; i++) {
      if (edges_of(fds[i].fd)) fds[i].revents = edges_poll(edges_of(fds[i].fd));
      ready += fds[i].revents != 0;
    }
    if (ready || !waits) return ready;
  }
}

EXPORTED ssize_t write(int fd, const void *bytes, size_t size) {
  struct node *node = node_of(fd);
  if (!node) return syscall(SYS_write, fd, bytes, size);
  return answer(node->kind == NODE_SPI ? spi_send(node, bytes, size, node->hz) : -EINVAL);
}

EXPORTED int ioctl(int fd, unsigned long request, ...) {
  va_list more;
  va_start(more, request);
  void *argument = va_arg(more, void *);
  va_end(more);
  struct node *node = node_of(fd);
  if (!node) return (int)syscall(SYS_ioctl, fd, request, argument);
  switch (node->kind) {
    case NODE_SPI: return (int)answer(spi_ioctl(node, (uint32_t)request, argument));
    case NODE_CHIP: return (int)answer(chip_ioctl(node, (uint32_t)request, argument));
    case NODE_LINES: return (int)answer(lines_ioctl(node, (uint32_t)request, argument));
    case NODE_EDGES: return (int)answer(edges_ioctl(node, (uint32_t)request, argument));
    case NODE_I2C: return (int)answer(i2c_ioctl(node, (uint32_t)request, argument));
    /* Not left to the kernel: qemu-user answers a request that it does not know with ENOSYS. */
    case NODE_TTY: return (int)answer(-ENOTTY);
    default: return (int)answer(-EINVAL);
  }
}
