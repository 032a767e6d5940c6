/** Ways to reach the module over a network. They only post to the inbox and read snapshots. */
package io.paneltwin.remote;
