<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.gearwright.ui.editorPages">
    <page id="measure" job="true" commands="measure measure-plan serve" name="Measure" order="38" perspective="org.gearwright.ui.metrology.perspective"
        class="org.gearwright.ui.centre.internal.MeasurePage"/>
    <page id="plan" name="Plan" order="37" perspective="org.gearwright.ui.metrology.perspective"
        replaces="design" class="org.gearwright.ui.centre.internal.PlanPage"/>
    <page id="devices" commands="calibrate-centre" name="Devices" order="39" perspective="org.gearwright.ui.metrology.perspective"
        class="org.gearwright.ui.centre.internal.DevicesPage"/>
    <page id="ring" job="true" commands="calibrate-ring" name="Ring" order="41" perspective="org.gearwright.ui.metrology.perspective"
        class="org.gearwright.ui.centre.internal.RingPage"/>
    <page id="probeMap" job="true" commands="calibrate-probe" name="Probe Map" order="42" perspective="org.gearwright.ui.metrology.perspective"
        class="org.gearwright.ui.centre.internal.ProbeMapPage"/>
  </extension>
</plugin>
