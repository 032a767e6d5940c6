/** Changes JSON in place, so that comments, layout and all that was not edited stay as they are. */
package io.paneltwin.editor.json;
