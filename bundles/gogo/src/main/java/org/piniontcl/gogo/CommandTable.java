package org.piniontcl.gogo;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.spi.catalog.CommandOffers;
import org.piniontcl.spi.catalog.CommandOffers.Offer;
import org.piniontcl.spi.catalog.CommandOffers.State;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.text.Glob;

/**
 * What {@code tcl:commands} prints.
 *
 * @param pattern null for all but the inner workings in {@code ::tcl} and {@code ::oo::Info*}
 */
record CommandTable(@Nullable String pattern, boolean onlyShadowed) {
  private static final Offer OWN =
      new Offer("::gogo", "bundle org.piniontcl.gogo", 0, State.ACTIVE, "");

  String format(InterpInternals interp) {
    CommandOffers known = interp.service(CommandOffers.class);
    List<Offer> offers = new ArrayList<>(known == null ? List.of() : known.list());
    if (interp.findCommand(OWN.name()).isPresent()) {
      offers.add(OWN);
    }
    offers.removeIf(offer -> !isWanted(offer));
    offers.sort(Comparator.comparing(Offer::name));
    String help = offers.stream().allMatch(offer -> offer.help().isEmpty()) ? "" : "Help";
    List<Row> rows =
        new ArrayList<>(List.of(new Row("Command", "Bundle", "Ranking", "State", help)));
    offers.forEach(offer -> rows.add(Row.of(offer)));
    int names = rows.stream().mapToInt(row -> row.name().length()).max().orElse(1);
    int bundles = rows.stream().mapToInt(row -> row.bundle().length()).max().orElse(1);
    int states = rows.stream().mapToInt(row -> row.state().length()).max().orElse(1);
    String layout = "%-" + names + "s  %-" + bundles + "s  %7s  %-" + states + "s  %s";
    return rows.stream()
        .map(
            row ->
                layout.formatted(row.name(), row.bundle(), row.ranking(), row.state(), row.help()))
        .map(String::stripTrailing)
        .collect(joining("\n"));
  }

  private boolean isWanted(Offer offer) {
    String name = offer.name();
    boolean active = offer.state() == State.ACTIVE;
    if (onlyShadowed && active) {
      return false;
    }
    if (pattern != null) {
      return Glob.matches(pattern, name) || Glob.matches(pattern, name.substring(2));
    }
    return !active || !(name.startsWith("::tcl::") || name.startsWith("::oo::Info"));
  }

  private record Row(String name, String bundle, String ranking, String state, String help) {
    static Row of(Offer offer) {
      String state =
          switch (offer.state()) {
            case ACTIVE -> "active";
            case SHADOWED -> "shadowed";
            case REPLACED -> "shadowed by a script";
            case RENAMED -> "renamed";
            case HIDDEN -> "hidden";
            case DELETED -> "deleted";
          };
      return new Row(
          offer.name().substring(2),
          offer.provider().replaceFirst("^bundle ", ""),
          Integer.toString(offer.ranking()),
          state,
          offer.help());
    }
  }
}
