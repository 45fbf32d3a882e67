package org.piniontcl.api.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets HotSpot inline a method, or those of a class, whatever its size. The build keeps every other
 * method of more than 50 bytes out of line. It is for fast paths that compiled loops go through.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Inlined {}
