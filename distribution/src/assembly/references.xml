<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes the packages' completion, man page, bill of materials and Javadoc from the product itself. -->
<project default="references">
  <property name="home" location="${project.build.directory}/stage"/>
  <property name="out" location="${project.build.directory}/references"/>
  <property name="api" value="${out}/sdk/repository/pilotlight/pilotlight.api/${project.version}/pilotlight.api-${project.version}"/>

  <target name="references" depends="commands, bill, api"/>

  <!-- The jars, where layout.xml will put them. -->
  <target name="stage">
    <delete dir="${home}"/>
    <delete dir="${out}"/>
    <copy todir="${home}/bundles">
      <fileset dir="../features" includes="*/target/bundles/*.jar" excludes="karaf/**"/>
      <regexpmapper from="(.+)/target/bundles/(.+)" to="\1/\2"/>
    </copy>
    <copy todir="${home}/lib">
      <restrict>
        <path refid="maven.runtime.classpath"/>
        <name name="*.jar"/>
      </restrict>
      <regexpmapper from="([^/]+)-[0-9][^/-]*\.jar$" to="\1.jar"/>
    </copy>
    <copy file="${project.build.directory}/pilotlight-${project.version}.jar" tofile="${home}/lib/pilotlight.jar"/>
  </target>

  <macrodef name="print">
    <attribute name="class" default="pilotlight.launcher.main.Main"/>
    <attribute name="to"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <touch file="${out}/share/@{to}" mkdirs="true" verbose="false"/>
      <java classname="@{class}" fork="true" failonerror="true" output="${out}/share/@{to}" logError="true">
        <classpath>
          <path refid="maven.runtime.classpath"/>
          <fileset dir="${home}/bundles/panel" includes="pilotlight.api.jar pilotlight.foundation.jar jackson-core.jar jna.jar"/>
        </classpath>
        <jvmarg line="-XX:+UseSerialGC -XX:TieredStopAtLevel=1"/>
        <sysproperty key="pilotlight.home" value="${home}"/>
        <env key="PILOTLIGHT_CONFIG" value=""/>
        <env key="PILOTLIGHT_STATE" value=""/>
        <arguments/>
      </java>
    </sequential>
  </macrodef>

  <target name="commands" depends="stage">
    <print to="bash-completion/completions/pilotlight">
      <arg value="completion"/>
    </print>
    <print to="man/man1/pilotlight.1">
      <arg value="man-page"/>
    </print>
    <!-- For the .deb. -->
    <gzip src="${out}/share/man/man1/pilotlight.1" destfile="${out}/share/man/man1/pilotlight.1.gz"/>
  </target>

  <target name="bill" depends="stage">
    <print class="pilotlight.packaging.BillOfMaterials" to="pilotlight.cdx.json">
      <arg value="${project.version}"/>
      <arg file="${home}"/>
      <arg file=".."/>
    </print>
  </target>

  <target name="api" depends="stage">
    <javadoc sourcepath="../bundles/api/src/main/java" packagenames="pilotlight.*" destdir="${home}/javadoc"
        classpathref="maven.compile.classpath" encoding="UTF-8" windowtitle="Pilotlight API" failonerror="true">
      <arg line="-quiet -notimestamp -Xdoclint:all,-missing -J-XX:+UseSerialGC -J-XX:TieredStopAtLevel=1"/>
    </javadoc>
    <zip basedir="${home}/javadoc" destfile="${api}-javadoc.jar" modificationtime="${project.build.outputTimestamp}"/>
    <zip basedir="../bundles/api/src/main/java" destfile="${api}-sources.jar" modificationtime="${project.build.outputTimestamp}"/>
  </target>
</project>
