<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.gearwright.ui.editorPages">
    <page id="motion" name="Motion" order="5" perspective="org.gearwright.ui.design.perspective"
        class="org.gearwright.ui.cam.internal.MotionPage"/>
    <page id="liftTable" job="true" commands="cam-lift" name="Lift Table" order="11" perspective="org.gearwright.ui.design.perspective"
        class="org.gearwright.ui.cam.internal.LiftTablePage"/>
    <page id="milling" job="true" commands="cam" name="Milling" order="25" perspective="org.gearwright.ui.process.perspective"
        class="org.gearwright.ui.cam.internal.MillingPage"/>
    <page id="lift" job="true" commands="cam-inspect" name="Lift Error" order="31" perspective="org.gearwright.ui.metrology.perspective"
        class="org.gearwright.ui.cam.internal.LiftErrorPage"/>
  </extension>
</plugin>
