<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.quietzone.analysis.zone.networks" name="Networks" schema="schema/networks.exsd"/>

  <extension point="org.quietzone.model.analyses">
    <analysis name="ZoneAnalysis" class="org.quietzone.analysis.zone.ZoneType" rank="10"
        icon="icons/ZoneAnalysis.png" files="(zone|restricted|licence)(-anywhere)?(-restricted)?|loss|blocks|causes|cases"/>
  </extension>
  <extension point="org.quietzone.cli.commands">
    <command name="zone" class="org.quietzone.analysis.zone.command.ZoneCommand" rank="10"
        rehearsal="--max-distance 20 --samples 200 --placements 1 --resolution 1000 --out DIR"/>
    <runFlags class="org.quietzone.analysis.zone.command.ZoneFlags" rank="10"/>
    <runFlags class="org.quietzone.analysis.zone.command.TelescopeFlags" rank="11"/>
    <runFlags class="org.quietzone.analysis.zone.command.QuestionFlags" rank="30"/>
  </extension>
</plugin>
