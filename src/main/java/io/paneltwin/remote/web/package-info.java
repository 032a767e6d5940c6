/** The browser's view of the module. The routes are in docs/connect/console.md. */
package io.paneltwin.remote.web;
