/** Edits a pages.json with its pictures and fonts. */
package io.paneltwin.editor.pages;
