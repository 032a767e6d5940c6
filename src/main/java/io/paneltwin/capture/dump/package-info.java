/** Reads the dumps of xxd, hexdump, od and hex editors, and arrays in source code. */
package io.paneltwin.capture.dump;
