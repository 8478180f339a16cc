<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.gearwright.ui.editorPages">
    <page id="mesh" commands="mesh" name="Mesh" order="5" perspective="org.gearwright.ui.design.perspective"
        class="org.gearwright.ui.cylindrical.internal.MeshPage"/>
    <page id="hobbing" commands="hob" name="Hobbing" order="20" perspective="org.gearwright.ui.process.perspective"
        class="org.gearwright.ui.cylindrical.internal.HobbingPage"/>
    <page id="mould" job="true" commands="correct-mould" name="Mould Correction" order="32" perspective="org.gearwright.ui.metrology.perspective"
        class="org.gearwright.ui.cylindrical.internal.MouldPage"/>
    <page id="tolerances" commands="tolerances" name="Tolerances" order="14" perspective="org.gearwright.ui.design.perspective"
        class="org.gearwright.ui.cylindrical.internal.TolerancesPage"/>
  </extension>
  <extension point="org.gearwright.ui.design.extras">
    <usualKind name="gear"/>
    <derivedFile commands="mould" class="org.gearwright.ui.cylindrical.internal.CavityFile"/>
  </extension>
</plugin>
