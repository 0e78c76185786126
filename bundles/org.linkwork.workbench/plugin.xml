<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.linkwork.workbench.internal.Application"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Linkwork" application="org.linkwork.workbench.application">
      <property name="appName" value="Linkwork"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.linkwork.workbench.perspective" name="Mechanism"
                 class="org.linkwork.workbench.internal.MechanismPerspective"/>
  </extension>
</plugin>
