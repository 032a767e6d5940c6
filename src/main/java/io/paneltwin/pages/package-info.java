/** Pages whose elements show and change variables. Nothing here knows a wire protocol. */
package io.paneltwin.pages;
