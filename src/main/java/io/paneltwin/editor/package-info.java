/**
 * The server's side of the editor in the browser. The files on disk are the only state: each edit
 * is saved at once, and the module then shows what was saved.
 */
package io.paneltwin.editor;
