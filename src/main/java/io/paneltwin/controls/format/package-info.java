/**
 * DGUS's files as they lie in a project and in flash: the records of display and touch controls,
 * the settings, and the libraries. Each field's place is declared once, for readers and writers.
 */
package io.paneltwin.controls.format;
