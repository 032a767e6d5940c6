/** Edits the pictures and touch areas of a DWIN_SET, in the files that an original module loads. */
package io.paneltwin.editor.dwin;
