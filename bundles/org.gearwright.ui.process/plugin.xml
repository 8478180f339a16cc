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
    <page id="program" job="true" commands="post dialect" name="Program" order="20" perspective="org.gearwright.ui.process.perspective"
        class="org.gearwright.ui.process.internal.ProgramPage"/>
    <page id="setup" name="Set-up Sheet" order="90" perspective="org.gearwright.ui.process.perspective"
        class="org.gearwright.ui.process.internal.SetupSheetPage"/>
    <page id="ballTest" job="true" commands="ball-test identify" name="Ball Test" order="22" perspective="org.gearwright.ui.process.perspective"
        class="org.gearwright.ui.process.internal.BallTestPage"/>
  </extension>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.gearwright.ui.process.cl" name="CL file" base-type="org.eclipse.core.runtime.text"
        file-extensions="apt,aptsource,cls,cl,cldata,clt,ncl"/>
    <content-type id="org.gearwright.ui.process.job" name="Job" base-type="org.eclipse.core.runtime.text" file-extensions="gwjob"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.gearwright.ui.process.post" name="Post" extensions="apt,aptsource,cls,cl,cldata,clt,ncl" default="true"
        icon="platform:/plugin/org.gearwright.ui/icons/process.svg" launcher="org.gearwright.ui.process.internal.ClLauncher">
      <contentTypeBinding contentTypeId="org.gearwright.ui.process.cl"/>
    </editor>
    <editor id="org.gearwright.ui.process.savedJob" name="Job" extensions="gwjob" default="true"
        icon="platform:/plugin/org.gearwright.ui/icons/table.svg"
        launcher="org.gearwright.ui.internal.jobs.JobLauncher">
      <contentTypeBinding contentTypeId="org.gearwright.ui.process.job"/>
    </editor>
  </extension>
</plugin>
