/** Settings, each declared once for the command line, the TOML file, the help and the docs. */
package io.paneltwin.settings;
