/** Topway's command set, over the page engine. */
package io.paneltwin.protocol.topway;
