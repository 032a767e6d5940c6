/**
 * What a project file may say. Each property is declared once, and the checks, the JSON Schema, the
 * manual's tables and the editor's forms all come from that declaration.
 */
package io.paneltwin.pages.format.properties;
