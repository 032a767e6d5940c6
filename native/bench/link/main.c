/*
 * usage: link TRIPS REPLY-LENGTH COMMAND...
 *
 * A host on a pty, whose path stands for {} in the command. It sends DWIN's handshake, and prints
 * the milliseconds from the command's start to the first reply, then the median and the 99th
 * percentile of the round trips after it in microseconds. Being C, it adds no time of its own that
 * would flatter a ratio.
 */
#define _GNU_SOURCE
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

/* About what a handshake and its reply take at 921600 baud. */
enum { GAP_MICROS = 300, PATIENCE_SECONDS = 120 };

static const unsigned char HANDSHAKE[] = {0xAA, 0x00, 0xCC, 0x33, 0xC3, 0x3C};

static void require(int good, const char *what) {
  if (!good) {
    perror(what);
    exit(2);
  }
}

static double micros(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec * 1e6 + (double)time.tv_nsec / 1e3;
}

static void trip(int pty, long length) {
  char reply[256];
  require(write(pty, HANDSHAKE, sizeof HANDSHAKE) == sizeof HANDSHAKE, "write");
  for (long count; length > 0; length -= count) require((count = read(pty, reply, sizeof reply)) > 0, "read");
}

static int compare(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

int main(int argc, char **argv) {
  require(argc > 3, "usage: link TRIPS REPLY-LENGTH COMMAND...");
  int trips = atoi(argv[1]);
  int pty = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
  require(pty >= 0 && unlockpt(pty) == 0, "pty");
  int other = open(ptsname(pty), O_RDWR | O_NOCTTY | O_CLOEXEC);
  struct termios raw;
  require(tcgetattr(other, &raw) == 0, "tcgetattr");
  cfmakeraw(&raw);
  tcsetattr(other, TCSANOW, &raw);
  for (int i = 3; i < argc; i++) argv[i] = strcmp(argv[i], "{}") == 0 ? ptsname(pty) : argv[i];

  alarm(PATIENCE_SECONDS);
  double start = micros();
  pid_t child = fork();
  if (child == 0) {
    int quiet = open("/dev/null", O_WRONLY);
    dup2(quiet, STDOUT_FILENO);
    dup2(quiet, STDERR_FILENO);
    execvp(argv[3], argv + 3);
    _exit(2);
  }
  trip(pty, atol(argv[2]));
  double first = micros() - start;
  double *times = calloc((size_t)trips + 1, sizeof *times);
  for (int i = 0; i < trips; i++) {
    usleep(GAP_MICROS);
    start = micros();
    trip(pty, atol(argv[2]));
    times[i] = micros() - start;
  }
  kill(child, SIGTERM);
  waitpid(child, NULL, 0);
  qsort(times, (size_t)trips, sizeof *times, compare);
  printf("%.1f %.1f %.1f\n", first / 1e3, times[trips / 2], times[trips * 99 / 100]);
  return 0;
}
