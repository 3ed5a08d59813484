<?xml version='1.0' encoding='utf-8'?>
<!DOCTYPE TS>
<TS version="2.1" language="de_CH" sourcelanguage="en">
 <context>
  <name>NoiseCadastre</name>
  <message>
   <source>'{label}'</source>
   <translation>«{label}»</translation>
  </message>
  <message>
   <source>'{parameter}' needs two cells in each row.</source>
   <translation>«{parameter}» braucht in jeder Zeile zwei Zellen.</translation>
  </message>
  <message>
   <source>'{step}' cannot be undone, as the column {table}.{column} was removed since.</source>
   <translation>«{step}» lässt sich nicht rückgängig machen, weil die Spalte {table}.{column} seither entfernt wurde.</translation>
  </message>
  <message>
   <source>'{step}' cannot be undone, as {table} {id} was edited since. Nothing was changed.</source>
   <translation>«{step}» lässt sich nicht rückgängig machen, weil {table} {id} seither bearbeitet wurde. Nichts wurde geändert.</translation>
  </message>
  <message>
   <source>'{step}' is too far back to be undone.</source>
   <translation>«{step}» liegt zu weit zurück, um rückgängig gemacht zu werden.</translation>
  </message>
  <message>
   <source>'{step}' is undone.</source>
   <translation>«{step}» ist rückgängig gemacht.</translation>
  </message>
  <message>
   <source>0 if the line has no altitudes</source>
   <translation>0, wenn die Linie keine Höhen über Meer hat</translation>
  </message>
  <message>
   <source>0 stands for a level that a ruling leaves open</source>
   <translation>0 steht für einen Pegel, den eine Verfügung offenlässt</translation>
  </message>
  <message>
   <source>120 km/h without the speed of lorries</source>
   <translation>120 km/h ohne Geschwindigkeit der Lastwagen</translation>
  </message>
  <message>
   <source>142: national roads</source>
   <translation>142: Nationalstrassen</translation>
  </message>
  <message>
   <source>144 A: cantonal roads outside Zürich and Winterthur</source>
   <translation>144 A: Kantonsstrassen ohne Zürich und Winterthur</translation>
  </message>
  <message>
   <source>144 B: cantonal roads in Zürich or Winterthur</source>
   <translation>144 B: Kantonsstrassen in Zürich oder Winterthur</translation>
  </message>
  <message>
   <source>144 B: communal roads in Zürich or Winterthur</source>
   <translation>144 B: Gemeindestrassen in Zürich oder Winterthur</translation>
  </message>
  <message>
   <source>144 C: communal roads outside Zürich and Winterthur</source>
   <translation>144 C: Gemeindestrassen ohne Zürich und Winterthur</translation>
  </message>
  <message>
   <source>365 days of its hourly traffic</source>
   <translation>365 Tage ihres Stundenverkehrs</translation>
  </message>
  <message>
   <source>A bridge needs surveyed heights of its carriageway; the terrain model does not give them.</source>
   <translation>Eine Brücke braucht erfasste Höhen ihrer Fahrbahn; das Geländemodell liefert sie nicht.</translation>
  </message>
  <message>
   <source>A cadastre that this was converted or merged from has other levels here, in another calculation. Once that is settled, delete «Pegel strittig» from the remark of this one.</source>
   <translation>Ein Kataster, aus dem dieser umgewandelt oder zusammengeführt wurde, hat hier in einer anderen Berechnung andere Pegel. Löschen Sie «Pegel strittig» aus der Bemerkung dieser Berechnung, sobald das geklärt ist.</translation>
  </message>
  <message>
   <source>A calculation begins on that day already, so no points are copied.</source>
   <translation>An diesem Tag beginnt schon eine Berechnung, daher werden keine Punkte kopiert.</translation>
  </message>
  <message>
   <source>A coordinate has white space around it.</source>
   <translation>Eine Koordinate ist von Leerraum umgeben.</translation>
  </message>
  <message>
   <source>A daily traffic needs the signalled speed, by day and by night (Zürich 4.3.3).</source>
   <translation>Zu einem DTV gehört die signalisierte Geschwindigkeit für Tag und Nacht (Zürich 4.3.3).</translation>
  </message>
  <message>
   <source>A database is given as 'PG:…', together with the name of its schema.</source>
   <translation>Eine Datenbank wird als «PG:…» angegeben, zusammen mit dem Namen ihres Schemas.</translation>
  </message>
  <message>
   <source>A dataset is a GeoPackage: let the name {file} end in .gpkg.</source>
   <translation>Ein Datensatz ist ein GeoPackage: Der Name {file} muss auf .gpkg enden.</translation>
  </message>
  <message>
   <source>A dataset of the model {model} is not written as CityGML. Convert it to the model citygml first.</source>
   <translation>Ein Datensatz des Modells {model} wird nicht als CityGML geschrieben. Konvertieren Sie ihn zuerst ins Modell citygml.</translation>
  </message>
  <message>
   <source>A facade point needs an EGID or an address, so that its building is known.</source>
   <translation>Ein Fassadenpunkt braucht einen EGID oder eine Adresse, damit sein Gebäude bekannt ist.</translation>
  </message>
  <message>
   <source>A geodatabase cannot hold a vertex without a height.</source>
   <translation>Eine Geodatabase kann keinen Stützpunkt ohne Höhe aufnehmen.</translation>
  </message>
  <message>
   <source>A gml:id cannot begin with a digit.</source>
   <translation>Eine gml:id darf nicht mit einer Ziffer beginnen.</translation>
  </message>
  <message>
   <source>A later calculation replaces the higher levels of another dataset at these buildings: {buildings}.</source>
   <translation>Eine spätere Berechnung ersetzt bei diesen Gebäuden die höheren Pegel eines anderen Datensatzes: {buildings}.</translation>
  </message>
  <message>
   <source>A legal point needs a permitted level for the day or for the night.</source>
   <translation>Ein zulässiger Ermittlungspunkt braucht einen zulässigen Pegel für den Tag oder für die Nacht.</translation>
  </message>
  <message>
   <source>A level is above {high}.</source>
   <translation>Ein Pegel liegt über {high}.</translation>
  </message>
  <message>
   <source>A line runs beside only a part of it.</source>
   <translation>Nur neben einem Teil davon verläuft eine Linie.</translation>
  </message>
  <message>
   <source>A map is a PDF or a PNG: let the name {file} end in .pdf or .png.</source>
   <translation>Eine Karte ist ein PDF oder ein PNG: Der Name {file} muss auf .pdf oder .png enden.</translation>
  </message>
  <message>
   <source>A new calculation is needed</source>
   <translation>Neue Berechnung nötig</translation>
  </message>
  <message>
   <source>A number.</source>
   <translation>Eine Zahl.</translation>
  </message>
  <message>
   <source>A point of this building has an error: {rule}.</source>
   <translation>Ein Punkt dieses Gebäudes hat einen Fehler: {rule}.</translation>
  </message>
  <message>
   <source>A point of this building is missing in this calculation, and may be its worst.</source>
   <translation>Ein Punkt dieses Gebäudes fehlt in dieser Berechnung und kann sein ungünstigster sein.</translation>
  </message>
  <message>
   <source>A point with another EGID stands in this very place, so that its house may count twice. Give both the same EGID, or delete the one that is outdated.</source>
   <translation>An genau dieser Stelle steht ein Punkt mit einer anderen EGID, sodass sein Haus doppelt zählen kann. Geben Sie beiden dieselbe EGID, oder löschen Sie den veralteten.</translation>
  </message>
  <message>
   <source>A publication is always in the current edition, and is never forced.</source>
   <translation>Eine Publikation ist immer in der aktuellen Version und lässt sich nicht erzwingen.</translation>
  </message>
  <message>
   <source>A road nearby has changed since this version was made from it. The levels lack that change.</source>
   <translation>Eine Strasse in der Nähe wurde geändert, nachdem diese Version erstellt worden war. Den Pegeln fehlt diese Änderung.</translation>
  </message>
  <message>
   <source>A road was changed near {place} after this version had been made from it. Make the same change here, or project again from the current state. If this version still holds, show it and choose 'Confirm stale levels' under 'Roads and traffic'.</source>
   <translation>Bei {place} wurde eine Strasse geändert, nachdem diese Version erstellt worden war. Nehmen Sie dieselbe Änderung hier vor, oder rechnen Sie vom Istzustand aus neu hoch. Gilt die Version weiterhin, zeigen Sie sie an und wählen Sie unter «Strassen und Verkehr» den Eintrag «Veraltete Pegel bestätigen».</translation>
  </message>
  <message>
   <source>A road, a barrier or a building near it changed between the export and the loading of its level.</source>
   <translation>Eine Strasse, ein Hindernis oder ein Gebäude in seiner Nähe hat sich zwischen dem Export und dem Laden seines Pegels geändert.</translation>
  </message>
  <message>
   <source>A road, a barrier or a building near it has changed since its level was calculated.</source>
   <translation>Eine Strasse, ein Hindernis oder ein Gebäude in der Nähe hat sich geändert, seit sein Pegel berechnet wurde.</translation>
  </message>
  <message>
   <source>A section should have one gradient. Cut those that run over a crest or through a dip.</source>
   <translation>Ein Abschnitt soll nur eine Steigung haben. Teilen Sie jene, die über eine Kuppe oder durch eine Senke führen.</translation>
  </message>
  <message>
   <source>A series along the roads</source>
   <translation>Eine Serie entlang der Strassen</translation>
  </message>
  <message>
   <source>A stored class does not fit its level.</source>
   <translation>Eine gespeicherte Klasse passt nicht zu ihrem Pegel.</translation>
  </message>
  <message>
   <source>A vertex has no height (Z).</source>
   <translation>Ein Stützpunkt hat keine Höhe (Z).</translation>
  </message>
  <message>
   <source>A vertex has the height 0. Give its height above sea level.</source>
   <translation>Ein Stützpunkt hat die Höhe 0. Geben Sie seine Höhe über Meer an.</translation>
  </message>
  <message>
   <source>A vertex repeats the one before it, to the millimetre. An XTF export leaves it out.</source>
   <translation>Ein Stützpunkt wiederholt den vorherigen auf den Millimeter genau. Ein XTF-Export lässt ihn weg.</translation>
  </message>
  <message>
   <source>A whole number.</source>
   <translation>Eine ganze Zahl.</translation>
  </message>
  <message>
   <source>Above what was ruled (Art. 37a LSV): {count} of the {matched} points that match one of the {ruled} ruled ones</source>
   <translation>Über dem Verfügten (Art. 37a LSV): {count} der {matched} Punkte, die einem der {ruled} verfügten entsprechen</translation>
  </message>
  <message>
   <source>Accuracy of position</source>
   <translation>Lagegenauigkeit</translation>
  </message>
  <message>
   <source>Add a calculation</source>
   <translation>Berechnung anlegen</translation>
  </message>
  <message>
   <source>Add the points that the software made itself</source>
   <translation>Die Punkte hinzufügen, die die Software selbst erzeugt hat</translation>
  </message>
  <message>
   <source>Add the result to the project</source>
   <translation>Ergebnis zum Projekt hinzufügen</translation>
  </message>
  <message>
   <source>Add the table affected_analysis to the project to see the affected persons.</source>
   <translation>Fügen Sie dem Projekt die Tabelle affected_analysis hinzu, um die betroffenen Personen zu sehen.</translation>
  </message>
  <message>
   <source>Add up the rows of the two directions</source>
   <translation>Die Zeilen der beiden Richtungen addieren</translation>
  </message>
  <message>
   <source>Added</source>
   <translation>Neu</translation>
  </message>
  <message>
   <source>Address</source>
   <translation>Adresse</translation>
  </message>
  <message>
   <source>Address directory, or the register's entrances</source>
   <translation>Adressverzeichnis oder Eingänge des Registers</translation>
  </message>
  <message>
   <source>Address or EGID</source>
   <translation>Adresse oder EGID</translation>
  </message>
  <message>
   <source>Adds receivers in front of the facades of buildings, on every floor. Their levels stay empty until 'Load results' brings them back from the noise software.

Points stand 5 cm outside each facade, at most the spacing apart, and above any neighbour's roof. The first is 2.5 m above the lowest ground, the others follow every 2.8 m up to the building's height (Zürich 3.3.3.2, 4.4.3). An id derives from the position and the floor. When it runs again, the points of an unchanged house keep their levels, and those of a changed one follow it. The footprints are added to the earlier ones, unless you replace all.

It needs a Swiss dataset with a propagation calculation, footprints, and the ground height from a terrain raster, a field, a constant or the footprints' Z.</source>
   <translation>Fügt auf jeder Etage Empfangspunkte vor den Fassaden der Gebäude hinzu. Ihre Pegel bleiben leer, bis «Ergebnisse laden» sie aus der Lärmsoftware zurückbringt.

Die Punkte stehen 5 cm vor jeder Fassade, höchstens im angegebenen Abstand und über dem Dach eines allfälligen Nachbarn. Der erste liegt 2.5 m über dem tiefsten Terrain, die weiteren folgen alle 2.8 m bis zur Gebäudehöhe (Zürich 3.3.3.2, 4.4.3). Die ID ergibt sich aus Lage und Etage. Bei einem weiteren Lauf behalten die Punkte eines unveränderten Hauses ihre Pegel, und die eines veränderten folgen ihm. Die Grundrisse kommen zu den früheren hinzu, ausser Sie ersetzen alle.

Nötig sind ein Schweizer Datensatz mit einer Ausbreitungsberechnung, Grundrisse und die Terrainhöhe aus einem Raster, einem Feld, einer Konstanten oder dem Z der Grundrisse.</translation>
  </message>
  <message>
   <source>Adds the dominant point of each vertical stack and the maximum of each building, which Zürich's official map draws.

Each is a copy of the point with the greatest exceedance of the immission limit (Zürich 4.4.3). From then on they follow the points.

It needs a Zürich dataset on which 'Assess limit values' has run.</source>
   <translation>Fügt den dominanten Punkt jeder Gruppe übereinanderliegender Punkte und das Maximum jedes Gebäudes hinzu, welche die offizielle Zürcher Karte darstellt.

Jeder ist eine Kopie des Punktes mit der grössten Überschreitung des Immissionsgrenzwerts (Zürich 4.4.3). Von da an folgen sie den Punkten.

Benötigt wird ein Zürcher Datensatz, auf dem «Nach Grenzwerten beurteilen» ausgeführt wurde.</translation>
  </message>
  <message>
   <source>Affected persons</source>
   <translation>Betroffene Personen</translation>
  </message>
  <message>
   <source>After</source>
   <translation>Nachher</translation>
  </message>
  <message>
   <source>Agricultural machines</source>
   <translation>Landwirtschaftliche Maschinen</translation>
  </message>
  <message>
   <source>Agricultural vehicles</source>
   <translation>Landwirtschaftliche Fahrzeuge</translation>
  </message>
  <message>
   <source>Air temperature</source>
   <translation>Lufttemperatur</translation>
  </message>
  <message>
   <source>Air temperature for sonROAD18 [°C]</source>
   <translation>Lufttemperatur für sonROAD18 [°C]</translation>
  </message>
  <message>
   <source>Alarm value</source>
   <translation>Alarmwert</translation>
  </message>
  <message>
   <source>Alarm value exceeded</source>
   <translation>Alarmwert überschritten</translation>
  </message>
  <message>
   <source>All</source>
   <translation>Alle</translation>
  </message>
  <message>
   <source>All files</source>
   <translation>Alle Dateien</translation>
  </message>
  <message>
   <source>All points</source>
   <translation>Alle Punkte</translation>
  </message>
  <message>
   <source>Allowance for the planning horizon</source>
   <translation>Zuschlag für den Planungshorizont</translation>
  </message>
  <message>
   <source>Altitude</source>
   <translation>Höhe über Meer</translation>
  </message>
  <message>
   <source>Altitude of the base</source>
   <translation>Fusshöhe über Meer</translation>
  </message>
  <message>
   <source>An earlier calculation from another dataset has higher levels at this building. Fill in {name} at the points of both, so that it is known whether they are of the same roads.</source>
   <translation>Eine frühere Berechnung aus einem anderen Datensatz hat bei diesem Gebäude höhere Pegel. Füllen Sie {name} bei den Punkten beider aus, damit feststeht, ob sie dieselben Strassen betreffen.</translation>
  </message>
  <message>
   <source>An earlier calculation of another commune or owner has higher levels at this building. Keep only the points of its main source (Zürich 4.3.5). After a fusion, end the version of the former commune.</source>
   <translation>Eine frühere Berechnung einer anderen Gemeinde oder eines anderen Eigentümers hat bei diesem Gebäude höhere Pegel. Behalten Sie nur die Punkte seiner Hauptlärmquelle (Zürich 4.3.5). Beenden Sie nach einer Fusion die Version der früheren Gemeinde.</translation>
  </message>
  <message>
   <source>An end of the line misses {other} by {gap:.2f} m. Snap it, if they should meet.</source>
   <translation>Ein Ende der Linie verfehlt {other} um {gap:.2f} m. Lassen Sie es einrasten, falls sie sich treffen sollen.</translation>
  </message>
  <message>
   <source>An update also replaces the geometry</source>
   <translation>Eine Aktualisierung ersetzt auch die Geometrie</translation>
  </message>
  <message>
   <source>And its name</source>
   <translation>Und ihr Name</translation>
  </message>
  <message>
   <source>Another calculation, which may be of other roads, has other levels for this building.</source>
   <translation>Eine andere Berechnung, die andere Strassen betreffen kann, hat für dieses Gebäude andere Pegel.</translation>
  </message>
  <message>
   <source>Another file</source>
   <translation>Andere Datei</translation>
  </message>
  <message>
   <source>Another object has {attribute} {value}. To change that object, update by id.</source>
   <translation>Ein anderes Objekt hat {attribute} {value}. Um jenes Objekt zu ändern, aktualisieren Sie nach ID.</translation>
  </message>
  <message>
   <source>Another section runs beside the same line.</source>
   <translation>Ein anderer Abschnitt verläuft neben derselben Linie.</translation>
  </message>
  <message>
   <source>Appends a layer, a CSV file or an Excel table to a class, or updates the objects that have its ids.

Columns are matched by name, labels become codes, and geometries are reprojected and made single-part. A row with a value that the model forbids is not taken; it comes back with the reason. An empty cell never erases a value.

It needs a dataset, and a layer or a file. New points in a table need the columns x, y and z.</source>
   <translation>Hängt einen Layer, eine CSV-Datei oder eine Excel-Tabelle an eine Klasse an oder aktualisiert die Objekte mit denselben IDs.

Spalten werden nach Namen zugeordnet, Bezeichnungen werden zu Codes, und Geometrien werden umprojiziert und einteilig gemacht. Eine Zeile mit einem Wert, den das Modell verbietet, wird nicht übernommen; sie wird mit dem Grund zurückgegeben. Eine leere Zelle löscht nie einen Wert.

Benötigt werden ein Datensatz und ein Layer oder eine Datei. Neue Punkte in einer Tabelle brauchen die Spalten x, y und z.</translation>
  </message>
  <message>
   <source>Apply style</source>
   <translation>Stil anwenden</translation>
  </message>
  <message>
   <source>Articulated lorries</source>
   <translation>Sattelzüge</translation>
  </message>
  <message>
   <source>Articulated trolleybuses</source>
   <translation>Gelenktrolleybusse</translation>
  </message>
  <message>
   <source>Assess limit values</source>
   <translation>Nach Grenzwerten beurteilen</translation>
  </message>
  <message>
   <source>Assessment</source>
   <translation>Beurteilung</translation>
  </message>
  <message>
   <source>At 120 km/h, give the lower speeds of lorries and buses (Zürich 4.3.3).</source>
   <translation>Geben Sie bei 120 km/h die tieferen Geschwindigkeiten von Lastwagen und Bussen an (Zürich 4.3.3).</translation>
  </message>
  <message>
   <source>At least {low}.</source>
   <translation>Mindestens {low}.</translation>
  </message>
  <message>
   <source>At most {count} characters.</source>
   <translation>Höchstens {count} Zeichen.</translation>
  </message>
  <message>
   <source>At most {high}.</source>
   <translation>Höchstens {high}.</translation>
  </message>
  <message>
   <source>Attribute</source>
   <translation>Attribut</translation>
  </message>
  <message>
   <source>Attribute given more than once</source>
   <translation>Attribut mehrfach angegeben</translation>
  </message>
  <message>
   <source>Attribute that holds the id</source>
   <translation>Attribut mit der ID</translation>
  </message>
  <message>
   <source>Attribute that the model does not have</source>
   <translation>Attribut, das das Modell nicht hat</translation>
  </message>
  <message>
   <source>Average daily traffic</source>
   <translation>Durchschnittlicher täglicher Verkehr</translation>
  </message>
  <message>
   <source>Axis of the deck</source>
   <translation>Achse der Brückenplatte</translation>
  </message>
  <message>
   <source>Back</source>
   <translation>Zurück</translation>
  </message>
  <message>
   <source>Background layer</source>
   <translation>Hintergrundlayer</translation>
  </message>
  <message>
   <source>Barrier data</source>
   <translation>Daten der Lärmschutzwände</translation>
  </message>
  <message>
   <source>Barrier id</source>
   <translation>ID der Lärmschutzwand</translation>
  </message>
  <message>
   <source>Barrier segments</source>
   <translation>Lärmschutzwandabschnitte</translation>
  </message>
  <message>
   <source>Basis</source>
   <translation>Grundlagen</translation>
  </message>
  <message>
   <source>Battery buses</source>
   <translation>Batteriebusse</translation>
  </message>
  <message>
   <source>Before</source>
   <translation>Vorher</translation>
  </message>
  <message>
   <source>Bi-articulated trolleybuses</source>
   <translation>Doppelgelenktrolleybusse</translation>
  </message>
  <message>
   <source>Both directions together have fewer vehicles a year than this line.</source>
   <translation>Beide Richtungen zusammen haben weniger Fahrzeuge pro Jahr als diese Linie.</translation>
  </message>
  <message>
   <source>Bridge</source>
   <translation>Brücke</translation>
  </message>
  <message>
   <source>Bridge without surveyed heights</source>
   <translation>Brücke ohne erfasste Höhen</translation>
  </message>
  <message>
   <source>Bridges</source>
   <translation>Brücken</translation>
  </message>
  <message>
   <source>Brings every result of a cadastre up to date, in place: classes, day-night levels, main sources, dominant points and affected persons, for each state.

The cadastre keeps its basis. What you give here replaces that part of it; what you leave empty stays. The log says what changed, and what is missing for the rest.

It needs a Swiss dataset, and once the zones and the residents.</source>
   <translation>Führt alle Ergebnisse eines Katasters in dessen Datei nach: Klassen, Tag-Nacht-Pegel, Hauptlärmquellen, dominante Punkte und betroffene Personen, für jeden Zustand.

Der Kataster behält seine Grundlagen. Was Sie hier angeben, ersetzt den entsprechenden Teil; was Sie leer lassen, bleibt. Das Protokoll sagt, was sich geändert hat und was für den Rest fehlt.

Benötigt werden ein Schweizer Datensatz sowie einmalig die Zonen und die Einwohner.</translation>
  </message>
  <message>
   <source>Building</source>
   <translation>Gebäude</translation>
  </message>
  <message>
   <source>Building at the alarm value that the map draws in a lower class</source>
   <translation>Gebäude beim Alarmwert, das die Karte in einer tieferen Klasse zeigt</translation>
  </message>
  <message>
   <source>Building data</source>
   <translation>Gebäudedaten</translation>
  </message>
  <message>
   <source>Building footprints</source>
   <translation>Gebäudegrundrisse</translation>
  </message>
  <message>
   <source>Building id (EGID)</source>
   <translation>Gebäude-ID (EGID)</translation>
  </message>
  <message>
   <source>Building maximum</source>
   <translation>Gebäudemaximum</translation>
  </message>
  <message>
   <source>Building parts</source>
   <translation>Gebäudeteile</translation>
  </message>
  <message>
   <source>Building register (GWR)</source>
   <translation>Gebäude- und Wohnungsregister (GWR)</translation>
  </message>
  <message>
   <source>Building whose higher levels another calculation replaces</source>
   <translation>Gebäude, dessen höhere Pegel eine andere Berechnung ersetzt</translation>
  </message>
  <message>
   <source>Building with points of several road owners</source>
   <translation>Gebäude mit Punkten mehrerer Anlagehalter</translation>
  </message>
  <message>
   <source>Building without a base</source>
   <translation>Gebäude ohne Fusshöhe</translation>
  </message>
  <message>
   <source>Building without an address</source>
   <translation>Gebäude ohne Adresse</translation>
  </message>
  <message>
   <source>Buildings</source>
   <translation>Gebäude</translation>
  </message>
  <message>
   <source>Buildings and people</source>
   <translation>Gebäude und Personen</translation>
  </message>
  <message>
   <source>Buildings at the alarm value that the map draws in a lower class, as their maximum is chosen by exceedance: {count}, such as {examples}.</source>
   <translation>Gebäude beim Alarmwert, welche die Karte in einer tieferen Klasse zeigt, weil ihr Maximum nach der Überschreitung gewählt wird: {count}, zum Beispiel {examples}.</translation>
  </message>
  <message>
   <source>Buildings at which the main source's owner has lower levels, and no later ones</source>
   <translation>Gebäude, bei denen der Eigentümer der Hauptlärmquelle tiefere und keine jüngeren Pegel hat</translation>
  </message>
  <message>
   <source>Buildings in both</source>
   <translation>Gebäude in beiden</translation>
  </message>
  <message>
   <source>Buildings not decided, as their loudest point lacks a total or an own level</source>
   <translation>Gebäude ohne Entscheid, weil ihrem lautesten Punkt der Gesamtpegel oder der eigene Pegel fehlt</translation>
  </message>
  <message>
   <source>Buildings of the register in this area that have no footprint</source>
   <translation>Gebäude des Registers in diesem Gebiet, die keinen Grundriss haben</translation>
  </message>
  <message>
   <source>Buildings of unknown height, which get the lowest floor only</source>
   <translation>Gebäude unbekannter Höhe, die nur das unterste Stockwerk erhalten</translation>
  </message>
  <message>
   <source>Buildings only before, and only after</source>
   <translation>Gebäude nur vorher und nur nachher</translation>
  </message>
  <message>
   <source>Buildings outside the corridors of the screening, which get no points</source>
   <translation>Gebäude ausserhalb der Korridore der Grobprüfung, die keine Punkte erhalten</translation>
  </message>
  <message>
   <source>Buildings over the limits: {count}.</source>
   <translation>Gebäude über den Grenzwerten: {count}.</translation>
  </message>
  <message>
   <source>Buildings that get a floor for each storey in the register</source>
   <translation>Gebäude, die für jedes Geschoss im Register ein Stockwerk erhalten</translation>
  </message>
  <message>
   <source>Buildings that have their points in the calculation of another commune</source>
   <translation>Gebäude, die ihre Punkte in der Berechnung einer anderen Gemeinde haben</translation>
  </message>
  <message>
   <source>Buildings that keep only the points of their main source's owner</source>
   <translation>Gebäude, die nur die Punkte des Anlagehalters ihrer Hauptlärmquelle behalten</translation>
  </message>
  <message>
   <source>Buildings to which the surface model gives no height</source>
   <translation>Gebäude, denen das Oberflächenmodell keine Höhe gibt</translation>
  </message>
  <message>
   <source>Buildings whose ground or height is not known</source>
   <translation>Gebäude, deren Terrain oder Höhe nicht bekannt ist</translation>
  </message>
  <message>
   <source>Buildings whose main source is left empty, as no other owner was given; their residents count</source>
   <translation>Gebäude, deren Hauptlärmquelle leer bleibt, weil kein anderer Anlagehalter angegeben wurde; ihre Einwohner zählen</translation>
  </message>
  <message>
   <source>Buildings whose main source is the own roads: {own}; other roads: {other}.</source>
   <translation>Gebäude mit den eigenen Strassen als Hauptlärmquelle: {own}; mit anderen Strassen: {other}.</translation>
  </message>
  <message>
   <source>Buildings with points of several owners and no clear main source; all are kept</source>
   <translation>Gebäude mit Punkten mehrerer Anlagehalter und ohne eindeutige Hauptlärmquelle; alle bleiben erhalten</translation>
  </message>
  <message>
   <source>Buildings without a free facade of 1 m or more</source>
   <translation>Gebäude ohne freie Fassade von mindestens 1 m</translation>
  </message>
  <message>
   <source>Buildings without a usable footprint</source>
   <translation>Gebäude ohne brauchbaren Grundriss</translation>
  </message>
  <message>
   <source>Buildings without points, as their ground height is not known</source>
   <translation>Gebäude ohne Punkte, da ihre Terrainhöhe nicht bekannt ist</translation>
  </message>
  <message>
   <source>Buildings without points, as they are lower than the first point or higher than 300 m</source>
   <translation>Gebäude ohne Punkte, da sie niedriger als der erste Punkt oder höher als 300 m sind</translation>
  </message>
  <message>
   <source>Burden by road section</source>
   <translation>Belastungsmass pro Strassenabschnitt</translation>
  </message>
  <message>
   <source>Burden class</source>
   <translation>Belastungsklasse</translation>
  </message>
  <message>
   <source>Buses</source>
   <translation>Busse</translation>
  </message>
  <message>
   <source>Business use</source>
   <translation>Betriebsraum</translation>
  </message>
  <message>
   <source>By day</source>
   <translation>Am Tag</translation>
  </message>
  <message>
   <source>By day or night</source>
   <translation>Am Tag oder in der Nacht</translation>
  </message>
  <message>
   <source>By night</source>
   <translation>In der Nacht</translation>
  </message>
  <message>
   <source>CORR_M counts only with CORR_BB = 3.</source>
   <translation>CORR_M zählt nur bei CORR_BB = 3.</translation>
  </message>
  <message>
   <source>Cadastre</source>
   <translation>Kataster</translation>
  </message>
  <message>
   <source>Cadastre id</source>
   <translation>Kataster-ID</translation>
  </message>
  <message>
   <source>Cadastre without objects</source>
   <translation>Kataster ohne Objekte</translation>
  </message>
  <message>
   <source>Caetano electric buses</source>
   <translation>Elektrobusse Caetano</translation>
  </message>
  <message>
   <source>Calculate it again, or confirm that it still holds.</source>
   <translation>Berechnen Sie ihn neu, oder bestätigen Sie, dass er noch gilt.</translation>
  </message>
  <message>
   <source>Calculation or emission version, if the dataset has several</source>
   <translation>Berechnung oder Emissionsversion, falls der Datensatz mehrere hat</translation>
  </message>
  <message>
   <source>Calculation without an analysis of affected persons</source>
   <translation>Berechnung ohne Analyse der Betroffenen</translation>
  </message>
  <message>
   <source>Calculations that have no analysis of their affected persons: {count}.</source>
   <translation>Berechnungen ohne Analyse ihrer Betroffenen: {count}.</translation>
  </message>
  <message>
   <source>Calculations that lack buildings or points which were added since they were made: {count}.</source>
   <translation>Berechnungen, denen Gebäude oder Punkte fehlen, die seit ihrer Erstellung hinzukamen: {count}.</translation>
  </message>
  <message>
   <source>Calculations whose remark got back the sentences that say when and where they hold: {count}.</source>
   <translation>Berechnungen, deren Bemerkung die Sätze zurückerhielt, die sagen, wann und wo sie gelten: {count}.</translation>
  </message>
  <message>
   <source>Calculations whose remark was cut, to make room for their first day</source>
   <translation>Berechnungen, deren Bemerkung gekürzt wurde, um Platz für ihren ersten Tag zu schaffen</translation>
  </message>
  <message>
   <source>Cancel</source>
   <translation>Abbrechen</translation>
  </message>
  <message>
   <source>Cancelled. Nothing was written.</source>
   <translation>Abgebrochen. Es wurde nichts geschrieben.</translation>
  </message>
  <message>
   <source>Canton of Zürich (144 A, B, C)</source>
   <translation>Kanton Zürich (144 A, B, C)</translation>
  </message>
  <message>
   <source>Capture</source>
   <translation>Erfassung</translation>
  </message>
  <message>
   <source>Captured on</source>
   <translation>Erfasst am</translation>
  </message>
  <message>
   <source>Carriageway</source>
   <translation>Fahrbahn</translation>
  </message>
  <message>
   <source>Cars</source>
   <translation>Personenwagen</translation>
  </message>
  <message>
   <source>Cars with trailer</source>
   <translation>Personenwagen mit Anhänger</translation>
  </message>
  <message>
   <source>Caution</source>
   <translation>Achtung</translation>
  </message>
  <message>
   <source>Caution: {text}</source>
   <translation>Achtung: {text}</translation>
  </message>
  <message>
   <source>Cells beside the roads for which the terrain model has no height</source>
   <translation>Zellen neben den Strassen, für die das Geländemodell keine Höhe hat</translation>
  </message>
  <message>
   <source>Changed</source>
   <translation>Geändert</translation>
  </message>
  <message>
   <source>Changes as JSON</source>
   <translation>Änderungen als JSON</translation>
  </message>
  <message>
   <source>Changes of class</source>
   <translation>Wechsel der Klasse</translation>
  </message>
  <message>
   <source>Character that XML cannot hold</source>
   <translation>In XML unzulässiges Zeichen</translation>
  </message>
  <message>
   <source>Check against another edition of the federal model</source>
   <translation>Gegen eine andere Version des Bundesmodells prüfen</translation>
  </message>
  <message>
   <source>Checked by measurements</source>
   <translation>Mit Messungen überprüft</translation>
  </message>
  <message>
   <source>Checking {file}</source>
   <translation>{file} wird geprüft</translation>
  </message>
  <message>
   <source>Checks a cadastre against its model, without Java.

An error is what the model forbids; for the federal model, what ilivalidator reports. So is a result that contradicts the basis. A warning is what only the documentation demands, or what is implausible. A transfer is checked against its own edition.

It needs a dataset, a transfer, a CityGML file, or the path of a geodatabase or of shapefiles.</source>
   <translation>Prüft einen Kataster gegen sein Modell, ohne Java.

Ein Fehler ist, was das Modell verbietet; beim Bundesmodell das, was ilivalidator meldet. Ebenso ein Ergebnis, das den Grundlagen widerspricht. Eine Warnung ist, was nur die Dokumentation verlangt oder was unplausibel ist. Eine Transferdatei wird gegen ihre eigene Version geprüft.

Benötigt wird ein Datensatz, eine Transferdatei, eine CityGML-Datei oder der Pfad einer Geodatabase oder von Shapefiles.</translation>
  </message>
  <message>
   <source>Checks and maps</source>
   <translation>Prüfungen und Karten</translation>
  </message>
  <message>
   <source>Choices of practice</source>
   <translation>Vollzugspraxis</translation>
  </message>
  <message>
   <source>Choose a coordinate system that has an EPSG code.</source>
   <translation>Wählen Sie ein Koordinatensystem mit einem EPSG-Code.</translation>
  </message>
  <message>
   <source>Choose a folder and a name for the file.</source>
   <translation>Wählen Sie einen Ordner und einen Namen für die Datei.</translation>
  </message>
  <message>
   <source>Choose a layer of the cadastre itself.</source>
   <translation>Wählen Sie einen Layer des Katasters selbst.</translation>
  </message>
  <message>
   <source>Choose from the list.</source>
   <translation>Wählen Sie aus der Liste.</translation>
  </message>
  <message>
   <source>Choose one state with the parameter STATE. The dataset has: {states}.</source>
   <translation>Wählen Sie mit dem Parameter STATE einen Zustand. Der Datensatz hat: {states}.</translation>
  </message>
  <message>
   <source>Choose the emission model, as the cadastre does not tell it ({name}).</source>
   <translation>Wählen Sie das Emissionsmodell; es geht aus dem Kataster nicht hervor ({name}).</translation>
  </message>
  <message>
   <source>City of Zürich, in a geoservice of its own</source>
   <translation>Stadt Zürich in eigenem Geodienst</translation>
  </message>
  <message>
   <source>CityGML Noise ADE</source>
   <translation>CityGML Noise ADE</translation>
  </message>
  <message>
   <source>CityGML file</source>
   <translation>CityGML-Datei</translation>
  </message>
  <message>
   <source>CityGML: building parts by Lden</source>
   <translation>CityGML: Gebäudeteile nach Lden</translation>
  </message>
  <message>
   <source>CityGML: building parts by Lnight</source>
   <translation>CityGML: Gebäudeteile nach Lnight</translation>
  </message>
  <message>
   <source>CityGML: buildings by Lden</source>
   <translation>CityGML: Gebäude nach Lden</translation>
  </message>
  <message>
   <source>CityGML: buildings by Lnight</source>
   <translation>CityGML: Gebäude nach Lnight</translation>
  </message>
  <message>
   <source>CityGML: noise barriers</source>
   <translation>CityGML: Lärmschutzwände</translation>
  </message>
  <message>
   <source>CityGML: railways</source>
   <translation>CityGML: Eisenbahnen</translation>
  </message>
  <message>
   <source>CityGML: roads by traffic, day</source>
   <translation>CityGML: Strassen nach Verkehr, Tag</translation>
  </message>
  <message>
   <source>CityGML: roads by traffic, evening</source>
   <translation>CityGML: Strassen nach Verkehr, Abend</translation>
  </message>
  <message>
   <source>CityGML: roads by traffic, night</source>
   <translation>CityGML: Strassen nach Verkehr, Nacht</translation>
  </message>
  <message>
   <source>Class</source>
   <translation>Klasse</translation>
  </message>
  <message>
   <source>Class (recognised if empty)</source>
   <translation>Klasse (wird erkannt, falls leer)</translation>
  </message>
  <message>
   <source>Class that a delivery should have</source>
   <translation>Klasse, die eine Datenabgabe haben sollte</translation>
  </message>
  <message>
   <source>Class that the level does not allow</source>
   <translation>Klasse, die der Pegel nicht zulässt</translation>
  </message>
  <message>
   <source>Class that the model does not have</source>
   <translation>Klasse, die das Modell nicht hat</translation>
  </message>
  <message>
   <source>Classification</source>
   <translation>Klassierung</translation>
  </message>
  <message>
   <source>Closes the current emission version and starts its successor as a copy. The sections keep their ids.

With another state, the old version goes on, and the copy is the start of that state. Points are copied without their levels.

It needs a Zürich dataset.</source>
   <translation>Schliesst die gültige Emissionsversion ab und beginnt ihre Nachfolgerin als Kopie. Die Abschnitte behalten ihre IDs.

Mit einem anderen Zustand gilt die alte Version weiter, und die Kopie ist der Anfang jenes Zustands. Punkte werden ohne ihre Pegel kopiert.

Nötig ist ein Zürcher Datensatz.</translation>
  </message>
  <message>
   <source>Code not in the codelist</source>
   <translation>Code nicht in der Codeliste</translation>
  </message>
  <message>
   <source>Column</source>
   <translation>Spalte</translation>
  </message>
  <message>
   <source>Column that names the section (recognised if empty)</source>
   <translation>Spalte, die den Abschnitt nennt (erkannt, falls leer)</translation>
  </message>
  <message>
   <source>Columns with other names</source>
   <translation>Spalten mit anderen Namen</translation>
  </message>
  <message>
   <source>Commune</source>
   <translation>Gemeinde</translation>
  </message>
  <message>
   <source>Commune number</source>
   <translation>Gemeindenummer</translation>
  </message>
  <message>
   <source>Communes</source>
   <translation>Gemeinden</translation>
  </message>
  <message>
   <source>Communes analysed: {count}.</source>
   <translation>Analysierte Gemeinden: {count}.</translation>
  </message>
  <message>
   <source>Compare</source>
   <translation>Vergleichen</translation>
  </message>
  <message>
   <source>Comparison</source>
   <translation>Vergleich</translation>
  </message>
  <message>
   <source>Complete</source>
   <translation>Vollständig</translation>
  </message>
  <message>
   <source>Compute the gradient</source>
   <translation>Steigung berechnen</translation>
  </message>
  <message>
   <source>Confirm stale levels</source>
   <translation>Veraltete Pegel bestätigen</translation>
  </message>
  <message>
   <source>Confirmed to hold: the levels of {sections} sections and of {points} points.</source>
   <translation>Als weiterhin gültig bestätigt: die Pegel von {sections} Abschnitten und von {points} Punkten.</translation>
  </message>
  <message>
   <source>Confirms that stale levels still hold, although what they were calculated from has changed.

They then rest on the roads, barriers and footprints as they are now. The history keeps the reason, and the step can be undone.

It needs a Swiss dataset.</source>
   <translation>Bestätigt, dass veraltete Pegel noch gelten, obwohl sich ihre Berechnungsgrundlagen geändert haben.

Sie beruhen dann auf den Strassen, Hindernissen und Grundrissen, wie sie jetzt sind. Der Verlauf hält den Grund fest, und der Schritt lässt sich rückgängig machen.

Braucht einen Schweizer Datensatz.</translation>
  </message>
  <message>
   <source>Convert to another model</source>
   <translation>In ein anderes Modell konvertieren</translation>
  </message>
  <message>
   <source>Converts a cadastre to another data model, such as a Zürich cadastre to a federal delivery, and checks the result. Between the Swiss models it takes the basis along, and derives the results from it.

No value is guessed. What the target needs and the source lacks is a parameter; an optional class that cannot be completed is left out. The log counts every attribute that was dropped, shortened or derived.

It needs the parameters that the log asks for. From Zürich to federal it needs the propagation model, and the sensitivity zones unless the dataset has them.</source>
   <translation>Konvertiert einen Kataster in ein anderes Datenmodell, etwa einen Zürcher Kataster in eine Datenabgabe an den Bund, und prüft das Ergebnis. Zwischen den Schweizer Modellen werden die Grundlagen mitgenommen und die Ergebnisse daraus abgeleitet.

Kein Wert wird geraten. Was das Ziel braucht und der Quelle fehlt, ist ein Parameter; eine fakultative Klasse, die sich nicht vervollständigen lässt, wird weggelassen. Das Protokoll zählt jedes verworfene, gekürzte oder abgeleitete Attribut.

Benötigt werden die Parameter, die das Protokoll verlangt. Vom Zürcher Modell ins Bundesmodell sind es das Ausbreitungsmodell sowie die Zonen mit Empfindlichkeitsstufen, sofern der Datensatz sie nicht hat.</translation>
  </message>
  <message>
   <source>Coordinate out of range</source>
   <translation>Koordinate ausserhalb des Wertebereichs</translation>
  </message>
  <message>
   <source>Coordinate system</source>
   <translation>Koordinatensystem</translation>
  </message>
  <message>
   <source>Coordinate system (not for the Swiss models)</source>
   <translation>Koordinatensystem (nicht für die Schweizer Modelle)</translation>
  </message>
  <message>
   <source>Coordinate system of the source</source>
   <translation>Koordinatensystem der Quelle</translation>
  </message>
  <message>
   <source>Coordinates were transformed from {source} to {target} by map projection alone, which is exact.</source>
   <translation>Die Koordinaten wurden allein durch die Kartenprojektion von {source} nach {target} umgerechnet; das ist exakt.</translation>
  </message>
  <message>
   <source>Coordinates were transformed from {source} to {target} by {method}, accurate to about {metres} m.</source>
   <translation>Die Koordinaten wurden mit {method} von {source} nach {target} transformiert, auf etwa {metres} m genau.</translation>
  </message>
  <message>
   <source>Coordinates were transformed from {source} to {target} without a datum shift of known accuracy. They may be wrong by hundreds of metres.</source>
   <translation>Die Koordinaten wurden ohne Datumsübergang bekannter Genauigkeit von {source} nach {target} transformiert. Sie können um Hunderte Meter falsch sein.</translation>
  </message>
  <message>
   <source>Copied calculations whose remark was cut, to make room for the name of their version</source>
   <translation>Kopierte Berechnungen, deren Bemerkung gekürzt wurde, um Platz für den Namen ihrer Version zu schaffen</translation>
  </message>
  <message>
   <source>Copy of</source>
   <translation>Kopie von</translation>
  </message>
  <message>
   <source>Copy the points too, for a new calculation</source>
   <translation>Auch die Punkte kopieren, für eine neue Berechnung</translation>
  </message>
  <message>
   <source>Correction for the type of train</source>
   <translation>Korrektur für den Zugtyp</translation>
  </message>
  <message>
   <source>Corrections</source>
   <translation>Korrekturen</translation>
  </message>
  <message>
   <source>Corridors (screening without obstacles)</source>
   <translation>Korridore (Grobprüfung ohne Hindernisse)</translation>
  </message>
  <message>
   <source>Counts the people above each limit value, by commune.

All who live in a building count once, with its worst dwelling point. The federal model counts cumulatively, by day and by night; Zürich's counts in bands. Residents who match no point are reported.

It needs an assessed Swiss dataset, the residents of each building (with an EGID, or as points or footprints), and the communes as a layer or, for one commune, its number and name.</source>
   <translation>Zählt pro Gemeinde die Personen über jedem Grenzwert.

Alle Bewohner eines Gebäudes zählen einmal, mit dessen ungünstigstem Punkt mit Wohnnutzung. Das Bundesmodell zählt kumulativ, für Tag und Nacht; das Zürcher Modell zählt in Bereichen. Einwohner ohne passenden Punkt werden gemeldet.

Benötigt werden ein beurteilter Schweizer Datensatz, die Einwohner jedes Gebäudes (mit EGID oder als Punkte oder Grundrisse) und die Gemeinden als Layer oder, bei einer einzigen Gemeinde, deren Nummer und Name.</translation>
  </message>
  <message>
   <source>Creates an empty GeoPackage with a table for each class of the model, with its styles and forms inside.

The Swiss models are always in LV95; the others take the coordinate system that you give.

It needs only the model and a file name.</source>
   <translation>Erstellt ein leeres GeoPackage mit einer Tabelle für jede Klasse des Modells, samt Stilen und Formularen.

Die Schweizer Modelle sind immer in LV95; die anderen übernehmen das Koordinatensystem, das Sie angeben.

Benötigt werden nur das Modell und ein Dateiname.</translation>
  </message>
  <message>
   <source>Cross-section</source>
   <translation>Querschnitt</translation>
  </message>
  <message>
   <source>Curve radius</source>
   <translation>Kurvenradius</translation>
  </message>
  <message>
   <source>Cut at a change of more than [percentage points]</source>
   <translation>Teilen bei einer Änderung von mehr als [Prozentpunkte]</translation>
  </message>
  <message>
   <source>Cut where the gradient changes</source>
   <translation>Bei Steigungswechsel teilen</translation>
  </message>
  <message>
   <source>Cuts sections where their gradient changes, as Zürich 4.4.1 demands, and gives each part its own.

Bumps of less than 20 cm do not count. With the terrain model, a crest between two vertices is found too.

It needs a Swiss dataset whose sections have heights.</source>
   <translation>Teilt Abschnitte, wo ihre Steigung ändert, wie es Zürich 4.4.1 verlangt, und gibt jedem Teil seine eigene.

Unebenheiten unter 20 cm zählen nicht. Mit dem Geländemodell wird auch eine Kuppe zwischen zwei Stützpunkten gefunden.

Nötig ist ein Schweizer Datensatz, dessen Abschnitte Höhen haben.</translation>
  </message>
  <message>
   <source>Daily and hourly traffic that differ</source>
   <translation>Tages- und Stundenverkehr weichen voneinander ab</translation>
  </message>
  <message>
   <source>Daily traffic</source>
   <translation>Täglicher Verkehr</translation>
  </message>
  <message>
   <source>Daily traffic from the hourly figures</source>
   <translation>DTV aus den Stundenwerten</translation>
  </message>
  <message>
   <source>Daily traffic without its speed</source>
   <translation>DTV ohne Geschwindigkeit</translation>
  </message>
  <message>
   <source>Database connection</source>
   <translation>Datenbankverbindung</translation>
  </message>
  <message>
   <source>Datasets</source>
   <translation>Datensätze</translation>
  </message>
  <message>
   <source>Date</source>
   <translation>Datum</translation>
  </message>
  <message>
   <source>Date of the sensitivity levels</source>
   <translation>Datum der Empfindlichkeitsstufen</translation>
  </message>
  <message>
   <source>Date of the sensitivity levels, where the zones have none</source>
   <translation>Datum der Empfindlichkeitsstufen, wo die Zonen keines haben</translation>
  </message>
  <message>
   <source>Date that does not exist</source>
   <translation>Datum, das es nicht gibt</translation>
  </message>
  <message>
   <source>Day</source>
   <translation>Tag</translation>
  </message>
  <message>
   <source>Day and night seem to be swapped. Louder by night: {count}, such as {examples}.</source>
   <translation>Tag und Nacht scheinen vertauscht. Nachts lauter: {count}, etwa {examples}.</translation>
  </message>
  <message>
   <source>Day-night level</source>
   <translation>Tag-Nacht-Pegel</translation>
  </message>
  <message>
   <source>Day-night level that does not fit the two levels</source>
   <translation>Tag-Nacht-Pegel, der nicht zu den beiden Pegeln passt</translation>
  </message>
  <message>
   <source>Day-night levels derived anew: {count}.</source>
   <translation>Neu abgeleitete Tag-Nacht-Pegel: {count}.</translation>
  </message>
  <message>
   <source>Decimals: at most {count}.</source>
   <translation>Nachkommastellen: höchstens {count}.</translation>
  </message>
  <message>
   <source>Deliver</source>
   <translation>Abgeben</translation>
  </message>
  <message>
   <source>Delivered classes and analyses that came with other facts, and may no longer be right: {count}.</source>
   <translation>Gelieferte Klassen und Analysen, die mit anderen Daten kamen und vielleicht nicht mehr stimmen: {count}.</translation>
  </message>
  <message>
   <source>Delivered maxima that are no longer the worst point: {count}.</source>
   <translation>Gelieferte Maxima, die nicht mehr der ungünstigste Punkt sind: {count}.</translation>
  </message>
  <message>
   <source>Delivered maximum that is no longer the worst point</source>
   <translation>Geliefertes Maximum, das nicht mehr der ungünstigste Punkt ist</translation>
  </message>
  <message>
   <source>Delivered result that came with other facts</source>
   <translation>Geliefertes Ergebnis, das mit anderen Daten kam</translation>
  </message>
  <message>
   <source>Delivery</source>
   <translation>Datenabgabe</translation>
  </message>
  <message>
   <source>Derive the hourly figures from a daily traffic by the LSV, or the reverse</source>
   <translation>Stundenwerte nach LSV aus dem DTV ableiten, oder umgekehrt</translation>
  </message>
  <message>
   <source>Description</source>
   <translation>Beschreibung</translation>
  </message>
  <message>
   <source>Details</source>
   <translation>Details</translation>
  </message>
  <message>
   <source>Diesel articulated buses</source>
   <translation>Diesel-Gelenkbusse</translation>
  </message>
  <message>
   <source>Diesel standard buses</source>
   <translation>Diesel-Standardbusse</translation>
  </message>
  <message>
   <source>Differences at the points</source>
   <translation>Differenzen an den Punkten</translation>
  </message>
  <message>
   <source>Differences of the emissions</source>
   <translation>Differenzen der Emissionen</translation>
  </message>
  <message>
   <source>Direction of travel</source>
   <translation>Fahrtrichtung</translation>
  </message>
  <message>
   <source>Directions separated</source>
   <translation>Richtungsgetrennt</translation>
  </message>
  <message>
   <source>Distance [m]</source>
   <translation>Abstand [m]</translation>
  </message>
  <message>
   <source>Distance between the outer lane axes</source>
   <translation>Abstand der äusseren Fahrbahnachsen</translation>
  </message>
  <message>
   <source>Distance from the outer lane axis to the road axis</source>
   <translation>Abstand der äusseren Spurachse zur Strassenachse</translation>
  </message>
  <message>
   <source>Distance from the road axis</source>
   <translation>Abstand zur Strassenachse</translation>
  </message>
  <message>
   <source>Dominant point</source>
   <translation>Dominanter Punkt</translation>
  </message>
  <message>
   <source>Dominant points</source>
   <translation>Dominante Punkte</translation>
  </message>
  <message>
   <source>Dominant points and building maxima: {added} added, {changed} changed, {removed} removed.</source>
   <translation>Dominante Punkte und Gebäudemaxima: {added} hinzugefügt, {changed} geändert, {removed} entfernt.</translation>
  </message>
  <message>
   <source>Dominant points: {stacks}. Building maxima: {buildings}.</source>
   <translation>Dominante Punkte: {stacks}. Gebäudemaxima: {buildings}.</translation>
  </message>
  <message>
   <source>Doubtful matches</source>
   <translation>Zweifelhafte Zuordnungen</translation>
  </message>
  <message>
   <source>Draw a road</source>
   <translation>Strasse zeichnen</translation>
  </message>
  <message>
   <source>Draws a cadastre on one sheet or a series, with its name, state, year, office and date, legend, scale bar and north arrow, as PDF or PNG.

It uses the official styles; a style that you choose takes the place of its class's. A background layer is shown in grey. Without a scale, the next round one at which everything fits is taken.

It needs a dataset, or any file that can be imported.</source>
   <translation>Zeichnet einen Kataster auf ein Blatt oder eine Serie, mit Name, Zustand, Jahr, Stelle und Datum, Legende, Massstab und Nordpfeil, als PDF oder PNG.

Verwendet werden die offiziellen Stile; ein gewählter Stil ersetzt den seiner Klasse. Ein Hintergrundlayer erscheint grau. Ohne Massstab gilt der nächste runde, bei dem alles Platz hat.

Nötig ist ein Datensatz oder eine Datei, die sich importieren lässt.</translation>
  </message>
  <message>
   <source>Dwellings</source>
   <translation>Wohnungen</translation>
  </message>
  <message>
   <source>Each dataset's basis stays with it. Give the merged one its own, to keep its results up to date.</source>
   <translation>Die Grundlagen bleiben beim jeweiligen Datensatz. Geben Sie dem zusammengeführten eigene, damit seine Ergebnisse nachgeführt werden.</translation>
  </message>
  <message>
   <source>Each direction of travel is a line of its own. Say which this is.</source>
   <translation>Jede Fahrtrichtung ist eine eigene Linie. Geben Sie an, welche dies ist.</translation>
  </message>
  <message>
   <source>Earlier analyses that this one does not replace stay as they are, and are no longer updated.</source>
   <translation>Frühere Analysen, die diese nicht ersetzt, bleiben, wie sie sind, und werden nicht mehr nachgeführt.</translation>
  </message>
  <message>
   <source>Edition of the federal model (default: V1_3)</source>
   <translation>Version des Bundesmodells (Vorgabe: V1_3)</translation>
  </message>
  <message>
   <source>Edits of a result or of a generated point were not kept ({count}), as these follow from the facts. Change the level, the use or the sensitivity level of the original point instead.</source>
   <translation>Änderungen an einem Ergebnis oder einem erzeugten Punkt wurden nicht behalten ({count}), weil diese sich aus den Fakten ergeben. Ändern Sie stattdessen Pegel, Nutzung oder Empfindlichkeitsstufe des Originalpunkts.</translation>
  </message>
  <message>
   <source>Electric and hybrid vehicles</source>
   <translation>Elektro- und Hybridfahrzeuge</translation>
  </message>
  <message>
   <source>Electric cars</source>
   <translation>Elektro-Personenwagen</translation>
  </message>
  <message>
   <source>Electric lorries</source>
   <translation>Elektro-Lastwagen</translation>
  </message>
  <message>
   <source>Electric motorcycles</source>
   <translation>Elektromotorräder</translation>
  </message>
  <message>
   <source>Electric vehicles and public buses</source>
   <translation>Elektrofahrzeuge und ÖV-Busse</translation>
  </message>
  <message>
   <source>Embankment</source>
   <translation>Wall</translation>
  </message>
  <message>
   <source>Emission</source>
   <translation>Emission</translation>
  </message>
  <message>
   <source>Emission data</source>
   <translation>Emissionsdaten</translation>
  </message>
  <message>
   <source>Emission level</source>
   <translation>Emissionspegel</translation>
  </message>
  <message>
   <source>Emission level that does not fit its traffic</source>
   <translation>Emissionspegel passt nicht zum Verkehr</translation>
  </message>
  <message>
   <source>Emission level that no longer fits its traffic</source>
   <translation>Emissionspegel, der nicht mehr zu seinem Verkehr passt</translation>
  </message>
  <message>
   <source>Emission levels of sections</source>
   <translation>Emissionspegel von Abschnitten</translation>
  </message>
  <message>
   <source>Emission line</source>
   <translation>Emissionslinie</translation>
  </message>
  <message>
   <source>Emission lines</source>
   <translation>Emissionslinien</translation>
  </message>
  <message>
   <source>Emission model</source>
   <translation>Emissionsmodell</translation>
  </message>
  <message>
   <source>Emission model (federal model only)</source>
   <translation>Emissionsmodell (nur Bundesmodell)</translation>
  </message>
  <message>
   <source>Emission model of trams</source>
   <translation>Emissionsmodell der Strassenbahnen</translation>
  </message>
  <message>
   <source>Emission sections</source>
   <translation>Emissionsabschnitte</translation>
  </message>
  <message>
   <source>Emission version</source>
   <translation>Emissionsversion</translation>
  </message>
  <message>
   <source>Emission version to start from, if the dataset has several</source>
   <translation>Emissionsversion, von der ausgegangen wird, falls der Datensatz mehrere hat</translation>
  </message>
  <message>
   <source>Emission version, if the dataset has several</source>
   <translation>Emissionsversion, falls der Datensatz mehrere hat</translation>
  </message>
  <message>
   <source>Emission versions</source>
   <translation>Emissionsversionen</translation>
  </message>
  <message>
   <source>Empty tables of a model</source>
   <translation>Leere Tabellen eines Modells</translation>
  </message>
  <message>
   <source>End points</source>
   <translation>Endpunkte</translation>
  </message>
  <message>
   <source>Entrance id (EDID)</source>
   <translation>Eingangs-ID (EDID)</translation>
  </message>
  <message>
   <source>Error</source>
   <translation>Fehler</translation>
  </message>
  <message>
   <source>Errors</source>
   <translation>Fehler</translation>
  </message>
  <message>
   <source>Errors block it</source>
   <translation>Gesperrt</translation>
  </message>
  <message>
   <source>Errors: {errors}. Warnings: {warnings}.</source>
   <translation>Fehler: {errors}. Warnungen: {warnings}.</translation>
  </message>
  <message>
   <source>Estimate from the traffic, for comparison only: {day} dB(A) by day, {night} dB(A) by night.</source>
   <translation>Schätzung aus dem Verkehr, nur zum Vergleich: tags {day} dB(A), nachts {night} dB(A).</translation>
  </message>
  <message>
   <source>Estimate: {persons} persons per flat.</source>
   <translation>Schätzung: {persons} Personen pro Wohnung.</translation>
  </message>
  <message>
   <source>Every value of {attribute} is below 1 %. A spreadsheet stores 10 % as 0.1; write 10.</source>
   <translation>Jeder Wert von {attribute} liegt unter 1 %. Eine Tabellenkalkulation speichert 10 % als 0.1; schreiben Sie 10.</translation>
  </message>
  <message>
   <source>Excess over the immission limit</source>
   <translation>Überschreitung des Immissionsgrenzwerts</translation>
  </message>
  <message>
   <source>Export</source>
   <translation>Export</translation>
  </message>
  <message>
   <source>Export CityGML</source>
   <translation>CityGML exportieren</translation>
  </message>
  <message>
   <source>Export File Geodatabase</source>
   <translation>File-Geodatabase exportieren</translation>
  </message>
  <message>
   <source>Export XTF</source>
   <translation>XTF exportieren</translation>
  </message>
  <message>
   <source>Export even if the data has errors</source>
   <translation>Auch exportieren, wenn die Daten Fehler haben</translation>
  </message>
  <message>
   <source>Export for the noise software</source>
   <translation>Für die Lärmsoftware exportieren</translation>
  </message>
  <message>
   <source>Export map</source>
   <translation>Karte exportieren</translation>
  </message>
  <message>
   <source>Export shapefiles</source>
   <translation>Shapefiles exportieren</translation>
  </message>
  <message>
   <source>Export those points</source>
   <translation>Diese Punkte exportieren</translation>
  </message>
  <message>
   <source>Extent</source>
   <translation>Ausdehnung</translation>
  </message>
  <message>
   <source>External system</source>
   <translation>Externes System</translation>
  </message>
  <message>
   <source>Extra width of the deck, left</source>
   <translation>Zusatzbreite der Fahrbahnplatte, links</translation>
  </message>
  <message>
   <source>Extra width of the deck, right</source>
   <translation>Zusatzbreite der Fahrbahnplatte, rechts</translation>
  </message>
  <message>
   <source>Extract</source>
   <translation>Auszug</translation>
  </message>
  <message>
   <source>Extract for a building</source>
   <translation>Auszug für ein Gebäude</translation>
  </message>
  <message>
   <source>Extract from the road-noise cadastre</source>
   <translation>Auszug aus dem Lärmbelastungskataster für Strassen</translation>
  </message>
  <message>
   <source>Facade</source>
   <translation>Fassade</translation>
  </message>
  <message>
   <source>Facade point without a building</source>
   <translation>Fassadenpunkt ohne Gebäude</translation>
  </message>
  <message>
   <source>Facade points</source>
   <translation>Fassadenpunkte</translation>
  </message>
  <message>
   <source>Facade points added: {count}. Their levels are empty.</source>
   <translation>Hinzugefügte Fassadenpunkte: {count}. Ihre Pegel sind leer.</translation>
  </message>
  <message>
   <source>Factor for the correction K1</source>
   <translation>Faktor für die Pegelkorrektur K1</translation>
  </message>
  <message>
   <source>Federal, unofficial: lines by level, day</source>
   <translation>Bund, inoffiziell: Linien nach Pegel, Tag</translation>
  </message>
  <message>
   <source>Federal, unofficial: lines by level, night</source>
   <translation>Bund, inoffiziell: Linien nach Pegel, Nacht</translation>
  </message>
  <message>
   <source>Federal, unofficial: points by level, day</source>
   <translation>Bund, inoffiziell: Punkte nach Pegel, Tag</translation>
  </message>
  <message>
   <source>Federal, unofficial: points by level, night</source>
   <translation>Bund, inoffiziell: Punkte nach Pegel, Nacht</translation>
  </message>
  <message>
   <source>Federal: communes with affected persons</source>
   <translation>Bund: Gemeinden mit betroffenen Personen</translation>
  </message>
  <message>
   <source>Federal: emission lines</source>
   <translation>Bund: Emissionslinien</translation>
  </message>
  <message>
   <source>Federal: legal points</source>
   <translation>Bund: zulässige Ermittlungspunkte</translation>
  </message>
  <message>
   <source>Federal: noise barriers</source>
   <translation>Bund: Lärmschutzwände</translation>
  </message>
  <message>
   <source>Federal: points by day</source>
   <translation>Bund: Punkte am Tag</translation>
  </message>
  <message>
   <source>Federal: points by night</source>
   <translation>Bund: Punkte in der Nacht</translation>
  </message>
  <message>
   <source>Field with another use of the ground floor</source>
   <translation>Feld mit einer anderen Nutzung des Erdgeschosses</translation>
  </message>
  <message>
   <source>Field with the EGID</source>
   <translation>Feld mit dem EGID</translation>
  </message>
  <message>
   <source>Field with the address</source>
   <translation>Feld mit der Adresse</translation>
  </message>
  <message>
   <source>Field with the building's height [m]</source>
   <translation>Feld mit der Gebäudehöhe [m]</translation>
  </message>
  <message>
   <source>Field with the commune's name</source>
   <translation>Feld mit dem Gemeindenamen</translation>
  </message>
  <message>
   <source>Field with the commune's number</source>
   <translation>Feld mit der Gemeindenummer</translation>
  </message>
  <message>
   <source>Field with the id (default: found by its values)</source>
   <translation>Feld mit der ID (Vorgabe: an den Werten erkannt)</translation>
  </message>
  <message>
   <source>Field with the kilometre at the end</source>
   <translation>Feld mit dem Kilometer am Ende</translation>
  </message>
  <message>
   <source>Field with the kilometre at the start</source>
   <translation>Feld mit dem Kilometer am Anfang</translation>
  </message>
  <message>
   <source>Field with the level by day</source>
   <translation>Feld mit dem Pegel am Tag</translation>
  </message>
  <message>
   <source>Field with the level by night</source>
   <translation>Feld mit dem Pegel in der Nacht</translation>
  </message>
  <message>
   <source>Field with the lowest ground [m above sea level]</source>
   <translation>Feld mit dem tiefsten Terrain [m ü. M.]</translation>
  </message>
  <message>
   <source>Field with the number of residents</source>
   <translation>Feld mit der Einwohnerzahl</translation>
  </message>
  <message>
   <source>Field with the number of storeys</source>
   <translation>Feld mit der Anzahl Geschosse</translation>
  </message>
  <message>
   <source>Field with the point id</source>
   <translation>Feld mit der Punkt-ID</translation>
  </message>
  <message>
   <source>Field with the route</source>
   <translation>Feld mit der Route</translation>
  </message>
  <message>
   <source>Field with the sensitivity level</source>
   <translation>Feld mit der Empfindlichkeitsstufe</translation>
  </message>
  <message>
   <source>Field with the speed</source>
   <translation>Feld mit der Geschwindigkeit</translation>
  </message>
  <message>
   <source>Field with the street name</source>
   <translation>Feld mit dem Strassennamen</translation>
  </message>
  <message>
   <source>Field with the use, as a code or label</source>
   <translation>Feld mit der Nutzung, als Code oder Bezeichnung</translation>
  </message>
  <message>
   <source>File</source>
   <translation>Datei</translation>
  </message>
  <message>
   <source>Fill in what is missing</source>
   <translation>Fehlendes ergänzen</translation>
  </message>
  <message>
   <source>Filter</source>
   <translation>Filter</translation>
  </message>
  <message>
   <source>Findings</source>
   <translation>Befunde</translation>
  </message>
  <message>
   <source>Findings as JSON</source>
   <translation>Befunde als JSON</translation>
  </message>
  <message>
   <source>Finds the roads that matter (Zürich 2.3.1, 3.2). This is a screening without obstacles, not a rating level.

It computes the free field of the emission lines, or of the estimate from their traffic. It gives the corridors in which the planning value and the immission limit can be exceeded, the sections that can bring a building over a limit, and the level at each point.

It needs a Swiss cadastre whose sections have levels or traffic.</source>
   <translation>Findet die lärmrelevanten Strassen (Zürich 2.3.1, 3.2). Das ist eine Grobprüfung ohne Hindernisse, kein Beurteilungspegel.

Berechnet wird das Freifeld der Emissionslinien oder der Schätzung aus ihrem Verkehr. Es entstehen die Korridore, in denen Planungswert und Immissionsgrenzwert überschritten sein können, die Abschnitte, die ein Gebäude über einen Grenzwert bringen können, und der Pegel an jedem Punkt.

Nötig ist ein Schweizer Kataster, dessen Abschnitte Pegel oder Verkehr haben.</translation>
  </message>
  <message>
   <source>Flanders (IMMI layers)</source>
   <translation>Flandern (IMMI-Layer)</translation>
  </message>
  <message>
   <source>Flanders: bridges</source>
   <translation>Flandern: Brücken</translation>
  </message>
  <message>
   <source>Flanders: buildings by use</source>
   <translation>Flandern: Gebäude nach Nutzung</translation>
  </message>
  <message>
   <source>Flanders: ground</source>
   <translation>Flandern: Boden</translation>
  </message>
  <message>
   <source>Flanders: noise barriers</source>
   <translation>Flandern: Lärmschutzwände</translation>
  </message>
  <message>
   <source>Flanders: railways</source>
   <translation>Flandern: Eisenbahnen</translation>
  </message>
  <message>
   <source>Flanders: roads by traffic, day</source>
   <translation>Flandern: Strassen nach Verkehr, Tag</translation>
  </message>
  <message>
   <source>Flanders: roads by traffic, evening</source>
   <translation>Flandern: Strassen nach Verkehr, Abend</translation>
  </message>
  <message>
   <source>Flanders: roads by traffic, night</source>
   <translation>Flandern: Strassen nach Verkehr, Nacht</translation>
  </message>
  <message>
   <source>Flanders: terrain lines</source>
   <translation>Flandern: Geländelinien</translation>
  </message>
  <message>
   <source>Flanders: terrain points</source>
   <translation>Flandern: Geländepunkte</translation>
  </message>
  <message>
   <source>Floor</source>
   <translation>Stockwerk</translation>
  </message>
  <message>
   <source>Floor height [m]</source>
   <translation>Geschosshöhe [m]</translation>
  </message>
  <message>
   <source>Floor {number}</source>
   <translation>{number}. Obergeschoss</translation>
  </message>
  <message>
   <source>Folder</source>
   <translation>Ordner</translation>
  </message>
  <message>
   <source>Folder, or a name that ends in .zip</source>
   <translation>Ordner oder ein Name, der auf .zip endet</translation>
  </message>
  <message>
   <source>Footprints for which no address was found</source>
   <translation>Grundrisse, für die keine Adresse gefunden wurde</translation>
  </message>
  <message>
   <source>Footprints found in the building register by their EGID</source>
   <translation>Grundrisse, die anhand ihres EGID im Gebäuderegister gefunden wurden</translation>
  </message>
  <message>
   <source>Footprints that are left out, as another dataset draws their house differently</source>
   <translation>Grundrisse, die weggelassen werden, weil ein anderer Datensatz ihr Haus anders zeichnet</translation>
  </message>
  <message>
   <source>Footprints that go, as the layer does not have them: {count}, such as {examples}.</source>
   <translation>Grundrisse, die wegfallen, da der Layer sie nicht hat: {count}, zum Beispiel {examples}.</translation>
  </message>
  <message>
   <source>Footprints that got their EGID by position</source>
   <translation>Grundrisse, die ihren EGID anhand der Lage erhielten</translation>
  </message>
  <message>
   <source>Footprints that got their address</source>
   <translation>Grundrisse, die ihre Adresse erhielten</translation>
  </message>
  <message>
   <source>Footprints whose EGID the register lacks</source>
   <translation>Grundrisse, deren EGID im Register fehlt</translation>
  </message>
  <message>
   <source>Footprints whose building does not stand, according to the register</source>
   <translation>Grundrisse, deren Gebäude laut Register nicht besteht</translation>
  </message>
  <message>
   <source>Footprints with no building of the register</source>
   <translation>Grundrisse ohne Gebäude des Registers</translation>
  </message>
  <message>
   <source>Footprints with several addresses, which got the first</source>
   <translation>Grundrisse mit mehreren Adressen, welche die erste erhielten</translation>
  </message>
  <message>
   <source>Footprints with several buildings of the register, which get no EGID</source>
   <translation>Grundrisse mit mehreren Gebäuden des Registers, die keinen EGID erhalten</translation>
  </message>
  <message>
   <source>For the layout</source>
   <translation>Für das Layout</translation>
  </message>
  <message>
   <source>For the version that is valid on (default: today)</source>
   <translation>Für die Version, die gültig ist am (Standard: heute)</translation>
  </message>
  <message>
   <source>Forchbahn</source>
   <translation>Forchbahn</translation>
  </message>
  <message>
   <source>Form of the Flemish layers (default: the one that fits the data)</source>
   <translation>Form der flämischen Layer (Vorgabe: die zu den Daten passende)</translation>
  </message>
  <message>
   <source>Free field (screening without obstacles)</source>
   <translation>Freifeld (Grobprüfung ohne Hindernisse)</translation>
  </message>
  <message>
   <source>From {day} the version {other} is valid too, and has the same roads. Only that one counts here, but other programs count both. End this one the day before.</source>
   <translation>Ab dem {day} ist auch die Version {other} gültig, mit denselben Strassen. Hier zählt nur jene, andere Programme zählen aber beide. Beenden Sie diese am Vortag.</translation>
  </message>
  <message>
   <source>From {day} the version {other} is valid too, for the same owner, commune and state. Join the two.</source>
   <translation>Ab dem {day} ist auch die Version {other} gültig, für denselben Anlagehalter, dieselbe Gemeinde und denselben Zustand. Vereinen Sie die beiden.</translation>
  </message>
  <message>
   <source>From {day}:</source>
   <translation>Ab dem {day}:</translation>
  </message>
  <message>
   <source>From {low} to {high}.</source>
   <translation>Von {low} bis {high}.</translation>
  </message>
  <message>
   <source>Function</source>
   <translation>Funktion</translation>
  </message>
  <message>
   <source>Further choices</source>
   <translation>Weitere Angaben</translation>
  </message>
  <message>
   <source>Further correction</source>
   <translation>Weitere Korrektur</translation>
  </message>
  <message>
   <source>Further vehicles</source>
   <translation>Weitere Fahrzeuge</translation>
  </message>
  <message>
   <source>Gas buses</source>
   <translation>Gasbusse</translation>
  </message>
  <message>
   <source>General</source>
   <translation>Allgemein</translation>
  </message>
  <message>
   <source>Generated points whose original is not in the dataset, which stand for themselves</source>
   <translation>Erzeugte Punkte, deren Original nicht im Datensatz ist und die für sich selbst stehen</translation>
  </message>
  <message>
   <source>GeoPackage, or a folder for shapefiles</source>
   <translation>GeoPackage oder ein Ordner für Shapefiles</translation>
  </message>
  <message>
   <source>Geodatabase</source>
   <translation>Geodatabase</translation>
  </message>
  <message>
   <source>Geodatabase (.gdb folder)</source>
   <translation>Geodatabase (.gdb-Ordner)</translation>
  </message>
  <message>
   <source>Geometry</source>
   <translation>Geometrie</translation>
  </message>
  <message>
   <source>Give a layer of communes, or the number and the name of the one commune.</source>
   <translation>Geben Sie einen Layer mit Gemeinden an oder Nummer und Namen der einzigen Gemeinde.</translation>
  </message>
  <message>
   <source>Give a second cadastre, or two states or days of this one.</source>
   <translation>Geben Sie einen zweiten Kataster an, oder zwei Zustände oder Tage dieses Katasters.</translation>
  </message>
  <message>
   <source>Give either a layer or a file to load.</source>
   <translation>Geben Sie zum Laden entweder einen Layer oder eine Datei an.</translation>
  </message>
  <message>
   <source>Give either an address or EGID, or a layer, or ask for every building over a limit.</source>
   <translation>Geben Sie entweder eine Adresse oder einen EGID an, oder einen Layer, oder verlangen Sie alle Gebäude über einem Grenzwert.</translation>
  </message>
  <message>
   <source>Give the selected layers, or all noise layers, their official style</source>
   <translation>Den gewählten Layern oder allen Lärmlayern ihren offiziellen Stil geben</translation>
  </message>
  <message>
   <source>Give two or more different datasets to merge.</source>
   <translation>Geben Sie mindestens zwei verschiedene Datensätze zum Zusammenführen an.</translation>
  </message>
  <message>
   <source>Gives a layer its official style, or the one that you choose. The layer's data stays as it is.

The styles follow the federal and the Zürich Darstellungsmodell. Fields are recognised under the names of any edition or of a shapefile, and codes as codes, catalogue ids or labels.

It needs a layer with the fields that the style is drawn from, and names any that is missing. Commune boundaries need the commune's number, such as BFS_NUMMER.</source>
   <translation>Gibt einem Layer seinen offiziellen Stil oder den von Ihnen gewählten. Die Daten des Layers bleiben unverändert.

Die Stile folgen den Darstellungsmodellen des Bundes und des Kantons Zürich. Felder werden unter den Namen jeder Version oder eines Shapefiles erkannt, Codes als Codes, Katalog-IDs oder Bezeichnungen.

Benötigt wird ein Layer mit den Feldern, auf denen der Stil beruht; fehlende werden genannt. Gemeindegrenzen brauchen die Gemeindenummer, etwa BFS_NUMMER.</translation>
  </message>
  <message>
   <source>Gives each point its limit-value class. The dataset remembers the zones, and keeps the classes up to date.

The limit values are those of LSV annex 3. A level is over the planning value or the immission limit when it is greater, and at the alarm value when it is greater or equal. Business rooms' values are 5 dB higher in levels I to III (Art. 42); Zürich's are judged by day alone (Art. 41). Where zones overlap, the stricter counts.

It needs a Swiss dataset whose points have levels, and zones with a field such as II, 2, ES_II or DS II.</source>
   <translation>Gibt jedem Punkt seinen Belastungsgrenzwert. Der Datensatz merkt sich die Zonen und führt die Klassen nach.

Es gelten die Belastungsgrenzwerte von Anhang 3 LSV. Ein Pegel überschreitet den Planungswert oder den Immissionsgrenzwert, wenn er grösser ist, und erreicht den Alarmwert, wenn er grösser oder gleich ist. Für Betriebsräume gelten in den Stufen I bis III um 5 dB höhere Werte (Art. 42); jene des Zürcher Modells werden nur am Tag beurteilt (Art. 41). Wo sich Zonen überlappen, gilt die strengere.

Benötigt werden ein Schweizer Datensatz, dessen Punkte Pegel haben, und Zonen mit einem Feld wie II, 2, ES_II oder DS II.</translation>
  </message>
  <message>
   <source>Gives many sections the same traffic, speed, pavement or other values. In the federal model they go to the input data of each line's emission model, which is begun where it is missing.

The name 'speed' stands for all speeds, by day and by night; lorries get at most 80 km/h.

It needs a Swiss dataset with sections. Without a selection, all are changed.</source>
   <translation>Gibt vielen Abschnitten denselben Verkehr, dieselbe Geschwindigkeit, denselben Belag oder andere Werte. Im Bundesmodell gelangen sie in die Eingabedaten des Emissionsmodells jeder Linie; fehlende Eingabedaten werden angelegt.

Der Name «speed» steht für alle Geschwindigkeiten, tags und nachts; Lastwagen erhalten höchstens 80 km/h.

Nötig ist ein Schweizer Datensatz mit Abschnitten. Ohne Auswahl werden alle geändert.</translation>
  </message>
  <message>
   <source>Gives road and track axes their heights from a terrain model, and the gradient from those heights.

The gradient runs from the first vertex to the last. Bridges, tunnels, the top edges of barriers and surveyed heights are left alone. So is an object on a cell without data, which the log names.

It needs a dataset and a raster with heights in metres.</source>
   <translation>Gibt Strassen- und Gleisachsen ihre Höhen aus einem Geländemodell und die Steigung aus diesen Höhen.

Die Steigung gilt vom ersten zum letzten Stützpunkt. Brücken, Tunnel, Oberkanten von Lärmschutzwänden und erfasste Höhen bleiben unverändert. Ebenso ein Objekt auf einer Zelle ohne Daten; das Protokoll nennt es.

Benötigt werden ein Datensatz und ein Raster mit Höhen in Metern.</translation>
  </message>
  <message>
   <source>Gives sections their traffic, speed and pavement: from a table by id, street name, or route and kilometre, or from a layer of lines, such as a traffic model, that is drawn a little elsewhere.

A section is cut where a range of kilometres ends. A doubtful match is never taken; it comes back in a layer with its reason and its candidates.

It needs a Swiss dataset with sections, and columns such as DTV, or Nt, Nn, P_Nt2 and P_Nn2.</source>
   <translation>Gibt Abschnitten Verkehr, Geschwindigkeit und Belag: aus einer Tabelle nach ID, Strassenname oder Route und Kilometer, oder aus einem Linienlayer wie einem Verkehrsmodell, der etwas anders verläuft.

Ein Abschnitt wird geteilt, wo ein Kilometerbereich endet. Eine zweifelhafte Zuordnung wird nie übernommen; sie erscheint mit Grund und Kandidaten in einem Layer.

Nötig sind ein Schweizer Datensatz mit Abschnitten und Spalten wie DTV oder Nt, Nn, P_Nt2 und P_Nn2.</translation>
  </message>
  <message>
   <source>Gradient</source>
   <translation>Steigung</translation>
  </message>
  <message>
   <source>Greatest distance between a line and its section [m]</source>
   <translation>Grösster Abstand zwischen Linie und Abschnitt [m]</translation>
  </message>
  <message>
   <source>Greatest distance from a point of residents to a facade point [m]</source>
   <translation>Grösster Abstand von einem Einwohnerpunkt zu einem Fassadenpunkt [m]</translation>
  </message>
  <message>
   <source>Greatest spacing along a facade [m]</source>
   <translation>Grösster Abstand entlang einer Fassade [m]</translation>
  </message>
  <message>
   <source>Ground</source>
   <translation>Boden</translation>
  </message>
  <message>
   <source>Ground factor (0 reflects, 1 absorbs)</source>
   <translation>Bodenfaktor (0 reflektiert, 1 absorbiert)</translation>
  </message>
  <message>
   <source>Ground floor</source>
   <translation>Erdgeschoss</translation>
  </message>
  <message>
   <source>Ground of the other buildings [m above sea level]</source>
   <translation>Terrain der übrigen Gebäude [m ü. M.]</translation>
  </message>
  <message>
   <source>Group in IMMI</source>
   <translation>Gruppe in IMMI</translation>
  </message>
  <message>
   <source>Group that does not fit the yearly traffic</source>
   <translation>Gruppe, die nicht zum Jahresverkehr passt</translation>
  </message>
  <message>
   <source>Growth [% a year]</source>
   <translation>Verkehrszunahme [% pro Jahr]</translation>
  </message>
  <message>
   <source>HSL Rheda track</source>
   <translation>HSL-Gleis Rheda</translation>
  </message>
  <message>
   <source>Has figures for the evening</source>
   <translation>Hat Zahlen für den Abend</translation>
  </message>
  <message>
   <source>Heavy vehicles</source>
   <translation>Schwere Fahrzeuge</translation>
  </message>
  <message>
   <source>Height</source>
   <translation>Höhe</translation>
  </message>
  <message>
   <source>Height above the bridge deck</source>
   <translation>Höhe ab Brückenplatte</translation>
  </message>
  <message>
   <source>Height above the ground</source>
   <translation>Höhe über Boden</translation>
  </message>
  <message>
   <source>Height above the terrain of points that have none [m]</source>
   <translation>Höhe über Gelände für Punkte ohne Höhe [m]</translation>
  </message>
  <message>
   <source>Height missing</source>
   <translation>Höhe fehlt</translation>
  </message>
  <message>
   <source>Height of self-screening, left</source>
   <translation>Höhe der Eigenabschirmung, links</translation>
  </message>
  <message>
   <source>Height of self-screening, right</source>
   <translation>Höhe der Eigenabschirmung, rechts</translation>
  </message>
  <message>
   <source>Height of the barrier, left</source>
   <translation>Höhe der Wand, links</translation>
  </message>
  <message>
   <source>Height of the barrier, right</source>
   <translation>Höhe der Wand, rechts</translation>
  </message>
  <message>
   <source>Height of the lowest point [m]</source>
   <translation>Höhe des untersten Punktes [m]</translation>
  </message>
  <message>
   <source>Height of the other buildings [m]</source>
   <translation>Höhe der übrigen Gebäude [m]</translation>
  </message>
  <message>
   <source>Heights are absolute</source>
   <translation>Höhen sind absolut</translation>
  </message>
  <message>
   <source>Heights captured</source>
   <translation>Höhen erfasst</translation>
  </message>
  <message>
   <source>Heights from terrain</source>
   <translation>Höhen aus dem Gelände</translation>
  </message>
  <message>
   <source>Heights surveyed</source>
   <translation>Höhen erfasst</translation>
  </message>
  <message>
   <source>Help</source>
   <translation>Hilfe</translation>
  </message>
  <message>
   <source>High burden</source>
   <translation>Gross</translation>
  </message>
  <message>
   <source>Highest Lden</source>
   <translation>Höchster Lden</translation>
  </message>
  <message>
   <source>Highest Lnight</source>
   <translation>Höchster Lnight</translation>
  </message>
  <message>
   <source>Highest levels by day/night [dB(A)]</source>
   <translation>Höchste Pegel Tag/Nacht [dB(A)]</translation>
  </message>
  <message>
   <source>Highest permitted level</source>
   <translation>Maximal zulässiger Pegel</translation>
  </message>
  <message>
   <source>Highest rating level</source>
   <translation>Höchster Beurteilungspegel</translation>
  </message>
  <message>
   <source>History</source>
   <translation>Verlauf</translation>
  </message>
  <message>
   <source>Horizon or coming version that lacks a change of the roads</source>
   <translation>Dem Horizont oder der künftigen Version fehlt eine Änderung der Strassen</translation>
  </message>
  <message>
   <source>Horizons or later versions that lack a change of the roads which they continue: {count}.</source>
   <translation>Horizonte oder spätere Versionen, denen eine Änderung der Strassen fehlt, die sie fortführen: {count}.</translation>
  </message>
  <message>
   <source>Hourly figures from the daily traffic (LSV)</source>
   <translation>Stundenwerte aus dem DTV (LSV)</translation>
  </message>
  <message>
   <source>Hourly traffic</source>
   <translation>Stündlicher Verkehr</translation>
  </message>
  <message>
   <source>How loud is it here?</source>
   <translation>Wie laut ist es hier?</translation>
  </message>
  <message>
   <source>Hybrid and electric buses</source>
   <translation>Hybrid- und Elektrobusse</translation>
  </message>
  <message>
   <source>Hybrid cars</source>
   <translation>Hybrid-Personenwagen</translation>
  </message>
  <message>
   <source>Hybrid public buses</source>
   <translation>Hybridbusse des öffentlichen Verkehrs</translation>
  </message>
  <message>
   <source>Id of the new version</source>
   <translation>ID der neuen Version</translation>
  </message>
  <message>
   <source>Id of the train movements</source>
   <translation>ID der Zugfahrten</translation>
  </message>
  <message>
   <source>Identifier used more than once</source>
   <translation>Identifikator mehrfach verwendet</translation>
  </message>
  <message>
   <source>If the reference is right, load the official catalogue.</source>
   <translation>Falls der Verweis stimmt, laden Sie den offiziellen Katalog.</translation>
  </message>
  <message>
   <source>Immission limit</source>
   <translation>Immissionsgrenzwert</translation>
  </message>
  <message>
   <source>Immission limit exceeded</source>
   <translation>Immissionsgrenzwert überschritten</translation>
  </message>
  <message>
   <source>Import</source>
   <translation>Import</translation>
  </message>
  <message>
   <source>Import CityGML</source>
   <translation>CityGML importieren</translation>
  </message>
  <message>
   <source>Import File Geodatabase</source>
   <translation>File-Geodatabase importieren</translation>
  </message>
  <message>
   <source>Import XTF</source>
   <translation>XTF importieren</translation>
  </message>
  <message>
   <source>Import from PostGIS</source>
   <translation>Aus PostGIS importieren</translation>
  </message>
  <message>
   <source>Import shapefiles</source>
   <translation>Shapefiles importieren</translation>
  </message>
  <message>
   <source>Import {file} into a new cadastre</source>
   <translation>{file} in einen neuen Kataster importieren</translation>
  </message>
  <message>
   <source>Importing {file}</source>
   <translation>{file} wird importiert</translation>
  </message>
  <message>
   <source>In doubt</source>
   <translation>Mit Vorbehalt</translation>
  </message>
  <message>
   <source>In the header, {element} lacks {attribute}.</source>
   <translation>Im Vorspann fehlt bei {element} die Angabe {attribute}.</translation>
  </message>
  <message>
   <source>In {file}, the zone {id} lacks its type or a surface that can be read.</source>
   <translation>In {file} fehlt der Zone {id} der Typ oder eine lesbare Fläche.</translation>
  </message>
  <message>
   <source>Includes national roads</source>
   <translation>Enthält Nationalstrassen</translation>
  </message>
  <message>
   <source>Input data StL86+</source>
   <translation>Eingabedaten StL86+</translation>
  </message>
  <message>
   <source>Input data for another emission model</source>
   <translation>Eingabedaten für ein anderes Emissionsmodell</translation>
  </message>
  <message>
   <source>Input data sonROAD</source>
   <translation>Eingabedaten sonROAD</translation>
  </message>
  <message>
   <source>Input data sonROAD18</source>
   <translation>Eingabedaten sonROAD18</translation>
  </message>
  <message>
   <source>Input data tram</source>
   <translation>Eingabedaten Strassenbahn</translation>
  </message>
  <message>
   <source>Input data without a model</source>
   <translation>Eingabedaten ohne Modell</translation>
  </message>
  <message>
   <source>It belongs to {id} of another owner or commune.</source>
   <translation>Sie gehört zu {id} eines anderen Anlagehalters oder einer anderen Gemeinde.</translation>
  </message>
  <message>
   <source>It belongs to {id}, not to {named}.</source>
   <translation>Sie gehört zu {id}, nicht zu {named}.</translation>
  </message>
  <message>
   <source>It belongs to {id}, which is not of the state {state}. Name the one that is meant.</source>
   <translation>Sie gehört zu {id}, und das ist nicht vom Zustand {state}. Nennen Sie die gemeinte Berechnung oder Version.</translation>
  </message>
  <message>
   <source>It belongs to {id}, which several of the merged datasets had. Name the one that is meant.</source>
   <translation>Sie gehört zu {id}, was mehrere der zusammengeführten Datensätze hatten. Geben Sie an, welches gemeint ist.</translation>
  </message>
  <message>
   <source>It belongs to {id}, which the cadastre does not have.</source>
   <translation>Sie gehört zu {id}, was der Kataster nicht hat.</translation>
  </message>
  <message>
   <source>It got no level.</source>
   <translation>Kein Pegel erhalten.</translation>
  </message>
  <message>
   <source>It has a row for each direction, but may carry only one of them.</source>
   <translation>Er hat eine Zeile je Richtung, trägt aber vielleicht nur eine davon.</translation>
  </message>
  <message>
   <source>It has a row for each direction. Choose 'Add up the rows of the two directions'.</source>
   <translation>Er hat eine Zeile je Richtung. Wählen Sie «Die Zeilen der beiden Richtungen addieren».</translation>
  </message>
  <message>
   <source>It has classes, but no analysis of its affected persons. Name residents that cover its commune.</source>
   <translation>Sie hat Klassen, aber keine Analyse ihrer Betroffenen. Geben Sie Einwohner an, die ihre Gemeinde abdecken.</translation>
  </message>
  <message>
   <source>It has {count} {child}; allowed is at most {limit}.</source>
   <translation>Das Objekt hat {count} {child}; die Höchstzahl ist {limit}.</translation>
  </message>
  <message>
   <source>It has {count} {child}; needed is at least {limit}.</source>
   <translation>Das Objekt hat {count} {child}; die Mindestzahl ist {limit}.</translation>
  </message>
  <message>
   <source>It is a point of another calculation.</source>
   <translation>Es ist ein Punkt einer anderen Berechnung.</translation>
  </message>
  <message>
   <source>It is delivered as the worst point of its building or stack, but another is now worse. The map draws this one. Correct it, or delete it to have one generated.</source>
   <translation>Er ist als ungünstigster Punkt seines Gebäudes oder seiner Vertikalen geliefert, doch ein anderer ist jetzt ungünstiger. Die Karte zeichnet diesen. Korrigieren Sie ihn, oder löschen Sie ihn, damit einer erzeugt wird.</translation>
  </message>
  <message>
   <source>It is louder by night than by day.</source>
   <translation>Nachts lauter als am Tag.</translation>
  </message>
  <message>
   <source>It is more than 6 dB above the free field.</source>
   <translation>Mehr als 6 dB über dem Freifeld.</translation>
  </message>
  <message>
   <source>It lacks buildings, or their loudest points, that were added to an earlier calculation or state: {buildings}. Make their points here too.</source>
   <translation>Ihr fehlen Gebäude oder deren lauteste Punkte, die einer früheren Berechnung oder einem früheren Zustand hinzugefügt wurden: {buildings}. Erzeugen Sie deren Punkte auch hier.</translation>
  </message>
  <message>
   <source>It lies on the section {other}, which holds too. The noise software would count this road twice.</source>
   <translation>Er liegt auf dem Abschnitt {other}, der ebenfalls gilt. Die Lärmsoftware würde diese Strasse doppelt zählen.</translation>
  </message>
  <message>
   <source>It matches nothing in the cadastre.</source>
   <translation>Sie passt zu nichts im Kataster.</translation>
  </message>
  <message>
   <source>It names no building, so the residents nearby are counted by a nearer point in a lower class. Give the footprints, or its EGID or address.</source>
   <translation>Er nennt kein Gebäude. Die Einwohner in der Nähe werden deshalb nach einem näheren Punkt mit tieferer Klasse gezählt. Geben Sie die Grundrisse an, oder seine EGID oder Adresse.</translation>
  </message>
  <message>
   <source>It stands at no footprint of its building. Make the facade points again, give the right footprints, or delete it.</source>
   <translation>Er steht an keinem Grundriss seines Gebäudes. Erzeugen Sie die Fassadenpunkte neu, geben Sie die richtigen Grundrisse an, oder löschen Sie ihn.</translation>
  </message>
  <message>
   <source>It was moved since its level was calculated.</source>
   <translation>Er wurde verschoben, seit sein Pegel berechnet wurde.</translation>
  </message>
  <message>
   <source>It was not stored.</source>
   <translation>Der Wert wurde nicht gespeichert.</translation>
  </message>
  <message>
   <source>Its EGID is also that of a point more than 300 m away, and the two count as one building. Correct the EGID, or empty it if it is a placeholder.</source>
   <translation>Seine EGID hat auch ein Punkt in über 300 m Entfernung, und beide zählen als ein Gebäude. Korrigieren Sie die EGID, oder leeren Sie sie, wenn sie ein Platzhalter ist.</translation>
  </message>
  <message>
   <source>Its building has got another EGID, use, ground or height since the point was made. Make the facade points of its calculation again.</source>
   <translation>Sein Gebäude hat eine andere EGID, Nutzung, Terrainhöhe oder Höhe, seit der Punkt erzeugt wurde. Erzeugen Sie die Fassadenpunkte seiner Berechnung neu.</translation>
  </message>
  <message>
   <source>Its calculation has another point in this very place, with other levels. Delete the one that is outdated.</source>
   <translation>Seine Berechnung hat an genau dieser Stelle einen weiteren Punkt, mit anderen Pegeln. Löschen Sie den überholten.</translation>
  </message>
  <message>
   <source>Its class came with other levels ({day} by day, {night} by night) or another use, as did any point that copies it. Name the zones, to have these derived anew.</source>
   <translation>Seine Klasse kam mit anderen Pegeln ({day} am Tag, {night} in der Nacht) oder einer anderen Nutzung, ebenso jeder Punkt, der ihn kopiert. Geben Sie die Zonen an, damit diese neu abgeleitet werden.</translation>
  </message>
  <message>
   <source>Its class was in doubt already when it came into this cadastre. Name the zones, to have it derived anew.</source>
   <translation>Seine Klasse war schon fraglich, als sie in diesen Kataster kam. Geben Sie die Zonen an, damit sie neu abgeleitet wird.</translation>
  </message>
  <message>
   <source>Its commune is not in the layer of communes, and its people are counted in another commune's analysis too. Delete it, or give the communes that it was counted with.</source>
   <translation>Ihre Gemeinde ist nicht im Layer der Gemeinden, und ihre Personen werden auch in der Analyse einer anderen Gemeinde gezählt. Löschen Sie sie, oder geben Sie die Gemeinden an, mit denen sie gezählt wurde.</translation>
  </message>
  <message>
   <source>Its height is not known.</source>
   <translation>Die Höhe ist nicht bekannt.</translation>
  </message>
  <message>
   <source>Its level is a copy from an earlier calculation, in which it has since been corrected.</source>
   <translation>Sein Pegel ist eine Kopie aus einer früheren Berechnung, in der er seither korrigiert wurde.</translation>
  </message>
  <message>
   <source>Its level was stale already when it came into this cadastre.</source>
   <translation>Sein Pegel war schon veraltet, als er in diesen Kataster kam.</translation>
  </message>
  <message>
   <source>Its main source was decided before a change near it. Give new levels of the own roads.</source>
   <translation>Seine Hauptlärmquelle wurde vor einer Änderung in der Nähe bestimmt. Geben Sie neue Pegel der eigenen Strassen an.</translation>
  </message>
  <message>
   <source>Its people were counted when the points had other classes or main sources. Name the residents, to count them anew; if its calculation is past, name that too.</source>
   <translation>Ihre Personen wurden gezählt, als die Punkte andere Klassen oder Hauptlärmquellen hatten. Geben Sie die Einwohner an, um sie neu zu zählen; ist ihre Berechnung vergangen, geben Sie auch diese an.</translation>
  </message>
  <message>
   <source>Its place, its height or its EGID is not that of the point with its id.</source>
   <translation>Lage, Höhe oder EGID sind nicht die des Punkts mit dieser ID.</translation>
  </message>
  <message>
   <source>Its remark says that its emission level is out of date. Calculate it again, or confirm that it still holds.</source>
   <translation>Laut Bemerkung ist sein Emissionspegel veraltet. Berechnen Sie ihn neu, oder bestätigen Sie, dass er noch gilt.</translation>
  </message>
  <message>
   <source>Its row is for one direction, and the other is missing.</source>
   <translation>Seine Zeile gilt für eine Richtung, und die andere fehlt.</translation>
  </message>
  <message>
   <source>Its rows have the same traffic, but differ in {column}. Map that column to 'direction' if it is one, or else to nothing.</source>
   <translation>Seine Zeilen haben denselben Verkehr, unterscheiden sich aber in {column}. Ordnen Sie diese Spalte «direction» zu, falls sie die Richtung ist, und sonst nichts.</translation>
  </message>
  <message>
   <source>Its traffic has changed since its emission level was calculated, by about {change:+.1f} dB. Scale the level, calculate it again, or confirm that it still holds.</source>
   <translation>Sein Verkehr hat sich seit der Berechnung des Emissionspegels geändert, um etwa {change:+.1f} dB. Rechnen Sie den Pegel hoch, berechnen Sie ihn neu, oder bestätigen Sie, dass er noch gilt.</translation>
  </message>
  <message>
   <source>Its traffic, speed, pavement or gradient has changed since its emission level was calculated. Calculate it again, or confirm that it still holds.</source>
   <translation>Verkehr, Geschwindigkeit, Belag oder Steigung haben sich seit der Berechnung des Emissionspegels geändert. Berechnen Sie ihn neu, oder bestätigen Sie, dass er noch gilt.</translation>
  </message>
  <message>
   <source>Its two directions differ in {attribute}: {first} and {second}.</source>
   <translation>Seine beiden Richtungen unterscheiden sich in {attribute}: {first} und {second}.</translation>
  </message>
  <message>
   <source>Joins several owners' datasets into one.

Of a Zürich dataset, only the owner's own emission sections are taken (Zürich 4.3.5). Keys that collide get a suffix, and their links follow. A building keeps only the points of its main source's owner. Other objects that two datasets have in the same place are kept and reported. Versions and calculations of one owner, commune and state are joined, or the later replaces the earlier.

It needs two or more datasets of one model.</source>
   <translation>Führt die Datensätze mehrerer Anlagehalter zu einem zusammen.

Aus einem Zürcher Datensatz werden nur die eigenen Emissionsabschnitte des Anlagehalters übernommen (Zürich 4.3.5). Schlüssel, die kollidieren, erhalten eine Endung, und ihre Verknüpfungen folgen. Ein Gebäude behält nur die Punkte des Anlagehalters seiner Hauptlärmquelle. Andere Objekte, die zwei Datensätze am selben Ort haben, bleiben erhalten und werden gemeldet. Versionen und Berechnungen desselben Eigentümers, derselben Gemeinde und desselben Zustands werden vereint, oder die spätere ersetzt die frühere.

Nötig sind zwei oder mehr Datensätze eines Modells.</translation>
  </message>
  <message>
   <source>Joints and switches</source>
   <translation>Schienenstösse und Weichen</translation>
  </message>
  <message>
   <source>Keeps the official catalogue in a federal dataset.

The catalogue's ids, codes and labels take the place of the built-in ones, and references that were kept as they came are turned into its codes.

It needs the catalogue as the XML file that BAFU publishes with the model.</source>
   <translation>Legt den offiziellen Katalog in einem Datensatz des Bundesmodells ab.

Die IDs, Codes und Bezeichnungen des Katalogs ersetzen die eingebauten, und unverändert übernommene Verweise werden in seine Codes umgewandelt.

Benötigt wird der Katalog als XML-Datei, die das BAFU mit dem Modell veröffentlicht.</translation>
  </message>
  <message>
   <source>Kind of levels (default: as the table shows)</source>
   <translation>Art der Pegel (Vorgabe: wie die Tabelle zeigt)</translation>
  </message>
  <message>
   <source>Kind of levels (default: both)</source>
   <translation>Art der Pegel (Standard: beide)</translation>
  </message>
  <message>
   <source>Kind of roads (GeoIV)</source>
   <translation>GeoIV-Identifikator</translation>
  </message>
  <message>
   <source>Kind of sensitive use</source>
   <translation>Art der lärmempfindlichen Nutzung</translation>
  </message>
  <message>
   <source>Kind of surface</source>
   <translation>Art der Oberfläche</translation>
  </message>
  <message>
   <source>Kind of the new state</source>
   <translation>Art des neuen Zustands</translation>
  </message>
  <message>
   <source>LV03 was shifted to LV95 without a grid, accurate to about 1.6 m only. Install the PROJ grid ch_swisstopo_CHENyx06a.tif and import again for 0.2 m.</source>
   <translation>LV03 wurde ohne Gitter nach LV95 verschoben, nur auf etwa 1.6 m genau. Installieren Sie für 0.2 m das PROJ-Gitter ch_swisstopo_CHENyx06a.tif und importieren Sie erneut.</translation>
  </message>
  <message>
   <source>LV03 was transformed to LV95 with swisstopo's grid CHENyx06, accurate to about 0.2 m.</source>
   <translation>LV03 wurde mit dem Gitter CHENyx06 von swisstopo nach LV95 transformiert, auf etwa 0.2 m genau.</translation>
  </message>
  <message>
   <source>Label the levels</source>
   <translation>Pegel beschriften</translation>
  </message>
  <message>
   <source>Language</source>
   <translation>Sprache</translation>
  </message>
  <message>
   <source>Later calculation that lacks a new building</source>
   <translation>Spätere Berechnung, der ein neues Gebäude fehlt</translation>
  </message>
  <message>
   <source>Layer</source>
   <translation>Layer</translation>
  </message>
  <message>
   <source>Layer to load</source>
   <translation>Zu ladender Layer</translation>
  </message>
  <message>
   <source>Layers styled: {count}.</source>
   <translation>Layer mit neuem Stil: {count}.</translation>
  </message>
  <message>
   <source>Layout template</source>
   <translation>Layoutvorlage</translation>
  </message>
  <message>
   <source>Legal point</source>
   <translation>Zulässiger Ermittlungspunkt</translation>
  </message>
  <message>
   <source>Legal point without a level</source>
   <translation>Zulässiger Ermittlungspunkt ohne Pegel</translation>
  </message>
  <message>
   <source>Legal points</source>
   <translation>Zulässige Ermittlungspunkte</translation>
  </message>
  <message>
   <source>Length of a train unit [m]</source>
   <translation>Länge einer Zugeinheit [m]</translation>
  </message>
  <message>
   <source>Length of all trains in an hour</source>
   <translation>Länge aller Züge einer Stunde</translation>
  </message>
  <message>
   <source>Let the name {file} end in {suffix}.</source>
   <translation>Der Name {file} muss auf {suffix} enden.</translation>
  </message>
  <message>
   <source>Lets stale emission levels follow their traffic, where nothing but the counts has changed.

A level changes with the logarithm of the traffic and with the correction K1, as in the projection. The rating levels nearby still need a new calculation.

It needs a Swiss dataset.</source>
   <translation>Lässt veraltete Emissionspegel ihrem Verkehr folgen, wo sich nur die Verkehrszahlen geändert haben.

Ein Pegel ändert sich mit dem Logarithmus des Verkehrs und mit der Korrektur K1, wie bei der Hochrechnung. Die Beurteilungspegel in der Nähe müssen trotzdem neu berechnet werden.

Braucht einen Schweizer Datensatz.</translation>
  </message>
  <message>
   <source>Level at the room that decides</source>
   <translation>Pegel am massgebenden Raum</translation>
  </message>
  <message>
   <source>Level correction K2</source>
   <translation>Pegelkorrektur K2</translation>
  </message>
  <message>
   <source>Level correction K2 of trams [dB]</source>
   <translation>Pegelkorrektur K2 der Strassenbahnen [dB]</translation>
  </message>
  <message>
   <source>Level crossing</source>
   <translation>Bahnübergang</translation>
  </message>
  <message>
   <source>Level for points in no zone</source>
   <translation>Empfindlichkeitsstufe für Punkte in keiner Zone</translation>
  </message>
  <message>
   <source>Level that is higher by night than by day</source>
   <translation>Pegel nachts höher als tags</translation>
  </message>
  <message>
   <source>Level that needs a new calculation</source>
   <translation>Pegel, der neu berechnet werden muss</translation>
  </message>
  <message>
   <source>Levels</source>
   <translation>Pegel</translation>
  </message>
  <message>
   <source>Levels are compared with the limit values at 0.1 dB.</source>
   <translation>Die Pegel werden auf 0.1 dB genau mit den Grenzwerten verglichen.</translation>
  </message>
  <message>
   <source>Levels are missing</source>
   <translation>Pegel fehlen</translation>
  </message>
  <message>
   <source>Levels are rounded to whole decibels, halves up, before they are compared with the limit values.</source>
   <translation>Die Pegel werden vor dem Vergleich mit den Grenzwerten auf ganze Dezibel gerundet, halbe aufwärts.</translation>
  </message>
  <message>
   <source>Levels are stale</source>
   <translation>Pegel sind veraltet</translation>
  </message>
  <message>
   <source>Levels by floor and facade, day/night [dB(A)]</source>
   <translation>Pegel nach Stockwerk und Fassade, Tag/Nacht [dB(A)]</translation>
  </message>
  <message>
   <source>Levels fit for permits and planning</source>
   <translation>Pegel für Baubewilligungen und Raumplanung verwendbar</translation>
  </message>
  <message>
   <source>Levels for {id}: {count}.</source>
   <translation>Pegel für {id}: {count}.</translation>
  </message>
  <message>
   <source>Levels of the own roads</source>
   <translation>Pegel der eigenen Strassen</translation>
  </message>
  <message>
   <source>Levels that look wrong</source>
   <translation>Auffällige Pegel</translation>
  </message>
  <message>
   <source>Light vehicles</source>
   <translation>Leichte Fahrzeuge</translation>
  </message>
  <message>
   <source>Limit-value class</source>
   <translation>Belastungsgrenzwert</translation>
  </message>
  <message>
   <source>Line</source>
   <translation>Linie</translation>
  </message>
  <message>
   <source>Line break or tab in a one-line text</source>
   <translation>Zeilenumbruch oder Tabulator in einem einzeiligen Text</translation>
  </message>
  <message>
   <source>Line end that nearly meets another line</source>
   <translation>Linienende, das eine andere Linie knapp verfehlt</translation>
  </message>
  <message>
   <source>Line that exists twice</source>
   <translation>Doppelt vorhandene Linie</translation>
  </message>
  <message>
   <source>Lines that overlap</source>
   <translation>Überlappende Linien</translation>
  </message>
  <message>
   <source>Lines whose remark has no room to say what became of their levels</source>
   <translation>Linien, deren Bemerkung keinen Platz für den Vermerk zu ihren Pegeln hat</translation>
  </message>
  <message>
   <source>Lines without input data, which have no traffic to project</source>
   <translation>Linien ohne Eingabedaten, die keinen Verkehr zum Hochrechnen haben</translation>
  </message>
  <message>
   <source>Link to an object that does not exist</source>
   <translation>Verknüpfung mit einem Objekt, das es nicht gibt</translation>
  </message>
  <message>
   <source>List</source>
   <translation>Liste</translation>
  </message>
  <message>
   <source>List the buildings over the limits</source>
   <translation>Gebäude über den Grenzwerten auflisten</translation>
  </message>
  <message>
   <source>Lists the steps that a cadastre has gone through.

Each has its time, its parameters, and the numbers of objects that it added, changed and removed.

It needs a dataset.</source>
   <translation>Listet die Schritte auf, die ein Kataster durchlaufen hat.

Zu jedem gehören der Zeitpunkt, die Parameter und die Anzahl hinzugefügter, geänderter und entfernter Objekte.

Benötigt wird ein Datensatz.</translation>
  </message>
  <message>
   <source>Lists what was added, removed and changed between two cadastres in any formats, or between two states or days of one. It matches by identifier, and by position where objects were renumbered.

For the Swiss models it gives the differences in decibels and a report on buildings and people. With Verfuegt as the earlier state, it lists the points above what was ruled (Art. 37a LSV).

It needs two cadastres of one model, or one with two states.</source>
   <translation>Listet auf, was zwischen zwei Katastern beliebiger Formate oder zwischen zwei Zuständen oder Tagen eines Katasters hinzukam, wegfiel und sich änderte. Zugeordnet wird nach dem Identifikator und, wo neu nummeriert wurde, nach der Lage.

Für die Schweizer Modelle gibt es die Differenzen in Dezibel und einen Bericht über Gebäude und Personen. Mit Verfuegt als früherem Zustand werden die Punkte über dem Verfügten aufgelistet (Art. 37a LSV).

Nötig sind zwei Kataster eines Modells oder einer mit zwei Zuständen.</translation>
  </message>
  <message>
   <source>Load a layer or table</source>
   <translation>Layer oder Tabelle laden</translation>
  </message>
  <message>
   <source>Load results</source>
   <translation>Ergebnisse laden</translation>
  </message>
  <message>
   <source>Load the official catalogue</source>
   <translation>Offiziellen Katalog laden</translation>
  </message>
  <message>
   <source>Lorries</source>
   <translation>Lastwagen</translation>
  </message>
  <message>
   <source>Lorries with trailer</source>
   <translation>Lastzüge</translation>
  </message>
  <message>
   <source>Louder by 1 dB or more</source>
   <translation>Um 1 dB oder mehr lauter</translation>
  </message>
  <message>
   <source>Louder by night than by day: {count}, such as {examples}.</source>
   <translation>Nachts lauter als am Tag: {count}, etwa {examples}.</translation>
  </message>
  <message>
   <source>Low burden</source>
   <translation>Gering</translation>
  </message>
  <message>
   <source>Lowest Lden</source>
   <translation>Tiefster Lden</translation>
  </message>
  <message>
   <source>Lowest Lnight</source>
   <translation>Tiefster Lnight</translation>
  </message>
  <message>
   <source>Lowest level above the highest</source>
   <translation>Tiefster Pegel über dem höchsten</translation>
  </message>
  <message>
   <source>M values were dropped</source>
   <translation>M-Werte wurden verworfen</translation>
  </message>
  <message>
   <source>Main source</source>
   <translation>Hauptlärmquelle</translation>
  </message>
  <message>
   <source>Main source of the building</source>
   <translation>Hauptlärmquelle des Gebäudes</translation>
  </message>
  <message>
   <source>Makes a new state of the traffic from an existing one. A Zürich dataset gets a further version; a federal one, which holds one state, is changed.

Counts grow by compound growth (Zürich annex 2); shares and speeds stay. The emission levels can grow with them, K1 included. Any that does not, such as one with trams, is marked as out of date: in a remark, and by OK = Nein.

It needs a Swiss dataset with traffic figures, the new year and the growth.</source>
   <translation>Macht aus einem bestehenden Verkehrszustand einen neuen. Ein Zürcher Datensatz erhält eine weitere Version; einer des Bundes, der nur einen Zustand enthält, wird geändert.

Die Verkehrsmengen wachsen nach der Zinseszinsformel (Zürich Anhang 2); Anteile und Geschwindigkeiten bleiben. Die Emissionspegel können mitwachsen, samt K1. Wo das nicht geschieht, etwa mit Strassenbahn, wird der Pegel als veraltet markiert: in einer Bemerkung und mit OK = Nein.

Nötig sind ein Schweizer Datensatz mit Verkehrszahlen, das neue Jahr und das Wachstum.</translation>
  </message>
  <message>
   <source>Mandatory given what else is filled in.</source>
   <translation>Aufgrund der übrigen Angaben obligatorisch.</translation>
  </message>
  <message>
   <source>Mandatory value missing</source>
   <translation>Obligatorischer Wert fehlt</translation>
  </message>
  <message>
   <source>Mandatory.</source>
   <translation>Obligatorisch.</translation>
  </message>
  <message>
   <source>Map</source>
   <translation>Karte</translation>
  </message>
  <message>
   <source>Mark the split</source>
   <translation>Teilung markieren</translation>
  </message>
  <message>
   <source>Marks the loudest point of each facade, floor and vertical (Zürich 3.3.3.2, 4.4.3), and keeps the marks up to date.

The loudest is that with the highest level by day, and then by night. An export can hold only one kind of them.

It needs a Swiss dataset whose points have levels, and for the facades the footprints in its basis.</source>
   <translation>Markiert den lautesten Punkt jeder Fassade, Etage und Vertikale (Zürich 3.3.3.2, 4.4.3) und führt die Markierungen nach.

Am lautesten ist der Punkt mit dem höchsten Pegel am Tag, dann in der Nacht. Ein Export lässt sich auf eine dieser Arten beschränken.

Nötig sind ein Schweizer Datensatz, dessen Punkte Pegel haben, und für die Fassaden die Grundrisse in seinen Grundlagen.</translation>
  </message>
  <message>
   <source>Match by (recognised if empty)</source>
   <translation>Zuordnen nach (erkannt, falls leer)</translation>
  </message>
  <message>
   <source>Matched by id: {ids}. By position: {places}. New points: {added}. Rows not taken: {rejected}.</source>
   <translation>Nach ID zugeordnet: {ids}. Nach Lage: {places}. Neue Punkte: {added}. Nicht übernommene Zeilen: {rejected}.</translation>
  </message>
  <message>
   <source>Material</source>
   <translation>Material</translation>
  </message>
  <message>
   <source>Maxima by facade, floor and vertical</source>
   <translation>Maxima pro Fassade, Etage und Vertikale</translation>
  </message>
  <message>
   <source>May stay empty until the noise software has given the levels.</source>
   <translation>Darf leer bleiben, bis die Lärmsoftware die Pegel geliefert hat.</translation>
  </message>
  <message>
   <source>Mean Lden</source>
   <translation>Mittlerer Lden</translation>
  </message>
  <message>
   <source>Mean Lnight</source>
   <translation>Mittlerer Lnight</translation>
  </message>
  <message>
   <source>Measure a route without kilometres from its start</source>
   <translation>Route ohne Kilometrierung ab ihrem Anfang messen</translation>
  </message>
  <message>
   <source>Measured height</source>
   <translation>Gemessene Höhe</translation>
  </message>
  <message>
   <source>Measured pavement correction</source>
   <translation>Gemessene Belagskorrektur</translation>
  </message>
  <message>
   <source>Medium burden</source>
   <translation>Mittel</translation>
  </message>
  <message>
   <source>Medium vehicles</source>
   <translation>Mittelschwere Fahrzeuge</translation>
  </message>
  <message>
   <source>Merge datasets</source>
   <translation>Datensätze zusammenführen</translation>
  </message>
  <message>
   <source>Message</source>
   <translation>Meldung</translation>
  </message>
  <message>
   <source>Method and data</source>
   <translation>Methode und Daten</translation>
  </message>
  <message>
   <source>Method of capture</source>
   <translation>Erfassungsmethode</translation>
  </message>
  <message>
   <source>Model</source>
   <translation>Modell</translation>
  </message>
  <message>
   <source>Model correction</source>
   <translation>Modellkorrektur</translation>
  </message>
  <message>
   <source>More decimals than the model has</source>
   <translation>Mehr Nachkommastellen als im Modell</translation>
  </message>
  <message>
   <source>More people affected than live there</source>
   <translation>Mehr Betroffene als Einwohner</translation>
  </message>
  <message>
   <source>More people are counted than live in the commune.</source>
   <translation>Es werden mehr Personen gezählt, als in der Gemeinde wohnen.</translation>
  </message>
  <message>
   <source>More than 6 dB above the free field of this cadastre's roads: {count}, such as {examples}. Roads of other owners can explain that.</source>
   <translation>Mehr als 6 dB über dem Freifeld der Strassen dieses Katasters: {count}, etwa {examples}. Strassen anderer Anlagehalter können das erklären.</translation>
  </message>
  <message>
   <source>Motorcycles</source>
   <translation>Motorräder</translation>
  </message>
  <message>
   <source>Name</source>
   <translation>Name</translation>
  </message>
  <message>
   <source>Name in the external system</source>
   <translation>Name im externen System</translation>
  </message>
  <message>
   <source>Name it</source>
   <translation>Angeben</translation>
  </message>
  <message>
   <source>Name of the cadastre</source>
   <translation>Bezeichnung des Katasters</translation>
  </message>
  <message>
   <source>Name of the point</source>
   <translation>Bezeichnung des Punktes</translation>
  </message>
  <message>
   <source>Name of the version</source>
   <translation>Bezeichnung der Version</translation>
  </message>
  <message>
   <source>Name one layer of {file}, as in 'file|layername=name'. Its layers are: {layers}.</source>
   <translation>Nennen Sie einen Layer von {file}, wie in «file|layername=name». Die Layer sind: {layers}.</translation>
  </message>
  <message>
   <source>Name one {table} to work on. The dataset has: {names}.</source>
   <translation>Nennen Sie das zu bearbeitende Objekt aus {table}. Der Datensatz hat: {names}.</translation>
  </message>
  <message>
   <source>Name the class to load {layer} into: {classes}.</source>
   <translation>Nennen Sie die Klasse, in die {layer} geladen werden soll: {classes}.</translation>
  </message>
  <message>
   <source>Name the database's schema, in at most 63 bytes and without a comma.</source>
   <translation>Nennen Sie das Schema der Datenbank, mit höchstens 63 Bytes und ohne Komma.</translation>
  </message>
  <message>
   <source>Name the residents</source>
   <translation>Einwohner angeben</translation>
  </message>
  <message>
   <source>Name the zones</source>
   <translation>Zonen angeben</translation>
  </message>
  <message>
   <source>New cadastre</source>
   <translation>Neuer Kataster</translation>
  </message>
  <message>
   <source>New points beside no footprint of the basis, which become free-field points</source>
   <translation>Neue Punkte an keinem Grundriss der Grundlagen, die zu Freifeldpunkten werden</translation>
  </message>
  <message>
   <source>New points that take over what was set at the earlier points of their building</source>
   <translation>Neue Punkte, die übernehmen, was an den früheren Punkten ihres Gebäudes gesetzt war</translation>
  </message>
  <message>
   <source>New version</source>
   <translation>Neue Version</translation>
  </message>
  <message>
   <source>Night</source>
   <translation>Nacht</translation>
  </message>
  <message>
   <source>No building has exactly the address {query}. Similar ones: {names}.</source>
   <translation>Kein Gebäude hat genau die Adresse {query}. Ähnliche: {names}.</translation>
  </message>
  <message>
   <source>No building has exactly the address {query}. This one's is similar.</source>
   <translation>Kein Gebäude hat genau die Adresse {query}. Die dieses Gebäudes ist ähnlich.</translation>
  </message>
  <message>
   <source>No building was found for {query}.</source>
   <translation>Für {query} wurde kein Gebäude gefunden.</translation>
  </message>
  <message>
   <source>No calculation yet</source>
   <translation>Keine Berechnung</translation>
  </message>
  <message>
   <source>No control characters.</source>
   <translation>Keine Steuerzeichen.</translation>
  </message>
  <message>
   <source>No object has {attribute} {value}.</source>
   <translation>Kein Objekt hat {attribute} {value}.</translation>
  </message>
  <message>
   <source>No open cadastre has a building here.</source>
   <translation>Kein offener Kataster hat hier ein Gebäude.</translation>
  </message>
  <message>
   <source>No point needs a new calculation.</source>
   <translation>Kein Punkt braucht eine neue Berechnung.</translation>
  </message>
  <message>
   <source>No point on a building has a limit-value class. Run 'Assess limit values' first.</source>
   <translation>Kein Punkt an einem Gebäude hat einen Belastungsgrenzwert. Führen Sie zuerst «Nach Grenzwerten beurteilen» aus.</translation>
  </message>
  <message>
   <source>No result changes.</source>
   <translation>Kein Ergebnis ändert sich.</translation>
  </message>
  <message>
   <source>No road of this cadastre lies within 300 m.</source>
   <translation>Keine Strasse dieses Katasters liegt näher als 300 m.</translation>
  </message>
  <message>
   <source>No section has a level or traffic, so there are no corridors.</source>
   <translation>Kein Abschnitt hat einen Pegel oder Verkehr, daher gibt es keine Korridore.</translation>
  </message>
  <message>
   <source>Nobody stays in these rooms by night, so no limit applies then (Art. 41 LSV).</source>
   <translation>Nachts hält sich hier niemand auf, daher gilt dann kein Grenzwert (Art. 41 LSV).</translation>
  </message>
  <message>
   <source>Noise Cadastre needs the Python library {name}. On Windows, {how}. On Debian and Ubuntu, install the package python3-{name}. Then restart QGIS.</source>
   <translation>Noise Cadastre braucht die Python-Bibliothek {name}. Unter Windows: {how}. Installieren Sie unter Debian und Ubuntu das Paket python3-{name}. Starten Sie dann QGIS neu.</translation>
  </message>
  <message>
   <source>Noise barrier</source>
   <translation>Lärmschutzwand</translation>
  </message>
  <message>
   <source>Noise barriers</source>
   <translation>Lärmschutzwände</translation>
  </message>
  <message>
   <source>Noise cadastre under Art. 37 of the Noise Abatement Ordinance (LSV, SR 814.41); limit values for road traffic under its annex 3. The planning value applies to new roads and building zones, the immission limit to existing roads and to building permits, and the alarm value marks urgent remediation.</source>
   <translation>Lärmbelastungskataster nach Art. 37 der Lärmschutz-Verordnung (LSV, SR 814.41); Belastungsgrenzwerte für Strassenverkehrslärm nach deren Anhang 3. Der Planungswert gilt für neue Strassen und Bauzonen, der Immissionsgrenzwert für bestehende Strassen und für Baubewilligungen, und der Alarmwert zeigt, wo die Sanierung dringlich ist.</translation>
  </message>
  <message>
   <source>Noise wall</source>
   <translation>Wand</translation>
  </message>
  <message>
   <source>None yet</source>
   <translation>Noch keine</translation>
  </message>
  <message>
   <source>Not all sections have heights, so distances are taken in plan.</source>
   <translation>Nicht alle Abschnitte haben Höhen, daher gelten die Abstände im Grundriss.</translation>
  </message>
  <message>
   <source>Not checked yet</source>
   <translation>Nicht geprüft</translation>
  </message>
  <message>
   <source>Not considered</source>
   <translation>Nicht berücksichtigt</translation>
  </message>
  <message>
   <source>Not sensitive to noise</source>
   <translation>Nicht lärmempfindlich</translation>
  </message>
  <message>
   <source>Not shown: {count}</source>
   <translation>Ausgeblendet: {count}</translation>
  </message>
  <message>
   <source>Notes for each building whose roads are its main source of noise.

The own roads are the main source if the total level is at most 3 dB above theirs, at the building's loudest point: by night where people live, otherwise by day (Zürich 4.3.5).

It needs a Zürich dataset with the total levels, and a table with the levels of the own roads by point id.</source>
   <translation>Hält für jedes Gebäude fest, wessen Strassen seine Hauptlärmquelle sind.

Die eigenen Strassen sind die Hauptlärmquelle, wenn der Gesamtpegel am lautesten Punkt des Gebäudes höchstens 3 dB über ihrem Pegel liegt: bei Wohnnutzung in der Nacht, sonst am Tag (Zürich 4.3.5).

Benötigt werden ein Zürcher Datensatz mit den Gesamtpegeln und eine Tabelle mit den Pegeln der eigenen Strassen nach Punkt-ID.</translation>
  </message>
  <message>
   <source>Nothing differs.</source>
   <translation>Es gibt keinen Unterschied.</translation>
  </message>
  <message>
   <source>Nothing is missing that sections could share.</source>
   <translation>Es fehlt nichts, was Abschnitte gemeinsam haben könnten.</translation>
  </message>
  <message>
   <source>Nothing was exported, as the data has errors. Correct them or force the export.</source>
   <translation>Es wurde nichts exportiert, da die Daten Fehler haben. Korrigieren Sie diese oder erzwingen Sie den Export.</translation>
  </message>
  <message>
   <source>Nothing was published, and any earlier publication in {schema} is unchanged</source>
   <translation>Es wurde nichts publiziert, und eine frühere Publikation in {schema} ist unverändert</translation>
  </message>
  <message>
   <source>Nothing was published, as the data has errors. Correct them.</source>
   <translation>Es wurde nichts publiziert, weil die Daten Fehler haben. Korrigieren Sie diese.</translation>
  </message>
  <message>
   <source>Number of changes</source>
   <translation>Anzahl Änderungen</translation>
  </message>
  <message>
   <source>Number of errors</source>
   <translation>Anzahl Fehler</translation>
  </message>
  <message>
   <source>Number of lanes</source>
   <translation>Anzahl Spuren</translation>
  </message>
  <message>
   <source>Number of rows not taken</source>
   <translation>Anzahl nicht übernommener Zeilen</translation>
  </message>
  <message>
   <source>Number of the facade</source>
   <translation>Nummer der Fassade</translation>
  </message>
  <message>
   <source>Number of tracks</source>
   <translation>Anzahl Gleise</translation>
  </message>
  <message>
   <source>Number of warnings</source>
   <translation>Anzahl Warnungen</translation>
  </message>
  <message>
   <source>Object id</source>
   <translation>Objekt-ID</translation>
  </message>
  <message>
   <source>Object id missing or malformed</source>
   <translation>Objekt-ID fehlt oder ist fehlerhaft</translation>
  </message>
  <message>
   <source>Object id used more than once</source>
   <translation>Objekt-ID mehrfach verwendet</translation>
  </message>
  <message>
   <source>Objects</source>
   <translation>Objekte</translation>
  </message>
  <message>
   <source>Objects added</source>
   <translation>Hinzugefügte Objekte</translation>
  </message>
  <message>
   <source>Objects at which the cadastre has no building</source>
   <translation>Objekte, bei denen der Kataster kein Gebäude hat</translation>
  </message>
  <message>
   <source>Objects of other states or days</source>
   <translation>Objekte anderer Zustände oder Tage</translation>
  </message>
  <message>
   <source>Objects of {name} stand in a basket of another topic, {basket}.</source>
   <translation>Objekte von {name} stehen in einem Behälter eines anderen Themas, {basket}.</translation>
  </message>
  <message>
   <source>Objects on cells without data</source>
   <translation>Objekte auf Zellen ohne Daten</translation>
  </message>
  <message>
   <source>Objects that were given heights: {count}.</source>
   <translation>Objekte, die Höhen erhielten: {count}.</translation>
  </message>
  <message>
   <source>Objects updated</source>
   <translation>Aktualisierte Objekte</translation>
  </message>
  <message>
   <source>Objects, in all states</source>
   <translation>Objekte, in allen Zuständen</translation>
  </message>
  <message>
   <source>Of these at the alarm value</source>
   <translation>Davon beim Alarmwert</translation>
  </message>
  <message>
   <source>Official catalogue of the federal model</source>
   <translation>Offizieller Katalog des Bundesmodells</translation>
  </message>
  <message>
   <source>Official style</source>
   <translation>Offizieller Stil</translation>
  </message>
  <message>
   <source>On the map: the highest levels by day/night; in brackets, the facade.</source>
   <translation>Auf der Karte: die höchsten Pegel Tag/Nacht; in Klammern die Fassade.</translation>
  </message>
  <message>
   <source>One for each commune</source>
   <translation>Eines pro Gemeinde</translation>
  </message>
  <message>
   <source>One line of text.</source>
   <translation>Eine Zeile Text.</translation>
  </message>
  <message>
   <source>One sensitivity level instead of the zones</source>
   <translation>Eine Empfindlichkeitsstufe statt der Zonen</translation>
  </message>
  <message>
   <source>One sheet</source>
   <translation>Ein Blatt</translation>
  </message>
  <message>
   <source>One speed, by day and by night</source>
   <translation>Eine Geschwindigkeit für Tag und Nacht</translation>
  </message>
  <message>
   <source>One-way</source>
   <translation>Einbahn</translation>
  </message>
  <message>
   <source>Only 'convert' takes a database. Import the schema into a dataset first.</source>
   <translation>Nur «convert» nimmt eine Datenbank an. Importieren Sie das Schema zuerst in einen Datensatz.</translation>
  </message>
  <message>
   <source>Only Zürich's model has dominant points. Choose the maxima by vertical instead.</source>
   <translation>Nur das Zürcher Modell kennt dominante Punkte. Wählen Sie stattdessen die Maxima nach Vertikale.</translation>
  </message>
  <message>
   <source>Only a transfer, a geodatabase or shapefiles can hold just one kind of points.</source>
   <translation>Nur eine Transferdatei, eine Geodatabase oder Shapefiles lassen sich auf eine Auswahl von Punkten beschränken.</translation>
  </message>
  <message>
   <source>Only buildings in the corridors of the screening</source>
   <translation>Nur Gebäude in den Korridoren der Grobprüfung</translation>
  </message>
  <message>
   <source>Only one of its two directions has {attribute}.</source>
   <translation>Nur eine seiner beiden Richtungen hat {attribute}.</translation>
  </message>
  <message>
   <source>Only one side has a calculation for these communes, so the totals differ for that too: {communes}.</source>
   <translation>Nur eine Seite hat eine Berechnung für diese Gemeinden, weshalb sich die Summen auch deswegen unterscheiden: {communes}.</translation>
  </message>
  <message>
   <source>Only saved edits have been checked so far.</source>
   <translation>Bisher wurden nur gespeicherte Änderungen geprüft.</translation>
  </message>
  <message>
   <source>Only say what would change</source>
   <translation>Nur sagen, was sich ändern würde</translation>
  </message>
  <message>
   <source>Only show what would match</source>
   <translation>Nur zeigen, was zugeordnet würde</translation>
  </message>
  <message>
   <source>Only the output form marks split elements with *.</source>
   <translation>Nur die Ausgabeform kennzeichnet geteilte Elemente mit *.</translation>
  </message>
  <message>
   <source>Only the points that need a new calculation</source>
   <translation>Nur die Punkte, die eine neue Berechnung brauchen</translation>
  </message>
  <message>
   <source>Only these sections</source>
   <translation>Nur diese Abschnitte</translation>
  </message>
  <message>
   <source>Only these sections or points</source>
   <translation>Nur diese Abschnitte oder Punkte</translation>
  </message>
  <message>
   <source>Only where the value is empty</source>
   <translation>Nur wo der Wert leer ist</translation>
  </message>
  <message>
   <source>Open cadastre</source>
   <translation>Kataster öffnen</translation>
  </message>
  <message>
   <source>Open form</source>
   <translation>Formular öffnen</translation>
  </message>
  <message>
   <source>Open in the browser</source>
   <translation>Im Browser öffnen</translation>
  </message>
  <message>
   <source>Open in the layout designer</source>
   <translation>Im Layoutfenster öffnen</translation>
  </message>
  <message>
   <source>Open the point that it copies</source>
   <translation>Original öffnen</translation>
  </message>
  <message>
   <source>Open the sample village</source>
   <translation>Beispieldorf öffnen</translation>
  </message>
  <message>
   <source>Or a CSV or Excel file</source>
   <translation>Oder eine CSV- oder Excel-Datei</translation>
  </message>
  <message>
   <source>Or a zip file</source>
   <translation>Oder eine ZIP-Datei</translation>
  </message>
  <message>
   <source>Or a zip file or one shapefile</source>
   <translation>Oder eine ZIP-Datei oder ein Shapefile</translation>
  </message>
  <message>
   <source>Or every building over a limit</source>
   <translation>Oder alle Gebäude über einem Grenzwert</translation>
  </message>
  <message>
   <source>Or the buildings of these points or footprints</source>
   <translation>Oder die Gebäude dieser Punkte oder Grundrisse</translation>
  </message>
  <message>
   <source>Or the number of the one commune</source>
   <translation>Oder die Nummer der einzigen Gemeinde</translation>
  </message>
  <message>
   <source>Origin</source>
   <translation>Herkunft</translation>
  </message>
  <message>
   <source>Other</source>
   <translation>Weitere</translation>
  </message>
  <message>
   <source>Out of date</source>
   <translation>Veraltet</translation>
  </message>
  <message>
   <source>Outer lane outside the carriageway</source>
   <translation>Äussere Spur ausserhalb der Fahrbahn</translation>
  </message>
  <message>
   <source>Outline</source>
   <translation>Umriss</translation>
  </message>
  <message>
   <source>Overhang, horizontal</source>
   <translation>Auskragung, horizontal</translation>
  </message>
  <message>
   <source>Overhang, vertical</source>
   <translation>Auskragung, vertikal</translation>
  </message>
  <message>
   <source>Own levels that are not used, as their points were last ruled in {id}: {count}. To correct that ruling, name it, and give a table without the column {column}.</source>
   <translation>Eigene Pegel, die nicht verwendet werden, da ihre Punkte zuletzt in {id} verfügt wurden: {count}. Um jene Verfügung zu korrigieren, nennen Sie sie und geben Sie eine Tabelle ohne die Spalte {column} an.</translation>
  </message>
  <message>
   <source>Owner of the other roads</source>
   <translation>Anlagehalter der anderen Strassen</translation>
  </message>
  <message>
   <source>PROJ's datum shifts from {one} to {other}</source>
   <translation>den Datumsübergängen von PROJ zwischen {one} und {other}</translation>
  </message>
  <message>
   <source>Paper</source>
   <translation>Papier</translation>
  </message>
  <message>
   <source>Parcel id (EGRID)</source>
   <translation>Grundstück-ID (EGRID)</translation>
  </message>
  <message>
   <source>Pavement</source>
   <translation>Belag</translation>
  </message>
  <message>
   <source>Pavement correction</source>
   <translation>Belagskorrektur</translation>
  </message>
  <message>
   <source>Pavement correction StL86+</source>
   <translation>Belagskorrektur StL86+</translation>
  </message>
  <message>
   <source>Pavement correction for StL86+ and sonROAD, where the source has none [dB]</source>
   <translation>Belagskorrektur für StL86+ und sonROAD, wo die Quelle keine hat [dB]</translation>
  </message>
  <message>
   <source>Pavement correction measured</source>
   <translation>Belagskorrektur gemessen</translation>
  </message>
  <message>
   <source>Pavement correction of rolling noise</source>
   <translation>Belagskorrektur des Rollgeräuschs</translation>
  </message>
  <message>
   <source>Pavement correction of rolling noise for sonROAD [dB]</source>
   <translation>Belagskorrektur des Rollgeräuschs für sonROAD [dB]</translation>
  </message>
  <message>
   <source>Pavement correction sonROAD18</source>
   <translation>Belagskorrektur sonROAD18</translation>
  </message>
  <message>
   <source>People</source>
   <translation>Personen</translation>
  </message>
  <message>
   <source>People above the immission limit</source>
   <translation>Personen über dem Immissionsgrenzwert</translation>
  </message>
  <message>
   <source>People above the immission limit by day</source>
   <translation>Personen über dem Immissionsgrenzwert am Tag</translation>
  </message>
  <message>
   <source>People above the immission limit by night</source>
   <translation>Personen über dem Immissionsgrenzwert in der Nacht</translation>
  </message>
  <message>
   <source>People above the limit</source>
   <translation>Personen über dem IGW</translation>
  </message>
  <message>
   <source>People above the limit, day/night</source>
   <translation>Personen über dem IGW, Tag/Nacht</translation>
  </message>
  <message>
   <source>People above the planning value</source>
   <translation>Personen über dem Planungswert</translation>
  </message>
  <message>
   <source>People at or above the alarm value</source>
   <translation>Personen beim oder über dem Alarmwert</translation>
  </message>
  <message>
   <source>People between immission limit and alarm value</source>
   <translation>Personen zwischen Immissionsgrenzwert und Alarmwert</translation>
  </message>
  <message>
   <source>People between planning value and immission limit</source>
   <translation>Personen zwischen Planungswert und Immissionsgrenzwert</translation>
  </message>
  <message>
   <source>People stay in business rooms by night too</source>
   <translation>In Betriebsräumen halten sich auch nachts Personen auf</translation>
  </message>
  <message>
   <source>People without a sensitivity level</source>
   <translation>Personen ohne Empfindlichkeitsstufe</translation>
  </message>
  <message>
   <source>Period of the official style</source>
   <translation>Zeitraum des offiziellen Stils</translation>
  </message>
  <message>
   <source>Persons per flat, for an estimate from the building register</source>
   <translation>Personen pro Wohnung, für eine Schätzung aus dem Gebäuderegister</translation>
  </message>
  <message>
   <source>Pieces more than 3 m above or below another road were taken as roads of their own</source>
   <translation>Stücke mehr als 3 m über oder unter einer anderen Strasse wurden als eigene Strassen übernommen</translation>
  </message>
  <message>
   <source>Pieces of road that the cadastre has already were skipped</source>
   <translation>Strassenstücke, die der Kataster schon enthält, wurden übersprungen</translation>
  </message>
  <message>
   <source>Place</source>
   <translation>Ort</translation>
  </message>
  <message>
   <source>Planning value</source>
   <translation>Planungswert</translation>
  </message>
  <message>
   <source>Planning value exceeded</source>
   <translation>Planungswert überschritten</translation>
  </message>
  <message>
   <source>Planning value met</source>
   <translation>Planungswert eingehalten</translation>
  </message>
  <message>
   <source>Please check</source>
   <translation>Bitte prüfen</translation>
  </message>
  <message>
   <source>Point</source>
   <translation>Punkt</translation>
  </message>
  <message>
   <source>Point id</source>
   <translation>Punkt-ID</translation>
  </message>
  <message>
   <source>Point or barrier at height 0</source>
   <translation>Punkt oder Wand auf Höhe 0</translation>
  </message>
  <message>
   <source>Point that no longer stands at its building</source>
   <translation>Punkt, der nicht mehr an seinem Gebäude steht</translation>
  </message>
  <message>
   <source>Point that stands twice, with different levels or EGIDs</source>
   <translation>Punkt, der doppelt steht, mit verschiedenen Pegeln oder EGID</translation>
  </message>
  <message>
   <source>Point without a building, by which no residents are counted</source>
   <translation>Punkt ohne Gebäude, nach dem keine Einwohner gezählt werden</translation>
  </message>
  <message>
   <source>Points</source>
   <translation>Punkte</translation>
  </message>
  <message>
   <source>Points above the limit</source>
   <translation>Punkte über dem IGW</translation>
  </message>
  <message>
   <source>Points assessed: {count}.</source>
   <translation>Beurteilte Punkte: {count}.</translation>
  </message>
  <message>
   <source>Points at whose building another calculation, maybe of other roads, has other levels: {count}.</source>
   <translation>Punkte, bei deren Gebäude eine andere Berechnung, vielleicht anderer Strassen, andere Pegel hat: {count}.</translation>
  </message>
  <message>
   <source>Points by level, in rows of nine</source>
   <translation>Punkte nach Pegel, in Neunerreihen</translation>
  </message>
  <message>
   <source>Points in no zone, which have no class by the limit values</source>
   <translation>Punkte in keiner Zone, die keine Klasse nach den Grenzwerten haben</translation>
  </message>
  <message>
   <source>Points in no zone, which were given the fallback level</source>
   <translation>Punkte in keiner Zone, welche die ersatzweise Empfindlichkeitsstufe erhielten</translation>
  </message>
  <message>
   <source>Points not yet assessed</source>
   <translation>Noch nicht beurteilte Punkte</translation>
  </message>
  <message>
   <source>Points of determination</source>
   <translation>Ermittlungspunkte</translation>
  </message>
  <message>
   <source>Points of later calculations that still have a copy of the replaced level, and are stale: {count}.</source>
   <translation>Punkte späterer Berechnungen, die noch eine Kopie des ersetzten Pegels haben und veraltet sind: {count}.</translation>
  </message>
  <message>
   <source>Points of this building that are in no zone: {count}.</source>
   <translation>Punkte dieses Gebäudes, die in keiner Zone liegen: {count}.</translation>
  </message>
  <message>
   <source>Points of this building that have no level yet: {count}.</source>
   <translation>Punkte dieses Gebäudes, die noch keinen Pegel haben: {count}.</translation>
  </message>
  <message>
   <source>Points of versions to come and of horizons that get this correction too</source>
   <translation>Punkte künftiger Versionen und von Horizonten, die diese Korrektur auch erhalten</translation>
  </message>
  <message>
   <source>Points over a limit that belong to no building, and are not listed: {count}, such as at {examples}.</source>
   <translation>Punkte über einem Grenzwert, die zu keinem Gebäude gehören und nicht aufgeführt sind: {count}, zum Beispiel bei {examples}.</translation>
  </message>
  <message>
   <source>Points removed, as their footprint has changed or is gone: {count}, of which {levels} had levels, such as at {examples}.</source>
   <translation>Entfernte Punkte, da ihr Grundriss geändert oder weg ist: {count}, davon {levels} mit Pegeln, zum Beispiel bei {examples}.</translation>
  </message>
  <message>
   <source>Points that are not of the chosen kind, and are left out</source>
   <translation>Punkte, die nicht zur Auswahl gehören und weggelassen werden</translation>
  </message>
  <message>
   <source>Points that are not on a building, and so have no dominant point</source>
   <translation>Punkte, die an keinem Gebäude liegen und daher keinen dominanten Punkt haben</translation>
  </message>
  <message>
   <source>Points that are now above the immission limit: {count}.</source>
   <translation>Punkte neu über dem Immissionsgrenzwert: {count}.</translation>
  </message>
  <message>
   <source>Points that are now above the planning value: {count}.</source>
   <translation>Punkte neu über dem Planungswert: {count}.</translation>
  </message>
  <message>
   <source>Points that are now at the alarm value: {count}.</source>
   <translation>Punkte neu beim Alarmwert: {count}.</translation>
  </message>
  <message>
   <source>Points that are now within the planning value: {count}.</source>
   <translation>Punkte, die neu den Planungswert einhalten: {count}.</translation>
  </message>
  <message>
   <source>Points that are on no building, and are delivered as they are</source>
   <translation>Punkte, die an keinem Gebäude liegen und unverändert abgegeben werden</translation>
  </message>
  <message>
   <source>Points that are ruled or have a ruling, and are delivered too</source>
   <translation>Punkte, die verfügt sind oder eine Verfügung haben und mitgeliefert werden</translation>
  </message>
  <message>
   <source>Points that are worse off than the loudest of their group, and are delivered too</source>
   <translation>Punkte, die schlechter dastehen als der lauteste ihrer Gruppe und mitgeliefert werden</translation>
  </message>
  <message>
   <source>Points that could not be assessed, as a level is missing</source>
   <translation>Punkte, die nicht beurteilt werden konnten, da ein Pegel fehlt</translation>
  </message>
  <message>
   <source>Points that could not be assessed, as their use is not a code of the list</source>
   <translation>Punkte, die nicht beurteilt werden konnten, da ihre Nutzung kein Code der Liste ist</translation>
  </message>
  <message>
   <source>Points that do not stand at their building as it is now: {count}.</source>
   <translation>Punkte, die nicht an ihrem Gebäude stehen, wie es heute ist: {count}.</translation>
  </message>
  <message>
   <source>Points that exist already and are left as they are</source>
   <translation>Punkte, die bereits bestehen und unverändert bleiben</translation>
  </message>
  <message>
   <source>Points that follow the new use, EGID, address or ground of their footprint</source>
   <translation>Punkte, die Nutzung, EGID, Adresse oder Terrainhöhe ihres Grundrisses neu übernehmen</translation>
  </message>
  <message>
   <source>Points that get no federal class, as the zones of their commune are missing</source>
   <translation>Punkte ohne Klasse des Bundes, weil die Zonen ihrer Gemeinde fehlen</translation>
  </message>
  <message>
   <source>Points that keep an old level, though the results have new points beside them: {count}, such as {examples}. Delete them, or confirm their levels.</source>
   <translation>Punkte, die einen alten Pegel behalten, obwohl die Ergebnisse neue Punkte daneben haben: {count}, zum Beispiel {examples}. Löschen Sie sie, oder bestätigen Sie ihre Pegel.</translation>
  </message>
  <message>
   <source>Points that may be over a limit, but have no class and are not listed: {count}, such as at {examples}. They need a sensitivity level.</source>
   <translation>Punkte, die über einem Grenzwert liegen können, aber keine Klasse haben und nicht aufgeführt sind: {count}, etwa bei {examples}. Sie brauchen eine Empfindlichkeitsstufe.</translation>
  </message>
  <message>
   <source>Points that name no building, and so count for no building maximum</source>
   <translation>Punkte, die kein Gebäude nennen und daher für kein Gebäudemaximum zählen</translation>
  </message>
  <message>
   <source>Points that name no building, and so get no main source</source>
   <translation>Punkte, die kein Gebäude nennen und daher keine Hauptlärmquelle erhalten</translation>
  </message>
  <message>
   <source>Points that now have no class by the limit values: {count}.</source>
   <translation>Punkte neu ohne Klasse nach den Grenzwerten: {count}.</translation>
  </message>
  <message>
   <source>Points that say whether the planning value applies, for which this model has no code</source>
   <translation>Punkte mit der Angabe, ob der Planungswert gilt, wofür dieses Modell keinen Code hat</translation>
  </message>
  <message>
   <source>Points that stand twice, with different levels or EGIDs: {count}.</source>
   <translation>Punkte, die doppelt stehen, mit verschiedenen Pegeln oder EGID: {count}.</translation>
  </message>
  <message>
   <source>Points that were moved since their export, so that their new levels are stale already: {count}.</source>
   <translation>Punkte, die seit ihrem Export verschoben wurden, sodass ihre neuen Pegel schon veraltet sind: {count}.</translation>
  </message>
  <message>
   <source>Points that were not calculated, and have 0 in the place of both levels</source>
   <translation>Punkte, die nicht berechnet wurden und 0 anstelle beider Pegel haben</translation>
  </message>
  <message>
   <source>Points to deliver</source>
   <translation>Abzugebende Punkte</translation>
  </message>
  <message>
   <source>Points whose earlier levels are replaced: {count}, such as {examples}.</source>
   <translation>Punkte, deren bisherige Pegel ersetzt werden: {count}, zum Beispiel {examples}.</translation>
  </message>
  <message>
   <source>Points whose facade is not known; the basis needs their building's footprint</source>
   <translation>Punkte, deren Fassade nicht bekannt ist; die Grundlagen brauchen den Grundriss ihres Gebäudes</translation>
  </message>
  <message>
   <source>Points whose group is not known, and which are delivered as they are</source>
   <translation>Punkte, deren Gruppe nicht bekannt ist und die unverändert abgegeben werden</translation>
  </message>
  <message>
   <source>Points whose levels are stale, as what they were calculated from has changed since: {count}.</source>
   <translation>Punkte mit veralteten Pegeln, da sich ihre Berechnungsgrundlagen seither geändert haben: {count}.</translation>
  </message>
  <message>
   <source>Points whose main source has changed: {count}.</source>
   <translation>Punkte, deren Hauptlärmquelle sich geändert hat: {count}.</translation>
  </message>
  <message>
   <source>Points whose stored class does not fit their level: {count}.</source>
   <translation>Punkte, deren gespeicherte Klasse nicht zu ihrem Pegel passt: {count}.</translation>
  </message>
  <message>
   <source>Points whose stored results are out of date: {count}.</source>
   <translation>Punkte, deren gespeicherte Ergebnisse veraltet sind: {count}.</translation>
  </message>
  <message>
   <source>Points with a sensitivity level that was set for them</source>
   <translation>Punkte mit eigens festgelegter Empfindlichkeitsstufe</translation>
  </message>
  <message>
   <source>Points with an error ({rule}): {count}.</source>
   <translation>Punkte mit einem Fehler ({rule}): {count}.</translation>
  </message>
  <message>
   <source>Points without a building, whose residents may be counted too low: {count}.</source>
   <translation>Punkte ohne Gebäude, deren Einwohner vielleicht zu tief gezählt sind: {count}.</translation>
  </message>
  <message>
   <source>Points without a position or a level, which were passed over</source>
   <translation>Punkte ohne Lage oder Pegel, die übergangen wurden</translation>
  </message>
  <message>
   <source>Position</source>
   <translation>Lage</translation>
  </message>
  <message>
   <source>Position from the cantonal road axes (RBBS)</source>
   <translation>Position aus den kantonalen Strassenachsen (RBBS)</translation>
  </message>
  <message>
   <source>Position of the lines</source>
   <translation>Lage der Linien</translation>
  </message>
  <message>
   <source>Print extracts</source>
   <translation>Auszüge drucken</translation>
  </message>
  <message>
   <source>Print the extract</source>
   <translation>Auszug drucken</translation>
  </message>
  <message>
   <source>Print the map</source>
   <translation>Karte drucken</translation>
  </message>
  <message>
   <source>Prints how loud it is at a building, on one A4 page with a map, the limits, the roads nearby and the legal reference.

It takes an address or an EGID, the buildings of a layer or its selection, or every building over a limit. Each gets a page. Without zones it explains the delivered class and gives no limit in decibels.

It needs a Swiss cadastre in any format, whose points name their buildings.</source>
   <translation>Druckt, wie laut es an einem Gebäude ist, auf eine A4-Seite mit Karte, Grenzwerten, nahen Strassen und Rechtsgrundlage.

Gewählt wird nach Adresse oder EGID, nach einem Layer oder seiner Auswahl, oder es sind alle Gebäude über einem Grenzwert. Jedes erhält eine Seite. Ohne Zonen wird die abgegebene Klasse erklärt und kein Grenzwert in Dezibel genannt.

Nötig ist ein Schweizer Kataster beliebigen Formats, dessen Punkte ihr Gebäude nennen.</translation>
  </message>
  <message>
   <source>Priority where areas overlap</source>
   <translation>Priorität bei überlappenden Flächen</translation>
  </message>
  <message>
   <source>Project traffic</source>
   <translation>Verkehr hochrechnen</translation>
  </message>
  <message>
   <source>Propagation calculation</source>
   <translation>Ausbreitungsberechnung</translation>
  </message>
  <message>
   <source>Propagation calculation, if the dataset has several</source>
   <translation>Ausbreitungsberechnung, falls der Datensatz mehrere hat</translation>
  </message>
  <message>
   <source>Propagation calculations</source>
   <translation>Ausbreitungsberechnungen</translation>
  </message>
  <message>
   <source>Propagation model</source>
   <translation>Ausbreitungsmodell</translation>
  </message>
  <message>
   <source>Public buses</source>
   <translation>Busse des öffentlichen Verkehrs</translation>
  </message>
  <message>
   <source>Publish Zürich's internal states too</source>
   <translation>Auch die internen Zürcher Zustände publizieren</translation>
  </message>
  <message>
   <source>Publish to PostGIS</source>
   <translation>In PostGIS publizieren</translation>
  </message>
  <message>
   <source>QGIS has no saved PostgreSQL connection named '{name}'.</source>
   <translation>QGIS hat keine gespeicherte PostgreSQL-Verbindung namens «{name}».</translation>
  </message>
  <message>
   <source>Quieter by 1 dB or more</source>
   <translation>Um 1 dB oder mehr leiser</translation>
  </message>
  <message>
   <source>Railway</source>
   <translation>Eisenbahn</translation>
  </message>
  <message>
   <source>Railway segment</source>
   <translation>Bahnabschnitt</translation>
  </message>
  <message>
   <source>Railway segments</source>
   <translation>Bahnabschnitte</translation>
  </message>
  <message>
   <source>Railways</source>
   <translation>Eisenbahnen</translation>
  </message>
  <message>
   <source>Rating level</source>
   <translation>Beurteilungspegel</translation>
  </message>
  <message>
   <source>Rating levels at points</source>
   <translation>Beurteilungspegel an Punkten</translation>
  </message>
  <message>
   <source>Reads CityGML 2.0 or 1.0 with the Noise ADE into a dataset, and checks it.

Measures are converted to the model's units, and a building becomes its outline with base and height. Generic attributes become extra columns. What is not kept, such as textures, is counted in the log.

It needs only the file. Links to other files are not followed.</source>
   <translation>Liest CityGML 2.0 oder 1.0 mit der Noise ADE in einen Datensatz und prüft ihn.

Masse werden in die Einheiten des Modells umgerechnet, und ein Gebäude wird zu seinem Umriss mit Fusshöhe und Höhe. Generische Attribute werden zu Zusatzspalten. Was nicht übernommen wird, etwa Texturen, wird im Protokoll gezählt.

Benötigt wird nur die Datei. Verweise auf andere Dateien werden nicht verfolgt.</translation>
  </message>
  <message>
   <source>Reads a schema of a PostGIS database into a dataset, and checks it.

The schema may be one that ili2db or Model Baker made, or a publication of this plugin. It is not changed.

It needs a connection that is saved in QGIS with its login.</source>
   <translation>Liest ein Schema einer PostGIS-Datenbank in einen Datensatz und prüft ihn.

Das Schema kann von ili2db oder Model Baker stammen oder eine Publikation dieses Plugins sein. Es wird nicht verändert.

Nötig ist eine Verbindung, die in QGIS mit ihrer Anmeldung gespeichert ist.</translation>
  </message>
  <message>
   <source>Reads an Esri File Geodatabase into a dataset, and checks it.

The model and its classes are recognised by the names of the tables and fields. Invalid values are stored and reported; fields that the model lacks become extra columns.

It needs the .gdb folder, or a zip with it.</source>
   <translation>Liest eine Esri-File-Geodatabase in einen Datensatz und prüft ihn.

Das Modell und seine Klassen werden an den Namen der Tabellen und Felder erkannt. Ungültige Werte werden gespeichert und gemeldet; Felder, die dem Modell fehlen, werden zu Zusatzspalten.

Benötigt wird der .gdb-Ordner oder eine ZIP-Datei damit.</translation>
  </message>
  <message>
   <source>Reads an INTERLIS 2.3 transfer of the federal model (V1_3, V1_2, V1_1 or the 2021 draft), of a canton's extension of it, or of the Zürich model into a dataset, and checks it.

Nothing is dropped: invalid values are stored and reported, and attributes that the model lacks become extra columns. LV03 is transformed to LV95.

It needs only the transfer. A catalogue is built in; an official one, given here or embedded in the transfer, takes its place.</source>
   <translation>Liest eine Transferdatei in INTERLIS 2.3 des Bundesmodells (V1_3, V1_2, V1_1 oder Entwurf 2021), einer kantonalen Erweiterung davon oder des Zürcher Modells in einen Datensatz und prüft ihn.

Nichts wird verworfen: Ungültige Werte werden gespeichert und gemeldet, und Attribute, die dem Modell fehlen, werden zu Zusatzspalten. LV03 wird nach LV95 transformiert.

Benötigt wird nur die Transferdatei. Ein Katalog ist eingebaut; ein offizieller, hier angegeben oder in der Transferdatei enthalten, tritt an seine Stelle.</translation>
  </message>
  <message>
   <source>Reads shapefiles and DBF tables into a dataset, and checks it.

The model and its classes are recognised by the fields: by our short names, by the full names, or by names cut to ten characters where that is unambiguous. Codes may be given as labels.

It needs a folder, a zip or a single shapefile. The files field_names.csv, .prj and .cpg may be missing.</source>
   <translation>Liest Shapefiles und DBF-Tabellen in einen Datensatz und prüft ihn.

Das Modell und seine Klassen werden an den Feldern erkannt: an unseren Kurznamen, an den vollen Namen oder an auf zehn Zeichen gekürzten Namen, wo dies eindeutig ist. Codes dürfen als Bezeichnungen angegeben sein.

Benötigt wird ein Ordner, eine ZIP-Datei oder ein einzelnes Shapefile. Die Dateien field_names.csv, .prj und .cpg dürfen fehlen.</translation>
  </message>
  <message>
   <source>Ready</source>
   <translation>Bereit</translation>
  </message>
  <message>
   <source>Reference to a catalogue that is not loaded</source>
   <translation>Verweis auf einen nicht geladenen Katalog</translation>
  </message>
  <message>
   <source>Reference year</source>
   <translation>Referenzjahr</translation>
  </message>
  <message>
   <source>Reference year, where the source has none</source>
   <translation>Referenzjahr, wo die Quelle keines hat</translation>
  </message>
  <message>
   <source>Reflection loss</source>
   <translation>Reflexionsverlust</translation>
  </message>
  <message>
   <source>Reflection loss, left</source>
   <translation>Reflexionsverlust, links</translation>
  </message>
  <message>
   <source>Reflection loss, right</source>
   <translation>Reflexionsverlust, rechts</translation>
  </message>
  <message>
   <source>Reflects</source>
   <translation>Reflektierend</translation>
  </message>
  <message>
   <source>Refused if: {problem}</source>
   <translation>Abgelehnt, wenn gilt: {problem}</translation>
  </message>
  <message>
   <source>Remark</source>
   <translation>Bemerkung</translation>
  </message>
  <message>
   <source>Remark on the levels</source>
   <translation>Bemerkung zu den Pegeln</translation>
  </message>
  <message>
   <source>Remark on the model correction</source>
   <translation>Bemerkung zur Modellkorrektur</translation>
  </message>
  <message>
   <source>Remark on the traffic</source>
   <translation>Bemerkung zum Verkehr</translation>
  </message>
  <message>
   <source>Remove from the basis</source>
   <translation>Aus den Grundlagen entfernen</translation>
  </message>
  <message>
   <source>Remove this input data</source>
   <translation>Diese Eingabedaten entfernen</translation>
  </message>
  <message>
   <source>Removed</source>
   <translation>Entfernt</translation>
  </message>
  <message>
   <source>Repeated vertex</source>
   <translation>Wiederholter Stützpunkt</translation>
  </message>
  <message>
   <source>Replace</source>
   <translation>Ersetzen</translation>
  </message>
  <message>
   <source>Replace heights that are not marked as surveyed</source>
   <translation>Höhen ersetzen, die nicht als erfasst markiert sind</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>Bericht</translation>
  </message>
  <message>
   <source>Residents</source>
   <translation>Einwohner</translation>
  </message>
  <message>
   <source>Residents by building</source>
   <translation>Einwohner pro Gebäude</translation>
  </message>
  <message>
   <source>Residents in all</source>
   <translation>Einwohner insgesamt</translation>
  </message>
  <message>
   <source>Residents in no commune, who are not counted: {people}, such as at {examples}.</source>
   <translation>Einwohner in keiner Gemeinde, die nicht gezählt werden: {people}, zum Beispiel bei {examples}.</translation>
  </message>
  <message>
   <source>Residents of buildings without a class, who count as not affected: {people}, such as at {examples}.</source>
   <translation>Einwohner von Gebäuden ohne Klasse, die als nicht betroffen gelten: {people}, zum Beispiel bei {examples}.</translation>
  </message>
  <message>
   <source>Residents of buildings without a dwelling point, who count with the worst noise-sensitive one: {people}, such as at {examples}.</source>
   <translation>Einwohner von Gebäuden ohne Punkt mit Wohnnutzung, die mit dem ungünstigsten lärmempfindlichen zählen: {people}, zum Beispiel bei {examples}.</translation>
  </message>
  <message>
   <source>Residents of buildings without a noise-sensitive point, who count as not affected: {people}, such as at {examples}.</source>
   <translation>Einwohner von Gebäuden ohne lärmempfindlichen Punkt, die als nicht betroffen gelten: {people}, zum Beispiel bei {examples}.</translation>
  </message>
  <message>
   <source>Residents of communes that this calculation gives no analysis for: {people}, such as at {examples}.</source>
   <translation>Einwohner von Gemeinden, für die diese Berechnung keine Analyse ergibt: {people}, zum Beispiel bei {examples}.</translation>
  </message>
  <message>
   <source>Residents who match no building</source>
   <translation>Einwohner ohne passendes Gebäude</translation>
  </message>
  <message>
   <source>Residents who match no building with points, and so count as not affected: {people}, such as at {examples}. Check their EGIDs and positions, or give those buildings points.</source>
   <translation>Einwohner, die zu keinem Gebäude mit Punkten passen und daher als nicht betroffen gelten: {people}, zum Beispiel bei {examples}. Prüfen Sie ihre EGID und Lage, oder geben Sie diesen Gebäuden Punkte.</translation>
  </message>
  <message>
   <source>Residents who match no point and count as not affected: {people}, such as at {examples}.</source>
   <translation>Einwohner ohne passenden Punkt, die als nicht betroffen gelten: {people}, zum Beispiel bei {examples}.</translation>
  </message>
  <message>
   <source>Residents whose main source is another owner's, who count as not affected: {people}, such as at {examples}.</source>
   <translation>Einwohner mit der Hauptlärmquelle eines anderen Anlagehalters, die als nicht betroffen gelten: {people}, zum Beispiel bei {examples}.</translation>
  </message>
  <message>
   <source>Residents without a class</source>
   <translation>Einwohner ohne Klasse</translation>
  </message>
  <message>
   <source>Resolution (dpi)</source>
   <translation>Auflösung (dpi)</translation>
  </message>
  <message>
   <source>Responsible office</source>
   <translation>Zuständige Stelle</translation>
  </message>
  <message>
   <source>Responsible office (default: as the cadastre says)</source>
   <translation>Zuständige Stelle (Vorgabe: laut Kataster)</translation>
  </message>
  <message>
   <source>Result that is out of date</source>
   <translation>Veraltetes Ergebnis</translation>
  </message>
  <message>
   <source>Resulting dataset</source>
   <translation>Ergebnisdatensatz</translation>
  </message>
  <message>
   <source>Results are missing</source>
   <translation>Ergebnisse fehlen</translation>
  </message>
  <message>
   <source>Results that were replaced</source>
   <translation>Ersetzte Ergebnisse</translation>
  </message>
  <message>
   <source>Retaining wall</source>
   <translation>Stützmauer</translation>
  </message>
  <message>
   <source>Road</source>
   <translation>Strasse</translation>
  </message>
  <message>
   <source>Road (valid emission levels on request)</source>
   <translation>Strasse (gültige Emissionswerte a.A. = auf Anfrage)</translation>
  </message>
  <message>
   <source>Road axis</source>
   <translation>Strassenachse</translation>
  </message>
  <message>
   <source>Road category (RSV)</source>
   <translation>Strassenkategorie (RSV)</translation>
  </message>
  <message>
   <source>Road owner</source>
   <translation>Anlagehalter</translation>
  </message>
  <message>
   <source>Road segments</source>
   <translation>Strassenabschnitte</translation>
  </message>
  <message>
   <source>Road that counts twice</source>
   <translation>Strasse, die doppelt zählt</translation>
  </message>
  <message>
   <source>Road type</source>
   <translation>Strassentyp</translation>
  </message>
  <message>
   <source>Road with valid emission levels</source>
   <translation>Strasse mit gültigen Emissionswerten</translation>
  </message>
  <message>
   <source>Road without a direction of travel</source>
   <translation>Strasse ohne Fahrtrichtung</translation>
  </message>
  <message>
   <source>Roads</source>
   <translation>Strassen</translation>
  </message>
  <message>
   <source>Roads and traffic</source>
   <translation>Strassen und Verkehr</translation>
  </message>
  <message>
   <source>Roads considered</source>
   <translation>Berücksichtigte Strassen</translation>
  </message>
  <message>
   <source>Roads nearby</source>
   <translation>Strassen in der Nähe</translation>
  </message>
  <message>
   <source>Roads, barriers or footprints have changed since these results were exported for the noise software. Points whose new levels are stale already: {count}.</source>
   <translation>Strassen, Hindernisse oder Grundrisse haben sich geändert, seit diese Ergebnisse für die Lärmsoftware exportiert wurden. Punkte, deren neue Pegel schon veraltet sind: {count}.</translation>
  </message>
  <message>
   <source>Roughness correction</source>
   <translation>Rauheitskorrektur</translation>
  </message>
  <message>
   <source>Round levels to whole decibels before comparing</source>
   <translation>Pegel vor dem Vergleich auf ganze Dezibel runden</translation>
  </message>
  <message>
   <source>Roundabout</source>
   <translation>Kreisel</translation>
  </message>
  <message>
   <source>Roundabouts, which this model cannot mark</source>
   <translation>Kreisel, die dieses Modell nicht kennzeichnen kann</translation>
  </message>
  <message>
   <source>Route</source>
   <translation>Route</translation>
  </message>
  <message>
   <source>Route and kilometre</source>
   <translation>Route und Kilometer</translation>
  </message>
  <message>
   <source>Row {number}: {reason}</source>
   <translation>Zeile {number}: {reason}</translation>
  </message>
  <message>
   <source>Rows not taken</source>
   <translation>Nicht übernommene Zeilen</translation>
  </message>
  <message>
   <source>Rows of other periods than day and night</source>
   <translation>Zeilen anderer Zeiträume als Tag und Nacht</translation>
  </message>
  <message>
   <source>Rows of residents that were matched by their location</source>
   <translation>Einwohnerzeilen, die über ihre Lage zugeordnet wurden</translation>
  </message>
  <message>
   <source>Rows of residents with an EGID that came before; their people are added</source>
   <translation>Einwohnerzeilen mit einem bereits vorgekommenen EGID; ihre Personen werden addiert</translation>
  </message>
  <message>
   <source>Rows of residents: {count}.</source>
   <translation>Zeilen mit Einwohnern: {count}.</translation>
  </message>
  <message>
   <source>Rule</source>
   <translation>Regel</translation>
  </message>
  <message>
   <source>Ruled point that no longer matches its building</source>
   <translation>Verfügter Punkt, der nicht mehr zu seinem Gebäude passt</translation>
  </message>
  <message>
   <source>Ruled points that no longer match the point beside them: {count}.</source>
   <translation>Verfügte Punkte, die nicht mehr zum Punkt daneben passen: {count}.</translation>
  </message>
  <message>
   <source>Ruled points that were repeated at a point which refers to them, as the target has no such link</source>
   <translation>Verfügte Punkte, die bei einem auf sie verweisenden Punkt wiederholt wurden, da das Ziel keine solche Beziehung hat</translation>
  </message>
  <message>
   <source>SOR EBN 8 midibuses</source>
   <translation>Midibusse SOR EBN 8</translation>
  </message>
  <message>
   <source>STRt: bridges without heights now lie on the ground</source>
   <translation>STRt: Brücken ohne Höhen liegen nun auf dem Gelände</translation>
  </message>
  <message>
   <source>STRt: lines with separated carriageways; check whether each has the traffic of one direction or of both</source>
   <translation>STRt: Linien mit getrennten Fahrbahnen; prüfen Sie, ob jede den Verkehr einer oder beider Richtungen hat</translation>
  </message>
  <message>
   <source>STRt: roads in a tunnel became open roads, as the layer knows no tunnels</source>
   <translation>STRt: Strassen im Tunnel wurden zu offenen Strassen, da der Layer keine Tunnel kennt</translation>
  </message>
  <message>
   <source>SWISS10 categories</source>
   <translation>SWISS10-Kategorien</translation>
  </message>
  <message>
   <source>Saved edits</source>
   <translation>Gespeicherte Änderungen</translation>
  </message>
  <message>
   <source>Scale 1:</source>
   <translation>Massstab 1:</translation>
  </message>
  <message>
   <source>Scale stale emission levels</source>
   <translation>Veraltete Emissionspegel hochrechnen</translation>
  </message>
  <message>
   <source>Scale the emission levels with the traffic</source>
   <translation>Emissionspegel mit dem Verkehr hochrechnen</translation>
  </message>
  <message>
   <source>Scenario</source>
   <translation>Szenario</translation>
  </message>
  <message>
   <source>Schema</source>
   <translation>Schema</translation>
  </message>
  <message>
   <source>Screen the roads</source>
   <translation>Strassen grob prüfen</translation>
  </message>
  <message>
   <source>Screening</source>
   <translation>Abschirmung</translation>
  </message>
  <message>
   <source>Section</source>
   <translation>Abschnitt</translation>
  </message>
  <message>
   <source>Section ends</source>
   <translation>Abschnittsenden</translation>
  </message>
  <message>
   <source>Section from</source>
   <translation>Abschnitt von</translation>
  </message>
  <message>
   <source>Section id</source>
   <translation>Abschnitts-ID</translation>
  </message>
  <message>
   <source>Section to</source>
   <translation>Abschnitt bis</translation>
  </message>
  <message>
   <source>Section without traffic</source>
   <translation>Abschnitt ohne Verkehr</translation>
  </message>
  <message>
   <source>Sections</source>
   <translation>Abschnitte</translation>
  </message>
  <message>
   <source>Sections in tunnels, which are silent</source>
   <translation>Abschnitte in Tunneln, die stumm sind</translation>
  </message>
  <message>
   <source>Sections of {first} that end, as the dataset of {second} has ended them: {sections}.</source>
   <translation>Abschnitte von {first}, die enden, da der Datensatz von {second} sie beendet hat: {sections}.</translation>
  </message>
  <message>
   <source>Sections that are delivered with {name} = Nein, as their levels are stale: {count}.</source>
   <translation>Abschnitte, die mit {name} = Nein geliefert werden, da ihre Pegel veraltet sind: {count}.</translation>
  </message>
  <message>
   <source>Sections that have changed since they were exported for the noise software, so that their new levels are stale already: {count}.</source>
   <translation>Abschnitte, die sich seit dem Export für die Lärmsoftware geändert haben, sodass ihre neuen Pegel schon veraltet sind: {count}.</translation>
  </message>
  <message>
   <source>Sections that keep a later level, as their row only repeats the one that was exported</source>
   <translation>Abschnitte, die einen späteren Pegel behalten, weil ihre Zeile nur den exportierten wiederholt</translation>
  </message>
  <message>
   <source>Sections that keep old counts of electric or agricultural vehicles on top of the new SWISS10 counts</source>
   <translation>Abschnitte, die alte Zahlen für Elektro- oder Landwirtschaftsfahrzeuge zusätzlich zu den neuen SWISS10-Zahlen behalten</translation>
  </message>
  <message>
   <source>Sections that keep their traffic, as the given figures would contradict it</source>
   <translation>Abschnitte, die ihren Verkehr behalten, da die angegebenen Zahlen ihm widersprächen</translation>
  </message>
  <message>
   <source>Sections that lack a course, or both level and traffic, and so are silent</source>
   <translation>Abschnitte ohne Verlauf oder ohne Pegel und Verkehr, die daher stumm sind</translation>
  </message>
  <message>
   <source>Sections that matter (screening without obstacles)</source>
   <translation>Lärmrelevante Abschnitte (Grobprüfung ohne Hindernisse)</translation>
  </message>
  <message>
   <source>Sections that stay stale, as more than their counts changed or their earlier counts are not known</source>
   <translation>Abschnitte, die veraltet bleiben, da sich mehr als ihre Verkehrsmengen geändert hat oder die früheren Mengen nicht bekannt sind</translation>
  </message>
  <message>
   <source>Sections that two datasets have with the same values, kept once</source>
   <translation>Abschnitte, die zwei Datensätze mit denselben Werten haben, einmal behalten</translation>
  </message>
  <message>
   <source>Sections that were added by cutting</source>
   <translation>Durch Teilen entstandene Abschnitte</translation>
  </message>
  <message>
   <source>Sections that were out of date and still have {name} = Nein</source>
   <translation>Abschnitte, die veraltet waren und noch {name} = Nein haben</translation>
  </message>
  <message>
   <source>Sections whose commune could not be compared with that of the table</source>
   <translation>Abschnitte, deren Gemeinde sich nicht mit jener der Tabelle vergleichen liess</translation>
  </message>
  <message>
   <source>Sections whose daily traffic was worked out from the new figures</source>
   <translation>Abschnitte, deren Tagesverkehr aus den neuen Zahlen berechnet wurde</translation>
  </message>
  <message>
   <source>Sections whose emission levels no longer fit their traffic: {count}.</source>
   <translation>Abschnitte, deren Emissionspegel nicht mehr zu ihrem Verkehr passen: {count}.</translation>
  </message>
  <message>
   <source>Sections whose emission levels were scaled with their traffic: {count}.</source>
   <translation>Abschnitte, deren Emissionspegel mit ihrem Verkehr hochgerechnet wurden: {count}.</translation>
  </message>
  <message>
   <source>Sections whose gradient changed, but not their emission levels; calculate those again</source>
   <translation>Abschnitte mit geänderter Steigung, aber alten Emissionspegeln; berechnen Sie diese neu</translation>
  </message>
  <message>
   <source>Sections whose hourly traffic was worked out from the new figures</source>
   <translation>Abschnitte, deren stündlicher Verkehr aus den neuen Zahlen berechnet wurde</translation>
  </message>
  <message>
   <source>Sections whose hourly traffic, daily traffic and vehicle categories contradict each other</source>
   <translation>Abschnitte, bei denen sich stündlicher Verkehr, Tagesverkehr und Fahrzeugkategorien widersprechen</translation>
  </message>
  <message>
   <source>Sections whose new counts are taken as those of {year}, also by a projection. Give later ones their year</source>
   <translation>Abschnitte, deren neue Verkehrszahlen als jene von {year} gelten, auch für eine Hochrechnung. Geben Sie späteren ihr Jahr</translation>
  </message>
  <message>
   <source>Sections whose new counts are taken as those of {year}, also by a projection. Later ones need a new version</source>
   <translation>Abschnitte, deren neue Verkehrszahlen als jene von {year} gelten, auch für eine Hochrechnung. Spätere brauchen eine neue Version</translation>
  </message>
  <message>
   <source>Sections whose traffic changed, but not their emission levels; calculate those again</source>
   <translation>Abschnitte mit geändertem Verkehr, aber alten Emissionspegeln; berechnen Sie diese neu</translation>
  </message>
  <message>
   <source>Sections whose two directions were added up</source>
   <translation>Abschnitte, deren beide Richtungen addiert wurden</translation>
  </message>
  <message>
   <source>Sections whose vehicle categories were scaled to the new figures, from their old mix</source>
   <translation>Abschnitte, deren Fahrzeugkategorien mit der bisherigen Aufteilung auf die neuen Zahlen umgerechnet wurden</translation>
  </message>
  <message>
   <source>Sections with no old mix to scale; their new vehicles were entered as cars or lorries</source>
   <translation>Abschnitte ohne bisherige Aufteilung; ihre neuen Fahrzeuge wurden als Personen- oder Lastwagen eingetragen</translation>
  </message>
  <message>
   <source>Sections with only one row, which was taken for both directions together</source>
   <translation>Abschnitte mit nur einer Zeile, die für beide Richtungen zusammen genommen wurde</translation>
  </message>
  <message>
   <source>Sections with traffic from {layer}: {matched}. Doubtful, and left as they were: {doubtful}. Without a match: {unmatched}.</source>
   <translation>Abschnitte mit Verkehr aus {layer}: {matched}. Zweifelhaft und unverändert: {doubtful}. Ohne Zuordnung: {unmatched}.</translation>
  </message>
  <message>
   <source>Sections without a level, for which the estimate from the traffic stands</source>
   <translation>Abschnitte ohne Pegel, für die die Schätzung aus dem Verkehr steht</translation>
  </message>
  <message>
   <source>Sections without heights</source>
   <translation>Abschnitte ohne Höhen</translation>
  </message>
  <message>
   <source>Sections without heights, which were not cut</source>
   <translation>Abschnitte ohne Höhen, die nicht geteilt wurden</translation>
  </message>
  <message>
   <source>Sections without levels</source>
   <translation>Abschnitte ohne Pegel</translation>
  </message>
  <message>
   <source>Sections without traffic</source>
   <translation>Abschnitte ohne Verkehr</translation>
  </message>
  <message>
   <source>Sections, versions or calculations that hold beside another, and so count twice: {count}.</source>
   <translation>Abschnitte, Versionen oder Berechnungen, die neben anderen gelten und so doppelt zählen: {count}.</translation>
  </message>
  <message>
   <source>Selected sections: {count}</source>
   <translation>Gewählte Abschnitte: {count}</translation>
  </message>
  <message>
   <source>Sensitivity level</source>
   <translation>Empfindlichkeitsstufe</translation>
  </message>
  <message>
   <source>Sensitivity level set for this point</source>
   <translation>Für diesen Punkt festgelegte Empfindlichkeitsstufe</translation>
  </message>
  <message>
   <source>Sensitivity zones</source>
   <translation>Zonen mit Empfindlichkeitsstufen</translation>
  </message>
  <message>
   <source>Set values for sections</source>
   <translation>Werte für Abschnitte setzen</translation>
  </message>
  <message>
   <source>Several communes or places have a street of this name. Give the table a column with the commune, or select the sections of one.</source>
   <translation>Mehrere Gemeinden oder Orte haben eine Strasse dieses Namens. Geben Sie der Tabelle eine Spalte mit der Gemeinde, oder wählen Sie die Abschnitte einer davon aus.</translation>
  </message>
  <message>
   <source>Several objects have {attribute} {value}. Give their parent as well.</source>
   <translation>Mehrere Objekte haben {attribute} {value}. Geben Sie auch ihr übergeordnetes Objekt an.</translation>
  </message>
  <message>
   <source>Several rows give it different levels.</source>
   <translation>Mehrere Zeilen nennen dafür verschiedene Pegel.</translation>
  </message>
  <message>
   <source>Several rows have {attribute} {value}.</source>
   <translation>Mehrere Zeilen haben {attribute} {value}.</translation>
  </message>
  <message>
   <source>Several rows with different values fit it.</source>
   <translation>Mehrere Zeilen mit verschiedenen Werten passen dazu.</translation>
  </message>
  <message>
   <source>Severity</source>
   <translation>Schweregrad</translation>
  </message>
  <message>
   <source>Shape and acoustics</source>
   <translation>Form und Akustik</translation>
  </message>
  <message>
   <source>Share above the immission limit by day</source>
   <translation>Anteil über dem Immissionsgrenzwert am Tag</translation>
  </message>
  <message>
   <source>Share above the immission limit by night</source>
   <translation>Anteil über dem Immissionsgrenzwert in der Nacht</translation>
  </message>
  <message>
   <source>Share of heavy vehicles</source>
   <translation>Anteil schwerer Fahrzeuge</translation>
  </message>
  <message>
   <source>Share of heavy vehicles among the medium and heavy ones [%]</source>
   <translation>Anteil der schweren an den mittelschweren und schweren Fahrzeugen [%]</translation>
  </message>
  <message>
   <source>Share of heavy vehicles, day and evening</source>
   <translation>Anteil schwerer Fahrzeuge, Tag und Abend</translation>
  </message>
  <message>
   <source>Share of noisy vehicles</source>
   <translation>Anteil lärmintensive Fahrzeuge</translation>
  </message>
  <message>
   <source>Share of the 16 hours' traffic that falls in the 4 evening hours [%]</source>
   <translation>Anteil der 4 Abendstunden am Verkehr der 16 Stunden [%]</translation>
  </message>
  <message>
   <source>Share of the traffic that runs in the direction of the line [%]</source>
   <translation>Anteil des Verkehrs in Linienrichtung [%]</translation>
  </message>
  <message>
   <source>Share of train units that brake [%]</source>
   <translation>Anteil bremsender Zugeinheiten [%]</translation>
  </message>
  <message>
   <source>Share with disc brakes</source>
   <translation>Anteil mit Scheibenbremsen</translation>
  </message>
  <message>
   <source>Sheet of the Excel file</source>
   <translation>Blatt der Excel-Datei</translation>
  </message>
  <message>
   <source>Sheets</source>
   <translation>Blätter</translation>
  </message>
  <message>
   <source>Shortest section [m]</source>
   <translation>Kürzester Abschnitt [m]</translation>
  </message>
  <message>
   <source>Show the errors</source>
   <translation>Fehler zeigen</translation>
  </message>
  <message>
   <source>Signalled speed</source>
   <translation>Signalisierte Geschwindigkeit</translation>
  </message>
  <message>
   <source>Situation</source>
   <translation>Situation</translation>
  </message>
  <message>
   <source>So are {low} to {high}.</source>
   <translation>Zulässig sind auch {low} bis {high}.</translation>
  </message>
  <message>
   <source>So many points were edited at once that the edits count for the earlier version too.</source>
   <translation>Es wurden so viele Punkte auf einmal bearbeitet, dass die Änderungen auch für die frühere Version gelten.</translation>
  </message>
  <message>
   <source>Software</source>
   <translation>Programm</translation>
  </message>
  <message>
   <source>Software version</source>
   <translation>Programmversion</translation>
  </message>
  <message>
   <source>Software version, where the source has none</source>
   <translation>Programmversion, wo die Quelle keine hat</translation>
  </message>
  <message>
   <source>Some of its points stand twice, with different levels or EGIDs. The higher levels count here.</source>
   <translation>Einige seiner Punkte stehen doppelt, mit verschiedenen Pegeln oder EGID. Hier zählen die höheren Pegel.</translation>
  </message>
  <message>
   <source>Some points do not stand at the building as it is now.</source>
   <translation>Einige Punkte stehen nicht am Gebäude, wie es heute ist.</translation>
  </message>
  <message>
   <source>Something is missing or wrong here.</source>
   <translation>Hier fehlt etwas oder ist etwas falsch.</translation>
  </message>
  <message>
   <source>Source</source>
   <translation>Datenquelle</translation>
  </message>
  <message>
   <source>Source of the emission</source>
   <translation>Herkunft der Emission</translation>
  </message>
  <message>
   <source>Source of the population figures</source>
   <translation>Quelle der Einwohnerzahlen</translation>
  </message>
  <message>
   <source>Source of the traffic figures</source>
   <translation>Quelle der Verkehrszahlen</translation>
  </message>
  <message>
   <source>Speed</source>
   <translation>Geschwindigkeit</translation>
  </message>
  <message>
   <source>Speed [km/h]</source>
   <translation>Geschwindigkeit [km/h]</translation>
  </message>
  <message>
   <source>Speed limit of cars</source>
   <translation>Höchstgeschwindigkeit der Personenwagen</translation>
  </message>
  <message>
   <source>Speed limit of heavy vehicles</source>
   <translation>Höchstgeschwindigkeit schwerer Fahrzeuge</translation>
  </message>
  <message>
   <source>Speed of buses and vehicles with trailer</source>
   <translation>Geschwindigkeit der Busse und Fahrzeuge mit Anhänger</translation>
  </message>
  <message>
   <source>Speed of heavy vehicles</source>
   <translation>Geschwindigkeit schwerer Fahrzeuge</translation>
  </message>
  <message>
   <source>Speed of light vehicles</source>
   <translation>Geschwindigkeit leichter Fahrzeuge</translation>
  </message>
  <message>
   <source>Speed of lorries</source>
   <translation>Geschwindigkeit der Lastwagen</translation>
  </message>
  <message>
   <source>Speed of noisy vehicles</source>
   <translation>Geschwindigkeit lärmintensiver Fahrzeuge</translation>
  </message>
  <message>
   <source>Speed outside the range of sonROAD18</source>
   <translation>Geschwindigkeit ausserhalb des Bereichs von sonROAD18</translation>
  </message>
  <message>
   <source>Speed used</source>
   <translation>Verwendete Geschwindigkeit</translation>
  </message>
  <message>
   <source>Speeds are the signalled ones</source>
   <translation>Die Geschwindigkeiten sind die signalisierten</translation>
  </message>
  <message>
   <source>Split mark in the input form</source>
   <translation>Teilungszeichen in der Eingabeform</translation>
  </message>
  <message>
   <source>Stale levels that come again unchanged, and so stay stale: {count}. If they still hold, confirm them.</source>
   <translation>Veraltete Pegel, die unverändert wiederkommen und deshalb veraltet bleiben: {count}. Bestätigen Sie sie, falls sie noch gelten.</translation>
  </message>
  <message>
   <source>Standard pavement correction</source>
   <translation>Standard-Belagskorrektur</translation>
  </message>
  <message>
   <source>Standard pavement correction missing</source>
   <translation>Standard-Belagskorrektur fehlt</translation>
  </message>
  <message>
   <source>Start another state instead</source>
   <translation>Stattdessen einen anderen Zustand beginnen</translation>
  </message>
  <message>
   <source>State</source>
   <translation>Zustand</translation>
  </message>
  <message>
   <source>State (default: the current one)</source>
   <translation>Zustand (Vorgabe: Istzustand)</translation>
  </message>
  <message>
   <source>State used: {state}.</source>
   <translation>Verwendeter Zustand: {state}.</translation>
  </message>
  <message>
   <source>Storeys above the ground</source>
   <translation>Oberirdische Geschosse</translation>
  </message>
  <message>
   <source>Street name</source>
   <translation>Strassenname</translation>
  </message>
  <message>
   <source>Style</source>
   <translation>Stil</translation>
  </message>
  <message>
   <source>Styled layer</source>
   <translation>Layer mit Stil</translation>
  </message>
  <message>
   <source>Surface model, for the buildings' heights</source>
   <translation>Oberflächenmodell, für die Gebäudehöhen</translation>
  </message>
  <message>
   <source>Surface under the tram</source>
   <translation>Strassenbahnbelag</translation>
  </message>
  <message>
   <source>Swiss federal model (BAFU 144.1)</source>
   <translation>Schweizer Bundesmodell (BAFU 144.1)</translation>
  </message>
  <message>
   <source>Swisstrolley+ buses</source>
   <translation>Busse Swisstrolley+</translation>
  </message>
  <message>
   <source>Switch on the Processing plugin in the plugin manager.</source>
   <translation>Aktivieren Sie die Erweiterung Verarbeitung (Processing) in der Erweiterungsverwaltung.</translation>
  </message>
  <message>
   <source>Tables</source>
   <translation>Tabellen</translation>
  </message>
  <message>
   <source>Take roads from a layer</source>
   <translation>Strassen aus Layer übernehmen</translation>
  </message>
  <message>
   <source>Takes back the last step of a cadastre's history, with all that it changed.

It refuses if a value of that step was edited since, and names the object.

It needs a dataset. Its last 20 steps can be undone, or fewer if they were very large.</source>
   <translation>Nimmt den letzten Schritt im Verlauf eines Katasters zurück, mit allem, was er geändert hat.

Wurde ein Wert dieses Schritts seither bearbeitet, wird abgelehnt und das Objekt genannt.

Benötigt wird ein Datensatz. Seine letzten 20 Schritte lassen sich rückgängig machen, bei sehr grossen weniger.</translation>
  </message>
  <message>
   <source>Takes rating levels or emission levels from the noise software's table or layer.

It finds the column with the ids by its values. Other rows are matched by position and height, or become new points. Values such as -99 are counted and not stored. It names the points that got no level, those more than 6 dB above the free field, and those that are louder by night. Rows with the column belongs_to of our export go back to their own state and calculation.

It needs a Swiss dataset, and the names of the two columns if they do not tell day from night.</source>
   <translation>Übernimmt Beurteilungs- oder Emissionspegel aus einer Tabelle oder einem Layer der Lärmsoftware.

Die Spalte mit den IDs wird an ihren Werten erkannt. Andere Zeilen werden nach Lage und Höhe zugeordnet oder zu neuen Punkten. Werte wie -99 werden gezählt und nicht gespeichert. Genannt werden die Punkte ohne Pegel, jene mehr als 6 dB über dem Freifeld und jene, die nachts lauter sind. Zeilen mit der Spalte belongs_to aus unserem Export gehen zurück in ihren eigenen Zustand und ihre eigene Berechnung.

Nötig sind ein Schweizer Datensatz und die Namen der beiden Spalten, falls sie Tag und Nacht nicht erkennen lassen.</translation>
  </message>
  <message>
   <source>Takes the lines of swissTLM3D, OpenStreetMap or a canton's axes as emission sections, with name, bridge, tunnel, roundabout and speed where the layer has them.

Lines are cut at junctions, and pieces that differ in nothing are joined. What the cadastre has already is skipped.

It needs a Swiss dataset and a layer of lines. Select the roads that matter first.</source>
   <translation>Übernimmt die Linien von swissTLM3D, OpenStreetMap oder kantonalen Achsen als Emissionsabschnitte, mit Name, Brücke, Tunnel, Kreisel und Geschwindigkeit, soweit der Layer sie enthält.

Linien werden an Knoten geteilt, und Stücke ohne Unterschied werden verbunden. Was der Kataster schon enthält, wird übersprungen.

Nötig sind ein Schweizer Datensatz und ein Linienlayer. Wählen Sie zuerst die lärmrelevanten Strassen aus.</translation>
  </message>
  <message>
   <source>Target model</source>
   <translation>Zielmodell</translation>
  </message>
  <message>
   <source>Template geodatabase</source>
   <translation>Vorlage-Geodatabase</translation>
  </message>
  <message>
   <source>Terrain beside the roads [m]</source>
   <translation>Gelände beidseits der Strassen [m]</translation>
  </message>
  <message>
   <source>Terrain lines</source>
   <translation>Geländelinien</translation>
  </message>
  <message>
   <source>Terrain model</source>
   <translation>Geländemodell</translation>
  </message>
  <message>
   <source>Terrain points</source>
   <translation>Geländepunkte</translation>
  </message>
  <message>
   <source>Text of the wrong form</source>
   <translation>Text in falscher Form</translation>
  </message>
  <message>
   <source>Text too long</source>
   <translation>Text zu lang</translation>
  </message>
  <message>
   <source>The Python library {name} is missing. Run this with the Python that comes with QGIS.</source>
   <translation>Die Python-Bibliothek {name} fehlt. Führen Sie dies mit dem Python von QGIS aus.</translation>
  </message>
  <message>
   <source>The Swiss night (22 to 6 h) is taken for the Flemish night, which begins and ends an hour later.</source>
   <translation>Die Schweizer Nacht (22 bis 6 Uhr) wird für die flämische Nacht verwendet, die eine Stunde später beginnt und endet.</translation>
  </message>
  <message>
   <source>The affected persons are estimated, not counted.</source>
   <translation>Die betroffenen Personen sind geschätzt, nicht gezählt.</translation>
  </message>
  <message>
   <source>The affected persons need the communes (COMMUNES), or COMMUNE_NUMBER and COMMUNE_NAME.</source>
   <translation>Die betroffenen Personen brauchen die Gemeinden (COMMUNES) oder COMMUNE_NUMBER und COMMUNE_NAME.</translation>
  </message>
  <message>
   <source>The affected persons need the residents (RESIDENTS, RESIDENTS_FIELD).</source>
   <translation>Die betroffenen Personen brauchen die Einwohner (RESIDENTS, RESIDENTS_FIELD).</translation>
  </message>
  <message>
   <source>The analyses of these communes are not converted, as the two models count differently: {communes}. Name residents that cover them too.</source>
   <translation>Die Analysen dieser Gemeinden werden nicht umgewandelt, da die beiden Modelle verschieden zählen: {communes}. Geben Sie Einwohner an, die auch sie abdecken.</translation>
  </message>
  <message>
   <source>The area is empty, not closed or crosses itself.</source>
   <translation>Die Fläche ist leer, nicht geschlossen oder schneidet sich selbst.</translation>
  </message>
  <message>
   <source>The axes of a coordinate are not in the order C1, C2, C3.</source>
   <translation>Die Achsen einer Koordinate stehen nicht in der Reihenfolge C1, C2, C3.</translation>
  </message>
  <message>
   <source>The basis has no footprints, so no building is written.</source>
   <translation>Die Grundlagen haben keine Grundrisse, daher wird kein Gebäude geschrieben.</translation>
  </message>
  <message>
   <source>The basis no longer gives this analysis. Update the results.</source>
   <translation>Die Grundlagen ergeben diese Analyse nicht mehr. Führen Sie die Ergebnisse nach.</translation>
  </message>
  <message>
   <source>The basket id '{bid}' is missing, malformed or used twice.</source>
   <translation>Die Behälter-ID «{bid}» fehlt, ist fehlerhaft oder wird doppelt verwendet.</translation>
  </message>
  <message>
   <source>The basket {basket} is no topic of the transfer's models.</source>
   <translation>Der Behälter {basket} ist kein Thema der Modelle des Transfers.</translation>
  </message>
  <message>
   <source>The building has a point at the alarm value, but this one exceeds the immission limit by more. As its maximum, it has the map draw the building in a lower class.</source>
   <translation>Das Gebäude hat einen Punkt beim Alarmwert, doch dieser hier überschreitet den Immissionsgrenzwert stärker. Weil er das Gebäudemaximum ist, zeigt die Karte das Gebäude in einer tieferen Klasse.</translation>
  </message>
  <message>
   <source>The building has points of several road owners in one state. Keep those of its main source (Zürich 4.3.5).</source>
   <translation>Das Gebäude hat in einem Zustand Punkte mehrerer Anlagehalter. Behalten Sie jene der Hauptlärmquelle (Zürich 4.3.5).</translation>
  </message>
  <message>
   <source>The buildings that get other levels are ruled anew in the calculation {new}. {old} stays as it is.</source>
   <translation>Die Gebäude, die andere Pegel erhalten, werden in der Berechnung {new} neu verfügt. {old} bleibt, wie sie ist.</translation>
  </message>
  <message>
   <source>The cadastre cannot tell whether it lies in the row's commune. Give the cadastre a layer of communes.</source>
   <translation>Der Kataster kann nicht sagen, ob er in der Gemeinde der Zeile liegt. Geben Sie dem Kataster einen Layer der Gemeinden.</translation>
  </message>
  <message>
   <source>The cadastre has neither points nor footprints, so no section can be named.</source>
   <translation>Der Kataster hat weder Punkte noch Grundrisse, daher lässt sich kein Abschnitt nennen.</translation>
  </message>
  <message>
   <source>The cadastre has no dominant points.</source>
   <translation>Der Kataster hat keine dominanten Punkte.</translation>
  </message>
  <message>
   <source>The cadastre has no sensitivity level for this building, so no limit can be given in decibels.</source>
   <translation>Der Kataster nennt für dieses Gebäude keine Empfindlichkeitsstufe, daher lässt sich kein Grenzwert in Dezibel angeben.</translation>
  </message>
  <message>
   <source>The cadastre has {other}, but no {table} ({label}), which a delivery should have with them.</source>
   <translation>Der Kataster enthält {other}, aber keine {table} ({label}), die in einer Datenabgabe dazugehört.</translation>
  </message>
  <message>
   <source>The cadastre holds no object.</source>
   <translation>Der Kataster enthält kein Objekt.</translation>
  </message>
  <message>
   <source>The calculation {id} begins on {day} and lacks buildings of another dataset. It gets a copy of their points, with their earlier levels: {buildings}.</source>
   <translation>Die Berechnung {id} beginnt am {day}, und ihr fehlen Gebäude eines anderen Datensatzes. Sie erhält eine Kopie von deren Punkten, mit den früheren Pegeln: {buildings}.</translation>
  </message>
  <message>
   <source>The calculation {id} gets its year {year} back, as its copy has the new one.</source>
   <translation>Die Berechnung {id} erhält ihr Jahr {year} zurück, da ihre Kopie das neue hat.</translation>
  </message>
  <message>
   <source>The calculation {id} goes on as {later}, so that is changed. To correct the past, give a past day.</source>
   <translation>Die Berechnung {id} wird als {later} fortgeführt, deshalb wird diese geändert. Um die Vergangenheit zu korrigieren, geben Sie einen vergangenen Tag an.</translation>
  </message>
  <message>
   <source>The calculation {id} holds only until {day}, so nothing changes for today.</source>
   <translation>Die Berechnung {id} gilt nur bis zum {day}, daher ändert sich für heute nichts.</translation>
  </message>
  <message>
   <source>The calculation {id} is now of the year {year}, like its version.</source>
   <translation>Die Berechnung {id} hat nun das Jahr {year}, wie ihre Version.</translation>
  </message>
  <message>
   <source>The calculation {new} continues {old} from {day}. Earlier days keep the levels of {old}.</source>
   <translation>Die Berechnung {new} führt {old} ab dem {day} fort. Frühere Tage behalten die Pegel von {old}.</translation>
  </message>
  <message>
   <source>The calculation {other} holds too, for the same owner, commune and state. If one follows the other, give both the same {name}.</source>
   <translation>Die Berechnung {other} gilt ebenfalls, für denselben Eigentümer, dieselbe Gemeinde und denselben Zustand. Wenn eine auf die andere folgt, geben Sie beiden denselben Wert für {name}.</translation>
  </message>
  <message>
   <source>The calculation {other} holds too, for the same owner, commune, state and year. Join the two.</source>
   <translation>Auch die Berechnung {other} gilt, für denselben Anlagehalter, dieselbe Gemeinde, denselben Zustand und dasselbe Jahr. Vereinen Sie die beiden.</translation>
  </message>
  <message>
   <source>The calculation {second} replaces the earlier {first} only at its own buildings.</source>
   <translation>Die Berechnung {second} ersetzt die frühere {first} nur bei ihren eigenen Gebäuden.</translation>
  </message>
  <message>
   <source>The calculations keep their years, as some replace others. Set the year of those that you renew.</source>
   <translation>Die Berechnungen behalten ihre Jahre, da einige andere ersetzen. Setzen Sie das Jahr derjenigen, die Sie erneuern.</translation>
  </message>
  <message>
   <source>The catalogue gives the code {code} or the id {tid} to two different items.</source>
   <translation>Der Katalog gibt zwei verschiedenen Einträgen den Code {code} oder die ID {tid}.</translation>
  </message>
  <message>
   <source>The catalogue is written to {file}.</source>
   <translation>Der Katalog wird in {file} geschrieben.</translation>
  </message>
  <message>
   <source>The catalogue item in line {line} lacks its id or its code.</source>
   <translation>Dem Katalogeintrag in Zeile {line} fehlt die ID oder der Code.</translation>
  </message>
  <message>
   <source>The catalogue references rely on the built-in catalogue, whose ids for {edition} are inferred from the official V1_1 catalogue. Load the official catalogue of this edition to be certain.</source>
   <translation>Die Katalogverweise stützen sich auf den eingebauten Katalog, dessen IDs für {edition} aus dem offiziellen Katalog V1_1 hergeleitet sind. Laden Sie den offiziellen Katalog dieser Version, um sicherzugehen.</translation>
  </message>
  <message>
   <source>The change of gradient must be above 0, and the shortest section at least 1 m.</source>
   <translation>Der Steigungswechsel muss über 0 liegen und der kürzeste Abschnitt mindestens 1 m lang sein.</translation>
  </message>
  <message>
   <source>The class came with other levels or another use, and may no longer be right.</source>
   <translation>Die Klasse kam mit anderen Pegeln oder einer anderen Nutzung und stimmt vielleicht nicht mehr.</translation>
  </message>
  <message>
   <source>The class {name} belongs to the topic {topic}, not to {other}.</source>
   <translation>Die Klasse {name} gehört zum Thema {topic}, nicht zu {other}.</translation>
  </message>
  <message>
   <source>The coordinate {axis} is {value:.3f}, allowed is {low:.0f} to {high:.0f}.</source>
   <translation>Die Koordinate «{axis}» ist {value:.3f}, zulässig ist {low:.0f} bis {high:.0f}.</translation>
  </message>
  <message>
   <source>The coordinates cannot be transformed</source>
   <translation>Die Koordinaten können nicht transformiert werden</translation>
  </message>
  <message>
   <source>The coordinates of {layer} ({x:.0f}, {y:.0f}) do not tell their system. Give the coordinate system.</source>
   <translation>Die Koordinaten von {layer} ({x:.0f}, {y:.0f}) lassen ihr System nicht erkennen. Geben Sie das Koordinatensystem an.</translation>
  </message>
  <message>
   <source>The corridors are drawn from a grid of {size:.0f} m.</source>
   <translation>Die Korridore werden aus einem Raster von {size:.0f} m gezeichnet.</translation>
  </message>
  <message>
   <source>The corridors could not be drawn</source>
   <translation>Die Korridore konnten nicht gezeichnet werden</translation>
  </message>
  <message>
   <source>The counts grow from the year that the data or you give them: {years}.</source>
   <translation>Die Verkehrszahlen wachsen ab dem Jahr, das die Daten oder Sie ihnen geben: {years}.</translation>
  </message>
  <message>
   <source>The daily traffic and the hourly traffic (16 hours of day, 8 of night) differ by more than a tenth.</source>
   <translation>DTV und Stundenverkehr (16 Stunden Tag, 8 Stunden Nacht) weichen um mehr als einen Zehntel voneinander ab.</translation>
  </message>
  <message>
   <source>The database did not confirm the publication. {schema} has the earlier one or the new one, whole</source>
   <translation>Die Datenbank hat die Publikation nicht bestätigt. {schema} enthält vollständig entweder die frühere oder die neue</translation>
  </message>
  <message>
   <source>The database has no schema {schema}, or that has no tables.</source>
   <translation>Die Datenbank hat kein Schema {schema}, oder es hat keine Tabellen.</translation>
  </message>
  <message>
   <source>The database has objects of the models {first} and {second}. Export each as XTF with ili2db.</source>
   <translation>Die Datenbank enthält Objekte der Modelle {first} und {second}. Exportieren Sie jedes mit ili2db als XTF.</translation>
  </message>
  <message>
   <source>The database lacks the extension PostGIS. Ask its administrator for it.</source>
   <translation>Der Datenbank fehlt die Erweiterung PostGIS. Wenden Sie sich an deren Administration.</translation>
  </message>
  <message>
   <source>The database was made with ili2db's option {option}, which is not read. Export it as XTF with ili2db.</source>
   <translation>Die Datenbank wurde mit der ili2db-Option {option} erstellt, die nicht gelesen wird. Exportieren Sie sie mit ili2db als XTF.</translation>
  </message>
  <message>
   <source>The dataset already has this state ({id}).</source>
   <translation>Der Datensatz hat diesen Zustand bereits ({id}).</translation>
  </message>
  <message>
   <source>The dataset does not have this yet: {title} ({name}).</source>
   <translation>Dem Datensatz fehlt noch: {title} ({name}).</translation>
  </message>
  <message>
   <source>The dataset has no history yet.</source>
   <translation>Der Datensatz hat noch keinen Verlauf.</translation>
  </message>
  <message>
   <source>The dataset has no {table} yet. Add one first.</source>
   <translation>Der Datensatz hat noch kein Objekt in {table}. Fügen Sie zuerst eines hinzu.</translation>
  </message>
  <message>
   <source>The datasets differ in the choice {name}. Each point keeps its class until you name the zones.</source>
   <translation>Die Datensätze unterscheiden sich in der Wahl {name}. Jeder Punkt behält seine Klasse, bis Sie die Zonen angeben.</translation>
  </message>
  <message>
   <source>The delivered maximum, which the map draws, is no longer the worst point.</source>
   <translation>Das gelieferte Maximum, das die Karte zeichnet, ist nicht mehr der ungünstigste Punkt.</translation>
  </message>
  <message>
   <source>The delivery was forced despite errors: {rules}.</source>
   <translation>Die Lieferung wurde trotz Fehlern erzwungen: {rules}.</translation>
  </message>
  <message>
   <source>The dominant points and building maxima</source>
   <translation>Die dominanten Punkte und Gebäudemaxima</translation>
  </message>
  <message>
   <source>The edition {name} is read, but not written.</source>
   <translation>Die Version {name} wird gelesen, aber nicht geschrieben.</translation>
  </message>
  <message>
   <source>The emission level ({period}) is {level:g} dB, but the estimate from the traffic is {estimate:.0f} dB.</source>
   <translation>Der Emissionspegel ({period}) beträgt {level:g} dB, die Schätzung aus dem Verkehr aber {estimate:.0f} dB.</translation>
  </message>
  <message>
   <source>The emission level of a road nearby no longer fits its traffic.</source>
   <translation>Der Emissionspegel einer nahen Strasse passt nicht mehr zu ihrem Verkehr.</translation>
  </message>
  <message>
   <source>The exceedance of the points is not known. Run 'Assess limit values' first.</source>
   <translation>Die Überschreitung an den Punkten ist nicht bekannt. Führen Sie zuerst «Nach Grenzwerten beurteilen» aus.</translation>
  </message>
  <message>
   <source>The federal classes need sensitivity levels. Give ZONES and ZONE_FIELD, or run 'Assess limit values'.</source>
   <translation>Die Klassen des Bundes brauchen Empfindlichkeitsstufen. Geben Sie ZONES und ZONE_FIELD an oder führen Sie «Nach Grenzwerten beurteilen» aus.</translation>
  </message>
  <message>
   <source>The field names of {file} are damaged.</source>
   <translation>Die Feldnamen von {file} sind beschädigt.</translation>
  </message>
  <message>
   <source>The field {field} of {layer} holds no sensitivity level that can be read. It holds: {names}.</source>
   <translation>Das Feld {field} von {layer} enthält keine lesbare Empfindlichkeitsstufe. Es enthält: {names}.</translation>
  </message>
  <message>
   <source>The file mixes known and unknown coordinate systems, among them '{name}'.</source>
   <translation>Die Datei mischt bekannte und unbekannte Koordinatensysteme, darunter «{name}».</translation>
  </message>
  <message>
   <source>The file names no known coordinate system (srsName is '{name}'). The dataset has none.</source>
   <translation>Die Datei nennt kein bekanntes Koordinatensystem (srsName ist «{name}»). Der Datensatz hat keines.</translation>
  </message>
  <message>
   <source>The geometry is empty, in several parts or of the wrong kind.</source>
   <translation>Die Geometrie ist leer, mehrteilig oder vom falschen Typ.</translation>
  </message>
  <message>
   <source>The gradients are missing</source>
   <translation>Die Steigungen fehlen</translation>
  </message>
  <message>
   <source>The ground height is not known. Give a terrain raster, a field, a constant, or footprints with Z.</source>
   <translation>Die Terrainhöhe ist nicht bekannt. Geben Sie ein Geländeraster, ein Feld, eine Konstante oder Grundrisse mit Z an.</translation>
  </message>
  <message>
   <source>The growth must be between -100 and 100 per cent a year.</source>
   <translation>Die Verkehrszunahme muss zwischen -100 und 100 Prozent pro Jahr liegen.</translation>
  </message>
  <message>
   <source>The header does not name the sender (SENDER).</source>
   <translation>Der Dateikopf nennt den Absender nicht (SENDER).</translation>
  </message>
  <message>
   <source>The heights in {name} are taken as they are.</source>
   <translation>Die Höhen in {name} werden unverändert übernommen.</translation>
  </message>
  <message>
   <source>The hourly traffic and the SWISS10 categories contradict each other. Correct or empty the older.</source>
   <translation>Der stündliche Verkehr und die SWISS10-Kategorien widersprechen sich. Korrigieren oder leeren Sie die älteren Angaben.</translation>
  </message>
  <message>
   <source>The immission limit can be exceeded</source>
   <translation>Der Immissionsgrenzwert kann überschritten sein</translation>
  </message>
  <message>
   <source>The important roads are those with more than 3 million vehicles a year.</source>
   <translation>Wichtige Strassen sind jene mit mehr als 3 Millionen Fahrzeugen pro Jahr.</translation>
  </message>
  <message>
   <source>The input form cannot say that heights are absolute. Give the height above the ground, or write the output form.</source>
   <translation>Die Eingabeform kann nicht angeben, dass Höhen absolut sind. Geben Sie die Höhe über Boden an oder schreiben Sie die Ausgabeform.</translation>
  </message>
  <message>
   <source>The input form takes the height from REL_HEIGHT and the output form from the vertices. Fill in only one.</source>
   <translation>Die Eingabeform nimmt die Höhe aus REL_HEIGHT, die Ausgabeform aus den Stützpunkten. Füllen Sie nur eines aus.</translation>
  </message>
  <message>
   <source>The latest results have new points beside it, but no level for it.</source>
   <translation>Die letzten Ergebnisse haben neue Punkte daneben, aber keinen Pegel für ihn.</translation>
  </message>
  <message>
   <source>The layer '{layer}' has unsaved edits, which are checked when you save them.</source>
   <translation>Der Layer «{layer}» hat ungespeicherte Änderungen, die beim Speichern geprüft werden.</translation>
  </message>
  <message>
   <source>The layer '{layer}' has unsaved edits, which would be left out. Save or discard them.</source>
   <translation>Der Layer «{layer}» hat ungespeicherte Änderungen, die weggelassen würden. Speichern oder verwerfen Sie diese.</translation>
  </message>
  <message>
   <source>The layer '{layer}' still has unsaved edits.</source>
   <translation>Der Layer «{layer}» hat noch ungespeicherte Änderungen.</translation>
  </message>
  <message>
   <source>The level is higher by night than by day. Are the two swapped?</source>
   <translation>Der Pegel ist nachts höher als tags. Sind die beiden vertauscht?</translation>
  </message>
  <message>
   <source>The levels are stale: what they were calculated from has changed since. They need a new calculation.</source>
   <translation>Die Pegel sind veraltet: Ihre Berechnungsgrundlagen haben sich seither geändert. Sie müssen neu berechnet werden.</translation>
  </message>
  <message>
   <source>The levels at this building were not calculated, so it is not assessed.</source>
   <translation>Die Pegel an diesem Gebäude wurden nicht berechnet, daher ist es nicht beurteilt.</translation>
  </message>
  <message>
   <source>The limit-value classes need the sensitivity zones (ZONES, ZONE_FIELD); until then they stay as they are.</source>
   <translation>Die Belastungsgrenzwerte brauchen die Zonen mit Empfindlichkeitsstufen (ZONES, ZONE_FIELD); bis dahin bleiben sie, wie sie sind.</translation>
  </message>
  <message>
   <source>The line has an arc, which the model does not allow. It is stored as straight segments.</source>
   <translation>Die Linie hat einen Kreisbogen, den das Modell nicht zulässt. Er wird als gerade Segmente gespeichert.</translation>
  </message>
  <message>
   <source>The line has no length.</source>
   <translation>Die Linie hat keine Länge.</translation>
  </message>
  <message>
   <source>The line is the same as {other}.</source>
   <translation>Die Linie ist identisch mit {other}.</translation>
  </message>
  <message>
   <source>The line is the top edge</source>
   <translation>Die Linie ist die Oberkante</translation>
  </message>
  <message>
   <source>The line runs on top of {other} for {length:.1f} m.</source>
   <translation>Die Linie verläuft über {length:.1f} m auf {other}.</translation>
  </message>
  <message>
   <source>The loudest of each facade</source>
   <translation>Der lauteste pro Fassade</translation>
  </message>
  <message>
   <source>The loudest of each floor</source>
   <translation>Der lauteste pro Etage</translation>
  </message>
  <message>
   <source>The loudest of each vertical</source>
   <translation>Der lauteste pro Vertikale</translation>
  </message>
  <message>
   <source>The lowest level is above the highest.</source>
   <translation>Der tiefste Pegel liegt über dem höchsten.</translation>
  </message>
  <message>
   <source>The merged lines ({names}) differ in their traffic. Check that of the merged line, or undo.</source>
   <translation>Die verschmolzenen Linien ({names}) haben verschiedenen Verkehr. Prüfen Sie jenen der neuen Linie oder machen Sie es rückgängig.</translation>
  </message>
  <message>
   <source>The model has no attribute {attribute}. It is kept as an extra column.</source>
   <translation>Das Modell hat kein Attribut {attribute}. Es bleibt als Zusatzspalte erhalten.</translation>
  </message>
  <message>
   <source>The model has no class {name}. Its objects are kept in an extra table.</source>
   <translation>Das Modell hat keine Klasse {name}. Ihre Objekte bleiben in einer Zusatztabelle erhalten.</translation>
  </message>
  <message>
   <source>The model has no {attribute}.</source>
   <translation>{attribute} gibt es im Modell nicht.</translation>
  </message>
  <message>
   <source>The model {model} has no INTERLIS form.</source>
   <translation>Das Modell {model} hat keine INTERLIS-Form.</translation>
  </message>
  <message>
   <source>The model {model} has no edition {name}. Its editions are: {names}.</source>
   <translation>Das Modell {model} hat keine Version {name}. Seine Versionen sind: {names}.</translation>
  </message>
  <message>
   <source>The name {file} does not tell the format. Use {suffixes}, or a folder for shapefiles.</source>
   <translation>Der Name {file} lässt das Format nicht erkennen. Verwenden Sie {suffixes} oder für Shapefiles einen Ordner.</translation>
  </message>
  <message>
   <source>The new levels give buildings another main source, but the levels of the own roads are the old ones. Give new ones, or confirm them.</source>
   <translation>Die neuen Pegel geben Gebäuden eine andere Hauptlärmquelle, doch die Pegel der eigenen Strassen sind die alten. Geben Sie neue an, oder bestätigen Sie sie.</translation>
  </message>
  <message>
   <source>The new version must begin after the old one, which is valid from {day}.</source>
   <translation>Die neue Version muss nach der alten beginnen, die ab {day} gilt.</translation>
  </message>
  <message>
   <source>The object has no id (tid).</source>
   <translation>Das Objekt hat keine ID (tid).</translation>
  </message>
  <message>
   <source>The object id is also the id of a basket.</source>
   <translation>Die Objekt-ID ist auch die ID eines Behälters.</translation>
  </message>
  <message>
   <source>The object id is {value}. Use only letters, digits, '_', '-' and '.'.</source>
   <translation>Die Objekt-ID ist {value}. Verwenden Sie nur Buchstaben, Ziffern, «_», «-» und «.».</translation>
  </message>
  <message>
   <source>The object id {value} is also the id of a catalogue item.</source>
   <translation>Die Objekt-ID {value} ist auch die ID eines Katalogeintrags.</translation>
  </message>
  <message>
   <source>The object id {value} is used more than once.</source>
   <translation>Die Objekt-ID {value} wird mehrfach verwendet.</translation>
  </message>
  <message>
   <source>The object is not in this project, or it was deleted.</source>
   <translation>Das Objekt ist nicht in diesem Projekt oder wurde gelöscht.</translation>
  </message>
  <message>
   <source>The official map has no symbol for galleries, portals and other barriers.</source>
   <translation>Die offizielle Karte hat kein Symbol für Galerien, Portale und andere Hindernisse.</translation>
  </message>
  <message>
   <source>The official map shows only dominant points and building maxima above 53 dB. If those are missing, update the results. The unofficial style with all points shows the others.</source>
   <translation>Die offizielle Karte zeigt nur dominante Punkte und Gebäudemaxima über 53 dB. Fehlen diese, führen Sie die Ergebnisse nach. Die übrigen zeigt der inoffizielle Stil mit allen Punkten.</translation>
  </message>
  <message>
   <source>The official style</source>
   <translation>Der offizielle Stil</translation>
  </message>
  <message>
   <source>The official style shows this cadastre from 1:{scale:.0f}. Zoom in to see it.</source>
   <translation>Der offizielle Stil zeigt diesen Kataster ab 1:{scale:.0f}. Zoomen Sie hinein, um ihn zu sehen.</translation>
  </message>
  <message>
   <source>The output could not be moved into place ({cause}), nor all be put back. Look at these files, where '.earlier' marks what was there before: {files}.</source>
   <translation>Die Ausgabe liess sich nicht an ihren Platz verschieben ({cause}), und nicht alles liess sich zurücklegen. Prüfen Sie diese Dateien; «.earlier» kennzeichnet, was vorher da war: {files}.</translation>
  </message>
  <message>
   <source>The past calculations {ids} keep the people that were counted for them. To count one with these residents, name it as the calculation.</source>
   <translation>Die vergangenen Berechnungen {ids} behalten die Personen, die für sie gezählt wurden. Um eine mit diesen Einwohnern zu zählen, geben Sie sie als Berechnung an.</translation>
  </message>
  <message>
   <source>The pavement correction was not measured, so a standard correction must be chosen.</source>
   <translation>Die Belagskorrektur wurde nicht gemessen, daher muss eine Standardkorrektur gewählt werden.</translation>
  </message>
  <message>
   <source>The people of these communes are counted anew, with the residents of the basis: {communes}.</source>
   <translation>Die Personen dieser Gemeinden werden mit den Einwohnern der Grundlagen neu gezählt: {communes}.</translation>
  </message>
  <message>
   <source>The persons per flat need the table that counts the flats. Give it as RESIDENTS.</source>
   <translation>Die Personen pro Wohnung brauchen die Tabelle, welche die Wohnungen zählt. Geben Sie diese als RESIDENTS an.</translation>
  </message>
  <message>
   <source>The planning value applies (new installation)</source>
   <translation>Der Planungswert gilt (neue Anlage)</translation>
  </message>
  <message>
   <source>The planning value applies at this point</source>
   <translation>An diesem Punkt gilt der Planungswert</translation>
  </message>
  <message>
   <source>The planning value applies here.</source>
   <translation>Hier gilt der Planungswert.</translation>
  </message>
  <message>
   <source>The planning value can be exceeded</source>
   <translation>Der Planungswert kann überschritten sein</translation>
  </message>
  <message>
   <source>The project has no layer of a noise cadastre.</source>
   <translation>Das Projekt hat keinen Layer eines Lärmbelastungskatasters.</translation>
  </message>
  <message>
   <source>The relationship {name} could not be written.</source>
   <translation>Die Beziehung {name} konnte nicht geschrieben werden.</translation>
  </message>
  <message>
   <source>The residents are missing</source>
   <translation>Die Einwohner fehlen</translation>
  </message>
  <message>
   <source>The residents do not cover the communes {numbers}, so their analyses stay as they are. To count them all the same, delete those and name the residents again.</source>
   <translation>Die Einwohner decken die Gemeinden {numbers} nicht ab; deren Analysen bleiben, wie sie sind. Um sie trotzdem zu zählen, löschen Sie diese und geben Sie die Einwohner nochmals an.</translation>
  </message>
  <message>
   <source>The residents were taken for the earlier communes only. Give them again with the new ones.</source>
   <translation>Die Einwohner wurden nur für die früheren Gemeinden übernommen. Geben Sie sie mit den neuen nochmals an.</translation>
  </message>
  <message>
   <source>The results of {file} are out of date. They are merged as an update gives them.</source>
   <translation>Die Ergebnisse von {file} sind veraltet. Sie werden so zusammengeführt, wie eine Aktualisierung sie ergibt.</translation>
  </message>
  <message>
   <source>The road has no traffic.</source>
   <translation>Die Strasse hat keinen Verkehr.</translation>
  </message>
  <message>
   <source>The roads of the versions {ids} are near these points today, but their owners have none in this state. Project them too, or the levels will be too low.</source>
   <translation>Die Strassen der Versionen {ids} liegen heute nahe bei diesen Punkten, aber ihre Eigentümer haben in diesem Zustand keine. Rechnen Sie auch sie hoch, sonst werden die Pegel zu tief.</translation>
  </message>
  <message>
   <source>The row has no geometry.</source>
   <translation>Die Zeile hat keine Geometrie.</translation>
  </message>
  <message>
   <source>The row has {cells} cells, the header has {names}.</source>
   <translation>Die Zeile hat {cells} Zellen, die Kopfzeile hat {names}.</translation>
  </message>
  <message>
   <source>The rows of {layer} name the version {theirs}, but {ours} holds today. Name the one that is meant.</source>
   <translation>Die Zeilen von {layer} nennen die Version {theirs}, aber heute gilt {ours}. Nennen Sie die gemeinte Version.</translation>
  </message>
  <message>
   <source>The rows of {layer} name the version {theirs}. They go into {ours}, as you asked.</source>
   <translation>Die Zeilen von {layer} nennen die Version {theirs}. Sie kommen wie verlangt in {ours}.</translation>
  </message>
  <message>
   <source>The ruled version {id} has no levels of its own yet, so these go to the earlier ruling. If that is not meant, undo this and load its totals first.</source>
   <translation>Die verfügte Version {id} hat noch keine eigenen Pegel, deshalb gehen diese in die frühere Verfügung. Ist das nicht gemeint, machen Sie es rückgängig und laden Sie zuerst ihre Gesamtpegel.</translation>
  </message>
  <message>
   <source>The schema {schema} could not be read</source>
   <translation>Das Schema {schema} konnte nicht gelesen werden</translation>
  </message>
  <message>
   <source>The section has no kilometres.</source>
   <translation>Der Abschnitt hat keine Kilometrierung.</translation>
  </message>
  <message>
   <source>The section has no traffic. Fill in the hourly traffic, the daily traffic or the SWISS10 categories.</source>
   <translation>Der Abschnitt hat keinen Verkehr. Füllen Sie den stündlichen Verkehr, den täglichen Verkehr oder die SWISS10-Kategorien aus.</translation>
  </message>
  <message>
   <source>The series would have {count} sheets; it can have 1 to {most}. Choose another scale or extent.</source>
   <translation>Die Serie hätte {count} Blätter; möglich sind 1 bis {most}. Wählen Sie einen anderen Massstab oder Ausschnitt.</translation>
  </message>
  <message>
   <source>The shapefiles have the fields of the form '{form}', which has no object ids (tid).</source>
   <translation>Die Shapefiles haben die Felder der Form «{form}», die keine Objekt-IDs (tid) hat.</translation>
  </message>
  <message>
   <source>The source file has errors in how it is written. Validate it to see them.</source>
   <translation>Die Quelldatei hat Fehler in ihrer Schreibweise. Prüfen Sie die Datei, um sie zu sehen.</translation>
  </message>
  <message>
   <source>The spacing and the floor height must be at least 0.5 m.</source>
   <translation>Der Abstand und die Geschosshöhe müssen mindestens 0.5 m betragen.</translation>
  </message>
  <message>
   <source>The steps as JSON</source>
   <translation>Die Schritte als JSON</translation>
  </message>
  <message>
   <source>The stored results are out of date. This answer follows from the facts as they are now.</source>
   <translation>Die gespeicherten Ergebnisse sind veraltet. Diese Auskunft folgt aus den heutigen Angaben.</translation>
  </message>
  <message>
   <source>The table has a name that is only similar.</source>
   <translation>Die Tabelle enthält nur einen ähnlichen Namen.</translation>
  </message>
  <message>
   <source>The table has no column {column}, so its levels go to {state}. {others} has the same ids and waits for levels; if they are meant for that, undo this and name it.</source>
   <translation>Die Tabelle hat keine Spalte {column}, daher gehen ihre Pegel an {state}. {others} hat dieselben IDs und wartet auf Pegel; falls sie dafür gedacht sind, machen Sie dies rückgängig und geben Sie es an.</translation>
  </message>
  <message>
   <source>The table {table} is not in this project.</source>
   <translation>Die Tabelle {table} ist nicht in diesem Projekt.</translation>
  </message>
  <message>
   <source>The target needs what the source lacks. Give these parameters: {names}.</source>
   <translation>Das Ziel braucht Angaben, die der Quelle fehlen. Geben Sie diese Parameter an: {names}.</translation>
  </message>
  <message>
   <source>The template {file} has no class of this model.</source>
   <translation>Die Vorlage {file} hat keine Klasse dieses Modells.</translation>
  </message>
  <message>
   <source>The template's {layer} already holds objects; they stay.</source>
   <translation>{layer} der Vorlage enthält bereits Objekte; sie bleiben.</translation>
  </message>
  <message>
   <source>The template's {layer} is in another coordinate system than the dataset (EPSG:{epsg}).</source>
   <translation>{layer} der Vorlage hat ein anderes Koordinatensystem als der Datensatz (EPSG:{epsg}).</translation>
  </message>
  <message>
   <source>The terrain could not be thinned</source>
   <translation>Das Gelände konnte nicht ausgedünnt werden</translation>
  </message>
  <message>
   <source>The traffic and the emission levels of {count} lines are projected to {year}. Calculate the immissions again.</source>
   <translation>Verkehr und Emissionspegel von {count} Linien sind auf {year} hochgerechnet. Berechnen Sie die Immissionen neu.</translation>
  </message>
  <message>
   <source>The traffic changes along it. Split it there.</source>
   <translation>Der Verkehr ändert innerhalb des Abschnitts. Teilen Sie ihn dort.</translation>
  </message>
  <message>
   <source>The traffic figures are from {year}. Those of such roads are to be renewed within {years} years (Zürich 2.3.3).</source>
   <translation>Die Verkehrszahlen stammen von {year}. Für solche Strassen sind sie innert {years} Jahren nachzuführen (Zürich 2.3.3).</translation>
  </message>
  <message>
   <source>The traffic is missing</source>
   <translation>Der Verkehr fehlt</translation>
  </message>
  <message>
   <source>The traffic of {count} lines is projected to {year}. Their emission levels are now out of date and are marked so; calculate them, and the immissions, again.</source>
   <translation>Der Verkehr von {count} Linien ist auf {year} hochgerechnet. Ihre Emissionspegel sind nun veraltet und so markiert; berechnen Sie diese und die Immissionen neu.</translation>
  </message>
  <message>
   <source>The train movements count only with EMI_TYPE = 2.</source>
   <translation>Die Zugfahrten zählen nur bei EMI_TYPE = 2.</translation>
  </message>
  <message>
   <source>The transfer does not begin with its header (HEADERSECTION).</source>
   <translation>Der Transfer beginnt nicht mit seinem Vorspann (HEADERSECTION).</translation>
  </message>
  <message>
   <source>The transfer does not consist of one header and one data section.</source>
   <translation>Der Transfer besteht nicht aus einem Vorspann und einem Datenbereich.</translation>
  </message>
  <message>
   <source>The transfer follows the unofficial model {name}.ili, written beside it.</source>
   <translation>Die Transferdatei folgt dem inoffiziellen Modell {name}.ili, das daneben geschrieben wird.</translation>
  </message>
  <message>
   <source>The transfer has more than {limit} classes that the model lacks, which is the limit.</source>
   <translation>Die Transferdatei hat mehr als {limit} Klassen, die dem Modell fehlen; das ist die Obergrenze.</translation>
  </message>
  <message>
   <source>The transfer is not written as INTERLIS demands</source>
   <translation>Die Transferdatei ist nicht so geschrieben, wie INTERLIS es verlangt</translation>
  </message>
  <message>
   <source>The transfer mixes the models {first} and {second}. Split it into one file for each.</source>
   <translation>Die Transferdatei mischt die Modelle {first} und {second}. Teilen Sie sie in eine Datei pro Modell auf.</translation>
  </message>
  <message>
   <source>The two models count affected persons differently. Give the result its residents to count them.</source>
   <translation>Die beiden Modelle zählen die betroffenen Personen verschieden. Geben Sie dem Ergebnis seine Einwohner, damit sie gezählt werden.</translation>
  </message>
  <message>
   <source>The validity ends before it begins.</source>
   <translation>Die Gültigkeit endet, bevor sie beginnt.</translation>
  </message>
  <message>
   <source>The validity ends before the barrier was captured.</source>
   <translation>Die Gültigkeit endet, bevor die Lärmschutzwand erfasst wurde.</translation>
  </message>
  <message>
   <source>The version has no calculation whose points could be copied.</source>
   <translation>Die Version hat keine Berechnung, deren Punkte sich kopieren liessen.</translation>
  </message>
  <message>
   <source>The version {first} now ends on {day}, as {second} follows it.</source>
   <translation>Die Version {first} endet jetzt am {day}, da {second} ihr folgt.</translation>
  </message>
  <message>
   <source>The version {id} ({name}) began on the same day, so it is replaced. Undo brings it back.</source>
   <translation>Die Version {id} ({name}) begann am selben Tag und wird daher ersetzt. Rückgängig holt sie zurück.</translation>
  </message>
  <message>
   <source>The version {id} ({name}) ends on {day}.</source>
   <translation>Die Version {id} ({name}) endet am {day}.</translation>
  </message>
  <message>
   <source>The version {id} ({name}) is valid from {day}.</source>
   <translation>Die Version {id} ({name}) gilt ab {day}.</translation>
  </message>
  <message>
   <source>The version {id} ended on {day}, so this changes the past and nothing for today. If today is meant, undo this and name the version that holds.</source>
   <translation>Die Version {id} endete am {day}; dies ändert also die Vergangenheit und nichts für heute. Ist heute gemeint, machen Sie es rückgängig und nennen Sie die gültige Version.</translation>
  </message>
  <message>
   <source>The version {id} ended on {day}. The projection starts from its traffic, not from today's.</source>
   <translation>Die Version {id} endete am {day}. Die Hochrechnung geht von ihrem Verkehr aus, nicht vom heutigen.</translation>
  </message>
  <message>
   <source>The version {id} follows on {day}, and does not get the changes that you make to the new one.</source>
   <translation>Die Version {id} folgt am {day} und erhält die Änderungen nicht, die Sie an der neuen machen.</translation>
  </message>
  <message>
   <source>The version {second} continues {first} from {day}.</source>
   <translation>Die Version {second} führt {first} ab dem {day} fort.</translation>
  </message>
  <message>
   <source>The versions {first} and {second} are of one owner, commune and state, but of other years or models, so they cannot be joined. End one, or give both the same years.</source>
   <translation>Die Versionen {first} und {second} haben denselben Anlagehalter, dieselbe Gemeinde und denselben Zustand, aber andere Jahre oder Modelle, und lassen sich daher nicht vereinen. Beenden Sie eine, oder geben Sie beiden dieselben Jahre.</translation>
  </message>
  <message>
   <source>The width must be between 0 and 1000 m, and the tolerance above 0.</source>
   <translation>Die Breite muss zwischen 0 und 1000 m liegen und die Toleranz über 0.</translation>
  </message>
  <message>
   <source>The yearly traffic and 365 days of the hourly traffic differ by more than a tenth.</source>
   <translation>Der Jahresverkehr und 365 Tage des Stundenverkehrs weichen um mehr als einen Zehntel voneinander ab.</translation>
  </message>
  <message>
   <source>The zones are missing</source>
   <translation>Die Zonen fehlen</translation>
  </message>
  <message>
   <source>The zones do not cover the calculations {ids}. Outside the zones, their points keep their classes.</source>
   <translation>Die Zonen decken die Berechnungen {ids} nicht ab. Ausserhalb der Zonen behalten deren Punkte ihre Klassen.</translation>
  </message>
  <message>
   <source>The {count} baskets of the topic {topic} become one.</source>
   <translation>Die {count} Behälter des Themas {topic} werden zu einem.</translation>
  </message>
  <message>
   <source>There are no zones, so sensitivity level {level} is assumed.</source>
   <translation>Es gibt keine Zonen, daher wird die Empfindlichkeitsstufe {level} angenommen.</translation>
  </message>
  <message>
   <source>There is no conversion from {source} to {target}. These exist: {routes}.</source>
   <translation>Es gibt keine Konvertierung von {source} nach {target}. Es gibt diese: {routes}.</translation>
  </message>
  <message>
   <source>There is no model {name}. The models are: {names}.</source>
   <translation>Es gibt kein Modell {name}. Die Modelle sind: {names}.</translation>
  </message>
  <message>
   <source>There is no parameter {name}. The parameters are: {names}.</source>
   <translation>Es gibt keinen Parameter {name}. Die Parameter sind: {names}.</translation>
  </message>
  <message>
   <source>These footprints are added to the basis. New or changed: {new}, in the place of {replaced}. Others that stay: {staying}.</source>
   <translation>Diese Grundrisse kommen zu den Grundlagen hinzu. Neu oder geändert: {new}, anstelle von {replaced}. Andere, die bleiben: {staying}.</translation>
  </message>
  <message>
   <source>These footprints replace all earlier ones (otherwise they are added)</source>
   <translation>Diese Grundrisse ersetzen alle bisherigen (sonst kommen sie hinzu)</translation>
  </message>
  <message>
   <source>These footprints replace all that the basis had. New or changed: {new}, in the place of {replaced}.</source>
   <translation>Diese Grundrisse ersetzen alle bisherigen der Grundlagen. Neu oder geändert: {new}, anstelle von {replaced}.</translation>
  </message>
  <message>
   <source>These levels are for {day}, but {id} has no new version by then. So they replace those of today and of earlier days. If that is not meant, undo this and make the version first.</source>
   <translation>Diese Pegel gelten für den {day}, doch {id} hat bis dann keine neue Version. Sie ersetzen deshalb die von heute und von früheren Tagen. Ist das nicht gemeint, machen Sie es rückgängig und legen Sie zuerst die Version an.</translation>
  </message>
  <message>
   <source>These look like levels by the EU's method and periods, which are not Swiss rating levels.</source>
   <translation>Das sieht nach Pegeln mit der Methode und den Zeiträumen der EU aus. Sie sind keine Schweizer Beurteilungspegel.</translation>
  </message>
  <message>
   <source>These residents are for a horizon, so the calculations {ids} keep the people that were counted for them.</source>
   <translation>Diese Einwohner gelten für einen Horizont. Die Berechnungen {ids} behalten deshalb die Personen, die für sie gezählt wurden.</translation>
  </message>
  <message>
   <source>These results were exported on {day}, before the version of today began. They replace the levels of {id} for that day and earlier ones. If they are meant for today, undo this and export again.</source>
   <translation>Diese Ergebnisse wurden am {day} exportiert, bevor die heutige Version begann. Sie ersetzen die Pegel von {id} für jenen Tag und frühere. Sind sie für heute gemeint, machen Sie dies rückgängig und exportieren Sie neu.</translation>
  </message>
  <message>
   <source>These results were exported on {day}, before the version of today began. They replace the levels of {id}, which may be newer.</source>
   <translation>Diese Ergebnisse wurden am {day} exportiert, bevor die heutige Version begann. Sie ersetzen die Pegel von {id}, die jünger sein können.</translation>
  </message>
  <message>
   <source>These results were loaded before, so they are no new calculation. Stale levels stay stale; if they still hold, confirm them.</source>
   <translation>Diese Ergebnisse wurden schon einmal geladen und sind daher keine neue Berechnung. Veraltete Pegel bleiben veraltet; bestätigen Sie sie, falls sie noch gelten.</translation>
  </message>
  <message>
   <source>These results were made for {id}, and are loaded into {named} as you asked.</source>
   <translation>Diese Ergebnisse wurden für {id} gemacht und werden wie verlangt in {named} geladen.</translation>
  </message>
  <message>
   <source>These values of it are not kept: {values}.</source>
   <translation>Diese Werte davon bleiben nicht erhalten: {values}.</translation>
  </message>
  <message>
   <source>They have no valid limit-value class.</source>
   <translation>Sie haben keinen gültigen Belastungsgrenzwert.</translation>
  </message>
  <message>
   <source>This conversion has no parameter {name}. It has: {names}.</source>
   <translation>Diese Konvertierung hat keinen Parameter {name}. Sie hat: {names}.</translation>
  </message>
  <message>
   <source>This generated point copies a point that is not the dominant one. Update the results.</source>
   <translation>Dieser erzeugte Punkt kopiert einen Punkt, der nicht der dominante ist. Führen Sie die Ergebnisse nach.</translation>
  </message>
  <message>
   <source>This generated point differs from the point that it copies. Update the results.</source>
   <translation>Dieser erzeugte Punkt weicht von seinem Original ab. Führen Sie die Ergebnisse nach.</translation>
  </message>
  <message>
   <source>This input data is for another emission model than the one that its emission line names.</source>
   <translation>Diese Eingabedaten gelten für ein anderes Emissionsmodell als jenes, das ihre Emissionslinie nennt.</translation>
  </message>
  <message>
   <source>This installation of GDAL has no driver for PostgreSQL.</source>
   <translation>Diese GDAL-Installation hat keinen Treiber für PostgreSQL.</translation>
  </message>
  <message>
   <source>This is a screening without obstacles, not a rating level.</source>
   <translation>Das ist eine Grobprüfung ohne Hindernisse, kein Beurteilungspegel.</translation>
  </message>
  <message>
   <source>This model has no attribute for the main source; only the Zürich model has.</source>
   <translation>Dieses Modell hat kein Attribut für die Hauptlärmquelle; nur das Zürcher Modell hat eines.</translation>
  </message>
  <message>
   <source>This model has no code for dominant points; only the Zürich model has.</source>
   <translation>Dieses Modell hat keinen Code für dominante Punkte; nur das Zürcher Modell hat einen.</translation>
  </message>
  <message>
   <source>This point is a dominant one, but has no generated point. Update the results.</source>
   <translation>Dieser Punkt ist dominant, hat aber keinen erzeugten Punkt. Führen Sie die Ergebnisse nach.</translation>
  </message>
  <message>
   <source>This point is generated and follows the point that it copies. Edit that one.</source>
   <translation>Dieser Punkt ist erzeugt und folgt seinem Original. Bearbeiten Sie dieses.</translation>
  </message>
  <message>
   <source>This ruled point lacks the EGID that its building has in another calculation, so its residents are not counted in the ruling. Give it that EGID.</source>
   <translation>Diesem verfügten Punkt fehlt die EGID, die sein Gebäude in einer anderen Berechnung hat, deshalb zählen dessen Einwohner in der Verfügung nicht. Geben Sie ihm diese EGID.</translation>
  </message>
  <message>
   <source>This ruled point matches no point of the current state, though one stands beside it. If it is the same building, give both the same EGID and place. Until then no level is held against the ruling.</source>
   <translation>Dieser verfügte Punkt passt zu keinem Punkt des Istzustands, obwohl einer daneben steht. Ist es dasselbe Gebäude, geben Sie beiden dieselbe EGID und Lage. Bis dahin wird kein Pegel mit der Verfügung verglichen.</translation>
  </message>
  <message>
   <source>This village is synthetic and has {count} planted mistakes. The panel leads to them, and on to the delivery.</source>
   <translation>Dieses Dorf ist synthetisch und enthält {count} absichtliche Fehler. Das Bedienfeld führt zu ihnen und weiter zur Datenabgabe.</translation>
  </message>
  <message>
   <source>This was a preview. Nothing was changed.</source>
   <translation>Das war eine Vorschau. Nichts wurde geändert.</translation>
  </message>
  <message>
   <source>This works on the two Swiss models only, not on {model}.</source>
   <translation>Dies geht nur mit den beiden Schweizer Modellen, nicht mit {model}.</translation>
  </message>
  <message>
   <source>Title</source>
   <translation>Titel</translation>
  </message>
  <message>
   <source>To check and edit {file} here, import it into a cadastre. The file itself stays as it is.</source>
   <translation>Um {file} hier zu prüfen und zu bearbeiten, importieren Sie die Datei in einen Kataster. Sie selbst bleibt unverändert.</translation>
  </message>
  <message>
   <source>To the Confederation (XTF)</source>
   <translation>An den Bund (XTF)</translation>
  </message>
  <message>
   <source>To the canton (File Geodatabase)</source>
   <translation>An den Kanton (File Geodatabase)</translation>
  </message>
  <message>
   <source>Tolerance of the terrain [m]</source>
   <translation>Höhentoleranz des Geländes [m]</translation>
  </message>
  <message>
   <source>Top edge</source>
   <translation>Oberkante</translation>
  </message>
  <message>
   <source>Track</source>
   <translation>Gleis</translation>
  </message>
  <message>
   <source>Track axis</source>
   <translation>Gleisachse</translation>
  </message>
  <message>
   <source>Track correction</source>
   <translation>Oberbaukorrektur</translation>
  </message>
  <message>
   <source>Tractors</source>
   <translation>Traktoren</translation>
  </message>
  <message>
   <source>Tractors with loaded trailer</source>
   <translation>Traktoren mit beladenem Anhänger</translation>
  </message>
  <message>
   <source>Traffic</source>
   <translation>Verkehr</translation>
  </message>
  <message>
   <source>Traffic figures older than the update interval</source>
   <translation>Verkehrszahlen älter als die Nachführungsfrist</translation>
  </message>
  <message>
   <source>Traffic from a table or layer</source>
   <translation>Verkehr aus Tabelle oder Layer</translation>
  </message>
  <message>
   <source>Traffic situation</source>
   <translation>Verkehrssituation</translation>
  </message>
  <message>
   <source>Traffic situation (new list)</source>
   <translation>Verkehrssituation (neue Liste)</translation>
  </message>
  <message>
   <source>Train movements</source>
   <translation>Zugfahrten</translation>
  </message>
  <message>
   <source>Trains</source>
   <translation>Züge</translation>
  </message>
  <message>
   <source>Trains a year</source>
   <translation>Züge pro Jahr</translation>
  </message>
  <message>
   <source>Tram</source>
   <translation>Strassenbahn</translation>
  </message>
  <message>
   <source>Tram 2000 Zürich</source>
   <translation>Tram 2000 Zürich</translation>
  </message>
  <message>
   <source>Tram Cobra Zürich</source>
   <translation>Tram Cobra Zürich</translation>
  </message>
  <message>
   <source>Tram Combino Basel</source>
   <translation>Tram Combino Basel</translation>
  </message>
  <message>
   <source>Tram Combino Bern</source>
   <translation>Tram Combino Bern</translation>
  </message>
  <message>
   <source>Tram Flexity Basel</source>
   <translation>Tram Flexity Basel</translation>
  </message>
  <message>
   <source>Tram Flexity Zürich</source>
   <translation>Tram Flexity Zürich</translation>
  </message>
  <message>
   <source>Tram Tango Basel</source>
   <translation>Tram Tango Basel</translation>
  </message>
  <message>
   <source>Tram data with sonROAD18</source>
   <translation>Strassenbahndaten mit sonROAD18</translation>
  </message>
  <message>
   <source>Tram in mixed traffic, annex 3 LSV</source>
   <translation>Strassenbahn Mischverkehr Anhang 3 LSV</translation>
  </message>
  <message>
   <source>Tram on its own track in a tunnel, annex 4 LSV</source>
   <translation>Strassenbahn Eigentrasse im Tunnel Anhang 4 LSV</translation>
  </message>
  <message>
   <source>Tram on its own track, annex 4 LSV</source>
   <translation>Strassenbahn Eigentrasse Anhang 4 LSV</translation>
  </message>
  <message>
   <source>Tram type 12i</source>
   <translation>Tram Typ 12i</translation>
  </message>
  <message>
   <source>Trams</source>
   <translation>Strassenbahnen</translation>
  </message>
  <message>
   <source>Transfer</source>
   <translation>Transferdatei</translation>
  </message>
  <message>
   <source>Tunnel</source>
   <translation>Tunnel</translation>
  </message>
  <message>
   <source>Tunnel (valid emission levels on request)</source>
   <translation>Tunnel (gültige Emissionswerte a.A. = auf Anfrage)</translation>
  </message>
  <message>
   <source>Tunnel with valid emission levels</source>
   <translation>Tunnel mit gültigen Emissionswerten</translation>
  </message>
  <message>
   <source>Two calculations of one road owner hold for this building. The higher levels count here.</source>
   <translation>Für dieses Gebäude gelten zwei Berechnungen desselben Strasseneigentümers. Hier zählen die höheren Pegel.</translation>
  </message>
  <message>
   <source>Two lines run beside it, perhaps one for each direction.</source>
   <translation>Daneben verlaufen zwei Linien, vielleicht eine je Richtung.</translation>
  </message>
  <message>
   <source>Type of barrier</source>
   <translation>Art des Lärmhindernisses</translation>
  </message>
  <message>
   <source>Type of point</source>
   <translation>Ermittlungsort</translation>
  </message>
  <message>
   <source>Type of track</source>
   <translation>Oberbautyp</translation>
  </message>
  <message>
   <source>Type of train</source>
   <translation>Zugtyp</translation>
  </message>
  <message>
   <source>URI in the external system</source>
   <translation>URI im externen System</translation>
  </message>
  <message>
   <source>Unclear height</source>
   <translation>Unklare Höhe</translation>
  </message>
  <message>
   <source>Undo '{step}'</source>
   <translation>«{step}» rückgängig machen</translation>
  </message>
  <message>
   <source>Undo the last step</source>
   <translation>Letzten Schritt rückgängig machen</translation>
  </message>
  <message>
   <source>Unit missing or not known</source>
   <translation>Einheit fehlt oder ist unbekannt</translation>
  </message>
  <message>
   <source>Units that brake</source>
   <translation>Bremsende Einheiten</translation>
  </message>
  <message>
   <source>Units that do not brake</source>
   <translation>Nicht bremsende Einheiten</translation>
  </message>
  <message>
   <source>Unusable geometry</source>
   <translation>Unbrauchbare Geometrie</translation>
  </message>
  <message>
   <source>Up to date</source>
   <translation>Aktuell</translation>
  </message>
  <message>
   <source>Update existing objects by id</source>
   <translation>Bestehende Objekte nach ID aktualisieren</translation>
  </message>
  <message>
   <source>Update results</source>
   <translation>Ergebnisse nachführen</translation>
  </message>
  <message>
   <source>Upright</source>
   <translation>Hochformat</translation>
  </message>
  <message>
   <source>Use of the room</source>
   <translation>Nutzung des Raums</translation>
  </message>
  <message>
   <source>Valid from</source>
   <translation>Gültig ab</translation>
  </message>
  <message>
   <source>Valid from (default: today)</source>
   <translation>Gültig ab (Vorgabe: heute)</translation>
  </message>
  <message>
   <source>Valid from, and date of capture of barriers</source>
   <translation>Gültig ab, und Erfassungsdatum der Lärmschutzwände</translation>
  </message>
  <message>
   <source>Valid on</source>
   <translation>Gültig am</translation>
  </message>
  <message>
   <source>Valid on (default: today)</source>
   <translation>Gültig am (Vorgabe: heute)</translation>
  </message>
  <message>
   <source>Valid until</source>
   <translation>Gültig bis</translation>
  </message>
  <message>
   <source>Validate</source>
   <translation>Prüfen</translation>
  </message>
  <message>
   <source>Validation of {file}</source>
   <translation>Prüfung von {file}</translation>
  </message>
  <message>
   <source>Validation report</source>
   <translation>Prüfbericht</translation>
  </message>
  <message>
   <source>Validity ends before it begins</source>
   <translation>Gültigkeit endet vor ihrem Beginn</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>Wert</translation>
  </message>
  <message>
   <source>Value of the wrong type</source>
   <translation>Wert vom falschen Typ</translation>
  </message>
  <message>
   <source>Value out of range</source>
   <translation>Wert ausserhalb des Wertebereichs</translation>
  </message>
  <message>
   <source>Value outside the expected range</source>
   <translation>Wert ausserhalb des erwarteten Bereichs</translation>
  </message>
  <message>
   <source>Value that has no effect</source>
   <translation>Wert ohne Wirkung</translation>
  </message>
  <message>
   <source>Values</source>
   <translation>Werte</translation>
  </message>
  <message>
   <source>Values are missing</source>
   <translation>Es fehlen Werte</translation>
  </message>
  <message>
   <source>Values for rows that have none</source>
   <translation>Werte für Zeilen ohne Wert</translation>
  </message>
  <message>
   <source>Values that fit no column</source>
   <translation>Werte, die in keine Spalte passen</translation>
  </message>
  <message>
   <source>Values that stand for no level, such as -99, and are not stored</source>
   <translation>Werte wie -99, die für «kein Pegel» stehen und nicht gespeichert werden</translation>
  </message>
  <message>
   <source>Vans</source>
   <translation>Lieferwagen</translation>
  </message>
  <message>
   <source>Vans with semi-trailer</source>
   <translation>Lieferwagen mit Auflieger</translation>
  </message>
  <message>
   <source>Vans with trailer</source>
   <translation>Lieferwagen mit Anhänger</translation>
  </message>
  <message>
   <source>Vehicle category (RMR)</source>
   <translation>Fahrzeugkategorie (RMR)</translation>
  </message>
  <message>
   <source>Vehicle category (RMR), where the type of train is none</source>
   <translation>Fahrzeugkategorie (RMR), wo der Zugtyp keine ist</translation>
  </message>
  <message>
   <source>Vehicles</source>
   <translation>Fahrzeuge</translation>
  </message>
  <message>
   <source>Vehicles a day</source>
   <translation>Fahrzeuge pro Tag</translation>
  </message>
  <message>
   <source>Vehicles a year, both directions</source>
   <translation>Fahrzeuge pro Jahr, beide Richtungen</translation>
  </message>
  <message>
   <source>Vehicles a year, this direction</source>
   <translation>Fahrzeuge pro Jahr, diese Richtung</translation>
  </message>
  <message>
   <source>Vehicles, day and evening</source>
   <translation>Fahrzeuge, Tag und Abend</translation>
  </message>
  <message>
   <source>Version id</source>
   <translation>Versions-ID</translation>
  </message>
  <message>
   <source>Version of the SWISS10 converter</source>
   <translation>Version des SWISS10-Konverters</translation>
  </message>
  <message>
   <source>Versions that are confirmed to hold, though the roads which they continue have changed: {count}.</source>
   <translation>Versionen, die als gültig bestätigt sind, obwohl sich die fortgeführten Strassen geändert haben: {count}.</translation>
  </message>
  <message>
   <source>Very low burden</source>
   <translation>Sehr gering</translation>
  </message>
  <message>
   <source>Volvo 7900 EH buses</source>
   <translation>Busse Volvo 7900 EH</translation>
  </message>
  <message>
   <source>Warning</source>
   <translation>Warnung</translation>
  </message>
  <message>
   <source>Warnings</source>
   <translation>Warnungen</translation>
  </message>
  <message>
   <source>Weather data</source>
   <translation>Meteodaten</translation>
  </message>
  <message>
   <source>What changed</source>
   <translation>Was sich geändert hat</translation>
  </message>
  <message>
   <source>What most roads have</source>
   <translation>Gilt für die meisten Strassen</translation>
  </message>
  <message>
   <source>What you leave empty stays as it is.</source>
   <translation>Was Sie leer lassen, bleibt unverändert.</translation>
  </message>
  <message>
   <source>Where another owner's roads are near, the main source needs the own roads' levels (OWN_LEVELS).</source>
   <translation>Wo Strassen eines anderen Anlagehalters nahe sind, braucht die Hauptlärmquelle die Pegel der eigenen Strassen (OWN_LEVELS).</translation>
  </message>
  <message>
   <source>Why they still hold</source>
   <translation>Warum sie noch gelten</translation>
  </message>
  <message>
   <source>Width of the carriageway</source>
   <translation>Fahrbahnbreite</translation>
  </message>
  <message>
   <source>Width of the deck</source>
   <translation>Breite der Brückenplatte</translation>
  </message>
  <message>
   <source>With an outline: the building's maximum</source>
   <translation>Mit Rand: das Gebäudemaximum</translation>
  </message>
  <message>
   <source>With levels</source>
   <translation>Mit Pegeln</translation>
  </message>
  <message>
   <source>With stale levels</source>
   <translation>Mit veralteten Pegeln</translation>
  </message>
  <message>
   <source>With this basis, results that the cadastre has now would change: {count}.</source>
   <translation>Mit diesen Grundlagen würden sich bestehende Ergebnisse des Katasters ändern: {count}.</translation>
  </message>
  <message>
   <source>Without a base, the building is exported at altitude 0.</source>
   <translation>Ohne Fusshöhe wird das Gebäude auf 0 m ü. M. exportiert.</translation>
  </message>
  <message>
   <source>Without a class</source>
   <translation>Ohne Klasse</translation>
  </message>
  <message>
   <source>Without a level in these results: {count}, such as {examples}.</source>
   <translation>Ohne Pegel in diesen Ergebnissen: {count}, etwa {examples}.</translation>
  </message>
  <message>
   <source>Without a terrain model, no terrain is written.</source>
   <translation>Ohne Geländemodell wird kein Gelände geschrieben.</translation>
  </message>
  <message>
   <source>Without an altitude, the heights of the vertices count; they are 0 unless they were captured.</source>
   <translation>Ohne Höhe über Meer gelten die Höhen der Stützpunkte; sie sind 0, sofern sie nicht erfasst wurden.</translation>
  </message>
  <message>
   <source>Without levels</source>
   <translation>Ohne Pegel</translation>
  </message>
  <message>
   <source>Without traffic</source>
   <translation>Ohne Verkehr</translation>
  </message>
  <message>
   <source>Workflow and findings</source>
   <translation>Arbeitsablauf und Befunde</translation>
  </message>
  <message>
   <source>Write a changed copy instead of changing the cadastre</source>
   <translation>Geänderte Kopie schreiben, statt den Kataster zu ändern</translation>
  </message>
  <message>
   <source>Write the catalogue beside the transfer</source>
   <translation>Katalog neben die Transferdatei schreiben</translation>
  </message>
  <message>
   <source>Write {setting} as NAME=VALUE.</source>
   <translation>Schreiben Sie {setting} als NAME=WERT.</translation>
  </message>
  <message>
   <source>Writes a cadastre's tables into a schema, with keys, spatial indexes and the official styles as defaults.

It replaces an earlier publication in one transaction and keeps the rights granted on it. Other tables are left alone. With errors, nothing is published.

It needs a connection that is saved in QGIS with its login, and the right to create tables.</source>
   <translation>Schreibt die Tabellen eines Katasters in ein Schema, mit Schlüsseln, räumlichen Indizes und den offiziellen Stilen als Vorgabe.

Eine frühere Publikation wird in einer Transaktion ersetzt und behält die vergebenen Rechte. Andere Tabellen bleiben unberührt. Bei Fehlern wird nichts publiziert.

Nötig sind eine Verbindung, die in QGIS mit ihrer Anmeldung gespeichert ist, und das Recht, Tabellen anzulegen.</translation>
  </message>
  <message>
   <source>Writes a dataset as CityGML 2.0 with the Noise ADE, with buildings as blocks (LOD1).

With errors, nothing is written unless you force it. Extra columns become generic attributes.

It needs a dataset of the CityGML model. Convert a dataset of another model first.</source>
   <translation>Schreibt einen Datensatz als CityGML 2.0 mit der Noise ADE, mit Gebäuden als Blöcken (LOD1).

Bei Fehlern wird nichts geschrieben, ausser Sie erzwingen es. Zusatzspalten werden zu generischen Attributen.

Benötigt wird ein Datensatz des CityGML-Modells. Konvertieren Sie einen Datensatz eines anderen Modells zuerst.</translation>
  </message>
  <message>
   <source>Writes a dataset as an Esri File Geodatabase with domains, aliases and relationship classes.

With errors, nothing is written unless you force it. With a template, the data goes into a copy of it, under its names and codes; the log counts what the template lacks.

It needs a dataset without errors, and GDAL 3.6 or later.</source>
   <translation>Schreibt einen Datensatz als Esri-File-Geodatabase mit Domänen, Aliasnamen und Beziehungsklassen.

Bei Fehlern wird nichts geschrieben, ausser Sie erzwingen es. Mit einer Vorlage kommen die Daten in eine Kopie davon, unter deren Namen und Codes; das Protokoll zählt, was der Vorlage fehlt.

Benötigt werden ein Datensatz ohne Fehler und GDAL 3.6 oder neuer.</translation>
  </message>
  <message>
   <source>Writes a federal or Zürich dataset as an INTERLIS 2.3 transfer.

The data is checked against the chosen edition first; with errors, nothing is written unless you force it. What the edition cannot hold is counted in the log. A Zürich transfer gets its unofficial model (.ili) beside it.

It needs a dataset without errors.</source>
   <translation>Schreibt einen Datensatz des Bundesmodells oder des Zürcher Modells als Transferdatei in INTERLIS 2.3.

Die Daten werden zuerst gegen die gewählte Version geprüft. Bei Fehlern wird nichts geschrieben, ausser Sie erzwingen es. Was die Version nicht aufnehmen kann, wird im Protokoll gezählt. Neben eine Zürcher Transferdatei wird ihr inoffizielles Modell (.ili) geschrieben.

Benötigt wird ein Datensatz ohne Fehler.</translation>
  </message>
  <message>
   <source>Writes each class of a dataset as a shapefile or a DBF table, with .prj, .cpg and field_names.csv, which maps the short field names back.

With errors, nothing is written unless you force it. A text of more than 254 bytes goes on in a further field. Flemish layers get exactly the fields of IMMI's input or output form.

It needs a dataset without errors, and a new or empty folder or a name that ends in .zip.</source>
   <translation>Schreibt jede Klasse eines Datensatzes als Shapefile oder DBF-Tabelle, mit .prj, .cpg und field_names.csv, das die kurzen Feldnamen den vollen zuordnet.

Bei Fehlern wird nichts geschrieben, ausser Sie erzwingen es. Ein Text von mehr als 254 Bytes wird in einem weiteren Feld fortgesetzt. Flämische Layer erhalten genau die Felder der Eingabe- oder Ausgabeform von IMMI.

Benötigt werden ein Datensatz ohne Fehler und ein neuer oder leerer Ordner oder ein Name, der auf .zip endet.</translation>
  </message>
  <message>
   <source>Writes roads with their traffic in one flat table, barriers, buildings with ground and height, receivers, and terrain points (Zürich 3.3).

A building's height is the mean of the surface model 1 m inside its outline, or else comes from the basis. The terrain beside the roads is thinned to a tolerance.

It needs a Swiss cadastre. A name that does not end in .gpkg becomes a folder of shapefiles.</source>
   <translation>Schreibt die Strassen mit ihrem Verkehr in einer flachen Tabelle, Wände, Gebäude mit Terrain und Höhe, Empfangspunkte und Geländepunkte (Zürich 3.3).

Die Höhe eines Gebäudes ist das Mittel des Oberflächenmodells 1 m innerhalb seines Umrisses; sonst stammt sie aus den Grundlagen. Das Gelände neben den Strassen wird auf eine Toleranz ausgedünnt.

Nötig ist ein Schweizer Kataster. Aus einem Namen, der nicht auf .gpkg endet, wird ein Ordner mit Shapefiles.</translation>
  </message>
  <message>
   <source>Writes the buildings over the limits to an Excel workbook, the worst first.

A building is listed if a point exceeds the immission limit, or the planning value where that applies. Those at the alarm value come first, and then those with the greater excess.

It needs a Swiss cadastre in any format, whose points have classes.</source>
   <translation>Schreibt die Gebäude über den Grenzwerten in eine Excel-Mappe, die am stärksten belasteten zuerst.

Aufgeführt ist ein Gebäude, wenn ein Punkt den Immissionsgrenzwert überschreitet oder, wo er gilt, den Planungswert. Zuerst kommen jene beim Alarmwert, dann jene mit der grösseren Überschreitung.

Nötig ist ein Schweizer Kataster beliebigen Formats, dessen Punkte Klassen haben.</translation>
  </message>
  <message>
   <source>Writing a geodatabase needs GDAL 3.6 or later; this is GDAL {version}. Update QGIS.</source>
   <translation>Das Schreiben einer Geodatabase braucht GDAL 3.6 oder neuer; dies ist GDAL {version}. Aktualisieren Sie QGIS.</translation>
  </message>
  <message>
   <source>Written like {example}.</source>
   <translation>Geschrieben wie {example}.</translation>
  </message>
  <message>
   <source>Wrong number of linked objects</source>
   <translation>Falsche Anzahl verknüpfter Objekte</translation>
  </message>
  <message>
   <source>XML is read by a second Python process, but {python} did not start or did not finish ({cause}). If that is not the Python of this installation, name it in the environment variable {variable}.</source>
   <translation>XML wird von einem zweiten Python-Prozess gelesen, aber {python} ist nicht gestartet oder nicht fertig geworden ({cause}). Falls das nicht das Python dieser Installation ist, nennen Sie es in der Umgebungsvariablen {variable}.</translation>
  </message>
  <message>
   <source>Year of construction</source>
   <translation>Baujahr</translation>
  </message>
  <message>
   <source>Year of the analysis</source>
   <translation>Analysejahr</translation>
  </message>
  <message>
   <source>Year of the calculation</source>
   <translation>Jahr der Berechnung</translation>
  </message>
  <message>
   <source>Year of the new state</source>
   <translation>Jahr des neuen Zustands</translation>
  </message>
  <message>
   <source>Year of the population data (default: this year)</source>
   <translation>Jahr der Bevölkerungsdaten (Vorgabe: dieses Jahr)</translation>
  </message>
  <message>
   <source>Year of the ruling</source>
   <translation>Jahr der Verfügung</translation>
  </message>
  <message>
   <source>Year of the ruling, for legal points</source>
   <translation>Jahr der Verfügung, für zulässige Ermittlungspunkte</translation>
  </message>
  <message>
   <source>Year of the traffic figures</source>
   <translation>Jahr der Verkehrszahlen</translation>
  </message>
  <message>
   <source>Year of the traffic figures (sonROAD18)</source>
   <translation>Jahr der Verkehrszahlen (sonROAD18)</translation>
  </message>
  <message>
   <source>Year of the traffic figures, where the source has none</source>
   <translation>Jahr der Verkehrszahlen, wo die Quelle keines hat</translation>
  </message>
  <message>
   <source>Year to start from (default: as the data states)</source>
   <translation>Ausgangsjahr (Vorgabe: gemäss den Daten)</translation>
  </message>
  <message>
   <source>Yearly traffic</source>
   <translation>Jahresverkehr</translation>
  </message>
  <message>
   <source>Yearly traffic that does not fit</source>
   <translation>Jahresverkehr, der nicht passt</translation>
  </message>
  <message>
   <source>Yes and no (for the forms)</source>
   <translation>Ja und Nein (für die Formulare)</translation>
  </message>
  <message>
   <source>You have chosen {chosen}, but the column {column} sends these levels to {ids}. If that is not meant, undo this and remove the column.</source>
   <translation>Gewählt ist {chosen}, doch die Spalte {column} schickt diese Pegel nach {ids}. Ist das nicht gemeint, machen Sie es rückgängig und entfernen Sie die Spalte.</translation>
  </message>
  <message>
   <source>Your edits were saved, but the results are not updated: {cause}</source>
   <translation>Ihre Änderungen sind gespeichert, die Ergebnisse aber nicht nachgeführt: {cause}</translation>
  </message>
  <message>
   <source>Your edits were saved, but they have errors: {first}</source>
   <translation>Ihre Änderungen wurden gespeichert, haben aber Fehler: {first}</translation>
  </message>
  <message>
   <source>Zones with these levels cannot be read and do not count (points in brackets): {names}.</source>
   <translation>Zonen mit diesen Stufen sind nicht lesbar und zählen nicht (Punkte in Klammern): {names}.</translation>
  </message>
  <message>
   <source>Zürich, unofficial: all points by class</source>
   <translation>Zürich, inoffiziell: alle Punkte nach Klasse</translation>
  </message>
  <message>
   <source>Zürich, unofficial: lines by level, day</source>
   <translation>Zürich, inoffiziell: Linien nach Pegel, Tag</translation>
  </message>
  <message>
   <source>Zürich, unofficial: lines by level, night</source>
   <translation>Zürich, inoffiziell: Linien nach Pegel, Nacht</translation>
  </message>
  <message>
   <source>Zürich, unofficial: points by level, day</source>
   <translation>Zürich, inoffiziell: Punkte nach Pegel, Tag</translation>
  </message>
  <message>
   <source>Zürich, unofficial: points by level, night</source>
   <translation>Zürich, inoffiziell: Punkte nach Pegel, Nacht</translation>
  </message>
  <message>
   <source>Zürich: area of the City of Zürich</source>
   <translation>Zürich: Gebiet der Stadt Zürich</translation>
  </message>
  <message>
   <source>Zürich: burden by road section</source>
   <translation>Zürich: Belastungsmass pro Strassenabschnitt</translation>
  </message>
  <message>
   <source>Zürich: emissions</source>
   <translation>Zürich: Emissionen</translation>
  </message>
  <message>
   <source>Zürich: immissions</source>
   <translation>Zürich: Immissionen</translation>
  </message>
  <message>
   <source>Zürich: noise barriers</source>
   <translation>Zürich: Lärmschutzwände</translation>
  </message>
  <message>
   <source>a detailed shape became a block from its lowest to its highest point</source>
   <translation>eine detaillierte Form wurde zu einem Block vom tiefsten bis zum höchsten Punkt</translation>
  </message>
  <message>
   <source>a parent for each segment</source>
   <translation>ein übergeordnetes Objekt pro Abschnitt</translation>
  </message>
  <message>
   <source>a row without EGID or position</source>
   <translation>eine Zeile ohne EGID und Lage</translation>
  </message>
  <message>
   <source>above the planning value, which applies here</source>
   <translation>über dem Planungswert, der hier gilt</translation>
  </message>
  <message>
   <source>adjustable rail fastening</source>
   <translation>einstellbare Schienenbefestigung</translation>
  </message>
  <message>
   <source>adjustable rail fastening with ballast</source>
   <translation>einstellbare Schienenbefestigung mit Schotter</translation>
  </message>
  <message>
   <source>against the direction of the line</source>
   <translation>gegen die Linienrichtung</translation>
  </message>
  <message>
   <source>alarm value exceeded</source>
   <translation>Alarmwert überschritten</translation>
  </message>
  <message>
   <source>alarm value minus 5 dB exceeded (old data only)</source>
   <translation>Alarmwert minus 5 dB überschritten (nur alte Daten)</translation>
  </message>
  <message>
   <source>alarm value reached</source>
   <translation>Alarmwert erreicht</translation>
  </message>
  <message>
   <source>all units, times UNIT_LENGTH</source>
   <translation>alle Einheiten, mal UNIT_LENGTH</translation>
  </message>
  <message>
   <source>all vehicles, with 12 hours of day, 4 of evening and 8 of night</source>
   <translation>alle Fahrzeuge, mit 12 Tag-, 4 Abend- und 8 Nachtstunden</translation>
  </message>
  <message>
   <source>arcs were replaced by straight segments within 1 cm</source>
   <translation>Kreisbögen wurden auf 1 cm genau durch gerade Segmente ersetzt</translation>
  </message>
  <message>
   <source>as given; 0 is no ruling</source>
   <translation>wie angegeben; 0 heisst nicht verfügt</translation>
  </message>
  <message>
   <source>as given; a level that the ruling leaves open stays empty, or is NOT_RULED</source>
   <translation>wie angegeben; ein Pegel, den die Verfügung offenlässt, bleibt leer oder ist NOT_RULED</translation>
  </message>
  <message>
   <source>as given; else 16 hours of day and 8 of night</source>
   <translation>wie angegeben; sonst 16 Tag- und 8 Nachtstunden</translation>
  </message>
  <message>
   <source>as given; else 16 hours of day and 8 of night; public buses on top</source>
   <translation>wie angegeben; sonst 16 Tag- und 8 Nachtstunden; dazu die Linienbusse</translation>
  </message>
  <message>
   <source>as given; else buses, motorcycles and lorries among the SWISS10 categories; else by LSV annex 3; with public buses but trolleybuses</source>
   <translation>wie angegeben; sonst Busse, Motorräder und Lastwagen der SWISS10-Kategorien; sonst nach Anhang 3 LSV; mit den Linienbussen ausser Trolleybussen</translation>
  </message>
  <message>
   <source>as given; else measuredHeight</source>
   <translation>wie angegeben; sonst measuredHeight</translation>
  </message>
  <message>
   <source>as given; else the object's id</source>
   <translation>wie angegeben; sonst die ID des Objekts</translation>
  </message>
  <message>
   <source>as given; else the one for both sides</source>
   <translation>wie angegeben; sonst der Wert für beide Seiten</translation>
  </message>
  <message>
   <source>as given; else the sum of the SWISS10 categories</source>
   <translation>wie angegeben; sonst die Summe der SWISS10-Kategorien</translation>
  </message>
  <message>
   <source>as given; else the sum of the SWISS10 categories; else from DTV by LSV annex 3; public buses on top</source>
   <translation>wie angegeben; sonst die Summe der SWISS10-Kategorien; sonst aus dem DTV nach Anhang 3 LSV; dazu die Linienbusse</translation>
  </message>
  <message>
   <source>as given; it also says if earlier calculations still hold at other buildings</source>
   <translation>wie angegeben; sagt auch, ob frühere Berechnungen bei anderen Gebäuden noch gelten</translation>
  </message>
  <message>
   <source>as given; with the commune's number after it, where two calculations have one id</source>
   <translation>wie angegeben; mit der Gemeindenummer dahinter, wo zwei Berechnungen dieselbe ID haben</translation>
  </message>
  <message>
   <source>as given; with the commune's number after it, where two versions have one id</source>
   <translation>wie angegeben; mit der Gemeindenummer dahinter, wo zwei Versionen dieselbe ID haben</translation>
  </message>
  <message>
   <source>as ruled (Art. 37a LSV)</source>
   <translation>Verfügt (Art. 37a LSV)</translation>
  </message>
  <message>
   <source>assessed from the level, the use and the sensitivity level</source>
   <translation>beurteilt nach Pegel, Nutzung und Empfindlichkeitsstufe</translation>
  </message>
  <message>
   <source>at its altitude</source>
   <translation>auf der Höhe über Meer</translation>
  </message>
  <message>
   <source>at its height above the ground</source>
   <translation>auf der Höhe über Boden</translation>
  </message>
  <message>
   <source>ballast</source>
   <translation>Schotter</translation>
  </message>
  <message>
   <source>ballast with jointed rails or switches</source>
   <translation>Schotter mit Stossschienen oder Weichen</translation>
  </message>
  <message>
   <source>bb13: rail pads with low damping (2005–2016)</source>
   <translation>bb13: Zwischenlagen mit geringer Dämpfung (2005–2016)</translation>
  </message>
  <message>
   <source>bb14: standard rail pads (before 2005)</source>
   <translation>bb14: Standard-Zwischenlagen (vor 2005)</translation>
  </message>
  <message>
   <source>blinds</source>
   <translation>Lamellen</translation>
  </message>
  <message>
   <source>block track</source>
   <translation>Blockgleis</translation>
  </message>
  <message>
   <source>block track with ballast</source>
   <translation>Blockgleis mit Schotter</translation>
  </message>
  <message>
   <source>bridges and tunnels were left alone</source>
   <translation>Brücken und Tunnel blieben unverändert</translation>
  </message>
  <message>
   <source>building maximum of the dominant points</source>
   <translation>Gebäudemaximum der dominanten Punkte</translation>
  </message>
  <message>
   <source>building maximum on the facades</source>
   <translation>Gebäudemaximum auf Fassaden</translation>
  </message>
  <message>
   <source>building maximum, middle of the window</source>
   <translation>Gebäudemaximum, Mitte Fenster</translation>
  </message>
  <message>
   <source>building maximum, position not exact</source>
   <translation>Gebäudemaximum, nicht lagegenau</translation>
  </message>
  <message>
   <source>building register</source>
   <translation>Gebäuderegister</translation>
  </message>
  <message>
   <source>building-line point</source>
   <translation>Baulinienpunkt</translation>
  </message>
  <message>
   <source>business room with bonus</source>
   <translation>Betriebsraum mit Bonus</translation>
  </message>
  <message>
   <source>business room without bonus</source>
   <translation>Betriebsraum ohne Bonus</translation>
  </message>
  <message>
   <source>by day, if buses or lorries are slower than cars</source>
   <translation>am Tag, falls Busse oder Lastwagen langsamer sind als Personenwagen</translation>
  </message>
  <message>
   <source>calculated</source>
   <translation>berechnet</translation>
  </message>
  <message>
   <source>cantonal and communal roads</source>
   <translation>Kantons- und Gemeindestrassen</translation>
  </message>
  <message>
   <source>cantonal roads</source>
   <translation>Kantonsstrassen</translation>
  </message>
  <message>
   <source>child care</source>
   <translation>Kinderbetreuung</translation>
  </message>
  <message>
   <source>collector road, 30 km/h</source>
   <translation>Sammelstrasse 30 km/h</translation>
  </message>
  <message>
   <source>collector road, 50 km/h</source>
   <translation>Sammelstrasse 50 km/h</translation>
  </message>
  <message>
   <source>communal roads</source>
   <translation>Gemeindestrassen</translation>
  </message>
  <message>
   <source>concrete</source>
   <translation>Beton</translation>
  </message>
  <message>
   <source>concrete sleepers in ballast</source>
   <translation>Betonschwellen im Schotter</translation>
  </message>
  <message>
   <source>current state</source>
   <translation>Istzustand</translation>
  </message>
  <message>
   <source>day</source>
   <translation>Tag</translation>
  </message>
  <message>
   <source>distanceD must be less than distanceCarriageway.</source>
   <translation>distanceD muss kleiner sein als distanceCarriageway.</translation>
  </message>
  <message>
   <source>dominant point</source>
   <translation>Dominanter Punkt</translation>
  </message>
  <message>
   <source>dwelling</source>
   <translation>Wohnen</translation>
  </message>
  <message>
   <source>east</source>
   <translation>Ost</translation>
  </message>
  <message>
   <source>embankment</source>
   <translation>Lärmschutzwall</translation>
  </message>
  <message>
   <source>embedded rail</source>
   <translation>eingegossene Schiene</translation>
  </message>
  <message>
   <source>evening</source>
   <translation>Abend</translation>
  </message>
  <message>
   <source>facade maximum</source>
   <translation>Fassadenmaximum</translation>
  </message>
  <message>
   <source>facade point</source>
   <translation>Fassadenpunkt</translation>
  </message>
  <message>
   <source>flexed barrier</source>
   <translation>abgewinkelte Wand</translation>
  </message>
  <message>
   <source>floor maximum</source>
   <translation>Etagenmaximum</translation>
  </message>
  <message>
   <source>for one road owner and state</source>
   <translation>für denselben Anlagehalter und Zustand</translation>
  </message>
  <message>
   <source>for one road owner, state and year</source>
   <translation>für einen Anlagehalter, einen Zustand und ein Jahr</translation>
  </message>
  <message>
   <source>for one year</source>
   <translation>für dasselbe Jahr</translation>
  </message>
  <message>
   <source>for the same roads and year</source>
   <translation>für dieselben Strassen und dasselbe Jahr</translation>
  </message>
  <message>
   <source>free-field point</source>
   <translation>Freifeldpunkt</translation>
  </message>
  <message>
   <source>from the input data</source>
   <translation>aus den Eingabedaten</translation>
  </message>
  <message>
   <source>from the input data of the line's emission model</source>
   <translation>aus den Eingabedaten des Emissionsmodells der Linie</translation>
  </message>
  <message>
   <source>from the parameter</source>
   <translation>aus dem Parameter</translation>
  </message>
  <message>
   <source>from the parameter; no, if a remark says that they are unfit</source>
   <translation>aus dem Parameter; nein, wenn eine Bemerkung sie als ungeeignet bezeichnet</translation>
  </message>
  <message>
   <source>from the roads considered</source>
   <translation>aus den berücksichtigten Strassen</translation>
  </message>
  <message>
   <source>from the train movements</source>
   <translation>aus den Zugfahrten</translation>
  </message>
  <message>
   <source>from the two levels</source>
   <translation>aus den beiden Pegeln</translation>
  </message>
  <message>
   <source>from the zones</source>
   <translation>aus den Zonen</translation>
  </message>
  <message>
   <source>gabion</source>
   <translation>Gabione</translation>
  </message>
  <message>
   <source>gabion on an embankment</source>
   <translation>Gabione auf einem Wall</translation>
  </message>
  <message>
   <source>gallery</source>
   <translation>Galerie</translation>
  </message>
  <message>
   <source>geometries have no heights yet; 'Heights from terrain' gives them</source>
   <translation>Geometrien haben noch keine Höhen; «Höhen aus dem Gelände» ergänzt sie</translation>
  </message>
  <message>
   <source>geometries in several parts became one object for each part</source>
   <translation>mehrteilige Geometrien wurden zu einem Objekt pro Teil</translation>
  </message>
  <message>
   <source>geometries without heights got the height 0</source>
   <translation>Geometrien ohne Höhen erhielten die Höhe 0</translation>
  </message>
  <message>
   <source>glass</source>
   <translation>Glas</translation>
  </message>
  <message>
   <source>grass</source>
   <translation>Rasen</translation>
  </message>
  <message>
   <source>half the distance between the outer lane axes</source>
   <translation>der halbe Abstand der äusseren Fahrbahnachsen</translation>
  </message>
  <message>
   <source>heavy vehicles split by HEAVY_SHARE; where only the 16 hours are given, they are split by EVENING_SHARE</source>
   <translation>schwere Fahrzeuge aufgeteilt nach HEAVY_SHARE; wo nur die 16 Stunden angegeben sind, werden sie nach EVENING_SHARE aufgeteilt</translation>
  </message>
  <message>
   <source>height</source>
   <translation>Höhe</translation>
  </message>
  <message>
   <source>heights were dropped, as this class has none</source>
   <translation>Höhen wurden verworfen, da diese Klasse keine hat</translation>
  </message>
  <message>
   <source>high</source>
   <translation>Gross</translation>
  </message>
  <message>
   <source>hospital</source>
   <translation>Spital</translation>
  </message>
  <message>
   <source>if both sides agree</source>
   <translation>wenn beide Seiten übereinstimmen</translation>
  </message>
  <message>
   <source>if it has the prescribed form</source>
   <translation>wenn der Wert die vorgeschriebene Form hat</translation>
  </message>
  <message>
   <source>if its lines agree in it</source>
   <translation>wenn seine Linien darin übereinstimmen</translation>
  </message>
  <message>
   <source>if the building reflects</source>
   <translation>wenn das Gebäude reflektiert</translation>
  </message>
  <message>
   <source>if the segment has trains</source>
   <translation>wenn der Abschnitt Züge hat</translation>
  </message>
  <message>
   <source>if the sides differ</source>
   <translation>wenn sich die Seiten unterscheiden</translation>
  </message>
  <message>
   <source>if the text is a code or its name</source>
   <translation>wenn der Text ein Code oder dessen Name ist</translation>
  </message>
  <message>
   <source>immission limit exceeded</source>
   <translation>Immissionsgrenzwert überschritten</translation>
  </message>
  <message>
   <source>immission limit met; above the planning value, which is not stated to apply</source>
   <translation>Immissionsgrenzwert eingehalten; über dem Planungswert, dessen Geltung nicht festgehalten ist</translation>
  </message>
  <message>
   <source>important above 3 million vehicles a year</source>
   <translation>wichtig ab mehr als 3 Millionen Fahrzeugen pro Jahr</translation>
  </message>
  <message>
   <source>in the dataset</source>
   <translation>im Datensatz</translation>
  </message>
  <message>
   <source>in the direction of the line</source>
   <translation>in Linienrichtung</translation>
  </message>
  <message>
   <source>inhabited</source>
   <translation>bewohnt</translation>
  </message>
  <message>
   <source>inhabited if it has residents</source>
   <translation>bewohnt, wenn es Einwohner hat</translation>
  </message>
  <message>
   <source>input form (invoer)</source>
   <translation>Eingabeform (invoer)</translation>
  </message>
  <message>
   <source>it has no XML element</source>
   <translation>sie hat kein XML-Element</translation>
  </message>
  <message>
   <source>it holds bytes that are no characters</source>
   <translation>sie enthält Bytes, die keine Zeichen sind</translation>
  </message>
  <message>
   <source>jointed rails, or one switch</source>
   <translation>Stossschienen oder eine Weiche</translation>
  </message>
  <message>
   <source>lava concrete</source>
   <translation>Lavabeton</translation>
  </message>
  <message>
   <source>legal points are this state</source>
   <translation>zulässige Ermittlungspunkte sind dieser Zustand</translation>
  </message>
  <message>
   <source>levels changed, but not their limit-value class; assess again</source>
   <translation>Pegel wurden geändert, nicht aber ihr Belastungsgrenzwert; beurteilen Sie neu</translation>
  </message>
  <message>
   <source>link road, 50 and 60 km/h</source>
   <translation>Verbindungsstrasse 50 und 60 km/h</translation>
  </message>
  <message>
   <source>link road, 80 km/h</source>
   <translation>Verbindungsstrasse 80 km/h</translation>
  </message>
  <message>
   <source>low</source>
   <translation>Gering</translation>
  </message>
  <message>
   <source>main road, 50 and 60 km/h</source>
   <translation>Hauptverkehrsstrasse 50 und 60 km/h</translation>
  </message>
  <message>
   <source>main road, 80 km/h</source>
   <translation>Hauptverkehrsstrasse 80 km/h</translation>
  </message>
  <message>
   <source>measured</source>
   <translation>gemessen</translation>
  </message>
  <message>
   <source>medium</source>
   <translation>Mittel</translation>
  </message>
  <message>
   <source>medium and heavy vehicles</source>
   <translation>mittelschwere und schwere Fahrzeuge</translation>
  </message>
  <message>
   <source>metal</source>
   <translation>Metall</translation>
  </message>
  <message>
   <source>middle of the window</source>
   <translation>Mitte Fenster</translation>
  </message>
  <message>
   <source>more than 2 switches in 100 m</source>
   <translation>mehr als 2 Weichen auf 100 m</translation>
  </message>
  <message>
   <source>motorway, 100 km/h, 2 lanes</source>
   <translation>Hochleistungsstrasse 100 km/h, 2 Spuren</translation>
  </message>
  <message>
   <source>motorway, 100 km/h, 4 lanes, normal and overtaking lane</source>
   <translation>Hochleistungsstrasse 100 km/h, 4 Spuren, Normal- und Überholspur</translation>
  </message>
  <message>
   <source>motorway, 100 km/h, 4 lanes, normal lane</source>
   <translation>Hochleistungsstrasse 100 km/h, 4 Spuren, Normalspur</translation>
  </message>
  <message>
   <source>motorway, 100 km/h, 4 lanes, overtaking lane</source>
   <translation>Hochleistungsstrasse 100 km/h, 4 Spuren, Überholspur</translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 4 lanes, normal and overtaking lane</source>
   <translation>Hochleistungsstrasse 120 km/h, 4 Spuren, Normal- und Überholspur</translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 4 lanes, normal lane</source>
   <translation>Hochleistungsstrasse 120 km/h, 4 Spuren, Normalspur</translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 4 lanes, overtaking lane</source>
   <translation>Hochleistungsstrasse 120 km/h, 4 Spuren, Überholspur</translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 6 lanes, normal and overtaking lanes</source>
   <translation>Hochleistungsstrasse 120 km/h, 6 Spuren, Normal- und Überholspuren</translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 6 lanes, normal lane</source>
   <translation>Hochleistungsstrasse 120 km/h, 6 Spuren, Normalspur</translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 6 lanes, overtaking lane 1</source>
   <translation>Hochleistungsstrasse 120 km/h, 6 Spuren, Überholspur 1</translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 6 lanes, overtaking lane 2</source>
   <translation>Hochleistungsstrasse 120 km/h, 6 Spuren, Überholspur 2</translation>
  </message>
  <message>
   <source>motorway, 80 km/h, 2 lanes</source>
   <translation>Hochleistungsstrasse 80 km/h, 2 Spuren</translation>
  </message>
  <message>
   <source>motorway, 80 km/h, 4 lanes, normal and overtaking lane</source>
   <translation>Hochleistungsstrasse 80 km/h, 4 Spuren, Normal- und Überholspur</translation>
  </message>
  <message>
   <source>motorway, 80 km/h, 4 lanes, normal lane</source>
   <translation>Hochleistungsstrasse 80 km/h, 4 Spuren, Normalspur</translation>
  </message>
  <message>
   <source>motorway, 80 km/h, 4 lanes, overtaking lane</source>
   <translation>Hochleistungsstrasse 80 km/h, 4 Spuren, Überholspur</translation>
  </message>
  <message>
   <source>national and cantonal roads</source>
   <translation>National- und Kantonsstrassen</translation>
  </message>
  <message>
   <source>national roads</source>
   <translation>Nationalstrassen</translation>
  </message>
  <message>
   <source>national, cantonal and communal roads</source>
   <translation>National-, Kantons- und Gemeindestrassen</translation>
  </message>
  <message>
   <source>night</source>
   <translation>Nacht</translation>
  </message>
  <message>
   <source>no</source>
   <translation>Nein</translation>
  </message>
  <message>
   <source>no correction</source>
   <translation>keine Korrektur</translation>
  </message>
  <message>
   <source>no joints</source>
   <translation>keine Schienenstösse</translation>
  </message>
  <message>
   <source>no screening</source>
   <translation>keine Abschirmung</translation>
  </message>
  <message>
   <source>no sensitivity level</source>
   <translation>keine Empfindlichkeitsstufe</translation>
  </message>
  <message>
   <source>no value</source>
   <translation>kein Wert</translation>
  </message>
  <message>
   <source>no, as a standard correction is named</source>
   <translation>nein, da eine Standardkorrektur genannt ist</translation>
  </message>
  <message>
   <source>noise wall</source>
   <translation>Wand</translation>
  </message>
  <message>
   <source>north</source>
   <translation>Nord</translation>
  </message>
  <message>
   <source>not assessed</source>
   <translation>nicht beurteilt</translation>
  </message>
  <message>
   <source>not calculated</source>
   <translation>Nicht berechnet</translation>
  </message>
  <message>
   <source>not considered</source>
   <translation>Nicht berücksichtigt</translation>
  </message>
  <message>
   <source>not sensitive to noise</source>
   <translation>Nicht lärmempfindlich</translation>
  </message>
  <message>
   <source>not stated (counts as dwelling)</source>
   <translation>keine Angabe (wird als Wohnen klassiert)</translation>
  </message>
  <message>
   <source>numbered</source>
   <translation>nummeriert</translation>
  </message>
  <message>
   <source>objects lack heights that the terrain does not give</source>
   <translation>Objekten fehlen Höhen, die das Gelände nicht liefert</translation>
  </message>
  <message>
   <source>objects on cells without data were left alone</source>
   <translation>Objekte auf Zellen ohne Daten blieben unverändert</translation>
  </message>
  <message>
   <source>objects were given a new {attribute}</source>
   <translation>Objekte erhielten einen neuen Wert für {attribute}</translation>
  </message>
  <message>
   <source>objects were linked to the only {parent}</source>
   <translation>Objekte wurden mit dem einzigen Objekt in {parent} verknüpft</translation>
  </message>
  <message>
   <source>objects were not updated</source>
   <translation>Objekte wurden nicht aktualisiert</translation>
  </message>
  <message>
   <source>objects with heights of their own were left alone</source>
   <translation>Objekte mit eigenen Höhen blieben unverändert</translation>
  </message>
  <message>
   <source>objects without a usable geometry were left alone</source>
   <translation>Objekte ohne brauchbare Geometrie blieben unverändert</translation>
  </message>
  <message>
   <source>of the count, else the parameter; for a future state, its reference year</source>
   <translation>der Zählung, sonst der Parameter; bei einem künftigen Zustand dessen Referenzjahr</translation>
  </message>
  <message>
   <source>one for each year of ruling and kind of roads</source>
   <translation>eine pro Verfügungsjahr und Art der Strassen</translation>
  </message>
  <message>
   <source>one version for each emission model</source>
   <translation>eine Version pro Emissionsmodell</translation>
  </message>
  <message>
   <source>other</source>
   <translation>andere</translation>
  </message>
  <message>
   <source>output form (uitvoer)</source>
   <translation>Ausgabeform (uitvoer)</translation>
  </message>
  <message>
   <source>planning horizon</source>
   <translation>Planungshorizont</translation>
  </message>
  <message>
   <source>planning value exceeded</source>
   <translation>Planungswert überschritten</translation>
  </message>
  <message>
   <source>planning value met</source>
   <translation>Planungswert eingehalten</translation>
  </message>
  <message>
   <source>project</source>
   <translation>Projekt</translation>
  </message>
  <message>
   <source>rail dampers on concrete sleepers in ballast</source>
   <translation>Schienendämpfer auf Betonschwellen im Schotter</translation>
  </message>
  <message>
   <source>rails fastened to a concrete slab (metro, light rail)</source>
   <translation>Schienen auf Betonplatte befestigt (Metro, Stadtbahn)</translation>
  </message>
  <message>
   <source>register of addresses or entrances</source>
   <translation>Verzeichnis der Adressen oder Eingänge</translation>
  </message>
  <message>
   <source>remediation horizon</source>
   <translation>Sanierungshorizont</translation>
  </message>
  <message>
   <source>retaining wall</source>
   <translation>Stützmauer</translation>
  </message>
  <message>
   <source>road surface</source>
   <translation>Strassenbelag</translation>
  </message>
  <message>
   <source>run 'python -m pip install lxml' in the OSGeo4W shell</source>
   <translation>Führen Sie «python -m pip install lxml» in der OSGeo4W-Shell aus</translation>
  </message>
  <message>
   <source>says what the federal codes cannot</source>
   <translation>sagt, was die Codes des Bundes nicht ausdrücken können</translation>
  </message>
  <message>
   <source>school</source>
   <translation>Schule</translation>
  </message>
  <message>
   <source>screens as a floating obstacle</source>
   <translation>schirmt als schwebendes Hindernis ab</translation>
  </message>
  <message>
   <source>select python3-{name} in the OSGeo4W setup</source>
   <translation>Wählen Sie python3-{name} im OSGeo4W-Setup</translation>
  </message>
  <message>
   <source>sketched</source>
   <translation>skizziert</translation>
  </message>
  <message>
   <source>sonROAD 2004</source>
   <translation>sonROAD 2004</translation>
  </message>
  <message>
   <source>sonROAD 2004 with night correction</source>
   <translation>sonROAD 2004 mit Nachtkorrektur</translation>
  </message>
  <message>
   <source>sonROAD18</source>
   <translation>sonROAD18</translation>
  </message>
  <message>
   <source>sonROAD18 counts trams in its own input data; separate tram data is for StL86+ and sonROAD.</source>
   <translation>sonROAD18 zählt Strassenbahnen in seinen eigenen Eingabedaten; separate Strassenbahndaten sind für StL86+ und sonROAD.</translation>
  </message>
  <message>
   <source>sonROAD18 holds for 0 km/h and for 20 to 130 km/h, not for speeds in between.</source>
   <translation>sonROAD18 gilt für 0 km/h und für 20 bis 130 km/h, nicht für Geschwindigkeiten dazwischen.</translation>
  </message>
  <message>
   <source>sound power entered directly</source>
   <translation>Schallleistung direkt eingegeben</translation>
  </message>
  <message>
   <source>state, year and emission model</source>
   <translation>Zustand, Jahr und Emissionsmodell</translation>
  </message>
  <message>
   <source>stone</source>
   <translation>Stein</translation>
  </message>
  <message>
   <source>that of the 16 hours</source>
   <translation>der Wert der 16 Stunden</translation>
  </message>
  <message>
   <source>that of the point which refers to it; else numbered</source>
   <translation>jene des Punktes, der darauf verweist; sonst nummeriert</translation>
  </message>
  <message>
   <source>that of the top edge, if relative and level</source>
   <translation>jene der Oberkante, falls relativ und gleichbleibend</translation>
  </message>
  <message>
   <source>the 16 hours split by EVENING_SHARE</source>
   <translation>die 16 Stunden aufgeteilt nach EVENING_SHARE</translation>
  </message>
  <message>
   <source>the SWISS10 categories; else noisy vehicles split by HEAVY_SHARE; day and evening split by EVENING_SHARE</source>
   <translation>die SWISS10-Kategorien; sonst lärmintensive Fahrzeuge aufgeteilt nach HEAVY_SHARE; Tag und Abend aufgeteilt nach EVENING_SHARE</translation>
  </message>
  <message>
   <source>the base line, raised by the height</source>
   <translation>die Fusslinie, um die Höhe angehoben</translation>
  </message>
  <message>
   <source>the categories are given, not converted</source>
   <translation>die Kategorien sind angegeben, nicht konvertiert</translation>
  </message>
  <message>
   <source>the code of the same model</source>
   <translation>der Code desselben Modells</translation>
  </message>
  <message>
   <source>the length divided by UNIT_LENGTH, split by BRAKING_SHARE</source>
   <translation>die Länge geteilt durch UNIT_LENGTH, aufgeteilt nach BRAKING_SHARE</translation>
  </message>
  <message>
   <source>the loudest {facades} of {all_facades} facades and {floors} of {all_floors} floors</source>
   <translation>die lautesten {facades} von {all_facades} Fassaden und {floors} von {all_floors} Stockwerken</translation>
  </message>
  <message>
   <source>the mean of the speeds driven</source>
   <translation>das Mittel der gefahrenen Geschwindigkeiten</translation>
  </message>
  <message>
   <source>the name and the type of train</source>
   <translation>der Name und der Zugtyp</translation>
  </message>
  <message>
   <source>the name of the surface; else its index</source>
   <translation>der Name des Belags; sonst sein Index</translation>
  </message>
  <message>
   <source>the name, with (2) for the second direction</source>
   <translation>der Name, mit (2) für die zweite Richtung</translation>
  </message>
  <message>
   <source>the noisy vehicles, which include motorcycles; else buses and lorries among the SWISS10 categories</source>
   <translation>die lärmintensiven Fahrzeuge, Motorräder inbegriffen; sonst Busse und Lastwagen der SWISS10-Kategorien</translation>
  </message>
  <message>
   <source>the reference year of its calculation, if that has come; else the parameter</source>
   <translation>das Referenzjahr seiner Berechnung, falls es erreicht ist; sonst der Parameter</translation>
  </message>
  <message>
   <source>the road type; 50 or 60 km/h by the speed by day</source>
   <translation>der Strassentyp; 50 oder 60 km/h nach der Geschwindigkeit am Tag</translation>
  </message>
  <message>
   <source>the ruled point with its id or in its place</source>
   <translation>der verfügte Punkt mit seiner ID oder an seinem Ort</translation>
  </message>
  <message>
   <source>the same code; a remark may say that the level leaves trams out</source>
   <translation>derselbe Code; eine Bemerkung kann sagen, dass der Pegel keine Strassenbahn enthält</translation>
  </message>
  <message>
   <source>the section's speed, or the lower one of heavy vehicles</source>
   <translation>die Geschwindigkeit des Abschnitts oder die tiefere der schweren Fahrzeuge</translation>
  </message>
  <message>
   <source>the source does not say</source>
   <translation>die Quelle sagt es nicht</translation>
  </message>
  <message>
   <source>the speed limit</source>
   <translation>die Höchstgeschwindigkeit</translation>
  </message>
  <message>
   <source>the speed of the emission model, signalled or driven; the evening has that of the day</source>
   <translation>die Geschwindigkeit des Emissionsmodells, signalisiert oder gefahren; der Abend hat jene des Tages</translation>
  </message>
  <message>
   <source>the standard correction, unless it was measured</source>
   <translation>die Standardkorrektur, sofern sie nicht gemessen wurde</translation>
  </message>
  <message>
   <source>the sum of all types of tram</source>
   <translation>die Summe aller Tramtypen</translation>
  </message>
  <message>
   <source>the top edge has altitudes</source>
   <translation>die Oberkante hat Höhen über Meer</translation>
  </message>
  <message>
   <source>the top edge, lowered by the height if known</source>
   <translation>die Oberkante, um die Höhe abgesenkt, falls diese bekannt ist</translation>
  </message>
  <message>
   <source>the type of train, if it is a category; else the parameter</source>
   <translation>der Zugtyp, falls er eine Kategorie ist; sonst der Parameter</translation>
  </message>
  <message>
   <source>the worse of day and night; for a business, the day</source>
   <translation>das Ungünstigere von Tag und Nacht; bei einem Betrieb der Tag</translation>
  </message>
  <message>
   <source>third parties</source>
   <translation>Dritte</translation>
  </message>
  <message>
   <source>this edition wants a line, so each point is written as a line of 1 mm</source>
   <translation>diese Version verlangt eine Linie, daher wird jeder Punkt als Linie von 1 mm geschrieben</translation>
  </message>
  <message>
   <source>traffic count</source>
   <translation>Verkehrserhebung</translation>
  </message>
  <message>
   <source>traffic model</source>
   <translation>Verkehrsmodell</translation>
  </message>
  <message>
   <source>tunnel portal</source>
   <translation>Tunnelportal</translation>
  </message>
  <message>
   <source>uninhabited</source>
   <translation>unbewohnt</translation>
  </message>
  <message>
   <source>unusable geometries were left out</source>
   <translation>unbrauchbare Geometrien wurden weggelassen</translation>
  </message>
  <message>
   <source>up to 2 switches or crossings in 100 m</source>
   <translation>bis 2 Weichen oder Kreuzungen auf 100 m</translation>
  </message>
  <message>
   <source>vague</source>
   <translation>vage</translation>
  </message>
  <message>
   <source>values of {attribute} were kept, as the table's cell is empty</source>
   <translation>Werte von {attribute} wurden beibehalten, da die Zelle der Tabelle leer ist</translation>
  </message>
  <message>
   <source>values of {attribute} were replaced</source>
   <translation>Werte von {attribute} wurden ersetzt</translation>
  </message>
  <message>
   <source>values of {attribute} were rounded to whole numbers</source>
   <translation>Werte von {attribute} wurden auf ganze Zahlen gerundet</translation>
  </message>
  <message>
   <source>veh/day</source>
   <translation>Fz/Tag</translation>
  </message>
  <message>
   <source>veh/h</source>
   <translation>Fz/h</translation>
  </message>
  <message>
   <source>vertical maximum</source>
   <translation>Vertikales Maximum</translation>
  </message>
  <message>
   <source>vertices that repeat the one before were left out</source>
   <translation>Stützpunkte, die den vorherigen wiederholen, wurden weggelassen</translation>
  </message>
  <message>
   <source>very low</source>
   <translation>Sehr gering</translation>
  </message>
  <message>
   <source>wall</source>
   <translation>Wand</translation>
  </message>
  <message>
   <source>wall on an embankment</source>
   <translation>Wand auf einem Wall</translation>
  </message>
  <message>
   <source>what all its points state; else the parameter</source>
   <translation>was alle zugehörigen Punkte angeben; sonst der Parameter</translation>
  </message>
  <message>
   <source>when the zone was published; else the parameter</source>
   <translation>wann die Zone publiziert wurde; sonst der Parameter</translation>
  </message>
  <message>
   <source>where no single height is known</source>
   <translation>wo keine einheitliche Höhe bekannt ist</translation>
  </message>
  <message>
   <source>with its altitudes; else at 0</source>
   <translation>mit den Höhen über Meer; sonst auf 0</translation>
  </message>
  <message>
   <source>wood</source>
   <translation>Holz</translation>
  </message>
  <message>
   <source>wooden or zigzag concrete sleepers in ballast</source>
   <translation>Holz- oder Zickzack-Betonschwellen im Schotter</translation>
  </message>
  <message>
   <source>yes</source>
   <translation>Ja</translation>
  </message>
  <message>
   <source>yes if a reflection loss is given</source>
   <translation>ja, wenn ein Reflexionsverlust angegeben ist</translation>
  </message>
  <message>
   <source>yes if a train has a length for the evening</source>
   <translation>ja, wenn ein Zug eine Länge für den Abend hat</translation>
  </message>
  <message>
   <source>yes if any height is not 0</source>
   <translation>ja, wenn eine Höhe nicht 0 ist</translation>
  </message>
  <message>
   <source>yes if surveyed or if any height is not 0</source>
   <translation>ja, wenn erfasst oder wenn eine Höhe nicht 0 ist</translation>
  </message>
  <message>
   <source>yes, against the digitising direction</source>
   <translation>Ja, gegen Digitalisierrichtung</translation>
  </message>
  <message>
   <source>yes, in the digitising direction</source>
   <translation>Ja, in Digitalisierrichtung</translation>
  </message>
  <message>
   <source>yes, on its own track</source>
   <translation>Ja, auf eigenem Trassee</translation>
  </message>
  <message>
   <source>yes, on the road, included in the level</source>
   <translation>Ja, auf der Strasse und eingerechnet</translation>
  </message>
  <message>
   <source>yes, on the road, not included in the level</source>
   <translation>Ja, auf der Strasse, nicht eingerechnet</translation>
  </message>
  <message>
   <source>{attribute} cannot be '{value}' in a transfer. Its values are: {values}.</source>
   <translation>{attribute} kann in einem Transfer nicht «{value}» sein. Die Werte sind: {values}.</translation>
  </message>
  <message>
   <source>{attribute} contains a line break or a tab. Put it on one line.</source>
   <translation>{attribute} enthält einen Zeilenumbruch oder Tabulator. Schreiben Sie den Text auf eine Zeile.</translation>
  </message>
  <message>
   <source>{attribute} contains the control character {character}, which XML cannot hold. Remove it.</source>
   <translation>{attribute} enthält das in XML unzulässige Steuerzeichen {character}. Entfernen Sie es.</translation>
  </message>
  <message>
   <source>{attribute} has no unit (uom) and is read in {unit}.</source>
   <translation>{attribute} hat keine Einheit (uom) und wird in {unit} gelesen.</translation>
  </message>
  <message>
   <source>{attribute} has no value; it is mandatory given what else is filled in.</source>
   <translation>{attribute} hat keinen Wert, ist aber aufgrund der übrigen Angaben obligatorisch.</translation>
  </message>
  <message>
   <source>{attribute} has white space around its value.</source>
   <translation>{attribute} hat Leerraum vor oder nach dem Wert.</translation>
  </message>
  <message>
   <source>{attribute} has {length} characters, allowed are {limit}.</source>
   <translation>{attribute} hat {length} Zeichen, zulässig sind {limit}.</translation>
  </message>
  <message>
   <source>{attribute} is mandatory and has no value.</source>
   <translation>{attribute} ist obligatorisch und hat keinen Wert.</translation>
  </message>
  <message>
   <source>{attribute} is not one geometry of the right kind. What was read is in the table kept_values.</source>
   <translation>{attribute} ist keine einzelne Geometrie des richtigen Typs. Das Gelesene steht in der Tabelle kept_values.</translation>
  </message>
  <message>
   <source>{attribute} is present but refers to no code.</source>
   <translation>{attribute} ist vorhanden, verweist aber auf keinen Code.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, a day that does not exist.</source>
   <translation>{attribute} ist {value}, ein Tag, den es nicht gibt.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, allowed are {codes}.</source>
   <translation>{attribute} ist {value}, zulässig sind {codes}.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, allowed is {low} or more.</source>
   <translation>{attribute} ist {value}, zulässig ist {low} oder mehr.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, allowed is {low} to {high}.</source>
   <translation>{attribute} ist {value}, zulässig ist {low} bis {high}.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, but no {child} refers to it.</source>
   <translation>{attribute} ist {value}, aber kein Objekt in {child} verweist darauf.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, but the basis gives {derived}. Update the results.</source>
   <translation>{attribute} ist {value}, die Grundlagen ergeben aber {derived}. Führen Sie die Ergebnisse nach.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, expected is {low} to {high}.</source>
   <translation>{attribute} ist {value}, erwartet wird {low} bis {high}.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, in a unit that is not known. Convert it.</source>
   <translation>{attribute} ist {value}, in einer unbekannten Einheit. Rechnen Sie den Wert um.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which can be read in two ways. Write numbers without a thousands separator and dates as 2019-10-25.</source>
   <translation>{attribute} ist {value}, was auf zwei Arten lesbar ist. Schreiben Sie Zahlen ohne Tausendertrennzeichen und Datumsangaben als 2019-10-25.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which cannot belong to {day} dB by day and {night} dB by night. Correct it, or empty it to have it derived.</source>
   <translation>{attribute} ist {value}, was nicht zu {day} dB am Tag und {night} dB in der Nacht gehören kann. Korrigieren Sie den Wert, oder leeren Sie ihn, damit er abgeleitet wird.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which does not fit its level. Name the zones, to have the classes derived anew.</source>
   <translation>{attribute} ist {value}, was nicht zu seinem Pegel passt. Geben Sie die Zonen an, damit die Klassen neu abgeleitet werden.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which does not have the form of {example}.</source>
   <translation>{attribute} ist {value}, was nicht die Form von {example} hat.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which is neither true nor false.</source>
   <translation>{attribute} ist {value}, was weder true noch false ist.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which is not a date such as 2019-10-25.</source>
   <translation>{attribute} ist {value}, was kein Datum wie 2019-10-25 ist.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which is not a number.</source>
   <translation>{attribute} ist {value}, was keine Zahl ist.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which is not plain text.</source>
   <translation>{attribute} ist {value}, was kein reiner Text ist.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which is not written as a code of its list.</source>
   <translation>{attribute} ist {value}, was nicht als Code seiner Liste geschrieben ist.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which is not written as a link.</source>
   <translation>{attribute} ist {value}, was nicht als Verknüpfung geschrieben ist.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which no sensitivity level and use allows at {levels} dB.</source>
   <translation>{attribute} ist {value}, was bei {levels} dB keine Empfindlichkeitsstufe und keine Nutzung zulässt.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which several {parent} have.</source>
   <translation>{attribute} ist {value}; diesen Wert haben mehrere Objekte in {parent}.</translation>
  </message>
  <message>
   <source>{attribute} is {value}: a spreadsheet has cut its last digits. Format the column as text.</source>
   <translation>{attribute} ist {value}: Eine Tabellenkalkulation hat die letzten Ziffern abgeschnitten. Formatieren Sie die Spalte als Text.</translation>
  </message>
  <message>
   <source>{attribute} is {value}; a delivery rounds it to {rounded}.</source>
   <translation>{attribute} ist {value}; eine Datenabgabe rundet den Wert auf {rounded}.</translation>
  </message>
  <message>
   <source>{attribute} may be given only once.</source>
   <translation>{attribute} darf nur einmal angegeben werden.</translation>
  </message>
  <message>
   <source>{attribute} must hold the structure {structure}.</source>
   <translation>{attribute} muss die Struktur {structure} enthalten.</translation>
  </message>
  <message>
   <source>{attribute} refers to an object in another basket.</source>
   <translation>{attribute} verweist auf ein Objekt in einem anderen Behälter.</translation>
  </message>
  <message>
   <source>{attribute} refers to {value}, but no {parent} has this id.</source>
   <translation>{attribute} verweist auf {value}, aber kein Objekt in {parent} hat diese ID.</translation>
  </message>
  <message>
   <source>{attribute} refers to {value}, which cannot be checked until the official catalogue is loaded.</source>
   <translation>{attribute} verweist auf {value}, was erst mit geladenem offiziellem Katalog geprüft werden kann.</translation>
  </message>
  <message>
   <source>{attribute} was given again, as {value}. The first value counts.</source>
   <translation>{attribute} wurde nochmals angegeben, als {value}. Es gilt der erste Wert.</translation>
  </message>
  <message>
   <source>{attribute} was {value} and is stored as a whole number.</source>
   <translation>{attribute} war {value} und ist als ganze Zahl gespeichert.</translation>
  </message>
  <message>
   <source>{attribute} {value} is used more than once {scope}.</source>
   <translation>{attribute} {value} wird {scope} mehrfach verwendet.</translation>
  </message>
  <message>
   <source>{field} is {value} in {layer}, which is no state that we know. The levels go to {state}; if they are meant for another, undo this and choose it.</source>
   <translation>{field} ist in {layer} {value}, und das ist kein bekannter Zustand. Die Pegel gehen in den Zustand {state}; sind sie für einen anderen gemeint, machen Sie dies rückgängig und wählen Sie ihn.</translation>
  </message>
  <message>
   <source>{file} cannot be read at line {line} ({cause}). Check its quotation marks.</source>
   <translation>{file} ist in Zeile {line} nicht lesbar ({cause}). Prüfen Sie die Anführungszeichen.</translation>
  </message>
  <message>
   <source>{file} cannot be read; the fields are recognised by their names.</source>
   <translation>{file} ist nicht lesbar; die Felder werden an ihren Namen erkannt.</translation>
  </message>
  <message>
   <source>{file} could not be changed ({cause}). It is as it was before.</source>
   <translation>{file} konnte nicht geändert werden ({cause}). Die Datei ist wie zuvor.</translation>
  </message>
  <message>
   <source>{file} could not be created</source>
   <translation>{file} konnte nicht erstellt werden</translation>
  </message>
  <message>
   <source>{file} could not be opened</source>
   <translation>{file} konnte nicht geöffnet werden</translation>
  </message>
  <message>
   <source>{file} could not be read</source>
   <translation>{file} konnte nicht gelesen werden</translation>
  </message>
  <message>
   <source>{file} could not be read ({cause}).</source>
   <translation>{file} konnte nicht gelesen werden ({cause}).</translation>
  </message>
  <message>
   <source>{file} could not be written</source>
   <translation>{file} konnte nicht geschrieben werden</translation>
  </message>
  <message>
   <source>{file} could not be written ({cause}). Any earlier file is unchanged.</source>
   <translation>{file} konnte nicht geschrieben werden ({cause}). Eine allfällige frühere Datei ist unverändert.</translation>
  </message>
  <message>
   <source>{file} does not exist.</source>
   <translation>{file} existiert nicht.</translation>
  </message>
  <message>
   <source>{file} does not have the state {state}. It has: {states}.</source>
   <translation>{file} hat den Zustand {state} nicht. Vorhanden sind: {states}.</translation>
  </message>
  <message>
   <source>{file} exists already. Choose another name.</source>
   <translation>{file} existiert bereits. Wählen Sie einen anderen Namen.</translation>
  </message>
  <message>
   <source>{file} exists and is not an output of this kind, so it is not replaced. Choose another name.</source>
   <translation>{file} existiert, ist keine Ausgabe dieser Art und wird daher nicht ersetzt. Wählen Sie einen anderen Namen.</translation>
  </message>
  <message>
   <source>{file} has a DOCTYPE declaration. These are refused for safety; remove it.</source>
   <translation>{file} hat eine DOCTYPE-Deklaration. Solche werden aus Sicherheitsgründen abgelehnt; entfernen Sie sie.</translation>
  </message>
  <message>
   <source>{file} has format version {found}; this release reads up to {known}. Update the plugin.</source>
   <translation>{file} hat die Formatversion {found}; diese Version liest bis {known}. Aktualisieren Sie die Erweiterung.</translation>
  </message>
  <message>
   <source>{file} has no header with the name of an attribute. Name its columns, or give a mapping.</source>
   <translation>{file} hat keine Kopfzeile mit dem Namen eines Attributs. Benennen Sie die Spalten oder geben Sie eine Zuordnung an.</translation>
  </message>
  <message>
   <source>{file} has no objects that the style '{style}' draws.</source>
   <translation>{file} hat keine Objekte, die der Stil «{style}» darstellt.</translation>
  </message>
  <message>
   <source>{file} has no step to undo.</source>
   <translation>{file} hat keinen Schritt, der sich rückgängig machen lässt.</translation>
  </message>
  <message>
   <source>{file} has nothing to draw.</source>
   <translation>{file} enthält nichts zum Darstellen.</translation>
  </message>
  <message>
   <source>{file} has the section {tag}, which INTERLIS 2.3 does not know.</source>
   <translation>{file} hat den Abschnitt {tag}, den INTERLIS 2.3 nicht kennt.</translation>
  </message>
  <message>
   <source>{file} holds a damaged value ({cause}).</source>
   <translation>{file} enthält einen beschädigten Wert ({cause}).</translation>
  </message>
  <message>
   <source>{file} holds a single object of more than {limit} MB or {tags} tags, which is the limit.</source>
   <translation>{file} enthält ein einzelnes Objekt mit mehr als {limit} MB oder {tags} XML-Tags; das ist die Obergrenze.</translation>
  </message>
  <message>
   <source>{file} holds another model ({names}), not a federal or Zürich road-noise cadastre.</source>
   <translation>{file} enthält ein anderes Modell ({names}), keinen Strassenlärmkataster nach Bundesmodell oder Zürcher Modell.</translation>
  </message>
  <message>
   <source>{file} holds no catalogue of the federal model.</source>
   <translation>{file} enthält keinen Katalog des Bundesmodells.</translation>
  </message>
  <message>
   <source>{file} holds no layer of a known noise model. Its layers are: {layers}.</source>
   <translation>{file} enthält keinen Layer eines bekannten Lärmdatenmodells. Die Layer sind: {layers}.</translation>
  </message>
  <message>
   <source>{file} holds no sensitivity zones of the federal model 145.</source>
   <translation>{file} enthält keine Lärmempfindlichkeitsstufen des Bundesmodells 145.</translation>
  </message>
  <message>
   <source>{file} holds no shapefile.</source>
   <translation>{file} enthält kein Shapefile.</translation>
  </message>
  <message>
   <source>{file} holds only a catalogue. Give it as the catalogue of an import or export.</source>
   <translation>{file} enthält nur einen Katalog. Geben Sie die Datei als Katalog eines Imports oder Exports an.</translation>
  </message>
  <message>
   <source>{file} holds several datasets, among them {name}. Unpack it and choose one.</source>
   <translation>{file} enthält mehrere Datensätze, darunter {name}. Entpacken Sie die Datei und wählen Sie einen.</translation>
  </message>
  <message>
   <source>{file} holds the path {name}, which leads outside its folder.</source>
   <translation>{file} enthält den Pfad {name}, der aus dem Ordner hinausführt.</translation>
  </message>
  <message>
   <source>{file} is a transfer in another INTERLIS version ({tag}). Only INTERLIS 2.3 is read.</source>
   <translation>{file} ist eine Transferdatei einer anderen INTERLIS-Version ({tag}). Gelesen wird nur INTERLIS 2.3.</translation>
  </message>
  <message>
   <source>{file} is already open in this project.</source>
   <translation>{file} ist in diesem Projekt bereits geöffnet.</translation>
  </message>
  <message>
   <source>{file} is an incremental transfer ({sign}): it holds changes to an earlier delivery, not a cadastre. Ask for a full transfer.</source>
   <translation>{file} ist ein inkrementeller Transfer ({sign}): Er enthält Änderungen an einer früheren Datenabgabe, keinen Kataster. Verlangen Sie einen vollständigen Transfer.</translation>
  </message>
  <message>
   <source>{file} is an input and is never changed. Choose another name.</source>
   <translation>{file} ist eine Eingabe und wird nie verändert. Wählen Sie einen anderen Namen.</translation>
  </message>
  <message>
   <source>{file} is beyond the limit of 256 levels of nesting or 10 MB for one text ({cause}).</source>
   <translation>{file} überschreitet die Grenze von 256 Verschachtelungsebenen oder 10 MB für einen Text ({cause}).</translation>
  </message>
  <message>
   <source>{file} is cut off or incomplete ({cause}). Copy or export it again.</source>
   <translation>{file} ist abgeschnitten oder unvollständig ({cause}). Kopieren oder exportieren Sie die Datei erneut.</translation>
  </message>
  <message>
   <source>{file} is cut off. Copy or export it again.</source>
   <translation>{file} ist abgeschnitten. Kopieren oder exportieren Sie die Datei erneut.</translation>
  </message>
  <message>
   <source>{file} is damaged or mixes encodings. Save it as UTF-8.</source>
   <translation>{file} ist beschädigt oder mischt Kodierungen. Speichern Sie die Datei als UTF-8.</translation>
  </message>
  <message>
   <source>{file} is damaged: its rows cannot be read.</source>
   <translation>{file} ist beschädigt: Die Zeilen sind nicht lesbar.</translation>
  </message>
  <message>
   <source>{file} is declared as UTF-16, which a DBF table cannot be.</source>
   <translation>{file} ist als UTF-16 deklariert, was eine DBF-Tabelle nicht sein kann.</translation>
  </message>
  <message>
   <source>{file} is in use or read-only ({cause}). Close it or choose another name.</source>
   <translation>{file} ist in Gebrauch oder schreibgeschützt ({cause}). Schliessen Sie die Datei oder wählen Sie einen anderen Namen.</translation>
  </message>
  <message>
   <source>{file} is in {model}, edition {edition}.</source>
   <translation>{file} liegt im Modell {model} vor, Version {edition}.</translation>
  </message>
  <message>
   <source>{file} is locked by another program.</source>
   <translation>{file} ist von einem anderen Programm gesperrt.</translation>
  </message>
  <message>
   <source>{file} is locked by another program. Nothing was changed; try again when that is done.</source>
   <translation>{file} ist von einem anderen Programm gesperrt. Nichts wurde geändert; versuchen Sie es danach erneut.</translation>
  </message>
  <message>
   <source>{file} is neither a folder nor a zip file.</source>
   <translation>{file} ist weder ein Ordner noch eine ZIP-Datei.</translation>
  </message>
  <message>
   <source>{file} is no layout template with a map.</source>
   <translation>{file} ist keine Layoutvorlage mit einer Karte.</translation>
  </message>
  <message>
   <source>{file} is not CityGML 1.0 or 2.0: its root element is {root}.</source>
   <translation>{file} ist nicht CityGML 1.0 oder 2.0: Das Wurzelelement ist {root}.</translation>
  </message>
  <message>
   <source>{file} is not UTF-8 and is read as Windows-1252. Check its accented letters.</source>
   <translation>{file} ist nicht UTF-8 und wird als Windows-1252 gelesen. Prüfen Sie Umlaute und Akzente.</translation>
  </message>
  <message>
   <source>{file} is not a Noise Cadastre dataset.</source>
   <translation>{file} ist kein Datensatz von Noise Cadastre.</translation>
  </message>
  <message>
   <source>{file} is not a readable zip file ({cause}).</source>
   <translation>{file} ist keine lesbare ZIP-Datei ({cause}).</translation>
  </message>
  <message>
   <source>{file} is not a terrain model, which has one band of heights and a position on the map.</source>
   <translation>{file} ist kein Geländemodell; ein solches hat einen Kanal mit Höhen und eine Lage auf der Karte.</translation>
  </message>
  <message>
   <source>{file} is not an INTERLIS 2.3 transfer (XTF): its root element is {tag}.</source>
   <translation>{file} ist keine Transferdatei in INTERLIS 2.3 (XTF): Das Wurzelelement ist {tag}.</translation>
  </message>
  <message>
   <source>{file} is not an XML file ({cause}).</source>
   <translation>{file} ist keine XML-Datei ({cause}).</translation>
  </message>
  <message>
   <source>{file} is not in the encoding that its first line declares ({cause}). Save it as UTF-8.</source>
   <translation>{file} hat nicht die Kodierung, welche die erste Zeile deklariert ({cause}). Speichern Sie die Datei als UTF-8.</translation>
  </message>
  <message>
   <source>{file} is not replaced, as these tables in it would be lost: {tables}. Choose another name.</source>
   <translation>{file} wird nicht ersetzt, weil diese Tabellen darin verloren gingen: {tables}. Wählen Sie einen anderen Namen.</translation>
  </message>
  <message>
   <source>{file} is not well-formed XML ({cause}).</source>
   <translation>{file} ist kein wohlgeformtes XML ({cause}).</translation>
  </message>
  <message>
   <source>{file} is open as a temporary copy.</source>
   <translation>{file} ist als temporäre Kopie geöffnet.</translation>
  </message>
  <message>
   <source>{file} is open in this project and is not replaced. Remove its layers or choose another name.</source>
   <translation>{file} ist in diesem Projekt geöffnet und wird nicht ersetzt. Entfernen Sie die zugehörigen Layer oder wählen Sie einen anderen Namen.</translation>
  </message>
  <message>
   <source>{file} is read as {encoding}, which is what its text is in; no .cpg file says so.</source>
   <translation>{file} wird als {encoding} gelesen, da der Text so kodiert ist; keine .cpg-Datei gibt dies an.</translation>
  </message>
  <message>
   <source>{file} is written.</source>
   <translation>{file} ist geschrieben.</translation>
  </message>
  <message>
   <source>{file} lacks its {suffix} file.</source>
   <translation>Zu {file} fehlt die {suffix}-Datei.</translation>
  </message>
  <message>
   <source>{file} lacks the table {table}. It was deleted or renamed.</source>
   <translation>In {file} fehlt die Tabelle {table}. Sie wurde gelöscht oder umbenannt.</translation>
  </message>
  <message>
   <source>{file} names no coordinate system and is taken to be in that of the dataset.</source>
   <translation>{file} nennt kein Koordinatensystem; es wird jenes des Datensatzes angenommen.</translation>
  </message>
  <message>
   <source>{file} unpacks to {count} files with {size} MB, which is beyond the limits for a zip.</source>
   <translation>{file} ergibt entpackt {count} Dateien mit {size} MB, was die Grenzen für eine ZIP-Datei übersteigt.</translation>
  </message>
  <message>
   <source>{file} was not written to its end. Is the disk full?</source>
   <translation>{file} wurde nicht zu Ende geschrieben. Ist der Datenträger voll?</translation>
  </message>
  <message>
   <source>{file}: sections of another owner were left out</source>
   <translation>{file}: Abschnitte eines anderen Anlagehalters wurden weggelassen</translation>
  </message>
  <message>
   <source>{first} and {second} differ in their model, coordinate system or catalogue. Convert one first.</source>
   <translation>{first} und {second} unterscheiden sich in Modell, Koordinatensystem oder Katalog. Konvertieren Sie zuerst einen davon.</translation>
  </message>
  <message>
   <source>{height:.1f} m above sea level</source>
   <translation>{height:.1f} m ü. M.</translation>
  </message>
  <message>
   <source>{layer} counts flats, not residents. For an estimate, give the persons per flat (PERSONS_PER_FLAT).</source>
   <translation>{layer} zählt Wohnungen, nicht Einwohner. Geben Sie für eine Schätzung die Personen pro Wohnung an (PERSONS_PER_FLAT).</translation>
  </message>
  <message>
   <source>{layer} counts residents by hectare, which is too coarse to find their buildings. Use STATPOP by person.</source>
   <translation>{layer} zählt die Einwohner pro Hektare; das ist zu grob, um ihre Gebäude zu finden. Verwenden Sie STATPOP mit Einzelpersonen.</translation>
  </message>
  <message>
   <source>{layer} does not say which sections it means. It needs their ids, their street names, a route with km_from and km_to, or lines. Its fields are: {fields}.</source>
   <translation>Aus {layer} geht nicht hervor, welche Abschnitte gemeint sind. Nötig sind ihre IDs, ihre Strassennamen, eine Route mit km_von und km_bis oder Linien. Die Felder sind: {fields}.</translation>
  </message>
  <message>
   <source>{layer} fits both the points and the sections. Say which it is for.</source>
   <translation>{layer} passt zu den Punkten und zu den Abschnitten. Geben Sie an, wofür die Pegel gelten.</translation>
  </message>
  <message>
   <source>{layer} gives different levels for the point {id}.</source>
   <translation>{layer} nennt für den Punkt {id} verschiedene Pegel.</translation>
  </message>
  <message>
   <source>{layer} has another kind of geometry than the style '{style}' draws.</source>
   <translation>{layer} hat einen anderen Geometrietyp, als der Stil «{style}» darstellt.</translation>
  </message>
  <message>
   <source>{layer} has neither geometries nor an EGID to find the buildings by.</source>
   <translation>{layer} hat weder Geometrien noch einen EGID, um die Gebäude zu finden.</translation>
  </message>
  <message>
   <source>{layer} has no area with a commune number in {field}.</source>
   <translation>{layer} hat keine Fläche mit einer Gemeindenummer in {field}.</translation>
  </message>
  <message>
   <source>{layer} has no column with ids of this cadastre, and no positions. Its columns are: {fields}.</source>
   <translation>{layer} hat keine Spalte mit IDs dieses Katasters und keine Koordinaten. Die Spalten sind: {fields}.</translation>
  </message>
  <message>
   <source>{layer} has no column with traffic, such as DTV or Nt. Give a mapping. Its fields are: {fields}.</source>
   <translation>{layer} hat keine Spalte mit Verkehr wie DTV oder Nt. Geben Sie eine Zuordnung an. Die Felder sind: {fields}.</translation>
  </message>
  <message>
   <source>{layer} has no field {field}. Its fields are: {fields}.</source>
   <translation>{layer} hat kein Feld {field}. Die Felder sind: {fields}.</translation>
  </message>
  <message>
   <source>{layer} has no flat in the cadastre's communes.</source>
   <translation>{layer} hat in den Gemeinden des Katasters keine Wohnung.</translation>
  </message>
  <message>
   <source>{layer} has no geometry and no columns x and y. Map them, or update by id.</source>
   <translation>{layer} hat keine Geometrie und keine Spalten x und y. Ordnen Sie diese zu oder aktualisieren Sie nach ID.</translation>
  </message>
  <message>
   <source>{layer} has no line within the cadastre's range of coordinates. Check its coordinate system.</source>
   <translation>{layer} hat keine Linie im Koordinatenbereich des Katasters. Prüfen Sie das Koordinatensystem.</translation>
  </message>
  <message>
   <source>{layer} has no rows.</source>
   <translation>{layer} hat keine Zeilen.</translation>
  </message>
  <message>
   <source>{layer} has rows of several states in {field}: {states}. Load those of one state at a time.</source>
   <translation>{layer} hat in {field} Zeilen mehrerer Zustände: {states}. Laden Sie jeweils die eines Zustands.</translation>
  </message>
  <message>
   <source>{layer} has rows of today and of a version to come in {field}. Load those of one year at a time.</source>
   <translation>{layer} hat in {field} Zeilen für heute und für eine künftige Version. Laden Sie jeweils die eines Jahres.</translation>
  </message>
  <message>
   <source>{layer} has the column {column} of an export. Use 'Load results', which sends each row back.</source>
   <translation>{layer} hat die Spalte {column} eines Exports. Verwenden Sie «Ergebnisse laden», das jede Zeile zurückschickt.</translation>
  </message>
  <message>
   <source>{layer} has the persons of several years: {years}. Give those of one year.</source>
   <translation>{layer} enthält die Personen mehrerer Jahre: {years}. Geben Sie die eines Jahres an.</translation>
  </message>
  <message>
   <source>{layer} has the residents of {egid} for several years, in {field}. Give those of one year.</source>
   <translation>{layer} hat die Einwohner von {egid} für mehrere Jahre, in {field}. Geben Sie die eines Jahres an.</translation>
  </message>
  <message>
   <source>{layer} holds no class of the model and is not imported.</source>
   <translation>{layer} enthält keine Klasse des Modells und wird nicht importiert.</translation>
  </message>
  <message>
   <source>{layer} is drawn although its official style ends at 1:{scale:.0f}.</source>
   <translation>{layer} wird dargestellt, obwohl sein offizieller Stil bei 1:{scale:.0f} endet.</translation>
  </message>
  <message>
   <source>{layer} is not recognised as a layer of a noise cadastre. Choose a style to learn which field it lacks.</source>
   <translation>{layer} wird nicht als Layer eines Lärmbelastungskatasters erkannt. Wählen Sie einen Stil, um zu erfahren, welches Feld fehlt.</translation>
  </message>
  <message>
   <source>{layer} is not the {register}, which has the columns {columns}.</source>
   <translation>{layer} ist nicht das {register}; dieses hat die Spalten {columns}.</translation>
  </message>
  <message>
   <source>{layer} is read by its field {field}.</source>
   <translation>{layer} wird anhand des Felds {field} gelesen.</translation>
  </message>
  <message>
   <source>{layer} lacks the field {fields}, which the style '{style}' needs.</source>
   <translation>In {layer} fehlt das Feld {fields}, das der Stil «{style}» braucht.</translation>
  </message>
  <message>
   <source>{layer} must be a layer of areas.</source>
   <translation>{layer} muss ein Flächenlayer sein.</translation>
  </message>
  <message>
   <source>{layer} must be a layer of lines.</source>
   <translation>{layer} muss ein Linienlayer sein.</translation>
  </message>
  <message>
   <source>{layer} names no coordinate system, and its coordinates ({x:.0f}, {y:.0f}) do not tell. Add its .prj file.</source>
   <translation>{layer} nennt kein Koordinatensystem, und die Koordinaten ({x:.0f}, {y:.0f}) lassen es nicht erkennen. Fügen Sie die .prj-Datei hinzu.</translation>
  </message>
  <message>
   <source>{layer} names no coordinate system. Its coordinates are those of EPSG:{epsg}.</source>
   <translation>{layer} nennt kein Koordinatensystem. Die Koordinaten sind jene von EPSG:{epsg}.</translation>
  </message>
  <message>
   <source>{layer} names the state {states} in {field}, but {chosen} is chosen. Choose the one that is meant.</source>
   <translation>{layer} nennt in {field} den Zustand {states}, gewählt ist aber {chosen}. Wählen Sie den gemeinten.</translation>
  </message>
  <message>
   <source>{layer} names {theirs}, but it has changed {id}, which is {state} {year}. If it is meant for another state or day, undo this, and choose that or make its version first.</source>
   <translation>{layer} nennt {theirs}, hat aber {id} geändert, also {state} {year}. Ist ein anderer Zustand oder Tag gemeint, machen Sie dies rückgängig und wählen Sie ihn, oder legen Sie zuerst seine Version an.</translation>
  </message>
  <message>
   <source>{layer}, row {number}: {problem}</source>
   <translation>{layer}, Zeile {number}: {problem}</translation>
  </message>
  <message>
   <source>{layer}: a level of the point {id} is not a number.</source>
   <translation>{layer}: Ein Pegel des Punktes {id} ist keine Zahl.</translation>
  </message>
  <message>
   <source>{layer}: buildings that do not stand were left out</source>
   <translation>{layer}: nicht bestehende Gebäude wurden weggelassen</translation>
  </message>
  <message>
   <source>{layer}: columns loaded: {columns}.</source>
   <translation>{layer}: geladene Spalten: {columns}.</translation>
  </message>
  <message>
   <source>{layer}: columns not loaded: {columns}.</source>
   <translation>{layer}: nicht geladene Spalten: {columns}.</translation>
  </message>
  <message>
   <source>{layer}: empty rows were skipped</source>
   <translation>{layer}: Leere Zeilen wurden übersprungen</translation>
  </message>
  <message>
   <source>{layer}: geometries outside the model's range of coordinates: {number}. Is its coordinate system right?</source>
   <translation>{layer}: Geometrien ausserhalb des Koordinatenbereichs des Modells: {number}. Stimmt das Koordinatensystem?</translation>
  </message>
  <message>
   <source>{layer}: ids from {id}, levels from {day} and {night}.</source>
   <translation>{layer}: IDs aus {id}, Pegel aus {day} und {night}.</translation>
  </message>
  <message>
   <source>{layer}: lines in several parts lost their kilometres</source>
   <translation>{layer}: mehrteilige Linien haben ihre Kilometrierung verloren</translation>
  </message>
  <message>
   <source>{layer}: objects that an earlier layer has too were read once</source>
   <translation>{layer}: Objekte, die auch ein früherer Layer hat, wurden einmal gelesen</translation>
  </message>
  <message>
   <source>{layer}: objects that are not drawn at any scale: {count}.</source>
   <translation>{layer}: Objekte, die in keinem Massstab dargestellt werden: {count}.</translation>
  </message>
  <message>
   <source>{layer}: persons who are not permanent residents were left out</source>
   <translation>{layer}: Personen ausserhalb der ständigen Wohnbevölkerung wurden weggelassen</translation>
  </message>
  <message>
   <source>{layer}: persons without a position, who are not counted</source>
   <translation>{layer}: Personen ohne Lage, die nicht gezählt werden</translation>
  </message>
  <message>
   <source>{layer}: rows above the header were skipped</source>
   <translation>{layer}: Zeilen über der Kopfzeile wurden übersprungen</translation>
  </message>
  <message>
   <source>{layer}: rows of other communes were left out</source>
   <translation>{layer}: Zeilen anderer Gemeinden wurden weggelassen</translation>
  </message>
  <message>
   <source>{layer}: rows of other versions were not taken</source>
   <translation>{layer}: Zeilen anderer Versionen wurden nicht übernommen</translation>
  </message>
  <message>
   <source>{layer}: rows that fit no section: {count}.</source>
   <translation>{layer}: Zeilen, die zu keinem Abschnitt passen: {count}.</translation>
  </message>
  <message>
   <source>{layer}: rows were not taken</source>
   <translation>{layer}: Zeilen wurden nicht übernommen</translation>
  </message>
  <message>
   <source>{layer}: rows without a number of residents</source>
   <translation>{layer}: Zeilen ohne Einwohnerzahl</translation>
  </message>
  <message>
   <source>{layer}: rows without a usable area</source>
   <translation>{layer}: Zeilen ohne brauchbare Fläche</translation>
  </message>
  <message>
   <source>{layer}: rows without a usable line were not taken</source>
   <translation>{layer}: Zeilen ohne brauchbare Linie wurden nicht übernommen</translation>
  </message>
  <message>
   <source>{layer}: rows without an area or a commune number</source>
   <translation>{layer}: Zeilen ohne Fläche oder ohne Gemeindenummer</translation>
  </message>
  <message>
   <source>{layer}: rows without an id were not taken</source>
   <translation>{layer}: Zeilen ohne ID wurden nicht übernommen</translation>
  </message>
  <message>
   <source>{layer}: say which column has the levels by day, and which by night. Its columns are: {fields}.</source>
   <translation>{layer}: Geben Sie an, welche Spalte die Pegel am Tag und welche jene in der Nacht enthält. Die Spalten sind: {fields}.</translation>
  </message>
  <message>
   <source>{layer}: several columns could fill {attribute}: {columns}. Remove one, or give a mapping.</source>
   <translation>{layer}: Mehrere Spalten könnten {attribute} füllen: {columns}. Entfernen Sie eine oder geben Sie eine Zuordnung an.</translation>
  </message>
  <message>
   <source>{layer}: several columns could hold the ids: {fields}. Say which does.</source>
   <translation>{layer}: Mehrere Spalten könnten die IDs enthalten: {fields}. Geben Sie die richtige an.</translation>
  </message>
  <message>
   <source>{layer}: street names that are the number of a route were taken as the route</source>
   <translation>{layer}: Strassennamen, die eine Routennummer sind, wurden als Route übernommen</translation>
  </message>
  <message>
   <source>{layer}: texts with bytes that are no characters; these were replaced</source>
   <translation>{layer}: Texte mit Bytes, die keine Zeichen sind; diese wurden ersetzt</translation>
  </message>
  <message>
   <source>{layer}: the cut name {field} could be any of {names}. Rename the field to say which.</source>
   <translation>{layer}: Der gekürzte Name {field} kann für jedes von {names} stehen. Benennen Sie das Feld eindeutig.</translation>
  </message>
  <message>
   <source>{layer}: values of {field} that cannot be read</source>
   <translation>{layer}: nicht lesbare Werte von {field}</translation>
  </message>
  <message>
   <source>{layer}: x is read as north and y as east, as their values show.</source>
   <translation>{layer}: x wird als Nord und y als Ost gelesen, wie es die Werte zeigen.</translation>
  </message>
  <message>
   <source>{layer}: zones that are not in force were left out</source>
   <translation>{layer}: Zonen, die nicht in Kraft sind, wurden weggelassen</translation>
  </message>
  <message>
   <source>{layer}: {field} is {value}, which is not understood and was left empty</source>
   <translation>{layer}: {field} ist {value}; das wurde nicht verstanden und leer gelassen</translation>
  </message>
  <message>
   <source>{layer}: {value} cannot be read as a number of residents and an EGID.</source>
   <translation>{layer}: {value} ist nicht als Einwohnerzahl und EGID lesbar.</translation>
  </message>
  <message>
   <source>{layer}: {value} is not a number.</source>
   <translation>{layer}: {value} ist keine Zahl.</translation>
  </message>
  <message>
   <source>{level} is not a sensitivity level. Use I, II, III or IV.</source>
   <translation>{level} ist keine Empfindlichkeitsstufe. Verwenden Sie I, II, III oder IV.</translation>
  </message>
  <message>
   <source>{lines} lines became {sections} sections.</source>
   <translation>Aus {lines} Linien wurden {sections} Abschnitte.</translation>
  </message>
  <message>
   <source>{model} has no states. Compare two cadastres.</source>
   <translation>{model} kennt keine Zustände. Vergleichen Sie zwei Kataster.</translation>
  </message>
  <message>
   <source>{model} has no versions.</source>
   <translation>{model} kennt keine Versionen.</translation>
  </message>
  <message>
   <source>{name} is no kind of points. The kinds are: {kinds}.</source>
   <translation>{name} ist keine Auswahl von Punkten. Möglich sind: {kinds}.</translation>
  </message>
  <message>
   <source>{name} is not counted, as another calculation gives the same analysis. CALCULATION chooses.</source>
   <translation>{name} wird nicht gezählt, weil eine andere Berechnung dieselbe Analyse ergibt. CALCULATION wählt.</translation>
  </message>
  <message>
   <source>{name} is not counted, as its commune is not known.</source>
   <translation>{name} wird nicht gezählt, weil die Gemeinde nicht bekannt ist.</translation>
  </message>
  <message>
   <source>{name} is read with east before north.</source>
   <translation>{name} wird mit Ost vor Nord gelesen.</translation>
  </message>
  <message>
   <source>{name} is read with north before east.</source>
   <translation>{name} wird mit Nord vor Ost gelesen.</translation>
  </message>
  <message>
   <source>{name} names a field of {layer}. Give that layer too.</source>
   <translation>{name} nennt ein Feld von {layer}. Geben Sie auch diesen Layer an.</translation>
  </message>
  <message>
   <source>{name}: not stored, as the section's emission model has no place for it</source>
   <translation>{name}: nicht gespeichert, da das Emissionsmodell des Abschnitts dafür kein Attribut hat</translation>
  </message>
  <message>
   <source>{name}: rounded to the model's decimals</source>
   <translation>{name}: auf die Dezimalstellen des Modells gerundet</translation>
  </message>
  <message>
   <source>{name}: the earlier analysis is removed.</source>
   <translation>{name}: Die frühere Analyse wird entfernt.</translation>
  </message>
  <message>
   <source>{name}: the terrain model has no data here.</source>
   <translation>{name}: Das Geländemodell hat hier keine Daten.</translation>
  </message>
  <message>
   <source>{owner} refers to {href}, which is no {table} in this file.</source>
   <translation>{owner} verweist auf {href}, was in dieser Datei kein Objekt von {table} ist.</translation>
  </message>
  <message>
   <source>{schema} has tables that Noise Cadastre did not make: {tables}. Choose another schema.</source>
   <translation>{schema} enthält Tabellen, die Noise Cadastre nicht erstellt hat: {tables}. Wählen Sie ein anderes Schema.</translation>
  </message>
  <message>
   <source>{second} lacks sections of {first}, or stretches of them: {sections}. They go on from {day} in the version {new}. Delete those that are no longer there.</source>
   <translation>In {second} fehlen Abschnitte von {first} oder Teile davon: {sections}. Sie gelten ab dem {day} in der Version {new} weiter. Löschen Sie jene, die es nicht mehr gibt.</translation>
  </message>
  <message>
   <source>{source} was imported into {target}.</source>
   <translation>{source} wurde in {target} importiert.</translation>
  </message>
  <message>
   <source>{source}, taken on {time}; rows: {rows}</source>
   <translation>{source}, übernommen am {time}; Zeilen: {rows}</translation>
  </message>
  <message>
   <source>{state} is an internal state (Zürich 3.1), and is published only on request.</source>
   <translation>{state} ist ein interner Zustand (Zürich 3.1) und wird nur auf Verlangen publiziert.</translation>
  </message>
  <message>
   <source>{state} is not a state of the model.</source>
   <translation>{state} ist kein Zustand des Modells.</translation>
  </message>
  <message>
   <source>{state}, valid on {day}</source>
   <translation>{state}, gültig am {day}</translation>
  </message>
  <message>
   <source>{step}: done.</source>
   <translation>{step}: erledigt.</translation>
  </message>
  <message>
   <source>{table} could not be written</source>
   <translation>{table} konnte nicht geschrieben werden</translation>
  </message>
  <message>
   <source>{table} has columns that the model lacks, whose values would be lost: {columns}.</source>
   <translation>{table} hat Spalten, die das Modell nicht kennt und deren Werte verloren gingen: {columns}.</translation>
  </message>
  <message>
   <source>{table} has more than {limit} attributes that the model lacks, which is the limit.</source>
   <translation>{table} hat mehr als {limit} Attribute, die dem Modell fehlen; das ist die Obergrenze.</translation>
  </message>
  <message>
   <source>{table} has no attribute {attribute} that many sections can share.</source>
   <translation>{table} hat kein Attribut {attribute}, das mehrere Abschnitte gemeinsam haben können.</translation>
  </message>
  <message>
   <source>{table} has no attribute {attribute}.</source>
   <translation>{table} hat kein Attribut {attribute}.</translation>
  </message>
  <message>
   <source>{table} {id} has a value of the wrong type. Validate the source and correct it.</source>
   <translation>{table} {id} hat einen Wert vom falschen Typ. Prüfen und korrigieren Sie die Quelle.</translation>
  </message>
  <message>
   <source>{table} {id} has no valid limit-value class. Run 'Assess limit values' first.</source>
   <translation>{table} {id} hat keinen gültigen Belastungsgrenzwert. Führen Sie zuerst «Nach Grenzwerten beurteilen» aus.</translation>
  </message>
  <message>
   <source>{table} {id} is used, which holds today.</source>
   <translation>Verwendet wird {table} {id}, heute gültig.</translation>
  </message>
  <message>
   <source>{table} {id} states no usable year for its traffic. Give the year to start from.</source>
   <translation>{table} {id} nennt kein brauchbares Jahr für den Verkehr. Geben Sie das Ausgangsjahr an.</translation>
  </message>
  <message>
   <source>{table}.{column} does not fit into a shapefile. Export a geodatabase instead.</source>
   <translation>{table}.{column} passt nicht in ein Shapefile. Exportieren Sie stattdessen eine Geodatabase.</translation>
  </message>
  <message>
   <source>{table}.{column} has a text of more than 254 bytes, which its field cannot hold.</source>
   <translation>{table}.{column} hat einen Text von mehr als 254 Bytes, den das Feld nicht aufnehmen kann.</translation>
  </message>
  <message>
   <source>{table}.{column} holds dates with a time and is written as text, which keeps the time and its zone.</source>
   <translation>{table}.{column} enthält Daten mit Uhrzeit und wird als Text geschrieben, damit Uhrzeit und Zeitzone erhalten bleiben.</translation>
  </message>
  <message>
   <source>{table}.{column} holds values of another type and is written as text.</source>
   <translation>{table}.{column} enthält Werte eines anderen Typs und wird als Text geschrieben.</translation>
  </message>
  <message>
   <source>{table}.{column} is named {name} in the geodatabase.</source>
   <translation>{table}.{column} heisst in der Geodatabase {name}.</translation>
  </message>
  <message>
   <source>{table}.{column}: a working column, which deliveries leave out</source>
   <translation>{table}.{column}: eine Arbeitsspalte, die in Datenabgaben weggelassen wird</translation>
  </message>
  <message>
   <source>{table}.{column}: characters that XML cannot hold were replaced</source>
   <translation>{table}.{column}: In XML unzulässige Zeichen wurden ersetzt</translation>
  </message>
  <message>
   <source>{table}.{column}: codes that the template's domain lacks</source>
   <translation>{table}.{column}: Codes, die der Domäne der Vorlage fehlen</translation>
  </message>
  <message>
   <source>{table}.{column}: converted from {unit}</source>
   <translation>{table}.{column}: aus {unit} umgerechnet</translation>
  </message>
  <message>
   <source>{table}.{column}: derived ({detail})</source>
   <translation>{table}.{column}: abgeleitet ({detail})</translation>
  </message>
  <message>
   <source>{table}.{column}: dropped, as it is not carried into the target</source>
   <translation>{table}.{column}: verworfen, da es nicht ins Ziel übernommen wird</translation>
  </message>
  <message>
   <source>{table}.{column}: dropped, as the object does not reflect</source>
   <translation>{table}.{column}: verworfen, da das Objekt nicht reflektiert</translation>
  </message>
  <message>
   <source>{table}.{column}: keys that another dataset has too were given a suffix</source>
   <translation>{table}.{column}: Schlüssel, die auch ein anderer Datensatz hat, erhielten ein Suffix</translation>
  </message>
  <message>
   <source>{table}.{column}: left empty, as the target has no code for {detail}</source>
   <translation>{table}.{column}: leer gelassen, da das Ziel keinen Code für {detail} hat</translation>
  </message>
  <message>
   <source>{table}.{column}: left empty, as the value is outside the target's range</source>
   <translation>{table}.{column}: leer gelassen, da der Wert ausserhalb des Wertebereichs des Ziels liegt</translation>
  </message>
  <message>
   <source>{table}.{column}: left empty; give the parameter {detail}</source>
   <translation>{table}.{column}: leer gelassen; geben Sie den Parameter {detail} an</translation>
  </message>
  <message>
   <source>{table}.{column}: links that held the parent's name now hold its key</source>
   <translation>{table}.{column}: Verknüpfungen, die den Namen des übergeordneten Objekts enthielten, enthalten nun dessen Schlüssel</translation>
  </message>
  <message>
   <source>{table}.{column}: not written without a name or URI in that system</source>
   <translation>{table}.{column}: ohne Namen oder URI in jenem System nicht geschrieben</translation>
  </message>
  <message>
   <source>{table}.{column}: not written without a usable outline</source>
   <translation>{table}.{column}: ohne brauchbaren Umriss nicht geschrieben</translation>
  </message>
  <message>
   <source>{table}.{column}: not written, as the target has no such attribute</source>
   <translation>{table}.{column}: nicht geschrieben, da das Ziel dieses Attribut nicht hat</translation>
  </message>
  <message>
   <source>{table}.{column}: not written, as the template lacks this field</source>
   <translation>{table}.{column}: nicht geschrieben, da der Vorlage dieses Feld fehlt</translation>
  </message>
  <message>
   <source>{table}.{column}: not written, as the template's field is of another type</source>
   <translation>{table}.{column}: nicht geschrieben, da das Feld der Vorlage einen anderen Typ hat</translation>
  </message>
  <message>
   <source>{table}.{column}: only the year of the date is written</source>
   <translation>{table}.{column}: Vom Datum wird nur das Jahr geschrieben</translation>
  </message>
  <message>
   <source>{table}.{column}: put on one line</source>
   <translation>{table}.{column}: auf eine Zeile gesetzt</translation>
  </message>
  <message>
   <source>{table}.{column}: rounded to the target's decimals</source>
   <translation>{table}.{column}: auf die Nachkommastellen des Ziels gerundet</translation>
  </message>
  <message>
   <source>{table}.{column}: shortened to {detail} characters</source>
   <translation>{table}.{column}: auf {detail} Zeichen gekürzt</translation>
  </message>
  <message>
   <source>{table}.{column}: spaces at the start or end of a text are lost in a shapefile</source>
   <translation>{table}.{column}: Leerzeichen am Anfang oder Ende eines Textes gehen in einem Shapefile verloren</translation>
  </message>
  <message>
   <source>{table}.{column}: taken from the parameter {detail}</source>
   <translation>{table}.{column}: aus dem Parameter {detail} übernommen</translation>
  </message>
  <message>
   <source>{table}.{column}: texts of more than 254 bytes go on in further fields</source>
   <translation>{table}.{column}: Texte von mehr als 254 Bytes werden in weiteren Feldern fortgesetzt</translation>
  </message>
  <message>
   <source>{table}.{column}: texts that are longer than the template's field; ArcGIS may cut them</source>
   <translation>{table}.{column}: Texte, die länger sind als das Feld der Vorlage; ArcGIS kann sie abschneiden</translation>
  </message>
  <message>
   <source>{table}.{column}: unusable geometries are not written</source>
   <translation>{table}.{column}: Unbrauchbare Geometrien werden nicht geschrieben</translation>
  </message>
  <message>
   <source>{table}.{column}: values in a table of their own are not read; an XTF export keeps them</source>
   <translation>{table}.{column}: Werte in einer eigenen Tabelle werden nicht gelesen; ein XTF-Export behält sie</translation>
  </message>
  <message>
   <source>{table}.{column}: values that fit no column are not written; see the table kept_values</source>
   <translation>{table}.{column}: Werte, die in keine Spalte passen, werden nicht geschrieben; siehe Tabelle kept_values</translation>
  </message>
  <message>
   <source>{table}.{column}: written as the relative height of each vertex</source>
   <translation>{table}.{column}: als relative Höhe jedes Stützpunkts geschrieben</translation>
  </message>
  <message>
   <source>{table}.{column}: {detail}</source>
   <translation>{table}.{column}: {detail}</translation>
  </message>
  <message>
   <source>{table}: a line became its first vertex, and is kept whole in the column {column}</source>
   <translation>{table}: Eine Linie wurde zu ihrem ersten Stützpunkt und bleibt in der Spalte {column} ganz erhalten</translation>
  </message>
  <message>
   <source>{table}: a link from a second parent is not kept</source>
   <translation>{table}: Die Verknüpfung von einem zweiten übergeordneten Objekt wird nicht übernommen</translation>
  </message>
  <message>
   <source>{table}: attributes that the model lacks are kept as extra columns: {columns}.</source>
   <translation>{table}: Attribute, die dem Modell fehlen, bleiben als Zusatzspalten erhalten: {columns}.</translation>
  </message>
  <message>
   <source>{table}: buildings without a base stand at altitude 0</source>
   <translation>{table}: Gebäude ohne Fusshöhe stehen auf 0 m ü. M.</translation>
  </message>
  <message>
   <source>{table}: buildings without a height are written as an outline</source>
   <translation>{table}: Gebäude ohne Höhe werden als Umriss geschrieben</translation>
  </message>
  <message>
   <source>{table}: copied for a second parent, with a new id</source>
   <translation>{table}: für ein zweites übergeordnetes Objekt kopiert, mit neuer ID</translation>
  </message>
  <message>
   <source>{table}: create the first</source>
   <translation>{table}: ersten Eintrag erstellen</translation>
  </message>
  <message>
   <source>{table}: duplicates of an object of another dataset; both are kept</source>
   <translation>{table}: Duplikate eines Objekts eines anderen Datensatzes; beide bleiben erhalten</translation>
  </message>
  <message>
   <source>{table}: geometries were dropped, as this class has none</source>
   <translation>{table}: Geometrien wurden verworfen, da diese Klasse keine hat</translation>
  </message>
  <message>
   <source>{table}: heights above the ground are dropped, as CityGML has only altitudes</source>
   <translation>{table}: Höhen über Boden werden verworfen, da CityGML nur Höhen über Meer kennt</translation>
  </message>
  <message>
   <source>{table}: heights are not written, as the template has none</source>
   <translation>{table}: Höhen werden nicht geschrieben, da die Vorlage keine hat</translation>
  </message>
  <message>
   <source>{table}: ids got the prefix {prefix}, as a gml:id cannot begin with a digit</source>
   <translation>{table}: IDs erhielten das Präfix {prefix}, da eine gml:id nicht mit einer Ziffer beginnen darf</translation>
  </message>
  <message>
   <source>{table}: input data for a second emission model is not converted</source>
   <translation>{table}: Eingabedaten für ein zweites Emissionsmodell werden nicht konvertiert</translation>
  </message>
  <message>
   <source>{table}: internal objects, which are published only on request</source>
   <translation>{table}: interne Objekte, die nur auf Wunsch publiziert werden</translation>
  </message>
  <message>
   <source>{table}: not a class of the model; kept as an extra table</source>
   <translation>{table}: keine Klasse des Modells; bleibt als Zusatztabelle erhalten</translation>
  </message>
  <message>
   <source>{table}: not read, as its rows belong to the dataset that was copied</source>
   <translation>{table}: nicht gelesen, weil die Zeilen zum kopierten Datensatz gehören</translation>
  </message>
  <message>
   <source>{table}: not written, as the target has no such class</source>
   <translation>{table}: nicht geschrieben, da das Ziel diese Klasse nicht hat</translation>
  </message>
  <message>
   <source>{table}: not written, as the template lacks this class</source>
   <translation>{table}: nicht geschrieben, da der Vorlage diese Klasse fehlt</translation>
  </message>
  <message>
   <source>{table}: objects added: {count}.</source>
   <translation>{table}: hinzugefügte Objekte: {count}.</translation>
  </message>
  <message>
   <source>{table}: objects left out, as they have no {column}</source>
   <translation>{table}: Objekte weggelassen, da ihnen {column} fehlt</translation>
  </message>
  <message>
   <source>{table}: objects left out, as they have no {column}; give the parameter {detail}</source>
   <translation>{table}: Objekte weggelassen, da ihnen {column} fehlt; geben Sie den Parameter {detail} an</translation>
  </message>
  <message>
   <source>{table}: objects of other states or days, left out: {count}.</source>
   <translation>{table}: Objekte anderer Zustände oder Tage, weggelassen: {count}.</translation>
  </message>
  <message>
   <source>{table}: objects that are not converted</source>
   <translation>{table}: Objekte, die nicht konvertiert werden</translation>
  </message>
  <message>
   <source>{table}: objects updated: {count}.</source>
   <translation>{table}: aktualisierte Objekte: {count}.</translation>
  </message>
  <message>
   <source>{table}: objects without a parent are not written</source>
   <translation>{table}: Objekte ohne übergeordnetes Objekt werden nicht geschrieben</translation>
  </message>
  <message>
   <source>{table}: objects without an id (tid) were given one</source>
   <translation>{table}: Objekte ohne ID (tid) erhielten eine</translation>
  </message>
  <message>
   <source>{table}: one line has all the traffic; give the parameter {detail} for a line in each direction</source>
   <translation>{table}: Eine Linie trägt den ganzen Verkehr; geben Sie den Parameter {detail} an, um eine Linie pro Richtung zu erhalten</translation>
  </message>
  <message>
   <source>{table}: parts of a part belong to the building itself</source>
   <translation>{table}: Teile eines Teils gehören zum Gebäude selbst</translation>
  </message>
  <message>
   <source>{table}: points that another dataset has with the same values are kept once</source>
   <translation>{table}: Punkte, die ein anderer Datensatz mit denselben Werten hat, bleiben einmal erhalten</translation>
  </message>
  <message>
   <source>{table}: remarks that lose their end in this output, to say that levels are stale: {count}.</source>
   <translation>{table}: Bemerkungen, die in dieser Ausgabe ihr Ende verlieren, um auf veraltete Pegel hinzuweisen: {count}.</translation>
  </message>
  <message>
   <source>{table}: several datasets have the analysis {key}, and may count the same people. All are kept. Name the zones and the residents to count again, or delete all but one.</source>
   <translation>{table}: Mehrere Datensätze haben die Analyse {key} und zählen vielleicht dieselben Personen. Alle bleiben. Geben Sie die Zonen und die Einwohner an, um neu zu zählen, oder löschen Sie alle bis auf eine.</translation>
  </message>
  <message>
   <source>{table}: the analyses {key} are of different buildings, and are added up.</source>
   <translation>{table}: Die Analysen {key} betreffen verschiedene Gebäude und werden addiert.</translation>
  </message>
  <message>
   <source>{table}: the analysis {key} does not count the buildings that came from another dataset. Name the zones and the residents to count again.</source>
   <translation>{table}: Die Analyse {key} zählt die Gebäude aus einem anderen Datensatz nicht. Geben Sie die Zonen und die Einwohner an, um neu zu zählen.</translation>
  </message>
  <message>
   <source>{table}: the datasets have the same analysis {key}. It is kept once.</source>
   <translation>{table}: Die Datensätze haben dieselbe Analyse {key}. Sie wird einmal behalten.</translation>
  </message>
  <message>
   <source>{table}: the height is measuredHeight, as the geometry has none</source>
   <translation>{table}: Die Höhe ist measuredHeight, da die Geometrie keine hat</translation>
  </message>
  <message>
   <source>{table}: {added} added, {changed} changed, {removed} removed.</source>
   <translation>{table}: {added} hinzugefügt, {changed} geändert, {removed} entfernt.</translation>
  </message>
  <message>
   <source>{table}: {element} is not kept</source>
   <translation>{table}: {element} wird nicht übernommen</translation>
  </message>
  <message>
   <source>{table}: {second} is joined with {first}, as both are of one owner, commune and state.</source>
   <translation>{table}: {second} wird mit {first} vereint, da Anlagehalter, Gemeinde und Zustand gleich sind.</translation>
  </message>
  <message>
   <source>{title}: name the field to read ({name}).</source>
   <translation>{title}: Geben Sie das zu lesende Feld an ({name}).</translation>
  </message>
  <message>
   <source>{value} is not a sensitivity level.</source>
   <translation>{value} ist keine Empfindlichkeitsstufe.</translation>
  </message>
  <message>
   <source>{what} (count: {number})</source>
   <translation>{what} (Anzahl: {number})</translation>
  </message>
  <message>
   <source>{when} the alarm value of {alarm} dB(A) is reached, and the immission limit of {limit} dB(A) is exceeded by {over} dB.</source>
   <translation>{when} ist der Alarmwert von {alarm} dB(A) erreicht und der Immissionsgrenzwert von {limit} dB(A) um {over} dB überschritten.</translation>
  </message>
  <message>
   <source>{when} the immission limit of {limit} dB(A) is exceeded by {over} dB.</source>
   <translation>{when} ist der Immissionsgrenzwert von {limit} dB(A) um {over} dB überschritten.</translation>
  </message>
  <message>
   <source>{when} the immission limit of {limit} dB(A) is met, but the planning value of {planning} dB(A) is exceeded by {over} dB.</source>
   <translation>{when} ist der Immissionsgrenzwert von {limit} dB(A) eingehalten, der Planungswert von {planning} dB(A) aber um {over} dB überschritten.</translation>
  </message>
  <message>
   <source>{when} the planning value of {planning} dB(A) is met, and so is the immission limit.</source>
   <translation>{when} ist der Planungswert von {planning} dB(A) eingehalten und damit auch der Immissionsgrenzwert.</translation>
  </message>
  <message>
   <source>… and {number} more</source>
   <translation>… und {number} weitere</translation>
  </message>
  <message>
   <source>… and {number} more, which the findings layer lists.</source>
   <translation>… und {number} weitere, die der Layer der Befunde aufführt.</translation>
  </message>
 </context>
</TS>
