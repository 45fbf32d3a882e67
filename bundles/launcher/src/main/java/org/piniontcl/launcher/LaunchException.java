package org.piniontcl.launcher;

/** Why Pinion cannot start, in words for the user. */
final class LaunchException extends Exception {
  private static final long serialVersionUID = 1L;

  LaunchException(String message) {
    super(message);
  }
}
