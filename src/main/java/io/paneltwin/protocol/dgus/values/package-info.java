/** A DGUS project's variables as text, for MQTT and the console. */
package io.paneltwin.protocol.dgus.values;
