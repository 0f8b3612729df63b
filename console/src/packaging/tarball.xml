<?xml version="1.0" encoding="UTF-8"?>
<!-- Laid out as an installation, so it runs where it is unpacked. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>tarball</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>bin/*</include>
        <include>docs/**</include>
        <include>lib/**</include>
        <include>scripts/install</include>
        <include>scripts/replace-files</include>
        <include>share/**</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/app</directory>
      <outputDirectory>lib/jysh</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
