<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="resultPanels" name="Result panels" schema="schema/resultPanels.exsd"/>
  <extension-point id="org.quietzone.ui.studyWizards" name="Study wizards" schema="schema/studyWizards.exsd"/>

  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.quietzone.ui.app.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.quietzone.ui.application" name="Quietzone">
      <property name="appName" value="Quietzone"/>
      <property name="windowImages" value="icons/Observatory.png,icons/logo.png"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.quietzone" name="Quietzone"/>
    <command id="org.quietzone.new" name="New Study…" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.FileHandlers:new"/>
    <command id="org.quietzone.open" name="Open…" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.FileHandlers:open"/>
    <command id="org.quietzone.inspect" name="Inspect a Data File…" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.FileHandlers:inspect"/>
    <command id="org.quietzone.startPage" name="Start Page" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.FileHandlers:startPage"/>
    <command id="org.quietzone.close" name="Close" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.FileHandlers:close"/>
    <command id="org.quietzone.save" name="Save" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.FileHandlers:save"/>
    <command id="org.quietzone.exportAll" name="Export All…" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.FileHandlers:exportAll"/>
    <command id="org.quietzone.exportReport" name="Export Report…" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.FileHandlers:exportReport"/>
    <command id="org.quietzone.exportData" name="Export Contour or Data…" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.FileHandlers:exportData"/>
    <command id="org.quietzone.exportMap" name="Export Map Picture…" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.FileHandlers:exportMap"/>
    <command id="org.quietzone.cut" name="Cut" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.EditHandlers:cut"/>
    <command id="org.quietzone.copy" name="Copy" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.EditHandlers:copy"/>
    <command id="org.quietzone.paste" name="Paste" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.EditHandlers:paste"/>
    <command id="org.quietzone.duplicate" name="Duplicate" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.EditHandlers:duplicate"/>
    <command id="org.quietzone.rename" name="Rename…" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.EditHandlers:rename"/>
    <command id="org.quietzone.moveUp" name="Move Up" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.EditHandlers:moveUp"/>
    <command id="org.quietzone.delete" name="Delete" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.EditHandlers:delete"/>
    <command id="org.quietzone.drawArea" name="Draw an Area" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.StudyHandlers:drawArea"/>
    <command id="org.quietzone.importAreas" name="Import Areas…" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.StudyHandlers:importAreas"/>
    <command id="org.quietzone.downloadTerrain" name="Download Terrain…" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.StudyHandlers:downloadTerrain"/>
    <command id="org.quietzone.terrain" name="Add Terrain…" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.StudyHandlers:terrain"/>
    <command id="org.quietzone.terrainFolder" name="Terrain Folder…" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.StudyHandlers:terrainFolder"/>
    <command id="org.quietzone.terrainFile" name="Terrain File…" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.StudyHandlers:terrainFile"/>
    <command id="org.quietzone.observatory" name="Observatory…" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.StudyHandlers:observatory"/>
    <command id="org.quietzone.run" name="Run" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.StudyHandlers:run"/>
    <command id="org.quietzone.stop" name="Stop" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.StudyHandlers:stop"/>
    <command id="org.quietzone.automatic" name="Run After Each Edit" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.StudyHandlers:automatic">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState:true"/>
    </command>
    <command id="org.quietzone.compare" name="Compare With…" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.ShareHandlers:compare"/>
    <command id="org.quietzone.merge" name="Merge With…" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.ShareHandlers:merge"/>
    <command id="org.quietzone.import" name="Import from a Study…" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.ShareHandlers:import"/>
    <command id="org.quietzone.pack" name="Pack…" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.ShareHandlers:pack"/>
    <command id="org.quietzone.unpack" name="Unpack…" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.ShareHandlers:unpack"/>
    <command id="org.quietzone.verify" name="Verify Results…" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.ShareHandlers:verify"/>
    <command id="org.quietzone.relink" name="Relink Data…" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.ShareHandlers:relink"/>
    <command id="org.quietzone.git" name="Set Up Git…" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.ShareHandlers:git"/>
    <command id="org.quietzone.zoomStudy" name="Zoom to Study" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.StudyHandlers:zoomStudy"/>
    <command id="org.quietzone.zoomSelection" name="Zoom to Selection" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.StudyHandlers:zoomSelection"/>
    <command id="org.quietzone.resetLayout" name="Reset Layout" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.StudyHandlers:resetLayout"/>
    <command id="org.quietzone.index" name="Manual" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.FileHandlers:index"/>
    <command id="org.quietzone.first-study" name="A First Study" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.FileHandlers:first-study"/>
    <command id="org.quietzone.sharing" name="Sharing Studies" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.FileHandlers:sharing"/>
    <command id="org.quietzone.conformance" name="Conformance" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.FileHandlers:conformance"/>
    <command id="org.quietzone.about" name="About Quietzone" categoryId="org.quietzone"
        defaultHandler="org.quietzone.ui.handlers.FileHandlers:about"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.edit.undo" class="org.quietzone.ui.handlers.HistoryHandlers:undo"/>
    <handler commandId="org.eclipse.ui.edit.redo" class="org.quietzone.ui.handlers.HistoryHandlers:redo"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.quietzone.ui.parts" name="On the parts of a study" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <!-- A scheme of our own, without the keys of an IDE. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.quietzone.ui.keys" name="Quietzone"/>
    <key sequence="M1+N" commandId="org.quietzone.new" schemeId="org.quietzone.ui.keys"/>
    <key sequence="M1+O" commandId="org.quietzone.open" schemeId="org.quietzone.ui.keys"/>
    <key sequence="M1+W" commandId="org.quietzone.close" schemeId="org.quietzone.ui.keys"/>
    <key sequence="M1+S" commandId="org.quietzone.save" schemeId="org.quietzone.ui.keys"/>
    <key sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs" schemeId="org.quietzone.ui.keys"/>
    <key sequence="M1+E" commandId="org.quietzone.exportAll" schemeId="org.quietzone.ui.keys"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.quietzone.ui.keys"/>
    <key sequence="M1+Z" commandId="org.eclipse.ui.edit.undo" schemeId="org.quietzone.ui.keys"/>
    <key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo" schemeId="org.quietzone.ui.keys"/>
    <key sequence="M1+X" commandId="org.quietzone.cut" schemeId="org.quietzone.ui.keys" contextId="org.quietzone.ui.parts"/>
    <key sequence="M1+C" commandId="org.quietzone.copy" schemeId="org.quietzone.ui.keys" contextId="org.quietzone.ui.parts"/>
    <key sequence="M1+V" commandId="org.quietzone.paste" schemeId="org.quietzone.ui.keys" contextId="org.quietzone.ui.parts"/>
    <key sequence="M1+D" commandId="org.quietzone.duplicate" schemeId="org.quietzone.ui.keys"/>
    <key sequence="F2" commandId="org.quietzone.rename" schemeId="org.quietzone.ui.keys"/>
    <key sequence="DEL" commandId="org.quietzone.delete" schemeId="org.quietzone.ui.keys" contextId="org.quietzone.ui.parts"/>
    <!-- The key that a Mac calls Delete. -->
    <key sequence="BS" platform="cocoa" commandId="org.quietzone.delete" schemeId="org.quietzone.ui.keys" contextId="org.quietzone.ui.parts"/>
    <key sequence="F5" commandId="org.quietzone.run" schemeId="org.quietzone.ui.keys"/>
    <key sequence="M2+F5" commandId="org.quietzone.stop" schemeId="org.quietzone.ui.keys"/>
    <key sequence="M1+0" commandId="org.quietzone.zoomStudy" schemeId="org.quietzone.ui.keys"/>
    <key sequence="M1+L" commandId="org.quietzone.zoomSelection" schemeId="org.quietzone.ui.keys"/>
    <key sequence="M1+F6" commandId="org.eclipse.ui.window.nextEditor" schemeId="org.quietzone.ui.keys"/>
    <key sequence="F1" commandId="org.quietzone.index" schemeId="org.quietzone.ui.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <command commandId="org.quietzone.new" mnemonic="N" icon="icons/new.png"/>
        <command commandId="org.quietzone.open" mnemonic="O" icon="icons/open.png"/>
        <menu label="Open Recent" mnemonic="t">
          <dynamic id="org.quietzone.recent" class="org.quietzone.ui.handlers.ListedItems$Recent"/>
        </menu>
        <command commandId="org.quietzone.inspect" mnemonic="I"/>
        <separator name="tools" visible="false"/>
        <command commandId="org.quietzone.startPage" mnemonic="P" icon="icons/start.png"/>
        <separator name="group6" visible="true"/>
        <command commandId="org.quietzone.close" mnemonic="l"/>
        <command commandId="org.quietzone.save" mnemonic="S" icon="icons/save.png"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As…" mnemonic="A"/>
        <command commandId="org.eclipse.ui.file.saveAll" label="Save All" mnemonic="v"/>
        <separator name="group11" visible="true"/>
        <command commandId="org.quietzone.exportAll" mnemonic="E" icon="icons/export.png"/>
        <command commandId="org.quietzone.exportReport" mnemonic="R"/>
        <command commandId="org.quietzone.exportData" mnemonic="C"/>
        <command commandId="org.quietzone.exportMap" mnemonic="M"/>
        <separator name="group16" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Quit" mnemonic="Q"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" label="Undo" mnemonic="U" icon="icons/undo.png"/>
        <command commandId="org.eclipse.ui.edit.redo" label="Redo" mnemonic="R" icon="icons/redo.png"/>
        <separator name="group20" visible="true"/>
        <command commandId="org.quietzone.cut" mnemonic="t"/>
        <command commandId="org.quietzone.copy" mnemonic="C"/>
        <command commandId="org.quietzone.paste" mnemonic="P"/>
        <command commandId="org.quietzone.duplicate" mnemonic="l"/>
        <command commandId="org.quietzone.rename" mnemonic="n"/>
        <command commandId="org.quietzone.moveUp" mnemonic="M"/>
        <command commandId="org.quietzone.delete" mnemonic="D" icon="icons/delete.png"/>
        <separator name="group28" visible="true"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.ui.window.preferences" label="Preferences…" mnemonic="f"/>
      </menu>
      <menu id="add" label="Add" mnemonic="A">
        <command commandId="org.quietzone.drawArea" mnemonic="D" icon="icons/polygon.png"/>
        <command commandId="org.quietzone.importAreas" mnemonic="I" icon="icons/Area.png"/>
        <separator name="group33" visible="true"/>
        <command commandId="org.quietzone.downloadTerrain" mnemonic="w" icon="icons/TerrainSource.png"/>
        <command commandId="org.quietzone.terrainFolder" mnemonic="F" icon="icons/TerrainSource.png"/>
        <command commandId="org.quietzone.terrainFile" mnemonic="l" icon="icons/TerrainSource.png"/>
        <separator name="group37" visible="true"/>
        <command commandId="org.quietzone.observatory" mnemonic="O" icon="icons/Observatory.png"/>
        <dynamic id="org.quietzone.kinds39" class="org.quietzone.ui.handlers.ListedItems$Kinds"/>
      </menu>
      <menu id="study" label="Study" mnemonic="S">
        <command commandId="org.quietzone.run" mnemonic="R" icon="icons/run.png"/>
        <command commandId="org.quietzone.stop" mnemonic="t" icon="icons/stop.png"/>
        <command commandId="org.quietzone.automatic" mnemonic="E" style="toggle"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="share" label="Share" mnemonic="r">
        <command commandId="org.quietzone.compare" mnemonic="C" icon="icons/compare.png"/>
        <command commandId="org.quietzone.merge" mnemonic="M" icon="icons/merge.png"/>
        <command commandId="org.quietzone.import" mnemonic="I" icon="icons/import.png"/>
        <separator name="group47" visible="true"/>
        <command commandId="org.quietzone.pack" mnemonic="P" icon="icons/pack.png"/>
        <command commandId="org.quietzone.unpack" mnemonic="U"/>
        <command commandId="org.quietzone.verify" mnemonic="V" icon="icons/verify.png"/>
        <command commandId="org.quietzone.relink" mnemonic="R"/>
        <separator name="group52" visible="true"/>
        <command commandId="org.quietzone.git" mnemonic="G"/>
      </menu>
      <menu id="view" label="View" mnemonic="V">
        <command commandId="org.quietzone.zoomStudy" mnemonic="S" icon="icons/zoomStudy.png"/>
        <command commandId="org.quietzone.zoomSelection" mnemonic="l" icon="icons/zoomSelection.png"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.ui.window.nextEditor" label="Next Study" mnemonic="N"/>
        <command commandId="org.quietzone.resetLayout" mnemonic="R"/>
      </menu>
      <menu id="help" label="Help" mnemonic="H">
        <command commandId="org.quietzone.index" mnemonic="M"/>
        <command commandId="org.quietzone.first-study" mnemonic="F"/>
        <command commandId="org.quietzone.sharing" mnemonic="S"/>
        <command commandId="org.quietzone.conformance" mnemonic="C"/>
        <separator name="lists" visible="true"/>
        <separator name="group63" visible="true"/>
        <command commandId="org.quietzone.about" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.quietzone.ui.toolbar">
        <command commandId="org.quietzone.new" mnemonic="N" icon="icons/new.png"/>
        <command commandId="org.quietzone.open" mnemonic="O" icon="icons/open.png"/>
        <command commandId="org.quietzone.save" mnemonic="S" icon="icons/save.png"/>
        <command commandId="org.eclipse.ui.edit.undo" label="Undo" mnemonic="U" icon="icons/undo.png"/>
        <command commandId="org.eclipse.ui.edit.redo" label="Redo" mnemonic="R" icon="icons/redo.png"/>
        <separator name="group70" visible="true"/>
        <command commandId="org.quietzone.run" mnemonic="R" icon="icons/run.png"/>
        <command commandId="org.quietzone.stop" mnemonic="t" icon="icons/stop.png"/>
        <command commandId="org.quietzone.exportAll" mnemonic="E" icon="icons/export.png"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.quietzone.ui.outline">
      <command commandId="org.quietzone.cut" mnemonic="t"/>
      <command commandId="org.quietzone.copy" mnemonic="C"/>
      <command commandId="org.quietzone.paste" mnemonic="P"/>
      <command commandId="org.quietzone.duplicate" mnemonic="l"/>
      <command commandId="org.quietzone.rename" mnemonic="n"/>
      <command commandId="org.quietzone.moveUp" mnemonic="M"/>
      <command commandId="org.quietzone.delete" mnemonic="D" icon="icons/delete.png"/>
      <command commandId="org.quietzone.zoomSelection" mnemonic="l" icon="icons/zoomSelection.png"/>
      <separator name="additions" visible="true"/>
      <menu label="Add" icon="icons/add.png">
        <command commandId="org.quietzone.drawArea" mnemonic="D" icon="icons/polygon.png"/>
        <command commandId="org.quietzone.importAreas" mnemonic="I" icon="icons/Area.png"/>
        <separator name="group85" visible="true"/>
        <command commandId="org.quietzone.downloadTerrain" mnemonic="w" icon="icons/TerrainSource.png"/>
        <command commandId="org.quietzone.terrainFolder" mnemonic="F" icon="icons/TerrainSource.png"/>
        <command commandId="org.quietzone.terrainFile" mnemonic="l" icon="icons/TerrainSource.png"/>
        <separator name="group89" visible="true"/>
        <command commandId="org.quietzone.observatory" mnemonic="O" icon="icons/Observatory.png"/>
        <dynamic id="org.quietzone.kinds91" class="org.quietzone.ui.handlers.ListedItems$Kinds"/>
      </menu>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.quietzone.ui.preferences" name="General" class="org.quietzone.ui.app.GeneralPreferences"/>
    <page id="org.quietzone.ui.keys" name="Keys" class="org.eclipse.ui.ExtensionFactory:keysPreferencePage"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.quietzone.ui.start" name="Start" class="org.quietzone.ui.app.StartPerspective" fixed="true"/>
    <perspective id="org.quietzone.ui.study" name="Study" class="org.quietzone.ui.app.StudyPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.quietzone.ui.startPage" name="Start" icon="icons/start.png" class="org.quietzone.ui.views.StartPage"/>
    <view id="org.quietzone.ui.outline" name="Study" icon="icons/outline.png" class="org.quietzone.ui.views.OutlineView"/>
    <view id="org.quietzone.ui.details" name="Details" icon="icons/details.png" class="org.quietzone.ui.forms.DetailsView"/>
    <view id="org.quietzone.ui.results" name="Results" icon="icons/results.png" class="org.quietzone.ui.results.ResultsView"/>
    <view id="org.quietzone.ui.compare" name="Compare" icon="icons/compare.png" class="org.quietzone.ui.share.CompareView"/>
    <view id="org.quietzone.ui.problems" name="Problems" icon="icons/warning.png" class="org.quietzone.ui.views.ProblemsView"/>
  </extension>
</plugin>
