/** What a DGUS module does behind its registers and system variables. */
package io.paneltwin.protocol.dgus.system;
