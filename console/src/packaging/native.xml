<?xml version="1.0" encoding="UTF-8"?>
<!-- JNA's library, unpacked: that starts faster, and needs no temporary folder that allows execution. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>native</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <dependencySets>
    <dependencySet>
      <includes>
        <include>net.java.dev.jna:jna</include>
      </includes>
      <useProjectArtifact>false</useProjectArtifact>
      <outputDirectory>native</outputDirectory>
      <unpack>true</unpack>
      <unpackOptions>
        <includes>
          <include>com/sun/jna/linux-*/*.so</include>
        </includes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
