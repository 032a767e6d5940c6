/** STONE's STI modules, stated as differences from the classic set. */
package io.paneltwin.protocol.dwin.relatives.stone;
