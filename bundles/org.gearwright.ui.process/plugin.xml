<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.gearwright.ui.process.perspective" name="Process" icon="platform:/plugin/org.gearwright.ui/icons/process.svg"
        class="org.gearwright.ui.process.internal.ProcessPerspective"/>
  </extension>
  <extension point="org.gearwright.ui.editorPages">
    <page id="machine" name="Machine" order="10" perspective="org.gearwright.ui.design.perspective"
        replaces="design" class="org.gearwright.ui.process.internal.MachinePage"/>
    <page id="jog" name="3D" order="12" perspective="org.gearwright.ui.design.perspective"
        class="org.gearwright.ui.process.internal.JogPage"/>
    <page id="program" name="Program" order="20" perspective="org.gearwright.ui.process.perspective"
        class="org.gearwright.ui.process.internal.ProgramPage"/>
    <page id="setup" name="Set-up Sheet" order="90" perspective="org.gearwright.ui.process.perspective"
        class="org.gearwright.ui.process.internal.SetupSheetPage"/>
  </extension>
</plugin>
