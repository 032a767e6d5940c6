/** The display controls that draw shapes, or change a part of the picture beneath them. */
package io.paneltwin.controls.shown.graphics;
