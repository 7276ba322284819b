package org.quietzone.analysis.coordination.run;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.quietzone.analysis.coordination.model.CoordinationAnalysis;
import org.quietzone.analysis.coordination.table.TransmitterTable;
import org.quietzone.core.InputException;
import org.quietzone.core.Text;
import org.quietzone.core.coordination.Transmitter;

/**
 * A table's transmitters as the study has them, before any terrain is read.
 *
 * @param transmitters one for each that is studied
 * @param leftOut the rows beyond the farthest distance
 * @param filledIn what the study gave to every row, since the table has none of it
 */
public record Survey(
    List<Placed> studied,
    List<Transmitter> transmitters,
    List<Placed> leftOut,
    List<String> filledIn,
    Sitings sitings,
    List<String> warnings,
    List<String> assumptions) {
  /** Stops if a row lacks a value that the study does not give either, or if no row is in range. */
  public static Survey of(CoordinationAnalysis analysis, TransmitterTable table) {
    Map<Boolean, List<Placed>> byRange =
        Placed.all(analysis, table).stream()
            .collect(Collectors.partitioningBy(one -> one.isStudiedBy(analysis)));
    List<Placed> studied = byRange.get(true);
    if (studied.isEmpty()) {
      throw new InputException(
          table.file()
              + ": none of its "
              + Text.count(table.rows().size())
              + " transmitters is within "
              + Text.number(analysis.getMaxDistanceKm())
              + " km of the telescope. Check both places, or give a larger distance (--max-distance).");
    }
    Emissions emissions = new Emissions(analysis, table);
    List<Transmitter> transmitters = studied.stream().map(one -> emissions.of(one.row())).toList();
    return new Survey(
        studied,
        transmitters,
        byRange.get(false),
        emissions.filledIn(),
        emissions.sitings(),
        emissions.warnings(),
        emissions.assumptions());
  }
}
