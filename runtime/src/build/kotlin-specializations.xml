<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes the Long and Double specializations of each Int*.kt. There, Int is the element type and kotlin.Int a count. -->
<project default="all">
  <macrodef name="specialize">
    <attribute name="type"/>
    <attribute name="prefix"/>
    <attribute name="excludes" default=""/>
    <sequential>
      <copy todir="${to}" encoding="UTF-8">
        <fileset dir="src/main/kotlin" includes="**/Int*.kt" excludes="@{excludes}"/>
        <regexpmapper from="(.*)Int(\w+\.kt)" to="\1@{type}\2"/>
        <filterchain>
          <replaceregex pattern="(?&lt;!kotlin\.)Int(?![a-z])" replace="@{type}" flags="g"/>
          <replaceregex pattern="\bint(?=[A-Z])" replace="@{prefix}" flags="g"/>
          <replacestring from="UniformDouble" to="UniformReal"/>
          <replaceregex pattern="kotlin\.Int\b" replace="Int" flags="g"/>
          <replaceregex pattern="^// Template @{type}(\w+\.kt):.*" replace="// Generated from Int\1. Change the template, not this file."/>
        </filterchain>
      </copy>
    </sequential>
  </macrodef>

  <target name="all">
    <delete dir="${to}"/>
    <specialize type="Long" prefix="long"/>
    <specialize type="Double" prefix="double" excludes="**/IntRanges.kt"/>
  </target>
</project>
