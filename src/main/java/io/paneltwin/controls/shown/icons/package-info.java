/** The display controls that show a project's icons, or a picture that the host sends. */
package io.paneltwin.controls.shown.icons;
