// libFuzzer's way into what the first program reads: the start file, a file system's head, and a
// list of paths. src/tools/fuzz builds and runs it, as the target INIT.
#define _GNU_SOURCE
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "../init.h"

// The last three bytes choose a screen. It has no spare byte, so the sanitizer sees any overrun.
static void draw(const uint8_t *file, size_t length) {
  struct start start = start_parse(file, length);
  assert(!start.width || start.pixels + 2 * (size_t)start.width * start.height <= file + length);
  if (length >= 3) {
    const uint8_t *shape = file + length - 3;
    struct screen screen = {.width = shape[0] % 64, .height = shape[1] % 64, .bits = 8 + shape[2] % 4 * 8};
    screen.stride = screen.width * screen.bits / 8 + shape[2] / 64;
    screen.memory = malloc((size_t)screen.stride * screen.height);
    start_draw(&start, &screen);
    free(screen.memory);
  }
}

static void check_marks(const uint8_t *bytes, size_t length) {
  unsigned char head[VOLUME_HEAD] = {0};
  memcpy(head, bytes, length < sizeof head ? length : sizeof head);
  ext4_has_errors(head);
  fat_is_dirty(head);
}

static void take_line(const char *line) {
  assert(strlen(line) < 256 && !strchr(line, '\n'));
}

static void read_lines(const uint8_t *bytes, size_t length) {
  static int file;
  static char path[32];
  if (!file) {
    file = memfd_create("list", 0);
    snprintf(path, sizeof path, "/proc/self/fd/%d", file);
  }
  assert(ftruncate(file, length) == 0 && pwrite(file, bytes, length, 0) == (ssize_t)length);
  for_each_line(path, take_line);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
  draw(bytes, length);
  check_marks(bytes, length);
  read_lines(bytes, length);
  return 0;
}
