<!-- ToolboxFX without its fonts: TilesFX uses none of them, and Mazzard comes with no licence to pass it on. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>toolboxfx</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>eu.hansolo:toolboxfx</include>
      </includes>
      <unpack>true</unpack>
      <unpackOptions>
        <excludes>
          <exclude>eu/hansolo/toolboxfx/font/**</exclude>
        </excludes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
