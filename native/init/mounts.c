// Mounts the card's three partitions. What is rare, such as a first boot or a repair, is left to the
// image's script.
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/klog.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <unistd.h>

#include "init.h"

#define STORAGE_SCRIPT "/usr/lib/paneltwin/image/storage"
#define SAFE (MS_NOSUID | MS_NODEV)

enum { CARD_MILLIS = 20000, SYSLOG_READ_ALL = 3 };

// The device of partition 2, whose last character is changed for the others.
static char device[64];

static const char *partition(char number) {
  device[strlen(device) - 1] = number;
  return device;
}

static bool mount_card(unsigned long flags) {
  return mount(partition('1'), "/boot/firmware", "vfat", SAFE | MS_NOEXEC | flags, "utf8,umask=022") == 0;
}

static void leave_report(const char *text) {
  static char log[1 << 17];
  if (*device && mount_card(0)) {
    klogctl(SYSLOG_READ_ALL, log, sizeof log - 1);
    write_text("/boot/firmware/paneltwin-failure.txt", text, O_CREAT | O_TRUNC);
    write_text("/boot/firmware/paneltwin-boot.log", log, O_CREAT | O_TRUNC);
    umount("/boot/firmware");
  }
}

// The kernel panics and reboots if we exit, and nobody could read the message.
static _Noreturn void give_up(const char *what, const char *cause) {
  char text[256];
  snprintf(text, sizeof text, " %s:\r\n %s.\r\n\r\n Write the image again, to another card if this\r\n one is old.\r\n", what, cause);
  say("%s: %s", what, cause);
  panel_say(text);
  leave_report(text);
  say("stopped");
  for (;;) {
    pause();
  }
}

void mount_kernel(void) {
  mount("devtmpfs", "/dev", "devtmpfs", MS_NOSUID, "mode=755");
  mount("proc", "/proc", "proc", SAFE | MS_NOEXEC, NULL);
  mount("sysfs", "/sys", "sysfs", SAFE | MS_NOEXEC, NULL);
  mount("tmpfs", "/run", "tmpfs", SAFE, "mode=755,size=20%");
  mkdir(BOOT_FOLDER, 0755);
}

static int erase(const char *path, const struct stat *status, int kind, struct FTW *place) {
  (void)status, (void)kind, (void)place;
  remove(path);
  return 0;
}

void enter_root(void) {
  // The card's number differs between boards, and from one boot to the next.
  if (!await_path("/dev/mmcblk?p2", CARD_MILLIS, device, sizeof device)) {
    give_up("The system cannot be found", "Linux sees no SD card with a second partition");
  }
  if (mount(device, "/root", "erofs", MS_RDONLY | MS_NOATIME, NULL) != 0) {
    give_up("Partition 2, the system, cannot be mounted",
            errno == EINVAL ? "it holds no valid file system" : strerror(errno));
  }
  if (access("/root/sbin/init", X_OK) != 0) {
    give_up("Partition 2 has no /sbin/init", strerror(errno));
  }
  const char *const kept[][2] = {
      {"/dev", "/root/dev"}, {"/proc", "/root/proc"}, {"/sys", "/root/sys"}, {"/run", "/root/run"}};
  for (size_t i = 0; i < COUNT(kept); i++) {
    mount(kept[i][0], kept[i][1], NULL, MS_MOVE, NULL);
  }
  // The drivers and the picture would otherwise hold their memory for good.
  nftw("/modules", erase, 8, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
  unlink("/start");
  if (chdir("/root") != 0 || mount(".", "/", NULL, MS_MOVE, NULL) != 0 || chroot(".") != 0) {
    give_up("Partition 2 cannot become the root", strerror(errno));
  }
}

// A partition that cannot be read has a head of zeros.
static const unsigned char *head_of(char number) {
  static unsigned char head[VOLUME_HEAD];
  int file = open(partition(number), O_RDONLY | O_CLOEXEC);
  if (read(file, head, sizeof head) != sizeof head) {
    memset(head, 0, sizeof head);
  }
  close(file);
  return head;
}

static bool mount_data(void) {
  return !ext4_has_errors(head_of('3')) &&
         mount(partition('3'), "/data", "ext4", SAFE | MS_NOATIME, "errors=remount-ro") == 0;
}

static bool data_is_this_images(void) {
  size_t length, expected;
  const unsigned char *mark = map_file("/data/system/image", &length);
  const unsigned char *ours = map_file("/etc/paneltwin-image", &expected);
  return mark && length == expected && memcmp(mark, ours, length) == 0;
}

// The module shows these on the panel, and puts them in the card's report.
static void note_fault(const char *text) {
  say("%.*s", (int)strlen(text) - 1, text);
  write_text(BOOT_FOLDER "/faults", text, O_CREAT | O_APPEND);
}

void mount_rest(void) {
  const char *const scratch[][2] = {{"/tmp", "mode=1777"},      {"/var/tmp", "mode=1777"},
                                    {"/var/cache", "mode=755"}, {"/var/log", "mode=755"},
                                    {"/var/lib/systemd", "mode=755"}};
  for (size_t i = 0; i < COUNT(scratch); i++) {
    mount("tmpfs", scratch[i][0], "tmpfs", SAFE, scratch[i][1]);
  }
  if (fat_is_dirty(head_of('1'))) {
    run(STORAGE_SCRIPT, "check-card");
  }
  if (!mount_card(MS_RDONLY)) {
    note_fault("The card's drive PANELTWIN cannot be mounted, so its settings and project were not "
               "read. Have a PC repair it.\n");
  }
  if (access("/boot/firmware/paneltwin-erase", F_OK) == 0 ||
      access("/boot/firmware/paneltwin-erase.txt", F_OK) == 0) {
    run(STORAGE_SCRIPT, "erase");
  }
  if (!mount_data() && !(run(STORAGE_SCRIPT, "mend") && mount_data())) {
    note_fault("The card's data partition is damaged or missing, and was left as it is. The module "
               "runs from memory: what a host stores is lost at power-off. To start afresh, put a "
               "file named paneltwin-erase on the card.\n");
    mount("tmpfs", "/data", "tmpfs", SAFE, "mode=755");
  }
  if (!data_is_this_images()) {
    run(STORAGE_SCRIPT, "adopt");
  }
}
