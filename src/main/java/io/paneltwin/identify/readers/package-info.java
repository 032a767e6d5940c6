/** Gathers a host's needs from both directions of its link, with a reader for each family. */
package io.paneltwin.identify.readers;
