/** Scripts, and a module in virtual time to play them on. */
package io.paneltwin.replay;
