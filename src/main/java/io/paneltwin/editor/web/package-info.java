/** The editor's routes. Its page lies among the console's resources, in {@code edit}. */
package io.paneltwin.editor.web;
