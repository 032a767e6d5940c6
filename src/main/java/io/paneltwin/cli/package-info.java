/** The command line: settings, subcommands, and the wiring of devices to a module. */
package io.paneltwin.cli;
