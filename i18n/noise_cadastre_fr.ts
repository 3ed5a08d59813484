<?xml version='1.0' encoding='utf-8'?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_CH" sourcelanguage="en">
 <context>
  <name>NoiseCadastre</name>
  <message>
   <source>'{label}'</source>
   <translation>« {label} »</translation>
  </message>
  <message>
   <source>'{parameter}' needs two cells in each row.</source>
   <translation>« {parameter} » exige deux cellules par ligne.</translation>
  </message>
  <message>
   <source>'{step}' cannot be undone, as the column {table}.{column} was removed since.</source>
   <translation>« {step} » ne peut pas être annulé, car la colonne {table}.{column} a été supprimée depuis.</translation>
  </message>
  <message>
   <source>'{step}' cannot be undone, as {table} {id} was edited since. Nothing was changed.</source>
   <translation>« {step} » ne peut pas être annulé, car {table} {id} a été modifié depuis. Rien n’a été changé.</translation>
  </message>
  <message>
   <source>'{step}' is too far back to be undone.</source>
   <translation>« {step} » est trop ancien pour être annulé.</translation>
  </message>
  <message>
   <source>'{step}' is undone.</source>
   <translation>« {step} » est annulé.</translation>
  </message>
  <message>
   <source>0 if the line has no altitudes</source>
   <translation>0 si la ligne n’a pas d’altitudes</translation>
  </message>
  <message>
   <source>0 stands for a level that a ruling leaves open</source>
   <translation>0 représente un niveau qu’une décision laisse ouvert</translation>
  </message>
  <message>
   <source>120 km/h without the speed of lorries</source>
   <translation>120 km/h sans la vitesse des camions</translation>
  </message>
  <message>
   <source>142: national roads</source>
   <translation>142 : routes nationales</translation>
  </message>
  <message>
   <source>144 A: cantonal roads outside Zürich and Winterthur</source>
   <translation>144 A : routes cantonales hors Zurich et Winterthour</translation>
  </message>
  <message>
   <source>144 B: cantonal roads in Zürich or Winterthur</source>
   <translation>144 B : routes cantonales à Zurich ou Winterthour</translation>
  </message>
  <message>
   <source>144 B: communal roads in Zürich or Winterthur</source>
   <translation>144 B : routes communales à Zurich ou Winterthour</translation>
  </message>
  <message>
   <source>144 C: communal roads outside Zürich and Winterthur</source>
   <translation>144 C : routes communales hors Zurich et Winterthour</translation>
  </message>
  <message>
   <source>365 days of its hourly traffic</source>
   <translation>365 jours de son trafic horaire</translation>
  </message>
  <message>
   <source>A bridge needs surveyed heights of its carriageway; the terrain model does not give them.</source>
   <translation>Un pont exige des altitudes relevées de sa chaussée ; le modèle de terrain ne les fournit pas.</translation>
  </message>
  <message>
   <source>A cadastre that this was converted or merged from has other levels here, in another calculation. Once that is settled, delete «Pegel strittig» from the remark of this one.</source>
   <translation>Un cadastre dont celui-ci a été converti ou fusionné a ici d’autres niveaux, dans un autre calcul. Une fois ce point réglé, supprimez «Pegel strittig» de la remarque de ce calcul.</translation>
  </message>
  <message>
   <source>A calculation begins on that day already, so no points are copied.</source>
   <translation>Un calcul commence déjà ce jour-là ; aucun point n’est donc copié.</translation>
  </message>
  <message>
   <source>A coordinate has white space around it.</source>
   <translation>Une coordonnée est entourée d’espaces.</translation>
  </message>
  <message>
   <source>A daily traffic needs the signalled speed, by day and by night (Zürich 4.3.3).</source>
   <translation>Un TJM exige la vitesse signalisée, de jour et de nuit (Zurich 4.3.3).</translation>
  </message>
  <message>
   <source>A database is given as 'PG:…', together with the name of its schema.</source>
   <translation>Une base de données s’indique par « PG:… », avec le nom de son schéma.</translation>
  </message>
  <message>
   <source>A dataset is a GeoPackage: let the name {file} end in .gpkg.</source>
   <translation>Un jeu de données est un GeoPackage : le nom {file} doit se terminer par .gpkg.</translation>
  </message>
  <message>
   <source>A dataset of the model {model} is not written as CityGML. Convert it to the model citygml first.</source>
   <translation>Un jeu de données du modèle {model} ne s’écrit pas en CityGML. Convertissez-le d’abord vers le modèle citygml.</translation>
  </message>
  <message>
   <source>A facade point needs an EGID or an address, so that its building is known.</source>
   <translation>Un point en façade exige un EGID ou une adresse, pour que son bâtiment soit connu.</translation>
  </message>
  <message>
   <source>A geodatabase cannot hold a vertex without a height.</source>
   <translation>Une géodatabase ne peut pas contenir de sommet sans altitude.</translation>
  </message>
  <message>
   <source>A gml:id cannot begin with a digit.</source>
   <translation>Un gml:id ne peut pas commencer par un chiffre.</translation>
  </message>
  <message>
   <source>A later calculation replaces the higher levels of another dataset at these buildings: {buildings}.</source>
   <translation>Un calcul plus récent remplace les niveaux plus élevés d’un autre jeu de données à ces bâtiments : {buildings}.</translation>
  </message>
  <message>
   <source>A legal point needs a permitted level for the day or for the night.</source>
   <translation>Un point de détermination autorisé exige un niveau admissible pour le jour ou pour la nuit.</translation>
  </message>
  <message>
   <source>A level is above {high}.</source>
   <translation>Un niveau dépasse {high}.</translation>
  </message>
  <message>
   <source>A line runs beside only a part of it.</source>
   <translation>Une ligne n’en longe qu’une partie.</translation>
  </message>
  <message>
   <source>A map is a PDF or a PNG: let the name {file} end in .pdf or .png.</source>
   <translation>Une carte est un PDF ou un PNG : le nom {file} doit se terminer par .pdf ou .png.</translation>
  </message>
  <message>
   <source>A new calculation is needed</source>
   <translation>Nouveau calcul nécessaire</translation>
  </message>
  <message>
   <source>A number.</source>
   <translation>Un nombre.</translation>
  </message>
  <message>
   <source>A point of this building has an error: {rule}.</source>
   <translation>Un point de ce bâtiment a une erreur : {rule}.</translation>
  </message>
  <message>
   <source>A point of this building is missing in this calculation, and may be its worst.</source>
   <translation>Un point de ce bâtiment manque dans ce calcul et peut être le plus défavorable.</translation>
  </message>
  <message>
   <source>A point with another EGID stands in this very place, so that its house may count twice. Give both the same EGID, or delete the one that is outdated.</source>
   <translation>Un point avec un autre EGID se trouve exactement à cet endroit, de sorte que sa maison peut compter deux fois. Donnez aux deux le même EGID, ou supprimez celui qui est périmé.</translation>
  </message>
  <message>
   <source>A publication is always in the current edition, and is never forced.</source>
   <translation>Une publication est toujours dans l’édition actuelle et ne peut pas être forcée.</translation>
  </message>
  <message>
   <source>A road nearby has changed since this version was made from it. The levels lack that change.</source>
   <translation>Une route proche a changé depuis que cette version en a été tirée. Les niveaux n’en tiennent pas compte.</translation>
  </message>
  <message>
   <source>A road was changed near {place} after this version had been made from it. Make the same change here, or project again from the current state. If this version still holds, show it and choose 'Confirm stale levels' under 'Roads and traffic'.</source>
   <translation>Une route a été modifiée près de {place} après la création de cette version. Faites la même modification ici, ou projetez à nouveau depuis l’état actuel. Si cette version reste valable, affichez-la et choisissez « Confirmer les niveaux périmés » sous « Routes et trafic ».</translation>
  </message>
  <message>
   <source>A road, a barrier or a building near it changed between the export and the loading of its level.</source>
   <translation>Une route, un obstacle ou un bâtiment proche a changé entre l’export et le chargement de son niveau.</translation>
  </message>
  <message>
   <source>A road, a barrier or a building near it has changed since its level was calculated.</source>
   <translation>Une route, un obstacle ou un bâtiment proche a changé depuis le calcul de son niveau.</translation>
  </message>
  <message>
   <source>A section should have one gradient. Cut those that run over a crest or through a dip.</source>
   <translation>Un tronçon ne doit avoir qu’une pente. Coupez ceux qui passent une bosse ou un creux.</translation>
  </message>
  <message>
   <source>A series along the roads</source>
   <translation>Une série le long des routes</translation>
  </message>
  <message>
   <source>A stored class does not fit its level.</source>
   <translation>Une classe enregistrée ne correspond pas à son niveau.</translation>
  </message>
  <message>
   <source>A vertex has no height (Z).</source>
   <translation>Un sommet n’a pas d’altitude (Z).</translation>
  </message>
  <message>
   <source>A vertex has the height 0. Give its height above sea level.</source>
   <translation>Un sommet a l’altitude 0. Indiquez son altitude au-dessus du niveau de la mer.</translation>
  </message>
  <message>
   <source>A vertex repeats the one before it, to the millimetre. An XTF export leaves it out.</source>
   <translation>Un sommet répète le précédent au millimètre près. Un export XTF l’omet.</translation>
  </message>
  <message>
   <source>A whole number.</source>
   <translation>Un nombre entier.</translation>
  </message>
  <message>
   <source>Above what was ruled (Art. 37a LSV): {count} of the {matched} points that match one of the {ruled} ruled ones</source>
   <translation>Au-dessus de la décision (art. 37a OPB) : {count} des {matched} points qui correspondent à l’un des {ruled} points fixés</translation>
  </message>
  <message>
   <source>Accuracy of position</source>
   <translation>Précision de la position</translation>
  </message>
  <message>
   <source>Add a calculation</source>
   <translation>Ajouter un calcul</translation>
  </message>
  <message>
   <source>Add the points that the software made itself</source>
   <translation>Ajouter les points que le logiciel a créés lui-même</translation>
  </message>
  <message>
   <source>Add the result to the project</source>
   <translation>Ajouter le résultat au projet</translation>
  </message>
  <message>
   <source>Add the table affected_analysis to the project to see the affected persons.</source>
   <translation>Ajoutez la table affected_analysis au projet pour voir les personnes affectées.</translation>
  </message>
  <message>
   <source>Add up the rows of the two directions</source>
   <translation>Additionner les lignes des deux sens</translation>
  </message>
  <message>
   <source>Added</source>
   <translation>Ajoutés</translation>
  </message>
  <message>
   <source>Address</source>
   <translation>Adresse</translation>
  </message>
  <message>
   <source>Address directory, or the register's entrances</source>
   <translation>Répertoire des adresses, ou entrées du registre</translation>
  </message>
  <message>
   <source>Address or EGID</source>
   <translation>Adresse ou EGID</translation>
  </message>
  <message>
   <source>Adds receivers in front of the facades of buildings, on every floor. Their levels stay empty until 'Load results' brings them back from the noise software.

Points stand 5 cm outside each facade, at most the spacing apart, and above any neighbour's roof. The first is 2.5 m above the lowest ground, the others follow every 2.8 m up to the building's height (Zürich 3.3.3.2, 4.4.3). An id derives from the position and the floor. When it runs again, the points of an unchanged house keep their levels, and those of a changed one follow it. The footprints are added to the earlier ones, unless you replace all.

It needs a Swiss dataset with a propagation calculation, footprints, and the ground height from a terrain raster, a field, a constant or the footprints' Z.</source>
   <translation>Ajoute des récepteurs devant les façades des bâtiments, à chaque étage. Leurs niveaux restent vides jusqu’à ce que « Charger les résultats » les ramène du logiciel acoustique.

Les points se trouvent 5 cm devant chaque façade, au plus à l’espacement donné, et au-dessus du toit d’un éventuel voisin. Le premier est 2.5 m au-dessus du terrain le plus bas, les autres suivent tous les 2.8 m jusqu’à la hauteur du bâtiment (Zurich 3.3.3.2, 4.4.3). L’identifiant découle de la position et de l’étage. Lors d’une nouvelle exécution, les points d’un bâtiment inchangé gardent leurs niveaux, et ceux d’un bâtiment modifié le suivent. Les emprises s’ajoutent aux précédentes, sauf si vous les remplacez toutes.

Il faut un jeu de données suisse avec un calcul de propagation, des emprises, et l’altitude du terrain tirée d’un raster, d’un champ, d’une constante ou du Z des emprises.</translation>
  </message>
  <message>
   <source>Adds the dominant point of each vertical stack and the maximum of each building, which Zürich's official map draws.

Each is a copy of the point with the greatest exceedance of the immission limit (Zürich 4.4.3). From then on they follow the points.

It needs a Zürich dataset on which 'Assess limit values' has run.</source>
   <translation>Ajoute le point dominant de chaque groupe de points superposés et le maximum de chaque bâtiment, que représente la carte officielle zurichoise.

Chacun est une copie du point où le dépassement de la valeur limite d’immissions est le plus grand (Zurich 4.4.3). Dès lors, ils suivent les points.

Il faut un jeu de données zurichois sur lequel « Évaluer selon les valeurs limites » a été exécuté.</translation>
  </message>
  <message>
   <source>Affected persons</source>
   <translation>Personnes affectées</translation>
  </message>
  <message>
   <source>After</source>
   <translation>Après</translation>
  </message>
  <message>
   <source>Agricultural machines</source>
   <translation>Machines agricoles</translation>
  </message>
  <message>
   <source>Agricultural vehicles</source>
   <translation>Véhicules agricoles</translation>
  </message>
  <message>
   <source>Air temperature</source>
   <translation>Température de l’air</translation>
  </message>
  <message>
   <source>Air temperature for sonROAD18 [°C]</source>
   <translation>Température de l’air pour sonROAD18 [°C]</translation>
  </message>
  <message>
   <source>Alarm value</source>
   <translation>Valeur d’alarme</translation>
  </message>
  <message>
   <source>Alarm value exceeded</source>
   <translation>Valeur d’alarme dépassée</translation>
  </message>
  <message>
   <source>All</source>
   <translation>Tous</translation>
  </message>
  <message>
   <source>All files</source>
   <translation>Tous les fichiers</translation>
  </message>
  <message>
   <source>All points</source>
   <translation>Tous les points</translation>
  </message>
  <message>
   <source>Allowance for the planning horizon</source>
   <translation>Supplément pour l’horizon de planification</translation>
  </message>
  <message>
   <source>Altitude</source>
   <translation>Altitude</translation>
  </message>
  <message>
   <source>Altitude of the base</source>
   <translation>Altitude de la base</translation>
  </message>
  <message>
   <source>An earlier calculation from another dataset has higher levels at this building. Fill in {name} at the points of both, so that it is known whether they are of the same roads.</source>
   <translation>Un calcul antérieur d’un autre jeu de données donne des niveaux plus élevés à ce bâtiment. Remplissez {name} aux points des deux calculs, pour savoir s’ils concernent les mêmes routes.</translation>
  </message>
  <message>
   <source>An earlier calculation of another commune or owner has higher levels at this building. Keep only the points of its main source (Zürich 4.3.5). After a fusion, end the version of the former commune.</source>
   <translation>Un calcul antérieur d’une autre commune ou d’un autre propriétaire donne des niveaux plus élevés à ce bâtiment. Ne gardez que les points de sa source principale (Zurich 4.3.5). Après une fusion, terminez la version de l’ancienne commune.</translation>
  </message>
  <message>
   <source>An end of the line misses {other} by {gap:.2f} m. Snap it, if they should meet.</source>
   <translation>Une extrémité de la ligne manque {other} de {gap:.2f} m. Accrochez-la si elles doivent se rejoindre.</translation>
  </message>
  <message>
   <source>An update also replaces the geometry</source>
   <translation>Une mise à jour remplace aussi la géométrie</translation>
  </message>
  <message>
   <source>And its name</source>
   <translation>Et son nom</translation>
  </message>
  <message>
   <source>Another calculation, which may be of other roads, has other levels for this building.</source>
   <translation>Un autre calcul, qui peut concerner d’autres routes, donne d’autres niveaux pour ce bâtiment.</translation>
  </message>
  <message>
   <source>Another file</source>
   <translation>Autre fichier</translation>
  </message>
  <message>
   <source>Another object has {attribute} {value}. To change that object, update by id.</source>
   <translation>Un autre objet a {attribute} {value}. Pour modifier cet objet, mettez à jour par ID.</translation>
  </message>
  <message>
   <source>Another section runs beside the same line.</source>
   <translation>Un autre tronçon longe la même ligne.</translation>
  </message>
  <message>
   <source>Appends a layer, a CSV file or an Excel table to a class, or updates the objects that have its ids.

Columns are matched by name, labels become codes, and geometries are reprojected and made single-part. A row with a value that the model forbids is not taken; it comes back with the reason. An empty cell never erases a value.

It needs a dataset, and a layer or a file. New points in a table need the columns x, y and z.</source>
   <translation>Ajoute une couche, un fichier CSV ou un tableau Excel à une classe, ou met à jour les objets qui ont ses ID.

Les colonnes sont attribuées par leur nom, les libellés deviennent des codes, et les géométries sont reprojetées et réduites à des parties uniques. Une ligne dont une valeur est interdite par le modèle n’est pas reprise ; elle est renvoyée avec le motif. Une cellule vide n’efface jamais une valeur.

Il faut un jeu de données, et une couche ou un fichier. Les nouveaux points d’un tableau exigent les colonnes x, y et z.</translation>
  </message>
  <message>
   <source>Apply style</source>
   <translation>Appliquer un style</translation>
  </message>
  <message>
   <source>Articulated lorries</source>
   <translation>Véhicules articulés</translation>
  </message>
  <message>
   <source>Articulated trolleybuses</source>
   <translation>Trolleybus articulés</translation>
  </message>
  <message>
   <source>Assess limit values</source>
   <translation>Évaluer selon les valeurs limites</translation>
  </message>
  <message>
   <source>Assessment</source>
   <translation>Évaluation</translation>
  </message>
  <message>
   <source>At 120 km/h, give the lower speeds of lorries and buses (Zürich 4.3.3).</source>
   <translation>À 120 km/h, indiquez les vitesses plus basses des camions et des bus (Zurich 4.3.3).</translation>
  </message>
  <message>
   <source>At least {low}.</source>
   <translation>Au moins {low}.</translation>
  </message>
  <message>
   <source>At most {count} characters.</source>
   <translation>Au plus {count} caractères.</translation>
  </message>
  <message>
   <source>At most {high}.</source>
   <translation>Au plus {high}.</translation>
  </message>
  <message>
   <source>Attribute</source>
   <translation>Attribut</translation>
  </message>
  <message>
   <source>Attribute given more than once</source>
   <translation>Attribut indiqué plusieurs fois</translation>
  </message>
  <message>
   <source>Attribute that holds the id</source>
   <translation>Attribut contenant l’ID</translation>
  </message>
  <message>
   <source>Attribute that the model does not have</source>
   <translation>Attribut absent du modèle</translation>
  </message>
  <message>
   <source>Average daily traffic</source>
   <translation>Trafic journalier moyen</translation>
  </message>
  <message>
   <source>Axis of the deck</source>
   <translation>Axe du tablier</translation>
  </message>
  <message>
   <source>Back</source>
   <translation>Retour</translation>
  </message>
  <message>
   <source>Background layer</source>
   <translation>Couche de fond</translation>
  </message>
  <message>
   <source>Barrier data</source>
   <translation>Données des parois antibruit</translation>
  </message>
  <message>
   <source>Barrier id</source>
   <translation>ID de la paroi</translation>
  </message>
  <message>
   <source>Barrier segments</source>
   <translation>Tronçons de paroi antibruit</translation>
  </message>
  <message>
   <source>Basis</source>
   <translation>Données de base</translation>
  </message>
  <message>
   <source>Battery buses</source>
   <translation>Bus à batterie</translation>
  </message>
  <message>
   <source>Before</source>
   <translation>Avant</translation>
  </message>
  <message>
   <source>Bi-articulated trolleybuses</source>
   <translation>Trolleybus à double articulation</translation>
  </message>
  <message>
   <source>Both directions together have fewer vehicles a year than this line.</source>
   <translation>Les deux sens réunis ont moins de véhicules par an que cette ligne.</translation>
  </message>
  <message>
   <source>Bridge</source>
   <translation>Pont</translation>
  </message>
  <message>
   <source>Bridge without surveyed heights</source>
   <translation>Pont sans altitudes relevées</translation>
  </message>
  <message>
   <source>Bridges</source>
   <translation>Ponts</translation>
  </message>
  <message>
   <source>Brings every result of a cadastre up to date, in place: classes, day-night levels, main sources, dominant points and affected persons, for each state.

The cadastre keeps its basis. What you give here replaces that part of it; what you leave empty stays. The log says what changed, and what is missing for the rest.

It needs a Swiss dataset, and once the zones and the residents.</source>
   <translation>Met à jour tous les résultats d’un cadastre dans son fichier : classes, niveaux jour-nuit, sources principales, points dominants et personnes affectées, pour chaque état.

Le cadastre conserve ses données de base. Ce que vous indiquez ici en remplace la partie correspondante ; ce que vous laissez vide reste. Le journal dit ce qui a changé et ce qui manque pour le reste.

Il faut un jeu de données suisse et, une seule fois, les zones et les habitants.</translation>
  </message>
  <message>
   <source>Building</source>
   <translation>Bâtiment</translation>
  </message>
  <message>
   <source>Building at the alarm value that the map draws in a lower class</source>
   <translation>Bâtiment à la valeur d’alarme que la carte montre dans une classe inférieure</translation>
  </message>
  <message>
   <source>Building data</source>
   <translation>Données des bâtiments</translation>
  </message>
  <message>
   <source>Building footprints</source>
   <translation>Emprises des bâtiments</translation>
  </message>
  <message>
   <source>Building id (EGID)</source>
   <translation>ID du bâtiment (EGID)</translation>
  </message>
  <message>
   <source>Building maximum</source>
   <translation>Maximum du bâtiment</translation>
  </message>
  <message>
   <source>Building parts</source>
   <translation>Parties de bâtiment</translation>
  </message>
  <message>
   <source>Building register (GWR)</source>
   <translation>Registre des bâtiments et des logements (RegBL)</translation>
  </message>
  <message>
   <source>Building whose higher levels another calculation replaces</source>
   <translation>Bâtiment dont un autre calcul remplace les niveaux plus élevés</translation>
  </message>
  <message>
   <source>Building with points of several road owners</source>
   <translation>Bâtiment avec des points de plusieurs propriétaires de routes</translation>
  </message>
  <message>
   <source>Building without a base</source>
   <translation>Bâtiment sans base</translation>
  </message>
  <message>
   <source>Building without an address</source>
   <translation>Bâtiment sans adresse</translation>
  </message>
  <message>
   <source>Buildings</source>
   <translation>Bâtiments</translation>
  </message>
  <message>
   <source>Buildings and people</source>
   <translation>Bâtiments et personnes</translation>
  </message>
  <message>
   <source>Buildings at the alarm value that the map draws in a lower class, as their maximum is chosen by exceedance: {count}, such as {examples}.</source>
   <translation>Bâtiments à la valeur d’alarme que la carte montre dans une classe inférieure, leur maximum étant choisi selon le dépassement : {count}, par exemple {examples}.</translation>
  </message>
  <message>
   <source>Buildings at which the main source's owner has lower levels, and no later ones</source>
   <translation>Bâtiments où le propriétaire de la source principale a des niveaux plus bas, et pas plus récents</translation>
  </message>
  <message>
   <source>Buildings in both</source>
   <translation>Bâtiments dans les deux</translation>
  </message>
  <message>
   <source>Buildings not decided, as their loudest point lacks a total or an own level</source>
   <translation>Bâtiments sans décision, car leur point le plus bruyant n’a pas de niveau total ou de niveau propre</translation>
  </message>
  <message>
   <source>Buildings of the register in this area that have no footprint</source>
   <translation>Bâtiments du registre dans ce secteur qui n’ont pas d’emprise</translation>
  </message>
  <message>
   <source>Buildings of unknown height, which get the lowest floor only</source>
   <translation>Bâtiments de hauteur inconnue, qui ne reçoivent que l’étage le plus bas</translation>
  </message>
  <message>
   <source>Buildings only before, and only after</source>
   <translation>Bâtiments seulement avant, et seulement après</translation>
  </message>
  <message>
   <source>Buildings outside the corridors of the screening, which get no points</source>
   <translation>Bâtiments hors des corridors de l’examen sommaire, qui ne reçoivent pas de points</translation>
  </message>
  <message>
   <source>Buildings over the limits: {count}.</source>
   <translation>Bâtiments au-dessus des valeurs limites : {count}.</translation>
  </message>
  <message>
   <source>Buildings that get a floor for each storey in the register</source>
   <translation>Bâtiments qui reçoivent un étage pour chaque niveau du registre</translation>
  </message>
  <message>
   <source>Buildings that have their points in the calculation of another commune</source>
   <translation>Bâtiments dont les points sont dans le calcul d’une autre commune</translation>
  </message>
  <message>
   <source>Buildings that keep only the points of their main source's owner</source>
   <translation>Bâtiments qui ne gardent que les points du propriétaire de leur source principale</translation>
  </message>
  <message>
   <source>Buildings to which the surface model gives no height</source>
   <translation>Bâtiments auxquels le modèle de surface ne donne pas de hauteur</translation>
  </message>
  <message>
   <source>Buildings whose ground or height is not known</source>
   <translation>Bâtiments dont le terrain ou la hauteur n’est pas connu</translation>
  </message>
  <message>
   <source>Buildings whose main source is left empty, as no other owner was given; their residents count</source>
   <translation>Bâtiments dont la source principale reste vide, faute d’un autre détenteur indiqué ; leurs habitants comptent</translation>
  </message>
  <message>
   <source>Buildings whose main source is the own roads: {own}; other roads: {other}.</source>
   <translation>Bâtiments dont la source principale est vos propres routes : {own} ; d’autres routes : {other}.</translation>
  </message>
  <message>
   <source>Buildings with points of several owners and no clear main source; all are kept</source>
   <translation>Bâtiments avec des points de plusieurs propriétaires et sans source principale claire ; tous sont gardés</translation>
  </message>
  <message>
   <source>Buildings without a free facade of 1 m or more</source>
   <translation>Bâtiments sans façade libre d’au moins 1 m</translation>
  </message>
  <message>
   <source>Buildings without a usable footprint</source>
   <translation>Bâtiments sans emprise utilisable</translation>
  </message>
  <message>
   <source>Buildings without points, as their ground height is not known</source>
   <translation>Bâtiments sans points, car l’altitude de leur sol n’est pas connue</translation>
  </message>
  <message>
   <source>Buildings without points, as they are lower than the first point or higher than 300 m</source>
   <translation>Bâtiments sans points, car ils sont plus bas que le premier point ou plus hauts que 300 m</translation>
  </message>
  <message>
   <source>Burden by road section</source>
   <translation>Exposition par tronçon routier</translation>
  </message>
  <message>
   <source>Burden class</source>
   <translation>Classe d’exposition</translation>
  </message>
  <message>
   <source>Buses</source>
   <translation>Bus</translation>
  </message>
  <message>
   <source>Business use</source>
   <translation>Local d’exploitation</translation>
  </message>
  <message>
   <source>By day</source>
   <translation>De jour</translation>
  </message>
  <message>
   <source>By day or night</source>
   <translation>De jour ou de nuit</translation>
  </message>
  <message>
   <source>By night</source>
   <translation>De nuit</translation>
  </message>
  <message>
   <source>CORR_M counts only with CORR_BB = 3.</source>
   <translation>CORR_M ne compte qu’avec CORR_BB = 3.</translation>
  </message>
  <message>
   <source>Cadastre</source>
   <translation>Cadastre</translation>
  </message>
  <message>
   <source>Cadastre id</source>
   <translation>ID du cadastre</translation>
  </message>
  <message>
   <source>Cadastre without objects</source>
   <translation>Cadastre sans objets</translation>
  </message>
  <message>
   <source>Caetano electric buses</source>
   <translation>Bus électriques Caetano</translation>
  </message>
  <message>
   <source>Calculate it again, or confirm that it still holds.</source>
   <translation>Recalculez-le, ou confirmez qu’il vaut encore.</translation>
  </message>
  <message>
   <source>Calculation or emission version, if the dataset has several</source>
   <translation>Calcul ou version des émissions, si le jeu de données en a plusieurs</translation>
  </message>
  <message>
   <source>Calculation without an analysis of affected persons</source>
   <translation>Calcul sans analyse des personnes affectées</translation>
  </message>
  <message>
   <source>Calculations that have no analysis of their affected persons: {count}.</source>
   <translation>Calculs sans analyse des personnes affectées : {count}.</translation>
  </message>
  <message>
   <source>Calculations that lack buildings or points which were added since they were made: {count}.</source>
   <translation>Calculs auxquels manquent des bâtiments ou des points ajoutés depuis leur création : {count}.</translation>
  </message>
  <message>
   <source>Calculations whose remark got back the sentences that say when and where they hold: {count}.</source>
   <translation>Calculs dont la remarque a retrouvé les phrases qui disent quand et où ils valent : {count}.</translation>
  </message>
  <message>
   <source>Calculations whose remark was cut, to make room for their first day</source>
   <translation>Calculs dont la remarque a été raccourcie pour faire place à leur premier jour</translation>
  </message>
  <message>
   <source>Cancel</source>
   <translation>Annuler</translation>
  </message>
  <message>
   <source>Cancelled. Nothing was written.</source>
   <translation>Annulé. Rien n’a été écrit.</translation>
  </message>
  <message>
   <source>Canton of Zürich (144 A, B, C)</source>
   <translation>Canton de Zurich (144 A, B, C)</translation>
  </message>
  <message>
   <source>Capture</source>
   <translation>Saisie</translation>
  </message>
  <message>
   <source>Captured on</source>
   <translation>Saisi le</translation>
  </message>
  <message>
   <source>Carriageway</source>
   <translation>Chaussée</translation>
  </message>
  <message>
   <source>Cars</source>
   <translation>Voitures de tourisme</translation>
  </message>
  <message>
   <source>Cars with trailer</source>
   <translation>Voitures de tourisme avec remorque</translation>
  </message>
  <message>
   <source>Caution</source>
   <translation>Attention</translation>
  </message>
  <message>
   <source>Caution: {text}</source>
   <translation>Attention : {text}</translation>
  </message>
  <message>
   <source>Cells beside the roads for which the terrain model has no height</source>
   <translation>Cellules le long des routes pour lesquelles le modèle de terrain n’a pas d’altitude</translation>
  </message>
  <message>
   <source>Changed</source>
   <translation>Modifiés</translation>
  </message>
  <message>
   <source>Changes as JSON</source>
   <translation>Modifications en JSON</translation>
  </message>
  <message>
   <source>Changes of class</source>
   <translation>Changements de classe</translation>
  </message>
  <message>
   <source>Character that XML cannot hold</source>
   <translation>Caractère non admis en XML</translation>
  </message>
  <message>
   <source>Check against another edition of the federal model</source>
   <translation>Vérifier selon une autre édition du modèle fédéral</translation>
  </message>
  <message>
   <source>Checked by measurements</source>
   <translation>Vérifié par des mesures</translation>
  </message>
  <message>
   <source>Checking {file}</source>
   <translation>Validation de {file} en cours</translation>
  </message>
  <message>
   <source>Checks a cadastre against its model, without Java.

An error is what the model forbids; for the federal model, what ilivalidator reports. So is a result that contradicts the basis. A warning is what only the documentation demands, or what is implausible. A transfer is checked against its own edition.

It needs a dataset, a transfer, a CityGML file, or the path of a geodatabase or of shapefiles.</source>
   <translation>Vérifie un cadastre par rapport à son modèle, sans Java.

Une erreur est ce que le modèle interdit ; pour le modèle fédéral, ce que signale ilivalidator. De même un résultat qui contredit les données de base. Un avertissement est ce que seule la documentation exige, ou ce qui n’est pas plausible. Un fichier de transfert est vérifié selon sa propre édition.

Il faut un jeu de données, un fichier de transfert, un fichier CityGML, ou le chemin d’une géodatabase ou de shapefiles.</translation>
  </message>
  <message>
   <source>Checks and maps</source>
   <translation>Contrôles et cartes</translation>
  </message>
  <message>
   <source>Choices of practice</source>
   <translation>Pratique d’exécution</translation>
  </message>
  <message>
   <source>Choose a coordinate system that has an EPSG code.</source>
   <translation>Choisissez un système de coordonnées qui a un code EPSG.</translation>
  </message>
  <message>
   <source>Choose a folder and a name for the file.</source>
   <translation>Choisissez un dossier et un nom pour le fichier.</translation>
  </message>
  <message>
   <source>Choose a layer of the cadastre itself.</source>
   <translation>Choisissez une couche du cadastre lui-même.</translation>
  </message>
  <message>
   <source>Choose from the list.</source>
   <translation>Choisissez dans la liste.</translation>
  </message>
  <message>
   <source>Choose one state with the parameter STATE. The dataset has: {states}.</source>
   <translation>Choisissez un état avec le paramètre STATE. Le jeu de données contient : {states}.</translation>
  </message>
  <message>
   <source>Choose the emission model, as the cadastre does not tell it ({name}).</source>
   <translation>Choisissez le modèle d’émission ; le cadastre ne l’indique pas ({name}).</translation>
  </message>
  <message>
   <source>City of Zürich, in a geoservice of its own</source>
   <translation>Ville de Zurich dans son propre géoservice</translation>
  </message>
  <message>
   <source>CityGML Noise ADE</source>
   <translation>CityGML Noise ADE</translation>
  </message>
  <message>
   <source>CityGML file</source>
   <translation>Fichier CityGML</translation>
  </message>
  <message>
   <source>CityGML: building parts by Lden</source>
   <translation>CityGML : parties de bâtiment par Lden</translation>
  </message>
  <message>
   <source>CityGML: building parts by Lnight</source>
   <translation>CityGML : parties de bâtiment par Lnight</translation>
  </message>
  <message>
   <source>CityGML: buildings by Lden</source>
   <translation>CityGML : bâtiments par Lden</translation>
  </message>
  <message>
   <source>CityGML: buildings by Lnight</source>
   <translation>CityGML : bâtiments par Lnight</translation>
  </message>
  <message>
   <source>CityGML: noise barriers</source>
   <translation>CityGML : parois antibruit</translation>
  </message>
  <message>
   <source>CityGML: railways</source>
   <translation>CityGML : chemins de fer</translation>
  </message>
  <message>
   <source>CityGML: roads by traffic, day</source>
   <translation>CityGML : routes selon le trafic, jour</translation>
  </message>
  <message>
   <source>CityGML: roads by traffic, evening</source>
   <translation>CityGML : routes selon le trafic, soir</translation>
  </message>
  <message>
   <source>CityGML: roads by traffic, night</source>
   <translation>CityGML : routes selon le trafic, nuit</translation>
  </message>
  <message>
   <source>Class</source>
   <translation>Classe</translation>
  </message>
  <message>
   <source>Class (recognised if empty)</source>
   <translation>Classe (reconnue si vide)</translation>
  </message>
  <message>
   <source>Class that a delivery should have</source>
   <translation>Classe qu’une livraison devrait contenir</translation>
  </message>
  <message>
   <source>Class that the level does not allow</source>
   <translation>Classe que le niveau ne permet pas</translation>
  </message>
  <message>
   <source>Class that the model does not have</source>
   <translation>Classe absente du modèle</translation>
  </message>
  <message>
   <source>Classification</source>
   <translation>Classification</translation>
  </message>
  <message>
   <source>Closes the current emission version and starts its successor as a copy. The sections keep their ids.

With another state, the old version goes on, and the copy is the start of that state. Points are copied without their levels.

It needs a Zürich dataset.</source>
   <translation>Clôt la version des émissions en vigueur et commence la suivante comme copie. Les tronçons gardent leurs identifiants.

Avec un autre état, l’ancienne version reste valable, et la copie est le début de cet état. Les points sont copiés sans leurs niveaux.

Il faut un jeu de données zurichois.</translation>
  </message>
  <message>
   <source>Code not in the codelist</source>
   <translation>Code absent de la liste de codes</translation>
  </message>
  <message>
   <source>Column</source>
   <translation>Colonne</translation>
  </message>
  <message>
   <source>Column that names the section (recognised if empty)</source>
   <translation>Colonne qui désigne le tronçon (reconnue si vide)</translation>
  </message>
  <message>
   <source>Columns with other names</source>
   <translation>Colonnes portant d’autres noms</translation>
  </message>
  <message>
   <source>Commune</source>
   <translation>Commune</translation>
  </message>
  <message>
   <source>Commune number</source>
   <translation>Numéro de commune</translation>
  </message>
  <message>
   <source>Communes</source>
   <translation>Communes</translation>
  </message>
  <message>
   <source>Communes analysed: {count}.</source>
   <translation>Communes analysées : {count}.</translation>
  </message>
  <message>
   <source>Compare</source>
   <translation>Comparer</translation>
  </message>
  <message>
   <source>Comparison</source>
   <translation>Comparaison</translation>
  </message>
  <message>
   <source>Complete</source>
   <translation>Complet</translation>
  </message>
  <message>
   <source>Compute the gradient</source>
   <translation>Calculer la pente</translation>
  </message>
  <message>
   <source>Confirm stale levels</source>
   <translation>Confirmer les niveaux périmés</translation>
  </message>
  <message>
   <source>Confirmed to hold: the levels of {sections} sections and of {points} points.</source>
   <translation>Confirmés comme toujours valables : les niveaux de {sections} tronçons et de {points} points.</translation>
  </message>
  <message>
   <source>Confirms that stale levels still hold, although what they were calculated from has changed.

They then rest on the roads, barriers and footprints as they are now. The history keeps the reason, and the step can be undone.

It needs a Swiss dataset.</source>
   <translation>Confirme que des niveaux périmés valent encore, bien que les données de leur calcul aient changé.

Ils reposent alors sur les routes, obstacles et emprises tels qu’ils sont maintenant. L’historique garde le motif, et l’étape peut être annulée.

Il faut un jeu de données suisse.</translation>
  </message>
  <message>
   <source>Convert to another model</source>
   <translation>Convertir vers un autre modèle</translation>
  </message>
  <message>
   <source>Converts a cadastre to another data model, such as a Zürich cadastre to a federal delivery, and checks the result. Between the Swiss models it takes the basis along, and derives the results from it.

No value is guessed. What the target needs and the source lacks is a parameter; an optional class that cannot be completed is left out. The log counts every attribute that was dropped, shortened or derived.

It needs the parameters that the log asks for. From Zürich to federal it needs the propagation model, and the sensitivity zones unless the dataset has them.</source>
   <translation>Convertit un cadastre vers un autre modèle de données, par exemple un cadastre zurichois en une livraison fédérale, et vérifie le résultat. Entre les modèles suisses, les données de base sont reprises et les résultats en sont déduits.

Aucune valeur n’est devinée. Ce que la cible exige et qui manque à la source est un paramètre ; une classe facultative qui ne peut pas être complétée est omise. Le journal compte chaque attribut écarté, raccourci ou déduit.

Il faut les paramètres que demande le journal. Du modèle zurichois au modèle fédéral, il faut le modèle de propagation, ainsi que les zones des degrés de sensibilité si le jeu de données ne les a pas.</translation>
  </message>
  <message>
   <source>Coordinate out of range</source>
   <translation>Coordonnée hors de la plage admise</translation>
  </message>
  <message>
   <source>Coordinate system</source>
   <translation>Système de coordonnées</translation>
  </message>
  <message>
   <source>Coordinate system (not for the Swiss models)</source>
   <translation>Système de coordonnées (pas pour les modèles suisses)</translation>
  </message>
  <message>
   <source>Coordinate system of the source</source>
   <translation>Système de coordonnées de la source</translation>
  </message>
  <message>
   <source>Coordinates were transformed from {source} to {target} by map projection alone, which is exact.</source>
   <translation>Les coordonnées ont été transformées de {source} en {target} par la seule projection cartographique, ce qui est exact.</translation>
  </message>
  <message>
   <source>Coordinates were transformed from {source} to {target} by {method}, accurate to about {metres} m.</source>
   <translation>Les coordonnées ont été transformées de {source} en {target} par {method}, avec une précision d’environ {metres} m.</translation>
  </message>
  <message>
   <source>Coordinates were transformed from {source} to {target} without a datum shift of known accuracy. They may be wrong by hundreds of metres.</source>
   <translation>Les coordonnées ont été transformées de {source} en {target} sans changement de datum de précision connue. Elles peuvent être fausses de centaines de mètres.</translation>
  </message>
  <message>
   <source>Copied calculations whose remark was cut, to make room for the name of their version</source>
   <translation>Calculs copiés dont la remarque a été raccourcie pour faire place au nom de leur version</translation>
  </message>
  <message>
   <source>Copy of</source>
   <translation>Copie de</translation>
  </message>
  <message>
   <source>Copy the points too, for a new calculation</source>
   <translation>Copier aussi les points, pour un nouveau calcul</translation>
  </message>
  <message>
   <source>Correction for the type of train</source>
   <translation>Correction pour le type de train</translation>
  </message>
  <message>
   <source>Corrections</source>
   <translation>Corrections</translation>
  </message>
  <message>
   <source>Corridors (screening without obstacles)</source>
   <translation>Corridors (examen sommaire sans obstacles)</translation>
  </message>
  <message>
   <source>Counts the people above each limit value, by commune.

All who live in a building count once, with its worst dwelling point. The federal model counts cumulatively, by day and by night; Zürich's counts in bands. Residents who match no point are reported.

It needs an assessed Swiss dataset, the residents of each building (with an EGID, or as points or footprints), and the communes as a layer or, for one commune, its number and name.</source>
   <translation>Compte par commune les personnes au-dessus de chaque valeur limite.

Tous les habitants d’un bâtiment comptent une fois, avec son point d’habitation le plus défavorable. Le modèle fédéral compte de façon cumulative, de jour et de nuit ; le modèle zurichois compte par tranches. Les habitants sans point correspondant sont signalés.

Il faut un jeu de données suisse évalué, les habitants de chaque bâtiment (avec un EGID, ou comme points ou emprises), et les communes comme couche ou, pour une seule commune, son numéro et son nom.</translation>
  </message>
  <message>
   <source>Creates an empty GeoPackage with a table for each class of the model, with its styles and forms inside.

The Swiss models are always in LV95; the others take the coordinate system that you give.

It needs only the model and a file name.</source>
   <translation>Crée un GeoPackage vide avec une table pour chaque classe du modèle, styles et formulaires compris.

Les modèles suisses sont toujours en MN95 ; les autres prennent le système de coordonnées que vous indiquez.

Il ne faut que le modèle et un nom de fichier.</translation>
  </message>
  <message>
   <source>Cross-section</source>
   <translation>Profil en travers</translation>
  </message>
  <message>
   <source>Curve radius</source>
   <translation>Rayon de courbure</translation>
  </message>
  <message>
   <source>Cut at a change of more than [percentage points]</source>
   <translation>Couper à un changement de plus de [points de pourcentage]</translation>
  </message>
  <message>
   <source>Cut where the gradient changes</source>
   <translation>Couper aux changements de pente</translation>
  </message>
  <message>
   <source>Cuts sections where their gradient changes, as Zürich 4.4.1 demands, and gives each part its own.

Bumps of less than 20 cm do not count. With the terrain model, a crest between two vertices is found too.

It needs a Swiss dataset whose sections have heights.</source>
   <translation>Coupe les tronçons là où leur pente change, comme l’exige Zurich 4.4.1, et donne à chaque partie la sienne.

Les bosses de moins de 20 cm ne comptent pas. Avec le modèle de terrain, une crête entre deux sommets est aussi trouvée.

Il faut un jeu de données suisse dont les tronçons ont des altitudes.</translation>
  </message>
  <message>
   <source>Daily and hourly traffic that differ</source>
   <translation>Trafics journalier et horaire divergents</translation>
  </message>
  <message>
   <source>Daily traffic</source>
   <translation>Trafic journalier</translation>
  </message>
  <message>
   <source>Daily traffic from the hourly figures</source>
   <translation>TJM d’après les valeurs horaires</translation>
  </message>
  <message>
   <source>Daily traffic without its speed</source>
   <translation>TJM sans vitesse</translation>
  </message>
  <message>
   <source>Database connection</source>
   <translation>Connexion à la base de données</translation>
  </message>
  <message>
   <source>Datasets</source>
   <translation>Jeux de données</translation>
  </message>
  <message>
   <source>Date</source>
   <translation>Date</translation>
  </message>
  <message>
   <source>Date of the sensitivity levels</source>
   <translation>Date des degrés de sensibilité</translation>
  </message>
  <message>
   <source>Date of the sensitivity levels, where the zones have none</source>
   <translation>Date des degrés de sensibilité, là où les zones n’en ont pas</translation>
  </message>
  <message>
   <source>Date that does not exist</source>
   <translation>Date inexistante</translation>
  </message>
  <message>
   <source>Day</source>
   <translation>Jour</translation>
  </message>
  <message>
   <source>Day and night seem to be swapped. Louder by night: {count}, such as {examples}.</source>
   <translation>Le jour et la nuit semblent intervertis. Plus bruyants de nuit : {count}, par exemple {examples}.</translation>
  </message>
  <message>
   <source>Day-night level</source>
   <translation>Niveau jour-nuit</translation>
  </message>
  <message>
   <source>Day-night level that does not fit the two levels</source>
   <translation>Niveau jour-nuit incompatible avec les deux niveaux</translation>
  </message>
  <message>
   <source>Day-night levels derived anew: {count}.</source>
   <translation>Niveaux jour-nuit déduits à nouveau : {count}.</translation>
  </message>
  <message>
   <source>Decimals: at most {count}.</source>
   <translation>Décimales : au plus {count}.</translation>
  </message>
  <message>
   <source>Deliver</source>
   <translation>Livrer</translation>
  </message>
  <message>
   <source>Delivered classes and analyses that came with other facts, and may no longer be right: {count}.</source>
   <translation>Classes et analyses livrées qui sont arrivées avec d’autres données et ne sont peut-être plus exactes : {count}.</translation>
  </message>
  <message>
   <source>Delivered maxima that are no longer the worst point: {count}.</source>
   <translation>Maximums livrés qui ne sont plus le point le plus défavorable : {count}.</translation>
  </message>
  <message>
   <source>Delivered maximum that is no longer the worst point</source>
   <translation>Maximum livré qui n’est plus le point le plus défavorable</translation>
  </message>
  <message>
   <source>Delivered result that came with other facts</source>
   <translation>Résultat livré qui est arrivé avec d’autres données</translation>
  </message>
  <message>
   <source>Delivery</source>
   <translation>Livraison</translation>
  </message>
  <message>
   <source>Derive the hourly figures from a daily traffic by the LSV, or the reverse</source>
   <translation>Déduire les valeurs horaires du TJM selon l’OPB, ou l’inverse</translation>
  </message>
  <message>
   <source>Description</source>
   <translation>Description</translation>
  </message>
  <message>
   <source>Details</source>
   <translation>Détails</translation>
  </message>
  <message>
   <source>Diesel articulated buses</source>
   <translation>Bus articulés diesel</translation>
  </message>
  <message>
   <source>Diesel standard buses</source>
   <translation>Bus standard diesel</translation>
  </message>
  <message>
   <source>Differences at the points</source>
   <translation>Différences aux points</translation>
  </message>
  <message>
   <source>Differences of the emissions</source>
   <translation>Différences des émissions</translation>
  </message>
  <message>
   <source>Direction of travel</source>
   <translation>Sens de circulation</translation>
  </message>
  <message>
   <source>Directions separated</source>
   <translation>Sens de circulation séparés</translation>
  </message>
  <message>
   <source>Distance [m]</source>
   <translation>Distance [m]</translation>
  </message>
  <message>
   <source>Distance between the outer lane axes</source>
   <translation>Distance entre les axes des voies extérieures</translation>
  </message>
  <message>
   <source>Distance from the outer lane axis to the road axis</source>
   <translation>Distance de l’axe de la voie extérieure à l’axe de la route</translation>
  </message>
  <message>
   <source>Distance from the road axis</source>
   <translation>Distance à l’axe de la route</translation>
  </message>
  <message>
   <source>Dominant point</source>
   <translation>Point dominant</translation>
  </message>
  <message>
   <source>Dominant points</source>
   <translation>Points dominants</translation>
  </message>
  <message>
   <source>Dominant points and building maxima: {added} added, {changed} changed, {removed} removed.</source>
   <translation>Points dominants et maximums de bâtiment : ajouts {added}, modifications {changed}, suppressions {removed}.</translation>
  </message>
  <message>
   <source>Dominant points: {stacks}. Building maxima: {buildings}.</source>
   <translation>Points dominants : {stacks}. Maximums de bâtiment : {buildings}.</translation>
  </message>
  <message>
   <source>Doubtful matches</source>
   <translation>Correspondances douteuses</translation>
  </message>
  <message>
   <source>Draw a road</source>
   <translation>Tracer une route</translation>
  </message>
  <message>
   <source>Draws a cadastre on one sheet or a series, with its name, state, year, office and date, legend, scale bar and north arrow, as PDF or PNG.

It uses the official styles; a style that you choose takes the place of its class's. A background layer is shown in grey. Without a scale, the next round one at which everything fits is taken.

It needs a dataset, or any file that can be imported.</source>
   <translation>Dessine un cadastre sur une feuille ou une série, avec nom, état, année, service et date, légende, échelle et flèche du nord, en PDF ou PNG.

Il utilise les styles officiels ; un style choisi remplace celui de sa classe. Une couche de fond apparaît en gris. Sans échelle, il prend la prochaine échelle ronde où tout tient.

Il faut un jeu de données, ou un fichier qui peut être importé.</translation>
  </message>
  <message>
   <source>Dwellings</source>
   <translation>Logements</translation>
  </message>
  <message>
   <source>Each dataset's basis stays with it. Give the merged one its own, to keep its results up to date.</source>
   <translation>Les données de base restent dans chaque jeu de données. Donnez les siennes au jeu fusionné pour que ses résultats restent à jour.</translation>
  </message>
  <message>
   <source>Each direction of travel is a line of its own. Say which this is.</source>
   <translation>Chaque sens de circulation est une ligne distincte. Indiquez duquel il s’agit.</translation>
  </message>
  <message>
   <source>Earlier analyses that this one does not replace stay as they are, and are no longer updated.</source>
   <translation>Les analyses antérieures que celle-ci ne remplace pas restent telles quelles et ne sont plus mises à jour.</translation>
  </message>
  <message>
   <source>Edition of the federal model (default: V1_3)</source>
   <translation>Édition du modèle fédéral (par défaut : V1_3)</translation>
  </message>
  <message>
   <source>Edits of a result or of a generated point were not kept ({count}), as these follow from the facts. Change the level, the use or the sensitivity level of the original point instead.</source>
   <translation>Des modifications d’un résultat ou d’un point généré n’ont pas été conservées ({count}), car ceux-ci découlent des faits. Modifiez plutôt le niveau, l’affectation ou le degré de sensibilité du point original.</translation>
  </message>
  <message>
   <source>Electric and hybrid vehicles</source>
   <translation>Véhicules électriques et hybrides</translation>
  </message>
  <message>
   <source>Electric cars</source>
   <translation>Voitures de tourisme électriques</translation>
  </message>
  <message>
   <source>Electric lorries</source>
   <translation>Camions électriques</translation>
  </message>
  <message>
   <source>Electric motorcycles</source>
   <translation>Motocycles électriques</translation>
  </message>
  <message>
   <source>Electric vehicles and public buses</source>
   <translation>Véhicules électriques et bus des transports publics</translation>
  </message>
  <message>
   <source>Embankment</source>
   <translation>Digue</translation>
  </message>
  <message>
   <source>Emission</source>
   <translation>Émission</translation>
  </message>
  <message>
   <source>Emission data</source>
   <translation>Données d’émission</translation>
  </message>
  <message>
   <source>Emission level</source>
   <translation>Niveau d’émission</translation>
  </message>
  <message>
   <source>Emission level that does not fit its traffic</source>
   <translation>Niveau d’émission sans rapport avec le trafic</translation>
  </message>
  <message>
   <source>Emission level that no longer fits its traffic</source>
   <translation>Niveau d’émission qui ne correspond plus à son trafic</translation>
  </message>
  <message>
   <source>Emission levels of sections</source>
   <translation>Niveaux d’émission des tronçons</translation>
  </message>
  <message>
   <source>Emission line</source>
   <translation>Ligne d’émission</translation>
  </message>
  <message>
   <source>Emission lines</source>
   <translation>Lignes d’émission</translation>
  </message>
  <message>
   <source>Emission model</source>
   <translation>Modèle d’émission</translation>
  </message>
  <message>
   <source>Emission model (federal model only)</source>
   <translation>Modèle d’émission (modèle fédéral seulement)</translation>
  </message>
  <message>
   <source>Emission model of trams</source>
   <translation>Modèle d’émission des trams</translation>
  </message>
  <message>
   <source>Emission sections</source>
   <translation>Tronçons d’émission</translation>
  </message>
  <message>
   <source>Emission version</source>
   <translation>Version des émissions</translation>
  </message>
  <message>
   <source>Emission version to start from, if the dataset has several</source>
   <translation>Version des émissions de départ, si le jeu de données en a plusieurs</translation>
  </message>
  <message>
   <source>Emission version, if the dataset has several</source>
   <translation>Version des émissions, si le jeu de données en a plusieurs</translation>
  </message>
  <message>
   <source>Emission versions</source>
   <translation>Versions des émissions</translation>
  </message>
  <message>
   <source>Empty tables of a model</source>
   <translation>Tables vides d’un modèle</translation>
  </message>
  <message>
   <source>End points</source>
   <translation>Extrémités</translation>
  </message>
  <message>
   <source>Entrance id (EDID)</source>
   <translation>ID de l’entrée (EDID)</translation>
  </message>
  <message>
   <source>Error</source>
   <translation>Erreur</translation>
  </message>
  <message>
   <source>Errors</source>
   <translation>Erreurs</translation>
  </message>
  <message>
   <source>Errors block it</source>
   <translation>Bloquée</translation>
  </message>
  <message>
   <source>Errors: {errors}. Warnings: {warnings}.</source>
   <translation>Erreurs : {errors}. Avertissements : {warnings}.</translation>
  </message>
  <message>
   <source>Estimate from the traffic, for comparison only: {day} dB(A) by day, {night} dB(A) by night.</source>
   <translation>Estimation d’après le trafic, à titre de comparaison : {day} dB(A) de jour, {night} dB(A) de nuit.</translation>
  </message>
  <message>
   <source>Estimate: {persons} persons per flat.</source>
   <translation>Estimation : {persons} personnes par logement.</translation>
  </message>
  <message>
   <source>Every value of {attribute} is below 1 %. A spreadsheet stores 10 % as 0.1; write 10.</source>
   <translation>Toutes les valeurs de {attribute} sont inférieures à 1 %. Un tableur enregistre 10 % comme 0.1 ; écrivez 10.</translation>
  </message>
  <message>
   <source>Excess over the immission limit</source>
   <translation>Dépassement de la valeur limite d’immissions</translation>
  </message>
  <message>
   <source>Export</source>
   <translation>Export</translation>
  </message>
  <message>
   <source>Export CityGML</source>
   <translation>Exporter en CityGML</translation>
  </message>
  <message>
   <source>Export File Geodatabase</source>
   <translation>Exporter une géodatabase fichier</translation>
  </message>
  <message>
   <source>Export XTF</source>
   <translation>Exporter un XTF</translation>
  </message>
  <message>
   <source>Export even if the data has errors</source>
   <translation>Exporter même si les données contiennent des erreurs</translation>
  </message>
  <message>
   <source>Export for the noise software</source>
   <translation>Exporter pour le logiciel acoustique</translation>
  </message>
  <message>
   <source>Export map</source>
   <translation>Exporter une carte</translation>
  </message>
  <message>
   <source>Export shapefiles</source>
   <translation>Exporter des shapefiles</translation>
  </message>
  <message>
   <source>Export those points</source>
   <translation>Exporter ces points</translation>
  </message>
  <message>
   <source>Extent</source>
   <translation>Emprise</translation>
  </message>
  <message>
   <source>External system</source>
   <translation>Système externe</translation>
  </message>
  <message>
   <source>Extra width of the deck, left</source>
   <translation>Surlargeur du tablier, à gauche</translation>
  </message>
  <message>
   <source>Extra width of the deck, right</source>
   <translation>Surlargeur du tablier, à droite</translation>
  </message>
  <message>
   <source>Extract</source>
   <translation>Extrait</translation>
  </message>
  <message>
   <source>Extract for a building</source>
   <translation>Extrait pour un bâtiment</translation>
  </message>
  <message>
   <source>Extract from the road-noise cadastre</source>
   <translation>Extrait du cadastre de bruit routier</translation>
  </message>
  <message>
   <source>Facade</source>
   <translation>Façade</translation>
  </message>
  <message>
   <source>Facade point without a building</source>
   <translation>Point en façade sans bâtiment</translation>
  </message>
  <message>
   <source>Facade points</source>
   <translation>Points en façade</translation>
  </message>
  <message>
   <source>Facade points added: {count}. Their levels are empty.</source>
   <translation>Points en façade ajoutés : {count}. Leurs niveaux sont vides.</translation>
  </message>
  <message>
   <source>Factor for the correction K1</source>
   <translation>Facteur pour la correction K1</translation>
  </message>
  <message>
   <source>Federal, unofficial: lines by level, day</source>
   <translation>Confédération, non officiel : lignes par niveau, jour</translation>
  </message>
  <message>
   <source>Federal, unofficial: lines by level, night</source>
   <translation>Confédération, non officiel : lignes par niveau, nuit</translation>
  </message>
  <message>
   <source>Federal, unofficial: points by level, day</source>
   <translation>Confédération, non officiel : points par niveau, jour</translation>
  </message>
  <message>
   <source>Federal, unofficial: points by level, night</source>
   <translation>Confédération, non officiel : points par niveau, nuit</translation>
  </message>
  <message>
   <source>Federal: communes with affected persons</source>
   <translation>Confédération : communes avec personnes affectées</translation>
  </message>
  <message>
   <source>Federal: emission lines</source>
   <translation>Confédération : lignes d’émission</translation>
  </message>
  <message>
   <source>Federal: legal points</source>
   <translation>Confédération : points de détermination autorisés</translation>
  </message>
  <message>
   <source>Federal: noise barriers</source>
   <translation>Confédération : parois antibruit</translation>
  </message>
  <message>
   <source>Federal: points by day</source>
   <translation>Confédération : points de jour</translation>
  </message>
  <message>
   <source>Federal: points by night</source>
   <translation>Confédération : points de nuit</translation>
  </message>
  <message>
   <source>Field with another use of the ground floor</source>
   <translation>Champ d’une autre utilisation du rez-de-chaussée</translation>
  </message>
  <message>
   <source>Field with the EGID</source>
   <translation>Champ de l’EGID</translation>
  </message>
  <message>
   <source>Field with the address</source>
   <translation>Champ de l’adresse</translation>
  </message>
  <message>
   <source>Field with the building's height [m]</source>
   <translation>Champ de la hauteur du bâtiment [m]</translation>
  </message>
  <message>
   <source>Field with the commune's name</source>
   <translation>Champ du nom de la commune</translation>
  </message>
  <message>
   <source>Field with the commune's number</source>
   <translation>Champ du numéro de commune</translation>
  </message>
  <message>
   <source>Field with the id (default: found by its values)</source>
   <translation>Champ de l’identifiant (par défaut : reconnu à ses valeurs)</translation>
  </message>
  <message>
   <source>Field with the kilometre at the end</source>
   <translation>Champ du kilomètre de fin</translation>
  </message>
  <message>
   <source>Field with the kilometre at the start</source>
   <translation>Champ du kilomètre de début</translation>
  </message>
  <message>
   <source>Field with the level by day</source>
   <translation>Champ du niveau de jour</translation>
  </message>
  <message>
   <source>Field with the level by night</source>
   <translation>Champ du niveau de nuit</translation>
  </message>
  <message>
   <source>Field with the lowest ground [m above sea level]</source>
   <translation>Champ du sol le plus bas [m d’altitude]</translation>
  </message>
  <message>
   <source>Field with the number of residents</source>
   <translation>Champ du nombre d’habitants</translation>
  </message>
  <message>
   <source>Field with the number of storeys</source>
   <translation>Champ du nombre d’étages</translation>
  </message>
  <message>
   <source>Field with the point id</source>
   <translation>Champ de l’ID du point</translation>
  </message>
  <message>
   <source>Field with the route</source>
   <translation>Champ de la route</translation>
  </message>
  <message>
   <source>Field with the sensitivity level</source>
   <translation>Champ du degré de sensibilité</translation>
  </message>
  <message>
   <source>Field with the speed</source>
   <translation>Champ de la vitesse</translation>
  </message>
  <message>
   <source>Field with the street name</source>
   <translation>Champ du nom de la route</translation>
  </message>
  <message>
   <source>Field with the use, as a code or label</source>
   <translation>Champ de l’utilisation, comme code ou libellé</translation>
  </message>
  <message>
   <source>File</source>
   <translation>Fichier</translation>
  </message>
  <message>
   <source>Fill in what is missing</source>
   <translation>Compléter ce qui manque</translation>
  </message>
  <message>
   <source>Filter</source>
   <translation>Filtre</translation>
  </message>
  <message>
   <source>Findings</source>
   <translation>Constats</translation>
  </message>
  <message>
   <source>Findings as JSON</source>
   <translation>Constats en JSON</translation>
  </message>
  <message>
   <source>Finds the roads that matter (Zürich 2.3.1, 3.2). This is a screening without obstacles, not a rating level.

It computes the free field of the emission lines, or of the estimate from their traffic. It gives the corridors in which the planning value and the immission limit can be exceeded, the sections that can bring a building over a limit, and the level at each point.

It needs a Swiss cadastre whose sections have levels or traffic.</source>
   <translation>Trouve les routes déterminantes (Zurich 2.3.1, 3.2). Ceci est un examen sommaire sans obstacles, et non un niveau d’évaluation.

Il calcule le champ libre des lignes d’émission, ou de l’estimation d’après leur trafic. Il donne les corridors où la valeur de planification et la valeur limite d’immissions peuvent être dépassées, les tronçons qui peuvent amener un bâtiment au-delà d’une limite, et le niveau en chaque point.

Il faut un cadastre suisse dont les tronçons ont des niveaux ou du trafic.</translation>
  </message>
  <message>
   <source>Flanders (IMMI layers)</source>
   <translation>Flandre (couches IMMI)</translation>
  </message>
  <message>
   <source>Flanders: bridges</source>
   <translation>Flandre : ponts</translation>
  </message>
  <message>
   <source>Flanders: buildings by use</source>
   <translation>Flandre : bâtiments par utilisation</translation>
  </message>
  <message>
   <source>Flanders: ground</source>
   <translation>Flandre : sol</translation>
  </message>
  <message>
   <source>Flanders: noise barriers</source>
   <translation>Flandre : parois antibruit</translation>
  </message>
  <message>
   <source>Flanders: railways</source>
   <translation>Flandre : chemins de fer</translation>
  </message>
  <message>
   <source>Flanders: roads by traffic, day</source>
   <translation>Flandre : routes selon le trafic, jour</translation>
  </message>
  <message>
   <source>Flanders: roads by traffic, evening</source>
   <translation>Flandre : routes selon le trafic, soir</translation>
  </message>
  <message>
   <source>Flanders: roads by traffic, night</source>
   <translation>Flandre : routes selon le trafic, nuit</translation>
  </message>
  <message>
   <source>Flanders: terrain lines</source>
   <translation>Flandre : lignes du terrain</translation>
  </message>
  <message>
   <source>Flanders: terrain points</source>
   <translation>Flandre : points du terrain</translation>
  </message>
  <message>
   <source>Floor</source>
   <translation>Étage</translation>
  </message>
  <message>
   <source>Floor height [m]</source>
   <translation>Hauteur d’étage [m]</translation>
  </message>
  <message>
   <source>Floor {number}</source>
   <translation>Étage {number}</translation>
  </message>
  <message>
   <source>Folder</source>
   <translation>Dossier</translation>
  </message>
  <message>
   <source>Folder, or a name that ends in .zip</source>
   <translation>Dossier, ou nom se terminant par .zip</translation>
  </message>
  <message>
   <source>Footprints for which no address was found</source>
   <translation>Emprises pour lesquelles aucune adresse n’a été trouvée</translation>
  </message>
  <message>
   <source>Footprints found in the building register by their EGID</source>
   <translation>Emprises trouvées dans le registre des bâtiments par leur EGID</translation>
  </message>
  <message>
   <source>Footprints that are left out, as another dataset draws their house differently</source>
   <translation>Emprises omises, car un autre jeu de données dessine leur bâtiment autrement</translation>
  </message>
  <message>
   <source>Footprints that go, as the layer does not have them: {count}, such as {examples}.</source>
   <translation>Emprises qui disparaissent, car la couche ne les a pas : {count}, par exemple {examples}.</translation>
  </message>
  <message>
   <source>Footprints that got their EGID by position</source>
   <translation>Emprises qui ont reçu leur EGID d’après leur position</translation>
  </message>
  <message>
   <source>Footprints that got their address</source>
   <translation>Emprises qui ont reçu leur adresse</translation>
  </message>
  <message>
   <source>Footprints whose EGID the register lacks</source>
   <translation>Emprises dont l’EGID manque dans le registre</translation>
  </message>
  <message>
   <source>Footprints whose building does not stand, according to the register</source>
   <translation>Emprises dont le bâtiment n’existe pas selon le registre</translation>
  </message>
  <message>
   <source>Footprints with no building of the register</source>
   <translation>Emprises sans bâtiment du registre</translation>
  </message>
  <message>
   <source>Footprints with several addresses, which got the first</source>
   <translation>Emprises avec plusieurs adresses, qui ont reçu la première</translation>
  </message>
  <message>
   <source>Footprints with several buildings of the register, which get no EGID</source>
   <translation>Emprises avec plusieurs bâtiments du registre, qui ne reçoivent pas d’EGID</translation>
  </message>
  <message>
   <source>For the layout</source>
   <translation>Pour la mise en page</translation>
  </message>
  <message>
   <source>For the version that is valid on (default: today)</source>
   <translation>Pour la version valable le (par défaut : aujourd’hui)</translation>
  </message>
  <message>
   <source>Forchbahn</source>
   <translation>Forchbahn</translation>
  </message>
  <message>
   <source>Form of the Flemish layers (default: the one that fits the data)</source>
   <translation>Forme des couches flamandes (par défaut : celle qui convient aux données)</translation>
  </message>
  <message>
   <source>Free field (screening without obstacles)</source>
   <translation>Champ libre (examen sommaire sans obstacles)</translation>
  </message>
  <message>
   <source>From {day} the version {other} is valid too, and has the same roads. Only that one counts here, but other programs count both. End this one the day before.</source>
   <translation>Dès le {day}, la version {other} est valable aussi, avec les mêmes routes. Seule celle-là compte ici, mais d’autres programmes comptent les deux. Terminez celle-ci la veille.</translation>
  </message>
  <message>
   <source>From {day} the version {other} is valid too, for the same owner, commune and state. Join the two.</source>
   <translation>Dès le {day}, la version {other} est valable aussi, pour le même détenteur, la même commune et le même état. Réunissez les deux.</translation>
  </message>
  <message>
   <source>From {day}:</source>
   <translation>Dès le {day} :</translation>
  </message>
  <message>
   <source>From {low} to {high}.</source>
   <translation>De {low} à {high}.</translation>
  </message>
  <message>
   <source>Function</source>
   <translation>Fonction</translation>
  </message>
  <message>
   <source>Further choices</source>
   <translation>Autres choix</translation>
  </message>
  <message>
   <source>Further correction</source>
   <translation>Autre correction</translation>
  </message>
  <message>
   <source>Further vehicles</source>
   <translation>Autres véhicules</translation>
  </message>
  <message>
   <source>Gas buses</source>
   <translation>Bus à gaz</translation>
  </message>
  <message>
   <source>General</source>
   <translation>Général</translation>
  </message>
  <message>
   <source>Generated points whose original is not in the dataset, which stand for themselves</source>
   <translation>Points générés dont l’original n’est pas dans le jeu de données et qui valent pour eux-mêmes</translation>
  </message>
  <message>
   <source>GeoPackage, or a folder for shapefiles</source>
   <translation>GeoPackage, ou un dossier pour des shapefiles</translation>
  </message>
  <message>
   <source>Geodatabase</source>
   <translation>Géodatabase</translation>
  </message>
  <message>
   <source>Geodatabase (.gdb folder)</source>
   <translation>Géodatabase (dossier .gdb)</translation>
  </message>
  <message>
   <source>Geometry</source>
   <translation>Géométrie</translation>
  </message>
  <message>
   <source>Give a layer of communes, or the number and the name of the one commune.</source>
   <translation>Indiquez une couche de communes, ou le numéro et le nom de l’unique commune.</translation>
  </message>
  <message>
   <source>Give a second cadastre, or two states or days of this one.</source>
   <translation>Indiquez un second cadastre, ou deux états ou jours de celui-ci.</translation>
  </message>
  <message>
   <source>Give either a layer or a file to load.</source>
   <translation>Indiquez soit une couche, soit un fichier à charger.</translation>
  </message>
  <message>
   <source>Give either an address or EGID, or a layer, or ask for every building over a limit.</source>
   <translation>Indiquez soit une adresse ou un EGID, soit une couche, ou demandez tous les bâtiments au-dessus d’une valeur limite.</translation>
  </message>
  <message>
   <source>Give the selected layers, or all noise layers, their official style</source>
   <translation>Donner leur style officiel aux couches sélectionnées ou à toutes les couches de bruit</translation>
  </message>
  <message>
   <source>Give two or more different datasets to merge.</source>
   <translation>Indiquez au moins deux jeux de données différents à fusionner.</translation>
  </message>
  <message>
   <source>Gives a layer its official style, or the one that you choose. The layer's data stays as it is.

The styles follow the federal and the Zürich Darstellungsmodell. Fields are recognised under the names of any edition or of a shapefile, and codes as codes, catalogue ids or labels.

It needs a layer with the fields that the style is drawn from, and names any that is missing. Commune boundaries need the commune's number, such as BFS_NUMMER.</source>
   <translation>Donne à une couche son style officiel, ou celui que vous choisissez. Les données de la couche restent inchangées.

Les styles suivent les modèles de représentation fédéral et zurichois. Les champs sont reconnus sous les noms de toute édition ou d’un shapefile, et les codes comme codes, ID de catalogue ou libellés.

Il faut une couche avec les champs sur lesquels repose le style ; ceux qui manquent sont nommés. Les limites communales exigent le numéro de commune, tel que BFS_NUMMER.</translation>
  </message>
  <message>
   <source>Gives each point its limit-value class. The dataset remembers the zones, and keeps the classes up to date.

The limit values are those of LSV annex 3. A level is over the planning value or the immission limit when it is greater, and at the alarm value when it is greater or equal. Business rooms' values are 5 dB higher in levels I to III (Art. 42); Zürich's are judged by day alone (Art. 41). Where zones overlap, the stricter counts.

It needs a Swiss dataset whose points have levels, and zones with a field such as II, 2, ES_II or DS II.</source>
   <translation>Attribue à chaque point sa classe de valeur limite. Le jeu de données retient les zones et tient les classes à jour.

Les valeurs limites d’exposition sont celles de l’annexe 3 OPB. Un niveau dépasse la valeur de planification ou la valeur limite d’immissions s’il est supérieur, et atteint la valeur d’alarme s’il est supérieur ou égal. Pour les locaux d’exploitation, les valeurs sont de 5 dB plus élevées aux degrés I à III (art. 42) ; ceux du modèle zurichois ne sont évalués que de jour (art. 41). Là où des zones se superposent, la plus stricte s’applique.

Il faut un jeu de données suisse dont les points ont des niveaux, et des zones avec un champ tel que II, 2, ES_II ou DS II.</translation>
  </message>
  <message>
   <source>Gives many sections the same traffic, speed, pavement or other values. In the federal model they go to the input data of each line's emission model, which is begun where it is missing.

The name 'speed' stands for all speeds, by day and by night; lorries get at most 80 km/h.

It needs a Swiss dataset with sections. Without a selection, all are changed.</source>
   <translation>Donne à de nombreux tronçons le même trafic, la même vitesse, le même revêtement ou d’autres valeurs. Dans le modèle fédéral, elles vont dans les données d’entrée du modèle d’émission de chaque ligne, créées au besoin.

Le nom « speed » vaut pour toutes les vitesses, de jour et de nuit ; les camions reçoivent au plus 80 km/h.

Il faut un jeu de données suisse avec des tronçons. Sans sélection, tous sont modifiés.</translation>
  </message>
  <message>
   <source>Gives road and track axes their heights from a terrain model, and the gradient from those heights.

The gradient runs from the first vertex to the last. Bridges, tunnels, the top edges of barriers and surveyed heights are left alone. So is an object on a cell without data, which the log names.

It needs a dataset and a raster with heights in metres.</source>
   <translation>Donne aux axes de routes et de voies ferrées leurs altitudes d’après un modèle de terrain, et la pente d’après ces altitudes.

La pente va du premier sommet au dernier. Les ponts, les tunnels, les bords supérieurs des parois et les altitudes relevées restent inchangés. Il en va de même d’un objet sur une cellule sans données, que le journal mentionne.

Il faut un jeu de données et un raster avec des altitudes en mètres.</translation>
  </message>
  <message>
   <source>Gives sections their traffic, speed and pavement: from a table by id, street name, or route and kilometre, or from a layer of lines, such as a traffic model, that is drawn a little elsewhere.

A section is cut where a range of kilometres ends. A doubtful match is never taken; it comes back in a layer with its reason and its candidates.

It needs a Swiss dataset with sections, and columns such as DTV, or Nt, Nn, P_Nt2 and P_Nn2.</source>
   <translation>Donne aux tronçons leur trafic, leur vitesse et leur revêtement : depuis une table par identifiant, nom de rue ou route et kilomètre, ou depuis une couche de lignes au tracé un peu différent, comme un modèle de trafic.

Un tronçon est coupé là où finit une plage de kilomètres. Une correspondance douteuse n’est jamais reprise ; elle figure dans une couche avec sa raison et ses candidats.

Il faut un jeu de données suisse avec des tronçons, et des colonnes telles que TJM, ou Nt, Nn, P_Nt2 et P_Nn2.</translation>
  </message>
  <message>
   <source>Gradient</source>
   <translation>Pente</translation>
  </message>
  <message>
   <source>Greatest distance between a line and its section [m]</source>
   <translation>Distance maximale entre une ligne et son tronçon [m]</translation>
  </message>
  <message>
   <source>Greatest distance from a point of residents to a facade point [m]</source>
   <translation>Distance maximale d’un point d’habitants à un point en façade [m]</translation>
  </message>
  <message>
   <source>Greatest spacing along a facade [m]</source>
   <translation>Espacement maximal le long d’une façade [m]</translation>
  </message>
  <message>
   <source>Ground</source>
   <translation>Sol</translation>
  </message>
  <message>
   <source>Ground factor (0 reflects, 1 absorbs)</source>
   <translation>Facteur de sol (0 réfléchit, 1 absorbe)</translation>
  </message>
  <message>
   <source>Ground floor</source>
   <translation>Rez-de-chaussée</translation>
  </message>
  <message>
   <source>Ground of the other buildings [m above sea level]</source>
   <translation>Sol des autres bâtiments [m d’altitude]</translation>
  </message>
  <message>
   <source>Group in IMMI</source>
   <translation>Groupe dans IMMI</translation>
  </message>
  <message>
   <source>Group that does not fit the yearly traffic</source>
   <translation>Groupe qui ne correspond pas au trafic annuel</translation>
  </message>
  <message>
   <source>Growth [% a year]</source>
   <translation>Croissance [% par an]</translation>
  </message>
  <message>
   <source>HSL Rheda track</source>
   <translation>voie HSL Rheda</translation>
  </message>
  <message>
   <source>Has figures for the evening</source>
   <translation>Données pour le soir disponibles</translation>
  </message>
  <message>
   <source>Heavy vehicles</source>
   <translation>Véhicules lourds</translation>
  </message>
  <message>
   <source>Height</source>
   <translation>Hauteur</translation>
  </message>
  <message>
   <source>Height above the bridge deck</source>
   <translation>Hauteur au-dessus du tablier</translation>
  </message>
  <message>
   <source>Height above the ground</source>
   <translation>Hauteur au-dessus du sol</translation>
  </message>
  <message>
   <source>Height above the terrain of points that have none [m]</source>
   <translation>Hauteur au-dessus du terrain des points qui n’en ont pas [m]</translation>
  </message>
  <message>
   <source>Height missing</source>
   <translation>Altitude manquante</translation>
  </message>
  <message>
   <source>Height of self-screening, left</source>
   <translation>Hauteur de l’écran propre, à gauche</translation>
  </message>
  <message>
   <source>Height of self-screening, right</source>
   <translation>Hauteur de l’écran propre, à droite</translation>
  </message>
  <message>
   <source>Height of the barrier, left</source>
   <translation>Hauteur de la paroi, à gauche</translation>
  </message>
  <message>
   <source>Height of the barrier, right</source>
   <translation>Hauteur de la paroi, à droite</translation>
  </message>
  <message>
   <source>Height of the lowest point [m]</source>
   <translation>Hauteur du point le plus bas [m]</translation>
  </message>
  <message>
   <source>Height of the other buildings [m]</source>
   <translation>Hauteur des autres bâtiments [m]</translation>
  </message>
  <message>
   <source>Heights are absolute</source>
   <translation>Les hauteurs sont absolues</translation>
  </message>
  <message>
   <source>Heights captured</source>
   <translation>Altitudes saisies</translation>
  </message>
  <message>
   <source>Heights from terrain</source>
   <translation>Altitudes d’après le terrain</translation>
  </message>
  <message>
   <source>Heights surveyed</source>
   <translation>Altitudes relevées</translation>
  </message>
  <message>
   <source>Help</source>
   <translation>Aide</translation>
  </message>
  <message>
   <source>High burden</source>
   <translation>Élevée</translation>
  </message>
  <message>
   <source>Highest Lden</source>
   <translation>Lden maximal</translation>
  </message>
  <message>
   <source>Highest Lnight</source>
   <translation>Lnight maximal</translation>
  </message>
  <message>
   <source>Highest levels by day/night [dB(A)]</source>
   <translation>Niveaux les plus élevés jour/nuit [dB(A)]</translation>
  </message>
  <message>
   <source>Highest permitted level</source>
   <translation>Niveau maximal admissible</translation>
  </message>
  <message>
   <source>Highest rating level</source>
   <translation>Niveau d’évaluation le plus élevé</translation>
  </message>
  <message>
   <source>History</source>
   <translation>Historique</translation>
  </message>
  <message>
   <source>Horizon or coming version that lacks a change of the roads</source>
   <translation>Horizon ou version à venir auquel manque une modification des routes</translation>
  </message>
  <message>
   <source>Horizons or later versions that lack a change of the roads which they continue: {count}.</source>
   <translation>Horizons ou versions ultérieures auxquels manque une modification des routes qu’ils prolongent : {count}.</translation>
  </message>
  <message>
   <source>Hourly figures from the daily traffic (LSV)</source>
   <translation>Valeurs horaires d’après le TJM (OPB)</translation>
  </message>
  <message>
   <source>Hourly traffic</source>
   <translation>Trafic horaire</translation>
  </message>
  <message>
   <source>How loud is it here?</source>
   <translation>Quel bruit fait-il ici ?</translation>
  </message>
  <message>
   <source>Hybrid and electric buses</source>
   <translation>Bus hybrides et électriques</translation>
  </message>
  <message>
   <source>Hybrid cars</source>
   <translation>Voitures de tourisme hybrides</translation>
  </message>
  <message>
   <source>Hybrid public buses</source>
   <translation>Bus hybrides des transports publics</translation>
  </message>
  <message>
   <source>Id of the new version</source>
   <translation>ID de la nouvelle version</translation>
  </message>
  <message>
   <source>Id of the train movements</source>
   <translation>ID des circulations de trains</translation>
  </message>
  <message>
   <source>Identifier used more than once</source>
   <translation>Identifiant utilisé plusieurs fois</translation>
  </message>
  <message>
   <source>If the reference is right, load the official catalogue.</source>
   <translation>Si la référence est correcte, chargez le catalogue officiel.</translation>
  </message>
  <message>
   <source>Immission limit</source>
   <translation>Valeur limite d’immissions</translation>
  </message>
  <message>
   <source>Immission limit exceeded</source>
   <translation>Valeur limite d’immissions dépassée</translation>
  </message>
  <message>
   <source>Import</source>
   <translation>Import</translation>
  </message>
  <message>
   <source>Import CityGML</source>
   <translation>Importer du CityGML</translation>
  </message>
  <message>
   <source>Import File Geodatabase</source>
   <translation>Importer une géodatabase fichier</translation>
  </message>
  <message>
   <source>Import XTF</source>
   <translation>Importer un XTF</translation>
  </message>
  <message>
   <source>Import from PostGIS</source>
   <translation>Importer depuis PostGIS</translation>
  </message>
  <message>
   <source>Import shapefiles</source>
   <translation>Importer des shapefiles</translation>
  </message>
  <message>
   <source>Import {file} into a new cadastre</source>
   <translation>Importer {file} dans un nouveau cadastre</translation>
  </message>
  <message>
   <source>Importing {file}</source>
   <translation>Import de {file} en cours</translation>
  </message>
  <message>
   <source>In doubt</source>
   <translation>Sous réserve</translation>
  </message>
  <message>
   <source>In the header, {element} lacks {attribute}.</source>
   <translation>Dans l’en-tête, il manque {attribute} à {element}.</translation>
  </message>
  <message>
   <source>In {file}, the zone {id} lacks its type or a surface that can be read.</source>
   <translation>Dans {file}, la zone {id} n’a pas de type ou pas de surface lisible.</translation>
  </message>
  <message>
   <source>Includes national roads</source>
   <translation>Inclut les routes nationales</translation>
  </message>
  <message>
   <source>Input data StL86+</source>
   <translation>Données d’entrée StL86+</translation>
  </message>
  <message>
   <source>Input data for another emission model</source>
   <translation>Données d’entrée pour un autre modèle d’émission</translation>
  </message>
  <message>
   <source>Input data sonROAD</source>
   <translation>Données d’entrée sonROAD</translation>
  </message>
  <message>
   <source>Input data sonROAD18</source>
   <translation>Données d’entrée sonROAD18</translation>
  </message>
  <message>
   <source>Input data tram</source>
   <translation>Données d’entrée tram</translation>
  </message>
  <message>
   <source>Input data without a model</source>
   <translation>Données d’entrée sans modèle</translation>
  </message>
  <message>
   <source>It belongs to {id} of another owner or commune.</source>
   <translation>Elle appartient à {id} d’un autre détenteur ou d’une autre commune.</translation>
  </message>
  <message>
   <source>It belongs to {id}, not to {named}.</source>
   <translation>Elle appartient à {id}, pas à {named}.</translation>
  </message>
  <message>
   <source>It belongs to {id}, which is not of the state {state}. Name the one that is meant.</source>
   <translation>Elle appartient à {id}, qui n’est pas de l’état {state}. Indiquez le calcul ou la version visés.</translation>
  </message>
  <message>
   <source>It belongs to {id}, which several of the merged datasets had. Name the one that is meant.</source>
   <translation>Elle appartient à {id}, qu’avaient plusieurs des jeux de données fusionnés. Indiquez celui dont il s’agit.</translation>
  </message>
  <message>
   <source>It belongs to {id}, which the cadastre does not have.</source>
   <translation>Elle appartient à {id}, que le cadastre n’a pas.</translation>
  </message>
  <message>
   <source>It got no level.</source>
   <translation>Aucun niveau reçu.</translation>
  </message>
  <message>
   <source>It has a row for each direction, but may carry only one of them.</source>
   <translation>Il a une ligne par sens, mais n’en porte peut-être qu’un.</translation>
  </message>
  <message>
   <source>It has a row for each direction. Choose 'Add up the rows of the two directions'.</source>
   <translation>Il a une ligne par sens. Choisissez « Additionner les lignes des deux sens ».</translation>
  </message>
  <message>
   <source>It has classes, but no analysis of its affected persons. Name residents that cover its commune.</source>
   <translation>Il a des classes, mais pas d’analyse des personnes affectées. Indiquez des habitants qui couvrent sa commune.</translation>
  </message>
  <message>
   <source>It has {count} {child}; allowed is at most {limit}.</source>
   <translation>L’objet a {count} {child} ; le maximum admis est {limit}.</translation>
  </message>
  <message>
   <source>It has {count} {child}; needed is at least {limit}.</source>
   <translation>L’objet a {count} {child} ; il en faut au moins {limit}.</translation>
  </message>
  <message>
   <source>It is a point of another calculation.</source>
   <translation>C’est un point d’un autre calcul.</translation>
  </message>
  <message>
   <source>It is delivered as the worst point of its building or stack, but another is now worse. The map draws this one. Correct it, or delete it to have one generated.</source>
   <translation>Il est livré comme le point le plus défavorable de son bâtiment ou de sa verticale, mais un autre l’est désormais davantage. La carte dessine celui-ci. Corrigez-le, ou supprimez-le pour en faire générer un.</translation>
  </message>
  <message>
   <source>It is louder by night than by day.</source>
   <translation>Plus bruyant de nuit que de jour.</translation>
  </message>
  <message>
   <source>It is more than 6 dB above the free field.</source>
   <translation>Plus de 6 dB au-dessus du champ libre.</translation>
  </message>
  <message>
   <source>It lacks buildings, or their loudest points, that were added to an earlier calculation or state: {buildings}. Make their points here too.</source>
   <translation>Il lui manque des bâtiments, ou leurs points les plus bruyants, ajoutés à un calcul ou à un état antérieur : {buildings}. Créez aussi leurs points ici.</translation>
  </message>
  <message>
   <source>It lies on the section {other}, which holds too. The noise software would count this road twice.</source>
   <translation>Il est superposé au tronçon {other}, qui vaut aussi. Le logiciel acoustique compterait cette route deux fois.</translation>
  </message>
  <message>
   <source>It matches nothing in the cadastre.</source>
   <translation>Elle ne correspond à rien dans le cadastre.</translation>
  </message>
  <message>
   <source>It names no building, so the residents nearby are counted by a nearer point in a lower class. Give the footprints, or its EGID or address.</source>
   <translation>Il ne désigne aucun bâtiment. Les habitants proches sont donc comptés selon un point plus proche, de classe inférieure. Indiquez les emprises, ou son EGID ou son adresse.</translation>
  </message>
  <message>
   <source>It stands at no footprint of its building. Make the facade points again, give the right footprints, or delete it.</source>
   <translation>Il ne se trouve à aucune emprise de son bâtiment. Recréez les points de façade, indiquez les bonnes emprises, ou supprimez-le.</translation>
  </message>
  <message>
   <source>It was moved since its level was calculated.</source>
   <translation>Il a été déplacé depuis le calcul de son niveau.</translation>
  </message>
  <message>
   <source>It was not stored.</source>
   <translation>La valeur n’a pas été enregistrée.</translation>
  </message>
  <message>
   <source>Its EGID is also that of a point more than 300 m away, and the two count as one building. Correct the EGID, or empty it if it is a placeholder.</source>
   <translation>Son EGID est aussi celui d’un point situé à plus de 300 m, et les deux comptent comme un seul bâtiment. Corrigez l’EGID, ou videz-le s’il s’agit d’une valeur de remplissage.</translation>
  </message>
  <message>
   <source>Its building has got another EGID, use, ground or height since the point was made. Make the facade points of its calculation again.</source>
   <translation>Son bâtiment a un autre EGID, une autre utilisation, un autre terrain ou une autre hauteur depuis la création du point. Recréez les points de façade de son calcul.</translation>
  </message>
  <message>
   <source>Its calculation has another point in this very place, with other levels. Delete the one that is outdated.</source>
   <translation>Son calcul a un autre point exactement au même endroit, avec d’autres niveaux. Supprimez celui qui est dépassé.</translation>
  </message>
  <message>
   <source>Its class came with other levels ({day} by day, {night} by night) or another use, as did any point that copies it. Name the zones, to have these derived anew.</source>
   <translation>Sa classe est arrivée avec d’autres niveaux ({day} de jour, {night} de nuit) ou une autre utilisation, comme tout point qui le copie. Indiquez les zones pour qu’ils soient déduits à nouveau.</translation>
  </message>
  <message>
   <source>Its class was in doubt already when it came into this cadastre. Name the zones, to have it derived anew.</source>
   <translation>Sa classe était déjà douteuse à son arrivée dans ce cadastre. Indiquez les zones pour qu’elle soit déduite à nouveau.</translation>
  </message>
  <message>
   <source>Its commune is not in the layer of communes, and its people are counted in another commune's analysis too. Delete it, or give the communes that it was counted with.</source>
   <translation>Sa commune n’est pas dans la couche des communes, et ses personnes sont aussi comptées dans l’analyse d’une autre commune. Supprimez-la, ou indiquez les communes avec lesquelles elle a été comptée.</translation>
  </message>
  <message>
   <source>Its height is not known.</source>
   <translation>Son altitude n’est pas connue.</translation>
  </message>
  <message>
   <source>Its level is a copy from an earlier calculation, in which it has since been corrected.</source>
   <translation>Son niveau est une copie d’un calcul antérieur, dans lequel il a été corrigé depuis.</translation>
  </message>
  <message>
   <source>Its level was stale already when it came into this cadastre.</source>
   <translation>Son niveau était déjà périmé à son arrivée dans ce cadastre.</translation>
  </message>
  <message>
   <source>Its main source was decided before a change near it. Give new levels of the own roads.</source>
   <translation>Sa source principale a été déterminée avant une modification à proximité. Indiquez de nouveaux niveaux des propres routes.</translation>
  </message>
  <message>
   <source>Its people were counted when the points had other classes or main sources. Name the residents, to count them anew; if its calculation is past, name that too.</source>
   <translation>Ses personnes ont été comptées lorsque les points avaient d’autres classes ou sources principales. Indiquez les habitants pour les recompter ; si son calcul est passé, indiquez-le aussi.</translation>
  </message>
  <message>
   <source>Its place, its height or its EGID is not that of the point with its id.</source>
   <translation>Sa position, sa hauteur ou son EGID ne sont pas ceux du point qui a cet identifiant.</translation>
  </message>
  <message>
   <source>Its remark says that its emission level is out of date. Calculate it again, or confirm that it still holds.</source>
   <translation>Selon sa remarque, son niveau d’émission est périmé. Recalculez-le, ou confirmez qu’il vaut encore.</translation>
  </message>
  <message>
   <source>Its row is for one direction, and the other is missing.</source>
   <translation>Sa ligne vaut pour un sens, et l’autre manque.</translation>
  </message>
  <message>
   <source>Its rows have the same traffic, but differ in {column}. Map that column to 'direction' if it is one, or else to nothing.</source>
   <translation>Ses lignes ont le même trafic, mais diffèrent par {column}. Associez cette colonne à « direction » si c’est le sens, sinon à rien.</translation>
  </message>
  <message>
   <source>Its traffic has changed since its emission level was calculated, by about {change:+.1f} dB. Scale the level, calculate it again, or confirm that it still holds.</source>
   <translation>Son trafic a changé depuis le calcul du niveau d’émission, d’environ {change:+.1f} dB. Ajustez le niveau, recalculez-le, ou confirmez qu’il vaut encore.</translation>
  </message>
  <message>
   <source>Its traffic, speed, pavement or gradient has changed since its emission level was calculated. Calculate it again, or confirm that it still holds.</source>
   <translation>Son trafic, sa vitesse, son revêtement ou sa pente a changé depuis le calcul du niveau d’émission. Recalculez-le, ou confirmez qu’il vaut encore.</translation>
  </message>
  <message>
   <source>Its two directions differ in {attribute}: {first} and {second}.</source>
   <translation>Ses deux sens diffèrent par {attribute} : {first} et {second}.</translation>
  </message>
  <message>
   <source>Joins several owners' datasets into one.

Of a Zürich dataset, only the owner's own emission sections are taken (Zürich 4.3.5). Keys that collide get a suffix, and their links follow. A building keeps only the points of its main source's owner. Other objects that two datasets have in the same place are kept and reported. Versions and calculations of one owner, commune and state are joined, or the later replaces the earlier.

It needs two or more datasets of one model.</source>
   <translation>Réunit les jeux de données de plusieurs propriétaires en un seul.

D’un jeu zurichois, seuls les tronçons d’émission du propriétaire lui-même sont repris (Zurich 4.3.5). Les clés en conflit reçoivent un suffixe, et leurs liens suivent. Un bâtiment ne garde que les points du propriétaire de sa source principale. Les autres objets que deux jeux ont au même endroit sont gardés et signalés. Les versions et les calculs d’un même propriétaire, d’une même commune et d’un même état sont réunis, ou le plus récent remplace le plus ancien.

Il faut au moins deux jeux de données d’un même modèle.</translation>
  </message>
  <message>
   <source>Joints and switches</source>
   <translation>Joints et aiguillages</translation>
  </message>
  <message>
   <source>Keeps the official catalogue in a federal dataset.

The catalogue's ids, codes and labels take the place of the built-in ones, and references that were kept as they came are turned into its codes.

It needs the catalogue as the XML file that BAFU publishes with the model.</source>
   <translation>Conserve le catalogue officiel dans un jeu de données fédéral.

Les ID, codes et libellés du catalogue remplacent ceux qui sont intégrés, et les références conservées telles quelles sont converties en ses codes.

Il faut le catalogue sous la forme du fichier XML que l’OFEV publie avec le modèle.</translation>
  </message>
  <message>
   <source>Kind of levels (default: as the table shows)</source>
   <translation>Genre de niveaux (par défaut : selon le tableau)</translation>
  </message>
  <message>
   <source>Kind of levels (default: both)</source>
   <translation>Type de niveaux (par défaut : les deux)</translation>
  </message>
  <message>
   <source>Kind of roads (GeoIV)</source>
   <translation>Identificateur OGéo</translation>
  </message>
  <message>
   <source>Kind of sensitive use</source>
   <translation>Type d’usage sensible au bruit</translation>
  </message>
  <message>
   <source>Kind of surface</source>
   <translation>Type de surface</translation>
  </message>
  <message>
   <source>Kind of the new state</source>
   <translation>Type du nouvel état</translation>
  </message>
  <message>
   <source>LV03 was shifted to LV95 without a grid, accurate to about 1.6 m only. Install the PROJ grid ch_swisstopo_CHENyx06a.tif and import again for 0.2 m.</source>
   <translation>MN03 a été translaté en MN95 sans grille, à environ 1.6 m près seulement. Pour 0.2 m, installez la grille PROJ ch_swisstopo_CHENyx06a.tif et importez à nouveau.</translation>
  </message>
  <message>
   <source>LV03 was transformed to LV95 with swisstopo's grid CHENyx06, accurate to about 0.2 m.</source>
   <translation>MN03 a été transformé en MN95 avec la grille CHENyx06 de swisstopo, à environ 0.2 m près.</translation>
  </message>
  <message>
   <source>Label the levels</source>
   <translation>Étiqueter les niveaux</translation>
  </message>
  <message>
   <source>Language</source>
   <translation>Langue</translation>
  </message>
  <message>
   <source>Later calculation that lacks a new building</source>
   <translation>Calcul ultérieur auquel manque un nouveau bâtiment</translation>
  </message>
  <message>
   <source>Layer</source>
   <translation>Couche</translation>
  </message>
  <message>
   <source>Layer to load</source>
   <translation>Couche à charger</translation>
  </message>
  <message>
   <source>Layers styled: {count}.</source>
   <translation>Couches stylisées : {count}.</translation>
  </message>
  <message>
   <source>Layout template</source>
   <translation>Modèle de mise en page</translation>
  </message>
  <message>
   <source>Legal point</source>
   <translation>Point de détermination autorisé</translation>
  </message>
  <message>
   <source>Legal point without a level</source>
   <translation>Point de détermination autorisé sans niveau</translation>
  </message>
  <message>
   <source>Legal points</source>
   <translation>Points de détermination autorisés</translation>
  </message>
  <message>
   <source>Length of a train unit [m]</source>
   <translation>Longueur d’une unité de train [m]</translation>
  </message>
  <message>
   <source>Length of all trains in an hour</source>
   <translation>Longueur de tous les trains en une heure</translation>
  </message>
  <message>
   <source>Let the name {file} end in {suffix}.</source>
   <translation>Le nom {file} doit se terminer par {suffix}.</translation>
  </message>
  <message>
   <source>Lets stale emission levels follow their traffic, where nothing but the counts has changed.

A level changes with the logarithm of the traffic and with the correction K1, as in the projection. The rating levels nearby still need a new calculation.

It needs a Swiss dataset.</source>
   <translation>Fait suivre leur trafic aux niveaux d’émission périmés, là où seuls les comptages ont changé.

Un niveau change avec le logarithme du trafic et avec la correction K1, comme dans la projection. Les niveaux d’évaluation proches doivent tout de même être recalculés.

Il faut un jeu de données suisse.</translation>
  </message>
  <message>
   <source>Level at the room that decides</source>
   <translation>Niveau au local déterminant</translation>
  </message>
  <message>
   <source>Level correction K2</source>
   <translation>Correction de niveau K2</translation>
  </message>
  <message>
   <source>Level correction K2 of trams [dB]</source>
   <translation>Correction de niveau K2 des trams [dB]</translation>
  </message>
  <message>
   <source>Level crossing</source>
   <translation>Passage à niveau</translation>
  </message>
  <message>
   <source>Level for points in no zone</source>
   <translation>Degré de sensibilité des points hors zone</translation>
  </message>
  <message>
   <source>Level that is higher by night than by day</source>
   <translation>Niveau plus élevé de nuit que de jour</translation>
  </message>
  <message>
   <source>Level that needs a new calculation</source>
   <translation>Niveau à recalculer</translation>
  </message>
  <message>
   <source>Levels</source>
   <translation>Niveaux</translation>
  </message>
  <message>
   <source>Levels are compared with the limit values at 0.1 dB.</source>
   <translation>Les niveaux sont comparés aux valeurs limites à 0.1 dB près.</translation>
  </message>
  <message>
   <source>Levels are missing</source>
   <translation>Niveaux manquants</translation>
  </message>
  <message>
   <source>Levels are rounded to whole decibels, halves up, before they are compared with the limit values.</source>
   <translation>Les niveaux sont arrondis au décibel entier, les demis vers le haut, avant la comparaison avec les valeurs limites.</translation>
  </message>
  <message>
   <source>Levels are stale</source>
   <translation>Niveaux périmés</translation>
  </message>
  <message>
   <source>Levels by floor and facade, day/night [dB(A)]</source>
   <translation>Niveaux par étage et façade, jour/nuit [dB(A)]</translation>
  </message>
  <message>
   <source>Levels fit for permits and planning</source>
   <translation>Niveaux utilisables pour les permis de construire et l’aménagement du territoire</translation>
  </message>
  <message>
   <source>Levels for {id}: {count}.</source>
   <translation>Niveaux pour {id} : {count}.</translation>
  </message>
  <message>
   <source>Levels of the own roads</source>
   <translation>Niveaux de vos propres routes</translation>
  </message>
  <message>
   <source>Levels that look wrong</source>
   <translation>Niveaux suspects</translation>
  </message>
  <message>
   <source>Light vehicles</source>
   <translation>Véhicules légers</translation>
  </message>
  <message>
   <source>Limit-value class</source>
   <translation>Valeur limite d’exposition</translation>
  </message>
  <message>
   <source>Line</source>
   <translation>Ligne</translation>
  </message>
  <message>
   <source>Line break or tab in a one-line text</source>
   <translation>Saut de ligne ou tabulation dans un texte d’une ligne</translation>
  </message>
  <message>
   <source>Line end that nearly meets another line</source>
   <translation>Extrémité de ligne qui manque de peu une autre ligne</translation>
  </message>
  <message>
   <source>Line that exists twice</source>
   <translation>Ligne en double</translation>
  </message>
  <message>
   <source>Lines that overlap</source>
   <translation>Lignes superposées</translation>
  </message>
  <message>
   <source>Lines whose remark has no room to say what became of their levels</source>
   <translation>Lignes dont la remarque n’a pas de place pour la mention sur leurs niveaux</translation>
  </message>
  <message>
   <source>Lines without input data, which have no traffic to project</source>
   <translation>Lignes sans données d’entrée, qui n’ont pas de trafic à extrapoler</translation>
  </message>
  <message>
   <source>Link to an object that does not exist</source>
   <translation>Lien vers un objet inexistant</translation>
  </message>
  <message>
   <source>List</source>
   <translation>Liste</translation>
  </message>
  <message>
   <source>List the buildings over the limits</source>
   <translation>Lister les bâtiments au-dessus des valeurs limites</translation>
  </message>
  <message>
   <source>Lists the steps that a cadastre has gone through.

Each has its time, its parameters, and the numbers of objects that it added, changed and removed.

It needs a dataset.</source>
   <translation>Énumère les étapes par lesquelles un cadastre est passé.

Chacune a son heure, ses paramètres et le nombre d’objets ajoutés, modifiés et supprimés.

Il faut un jeu de données.</translation>
  </message>
  <message>
   <source>Lists what was added, removed and changed between two cadastres in any formats, or between two states or days of one. It matches by identifier, and by position where objects were renumbered.

For the Swiss models it gives the differences in decibels and a report on buildings and people. With Verfuegt as the earlier state, it lists the points above what was ruled (Art. 37a LSV).

It needs two cadastres of one model, or one with two states.</source>
   <translation>Énumère ce qui a été ajouté, supprimé et modifié entre deux cadastres de n’importe quels formats, ou entre deux états ou jours d’un même cadastre. Les objets sont appariés par identifiant, et par position s’ils ont été renumérotés.

Pour les modèles suisses, il donne les différences en décibels et un rapport sur les bâtiments et les personnes. Avec Verfuegt comme état antérieur, il énumère les points qui dépassent la décision (art. 37a OPB).

Il faut deux cadastres d’un même modèle, ou un cadastre avec deux états.</translation>
  </message>
  <message>
   <source>Load a layer or table</source>
   <translation>Charger une couche ou un tableau</translation>
  </message>
  <message>
   <source>Load results</source>
   <translation>Charger les résultats</translation>
  </message>
  <message>
   <source>Load the official catalogue</source>
   <translation>Charger le catalogue officiel</translation>
  </message>
  <message>
   <source>Lorries</source>
   <translation>Camions</translation>
  </message>
  <message>
   <source>Lorries with trailer</source>
   <translation>Trains routiers</translation>
  </message>
  <message>
   <source>Louder by 1 dB or more</source>
   <translation>Plus bruyants de 1 dB ou plus</translation>
  </message>
  <message>
   <source>Louder by night than by day: {count}, such as {examples}.</source>
   <translation>Plus bruyants de nuit que de jour : {count}, par exemple {examples}.</translation>
  </message>
  <message>
   <source>Low burden</source>
   <translation>Faible</translation>
  </message>
  <message>
   <source>Lowest Lden</source>
   <translation>Lden minimal</translation>
  </message>
  <message>
   <source>Lowest Lnight</source>
   <translation>Lnight minimal</translation>
  </message>
  <message>
   <source>Lowest level above the highest</source>
   <translation>Niveau minimal supérieur au maximal</translation>
  </message>
  <message>
   <source>M values were dropped</source>
   <translation>les valeurs M ont été écartées</translation>
  </message>
  <message>
   <source>Main source</source>
   <translation>Source de bruit principale</translation>
  </message>
  <message>
   <source>Main source of the building</source>
   <translation>Source de bruit principale du bâtiment</translation>
  </message>
  <message>
   <source>Makes a new state of the traffic from an existing one. A Zürich dataset gets a further version; a federal one, which holds one state, is changed.

Counts grow by compound growth (Zürich annex 2); shares and speeds stay. The emission levels can grow with them, K1 included. Any that does not, such as one with trams, is marked as out of date: in a remark, and by OK = Nein.

It needs a Swiss dataset with traffic figures, the new year and the growth.</source>
   <translation>Crée un nouvel état du trafic à partir d’un état existant. Un jeu de données zurichois reçoit une version de plus ; un jeu fédéral, qui n’a qu’un état, est modifié.

Les volumes croissent à intérêts composés (Zurich, annexe 2) ; les parts et les vitesses restent. Les niveaux d’émission peuvent croître avec eux, K1 compris. Celui qui ne le fait pas, par exemple avec des trams, est marqué comme périmé : dans une remarque et par OK = Nein.

Il faut un jeu de données suisse avec des données de trafic, la nouvelle année et la croissance.</translation>
  </message>
  <message>
   <source>Mandatory given what else is filled in.</source>
   <translation>Obligatoire compte tenu des autres indications.</translation>
  </message>
  <message>
   <source>Mandatory value missing</source>
   <translation>Valeur obligatoire manquante</translation>
  </message>
  <message>
   <source>Mandatory.</source>
   <translation>Obligatoire.</translation>
  </message>
  <message>
   <source>Map</source>
   <translation>Carte</translation>
  </message>
  <message>
   <source>Mark the split</source>
   <translation>Marquer la division</translation>
  </message>
  <message>
   <source>Marks the loudest point of each facade, floor and vertical (Zürich 3.3.3.2, 4.4.3), and keeps the marks up to date.

The loudest is that with the highest level by day, and then by night. An export can hold only one kind of them.

It needs a Swiss dataset whose points have levels, and for the facades the footprints in its basis.</source>
   <translation>Marque le point le plus exposé de chaque façade, étage et verticale (Zurich 3.3.3.2, 4.4.3), et tient ces marques à jour.

Le plus exposé est celui qui a le niveau le plus élevé de jour, puis de nuit. Un export peut se limiter à l’un de ces genres.

Il faut un jeu de données suisse dont les points ont des niveaux et, pour les façades, les emprises dans ses données de base.</translation>
  </message>
  <message>
   <source>Match by (recognised if empty)</source>
   <translation>Associer par (reconnu si vide)</translation>
  </message>
  <message>
   <source>Matched by id: {ids}. By position: {places}. New points: {added}. Rows not taken: {rejected}.</source>
   <translation>Appariés par identifiant : {ids}. Par position : {places}. Nouveaux points : {added}. Lignes non reprises : {rejected}.</translation>
  </message>
  <message>
   <source>Material</source>
   <translation>Matériau</translation>
  </message>
  <message>
   <source>Maxima by facade, floor and vertical</source>
   <translation>Maxima par façade, étage et verticale</translation>
  </message>
  <message>
   <source>May stay empty until the noise software has given the levels.</source>
   <translation>Peut rester vide jusqu’à ce que le logiciel acoustique ait fourni les niveaux.</translation>
  </message>
  <message>
   <source>Mean Lden</source>
   <translation>Lden moyen</translation>
  </message>
  <message>
   <source>Mean Lnight</source>
   <translation>Lnight moyen</translation>
  </message>
  <message>
   <source>Measure a route without kilometres from its start</source>
   <translation>Mesurer depuis son début une route sans kilométrage</translation>
  </message>
  <message>
   <source>Measured height</source>
   <translation>Hauteur mesurée</translation>
  </message>
  <message>
   <source>Measured pavement correction</source>
   <translation>Correction du revêtement mesurée</translation>
  </message>
  <message>
   <source>Medium burden</source>
   <translation>Moyenne</translation>
  </message>
  <message>
   <source>Medium vehicles</source>
   <translation>Véhicules moyens</translation>
  </message>
  <message>
   <source>Merge datasets</source>
   <translation>Fusionner des jeux de données</translation>
  </message>
  <message>
   <source>Message</source>
   <translation>Message</translation>
  </message>
  <message>
   <source>Method and data</source>
   <translation>Méthode et données</translation>
  </message>
  <message>
   <source>Method of capture</source>
   <translation>Méthode de saisie</translation>
  </message>
  <message>
   <source>Model</source>
   <translation>Modèle</translation>
  </message>
  <message>
   <source>Model correction</source>
   <translation>Correction de modèle</translation>
  </message>
  <message>
   <source>More decimals than the model has</source>
   <translation>Plus de décimales que dans le modèle</translation>
  </message>
  <message>
   <source>More people affected than live there</source>
   <translation>Plus de personnes affectées que d’habitants</translation>
  </message>
  <message>
   <source>More people are counted than live in the commune.</source>
   <translation>Il y a plus de personnes comptées que d’habitants dans la commune.</translation>
  </message>
  <message>
   <source>More than 6 dB above the free field of this cadastre's roads: {count}, such as {examples}. Roads of other owners can explain that.</source>
   <translation>Plus de 6 dB au-dessus du champ libre des routes de ce cadastre : {count}, par exemple {examples}. Des routes d’autres propriétaires peuvent l’expliquer.</translation>
  </message>
  <message>
   <source>Motorcycles</source>
   <translation>Motocycles</translation>
  </message>
  <message>
   <source>Name</source>
   <translation>Nom</translation>
  </message>
  <message>
   <source>Name in the external system</source>
   <translation>Nom dans le système externe</translation>
  </message>
  <message>
   <source>Name it</source>
   <translation>Indiquer</translation>
  </message>
  <message>
   <source>Name of the cadastre</source>
   <translation>Nom du cadastre</translation>
  </message>
  <message>
   <source>Name of the point</source>
   <translation>Nom du point</translation>
  </message>
  <message>
   <source>Name of the version</source>
   <translation>Nom de la version</translation>
  </message>
  <message>
   <source>Name one layer of {file}, as in 'file|layername=name'. Its layers are: {layers}.</source>
   <translation>Indiquez une couche de {file}, comme dans « file|layername=name ». Ses couches sont : {layers}.</translation>
  </message>
  <message>
   <source>Name one {table} to work on. The dataset has: {names}.</source>
   <translation>Indiquez l’objet {table} à traiter. Le jeu de données contient : {names}.</translation>
  </message>
  <message>
   <source>Name the class to load {layer} into: {classes}.</source>
   <translation>Indiquez la classe dans laquelle charger {layer} : {classes}.</translation>
  </message>
  <message>
   <source>Name the database's schema, in at most 63 bytes and without a comma.</source>
   <translation>Indiquez le schéma de la base de données, en 63 octets au plus et sans virgule.</translation>
  </message>
  <message>
   <source>Name the residents</source>
   <translation>Indiquer les habitants</translation>
  </message>
  <message>
   <source>Name the zones</source>
   <translation>Indiquer les zones</translation>
  </message>
  <message>
   <source>New cadastre</source>
   <translation>Nouveau cadastre</translation>
  </message>
  <message>
   <source>New points beside no footprint of the basis, which become free-field points</source>
   <translation>Nouveaux points loin de toute emprise des données de base, qui deviennent des points en champ libre</translation>
  </message>
  <message>
   <source>New points that take over what was set at the earlier points of their building</source>
   <translation>Nouveaux points qui reprennent ce qui était défini aux anciens points de leur bâtiment</translation>
  </message>
  <message>
   <source>New version</source>
   <translation>Nouvelle version</translation>
  </message>
  <message>
   <source>Night</source>
   <translation>Nuit</translation>
  </message>
  <message>
   <source>No building has exactly the address {query}. Similar ones: {names}.</source>
   <translation>Aucun bâtiment n’a exactement l’adresse {query}. Adresses semblables : {names}.</translation>
  </message>
  <message>
   <source>No building has exactly the address {query}. This one's is similar.</source>
   <translation>Aucun bâtiment n’a exactement l’adresse {query}. Celle-ci est semblable.</translation>
  </message>
  <message>
   <source>No building was found for {query}.</source>
   <translation>Aucun bâtiment n’a été trouvé pour {query}.</translation>
  </message>
  <message>
   <source>No calculation yet</source>
   <translation>Aucun calcul</translation>
  </message>
  <message>
   <source>No control characters.</source>
   <translation>Pas de caractères de contrôle.</translation>
  </message>
  <message>
   <source>No object has {attribute} {value}.</source>
   <translation>Aucun objet n’a {attribute} {value}.</translation>
  </message>
  <message>
   <source>No open cadastre has a building here.</source>
   <translation>Aucun cadastre ouvert n’a de bâtiment ici.</translation>
  </message>
  <message>
   <source>No point needs a new calculation.</source>
   <translation>Aucun point n’a besoin d’un nouveau calcul.</translation>
  </message>
  <message>
   <source>No point on a building has a limit-value class. Run 'Assess limit values' first.</source>
   <translation>Aucun point sur un bâtiment n’a de classe de valeur limite. Exécutez d’abord « Évaluer selon les valeurs limites ».</translation>
  </message>
  <message>
   <source>No result changes.</source>
   <translation>Aucun résultat ne change.</translation>
  </message>
  <message>
   <source>No road of this cadastre lies within 300 m.</source>
   <translation>Aucune route de ce cadastre ne se trouve à moins de 300 m.</translation>
  </message>
  <message>
   <source>No section has a level or traffic, so there are no corridors.</source>
   <translation>Aucun tronçon n’a de niveau ni de trafic ; il n’y a donc pas de corridors.</translation>
  </message>
  <message>
   <source>Nobody stays in these rooms by night, so no limit applies then (Art. 41 LSV).</source>
   <translation>Personne ne séjourne ici la nuit ; aucune valeur limite ne s’applique alors (art. 41 OPB).</translation>
  </message>
  <message>
   <source>Noise Cadastre needs the Python library {name}. On Windows, {how}. On Debian and Ubuntu, install the package python3-{name}. Then restart QGIS.</source>
   <translation>Noise Cadastre a besoin de la bibliothèque Python {name}. Sous Windows, {how}. Sous Debian et Ubuntu, installez le paquet python3-{name}. Redémarrez ensuite QGIS.</translation>
  </message>
  <message>
   <source>Noise barrier</source>
   <translation>Paroi antibruit</translation>
  </message>
  <message>
   <source>Noise barriers</source>
   <translation>Parois antibruit</translation>
  </message>
  <message>
   <source>Noise cadastre under Art. 37 of the Noise Abatement Ordinance (LSV, SR 814.41); limit values for road traffic under its annex 3. The planning value applies to new roads and building zones, the immission limit to existing roads and to building permits, and the alarm value marks urgent remediation.</source>
   <translation>Cadastre de bruit selon l’art. 37 de l’ordonnance sur la protection contre le bruit (OPB, RS 814.41) ; valeurs limites d’exposition au bruit du trafic routier selon son annexe 3. La valeur de planification vaut pour les nouvelles routes et zones à bâtir, la valeur limite d’immissions pour les routes existantes et les permis de construire, et la valeur d’alarme indique où l’assainissement est urgent.</translation>
  </message>
  <message>
   <source>Noise wall</source>
   <translation>Paroi</translation>
  </message>
  <message>
   <source>None yet</source>
   <translation>Rien pour l’instant</translation>
  </message>
  <message>
   <source>Not all sections have heights, so distances are taken in plan.</source>
   <translation>Les tronçons n’ont pas tous des altitudes ; les distances sont donc prises en plan.</translation>
  </message>
  <message>
   <source>Not checked yet</source>
   <translation>Pas encore validé</translation>
  </message>
  <message>
   <source>Not considered</source>
   <translation>Pas pris en compte</translation>
  </message>
  <message>
   <source>Not sensitive to noise</source>
   <translation>Non sensible au bruit</translation>
  </message>
  <message>
   <source>Not shown: {count}</source>
   <translation>Masqués : {count}</translation>
  </message>
  <message>
   <source>Notes for each building whose roads are its main source of noise.

The own roads are the main source if the total level is at most 3 dB above theirs, at the building's loudest point: by night where people live, otherwise by day (Zürich 4.3.5).

It needs a Zürich dataset with the total levels, and a table with the levels of the own roads by point id.</source>
   <translation>Note pour chaque bâtiment à qui appartiennent les routes qui sont sa source de bruit principale.

Vos propres routes sont la source principale si le niveau total dépasse le leur d’au plus 3 dB, au point le plus bruyant du bâtiment : de nuit là où l’on habite, sinon de jour (Zurich 4.3.5).

Il faut un jeu de données zurichois avec les niveaux totaux, et une table des niveaux de vos propres routes par ID de point.</translation>
  </message>
  <message>
   <source>Nothing differs.</source>
   <translation>Rien ne diffère.</translation>
  </message>
  <message>
   <source>Nothing is missing that sections could share.</source>
   <translation>Il ne manque rien que des tronçons puissent partager.</translation>
  </message>
  <message>
   <source>Nothing was exported, as the data has errors. Correct them or force the export.</source>
   <translation>Rien n’a été exporté, car les données contiennent des erreurs. Corrigez-les ou forcez l’export.</translation>
  </message>
  <message>
   <source>Nothing was published, and any earlier publication in {schema} is unchanged</source>
   <translation>Rien n’a été publié, et toute publication antérieure dans {schema} est inchangée</translation>
  </message>
  <message>
   <source>Nothing was published, as the data has errors. Correct them.</source>
   <translation>Rien n’a été publié, car les données ont des erreurs. Corrigez-les.</translation>
  </message>
  <message>
   <source>Number of changes</source>
   <translation>Nombre de modifications</translation>
  </message>
  <message>
   <source>Number of errors</source>
   <translation>Nombre d’erreurs</translation>
  </message>
  <message>
   <source>Number of lanes</source>
   <translation>Nombre de voies</translation>
  </message>
  <message>
   <source>Number of rows not taken</source>
   <translation>Nombre de lignes non reprises</translation>
  </message>
  <message>
   <source>Number of the facade</source>
   <translation>Numéro de la façade</translation>
  </message>
  <message>
   <source>Number of tracks</source>
   <translation>Nombre de voies</translation>
  </message>
  <message>
   <source>Number of warnings</source>
   <translation>Nombre d’avertissements</translation>
  </message>
  <message>
   <source>Object id</source>
   <translation>ID d’objet</translation>
  </message>
  <message>
   <source>Object id missing or malformed</source>
   <translation>ID d’objet manquant ou mal formé</translation>
  </message>
  <message>
   <source>Object id used more than once</source>
   <translation>ID d’objet utilisé plusieurs fois</translation>
  </message>
  <message>
   <source>Objects</source>
   <translation>Objets</translation>
  </message>
  <message>
   <source>Objects added</source>
   <translation>Objets ajoutés</translation>
  </message>
  <message>
   <source>Objects at which the cadastre has no building</source>
   <translation>Objets où le cadastre n’a pas de bâtiment</translation>
  </message>
  <message>
   <source>Objects of other states or days</source>
   <translation>Objets d’autres états ou jours</translation>
  </message>
  <message>
   <source>Objects of {name} stand in a basket of another topic, {basket}.</source>
   <translation>Des objets de {name} se trouvent dans un conteneur d’un autre thème, {basket}.</translation>
  </message>
  <message>
   <source>Objects on cells without data</source>
   <translation>Objets sur des cellules sans données</translation>
  </message>
  <message>
   <source>Objects that were given heights: {count}.</source>
   <translation>Objets qui ont reçu des altitudes : {count}.</translation>
  </message>
  <message>
   <source>Objects updated</source>
   <translation>Objets mis à jour</translation>
  </message>
  <message>
   <source>Objects, in all states</source>
   <translation>Objets, dans tous les états</translation>
  </message>
  <message>
   <source>Of these at the alarm value</source>
   <translation>Dont à la valeur d’alarme</translation>
  </message>
  <message>
   <source>Official catalogue of the federal model</source>
   <translation>Catalogue officiel du modèle fédéral</translation>
  </message>
  <message>
   <source>Official style</source>
   <translation>Style officiel</translation>
  </message>
  <message>
   <source>On the map: the highest levels by day/night; in brackets, the facade.</source>
   <translation>Sur la carte : les niveaux les plus élevés jour/nuit ; entre parenthèses, la façade.</translation>
  </message>
  <message>
   <source>One for each commune</source>
   <translation>Une par commune</translation>
  </message>
  <message>
   <source>One line of text.</source>
   <translation>Une ligne de texte.</translation>
  </message>
  <message>
   <source>One sensitivity level instead of the zones</source>
   <translation>Un seul degré de sensibilité au lieu des zones</translation>
  </message>
  <message>
   <source>One sheet</source>
   <translation>Une feuille</translation>
  </message>
  <message>
   <source>One speed, by day and by night</source>
   <translation>Une seule vitesse, de jour et de nuit</translation>
  </message>
  <message>
   <source>One-way</source>
   <translation>Sens unique</translation>
  </message>
  <message>
   <source>Only 'convert' takes a database. Import the schema into a dataset first.</source>
   <translation>Seul « convert » accepte une base de données. Importez d’abord le schéma dans un jeu de données.</translation>
  </message>
  <message>
   <source>Only Zürich's model has dominant points. Choose the maxima by vertical instead.</source>
   <translation>Seul le modèle zurichois a des points dominants. Choisissez plutôt les maxima par verticale.</translation>
  </message>
  <message>
   <source>Only a transfer, a geodatabase or shapefiles can hold just one kind of points.</source>
   <translation>Seuls un fichier de transfert, une géodatabase ou des shapefiles peuvent se limiter à un choix de points.</translation>
  </message>
  <message>
   <source>Only buildings in the corridors of the screening</source>
   <translation>Seulement les bâtiments dans les corridors de l’examen sommaire</translation>
  </message>
  <message>
   <source>Only one of its two directions has {attribute}.</source>
   <translation>Un seul de ses deux sens a {attribute}.</translation>
  </message>
  <message>
   <source>Only one side has a calculation for these communes, so the totals differ for that too: {communes}.</source>
   <translation>Un seul côté a un calcul pour ces communes, les totaux diffèrent donc aussi pour cette raison : {communes}.</translation>
  </message>
  <message>
   <source>Only saved edits have been checked so far.</source>
   <translation>Seules les modifications enregistrées ont été vérifiées jusqu’ici.</translation>
  </message>
  <message>
   <source>Only say what would change</source>
   <translation>Dire seulement ce qui changerait</translation>
  </message>
  <message>
   <source>Only show what would match</source>
   <translation>Seulement montrer ce qui serait apparié</translation>
  </message>
  <message>
   <source>Only the output form marks split elements with *.</source>
   <translation>Seule la forme de sortie marque les éléments divisés par *.</translation>
  </message>
  <message>
   <source>Only the points that need a new calculation</source>
   <translation>Seulement les points qui demandent un nouveau calcul</translation>
  </message>
  <message>
   <source>Only these sections</source>
   <translation>Seulement ces tronçons</translation>
  </message>
  <message>
   <source>Only these sections or points</source>
   <translation>Seulement ces tronçons ou points</translation>
  </message>
  <message>
   <source>Only where the value is empty</source>
   <translation>Seulement là où la valeur est vide</translation>
  </message>
  <message>
   <source>Open cadastre</source>
   <translation>Ouvrir un cadastre</translation>
  </message>
  <message>
   <source>Open form</source>
   <translation>Ouvrir le formulaire</translation>
  </message>
  <message>
   <source>Open in the browser</source>
   <translation>Ouvrir dans le navigateur</translation>
  </message>
  <message>
   <source>Open in the layout designer</source>
   <translation>Ouvrir dans la mise en page</translation>
  </message>
  <message>
   <source>Open the point that it copies</source>
   <translation>Ouvrir l’original</translation>
  </message>
  <message>
   <source>Open the sample village</source>
   <translation>Ouvrir le village d’exemple</translation>
  </message>
  <message>
   <source>Or a CSV or Excel file</source>
   <translation>Ou un fichier CSV ou Excel</translation>
  </message>
  <message>
   <source>Or a zip file</source>
   <translation>Ou un fichier zip</translation>
  </message>
  <message>
   <source>Or a zip file or one shapefile</source>
   <translation>Ou un fichier zip ou un shapefile</translation>
  </message>
  <message>
   <source>Or every building over a limit</source>
   <translation>Ou tous les bâtiments au-dessus d’une valeur limite</translation>
  </message>
  <message>
   <source>Or the buildings of these points or footprints</source>
   <translation>Ou les bâtiments de ces points ou emprises</translation>
  </message>
  <message>
   <source>Or the number of the one commune</source>
   <translation>Ou le numéro de l’unique commune</translation>
  </message>
  <message>
   <source>Origin</source>
   <translation>Origine</translation>
  </message>
  <message>
   <source>Other</source>
   <translation>Autres</translation>
  </message>
  <message>
   <source>Out of date</source>
   <translation>Périmé</translation>
  </message>
  <message>
   <source>Outer lane outside the carriageway</source>
   <translation>Voie extérieure hors de la chaussée</translation>
  </message>
  <message>
   <source>Outline</source>
   <translation>Contour</translation>
  </message>
  <message>
   <source>Overhang, horizontal</source>
   <translation>Porte-à-faux, horizontal</translation>
  </message>
  <message>
   <source>Overhang, vertical</source>
   <translation>Porte-à-faux, vertical</translation>
  </message>
  <message>
   <source>Own levels that are not used, as their points were last ruled in {id}: {count}. To correct that ruling, name it, and give a table without the column {column}.</source>
   <translation>Niveaux propres non utilisés, car leurs points ont été décidés en dernier dans {id} : {count}. Pour corriger cette décision, nommez-la et donnez un tableau sans la colonne {column}.</translation>
  </message>
  <message>
   <source>Owner of the other roads</source>
   <translation>Propriétaire des autres routes</translation>
  </message>
  <message>
   <source>PROJ's datum shifts from {one} to {other}</source>
   <translation>les changements de datum de PROJ entre {one} et {other}</translation>
  </message>
  <message>
   <source>Paper</source>
   <translation>Papier</translation>
  </message>
  <message>
   <source>Parcel id (EGRID)</source>
   <translation>ID de l’immeuble (EGRID)</translation>
  </message>
  <message>
   <source>Pavement</source>
   <translation>Revêtement</translation>
  </message>
  <message>
   <source>Pavement correction</source>
   <translation>Correction du revêtement</translation>
  </message>
  <message>
   <source>Pavement correction StL86+</source>
   <translation>Correction du revêtement StL86+</translation>
  </message>
  <message>
   <source>Pavement correction for StL86+ and sonROAD, where the source has none [dB]</source>
   <translation>Correction du revêtement pour StL86+ et sonROAD, si la source n’en a pas [dB]</translation>
  </message>
  <message>
   <source>Pavement correction measured</source>
   <translation>Correction du revêtement mesurée (oui/non)</translation>
  </message>
  <message>
   <source>Pavement correction of rolling noise</source>
   <translation>Correction du revêtement sur le bruit de roulement</translation>
  </message>
  <message>
   <source>Pavement correction of rolling noise for sonROAD [dB]</source>
   <translation>Correction du revêtement sur le bruit de roulement pour sonROAD [dB]</translation>
  </message>
  <message>
   <source>Pavement correction sonROAD18</source>
   <translation>Correction du revêtement sonROAD18</translation>
  </message>
  <message>
   <source>People</source>
   <translation>Personnes</translation>
  </message>
  <message>
   <source>People above the immission limit</source>
   <translation>Personnes au-dessus de la valeur limite d’immissions</translation>
  </message>
  <message>
   <source>People above the immission limit by day</source>
   <translation>Personnes au-dessus de la valeur limite d’immissions le jour</translation>
  </message>
  <message>
   <source>People above the immission limit by night</source>
   <translation>Personnes au-dessus de la valeur limite d’immissions la nuit</translation>
  </message>
  <message>
   <source>People above the limit</source>
   <translation>Personnes au-dessus de la VLI</translation>
  </message>
  <message>
   <source>People above the limit, day/night</source>
   <translation>Personnes &gt; VLI, jour/nuit</translation>
  </message>
  <message>
   <source>People above the planning value</source>
   <translation>Personnes au-dessus de la valeur de planification</translation>
  </message>
  <message>
   <source>People at or above the alarm value</source>
   <translation>Personnes à la valeur d’alarme ou au-dessus</translation>
  </message>
  <message>
   <source>People between immission limit and alarm value</source>
   <translation>Personnes entre valeur limite d’immissions et valeur d’alarme</translation>
  </message>
  <message>
   <source>People between planning value and immission limit</source>
   <translation>Personnes entre valeur de planification et valeur limite d’immissions</translation>
  </message>
  <message>
   <source>People stay in business rooms by night too</source>
   <translation>Des personnes séjournent aussi de nuit dans les locaux d’exploitation</translation>
  </message>
  <message>
   <source>People without a sensitivity level</source>
   <translation>Personnes sans degré de sensibilité</translation>
  </message>
  <message>
   <source>Period of the official style</source>
   <translation>Période du style officiel</translation>
  </message>
  <message>
   <source>Persons per flat, for an estimate from the building register</source>
   <translation>Personnes par logement, pour une estimation d’après le registre des bâtiments</translation>
  </message>
  <message>
   <source>Pieces more than 3 m above or below another road were taken as roads of their own</source>
   <translation>Des morceaux à plus de 3 m au-dessus ou au-dessous d’une autre route ont été repris comme routes distinctes</translation>
  </message>
  <message>
   <source>Pieces of road that the cadastre has already were skipped</source>
   <translation>Les morceaux de route déjà présents dans le cadastre ont été ignorés</translation>
  </message>
  <message>
   <source>Place</source>
   <translation>Lieu</translation>
  </message>
  <message>
   <source>Planning value</source>
   <translation>Valeur de planification</translation>
  </message>
  <message>
   <source>Planning value exceeded</source>
   <translation>Valeur de planification dépassée</translation>
  </message>
  <message>
   <source>Planning value met</source>
   <translation>Valeur de planification respectée</translation>
  </message>
  <message>
   <source>Please check</source>
   <translation>À vérifier</translation>
  </message>
  <message>
   <source>Point</source>
   <translation>Point</translation>
  </message>
  <message>
   <source>Point id</source>
   <translation>ID du point</translation>
  </message>
  <message>
   <source>Point or barrier at height 0</source>
   <translation>Point ou paroi à l’altitude 0</translation>
  </message>
  <message>
   <source>Point that no longer stands at its building</source>
   <translation>Point qui ne se trouve plus à son bâtiment</translation>
  </message>
  <message>
   <source>Point that stands twice, with different levels or EGIDs</source>
   <translation>Point qui figure deux fois, avec des niveaux ou des EGID différents</translation>
  </message>
  <message>
   <source>Point without a building, by which no residents are counted</source>
   <translation>Point sans bâtiment, selon lequel aucun habitant n’est compté</translation>
  </message>
  <message>
   <source>Points</source>
   <translation>Points</translation>
  </message>
  <message>
   <source>Points above the limit</source>
   <translation>Points au-dessus de la VLI</translation>
  </message>
  <message>
   <source>Points assessed: {count}.</source>
   <translation>Points évalués : {count}.</translation>
  </message>
  <message>
   <source>Points at whose building another calculation, maybe of other roads, has other levels: {count}.</source>
   <translation>Points pour le bâtiment desquels un autre calcul, peut-être d’autres routes, donne d’autres niveaux : {count}.</translation>
  </message>
  <message>
   <source>Points by level, in rows of nine</source>
   <translation>Points par niveau, par rangées de neuf</translation>
  </message>
  <message>
   <source>Points in no zone, which have no class by the limit values</source>
   <translation>Points hors zone, sans classe selon les valeurs limites</translation>
  </message>
  <message>
   <source>Points in no zone, which were given the fallback level</source>
   <translation>Points hors zone, qui ont reçu le degré de sensibilité par défaut</translation>
  </message>
  <message>
   <source>Points not yet assessed</source>
   <translation>Points pas encore évalués</translation>
  </message>
  <message>
   <source>Points of determination</source>
   <translation>Points de détermination</translation>
  </message>
  <message>
   <source>Points of later calculations that still have a copy of the replaced level, and are stale: {count}.</source>
   <translation>Points de calculs ultérieurs qui ont encore une copie du niveau remplacé et sont périmés : {count}.</translation>
  </message>
  <message>
   <source>Points of this building that are in no zone: {count}.</source>
   <translation>Points de ce bâtiment qui ne sont dans aucune zone : {count}.</translation>
  </message>
  <message>
   <source>Points of this building that have no level yet: {count}.</source>
   <translation>Points de ce bâtiment qui n’ont pas encore de niveau : {count}.</translation>
  </message>
  <message>
   <source>Points of versions to come and of horizons that get this correction too</source>
   <translation>Points de versions à venir et d’horizons qui reçoivent aussi cette correction</translation>
  </message>
  <message>
   <source>Points over a limit that belong to no building, and are not listed: {count}, such as at {examples}.</source>
   <translation>Points au-dessus d’une valeur limite qui n’appartiennent à aucun bâtiment et ne sont pas listés : {count}, par exemple à {examples}.</translation>
  </message>
  <message>
   <source>Points removed, as their footprint has changed or is gone: {count}, of which {levels} had levels, such as at {examples}.</source>
   <translation>Points supprimés, car leur emprise a changé ou disparu : {count}, dont {levels} avec des niveaux, par exemple à {examples}.</translation>
  </message>
  <message>
   <source>Points that are not of the chosen kind, and are left out</source>
   <translation>Points qui ne font pas partie du choix et sont laissés de côté</translation>
  </message>
  <message>
   <source>Points that are not on a building, and so have no dominant point</source>
   <translation>Points qui ne sont pas sur un bâtiment et n’ont donc pas de point dominant</translation>
  </message>
  <message>
   <source>Points that are now above the immission limit: {count}.</source>
   <translation>Points désormais au-dessus de la valeur limite d’immissions : {count}.</translation>
  </message>
  <message>
   <source>Points that are now above the planning value: {count}.</source>
   <translation>Points désormais au-dessus de la valeur de planification : {count}.</translation>
  </message>
  <message>
   <source>Points that are now at the alarm value: {count}.</source>
   <translation>Points désormais à la valeur d’alarme : {count}.</translation>
  </message>
  <message>
   <source>Points that are now within the planning value: {count}.</source>
   <translation>Points qui respectent désormais la valeur de planification : {count}.</translation>
  </message>
  <message>
   <source>Points that are on no building, and are delivered as they are</source>
   <translation>Points qui ne sont sur aucun bâtiment et sont livrés tels quels</translation>
  </message>
  <message>
   <source>Points that are ruled or have a ruling, and are delivered too</source>
   <translation>Points fixés par décision ou qui en ont une, et livrés eux aussi</translation>
  </message>
  <message>
   <source>Points that are worse off than the loudest of their group, and are delivered too</source>
   <translation>Points plus mal classés que le plus bruyant de leur groupe, et livrés eux aussi</translation>
  </message>
  <message>
   <source>Points that could not be assessed, as a level is missing</source>
   <translation>Points qui n’ont pas pu être évalués, car un niveau manque</translation>
  </message>
  <message>
   <source>Points that could not be assessed, as their use is not a code of the list</source>
   <translation>Points qui n’ont pas pu être évalués, car leur utilisation n’est pas un code de la liste</translation>
  </message>
  <message>
   <source>Points that do not stand at their building as it is now: {count}.</source>
   <translation>Points qui ne se trouvent pas à leur bâtiment tel qu’il est aujourd’hui : {count}.</translation>
  </message>
  <message>
   <source>Points that exist already and are left as they are</source>
   <translation>Points qui existent déjà et restent inchangés</translation>
  </message>
  <message>
   <source>Points that follow the new use, EGID, address or ground of their footprint</source>
   <translation>Points qui reprennent la nouvelle affectation, l’EGID, l’adresse ou l’altitude du sol de leur emprise</translation>
  </message>
  <message>
   <source>Points that get no federal class, as the zones of their commune are missing</source>
   <translation>Points sans classe fédérale, car les zones de leur commune manquent</translation>
  </message>
  <message>
   <source>Points that keep an old level, though the results have new points beside them: {count}, such as {examples}. Delete them, or confirm their levels.</source>
   <translation>Points qui gardent un ancien niveau, bien que les résultats aient de nouveaux points à côté : {count}, par exemple {examples}. Supprimez-les, ou confirmez leurs niveaux.</translation>
  </message>
  <message>
   <source>Points that may be over a limit, but have no class and are not listed: {count}, such as at {examples}. They need a sensitivity level.</source>
   <translation>Points qui peuvent dépasser une valeur limite, mais qui n’ont pas de classe et ne sont pas listés : {count}, par exemple à {examples}. Il leur faut un degré de sensibilité.</translation>
  </message>
  <message>
   <source>Points that name no building, and so count for no building maximum</source>
   <translation>Points qui n’indiquent aucun bâtiment et ne comptent donc pour aucun maximum de bâtiment</translation>
  </message>
  <message>
   <source>Points that name no building, and so get no main source</source>
   <translation>Points qui n’indiquent aucun bâtiment et ne reçoivent donc pas de source principale</translation>
  </message>
  <message>
   <source>Points that now have no class by the limit values: {count}.</source>
   <translation>Points désormais sans classe selon les valeurs limites : {count}.</translation>
  </message>
  <message>
   <source>Points that say whether the planning value applies, for which this model has no code</source>
   <translation>Points qui indiquent si la valeur de planification s’applique, ce pour quoi ce modèle n’a pas de code</translation>
  </message>
  <message>
   <source>Points that stand twice, with different levels or EGIDs: {count}.</source>
   <translation>Points qui figurent deux fois, avec des niveaux ou des EGID différents : {count}.</translation>
  </message>
  <message>
   <source>Points that were moved since their export, so that their new levels are stale already: {count}.</source>
   <translation>Points déplacés depuis leur export, de sorte que leurs nouveaux niveaux sont déjà périmés : {count}.</translation>
  </message>
  <message>
   <source>Points that were not calculated, and have 0 in the place of both levels</source>
   <translation>Points qui n’ont pas été calculés et ont 0 à la place des deux niveaux</translation>
  </message>
  <message>
   <source>Points to deliver</source>
   <translation>Points à livrer</translation>
  </message>
  <message>
   <source>Points whose earlier levels are replaced: {count}, such as {examples}.</source>
   <translation>Points dont les niveaux antérieurs sont remplacés : {count}, par exemple {examples}.</translation>
  </message>
  <message>
   <source>Points whose facade is not known; the basis needs their building's footprint</source>
   <translation>Points dont la façade n’est pas connue ; il faut l’emprise de leur bâtiment dans les données de base</translation>
  </message>
  <message>
   <source>Points whose group is not known, and which are delivered as they are</source>
   <translation>Points dont le groupe n’est pas connu et qui sont livrés tels quels</translation>
  </message>
  <message>
   <source>Points whose levels are stale, as what they were calculated from has changed since: {count}.</source>
   <translation>Points aux niveaux périmés, car les données de leur calcul ont changé depuis : {count}.</translation>
  </message>
  <message>
   <source>Points whose main source has changed: {count}.</source>
   <translation>Points dont la source principale a changé : {count}.</translation>
  </message>
  <message>
   <source>Points whose stored class does not fit their level: {count}.</source>
   <translation>Points dont la classe enregistrée ne correspond pas au niveau : {count}.</translation>
  </message>
  <message>
   <source>Points whose stored results are out of date: {count}.</source>
   <translation>Points dont les résultats enregistrés sont périmés : {count}.</translation>
  </message>
  <message>
   <source>Points with a sensitivity level that was set for them</source>
   <translation>Points dont le degré de sensibilité a été fixé au cas par cas</translation>
  </message>
  <message>
   <source>Points with an error ({rule}): {count}.</source>
   <translation>Points avec une erreur ({rule}) : {count}.</translation>
  </message>
  <message>
   <source>Points without a building, whose residents may be counted too low: {count}.</source>
   <translation>Points sans bâtiment, dont les habitants sont peut-être comptés dans une classe trop basse : {count}.</translation>
  </message>
  <message>
   <source>Points without a position or a level, which were passed over</source>
   <translation>Points sans position ou sans niveau, qui ont été ignorés</translation>
  </message>
  <message>
   <source>Position</source>
   <translation>Position</translation>
  </message>
  <message>
   <source>Position from the cantonal road axes (RBBS)</source>
   <translation>Position d’après les axes routiers cantonaux (SRB)</translation>
  </message>
  <message>
   <source>Position of the lines</source>
   <translation>Position des lignes</translation>
  </message>
  <message>
   <source>Print extracts</source>
   <translation>Imprimer des extraits</translation>
  </message>
  <message>
   <source>Print the extract</source>
   <translation>Imprimer l’extrait</translation>
  </message>
  <message>
   <source>Print the map</source>
   <translation>Imprimer la carte</translation>
  </message>
  <message>
   <source>Prints how loud it is at a building, on one A4 page with a map, the limits, the roads nearby and the legal reference.

It takes an address or an EGID, the buildings of a layer or its selection, or every building over a limit. Each gets a page. Without zones it explains the delivered class and gives no limit in decibels.

It needs a Swiss cadastre in any format, whose points name their buildings.</source>
   <translation>Imprime le bruit à un bâtiment sur une page A4, avec une carte, les valeurs limites, les routes à proximité et la base légale.

Il prend une adresse ou un EGID, les bâtiments d’une couche ou de sa sélection, ou tous ceux qui dépassent une valeur limite. Chacun a sa page. Sans zones, il explique la classe livrée et ne donne aucune valeur limite en décibels.

Il faut un cadastre suisse de n’importe quel format, dont les points désignent leur bâtiment.</translation>
  </message>
  <message>
   <source>Priority where areas overlap</source>
   <translation>Priorité en cas de surfaces superposées</translation>
  </message>
  <message>
   <source>Project traffic</source>
   <translation>Extrapoler le trafic</translation>
  </message>
  <message>
   <source>Propagation calculation</source>
   <translation>Calcul de la propagation</translation>
  </message>
  <message>
   <source>Propagation calculation, if the dataset has several</source>
   <translation>Calcul de la propagation, si le jeu de données en a plusieurs</translation>
  </message>
  <message>
   <source>Propagation calculations</source>
   <translation>Calculs de la propagation</translation>
  </message>
  <message>
   <source>Propagation model</source>
   <translation>Modèle de propagation</translation>
  </message>
  <message>
   <source>Public buses</source>
   <translation>Bus des transports publics</translation>
  </message>
  <message>
   <source>Publish Zürich's internal states too</source>
   <translation>Publier aussi les états internes de Zurich</translation>
  </message>
  <message>
   <source>Publish to PostGIS</source>
   <translation>Publier dans PostGIS</translation>
  </message>
  <message>
   <source>QGIS has no saved PostgreSQL connection named '{name}'.</source>
   <translation>QGIS n’a pas de connexion PostgreSQL enregistrée nommée « {name} ».</translation>
  </message>
  <message>
   <source>Quieter by 1 dB or more</source>
   <translation>Plus calmes de 1 dB ou plus</translation>
  </message>
  <message>
   <source>Railway</source>
   <translation>Chemin de fer</translation>
  </message>
  <message>
   <source>Railway segment</source>
   <translation>Tronçon ferroviaire</translation>
  </message>
  <message>
   <source>Railway segments</source>
   <translation>Tronçons ferroviaires</translation>
  </message>
  <message>
   <source>Railways</source>
   <translation>Chemins de fer</translation>
  </message>
  <message>
   <source>Rating level</source>
   <translation>Niveau d’évaluation</translation>
  </message>
  <message>
   <source>Rating levels at points</source>
   <translation>Niveaux d’évaluation aux points</translation>
  </message>
  <message>
   <source>Reads CityGML 2.0 or 1.0 with the Noise ADE into a dataset, and checks it.

Measures are converted to the model's units, and a building becomes its outline with base and height. Generic attributes become extra columns. What is not kept, such as textures, is counted in the log.

It needs only the file. Links to other files are not followed.</source>
   <translation>Lit du CityGML 2.0 ou 1.0 avec la Noise ADE dans un jeu de données et le vérifie.

Les mesures sont converties dans les unités du modèle, et un bâtiment devient son contour avec base et hauteur. Les attributs génériques deviennent des colonnes supplémentaires. Ce qui n’est pas conservé, comme les textures, est compté dans le journal.

Il ne faut que le fichier. Les liens vers d’autres fichiers ne sont pas suivis.</translation>
  </message>
  <message>
   <source>Reads a schema of a PostGIS database into a dataset, and checks it.

The schema may be one that ili2db or Model Baker made, or a publication of this plugin. It is not changed.

It needs a connection that is saved in QGIS with its login.</source>
   <translation>Lit un schéma d’une base PostGIS dans un jeu de données, et le contrôle.

Le schéma peut provenir d’ili2db ou de Model Baker, ou être une publication de cette extension. Il n’est pas modifié.

Il faut une connexion enregistrée dans QGIS avec ses identifiants.</translation>
  </message>
  <message>
   <source>Reads an Esri File Geodatabase into a dataset, and checks it.

The model and its classes are recognised by the names of the tables and fields. Invalid values are stored and reported; fields that the model lacks become extra columns.

It needs the .gdb folder, or a zip with it.</source>
   <translation>Lit une géodatabase fichier Esri dans un jeu de données et le vérifie.

Le modèle et ses classes sont reconnus aux noms des tables et des champs. Les valeurs non valables sont enregistrées et signalées ; les champs absents du modèle deviennent des colonnes supplémentaires.

Il faut le dossier .gdb, ou un zip qui le contient.</translation>
  </message>
  <message>
   <source>Reads an INTERLIS 2.3 transfer of the federal model (V1_3, V1_2, V1_1 or the 2021 draft), of a canton's extension of it, or of the Zürich model into a dataset, and checks it.

Nothing is dropped: invalid values are stored and reported, and attributes that the model lacks become extra columns. LV03 is transformed to LV95.

It needs only the transfer. A catalogue is built in; an official one, given here or embedded in the transfer, takes its place.</source>
   <translation>Lit dans un jeu de données un fichier de transfert INTERLIS 2.3 du modèle fédéral (V1_3, V1_2, V1_1 ou projet de 2021), d’une extension cantonale de celui-ci ou du modèle zurichois, et le vérifie.

Rien n’est écarté : les valeurs non valables sont enregistrées et signalées, et les attributs absents du modèle deviennent des colonnes supplémentaires. MN03 est transformé en MN95.

Il ne faut que le fichier de transfert. Un catalogue est intégré ; un catalogue officiel, indiqué ici ou inclus dans le fichier, le remplace.</translation>
  </message>
  <message>
   <source>Reads shapefiles and DBF tables into a dataset, and checks it.

The model and its classes are recognised by the fields: by our short names, by the full names, or by names cut to ten characters where that is unambiguous. Codes may be given as labels.

It needs a folder, a zip or a single shapefile. The files field_names.csv, .prj and .cpg may be missing.</source>
   <translation>Lit des shapefiles et des tables DBF dans un jeu de données et le vérifie.

Le modèle et ses classes sont reconnus aux champs : à nos noms courts, aux noms complets, ou aux noms tronqués à dix caractères s’il n’y a pas d’ambiguïté. Les codes peuvent être donnés comme libellés.

Il faut un dossier, un zip ou un seul shapefile. Les fichiers field_names.csv, .prj et .cpg peuvent manquer.</translation>
  </message>
  <message>
   <source>Ready</source>
   <translation>Prête</translation>
  </message>
  <message>
   <source>Reference to a catalogue that is not loaded</source>
   <translation>Référence à un catalogue non chargé</translation>
  </message>
  <message>
   <source>Reference year</source>
   <translation>Année de référence</translation>
  </message>
  <message>
   <source>Reference year, where the source has none</source>
   <translation>Année de référence, si la source n’en a pas</translation>
  </message>
  <message>
   <source>Reflection loss</source>
   <translation>Perte par réflexion</translation>
  </message>
  <message>
   <source>Reflection loss, left</source>
   <translation>Perte par réflexion, à gauche</translation>
  </message>
  <message>
   <source>Reflection loss, right</source>
   <translation>Perte par réflexion, à droite</translation>
  </message>
  <message>
   <source>Reflects</source>
   <translation>Réfléchissant</translation>
  </message>
  <message>
   <source>Refused if: {problem}</source>
   <translation>Refusé si : {problem}</translation>
  </message>
  <message>
   <source>Remark</source>
   <translation>Remarque</translation>
  </message>
  <message>
   <source>Remark on the levels</source>
   <translation>Remarque sur les niveaux</translation>
  </message>
  <message>
   <source>Remark on the model correction</source>
   <translation>Remarque sur la correction de modèle</translation>
  </message>
  <message>
   <source>Remark on the traffic</source>
   <translation>Remarque sur le trafic</translation>
  </message>
  <message>
   <source>Remove from the basis</source>
   <translation>Retirer des données de base</translation>
  </message>
  <message>
   <source>Remove this input data</source>
   <translation>Supprimer ces données d’entrée</translation>
  </message>
  <message>
   <source>Removed</source>
   <translation>Supprimés</translation>
  </message>
  <message>
   <source>Repeated vertex</source>
   <translation>Sommet répété</translation>
  </message>
  <message>
   <source>Replace</source>
   <translation>Remplacer</translation>
  </message>
  <message>
   <source>Replace heights that are not marked as surveyed</source>
   <translation>Remplacer les altitudes non marquées comme relevées</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>Rapport</translation>
  </message>
  <message>
   <source>Residents</source>
   <translation>Habitants</translation>
  </message>
  <message>
   <source>Residents by building</source>
   <translation>Habitants par bâtiment</translation>
  </message>
  <message>
   <source>Residents in all</source>
   <translation>Total des habitants</translation>
  </message>
  <message>
   <source>Residents in no commune, who are not counted: {people}, such as at {examples}.</source>
   <translation>Habitants hors de toute commune, non comptés : {people}, par exemple à {examples}.</translation>
  </message>
  <message>
   <source>Residents of buildings without a class, who count as not affected: {people}, such as at {examples}.</source>
   <translation>Habitants de bâtiments sans classe, comptés comme non affectés : {people}, par exemple à {examples}.</translation>
  </message>
  <message>
   <source>Residents of buildings without a dwelling point, who count with the worst noise-sensitive one: {people}, such as at {examples}.</source>
   <translation>Habitants de bâtiments sans point d’habitation, comptés avec le point sensible le plus défavorable : {people}, par exemple à {examples}.</translation>
  </message>
  <message>
   <source>Residents of buildings without a noise-sensitive point, who count as not affected: {people}, such as at {examples}.</source>
   <translation>Habitants de bâtiments sans point sensible au bruit, comptés comme non affectés : {people}, par exemple à {examples}.</translation>
  </message>
  <message>
   <source>Residents of communes that this calculation gives no analysis for: {people}, such as at {examples}.</source>
   <translation>Habitants de communes pour lesquelles ce calcul ne donne pas d’analyse : {people}, par exemple à {examples}.</translation>
  </message>
  <message>
   <source>Residents who match no building</source>
   <translation>Habitants sans bâtiment correspondant</translation>
  </message>
  <message>
   <source>Residents who match no building with points, and so count as not affected: {people}, such as at {examples}. Check their EGIDs and positions, or give those buildings points.</source>
   <translation>Habitants qui ne correspondent à aucun bâtiment doté de points, et comptés comme non affectés : {people}, par exemple à {examples}. Vérifiez leurs EGID et positions, ou donnez des points à ces bâtiments.</translation>
  </message>
  <message>
   <source>Residents who match no point and count as not affected: {people}, such as at {examples}.</source>
   <translation>Habitants sans point correspondant, comptés comme non affectés : {people}, par exemple à {examples}.</translation>
  </message>
  <message>
   <source>Residents whose main source is another owner's, who count as not affected: {people}, such as at {examples}.</source>
   <translation>Habitants dont la source principale relève d’un autre détenteur, comptés comme non affectés : {people}, par exemple à {examples}.</translation>
  </message>
  <message>
   <source>Residents without a class</source>
   <translation>Habitants sans classe</translation>
  </message>
  <message>
   <source>Resolution (dpi)</source>
   <translation>Résolution (dpi)</translation>
  </message>
  <message>
   <source>Responsible office</source>
   <translation>Service compétent</translation>
  </message>
  <message>
   <source>Responsible office (default: as the cadastre says)</source>
   <translation>Service compétent (par défaut : selon le cadastre)</translation>
  </message>
  <message>
   <source>Result that is out of date</source>
   <translation>Résultat périmé</translation>
  </message>
  <message>
   <source>Resulting dataset</source>
   <translation>Jeu de données résultant</translation>
  </message>
  <message>
   <source>Results are missing</source>
   <translation>Résultats manquants</translation>
  </message>
  <message>
   <source>Results that were replaced</source>
   <translation>Résultats remplacés</translation>
  </message>
  <message>
   <source>Retaining wall</source>
   <translation>Mur de soutènement</translation>
  </message>
  <message>
   <source>Road</source>
   <translation>Route</translation>
  </message>
  <message>
   <source>Road (valid emission levels on request)</source>
   <translation>Route (valeurs d’émission valables sur demande)</translation>
  </message>
  <message>
   <source>Road axis</source>
   <translation>Axe de la route</translation>
  </message>
  <message>
   <source>Road category (RSV)</source>
   <translation>Catégorie de route (RSV)</translation>
  </message>
  <message>
   <source>Road owner</source>
   <translation>Propriétaire de la route</translation>
  </message>
  <message>
   <source>Road segments</source>
   <translation>Tronçons routiers</translation>
  </message>
  <message>
   <source>Road that counts twice</source>
   <translation>Route qui compte deux fois</translation>
  </message>
  <message>
   <source>Road type</source>
   <translation>Type de route</translation>
  </message>
  <message>
   <source>Road with valid emission levels</source>
   <translation>Route avec valeurs d’émission valables</translation>
  </message>
  <message>
   <source>Road without a direction of travel</source>
   <translation>Route sans sens de circulation</translation>
  </message>
  <message>
   <source>Roads</source>
   <translation>Routes</translation>
  </message>
  <message>
   <source>Roads and traffic</source>
   <translation>Routes et trafic</translation>
  </message>
  <message>
   <source>Roads considered</source>
   <translation>Routes prises en compte</translation>
  </message>
  <message>
   <source>Roads nearby</source>
   <translation>Routes à proximité</translation>
  </message>
  <message>
   <source>Roads, barriers or footprints have changed since these results were exported for the noise software. Points whose new levels are stale already: {count}.</source>
   <translation>Des routes, des obstacles ou des emprises ont changé depuis l’export de ces résultats pour le logiciel acoustique. Points dont les nouveaux niveaux sont déjà périmés : {count}.</translation>
  </message>
  <message>
   <source>Roughness correction</source>
   <translation>Correction de rugosité</translation>
  </message>
  <message>
   <source>Round levels to whole decibels before comparing</source>
   <translation>Arrondir les niveaux au décibel entier avant la comparaison</translation>
  </message>
  <message>
   <source>Roundabout</source>
   <translation>Giratoire</translation>
  </message>
  <message>
   <source>Roundabouts, which this model cannot mark</source>
   <translation>Giratoires, que ce modèle ne peut pas signaler</translation>
  </message>
  <message>
   <source>Route</source>
   <translation>Route</translation>
  </message>
  <message>
   <source>Route and kilometre</source>
   <translation>Route et kilomètre</translation>
  </message>
  <message>
   <source>Row {number}: {reason}</source>
   <translation>Ligne {number} : {reason}</translation>
  </message>
  <message>
   <source>Rows not taken</source>
   <translation>Lignes non reprises</translation>
  </message>
  <message>
   <source>Rows of other periods than day and night</source>
   <translation>Lignes d’autres périodes que le jour et la nuit</translation>
  </message>
  <message>
   <source>Rows of residents that were matched by their location</source>
   <translation>Lignes d’habitants attribuées d’après leur position</translation>
  </message>
  <message>
   <source>Rows of residents with an EGID that came before; their people are added</source>
   <translation>Lignes d’habitants dont l’EGID est déjà apparu ; leurs personnes sont additionnées</translation>
  </message>
  <message>
   <source>Rows of residents: {count}.</source>
   <translation>Lignes d’habitants : {count}.</translation>
  </message>
  <message>
   <source>Rule</source>
   <translation>Règle</translation>
  </message>
  <message>
   <source>Ruled point that no longer matches its building</source>
   <translation>Point fixé par décision qui ne correspond plus à son bâtiment</translation>
  </message>
  <message>
   <source>Ruled points that no longer match the point beside them: {count}.</source>
   <translation>Points fixés par décision qui ne correspondent plus au point voisin : {count}.</translation>
  </message>
  <message>
   <source>Ruled points that were repeated at a point which refers to them, as the target has no such link</source>
   <translation>Points fixés répétés à un point qui s’y réfère, car la cible n’a pas ce lien</translation>
  </message>
  <message>
   <source>SOR EBN 8 midibuses</source>
   <translation>Midibus SOR EBN 8</translation>
  </message>
  <message>
   <source>STRt: bridges without heights now lie on the ground</source>
   <translation>STRt : les ponts sans altitudes reposent maintenant sur le terrain</translation>
  </message>
  <message>
   <source>STRt: lines with separated carriageways; check whether each has the traffic of one direction or of both</source>
   <translation>STRt : lignes à chaussées séparées ; vérifiez si chacune a le trafic d’un sens ou des deux</translation>
  </message>
  <message>
   <source>STRt: roads in a tunnel became open roads, as the layer knows no tunnels</source>
   <translation>STRt : les routes en tunnel sont devenues des routes à ciel ouvert, car la couche ne connaît pas les tunnels</translation>
  </message>
  <message>
   <source>SWISS10 categories</source>
   <translation>Catégories SWISS10</translation>
  </message>
  <message>
   <source>Saved edits</source>
   <translation>Modifications enregistrées</translation>
  </message>
  <message>
   <source>Scale 1:</source>
   <translation>Échelle 1:</translation>
  </message>
  <message>
   <source>Scale stale emission levels</source>
   <translation>Ajuster les niveaux d’émission périmés</translation>
  </message>
  <message>
   <source>Scale the emission levels with the traffic</source>
   <translation>Adapter les niveaux d’émission au trafic</translation>
  </message>
  <message>
   <source>Scenario</source>
   <translation>Scénario</translation>
  </message>
  <message>
   <source>Schema</source>
   <translation>Schéma</translation>
  </message>
  <message>
   <source>Screen the roads</source>
   <translation>Examen sommaire des routes</translation>
  </message>
  <message>
   <source>Screening</source>
   <translation>Effet d’écran</translation>
  </message>
  <message>
   <source>Section</source>
   <translation>Tronçon</translation>
  </message>
  <message>
   <source>Section ends</source>
   <translation>Extrémités des tronçons</translation>
  </message>
  <message>
   <source>Section from</source>
   <translation>Début du tronçon</translation>
  </message>
  <message>
   <source>Section id</source>
   <translation>ID du tronçon</translation>
  </message>
  <message>
   <source>Section to</source>
   <translation>Fin du tronçon</translation>
  </message>
  <message>
   <source>Section without traffic</source>
   <translation>Tronçon sans trafic</translation>
  </message>
  <message>
   <source>Sections</source>
   <translation>Tronçons</translation>
  </message>
  <message>
   <source>Sections in tunnels, which are silent</source>
   <translation>Tronçons en tunnel, qui sont silencieux</translation>
  </message>
  <message>
   <source>Sections of {first} that end, as the dataset of {second} has ended them: {sections}.</source>
   <translation>Tronçons de {first} qui prennent fin, car le jeu de données de {second} y a mis fin : {sections}.</translation>
  </message>
  <message>
   <source>Sections that are delivered with {name} = Nein, as their levels are stale: {count}.</source>
   <translation>Tronçons livrés avec {name} = Nein, car leurs niveaux sont périmés : {count}.</translation>
  </message>
  <message>
   <source>Sections that have changed since they were exported for the noise software, so that their new levels are stale already: {count}.</source>
   <translation>Tronçons qui ont changé depuis leur export pour le logiciel acoustique, de sorte que leurs nouveaux niveaux sont déjà périmés : {count}.</translation>
  </message>
  <message>
   <source>Sections that keep a later level, as their row only repeats the one that was exported</source>
   <translation>Tronçons qui gardent un niveau plus récent, car leur ligne ne fait que répéter celui qui a été exporté</translation>
  </message>
  <message>
   <source>Sections that keep old counts of electric or agricultural vehicles on top of the new SWISS10 counts</source>
   <translation>Tronçons qui gardent d’anciens comptages de véhicules électriques ou agricoles en plus des nouveaux comptages SWISS10</translation>
  </message>
  <message>
   <source>Sections that keep their traffic, as the given figures would contradict it</source>
   <translation>Tronçons qui gardent leur trafic, car les chiffres indiqués le contrediraient</translation>
  </message>
  <message>
   <source>Sections that lack a course, or both level and traffic, and so are silent</source>
   <translation>Tronçons sans tracé, ou sans niveau ni trafic, et donc silencieux</translation>
  </message>
  <message>
   <source>Sections that matter (screening without obstacles)</source>
   <translation>Tronçons déterminants (examen sommaire sans obstacles)</translation>
  </message>
  <message>
   <source>Sections that stay stale, as more than their counts changed or their earlier counts are not known</source>
   <translation>Tronçons qui restent périmés, car le trafic n’est pas seul à avoir changé ou le trafic antérieur n’est pas connu</translation>
  </message>
  <message>
   <source>Sections that two datasets have with the same values, kept once</source>
   <translation>Tronçons que deux jeux de données ont avec les mêmes valeurs, gardés une seule fois</translation>
  </message>
  <message>
   <source>Sections that were added by cutting</source>
   <translation>Tronçons ajoutés par la coupe</translation>
  </message>
  <message>
   <source>Sections that were out of date and still have {name} = Nein</source>
   <translation>Tronçons qui étaient périmés et ont encore {name} = Nein</translation>
  </message>
  <message>
   <source>Sections whose commune could not be compared with that of the table</source>
   <translation>Tronçons dont la commune n’a pas pu être comparée à celle du tableau</translation>
  </message>
  <message>
   <source>Sections whose daily traffic was worked out from the new figures</source>
   <translation>Tronçons dont le trafic journalier a été déduit des nouveaux chiffres</translation>
  </message>
  <message>
   <source>Sections whose emission levels no longer fit their traffic: {count}.</source>
   <translation>Tronçons dont les niveaux d’émission ne correspondent plus au trafic : {count}.</translation>
  </message>
  <message>
   <source>Sections whose emission levels were scaled with their traffic: {count}.</source>
   <translation>Tronçons dont les niveaux d’émission ont été ajustés à leur trafic : {count}.</translation>
  </message>
  <message>
   <source>Sections whose gradient changed, but not their emission levels; calculate those again</source>
   <translation>Tronçons dont la pente a changé, mais pas les niveaux d’émission ; recalculez-les</translation>
  </message>
  <message>
   <source>Sections whose hourly traffic was worked out from the new figures</source>
   <translation>Tronçons dont le trafic horaire a été déduit des nouveaux chiffres</translation>
  </message>
  <message>
   <source>Sections whose hourly traffic, daily traffic and vehicle categories contradict each other</source>
   <translation>Tronçons dont le trafic horaire, le trafic journalier et les catégories de véhicules se contredisent</translation>
  </message>
  <message>
   <source>Sections whose new counts are taken as those of {year}, also by a projection. Give later ones their year</source>
   <translation>Tronçons dont les nouveaux comptages valent pour {year}, aussi dans une projection. Donnez leur année aux comptages plus récents</translation>
  </message>
  <message>
   <source>Sections whose new counts are taken as those of {year}, also by a projection. Later ones need a new version</source>
   <translation>Tronçons dont les nouveaux comptages valent pour {year}, aussi dans une projection. Des comptages plus récents demandent une nouvelle version</translation>
  </message>
  <message>
   <source>Sections whose traffic changed, but not their emission levels; calculate those again</source>
   <translation>Tronçons dont le trafic a changé, mais pas les niveaux d’émission ; recalculez-les</translation>
  </message>
  <message>
   <source>Sections whose two directions were added up</source>
   <translation>Tronçons dont les deux sens ont été additionnés</translation>
  </message>
  <message>
   <source>Sections whose vehicle categories were scaled to the new figures, from their old mix</source>
   <translation>Tronçons dont les catégories de véhicules ont été ajustées aux nouveaux chiffres, selon l’ancienne répartition</translation>
  </message>
  <message>
   <source>Sections with no old mix to scale; their new vehicles were entered as cars or lorries</source>
   <translation>Tronçons sans ancienne répartition ; leurs nouveaux véhicules ont été saisis comme voitures ou camions</translation>
  </message>
  <message>
   <source>Sections with only one row, which was taken for both directions together</source>
   <translation>Tronçons avec une seule ligne, prise pour les deux sens réunis</translation>
  </message>
  <message>
   <source>Sections with traffic from {layer}: {matched}. Doubtful, and left as they were: {doubtful}. Without a match: {unmatched}.</source>
   <translation>Tronçons avec le trafic de {layer} : {matched}. Douteux et inchangés : {doubtful}. Sans correspondance : {unmatched}.</translation>
  </message>
  <message>
   <source>Sections without a level, for which the estimate from the traffic stands</source>
   <translation>Tronçons sans niveau, pour lesquels vaut l’estimation d’après le trafic</translation>
  </message>
  <message>
   <source>Sections without heights</source>
   <translation>Tronçons sans altitudes</translation>
  </message>
  <message>
   <source>Sections without heights, which were not cut</source>
   <translation>Tronçons sans altitudes, qui n’ont pas été coupés</translation>
  </message>
  <message>
   <source>Sections without levels</source>
   <translation>Tronçons sans niveaux</translation>
  </message>
  <message>
   <source>Sections without traffic</source>
   <translation>Tronçons sans trafic</translation>
  </message>
  <message>
   <source>Sections, versions or calculations that hold beside another, and so count twice: {count}.</source>
   <translation>Tronçons, versions ou calculs qui valent à côté d’un autre et comptent donc deux fois : {count}.</translation>
  </message>
  <message>
   <source>Selected sections: {count}</source>
   <translation>Tronçons sélectionnés : {count}</translation>
  </message>
  <message>
   <source>Sensitivity level</source>
   <translation>Degré de sensibilité</translation>
  </message>
  <message>
   <source>Sensitivity level set for this point</source>
   <translation>Degré de sensibilité fixé pour ce point</translation>
  </message>
  <message>
   <source>Sensitivity zones</source>
   <translation>Zones des degrés de sensibilité</translation>
  </message>
  <message>
   <source>Set values for sections</source>
   <translation>Définir des valeurs pour les tronçons</translation>
  </message>
  <message>
   <source>Several communes or places have a street of this name. Give the table a column with the commune, or select the sections of one.</source>
   <translation>Plusieurs communes ou localités ont une rue de ce nom. Ajoutez au tableau une colonne avec la commune, ou sélectionnez les tronçons de l’une d’elles.</translation>
  </message>
  <message>
   <source>Several objects have {attribute} {value}. Give their parent as well.</source>
   <translation>Plusieurs objets ont {attribute} {value}. Indiquez aussi leur objet parent.</translation>
  </message>
  <message>
   <source>Several rows give it different levels.</source>
   <translation>Plusieurs lignes lui donnent des niveaux différents.</translation>
  </message>
  <message>
   <source>Several rows have {attribute} {value}.</source>
   <translation>Plusieurs lignes ont {attribute} {value}.</translation>
  </message>
  <message>
   <source>Several rows with different values fit it.</source>
   <translation>Plusieurs lignes aux valeurs différentes lui correspondent.</translation>
  </message>
  <message>
   <source>Severity</source>
   <translation>Gravité</translation>
  </message>
  <message>
   <source>Shape and acoustics</source>
   <translation>Forme et acoustique</translation>
  </message>
  <message>
   <source>Share above the immission limit by day</source>
   <translation>Part au-dessus de la valeur limite d’immissions le jour</translation>
  </message>
  <message>
   <source>Share above the immission limit by night</source>
   <translation>Part au-dessus de la valeur limite d’immissions la nuit</translation>
  </message>
  <message>
   <source>Share of heavy vehicles</source>
   <translation>Part de véhicules lourds</translation>
  </message>
  <message>
   <source>Share of heavy vehicles among the medium and heavy ones [%]</source>
   <translation>Part des véhicules lourds parmi les véhicules moyens et lourds [%]</translation>
  </message>
  <message>
   <source>Share of heavy vehicles, day and evening</source>
   <translation>Part de véhicules lourds, jour et soir</translation>
  </message>
  <message>
   <source>Share of noisy vehicles</source>
   <translation>Part de véhicules bruyants</translation>
  </message>
  <message>
   <source>Share of the 16 hours' traffic that falls in the 4 evening hours [%]</source>
   <translation>Part des 4 heures du soir dans le trafic des 16 heures [%]</translation>
  </message>
  <message>
   <source>Share of the traffic that runs in the direction of the line [%]</source>
   <translation>Part du trafic dans le sens de la ligne [%]</translation>
  </message>
  <message>
   <source>Share of train units that brake [%]</source>
   <translation>Part des unités de train qui freinent [%]</translation>
  </message>
  <message>
   <source>Share with disc brakes</source>
   <translation>Part avec freins à disque</translation>
  </message>
  <message>
   <source>Sheet of the Excel file</source>
   <translation>Feuille du fichier Excel</translation>
  </message>
  <message>
   <source>Sheets</source>
   <translation>Feuilles</translation>
  </message>
  <message>
   <source>Shortest section [m]</source>
   <translation>Tronçon le plus court [m]</translation>
  </message>
  <message>
   <source>Show the errors</source>
   <translation>Voir les erreurs</translation>
  </message>
  <message>
   <source>Signalled speed</source>
   <translation>Vitesse signalisée</translation>
  </message>
  <message>
   <source>Situation</source>
   <translation>Situation</translation>
  </message>
  <message>
   <source>So are {low} to {high}.</source>
   <translation>Les valeurs de {low} à {high} sont aussi admises.</translation>
  </message>
  <message>
   <source>So many points were edited at once that the edits count for the earlier version too.</source>
   <translation>Tant de points ont été modifiés à la fois que les modifications valent aussi pour la version antérieure.</translation>
  </message>
  <message>
   <source>Software</source>
   <translation>Logiciel</translation>
  </message>
  <message>
   <source>Software version</source>
   <translation>Version du logiciel</translation>
  </message>
  <message>
   <source>Software version, where the source has none</source>
   <translation>Version du logiciel, si la source n’en a pas</translation>
  </message>
  <message>
   <source>Some of its points stand twice, with different levels or EGIDs. The higher levels count here.</source>
   <translation>Certains de ses points figurent deux fois, avec des niveaux ou des EGID différents. Les niveaux les plus élevés comptent ici.</translation>
  </message>
  <message>
   <source>Some points do not stand at the building as it is now.</source>
   <translation>Certains points ne se trouvent pas au bâtiment tel qu’il est aujourd’hui.</translation>
  </message>
  <message>
   <source>Something is missing or wrong here.</source>
   <translation>Il manque quelque chose ici, ou une valeur est fausse.</translation>
  </message>
  <message>
   <source>Source</source>
   <translation>Source</translation>
  </message>
  <message>
   <source>Source of the emission</source>
   <translation>Provenance de l’émission</translation>
  </message>
  <message>
   <source>Source of the population figures</source>
   <translation>Source des chiffres de population</translation>
  </message>
  <message>
   <source>Source of the traffic figures</source>
   <translation>Source des données du trafic</translation>
  </message>
  <message>
   <source>Speed</source>
   <translation>Vitesse</translation>
  </message>
  <message>
   <source>Speed [km/h]</source>
   <translation>Vitesse [km/h]</translation>
  </message>
  <message>
   <source>Speed limit of cars</source>
   <translation>Vitesse maximale des voitures</translation>
  </message>
  <message>
   <source>Speed limit of heavy vehicles</source>
   <translation>Vitesse maximale des véhicules lourds</translation>
  </message>
  <message>
   <source>Speed of buses and vehicles with trailer</source>
   <translation>Vitesse des bus et des véhicules avec remorque</translation>
  </message>
  <message>
   <source>Speed of heavy vehicles</source>
   <translation>Vitesse des véhicules lourds</translation>
  </message>
  <message>
   <source>Speed of light vehicles</source>
   <translation>Vitesse des véhicules légers</translation>
  </message>
  <message>
   <source>Speed of lorries</source>
   <translation>Vitesse des camions</translation>
  </message>
  <message>
   <source>Speed of noisy vehicles</source>
   <translation>Vitesse des véhicules bruyants</translation>
  </message>
  <message>
   <source>Speed outside the range of sonROAD18</source>
   <translation>Vitesse hors de la plage de sonROAD18</translation>
  </message>
  <message>
   <source>Speed used</source>
   <translation>Vitesse utilisée</translation>
  </message>
  <message>
   <source>Speeds are the signalled ones</source>
   <translation>Les vitesses sont les vitesses signalisées</translation>
  </message>
  <message>
   <source>Split mark in the input form</source>
   <translation>Marque de division dans la forme d’entrée</translation>
  </message>
  <message>
   <source>Stale levels that come again unchanged, and so stay stale: {count}. If they still hold, confirm them.</source>
   <translation>Niveaux périmés qui reviennent inchangés et restent donc périmés : {count}. S’ils sont toujours valables, confirmez-les.</translation>
  </message>
  <message>
   <source>Standard pavement correction</source>
   <translation>Correction du revêtement standard</translation>
  </message>
  <message>
   <source>Standard pavement correction missing</source>
   <translation>Correction du revêtement standard manquante</translation>
  </message>
  <message>
   <source>Start another state instead</source>
   <translation>Commencer plutôt un autre état</translation>
  </message>
  <message>
   <source>State</source>
   <translation>État</translation>
  </message>
  <message>
   <source>State (default: the current one)</source>
   <translation>État (par défaut : l’état actuel)</translation>
  </message>
  <message>
   <source>State used: {state}.</source>
   <translation>État utilisé : {state}.</translation>
  </message>
  <message>
   <source>Storeys above the ground</source>
   <translation>Étages hors sol</translation>
  </message>
  <message>
   <source>Street name</source>
   <translation>Nom de la route</translation>
  </message>
  <message>
   <source>Style</source>
   <translation>Style</translation>
  </message>
  <message>
   <source>Styled layer</source>
   <translation>Couche stylisée</translation>
  </message>
  <message>
   <source>Surface model, for the buildings' heights</source>
   <translation>Modèle de surface, pour la hauteur des bâtiments</translation>
  </message>
  <message>
   <source>Surface under the tram</source>
   <translation>Revêtement sous le tram</translation>
  </message>
  <message>
   <source>Swiss federal model (BAFU 144.1)</source>
   <translation>Modèle fédéral suisse (OFEV 144.1)</translation>
  </message>
  <message>
   <source>Swisstrolley+ buses</source>
   <translation>Bus Swisstrolley+</translation>
  </message>
  <message>
   <source>Switch on the Processing plugin in the plugin manager.</source>
   <translation>Activez l’extension Traitement (Processing) dans le gestionnaire d’extensions.</translation>
  </message>
  <message>
   <source>Tables</source>
   <translation>Tables</translation>
  </message>
  <message>
   <source>Take roads from a layer</source>
   <translation>Reprendre les routes d’une couche</translation>
  </message>
  <message>
   <source>Takes back the last step of a cadastre's history, with all that it changed.

It refuses if a value of that step was edited since, and names the object.

It needs a dataset. Its last 20 steps can be undone, or fewer if they were very large.</source>
   <translation>Annule la dernière étape de l’historique d’un cadastre, avec tout ce qu’elle a modifié.

Si une valeur de cette étape a été modifiée depuis, l’annulation est refusée et l’objet est nommé.

Il faut un jeu de données. Ses 20 dernières étapes peuvent être annulées, ou moins si elles étaient très grandes.</translation>
  </message>
  <message>
   <source>Takes rating levels or emission levels from the noise software's table or layer.

It finds the column with the ids by its values. Other rows are matched by position and height, or become new points. Values such as -99 are counted and not stored. It names the points that got no level, those more than 6 dB above the free field, and those that are louder by night. Rows with the column belongs_to of our export go back to their own state and calculation.

It needs a Swiss dataset, and the names of the two columns if they do not tell day from night.</source>
   <translation>Reprend des niveaux d’évaluation ou d’émission d’un tableau ou d’une couche du logiciel acoustique.

La colonne des ID est reconnue à ses valeurs. Les autres lignes sont appariées par position et altitude, ou deviennent de nouveaux points. Les valeurs comme -99 sont comptées et non enregistrées. Sont signalés les points sans niveau, ceux à plus de 6 dB au-dessus du champ libre, et ceux qui sont plus bruyants de nuit. Les lignes qui ont la colonne belongs_to de notre export retournent à leur propre état et à leur propre calcul.

Il faut un jeu de données suisse, et le nom des deux colonnes s’il ne distingue pas le jour de la nuit.</translation>
  </message>
  <message>
   <source>Takes the lines of swissTLM3D, OpenStreetMap or a canton's axes as emission sections, with name, bridge, tunnel, roundabout and speed where the layer has them.

Lines are cut at junctions, and pieces that differ in nothing are joined. What the cadastre has already is skipped.

It needs a Swiss dataset and a layer of lines. Select the roads that matter first.</source>
   <translation>Reprend les lignes de swissTLM3D, d’OpenStreetMap ou des axes cantonaux comme tronçons d’émission, avec le nom, le pont, le tunnel, le giratoire et la vitesse si la couche les contient.

Les lignes sont coupées aux carrefours et les morceaux identiques sont réunis. Ce que le cadastre contient déjà est ignoré.

Il faut un jeu de données suisse et une couche de lignes. Sélectionnez d’abord les routes qui comptent.</translation>
  </message>
  <message>
   <source>Target model</source>
   <translation>Modèle cible</translation>
  </message>
  <message>
   <source>Template geodatabase</source>
   <translation>Géodatabase servant de gabarit</translation>
  </message>
  <message>
   <source>Terrain beside the roads [m]</source>
   <translation>Terrain de part et d’autre des routes [m]</translation>
  </message>
  <message>
   <source>Terrain lines</source>
   <translation>Lignes du terrain</translation>
  </message>
  <message>
   <source>Terrain model</source>
   <translation>Modèle de terrain</translation>
  </message>
  <message>
   <source>Terrain points</source>
   <translation>Points du terrain</translation>
  </message>
  <message>
   <source>Text of the wrong form</source>
   <translation>Texte de forme incorrecte</translation>
  </message>
  <message>
   <source>Text too long</source>
   <translation>Texte trop long</translation>
  </message>
  <message>
   <source>The Python library {name} is missing. Run this with the Python that comes with QGIS.</source>
   <translation>La bibliothèque Python {name} manque. Utilisez le Python fourni avec QGIS.</translation>
  </message>
  <message>
   <source>The Swiss night (22 to 6 h) is taken for the Flemish night, which begins and ends an hour later.</source>
   <translation>La nuit suisse (22 h à 6 h) tient lieu de nuit flamande, laquelle commence et finit une heure plus tard.</translation>
  </message>
  <message>
   <source>The affected persons are estimated, not counted.</source>
   <translation>Les personnes touchées sont estimées, pas comptées.</translation>
  </message>
  <message>
   <source>The affected persons need the communes (COMMUNES), or COMMUNE_NUMBER and COMMUNE_NAME.</source>
   <translation>Le décompte des personnes affectées exige les communes (COMMUNES), ou COMMUNE_NUMBER et COMMUNE_NAME.</translation>
  </message>
  <message>
   <source>The affected persons need the residents (RESIDENTS, RESIDENTS_FIELD).</source>
   <translation>Le décompte des personnes affectées exige les habitants (RESIDENTS, RESIDENTS_FIELD).</translation>
  </message>
  <message>
   <source>The analyses of these communes are not converted, as the two models count differently: {communes}. Name residents that cover them too.</source>
   <translation>Les analyses de ces communes ne sont pas converties, car les deux modèles comptent différemment : {communes}. Indiquez des habitants qui les couvrent aussi.</translation>
  </message>
  <message>
   <source>The area is empty, not closed or crosses itself.</source>
   <translation>La surface est vide, n’est pas fermée ou se recoupe.</translation>
  </message>
  <message>
   <source>The axes of a coordinate are not in the order C1, C2, C3.</source>
   <translation>Les axes d’une coordonnée ne sont pas dans l’ordre C1, C2, C3.</translation>
  </message>
  <message>
   <source>The basis has no footprints, so no building is written.</source>
   <translation>Les données de base n’ont pas d’emprises ; aucun bâtiment n’est donc écrit.</translation>
  </message>
  <message>
   <source>The basis no longer gives this analysis. Update the results.</source>
   <translation>Les données de base ne donnent plus cette analyse. Mettez les résultats à jour.</translation>
  </message>
  <message>
   <source>The basket id '{bid}' is missing, malformed or used twice.</source>
   <translation>L’ID de conteneur « {bid} » manque, est mal formé ou est utilisé deux fois.</translation>
  </message>
  <message>
   <source>The basket {basket} is no topic of the transfer's models.</source>
   <translation>Le conteneur {basket} n’est pas un thème des modèles du transfert.</translation>
  </message>
  <message>
   <source>The building has a point at the alarm value, but this one exceeds the immission limit by more. As its maximum, it has the map draw the building in a lower class.</source>
   <translation>Le bâtiment a un point à la valeur d’alarme, mais celui-ci dépasse davantage la valeur limite d’immissions. Comme il est le maximum, la carte montre le bâtiment dans une classe inférieure.</translation>
  </message>
  <message>
   <source>The building has points of several road owners in one state. Keep those of its main source (Zürich 4.3.5).</source>
   <translation>Le bâtiment a, dans un même état, des points de plusieurs propriétaires de routes. Gardez ceux de sa source principale (Zurich 4.3.5).</translation>
  </message>
  <message>
   <source>The buildings that get other levels are ruled anew in the calculation {new}. {old} stays as it is.</source>
   <translation>Les bâtiments qui reçoivent d’autres niveaux font l’objet d’une nouvelle décision dans le calcul {new}. {old} reste tel quel.</translation>
  </message>
  <message>
   <source>The cadastre cannot tell whether it lies in the row's commune. Give the cadastre a layer of communes.</source>
   <translation>Le cadastre ne peut pas dire s’il se trouve dans la commune de la ligne. Donnez au cadastre une couche des communes.</translation>
  </message>
  <message>
   <source>The cadastre has neither points nor footprints, so no section can be named.</source>
   <translation>Le cadastre n’a ni points ni emprises ; aucun tronçon ne peut donc être désigné.</translation>
  </message>
  <message>
   <source>The cadastre has no dominant points.</source>
   <translation>Le cadastre n’a pas de points dominants.</translation>
  </message>
  <message>
   <source>The cadastre has no sensitivity level for this building, so no limit can be given in decibels.</source>
   <translation>Le cadastre n’indique pas de degré de sensibilité pour ce bâtiment ; aucune valeur limite ne peut donc être donnée en décibels.</translation>
  </message>
  <message>
   <source>The cadastre has {other}, but no {table} ({label}), which a delivery should have with them.</source>
   <translation>Le cadastre contient des {other}, mais aucune {table} ({label}), qui devrait les accompagner dans une livraison.</translation>
  </message>
  <message>
   <source>The cadastre holds no object.</source>
   <translation>Le cadastre ne contient aucun objet.</translation>
  </message>
  <message>
   <source>The calculation {id} begins on {day} and lacks buildings of another dataset. It gets a copy of their points, with their earlier levels: {buildings}.</source>
   <translation>Le calcul {id} commence le {day} et il lui manque des bâtiments d’un autre jeu de données. Il reçoit une copie de leurs points, avec leurs niveaux antérieurs : {buildings}.</translation>
  </message>
  <message>
   <source>The calculation {id} gets its year {year} back, as its copy has the new one.</source>
   <translation>Le calcul {id} retrouve son année {year}, car sa copie a la nouvelle.</translation>
  </message>
  <message>
   <source>The calculation {id} goes on as {later}, so that is changed. To correct the past, give a past day.</source>
   <translation>Le calcul {id} se poursuit sous {later}, c’est donc celui-ci qui est modifié. Pour corriger le passé, indiquez un jour passé.</translation>
  </message>
  <message>
   <source>The calculation {id} holds only until {day}, so nothing changes for today.</source>
   <translation>Le calcul {id} ne vaut que jusqu’au {day} ; rien ne change donc pour aujourd’hui.</translation>
  </message>
  <message>
   <source>The calculation {id} is now of the year {year}, like its version.</source>
   <translation>Le calcul {id} porte maintenant l’année {year}, comme sa version.</translation>
  </message>
  <message>
   <source>The calculation {new} continues {old} from {day}. Earlier days keep the levels of {old}.</source>
   <translation>Le calcul {new} poursuit {old} dès le {day}. Les jours antérieurs gardent les niveaux de {old}.</translation>
  </message>
  <message>
   <source>The calculation {other} holds too, for the same owner, commune and state. If one follows the other, give both the same {name}.</source>
   <translation>Le calcul {other} vaut aussi, pour le même propriétaire, la même commune et le même état. Si l’un succède à l’autre, donnez aux deux la même valeur de {name}.</translation>
  </message>
  <message>
   <source>The calculation {other} holds too, for the same owner, commune, state and year. Join the two.</source>
   <translation>Le calcul {other} vaut aussi, pour le même détenteur, la même commune, le même état et la même année. Réunissez les deux.</translation>
  </message>
  <message>
   <source>The calculation {second} replaces the earlier {first} only at its own buildings.</source>
   <translation>Le calcul {second} ne remplace le calcul antérieur {first} que pour ses propres bâtiments.</translation>
  </message>
  <message>
   <source>The calculations keep their years, as some replace others. Set the year of those that you renew.</source>
   <translation>Les calculs gardent leur année, car certains en remplacent d’autres. Indiquez l’année de ceux que vous renouvelez.</translation>
  </message>
  <message>
   <source>The catalogue gives the code {code} or the id {tid} to two different items.</source>
   <translation>Le catalogue attribue le code {code} ou l’ID {tid} à deux entrées différentes.</translation>
  </message>
  <message>
   <source>The catalogue is written to {file}.</source>
   <translation>Le catalogue est écrit dans {file}.</translation>
  </message>
  <message>
   <source>The catalogue item in line {line} lacks its id or its code.</source>
   <translation>Il manque à l’entrée du catalogue à la ligne {line} son ID ou son code.</translation>
  </message>
  <message>
   <source>The catalogue references rely on the built-in catalogue, whose ids for {edition} are inferred from the official V1_1 catalogue. Load the official catalogue of this edition to be certain.</source>
   <translation>Les références au catalogue reposent sur le catalogue intégré, dont les ID pour {edition} sont déduits du catalogue officiel V1_1. Chargez le catalogue officiel de cette édition pour en être sûr.</translation>
  </message>
  <message>
   <source>The change of gradient must be above 0, and the shortest section at least 1 m.</source>
   <translation>Le changement de pente doit dépasser 0 et le tronçon le plus court mesurer au moins 1 m.</translation>
  </message>
  <message>
   <source>The class came with other levels or another use, and may no longer be right.</source>
   <translation>La classe est arrivée avec d’autres niveaux ou une autre utilisation et n’est peut-être plus exacte.</translation>
  </message>
  <message>
   <source>The class {name} belongs to the topic {topic}, not to {other}.</source>
   <translation>La classe {name} appartient au thème {topic}, pas à {other}.</translation>
  </message>
  <message>
   <source>The coordinate {axis} is {value:.3f}, allowed is {low:.0f} to {high:.0f}.</source>
   <translation>La coordonnée « {axis} » vaut {value:.3f} ; la plage admise va de {low:.0f} à {high:.0f}.</translation>
  </message>
  <message>
   <source>The coordinates cannot be transformed</source>
   <translation>Les coordonnées ne peuvent pas être transformées</translation>
  </message>
  <message>
   <source>The coordinates of {layer} ({x:.0f}, {y:.0f}) do not tell their system. Give the coordinate system.</source>
   <translation>Les coordonnées de {layer} ({x:.0f}, {y:.0f}) ne révèlent pas leur système. Indiquez le système de coordonnées.</translation>
  </message>
  <message>
   <source>The corridors are drawn from a grid of {size:.0f} m.</source>
   <translation>Les corridors sont tracés à partir d’une grille de {size:.0f} m.</translation>
  </message>
  <message>
   <source>The corridors could not be drawn</source>
   <translation>Les corridors n’ont pas pu être tracés</translation>
  </message>
  <message>
   <source>The counts grow from the year that the data or you give them: {years}.</source>
   <translation>Les comptages croissent à partir de l’année que les données ou vous leur donnez : {years}.</translation>
  </message>
  <message>
   <source>The daily traffic and the hourly traffic (16 hours of day, 8 of night) differ by more than a tenth.</source>
   <translation>Le TJM et le trafic horaire (16 heures de jour, 8 de nuit) diffèrent de plus d’un dixième.</translation>
  </message>
  <message>
   <source>The database did not confirm the publication. {schema} has the earlier one or the new one, whole</source>
   <translation>La base de données n’a pas confirmé la publication. {schema} contient en entier soit l’ancienne, soit la nouvelle</translation>
  </message>
  <message>
   <source>The database has no schema {schema}, or that has no tables.</source>
   <translation>La base de données n’a pas de schéma {schema}, ou celui-ci n’a pas de tables.</translation>
  </message>
  <message>
   <source>The database has objects of the models {first} and {second}. Export each as XTF with ili2db.</source>
   <translation>La base de données contient des objets des modèles {first} et {second}. Exportez chacun en XTF avec ili2db.</translation>
  </message>
  <message>
   <source>The database lacks the extension PostGIS. Ask its administrator for it.</source>
   <translation>L’extension PostGIS manque dans la base de données. Demandez-la à son administration.</translation>
  </message>
  <message>
   <source>The database was made with ili2db's option {option}, which is not read. Export it as XTF with ili2db.</source>
   <translation>La base de données a été créée avec l’option {option} d’ili2db, qui n’est pas lue. Exportez-la en XTF avec ili2db.</translation>
  </message>
  <message>
   <source>The dataset already has this state ({id}).</source>
   <translation>Le jeu de données a déjà cet état ({id}).</translation>
  </message>
  <message>
   <source>The dataset does not have this yet: {title} ({name}).</source>
   <translation>Il manque encore au jeu de données : {title} ({name}).</translation>
  </message>
  <message>
   <source>The dataset has no history yet.</source>
   <translation>Le jeu de données n’a pas encore d’historique.</translation>
  </message>
  <message>
   <source>The dataset has no {table} yet. Add one first.</source>
   <translation>Le jeu de données n’a pas encore d’objet {table}. Ajoutez-en d’abord un.</translation>
  </message>
  <message>
   <source>The datasets differ in the choice {name}. Each point keeps its class until you name the zones.</source>
   <translation>Les jeux de données diffèrent par le choix {name}. Chaque point garde sa classe jusqu’à ce que vous indiquiez les zones.</translation>
  </message>
  <message>
   <source>The delivered maximum, which the map draws, is no longer the worst point.</source>
   <translation>Le maximum livré, que la carte dessine, n’est plus le point le plus défavorable.</translation>
  </message>
  <message>
   <source>The delivery was forced despite errors: {rules}.</source>
   <translation>La livraison a été forcée malgré des erreurs : {rules}.</translation>
  </message>
  <message>
   <source>The dominant points and building maxima</source>
   <translation>Les points dominants et les maxima des bâtiments</translation>
  </message>
  <message>
   <source>The edition {name} is read, but not written.</source>
   <translation>L’édition {name} est lue, mais pas écrite.</translation>
  </message>
  <message>
   <source>The emission level ({period}) is {level:g} dB, but the estimate from the traffic is {estimate:.0f} dB.</source>
   <translation>Le niveau d’émission ({period}) est de {level:g} dB, mais l’estimation d’après le trafic donne {estimate:.0f} dB.</translation>
  </message>
  <message>
   <source>The emission level of a road nearby no longer fits its traffic.</source>
   <translation>Le niveau d’émission d’une route proche ne correspond plus à son trafic.</translation>
  </message>
  <message>
   <source>The exceedance of the points is not known. Run 'Assess limit values' first.</source>
   <translation>Le dépassement aux points n’est pas connu. Exécutez d’abord « Évaluer selon les valeurs limites ».</translation>
  </message>
  <message>
   <source>The federal classes need sensitivity levels. Give ZONES and ZONE_FIELD, or run 'Assess limit values'.</source>
   <translation>Les classes fédérales exigent des degrés de sensibilité. Indiquez ZONES et ZONE_FIELD, ou exécutez « Évaluer selon les valeurs limites ».</translation>
  </message>
  <message>
   <source>The field names of {file} are damaged.</source>
   <translation>Les noms de champs de {file} sont endommagés.</translation>
  </message>
  <message>
   <source>The field {field} of {layer} holds no sensitivity level that can be read. It holds: {names}.</source>
   <translation>Le champ {field} de {layer} ne contient aucun degré de sensibilité lisible. Il contient : {names}.</translation>
  </message>
  <message>
   <source>The file mixes known and unknown coordinate systems, among them '{name}'.</source>
   <translation>Le fichier mélange des systèmes de coordonnées connus et inconnus, dont « {name} ».</translation>
  </message>
  <message>
   <source>The file names no known coordinate system (srsName is '{name}'). The dataset has none.</source>
   <translation>Le fichier n’indique aucun système de coordonnées connu (srsName est « {name} »). Le jeu de données n’en a pas.</translation>
  </message>
  <message>
   <source>The geometry is empty, in several parts or of the wrong kind.</source>
   <translation>La géométrie est vide, en plusieurs parties ou du mauvais type.</translation>
  </message>
  <message>
   <source>The gradients are missing</source>
   <translation>Les pentes manquent</translation>
  </message>
  <message>
   <source>The ground height is not known. Give a terrain raster, a field, a constant, or footprints with Z.</source>
   <translation>L’altitude du sol n’est pas connue. Indiquez un raster de terrain, un champ, une constante ou des emprises avec Z.</translation>
  </message>
  <message>
   <source>The growth must be between -100 and 100 per cent a year.</source>
   <translation>La croissance doit être comprise entre -100 et 100 pour cent par an.</translation>
  </message>
  <message>
   <source>The header does not name the sender (SENDER).</source>
   <translation>L’en-tête n’indique pas l’expéditeur (SENDER).</translation>
  </message>
  <message>
   <source>The heights in {name} are taken as they are.</source>
   <translation>Les altitudes en {name} sont reprises telles quelles.</translation>
  </message>
  <message>
   <source>The hourly traffic and the SWISS10 categories contradict each other. Correct or empty the older.</source>
   <translation>Le trafic horaire et les catégories SWISS10 se contredisent. Corrigez ou videz les plus anciens.</translation>
  </message>
  <message>
   <source>The immission limit can be exceeded</source>
   <translation>La valeur limite d’immissions peut être dépassée</translation>
  </message>
  <message>
   <source>The important roads are those with more than 3 million vehicles a year.</source>
   <translation>Les routes importantes sont celles qui ont plus de 3 millions de véhicules par an.</translation>
  </message>
  <message>
   <source>The input form cannot say that heights are absolute. Give the height above the ground, or write the output form.</source>
   <translation>La forme d’entrée ne peut pas indiquer que les hauteurs sont absolues. Indiquez la hauteur au-dessus du sol, ou écrivez la forme de sortie.</translation>
  </message>
  <message>
   <source>The input form takes the height from REL_HEIGHT and the output form from the vertices. Fill in only one.</source>
   <translation>La forme d’entrée tire la hauteur de REL_HEIGHT, la forme de sortie des sommets. Ne remplissez que l’un des deux.</translation>
  </message>
  <message>
   <source>The latest results have new points beside it, but no level for it.</source>
   <translation>Les derniers résultats ont de nouveaux points à côté de lui, mais pas de niveau pour lui.</translation>
  </message>
  <message>
   <source>The layer '{layer}' has unsaved edits, which are checked when you save them.</source>
   <translation>La couche « {layer} » a des modifications non enregistrées, qui seront vérifiées à l’enregistrement.</translation>
  </message>
  <message>
   <source>The layer '{layer}' has unsaved edits, which would be left out. Save or discard them.</source>
   <translation>La couche « {layer} » a des modifications non enregistrées, qui seraient omises. Enregistrez-les ou abandonnez-les.</translation>
  </message>
  <message>
   <source>The layer '{layer}' still has unsaved edits.</source>
   <translation>La couche « {layer} » a encore des modifications non enregistrées.</translation>
  </message>
  <message>
   <source>The level is higher by night than by day. Are the two swapped?</source>
   <translation>Le niveau est plus élevé de nuit que de jour. Sont-ils intervertis ?</translation>
  </message>
  <message>
   <source>The levels are stale: what they were calculated from has changed since. They need a new calculation.</source>
   <translation>Les niveaux sont périmés : les données de leur calcul ont changé depuis. Ils doivent être recalculés.</translation>
  </message>
  <message>
   <source>The levels at this building were not calculated, so it is not assessed.</source>
   <translation>Les niveaux à ce bâtiment n’ont pas été calculés ; il n’est donc pas évalué.</translation>
  </message>
  <message>
   <source>The limit-value classes need the sensitivity zones (ZONES, ZONE_FIELD); until then they stay as they are.</source>
   <translation>Les classes de valeur limite exigent les zones des degrés de sensibilité (ZONES, ZONE_FIELD) ; d’ici là, elles restent telles quelles.</translation>
  </message>
  <message>
   <source>The line has an arc, which the model does not allow. It is stored as straight segments.</source>
   <translation>La ligne a un arc, ce que le modèle n’admet pas. Il est enregistré en segments droits.</translation>
  </message>
  <message>
   <source>The line has no length.</source>
   <translation>La ligne est de longueur nulle.</translation>
  </message>
  <message>
   <source>The line is the same as {other}.</source>
   <translation>La ligne est identique à {other}.</translation>
  </message>
  <message>
   <source>The line is the top edge</source>
   <translation>La ligne est le bord supérieur</translation>
  </message>
  <message>
   <source>The line runs on top of {other} for {length:.1f} m.</source>
   <translation>La ligne se superpose à {other} sur {length:.1f} m.</translation>
  </message>
  <message>
   <source>The loudest of each facade</source>
   <translation>Le plus exposé de chaque façade</translation>
  </message>
  <message>
   <source>The loudest of each floor</source>
   <translation>Le plus exposé de chaque étage</translation>
  </message>
  <message>
   <source>The loudest of each vertical</source>
   <translation>Le plus exposé de chaque verticale</translation>
  </message>
  <message>
   <source>The lowest level is above the highest.</source>
   <translation>Le niveau minimal est supérieur au niveau maximal.</translation>
  </message>
  <message>
   <source>The merged lines ({names}) differ in their traffic. Check that of the merged line, or undo.</source>
   <translation>Les lignes fusionnées ({names}) n’ont pas le même trafic. Vérifiez celui de la nouvelle ligne ou annulez.</translation>
  </message>
  <message>
   <source>The model has no attribute {attribute}. It is kept as an extra column.</source>
   <translation>Le modèle n’a pas d’attribut {attribute}. Celui-ci est conservé comme colonne supplémentaire.</translation>
  </message>
  <message>
   <source>The model has no class {name}. Its objects are kept in an extra table.</source>
   <translation>Le modèle n’a pas de classe {name}. Ses objets sont conservés dans une table supplémentaire.</translation>
  </message>
  <message>
   <source>The model has no {attribute}.</source>
   <translation>Le modèle n’a pas de {attribute}.</translation>
  </message>
  <message>
   <source>The model {model} has no INTERLIS form.</source>
   <translation>Le modèle {model} n’a pas de forme INTERLIS.</translation>
  </message>
  <message>
   <source>The model {model} has no edition {name}. Its editions are: {names}.</source>
   <translation>Le modèle {model} n’a pas d’édition {name}. Ses éditions sont : {names}.</translation>
  </message>
  <message>
   <source>The name {file} does not tell the format. Use {suffixes}, or a folder for shapefiles.</source>
   <translation>Le nom {file} ne révèle pas le format. Utilisez {suffixes}, ou un dossier pour des shapefiles.</translation>
  </message>
  <message>
   <source>The new levels give buildings another main source, but the levels of the own roads are the old ones. Give new ones, or confirm them.</source>
   <translation>Les nouveaux niveaux donnent une autre source principale à des bâtiments, mais les niveaux des propres routes sont les anciens. Indiquez-en de nouveaux, ou confirmez-les.</translation>
  </message>
  <message>
   <source>The new version must begin after the old one, which is valid from {day}.</source>
   <translation>La nouvelle version doit commencer après l’ancienne, valable dès le {day}.</translation>
  </message>
  <message>
   <source>The object has no id (tid).</source>
   <translation>L’objet n’a pas d’ID (tid).</translation>
  </message>
  <message>
   <source>The object id is also the id of a basket.</source>
   <translation>L’ID d’objet est aussi l’ID d’un conteneur.</translation>
  </message>
  <message>
   <source>The object id is {value}. Use only letters, digits, '_', '-' and '.'.</source>
   <translation>L’ID d’objet est {value}. N’utilisez que des lettres, des chiffres, « _ », « - » et « . ».</translation>
  </message>
  <message>
   <source>The object id {value} is also the id of a catalogue item.</source>
   <translation>L’ID d’objet {value} est aussi l’ID d’une entrée du catalogue.</translation>
  </message>
  <message>
   <source>The object id {value} is used more than once.</source>
   <translation>L’ID d’objet {value} est utilisé plusieurs fois.</translation>
  </message>
  <message>
   <source>The object is not in this project, or it was deleted.</source>
   <translation>L’objet n’est pas dans ce projet, ou il a été supprimé.</translation>
  </message>
  <message>
   <source>The official map has no symbol for galleries, portals and other barriers.</source>
   <translation>La carte officielle n’a pas de symbole pour les galeries, les portails et les autres obstacles.</translation>
  </message>
  <message>
   <source>The official map shows only dominant points and building maxima above 53 dB. If those are missing, update the results. The unofficial style with all points shows the others.</source>
   <translation>La carte officielle ne montre que les points dominants et les maximums de bâtiment au-dessus de 53 dB. S’ils manquent, mettez les résultats à jour. Le style non officiel avec tous les points montre les autres.</translation>
  </message>
  <message>
   <source>The official style</source>
   <translation>Le style officiel</translation>
  </message>
  <message>
   <source>The official style shows this cadastre from 1:{scale:.0f}. Zoom in to see it.</source>
   <translation>Le style officiel affiche ce cadastre à partir du 1:{scale:.0f}. Zoomez pour le voir.</translation>
  </message>
  <message>
   <source>The output could not be moved into place ({cause}), nor all be put back. Look at these files, where '.earlier' marks what was there before: {files}.</source>
   <translation>La sortie n’a pas pu être mise en place ({cause}), et tout n’a pas pu être remis. Examinez ces fichiers, où « .earlier » marque ce qui existait avant : {files}.</translation>
  </message>
  <message>
   <source>The past calculations {ids} keep the people that were counted for them. To count one with these residents, name it as the calculation.</source>
   <translation>Les calculs passés {ids} gardent les personnes qui ont été comptées pour eux. Pour en compter un avec ces habitants, indiquez-le comme calcul.</translation>
  </message>
  <message>
   <source>The pavement correction was not measured, so a standard correction must be chosen.</source>
   <translation>La correction du revêtement n’a pas été mesurée ; il faut donc choisir une correction standard.</translation>
  </message>
  <message>
   <source>The people of these communes are counted anew, with the residents of the basis: {communes}.</source>
   <translation>Les personnes de ces communes sont recomptées avec les habitants des données de base : {communes}.</translation>
  </message>
  <message>
   <source>The persons per flat need the table that counts the flats. Give it as RESIDENTS.</source>
   <translation>Les personnes par logement demandent la table qui compte les logements. Indiquez-la comme RESIDENTS.</translation>
  </message>
  <message>
   <source>The planning value applies (new installation)</source>
   <translation>La valeur de planification s’applique (nouvelle installation)</translation>
  </message>
  <message>
   <source>The planning value applies at this point</source>
   <translation>La valeur de planification s’applique à ce point</translation>
  </message>
  <message>
   <source>The planning value applies here.</source>
   <translation>La valeur de planification s’applique ici.</translation>
  </message>
  <message>
   <source>The planning value can be exceeded</source>
   <translation>La valeur de planification peut être dépassée</translation>
  </message>
  <message>
   <source>The project has no layer of a noise cadastre.</source>
   <translation>Le projet n’a aucune couche d’un cadastre de bruit.</translation>
  </message>
  <message>
   <source>The relationship {name} could not be written.</source>
   <translation>La relation {name} n’a pas pu être écrite.</translation>
  </message>
  <message>
   <source>The residents are missing</source>
   <translation>Les habitants manquent</translation>
  </message>
  <message>
   <source>The residents do not cover the communes {numbers}, so their analyses stay as they are. To count them all the same, delete those and name the residents again.</source>
   <translation>Les habitants ne couvrent pas les communes {numbers} ; leurs analyses restent telles quelles. Pour les compter tout de même, supprimez celles-ci et indiquez à nouveau les habitants.</translation>
  </message>
  <message>
   <source>The residents were taken for the earlier communes only. Give them again with the new ones.</source>
   <translation>Les habitants n’ont été repris que pour les communes précédentes. Indiquez-les à nouveau avec les nouvelles.</translation>
  </message>
  <message>
   <source>The results of {file} are out of date. They are merged as an update gives them.</source>
   <translation>Les résultats de {file} sont périmés. Ils sont fusionnés tels qu’une mise à jour les donne.</translation>
  </message>
  <message>
   <source>The road has no traffic.</source>
   <translation>La route n’a pas de trafic.</translation>
  </message>
  <message>
   <source>The roads of the versions {ids} are near these points today, but their owners have none in this state. Project them too, or the levels will be too low.</source>
   <translation>Les routes des versions {ids} sont aujourd’hui proches de ces points, mais leurs propriétaires n’en ont aucune dans cet état. Projetez-les aussi, sinon les niveaux seront trop bas.</translation>
  </message>
  <message>
   <source>The row has no geometry.</source>
   <translation>La ligne du tableau n’a pas de géométrie.</translation>
  </message>
  <message>
   <source>The row has {cells} cells, the header has {names}.</source>
   <translation>La ligne a {cells} cellules, l’en-tête en a {names}.</translation>
  </message>
  <message>
   <source>The rows of {layer} name the version {theirs}, but {ours} holds today. Name the one that is meant.</source>
   <translation>Les lignes de {layer} nomment la version {theirs}, mais {ours} vaut aujourd’hui. Indiquez celle qui est visée.</translation>
  </message>
  <message>
   <source>The rows of {layer} name the version {theirs}. They go into {ours}, as you asked.</source>
   <translation>Les lignes de {layer} nomment la version {theirs}. Elles vont dans {ours}, comme demandé.</translation>
  </message>
  <message>
   <source>The ruled version {id} has no levels of its own yet, so these go to the earlier ruling. If that is not meant, undo this and load its totals first.</source>
   <translation>La version décidée {id} n’a pas encore ses propres niveaux ; ceux-ci vont donc dans la décision antérieure. Si ce n’est pas voulu, annulez ceci et chargez d’abord ses niveaux totaux.</translation>
  </message>
  <message>
   <source>The schema {schema} could not be read</source>
   <translation>Le schéma {schema} n’a pas pu être lu</translation>
  </message>
  <message>
   <source>The section has no kilometres.</source>
   <translation>Le tronçon n’a pas de kilométrage.</translation>
  </message>
  <message>
   <source>The section has no traffic. Fill in the hourly traffic, the daily traffic or the SWISS10 categories.</source>
   <translation>Le tronçon n’a pas de trafic. Remplissez le trafic horaire, le trafic journalier ou les catégories SWISS10.</translation>
  </message>
  <message>
   <source>The series would have {count} sheets; it can have 1 to {most}. Choose another scale or extent.</source>
   <translation>La série aurait {count} feuilles ; elle peut en avoir de 1 à {most}. Choisissez une autre échelle ou emprise.</translation>
  </message>
  <message>
   <source>The shapefiles have the fields of the form '{form}', which has no object ids (tid).</source>
   <translation>Les shapefiles ont les champs de la forme « {form} », qui n’a pas d’ID d’objet (tid).</translation>
  </message>
  <message>
   <source>The source file has errors in how it is written. Validate it to see them.</source>
   <translation>Le fichier source contient des erreurs d’écriture. Validez-le pour les voir.</translation>
  </message>
  <message>
   <source>The spacing and the floor height must be at least 0.5 m.</source>
   <translation>L’espacement et la hauteur d’étage doivent être d’au moins 0.5 m.</translation>
  </message>
  <message>
   <source>The steps as JSON</source>
   <translation>Les étapes en JSON</translation>
  </message>
  <message>
   <source>The stored results are out of date. This answer follows from the facts as they are now.</source>
   <translation>Les résultats enregistrés sont périmés. Cette réponse découle des données actuelles.</translation>
  </message>
  <message>
   <source>The table has a name that is only similar.</source>
   <translation>Le tableau ne contient qu’un nom ressemblant.</translation>
  </message>
  <message>
   <source>The table has no column {column}, so its levels go to {state}. {others} has the same ids and waits for levels; if they are meant for that, undo this and name it.</source>
   <translation>Le tableau n’a pas de colonne {column} ; ses niveaux vont donc à {state}. {others} a les mêmes identifiants et attend des niveaux ; s’ils lui sont destinés, annulez cette étape et indiquez-le.</translation>
  </message>
  <message>
   <source>The table {table} is not in this project.</source>
   <translation>La table {table} n’est pas dans ce projet.</translation>
  </message>
  <message>
   <source>The target needs what the source lacks. Give these parameters: {names}.</source>
   <translation>La cible exige ce qui manque à la source. Indiquez ces paramètres : {names}.</translation>
  </message>
  <message>
   <source>The template {file} has no class of this model.</source>
   <translation>Le gabarit {file} n’a aucune classe de ce modèle.</translation>
  </message>
  <message>
   <source>The template's {layer} already holds objects; they stay.</source>
   <translation>{layer} du gabarit contient déjà des objets ; ils restent.</translation>
  </message>
  <message>
   <source>The template's {layer} is in another coordinate system than the dataset (EPSG:{epsg}).</source>
   <translation>{layer} du gabarit est dans un autre système de coordonnées que le jeu de données (EPSG:{epsg}).</translation>
  </message>
  <message>
   <source>The terrain could not be thinned</source>
   <translation>Le terrain n’a pas pu être allégé</translation>
  </message>
  <message>
   <source>The traffic and the emission levels of {count} lines are projected to {year}. Calculate the immissions again.</source>
   <translation>Le trafic et les niveaux d’émission de {count} lignes sont projetés à {year}. Recalculez les immissions.</translation>
  </message>
  <message>
   <source>The traffic changes along it. Split it there.</source>
   <translation>Le trafic change le long du tronçon. Coupez-le à cet endroit.</translation>
  </message>
  <message>
   <source>The traffic figures are from {year}. Those of such roads are to be renewed within {years} years (Zürich 2.3.3).</source>
   <translation>Les données de trafic datent de {year}. Pour de telles routes, elles sont à renouveler dans les {years} ans (Zurich 2.3.3).</translation>
  </message>
  <message>
   <source>The traffic is missing</source>
   <translation>Le trafic manque</translation>
  </message>
  <message>
   <source>The traffic of {count} lines is projected to {year}. Their emission levels are now out of date and are marked so; calculate them, and the immissions, again.</source>
   <translation>Le trafic de {count} lignes est extrapolé à {year}. Leurs niveaux d’émission sont désormais périmés et marqués comme tels ; recalculez-les, ainsi que les immissions.</translation>
  </message>
  <message>
   <source>The train movements count only with EMI_TYPE = 2.</source>
   <translation>Les circulations de trains ne comptent qu’avec EMI_TYPE = 2.</translation>
  </message>
  <message>
   <source>The transfer does not begin with its header (HEADERSECTION).</source>
   <translation>Le transfert ne commence pas par son en-tête (HEADERSECTION).</translation>
  </message>
  <message>
   <source>The transfer does not consist of one header and one data section.</source>
   <translation>Le transfert ne se compose pas d’un en-tête et d’une section de données.</translation>
  </message>
  <message>
   <source>The transfer follows the unofficial model {name}.ili, written beside it.</source>
   <translation>Le fichier de transfert suit le modèle non officiel {name}.ili, écrit à côté.</translation>
  </message>
  <message>
   <source>The transfer has more than {limit} classes that the model lacks, which is the limit.</source>
   <translation>Le fichier de transfert a plus de {limit} classes absentes du modèle, ce qui est la limite.</translation>
  </message>
  <message>
   <source>The transfer is not written as INTERLIS demands</source>
   <translation>Le fichier de transfert n’est pas écrit comme INTERLIS l’exige</translation>
  </message>
  <message>
   <source>The transfer mixes the models {first} and {second}. Split it into one file for each.</source>
   <translation>Le fichier de transfert mélange les modèles {first} et {second}. Divisez-le en un fichier par modèle.</translation>
  </message>
  <message>
   <source>The two models count affected persons differently. Give the result its residents to count them.</source>
   <translation>Les deux modèles comptent différemment les personnes affectées. Donnez ses habitants au résultat pour les compter.</translation>
  </message>
  <message>
   <source>The validity ends before it begins.</source>
   <translation>La validité finit avant de commencer.</translation>
  </message>
  <message>
   <source>The validity ends before the barrier was captured.</source>
   <translation>La validité finit avant la saisie de la paroi.</translation>
  </message>
  <message>
   <source>The version has no calculation whose points could be copied.</source>
   <translation>La version n’a pas de calcul dont les points pourraient être copiés.</translation>
  </message>
  <message>
   <source>The version {first} now ends on {day}, as {second} follows it.</source>
   <translation>La version {first} se termine désormais le {day}, car {second} lui succède.</translation>
  </message>
  <message>
   <source>The version {id} ({name}) began on the same day, so it is replaced. Undo brings it back.</source>
   <translation>La version {id} ({name}) commençait le même jour ; elle est donc remplacée. Annuler l’étape la rétablit.</translation>
  </message>
  <message>
   <source>The version {id} ({name}) ends on {day}.</source>
   <translation>La version {id} ({name}) se termine le {day}.</translation>
  </message>
  <message>
   <source>The version {id} ({name}) is valid from {day}.</source>
   <translation>La version {id} ({name}) est valable dès le {day}.</translation>
  </message>
  <message>
   <source>The version {id} ended on {day}, so this changes the past and nothing for today. If today is meant, undo this and name the version that holds.</source>
   <translation>La version {id} a pris fin le {day} ; ceci modifie donc le passé, et rien pour aujourd’hui. Si aujourd’hui est visé, annulez ceci et indiquez la version valable.</translation>
  </message>
  <message>
   <source>The version {id} ended on {day}. The projection starts from its traffic, not from today's.</source>
   <translation>La version {id} a pris fin le {day}. La projection part de son trafic, et non de celui d’aujourd’hui.</translation>
  </message>
  <message>
   <source>The version {id} follows on {day}, and does not get the changes that you make to the new one.</source>
   <translation>La version {id} suit le {day} et ne reçoit pas les modifications que vous faites à la nouvelle.</translation>
  </message>
  <message>
   <source>The version {second} continues {first} from {day}.</source>
   <translation>La version {second} poursuit {first} dès le {day}.</translation>
  </message>
  <message>
   <source>The versions {first} and {second} are of one owner, commune and state, but of other years or models, so they cannot be joined. End one, or give both the same years.</source>
   <translation>Les versions {first} et {second} ont le même détenteur, la même commune et le même état, mais d’autres années ou modèles ; elles ne peuvent donc pas être réunies. Terminez-en une, ou donnez-leur les mêmes années.</translation>
  </message>
  <message>
   <source>The width must be between 0 and 1000 m, and the tolerance above 0.</source>
   <translation>La largeur doit être comprise entre 0 et 1000 m, et la tolérance supérieure à 0.</translation>
  </message>
  <message>
   <source>The yearly traffic and 365 days of the hourly traffic differ by more than a tenth.</source>
   <translation>Le trafic annuel et 365 jours du trafic horaire diffèrent de plus d’un dixième.</translation>
  </message>
  <message>
   <source>The zones are missing</source>
   <translation>Les zones manquent</translation>
  </message>
  <message>
   <source>The zones do not cover the calculations {ids}. Outside the zones, their points keep their classes.</source>
   <translation>Les zones ne couvrent pas les calculs {ids}. Hors des zones, leurs points gardent leurs classes.</translation>
  </message>
  <message>
   <source>The {count} baskets of the topic {topic} become one.</source>
   <translation>Les {count} conteneurs du thème {topic} n’en forment plus qu’un.</translation>
  </message>
  <message>
   <source>There are no zones, so sensitivity level {level} is assumed.</source>
   <translation>Il n’y a pas de zones ; le degré de sensibilité {level} est donc admis.</translation>
  </message>
  <message>
   <source>There is no conversion from {source} to {target}. These exist: {routes}.</source>
   <translation>Il n’y a pas de conversion de {source} vers {target}. Celles-ci existent : {routes}.</translation>
  </message>
  <message>
   <source>There is no model {name}. The models are: {names}.</source>
   <translation>Il n’y a pas de modèle {name}. Les modèles sont : {names}.</translation>
  </message>
  <message>
   <source>There is no parameter {name}. The parameters are: {names}.</source>
   <translation>Il n’existe pas de paramètre {name}. Les paramètres sont : {names}.</translation>
  </message>
  <message>
   <source>These footprints are added to the basis. New or changed: {new}, in the place of {replaced}. Others that stay: {staying}.</source>
   <translation>Ces emprises s’ajoutent aux données de base. Nouvelles ou modifiées : {new}, à la place de {replaced}. Autres, qui restent : {staying}.</translation>
  </message>
  <message>
   <source>These footprints replace all earlier ones (otherwise they are added)</source>
   <translation>Ces emprises remplacent toutes les précédentes (sinon elles s’ajoutent)</translation>
  </message>
  <message>
   <source>These footprints replace all that the basis had. New or changed: {new}, in the place of {replaced}.</source>
   <translation>Ces emprises remplacent toutes celles des données de base. Nouvelles ou modifiées : {new}, à la place de {replaced}.</translation>
  </message>
  <message>
   <source>These levels are for {day}, but {id} has no new version by then. So they replace those of today and of earlier days. If that is not meant, undo this and make the version first.</source>
   <translation>Ces niveaux valent pour le {day}, mais {id} n’a pas de nouvelle version d’ici là. Ils remplacent donc ceux d’aujourd’hui et des jours antérieurs. Si ce n’est pas voulu, annulez ceci et créez d’abord la version.</translation>
  </message>
  <message>
   <source>These look like levels by the EU's method and periods, which are not Swiss rating levels.</source>
   <translation>Ces niveaux semblent suivre la méthode et les périodes de l’UE ; ce ne sont pas des niveaux d’évaluation suisses.</translation>
  </message>
  <message>
   <source>These residents are for a horizon, so the calculations {ids} keep the people that were counted for them.</source>
   <translation>Ces habitants valent pour un horizon. Les calculs {ids} gardent donc les personnes qui ont été comptées pour eux.</translation>
  </message>
  <message>
   <source>These results were exported on {day}, before the version of today began. They replace the levels of {id} for that day and earlier ones. If they are meant for today, undo this and export again.</source>
   <translation>Ces résultats ont été exportés le {day}, avant le début de la version actuelle. Ils remplacent les niveaux de {id} pour ce jour-là et les précédents. S’ils visent aujourd’hui, annulez ceci et exportez à nouveau.</translation>
  </message>
  <message>
   <source>These results were exported on {day}, before the version of today began. They replace the levels of {id}, which may be newer.</source>
   <translation>Ces résultats ont été exportés le {day}, avant le début de la version actuelle. Ils remplacent les niveaux de {id}, qui peuvent être plus récents.</translation>
  </message>
  <message>
   <source>These results were loaded before, so they are no new calculation. Stale levels stay stale; if they still hold, confirm them.</source>
   <translation>Ces résultats ont déjà été chargés ; ce n’est donc pas un nouveau calcul. Les niveaux périmés le restent ; confirmez-les s’ils valent encore.</translation>
  </message>
  <message>
   <source>These results were made for {id}, and are loaded into {named} as you asked.</source>
   <translation>Ces résultats ont été faits pour {id} et sont chargés dans {named}, comme demandé.</translation>
  </message>
  <message>
   <source>These values of it are not kept: {values}.</source>
   <translation>Ces valeurs ne sont pas conservées : {values}.</translation>
  </message>
  <message>
   <source>They have no valid limit-value class.</source>
   <translation>Ils n’ont pas de classe de valeur limite valable.</translation>
  </message>
  <message>
   <source>This conversion has no parameter {name}. It has: {names}.</source>
   <translation>Cette conversion n’a pas de paramètre {name}. Elle a : {names}.</translation>
  </message>
  <message>
   <source>This generated point copies a point that is not the dominant one. Update the results.</source>
   <translation>Ce point généré copie un point qui n’est pas le point dominant. Mettez les résultats à jour.</translation>
  </message>
  <message>
   <source>This generated point differs from the point that it copies. Update the results.</source>
   <translation>Ce point généré diffère de son original. Mettez les résultats à jour.</translation>
  </message>
  <message>
   <source>This input data is for another emission model than the one that its emission line names.</source>
   <translation>Ces données d’entrée concernent un autre modèle d’émission que celui qu’indique leur ligne d’émission.</translation>
  </message>
  <message>
   <source>This installation of GDAL has no driver for PostgreSQL.</source>
   <translation>Cette installation de GDAL n’a pas de pilote pour PostgreSQL.</translation>
  </message>
  <message>
   <source>This is a screening without obstacles, not a rating level.</source>
   <translation>Ceci est un examen sommaire sans obstacles, et non un niveau d’évaluation.</translation>
  </message>
  <message>
   <source>This model has no attribute for the main source; only the Zürich model has.</source>
   <translation>Ce modèle n’a pas d’attribut pour la source de bruit principale ; seul le modèle zurichois en a un.</translation>
  </message>
  <message>
   <source>This model has no code for dominant points; only the Zürich model has.</source>
   <translation>Ce modèle n’a pas de code pour les points dominants ; seul le modèle zurichois en a un.</translation>
  </message>
  <message>
   <source>This point is a dominant one, but has no generated point. Update the results.</source>
   <translation>Ce point est dominant, mais n’a pas de point généré. Mettez les résultats à jour.</translation>
  </message>
  <message>
   <source>This point is generated and follows the point that it copies. Edit that one.</source>
   <translation>Ce point est généré et suit son original. Modifiez celui-ci.</translation>
  </message>
  <message>
   <source>This ruled point lacks the EGID that its building has in another calculation, so its residents are not counted in the ruling. Give it that EGID.</source>
   <translation>Il manque à ce point décidé l’EGID que son bâtiment a dans un autre calcul ; ses habitants ne sont donc pas comptés dans la décision. Donnez-lui cet EGID.</translation>
  </message>
  <message>
   <source>This ruled point matches no point of the current state, though one stands beside it. If it is the same building, give both the same EGID and place. Until then no level is held against the ruling.</source>
   <translation>Ce point fixé par décision ne correspond à aucun point de l’état actuel, bien qu’il y en ait un à côté. S’il s’agit du même bâtiment, donnez aux deux le même EGID et la même position. D’ici là, aucun niveau n’est comparé à la décision.</translation>
  </message>
  <message>
   <source>This village is synthetic and has {count} planted mistakes. The panel leads to them, and on to the delivery.</source>
   <translation>Ce village est synthétique et contient {count} erreurs volontaires. Le panneau y conduit, puis à la livraison.</translation>
  </message>
  <message>
   <source>This was a preview. Nothing was changed.</source>
   <translation>C’était un aperçu. Rien n’a été modifié.</translation>
  </message>
  <message>
   <source>This works on the two Swiss models only, not on {model}.</source>
   <translation>Ceci ne fonctionne qu’avec les deux modèles suisses, pas avec {model}.</translation>
  </message>
  <message>
   <source>Title</source>
   <translation>Titre</translation>
  </message>
  <message>
   <source>To check and edit {file} here, import it into a cadastre. The file itself stays as it is.</source>
   <translation>Pour contrôler et modifier {file} ici, importez-le dans un cadastre. Le fichier lui-même reste inchangé.</translation>
  </message>
  <message>
   <source>To the Confederation (XTF)</source>
   <translation>À la Confédération (XTF)</translation>
  </message>
  <message>
   <source>To the canton (File Geodatabase)</source>
   <translation>Au canton (File Geodatabase)</translation>
  </message>
  <message>
   <source>Tolerance of the terrain [m]</source>
   <translation>Tolérance du terrain [m]</translation>
  </message>
  <message>
   <source>Top edge</source>
   <translation>Bord supérieur</translation>
  </message>
  <message>
   <source>Track</source>
   <translation>Voie</translation>
  </message>
  <message>
   <source>Track axis</source>
   <translation>Axe de la voie</translation>
  </message>
  <message>
   <source>Track correction</source>
   <translation>Correction de la voie</translation>
  </message>
  <message>
   <source>Tractors</source>
   <translation>Tracteurs</translation>
  </message>
  <message>
   <source>Tractors with loaded trailer</source>
   <translation>Tracteurs avec remorque chargée</translation>
  </message>
  <message>
   <source>Traffic</source>
   <translation>Trafic</translation>
  </message>
  <message>
   <source>Traffic figures older than the update interval</source>
   <translation>Données de trafic plus anciennes que le délai de mise à jour</translation>
  </message>
  <message>
   <source>Traffic from a table or layer</source>
   <translation>Trafic d’un tableau ou d’une couche</translation>
  </message>
  <message>
   <source>Traffic situation</source>
   <translation>Conditions de trafic</translation>
  </message>
  <message>
   <source>Traffic situation (new list)</source>
   <translation>Conditions de trafic (nouvelle liste)</translation>
  </message>
  <message>
   <source>Train movements</source>
   <translation>Circulations de trains</translation>
  </message>
  <message>
   <source>Trains</source>
   <translation>Trains</translation>
  </message>
  <message>
   <source>Trains a year</source>
   <translation>Trains par an</translation>
  </message>
  <message>
   <source>Tram</source>
   <translation>Tram</translation>
  </message>
  <message>
   <source>Tram 2000 Zürich</source>
   <translation>Tram 2000 Zurich</translation>
  </message>
  <message>
   <source>Tram Cobra Zürich</source>
   <translation>Tram Cobra Zurich</translation>
  </message>
  <message>
   <source>Tram Combino Basel</source>
   <translation>Tram Combino Bâle</translation>
  </message>
  <message>
   <source>Tram Combino Bern</source>
   <translation>Tram Combino Berne</translation>
  </message>
  <message>
   <source>Tram Flexity Basel</source>
   <translation>Tram Flexity Bâle</translation>
  </message>
  <message>
   <source>Tram Flexity Zürich</source>
   <translation>Tram Flexity Zurich</translation>
  </message>
  <message>
   <source>Tram Tango Basel</source>
   <translation>Tram Tango Bâle</translation>
  </message>
  <message>
   <source>Tram data with sonROAD18</source>
   <translation>Données de tram avec sonROAD18</translation>
  </message>
  <message>
   <source>Tram in mixed traffic, annex 3 LSV</source>
   <translation>Tram en trafic mixte, annexe 3 OPB</translation>
  </message>
  <message>
   <source>Tram on its own track in a tunnel, annex 4 LSV</source>
   <translation>Tram sur un tracé distinct en tunnel, annexe 4 OPB</translation>
  </message>
  <message>
   <source>Tram on its own track, annex 4 LSV</source>
   <translation>Tram sur un tracé distinct, annexe 4 OPB</translation>
  </message>
  <message>
   <source>Tram type 12i</source>
   <translation>Tram type 12i</translation>
  </message>
  <message>
   <source>Trams</source>
   <translation>Trams</translation>
  </message>
  <message>
   <source>Transfer</source>
   <translation>Fichier de transfert</translation>
  </message>
  <message>
   <source>Tunnel</source>
   <translation>Tunnel</translation>
  </message>
  <message>
   <source>Tunnel (valid emission levels on request)</source>
   <translation>Tunnel (valeurs d’émission valables sur demande)</translation>
  </message>
  <message>
   <source>Tunnel with valid emission levels</source>
   <translation>Tunnel avec valeurs d’émission valables</translation>
  </message>
  <message>
   <source>Two calculations of one road owner hold for this building. The higher levels count here.</source>
   <translation>Deux calculs d’un même propriétaire de routes valent pour ce bâtiment. Les niveaux les plus élevés comptent ici.</translation>
  </message>
  <message>
   <source>Two lines run beside it, perhaps one for each direction.</source>
   <translation>Deux lignes le longent, peut-être une par sens.</translation>
  </message>
  <message>
   <source>Type of barrier</source>
   <translation>Type de paroi antibruit</translation>
  </message>
  <message>
   <source>Type of point</source>
   <translation>Type de point</translation>
  </message>
  <message>
   <source>Type of track</source>
   <translation>Type de voie</translation>
  </message>
  <message>
   <source>Type of train</source>
   <translation>Type de train</translation>
  </message>
  <message>
   <source>URI in the external system</source>
   <translation>URI dans le système externe</translation>
  </message>
  <message>
   <source>Unclear height</source>
   <translation>Hauteur ambiguë</translation>
  </message>
  <message>
   <source>Undo '{step}'</source>
   <translation>Annuler « {step} »</translation>
  </message>
  <message>
   <source>Undo the last step</source>
   <translation>Annuler la dernière étape</translation>
  </message>
  <message>
   <source>Unit missing or not known</source>
   <translation>Unité manquante ou inconnue</translation>
  </message>
  <message>
   <source>Units that brake</source>
   <translation>Unités qui freinent</translation>
  </message>
  <message>
   <source>Units that do not brake</source>
   <translation>Unités qui ne freinent pas</translation>
  </message>
  <message>
   <source>Unusable geometry</source>
   <translation>Géométrie inutilisable</translation>
  </message>
  <message>
   <source>Up to date</source>
   <translation>À jour</translation>
  </message>
  <message>
   <source>Update existing objects by id</source>
   <translation>Mettre à jour les objets existants par ID</translation>
  </message>
  <message>
   <source>Update results</source>
   <translation>Mettre à jour les résultats</translation>
  </message>
  <message>
   <source>Upright</source>
   <translation>Portrait</translation>
  </message>
  <message>
   <source>Use of the room</source>
   <translation>Utilisation du local</translation>
  </message>
  <message>
   <source>Valid from</source>
   <translation>Valable dès le</translation>
  </message>
  <message>
   <source>Valid from (default: today)</source>
   <translation>Valable dès le (par défaut : aujourd’hui)</translation>
  </message>
  <message>
   <source>Valid from, and date of capture of barriers</source>
   <translation>Valable dès, et date de saisie des parois antibruit</translation>
  </message>
  <message>
   <source>Valid on</source>
   <translation>Valable le</translation>
  </message>
  <message>
   <source>Valid on (default: today)</source>
   <translation>Valable le (par défaut : aujourd’hui)</translation>
  </message>
  <message>
   <source>Valid until</source>
   <translation>Valable jusqu’au</translation>
  </message>
  <message>
   <source>Validate</source>
   <translation>Valider</translation>
  </message>
  <message>
   <source>Validation of {file}</source>
   <translation>Validation de {file}</translation>
  </message>
  <message>
   <source>Validation report</source>
   <translation>Rapport de validation</translation>
  </message>
  <message>
   <source>Validity ends before it begins</source>
   <translation>Validité qui finit avant de commencer</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>Valeur</translation>
  </message>
  <message>
   <source>Value of the wrong type</source>
   <translation>Valeur du mauvais type</translation>
  </message>
  <message>
   <source>Value out of range</source>
   <translation>Valeur hors de la plage admise</translation>
  </message>
  <message>
   <source>Value outside the expected range</source>
   <translation>Valeur hors de la plage attendue</translation>
  </message>
  <message>
   <source>Value that has no effect</source>
   <translation>Valeur sans effet</translation>
  </message>
  <message>
   <source>Values</source>
   <translation>Valeurs</translation>
  </message>
  <message>
   <source>Values are missing</source>
   <translation>Des valeurs manquent</translation>
  </message>
  <message>
   <source>Values for rows that have none</source>
   <translation>Valeurs pour les lignes qui n’en ont pas</translation>
  </message>
  <message>
   <source>Values that fit no column</source>
   <translation>Valeurs qui n’entrent dans aucune colonne</translation>
  </message>
  <message>
   <source>Values that stand for no level, such as -99, and are not stored</source>
   <translation>Valeurs comme -99, qui signifient « pas de niveau » et ne sont pas enregistrées</translation>
  </message>
  <message>
   <source>Vans</source>
   <translation>Voitures de livraison</translation>
  </message>
  <message>
   <source>Vans with semi-trailer</source>
   <translation>Voitures de livraison avec semi-remorque</translation>
  </message>
  <message>
   <source>Vans with trailer</source>
   <translation>Voitures de livraison avec remorque</translation>
  </message>
  <message>
   <source>Vehicle category (RMR)</source>
   <translation>Catégorie de véhicule (RMR)</translation>
  </message>
  <message>
   <source>Vehicle category (RMR), where the type of train is none</source>
   <translation>Catégorie de véhicule (RMR), si le type de train n’en est pas une</translation>
  </message>
  <message>
   <source>Vehicles</source>
   <translation>Véhicules</translation>
  </message>
  <message>
   <source>Vehicles a day</source>
   <translation>Véhicules par jour</translation>
  </message>
  <message>
   <source>Vehicles a year, both directions</source>
   <translation>Véhicules par an, deux sens</translation>
  </message>
  <message>
   <source>Vehicles a year, this direction</source>
   <translation>Véhicules par an, ce sens</translation>
  </message>
  <message>
   <source>Vehicles, day and evening</source>
   <translation>Véhicules, jour et soir</translation>
  </message>
  <message>
   <source>Version id</source>
   <translation>ID de la version</translation>
  </message>
  <message>
   <source>Version of the SWISS10 converter</source>
   <translation>Version du convertisseur SWISS10</translation>
  </message>
  <message>
   <source>Versions that are confirmed to hold, though the roads which they continue have changed: {count}.</source>
   <translation>Versions confirmées comme valables, bien que les routes qu’elles prolongent aient changé : {count}.</translation>
  </message>
  <message>
   <source>Very low burden</source>
   <translation>Très faible</translation>
  </message>
  <message>
   <source>Volvo 7900 EH buses</source>
   <translation>Bus Volvo 7900 EH</translation>
  </message>
  <message>
   <source>Warning</source>
   <translation>Avertissement</translation>
  </message>
  <message>
   <source>Warnings</source>
   <translation>Avertissements</translation>
  </message>
  <message>
   <source>Weather data</source>
   <translation>Données météorologiques</translation>
  </message>
  <message>
   <source>What changed</source>
   <translation>Ce qui a changé</translation>
  </message>
  <message>
   <source>What most roads have</source>
   <translation>Valable pour la plupart des routes</translation>
  </message>
  <message>
   <source>What you leave empty stays as it is.</source>
   <translation>Ce que vous laissez vide reste inchangé.</translation>
  </message>
  <message>
   <source>Where another owner's roads are near, the main source needs the own roads' levels (OWN_LEVELS).</source>
   <translation>Près des routes d’un autre détenteur, la source principale exige les niveaux de vos propres routes (OWN_LEVELS).</translation>
  </message>
  <message>
   <source>Why they still hold</source>
   <translation>Pourquoi ils valent encore</translation>
  </message>
  <message>
   <source>Width of the carriageway</source>
   <translation>Largeur de la chaussée</translation>
  </message>
  <message>
   <source>Width of the deck</source>
   <translation>Largeur du tablier</translation>
  </message>
  <message>
   <source>With an outline: the building's maximum</source>
   <translation>Avec contour : le maximum du bâtiment</translation>
  </message>
  <message>
   <source>With levels</source>
   <translation>Avec niveaux</translation>
  </message>
  <message>
   <source>With stale levels</source>
   <translation>Aux niveaux périmés</translation>
  </message>
  <message>
   <source>With this basis, results that the cadastre has now would change: {count}.</source>
   <translation>Avec ces données de base, des résultats actuels du cadastre changeraient : {count}.</translation>
  </message>
  <message>
   <source>Without a base, the building is exported at altitude 0.</source>
   <translation>Sans base, le bâtiment est exporté à l’altitude 0.</translation>
  </message>
  <message>
   <source>Without a class</source>
   <translation>Sans classe</translation>
  </message>
  <message>
   <source>Without a level in these results: {count}, such as {examples}.</source>
   <translation>Sans niveau dans ces résultats : {count}, par exemple {examples}.</translation>
  </message>
  <message>
   <source>Without a terrain model, no terrain is written.</source>
   <translation>Sans modèle de terrain, aucun terrain n’est écrit.</translation>
  </message>
  <message>
   <source>Without an altitude, the heights of the vertices count; they are 0 unless they were captured.</source>
   <translation>Sans altitude, les hauteurs des sommets comptent ; elles valent 0 si elles n’ont pas été saisies.</translation>
  </message>
  <message>
   <source>Without levels</source>
   <translation>Sans niveaux</translation>
  </message>
  <message>
   <source>Without traffic</source>
   <translation>Sans trafic</translation>
  </message>
  <message>
   <source>Workflow and findings</source>
   <translation>Étapes de travail et constats</translation>
  </message>
  <message>
   <source>Write a changed copy instead of changing the cadastre</source>
   <translation>Écrire une copie modifiée au lieu de modifier le cadastre</translation>
  </message>
  <message>
   <source>Write the catalogue beside the transfer</source>
   <translation>Écrire le catalogue à côté du fichier de transfert</translation>
  </message>
  <message>
   <source>Write {setting} as NAME=VALUE.</source>
   <translation>Écrivez {setting} sous la forme NOM=VALEUR.</translation>
  </message>
  <message>
   <source>Writes a cadastre's tables into a schema, with keys, spatial indexes and the official styles as defaults.

It replaces an earlier publication in one transaction and keeps the rights granted on it. Other tables are left alone. With errors, nothing is published.

It needs a connection that is saved in QGIS with its login, and the right to create tables.</source>
   <translation>Écrit les tables d’un cadastre dans un schéma, avec clés, index spatiaux et les styles officiels par défaut.

Une publication antérieure est remplacée en une transaction et garde les droits accordés. Les autres tables ne sont pas touchées. En cas d’erreurs, rien n’est publié.

Il faut une connexion enregistrée dans QGIS avec ses identifiants, et le droit de créer des tables.</translation>
  </message>
  <message>
   <source>Writes a dataset as CityGML 2.0 with the Noise ADE, with buildings as blocks (LOD1).

With errors, nothing is written unless you force it. Extra columns become generic attributes.

It needs a dataset of the CityGML model. Convert a dataset of another model first.</source>
   <translation>Écrit un jeu de données en CityGML 2.0 avec la Noise ADE, les bâtiments étant des blocs (LOD1).

En cas d’erreurs, rien n’est écrit, sauf si vous forcez l’export. Les colonnes supplémentaires deviennent des attributs génériques.

Il faut un jeu de données du modèle CityGML. Convertissez d’abord un jeu de données d’un autre modèle.</translation>
  </message>
  <message>
   <source>Writes a dataset as an Esri File Geodatabase with domains, aliases and relationship classes.

With errors, nothing is written unless you force it. With a template, the data goes into a copy of it, under its names and codes; the log counts what the template lacks.

It needs a dataset without errors, and GDAL 3.6 or later.</source>
   <translation>Écrit un jeu de données comme géodatabase fichier Esri avec domaines, alias et classes de relations.

En cas d’erreurs, rien n’est écrit, sauf si vous forcez l’export. Avec un gabarit, les données vont dans une copie de celui-ci, sous ses noms et ses codes ; le journal compte ce qui manque au gabarit.

Il faut un jeu de données sans erreurs, et GDAL 3.6 ou plus récent.</translation>
  </message>
  <message>
   <source>Writes a federal or Zürich dataset as an INTERLIS 2.3 transfer.

The data is checked against the chosen edition first; with errors, nothing is written unless you force it. What the edition cannot hold is counted in the log. A Zürich transfer gets its unofficial model (.ili) beside it.

It needs a dataset without errors.</source>
   <translation>Écrit un jeu de données fédéral ou zurichois comme fichier de transfert INTERLIS 2.3.

Les données sont d’abord vérifiées selon l’édition choisie. En cas d’erreurs, rien n’est écrit, sauf si vous forcez l’export. Ce que l’édition ne peut pas contenir est compté dans le journal. Un fichier de transfert zurichois est accompagné de son modèle non officiel (.ili).

Il faut un jeu de données sans erreurs.</translation>
  </message>
  <message>
   <source>Writes each class of a dataset as a shapefile or a DBF table, with .prj, .cpg and field_names.csv, which maps the short field names back.

With errors, nothing is written unless you force it. A text of more than 254 bytes goes on in a further field. Flemish layers get exactly the fields of IMMI's input or output form.

It needs a dataset without errors, and a new or empty folder or a name that ends in .zip.</source>
   <translation>Écrit chaque classe d’un jeu de données comme shapefile ou table DBF, avec .prj, .cpg et field_names.csv, qui relie les noms de champs courts aux noms complets.

En cas d’erreurs, rien n’est écrit, sauf si vous forcez l’export. Un texte de plus de 254 octets se poursuit dans un autre champ. Les couches flamandes reçoivent exactement les champs de la forme d’entrée ou de sortie d’IMMI.

Il faut un jeu de données sans erreurs, et un dossier nouveau ou vide ou un nom se terminant par .zip.</translation>
  </message>
  <message>
   <source>Writes roads with their traffic in one flat table, barriers, buildings with ground and height, receivers, and terrain points (Zürich 3.3).

A building's height is the mean of the surface model 1 m inside its outline, or else comes from the basis. The terrain beside the roads is thinned to a tolerance.

It needs a Swiss cadastre. A name that does not end in .gpkg becomes a folder of shapefiles.</source>
   <translation>Écrit les routes avec leur trafic dans une seule table, les parois, les bâtiments avec terrain et hauteur, les récepteurs et les points du terrain (Zurich 3.3).

La hauteur d’un bâtiment est la moyenne du modèle de surface à 1 m à l’intérieur de son contour ; sinon elle vient des données de base. Le terrain le long des routes est allégé selon une tolérance.

Il faut un cadastre suisse. Un nom qui ne finit pas par .gpkg devient un dossier de shapefiles.</translation>
  </message>
  <message>
   <source>Writes the buildings over the limits to an Excel workbook, the worst first.

A building is listed if a point exceeds the immission limit, or the planning value where that applies. Those at the alarm value come first, and then those with the greater excess.

It needs a Swiss cadastre in any format, whose points have classes.</source>
   <translation>Écrit les bâtiments au-dessus des valeurs limites dans un classeur Excel, les plus exposés d’abord.

Un bâtiment y figure si un point dépasse la valeur limite d’immissions, ou la valeur de planification là où elle s’applique. Ceux qui atteignent la valeur d’alarme viennent d’abord, puis ceux dont le dépassement est le plus grand.

Il faut un cadastre suisse de n’importe quel format, dont les points ont des classes.</translation>
  </message>
  <message>
   <source>Writing a geodatabase needs GDAL 3.6 or later; this is GDAL {version}. Update QGIS.</source>
   <translation>L’écriture d’une géodatabase exige GDAL 3.6 ou plus récent ; ceci est GDAL {version}. Mettez à jour QGIS.</translation>
  </message>
  <message>
   <source>Written like {example}.</source>
   <translation>S’écrit comme {example}.</translation>
  </message>
  <message>
   <source>Wrong number of linked objects</source>
   <translation>Nombre incorrect d’objets liés</translation>
  </message>
  <message>
   <source>XML is read by a second Python process, but {python} did not start or did not finish ({cause}). If that is not the Python of this installation, name it in the environment variable {variable}.</source>
   <translation>Le XML est lu par un second processus Python, mais {python} n’a pas démarré ou n’a pas terminé ({cause}). Si ce n’est pas le Python de cette installation, indiquez-le dans la variable d’environnement {variable}.</translation>
  </message>
  <message>
   <source>Year of construction</source>
   <translation>Année de construction</translation>
  </message>
  <message>
   <source>Year of the analysis</source>
   <translation>Année de l’analyse</translation>
  </message>
  <message>
   <source>Year of the calculation</source>
   <translation>Année du calcul</translation>
  </message>
  <message>
   <source>Year of the new state</source>
   <translation>Année du nouvel état</translation>
  </message>
  <message>
   <source>Year of the population data (default: this year)</source>
   <translation>Année des données sur la population (par défaut : cette année)</translation>
  </message>
  <message>
   <source>Year of the ruling</source>
   <translation>Année de la décision</translation>
  </message>
  <message>
   <source>Year of the ruling, for legal points</source>
   <translation>Année de la décision, pour les points de détermination autorisés</translation>
  </message>
  <message>
   <source>Year of the traffic figures</source>
   <translation>Année des données du trafic</translation>
  </message>
  <message>
   <source>Year of the traffic figures (sonROAD18)</source>
   <translation>Année des données du trafic (sonROAD18)</translation>
  </message>
  <message>
   <source>Year of the traffic figures, where the source has none</source>
   <translation>Année des données du trafic, si la source n’en a pas</translation>
  </message>
  <message>
   <source>Year to start from (default: as the data states)</source>
   <translation>Année de départ (par défaut : selon les données)</translation>
  </message>
  <message>
   <source>Yearly traffic</source>
   <translation>Trafic annuel</translation>
  </message>
  <message>
   <source>Yearly traffic that does not fit</source>
   <translation>Trafic annuel incohérent</translation>
  </message>
  <message>
   <source>Yes and no (for the forms)</source>
   <translation>Oui et non (pour les formulaires)</translation>
  </message>
  <message>
   <source>You have chosen {chosen}, but the column {column} sends these levels to {ids}. If that is not meant, undo this and remove the column.</source>
   <translation>Vous avez choisi {chosen}, mais la colonne {column} envoie ces niveaux dans {ids}. Si ce n’est pas voulu, annulez ceci et supprimez la colonne.</translation>
  </message>
  <message>
   <source>Your edits were saved, but the results are not updated: {cause}</source>
   <translation>Vos modifications sont enregistrées, mais les résultats ne sont pas à jour : {cause}</translation>
  </message>
  <message>
   <source>Your edits were saved, but they have errors: {first}</source>
   <translation>Vos modifications ont été enregistrées, mais contiennent des erreurs : {first}</translation>
  </message>
  <message>
   <source>Zones with these levels cannot be read and do not count (points in brackets): {names}.</source>
   <translation>Les zones avec ces degrés sont illisibles et ne comptent pas (points entre parenthèses) : {names}.</translation>
  </message>
  <message>
   <source>Zürich, unofficial: all points by class</source>
   <translation>Zurich, non officiel : tous les points par classe</translation>
  </message>
  <message>
   <source>Zürich, unofficial: lines by level, day</source>
   <translation>Zurich, non officiel : lignes par niveau, jour</translation>
  </message>
  <message>
   <source>Zürich, unofficial: lines by level, night</source>
   <translation>Zurich, non officiel : lignes par niveau, nuit</translation>
  </message>
  <message>
   <source>Zürich, unofficial: points by level, day</source>
   <translation>Zurich, non officiel : points par niveau, jour</translation>
  </message>
  <message>
   <source>Zürich, unofficial: points by level, night</source>
   <translation>Zurich, non officiel : points par niveau, nuit</translation>
  </message>
  <message>
   <source>Zürich: area of the City of Zürich</source>
   <translation>Zurich : territoire de la Ville de Zurich</translation>
  </message>
  <message>
   <source>Zürich: burden by road section</source>
   <translation>Zurich : exposition par tronçon routier</translation>
  </message>
  <message>
   <source>Zürich: emissions</source>
   <translation>Zurich : émissions</translation>
  </message>
  <message>
   <source>Zürich: immissions</source>
   <translation>Zurich : immissions</translation>
  </message>
  <message>
   <source>Zürich: noise barriers</source>
   <translation>Zurich : parois antibruit</translation>
  </message>
  <message>
   <source>a detailed shape became a block from its lowest to its highest point</source>
   <translation>une forme détaillée est devenue un bloc allant de son point le plus bas au plus haut</translation>
  </message>
  <message>
   <source>a parent for each segment</source>
   <translation>un objet parent par tronçon</translation>
  </message>
  <message>
   <source>a row without EGID or position</source>
   <translation>une ligne sans EGID ni position</translation>
  </message>
  <message>
   <source>above the planning value, which applies here</source>
   <translation>au-dessus de la valeur de planification, qui s’applique ici</translation>
  </message>
  <message>
   <source>adjustable rail fastening</source>
   <translation>fixation de rail réglable</translation>
  </message>
  <message>
   <source>adjustable rail fastening with ballast</source>
   <translation>fixation de rail réglable avec ballast</translation>
  </message>
  <message>
   <source>against the direction of the line</source>
   <translation>dans le sens inverse de la ligne</translation>
  </message>
  <message>
   <source>alarm value exceeded</source>
   <translation>valeur d’alarme dépassée</translation>
  </message>
  <message>
   <source>alarm value minus 5 dB exceeded (old data only)</source>
   <translation>valeur d’alarme moins 5 dB dépassée (anciennes données uniquement)</translation>
  </message>
  <message>
   <source>alarm value reached</source>
   <translation>valeur d’alarme atteinte</translation>
  </message>
  <message>
   <source>all units, times UNIT_LENGTH</source>
   <translation>toutes les unités, fois UNIT_LENGTH</translation>
  </message>
  <message>
   <source>all vehicles, with 12 hours of day, 4 of evening and 8 of night</source>
   <translation>tous les véhicules, avec 12 heures de jour, 4 de soir et 8 de nuit</translation>
  </message>
  <message>
   <source>arcs were replaced by straight segments within 1 cm</source>
   <translation>les arcs ont été remplacés par des segments droits à 1 cm près</translation>
  </message>
  <message>
   <source>as given; 0 is no ruling</source>
   <translation>tel quel ; 0 signifie sans décision</translation>
  </message>
  <message>
   <source>as given; a level that the ruling leaves open stays empty, or is NOT_RULED</source>
   <translation>tel quel ; un niveau que la décision laisse ouvert reste vide ou vaut NOT_RULED</translation>
  </message>
  <message>
   <source>as given; else 16 hours of day and 8 of night</source>
   <translation>comme indiqué ; sinon 16 heures de jour et 8 de nuit</translation>
  </message>
  <message>
   <source>as given; else 16 hours of day and 8 of night; public buses on top</source>
   <translation>tel quel ; sinon 16 heures de jour et 8 de nuit ; plus les bus publics</translation>
  </message>
  <message>
   <source>as given; else buses, motorcycles and lorries among the SWISS10 categories; else by LSV annex 3; with public buses but trolleybuses</source>
   <translation>tel quel ; sinon bus, motos et camions parmi les catégories SWISS10 ; sinon selon l’annexe 3 OPB ; avec les bus publics sauf les trolleybus</translation>
  </message>
  <message>
   <source>as given; else measuredHeight</source>
   <translation>comme indiqué ; sinon measuredHeight</translation>
  </message>
  <message>
   <source>as given; else the object's id</source>
   <translation>comme indiqué ; sinon l’ID de l’objet</translation>
  </message>
  <message>
   <source>as given; else the one for both sides</source>
   <translation>comme indiqué ; sinon la valeur pour les deux côtés</translation>
  </message>
  <message>
   <source>as given; else the sum of the SWISS10 categories</source>
   <translation>comme indiqué ; sinon la somme des catégories SWISS10</translation>
  </message>
  <message>
   <source>as given; else the sum of the SWISS10 categories; else from DTV by LSV annex 3; public buses on top</source>
   <translation>tel quel ; sinon la somme des catégories SWISS10 ; sinon du TJM selon l’annexe 3 OPB ; plus les bus publics</translation>
  </message>
  <message>
   <source>as given; it also says if earlier calculations still hold at other buildings</source>
   <translation>tel quel ; dit aussi si des calculs antérieurs valent encore pour d’autres bâtiments</translation>
  </message>
  <message>
   <source>as given; with the commune's number after it, where two calculations have one id</source>
   <translation>tel quel ; suivi du numéro de la commune là où deux calculs ont le même identifiant</translation>
  </message>
  <message>
   <source>as given; with the commune's number after it, where two versions have one id</source>
   <translation>tel quel ; suivi du numéro de la commune là où deux versions ont le même identifiant</translation>
  </message>
  <message>
   <source>as ruled (Art. 37a LSV)</source>
   <translation>fixé par décision (art. 37a OPB)</translation>
  </message>
  <message>
   <source>assessed from the level, the use and the sensitivity level</source>
   <translation>évalué d’après le niveau, l’utilisation et le degré de sensibilité</translation>
  </message>
  <message>
   <source>at its altitude</source>
   <translation>à son altitude</translation>
  </message>
  <message>
   <source>at its height above the ground</source>
   <translation>à sa hauteur au-dessus du sol</translation>
  </message>
  <message>
   <source>ballast</source>
   <translation>ballast</translation>
  </message>
  <message>
   <source>ballast with jointed rails or switches</source>
   <translation>ballast avec rails à joints ou aiguillages</translation>
  </message>
  <message>
   <source>bb13: rail pads with low damping (2005–2016)</source>
   <translation>bb13 : semelles sous rail à faible amortissement (2005–2016)</translation>
  </message>
  <message>
   <source>bb14: standard rail pads (before 2005)</source>
   <translation>bb14 : semelles sous rail standard (avant 2005)</translation>
  </message>
  <message>
   <source>blinds</source>
   <translation>lamelles</translation>
  </message>
  <message>
   <source>block track</source>
   <translation>voie sur blochets</translation>
  </message>
  <message>
   <source>block track with ballast</source>
   <translation>voie sur blochets avec ballast</translation>
  </message>
  <message>
   <source>bridges and tunnels were left alone</source>
   <translation>les ponts et les tunnels sont restés inchangés</translation>
  </message>
  <message>
   <source>building maximum of the dominant points</source>
   <translation>maximum du bâtiment parmi les points dominants</translation>
  </message>
  <message>
   <source>building maximum on the facades</source>
   <translation>maximum du bâtiment sur les façades</translation>
  </message>
  <message>
   <source>building maximum, middle of the window</source>
   <translation>maximum du bâtiment, milieu de la fenêtre</translation>
  </message>
  <message>
   <source>building maximum, position not exact</source>
   <translation>maximum du bâtiment, position non exacte</translation>
  </message>
  <message>
   <source>building register</source>
   <translation>registre des bâtiments</translation>
  </message>
  <message>
   <source>building-line point</source>
   <translation>point sur un alignement des constructions</translation>
  </message>
  <message>
   <source>business room with bonus</source>
   <translation>local d’exploitation avec bonus</translation>
  </message>
  <message>
   <source>business room without bonus</source>
   <translation>local d’exploitation sans bonus</translation>
  </message>
  <message>
   <source>by day, if buses or lorries are slower than cars</source>
   <translation>de jour, si les bus ou les camions sont plus lents que les voitures</translation>
  </message>
  <message>
   <source>calculated</source>
   <translation>calculé</translation>
  </message>
  <message>
   <source>cantonal and communal roads</source>
   <translation>routes cantonales et communales</translation>
  </message>
  <message>
   <source>cantonal roads</source>
   <translation>routes cantonales</translation>
  </message>
  <message>
   <source>child care</source>
   <translation>accueil d’enfants</translation>
  </message>
  <message>
   <source>collector road, 30 km/h</source>
   <translation>route collectrice, 30 km/h</translation>
  </message>
  <message>
   <source>collector road, 50 km/h</source>
   <translation>route collectrice, 50 km/h</translation>
  </message>
  <message>
   <source>communal roads</source>
   <translation>routes communales</translation>
  </message>
  <message>
   <source>concrete</source>
   <translation>béton</translation>
  </message>
  <message>
   <source>concrete sleepers in ballast</source>
   <translation>traverses en béton sur ballast</translation>
  </message>
  <message>
   <source>current state</source>
   <translation>état actuel</translation>
  </message>
  <message>
   <source>day</source>
   <translation>jour</translation>
  </message>
  <message>
   <source>distanceD must be less than distanceCarriageway.</source>
   <translation>distanceD doit être inférieur à distanceCarriageway.</translation>
  </message>
  <message>
   <source>dominant point</source>
   <translation>point dominant</translation>
  </message>
  <message>
   <source>dwelling</source>
   <translation>habitation</translation>
  </message>
  <message>
   <source>east</source>
   <translation>est</translation>
  </message>
  <message>
   <source>embankment</source>
   <translation>digue</translation>
  </message>
  <message>
   <source>embedded rail</source>
   <translation>rail noyé</translation>
  </message>
  <message>
   <source>evening</source>
   <translation>soir</translation>
  </message>
  <message>
   <source>facade maximum</source>
   <translation>maximum de la façade</translation>
  </message>
  <message>
   <source>facade point</source>
   <translation>point en façade</translation>
  </message>
  <message>
   <source>flexed barrier</source>
   <translation>paroi coudée</translation>
  </message>
  <message>
   <source>floor maximum</source>
   <translation>maximum de l’étage</translation>
  </message>
  <message>
   <source>for one road owner and state</source>
   <translation>pour un même propriétaire de route et un même état</translation>
  </message>
  <message>
   <source>for one road owner, state and year</source>
   <translation>pour un même propriétaire de routes, état et année</translation>
  </message>
  <message>
   <source>for one year</source>
   <translation>pour une même année</translation>
  </message>
  <message>
   <source>for the same roads and year</source>
   <translation>pour les mêmes routes et la même année</translation>
  </message>
  <message>
   <source>free-field point</source>
   <translation>point en champ libre</translation>
  </message>
  <message>
   <source>from the input data</source>
   <translation>d’après les données d’entrée</translation>
  </message>
  <message>
   <source>from the input data of the line's emission model</source>
   <translation>d’après les données d’entrée du modèle d’émission de la ligne</translation>
  </message>
  <message>
   <source>from the parameter</source>
   <translation>d’après le paramètre</translation>
  </message>
  <message>
   <source>from the parameter; no, if a remark says that they are unfit</source>
   <translation>du paramètre ; non, si une remarque les dit impropres</translation>
  </message>
  <message>
   <source>from the roads considered</source>
   <translation>d’après les routes prises en compte</translation>
  </message>
  <message>
   <source>from the train movements</source>
   <translation>d’après les circulations de trains</translation>
  </message>
  <message>
   <source>from the two levels</source>
   <translation>d’après les deux niveaux</translation>
  </message>
  <message>
   <source>from the zones</source>
   <translation>d’après les zones</translation>
  </message>
  <message>
   <source>gabion</source>
   <translation>gabion</translation>
  </message>
  <message>
   <source>gabion on an embankment</source>
   <translation>gabion sur une digue</translation>
  </message>
  <message>
   <source>gallery</source>
   <translation>galerie</translation>
  </message>
  <message>
   <source>geometries have no heights yet; 'Heights from terrain' gives them</source>
   <translation>des géométries n’ont pas encore d’altitudes ; « Altitudes d’après le terrain » les fournit</translation>
  </message>
  <message>
   <source>geometries in several parts became one object for each part</source>
   <translation>les géométries en plusieurs parties sont devenues un objet par partie</translation>
  </message>
  <message>
   <source>geometries without heights got the height 0</source>
   <translation>les géométries sans altitudes ont reçu l’altitude 0</translation>
  </message>
  <message>
   <source>glass</source>
   <translation>verre</translation>
  </message>
  <message>
   <source>grass</source>
   <translation>gazon</translation>
  </message>
  <message>
   <source>half the distance between the outer lane axes</source>
   <translation>la moitié de la distance entre les axes des voies extérieures</translation>
  </message>
  <message>
   <source>heavy vehicles split by HEAVY_SHARE; where only the 16 hours are given, they are split by EVENING_SHARE</source>
   <translation>véhicules lourds répartis selon HEAVY_SHARE ; si seules les 16 heures sont indiquées, elles sont réparties selon EVENING_SHARE</translation>
  </message>
  <message>
   <source>height</source>
   <translation>altitude</translation>
  </message>
  <message>
   <source>heights were dropped, as this class has none</source>
   <translation>les altitudes ont été écartées, car cette classe n’en a pas</translation>
  </message>
  <message>
   <source>high</source>
   <translation>élevée</translation>
  </message>
  <message>
   <source>hospital</source>
   <translation>hôpital</translation>
  </message>
  <message>
   <source>if both sides agree</source>
   <translation>si les deux côtés concordent</translation>
  </message>
  <message>
   <source>if it has the prescribed form</source>
   <translation>si la valeur a la forme prescrite</translation>
  </message>
  <message>
   <source>if its lines agree in it</source>
   <translation>si ses lignes concordent sur ce point</translation>
  </message>
  <message>
   <source>if the building reflects</source>
   <translation>si le bâtiment est réfléchissant</translation>
  </message>
  <message>
   <source>if the segment has trains</source>
   <translation>si le tronçon a des trains</translation>
  </message>
  <message>
   <source>if the sides differ</source>
   <translation>si les côtés diffèrent</translation>
  </message>
  <message>
   <source>if the text is a code or its name</source>
   <translation>si le texte est un code ou son nom</translation>
  </message>
  <message>
   <source>immission limit exceeded</source>
   <translation>valeur limite d’immissions dépassée</translation>
  </message>
  <message>
   <source>immission limit met; above the planning value, which is not stated to apply</source>
   <translation>valeur limite d’immissions respectée ; au-dessus de la valeur de planification, dont l’application n’est pas établie</translation>
  </message>
  <message>
   <source>important above 3 million vehicles a year</source>
   <translation>importante au-delà de 3 millions de véhicules par an</translation>
  </message>
  <message>
   <source>in the dataset</source>
   <translation>dans le jeu de données</translation>
  </message>
  <message>
   <source>in the direction of the line</source>
   <translation>dans le sens de la ligne</translation>
  </message>
  <message>
   <source>inhabited</source>
   <translation>habité</translation>
  </message>
  <message>
   <source>inhabited if it has residents</source>
   <translation>habité s’il a des habitants</translation>
  </message>
  <message>
   <source>input form (invoer)</source>
   <translation>forme d’entrée (invoer)</translation>
  </message>
  <message>
   <source>it has no XML element</source>
   <translation>il n’a aucun élément XML</translation>
  </message>
  <message>
   <source>it holds bytes that are no characters</source>
   <translation>il contient des octets qui ne sont pas des caractères</translation>
  </message>
  <message>
   <source>jointed rails, or one switch</source>
   <translation>rails à joints, ou un aiguillage</translation>
  </message>
  <message>
   <source>lava concrete</source>
   <translation>lavabéton</translation>
  </message>
  <message>
   <source>legal points are this state</source>
   <translation>les points de détermination autorisés constituent cet état</translation>
  </message>
  <message>
   <source>levels changed, but not their limit-value class; assess again</source>
   <translation>des niveaux ont changé, mais pas leur classe de valeur limite ; évaluez à nouveau</translation>
  </message>
  <message>
   <source>link road, 50 and 60 km/h</source>
   <translation>route de liaison, 50 et 60 km/h</translation>
  </message>
  <message>
   <source>link road, 80 km/h</source>
   <translation>route de liaison, 80 km/h</translation>
  </message>
  <message>
   <source>low</source>
   <translation>faible</translation>
  </message>
  <message>
   <source>main road, 50 and 60 km/h</source>
   <translation>route principale, 50 et 60 km/h</translation>
  </message>
  <message>
   <source>main road, 80 km/h</source>
   <translation>route principale, 80 km/h</translation>
  </message>
  <message>
   <source>measured</source>
   <translation>mesuré</translation>
  </message>
  <message>
   <source>medium</source>
   <translation>moyenne</translation>
  </message>
  <message>
   <source>medium and heavy vehicles</source>
   <translation>véhicules moyens et lourds</translation>
  </message>
  <message>
   <source>metal</source>
   <translation>métal</translation>
  </message>
  <message>
   <source>middle of the window</source>
   <translation>milieu de la fenêtre</translation>
  </message>
  <message>
   <source>more than 2 switches in 100 m</source>
   <translation>plus de 2 aiguillages sur 100 m</translation>
  </message>
  <message>
   <source>motorway, 100 km/h, 2 lanes</source>
   <translation>route à grand débit, 100 km/h, 2 voies</translation>
  </message>
  <message>
   <source>motorway, 100 km/h, 4 lanes, normal and overtaking lane</source>
   <translation>route à grand débit, 100 km/h, 4 voies, voie normale et voie de dépassement</translation>
  </message>
  <message>
   <source>motorway, 100 km/h, 4 lanes, normal lane</source>
   <translation>route à grand débit, 100 km/h, 4 voies, voie normale</translation>
  </message>
  <message>
   <source>motorway, 100 km/h, 4 lanes, overtaking lane</source>
   <translation>route à grand débit, 100 km/h, 4 voies, voie de dépassement</translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 4 lanes, normal and overtaking lane</source>
   <translation>route à grand débit, 120 km/h, 4 voies, voie normale et voie de dépassement</translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 4 lanes, normal lane</source>
   <translation>route à grand débit, 120 km/h, 4 voies, voie normale</translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 4 lanes, overtaking lane</source>
   <translation>route à grand débit, 120 km/h, 4 voies, voie de dépassement</translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 6 lanes, normal and overtaking lanes</source>
   <translation>route à grand débit, 120 km/h, 6 voies, voie normale et voies de dépassement</translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 6 lanes, normal lane</source>
   <translation>route à grand débit, 120 km/h, 6 voies, voie normale</translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 6 lanes, overtaking lane 1</source>
   <translation>route à grand débit, 120 km/h, 6 voies, voie de dépassement 1</translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 6 lanes, overtaking lane 2</source>
   <translation>route à grand débit, 120 km/h, 6 voies, voie de dépassement 2</translation>
  </message>
  <message>
   <source>motorway, 80 km/h, 2 lanes</source>
   <translation>route à grand débit, 80 km/h, 2 voies</translation>
  </message>
  <message>
   <source>motorway, 80 km/h, 4 lanes, normal and overtaking lane</source>
   <translation>route à grand débit, 80 km/h, 4 voies, voie normale et voie de dépassement</translation>
  </message>
  <message>
   <source>motorway, 80 km/h, 4 lanes, normal lane</source>
   <translation>route à grand débit, 80 km/h, 4 voies, voie normale</translation>
  </message>
  <message>
   <source>motorway, 80 km/h, 4 lanes, overtaking lane</source>
   <translation>route à grand débit, 80 km/h, 4 voies, voie de dépassement</translation>
  </message>
  <message>
   <source>national and cantonal roads</source>
   <translation>routes nationales et cantonales</translation>
  </message>
  <message>
   <source>national roads</source>
   <translation>routes nationales</translation>
  </message>
  <message>
   <source>national, cantonal and communal roads</source>
   <translation>routes nationales, cantonales et communales</translation>
  </message>
  <message>
   <source>night</source>
   <translation>nuit</translation>
  </message>
  <message>
   <source>no</source>
   <translation>non</translation>
  </message>
  <message>
   <source>no correction</source>
   <translation>pas de correction</translation>
  </message>
  <message>
   <source>no joints</source>
   <translation>sans joints</translation>
  </message>
  <message>
   <source>no screening</source>
   <translation>pas d’effet d’écran</translation>
  </message>
  <message>
   <source>no sensitivity level</source>
   <translation>aucun degré de sensibilité</translation>
  </message>
  <message>
   <source>no value</source>
   <translation>pas de valeur</translation>
  </message>
  <message>
   <source>no, as a standard correction is named</source>
   <translation>non, car une correction standard est indiquée</translation>
  </message>
  <message>
   <source>noise wall</source>
   <translation>paroi antibruit</translation>
  </message>
  <message>
   <source>north</source>
   <translation>nord</translation>
  </message>
  <message>
   <source>not assessed</source>
   <translation>non évalué</translation>
  </message>
  <message>
   <source>not calculated</source>
   <translation>non calculé</translation>
  </message>
  <message>
   <source>not considered</source>
   <translation>pas pris en compte</translation>
  </message>
  <message>
   <source>not sensitive to noise</source>
   <translation>non sensible au bruit</translation>
  </message>
  <message>
   <source>not stated (counts as dwelling)</source>
   <translation>non indiqué (compte comme habitation)</translation>
  </message>
  <message>
   <source>numbered</source>
   <translation>numéroté</translation>
  </message>
  <message>
   <source>objects lack heights that the terrain does not give</source>
   <translation>il manque à des objets des altitudes que le terrain ne fournit pas</translation>
  </message>
  <message>
   <source>objects on cells without data were left alone</source>
   <translation>les objets sur des cellules sans données sont restés inchangés</translation>
  </message>
  <message>
   <source>objects were given a new {attribute}</source>
   <translation>des objets ont reçu une nouvelle valeur de {attribute}</translation>
  </message>
  <message>
   <source>objects were linked to the only {parent}</source>
   <translation>des objets ont été liés à l’unique objet {parent}</translation>
  </message>
  <message>
   <source>objects were not updated</source>
   <translation>des objets n’ont pas été mis à jour</translation>
  </message>
  <message>
   <source>objects with heights of their own were left alone</source>
   <translation>les objets ayant leurs propres altitudes sont restés inchangés</translation>
  </message>
  <message>
   <source>objects without a usable geometry were left alone</source>
   <translation>les objets sans géométrie utilisable sont restés inchangés</translation>
  </message>
  <message>
   <source>of the count, else the parameter; for a future state, its reference year</source>
   <translation>du comptage, sinon le paramètre ; pour un état futur, son année de référence</translation>
  </message>
  <message>
   <source>one for each year of ruling and kind of roads</source>
   <translation>un par année de décision et type de routes</translation>
  </message>
  <message>
   <source>one version for each emission model</source>
   <translation>une version par modèle d’émission</translation>
  </message>
  <message>
   <source>other</source>
   <translation>autres</translation>
  </message>
  <message>
   <source>output form (uitvoer)</source>
   <translation>forme de sortie (uitvoer)</translation>
  </message>
  <message>
   <source>planning horizon</source>
   <translation>horizon de planification</translation>
  </message>
  <message>
   <source>planning value exceeded</source>
   <translation>valeur de planification dépassée</translation>
  </message>
  <message>
   <source>planning value met</source>
   <translation>valeur de planification respectée</translation>
  </message>
  <message>
   <source>project</source>
   <translation>projet</translation>
  </message>
  <message>
   <source>rail dampers on concrete sleepers in ballast</source>
   <translation>absorbeurs de rail sur traverses en béton sur ballast</translation>
  </message>
  <message>
   <source>rails fastened to a concrete slab (metro, light rail)</source>
   <translation>rails fixés sur dalle en béton (métro, métro léger)</translation>
  </message>
  <message>
   <source>register of addresses or entrances</source>
   <translation>répertoire des adresses ou des entrées</translation>
  </message>
  <message>
   <source>remediation horizon</source>
   <translation>horizon d’assainissement</translation>
  </message>
  <message>
   <source>retaining wall</source>
   <translation>mur de soutènement</translation>
  </message>
  <message>
   <source>road surface</source>
   <translation>revêtement routier</translation>
  </message>
  <message>
   <source>run 'python -m pip install lxml' in the OSGeo4W shell</source>
   <translation>exécutez « python -m pip install lxml » dans le shell OSGeo4W</translation>
  </message>
  <message>
   <source>says what the federal codes cannot</source>
   <translation>dit ce que les codes fédéraux ne peuvent pas exprimer</translation>
  </message>
  <message>
   <source>school</source>
   <translation>école</translation>
  </message>
  <message>
   <source>screens as a floating obstacle</source>
   <translation>fait écran comme obstacle flottant</translation>
  </message>
  <message>
   <source>select python3-{name} in the OSGeo4W setup</source>
   <translation>sélectionnez python3-{name} dans l’installateur OSGeo4W</translation>
  </message>
  <message>
   <source>sketched</source>
   <translation>esquissé</translation>
  </message>
  <message>
   <source>sonROAD 2004</source>
   <translation>sonROAD 2004</translation>
  </message>
  <message>
   <source>sonROAD 2004 with night correction</source>
   <translation>sonROAD 2004 avec correction nocturne</translation>
  </message>
  <message>
   <source>sonROAD18</source>
   <translation>sonROAD18</translation>
  </message>
  <message>
   <source>sonROAD18 counts trams in its own input data; separate tram data is for StL86+ and sonROAD.</source>
   <translation>sonROAD18 compte les trams dans ses propres données d’entrée ; les données de tram séparées servent à StL86+ et sonROAD.</translation>
  </message>
  <message>
   <source>sonROAD18 holds for 0 km/h and for 20 to 130 km/h, not for speeds in between.</source>
   <translation>sonROAD18 vaut pour 0 km/h et pour 20 à 130 km/h, pas pour les vitesses intermédiaires.</translation>
  </message>
  <message>
   <source>sound power entered directly</source>
   <translation>puissance acoustique saisie directement</translation>
  </message>
  <message>
   <source>state, year and emission model</source>
   <translation>état, année et modèle d’émission</translation>
  </message>
  <message>
   <source>stone</source>
   <translation>pierre</translation>
  </message>
  <message>
   <source>that of the 16 hours</source>
   <translation>la valeur des 16 heures</translation>
  </message>
  <message>
   <source>that of the point which refers to it; else numbered</source>
   <translation>celui du point qui s’y réfère ; sinon numéroté</translation>
  </message>
  <message>
   <source>that of the top edge, if relative and level</source>
   <translation>celle du bord supérieur, si elle est relative et constante</translation>
  </message>
  <message>
   <source>the 16 hours split by EVENING_SHARE</source>
   <translation>les 16 heures réparties selon EVENING_SHARE</translation>
  </message>
  <message>
   <source>the SWISS10 categories; else noisy vehicles split by HEAVY_SHARE; day and evening split by EVENING_SHARE</source>
   <translation>les catégories SWISS10 ; sinon les véhicules bruyants répartis selon HEAVY_SHARE ; jour et soir répartis selon EVENING_SHARE</translation>
  </message>
  <message>
   <source>the base line, raised by the height</source>
   <translation>la ligne de base, relevée de la hauteur</translation>
  </message>
  <message>
   <source>the categories are given, not converted</source>
   <translation>les catégories sont indiquées, non converties</translation>
  </message>
  <message>
   <source>the code of the same model</source>
   <translation>le code du même modèle</translation>
  </message>
  <message>
   <source>the length divided by UNIT_LENGTH, split by BRAKING_SHARE</source>
   <translation>la longueur divisée par UNIT_LENGTH, répartie selon BRAKING_SHARE</translation>
  </message>
  <message>
   <source>the loudest {facades} of {all_facades} facades and {floors} of {all_floors} floors</source>
   <translation>les {facades} façades les plus exposées sur {all_facades}, et {floors} étages sur {all_floors}</translation>
  </message>
  <message>
   <source>the mean of the speeds driven</source>
   <translation>la moyenne des vitesses effectives</translation>
  </message>
  <message>
   <source>the name and the type of train</source>
   <translation>le nom et le type de train</translation>
  </message>
  <message>
   <source>the name of the surface; else its index</source>
   <translation>le nom du revêtement ; sinon son indice</translation>
  </message>
  <message>
   <source>the name, with (2) for the second direction</source>
   <translation>le nom, avec (2) pour le second sens</translation>
  </message>
  <message>
   <source>the noisy vehicles, which include motorcycles; else buses and lorries among the SWISS10 categories</source>
   <translation>les véhicules bruyants, motocycles compris ; sinon les bus et camions des catégories SWISS10</translation>
  </message>
  <message>
   <source>the reference year of its calculation, if that has come; else the parameter</source>
   <translation>l’année de référence de son calcul, si elle est atteinte ; sinon le paramètre</translation>
  </message>
  <message>
   <source>the road type; 50 or 60 km/h by the speed by day</source>
   <translation>le type de route ; 50 ou 60 km/h selon la vitesse de jour</translation>
  </message>
  <message>
   <source>the ruled point with its id or in its place</source>
   <translation>le point fixé qui a son identifiant ou sa position</translation>
  </message>
  <message>
   <source>the same code; a remark may say that the level leaves trams out</source>
   <translation>le même code ; une remarque peut dire que le niveau exclut les trams</translation>
  </message>
  <message>
   <source>the section's speed, or the lower one of heavy vehicles</source>
   <translation>la vitesse du tronçon, ou celle, plus basse, des véhicules lourds</translation>
  </message>
  <message>
   <source>the source does not say</source>
   <translation>la source ne le dit pas</translation>
  </message>
  <message>
   <source>the speed limit</source>
   <translation>la vitesse maximale</translation>
  </message>
  <message>
   <source>the speed of the emission model, signalled or driven; the evening has that of the day</source>
   <translation>la vitesse du modèle d’émission, signalisée ou effective ; le soir a celle du jour</translation>
  </message>
  <message>
   <source>the standard correction, unless it was measured</source>
   <translation>la correction standard, sauf si elle a été mesurée</translation>
  </message>
  <message>
   <source>the sum of all types of tram</source>
   <translation>la somme de tous les types de tram</translation>
  </message>
  <message>
   <source>the top edge has altitudes</source>
   <translation>le bord supérieur a des altitudes</translation>
  </message>
  <message>
   <source>the top edge, lowered by the height if known</source>
   <translation>le bord supérieur, abaissé de la hauteur si elle est connue</translation>
  </message>
  <message>
   <source>the type of train, if it is a category; else the parameter</source>
   <translation>le type de train, s’il est une catégorie ; sinon le paramètre</translation>
  </message>
  <message>
   <source>the worse of day and night; for a business, the day</source>
   <translation>le plus défavorable du jour et de la nuit ; pour une exploitation, le jour</translation>
  </message>
  <message>
   <source>third parties</source>
   <translation>tiers</translation>
  </message>
  <message>
   <source>this edition wants a line, so each point is written as a line of 1 mm</source>
   <translation>cette édition exige une ligne ; chaque point est donc écrit comme une ligne de 1 mm</translation>
  </message>
  <message>
   <source>traffic count</source>
   <translation>comptage de la circulation</translation>
  </message>
  <message>
   <source>traffic model</source>
   <translation>modèle du trafic</translation>
  </message>
  <message>
   <source>tunnel portal</source>
   <translation>portail de tunnel</translation>
  </message>
  <message>
   <source>uninhabited</source>
   <translation>inhabité</translation>
  </message>
  <message>
   <source>unusable geometries were left out</source>
   <translation>les géométries inutilisables ont été omises</translation>
  </message>
  <message>
   <source>up to 2 switches or crossings in 100 m</source>
   <translation>jusqu’à 2 aiguillages ou croisements sur 100 m</translation>
  </message>
  <message>
   <source>vague</source>
   <translation>vague</translation>
  </message>
  <message>
   <source>values of {attribute} were kept, as the table's cell is empty</source>
   <translation>des valeurs de {attribute} ont été conservées, car la cellule du tableau est vide</translation>
  </message>
  <message>
   <source>values of {attribute} were replaced</source>
   <translation>des valeurs de {attribute} ont été remplacées</translation>
  </message>
  <message>
   <source>values of {attribute} were rounded to whole numbers</source>
   <translation>des valeurs de {attribute} ont été arrondies à l’entier</translation>
  </message>
  <message>
   <source>veh/day</source>
   <translation>véh/jour</translation>
  </message>
  <message>
   <source>veh/h</source>
   <translation>véh/h</translation>
  </message>
  <message>
   <source>vertical maximum</source>
   <translation>maximum vertical</translation>
  </message>
  <message>
   <source>vertices that repeat the one before were left out</source>
   <translation>les sommets qui répètent le précédent ont été omis</translation>
  </message>
  <message>
   <source>very low</source>
   <translation>très faible</translation>
  </message>
  <message>
   <source>wall</source>
   <translation>paroi</translation>
  </message>
  <message>
   <source>wall on an embankment</source>
   <translation>paroi sur une digue</translation>
  </message>
  <message>
   <source>what all its points state; else the parameter</source>
   <translation>ce qu’indiquent tous ses points ; sinon le paramètre</translation>
  </message>
  <message>
   <source>when the zone was published; else the parameter</source>
   <translation>date de publication de la zone ; sinon le paramètre</translation>
  </message>
  <message>
   <source>where no single height is known</source>
   <translation>là où aucune hauteur unique n’est connue</translation>
  </message>
  <message>
   <source>with its altitudes; else at 0</source>
   <translation>avec ses altitudes ; sinon à 0</translation>
  </message>
  <message>
   <source>wood</source>
   <translation>bois</translation>
  </message>
  <message>
   <source>wooden or zigzag concrete sleepers in ballast</source>
   <translation>traverses en bois ou en béton en zigzag sur ballast</translation>
  </message>
  <message>
   <source>yes</source>
   <translation>oui</translation>
  </message>
  <message>
   <source>yes if a reflection loss is given</source>
   <translation>oui si une perte par réflexion est indiquée</translation>
  </message>
  <message>
   <source>yes if a train has a length for the evening</source>
   <translation>oui si un train a une longueur pour le soir</translation>
  </message>
  <message>
   <source>yes if any height is not 0</source>
   <translation>oui si une hauteur n’est pas 0</translation>
  </message>
  <message>
   <source>yes if surveyed or if any height is not 0</source>
   <translation>oui si relevé ou si une altitude n’est pas 0</translation>
  </message>
  <message>
   <source>yes, against the digitising direction</source>
   <translation>oui, dans le sens inverse de la numérisation</translation>
  </message>
  <message>
   <source>yes, in the digitising direction</source>
   <translation>oui, dans le sens de la numérisation</translation>
  </message>
  <message>
   <source>yes, on its own track</source>
   <translation>oui, sur un tracé distinct</translation>
  </message>
  <message>
   <source>yes, on the road, included in the level</source>
   <translation>oui, sur la route, inclus dans le niveau</translation>
  </message>
  <message>
   <source>yes, on the road, not included in the level</source>
   <translation>oui, sur la route, non inclus dans le niveau</translation>
  </message>
  <message>
   <source>{attribute} cannot be '{value}' in a transfer. Its values are: {values}.</source>
   <translation>{attribute} ne peut pas valoir « {value} » dans un transfert. Ses valeurs sont : {values}.</translation>
  </message>
  <message>
   <source>{attribute} contains a line break or a tab. Put it on one line.</source>
   <translation>{attribute} contient un saut de ligne ou une tabulation. Mettez-le sur une seule ligne.</translation>
  </message>
  <message>
   <source>{attribute} contains the control character {character}, which XML cannot hold. Remove it.</source>
   <translation>{attribute} contient le caractère de contrôle {character}, non admis en XML. Supprimez-le.</translation>
  </message>
  <message>
   <source>{attribute} has no unit (uom) and is read in {unit}.</source>
   <translation>{attribute} n’a pas d’unité (uom) et est lu en {unit}.</translation>
  </message>
  <message>
   <source>{attribute} has no value; it is mandatory given what else is filled in.</source>
   <translation>{attribute} n’a pas de valeur ; il est obligatoire compte tenu des autres indications.</translation>
  </message>
  <message>
   <source>{attribute} has white space around its value.</source>
   <translation>{attribute} a des espaces autour de sa valeur.</translation>
  </message>
  <message>
   <source>{attribute} has {length} characters, allowed are {limit}.</source>
   <translation>{attribute} a {length} caractères ; {limit} sont admis.</translation>
  </message>
  <message>
   <source>{attribute} is mandatory and has no value.</source>
   <translation>{attribute} est obligatoire et n’a pas de valeur.</translation>
  </message>
  <message>
   <source>{attribute} is not one geometry of the right kind. What was read is in the table kept_values.</source>
   <translation>{attribute} n’est pas une géométrie unique du bon type. Ce qui a été lu figure dans la table kept_values.</translation>
  </message>
  <message>
   <source>{attribute} is present but refers to no code.</source>
   <translation>{attribute} est présent mais ne renvoie à aucun code.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, a day that does not exist.</source>
   <translation>{attribute} vaut {value}, un jour qui n’existe pas.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, allowed are {codes}.</source>
   <translation>{attribute} vaut {value} ; sont admis {codes}.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, allowed is {low} or more.</source>
   <translation>{attribute} vaut {value} ; le minimum admis est {low}.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, allowed is {low} to {high}.</source>
   <translation>{attribute} vaut {value} ; la plage admise va de {low} à {high}.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, but no {child} refers to it.</source>
   <translation>{attribute} vaut {value}, mais aucun objet {child} n’y renvoie.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, but the basis gives {derived}. Update the results.</source>
   <translation>{attribute} vaut {value}, mais les données de base donnent {derived}. Mettez les résultats à jour.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, expected is {low} to {high}.</source>
   <translation>{attribute} vaut {value} ; la plage attendue va de {low} à {high}.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, in a unit that is not known. Convert it.</source>
   <translation>{attribute} vaut {value}, dans une unité inconnue. Convertissez la valeur.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which can be read in two ways. Write numbers without a thousands separator and dates as 2019-10-25.</source>
   <translation>{attribute} vaut {value}, ce qui peut se lire de deux façons. Écrivez les nombres sans séparateur de milliers et les dates comme 2019-10-25.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which cannot belong to {day} dB by day and {night} dB by night. Correct it, or empty it to have it derived.</source>
   <translation>{attribute} vaut {value}, ce qui ne peut pas correspondre à {day} dB de jour et {night} dB de nuit. Corrigez la valeur, ou videz-la pour qu’elle soit déduite.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which does not fit its level. Name the zones, to have the classes derived anew.</source>
   <translation>{attribute} vaut {value}, ce qui ne correspond pas à son niveau. Indiquez les zones pour que les classes soient déduites à nouveau.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which does not have the form of {example}.</source>
   <translation>{attribute} vaut {value}, ce qui n’a pas la forme de {example}.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which is neither true nor false.</source>
   <translation>{attribute} vaut {value}, ce qui n’est ni true ni false.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which is not a date such as 2019-10-25.</source>
   <translation>{attribute} vaut {value}, ce qui n’est pas une date telle que 2019-10-25.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which is not a number.</source>
   <translation>{attribute} vaut {value}, ce qui n’est pas un nombre.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which is not plain text.</source>
   <translation>{attribute} vaut {value}, ce qui n’est pas du texte brut.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which is not written as a code of its list.</source>
   <translation>{attribute} vaut {value}, ce qui n’est pas écrit comme un code de sa liste.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which is not written as a link.</source>
   <translation>{attribute} vaut {value}, ce qui n’est pas écrit comme un lien.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which no sensitivity level and use allows at {levels} dB.</source>
   <translation>{attribute} vaut {value}, ce qu’aucun degré de sensibilité ni aucune affectation ne permet à {levels} dB.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which several {parent} have.</source>
   <translation>{attribute} vaut {value}, valeur que portent plusieurs objets {parent}.</translation>
  </message>
  <message>
   <source>{attribute} is {value}: a spreadsheet has cut its last digits. Format the column as text.</source>
   <translation>{attribute} vaut {value} : un tableur a coupé ses derniers chiffres. Formatez la colonne comme texte.</translation>
  </message>
  <message>
   <source>{attribute} is {value}; a delivery rounds it to {rounded}.</source>
   <translation>{attribute} vaut {value} ; une livraison l’arrondit à {rounded}.</translation>
  </message>
  <message>
   <source>{attribute} may be given only once.</source>
   <translation>{attribute} ne peut être indiqué qu’une fois.</translation>
  </message>
  <message>
   <source>{attribute} must hold the structure {structure}.</source>
   <translation>{attribute} doit contenir la structure {structure}.</translation>
  </message>
  <message>
   <source>{attribute} refers to an object in another basket.</source>
   <translation>{attribute} renvoie à un objet d’un autre conteneur.</translation>
  </message>
  <message>
   <source>{attribute} refers to {value}, but no {parent} has this id.</source>
   <translation>{attribute} renvoie à {value}, mais aucun objet {parent} n’a cet ID.</translation>
  </message>
  <message>
   <source>{attribute} refers to {value}, which cannot be checked until the official catalogue is loaded.</source>
   <translation>{attribute} renvoie à {value}, ce qui ne peut être vérifié qu’une fois le catalogue officiel chargé.</translation>
  </message>
  <message>
   <source>{attribute} was given again, as {value}. The first value counts.</source>
   <translation>{attribute} a été indiqué à nouveau, avec {value}. La première valeur fait foi.</translation>
  </message>
  <message>
   <source>{attribute} was {value} and is stored as a whole number.</source>
   <translation>{attribute} valait {value} et est enregistré comme nombre entier.</translation>
  </message>
  <message>
   <source>{attribute} {value} is used more than once {scope}.</source>
   <translation>{attribute} {value} est utilisé plusieurs fois {scope}.</translation>
  </message>
  <message>
   <source>{field} is {value} in {layer}, which is no state that we know. The levels go to {state}; if they are meant for another, undo this and choose it.</source>
   <translation>{field} vaut {value} dans {layer}, ce qui n’est pas un état connu. Les niveaux vont dans l’état {state} ; s’ils en visent un autre, annulez ceci et choisissez-le.</translation>
  </message>
  <message>
   <source>{file} cannot be read at line {line} ({cause}). Check its quotation marks.</source>
   <translation>{file} est illisible à la ligne {line} ({cause}). Vérifiez ses guillemets.</translation>
  </message>
  <message>
   <source>{file} cannot be read; the fields are recognised by their names.</source>
   <translation>{file} est illisible ; les champs sont reconnus à leur nom.</translation>
  </message>
  <message>
   <source>{file} could not be changed ({cause}). It is as it was before.</source>
   <translation>{file} n’a pas pu être modifié ({cause}). Le fichier est comme avant.</translation>
  </message>
  <message>
   <source>{file} could not be created</source>
   <translation>{file} n’a pas pu être créé</translation>
  </message>
  <message>
   <source>{file} could not be opened</source>
   <translation>{file} n’a pas pu être ouvert</translation>
  </message>
  <message>
   <source>{file} could not be read</source>
   <translation>{file} n’a pas pu être lu</translation>
  </message>
  <message>
   <source>{file} could not be read ({cause}).</source>
   <translation>{file} n’a pas pu être lu ({cause}).</translation>
  </message>
  <message>
   <source>{file} could not be written</source>
   <translation>{file} n’a pas pu être écrit</translation>
  </message>
  <message>
   <source>{file} could not be written ({cause}). Any earlier file is unchanged.</source>
   <translation>{file} n’a pas pu être écrit ({cause}). Un éventuel fichier antérieur est inchangé.</translation>
  </message>
  <message>
   <source>{file} does not exist.</source>
   <translation>{file} n’existe pas.</translation>
  </message>
  <message>
   <source>{file} does not have the state {state}. It has: {states}.</source>
   <translation>{file} n’a pas l’état {state}. Il a : {states}.</translation>
  </message>
  <message>
   <source>{file} exists already. Choose another name.</source>
   <translation>{file} existe déjà. Choisissez un autre nom.</translation>
  </message>
  <message>
   <source>{file} exists and is not an output of this kind, so it is not replaced. Choose another name.</source>
   <translation>{file} existe et n’est pas une sortie de ce type ; il n’est donc pas remplacé. Choisissez un autre nom.</translation>
  </message>
  <message>
   <source>{file} has a DOCTYPE declaration. These are refused for safety; remove it.</source>
   <translation>{file} a une déclaration DOCTYPE. Celles-ci sont refusées par sécurité ; supprimez-la.</translation>
  </message>
  <message>
   <source>{file} has format version {found}; this release reads up to {known}. Update the plugin.</source>
   <translation>{file} a la version de format {found} ; cette version lit jusqu’à {known}. Mettez à jour l’extension.</translation>
  </message>
  <message>
   <source>{file} has no header with the name of an attribute. Name its columns, or give a mapping.</source>
   <translation>{file} n’a pas d’en-tête avec le nom d’un attribut. Nommez ses colonnes ou indiquez une correspondance.</translation>
  </message>
  <message>
   <source>{file} has no objects that the style '{style}' draws.</source>
   <translation>{file} n’a aucun objet que le style « {style} » représente.</translation>
  </message>
  <message>
   <source>{file} has no step to undo.</source>
   <translation>{file} n’a aucune étape à annuler.</translation>
  </message>
  <message>
   <source>{file} has nothing to draw.</source>
   <translation>{file} ne contient rien à représenter.</translation>
  </message>
  <message>
   <source>{file} has the section {tag}, which INTERLIS 2.3 does not know.</source>
   <translation>{file} a la section {tag}, qu’INTERLIS 2.3 ne connaît pas.</translation>
  </message>
  <message>
   <source>{file} holds a damaged value ({cause}).</source>
   <translation>{file} contient une valeur endommagée ({cause}).</translation>
  </message>
  <message>
   <source>{file} holds a single object of more than {limit} MB or {tags} tags, which is the limit.</source>
   <translation>{file} contient un objet de plus de {limit} Mo ou {tags} balises, ce qui est la limite.</translation>
  </message>
  <message>
   <source>{file} holds another model ({names}), not a federal or Zürich road-noise cadastre.</source>
   <translation>{file} contient un autre modèle ({names}), et non un cadastre du bruit routier fédéral ou zurichois.</translation>
  </message>
  <message>
   <source>{file} holds no catalogue of the federal model.</source>
   <translation>{file} ne contient aucun catalogue du modèle fédéral.</translation>
  </message>
  <message>
   <source>{file} holds no layer of a known noise model. Its layers are: {layers}.</source>
   <translation>{file} ne contient aucune couche d’un modèle de données de bruit connu. Ses couches sont : {layers}.</translation>
  </message>
  <message>
   <source>{file} holds no sensitivity zones of the federal model 145.</source>
   <translation>{file} ne contient pas de degrés de sensibilité du modèle fédéral 145.</translation>
  </message>
  <message>
   <source>{file} holds no shapefile.</source>
   <translation>{file} ne contient aucun shapefile.</translation>
  </message>
  <message>
   <source>{file} holds only a catalogue. Give it as the catalogue of an import or export.</source>
   <translation>{file} ne contient qu’un catalogue. Indiquez-le comme catalogue d’un import ou d’un export.</translation>
  </message>
  <message>
   <source>{file} holds several datasets, among them {name}. Unpack it and choose one.</source>
   <translation>{file} contient plusieurs jeux de données, dont {name}. Décompressez-le et choisissez-en un.</translation>
  </message>
  <message>
   <source>{file} holds the path {name}, which leads outside its folder.</source>
   <translation>{file} contient le chemin {name}, qui mène hors de son dossier.</translation>
  </message>
  <message>
   <source>{file} is a transfer in another INTERLIS version ({tag}). Only INTERLIS 2.3 is read.</source>
   <translation>{file} est un fichier de transfert d’une autre version d’INTERLIS ({tag}). Seul INTERLIS 2.3 est lu.</translation>
  </message>
  <message>
   <source>{file} is already open in this project.</source>
   <translation>{file} est déjà ouvert dans ce projet.</translation>
  </message>
  <message>
   <source>{file} is an incremental transfer ({sign}): it holds changes to an earlier delivery, not a cadastre. Ask for a full transfer.</source>
   <translation>{file} est un transfert incrémental ({sign}) : il contient des modifications d’une livraison antérieure, pas un cadastre. Demandez un transfert complet.</translation>
  </message>
  <message>
   <source>{file} is an input and is never changed. Choose another name.</source>
   <translation>{file} est une entrée et n’est jamais modifié. Choisissez un autre nom.</translation>
  </message>
  <message>
   <source>{file} is beyond the limit of 256 levels of nesting or 10 MB for one text ({cause}).</source>
   <translation>{file} dépasse la limite de 256 niveaux d’imbrication ou de 10 Mo pour un texte ({cause}).</translation>
  </message>
  <message>
   <source>{file} is cut off or incomplete ({cause}). Copy or export it again.</source>
   <translation>{file} est tronqué ou incomplet ({cause}). Copiez-le ou exportez-le à nouveau.</translation>
  </message>
  <message>
   <source>{file} is cut off. Copy or export it again.</source>
   <translation>{file} est tronqué. Copiez-le ou exportez-le à nouveau.</translation>
  </message>
  <message>
   <source>{file} is damaged or mixes encodings. Save it as UTF-8.</source>
   <translation>{file} est endommagé ou mélange des encodages. Enregistrez-le en UTF-8.</translation>
  </message>
  <message>
   <source>{file} is damaged: its rows cannot be read.</source>
   <translation>{file} est endommagé : ses lignes sont illisibles.</translation>
  </message>
  <message>
   <source>{file} is declared as UTF-16, which a DBF table cannot be.</source>
   <translation>{file} est déclaré en UTF-16, ce qu’une table DBF ne peut pas être.</translation>
  </message>
  <message>
   <source>{file} is in use or read-only ({cause}). Close it or choose another name.</source>
   <translation>{file} est en cours d’utilisation ou en lecture seule ({cause}). Fermez-le ou choisissez un autre nom.</translation>
  </message>
  <message>
   <source>{file} is in {model}, edition {edition}.</source>
   <translation>{file} est dans le modèle {model}, édition {edition}.</translation>
  </message>
  <message>
   <source>{file} is locked by another program.</source>
   <translation>{file} est verrouillé par un autre programme.</translation>
  </message>
  <message>
   <source>{file} is locked by another program. Nothing was changed; try again when that is done.</source>
   <translation>{file} est verrouillé par un autre programme. Rien n’a été modifié ; réessayez quand il aura terminé.</translation>
  </message>
  <message>
   <source>{file} is neither a folder nor a zip file.</source>
   <translation>{file} n’est ni un dossier ni un fichier zip.</translation>
  </message>
  <message>
   <source>{file} is no layout template with a map.</source>
   <translation>{file} n’est pas un modèle de mise en page avec une carte.</translation>
  </message>
  <message>
   <source>{file} is not CityGML 1.0 or 2.0: its root element is {root}.</source>
   <translation>{file} n’est pas du CityGML 1.0 ou 2.0 : son élément racine est {root}.</translation>
  </message>
  <message>
   <source>{file} is not UTF-8 and is read as Windows-1252. Check its accented letters.</source>
   <translation>{file} n’est pas en UTF-8 et est lu en Windows-1252. Vérifiez ses lettres accentuées.</translation>
  </message>
  <message>
   <source>{file} is not a Noise Cadastre dataset.</source>
   <translation>{file} n’est pas un jeu de données de Noise Cadastre.</translation>
  </message>
  <message>
   <source>{file} is not a readable zip file ({cause}).</source>
   <translation>{file} n’est pas un fichier zip lisible ({cause}).</translation>
  </message>
  <message>
   <source>{file} is not a terrain model, which has one band of heights and a position on the map.</source>
   <translation>{file} n’est pas un modèle de terrain, lequel a une bande d’altitudes et une position sur la carte.</translation>
  </message>
  <message>
   <source>{file} is not an INTERLIS 2.3 transfer (XTF): its root element is {tag}.</source>
   <translation>{file} n’est pas un fichier de transfert INTERLIS 2.3 (XTF) : son élément racine est {tag}.</translation>
  </message>
  <message>
   <source>{file} is not an XML file ({cause}).</source>
   <translation>{file} n’est pas un fichier XML ({cause}).</translation>
  </message>
  <message>
   <source>{file} is not in the encoding that its first line declares ({cause}). Save it as UTF-8.</source>
   <translation>{file} n’est pas dans l’encodage que déclare sa première ligne ({cause}). Enregistrez-le en UTF-8.</translation>
  </message>
  <message>
   <source>{file} is not replaced, as these tables in it would be lost: {tables}. Choose another name.</source>
   <translation>{file} n’est pas remplacé, car ces tables qu’il contient seraient perdues : {tables}. Choisissez un autre nom.</translation>
  </message>
  <message>
   <source>{file} is not well-formed XML ({cause}).</source>
   <translation>{file} n’est pas du XML bien formé ({cause}).</translation>
  </message>
  <message>
   <source>{file} is open as a temporary copy.</source>
   <translation>{file} est ouvert comme copie temporaire.</translation>
  </message>
  <message>
   <source>{file} is open in this project and is not replaced. Remove its layers or choose another name.</source>
   <translation>{file} est ouvert dans ce projet et n’est pas remplacé. Retirez ses couches ou choisissez un autre nom.</translation>
  </message>
  <message>
   <source>{file} is read as {encoding}, which is what its text is in; no .cpg file says so.</source>
   <translation>{file} est lu en {encoding}, l’encodage de son texte ; aucun fichier .cpg ne l’indique.</translation>
  </message>
  <message>
   <source>{file} is written.</source>
   <translation>{file} est écrit.</translation>
  </message>
  <message>
   <source>{file} lacks its {suffix} file.</source>
   <translation>Il manque à {file} son fichier {suffix}.</translation>
  </message>
  <message>
   <source>{file} lacks the table {table}. It was deleted or renamed.</source>
   <translation>La table {table} manque dans {file}. Elle a été supprimée ou renommée.</translation>
  </message>
  <message>
   <source>{file} names no coordinate system and is taken to be in that of the dataset.</source>
   <translation>{file} n’indique aucun système de coordonnées ; celui du jeu de données est admis.</translation>
  </message>
  <message>
   <source>{file} unpacks to {count} files with {size} MB, which is beyond the limits for a zip.</source>
   <translation>{file} donne, décompressé, {count} fichiers de {size} Mo au total, ce qui dépasse les limites pour un zip.</translation>
  </message>
  <message>
   <source>{file} was not written to its end. Is the disk full?</source>
   <translation>{file} n’a pas été écrit jusqu’au bout. Le disque est-il plein ?</translation>
  </message>
  <message>
   <source>{file}: sections of another owner were left out</source>
   <translation>{file} : les tronçons d’un autre propriétaire ont été omis</translation>
  </message>
  <message>
   <source>{first} and {second} differ in their model, coordinate system or catalogue. Convert one first.</source>
   <translation>{first} et {second} diffèrent par le modèle, le système de coordonnées ou le catalogue. Convertissez d’abord l’un des deux.</translation>
  </message>
  <message>
   <source>{height:.1f} m above sea level</source>
   <translation>{height:.1f} m d’altitude</translation>
  </message>
  <message>
   <source>{layer} counts flats, not residents. For an estimate, give the persons per flat (PERSONS_PER_FLAT).</source>
   <translation>{layer} compte des logements, pas des habitants. Pour une estimation, indiquez les personnes par logement (PERSONS_PER_FLAT).</translation>
  </message>
  <message>
   <source>{layer} counts residents by hectare, which is too coarse to find their buildings. Use STATPOP by person.</source>
   <translation>{layer} compte les habitants par hectare, ce qui est trop grossier pour trouver leurs bâtiments. Utilisez STATPOP par personne.</translation>
  </message>
  <message>
   <source>{layer} does not say which sections it means. It needs their ids, their street names, a route with km_from and km_to, or lines. Its fields are: {fields}.</source>
   <translation>{layer} n’indique pas de quels tronçons il s’agit. Il faut leurs identifiants, leurs noms de rue, une route avec km_debut et km_fin, ou des lignes. Ses champs sont : {fields}.</translation>
  </message>
  <message>
   <source>{layer} fits both the points and the sections. Say which it is for.</source>
   <translation>{layer} correspond aux points comme aux tronçons. Indiquez auxquels les niveaux s’appliquent.</translation>
  </message>
  <message>
   <source>{layer} gives different levels for the point {id}.</source>
   <translation>{layer} donne des niveaux différents pour le point {id}.</translation>
  </message>
  <message>
   <source>{layer} has another kind of geometry than the style '{style}' draws.</source>
   <translation>{layer} a un autre type de géométrie que celui que représente le style « {style} ».</translation>
  </message>
  <message>
   <source>{layer} has neither geometries nor an EGID to find the buildings by.</source>
   <translation>{layer} n’a ni géométries ni EGID pour retrouver les bâtiments.</translation>
  </message>
  <message>
   <source>{layer} has no area with a commune number in {field}.</source>
   <translation>{layer} n’a aucune surface avec un numéro de commune dans {field}.</translation>
  </message>
  <message>
   <source>{layer} has no column with ids of this cadastre, and no positions. Its columns are: {fields}.</source>
   <translation>{layer} n’a ni colonne avec des ID de ce cadastre, ni positions. Ses colonnes sont : {fields}.</translation>
  </message>
  <message>
   <source>{layer} has no column with traffic, such as DTV or Nt. Give a mapping. Its fields are: {fields}.</source>
   <translation>{layer} n’a pas de colonne de trafic telle que TJM ou Nt. Indiquez une correspondance. Ses champs sont : {fields}.</translation>
  </message>
  <message>
   <source>{layer} has no field {field}. Its fields are: {fields}.</source>
   <translation>{layer} n’a pas de champ {field}. Ses champs sont : {fields}.</translation>
  </message>
  <message>
   <source>{layer} has no flat in the cadastre's communes.</source>
   <translation>{layer} n’a aucun logement dans les communes du cadastre.</translation>
  </message>
  <message>
   <source>{layer} has no geometry and no columns x and y. Map them, or update by id.</source>
   <translation>{layer} n’a ni géométrie ni colonnes x et y. Attribuez-les ou mettez à jour par ID.</translation>
  </message>
  <message>
   <source>{layer} has no line within the cadastre's range of coordinates. Check its coordinate system.</source>
   <translation>{layer} n’a aucune ligne dans le domaine de coordonnées du cadastre. Vérifiez son système de coordonnées.</translation>
  </message>
  <message>
   <source>{layer} has no rows.</source>
   <translation>{layer} n’a aucune ligne.</translation>
  </message>
  <message>
   <source>{layer} has rows of several states in {field}: {states}. Load those of one state at a time.</source>
   <translation>{layer} a des lignes de plusieurs états dans {field} : {states}. Chargez celles d’un seul état à la fois.</translation>
  </message>
  <message>
   <source>{layer} has rows of today and of a version to come in {field}. Load those of one year at a time.</source>
   <translation>{layer} a dans {field} des lignes pour aujourd’hui et pour une version à venir. Chargez celles d’une seule année à la fois.</translation>
  </message>
  <message>
   <source>{layer} has the column {column} of an export. Use 'Load results', which sends each row back.</source>
   <translation>{layer} a la colonne {column} d’un export. Utilisez « Charger les résultats », qui renvoie chaque ligne à sa place.</translation>
  </message>
  <message>
   <source>{layer} has the persons of several years: {years}. Give those of one year.</source>
   <translation>{layer} contient les personnes de plusieurs années : {years}. Indiquez celles d’une seule année.</translation>
  </message>
  <message>
   <source>{layer} has the residents of {egid} for several years, in {field}. Give those of one year.</source>
   <translation>{layer} contient les habitants de {egid} pour plusieurs années, dans {field}. Donnez ceux d’une seule année.</translation>
  </message>
  <message>
   <source>{layer} holds no class of the model and is not imported.</source>
   <translation>{layer} ne contient aucune classe du modèle et n’est pas importé.</translation>
  </message>
  <message>
   <source>{layer} is drawn although its official style ends at 1:{scale:.0f}.</source>
   <translation>{layer} est représenté bien que son style officiel s’arrête au 1:{scale:.0f}.</translation>
  </message>
  <message>
   <source>{layer} is not recognised as a layer of a noise cadastre. Choose a style to learn which field it lacks.</source>
   <translation>{layer} n’est pas reconnu comme couche d’un cadastre de bruit. Choisissez un style pour savoir quel champ lui manque.</translation>
  </message>
  <message>
   <source>{layer} is not the {register}, which has the columns {columns}.</source>
   <translation>{layer} n’est pas le {register}, qui a les colonnes {columns}.</translation>
  </message>
  <message>
   <source>{layer} is read by its field {field}.</source>
   <translation>{layer} est lu d’après son champ {field}.</translation>
  </message>
  <message>
   <source>{layer} lacks the field {fields}, which the style '{style}' needs.</source>
   <translation>Il manque à {layer} le champ {fields}, qu’exige le style « {style} ».</translation>
  </message>
  <message>
   <source>{layer} must be a layer of areas.</source>
   <translation>{layer} doit être une couche de surfaces.</translation>
  </message>
  <message>
   <source>{layer} must be a layer of lines.</source>
   <translation>{layer} doit être une couche de lignes.</translation>
  </message>
  <message>
   <source>{layer} names no coordinate system, and its coordinates ({x:.0f}, {y:.0f}) do not tell. Add its .prj file.</source>
   <translation>{layer} n’indique aucun système de coordonnées, et ses coordonnées ({x:.0f}, {y:.0f}) ne le révèlent pas. Ajoutez son fichier .prj.</translation>
  </message>
  <message>
   <source>{layer} names no coordinate system. Its coordinates are those of EPSG:{epsg}.</source>
   <translation>{layer} n’indique aucun système de coordonnées. Ses coordonnées sont celles d’EPSG:{epsg}.</translation>
  </message>
  <message>
   <source>{layer} names the state {states} in {field}, but {chosen} is chosen. Choose the one that is meant.</source>
   <translation>{layer} nomme l’état {states} dans {field}, mais {chosen} est choisi. Choisissez celui qui est visé.</translation>
  </message>
  <message>
   <source>{layer} names {theirs}, but it has changed {id}, which is {state} {year}. If it is meant for another state or day, undo this, and choose that or make its version first.</source>
   <translation>{layer} nomme {theirs}, mais a modifié {id}, c’est-à-dire {state} {year}. Si un autre état ou jour est visé, annulez ceci, puis choisissez-le ou créez d’abord sa version.</translation>
  </message>
  <message>
   <source>{layer}, row {number}: {problem}</source>
   <translation>{layer}, ligne {number} : {problem}</translation>
  </message>
  <message>
   <source>{layer}: a level of the point {id} is not a number.</source>
   <translation>{layer} : un niveau du point {id} n’est pas un nombre.</translation>
  </message>
  <message>
   <source>{layer}: buildings that do not stand were left out</source>
   <translation>{layer} : les bâtiments non existants ont été écartés</translation>
  </message>
  <message>
   <source>{layer}: columns loaded: {columns}.</source>
   <translation>{layer} : colonnes chargées : {columns}.</translation>
  </message>
  <message>
   <source>{layer}: columns not loaded: {columns}.</source>
   <translation>{layer} : colonnes non chargées : {columns}.</translation>
  </message>
  <message>
   <source>{layer}: empty rows were skipped</source>
   <translation>{layer} : les lignes vides ont été ignorées</translation>
  </message>
  <message>
   <source>{layer}: geometries outside the model's range of coordinates: {number}. Is its coordinate system right?</source>
   <translation>{layer} : géométries hors du domaine de coordonnées du modèle : {number}. Son système de coordonnées est-il correct ?</translation>
  </message>
  <message>
   <source>{layer}: ids from {id}, levels from {day} and {night}.</source>
   <translation>{layer} : identifiants tirés de {id}, niveaux de {day} et {night}.</translation>
  </message>
  <message>
   <source>{layer}: lines in several parts lost their kilometres</source>
   <translation>{layer} : les lignes en plusieurs parties ont perdu leur kilométrage</translation>
  </message>
  <message>
   <source>{layer}: objects that an earlier layer has too were read once</source>
   <translation>{layer} : les objets qu’une couche précédente contient aussi ont été lus une fois</translation>
  </message>
  <message>
   <source>{layer}: objects that are not drawn at any scale: {count}.</source>
   <translation>{layer} : objets qui ne sont représentés à aucune échelle : {count}.</translation>
  </message>
  <message>
   <source>{layer}: persons who are not permanent residents were left out</source>
   <translation>{layer} : les personnes hors de la population résidante permanente ont été écartées</translation>
  </message>
  <message>
   <source>{layer}: persons without a position, who are not counted</source>
   <translation>{layer} : personnes sans position, qui ne sont pas comptées</translation>
  </message>
  <message>
   <source>{layer}: rows above the header were skipped</source>
   <translation>{layer} : les lignes au-dessus de l’en-tête ont été ignorées</translation>
  </message>
  <message>
   <source>{layer}: rows of other communes were left out</source>
   <translation>{layer} : les lignes d’autres communes ont été écartées</translation>
  </message>
  <message>
   <source>{layer}: rows of other versions were not taken</source>
   <translation>{layer} : les lignes d’autres versions n’ont pas été reprises</translation>
  </message>
  <message>
   <source>{layer}: rows that fit no section: {count}.</source>
   <translation>{layer} : lignes qui ne correspondent à aucun tronçon : {count}.</translation>
  </message>
  <message>
   <source>{layer}: rows were not taken</source>
   <translation>{layer} : des lignes n’ont pas été reprises</translation>
  </message>
  <message>
   <source>{layer}: rows without a number of residents</source>
   <translation>{layer} : lignes sans nombre d’habitants</translation>
  </message>
  <message>
   <source>{layer}: rows without a usable area</source>
   <translation>{layer} : lignes sans surface utilisable</translation>
  </message>
  <message>
   <source>{layer}: rows without a usable line were not taken</source>
   <translation>{layer} : les entités sans ligne utilisable n’ont pas été reprises</translation>
  </message>
  <message>
   <source>{layer}: rows without an area or a commune number</source>
   <translation>{layer} : lignes sans surface ou sans numéro de commune</translation>
  </message>
  <message>
   <source>{layer}: rows without an id were not taken</source>
   <translation>{layer} : les lignes sans ID n’ont pas été reprises</translation>
  </message>
  <message>
   <source>{layer}: say which column has the levels by day, and which by night. Its columns are: {fields}.</source>
   <translation>{layer} : indiquez quelle colonne a les niveaux de jour, et laquelle ceux de nuit. Ses colonnes sont : {fields}.</translation>
  </message>
  <message>
   <source>{layer}: several columns could fill {attribute}: {columns}. Remove one, or give a mapping.</source>
   <translation>{layer} : plusieurs colonnes pourraient remplir {attribute} : {columns}. Supprimez-en une ou indiquez une correspondance.</translation>
  </message>
  <message>
   <source>{layer}: several columns could hold the ids: {fields}. Say which does.</source>
   <translation>{layer} : plusieurs colonnes pourraient contenir les ID : {fields}. Indiquez laquelle.</translation>
  </message>
  <message>
   <source>{layer}: street names that are the number of a route were taken as the route</source>
   <translation>{layer} : les noms de rue qui sont un numéro d’itinéraire ont été repris comme itinéraire</translation>
  </message>
  <message>
   <source>{layer}: texts with bytes that are no characters; these were replaced</source>
   <translation>{layer} : textes avec des octets qui ne sont pas des caractères ; ceux-ci ont été remplacés</translation>
  </message>
  <message>
   <source>{layer}: the cut name {field} could be any of {names}. Rename the field to say which.</source>
   <translation>{layer} : le nom tronqué {field} peut désigner chacun de {names}. Renommez le champ pour préciser lequel.</translation>
  </message>
  <message>
   <source>{layer}: values of {field} that cannot be read</source>
   <translation>{layer} : valeurs illisibles de {field}</translation>
  </message>
  <message>
   <source>{layer}: x is read as north and y as east, as their values show.</source>
   <translation>{layer} : x est lu comme nord et y comme est, d’après leurs valeurs.</translation>
  </message>
  <message>
   <source>{layer}: zones that are not in force were left out</source>
   <translation>{layer} : les zones qui ne sont pas en vigueur ont été écartées</translation>
  </message>
  <message>
   <source>{layer}: {field} is {value}, which is not understood and was left empty</source>
   <translation>{layer} : {field} vaut {value}, ce qui n’est pas compris et a été laissé vide</translation>
  </message>
  <message>
   <source>{layer}: {value} cannot be read as a number of residents and an EGID.</source>
   <translation>{layer} : {value} ne peut pas être lu comme un nombre d’habitants et un EGID.</translation>
  </message>
  <message>
   <source>{layer}: {value} is not a number.</source>
   <translation>{layer} : {value} n’est pas un nombre.</translation>
  </message>
  <message>
   <source>{level} is not a sensitivity level. Use I, II, III or IV.</source>
   <translation>{level} n’est pas un degré de sensibilité. Utilisez I, II, III ou IV.</translation>
  </message>
  <message>
   <source>{lines} lines became {sections} sections.</source>
   <translation>{lines} lignes ont donné {sections} tronçons.</translation>
  </message>
  <message>
   <source>{model} has no states. Compare two cadastres.</source>
   <translation>{model} n’a pas d’états. Comparez deux cadastres.</translation>
  </message>
  <message>
   <source>{model} has no versions.</source>
   <translation>{model} n’a pas de versions.</translation>
  </message>
  <message>
   <source>{name} is no kind of points. The kinds are: {kinds}.</source>
   <translation>{name} n’est pas un choix de points. Les choix sont : {kinds}.</translation>
  </message>
  <message>
   <source>{name} is not counted, as another calculation gives the same analysis. CALCULATION chooses.</source>
   <translation>{name} n’est pas compté, car un autre calcul donne la même analyse. CALCULATION permet de choisir.</translation>
  </message>
  <message>
   <source>{name} is not counted, as its commune is not known.</source>
   <translation>{name} n’est pas compté, car sa commune n’est pas connue.</translation>
  </message>
  <message>
   <source>{name} is read with east before north.</source>
   <translation>{name} est lu avec l’est avant le nord.</translation>
  </message>
  <message>
   <source>{name} is read with north before east.</source>
   <translation>{name} est lu avec le nord avant l’est.</translation>
  </message>
  <message>
   <source>{name} names a field of {layer}. Give that layer too.</source>
   <translation>{name} désigne un champ de {layer}. Indiquez aussi cette couche.</translation>
  </message>
  <message>
   <source>{name}: not stored, as the section's emission model has no place for it</source>
   <translation>{name} : non enregistré, car le modèle d’émission du tronçon n’a pas d’attribut pour cela</translation>
  </message>
  <message>
   <source>{name}: rounded to the model's decimals</source>
   <translation>{name} : arrondi aux décimales du modèle</translation>
  </message>
  <message>
   <source>{name}: the earlier analysis is removed.</source>
   <translation>{name} : l’analyse antérieure est supprimée.</translation>
  </message>
  <message>
   <source>{name}: the terrain model has no data here.</source>
   <translation>{name} : le modèle de terrain n’a pas de données ici.</translation>
  </message>
  <message>
   <source>{owner} refers to {href}, which is no {table} in this file.</source>
   <translation>{owner} renvoie à {href}, qui n’est pas un objet {table} de ce fichier.</translation>
  </message>
  <message>
   <source>{schema} has tables that Noise Cadastre did not make: {tables}. Choose another schema.</source>
   <translation>{schema} contient des tables que Noise Cadastre n’a pas créées : {tables}. Choisissez un autre schéma.</translation>
  </message>
  <message>
   <source>{second} lacks sections of {first}, or stretches of them: {sections}. They go on from {day} in the version {new}. Delete those that are no longer there.</source>
   <translation>Il manque à {second} des tronçons de {first}, ou des parties de ceux-ci : {sections}. Ils se poursuivent dès le {day} dans la version {new}. Supprimez ceux qui n’existent plus.</translation>
  </message>
  <message>
   <source>{source} was imported into {target}.</source>
   <translation>{source} a été importé dans {target}.</translation>
  </message>
  <message>
   <source>{source}, taken on {time}; rows: {rows}</source>
   <translation>{source}, repris le {time} ; lignes : {rows}</translation>
  </message>
  <message>
   <source>{state} is an internal state (Zürich 3.1), and is published only on request.</source>
   <translation>{state} est un état interne (Zurich 3.1) et n’est publié que sur demande.</translation>
  </message>
  <message>
   <source>{state} is not a state of the model.</source>
   <translation>{state} n’est pas un état du modèle.</translation>
  </message>
  <message>
   <source>{state}, valid on {day}</source>
   <translation>{state}, valable le {day}</translation>
  </message>
  <message>
   <source>{step}: done.</source>
   <translation>{step} : terminé.</translation>
  </message>
  <message>
   <source>{table} could not be written</source>
   <translation>{table} n’a pas pu être écrit</translation>
  </message>
  <message>
   <source>{table} has columns that the model lacks, whose values would be lost: {columns}.</source>
   <translation>{table} a des colonnes absentes du modèle, dont les valeurs seraient perdues : {columns}.</translation>
  </message>
  <message>
   <source>{table} has more than {limit} attributes that the model lacks, which is the limit.</source>
   <translation>{table} a plus de {limit} attributs absents du modèle, ce qui est la limite.</translation>
  </message>
  <message>
   <source>{table} has no attribute {attribute} that many sections can share.</source>
   <translation>{table} n’a pas d’attribut {attribute} que plusieurs tronçons puissent partager.</translation>
  </message>
  <message>
   <source>{table} has no attribute {attribute}.</source>
   <translation>{table} n’a pas d’attribut {attribute}.</translation>
  </message>
  <message>
   <source>{table} {id} has a value of the wrong type. Validate the source and correct it.</source>
   <translation>{table} {id} a une valeur du mauvais type. Validez la source et corrigez-la.</translation>
  </message>
  <message>
   <source>{table} {id} has no valid limit-value class. Run 'Assess limit values' first.</source>
   <translation>{table} {id} n’a pas de classe de valeur limite valable. Exécutez d’abord « Évaluer selon les valeurs limites ».</translation>
  </message>
  <message>
   <source>{table} {id} is used, which holds today.</source>
   <translation>{table} {id}, valable aujourd’hui, est utilisé.</translation>
  </message>
  <message>
   <source>{table} {id} states no usable year for its traffic. Give the year to start from.</source>
   <translation>{table} {id} n’indique pas d’année utilisable pour son trafic. Indiquez l’année de départ.</translation>
  </message>
  <message>
   <source>{table}.{column} does not fit into a shapefile. Export a geodatabase instead.</source>
   <translation>{table}.{column} ne tient pas dans un shapefile. Exportez plutôt une géodatabase.</translation>
  </message>
  <message>
   <source>{table}.{column} has a text of more than 254 bytes, which its field cannot hold.</source>
   <translation>{table}.{column} a un texte de plus de 254 octets, que son champ ne peut pas contenir.</translation>
  </message>
  <message>
   <source>{table}.{column} holds dates with a time and is written as text, which keeps the time and its zone.</source>
   <translation>{table}.{column} contient des dates avec heure et est écrit comme texte, ce qui conserve l’heure et son fuseau.</translation>
  </message>
  <message>
   <source>{table}.{column} holds values of another type and is written as text.</source>
   <translation>{table}.{column} contient des valeurs d’un autre type et est écrit comme texte.</translation>
  </message>
  <message>
   <source>{table}.{column} is named {name} in the geodatabase.</source>
   <translation>{table}.{column} s’appelle {name} dans la géodatabase.</translation>
  </message>
  <message>
   <source>{table}.{column}: a working column, which deliveries leave out</source>
   <translation>{table}.{column} : colonne de travail, omise dans les livraisons</translation>
  </message>
  <message>
   <source>{table}.{column}: characters that XML cannot hold were replaced</source>
   <translation>{table}.{column} : les caractères non admis en XML ont été remplacés</translation>
  </message>
  <message>
   <source>{table}.{column}: codes that the template's domain lacks</source>
   <translation>{table}.{column} : codes absents du domaine du gabarit</translation>
  </message>
  <message>
   <source>{table}.{column}: converted from {unit}</source>
   <translation>{table}.{column} : converti depuis {unit}</translation>
  </message>
  <message>
   <source>{table}.{column}: derived ({detail})</source>
   <translation>{table}.{column} : déduit ({detail})</translation>
  </message>
  <message>
   <source>{table}.{column}: dropped, as it is not carried into the target</source>
   <translation>{table}.{column} : écarté, car il n’est pas repris dans la cible</translation>
  </message>
  <message>
   <source>{table}.{column}: dropped, as the object does not reflect</source>
   <translation>{table}.{column} : écarté, car l’objet n’est pas réfléchissant</translation>
  </message>
  <message>
   <source>{table}.{column}: keys that another dataset has too were given a suffix</source>
   <translation>{table}.{column} : les clés présentes aussi dans un autre jeu de données ont reçu un suffixe</translation>
  </message>
  <message>
   <source>{table}.{column}: left empty, as the target has no code for {detail}</source>
   <translation>{table}.{column} : laissé vide, car la cible n’a pas de code pour {detail}</translation>
  </message>
  <message>
   <source>{table}.{column}: left empty, as the value is outside the target's range</source>
   <translation>{table}.{column} : laissé vide, car la valeur est hors de la plage de la cible</translation>
  </message>
  <message>
   <source>{table}.{column}: left empty; give the parameter {detail}</source>
   <translation>{table}.{column} : laissé vide ; indiquez le paramètre {detail}</translation>
  </message>
  <message>
   <source>{table}.{column}: links that held the parent's name now hold its key</source>
   <translation>{table}.{column} : les liens qui contenaient le nom du parent contiennent désormais sa clé</translation>
  </message>
  <message>
   <source>{table}.{column}: not written without a name or URI in that system</source>
   <translation>{table}.{column} : non écrit sans nom ni URI dans ce système</translation>
  </message>
  <message>
   <source>{table}.{column}: not written without a usable outline</source>
   <translation>{table}.{column} : non écrit sans contour utilisable</translation>
  </message>
  <message>
   <source>{table}.{column}: not written, as the target has no such attribute</source>
   <translation>{table}.{column} : non écrit, car la cible n’a pas cet attribut</translation>
  </message>
  <message>
   <source>{table}.{column}: not written, as the template lacks this field</source>
   <translation>{table}.{column} : non écrit, car ce champ manque dans le gabarit</translation>
  </message>
  <message>
   <source>{table}.{column}: not written, as the template's field is of another type</source>
   <translation>{table}.{column} : non écrit, car le champ du gabarit est d’un autre type</translation>
  </message>
  <message>
   <source>{table}.{column}: only the year of the date is written</source>
   <translation>{table}.{column} : seule l’année de la date est écrite</translation>
  </message>
  <message>
   <source>{table}.{column}: put on one line</source>
   <translation>{table}.{column} : mis sur une seule ligne</translation>
  </message>
  <message>
   <source>{table}.{column}: rounded to the target's decimals</source>
   <translation>{table}.{column} : arrondi aux décimales de la cible</translation>
  </message>
  <message>
   <source>{table}.{column}: shortened to {detail} characters</source>
   <translation>{table}.{column} : raccourci à {detail} caractères</translation>
  </message>
  <message>
   <source>{table}.{column}: spaces at the start or end of a text are lost in a shapefile</source>
   <translation>{table}.{column} : les espaces au début ou à la fin d’un texte se perdent dans un shapefile</translation>
  </message>
  <message>
   <source>{table}.{column}: taken from the parameter {detail}</source>
   <translation>{table}.{column} : repris du paramètre {detail}</translation>
  </message>
  <message>
   <source>{table}.{column}: texts of more than 254 bytes go on in further fields</source>
   <translation>{table}.{column} : les textes de plus de 254 octets se poursuivent dans d’autres champs</translation>
  </message>
  <message>
   <source>{table}.{column}: texts that are longer than the template's field; ArcGIS may cut them</source>
   <translation>{table}.{column} : textes plus longs que le champ du gabarit ; ArcGIS peut les tronquer</translation>
  </message>
  <message>
   <source>{table}.{column}: unusable geometries are not written</source>
   <translation>{table}.{column} : les géométries inutilisables ne sont pas écrites</translation>
  </message>
  <message>
   <source>{table}.{column}: values in a table of their own are not read; an XTF export keeps them</source>
   <translation>{table}.{column} : les valeurs dans une table à part ne sont pas lues ; un export XTF les conserve</translation>
  </message>
  <message>
   <source>{table}.{column}: values that fit no column are not written; see the table kept_values</source>
   <translation>{table}.{column} : les valeurs qui n’entrent dans aucune colonne ne sont pas écrites ; voir la table kept_values</translation>
  </message>
  <message>
   <source>{table}.{column}: written as the relative height of each vertex</source>
   <translation>{table}.{column} : écrit comme hauteur relative de chaque sommet</translation>
  </message>
  <message>
   <source>{table}.{column}: {detail}</source>
   <translation>{table}.{column} : {detail}</translation>
  </message>
  <message>
   <source>{table}: a line became its first vertex, and is kept whole in the column {column}</source>
   <translation>{table} : une ligne a été réduite à son premier sommet et est conservée entière dans la colonne {column}</translation>
  </message>
  <message>
   <source>{table}: a link from a second parent is not kept</source>
   <translation>{table} : le lien depuis un second objet parent n’est pas conservé</translation>
  </message>
  <message>
   <source>{table}: attributes that the model lacks are kept as extra columns: {columns}.</source>
   <translation>{table} : les attributs absents du modèle sont conservés comme colonnes supplémentaires : {columns}.</translation>
  </message>
  <message>
   <source>{table}: buildings without a base stand at altitude 0</source>
   <translation>{table} : les bâtiments sans base sont à l’altitude 0</translation>
  </message>
  <message>
   <source>{table}: buildings without a height are written as an outline</source>
   <translation>{table} : les bâtiments sans hauteur sont écrits comme contour</translation>
  </message>
  <message>
   <source>{table}: copied for a second parent, with a new id</source>
   <translation>{table} : copié pour un second objet parent, avec un nouvel ID</translation>
  </message>
  <message>
   <source>{table}: create the first</source>
   <translation>{table} : créer le premier objet</translation>
  </message>
  <message>
   <source>{table}: duplicates of an object of another dataset; both are kept</source>
   <translation>{table} : doublons d’un objet d’un autre jeu de données ; les deux sont conservés</translation>
  </message>
  <message>
   <source>{table}: geometries were dropped, as this class has none</source>
   <translation>{table} : les géométries ont été écartées, car cette classe n’en a pas</translation>
  </message>
  <message>
   <source>{table}: heights above the ground are dropped, as CityGML has only altitudes</source>
   <translation>{table} : les hauteurs au-dessus du sol sont écartées, car CityGML n’a que des altitudes</translation>
  </message>
  <message>
   <source>{table}: heights are not written, as the template has none</source>
   <translation>{table} : les altitudes ne sont pas écrites, car le gabarit n’en a pas</translation>
  </message>
  <message>
   <source>{table}: ids got the prefix {prefix}, as a gml:id cannot begin with a digit</source>
   <translation>{table} : des ID ont reçu le préfixe {prefix}, car un gml:id ne peut pas commencer par un chiffre</translation>
  </message>
  <message>
   <source>{table}: input data for a second emission model is not converted</source>
   <translation>{table} : les données d’entrée d’un second modèle d’émission ne sont pas converties</translation>
  </message>
  <message>
   <source>{table}: internal objects, which are published only on request</source>
   <translation>{table} : objets internes, qui ne sont publiés que sur demande</translation>
  </message>
  <message>
   <source>{table}: not a class of the model; kept as an extra table</source>
   <translation>{table} : n’est pas une classe du modèle ; conservé comme table supplémentaire</translation>
  </message>
  <message>
   <source>{table}: not read, as its rows belong to the dataset that was copied</source>
   <translation>{table} : non lu, car ses lignes appartiennent au jeu de données copié</translation>
  </message>
  <message>
   <source>{table}: not written, as the target has no such class</source>
   <translation>{table} : non écrit, car la cible n’a pas cette classe</translation>
  </message>
  <message>
   <source>{table}: not written, as the template lacks this class</source>
   <translation>{table} : non écrit, car cette classe manque dans le gabarit</translation>
  </message>
  <message>
   <source>{table}: objects added: {count}.</source>
   <translation>{table} : objets ajoutés : {count}.</translation>
  </message>
  <message>
   <source>{table}: objects left out, as they have no {column}</source>
   <translation>{table} : objets omis, car il leur manque {column}</translation>
  </message>
  <message>
   <source>{table}: objects left out, as they have no {column}; give the parameter {detail}</source>
   <translation>{table} : objets omis, car il leur manque {column} ; indiquez le paramètre {detail}</translation>
  </message>
  <message>
   <source>{table}: objects of other states or days, left out: {count}.</source>
   <translation>{table} : objets d’autres états ou jours, laissés de côté : {count}.</translation>
  </message>
  <message>
   <source>{table}: objects that are not converted</source>
   <translation>{table} : objets non convertis</translation>
  </message>
  <message>
   <source>{table}: objects updated: {count}.</source>
   <translation>{table} : objets mis à jour : {count}.</translation>
  </message>
  <message>
   <source>{table}: objects without a parent are not written</source>
   <translation>{table} : les objets sans parent ne sont pas écrits</translation>
  </message>
  <message>
   <source>{table}: objects without an id (tid) were given one</source>
   <translation>{table} : les objets sans ID (tid) en ont reçu un</translation>
  </message>
  <message>
   <source>{table}: one line has all the traffic; give the parameter {detail} for a line in each direction</source>
   <translation>{table} : une ligne porte tout le trafic ; indiquez le paramètre {detail} pour avoir une ligne par sens</translation>
  </message>
  <message>
   <source>{table}: parts of a part belong to the building itself</source>
   <translation>{table} : les parties d’une partie appartiennent au bâtiment lui-même</translation>
  </message>
  <message>
   <source>{table}: points that another dataset has with the same values are kept once</source>
   <translation>{table} : les points qu’un autre jeu de données a avec les mêmes valeurs sont gardés une seule fois</translation>
  </message>
  <message>
   <source>{table}: remarks that lose their end in this output, to say that levels are stale: {count}.</source>
   <translation>{table} : remarques qui perdent leur fin dans cette sortie, pour signaler des niveaux périmés : {count}.</translation>
  </message>
  <message>
   <source>{table}: several datasets have the analysis {key}, and may count the same people. All are kept. Name the zones and the residents to count again, or delete all but one.</source>
   <translation>{table} : plusieurs jeux de données ont l’analyse {key} et comptent peut-être les mêmes personnes. Toutes sont gardées. Indiquez les zones et les habitants pour recompter, ou n’en gardez qu’une.</translation>
  </message>
  <message>
   <source>{table}: the analyses {key} are of different buildings, and are added up.</source>
   <translation>{table} : les analyses {key} portent sur des bâtiments différents et sont additionnées.</translation>
  </message>
  <message>
   <source>{table}: the analysis {key} does not count the buildings that came from another dataset. Name the zones and the residents to count again.</source>
   <translation>{table} : l’analyse {key} ne compte pas les bâtiments venus d’un autre jeu de données. Indiquez les zones et les habitants pour recompter.</translation>
  </message>
  <message>
   <source>{table}: the datasets have the same analysis {key}. It is kept once.</source>
   <translation>{table} : les jeux de données ont la même analyse {key}. Elle est gardée une seule fois.</translation>
  </message>
  <message>
   <source>{table}: the height is measuredHeight, as the geometry has none</source>
   <translation>{table} : la hauteur est measuredHeight, car la géométrie n’en a pas</translation>
  </message>
  <message>
   <source>{table}: {added} added, {changed} changed, {removed} removed.</source>
   <translation>{table} : ajouts {added}, modifications {changed}, suppressions {removed}.</translation>
  </message>
  <message>
   <source>{table}: {element} is not kept</source>
   <translation>{table} : {element} n’est pas conservé</translation>
  </message>
  <message>
   <source>{table}: {second} is joined with {first}, as both are of one owner, commune and state.</source>
   <translation>{table} : {second} est réuni à {first}, car le détenteur, la commune et l’état sont les mêmes.</translation>
  </message>
  <message>
   <source>{title}: name the field to read ({name}).</source>
   <translation>{title} : indiquez le champ à lire ({name}).</translation>
  </message>
  <message>
   <source>{value} is not a sensitivity level.</source>
   <translation>{value} n’est pas un degré de sensibilité.</translation>
  </message>
  <message>
   <source>{what} (count: {number})</source>
   <translation>{what} (nombre : {number})</translation>
  </message>
  <message>
   <source>{when} the alarm value of {alarm} dB(A) is reached, and the immission limit of {limit} dB(A) is exceeded by {over} dB.</source>
   <translation>{when}, la valeur d’alarme de {alarm} dB(A) est atteinte et la valeur limite d’immissions de {limit} dB(A) est dépassée de {over} dB.</translation>
  </message>
  <message>
   <source>{when} the immission limit of {limit} dB(A) is exceeded by {over} dB.</source>
   <translation>{when}, la valeur limite d’immissions de {limit} dB(A) est dépassée de {over} dB.</translation>
  </message>
  <message>
   <source>{when} the immission limit of {limit} dB(A) is met, but the planning value of {planning} dB(A) is exceeded by {over} dB.</source>
   <translation>{when}, la valeur limite d’immissions de {limit} dB(A) est respectée, mais la valeur de planification de {planning} dB(A) est dépassée de {over} dB.</translation>
  </message>
  <message>
   <source>{when} the planning value of {planning} dB(A) is met, and so is the immission limit.</source>
   <translation>{when}, la valeur de planification de {planning} dB(A) est respectée, et donc aussi la valeur limite d’immissions.</translation>
  </message>
  <message>
   <source>… and {number} more</source>
   <translation>… et {number} de plus</translation>
  </message>
  <message>
   <source>… and {number} more, which the findings layer lists.</source>
   <translation>… et {number} de plus, énumérés dans la couche des constats.</translation>
  </message>
 </context>
</TS>
