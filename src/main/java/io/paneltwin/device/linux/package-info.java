/** The role interfaces on Linux: fbdev and termios through JNA, ALSA, and ffmpeg. */
package io.paneltwin.device.linux;
