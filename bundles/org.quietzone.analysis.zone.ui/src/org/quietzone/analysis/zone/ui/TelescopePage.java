package org.quietzone.analysis.zone.ui;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.swt.widgets.Composite;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.core.ras.Places;
import org.quietzone.core.ras.Telescope;
import org.quietzone.model.Field;
import org.quietzone.model.study.StudyPackage;
import org.quietzone.ui.forms.ObservatoryChooser;
import org.quietzone.ui.widgets.Ui;

/** Where the telescope is, and how high. */
final class TelescopePage extends StudyPage {
  private final String start;
  private ObservatoryChooser chooser;
  private NumberField height;
  private NumberField dish;
  private Optional<String> shown = Optional.empty();

  TelescopePage(String start) {
    super("The telescope", "Which telescope is to be protected?");
    this.start = start;
  }

  @Override
  void fill(Composite body) {
    chooser = new ObservatoryChooser(body, place -> {});
    Composite numbers = Ui.panel(body, 3, 0);
    height =
        new NumberField(
            numbers,
            "Height of the dish's centre above the ground",
            StudyPackage.Literals.OBSERVATORY__ANTENNA_HEIGHT_M);
    dish =
        new NumberField(
            numbers, "Dish diameter", StudyPackage.Literals.OBSERVATORY__DISH_DIAMETER_M);
    chooser.onChange(this::fillIn);
    chooser.type(start);
    fillIn();
  }

  /** Whoever has named the telescope on the start page goes on with its height. */
  @Override
  void focus() {
    if (start.isBlank()) {
      chooser.setFocus();
    } else {
      height.focus();
    }
  }

  /** Shows what the list knows of the chosen telescope, and nothing of another. */
  private void fillIn() {
    if (!shown.equals(chooser.place())) {
      shown = chooser.place();
      Optional<Telescope> listed = shown.flatMap(Places::telescope);
      height.show(listed.map(Telescope::feedHeightM).orElse(OptionalDouble.empty()));
      dish.show(listed.map(Telescope::diameterM).orElse(OptionalDouble.empty()));
    }
    check();
  }

  String place() {
    return chooser.place().orElseThrow();
  }

  @Override
  Optional<String> lack() {
    return chooser.place().isEmpty()
        ? Optional.of("Choose an observatory, or type its latitude and longitude.")
        : height.lack().or(dish::lack);
  }

  @Override
  void applyTo(ZoneAnalysis zone, List<String> notices) {
    height.applyTo(zone.getObservatory());
    dish.applyTo(zone.getObservatory());
    new Field(StudyPackage.Literals.OBSERVATORY__DISH_DIAMETER_M).confirm(zone.getObservatory());
  }
}
