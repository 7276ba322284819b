package org.quietzone.ui.map;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.IStateListener;
import org.eclipse.core.commands.State;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.keys.IBindingService;
import org.quietzone.model.study.AreaUse;
import org.quietzone.ui.OpenStudy;
import org.quietzone.ui.map.pick.Snapping;
import org.quietzone.ui.map.tools.ToolKind;
import org.quietzone.ui.map.tools.ToolState;
import org.quietzone.ui.widgets.Icons;

/** The buttons above a map. Each editor has its own, since each has its own tool. */
final class MapToolBar {
  private final Map<ToolKind, ToolItem> tools = new EnumMap<>(ToolKind.class);
  private final ToolState state;
  private final Combo use;

  MapToolBar(Composite parent, OpenStudy openStudy, DoubleConsumer zoom, Runnable focusMap) {
    state = ToolState.of(openStudy);
    // In a narrow window, the buttons go on in a second row.
    RowLayoutFactory.fillDefaults().center(true).spacing(4).wrap(true).applyTo(parent);
    ToolBar editing = new ToolBar(parent, SWT.FLAT);
    tool(editing, ToolKind.SELECT, "select");
    tool(editing, ToolKind.MOVE, "move");
    tool(editing, ToolKind.RESHAPE, "corners");
    // A button with a text stands alone, since it may make its neighbours as wide as itself.
    tool(new ToolBar(parent, SWT.FLAT | SWT.RIGHT), ToolKind.POLYGON, "polygon").setText("Draw");
    ToolBar shapes = new ToolBar(parent, SWT.FLAT);
    tool(shapes, ToolKind.RECTANGLE, "rectangle");
    tool(shapes, ToolKind.CIRCLE, "circle");
    use = new Combo(parent, SWT.READ_ONLY);
    use.setItems("Deployment", "No deployment");
    use.setToolTipText("What the next area is for");
    use.select(0);
    use.addListener(SWT.Selection, event -> focusMap.run());

    ToolBar asking = new ToolBar(parent, SWT.FLAT);
    snapping(command(asking, SWT.CHECK, "snap", Snapping.COMMAND));
    tool(asking, ToolKind.MEASURE, "measure");
    tool(asking, ToolKind.IDENTIFY, "identify");
    command(asking, SWT.PUSH, "find", "org.quietzone.map.find");

    ToolBar viewing = new ToolBar(parent, SWT.FLAT);
    item(viewing, SWT.PUSH, "zoomIn", "Zoom in (+)", () -> zoom.accept(2));
    item(viewing, SWT.PUSH, "zoomOut", "Zoom out (−)", () -> zoom.accept(0.5));
    command(viewing, SWT.PUSH, "zoomStudy", "org.quietzone.zoomStudy");
    state.chosen.listen(parent, this::showTool);
    showTool();
  }

  /** What a newly drawn area is for. */
  AreaUse use() {
    return use.getSelectionIndex() == 0 ? AreaUse.DEPLOYMENT : AreaUse.NO_DEPLOYMENT;
  }

  private void showTool() {
    tools.forEach((kind, item) -> item.setSelection(kind == state.kind()));
  }

  private ToolItem tool(ToolBar bar, ToolKind kind, String icon) {
    tools.put(kind, item(bar, SWT.CHECK, icon, tip(kind.commandId()), () -> state.choose(kind)));
    return tools.get(kind);
  }

  private static void snapping(ToolItem item) {
    IStateListener follow = (changed, old) -> item.setSelection(Snapping.on());
    State tick = Snapping.state();
    tick.addListener(follow);
    item.addListener(SWT.Dispose, event -> tick.removeListener(follow));
    item.setSelection(Snapping.on());
  }

  private static ToolItem command(ToolBar bar, int style, String icon, String commandId) {
    return item(
        bar,
        style,
        icon,
        tip(commandId),
        () -> {
          try {
            PlatformUI.getWorkbench()
                .getService(IHandlerService.class)
                .executeCommand(commandId, null);
          } catch (CommandException e) {
            throw new IllegalStateException(e);
          }
        });
  }

  /** A command's description, or else its name, and its key. */
  private static String tip(String commandId) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    Command command = workbench.getService(ICommandService.class).getCommand(commandId);
    try {
      return Objects.requireNonNullElse(command.getDescription(), command.getName())
          + Arrays.stream(workbench.getService(IBindingService.class).getBindings())
              .filter(
                  key ->
                      key.getParameterizedCommand() != null
                          && key.getParameterizedCommand().getId().equals(commandId))
              .max(Comparator.comparingInt(Binding::getType))
              .map(key -> " (" + key.getTriggerSequence().format() + ")")
              .orElse("");
    } catch (CommandException e) {
      throw new IllegalStateException(e);
    }
  }

  private static ToolItem item(ToolBar bar, int style, String icon, String tip, Runnable action) {
    ToolItem item = new ToolItem(bar, style);
    item.setImage(Icons.image(icon));
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }
}
