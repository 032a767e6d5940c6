/** DWIN's T5L modules with the TA command set, stated as differences from the classic one. */
package io.paneltwin.protocol.dwin.relatives.ta;
