<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.gearwright.ui.editorPages">
    <page id="measure" name="Measure" order="38" perspective="org.gearwright.ui.metrology.perspective"
        class="org.gearwright.ui.centre.internal.MeasurePage"/>
    <page id="plan" name="Plan" order="37" perspective="org.gearwright.ui.metrology.perspective"
        replaces="design" class="org.gearwright.ui.centre.internal.PlanPage"/>
    <page id="devices" name="Devices" order="39" perspective="org.gearwright.ui.metrology.perspective"
        class="org.gearwright.ui.centre.internal.DevicesPage"/>
  </extension>
</plugin>
