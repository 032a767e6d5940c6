/** Writes to the project's folder: only inside it, atomically, and never over another's change. */
package io.paneltwin.editor.files;
