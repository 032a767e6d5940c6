/**
 * The touch controls: keys, steps and sliders, and the keypads, keyboards and pop-ups they open.
 */
package io.paneltwin.controls.touched;
