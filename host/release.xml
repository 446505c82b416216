<?xml version="1.0" encoding="UTF-8"?>
<!-- The release archive: the plugin with its jar in place, which needs only a Java runtime. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>release</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <baseDirectory>docgen</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>LICENSE</include>
        <include>NOTICE</include>
        <include>README.md</include>
        <include>data/**</include>
        <include>doc/**</include>
        <include>lua/**</include>
        <include>plugin/**</include>
        <include>scripts/docgen*</include>
        <include>host/target/docgen.jar</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
