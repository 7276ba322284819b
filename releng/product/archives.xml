<?xml version="1.0" encoding="UTF-8"?>
<!-- Each archive unpacks to one plain folder, on macOS too, where Tycho would make an application bundle. -->
<project default="all">
  <property name="top" value="quietzone-${release}"/>
  <property name="linux" value="${products}/linux/gtk/x86_64"/>
  <patternset id="installed" includes="plugins/,features/,examples/,licences/,THIRD-PARTY.md,artifacts.xml,
      configuration/config.ini,configuration/org.eclipse.equinox.simpleconfigurator/" excludes="**/*-results/"/>

  <macrodef name="tarball">
    <attribute name="platform"/>
    <attribute name="from"/>
    <sequential>
      <tar destfile="target/dist/${top}-@{platform}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="@{from}" prefix="${top}"><patternset refid="installed"/></tarfileset>
        <tarfileset dir="@{from}" prefix="${top}" includes="quietzone" filemode="755"/>
        <tarfileset dir="${linux}" prefix="${top}" includes="manual/"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="all">
    <delete dir="target/dist"/>
    <mkdir dir="target/dist"/>
    <parallel>
      <tarball platform="linux-x86_64" from="${linux}"/>
      <tarball platform="macos-aarch64" from="${products}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
      <tarball platform="macos-x86_64" from="${products}/macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse"/>
      <zip destfile="target/dist/${top}-windows-x86_64.zip" level="1">
        <zipfileset dir="${products}/win32/win32/x86_64" prefix="${top}" includes="quietzone.cmd">
          <patternset refid="installed"/>
        </zipfileset>
        <zipfileset dir="${linux}" prefix="${top}" includes="manual/"/>
      </zip>
    </parallel>
    <zip destfile="target/dist/${top}-update-site.zip" basedir="target/repository" level="1"/>
    <copy tofile="target/dist/quietzone-core-${release}.jar"
        file="../../bundles/org.quietzone.core/target/org.quietzone.core-${release}-SNAPSHOT.jar"/>
  </target>
</project>
