<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the folder that scripts/package has laid out, with fixed times, owners and modes. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>command</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>target/layout</directory>
      <outputDirectory/>
      <excludes>
        <exclude>bin/rainflow</exclude>
        <exclude>lib/native/*/*</exclude>
      </excludes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>target/layout</directory>
      <outputDirectory/>
      <includes>
        <include>bin/rainflow</include>
        <include>lib/native/*/*</include>
      </includes>
      <fileMode>0755</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
  </fileSets>
</assembly>
