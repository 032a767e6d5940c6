/**
 * The open project format, which docs/connect/pages.md describes: reading its JSON, checking it,
 * and resolving its names and styles.
 */
package io.paneltwin.pages.format;
