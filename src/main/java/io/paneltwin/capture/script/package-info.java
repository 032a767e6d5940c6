/** Reads and writes PanelTwin's own scripts. */
package io.paneltwin.capture.script;
