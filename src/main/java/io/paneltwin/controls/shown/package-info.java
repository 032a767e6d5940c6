/** The display controls, which show variables as icons, numbers, text and drawings. */
package io.paneltwin.controls.shown;
