package org.piniontcl.compiler.bytecode;

import java.util.Map;

/** The arms of an exact {@code switch}. */
public record JumpTable(Map<String, Label> arms) {}
