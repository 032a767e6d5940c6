/**
 * MQTT through Paho, with Home Assistant's discovery. Nothing here is loaded unless a broker is
 * set.
 */
package io.paneltwin.remote.mqtt;
