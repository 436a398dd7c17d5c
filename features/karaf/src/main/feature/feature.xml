<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="saddlery-${project.version}">
  <feature name="saddlery-core" version="${project.version}" description="The search service and its plug-ins">
    <feature>scr</feature>
    <bundle dependency="true">mvn:org.hipparchus/hipparchus-core/${hipparchus.version}</bundle>
    <bundle dependency="true">mvn:org.hipparchus/hipparchus-fft/${hipparchus.fft.version}</bundle>
    <bundle dependency="true">mvn:com.fasterxml.jackson.core/jackson-core/${jackson.version}</bundle>
    <bundle dependency="true">mvn:org.ow2.asm/asm/${asm.version}</bundle>
    <bundle>mvn:io.saddlery/saddlery-api/${project.version}</bundle>
    <bundle>mvn:io.saddlery/saddlery-linalg/${project.version}</bundle>
    <bundle>mvn:io.saddlery/saddlery-eigen-exact/${project.version}</bundle>
    <bundle>mvn:io.saddlery/saddlery-eigen-lobpcg/${project.version}</bundle>
    <bundle>mvn:io.saddlery/saddlery-eigen-sirqit/${project.version}</bundle>
    <bundle>mvn:io.saddlery/saddlery-integrator/${project.version}</bundle>
    <bundle>mvn:io.saddlery/saddlery-search/${project.version}</bundle>
    <bundle>mvn:io.saddlery/saddlery-formats/${project.version}</bundle>
    <bundle>mvn:io.saddlery/saddlery-energies/${project.version}</bundle>
    <bundle>mvn:io.saddlery/saddlery-geometry/${project.version}</bundle>
    <bundle>mvn:io.saddlery/saddlery-atoms/${project.version}</bundle>
    <bundle>mvn:io.saddlery/saddlery-formula/${project.version}</bundle>
    <bundle>mvn:io.saddlery/saddlery-autodiff/${project.version}</bundle>
    <bundle>mvn:io.saddlery/saddlery-ipi/${project.version}</bundle>
  </feature>

  <feature name="saddlery" version="${project.version}" description="Saddlery with its commands and reports">
    <feature>shell</feature>
    <feature version="${project.version}">saddlery-core</feature>
    <bundle dependency="true">mvn:com.fasterxml.jackson.jr/jackson-jr-objects/${jackson.version}</bundle>
    <bundle dependency="true">mvn:info.picocli/picocli/${picocli.version}</bundle>
    <bundle>mvn:io.saddlery/saddlery-analysis/${project.version}</bundle>
    <bundle>mvn:io.saddlery/saddlery-store/${project.version}</bundle>
    <bundle>mvn:io.saddlery/saddlery-path/${project.version}</bundle>
    <bundle>mvn:io.saddlery/saddlery-landscape/${project.version}</bundle>
    <bundle>mvn:io.saddlery/saddlery-report/${project.version}</bundle>
    <bundle>mvn:io.saddlery/saddlery-shell/${project.version}</bundle>
  </feature>

  <feature name="saddlery-cluster" version="${project.version}" description="Landscapes on several machines">
    <feature version="${project.version}">saddlery</feature>
    <bundle dependency="true">mvn:com.hazelcast/hazelcast/${hazelcast.version}</bundle>
    <bundle>mvn:io.saddlery/saddlery-cluster/${project.version}</bundle>
  </feature>
</features>
