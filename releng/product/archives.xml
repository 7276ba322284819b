<?xml version="1.0" encoding="UTF-8"?>
<!-- Each archive unpacks to one plain folder. On macOS that holds the application, and a script for commands. -->
<project default="all">
  <property name="top" value="quietzone-${release}"/>
  <property name="linux" value="${products}/linux/gtk/x86_64"/>
  <patternset id="installed" includes="plugins/,features/,examples/,licences/,THIRD-PARTY.md,artifacts.xml,
      configuration/config.ini,configuration/org.eclipse.equinox.simpleconfigurator/" excludes="**/*-results/"/>

  <property name="app" value="${top}/Quietzone.app/Contents"/>

  <macrodef name="tarball">
    <attribute name="platform"/>
    <attribute name="from"/>
    <attribute name="into"/>
    <element name="more" optional="true" implicit="true"/>
    <sequential>
      <tar destfile="target/dist/${top}-@{platform}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="@{from}" prefix="@{into}"><patternset refid="installed"/></tarfileset>
        <tarfileset dir="@{from}" prefix="@{into}" includes="quietzone" filemode="755"/>
        <tarfileset dir="${linux}" prefix="@{into}" includes="manual/"/>
        <more/>
      </tar>
    </sequential>
  </macrodef>

  <macrodef name="mac">
    <attribute name="processor"/>
    <sequential>
      <tarball platform="macos-@{processor}" from="${products}/macosx/cocoa/@{processor}/Eclipse.app/Contents/Eclipse"
          into="${app}/Resources/quietzone">
        <tarfileset dir="target/packaging/macos" prefix="${app}" includes="Info.plist"/>
        <tarfileset file="packaging/macos/application" fullpath="${app}/MacOS/Quietzone" filemode="755"/>
        <tarfileset file="packaging/macos/command" fullpath="${top}/quietzone" filemode="755"/>
        <tarfileset file="packaging/quietzone.icns" prefix="${app}/Resources"/>
      </tarball>
    </sequential>
  </macrodef>

  <!-- The Debian package takes its Java from the JDK that builds it, so it is made on Linux only. -->
  <condition property="onLinux"><os name="Linux" arch="amd64"/></condition>
  <target name="deb" if="onLinux">
    <delete dir="target/runtime"/>
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--no-header-files --no-man-pages --output target/runtime --add-modules"/>
      <arg value="java.base,java.desktop,java.logging,java.management,java.naming,java.prefs,java.scripting,java.sql,java.xml,jdk.charsets,jdk.crypto.ec,jdk.unsupported,jdk.xml.dom,jdk.zipfs"/>
    </exec>
    <taskdef name="deb" classname="org.vafer.jdeb.ant.DebAntTask"/>
    <deb destfile="target/dist/quietzone_${release}_amd64.deb" control="target/packaging/debian/control">
      <tarfileset dir="${linux}" prefix="opt/quietzone" includes="manual/"><patternset refid="installed"/></tarfileset>
      <tarfileset dir="${linux}" prefix="opt/quietzone" includes="quietzone" filemode="755"/>
      <tarfileset dir="target/runtime" prefix="opt/quietzone/runtime" excludes="bin/,lib/jspawnhelper"/>
      <tarfileset dir="target/runtime" prefix="opt/quietzone/runtime" includes="bin/,lib/jspawnhelper" filemode="755"/>
      <tarfileset dir="packaging/debian" prefix="usr/share/applications" includes="quietzone.desktop"/>
      <tarfileset dir="packaging/debian" prefix="usr/share/mime/packages" includes="quietzone.xml"/>
      <tarfileset dir="packaging" prefix="usr/share/icons/hicolor/96x96/apps" includes="quietzone.png"/>
      <link name="/usr/bin/quietzone" target="/opt/quietzone/quietzone"/>
    </deb>
    <delete file="target/dist/quietzone_${release}_amd64.changes"/>
  </target>

  <target name="all">
    <delete dir="target/dist"/>
    <mkdir dir="target/dist"/>
    <copy todir="target/packaging" overwrite="true">
      <fileset dir="packaging" includes="macos/Info.plist,debian/control/"/>
      <filterset><filter token="VERSION" value="${release}"/></filterset>
    </copy>
    <parallel>
      <tarball platform="linux-x86_64" from="${linux}" into="${top}"/>
      <mac processor="aarch64"/>
      <mac processor="x86_64"/>
      <zip destfile="target/dist/${top}-windows-x86_64.zip" level="1">
        <zipfileset dir="${products}/win32/win32/x86_64" prefix="${top}" includes="quietzone.cmd">
          <patternset refid="installed"/>
        </zipfileset>
        <zipfileset dir="${linux}" prefix="${top}" includes="manual/"/>
        <zipfileset dir="target" prefix="${top}" includes="Quietzone.exe"/>
      </zip>
    </parallel>
    <antcall target="deb"/>
    <zip destfile="target/dist/${top}-update-site.zip" basedir="target/repository" level="1">
      <fileset dir="${linux}" includes="licences/,THIRD-PARTY.md"/>
    </zip>
    <copy tofile="target/dist/quietzone-core-${release}.jar"
        file="../../bundles/org.quietzone.core/target/org.quietzone.core-${release}-SNAPSHOT.jar"/>
  </target>
</project>
