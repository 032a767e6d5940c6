/** Readings: numbers and texts that the user has named by their place on the screen. */
package io.paneltwin.remote.readings;
