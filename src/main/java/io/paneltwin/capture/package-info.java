/** Reads scripts and the captures that other tools save, and writes scripts. */
package io.paneltwin.capture;
