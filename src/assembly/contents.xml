<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <files>
    <file><source>bin/rebarcheck</source><outputDirectory>bin</outputDirectory><fileMode>0755</fileMode><lineEnding>unix</lineEnding></file>
    <file><source>bin/rebarcheck.cmd</source><outputDirectory>bin</outputDirectory><lineEnding>dos</lineEnding></file>
    <file><source>src/assembly/open-rebarcheck.cmd</source><lineEnding>dos</lineEnding></file>
    <file><source>target/rebarcheck.jar</source><outputDirectory>lib</outputDirectory></file>
    <file><source>target/rebarcheck.bash</source><outputDirectory>completion</outputDirectory></file>
    <file><source>README.md</source></file>
    <file><source>LICENSE</source></file>
  </files>
  <fileSets>
    <fileSet><directory>docs</directory></fileSet>
    <fileSet><directory>examples</directory></fileSet>
    <fileSet><directory>cases</directory></fileSet>
    <fileSet><directory>rules</directory></fileSet>
    <fileSet><directory>target/licenses</directory><outputDirectory>licenses</outputDirectory></fileSet>
  </fileSets>
</component>
