/**
 * Four families that have DWIN's frames and other commands. Each has a package, which states how it
 * differs; this one holds the parts that the modules on DWIN's T5 and T5L chips share.
 */
package io.paneltwin.protocol.dwin.relatives;
