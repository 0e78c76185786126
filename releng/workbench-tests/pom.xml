<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.linkwork</groupId>
    <artifactId>linkwork</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>workbench-tests</artifactId>
  <packaging>pom</packaging>
  <description>Parent of the test bundles that run on the UI thread of the whole product.</description>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>target-platform-configuration</artifactId>
          <configuration>
            <dependency-resolution>
              <extraRequirements>
                <requirement>
                  <type>eclipse-feature</type>
                  <id>org.linkwork.feature</id>
                  <versionRange>0.0.0</versionRange>
                </requirement>
                <requirement>
                  <type>eclipse-feature</type>
                  <id>org.linkwork.platform.feature</id>
                  <versionRange>0.0.0</versionRange>
                </requirement>
              </extraRequirements>
            </dependency-resolution>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-surefire-plugin</artifactId>
          <configuration>
            <useUIHarness>true</useUIHarness>
            <useUIThread>true</useUIThread>
            <product>org.linkwork.workbench.product</product>
            <application>org.linkwork.workbench.application</application>
            <bundleStartLevel>
              <bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
              <bundle><id>org.eclipse.equinox.event</id><level>2</level><autoStart>true</autoStart></bundle>
            </bundleStartLevel>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
