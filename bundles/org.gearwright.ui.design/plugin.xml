<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.gearwright.ui.design.perspective" name="Design" icon="platform:/plugin/org.gearwright.ui/icons/design.svg"
        class="org.gearwright.ui.design.internal.DesignPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.gearwright.ui.design.grid" name="Grid Points" icon="platform:/plugin/org.gearwright.ui/icons/table.svg"
        class="org.gearwright.ui.design.internal.GridView"/>
  </extension>
  <extension point="org.gearwright.ui.editorPages">
    <page id="motion" name="Motion" order="5" perspective="org.gearwright.ui.design.perspective"
        class="org.gearwright.ui.design.internal.MotionPage"/>
    <page id="mesh" name="Mesh" order="5" perspective="org.gearwright.ui.design.perspective"
        class="org.gearwright.ui.design.internal.MeshPage"/>
    <page id="design" name="Design" order="10" perspective="org.gearwright.ui.design.perspective"
        class="org.gearwright.ui.design.internal.DesignPage"/>
    <page id="liftTable" name="Lift Table" order="11" perspective="org.gearwright.ui.design.perspective"
        class="org.gearwright.ui.design.internal.LiftTablePage"/>
    <page id="teeth" name="Teeth in 3D" order="12" perspective="org.gearwright.ui.design.perspective"
        class="org.gearwright.ui.design.internal.ToothPage"/>
    <page id="hobbing" name="Hobbing" order="20" perspective="org.gearwright.ui.process.perspective"
        class="org.gearwright.ui.design.internal.HobbingPage"/>
    <page id="template" name="Layout" order="10" perspective="org.gearwright.ui.design.perspective"
        class="org.gearwright.ui.design.internal.template.TemplatePage"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.gearwright.ui.design.newModel" name="Model" icon="platform:/plugin/org.gearwright.ui/icons/new.svg"
        class="org.gearwright.ui.design.internal.NewModelWizard">
      <description>New Model: a gear, a pair, a cam or a machine</description>
    </wizard>
  </extension>
</plugin>
