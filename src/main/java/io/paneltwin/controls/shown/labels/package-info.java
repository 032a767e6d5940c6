/** The display controls that write numbers and text in a font. */
package io.paneltwin.controls.shown.labels;
