/** Reads what serial terminals save: logs in text, and raw bytes. */
package io.paneltwin.capture.terminal;
