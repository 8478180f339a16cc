<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Each <page id name order perspective class> names a ModelPage, and the perspective that brings it to the front.
       Where it applies, it hides the page whose id is in its optional "replaces". With job="true" its fields are a job,
       which is remembered and can be saved. "commands" lists the commands whose work it does. -->
  <extension-point id="editorPages" name="Pages of the model editor"/>

  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.gearwright.ui.internal.workbench.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.gearwright.ui.application" name="Gearwright">
      <property name="appName" value="Gearwright"/>
      <property name="windowImages" value="icons/model.svg,icons/banner.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.gearwright.ui.modelEditor" name="Model Editor" extensions="gw" default="true" icon="icons/model.svg"
        class="org.gearwright.ui.internal.editor.ModelEditor"/>
    <editor id="org.gearwright.ui.welcome" name="Welcome" icon="icons/model.svg" class="org.gearwright.ui.internal.workbench.WelcomeEditor"/>
    <editor id="org.gearwright.ui.manual" name="Manual" icon="icons/manual.svg" class="org.gearwright.ui.internal.help.ManualEditor"/>
    <editor id="org.gearwright.ui.foreignFile" name="Picture Viewer" icon="icons/logo.svg" class="org.gearwright.ui.internal.workbench.ForeignFileViewer"/>
  </extension>
  <extension point="org.eclipse.ui.ide.unassociatedEditorStrategy">
    <strategy id="org.gearwright.ui.foreignFiles" label="The system's program, or else by the file's name" interactive="false"
        class="org.gearwright.ui.internal.workbench.ForeignFiles"/>
  </extension>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <file-association content-type="org.eclipse.core.runtime.text" file-extensions="csv,tsv,dat,md,nc,ngc,mpf,h,dialect"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.gearwright.ui.explorer" name="Projects" icon="icons/project.svg" class="org.eclipse.ui.navigator.CommonNavigator"/>
    <view id="org.gearwright.ui.problems" name="Problems" icon="icons/problems.svg" class="org.gearwright.ui.internal.workbench.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.navigator.viewer">
    <viewer viewerId="org.gearwright.ui.explorer">
      <popupMenu id="org.gearwright.ui.explorer.menu" allowsPlatformContributions="false">
        <insertionPoint name="group.new"/>
        <insertionPoint name="group.open" separator="true"/>
        <insertionPoint name="group.openWith"/>
        <insertionPoint name="group.edit" separator="true"/>
        <insertionPoint name="group.reorganize"/>
        <insertionPoint name="group.build" separator="true"/>
      </popupMenu>
      <options>
        <property name="org.eclipse.ui.navigator.hideAvailableCustomizationsDialog" value="true"/>
        <property name="org.eclipse.ui.navigator.hideLinkWithEditorAction" value="true"/>
      </options>
    </viewer>
    <viewerContentBinding viewerId="org.gearwright.ui.explorer">
      <includes>
        <contentExtension pattern="org.eclipse.ui.navigator.resourceContent"/>
        <contentExtension pattern="org.eclipse.ui.navigator.resources.filters.startsWithDot"/>
      </includes>
    </viewerContentBinding>
    <viewerActionBinding viewerId="org.gearwright.ui.explorer">
      <includes>
        <actionExtension pattern="org.eclipse.ui.navigator.resources.(OpenActions|ResourceMgmtActions|actions.EditActions|actions.RefactorActions)"/>
        <actionExtension pattern="org.gearwright.ui.newFolders"/>
      </includes>
    </viewerActionBinding>
    <dragAssistant viewerId="org.gearwright.ui.explorer" class="org.eclipse.ui.navigator.resources.ResourceDragAdapterAssistant"/>
  </extension>
  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <actionProvider id="org.gearwright.ui.newFolders" class="org.gearwright.ui.internal.workbench.NewFolders">
      <enablement><or><adapt type="org.eclipse.core.resources.IResource"/><instanceof value="java.util.Collection"/></or></enablement>
    </actionProvider>
  </extension>

  <!-- The explorer needs the IDE's bundles. This keeps their menus and wizards out of the workbench. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.gearwright.ui.ide" name="IDE contributions"/>
    <activityPatternBinding activityId="org.gearwright.ui.ide"
        pattern="org\.eclipse\.(ui\.(ide|editors|workbench\.texteditor)|team\.ui|compare|ltk\.ui\.refactoring)/.*([aA]ctionSet|[wW]izard|openExternalFile|edit\.text\.goto|\.showIn).*"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.gearwright.ui.openFile" name="Open File…" defaultHandler="org.gearwright.ui.internal.workbench.FileCommands"/>
    <command id="org.gearwright.ui.addFolder" name="Add Folder to Projects…" defaultHandler="org.gearwright.ui.internal.workbench.FileCommands"/>
    <command id="org.gearwright.ui.welcome" name="Welcome" defaultHandler="org.gearwright.ui.internal.workbench.FileCommands"/>
    <command id="org.gearwright.ui.newProject" name="New Project…" defaultHandler="org.gearwright.ui.internal.workbench.FileCommands"/>
    <command id="org.gearwright.ui.newFolder" name="New Folder…" defaultHandler="org.gearwright.ui.internal.workbench.FileCommands"/>
    <command id="org.gearwright.ui.pageHelp" name="Help on This Page" defaultHandler="org.gearwright.ui.internal.workbench.FileCommands"/>
    <command id="org.gearwright.ui.manual" name="Manual" defaultHandler="org.gearwright.ui.internal.workbench.FileCommands"/>
    <command id="org.gearwright.ui.keyHelp" name="Keys" defaultHandler="org.gearwright.ui.internal.workbench.FileCommands"/>
    <command id="org.gearwright.ui.nextEditor" name="Next Editor" defaultHandler="org.gearwright.ui.internal.workbench.FileCommands"/>
    <command id="org.gearwright.ui.previousEditor" name="Previous Editor" defaultHandler="org.gearwright.ui.internal.workbench.FileCommands"/>
    <command id="org.gearwright.ui.restoreExamples" name="Restore Missing Examples" defaultHandler="org.gearwright.ui.internal.workbench.FileCommands"/>
  </extension>
  <!-- The platform's own commands, since macOS puts those into its application menu. A condition ranks a handler above the platform's. -->
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.window.preferences" class="org.gearwright.ui.internal.workbench.FileCommands">
      <activeWhen><with variable="activeWorkbenchWindow"><instanceof value="org.eclipse.ui.IWorkbenchWindow"/></with></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.help.aboutAction" class="org.gearwright.ui.internal.workbench.FileCommands">
      <activeWhen><with variable="activeWorkbenchWindow"><instanceof value="org.eclipse.ui.IWorkbenchWindow"/></with></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.gearwright.ui.keys" name="Gearwright" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.gearwright.ui.openFile" sequence="M1+O" schemeId="org.gearwright.ui.keys"/>
    <key commandId="org.gearwright.ui.pageHelp" sequence="F1" schemeId="org.gearwright.ui.keys"/>
    <key commandId="org.gearwright.ui.newProject" sequence="M1+M2+N" schemeId="org.gearwright.ui.keys"/>
    <key commandId="org.eclipse.ui.edit.redo" sequence="M1+Y" schemeId="org.gearwright.ui.keys"/>
    <key commandId="org.eclipse.ui.edit.redo" sequence="M1+M2+Z" schemeId="org.gearwright.ui.keys"/>
    <key commandId="org.eclipse.ui.file.exit" sequence="M1+Q" schemeId="org.gearwright.ui.keys"/>
    <key commandId="org.eclipse.ui.window.preferences" sequence="M1+," schemeId="org.gearwright.ui.keys"/>
    <!-- The platform's use of these keys turns an editor to a page without making it. -->
    <key commandId="org.gearwright.ui.nextEditor" sequence="CTRL+PAGE_DOWN" schemeId="org.gearwright.ui.keys"/>
    <key commandId="org.gearwright.ui.previousEditor" sequence="CTRL+PAGE_UP" schemeId="org.gearwright.ui.keys"/>
    <key commandId="org.eclipse.ui.newWizard" sequence="M1+N" schemeId="org.gearwright.ui.keys">
      <parameter id="newWizardId" value="org.gearwright.ui.design.newModel"/>
    </key>
    <key commandId="org.eclipse.ui.perspectives.showPerspective" sequence="M3+1" schemeId="org.gearwright.ui.keys">
      <parameter id="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.gearwright.ui.design.perspective"/>
    </key>
    <key commandId="org.eclipse.ui.perspectives.showPerspective" sequence="M3+2" schemeId="org.gearwright.ui.keys">
      <parameter id="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.gearwright.ui.process.perspective"/>
    </key>
    <key commandId="org.eclipse.ui.perspectives.showPerspective" sequence="M3+3" schemeId="org.gearwright.ui.keys">
      <parameter id="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.gearwright.ui.metrology.perspective"/>
    </key>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.eclipse.ui.newWizard" icon="icons/new.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.gearwright.file" label="File" mnemonic="F">
        <command commandId="org.eclipse.ui.newWizard" label="New Model…" mnemonic="N">
          <parameter name="newWizardId" value="org.gearwright.ui.design.newModel"/>
        </command>
        <separator name="new" visible="false"/>
        <separator name="folders" visible="false"/>
        <command commandId="org.gearwright.ui.newProject" mnemonic="P"/>
        <command commandId="org.gearwright.ui.newFolder"/>
        <separator name="open" visible="true"/>
        <command commandId="org.gearwright.ui.openFile" mnemonic="O"/>
        <menu id="org.gearwright.recent" label="Open Recent" mnemonic="R">
          <dynamic id="org.gearwright.recentFiles" class="org.gearwright.ui.internal.RecentFiles"/>
        </menu>
        <command commandId="org.gearwright.ui.addFolder"/>
        <command commandId="org.gearwright.ui.restoreExamples"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" mnemonic="S"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As…" mnemonic="A"/>
        <command commandId="org.eclipse.ui.file.saveAll" mnemonic="v"/>
        <command commandId="org.eclipse.ui.file.close" mnemonic="C"/>
        <command commandId="org.eclipse.ui.file.closeAll" mnemonic="l"/>
        <separator name="additions" visible="true"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" mnemonic="x"/>
      </menu>
      <menu id="org.gearwright.edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" mnemonic="U"/>
        <command commandId="org.eclipse.ui.edit.redo" mnemonic="R"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut"/>
        <command commandId="org.eclipse.ui.edit.copy"/>
        <command commandId="org.eclipse.ui.edit.paste"/>
        <command commandId="org.eclipse.ui.edit.selectAll"/>
      </menu>
      <separator name="additions" visible="false"/>
      <menu id="org.gearwright.window" label="Window" mnemonic="W">
        <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Design" mnemonic="D">
          <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.gearwright.ui.design.perspective"/>
        </command>
        <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Process" mnemonic="P">
          <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.gearwright.ui.process.perspective"/>
        </command>
        <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Metrology" mnemonic="M">
          <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.gearwright.ui.metrology.perspective"/>
        </command>
        <separator name="reset" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="Problems">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.gearwright.ui.problems"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Grid Points">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.gearwright.ui.design.grid"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Deviations">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.gearwright.ui.metrology.deviations"/>
        </command>
        <separator name="layout" visible="true"/>
        <command commandId="org.gearwright.ui.nextEditor" mnemonic="N"/>
        <command commandId="org.gearwright.ui.previousEditor"/>
        <command commandId="org.eclipse.ui.window.maximizePart" label="Maximise or Restore the Editor" mnemonic="x"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Layout…" mnemonic="R"/>
        <command commandId="org.eclipse.ui.window.preferences" label="Preferences…" mnemonic="f"/>
      </menu>
      <menu id="org.gearwright.help" label="Help" mnemonic="H">
        <command commandId="org.gearwright.ui.pageHelp" mnemonic="H"/>
        <command commandId="org.gearwright.ui.manual" mnemonic="M"/>
        <command commandId="org.gearwright.ui.keyHelp" mnemonic="K"/>
        <command commandId="org.gearwright.ui.welcome" mnemonic="W"/>
        <separator name="about" visible="true"/>
        <command commandId="org.eclipse.ui.help.aboutAction" label="About Gearwright" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.gearwright.toolbar">
        <command commandId="org.eclipse.ui.newWizard" tooltip="New Model">
          <parameter name="newWizardId" value="org.gearwright.ui.design.newModel"/>
        </command>
        <command commandId="org.eclipse.ui.file.save" tooltip="Save"/>
        <command id="org.gearwright.undo" commandId="org.eclipse.ui.edit.undo" tooltip="Undo"/>
        <command id="org.gearwright.redo" commandId="org.eclipse.ui.edit.redo" tooltip="Redo"/>
      </toolbar>
      <toolbar id="org.gearwright.problems">
        <control id="org.gearwright.problemCount" class="org.gearwright.ui.internal.workbench.ProblemsBadge"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
