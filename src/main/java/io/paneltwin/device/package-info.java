/**
 * Hardware, as small interfaces named for their role, and what their implementations share. Unless
 * a method says otherwise, the module's thread calls it and it does not block.
 */
package io.paneltwin.device;
