<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.gearwright.ui.editorPages">
    <page id="synthesis" commands="synthesize" name="Synthesis" order="14" perspective="org.gearwright.ui.design.perspective"
        class="org.gearwright.ui.bevel.internal.SynthesisPage"/>
  </extension>
  <extension point="org.gearwright.ui.design.extras">
    <derivedFile commands="cutter-path" class="org.gearwright.ui.bevel.internal.CutterPathFile"/>
  </extension>
</plugin>
