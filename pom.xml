<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.linkwork</groupId>
  <artifactId>linkwork</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <name>Linkwork</name>
  <description>A workbench for the theory of machines</description>

  <licenses>
    <license>
      <name>EPL-2.0</name>
      <url>https://www.eclipse.org/legal/epl-2.0/</url>
    </license>
  </licenses>

  <modules>
    <module>bundles</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <tycho.version>4.0.13</tycho.version>
    <xtext.version>2.42.0</xtext.version>
    <linkwork.root>${maven.multiModuleProjectDirectory}</linkwork.root>
    <linkwork.failOnWarning>true</linkwork.failOnWarning>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target>
            <file>${linkwork.root}/releng/target-platform/linkwork.target</file>
          </target>
          <executionEnvironment>JavaSE-17</executionEnvironment>
          <environments>
            <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
            <environment><os>win32</os><ws>win32</ws><arch>x86_64</arch></environment>
            <environment><os>macosx</os><ws>cocoa</ws><arch>aarch64</arch></environment>
          </environments>
        </configuration>
      </plugin>
    </plugins>

    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-compiler-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <useProjectSettings>false</useProjectSettings>
            <showWarnings>${linkwork.failOnWarning}</showWarnings>
            <failOnWarning>${linkwork.failOnWarning}</failOnWarning>
            <compilerArgs>
              <arg>-properties</arg>
              <arg>${linkwork.root}/releng/checks/compiler.prefs</arg>
              <arg>-nowarn:[${project.basedir}/src-gen]</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-surefire-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <trimStackTrace>false</trimStackTrace>
            <forkedProcessTimeoutInSeconds>420</forkedProcessTimeoutInSeconds>
            <systemProperties>
              <linkwork.root>${linkwork.root}</linkwork.root>
              <linkwork.classpath>${linkwork.root}/releng/command-line/target/linkwork.jar</linkwork.classpath>
            </systemProperties>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <id>test-bundle</id>
      <activation>
        <property>
          <name>packaging</name>
          <value>eclipse-test-plugin</value>
        </property>
      </activation>
      <properties>
        <linkwork.failOnWarning>false</linkwork.failOnWarning>
      </properties>
    </profile>
  </profiles>
</project>
