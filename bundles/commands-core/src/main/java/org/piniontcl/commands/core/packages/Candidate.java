package org.piniontcl.commands.core.packages;

import org.piniontcl.api.Value;
import org.piniontcl.spi.service.PackageOffers;

/** A version of a package that could be loaded. */
sealed interface Candidate {
  Version version();

  /** One that {@code package ifneeded} told of. */
  record Scripted(Version version, Value script) implements Candidate {}

  /** One that an extension offers. */
  record Offered(Version version, PackageOffers.Offer offer) implements Candidate {}
}
