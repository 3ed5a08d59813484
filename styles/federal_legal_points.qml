<!DOCTYPE qgis>
<qgis hasScaleBasedVisibilityFlag="0" labelsEnabled="0" maxScale="0" minScale="0" simplifyAlgorithm="0" simplifyDrawingHints="1" simplifyDrawingTol="1" simplifyLocal="1" simplifyMaxScale="1" styleCategories="Symbology|Labeling|MapTips|Rendering|CustomProperties" symbologyReferenceScale="-1" version="3.22.16-Białowieża">
 <renderer-v2 enableorderby="0" forceraster="0" referencescale="-1" symbollevels="0" type="RuleRenderer">
  <rules key="{00000000-0000-0000-0000-000000000000}">
   <rule key="{00000000-0000-0000-0000-000000000001}" label="Zulässiger Ermittlungspunkt" symbol="0"/>
  </rules>
  <symbols>
   <symbol alpha="1" clip_to_extent="1" force_rhr="0" name="0" type="marker">
    <data_defined_properties>
     <Option type="Map">
      <Option name="name" type="QString" value=""/>
      <Option name="properties"/>
      <Option name="type" type="QString" value="collection"/>
     </Option>
    </data_defined_properties>
    <layer class="SimpleMarker" enabled="1" locked="0" pass="201">
     <Option type="Map">
      <Option name="angle" type="QString" value="0"/>
      <Option name="cap_style" type="QString" value="square"/>
      <Option name="color" type="QString" value="237,178,245,255"/>
      <Option name="horizontal_anchor_point" type="QString" value="1"/>
      <Option name="joinstyle" type="QString" value="bevel"/>
      <Option name="name" type="QString" value="triangle"/>
      <Option name="offset" type="QString" value="0,0"/>
      <Option name="offset_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"/>
      <Option name="offset_unit" type="QString" value="MM"/>
      <Option name="outline_color" type="QString" value="0,0,0,255"/>
      <Option name="outline_style" type="QString" value="solid"/>
      <Option name="outline_width" type="QString" value="0.35"/>
      <Option name="outline_width_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"/>
      <Option name="outline_width_unit" type="QString" value="MM"/>
      <Option name="scale_method" type="QString" value="diameter"/>
      <Option name="size" type="QString" value="1.4"/>
      <Option name="size_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"/>
      <Option name="size_unit" type="QString" value="MM"/>
      <Option name="vertical_anchor_point" type="QString" value="1"/>
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="name" type="QString" value=""/>
       <Option name="properties"/>
       <Option name="type" type="QString" value="collection"/>
      </Option>
     </data_defined_properties>
    </layer>
   </symbol>
  </symbols>
 </renderer-v2>
 <customproperties>
  <Option type="Map">
   <Option name="noise_cadastre/style" type="QString" value="federal_legal_points"/>
  </Option>
 </customproperties>
 <blendMode>0</blendMode>
 <featureBlendMode>0</featureBlendMode>
 <layerOpacity>1</layerOpacity>
 <mapTip>&lt;table cellpadding="2"&gt;
&lt;tr&gt;&lt;td&gt;Ermittlungsort&lt;/td&gt;&lt;td&gt;&lt;b&gt;[% coalesce(replace(to_string(CASE WHEN "pointofdetermination_t" = 'k3w1' THEN 'Fassadenpunkt' WHEN "pointofdetermination_t" = 'k3w2' THEN 'Freifeldpunkt' WHEN "pointofdetermination_t" = 'k3w3' THEN 'Baulinienpunkt' ELSE "pointofdetermination_t" END), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')), '–') %]&lt;/b&gt;&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;Maximal zulässiger Pegel, Tag [dB(A)]&lt;/td&gt;&lt;td&gt;&lt;b&gt;[% coalesce(replace(to_string(format_number("lr_max_day", 1, 'C')), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')), '–') %]&lt;/b&gt;&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;Maximal zulässiger Pegel, Nacht [dB(A)]&lt;/td&gt;&lt;td&gt;&lt;b&gt;[% coalesce(replace(to_string(format_number("lr_max_night", 1, 'C')), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')), '–') %]&lt;/b&gt;&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;Jahr der Verfügung&lt;/td&gt;&lt;td&gt;&lt;b&gt;[% coalesce(replace(to_string("lr_max_year"), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')), '–') %]&lt;/b&gt;&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;Empfindlichkeitsstufe&lt;/td&gt;&lt;td&gt;&lt;b&gt;[% coalesce(replace(to_string(CASE WHEN "es" = 'k13w1' THEN 'keine ES' WHEN "es" = 'k13w2' THEN 'ESI' WHEN "es" = 'k13w3' THEN 'ESII' WHEN "es" = 'k13w4' THEN 'ESIII' WHEN "es" = 'k13w5' THEN 'ESIV' ELSE "es" END), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')), '–') %]&lt;/b&gt;&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;Stockwerk&lt;/td&gt;&lt;td&gt;&lt;b&gt;[% coalesce(replace(to_string("floor"), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')), '–') %]&lt;/b&gt;&lt;/td&gt;&lt;/tr&gt;
&lt;/table&gt;</mapTip>
 <layerGeometryType>0</layerGeometryType>
</qgis>
