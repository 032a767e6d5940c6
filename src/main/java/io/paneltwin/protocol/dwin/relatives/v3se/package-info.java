/** The panel of the Ender-3 V3 SE, stated as differences from TA. */
package io.paneltwin.protocol.dwin.relatives.v3se;
