<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hingeworks.core.campaigns">
    <kind class="org.hingeworks.campaign.design.CampaignKind$Sweep"/>
    <kind class="org.hingeworks.campaign.design.CampaignKind$Suite"/>
    <kind class="org.hingeworks.campaign.design.CampaignKind$Stripes"/>
    <kind class="org.hingeworks.campaign.design.CampaignKind$Ida"/>
  </extension>
</plugin>
