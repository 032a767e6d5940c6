/** The length-framed set, {@code AA command length data C3}. Its manual names no vendor. */
package io.paneltwin.protocol.c3;
