package org.piniontcl.osgi.job;

/**
 * Why the configured start-up script failed in an interpreter: a {@linkplain
 * org.piniontcl.spi.interp.InterpInternals#service service} there, for a shell to tell its user.
 */
public record StartupFailure(String message) {}
