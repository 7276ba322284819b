package org.quietzone.ui.results;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.quietzone.core.Advice;
import org.quietzone.model.Field;
import org.quietzone.model.Parts;
import org.quietzone.ui.OpenStudy;
import org.quietzone.ui.widgets.Ui;

/** Offers a button for each flag that a message names. */
public final class Remedies {
  /** The flags that are commands of the workbench, with their buttons' words. */
  private static final Map<String, List<String>> COMMANDS =
      Map.of(
          "download",
          List.of("Download Terrain…", "downloadTerrain"),
          "terrain",
          List.of("Add Terrain…", "terrain"),
          "data",
          List.of("Relink Data…", "relink"));

  /** The values that flags set, where the model does not name the flag itself. */
  private static final Map<String, String> FEATURES =
      Map.of(
          "aeirp",
          "aeirpDbwPerMhzAndProbability",
          "restricted-aeirp",
          "restrictedDbwPerMhzAndProbability",
          "aeirp-area",
          "aeirpAreaKm2",
          "population",
          "populationFile",
          "terrain-heights",
          "heights",
          "terrain-unit",
          "heightUnit",
          "terrain-band",
          "heightBand",
          "clutter",
          "clutterPath",
          "clutter-values",
          "clutterValues",
          "clutter-table",
          "clutterTableFile");

  private Remedies() {}

  /** Adds the buttons, if there are any, to a grid of one column. */
  public static void add(Composite parent, OpenStudy study, String message) {
    Map<String, Runnable> buttons = new LinkedHashMap<>();
    for (Advice.Flag flag : Advice.flags(message)) {
      Optional.ofNullable(COMMANDS.get(flag.name()))
          .ifPresentOrElse(
              command -> buttons.put(command.get(0), () -> execute(command.get(1))),
              () -> offerValue(study, flag, buttons));
    }
    if (!buttons.isEmpty()) {
      Composite row = Ui.panel(parent, buttons.size(), 0);
      buttons.forEach(
          (label, work) ->
              Ui.button(row, Ui.literal(label), () -> Ui.later(row.getDisplay(), work)));
    }
  }

  /** A choice that the message names is made; any other value is shown in its form. */
  private static void offerValue(OpenStudy study, Advice.Flag flag, Map<String, Runnable> buttons) {
    Optional<String> analysisId = study.live().current().map(shown -> shown.analysis().getId());
    Parts.all(study.study()).stream()
        .sorted(
            Comparator.comparing(
                part -> !analysisId.equals(Optional.ofNullable(EcoreUtil.getID(part)))))
        .flatMap(
            part ->
                Field.of(part.eClass()).stream()
                    .filter(
                        field ->
                            field.flag().equals(flag.name())
                                || field.feature().getName().equals(FEATURES.get(flag.name())))
                    .map(field -> Map.entry(part, field)))
        .findFirst()
        .ifPresent(
            found -> {
              EObject part = found.getKey();
              Field field = found.getValue();
              if (field.feature().getEType() instanceof EEnum choices && !flag.value().isEmpty()) {
                EEnumLiteral choice = choices.getEEnumLiteralByLiteral(flag.value());
                buttons.put(
                    field.label() + ": " + Field.labelOf(choice),
                    () -> study.session().set(part, field, choice.getInstance()));
              } else if (field.feature().getEType() == EcorePackage.Literals.EBOOLEAN_OBJECT) {
                buttons.put(field.label(), () -> study.session().set(part, field, true));
              } else {
                buttons.put("Open " + Parts.nameOf(part), () -> study.select(part));
              }
            });
  }

  private static void execute(String command) {
    try {
      PlatformUI.getWorkbench()
          .getService(IHandlerService.class)
          .executeCommand("org.quietzone." + command, null);
    } catch (CommandException e) {
      throw new IllegalStateException(e);
    }
  }
}
