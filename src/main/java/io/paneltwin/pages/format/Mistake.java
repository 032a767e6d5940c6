package io.paneltwin.pages.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * One thing that is wrong with a project file.
 *
 * @param pointer the value that is wrong as a JSON Pointer, such as {@code
 *     /pages/0/elements/3/font}; for a missing property, the object that lacks it; empty for the
 *     whole project
 */
@API(status = INTERNAL)
public record Mistake(int line, String pointer, String text) {}
