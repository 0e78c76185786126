<?xml version="1.0" encoding="UTF-8"?>
<project name="generator" default="generate">
  <property name="stamp" location="${dsl}/src-gen/.generated"/>

  <uptodate property="current" targetfile="${stamp}">
    <srcresources>
      <fileset dir="${dsl}/src" includes="**/*.xtext,**/*.mwe2"/>
      <fileset dir="${basedir}" includes="*.xml"/>
    </srcresources>
  </uptodate>

  <target name="generate" unless="current">
    <delete dir="${dsl}/src-gen"/>
    <delete dir="${dsl}.ide/src-gen"/>
    <mkdir dir="${dsl}/src-gen"/>
    <mkdir dir="${dsl}.ide/src-gen"/>
    <java classname="org.eclipse.emf.mwe2.launch.runtime.Mwe2Launcher" dir="${dsl}" fork="true" failonerror="true">
      <classpath>
        <pathelement location="${dsl}/src"/>
        <path refid="maven.runtime.classpath"/>
      </classpath>
      <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dfile.encoding=UTF-8"/>
      <arg value="src/org/linkwork/dsl/GenerateMech.mwe2"/>
    </java>
    <touch file="${stamp}"/>
  </target>
</project>
