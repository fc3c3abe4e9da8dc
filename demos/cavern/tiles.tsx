<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="tiles" tilewidth="16" tileheight="16" tilecount="48" columns="8">
 <image source="tiles.png" width="128" height="96"/>
 <tile id="16">
  <objectgroup draworder="index">
   <object id="1" x="0" y="16">
    <polygon points="0,0 16,-16 16,0"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="20">
  <properties>
   <property name="jump-through" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index">
   <object id="1" x="0" y="0" width="16" height="4"/>
  </objectgroup>
 </tile>
 <tile id="24">
  <animation>
   <frame tileid="24" duration="180"/>
   <frame tileid="25" duration="180"/>
   <frame tileid="26" duration="180"/>
   <frame tileid="27" duration="180"/>
  </animation>
 </tile>
 <tile id="29">
  <animation>
   <frame tileid="29" duration="120"/>
   <frame tileid="30" duration="90"/>
   <frame tileid="31" duration="140"/>
  </animation>
 </tile>
 <tile id="32">
  <animation>
   <frame tileid="32" duration="1800"/>
   <frame tileid="33" duration="160"/>
  </animation>
 </tile>
 <tile id="40" type="gem"/>
</tileset>
