/** What controls draw with: a project's pictures, icons and fonts, read through bounded caches. */
package io.paneltwin.controls.art;
