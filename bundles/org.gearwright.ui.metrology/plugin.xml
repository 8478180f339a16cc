<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.gearwright.ui.metrology.perspective" name="Metrology" icon="platform:/plugin/org.gearwright.ui/icons/metrology.svg"
        class="org.gearwright.ui.metrology.internal.MetrologyPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.gearwright.ui.metrology.deviations" name="Deviations, µm" icon="platform:/plugin/org.gearwright.ui/icons/table.svg"
        class="org.gearwright.ui.metrology.internal.DeviationsView"/>
  </extension>
  <extension point="org.gearwright.ui.editorPages">
    <page id="onMachine" job="true" commands="probe-program probe-simulate probe-train probe-evaluate" name="On the Machine" order="36" perspective="org.gearwright.ui.metrology.perspective"
        class="org.gearwright.ui.metrology.internal.OnMachinePage"/>
    <page id="correction" job="true" commands="correct" name="Correction" order="30" perspective="org.gearwright.ui.metrology.perspective"
        class="org.gearwright.ui.metrology.internal.CorrectionPage"/>
    <page id="inspection" job="true" commands="inspect" name="Inspection" order="35" perspective="org.gearwright.ui.metrology.perspective"
        class="org.gearwright.ui.metrology.internal.InspectionPage"/>
    <page id="realSettings" job="true" commands="real-settings" name="Real Settings" order="40" perspective="org.gearwright.ui.metrology.perspective"
        class="org.gearwright.ui.metrology.internal.RealSettingsPage"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.gearwright.ui.metrology.machineFile" name="Gear Inspection" extensions="mka,mew"
        icon="platform:/plugin/org.gearwright.ui/icons/metrology.svg" class="org.gearwright.ui.metrology.internal.MachineFileEditor"/>
    <editor id="org.gearwright.ui.metrology.gridInspection" name="Grid Inspection" default="true"
        icon="platform:/plugin/org.gearwright.ui/icons/metrology.svg" class="org.gearwright.ui.metrology.internal.GridEditor">
      <contentTypeBinding contentTypeId="org.gearwright.ui.metrology.gridFile"/>
    </editor>
    <editor id="org.gearwright.ui.metrology.fit" commands="fit ease-off" name="Fit" extensions="ds,asc,xyz"
        icon="platform:/plugin/org.gearwright.ui/icons/metrology.svg" class="org.gearwright.ui.metrology.internal.FitEditor">
      <contentTypeBinding contentTypeId="org.eclipse.core.runtime.text"/>
    </editor>
  </extension>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.gearwright.ui.metrology.gridFile" name="Grid" base-type="org.eclipse.core.runtime.text" priority="high"
        file-extensions="csv,tsv,dat,txt" describer="org.gearwright.ui.metrology.internal.GridDescriber"/>
  </extension>
</plugin>
