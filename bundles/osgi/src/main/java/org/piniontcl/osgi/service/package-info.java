/**
 * Script services: scripts that each run in an interpreter and a thread of their own, until they
 * are stopped. Within its bundle it may use {@code job} and {@code log}.
 */
@NullMarked
package org.piniontcl.osgi.service;

import org.jspecify.annotations.NullMarked;
