/*
 * usage: link REPLY-LENGTH COMMAND...
 *
 * A host on a pty, whose path stands for {} in the command. It sends DWIN's handshake, and prints
 * the milliseconds from the command's start to the first reply. Each line of input then asks for a
 * series of round trips, as TRIPS PAUSE-MICROS CORES, and gets their median and 99th percentile in
 * microseconds. With CORES 1 the host and all of the command's threads share a core, with 2 they
 * have one each, and with 0 the kernel places them. Being C, it adds no time of its own that would
 * flatter a ratio.
 */
#define _GNU_SOURCE
#include <dirent.h>
#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

enum { PATIENCE_SECONDS = 120 };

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

/* Returns the first or the second of the allowed cores, or for 0 all of them. */
static cpu_set_t core(cpu_set_t allowed, int which) {
  for (int cpu = 0, seen = 0; which > 0 && cpu < CPU_SETSIZE; cpu++) {
    if (CPU_ISSET(cpu, &allowed) && ++seen != which) CPU_CLR(cpu, &allowed);
  }
  return allowed;
}

static void place(pid_t child, cpu_set_t allowed, int cores) {
  cpu_set_t own = core(allowed, cores > 0), theirs = core(allowed, cores);
  require(CPU_COUNT(&theirs) > 0, "a second core");
  require(sched_setaffinity(0, sizeof own, &own) == 0, "sched_setaffinity");
  char path[64];
  snprintf(path, sizeof path, "/proc/%d/task", child);
  DIR *threads = opendir(path);
  require(threads != NULL, path);
  for (struct dirent *thread; (thread = readdir(threads));) {
    if (atoi(thread->d_name) > 0) sched_setaffinity(atoi(thread->d_name), sizeof theirs, &theirs);
  }
  closedir(threads);
}

static void series(int pty, long length, int trips, int pause) {
  double *times = calloc((size_t)trips, sizeof *times);
  for (int i = 0; i < trips; i++) {
    if (pause > 0) usleep(pause);
    double start = micros();
    trip(pty, length);
    times[i] = micros() - start;
  }
  qsort(times, (size_t)trips, sizeof *times, compare);
  printf("%.2f %.2f\n", times[trips / 2], times[trips * 99 / 100]);
  free(times);
}

int main(int argc, char **argv) {
  require(argc > 2, "usage: link REPLY-LENGTH COMMAND...");
  long length = atol(argv[1]);
  cpu_set_t allowed;
  require(sched_getaffinity(0, sizeof allowed, &allowed) == 0, "sched_getaffinity");
  setlinebuf(stdout);
  int pty = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
  require(pty >= 0 && unlockpt(pty) == 0, "pty");
  int other = open(ptsname(pty), O_RDWR | O_NOCTTY | O_CLOEXEC);
  struct termios raw;
  require(tcgetattr(other, &raw) == 0, "tcgetattr");
  cfmakeraw(&raw);
  tcsetattr(other, TCSANOW, &raw);
  for (int i = 2; i < argc; i++) argv[i] = strcmp(argv[i], "{}") == 0 ? ptsname(pty) : argv[i];

  alarm(PATIENCE_SECONDS);
  double start = micros();
  pid_t child = fork();
  if (child == 0) {
    int quiet = open("/dev/null", O_RDWR);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    dup2(quiet, STDIN_FILENO);
    dup2(quiet, STDOUT_FILENO);
    dup2(quiet, STDERR_FILENO);
    execvp(argv[2], argv + 2);
    _exit(2);
  }
  trip(pty, length);
  printf("%.1f\n", (micros() - start) / 1e3);
  for (int trips, pause, cores; scanf("%d %d %d", &trips, &pause, &cores) == 3;) {
    alarm(PATIENCE_SECONDS);
    place(child, allowed, cores);
    series(pty, length, trips, pause);
  }
  kill(child, SIGTERM);
  waitpid(child, NULL, 0);
  return 0;
}
