<?xml version='1.0' encoding='utf-8'?>
<!DOCTYPE TS>
<TS version="2.1" language="it_CH" sourcelanguage="en">
 <context>
  <name>NoiseCadastre</name>
  <message>
   <source>'{parameter}' needs two cells in each row.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>0 if the line has no altitudes</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>142: national roads</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>144 A: cantonal roads outside Zürich and Winterthur</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>144 B: cantonal roads in Zürich or Winterthur</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>144 B: communal roads in Zürich or Winterthur</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>144 C: communal roads outside Zürich and Winterthur</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>A bridge needs surveyed heights of its carriageway; the terrain model does not give them.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>A coordinate has white space around it.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>A dataset is a GeoPackage: let the name {file} end in .gpkg.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>A dataset of the model {model} is not written as CityGML. Convert it to the model citygml first.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>A facade point needs an EGID or an address, so that its building is known.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>A geodatabase cannot hold a vertex without a height.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>A gml:id cannot begin with a digit.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>A legal point needs a permitted level for the day or for the night.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>A map is a PDF or a PNG: let the name {file} end in .pdf or .png.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>A number.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>A vertex has no height (Z).</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>A vertex repeats the one before it, to the millimetre. An XTF export leaves it out.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>A whole number.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Accuracy of position</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Add the result to the project</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Add the table affected_analysis to the project to see the affected persons.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Address</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Adds receivers in front of the facades of buildings, on every floor. Their levels stay empty until 'Load layer' brings them back from the noise software.

Points stand 5 cm outside each facade, at most the spacing apart, and not on shared walls. The first is 2.5 m above the lowest ground, the others follow every 2.8 m up to the building's height (Zürich 3.3.3.2, 4.4.3). An id derives from the position and the floor.

It needs a Swiss dataset with a propagation calculation, footprints, and the ground height from a terrain raster, a field, a constant or the footprints' Z.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Adds the dominant point of each vertical stack and the maximum of each building, which Zürich's official map draws.

Each is a copy of the point with the greatest exceedance of the immission limit (Zürich 4.4.3). Running it again replaces these copies and adds nothing.

It needs a Zürich dataset on which 'Assess limit values' has run.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Affected persons</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Agricultural machines</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Agricultural vehicles</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Air temperature</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Air temperature for sonROAD18 [°C]</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Alarmwert überschritten</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>All</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>All files</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Allowance for the planning horizon</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Altitude</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Altitude of the base</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>An end of the line misses {other} by {gap:.2f} m. Snap it, if they should meet.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>An update also replaces the geometry</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>And its name</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Another object has {attribute} {value}. To change that object, update by id.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Appends a layer, a CSV file or an Excel table to a class, or updates the objects that have its ids.

Columns are matched by name, labels become codes, and geometries are reprojected and made single-part. A row with a value that the model forbids is not taken; it comes back with the reason. An empty cell never erases a value.

It needs a dataset, and a layer or a file. New points in a table need the columns x, y and z.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Apply style</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Articulated lorries</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Articulated trolleybuses</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Assess limit values</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Assessment</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>At least {low}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>At most {count} characters.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>At most {high}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Attribute</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Attribute given more than once</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Attribute that holds the id</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Attribute that the model does not have</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Average daily traffic</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Axis of the deck</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Background layer</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Barrier data</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Barrier id</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Barrier segments</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Battery buses</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Bi-articulated trolleybuses</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Bridge</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Bridge without surveyed heights</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Bridges</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Building</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Building data</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Building footprints</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Building id (EGID)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Building parts</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Building without a base</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Buildings</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Buildings left as they were, as their loudest point lacks a total or an own level</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Buildings of unknown height, which get the lowest floor only</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Buildings whose main source is left empty, as no other owner was given</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Buildings whose main source is the own roads: {own}; other roads: {other}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Buildings without a free facade of 1 m or more</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Buildings without a usable footprint</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Buildings without points, as their ground height is not known</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Buildings without points, as they are lower than the first point or higher than 300 m</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Burden by road section</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Burden class</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Buses</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Business use</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>CORR_M counts only with CORR_BB = 3.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Cadastre</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Cadastre id</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Caetano electric buses</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Cancel</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Cancelled. Nothing was written.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Canton of Zürich (144 A, B, C)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Capture</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Captured on</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Carriageway</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Cars</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Cars with trailer</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Character that XML cannot hold</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Check against another edition of the federal model</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Checked by measurements</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Checking {file}</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Checks a cadastre against its model, without Java.

An error is what the model forbids; for the federal model, what ilivalidator reports. A warning is what only the documentation demands, or what is implausible. A transfer is checked against its own edition.

It needs a dataset, a transfer, a CityGML file, or the path of a geodatabase or of shapefiles.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Checks and maps</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Choose a coordinate system that has an EPSG code.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Choose a folder and a name for the file.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Choose from the list.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Choose one state with the parameter STATE. The dataset has: {states}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>CityGML Noise ADE</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>CityGML file</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>CityGML: building parts by Lden</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>CityGML: building parts by Lnight</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>CityGML: buildings by Lden</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>CityGML: buildings by Lnight</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>CityGML: noise barriers</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>CityGML: railways</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>CityGML: roads by traffic, day</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>CityGML: roads by traffic, evening</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>CityGML: roads by traffic, night</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Class</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Class (recognised if empty)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Class that the model does not have</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Classification</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Code not in the codelist</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Column</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Columns with other names</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Commune</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Commune number</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Communes</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Communes analysed: {count}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Compute the gradient</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Convert to another model</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Converts a cadastre to another data model, such as a Zürich cadastre to a federal delivery, and checks the result.

No value is guessed. What the target needs and the source lacks is a parameter; an optional class that cannot be completed is left out. The log counts every attribute that was dropped, shortened or derived.

It needs the parameters that the log asks for. From Zürich to federal it needs the propagation model, and the sensitivity zones unless 'Assess limit values' has run.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Coordinate out of range</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Coordinate system</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Coordinate system (not for the Swiss models)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Coordinate system of the source</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Coordinates were transformed from {source} to {target} by PROJ's best operation.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Copies a federal dataset and keeps the official catalogue in the copy.

The catalogue's ids, codes and labels take the place of the built-in ones, and references that were kept as they came are turned into its codes.

It needs the catalogue as the XML file that BAFU publishes with the model.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Correction for the type of train</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Corrections</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Counts the people above each limit value, by commune.

All who live in a building count once, with its worst point. The federal model counts cumulatively, by day and by night; Zürich's counts in bands. Residents who match no point are reported.

It needs an assessed Swiss dataset, the residents of each building (with an EGID, or as points or footprints), and the communes as a layer or, for one commune, its number and name.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Creates an empty GeoPackage with a table for each class of the model, with its styles and forms inside.

The Swiss models are always in LV95; the others take the coordinate system that you give.

It needs only the model and a file name.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Cross-section</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Curve radius</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Daily traffic</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Dataset</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Datasets</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Date of the sensitivity levels</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Date that does not exist</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Day</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Day-night level</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Decimals: at most {count}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Description</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Details</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Diesel articulated buses</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Diesel standard buses</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Direction of travel</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Directions separated</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Distance between the outer lane axes</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Distance from the outer lane axis to the road axis</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Distance from the road axis</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Dominant points</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Dominant points: {stacks}. Building maxima: {buildings}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Dominanter Punkt</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Draws a cadastre on an A4 page with title, legend, scale bar and north arrow, as PDF or PNG.

It uses the official styles; a style that you choose takes the place of its class's. A background layer is shown in grey. Without a scale, the next round one at which everything fits is taken.

It needs a dataset, or any file that can be imported.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Dwellings</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Each direction of travel is a line of its own. Say which this is.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Earlier analyses of the same commune and year that were replaced</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Edition of the federal model (default: V1_3)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Electric and hybrid vehicles</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Electric cars</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Electric lorries</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Electric motorcycles</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Electric vehicles and public buses</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Emission</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Emission data</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Emission level</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Emission line</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Emission lines</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Emission model</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Emission model of trams</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Emission sections</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Emission version</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Emission version to start from, if the dataset has several</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Emission versions</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Endpunkte</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Entrance id (EDID)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Error</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Errors: {errors}. Warnings: {warnings}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Every value of {attribute} is below 1 %. A spreadsheet stores 10 % as 0.1; write 10.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Export</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Export CityGML</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Export File Geodatabase</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Export XTF</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Export even if the data has errors</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Export map</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Export shapefiles</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Extent</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>External system</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Extra width of the deck, left</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Extra width of the deck, right</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Facade point without a building</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Facade points</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Facade points added: {count}. Their levels are empty.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Factor for the correction K1</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Federal, unofficial: lines by level, day</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Federal, unofficial: lines by level, night</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Federal, unofficial: points by level, day</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Federal, unofficial: points by level, night</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Federal: communes with affected persons</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Federal: emission lines</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Federal: legal points</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Federal: noise barriers</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Federal: points by day</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Federal: points by night</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Field with the EGID</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Field with the address</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Field with the building's height [m]</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Field with the commune's name</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Field with the commune's number</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Field with the level by day</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Field with the level by night</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Field with the lowest ground [m above sea level]</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Field with the number of residents</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Field with the point id</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Field with the sensitivity level</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Field with the use, as a code or label</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>File</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Filter</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Findings</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Findings as JSON</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Flanders (IMMI layers)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Flanders: bridges</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Flanders: buildings by use</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Flanders: ground</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Flanders: noise barriers</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Flanders: railways</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Flanders: roads by traffic, day</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Flanders: roads by traffic, evening</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Flanders: roads by traffic, night</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Flanders: terrain lines</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Flanders: terrain points</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Floor</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Floor height [m]</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Folder</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Folder, or a name that ends in .zip</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Forchbahn</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Form of the Flemish layers (default: the one that fits the data)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>From {low} to {high}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Function</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Further correction</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Further vehicles</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Gas buses</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Gebäudemaximum</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>General</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Geodatabase</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Geodatabase (.gdb folder)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Geometry</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Gering</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Give a layer of communes, or the number and the name of the one commune.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Give either a layer or a file to load.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Give the selected layers, or all noise layers, their official style</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Give two or more different datasets to merge.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Gives a layer its official style, or the one that you choose. The layer's data stays as it is.

The styles follow the federal and the Zürich Darstellungsmodell. Fields are recognised under the names of any edition or of a shapefile, and codes as codes, catalogue ids or labels.

It needs a layer with the fields that the style is drawn from, and names any that is missing. Commune boundaries need the commune's number, such as BFS_NUMMER.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Gives each point its limit-value class. Sensitivity level and exceedance are kept as working columns.

The limit values are those of LSV annex 3. A level is over the planning value or the immission limit when it is greater, and at the alarm value when it is greater or equal. Business rooms get 5 dB more in levels I to III (Art. 42); Zürich's are judged by day alone (Art. 41). Where zones overlap, the stricter counts.

It needs a Swiss dataset whose points have levels, and zones with a field such as II, 2, ES_II or DS II.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Gives road and track axes their heights from a terrain model, and the gradient from those heights.

The gradient runs from the first vertex to the last. Bridges, tunnels, the top edges of barriers and surveyed heights are left alone. So is an object on a cell without data, which the log names.

It needs a dataset and a raster with heights in metres.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Gradient</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Greatest distance from a point of residents to a facade point [m]</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Greatest spacing along a facade [m]</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Gross</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Ground</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Ground factor (0 reflects, 1 absorbs)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Ground of the other buildings [m above sea level]</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Group in IMMI</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Growth [% a year]</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>HSL Rheda track</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Has figures for the evening</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Heavy vehicles</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Height</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Height above the bridge deck</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Height above the ground</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Height above the terrain of points that have none [m]</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Height missing</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Height of self-screening, left</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Height of self-screening, right</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Height of the barrier, left</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Height of the barrier, right</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Height of the lowest point [m]</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Height of the other buildings [m]</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Heights are absolute</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Heights captured</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Heights from terrain</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Heights surveyed</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Highest Lden</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Highest Lnight</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Highest permitted level</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Hourly traffic</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Hybrid and electric buses</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Hybrid cars</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Hybrid public buses</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Id of the new version</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Id of the train movements</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Identifier used more than once</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>If the reference is right, load the official catalogue.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Immissionsgrenzwert überschritten</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Import</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Import CityGML</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Import File Geodatabase</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Import XTF</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Import shapefiles</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Importing {file}</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Includes national roads</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Input data StL86+</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Input data for another emission model</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Input data sonROAD</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Input data sonROAD18</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Input data tram</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Input data without a model</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>It has {count} {child}; allowed is at most {limit}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>It has {count} {child}; needed is at least {limit}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>It was not stored.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Joins several owners' datasets into one.

Of a Zürich dataset, only the owner's own emission sections are taken (Zürich 4.3.5). Keys that collide get a suffix, and their links follow. Objects that two datasets have in the same place are kept and reported.

It needs two or more datasets of one model.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Joints and switches</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Judge Zürich's business rooms by night too</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Kind of roads (GeoIV)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Kind of sensitive use</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Kind of surface</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Kind of the new state</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>LV03 was shifted to LV95 without a grid, accurate to about 1.6 m only. Install the PROJ grid ch_swisstopo_CHENyx06a.tif and import again for 0.2 m.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>LV03 was transformed to LV95 with swisstopo's grid CHENyx06, accurate to about 0.2 m.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Layer</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Layer to load</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Layers styled: {count}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Legal point</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Legal point without a level</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Legal points</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Length of a train unit [m]</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Length of all trains in an hour</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Let the name {file} end in {suffix}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Level correction K2</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Level correction K2 of trams [dB]</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Level crossing</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Level for points in no zone</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Levels</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Levels are compared with the limit values at 0.1 dB.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Levels are rounded to whole decibels, halves up, before they are compared with the limit values.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Levels fit for permits and planning</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Levels of the own roads</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Light vehicles</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Limit-value class</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Line</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Line break or tab in a one-line text</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Line end that nearly meets another line</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Line that exists twice</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Lines that overlap</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Lines without input data, which have no traffic to project</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Link to an object that does not exist</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Load a layer or table</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Load the official catalogue</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Lorries</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Lorries with trailer</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Lowest Lden</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Lowest Lnight</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Lowest level above the highest</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>M values were dropped</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Main source</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Main source of the building</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Makes a new state of the traffic from an existing one. A Zürich dataset gets a further version; a federal one, which holds one state, is changed in the copy.

Counts grow by compound growth (Zürich annex 2); shares and speeds stay. The emission levels are then out of date and are marked so: OK becomes Nein, and a federal line gets a remark.

It needs a Swiss dataset with traffic figures, the new year and the growth.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Mandatory given what else is filled in.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Mandatory value missing</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Mandatory.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Map</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Material</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Mean Lden</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Mean Lnight</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Measured height</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Measured pavement correction</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Medium vehicles</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Merge datasets</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Message</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Method and data</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Method of capture</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Mittel</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Model</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Model correction</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>More decimals than the model has</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>More people affected than live there</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>More people are counted than live in the commune.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Motorcycles</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Name</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Name in the external system</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Name of the cadastre</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Name of the point</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Name of the version</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Name one layer of {file}, as in 'file|layername=name'. Its layers are: {layers}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Name one {table} to work on. The dataset has: {names}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Name the class to load {layer} into: {classes}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>New cadastre</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>New dataset</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Nicht berücksichtigt</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Nicht lärmempfindlich</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Night</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>No control characters.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>No object has {attribute} {value}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>No point on a building has a limit-value class. Run 'Assess limit values' first.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Noise Cadastre needs the Python library {name}. On Windows, select python3-{name} in the OSGeo4W setup, or run 'python -m pip install {name}' in the OSGeo4W shell. On Debian and Ubuntu, install the package python3-{name}. Then restart QGIS.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Noise barrier</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Noise barriers</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Notes for each building whose roads are its main source of noise.

The own roads are the main source if the total level is at most 3 dB above theirs, at the building's loudest point: by night where people live, otherwise by day (Zürich 4.3.5).

It needs a Zürich dataset with the total levels, and a table with the levels of the own roads by point id.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Nothing was exported, as the data has errors. Correct them or force the export.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Number of errors</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Number of lanes</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Number of rows not taken</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Number of tracks</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Number of warnings</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Object id</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Object id missing or malformed</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Object id used more than once</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Objects added</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Objects on cells without data</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Objects that were given heights: {count}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Objects updated</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Official catalogue of the federal model</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Official style</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>One line of text.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>One-way</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Only saved edits have been checked so far.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Only the output form marks split elements with *.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Open cadastre</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Open form</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Or a CSV or Excel file</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Or a zip file</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Or a zip file or one shapefile</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Or the number of the one commune</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Origin</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Other</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Outer lane outside the carriageway</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Outline</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Overhang, horizontal</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Overhang, vertical</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Owner of the other roads</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Parcel id (EGRID)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Pavement</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Pavement correction</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Pavement correction StL86+</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Pavement correction for StL86+ and sonROAD, where the source has none [dB]</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Pavement correction measured</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Pavement correction of rolling noise</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Pavement correction of rolling noise for sonROAD [dB]</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Pavement correction sonROAD18</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>People</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>People above the immission limit</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>People above the immission limit by day</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>People above the immission limit by night</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>People above the planning value</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>People at or above the alarm value</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>People between immission limit and alarm value</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>People between planning value and immission limit</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>People without a sensitivity level</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Period of the official style</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Place</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Planungswert eingehalten</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Planungswert überschritten</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Point</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Point id</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Points assessed: {count}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Points by level, in rows of nine</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Points in no zone, which have no class by the limit values</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Points in no zone, which were given the fallback level</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Points of determination</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Points that are not on a building, and so have no dominant point</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Points that could not be assessed, as a level is missing</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Points that could not be assessed, as their use is not a code of the list</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Points that exist already and are left as they are</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Points that name no building, and so count for no building maximum</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Points that name no building, and so get no main source</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Points without a position or a level, which were passed over</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Position</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Position from the cantonal road axes (RBBS)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Priority where areas overlap</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Project traffic</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Propagation calculation</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Propagation calculation, if the dataset has several</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Propagation calculations</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Propagation model</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Public buses</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Railway</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Railway segment</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Railway segments</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Railways</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Rating level</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Reads CityGML 2.0 or 1.0 with the Noise ADE into a dataset, and checks it.

Measures are converted to the model's units, and a building becomes its outline with base and height. Generic attributes become extra columns. What is not kept, such as textures, is counted in the log.

It needs only the file. Links to other files are not followed.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Reads an Esri File Geodatabase into a dataset, and checks it.

The model and its classes are recognised by the names of the tables and fields. Invalid values are stored and reported; fields that the model lacks become extra columns.

It needs the .gdb folder, or a zip with it.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Reads an INTERLIS 2.3 transfer of the federal model (V1_3, V1_2, V1_1 or the 2021 draft), of a canton's extension of it, or of the Zürich model into a dataset, and checks it.

Nothing is dropped: invalid values are stored and reported, and attributes that the model lacks become extra columns. LV03 is transformed to LV95.

It needs only the transfer. A catalogue is built in; an official one, given here or embedded in the transfer, takes its place.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Reads shapefiles and DBF tables into a dataset, and checks it.

The model and its classes are recognised by the fields: by our short names, by the full names, or by names cut to ten characters where that is unambiguous. Codes may be given as labels.

It needs a folder, a zip or a single shapefile. The files field_names.csv, .prj and .cpg may be missing.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Reference to a catalogue that is not loaded</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Reference year</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Reference year, where the source has none</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Reflection loss</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Reflection loss, left</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Reflection loss, right</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Reflects</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Refused if: {problem}</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Remark</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Remark on the levels</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Remark on the model correction</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Remark on the traffic</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Repeated vertex</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Replace heights that are not marked as surveyed</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Report</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Residents</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Residents by building</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Residents in all</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Residents in no commune, who are not counted: {people}, such as at {examples}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Residents who match no point and count as not affected: {people}, such as at {examples}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Resolution (dpi)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Responsible office</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Resulting dataset</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Road</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Road axis</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Road category (RSV)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Road owner</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Road segments</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Road type</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Road without a direction of travel</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Roads</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Roads considered</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Roughness correction</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Round levels to whole decibels before comparing</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Roundabout</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Route</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Row {number}: {reason}</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Rows not taken</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Rows of residents that were matched by their location</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Rows of residents with an EGID that came before; their people are added</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Rule</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>SOR EBN 8 midibuses</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>STRt: roads in a tunnel became open roads, as the layer knows no tunnels</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>SWISS10 categories</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Scale 1:</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Scenario</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Screening</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Section</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Section from</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Section id</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Section to</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Section without traffic</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Sehr gering</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Sensitivity level</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Sensitivity zones</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Several objects have {attribute} {value}. Give their parent as well.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Several rows have {attribute} {value}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Severity</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Shape and acoustics</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Share above the immission limit by day</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Share above the immission limit by night</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Share of heavy vehicles</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Share of heavy vehicles among the medium and heavy ones [%]</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Share of heavy vehicles, day and evening</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Share of noisy vehicles</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Share of the 16 hours' traffic that falls in the 4 evening hours [%]</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Share of the traffic that runs in the direction of the line [%]</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Share of train units that brake [%]</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Share with disc brakes</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Sheet of the Excel file</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Signalled speed</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Situation</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>So are {low} to {high}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Software</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Software version</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Software version, where the source has none</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Source</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Source of the emission</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Source of the population figures</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Source of the traffic figures</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Speed</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Speed limit of cars</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Speed limit of heavy vehicles</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Speed of buses and vehicles with trailer</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Speed of heavy vehicles</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Speed of light vehicles</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Speed of lorries</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Speed of noisy vehicles</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Speed outside the range of sonROAD18</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Speed used</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Speeds are the signalled ones</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Split mark in the input form</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Stadt Zürich in eigenem Geodienst</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Standard pavement correction</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Standard pavement correction missing</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>State</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Storeys above the ground</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Strasse (gültige Emissionswerte a.A.)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Strasse mit gültigen Emissionswerten</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Strassenbahn Eigentrasse Anhang 4 LSV</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Strassenbahn Eigentrasse im Tunnel Anhang 4 LSV</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Strassenbahn Mischverkehr Anhang 3 LSV</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Street name</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Style</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Styled layer</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Stützmauer</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Surface under the tram</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Swiss federal model (BAFU 144.1)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Swisstrolley+ buses</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Switch on the Processing plugin in the plugin manager.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Tables</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Target model</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Template geodatabase</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Terrain lines</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Terrain model</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Terrain points</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Text of the wrong form</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Text too long</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The Python library {name} is missing. Run this with the Python that comes with QGIS.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The Swiss night (22 to 6 h) is taken for the Flemish night, which begins and ends an hour later.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The area is empty, not closed or crosses itself.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The basket id '{bid}' is missing, malformed or used twice.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The catalogue gives the code {code} or the id {tid} to two different items.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The catalogue is written to {file}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The catalogue item in line {line} lacks its id or its code.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The catalogue references rely on the built-in catalogue, whose ids for {edition} are inferred from the official V1_1 catalogue. Load the official catalogue of this edition to be certain.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The check was cancelled.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The coordinate {axis} is {value:.3f}, allowed is {low:.0f} to {high:.0f}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The coordinates cannot be transformed</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The coordinates of {layer} ({x:.0f}, {y:.0f}) do not tell their system. Give the coordinate system.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The dataset already has this state ({id}).</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The dataset has no {table} yet. Add one first.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The edition {name} is read, but not written.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The exceedance of the points is not known. Run 'Assess limit values' first.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The federal classes need sensitivity levels. Give ZONES and ZONE_FIELD, or run 'Assess limit values'.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The field names of {file} are damaged.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The field {field} of {layer} holds no sensitivity level that can be read. It holds: {names}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The file mixes known and unknown coordinate systems, among them '{name}'.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The file names no known coordinate system (srsName is '{name}'). The dataset has none.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The geometry is empty, in several parts or of the wrong kind.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The ground height is not known. Give a terrain raster, a field, a constant, or footprints with Z.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The growth must be between -100 and 100 per cent a year.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The header does not name the sender (SENDER).</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The heights in {name} are taken as they are.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The input form cannot say that heights are absolute. Give the height above the ground, or write the output form.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The input form takes the height from REL_HEIGHT and the output form from the vertices. Fill in only one.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The layer '{layer}' has unsaved edits, which are checked when you save them.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The layer '{layer}' has unsaved edits, which would be left out. Save or discard them.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The layer '{layer}' still has unsaved edits.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The line has an arc, which the model does not allow. It is stored as straight segments.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The line has no length.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The line is the same as {other}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The line is the top edge</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The line runs on top of {other} for {length:.1f} m.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The lowest level is above the highest.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The model has no attribute {attribute}. It is kept as an extra column.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The model has no class {name}. Its objects are kept in an extra table.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The model has no {attribute}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The model {model} has no INTERLIS form.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The model {model} has no edition {name}. Its editions are: {names}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The name {file} does not tell the format. Use {suffixes}, or a folder for shapefiles.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The object has no id (tid).</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The object id is also the id of a basket.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The object id is {value}. Use only letters, digits, '_', '-' and '.'.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The object id {value} is also the id of a catalogue item.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The object id {value} is used more than once.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The object is not in this project, or it was deleted.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The official map has no symbol for galleries, portals and other barriers.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The official map shows only dominant points and building maxima above 53 dB. Run 'Dominant points', or choose the unofficial style with all points.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The official style</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The official style shows this cadastre from 1:{scale:.0f}. Zoom in to see it.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The pavement correction was not measured, so a standard correction must be chosen.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The planning value applies (new installation)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The project has no layer of a noise cadastre.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The relationship {name} could not be written.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The road has no traffic.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The row has no geometry.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The row has {cells} cells, the header has {names}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The section has no traffic. Fill in the hourly traffic, the daily traffic or the SWISS10 categories.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The shapefiles have the fields of the form '{form}', which has no object ids (tid).</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The source file has errors in how it is written. Validate it to see them.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The spacing and the floor height must be at least 0.5 m.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The state {state} is converted.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The target needs what the source lacks. Give these parameters: {names}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The template {file} has no class of this model.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The template's {layer} already holds objects; they stay.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The template's {layer} is in another coordinate system than the dataset (EPSG:{epsg}).</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The traffic of {count} lines is projected to {year}. Their emission levels are now out of date and are marked so; calculate them, and the immissions, again.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The train movements count only with EMI_TYPE = 2.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The transfer follows the unofficial model {name}.ili, written beside it.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The transfer has more than {limit} classes that the model lacks, which is the limit.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The transfer is not written as INTERLIS demands</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The transfer mixes the models {first} and {second}. Split it into one file for each.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The two models count affected persons differently. Run 'Affected persons' on the result.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The validity ends before it begins.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The validity ends before the barrier was captured.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>The {count} baskets of the topic {topic} become one.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>There is no conversion from {source} to {target}. These exist: {routes}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>There is no model {name}. The models are: {names}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>They have no valid limit-value class.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>This conversion has no parameter {name}. It has: {names}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>This input data is for another emission model than the one that its emission line names.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>This model has no attribute for the main source; only the Zürich model has.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>This model has no code for dominant points; only the Zürich model has.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>This works on the two Swiss models only, not on {model}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Title</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Top edge</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Track</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Track axis</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Track correction</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Tractors</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Tractors with loaded trailer</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Traffic</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Traffic situation</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Traffic situation (new list)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Train movements</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Trains</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Trains a year</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Tram</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Tram 2000 Zürich</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Tram Cobra Zürich</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Tram Combino Basel</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Tram Combino Bern</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Tram Flexity Basel</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Tram Flexity Zürich</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Tram Tango Basel</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Tram data with sonROAD18</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Tram type 12i</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Trams</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Transfer</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Tunnel</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Tunnel (gültige Emissionswerte a.A.)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Tunnel mit gültigen Emissionswerten</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Type of barrier</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Type of point</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Type of track</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Type of train</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>URI in the external system</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Unclear height</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Unit missing or not known</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Units that brake</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Units that do not brake</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Unusable geometry</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Update existing objects by id</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Use of the room</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Valid from</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Valid from, and date of capture of barriers</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Valid until</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Validate</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Validate and show findings</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Validation of {file}</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Validity ends before it begins</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Value</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Value of the wrong type</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Value out of range</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Value outside the expected range</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Value that has no effect</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Values for rows that have none</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Values that fit no column</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Vans</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Vans with semi-trailer</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Vans with trailer</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Vehicle category (RMR)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Vehicle category (RMR), where the type of train is none</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Vehicles</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Vehicles a year, both directions</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Vehicles a year, this direction</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Vehicles, day and evening</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Version id</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Version of the SWISS10 converter</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Volvo 7900 EH buses</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Wall</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Wand</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Warning</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Weather data</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Width of the carriageway</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Width of the deck</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Without a base, the building is exported at altitude 0.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Without an altitude, the heights of the vertices count; they are 0 unless they were captured.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Write the catalogue beside the transfer</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Writes a dataset as CityGML 2.0 with the Noise ADE, with buildings as blocks (LOD1).

With errors, nothing is written unless you force it. Extra columns become generic attributes.

It needs a dataset of the CityGML model. Convert a dataset of another model first.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Writes a dataset as an Esri File Geodatabase with domains, aliases and relationship classes.

With errors, nothing is written unless you force it. With a template, the data goes into a copy of it, under its names and codes; the log counts what the template lacks.

It needs a dataset without errors, and GDAL 3.6 or later.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Writes a federal or Zürich dataset as an INTERLIS 2.3 transfer.

The data is checked against the chosen edition first; with errors, nothing is written unless you force it. What the edition cannot hold is counted in the log. A Zürich transfer gets its unofficial model (.ili) beside it.

It needs a dataset without errors.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Writes each class of a dataset as a shapefile or a DBF table, with .prj, .cpg and field_names.csv, which maps the short field names back.

With errors, nothing is written unless you force it. A text of more than 254 bytes goes on in a further field. Flemish layers get exactly the fields of IMMI's input or output form.

It needs a dataset without errors, and a new or empty folder or a name that ends in .zip.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Writing a geodatabase needs GDAL 3.6 or later; this is GDAL {version}. Update QGIS.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Written like {example}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Wrong number of linked objects</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Year of construction</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Year of the analysis</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Year of the analysis (default: this year)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Year of the calculation</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Year of the new state</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Year of the ruling</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Year of the ruling, for legal points</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Year of the traffic figures</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Year of the traffic figures (sonROAD18)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Year of the traffic figures, where the source has none</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Year to start from (default: as the data states)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Yearly traffic</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Yes and no (for the forms)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Your edits were saved, but they have errors: {first}</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Zones with these levels cannot be read and do not count (points in brackets): {names}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Zürich, unofficial: all points by class</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Zürich, unofficial: lines by level, day</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Zürich, unofficial: lines by level, night</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Zürich, unofficial: points by level, day</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Zürich, unofficial: points by level, night</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Zürich: area of the City of Zürich</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Zürich: burden by road section</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Zürich: emissions</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Zürich: immissions</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>Zürich: noise barriers</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>a detailed shape became a block from its lowest to its highest point</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>a parent for each segment</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>adjustable rail fastening</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>adjustable rail fastening with ballast</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>against the direction of the line</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>alarm value exceeded</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>alarm value minus 5 dB exceeded (old data only)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>all units, times UNIT_LENGTH</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>all vehicles, with 12 hours of day, 4 of evening and 8 of night</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>arcs were replaced by straight segments within 1 cm</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>as given; else 16 hours of day and 8 of night</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>as given; else buses, motorcycles and lorries among the SWISS10 categories; else by LSV annex 3</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>as given; else measuredHeight</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>as given; else the object's id</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>as given; else the one for both sides</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>as given; else the sum of the SWISS10 categories</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>as given; else the sum of the SWISS10 categories; else from DTV by LSV annex 3</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>as ruled (Art. 37a LSV)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>assessed from the level, the use and the sensitivity level</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>at its altitude</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>at its height above the ground</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>ballast</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>ballast with jointed rails or switches</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>bb13: rail pads with low damping (2005–2016)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>bb14: standard rail pads (before 2005)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>blinds</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>block track</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>block track with ballast</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>bridges and tunnels were left alone</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>building maximum of the dominant points</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>building maximum on the facades</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>building maximum, middle of the window</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>building maximum, position not exact</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>building-line point</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>business room with bonus</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>business room without bonus</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>by day, if buses or lorries are slower than cars</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>calculated</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>cantonal and communal roads</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>cantonal roads</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>child care</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>collector road, 30 km/h</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>collector road, 50 km/h</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>communal roads</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>concrete</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>concrete sleepers in ballast</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>current state</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>day</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>distanceD must be less than distanceCarriageway.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>dominant point</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>dwelling</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>east</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>embankment</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>embedded rail</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>evening</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>facade maximum</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>facade point</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>flexed barrier</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>floor maximum</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>for one road owner</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>for one road owner and state</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>free-field point</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>from the input data</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>from the input data of the line's emission model</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>from the parameter</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>from the train movements</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>from the two levels</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>from the zones</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>gabion</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>gabion on an embankment</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>gallery</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>geometries have no heights yet; 'Heights from terrain' gives them</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>geometries in several parts became one object for each part</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>geometries without heights got the height 0</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>glass</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>grass</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>half the distance between the outer lane axes</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>heavy vehicles split by HEAVY_SHARE; where only the 16 hours are given, they are split by EVENING_SHARE</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>height</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>heights were dropped, as this class has none</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>high</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>hospital</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>if both sides agree</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>if it has the prescribed form</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>if the building reflects</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>if the segment has trains</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>if the sides differ</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>if the text is a code or its name</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>immission limit exceeded</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>in the dataset</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>in the direction of the line</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>inhabited</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>inhabited if it has residents</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>input form (invoer)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>it has no XML element</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>jointed rails, or one switch</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>lava concrete</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>legal points are this state</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>levels changed, but not their limit-value class; assess again</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>link road, 50 and 60 km/h</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>link road, 80 km/h</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>low</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>main road, 50 and 60 km/h</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>main road, 80 km/h</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>measured</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>medium</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>medium and heavy vehicles</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>metal</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>middle of the window</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>more than 2 switches in 100 m</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>motorway, 100 km/h, 2 lanes</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>motorway, 100 km/h, 4 lanes, normal and overtaking lane</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>motorway, 100 km/h, 4 lanes, normal lane</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>motorway, 100 km/h, 4 lanes, overtaking lane</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 4 lanes, normal and overtaking lane</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 4 lanes, normal lane</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 4 lanes, overtaking lane</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 6 lanes, normal and overtaking lanes</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 6 lanes, normal lane</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 6 lanes, overtaking lane 1</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 6 lanes, overtaking lane 2</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>motorway, 80 km/h, 2 lanes</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>motorway, 80 km/h, 4 lanes, normal and overtaking lane</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>motorway, 80 km/h, 4 lanes, normal lane</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>motorway, 80 km/h, 4 lanes, overtaking lane</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>national and cantonal roads</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>national roads</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>national, cantonal and communal roads</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>night</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>no</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>no correction</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>no joints</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>no screening</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>no value</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>no, as a standard correction is named</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>noise wall</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>north</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>not calculated</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>not considered</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>not sensitive to noise</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>not stated (counts as dwelling)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>numbered</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>objects lack heights that the terrain does not give</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>objects on cells without data were left alone</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>objects were given a new {attribute}</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>objects were linked to the only {parent}</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>objects were not updated</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>objects with heights of their own were left alone</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>objects without a usable geometry were left alone</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>one for each year of ruling and kind of roads</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>one version for each emission model</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>other</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>output form (uitvoer)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>planning horizon</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>planning value exceeded</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>planning value met</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>project</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>rail dampers on concrete sleepers in ballast</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>rails fastened to a concrete slab (metro, light rail)</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>remediation horizon</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>retaining wall</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>road surface</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>says what the federal codes cannot</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>school</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>screens as a floating obstacle</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>sketched</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>sonROAD 2004</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>sonROAD 2004 with night correction</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>sonROAD18</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>sonROAD18 counts trams in its own input data; separate tram data is for StL86+ and sonROAD.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>sonROAD18 holds for 0 km/h and for 20 to 130 km/h, not for speeds in between.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>sound power entered directly</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>state, year and emission model</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>stone</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>that of the 16 hours</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>that of the top edge, if relative and level</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>the 16 hours split by EVENING_SHARE</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>the SWISS10 categories; else noisy vehicles split by HEAVY_SHARE; day and evening split by EVENING_SHARE</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>the base line, raised by the height</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>the categories are given, not converted</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>the length divided by UNIT_LENGTH, split by BRAKING_SHARE</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>the mean of the speeds driven</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>the name and the type of train</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>the name of the surface; else its index</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>the name, with (2) for the second direction</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>the noisy vehicles, which include motorcycles; else buses and lorries among the SWISS10 categories</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>the road type; 50 or 60 km/h by the speed by day</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>the section's speed, or the lower one of heavy vehicles</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>the source does not say</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>the speed limit</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>the speed of the emission model, signalled or driven; the evening has that of the day</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>the sum of all types of tram</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>the top edge has altitudes</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>the top edge, lowered by the height if known</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>the type of train, if it is a category; else the parameter</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>the worse of day and night; for a business, the day</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>third parties</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>this edition wants a line, so each point is written as a line of 1 mm</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>traffic count</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>traffic model</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>tunnel portal</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>uninhabited</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>unusable geometries were left out</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>up to 2 switches or crossings in 100 m</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>vague</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>values of {attribute} were kept, as the table's cell is empty</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>values of {attribute} were replaced</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>values of {attribute} were rounded to whole numbers</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>veh/day</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>veh/h</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>vertical maximum</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>vertices that repeat the one before were left out</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>very low</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>wall</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>wall on an embankment</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>what all its points state; else the parameter</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>where no single height is known</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>with its altitudes; else at 0</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>wood</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>wooden or zigzag concrete sleepers in ballast</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>yes</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>yes if a reflection loss is given</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>yes if a train has a length for the evening</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>yes if any height is not 0</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>yes if surveyed or if any height is not 0</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>yes, against the digitising direction</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>yes, in the digitising direction</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>yes, on its own track</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>yes, on the road, included in the level</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>yes, on the road, not included in the level</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} contains a line break or a tab. Put it on one line.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} contains the control character {character}, which XML cannot hold. Remove it.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} has no unit (uom) and is read in {unit}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} has no value; it is mandatory given what else is filled in.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} has white space around its value.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} has {length} characters, allowed are {limit}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} is mandatory and has no value.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} is not one geometry of the right kind. What was read is in the table kept_values.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} is present but refers to no code.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} is {value}, a day that does not exist.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} is {value}, allowed are {codes}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} is {value}, allowed is {low} or more.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} is {value}, allowed is {low} to {high}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} is {value}, but no {child} refers to it.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} is {value}, expected is {low} to {high}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} is {value}, in a unit that is not known. Convert it.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} is {value}, which can be read in two ways. Write numbers without a thousands separator and dates as 2019-10-25.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} is {value}, which does not have the form of {example}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} is {value}, which is neither true nor false.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} is {value}, which is not a date such as 2019-10-25.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} is {value}, which is not a number.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} is {value}, which is not plain text.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} is {value}, which is not written as a code of its list.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} is {value}, which is not written as a link.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} is {value}, which several {parent} have.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} is {value}: a spreadsheet has cut its last digits. Format the column as text.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} is {value}; a delivery rounds it to {rounded}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} may be given only once.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} must hold the structure {structure}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} refers to an object in another basket.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} refers to {value}, but no {parent} has this id.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} refers to {value}, which cannot be checked until the official catalogue is loaded.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} was given again, as {value}. The first value counts.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} was {value} and is stored as a whole number.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{attribute} {value} is used more than once {scope}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{column} was empty and is derived from the two levels</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} cannot be read at line {line} ({cause}). Check its quotation marks.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} cannot be read; the fields are recognised by their names.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} could not be created</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} could not be opened</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} could not be read</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} could not be read ({cause}).</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} could not be written</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} could not be written ({cause}). Any earlier file is unchanged.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} does not exist.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} exists already. Choose another name.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} exists and is not an output of this kind, so it is not replaced. Choose another name.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} has a DOCTYPE declaration. These are refused for safety; remove it.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} has format version {found}; this release reads up to {known}. Update the plugin.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} has no header with the name of an attribute. Name its columns, or give a mapping.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} has no objects that the style '{style}' draws.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} has nothing to draw.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} has the section {tag}, which INTERLIS 2.3 does not know.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} holds a damaged value ({cause}).</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} holds a single object of more than {limit} MB or {tags} tags, which is the limit.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} holds another model ({names}), not a federal or Zürich road-noise cadastre.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} holds no catalogue of the federal model.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} holds no layer of a known noise model. Its layers are: {layers}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} holds no shapefile.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} holds only a catalogue. Give it as the catalogue of an import or export.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} holds several datasets, among them {name}. Unpack it and choose one.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} holds the path {name}, which leads outside its folder.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is a cadastre and is not replaced by findings.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is a transfer in another INTERLIS version ({tag}). Only INTERLIS 2.3 is read.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is already open in this project.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is an input and is never changed. Choose another name.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is beyond the limit of 256 levels of nesting or 10 MB for one text ({cause}).</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is cut off or incomplete ({cause}). Copy or export it again.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is cut off. Copy or export it again.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is damaged or mixes encodings. Save it as UTF-8.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is damaged: its rows cannot be read.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is declared as UTF-16, which a DBF table cannot be.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is in use or read-only ({cause}). Close it or choose another name.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is in {model}, edition {edition}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is locked by another program.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is neither a folder nor a zip file.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is not CityGML 1.0 or 2.0: its root element is {root}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is not UTF-8 and is read as Windows-1252. Check its accented letters.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is not a Noise Cadastre dataset.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is not a readable zip file ({cause}).</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is not a terrain model, which has one band of heights and a position on the map.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is not an INTERLIS 2.3 transfer (XTF): its root element is {tag}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is not an XML file ({cause}).</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is not in the encoding that its first line declares ({cause}). Save it as UTF-8.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is not well-formed XML ({cause}).</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is open as a temporary copy; to keep edits, use 'Import XTF'.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is open in this project and is not replaced. Remove its layers or choose another name.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} is read as {encoding}, which is what its text is in; no .cpg file says so.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} lacks its {suffix} file.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} lacks the table {table}. It was deleted or renamed.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} names no coordinate system and is taken to be in that of the dataset.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} unpacks to {count} files with {size} MB, which is beyond the limits for a zip.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file} was not written to its end. Is the disk full?</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{file}: sections of another owner were left out</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{first} and {second} differ in their model, coordinate system or catalogue. Convert one first.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer} gives different levels for the point {id}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer} has another kind of geometry than the style '{style}' draws.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer} has neither geometries nor an EGID to find the buildings by.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer} has no area with a commune number in {field}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer} has no field {field}. Its fields are: {fields}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer} has no geometry and no columns x and y. Map them, or update by id.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer} has no rows.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer} holds no class of the model and is not imported.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer} is drawn although its official style ends at 1:{scale:.0f}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer} is not recognised as a layer of a noise cadastre. Choose a style to learn which field it lacks.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer} lacks the field {fields}, which the style '{style}' needs.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer} must be a layer of areas.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer} names no coordinate system, and its coordinates ({x:.0f}, {y:.0f}) do not tell. Add its .prj file.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer} names no coordinate system. Its coordinates are those of EPSG:{epsg}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer}: a level of the point {id} is not a number.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer}: columns loaded: {columns}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer}: columns not loaded: {columns}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer}: empty rows were skipped</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer}: objects that are not drawn at any scale: {count}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer}: rows above the header were skipped</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer}: rows were not taken</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer}: several columns could fill {attribute}: {columns}. Remove one, or give a mapping.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer}: texts with bytes that are no characters; these were replaced</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer}: the cut name {field} could be any of {names}. Rename the field to say which.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer}: values of {field} that cannot be read</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer}: x is read as north and y as east, as their values show.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{layer}: {value} cannot be read as a number of residents and an EGID.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{level} is not a sensitivity level. Use I, II, III or IV.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{name} is read with east before north.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{name} is read with north before east.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{name}: the terrain model has no data here.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{owner} refers to {href}, which is no {table} in this file.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{state} is not a state of the model.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table} could not be written</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table} has more than {limit} attributes that the model lacks, which is the limit.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table} has no attribute {attribute}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table} {id} has a value of the wrong type. Validate the source and correct it.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table} {id} has no valid limit-value class. Run 'Assess limit values' first.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table} {id} states no usable year for its traffic. Give the year to start from.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column} does not fit into a shapefile. Export a geodatabase instead.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column} has a text of more than 254 bytes, which its field cannot hold.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column} holds values of another type and is written as text.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column} is named {name} in the geodatabase.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: a working column, which deliveries leave out</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: characters that XML cannot hold were replaced</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: codes that the template's domain lacks</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: converted from {unit}</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: derived ({detail})</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: dropped, as it is not carried into the target</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: dropped, as the object does not reflect</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: keys that another dataset has too were given a suffix</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: left empty, as the target has no code for {detail}</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: left empty, as the value is outside the target's range</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: left empty; give the parameter {detail}</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: not written without a name or URI in that system</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: not written without a usable outline</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: not written, as the target has no such attribute</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: not written, as the template lacks this field</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: not written, as the template's field is of another type</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: only the year of the date is written</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: put on one line</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: rounded to the target's decimals</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: shortened to {detail} characters</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: spaces at the start or end of a text are lost in a shapefile</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: taken from the parameter {detail}</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: texts of more than 254 bytes go on in further fields</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: texts that are longer than the template's field; ArcGIS may cut them</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: unusable geometries are not written</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: values that fit no column are not written; see the table kept_values</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: written as the relative height of each vertex</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}.{column}: {detail}</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: a line became its first vertex, and is kept whole in the column {column}</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: a link from a second parent is not kept</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: attributes that the model lacks are kept as extra columns: {columns}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: buildings without a base stand at altitude 0</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: buildings without a height are written as an outline</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: copied for a second parent, with a new id</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: create the first</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: duplicates of an object of another dataset; both are kept</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: geometries were dropped, as this class has none</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: heights above the ground are dropped, as CityGML has only altitudes</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: heights are not written, as the template has none</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: ids got the prefix {prefix}, as a gml:id cannot begin with a digit</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: input data for a second emission model is not converted</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: not a class of the model; kept as an extra table</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: not written, as the target has no such class</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: not written, as the template lacks this class</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: objects added: {count}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: objects left out, as they have no {column}</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: objects left out, as they have no {column}; give the parameter {detail}</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: objects that are not converted</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: objects updated: {count}.</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: objects without a parent are not written</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: objects without an id (tid) were given one</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: one line has all the traffic; give the parameter {detail} for a line in each direction</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: parts of a part belong to the building itself</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: the height is measuredHeight, as the geometry has none</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{table}: {element} is not kept</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>{what} (count: {number})</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>… and {number} more</source>
   <translation type="unfinished"></translation>
  </message>
  <message>
   <source>… and {number} more, which the findings layer lists.</source>
   <translation type="unfinished"></translation>
  </message>
 </context>
</TS>
