/*
 * Holds the struct layouts and constants that the Java side uses through JNA to the kernel's and the
 * C library's headers. AbiTest compiles it for 64-bit and 32-bit ARM, defining each Class_NAME
 * from the Java constant. Nothing needs to run.
 */
#define _GNU_SOURCE
#include <asm/ioctls.h>
#include <asm/termbits.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <linux/input.h>
#include <linux/kd.h>
#include <linux/serial.h>
#include <poll.h>
#include <stddef.h>
#include <sys/epoll.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/timex.h>
#include <sys/un.h>

#define SAME(java, c) _Static_assert((unsigned)(java) == (unsigned)(c), #java " is not " #c)
#define NAMED(class, name) _Static_assert((unsigned)(class##_##name) == (unsigned)(name), #class "." #name)
#define AT(java, type, member) SAME(java, offsetof(struct type, member))

NAMED(Libc, O_RDWR);
NAMED(Libc, O_NOCTTY);
NAMED(Libc, O_NONBLOCK);
NAMED(Libc, O_CLOEXEC);
NAMED(Libc, EINTR);
NAMED(Libc, EAGAIN);
NAMED(Libc, ENOTTY);
NAMED(Libc, ENOSYS);
NAMED(Libc, POLLIN);
NAMED(Libc, POLLOUT);
NAMED(Libc, MAP_SHARED);
SAME(Libc_PROT_READ_WRITE, PROT_READ | PROT_WRITE);
SAME(Libc_POLLFD_SIZE, sizeof(struct pollfd));
AT(Libc_POLLFD_EVENTS, pollfd, events);

NAMED(InputSignal, EPOLL_CTL_ADD);
NAMED(InputSignal, EPOLLIN);
NAMED(InputSignal, EPOLLET);
SAME(Libc_O_CLOEXEC, EPOLL_CLOEXEC);
SAME(InputSignal_EVENT_SIZE >= sizeof(struct epoll_event), 1);
AT(0, epoll_event, events);

NAMED(LocalSocket, AF_UNIX);
NAMED(LocalSocket, SOCK_STREAM);
NAMED(Systemd, SOCK_DGRAM);
SAME(Libc_O_CLOEXEC | Libc_O_NONBLOCK, SOCK_CLOEXEC | SOCK_NONBLOCK);
SAME(Systemd_PATH_SIZE, sizeof(struct sockaddr_un) - offsetof(struct sockaddr_un, sun_path));

NAMED(Termios, TCSETS);
NAMED(Termios, TCGETS2);
NAMED(Termios, TCSETS2);
NAMED(Termios, TCSETSW2);
NAMED(Termios, TCSETSF2);
NAMED(Termios, CBAUD);
SAME(Termios_IGNBRK_IGNPAR, IGNBRK | IGNPAR);
AT(Termios_IFLAG, termios2, c_iflag);
NAMED(LineErrors, TIOCGICOUNT);
SAME(LineErrors_SIZE, sizeof(struct serial_icounter_struct));
AT(LineErrors_FRAME, serial_icounter_struct, frame);
AT(LineErrors_OVERRUN, serial_icounter_struct, overrun);
AT(LineErrors_BREAK, serial_icounter_struct, brk);
AT(LineErrors_BUFFER_OVERRUN, serial_icounter_struct, buf_overrun);
NAMED(Termios, BOTHER);
NAMED(Termios, B1200);
SAME(Termios_B1200 + 6, B38400);
SAME(Termios_BOTHER + 1, B57600);
SAME(Termios_BOTHER + 7, B921600);
SAME(Termios_CS8_CREAD_CLOCAL, CS8 | CREAD | CLOCAL);
SAME(Termios_SIZE, sizeof(struct termios2));
AT(Termios_CFLAG, termios2, c_cflag);
AT(Termios_VMIN, termios2, c_cc[VMIN]);
AT(Termios_ISPEED, termios2, c_ispeed);
AT(Termios_OSPEED, termios2, c_ospeed);

NAMED(FrameLayout, FBIOGET_VSCREENINFO);
NAMED(FrameLayout, FBIOPUT_VSCREENINFO);
NAMED(FrameLayout, FBIOGET_FSCREENINFO);
NAMED(FrameLayout, FBIOBLANK);
NAMED(FrameLayout, FB_BLANK_UNBLANK);
NAMED(FrameLayout, FB_ACTIVATE_FORCE);
SAME(FrameLayout_VAR_SIZE, sizeof(struct fb_var_screeninfo));
SAME(FrameLayout_FIX_SIZE >= sizeof(struct fb_fix_screeninfo), 1);
AT(FrameLayout_XRES, fb_var_screeninfo, xres);
AT(FrameLayout_YRES, fb_var_screeninfo, yres);
AT(FrameLayout_XOFFSET, fb_var_screeninfo, xoffset);
AT(FrameLayout_YOFFSET, fb_var_screeninfo, yoffset);
AT(FrameLayout_BITS_PER_PIXEL, fb_var_screeninfo, bits_per_pixel);
AT(FrameLayout_RED, fb_var_screeninfo, red.offset);
AT(FrameLayout_RED + 3 * FrameLayout_BITFIELD_SIZE + 4, fb_var_screeninfo, transp.length);
AT(FrameLayout_ACTIVATE, fb_var_screeninfo, activate);
AT(FrameLayout_LINE_LENGTH, fb_fix_screeninfo, line_length);

NAMED(VirtualConsole, KDSETMODE);
NAMED(VirtualConsole, KD_TEXT);
NAMED(VirtualConsole, KD_GRAPHICS);

NAMED(Evdev, EV_SYN);
NAMED(Evdev, EV_KEY);
NAMED(Evdev, EV_ABS);
NAMED(Evdev, SYN_REPORT);
NAMED(Evdev, SYN_MT_REPORT);
NAMED(Evdev, SYN_DROPPED);
NAMED(Evdev, BTN_LEFT);
NAMED(Evdev, BTN_TOOL_FINGER);
NAMED(Evdev, BTN_TOUCH);
NAMED(Evdev, KEY_KP0);
NAMED(Evdev, ABS_X);
NAMED(Evdev, ABS_Y);
NAMED(Evdev, ABS_RESERVED);
NAMED(Evdev, ABS_MT_SLOT);
NAMED(Evdev, ABS_MT_POSITION_X);
NAMED(Evdev, ABS_MT_POSITION_Y);
NAMED(Evdev, ABS_MT_TRACKING_ID);
NAMED(Evdev, INPUT_PROP_POINTER);
SAME(Evdev_EVIOCGABS + ABS_MT_SLOT, EVIOCGABS(ABS_MT_SLOT));
SAME(Evdev_EVIOCGBIT + EV_ABS, EVIOCGBIT(EV_ABS, Evdev_BITS_SIZE));
SAME(Evdev_EVIOCGPROP, EVIOCGPROP(Evdev_BITS_SIZE));
SAME(Evdev_EVIOCGKEY, EVIOCGKEY(Evdev_BITS_SIZE));
SAME(Evdev_EVIOCGMTSLOTS, EVIOCGMTSLOTS(sizeof(__s32) * (1 + Evdev_SLOTS)));
SAME(Evdev_BITS_SIZE, KEY_CNT / 8);
SAME(Evdev_ABSINFO_SIZE, sizeof(struct input_absinfo));
AT(Evdev_ABSINFO_VALUE, input_absinfo, value);
AT(Evdev_ABSINFO_MINIMUM, input_absinfo, minimum);
AT(Evdev_ABSINFO_MAXIMUM, input_absinfo, maximum);
SAME(Evdev_EVENT_SIZE, sizeof(struct input_event));
AT(Evdev_TYPE, input_event, type);
AT(Evdev_TYPE + 2, input_event, code);
AT(Evdev_TYPE + 4, input_event, value);

NAMED(KernelTime, TIME_ERROR);
SAME(KernelTime_TIMEX_SIZE >= sizeof(struct timex), 1);
