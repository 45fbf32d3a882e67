/** Child processes, pipelines and the environment. */
@NullMarked
package org.piniontcl.commands.io.process;

import org.jspecify.annotations.NullMarked;
