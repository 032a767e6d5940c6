/**
 * Keeps track of the text that a screen shows. Nothing here is loaded until somebody asks for that
 * text, and all of it but {@link io.paneltwin.screentext.TextRun} belongs to the module's thread.
 */
package io.paneltwin.screentext;
