/** T5UIC1, the panel of the Ender-3 V2. It shares only the frames with the classic set. */
package io.paneltwin.protocol.dwin.relatives.t5uic1;
