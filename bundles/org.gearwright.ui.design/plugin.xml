<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- <derivedFile class> names a DerivedFile. <usualKind name> is the kind that the New Model wizard starts with. -->
  <extension-point id="extras" name="What kinds add to the design pages"/>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.gearwright.ui.design.perspective" name="Design" icon="platform:/plugin/org.gearwright.ui/icons/design.svg"
        class="org.gearwright.ui.design.internal.DesignPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.gearwright.ui.design.grid" name="Grid Points" icon="platform:/plugin/org.gearwright.ui/icons/table.svg"
        class="org.gearwright.ui.design.internal.GridView"/>
  </extension>
  <extension point="org.gearwright.ui.editorPages">
    <page id="design" commands="set export grid" name="Design" order="10" perspective="org.gearwright.ui.design.perspective"
        class="org.gearwright.ui.design.internal.DesignPage"/>
    <page id="solid" name="3D" order="12" perspective="org.gearwright.ui.design.perspective"
        class="org.gearwright.ui.design.internal.SolidPage"/>
    <page id="dataSheet" commands="show" name="Data Sheet" order="13" perspective="org.gearwright.ui.design.perspective"
        class="org.gearwright.ui.design.internal.DataSheetPage"/>
    <page id="template" name="Layout" order="10" perspective="org.gearwright.ui.design.perspective"
        replaces="design" class="org.gearwright.ui.design.internal.template.TemplatePage"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <wizard commands="new" id="org.gearwright.ui.design.newModel" name="New Model" icon="platform:/plugin/org.gearwright.ui/icons/new.svg"
        class="org.gearwright.ui.design.internal.NewModelWizard">
      <description>New Model: a gear, a pair, a cam or a machine</description>
    </wizard>
  </extension>
  <extension point="org.gearwright.ui.design.extras">
    <derivedFile class="org.gearwright.ui.design.internal.MemberFile:PINION"/>
    <derivedFile class="org.gearwright.ui.design.internal.MemberFile:WHEEL"/>
  </extension>
</plugin>
