<?xml version='1.0' encoding='utf-8'?>
<!DOCTYPE TS>
<TS version="2.1" language="it_CH" sourcelanguage="en">
 <context>
  <name>NoiseCadastre</name>
  <message>
   <source>'{label}'</source>
   <translation>«{label}»</translation>
  </message>
  <message>
   <source>'{parameter}' needs two cells in each row.</source>
   <translation>«{parameter}» richiede due celle in ogni riga.</translation>
  </message>
  <message>
   <source>'{step}' cannot be undone, as the column {table}.{column} was removed since.</source>
   <translation>«{step}» non può essere annullato, perché nel frattempo la colonna {table}.{column} è stata rimossa.</translation>
  </message>
  <message>
   <source>'{step}' cannot be undone, as {table} {id} was edited since. Nothing was changed.</source>
   <translation>«{step}» non può essere annullato, perché nel frattempo {table} {id} è stato modificato. Nulla è cambiato.</translation>
  </message>
  <message>
   <source>'{step}' is too far back to be undone.</source>
   <translation>«{step}» risale a troppo tempo fa per essere annullato.</translation>
  </message>
  <message>
   <source>'{step}' is undone.</source>
   <translation>«{step}» è annullato.</translation>
  </message>
  <message>
   <source>0 if the line has no altitudes</source>
   <translation>0 se la linea non ha quote assolute</translation>
  </message>
  <message>
   <source>0 stands for a level that a ruling leaves open</source>
   <translation>0 indica un livello che una decisione lascia aperto</translation>
  </message>
  <message>
   <source>120 km/h without the speed of lorries</source>
   <translation>120 km/h senza la velocità degli autocarri</translation>
  </message>
  <message>
   <source>142: national roads</source>
   <translation>142: strade nazionali</translation>
  </message>
  <message>
   <source>144 A: cantonal roads outside Zürich and Winterthur</source>
   <translation>144 A: strade cantonali fuori Zurigo e Winterthur</translation>
  </message>
  <message>
   <source>144 B: cantonal roads in Zürich or Winterthur</source>
   <translation>144 B: strade cantonali a Zurigo o Winterthur</translation>
  </message>
  <message>
   <source>144 B: communal roads in Zürich or Winterthur</source>
   <translation>144 B: strade comunali a Zurigo o Winterthur</translation>
  </message>
  <message>
   <source>144 C: communal roads outside Zürich and Winterthur</source>
   <translation>144 C: strade comunali fuori Zurigo e Winterthur</translation>
  </message>
  <message>
   <source>365 days of its hourly traffic</source>
   <translation>365 giorni del suo traffico orario</translation>
  </message>
  <message>
   <source>A bridge needs surveyed heights of its carriageway; the terrain model does not give them.</source>
   <translation>Un ponte richiede quote rilevate della carreggiata; il modello del terreno non le fornisce.</translation>
  </message>
  <message>
   <source>A cadastre that this was converted or merged from has other levels here, in another calculation. Once that is settled, delete «Pegel strittig» from the remark of this one.</source>
   <translation>Un catasto da cui questo è stato convertito o unito ha qui altri livelli, in un altro calcolo. Chiarito il punto, eliminare «Pegel strittig» dall’osservazione di questo calcolo.</translation>
  </message>
  <message>
   <source>A calculation begins on that day already, so no points are copied.</source>
   <translation>Un calcolo inizia già quel giorno, quindi non viene copiato alcun punto.</translation>
  </message>
  <message>
   <source>A coordinate has white space around it.</source>
   <translation>Una coordinata è circondata da spazi.</translation>
  </message>
  <message>
   <source>A daily traffic needs the signalled speed, by day and by night (Zürich 4.3.3).</source>
   <translation>Un TGM richiede la velocità segnalata, di giorno e di notte (Zurigo 4.3.3).</translation>
  </message>
  <message>
   <source>A database is given as 'PG:…', together with the name of its schema.</source>
   <translation>Una banca dati si indica come «PG:…», insieme al nome del suo schema.</translation>
  </message>
  <message>
   <source>A dataset is a GeoPackage: let the name {file} end in .gpkg.</source>
   <translation>Un set di dati è un GeoPackage: il nome {file} deve terminare con .gpkg.</translation>
  </message>
  <message>
   <source>A dataset of the model {model} is not written as CityGML. Convert it to the model citygml first.</source>
   <translation>Un set di dati del modello {model} non viene scritto come CityGML. Convertirlo prima nel modello citygml.</translation>
  </message>
  <message>
   <source>A facade point needs an EGID or an address, so that its building is known.</source>
   <translation>Un punto in facciata richiede un EGID o un indirizzo, affinché il suo edificio sia noto.</translation>
  </message>
  <message>
   <source>A geodatabase cannot hold a vertex without a height.</source>
   <translation>Un geodatabase non può contenere un vertice senza quota.</translation>
  </message>
  <message>
   <source>A gml:id cannot begin with a digit.</source>
   <translation>Un gml:id non può iniziare con una cifra.</translation>
  </message>
  <message>
   <source>A later calculation replaces the higher levels of another dataset at these buildings: {buildings}.</source>
   <translation>Un calcolo più recente sostituisce i livelli più alti di un altro set di dati presso questi edifici: {buildings}.</translation>
  </message>
  <message>
   <source>A legal point needs a permitted level for the day or for the night.</source>
   <translation>Un punto di determinazione autorizzato richiede un livello consentito per il giorno o per la notte.</translation>
  </message>
  <message>
   <source>A level is above {high}.</source>
   <translation>Un livello supera {high}.</translation>
  </message>
  <message>
   <source>A line runs beside only a part of it.</source>
   <translation>Una linea corre accanto solo a una sua parte.</translation>
  </message>
  <message>
   <source>A map is a PDF or a PNG: let the name {file} end in .pdf or .png.</source>
   <translation>Una mappa è un PDF o un PNG: il nome {file} deve terminare con .pdf o .png.</translation>
  </message>
  <message>
   <source>A new calculation is needed</source>
   <translation>Serve un nuovo calcolo</translation>
  </message>
  <message>
   <source>A number.</source>
   <translation>Un numero.</translation>
  </message>
  <message>
   <source>A point of this building has an error: {rule}.</source>
   <translation>Un punto di questo edificio ha un errore: {rule}.</translation>
  </message>
  <message>
   <source>A point of this building is missing in this calculation, and may be its worst.</source>
   <translation>Un punto di questo edificio manca in questo calcolo e può essere il più sfavorevole.</translation>
  </message>
  <message>
   <source>A point with another EGID stands in this very place, so that its house may count twice. Give both the same EGID, or delete the one that is outdated.</source>
   <translation>Un punto con un altro EGID si trova esattamente in questo luogo, per cui la sua casa può contare due volte. Dare a entrambi lo stesso EGID, o eliminare quello superato.</translation>
  </message>
  <message>
   <source>A publication is always in the current edition, and is never forced.</source>
   <translation>Una pubblicazione è sempre nell’edizione attuale e non può essere forzata.</translation>
  </message>
  <message>
   <source>A road nearby has changed since this version was made from it. The levels lack that change.</source>
   <translation>Una strada vicina è cambiata da quando ne è stata ricavata questa versione. I livelli non ne tengono conto.</translation>
  </message>
  <message>
   <source>A road was changed near {place} after this version had been made from it. Make the same change here, or project again from the current state. If this version still holds, show it and choose 'Confirm stale levels' under 'Roads and traffic'.</source>
   <translation>Una strada vicino a {place} è stata modificata dopo la creazione di questa versione. Fare qui la stessa modifica, o proiettare di nuovo dallo stato attuale. Se questa versione resta valida, mostrarla e scegliere «Conferma i livelli superati» sotto «Strade e traffico».</translation>
  </message>
  <message>
   <source>A road, a barrier or a building near it changed between the export and the loading of its level.</source>
   <translation>Una strada, un ostacolo o un edificio vicino è cambiato tra l’esportazione e il caricamento del suo livello.</translation>
  </message>
  <message>
   <source>A road, a barrier or a building near it has changed since its level was calculated.</source>
   <translation>Una strada, un ostacolo o un edificio vicino è cambiato da quando il suo livello è stato calcolato.</translation>
  </message>
  <message>
   <source>A section should have one gradient. Cut those that run over a crest or through a dip.</source>
   <translation>Un tratto deve avere una sola pendenza. Dividere quelli che superano un dosso o un avvallamento.</translation>
  </message>
  <message>
   <source>A series along the roads</source>
   <translation>Una serie lungo le strade</translation>
  </message>
  <message>
   <source>A stored class does not fit its level.</source>
   <translation>Una classe salvata non corrisponde al suo livello.</translation>
  </message>
  <message>
   <source>A vertex has no height (Z).</source>
   <translation>Un vertice non ha quota (Z).</translation>
  </message>
  <message>
   <source>A vertex has the height 0. Give its height above sea level.</source>
   <translation>Un vertice ha la quota 0. Indicare la sua quota sul livello del mare.</translation>
  </message>
  <message>
   <source>A vertex repeats the one before it, to the millimetre. An XTF export leaves it out.</source>
   <translation>Un vertice ripete il precedente al millimetro. Un’esportazione XTF lo omette.</translation>
  </message>
  <message>
   <source>A whole number.</source>
   <translation>Un numero intero.</translation>
  </message>
  <message>
   <source>Above what was ruled (Art. 37a LSV): {count} of the {matched} points that match one of the {ruled} ruled ones</source>
   <translation>Oltre quanto deciso (art. 37a OIF): {count} dei {matched} punti che corrispondono a uno dei {ruled} fissati</translation>
  </message>
  <message>
   <source>Accuracy of position</source>
   <translation>Precisione della posizione</translation>
  </message>
  <message>
   <source>Add a calculation</source>
   <translation>Aggiungi un calcolo</translation>
  </message>
  <message>
   <source>Add the points that the software made itself</source>
   <translation>Aggiungere i punti creati dal software stesso</translation>
  </message>
  <message>
   <source>Add the result to the project</source>
   <translation>Aggiungi il risultato al progetto</translation>
  </message>
  <message>
   <source>Add the table affected_analysis to the project to see the affected persons.</source>
   <translation>Aggiungere al progetto la tabella affected_analysis per vedere le persone esposte.</translation>
  </message>
  <message>
   <source>Add up the rows of the two directions</source>
   <translation>Somma le righe delle due direzioni</translation>
  </message>
  <message>
   <source>Added</source>
   <translation>Aggiunti</translation>
  </message>
  <message>
   <source>Address</source>
   <translation>Indirizzo</translation>
  </message>
  <message>
   <source>Address directory, or the register's entrances</source>
   <translation>Registro degli indirizzi, o entrate del registro</translation>
  </message>
  <message>
   <source>Address or EGID</source>
   <translation>Indirizzo o EGID</translation>
  </message>
  <message>
   <source>Adds receivers in front of the facades of buildings, on every floor. Their levels stay empty until 'Load results' brings them back from the noise software.

Points stand 5 cm outside each facade, at most the spacing apart, and above any neighbour's roof. The first is 2.5 m above the lowest ground, the others follow every 2.8 m up to the building's height (Zürich 3.3.3.2, 4.4.3). An id derives from the position and the floor. When it runs again, the points of an unchanged house keep their levels, and those of a changed one follow it. The footprints are added to the earlier ones, unless you replace all.

It needs a Swiss dataset with a propagation calculation, footprints, and the ground height from a terrain raster, a field, a constant or the footprints' Z.</source>
   <translation>Aggiunge ricettori davanti alle facciate degli edifici, a ogni piano. I loro livelli restano vuoti finché «Carica i risultati» non li riporta dal software acustico.

I punti stanno 5 cm davanti a ogni facciata, al massimo alla distanza indicata e sopra il tetto di un eventuale vicino. Il primo è 2.5 m sopra il terreno più basso, gli altri seguono ogni 2.8 m fino all’altezza dell’edificio (Zurigo 3.3.3.2, 4.4.3). L’identificatore deriva dalla posizione e dal piano. In una nuova esecuzione i punti di un edificio invariato mantengono i loro livelli, e quelli di un edificio modificato lo seguono. Le piante si aggiungono alle precedenti, a meno che non vengano sostituite tutte.

Servono un set di dati svizzero con un calcolo di propagazione, le impronte e la quota del terreno da un raster, un campo, una costante o la Z delle impronte.</translation>
  </message>
  <message>
   <source>Adds the dominant point of each vertical stack and the maximum of each building, which Zürich's official map draws.

Each is a copy of the point with the greatest exceedance of the immission limit (Zürich 4.4.3). From then on they follow the points.

It needs a Zürich dataset on which 'Assess limit values' has run.</source>
   <translation>Aggiunge il punto dominante di ogni gruppo di punti sovrapposti e il massimo di ogni edificio, rappresentati dalla mappa ufficiale zurighese.

Ognuno è una copia del punto con il maggiore superamento del valore limite d’immissione (Zurigo 4.4.3). Da quel momento seguono i punti.

Serve un set di dati zurighese su cui è stato eseguito «Valuta secondo i valori limite».</translation>
  </message>
  <message>
   <source>Affected persons</source>
   <translation>Persone esposte</translation>
  </message>
  <message>
   <source>After</source>
   <translation>Dopo</translation>
  </message>
  <message>
   <source>Agricultural machines</source>
   <translation>Macchine agricole</translation>
  </message>
  <message>
   <source>Agricultural vehicles</source>
   <translation>Veicoli agricoli</translation>
  </message>
  <message>
   <source>Air temperature</source>
   <translation>Temperatura dell’aria</translation>
  </message>
  <message>
   <source>Air temperature for sonROAD18 [°C]</source>
   <translation>Temperatura dell’aria per sonROAD18 [°C]</translation>
  </message>
  <message>
   <source>Alarm value</source>
   <translation>Valore d’allarme</translation>
  </message>
  <message>
   <source>Alarm value exceeded</source>
   <translation>Valore d’allarme superato</translation>
  </message>
  <message>
   <source>All</source>
   <translation>Tutti</translation>
  </message>
  <message>
   <source>All files</source>
   <translation>Tutti i file</translation>
  </message>
  <message>
   <source>All points</source>
   <translation>Tutti i punti</translation>
  </message>
  <message>
   <source>Allowance for the planning horizon</source>
   <translation>Supplemento per l’orizzonte di pianificazione</translation>
  </message>
  <message>
   <source>Altitude</source>
   <translation>Quota</translation>
  </message>
  <message>
   <source>Altitude of the base</source>
   <translation>Quota della base</translation>
  </message>
  <message>
   <source>An earlier calculation from another dataset has higher levels at this building. Fill in {name} at the points of both, so that it is known whether they are of the same roads.</source>
   <translation>Un calcolo precedente di un altro set di dati ha livelli più alti presso questo edificio. Compilare {name} nei punti di entrambi, per sapere se riguardano le stesse strade.</translation>
  </message>
  <message>
   <source>An earlier calculation of another commune or owner has higher levels at this building. Keep only the points of its main source (Zürich 4.3.5). After a fusion, end the version of the former commune.</source>
   <translation>Un calcolo precedente di un altro comune o proprietario ha livelli più alti presso questo edificio. Tenere solo i punti della sua fonte principale (Zurigo 4.3.5). Dopo una fusione, terminare la versione del vecchio comune.</translation>
  </message>
  <message>
   <source>An end of the line misses {other} by {gap:.2f} m. Snap it, if they should meet.</source>
   <translation>Un’estremità della linea manca {other} di {gap:.2f} m. Agganciarla, se devono incontrarsi.</translation>
  </message>
  <message>
   <source>An update also replaces the geometry</source>
   <translation>Un aggiornamento sostituisce anche la geometria</translation>
  </message>
  <message>
   <source>And its name</source>
   <translation>E il suo nome</translation>
  </message>
  <message>
   <source>Another calculation, which may be of other roads, has other levels for this building.</source>
   <translation>Un altro calcolo, che può riguardare altre strade, ha altri livelli per questo edificio.</translation>
  </message>
  <message>
   <source>Another file</source>
   <translation>Altro file</translation>
  </message>
  <message>
   <source>Another object has {attribute} {value}. To change that object, update by id.</source>
   <translation>Un altro oggetto ha {attribute} {value}. Per modificare quell’oggetto, aggiornare per ID.</translation>
  </message>
  <message>
   <source>Another section runs beside the same line.</source>
   <translation>Un altro tratto corre accanto alla stessa linea.</translation>
  </message>
  <message>
   <source>Appends a layer, a CSV file or an Excel table to a class, or updates the objects that have its ids.

Columns are matched by name, labels become codes, and geometries are reprojected and made single-part. A row with a value that the model forbids is not taken; it comes back with the reason. An empty cell never erases a value.

It needs a dataset, and a layer or a file. New points in a table need the columns x, y and z.</source>
   <translation>Accoda un layer, un file CSV o una tabella Excel a una classe, oppure aggiorna gli oggetti che hanno i suoi ID.

Le colonne sono attribuite per nome, le denominazioni diventano codici e le geometrie sono riproiettate e rese a parte singola. Una riga con un valore vietato dal modello non è ripresa; viene restituita con il motivo. Una cella vuota non cancella mai un valore.

Servono un set di dati e un layer o un file. I nuovi punti in una tabella richiedono le colonne x, y e z.</translation>
  </message>
  <message>
   <source>Apply style</source>
   <translation>Applica stile</translation>
  </message>
  <message>
   <source>Articulated lorries</source>
   <translation>Autoarticolati</translation>
  </message>
  <message>
   <source>Articulated trolleybuses</source>
   <translation>Filobus snodati</translation>
  </message>
  <message>
   <source>Assess limit values</source>
   <translation>Valuta secondo i valori limite</translation>
  </message>
  <message>
   <source>Assessment</source>
   <translation>Valutazione</translation>
  </message>
  <message>
   <source>At 120 km/h, give the lower speeds of lorries and buses (Zürich 4.3.3).</source>
   <translation>A 120 km/h, indicare le velocità più basse di autocarri e bus (Zurigo 4.3.3).</translation>
  </message>
  <message>
   <source>At least {low}.</source>
   <translation>Almeno {low}.</translation>
  </message>
  <message>
   <source>At most {count} characters.</source>
   <translation>Al massimo {count} caratteri.</translation>
  </message>
  <message>
   <source>At most {high}.</source>
   <translation>Al massimo {high}.</translation>
  </message>
  <message>
   <source>Attribute</source>
   <translation>Attributo</translation>
  </message>
  <message>
   <source>Attribute given more than once</source>
   <translation>Attributo indicato più volte</translation>
  </message>
  <message>
   <source>Attribute that holds the id</source>
   <translation>Attributo che contiene l’ID</translation>
  </message>
  <message>
   <source>Attribute that the model does not have</source>
   <translation>Attributo assente dal modello</translation>
  </message>
  <message>
   <source>Average daily traffic</source>
   <translation>Traffico giornaliero medio</translation>
  </message>
  <message>
   <source>Axis of the deck</source>
   <translation>Asse dell’impalcato</translation>
  </message>
  <message>
   <source>Back</source>
   <translation>Indietro</translation>
  </message>
  <message>
   <source>Background layer</source>
   <translation>Layer di sfondo</translation>
  </message>
  <message>
   <source>Barrier data</source>
   <translation>Dati delle pareti antirumore</translation>
  </message>
  <message>
   <source>Barrier id</source>
   <translation>ID della parete</translation>
  </message>
  <message>
   <source>Barrier segments</source>
   <translation>Segmenti di parete antirumore</translation>
  </message>
  <message>
   <source>Basis</source>
   <translation>Dati di base</translation>
  </message>
  <message>
   <source>Battery buses</source>
   <translation>Autobus a batteria</translation>
  </message>
  <message>
   <source>Before</source>
   <translation>Prima</translation>
  </message>
  <message>
   <source>Bi-articulated trolleybuses</source>
   <translation>Filobus a doppio snodo</translation>
  </message>
  <message>
   <source>Both directions together have fewer vehicles a year than this line.</source>
   <translation>Le due direzioni insieme hanno meno veicoli all’anno di questa linea.</translation>
  </message>
  <message>
   <source>Bridge</source>
   <translation>Ponte</translation>
  </message>
  <message>
   <source>Bridge without surveyed heights</source>
   <translation>Ponte senza quote rilevate</translation>
  </message>
  <message>
   <source>Bridges</source>
   <translation>Ponti</translation>
  </message>
  <message>
   <source>Brings every result of a cadastre up to date, in place: classes, day-night levels, main sources, dominant points and affected persons, for each state.

The cadastre keeps its basis. What you give here replaces that part of it; what you leave empty stays. The log says what changed, and what is missing for the rest.

It needs a Swiss dataset, and once the zones and the residents.</source>
   <translation>Aggiorna tutti i risultati di un catasto nel suo file: classi, livelli giorno-notte, fonti principali, punti dominanti e persone esposte, per ogni stato.

Il catasto conserva i suoi dati di base. Ciò che si indica qui ne sostituisce la parte corrispondente; ciò che si lascia vuoto resta. Il log dice che cosa è cambiato e che cosa manca per il resto.

Servono un set di dati svizzero e, una sola volta, le zone e gli abitanti.</translation>
  </message>
  <message>
   <source>Building</source>
   <translation>Edificio</translation>
  </message>
  <message>
   <source>Building at the alarm value that the map draws in a lower class</source>
   <translation>Edificio al valore d’allarme che la mappa mostra in una classe inferiore</translation>
  </message>
  <message>
   <source>Building data</source>
   <translation>Dati degli edifici</translation>
  </message>
  <message>
   <source>Building footprints</source>
   <translation>Piante degli edifici</translation>
  </message>
  <message>
   <source>Building id (EGID)</source>
   <translation>ID dell’edificio (EGID)</translation>
  </message>
  <message>
   <source>Building maximum</source>
   <translation>Massimo dell’edificio</translation>
  </message>
  <message>
   <source>Building parts</source>
   <translation>Parti di edificio</translation>
  </message>
  <message>
   <source>Building register (GWR)</source>
   <translation>Registro degli edifici e delle abitazioni (REA)</translation>
  </message>
  <message>
   <source>Building whose higher levels another calculation replaces</source>
   <translation>Edificio i cui livelli più alti sono sostituiti da un altro calcolo</translation>
  </message>
  <message>
   <source>Building with points of several road owners</source>
   <translation>Edificio con punti di più proprietari stradali</translation>
  </message>
  <message>
   <source>Building without a base</source>
   <translation>Edificio senza base</translation>
  </message>
  <message>
   <source>Building without an address</source>
   <translation>Edificio senza indirizzo</translation>
  </message>
  <message>
   <source>Buildings</source>
   <translation>Edifici</translation>
  </message>
  <message>
   <source>Buildings and people</source>
   <translation>Edifici e persone</translation>
  </message>
  <message>
   <source>Buildings at the alarm value that the map draws in a lower class, as their maximum is chosen by exceedance: {count}, such as {examples}.</source>
   <translation>Edifici al valore d’allarme che la mappa mostra in una classe inferiore, perché il loro massimo è scelto secondo il superamento: {count}, per esempio {examples}.</translation>
  </message>
  <message>
   <source>Buildings at which the main source's owner has lower levels, and no later ones</source>
   <translation>Edifici in cui il proprietario della fonte principale ha livelli più bassi e non più recenti</translation>
  </message>
  <message>
   <source>Buildings in both</source>
   <translation>Edifici in entrambi</translation>
  </message>
  <message>
   <source>Buildings not decided, as their loudest point lacks a total or an own level</source>
   <translation>Edifici senza decisione, perché al loro punto più rumoroso manca il livello totale o quello proprio</translation>
  </message>
  <message>
   <source>Buildings of the register in this area that have no footprint</source>
   <translation>Edifici del registro in quest’area che non hanno una pianta</translation>
  </message>
  <message>
   <source>Buildings of unknown height, which get the lowest floor only</source>
   <translation>Edifici di altezza ignota, che ricevono solo il piano più basso</translation>
  </message>
  <message>
   <source>Buildings only before, and only after</source>
   <translation>Edifici solo prima e solo dopo</translation>
  </message>
  <message>
   <source>Buildings outside the corridors of the screening, which get no points</source>
   <translation>Edifici fuori dai corridoi dell’esame sommario, che non ricevono punti</translation>
  </message>
  <message>
   <source>Buildings over the limits: {count}.</source>
   <translation>Edifici oltre i valori limite: {count}.</translation>
  </message>
  <message>
   <source>Buildings that get a floor for each storey in the register</source>
   <translation>Edifici che ricevono un piano per ogni piano del registro</translation>
  </message>
  <message>
   <source>Buildings that have their points in the calculation of another commune</source>
   <translation>Edifici i cui punti sono nel calcolo di un altro comune</translation>
  </message>
  <message>
   <source>Buildings that keep only the points of their main source's owner</source>
   <translation>Edifici che mantengono solo i punti del proprietario della loro fonte principale</translation>
  </message>
  <message>
   <source>Buildings to which the surface model gives no height</source>
   <translation>Edifici a cui il modello della superficie non dà un’altezza</translation>
  </message>
  <message>
   <source>Buildings whose ground or height is not known</source>
   <translation>Edifici di cui non sono noti il terreno o l’altezza</translation>
  </message>
  <message>
   <source>Buildings whose main source is left empty, as no other owner was given; their residents count</source>
   <translation>Edifici la cui fonte principale resta vuota, perché non è stato indicato un altro detentore; i loro abitanti contano</translation>
  </message>
  <message>
   <source>Buildings whose main source is the own roads: {own}; other roads: {other}.</source>
   <translation>Edifici la cui fonte principale sono le strade proprie: {own}; altre strade: {other}.</translation>
  </message>
  <message>
   <source>Buildings with points of several owners and no clear main source; all are kept</source>
   <translation>Edifici con punti di più proprietari e senza fonte principale chiara; sono mantenuti tutti</translation>
  </message>
  <message>
   <source>Buildings without a free facade of 1 m or more</source>
   <translation>Edifici senza una facciata libera di almeno 1 m</translation>
  </message>
  <message>
   <source>Buildings without a usable footprint</source>
   <translation>Edifici senza pianta utilizzabile</translation>
  </message>
  <message>
   <source>Buildings without points, as their ground height is not known</source>
   <translation>Edifici senza punti, poiché la quota del suolo non è nota</translation>
  </message>
  <message>
   <source>Buildings without points, as they are lower than the first point or higher than 300 m</source>
   <translation>Edifici senza punti, poiché sono più bassi del primo punto o più alti di 300 m</translation>
  </message>
  <message>
   <source>Burden by road section</source>
   <translation>Esposizione per tratta stradale</translation>
  </message>
  <message>
   <source>Burden class</source>
   <translation>Classe di esposizione</translation>
  </message>
  <message>
   <source>Buses</source>
   <translation>Autobus</translation>
  </message>
  <message>
   <source>Business use</source>
   <translation>Utilizzazione come esercizio</translation>
  </message>
  <message>
   <source>By day</source>
   <translation>Di giorno</translation>
  </message>
  <message>
   <source>By day or night</source>
   <translation>Di giorno o di notte</translation>
  </message>
  <message>
   <source>By night</source>
   <translation>Di notte</translation>
  </message>
  <message>
   <source>CORR_M counts only with CORR_BB = 3.</source>
   <translation>CORR_M conta solo con CORR_BB = 3.</translation>
  </message>
  <message>
   <source>Cadastre</source>
   <translation>Catasto</translation>
  </message>
  <message>
   <source>Cadastre id</source>
   <translation>ID del catasto</translation>
  </message>
  <message>
   <source>Cadastre without objects</source>
   <translation>Catasto senza oggetti</translation>
  </message>
  <message>
   <source>Caetano electric buses</source>
   <translation>Autobus elettrici Caetano</translation>
  </message>
  <message>
   <source>Calculate it again, or confirm that it still holds.</source>
   <translation>Ricalcolarlo, o confermare che vale ancora.</translation>
  </message>
  <message>
   <source>Calculation or emission version, if the dataset has several</source>
   <translation>Calcolo o versione di emissione, se il set di dati ne ha più d’uno</translation>
  </message>
  <message>
   <source>Calculation without an analysis of affected persons</source>
   <translation>Calcolo senza analisi delle persone esposte</translation>
  </message>
  <message>
   <source>Calculations that have no analysis of their affected persons: {count}.</source>
   <translation>Calcoli senza analisi delle persone esposte: {count}.</translation>
  </message>
  <message>
   <source>Calculations that lack buildings or points which were added since they were made: {count}.</source>
   <translation>Calcoli a cui mancano edifici o punti aggiunti dopo la loro creazione: {count}.</translation>
  </message>
  <message>
   <source>Calculations whose remark got back the sentences that say when and where they hold: {count}.</source>
   <translation>Calcoli la cui osservazione ha riavuto le frasi che dicono quando e dove valgono: {count}.</translation>
  </message>
  <message>
   <source>Calculations whose remark was cut, to make room for their first day</source>
   <translation>Calcoli la cui osservazione è stata accorciata per far posto al loro primo giorno</translation>
  </message>
  <message>
   <source>Cancel</source>
   <translation>Annulla</translation>
  </message>
  <message>
   <source>Cancelled. Nothing was written.</source>
   <translation>Annullato. Non è stato scritto nulla.</translation>
  </message>
  <message>
   <source>Canton of Zürich (144 A, B, C)</source>
   <translation>Cantone di Zurigo (144 A, B, C)</translation>
  </message>
  <message>
   <source>Capture</source>
   <translation>Acquisizione</translation>
  </message>
  <message>
   <source>Captured on</source>
   <translation>Rilevato il</translation>
  </message>
  <message>
   <source>Carriageway</source>
   <translation>Carreggiata</translation>
  </message>
  <message>
   <source>Cars</source>
   <translation>Automobili</translation>
  </message>
  <message>
   <source>Cars with trailer</source>
   <translation>Automobili con rimorchio</translation>
  </message>
  <message>
   <source>Caution</source>
   <translation>Attenzione</translation>
  </message>
  <message>
   <source>Caution: {text}</source>
   <translation>Attenzione: {text}</translation>
  </message>
  <message>
   <source>Cells beside the roads for which the terrain model has no height</source>
   <translation>Celle lungo le strade per le quali il modello del terreno non ha una quota</translation>
  </message>
  <message>
   <source>Changed</source>
   <translation>Modificati</translation>
  </message>
  <message>
   <source>Changes as JSON</source>
   <translation>Modifiche in JSON</translation>
  </message>
  <message>
   <source>Changes of class</source>
   <translation>Cambi di classe</translation>
  </message>
  <message>
   <source>Character that XML cannot hold</source>
   <translation>Carattere non ammesso in XML</translation>
  </message>
  <message>
   <source>Check against another edition of the federal model</source>
   <translation>Verifica secondo un’altra edizione del modello federale</translation>
  </message>
  <message>
   <source>Checked by measurements</source>
   <translation>Verificato con misurazioni</translation>
  </message>
  <message>
   <source>Checking {file}</source>
   <translation>Validazione di {file} in corso</translation>
  </message>
  <message>
   <source>Checks a cadastre against its model, without Java.

An error is what the model forbids; for the federal model, what ilivalidator reports. So is a result that contradicts the basis. A warning is what only the documentation demands, or what is implausible. A transfer is checked against its own edition.

It needs a dataset, a transfer, a CityGML file, or the path of a geodatabase or of shapefiles.</source>
   <translation>Verifica un catasto rispetto al suo modello, senza Java.

Un errore è ciò che il modello vieta; per il modello federale, ciò che segnala ilivalidator. Lo è anche un risultato che contraddice i dati di base. Un avviso è ciò che solo la documentazione richiede, o ciò che non è plausibile. Un file di trasferimento è verificato secondo la propria edizione.

Serve un set di dati, un file di trasferimento, un file CityGML o il percorso di un geodatabase o di shapefile.</translation>
  </message>
  <message>
   <source>Checks and maps</source>
   <translation>Controlli e mappe</translation>
  </message>
  <message>
   <source>Choices of practice</source>
   <translation>Prassi d’esecuzione</translation>
  </message>
  <message>
   <source>Choose a coordinate system that has an EPSG code.</source>
   <translation>Scegliere un sistema di coordinate con un codice EPSG.</translation>
  </message>
  <message>
   <source>Choose a folder and a name for the file.</source>
   <translation>Scegliere una cartella e un nome per il file.</translation>
  </message>
  <message>
   <source>Choose a layer of the cadastre itself.</source>
   <translation>Scegliere un layer del catasto stesso.</translation>
  </message>
  <message>
   <source>Choose from the list.</source>
   <translation>Scegliere dalla lista.</translation>
  </message>
  <message>
   <source>Choose one state with the parameter STATE. The dataset has: {states}.</source>
   <translation>Scegliere uno stato con il parametro STATE. Il set di dati contiene: {states}.</translation>
  </message>
  <message>
   <source>Choose the emission model, as the cadastre does not tell it ({name}).</source>
   <translation>Scegliere il modello di emissione; il catasto non lo indica ({name}).</translation>
  </message>
  <message>
   <source>City of Zürich, in a geoservice of its own</source>
   <translation>Città di Zurigo in un geoservizio proprio</translation>
  </message>
  <message>
   <source>CityGML Noise ADE</source>
   <translation>CityGML Noise ADE</translation>
  </message>
  <message>
   <source>CityGML file</source>
   <translation>File CityGML</translation>
  </message>
  <message>
   <source>CityGML: building parts by Lden</source>
   <translation>CityGML: parti di edificio per Lden</translation>
  </message>
  <message>
   <source>CityGML: building parts by Lnight</source>
   <translation>CityGML: parti di edificio per Lnight</translation>
  </message>
  <message>
   <source>CityGML: buildings by Lden</source>
   <translation>CityGML: edifici per Lden</translation>
  </message>
  <message>
   <source>CityGML: buildings by Lnight</source>
   <translation>CityGML: edifici per Lnight</translation>
  </message>
  <message>
   <source>CityGML: noise barriers</source>
   <translation>CityGML: pareti antirumore</translation>
  </message>
  <message>
   <source>CityGML: railways</source>
   <translation>CityGML: ferrovie</translation>
  </message>
  <message>
   <source>CityGML: roads by traffic, day</source>
   <translation>CityGML: strade per traffico, giorno</translation>
  </message>
  <message>
   <source>CityGML: roads by traffic, evening</source>
   <translation>CityGML: strade per traffico, sera</translation>
  </message>
  <message>
   <source>CityGML: roads by traffic, night</source>
   <translation>CityGML: strade per traffico, notte</translation>
  </message>
  <message>
   <source>Class</source>
   <translation>Classe</translation>
  </message>
  <message>
   <source>Class (recognised if empty)</source>
   <translation>Classe (riconosciuta se vuota)</translation>
  </message>
  <message>
   <source>Class that a delivery should have</source>
   <translation>Classe che una consegna dovrebbe contenere</translation>
  </message>
  <message>
   <source>Class that the level does not allow</source>
   <translation>Classe che il livello non ammette</translation>
  </message>
  <message>
   <source>Class that the model does not have</source>
   <translation>Classe assente dal modello</translation>
  </message>
  <message>
   <source>Classification</source>
   <translation>Classificazione</translation>
  </message>
  <message>
   <source>Closes the current emission version and starts its successor as a copy. The sections keep their ids.

With another state, the old version goes on, and the copy is the start of that state. Points are copied without their levels.

It needs a Zürich dataset.</source>
   <translation>Chiude la versione di emissione in vigore e inizia la successiva come copia. I tratti mantengono i loro identificatori.

Con un altro stato la vecchia versione resta valida e la copia è l’inizio di quello stato. I punti sono copiati senza i loro livelli.

Serve un set di dati zurighese.</translation>
  </message>
  <message>
   <source>Code not in the codelist</source>
   <translation>Codice assente dalla lista di codici</translation>
  </message>
  <message>
   <source>Column</source>
   <translation>Colonna</translation>
  </message>
  <message>
   <source>Column that names the section (recognised if empty)</source>
   <translation>Colonna che indica il tratto (riconosciuta se vuoto)</translation>
  </message>
  <message>
   <source>Columns with other names</source>
   <translation>Colonne con altri nomi</translation>
  </message>
  <message>
   <source>Commune</source>
   <translation>Comune</translation>
  </message>
  <message>
   <source>Commune number</source>
   <translation>Numero del Comune</translation>
  </message>
  <message>
   <source>Communes</source>
   <translation>Comuni</translation>
  </message>
  <message>
   <source>Communes analysed: {count}.</source>
   <translation>Comuni analizzati: {count}.</translation>
  </message>
  <message>
   <source>Compare</source>
   <translation>Confronta</translation>
  </message>
  <message>
   <source>Comparison</source>
   <translation>Confronto</translation>
  </message>
  <message>
   <source>Complete</source>
   <translation>Completo</translation>
  </message>
  <message>
   <source>Compute the gradient</source>
   <translation>Calcola la pendenza</translation>
  </message>
  <message>
   <source>Confirm stale levels</source>
   <translation>Conferma i livelli superati</translation>
  </message>
  <message>
   <source>Confirmed to hold: the levels of {sections} sections and of {points} points.</source>
   <translation>Confermati come ancora validi: i livelli di {sections} tratti e di {points} punti.</translation>
  </message>
  <message>
   <source>Confirms that stale levels still hold, although what they were calculated from has changed.

They then rest on the roads, barriers and footprints as they are now. The history keeps the reason, and the step can be undone.

It needs a Swiss dataset.</source>
   <translation>Conferma che i livelli superati valgono ancora, benché i dati del loro calcolo siano cambiati.

Si basano allora su strade, ostacoli e piante come sono ora. La cronologia conserva il motivo, e il passo si può annullare.

Serve un set di dati svizzero.</translation>
  </message>
  <message>
   <source>Convert to another model</source>
   <translation>Converti in un altro modello</translation>
  </message>
  <message>
   <source>Converts a cadastre to another data model, such as a Zürich cadastre to a federal delivery, and checks the result. Between the Swiss models it takes the basis along, and derives the results from it.

No value is guessed. What the target needs and the source lacks is a parameter; an optional class that cannot be completed is left out. The log counts every attribute that was dropped, shortened or derived.

It needs the parameters that the log asks for. From Zürich to federal it needs the propagation model, and the sensitivity zones unless the dataset has them.</source>
   <translation>Converte un catasto in un altro modello di dati, per esempio un catasto zurighese in una consegna federale, e verifica il risultato. Tra i modelli svizzeri i dati di base sono ripresi e i risultati ne sono derivati.

Nessun valore è indovinato. Ciò che la destinazione richiede e manca all’origine è un parametro; una classe facoltativa che non può essere completata è omessa. Il log conta ogni attributo scartato, accorciato o derivato.

Servono i parametri richiesti dal log. Dal modello zurighese a quello federale servono il modello di propagazione e, se il set di dati non le ha, le zone dei gradi di sensibilità.</translation>
  </message>
  <message>
   <source>Coordinate out of range</source>
   <translation>Coordinata fuori dall’intervallo ammesso</translation>
  </message>
  <message>
   <source>Coordinate system</source>
   <translation>Sistema di coordinate</translation>
  </message>
  <message>
   <source>Coordinate system (not for the Swiss models)</source>
   <translation>Sistema di coordinate (non per i modelli svizzeri)</translation>
  </message>
  <message>
   <source>Coordinate system of the source</source>
   <translation>Sistema di coordinate dell’origine</translation>
  </message>
  <message>
   <source>Coordinates were transformed from {source} to {target} by map projection alone, which is exact.</source>
   <translation>Le coordinate sono state trasformate da {source} a {target} con la sola proiezione cartografica, che è esatta.</translation>
  </message>
  <message>
   <source>Coordinates were transformed from {source} to {target} by {method}, accurate to about {metres} m.</source>
   <translation>Le coordinate sono state trasformate da {source} a {target} con {method}, con una precisione di circa {metres} m.</translation>
  </message>
  <message>
   <source>Coordinates were transformed from {source} to {target} without a datum shift of known accuracy. They may be wrong by hundreds of metres.</source>
   <translation>Le coordinate sono state trasformate da {source} a {target} senza un cambio di datum di precisione nota. Possono essere errate di centinaia di metri.</translation>
  </message>
  <message>
   <source>Copied calculations whose remark was cut, to make room for the name of their version</source>
   <translation>Calcoli copiati la cui osservazione è stata accorciata per far posto al nome della loro versione</translation>
  </message>
  <message>
   <source>Copy of</source>
   <translation>Copia di</translation>
  </message>
  <message>
   <source>Copy the points too, for a new calculation</source>
   <translation>Copiare anche i punti, per un nuovo calcolo</translation>
  </message>
  <message>
   <source>Correction for the type of train</source>
   <translation>Correzione per il tipo di treno</translation>
  </message>
  <message>
   <source>Corrections</source>
   <translation>Correzioni</translation>
  </message>
  <message>
   <source>Corridors (screening without obstacles)</source>
   <translation>Corridoi (esame sommario senza ostacoli)</translation>
  </message>
  <message>
   <source>Counts the people above each limit value, by commune.

All who live in a building count once, with its worst dwelling point. The federal model counts cumulatively, by day and by night; Zürich's counts in bands. Residents who match no point are reported.

It needs an assessed Swiss dataset, the residents of each building (with an EGID, or as points or footprints), and the communes as a layer or, for one commune, its number and name.</source>
   <translation>Conta per Comune le persone sopra ogni valore limite.

Tutti gli abitanti di un edificio contano una volta, con il suo punto abitativo più sfavorevole. Il modello federale conta in modo cumulativo, di giorno e di notte; quello zurighese conta per fasce. Gli abitanti senza punto corrispondente sono segnalati.

Servono un set di dati svizzero valutato, gli abitanti di ogni edificio (con un EGID, o come punti o piante) e i Comuni come layer o, per un solo Comune, il suo numero e nome.</translation>
  </message>
  <message>
   <source>Creates an empty GeoPackage with a table for each class of the model, with its styles and forms inside.

The Swiss models are always in LV95; the others take the coordinate system that you give.

It needs only the model and a file name.</source>
   <translation>Crea un GeoPackage vuoto con una tabella per ogni classe del modello, stili e moduli compresi.

I modelli svizzeri sono sempre in MN95; gli altri usano il sistema di coordinate indicato.

Servono solo il modello e un nome di file.</translation>
  </message>
  <message>
   <source>Cross-section</source>
   <translation>Sezione trasversale</translation>
  </message>
  <message>
   <source>Curve radius</source>
   <translation>Raggio di curvatura</translation>
  </message>
  <message>
   <source>Cut at a change of more than [percentage points]</source>
   <translation>Dividi a un cambio di oltre [punti percentuali]</translation>
  </message>
  <message>
   <source>Cut where the gradient changes</source>
   <translation>Dividi dove cambia la pendenza</translation>
  </message>
  <message>
   <source>Cuts sections where their gradient changes, as Zürich 4.4.1 demands, and gives each part its own.

Bumps of less than 20 cm do not count. With the terrain model, a crest between two vertices is found too.

It needs a Swiss dataset whose sections have heights.</source>
   <translation>Divide i tratti dove cambia la pendenza, come richiede Zurigo 4.4.1, e assegna a ogni parte la sua.

Le irregolarità sotto i 20 cm non contano. Con il modello del terreno si trova anche un dosso tra due vertici.

Serve un dataset svizzero i cui tratti hanno quote.</translation>
  </message>
  <message>
   <source>Daily and hourly traffic that differ</source>
   <translation>Traffico giornaliero e orario divergenti</translation>
  </message>
  <message>
   <source>Daily traffic</source>
   <translation>Traffico giornaliero</translation>
  </message>
  <message>
   <source>Daily traffic from the hourly figures</source>
   <translation>TGM dai valori orari</translation>
  </message>
  <message>
   <source>Daily traffic without its speed</source>
   <translation>TGM senza velocità</translation>
  </message>
  <message>
   <source>Database connection</source>
   <translation>Connessione alla banca dati</translation>
  </message>
  <message>
   <source>Datasets</source>
   <translation>Set di dati</translation>
  </message>
  <message>
   <source>Date</source>
   <translation>Data</translation>
  </message>
  <message>
   <source>Date of the sensitivity levels</source>
   <translation>Data dei gradi di sensibilità</translation>
  </message>
  <message>
   <source>Date of the sensitivity levels, where the zones have none</source>
   <translation>Data dei gradi di sensibilità, dove le zone non ne hanno</translation>
  </message>
  <message>
   <source>Date that does not exist</source>
   <translation>Data inesistente</translation>
  </message>
  <message>
   <source>Day</source>
   <translation>Giorno</translation>
  </message>
  <message>
   <source>Day and night seem to be swapped. Louder by night: {count}, such as {examples}.</source>
   <translation>Giorno e notte sembrano scambiati. Più rumorosi di notte: {count}, per esempio {examples}.</translation>
  </message>
  <message>
   <source>Day-night level</source>
   <translation>Livello giorno-notte</translation>
  </message>
  <message>
   <source>Day-night level that does not fit the two levels</source>
   <translation>Livello giorno-notte incompatibile con i due livelli</translation>
  </message>
  <message>
   <source>Day-night levels derived anew: {count}.</source>
   <translation>Livelli giorno-notte derivati di nuovo: {count}.</translation>
  </message>
  <message>
   <source>Decimals: at most {count}.</source>
   <translation>Decimali: al massimo {count}.</translation>
  </message>
  <message>
   <source>Deliver</source>
   <translation>Consegna</translation>
  </message>
  <message>
   <source>Delivered classes and analyses that came with other facts, and may no longer be right: {count}.</source>
   <translation>Classi e analisi consegnate che sono arrivate con altri dati e forse non sono più corrette: {count}.</translation>
  </message>
  <message>
   <source>Delivered maxima that are no longer the worst point: {count}.</source>
   <translation>Massimi consegnati che non sono più il punto peggiore: {count}.</translation>
  </message>
  <message>
   <source>Delivered maximum that is no longer the worst point</source>
   <translation>Massimo consegnato che non è più il punto peggiore</translation>
  </message>
  <message>
   <source>Delivered result that came with other facts</source>
   <translation>Risultato consegnato che è arrivato con altri dati</translation>
  </message>
  <message>
   <source>Delivery</source>
   <translation>Consegna</translation>
  </message>
  <message>
   <source>Derive the hourly figures from a daily traffic by the LSV, or the reverse</source>
   <translation>Ricava i valori orari dal TGM secondo l’OIF, o viceversa</translation>
  </message>
  <message>
   <source>Description</source>
   <translation>Descrizione</translation>
  </message>
  <message>
   <source>Details</source>
   <translation>Dettagli</translation>
  </message>
  <message>
   <source>Diesel articulated buses</source>
   <translation>Autobus snodati diesel</translation>
  </message>
  <message>
   <source>Diesel standard buses</source>
   <translation>Autobus standard diesel</translation>
  </message>
  <message>
   <source>Differences at the points</source>
   <translation>Differenze nei punti</translation>
  </message>
  <message>
   <source>Differences of the emissions</source>
   <translation>Differenze delle emissioni</translation>
  </message>
  <message>
   <source>Direction of travel</source>
   <translation>Senso di marcia</translation>
  </message>
  <message>
   <source>Directions separated</source>
   <translation>Sensi di marcia separati</translation>
  </message>
  <message>
   <source>Distance [m]</source>
   <translation>Distanza [m]</translation>
  </message>
  <message>
   <source>Distance between the outer lane axes</source>
   <translation>Distanza tra gli assi delle corsie esterne</translation>
  </message>
  <message>
   <source>Distance from the outer lane axis to the road axis</source>
   <translation>Distanza dall’asse della corsia esterna all’asse stradale</translation>
  </message>
  <message>
   <source>Distance from the road axis</source>
   <translation>Distanza dall’asse stradale</translation>
  </message>
  <message>
   <source>Dominant point</source>
   <translation>Punto dominante</translation>
  </message>
  <message>
   <source>Dominant points</source>
   <translation>Punti dominanti</translation>
  </message>
  <message>
   <source>Dominant points and building maxima: {added} added, {changed} changed, {removed} removed.</source>
   <translation>Punti dominanti e massimi degli edifici: aggiunte {added}, modifiche {changed}, rimozioni {removed}.</translation>
  </message>
  <message>
   <source>Dominant points: {stacks}. Building maxima: {buildings}.</source>
   <translation>Punti dominanti: {stacks}. Massimi degli edifici: {buildings}.</translation>
  </message>
  <message>
   <source>Doubtful matches</source>
   <translation>Corrispondenze dubbie</translation>
  </message>
  <message>
   <source>Draw a road</source>
   <translation>Disegna una strada</translation>
  </message>
  <message>
   <source>Draws a cadastre on one sheet or a series, with its name, state, year, office and date, legend, scale bar and north arrow, as PDF or PNG.

It uses the official styles; a style that you choose takes the place of its class's. A background layer is shown in grey. Without a scale, the next round one at which everything fits is taken.

It needs a dataset, or any file that can be imported.</source>
   <translation>Disegna un catasto su un foglio o una serie, con nome, stato, anno, servizio e data, legenda, scala e freccia del nord, in PDF o PNG.

Usa gli stili ufficiali; uno stile scelto sostituisce quello della sua classe. Un layer di sfondo appare in grigio. Senza scala prende la prossima scala tonda in cui tutto trova posto.

Serve un set di dati, o un file che si possa importare.</translation>
  </message>
  <message>
   <source>Dwellings</source>
   <translation>Abitazioni</translation>
  </message>
  <message>
   <source>Each dataset's basis stays with it. Give the merged one its own, to keep its results up to date.</source>
   <translation>I dati di base restano nel rispettivo set di dati. Assegnarne di propri a quello unito, affinché i risultati restino aggiornati.</translation>
  </message>
  <message>
   <source>Each direction of travel is a line of its own. Say which this is.</source>
   <translation>Ogni senso di marcia è una linea a sé. Indicare di quale si tratta.</translation>
  </message>
  <message>
   <source>Earlier analyses that this one does not replace stay as they are, and are no longer updated.</source>
   <translation>Le analisi precedenti che questa non sostituisce restano invariate e non sono più aggiornate.</translation>
  </message>
  <message>
   <source>Edition of the federal model (default: V1_3)</source>
   <translation>Edizione del modello federale (predefinita: V1_3)</translation>
  </message>
  <message>
   <source>Edits of a result or of a generated point were not kept ({count}), as these follow from the facts. Change the level, the use or the sensitivity level of the original point instead.</source>
   <translation>Modifiche a un risultato o a un punto generato non sono state mantenute ({count}), perché questi derivano dai fatti. Modificare invece il livello, l’utilizzazione o il grado di sensibilità del punto originale.</translation>
  </message>
  <message>
   <source>Electric and hybrid vehicles</source>
   <translation>Veicoli elettrici e ibridi</translation>
  </message>
  <message>
   <source>Electric cars</source>
   <translation>Automobili elettriche</translation>
  </message>
  <message>
   <source>Electric lorries</source>
   <translation>Autocarri elettrici</translation>
  </message>
  <message>
   <source>Electric motorcycles</source>
   <translation>Motoveicoli elettrici</translation>
  </message>
  <message>
   <source>Electric vehicles and public buses</source>
   <translation>Veicoli elettrici e autobus dei trasporti pubblici</translation>
  </message>
  <message>
   <source>Embankment</source>
   <translation>Collina</translation>
  </message>
  <message>
   <source>Emission</source>
   <translation>Emissione</translation>
  </message>
  <message>
   <source>Emission data</source>
   <translation>Dati di emissione</translation>
  </message>
  <message>
   <source>Emission level</source>
   <translation>Livello di emissione</translation>
  </message>
  <message>
   <source>Emission level that does not fit its traffic</source>
   <translation>Livello di emissione incoerente con il traffico</translation>
  </message>
  <message>
   <source>Emission level that no longer fits its traffic</source>
   <translation>Livello di emissione che non corrisponde più al suo traffico</translation>
  </message>
  <message>
   <source>Emission levels of sections</source>
   <translation>Livelli di emissione dei tratti</translation>
  </message>
  <message>
   <source>Emission line</source>
   <translation>Linea di emissione</translation>
  </message>
  <message>
   <source>Emission lines</source>
   <translation>Linee di emissione</translation>
  </message>
  <message>
   <source>Emission model</source>
   <translation>Modello di emissione</translation>
  </message>
  <message>
   <source>Emission model (federal model only)</source>
   <translation>Modello di emissione (solo modello federale)</translation>
  </message>
  <message>
   <source>Emission model of trams</source>
   <translation>Modello di emissione dei tram</translation>
  </message>
  <message>
   <source>Emission sections</source>
   <translation>Tratte di emissione</translation>
  </message>
  <message>
   <source>Emission version</source>
   <translation>Versione delle emissioni</translation>
  </message>
  <message>
   <source>Emission version to start from, if the dataset has several</source>
   <translation>Versione delle emissioni di partenza, se il set di dati ne ha più di una</translation>
  </message>
  <message>
   <source>Emission version, if the dataset has several</source>
   <translation>Versione delle emissioni, se il dataset ne ha più di una</translation>
  </message>
  <message>
   <source>Emission versions</source>
   <translation>Versioni delle emissioni</translation>
  </message>
  <message>
   <source>Empty tables of a model</source>
   <translation>Tabelle vuote di un modello</translation>
  </message>
  <message>
   <source>End points</source>
   <translation>Estremità</translation>
  </message>
  <message>
   <source>Entrance id (EDID)</source>
   <translation>ID dell’entrata (EDID)</translation>
  </message>
  <message>
   <source>Error</source>
   <translation>Errore</translation>
  </message>
  <message>
   <source>Errors</source>
   <translation>Errori</translation>
  </message>
  <message>
   <source>Errors block it</source>
   <translation>Bloccata</translation>
  </message>
  <message>
   <source>Errors: {errors}. Warnings: {warnings}.</source>
   <translation>Errori: {errors}. Avvisi: {warnings}.</translation>
  </message>
  <message>
   <source>Estimate from the traffic, for comparison only: {day} dB(A) by day, {night} dB(A) by night.</source>
   <translation>Stima dal traffico, solo per confronto: {day} dB(A) di giorno, {night} dB(A) di notte.</translation>
  </message>
  <message>
   <source>Estimate: {persons} persons per flat.</source>
   <translation>Stima: {persons} persone per abitazione.</translation>
  </message>
  <message>
   <source>Every value of {attribute} is below 1 %. A spreadsheet stores 10 % as 0.1; write 10.</source>
   <translation>Tutti i valori di {attribute} sono inferiori all’1 %. Un foglio di calcolo salva 10 % come 0.1; scrivere 10.</translation>
  </message>
  <message>
   <source>Excess over the immission limit</source>
   <translation>Superamento del valore limite d’immissione</translation>
  </message>
  <message>
   <source>Export</source>
   <translation>Esportazione</translation>
  </message>
  <message>
   <source>Export CityGML</source>
   <translation>Esporta CityGML</translation>
  </message>
  <message>
   <source>Export File Geodatabase</source>
   <translation>Esporta File Geodatabase</translation>
  </message>
  <message>
   <source>Export XTF</source>
   <translation>Esporta XTF</translation>
  </message>
  <message>
   <source>Export even if the data has errors</source>
   <translation>Esporta anche se i dati contengono errori</translation>
  </message>
  <message>
   <source>Export for the noise software</source>
   <translation>Esporta per il software acustico</translation>
  </message>
  <message>
   <source>Export map</source>
   <translation>Esporta mappa</translation>
  </message>
  <message>
   <source>Export shapefiles</source>
   <translation>Esporta shapefile</translation>
  </message>
  <message>
   <source>Export those points</source>
   <translation>Esporta questi punti</translation>
  </message>
  <message>
   <source>Extent</source>
   <translation>Estensione</translation>
  </message>
  <message>
   <source>External system</source>
   <translation>Sistema esterno</translation>
  </message>
  <message>
   <source>Extra width of the deck, left</source>
   <translation>Larghezza aggiuntiva dell’impalcato, a sinistra</translation>
  </message>
  <message>
   <source>Extra width of the deck, right</source>
   <translation>Larghezza aggiuntiva dell’impalcato, a destra</translation>
  </message>
  <message>
   <source>Extract</source>
   <translation>Estratto</translation>
  </message>
  <message>
   <source>Extract for a building</source>
   <translation>Estratto per un edificio</translation>
  </message>
  <message>
   <source>Extract from the road-noise cadastre</source>
   <translation>Estratto del catasto del rumore stradale</translation>
  </message>
  <message>
   <source>Facade</source>
   <translation>Facciata</translation>
  </message>
  <message>
   <source>Facade point without a building</source>
   <translation>Punto in facciata senza edificio</translation>
  </message>
  <message>
   <source>Facade points</source>
   <translation>Punti in facciata</translation>
  </message>
  <message>
   <source>Facade points added: {count}. Their levels are empty.</source>
   <translation>Punti in facciata aggiunti: {count}. I loro livelli sono vuoti.</translation>
  </message>
  <message>
   <source>Factor for the correction K1</source>
   <translation>Fattore per la correzione K1</translation>
  </message>
  <message>
   <source>Federal, unofficial: lines by level, day</source>
   <translation>Confederazione, non ufficiale: linee per livello, giorno</translation>
  </message>
  <message>
   <source>Federal, unofficial: lines by level, night</source>
   <translation>Confederazione, non ufficiale: linee per livello, notte</translation>
  </message>
  <message>
   <source>Federal, unofficial: points by level, day</source>
   <translation>Confederazione, non ufficiale: punti per livello, giorno</translation>
  </message>
  <message>
   <source>Federal, unofficial: points by level, night</source>
   <translation>Confederazione, non ufficiale: punti per livello, notte</translation>
  </message>
  <message>
   <source>Federal: communes with affected persons</source>
   <translation>Confederazione: Comuni con persone esposte</translation>
  </message>
  <message>
   <source>Federal: emission lines</source>
   <translation>Confederazione: linee di emissione</translation>
  </message>
  <message>
   <source>Federal: legal points</source>
   <translation>Confederazione: punti di determinazione autorizzati</translation>
  </message>
  <message>
   <source>Federal: noise barriers</source>
   <translation>Confederazione: pareti antirumore</translation>
  </message>
  <message>
   <source>Federal: points by day</source>
   <translation>Confederazione: punti di giorno</translation>
  </message>
  <message>
   <source>Federal: points by night</source>
   <translation>Confederazione: punti di notte</translation>
  </message>
  <message>
   <source>Field with another use of the ground floor</source>
   <translation>Campo con un altro uso del pianterreno</translation>
  </message>
  <message>
   <source>Field with the EGID</source>
   <translation>Campo dell’EGID</translation>
  </message>
  <message>
   <source>Field with the address</source>
   <translation>Campo dell’indirizzo</translation>
  </message>
  <message>
   <source>Field with the building's height [m]</source>
   <translation>Campo dell’altezza dell’edificio [m]</translation>
  </message>
  <message>
   <source>Field with the commune's name</source>
   <translation>Campo del nome del Comune</translation>
  </message>
  <message>
   <source>Field with the commune's number</source>
   <translation>Campo del numero del Comune</translation>
  </message>
  <message>
   <source>Field with the id (default: found by its values)</source>
   <translation>Campo dell’identificatore (predefinito: riconosciuto dai valori)</translation>
  </message>
  <message>
   <source>Field with the kilometre at the end</source>
   <translation>Campo con il chilometro finale</translation>
  </message>
  <message>
   <source>Field with the kilometre at the start</source>
   <translation>Campo con il chilometro iniziale</translation>
  </message>
  <message>
   <source>Field with the level by day</source>
   <translation>Campo del livello diurno</translation>
  </message>
  <message>
   <source>Field with the level by night</source>
   <translation>Campo del livello notturno</translation>
  </message>
  <message>
   <source>Field with the lowest ground [m above sea level]</source>
   <translation>Campo del suolo più basso [m s.l.m.]</translation>
  </message>
  <message>
   <source>Field with the number of residents</source>
   <translation>Campo del numero di abitanti</translation>
  </message>
  <message>
   <source>Field with the number of storeys</source>
   <translation>Campo con il numero di piani</translation>
  </message>
  <message>
   <source>Field with the point id</source>
   <translation>Campo dell’ID del punto</translation>
  </message>
  <message>
   <source>Field with the route</source>
   <translation>Campo con l’asse</translation>
  </message>
  <message>
   <source>Field with the sensitivity level</source>
   <translation>Campo del grado di sensibilità</translation>
  </message>
  <message>
   <source>Field with the speed</source>
   <translation>Campo con la velocità</translation>
  </message>
  <message>
   <source>Field with the street name</source>
   <translation>Campo con il nome della strada</translation>
  </message>
  <message>
   <source>Field with the use, as a code or label</source>
   <translation>Campo dell’utilizzazione, come codice o denominazione</translation>
  </message>
  <message>
   <source>File</source>
   <translation>File</translation>
  </message>
  <message>
   <source>Fill in what is missing</source>
   <translation>Completa ciò che manca</translation>
  </message>
  <message>
   <source>Filter</source>
   <translation>Filtro</translation>
  </message>
  <message>
   <source>Findings</source>
   <translation>Rilievi</translation>
  </message>
  <message>
   <source>Findings as JSON</source>
   <translation>Rilievi in JSON</translation>
  </message>
  <message>
   <source>Finds the roads that matter (Zürich 2.3.1, 3.2). This is a screening without obstacles, not a rating level.

It computes the free field of the emission lines, or of the estimate from their traffic. It gives the corridors in which the planning value and the immission limit can be exceeded, the sections that can bring a building over a limit, and the level at each point.

It needs a Swiss cadastre whose sections have levels or traffic.</source>
   <translation>Trova le strade rilevanti (Zurigo 2.3.1, 3.2). Questo è un esame sommario senza ostacoli, non un livello di valutazione.

Calcola il campo libero delle linee di emissione, o della stima dal loro traffico. Fornisce i corridoi in cui il valore di pianificazione e il valore limite d’immissione possono essere superati, i tratti che possono portare un edificio oltre un limite e il livello in ogni punto.

Serve un catasto svizzero i cui tratti abbiano livelli o traffico.</translation>
  </message>
  <message>
   <source>Flanders (IMMI layers)</source>
   <translation>Fiandre (layer IMMI)</translation>
  </message>
  <message>
   <source>Flanders: bridges</source>
   <translation>Fiandre: ponti</translation>
  </message>
  <message>
   <source>Flanders: buildings by use</source>
   <translation>Fiandre: edifici per utilizzazione</translation>
  </message>
  <message>
   <source>Flanders: ground</source>
   <translation>Fiandre: suolo</translation>
  </message>
  <message>
   <source>Flanders: noise barriers</source>
   <translation>Fiandre: pareti antirumore</translation>
  </message>
  <message>
   <source>Flanders: railways</source>
   <translation>Fiandre: ferrovie</translation>
  </message>
  <message>
   <source>Flanders: roads by traffic, day</source>
   <translation>Fiandre: strade per traffico, giorno</translation>
  </message>
  <message>
   <source>Flanders: roads by traffic, evening</source>
   <translation>Fiandre: strade per traffico, sera</translation>
  </message>
  <message>
   <source>Flanders: roads by traffic, night</source>
   <translation>Fiandre: strade per traffico, notte</translation>
  </message>
  <message>
   <source>Flanders: terrain lines</source>
   <translation>Fiandre: linee del terreno</translation>
  </message>
  <message>
   <source>Flanders: terrain points</source>
   <translation>Fiandre: punti del terreno</translation>
  </message>
  <message>
   <source>Floor</source>
   <translation>Piano</translation>
  </message>
  <message>
   <source>Floor height [m]</source>
   <translation>Altezza del piano [m]</translation>
  </message>
  <message>
   <source>Floor {number}</source>
   <translation>Piano {number}</translation>
  </message>
  <message>
   <source>Folder</source>
   <translation>Cartella</translation>
  </message>
  <message>
   <source>Folder, or a name that ends in .zip</source>
   <translation>Cartella, o nome che termina con .zip</translation>
  </message>
  <message>
   <source>Footprints for which no address was found</source>
   <translation>Piante per le quali non è stato trovato alcun indirizzo</translation>
  </message>
  <message>
   <source>Footprints found in the building register by their EGID</source>
   <translation>Piante trovate nel registro degli edifici tramite il loro EGID</translation>
  </message>
  <message>
   <source>Footprints that are left out, as another dataset draws their house differently</source>
   <translation>Piante omesse, perché un altro set di dati disegna diversamente il loro edificio</translation>
  </message>
  <message>
   <source>Footprints that go, as the layer does not have them: {count}, such as {examples}.</source>
   <translation>Piante che vengono tolte, perché il layer non le ha: {count}, per esempio {examples}.</translation>
  </message>
  <message>
   <source>Footprints that got their EGID by position</source>
   <translation>Piante che hanno ricevuto l’EGID in base alla posizione</translation>
  </message>
  <message>
   <source>Footprints that got their address</source>
   <translation>Piante che hanno ricevuto il loro indirizzo</translation>
  </message>
  <message>
   <source>Footprints whose EGID the register lacks</source>
   <translation>Piante il cui EGID manca nel registro</translation>
  </message>
  <message>
   <source>Footprints whose building does not stand, according to the register</source>
   <translation>Piante il cui edificio non esiste secondo il registro</translation>
  </message>
  <message>
   <source>Footprints with no building of the register</source>
   <translation>Piante senza alcun edificio del registro</translation>
  </message>
  <message>
   <source>Footprints with several addresses, which got the first</source>
   <translation>Piante con più indirizzi, che hanno ricevuto il primo</translation>
  </message>
  <message>
   <source>Footprints with several buildings of the register, which get no EGID</source>
   <translation>Piante con più edifici del registro, che non ricevono alcun EGID</translation>
  </message>
  <message>
   <source>For the layout</source>
   <translation>Per il layout</translation>
  </message>
  <message>
   <source>For the version that is valid on (default: today)</source>
   <translation>Per la versione valida il (predefinito: oggi)</translation>
  </message>
  <message>
   <source>Forchbahn</source>
   <translation>Forchbahn</translation>
  </message>
  <message>
   <source>Form of the Flemish layers (default: the one that fits the data)</source>
   <translation>Forma dei layer fiamminghi (predefinita: quella adatta ai dati)</translation>
  </message>
  <message>
   <source>Free field (screening without obstacles)</source>
   <translation>Campo libero (esame sommario senza ostacoli)</translation>
  </message>
  <message>
   <source>From {day} the version {other} is valid too, and has the same roads. Only that one counts here, but other programs count both. End this one the day before.</source>
   <translation>Dal {day} è valida anche la versione {other}, con le stesse strade. Qui conta solo quella, ma altri programmi le contano entrambe. Terminare questa il giorno prima.</translation>
  </message>
  <message>
   <source>From {day} the version {other} is valid too, for the same owner, commune and state. Join the two.</source>
   <translation>Dal {day} è valida anche la versione {other}, per lo stesso detentore, comune e stato. Unire le due.</translation>
  </message>
  <message>
   <source>From {day}:</source>
   <translation>Dal {day}:</translation>
  </message>
  <message>
   <source>From {low} to {high}.</source>
   <translation>Da {low} a {high}.</translation>
  </message>
  <message>
   <source>Function</source>
   <translation>Funzione</translation>
  </message>
  <message>
   <source>Further choices</source>
   <translation>Altre scelte</translation>
  </message>
  <message>
   <source>Further correction</source>
   <translation>Ulteriore correzione</translation>
  </message>
  <message>
   <source>Further vehicles</source>
   <translation>Altri veicoli</translation>
  </message>
  <message>
   <source>Gas buses</source>
   <translation>Autobus a gas</translation>
  </message>
  <message>
   <source>General</source>
   <translation>Generale</translation>
  </message>
  <message>
   <source>Generated points whose original is not in the dataset, which stand for themselves</source>
   <translation>Punti generati il cui originale non è nel set di dati e che valgono per sé</translation>
  </message>
  <message>
   <source>GeoPackage, or a folder for shapefiles</source>
   <translation>GeoPackage, o una cartella per gli shapefile</translation>
  </message>
  <message>
   <source>Geodatabase</source>
   <translation>Geodatabase</translation>
  </message>
  <message>
   <source>Geodatabase (.gdb folder)</source>
   <translation>Geodatabase (cartella .gdb)</translation>
  </message>
  <message>
   <source>Geometry</source>
   <translation>Geometria</translation>
  </message>
  <message>
   <source>Give a layer of communes, or the number and the name of the one commune.</source>
   <translation>Indicare un layer di Comuni, oppure il numero e il nome dell’unico Comune.</translation>
  </message>
  <message>
   <source>Give a second cadastre, or two states or days of this one.</source>
   <translation>Indicare un secondo catasto, oppure due stati o giorni di questo.</translation>
  </message>
  <message>
   <source>Give either a layer or a file to load.</source>
   <translation>Indicare o un layer o un file da caricare.</translation>
  </message>
  <message>
   <source>Give either an address or EGID, or a layer, or ask for every building over a limit.</source>
   <translation>Indicare un indirizzo o un EGID, oppure un layer, oppure chiedere tutti gli edifici oltre un valore limite.</translation>
  </message>
  <message>
   <source>Give the selected layers, or all noise layers, their official style</source>
   <translation>Applica lo stile ufficiale ai layer selezionati o a tutti i layer del rumore</translation>
  </message>
  <message>
   <source>Give two or more different datasets to merge.</source>
   <translation>Indicare almeno due set di dati diversi da unire.</translation>
  </message>
  <message>
   <source>Gives a layer its official style, or the one that you choose. The layer's data stays as it is.

The styles follow the federal and the Zürich Darstellungsmodell. Fields are recognised under the names of any edition or of a shapefile, and codes as codes, catalogue ids or labels.

It needs a layer with the fields that the style is drawn from, and names any that is missing. Commune boundaries need the commune's number, such as BFS_NUMMER.</source>
   <translation>Applica a un layer il suo stile ufficiale o quello scelto. I dati del layer restano invariati.

Gli stili seguono i modelli di rappresentazione federale e zurighese. I campi sono riconosciuti con i nomi di ogni edizione o di uno shapefile, e i codici come codici, ID di catalogo o denominazioni.

Serve un layer con i campi su cui si basa lo stile; quelli mancanti sono indicati. I confini comunali richiedono il numero del Comune, come BFS_NUMMER.</translation>
  </message>
  <message>
   <source>Gives each point its limit-value class. The dataset remembers the zones, and keeps the classes up to date.

The limit values are those of LSV annex 3. A level is over the planning value or the immission limit when it is greater, and at the alarm value when it is greater or equal. Business rooms' values are 5 dB higher in levels I to III (Art. 42); Zürich's are judged by day alone (Art. 41). Where zones overlap, the stricter counts.

It needs a Swiss dataset whose points have levels, and zones with a field such as II, 2, ES_II or DS II.</source>
   <translation>Attribuisce a ogni punto la sua classe di valore limite. Il set di dati memorizza le zone e tiene aggiornate le classi.

I valori limite d’esposizione sono quelli dell’allegato 3 OIF. Un livello supera il valore di pianificazione o il valore limite d’immissione se è maggiore, e raggiunge il valore d’allarme se è maggiore o uguale. Per i locali aziendali valgono valori di 5 dB più elevati nei gradi da I a III (art. 42); quelli del modello zurighese sono valutati solo di giorno (art. 41). Dove le zone si sovrappongono, vale la più severa.

Servono un set di dati svizzero i cui punti hanno livelli, e zone con un campo come II, 2, ES_II o DS II.</translation>
  </message>
  <message>
   <source>Gives many sections the same traffic, speed, pavement or other values. In the federal model they go to the input data of each line's emission model, which is begun where it is missing.

The name 'speed' stands for all speeds, by day and by night; lorries get at most 80 km/h.

It needs a Swiss dataset with sections. Without a selection, all are changed.</source>
   <translation>Assegna a molti tratti lo stesso traffico, la stessa velocità, la stessa pavimentazione o altri valori. Nel modello federale vanno nei dati di input del modello di emissione di ogni linea, creati se mancano.

Il nome «speed» vale per tutte le velocità, di giorno e di notte; gli autocarri ricevono al massimo 80 km/h.

Serve un dataset svizzero con tratti. Senza selezione sono modificati tutti.</translation>
  </message>
  <message>
   <source>Gives road and track axes their heights from a terrain model, and the gradient from those heights.

The gradient runs from the first vertex to the last. Bridges, tunnels, the top edges of barriers and surveyed heights are left alone. So is an object on a cell without data, which the log names.

It needs a dataset and a raster with heights in metres.</source>
   <translation>Attribuisce agli assi di strade e binari le quote da un modello del terreno, e la pendenza da queste quote.

La pendenza va dal primo vertice all’ultimo. Ponti, gallerie, bordi superiori delle pareti e quote rilevate restano invariati. Lo stesso vale per un oggetto su una cella senza dati, indicato nel log.

Servono un set di dati e un raster con quote in metri.</translation>
  </message>
  <message>
   <source>Gives sections their traffic, speed and pavement: from a table by id, street name, or route and kilometre, or from a layer of lines, such as a traffic model, that is drawn a little elsewhere.

A section is cut where a range of kilometres ends. A doubtful match is never taken; it comes back in a layer with its reason and its candidates.

It needs a Swiss dataset with sections, and columns such as DTV, or Nt, Nn, P_Nt2 and P_Nn2.</source>
   <translation>Assegna ai tratti traffico, velocità e pavimentazione: da una tabella per ID, nome della strada o asse e chilometro, oppure da un layer di linee dal tracciato un po’ diverso, come un modello di traffico.

Un tratto è diviso dove finisce un intervallo di chilometri. Una corrispondenza dubbia non è mai ripresa; compare in un layer con il motivo e i candidati.

Servono un dataset svizzero con tratti e colonne come TGM, oppure Nt, Nn, P_Nt2 e P_Nn2.</translation>
  </message>
  <message>
   <source>Gradient</source>
   <translation>Pendenza</translation>
  </message>
  <message>
   <source>Greatest distance between a line and its section [m]</source>
   <translation>Distanza massima tra una linea e il suo tratto [m]</translation>
  </message>
  <message>
   <source>Greatest distance from a point of residents to a facade point [m]</source>
   <translation>Distanza massima da un punto di abitanti a un punto in facciata [m]</translation>
  </message>
  <message>
   <source>Greatest spacing along a facade [m]</source>
   <translation>Spaziatura massima lungo una facciata [m]</translation>
  </message>
  <message>
   <source>Ground</source>
   <translation>Suolo</translation>
  </message>
  <message>
   <source>Ground factor (0 reflects, 1 absorbs)</source>
   <translation>Fattore del suolo (0 riflette, 1 assorbe)</translation>
  </message>
  <message>
   <source>Ground floor</source>
   <translation>Pianterreno</translation>
  </message>
  <message>
   <source>Ground of the other buildings [m above sea level]</source>
   <translation>Suolo degli altri edifici [m s.l.m.]</translation>
  </message>
  <message>
   <source>Group in IMMI</source>
   <translation>Gruppo in IMMI</translation>
  </message>
  <message>
   <source>Group that does not fit the yearly traffic</source>
   <translation>Gruppo che non corrisponde al traffico annuo</translation>
  </message>
  <message>
   <source>Growth [% a year]</source>
   <translation>Crescita [% all’anno]</translation>
  </message>
  <message>
   <source>HSL Rheda track</source>
   <translation>binario HSL Rheda</translation>
  </message>
  <message>
   <source>Has figures for the evening</source>
   <translation>Dati per la sera disponibili</translation>
  </message>
  <message>
   <source>Heavy vehicles</source>
   <translation>Veicoli pesanti</translation>
  </message>
  <message>
   <source>Height</source>
   <translation>Altezza</translation>
  </message>
  <message>
   <source>Height above the bridge deck</source>
   <translation>Altezza sopra l’impalcato</translation>
  </message>
  <message>
   <source>Height above the ground</source>
   <translation>Altezza dal suolo</translation>
  </message>
  <message>
   <source>Height above the terrain of points that have none [m]</source>
   <translation>Altezza dal terreno dei punti che non ne hanno [m]</translation>
  </message>
  <message>
   <source>Height missing</source>
   <translation>Quota mancante</translation>
  </message>
  <message>
   <source>Height of self-screening, left</source>
   <translation>Altezza dell’autoschermatura, a sinistra</translation>
  </message>
  <message>
   <source>Height of self-screening, right</source>
   <translation>Altezza dell’autoschermatura, a destra</translation>
  </message>
  <message>
   <source>Height of the barrier, left</source>
   <translation>Altezza della parete, a sinistra</translation>
  </message>
  <message>
   <source>Height of the barrier, right</source>
   <translation>Altezza della parete, a destra</translation>
  </message>
  <message>
   <source>Height of the lowest point [m]</source>
   <translation>Altezza del punto più basso [m]</translation>
  </message>
  <message>
   <source>Height of the other buildings [m]</source>
   <translation>Altezza degli altri edifici [m]</translation>
  </message>
  <message>
   <source>Heights are absolute</source>
   <translation>Le altezze sono assolute</translation>
  </message>
  <message>
   <source>Heights captured</source>
   <translation>Quote registrate</translation>
  </message>
  <message>
   <source>Heights from terrain</source>
   <translation>Quote dal terreno</translation>
  </message>
  <message>
   <source>Heights surveyed</source>
   <translation>Quote rilevate</translation>
  </message>
  <message>
   <source>Help</source>
   <translation>Aiuto</translation>
  </message>
  <message>
   <source>High burden</source>
   <translation>Elevata</translation>
  </message>
  <message>
   <source>Highest Lden</source>
   <translation>Lden massimo</translation>
  </message>
  <message>
   <source>Highest Lnight</source>
   <translation>Lnight massimo</translation>
  </message>
  <message>
   <source>Highest levels by day/night [dB(A)]</source>
   <translation>Livelli massimi giorno/notte [dB(A)]</translation>
  </message>
  <message>
   <source>Highest permitted level</source>
   <translation>Livello massimo consentito</translation>
  </message>
  <message>
   <source>Highest rating level</source>
   <translation>Livello di valutazione massimo</translation>
  </message>
  <message>
   <source>History</source>
   <translation>Cronologia</translation>
  </message>
  <message>
   <source>Horizon or coming version that lacks a change of the roads</source>
   <translation>Orizzonte o versione futura a cui manca una modifica delle strade</translation>
  </message>
  <message>
   <source>Horizons or later versions that lack a change of the roads which they continue: {count}.</source>
   <translation>Orizzonti o versioni successive a cui manca una modifica delle strade che proseguono: {count}.</translation>
  </message>
  <message>
   <source>Hourly figures from the daily traffic (LSV)</source>
   <translation>Valori orari dal TGM (OIF)</translation>
  </message>
  <message>
   <source>Hourly traffic</source>
   <translation>Traffico orario</translation>
  </message>
  <message>
   <source>How loud is it here?</source>
   <translation>Quanto rumore c’è qui?</translation>
  </message>
  <message>
   <source>Hybrid and electric buses</source>
   <translation>Autobus ibridi ed elettrici</translation>
  </message>
  <message>
   <source>Hybrid cars</source>
   <translation>Automobili ibride</translation>
  </message>
  <message>
   <source>Hybrid public buses</source>
   <translation>Autobus ibridi dei trasporti pubblici</translation>
  </message>
  <message>
   <source>Id of the new version</source>
   <translation>ID della nuova versione</translation>
  </message>
  <message>
   <source>Id of the train movements</source>
   <translation>ID dei movimenti dei treni</translation>
  </message>
  <message>
   <source>Identifier used more than once</source>
   <translation>Identificatore usato più volte</translation>
  </message>
  <message>
   <source>If the reference is right, load the official catalogue.</source>
   <translation>Se il riferimento è corretto, caricare il catalogo ufficiale.</translation>
  </message>
  <message>
   <source>Immission limit</source>
   <translation>Valore limite d’immissione</translation>
  </message>
  <message>
   <source>Immission limit exceeded</source>
   <translation>Valore limite d’immissione superato</translation>
  </message>
  <message>
   <source>Import</source>
   <translation>Importazione</translation>
  </message>
  <message>
   <source>Import CityGML</source>
   <translation>Importa CityGML</translation>
  </message>
  <message>
   <source>Import File Geodatabase</source>
   <translation>Importa File Geodatabase</translation>
  </message>
  <message>
   <source>Import XTF</source>
   <translation>Importa XTF</translation>
  </message>
  <message>
   <source>Import from PostGIS</source>
   <translation>Importa da PostGIS</translation>
  </message>
  <message>
   <source>Import shapefiles</source>
   <translation>Importa shapefile</translation>
  </message>
  <message>
   <source>Import {file} into a new cadastre</source>
   <translation>Importa {file} in un nuovo catasto</translation>
  </message>
  <message>
   <source>Importing {file}</source>
   <translation>Importazione di {file} in corso</translation>
  </message>
  <message>
   <source>In doubt</source>
   <translation>Con riserva</translation>
  </message>
  <message>
   <source>In the header, {element} lacks {attribute}.</source>
   <translation>Nell’intestazione, a {element} manca {attribute}.</translation>
  </message>
  <message>
   <source>In {file}, the zone {id} lacks its type or a surface that can be read.</source>
   <translation>In {file}, alla zona {id} manca il tipo o una superficie leggibile.</translation>
  </message>
  <message>
   <source>Includes national roads</source>
   <translation>Include le strade nazionali</translation>
  </message>
  <message>
   <source>Input data StL86+</source>
   <translation>Dati di input StL86+</translation>
  </message>
  <message>
   <source>Input data for another emission model</source>
   <translation>Dati di input per un altro modello di emissione</translation>
  </message>
  <message>
   <source>Input data sonROAD</source>
   <translation>Dati di input sonROAD</translation>
  </message>
  <message>
   <source>Input data sonROAD18</source>
   <translation>Dati di input sonROAD18</translation>
  </message>
  <message>
   <source>Input data tram</source>
   <translation>Dati di input tram</translation>
  </message>
  <message>
   <source>Input data without a model</source>
   <translation>Dati di input senza modello</translation>
  </message>
  <message>
   <source>It belongs to {id} of another owner or commune.</source>
   <translation>Appartiene a {id} di un altro detentore o di un altro comune.</translation>
  </message>
  <message>
   <source>It belongs to {id}, not to {named}.</source>
   <translation>Appartiene a {id}, non a {named}.</translation>
  </message>
  <message>
   <source>It belongs to {id}, which is not of the state {state}. Name the one that is meant.</source>
   <translation>Appartiene a {id}, che non è dello stato {state}. Indicare il calcolo o la versione intesi.</translation>
  </message>
  <message>
   <source>It belongs to {id}, which several of the merged datasets had. Name the one that is meant.</source>
   <translation>Appartiene a {id}, presente in più set di dati uniti. Indicare quello inteso.</translation>
  </message>
  <message>
   <source>It belongs to {id}, which the cadastre does not have.</source>
   <translation>Appartiene a {id}, che il catasto non ha.</translation>
  </message>
  <message>
   <source>It got no level.</source>
   <translation>Nessun livello ricevuto.</translation>
  </message>
  <message>
   <source>It has a row for each direction, but may carry only one of them.</source>
   <translation>Ha una riga per direzione, ma forse ne porta una sola.</translation>
  </message>
  <message>
   <source>It has a row for each direction. Choose 'Add up the rows of the two directions'.</source>
   <translation>Ha una riga per direzione. Scegliere «Somma le righe delle due direzioni».</translation>
  </message>
  <message>
   <source>It has classes, but no analysis of its affected persons. Name residents that cover its commune.</source>
   <translation>Ha delle classi, ma nessuna analisi delle persone esposte. Indicare abitanti che coprano il suo comune.</translation>
  </message>
  <message>
   <source>It has {count} {child}; allowed is at most {limit}.</source>
   <translation>L’oggetto ha {count} {child}; il massimo ammesso è {limit}.</translation>
  </message>
  <message>
   <source>It has {count} {child}; needed is at least {limit}.</source>
   <translation>L’oggetto ha {count} {child}; il minimo richiesto è {limit}.</translation>
  </message>
  <message>
   <source>It is a point of another calculation.</source>
   <translation>È un punto di un altro calcolo.</translation>
  </message>
  <message>
   <source>It is delivered as the worst point of its building or stack, but another is now worse. The map draws this one. Correct it, or delete it to have one generated.</source>
   <translation>È consegnato come punto peggiore del suo edificio o della sua verticale, ma ora un altro è peggiore. La carta disegna questo. Correggerlo, o eliminarlo per farne generare uno.</translation>
  </message>
  <message>
   <source>It is louder by night than by day.</source>
   <translation>Più rumoroso di notte che di giorno.</translation>
  </message>
  <message>
   <source>It is more than 6 dB above the free field.</source>
   <translation>Oltre 6 dB sopra il campo libero.</translation>
  </message>
  <message>
   <source>It lacks buildings, or their loudest points, that were added to an earlier calculation or state: {buildings}. Make their points here too.</source>
   <translation>Gli mancano edifici, o i loro punti più rumorosi, aggiunti a un calcolo o a uno stato precedente: {buildings}. Creare anche qui i loro punti.</translation>
  </message>
  <message>
   <source>It lies on the section {other}, which holds too. The noise software would count this road twice.</source>
   <translation>È sovrapposto al tratto {other}, anch’esso valido. Il software acustico conterebbe questa strada due volte.</translation>
  </message>
  <message>
   <source>It matches nothing in the cadastre.</source>
   <translation>Non corrisponde a nulla nel catasto.</translation>
  </message>
  <message>
   <source>It names no building, so the residents nearby are counted by a nearer point in a lower class. Give the footprints, or its EGID or address.</source>
   <translation>Non indica alcun edificio. Gli abitanti vicini sono quindi contati secondo un punto più vicino, di classe inferiore. Indicare le piante, oppure il suo EGID o indirizzo.</translation>
  </message>
  <message>
   <source>It stands at no footprint of its building. Make the facade points again, give the right footprints, or delete it.</source>
   <translation>Non si trova presso alcuna pianta del suo edificio. Ricreare i punti di facciata, indicare le piante giuste, o eliminarlo.</translation>
  </message>
  <message>
   <source>It was moved since its level was calculated.</source>
   <translation>È stato spostato da quando il suo livello è stato calcolato.</translation>
  </message>
  <message>
   <source>It was not stored.</source>
   <translation>Il valore non è stato salvato.</translation>
  </message>
  <message>
   <source>Its EGID is also that of a point more than 300 m away, and the two count as one building. Correct the EGID, or empty it if it is a placeholder.</source>
   <translation>Il suo EGID è anche quello di un punto a più di 300 m, e i due contano come un solo edificio. Correggere l’EGID, o svuotarlo se è un segnaposto.</translation>
  </message>
  <message>
   <source>Its building has got another EGID, use, ground or height since the point was made. Make the facade points of its calculation again.</source>
   <translation>Il suo edificio ha un altro EGID, uso, terreno o altezza da quando il punto è stato creato. Creare di nuovo i punti di facciata del suo calcolo.</translation>
  </message>
  <message>
   <source>Its calculation has another point in this very place, with other levels. Delete the one that is outdated.</source>
   <translation>Il suo calcolo ha un altro punto esattamente nello stesso luogo, con altri livelli. Eliminare quello superato.</translation>
  </message>
  <message>
   <source>Its class came with other levels ({day} by day, {night} by night) or another use, as did any point that copies it. Name the zones, to have these derived anew.</source>
   <translation>La sua classe è arrivata con altri livelli ({day} di giorno, {night} di notte) o un altro uso, come ogni punto che lo copia. Indicare le zone per derivarli di nuovo.</translation>
  </message>
  <message>
   <source>Its class was in doubt already when it came into this cadastre. Name the zones, to have it derived anew.</source>
   <translation>La sua classe era già dubbia quando è entrata in questo catasto. Indicare le zone per derivarla di nuovo.</translation>
  </message>
  <message>
   <source>Its commune is not in the layer of communes, and its people are counted in another commune's analysis too. Delete it, or give the communes that it was counted with.</source>
   <translation>Il suo comune non è nel layer dei comuni e le sue persone sono contate anche nell’analisi di un altro comune. Eliminarla, oppure indicare i comuni con cui è stata contata.</translation>
  </message>
  <message>
   <source>Its height is not known.</source>
   <translation>La sua quota non è nota.</translation>
  </message>
  <message>
   <source>Its level is a copy from an earlier calculation, in which it has since been corrected.</source>
   <translation>Il suo livello è una copia da un calcolo precedente, nel quale è stato poi corretto.</translation>
  </message>
  <message>
   <source>Its level was stale already when it came into this cadastre.</source>
   <translation>Il suo livello era già superato quando è arrivato in questo catasto.</translation>
  </message>
  <message>
   <source>Its main source was decided before a change near it. Give new levels of the own roads.</source>
   <translation>La sua fonte principale è stata determinata prima di una modifica nelle vicinanze. Indicare nuovi livelli delle proprie strade.</translation>
  </message>
  <message>
   <source>Its people were counted when the points had other classes or main sources. Name the residents, to count them anew; if its calculation is past, name that too.</source>
   <translation>Le sue persone sono state contate quando i punti avevano altre classi o fonti principali. Indicare gli abitanti per contarle di nuovo; se il suo calcolo è passato, indicare anche quello.</translation>
  </message>
  <message>
   <source>Its place, its height or its EGID is not that of the point with its id.</source>
   <translation>Posizione, quota o EGID non sono quelli del punto con questo identificatore.</translation>
  </message>
  <message>
   <source>Its remark says that its emission level is out of date. Calculate it again, or confirm that it still holds.</source>
   <translation>Secondo la sua osservazione, il livello di emissione è superato. Ricalcolarlo, o confermare che vale ancora.</translation>
  </message>
  <message>
   <source>Its row is for one direction, and the other is missing.</source>
   <translation>La sua riga vale per una direzione, e l’altra manca.</translation>
  </message>
  <message>
   <source>Its rows have the same traffic, but differ in {column}. Map that column to 'direction' if it is one, or else to nothing.</source>
   <translation>Le sue righe hanno lo stesso traffico, ma differiscono in {column}. Associare questa colonna a «direction» se è la direzione, altrimenti a niente.</translation>
  </message>
  <message>
   <source>Its traffic has changed since its emission level was calculated, by about {change:+.1f} dB. Scale the level, calculate it again, or confirm that it still holds.</source>
   <translation>Il suo traffico è cambiato dal calcolo del livello di emissione, di circa {change:+.1f} dB. Adeguare il livello, ricalcolarlo, o confermare che vale ancora.</translation>
  </message>
  <message>
   <source>Its traffic, speed, pavement or gradient has changed since its emission level was calculated. Calculate it again, or confirm that it still holds.</source>
   <translation>Traffico, velocità, pavimentazione o pendenza sono cambiati dal calcolo del livello di emissione. Ricalcolarlo, o confermare che vale ancora.</translation>
  </message>
  <message>
   <source>Its two directions differ in {attribute}: {first} and {second}.</source>
   <translation>Le sue due direzioni differiscono in {attribute}: {first} e {second}.</translation>
  </message>
  <message>
   <source>Joins several owners' datasets into one.

Of a Zürich dataset, only the owner's own emission sections are taken (Zürich 4.3.5). Keys that collide get a suffix, and their links follow. A building keeps only the points of its main source's owner. Other objects that two datasets have in the same place are kept and reported. Versions and calculations of one owner, commune and state are joined, or the later replaces the earlier.

It needs two or more datasets of one model.</source>
   <translation>Unisce i set di dati di più proprietari in uno solo.

Di un set zurighese sono ripresi solo i tratti di emissione del proprietario stesso (Zurigo 4.3.5). Le chiavi in conflitto ricevono un suffisso e i loro collegamenti le seguono. Un edificio mantiene solo i punti del proprietario della sua fonte principale. Gli altri oggetti che due set hanno nello stesso luogo sono mantenuti e segnalati. Le versioni e i calcoli dello stesso proprietario, comune e stato vengono uniti, oppure il più recente sostituisce il precedente.

Servono due o più set di dati dello stesso modello.</translation>
  </message>
  <message>
   <source>Joints and switches</source>
   <translation>Giunti e scambi</translation>
  </message>
  <message>
   <source>Keeps the official catalogue in a federal dataset.

The catalogue's ids, codes and labels take the place of the built-in ones, and references that were kept as they came are turned into its codes.

It needs the catalogue as the XML file that BAFU publishes with the model.</source>
   <translation>Conserva il catalogo ufficiale in un set di dati federale.

Gli ID, i codici e le denominazioni del catalogo sostituiscono quelli integrati, e i riferimenti conservati così com’erano sono convertiti nei suoi codici.

Serve il catalogo come file XML che l’UFAM pubblica con il modello.</translation>
  </message>
  <message>
   <source>Kind of levels (default: as the table shows)</source>
   <translation>Tipo di livelli (predefinito: secondo la tabella)</translation>
  </message>
  <message>
   <source>Kind of levels (default: both)</source>
   <translation>Tipo di livelli (predefinito: entrambi)</translation>
  </message>
  <message>
   <source>Kind of roads (GeoIV)</source>
   <translation>Identificatore OGI</translation>
  </message>
  <message>
   <source>Kind of sensitive use</source>
   <translation>Tipo di utilizzazione sensibile al rumore</translation>
  </message>
  <message>
   <source>Kind of surface</source>
   <translation>Tipo di superficie</translation>
  </message>
  <message>
   <source>Kind of the new state</source>
   <translation>Tipo del nuovo stato</translation>
  </message>
  <message>
   <source>LV03 was shifted to LV95 without a grid, accurate to about 1.6 m only. Install the PROJ grid ch_swisstopo_CHENyx06a.tif and import again for 0.2 m.</source>
   <translation>MN03 è stato traslato in MN95 senza griglia, con una precisione di soli 1.6 m circa. Per 0.2 m, installare la griglia PROJ ch_swisstopo_CHENyx06a.tif e importare di nuovo.</translation>
  </message>
  <message>
   <source>LV03 was transformed to LV95 with swisstopo's grid CHENyx06, accurate to about 0.2 m.</source>
   <translation>MN03 è stato trasformato in MN95 con la griglia CHENyx06 di swisstopo, con una precisione di circa 0.2 m.</translation>
  </message>
  <message>
   <source>Label the levels</source>
   <translation>Etichettare i livelli</translation>
  </message>
  <message>
   <source>Language</source>
   <translation>Lingua</translation>
  </message>
  <message>
   <source>Later calculation that lacks a new building</source>
   <translation>Calcolo successivo a cui manca un nuovo edificio</translation>
  </message>
  <message>
   <source>Layer</source>
   <translation>Layer</translation>
  </message>
  <message>
   <source>Layer to load</source>
   <translation>Layer da caricare</translation>
  </message>
  <message>
   <source>Layers styled: {count}.</source>
   <translation>Layer con stile applicato: {count}.</translation>
  </message>
  <message>
   <source>Layout template</source>
   <translation>Modello di layout</translation>
  </message>
  <message>
   <source>Legal point</source>
   <translation>Punto di determinazione autorizzato</translation>
  </message>
  <message>
   <source>Legal point without a level</source>
   <translation>Punto di determinazione autorizzato senza livello</translation>
  </message>
  <message>
   <source>Legal points</source>
   <translation>Punti di determinazione autorizzati</translation>
  </message>
  <message>
   <source>Length of a train unit [m]</source>
   <translation>Lunghezza di un’unità di treno [m]</translation>
  </message>
  <message>
   <source>Length of all trains in an hour</source>
   <translation>Lunghezza di tutti i treni in un’ora</translation>
  </message>
  <message>
   <source>Let the name {file} end in {suffix}.</source>
   <translation>Il nome {file} deve terminare con {suffix}.</translation>
  </message>
  <message>
   <source>Lets stale emission levels follow their traffic, where nothing but the counts has changed.

A level changes with the logarithm of the traffic and with the correction K1, as in the projection. The rating levels nearby still need a new calculation.

It needs a Swiss dataset.</source>
   <translation>Adegua al traffico i livelli di emissione superati, dove sono cambiati solo i conteggi.

Un livello cambia con il logaritmo del traffico e con la correzione K1, come nella proiezione. I livelli di valutazione vicini vanno comunque ricalcolati.

Serve un set di dati svizzero.</translation>
  </message>
  <message>
   <source>Level at the room that decides</source>
   <translation>Livello al locale determinante</translation>
  </message>
  <message>
   <source>Level correction K2</source>
   <translation>Correzione del livello K2</translation>
  </message>
  <message>
   <source>Level correction K2 of trams [dB]</source>
   <translation>Correzione del livello K2 dei tram [dB]</translation>
  </message>
  <message>
   <source>Level crossing</source>
   <translation>Passaggio a livello</translation>
  </message>
  <message>
   <source>Level for points in no zone</source>
   <translation>Grado di sensibilità dei punti fuori zona</translation>
  </message>
  <message>
   <source>Level that is higher by night than by day</source>
   <translation>Livello più alto di notte che di giorno</translation>
  </message>
  <message>
   <source>Level that needs a new calculation</source>
   <translation>Livello da ricalcolare</translation>
  </message>
  <message>
   <source>Levels</source>
   <translation>Livelli</translation>
  </message>
  <message>
   <source>Levels are compared with the limit values at 0.1 dB.</source>
   <translation>I livelli sono confrontati con i valori limite con la precisione di 0.1 dB.</translation>
  </message>
  <message>
   <source>Levels are missing</source>
   <translation>Mancano i livelli</translation>
  </message>
  <message>
   <source>Levels are rounded to whole decibels, halves up, before they are compared with the limit values.</source>
   <translation>Prima del confronto con i valori limite, i livelli sono arrotondati al decibel intero, i mezzi per eccesso.</translation>
  </message>
  <message>
   <source>Levels are stale</source>
   <translation>Livelli superati</translation>
  </message>
  <message>
   <source>Levels by floor and facade, day/night [dB(A)]</source>
   <translation>Livelli per piano e facciata, giorno/notte [dB(A)]</translation>
  </message>
  <message>
   <source>Levels fit for permits and planning</source>
   <translation>Livelli utilizzabili per licenze edilizie e pianificazione del territorio</translation>
  </message>
  <message>
   <source>Levels for {id}: {count}.</source>
   <translation>Livelli per {id}: {count}.</translation>
  </message>
  <message>
   <source>Levels of the own roads</source>
   <translation>Livelli delle strade proprie</translation>
  </message>
  <message>
   <source>Levels that look wrong</source>
   <translation>Livelli sospetti</translation>
  </message>
  <message>
   <source>Light vehicles</source>
   <translation>Veicoli leggeri</translation>
  </message>
  <message>
   <source>Limit-value class</source>
   <translation>Classe di valore limite</translation>
  </message>
  <message>
   <source>Line</source>
   <translation>Linea</translation>
  </message>
  <message>
   <source>Line break or tab in a one-line text</source>
   <translation>Interruzione di riga o tabulazione in un testo di una riga</translation>
  </message>
  <message>
   <source>Line end that nearly meets another line</source>
   <translation>Estremità di linea che manca di poco un’altra linea</translation>
  </message>
  <message>
   <source>Line that exists twice</source>
   <translation>Linea doppia</translation>
  </message>
  <message>
   <source>Lines that overlap</source>
   <translation>Linee sovrapposte</translation>
  </message>
  <message>
   <source>Lines whose remark has no room to say what became of their levels</source>
   <translation>Linee la cui osservazione non ha spazio per la nota sui loro livelli</translation>
  </message>
  <message>
   <source>Lines without input data, which have no traffic to project</source>
   <translation>Linee senza dati di input, che non hanno traffico da proiettare</translation>
  </message>
  <message>
   <source>Link to an object that does not exist</source>
   <translation>Collegamento a un oggetto inesistente</translation>
  </message>
  <message>
   <source>List</source>
   <translation>Elenco</translation>
  </message>
  <message>
   <source>List the buildings over the limits</source>
   <translation>Elenca gli edifici oltre i valori limite</translation>
  </message>
  <message>
   <source>Lists the steps that a cadastre has gone through.

Each has its time, its parameters, and the numbers of objects that it added, changed and removed.

It needs a dataset.</source>
   <translation>Elenca i passi compiuti su un catasto.

Ognuno ha la sua ora, i suoi parametri e il numero di oggetti aggiunti, modificati e rimossi.

Serve un set di dati.</translation>
  </message>
  <message>
   <source>Lists what was added, removed and changed between two cadastres in any formats, or between two states or days of one. It matches by identifier, and by position where objects were renumbered.

For the Swiss models it gives the differences in decibels and a report on buildings and people. With Verfuegt as the earlier state, it lists the points above what was ruled (Art. 37a LSV).

It needs two cadastres of one model, or one with two states.</source>
   <translation>Elenca ciò che è stato aggiunto, rimosso e modificato tra due catasti in qualsiasi formato, o tra due stati o giorni di uno solo. Gli oggetti sono abbinati per identificatore e, se rinumerati, per posizione.

Per i modelli svizzeri fornisce le differenze in decibel e un rapporto su edifici e persone. Con Verfuegt come stato precedente elenca i punti che superano quanto deciso (art. 37a OIF).

Servono due catasti dello stesso modello, o uno con due stati.</translation>
  </message>
  <message>
   <source>Load a layer or table</source>
   <translation>Carica un layer o una tabella</translation>
  </message>
  <message>
   <source>Load results</source>
   <translation>Carica i risultati</translation>
  </message>
  <message>
   <source>Load the official catalogue</source>
   <translation>Carica il catalogo ufficiale</translation>
  </message>
  <message>
   <source>Lorries</source>
   <translation>Autocarri</translation>
  </message>
  <message>
   <source>Lorries with trailer</source>
   <translation>Autotreni</translation>
  </message>
  <message>
   <source>Louder by 1 dB or more</source>
   <translation>Più rumorosi di 1 dB o più</translation>
  </message>
  <message>
   <source>Louder by night than by day: {count}, such as {examples}.</source>
   <translation>Più rumorosi di notte che di giorno: {count}, per esempio {examples}.</translation>
  </message>
  <message>
   <source>Low burden</source>
   <translation>Bassa</translation>
  </message>
  <message>
   <source>Lowest Lden</source>
   <translation>Lden minimo</translation>
  </message>
  <message>
   <source>Lowest Lnight</source>
   <translation>Lnight minimo</translation>
  </message>
  <message>
   <source>Lowest level above the highest</source>
   <translation>Livello minimo superiore al massimo</translation>
  </message>
  <message>
   <source>M values were dropped</source>
   <translation>i valori M sono stati scartati</translation>
  </message>
  <message>
   <source>Main source</source>
   <translation>Fonte di rumore principale</translation>
  </message>
  <message>
   <source>Main source of the building</source>
   <translation>Fonte di rumore principale dell’edificio</translation>
  </message>
  <message>
   <source>Makes a new state of the traffic from an existing one. A Zürich dataset gets a further version; a federal one, which holds one state, is changed.

Counts grow by compound growth (Zürich annex 2); shares and speeds stay. The emission levels can grow with them, K1 included. Any that does not, such as one with trams, is marked as out of date: in a remark, and by OK = Nein.

It needs a Swiss dataset with traffic figures, the new year and the growth.</source>
   <translation>Crea un nuovo stato del traffico da uno esistente. Un set di dati zurighese riceve un’ulteriore versione; uno federale, che ha un solo stato, viene modificato.

I volumi crescono a interesse composto (Zurigo, allegato 2); quote e velocità restano. I livelli di emissione possono crescere con essi, K1 compreso. Quello che non lo fa, per esempio con i tram, è segnato come superato: in un’osservazione e con OK = Nein.

Servono un set di dati svizzero con dati di traffico, il nuovo anno e la crescita.</translation>
  </message>
  <message>
   <source>Mandatory given what else is filled in.</source>
   <translation>Obbligatorio in base alle altre indicazioni.</translation>
  </message>
  <message>
   <source>Mandatory value missing</source>
   <translation>Valore obbligatorio mancante</translation>
  </message>
  <message>
   <source>Mandatory.</source>
   <translation>Obbligatorio.</translation>
  </message>
  <message>
   <source>Map</source>
   <translation>Mappa</translation>
  </message>
  <message>
   <source>Mark the split</source>
   <translation>Segnare la divisione</translation>
  </message>
  <message>
   <source>Marks the loudest point of each facade, floor and vertical (Zürich 3.3.3.2, 4.4.3), and keeps the marks up to date.

The loudest is that with the highest level by day, and then by night. An export can hold only one kind of them.

It needs a Swiss dataset whose points have levels, and for the facades the footprints in its basis.</source>
   <translation>Segna il punto più esposto di ogni facciata, piano e verticale (Zurigo 3.3.3.2, 4.4.3) e tiene aggiornati i contrassegni.

Il più esposto è quello con il livello più alto di giorno, poi di notte. Un’esportazione può limitarsi a uno di questi tipi.

Servono un set di dati svizzero i cui punti abbiano livelli e, per le facciate, le impronte nei suoi dati di base.</translation>
  </message>
  <message>
   <source>Match by (recognised if empty)</source>
   <translation>Associa per (riconosciuto se vuoto)</translation>
  </message>
  <message>
   <source>Matched by id: {ids}. By position: {places}. New points: {added}. Rows not taken: {rejected}.</source>
   <translation>Abbinati per identificatore: {ids}. Per posizione: {places}. Nuovi punti: {added}. Righe non riprese: {rejected}.</translation>
  </message>
  <message>
   <source>Material</source>
   <translation>Materiale</translation>
  </message>
  <message>
   <source>Maxima by facade, floor and vertical</source>
   <translation>Massimi per facciata, piano e verticale</translation>
  </message>
  <message>
   <source>May stay empty until the noise software has given the levels.</source>
   <translation>Può restare vuoto finché il software acustico non ha fornito i livelli.</translation>
  </message>
  <message>
   <source>Mean Lden</source>
   <translation>Lden medio</translation>
  </message>
  <message>
   <source>Mean Lnight</source>
   <translation>Lnight medio</translation>
  </message>
  <message>
   <source>Measure a route without kilometres from its start</source>
   <translation>Misura dall’inizio un asse senza chilometraggio</translation>
  </message>
  <message>
   <source>Measured height</source>
   <translation>Altezza misurata</translation>
  </message>
  <message>
   <source>Measured pavement correction</source>
   <translation>Correzione misurata della pavimentazione</translation>
  </message>
  <message>
   <source>Medium burden</source>
   <translation>Media</translation>
  </message>
  <message>
   <source>Medium vehicles</source>
   <translation>Veicoli medi</translation>
  </message>
  <message>
   <source>Merge datasets</source>
   <translation>Unisci set di dati</translation>
  </message>
  <message>
   <source>Message</source>
   <translation>Messaggio</translation>
  </message>
  <message>
   <source>Method and data</source>
   <translation>Metodo e dati</translation>
  </message>
  <message>
   <source>Method of capture</source>
   <translation>Metodo di rilevamento</translation>
  </message>
  <message>
   <source>Model</source>
   <translation>Modello</translation>
  </message>
  <message>
   <source>Model correction</source>
   <translation>Correzione del modello</translation>
  </message>
  <message>
   <source>More decimals than the model has</source>
   <translation>Più decimali che nel modello</translation>
  </message>
  <message>
   <source>More people affected than live there</source>
   <translation>Più persone esposte che abitanti</translation>
  </message>
  <message>
   <source>More people are counted than live in the commune.</source>
   <translation>Sono contate più persone di quante abitino nel Comune.</translation>
  </message>
  <message>
   <source>More than 6 dB above the free field of this cadastre's roads: {count}, such as {examples}. Roads of other owners can explain that.</source>
   <translation>Oltre 6 dB sopra il campo libero delle strade di questo catasto: {count}, per esempio {examples}. Strade di altri proprietari possono spiegarlo.</translation>
  </message>
  <message>
   <source>Motorcycles</source>
   <translation>Motoveicoli</translation>
  </message>
  <message>
   <source>Name</source>
   <translation>Nome</translation>
  </message>
  <message>
   <source>Name in the external system</source>
   <translation>Nome nel sistema esterno</translation>
  </message>
  <message>
   <source>Name it</source>
   <translation>Indica</translation>
  </message>
  <message>
   <source>Name of the cadastre</source>
   <translation>Nome del catasto</translation>
  </message>
  <message>
   <source>Name of the point</source>
   <translation>Nome del punto</translation>
  </message>
  <message>
   <source>Name of the version</source>
   <translation>Nome della versione</translation>
  </message>
  <message>
   <source>Name one layer of {file}, as in 'file|layername=name'. Its layers are: {layers}.</source>
   <translation>Indicare un layer di {file}, come in «file|layername=name». I suoi layer sono: {layers}.</translation>
  </message>
  <message>
   <source>Name one {table} to work on. The dataset has: {names}.</source>
   <translation>Indicare l’oggetto {table} da elaborare. Il set di dati contiene: {names}.</translation>
  </message>
  <message>
   <source>Name the class to load {layer} into: {classes}.</source>
   <translation>Indicare la classe in cui caricare {layer}: {classes}.</translation>
  </message>
  <message>
   <source>Name the database's schema, in at most 63 bytes and without a comma.</source>
   <translation>Indicare lo schema della banca dati, in al massimo 63 byte e senza virgola.</translation>
  </message>
  <message>
   <source>Name the residents</source>
   <translation>Indica gli abitanti</translation>
  </message>
  <message>
   <source>Name the zones</source>
   <translation>Indica le zone</translation>
  </message>
  <message>
   <source>New cadastre</source>
   <translation>Nuovo catasto</translation>
  </message>
  <message>
   <source>New points beside no footprint of the basis, which become free-field points</source>
   <translation>Nuovi punti lontani da ogni impronta dei dati di base, che diventano punti in campo libero</translation>
  </message>
  <message>
   <source>New points that take over what was set at the earlier points of their building</source>
   <translation>Nuovi punti che riprendono quanto era impostato nei punti precedenti del loro edificio</translation>
  </message>
  <message>
   <source>New version</source>
   <translation>Nuova versione</translation>
  </message>
  <message>
   <source>Night</source>
   <translation>Notte</translation>
  </message>
  <message>
   <source>No building has exactly the address {query}. Similar ones: {names}.</source>
   <translation>Nessun edificio ha esattamente l’indirizzo {query}. Indirizzi simili: {names}.</translation>
  </message>
  <message>
   <source>No building has exactly the address {query}. This one's is similar.</source>
   <translation>Nessun edificio ha esattamente l’indirizzo {query}. Questo è simile.</translation>
  </message>
  <message>
   <source>No building was found for {query}.</source>
   <translation>Nessun edificio trovato per {query}.</translation>
  </message>
  <message>
   <source>No calculation yet</source>
   <translation>Nessun calcolo</translation>
  </message>
  <message>
   <source>No control characters.</source>
   <translation>Nessun carattere di controllo.</translation>
  </message>
  <message>
   <source>No object has {attribute} {value}.</source>
   <translation>Nessun oggetto ha {attribute} {value}.</translation>
  </message>
  <message>
   <source>No open cadastre has a building here.</source>
   <translation>Nessun catasto aperto ha un edificio qui.</translation>
  </message>
  <message>
   <source>No point needs a new calculation.</source>
   <translation>Nessun punto ha bisogno di un nuovo calcolo.</translation>
  </message>
  <message>
   <source>No point on a building has a limit-value class. Run 'Assess limit values' first.</source>
   <translation>Nessun punto su un edificio ha una classe di valore limite. Eseguire prima «Valuta secondo i valori limite».</translation>
  </message>
  <message>
   <source>No result changes.</source>
   <translation>Nessun risultato cambia.</translation>
  </message>
  <message>
   <source>No road of this cadastre lies within 300 m.</source>
   <translation>Nessuna strada di questo catasto si trova entro 300 m.</translation>
  </message>
  <message>
   <source>No section has a level or traffic, so there are no corridors.</source>
   <translation>Nessun tratto ha un livello o traffico, quindi non ci sono corridoi.</translation>
  </message>
  <message>
   <source>Nobody stays in these rooms by night, so no limit applies then (Art. 41 LSV).</source>
   <translation>Di notte qui non soggiorna nessuno, quindi non vale alcun valore limite (art. 41 OIF).</translation>
  </message>
  <message>
   <source>Noise Cadastre needs the Python library {name}. On Windows, {how}. On Debian and Ubuntu, install the package python3-{name}. Then restart QGIS.</source>
   <translation>Noise Cadastre richiede la libreria Python {name}. Su Windows, {how}. Su Debian e Ubuntu, installare il pacchetto python3-{name}. Poi riavviare QGIS.</translation>
  </message>
  <message>
   <source>Noise barrier</source>
   <translation>Parete antirumore</translation>
  </message>
  <message>
   <source>Noise barriers</source>
   <translation>Pareti antirumore</translation>
  </message>
  <message>
   <source>Noise cadastre under Art. 37 of the Noise Abatement Ordinance (LSV, SR 814.41); limit values for road traffic under its annex 3. The planning value applies to new roads and building zones, the immission limit to existing roads and to building permits, and the alarm value marks urgent remediation.</source>
   <translation>Catasto dei rumori secondo l’art. 37 dell’ordinanza contro l’inquinamento fonico (OIF, RS 814.41); valori limite d’esposizione al rumore del traffico stradale secondo il suo allegato 3. Il valore di pianificazione vale per nuove strade e zone edificabili, il valore limite d’immissione per le strade esistenti e le licenze edilizie, e il valore d’allarme indica dove il risanamento è urgente.</translation>
  </message>
  <message>
   <source>Noise wall</source>
   <translation>Parete</translation>
  </message>
  <message>
   <source>None yet</source>
   <translation>Ancora nulla</translation>
  </message>
  <message>
   <source>Not all sections have heights, so distances are taken in plan.</source>
   <translation>Non tutti i tratti hanno quote, quindi le distanze sono prese in pianta.</translation>
  </message>
  <message>
   <source>Not checked yet</source>
   <translation>Non validato</translation>
  </message>
  <message>
   <source>Not considered</source>
   <translation>Non considerato</translation>
  </message>
  <message>
   <source>Not sensitive to noise</source>
   <translation>Non sensibile al rumore</translation>
  </message>
  <message>
   <source>Not shown: {count}</source>
   <translation>Nascosti: {count}</translation>
  </message>
  <message>
   <source>Notes for each building whose roads are its main source of noise.

The own roads are the main source if the total level is at most 3 dB above theirs, at the building's loudest point: by night where people live, otherwise by day (Zürich 4.3.5).

It needs a Zürich dataset with the total levels, and a table with the levels of the own roads by point id.</source>
   <translation>Annota per ogni edificio di chi sono le strade che ne costituiscono la fonte di rumore principale.

Le strade proprie sono la fonte principale se il livello totale supera il loro di al massimo 3 dB, nel punto più rumoroso dell’edificio: di notte dove si abita, altrimenti di giorno (Zurigo 4.3.5).

Servono un set di dati zurighese con i livelli totali e una tabella con i livelli delle strade proprie per ID del punto.</translation>
  </message>
  <message>
   <source>Nothing differs.</source>
   <translation>Non c’è alcuna differenza.</translation>
  </message>
  <message>
   <source>Nothing is missing that sections could share.</source>
   <translation>Non manca nulla che i tratti possano condividere.</translation>
  </message>
  <message>
   <source>Nothing was exported, as the data has errors. Correct them or force the export.</source>
   <translation>Non è stato esportato nulla, poiché i dati contengono errori. Correggerli o forzare l’esportazione.</translation>
  </message>
  <message>
   <source>Nothing was published, and any earlier publication in {schema} is unchanged</source>
   <translation>Non è stato pubblicato nulla, e un’eventuale pubblicazione precedente in {schema} è invariata</translation>
  </message>
  <message>
   <source>Nothing was published, as the data has errors. Correct them.</source>
   <translation>Non è stato pubblicato nulla, perché i dati contengono errori. Correggerli.</translation>
  </message>
  <message>
   <source>Number of changes</source>
   <translation>Numero di modifiche</translation>
  </message>
  <message>
   <source>Number of errors</source>
   <translation>Numero di errori</translation>
  </message>
  <message>
   <source>Number of lanes</source>
   <translation>Numero di corsie</translation>
  </message>
  <message>
   <source>Number of rows not taken</source>
   <translation>Numero di righe non riprese</translation>
  </message>
  <message>
   <source>Number of the facade</source>
   <translation>Numero della facciata</translation>
  </message>
  <message>
   <source>Number of tracks</source>
   <translation>Numero di binari</translation>
  </message>
  <message>
   <source>Number of warnings</source>
   <translation>Numero di avvisi</translation>
  </message>
  <message>
   <source>Object id</source>
   <translation>ID oggetto</translation>
  </message>
  <message>
   <source>Object id missing or malformed</source>
   <translation>ID dell’oggetto mancante o malformato</translation>
  </message>
  <message>
   <source>Object id used more than once</source>
   <translation>ID dell’oggetto usato più volte</translation>
  </message>
  <message>
   <source>Objects</source>
   <translation>Oggetti</translation>
  </message>
  <message>
   <source>Objects added</source>
   <translation>Oggetti aggiunti</translation>
  </message>
  <message>
   <source>Objects at which the cadastre has no building</source>
   <translation>Oggetti presso i quali il catasto non ha un edificio</translation>
  </message>
  <message>
   <source>Objects of other states or days</source>
   <translation>Oggetti di altri stati o giorni</translation>
  </message>
  <message>
   <source>Objects of {name} stand in a basket of another topic, {basket}.</source>
   <translation>Oggetti di {name} si trovano in un contenitore di un altro tema, {basket}.</translation>
  </message>
  <message>
   <source>Objects on cells without data</source>
   <translation>Oggetti su celle senza dati</translation>
  </message>
  <message>
   <source>Objects that were given heights: {count}.</source>
   <translation>Oggetti che hanno ricevuto quote: {count}.</translation>
  </message>
  <message>
   <source>Objects updated</source>
   <translation>Oggetti aggiornati</translation>
  </message>
  <message>
   <source>Objects, in all states</source>
   <translation>Oggetti, in tutti gli stati</translation>
  </message>
  <message>
   <source>Of these at the alarm value</source>
   <translation>Di cui al valore d’allarme</translation>
  </message>
  <message>
   <source>Official catalogue of the federal model</source>
   <translation>Catalogo ufficiale del modello federale</translation>
  </message>
  <message>
   <source>Official style</source>
   <translation>Stile ufficiale</translation>
  </message>
  <message>
   <source>On the map: the highest levels by day/night; in brackets, the facade.</source>
   <translation>Sulla carta: i livelli massimi giorno/notte; tra parentesi la facciata.</translation>
  </message>
  <message>
   <source>One for each commune</source>
   <translation>Uno per comune</translation>
  </message>
  <message>
   <source>One line of text.</source>
   <translation>Una riga di testo.</translation>
  </message>
  <message>
   <source>One sensitivity level instead of the zones</source>
   <translation>Un solo grado di sensibilità al posto delle zone</translation>
  </message>
  <message>
   <source>One sheet</source>
   <translation>Un foglio</translation>
  </message>
  <message>
   <source>One speed, by day and by night</source>
   <translation>Un’unica velocità, di giorno e di notte</translation>
  </message>
  <message>
   <source>One-way</source>
   <translation>Senso unico</translation>
  </message>
  <message>
   <source>Only 'convert' takes a database. Import the schema into a dataset first.</source>
   <translation>Solo «convert» accetta una banca dati. Importare prima lo schema in un set di dati.</translation>
  </message>
  <message>
   <source>Only Zürich's model has dominant points. Choose the maxima by vertical instead.</source>
   <translation>Solo il modello zurighese ha punti dominanti. Scegliere invece i massimi per verticale.</translation>
  </message>
  <message>
   <source>Only a transfer, a geodatabase or shapefiles can hold just one kind of points.</source>
   <translation>Solo un file di trasferimento, un geodatabase o degli shapefile possono limitarsi a una scelta di punti.</translation>
  </message>
  <message>
   <source>Only buildings in the corridors of the screening</source>
   <translation>Solo gli edifici nei corridoi dell’esame sommario</translation>
  </message>
  <message>
   <source>Only one of its two directions has {attribute}.</source>
   <translation>Solo una delle sue due direzioni ha {attribute}.</translation>
  </message>
  <message>
   <source>Only one side has a calculation for these communes, so the totals differ for that too: {communes}.</source>
   <translation>Solo un lato ha un calcolo per questi comuni, quindi i totali differiscono anche per questo: {communes}.</translation>
  </message>
  <message>
   <source>Only saved edits have been checked so far.</source>
   <translation>Finora sono state verificate solo le modifiche salvate.</translation>
  </message>
  <message>
   <source>Only say what would change</source>
   <translation>Indica solo che cosa cambierebbe</translation>
  </message>
  <message>
   <source>Only show what would match</source>
   <translation>Mostrare solo ciò che verrebbe abbinato</translation>
  </message>
  <message>
   <source>Only the output form marks split elements with *.</source>
   <translation>Solo la forma di output contrassegna con * gli elementi suddivisi.</translation>
  </message>
  <message>
   <source>Only the points that need a new calculation</source>
   <translation>Solo i punti che richiedono un nuovo calcolo</translation>
  </message>
  <message>
   <source>Only these sections</source>
   <translation>Solo questi tratti</translation>
  </message>
  <message>
   <source>Only these sections or points</source>
   <translation>Solo questi tratti o punti</translation>
  </message>
  <message>
   <source>Only where the value is empty</source>
   <translation>Solo dove il valore è vuoto</translation>
  </message>
  <message>
   <source>Open cadastre</source>
   <translation>Apri catasto</translation>
  </message>
  <message>
   <source>Open form</source>
   <translation>Apri modulo</translation>
  </message>
  <message>
   <source>Open in the browser</source>
   <translation>Apri nel browser</translation>
  </message>
  <message>
   <source>Open in the layout designer</source>
   <translation>Apri nel layout di stampa</translation>
  </message>
  <message>
   <source>Open the point that it copies</source>
   <translation>Apri l’originale</translation>
  </message>
  <message>
   <source>Open the sample village</source>
   <translation>Apri il villaggio di esempio</translation>
  </message>
  <message>
   <source>Or a CSV or Excel file</source>
   <translation>Oppure un file CSV o Excel</translation>
  </message>
  <message>
   <source>Or a zip file</source>
   <translation>Oppure un file zip</translation>
  </message>
  <message>
   <source>Or a zip file or one shapefile</source>
   <translation>Oppure un file zip o uno shapefile</translation>
  </message>
  <message>
   <source>Or every building over a limit</source>
   <translation>Oppure tutti gli edifici oltre un valore limite</translation>
  </message>
  <message>
   <source>Or the buildings of these points or footprints</source>
   <translation>Oppure gli edifici di questi punti o impronte</translation>
  </message>
  <message>
   <source>Or the number of the one commune</source>
   <translation>Oppure il numero dell’unico Comune</translation>
  </message>
  <message>
   <source>Origin</source>
   <translation>Origine</translation>
  </message>
  <message>
   <source>Other</source>
   <translation>Altro</translation>
  </message>
  <message>
   <source>Out of date</source>
   <translation>Non aggiornato</translation>
  </message>
  <message>
   <source>Outer lane outside the carriageway</source>
   <translation>Corsia esterna fuori dalla carreggiata</translation>
  </message>
  <message>
   <source>Outline</source>
   <translation>Contorno</translation>
  </message>
  <message>
   <source>Overhang, horizontal</source>
   <translation>Sbalzo, orizzontale</translation>
  </message>
  <message>
   <source>Overhang, vertical</source>
   <translation>Sbalzo, verticale</translation>
  </message>
  <message>
   <source>Own levels that are not used, as their points were last ruled in {id}: {count}. To correct that ruling, name it, and give a table without the column {column}.</source>
   <translation>Livelli propri non usati, poiché i loro punti sono stati decisi da ultimo in {id}: {count}. Per correggere quella decisione, indicarla e fornire una tabella senza la colonna {column}.</translation>
  </message>
  <message>
   <source>Owner of the other roads</source>
   <translation>Proprietario delle altre strade</translation>
  </message>
  <message>
   <source>PROJ's datum shifts from {one} to {other}</source>
   <translation>i cambi di datum di PROJ tra {one} e {other}</translation>
  </message>
  <message>
   <source>Paper</source>
   <translation>Carta</translation>
  </message>
  <message>
   <source>Parcel id (EGRID)</source>
   <translation>ID del fondo (EGRID)</translation>
  </message>
  <message>
   <source>Pavement</source>
   <translation>Pavimentazione</translation>
  </message>
  <message>
   <source>Pavement correction</source>
   <translation>Correzione della pavimentazione</translation>
  </message>
  <message>
   <source>Pavement correction StL86+</source>
   <translation>Correzione della pavimentazione StL86+</translation>
  </message>
  <message>
   <source>Pavement correction for StL86+ and sonROAD, where the source has none [dB]</source>
   <translation>Correzione della pavimentazione per StL86+ e sonROAD, se manca nell’origine [dB]</translation>
  </message>
  <message>
   <source>Pavement correction measured</source>
   <translation>Correzione della pavimentazione misurata (sì/no)</translation>
  </message>
  <message>
   <source>Pavement correction of rolling noise</source>
   <translation>Correzione della pavimentazione sul rumore di rotolamento</translation>
  </message>
  <message>
   <source>Pavement correction of rolling noise for sonROAD [dB]</source>
   <translation>Correzione della pavimentazione sul rumore di rotolamento per sonROAD [dB]</translation>
  </message>
  <message>
   <source>Pavement correction sonROAD18</source>
   <translation>Correzione della pavimentazione sonROAD18</translation>
  </message>
  <message>
   <source>People</source>
   <translation>Persone</translation>
  </message>
  <message>
   <source>People above the immission limit</source>
   <translation>Persone sopra il valore limite d’immissione</translation>
  </message>
  <message>
   <source>People above the immission limit by day</source>
   <translation>Persone sopra il valore limite d’immissione di giorno</translation>
  </message>
  <message>
   <source>People above the immission limit by night</source>
   <translation>Persone sopra il valore limite d’immissione di notte</translation>
  </message>
  <message>
   <source>People above the limit</source>
   <translation>Persone sopra il VLI</translation>
  </message>
  <message>
   <source>People above the limit, day/night</source>
   <translation>Persone &gt; VLI, giorno/notte</translation>
  </message>
  <message>
   <source>People above the planning value</source>
   <translation>Persone sopra il valore di pianificazione</translation>
  </message>
  <message>
   <source>People at or above the alarm value</source>
   <translation>Persone al valore d’allarme o sopra</translation>
  </message>
  <message>
   <source>People between immission limit and alarm value</source>
   <translation>Persone tra valore limite d’immissione e valore d’allarme</translation>
  </message>
  <message>
   <source>People between planning value and immission limit</source>
   <translation>Persone tra valore di pianificazione e valore limite d’immissione</translation>
  </message>
  <message>
   <source>People stay in business rooms by night too</source>
   <translation>Nei locali aziendali soggiornano persone anche di notte</translation>
  </message>
  <message>
   <source>People without a sensitivity level</source>
   <translation>Persone senza grado di sensibilità</translation>
  </message>
  <message>
   <source>Period of the official style</source>
   <translation>Periodo dello stile ufficiale</translation>
  </message>
  <message>
   <source>Persons per flat, for an estimate from the building register</source>
   <translation>Persone per abitazione, per una stima dal registro degli edifici</translation>
  </message>
  <message>
   <source>Pieces more than 3 m above or below another road were taken as roads of their own</source>
   <translation>I pezzi a più di 3 m sopra o sotto un’altra strada sono stati ripresi come strade a sé</translation>
  </message>
  <message>
   <source>Pieces of road that the cadastre has already were skipped</source>
   <translation>I pezzi di strada già presenti nel catasto sono stati saltati</translation>
  </message>
  <message>
   <source>Place</source>
   <translation>Luogo</translation>
  </message>
  <message>
   <source>Planning value</source>
   <translation>Valore di pianificazione</translation>
  </message>
  <message>
   <source>Planning value exceeded</source>
   <translation>Valore di pianificazione superato</translation>
  </message>
  <message>
   <source>Planning value met</source>
   <translation>Valore di pianificazione rispettato</translation>
  </message>
  <message>
   <source>Please check</source>
   <translation>Da verificare</translation>
  </message>
  <message>
   <source>Point</source>
   <translation>Punto</translation>
  </message>
  <message>
   <source>Point id</source>
   <translation>ID del punto</translation>
  </message>
  <message>
   <source>Point or barrier at height 0</source>
   <translation>Punto o parete a quota 0</translation>
  </message>
  <message>
   <source>Point that no longer stands at its building</source>
   <translation>Punto che non si trova più presso il suo edificio</translation>
  </message>
  <message>
   <source>Point that stands twice, with different levels or EGIDs</source>
   <translation>Punto che figura due volte, con livelli o EGID diversi</translation>
  </message>
  <message>
   <source>Point without a building, by which no residents are counted</source>
   <translation>Punto senza edificio, secondo il quale nessun abitante è contato</translation>
  </message>
  <message>
   <source>Points</source>
   <translation>Punti</translation>
  </message>
  <message>
   <source>Points above the limit</source>
   <translation>Punti sopra il VLI</translation>
  </message>
  <message>
   <source>Points assessed: {count}.</source>
   <translation>Punti valutati: {count}.</translation>
  </message>
  <message>
   <source>Points at whose building another calculation, maybe of other roads, has other levels: {count}.</source>
   <translation>Punti presso il cui edificio un altro calcolo, forse di altre strade, ha altri livelli: {count}.</translation>
  </message>
  <message>
   <source>Points by level, in rows of nine</source>
   <translation>Punti per livello, in serie di nove</translation>
  </message>
  <message>
   <source>Points in no zone, which have no class by the limit values</source>
   <translation>Punti fuori zona, senza classe secondo i valori limite</translation>
  </message>
  <message>
   <source>Points in no zone, which were given the fallback level</source>
   <translation>Punti fuori zona, che hanno ricevuto il grado di sensibilità sostitutivo</translation>
  </message>
  <message>
   <source>Points not yet assessed</source>
   <translation>Punti non ancora valutati</translation>
  </message>
  <message>
   <source>Points of determination</source>
   <translation>Punti di determinazione</translation>
  </message>
  <message>
   <source>Points of later calculations that still have a copy of the replaced level, and are stale: {count}.</source>
   <translation>Punti di calcoli successivi che hanno ancora una copia del livello sostituito e sono superati: {count}.</translation>
  </message>
  <message>
   <source>Points of this building that are in no zone: {count}.</source>
   <translation>Punti di questo edificio che non sono in alcuna zona: {count}.</translation>
  </message>
  <message>
   <source>Points of this building that have no level yet: {count}.</source>
   <translation>Punti di questo edificio ancora senza livello: {count}.</translation>
  </message>
  <message>
   <source>Points of versions to come and of horizons that get this correction too</source>
   <translation>Punti di versioni future e di orizzonti che ricevono anch’essi questa correzione</translation>
  </message>
  <message>
   <source>Points over a limit that belong to no building, and are not listed: {count}, such as at {examples}.</source>
   <translation>Punti oltre un valore limite che non appartengono ad alcun edificio e non sono elencati: {count}, per esempio in {examples}.</translation>
  </message>
  <message>
   <source>Points removed, as their footprint has changed or is gone: {count}, of which {levels} had levels, such as at {examples}.</source>
   <translation>Punti rimossi, perché la loro pianta è cambiata o scomparsa: {count}, di cui {levels} con livelli, per esempio in {examples}.</translation>
  </message>
  <message>
   <source>Points that are not of the chosen kind, and are left out</source>
   <translation>Punti che non rientrano nella scelta e sono tralasciati</translation>
  </message>
  <message>
   <source>Points that are not on a building, and so have no dominant point</source>
   <translation>Punti che non sono su un edificio e quindi non hanno un punto dominante</translation>
  </message>
  <message>
   <source>Points that are now above the immission limit: {count}.</source>
   <translation>Punti ora sopra il valore limite d’immissione: {count}.</translation>
  </message>
  <message>
   <source>Points that are now above the planning value: {count}.</source>
   <translation>Punti ora sopra il valore di pianificazione: {count}.</translation>
  </message>
  <message>
   <source>Points that are now at the alarm value: {count}.</source>
   <translation>Punti ora al valore d’allarme: {count}.</translation>
  </message>
  <message>
   <source>Points that are now within the planning value: {count}.</source>
   <translation>Punti che ora rispettano il valore di pianificazione: {count}.</translation>
  </message>
  <message>
   <source>Points that are on no building, and are delivered as they are</source>
   <translation>Punti che non sono su alcun edificio e sono consegnati così come sono</translation>
  </message>
  <message>
   <source>Points that are ruled or have a ruling, and are delivered too</source>
   <translation>Punti fissati con decisione o che ne hanno una, e consegnati anch’essi</translation>
  </message>
  <message>
   <source>Points that are worse off than the loudest of their group, and are delivered too</source>
   <translation>Punti messi peggio del più rumoroso del loro gruppo, e consegnati anch’essi</translation>
  </message>
  <message>
   <source>Points that could not be assessed, as a level is missing</source>
   <translation>Punti che non è stato possibile valutare, poiché manca un livello</translation>
  </message>
  <message>
   <source>Points that could not be assessed, as their use is not a code of the list</source>
   <translation>Punti che non è stato possibile valutare, poiché la loro utilizzazione non è un codice della lista</translation>
  </message>
  <message>
   <source>Points that do not stand at their building as it is now: {count}.</source>
   <translation>Punti che non si trovano presso il loro edificio com’è oggi: {count}.</translation>
  </message>
  <message>
   <source>Points that exist already and are left as they are</source>
   <translation>Punti che esistono già e restano invariati</translation>
  </message>
  <message>
   <source>Points that follow the new use, EGID, address or ground of their footprint</source>
   <translation>Punti che riprendono il nuovo uso, l’EGID, l’indirizzo o la quota del suolo della loro pianta</translation>
  </message>
  <message>
   <source>Points that get no federal class, as the zones of their commune are missing</source>
   <translation>Punti senza classe federale, perché mancano le zone del loro comune</translation>
  </message>
  <message>
   <source>Points that keep an old level, though the results have new points beside them: {count}, such as {examples}. Delete them, or confirm their levels.</source>
   <translation>Punti che mantengono un vecchio livello, benché i risultati abbiano nuovi punti accanto: {count}, per esempio {examples}. Eliminarli, o confermare i loro livelli.</translation>
  </message>
  <message>
   <source>Points that may be over a limit, but have no class and are not listed: {count}, such as at {examples}. They need a sensitivity level.</source>
   <translation>Punti che possono superare un valore limite, ma non hanno una classe e non sono elencati: {count}, ad esempio a {examples}. Serve un grado di sensibilità.</translation>
  </message>
  <message>
   <source>Points that name no building, and so count for no building maximum</source>
   <translation>Punti che non indicano alcun edificio e quindi non contano per alcun massimo dell’edificio</translation>
  </message>
  <message>
   <source>Points that name no building, and so get no main source</source>
   <translation>Punti che non indicano alcun edificio e quindi non ricevono una fonte principale</translation>
  </message>
  <message>
   <source>Points that now have no class by the limit values: {count}.</source>
   <translation>Punti ora senza classe secondo i valori limite: {count}.</translation>
  </message>
  <message>
   <source>Points that say whether the planning value applies, for which this model has no code</source>
   <translation>Punti che indicano se si applica il valore di pianificazione, per cui questo modello non ha un codice</translation>
  </message>
  <message>
   <source>Points that stand twice, with different levels or EGIDs: {count}.</source>
   <translation>Punti che figurano due volte, con livelli o EGID diversi: {count}.</translation>
  </message>
  <message>
   <source>Points that were moved since their export, so that their new levels are stale already: {count}.</source>
   <translation>Punti spostati dopo l’esportazione, i cui nuovi livelli sono quindi già superati: {count}.</translation>
  </message>
  <message>
   <source>Points that were not calculated, and have 0 in the place of both levels</source>
   <translation>Punti che non sono stati calcolati e hanno 0 al posto dei due livelli</translation>
  </message>
  <message>
   <source>Points to deliver</source>
   <translation>Punti da consegnare</translation>
  </message>
  <message>
   <source>Points whose earlier levels are replaced: {count}, such as {examples}.</source>
   <translation>Punti i cui livelli precedenti vengono sostituiti: {count}, per esempio {examples}.</translation>
  </message>
  <message>
   <source>Points whose facade is not known; the basis needs their building's footprint</source>
   <translation>Punti la cui facciata non è nota; nei dati di base serve l’impronta del loro edificio</translation>
  </message>
  <message>
   <source>Points whose group is not known, and which are delivered as they are</source>
   <translation>Punti il cui gruppo non è noto e che sono consegnati così come sono</translation>
  </message>
  <message>
   <source>Points whose levels are stale, as what they were calculated from has changed since: {count}.</source>
   <translation>Punti con livelli superati, perché i dati del loro calcolo sono cambiati nel frattempo: {count}.</translation>
  </message>
  <message>
   <source>Points whose main source has changed: {count}.</source>
   <translation>Punti la cui fonte principale è cambiata: {count}.</translation>
  </message>
  <message>
   <source>Points whose stored class does not fit their level: {count}.</source>
   <translation>Punti la cui classe salvata non corrisponde al livello: {count}.</translation>
  </message>
  <message>
   <source>Points whose stored results are out of date: {count}.</source>
   <translation>Punti i cui risultati salvati non sono aggiornati: {count}.</translation>
  </message>
  <message>
   <source>Points with a sensitivity level that was set for them</source>
   <translation>Punti con un grado di sensibilità stabilito caso per caso</translation>
  </message>
  <message>
   <source>Points with an error ({rule}): {count}.</source>
   <translation>Punti con un errore ({rule}): {count}.</translation>
  </message>
  <message>
   <source>Points without a building, whose residents may be counted too low: {count}.</source>
   <translation>Punti senza edificio, i cui abitanti sono forse contati in una classe troppo bassa: {count}.</translation>
  </message>
  <message>
   <source>Points without a position or a level, which were passed over</source>
   <translation>Punti senza posizione o senza livello, che sono stati ignorati</translation>
  </message>
  <message>
   <source>Position</source>
   <translation>Posizione</translation>
  </message>
  <message>
   <source>Position from the cantonal road axes (RBBS)</source>
   <translation>Posizione dagli assi stradali cantonali (RBBS)</translation>
  </message>
  <message>
   <source>Position of the lines</source>
   <translation>Posizione delle linee</translation>
  </message>
  <message>
   <source>Print extracts</source>
   <translation>Stampa estratti</translation>
  </message>
  <message>
   <source>Print the extract</source>
   <translation>Stampa l’estratto</translation>
  </message>
  <message>
   <source>Print the map</source>
   <translation>Stampa la carta</translation>
  </message>
  <message>
   <source>Prints how loud it is at a building, on one A4 page with a map, the limits, the roads nearby and the legal reference.

It takes an address or an EGID, the buildings of a layer or its selection, or every building over a limit. Each gets a page. Without zones it explains the delivered class and gives no limit in decibels.

It needs a Swiss cadastre in any format, whose points name their buildings.</source>
   <translation>Stampa il rumore presso un edificio su una pagina A4, con una carta, i valori limite, le strade vicine e la base legale.

Prende un indirizzo o un EGID, gli edifici di un layer o della sua selezione, o tutti quelli oltre un valore limite. Ognuno ha la sua pagina. Senza zone spiega la classe consegnata e non dà alcun valore limite in decibel.

Serve un catasto svizzero in qualsiasi formato, i cui punti indichino il loro edificio.</translation>
  </message>
  <message>
   <source>Priority where areas overlap</source>
   <translation>Priorità in caso di superfici sovrapposte</translation>
  </message>
  <message>
   <source>Project traffic</source>
   <translation>Proietta il traffico</translation>
  </message>
  <message>
   <source>Propagation calculation</source>
   <translation>Calcolo della propagazione</translation>
  </message>
  <message>
   <source>Propagation calculation, if the dataset has several</source>
   <translation>Calcolo della propagazione, se il set di dati ne ha più di uno</translation>
  </message>
  <message>
   <source>Propagation calculations</source>
   <translation>Calcoli della propagazione</translation>
  </message>
  <message>
   <source>Propagation model</source>
   <translation>Modello di propagazione</translation>
  </message>
  <message>
   <source>Public buses</source>
   <translation>Autobus dei trasporti pubblici</translation>
  </message>
  <message>
   <source>Publish Zürich's internal states too</source>
   <translation>Pubblica anche gli stati interni di Zurigo</translation>
  </message>
  <message>
   <source>Publish to PostGIS</source>
   <translation>Pubblica in PostGIS</translation>
  </message>
  <message>
   <source>QGIS has no saved PostgreSQL connection named '{name}'.</source>
   <translation>QGIS non ha alcuna connessione PostgreSQL salvata di nome «{name}».</translation>
  </message>
  <message>
   <source>Quieter by 1 dB or more</source>
   <translation>Più silenziosi di 1 dB o più</translation>
  </message>
  <message>
   <source>Railway</source>
   <translation>Ferrovia</translation>
  </message>
  <message>
   <source>Railway segment</source>
   <translation>Tratta ferroviaria</translation>
  </message>
  <message>
   <source>Railway segments</source>
   <translation>Tratte ferroviarie</translation>
  </message>
  <message>
   <source>Railways</source>
   <translation>Ferrovie</translation>
  </message>
  <message>
   <source>Rating level</source>
   <translation>Livello di valutazione</translation>
  </message>
  <message>
   <source>Rating levels at points</source>
   <translation>Livelli di valutazione nei punti</translation>
  </message>
  <message>
   <source>Reads CityGML 2.0 or 1.0 with the Noise ADE into a dataset, and checks it.

Measures are converted to the model's units, and a building becomes its outline with base and height. Generic attributes become extra columns. What is not kept, such as textures, is counted in the log.

It needs only the file. Links to other files are not followed.</source>
   <translation>Legge CityGML 2.0 o 1.0 con la Noise ADE in un set di dati e lo verifica.

Le misure sono convertite nelle unità del modello e un edificio diventa il suo contorno con base e altezza. Gli attributi generici diventano colonne aggiuntive. Ciò che non è conservato, come le texture, è contato nel log.

Serve solo il file. I collegamenti ad altri file non sono seguiti.</translation>
  </message>
  <message>
   <source>Reads a schema of a PostGIS database into a dataset, and checks it.

The schema may be one that ili2db or Model Baker made, or a publication of this plugin. It is not changed.

It needs a connection that is saved in QGIS with its login.</source>
   <translation>Legge uno schema di una banca dati PostGIS in un set di dati e lo controlla.

Lo schema può provenire da ili2db o Model Baker, oppure essere una pubblicazione di questo plugin. Non viene modificato.

Serve una connessione salvata in QGIS con le sue credenziali.</translation>
  </message>
  <message>
   <source>Reads an Esri File Geodatabase into a dataset, and checks it.

The model and its classes are recognised by the names of the tables and fields. Invalid values are stored and reported; fields that the model lacks become extra columns.

It needs the .gdb folder, or a zip with it.</source>
   <translation>Legge un File Geodatabase Esri in un set di dati e lo verifica.

Il modello e le sue classi sono riconosciuti dai nomi delle tabelle e dei campi. I valori non validi sono salvati e segnalati; i campi assenti dal modello diventano colonne aggiuntive.

Serve la cartella .gdb, o uno zip che la contiene.</translation>
  </message>
  <message>
   <source>Reads an INTERLIS 2.3 transfer of the federal model (V1_3, V1_2, V1_1 or the 2021 draft), of a canton's extension of it, or of the Zürich model into a dataset, and checks it.

Nothing is dropped: invalid values are stored and reported, and attributes that the model lacks become extra columns. LV03 is transformed to LV95.

It needs only the transfer. A catalogue is built in; an official one, given here or embedded in the transfer, takes its place.</source>
   <translation>Legge in un set di dati un file di trasferimento INTERLIS 2.3 del modello federale (V1_3, V1_2, V1_1 o bozza del 2021), di una sua estensione cantonale o del modello zurighese, e lo verifica.

Nulla è scartato: i valori non validi sono salvati e segnalati, e gli attributi assenti dal modello diventano colonne aggiuntive. MN03 è trasformato in MN95.

Serve solo il file di trasferimento. Un catalogo è integrato; uno ufficiale, indicato qui o incluso nel file, lo sostituisce.</translation>
  </message>
  <message>
   <source>Reads shapefiles and DBF tables into a dataset, and checks it.

The model and its classes are recognised by the fields: by our short names, by the full names, or by names cut to ten characters where that is unambiguous. Codes may be given as labels.

It needs a folder, a zip or a single shapefile. The files field_names.csv, .prj and .cpg may be missing.</source>
   <translation>Legge shapefile e tabelle DBF in un set di dati e lo verifica.

Il modello e le sue classi sono riconosciuti dai campi: dai nostri nomi brevi, dai nomi completi o dai nomi troncati a dieci caratteri, se univoci. I codici possono essere indicati come denominazioni.

Serve una cartella, uno zip o un singolo shapefile. I file field_names.csv, .prj e .cpg possono mancare.</translation>
  </message>
  <message>
   <source>Ready</source>
   <translation>Pronta</translation>
  </message>
  <message>
   <source>Reference to a catalogue that is not loaded</source>
   <translation>Riferimento a un catalogo non caricato</translation>
  </message>
  <message>
   <source>Reference year</source>
   <translation>Anno di riferimento</translation>
  </message>
  <message>
   <source>Reference year, where the source has none</source>
   <translation>Anno di riferimento, se manca nell’origine</translation>
  </message>
  <message>
   <source>Reflection loss</source>
   <translation>Perdita per riflessione</translation>
  </message>
  <message>
   <source>Reflection loss, left</source>
   <translation>Perdita per riflessione, a sinistra</translation>
  </message>
  <message>
   <source>Reflection loss, right</source>
   <translation>Perdita per riflessione, a destra</translation>
  </message>
  <message>
   <source>Reflects</source>
   <translation>Riflettente</translation>
  </message>
  <message>
   <source>Refused if: {problem}</source>
   <translation>Rifiutato se: {problem}</translation>
  </message>
  <message>
   <source>Remark</source>
   <translation>Osservazione</translation>
  </message>
  <message>
   <source>Remark on the levels</source>
   <translation>Osservazione sui livelli</translation>
  </message>
  <message>
   <source>Remark on the model correction</source>
   <translation>Osservazione sulla correzione del modello</translation>
  </message>
  <message>
   <source>Remark on the traffic</source>
   <translation>Osservazione sul traffico</translation>
  </message>
  <message>
   <source>Remove from the basis</source>
   <translation>Rimuovi dai dati di base</translation>
  </message>
  <message>
   <source>Remove this input data</source>
   <translation>Rimuovi questi dati di input</translation>
  </message>
  <message>
   <source>Removed</source>
   <translation>Rimossi</translation>
  </message>
  <message>
   <source>Repeated vertex</source>
   <translation>Vertice ripetuto</translation>
  </message>
  <message>
   <source>Replace</source>
   <translation>Sostituisci</translation>
  </message>
  <message>
   <source>Replace heights that are not marked as surveyed</source>
   <translation>Sostituisci le quote non contrassegnate come rilevate</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>Rapporto</translation>
  </message>
  <message>
   <source>Residents</source>
   <translation>Abitanti</translation>
  </message>
  <message>
   <source>Residents by building</source>
   <translation>Abitanti per edificio</translation>
  </message>
  <message>
   <source>Residents in all</source>
   <translation>Totale degli abitanti</translation>
  </message>
  <message>
   <source>Residents in no commune, who are not counted: {people}, such as at {examples}.</source>
   <translation>Abitanti fuori da ogni Comune, non contati: {people}, per esempio in {examples}.</translation>
  </message>
  <message>
   <source>Residents of buildings without a class, who count as not affected: {people}, such as at {examples}.</source>
   <translation>Abitanti di edifici senza classe, contati come non esposti: {people}, per esempio in {examples}.</translation>
  </message>
  <message>
   <source>Residents of buildings without a dwelling point, who count with the worst noise-sensitive one: {people}, such as at {examples}.</source>
   <translation>Abitanti di edifici senza punto abitativo, contati con il punto sensibile più sfavorevole: {people}, per esempio in {examples}.</translation>
  </message>
  <message>
   <source>Residents of buildings without a noise-sensitive point, who count as not affected: {people}, such as at {examples}.</source>
   <translation>Abitanti di edifici senza punto sensibile al rumore, contati come non esposti: {people}, per esempio in {examples}.</translation>
  </message>
  <message>
   <source>Residents of communes that this calculation gives no analysis for: {people}, such as at {examples}.</source>
   <translation>Abitanti di comuni per i quali questo calcolo non dà un’analisi: {people}, per esempio in {examples}.</translation>
  </message>
  <message>
   <source>Residents who match no building</source>
   <translation>Abitanti senza edificio corrispondente</translation>
  </message>
  <message>
   <source>Residents who match no building with points, and so count as not affected: {people}, such as at {examples}. Check their EGIDs and positions, or give those buildings points.</source>
   <translation>Abitanti che non corrispondono ad alcun edificio con punti, e contati come non esposti: {people}, per esempio in {examples}. Verificare i loro EGID e le posizioni, o dare dei punti a quegli edifici.</translation>
  </message>
  <message>
   <source>Residents who match no point and count as not affected: {people}, such as at {examples}.</source>
   <translation>Abitanti senza punto corrispondente, contati come non esposti: {people}, per esempio in {examples}.</translation>
  </message>
  <message>
   <source>Residents whose main source is another owner's, who count as not affected: {people}, such as at {examples}.</source>
   <translation>Abitanti la cui fonte principale è di un altro detentore, contati come non esposti: {people}, per esempio in {examples}.</translation>
  </message>
  <message>
   <source>Residents without a class</source>
   <translation>Abitanti senza classe</translation>
  </message>
  <message>
   <source>Resolution (dpi)</source>
   <translation>Risoluzione (dpi)</translation>
  </message>
  <message>
   <source>Responsible office</source>
   <translation>Servizio competente</translation>
  </message>
  <message>
   <source>Responsible office (default: as the cadastre says)</source>
   <translation>Servizio competente (predefinito: secondo il catasto)</translation>
  </message>
  <message>
   <source>Result that is out of date</source>
   <translation>Risultato non aggiornato</translation>
  </message>
  <message>
   <source>Resulting dataset</source>
   <translation>Set di dati risultante</translation>
  </message>
  <message>
   <source>Results are missing</source>
   <translation>Mancano risultati</translation>
  </message>
  <message>
   <source>Results that were replaced</source>
   <translation>Risultati sostituiti</translation>
  </message>
  <message>
   <source>Retaining wall</source>
   <translation>Muro di sostegno</translation>
  </message>
  <message>
   <source>Road</source>
   <translation>Strada</translation>
  </message>
  <message>
   <source>Road (valid emission levels on request)</source>
   <translation>Strada (valori di emissione validi su richiesta)</translation>
  </message>
  <message>
   <source>Road axis</source>
   <translation>Asse stradale</translation>
  </message>
  <message>
   <source>Road category (RSV)</source>
   <translation>Categoria di strada (RSV)</translation>
  </message>
  <message>
   <source>Road owner</source>
   <translation>Proprietario della strada</translation>
  </message>
  <message>
   <source>Road segments</source>
   <translation>Tratte stradali</translation>
  </message>
  <message>
   <source>Road that counts twice</source>
   <translation>Strada che conta due volte</translation>
  </message>
  <message>
   <source>Road type</source>
   <translation>Tipo di strada</translation>
  </message>
  <message>
   <source>Road with valid emission levels</source>
   <translation>Strada con valori di emissione validi</translation>
  </message>
  <message>
   <source>Road without a direction of travel</source>
   <translation>Strada senza senso di marcia</translation>
  </message>
  <message>
   <source>Roads</source>
   <translation>Strade</translation>
  </message>
  <message>
   <source>Roads and traffic</source>
   <translation>Strade e traffico</translation>
  </message>
  <message>
   <source>Roads considered</source>
   <translation>Strade considerate</translation>
  </message>
  <message>
   <source>Roads nearby</source>
   <translation>Strade nelle vicinanze</translation>
  </message>
  <message>
   <source>Roads, barriers or footprints have changed since these results were exported for the noise software. Points whose new levels are stale already: {count}.</source>
   <translation>Strade, ostacoli o piante sono cambiati da quando questi risultati sono stati esportati per il software acustico. Punti i cui nuovi livelli sono già superati: {count}.</translation>
  </message>
  <message>
   <source>Roughness correction</source>
   <translation>Correzione per la rugosità</translation>
  </message>
  <message>
   <source>Round levels to whole decibels before comparing</source>
   <translation>Arrotonda i livelli al decibel intero prima del confronto</translation>
  </message>
  <message>
   <source>Roundabout</source>
   <translation>Rotatoria</translation>
  </message>
  <message>
   <source>Roundabouts, which this model cannot mark</source>
   <translation>Rotatorie, che questo modello non può indicare</translation>
  </message>
  <message>
   <source>Route</source>
   <translation>Itinerario</translation>
  </message>
  <message>
   <source>Route and kilometre</source>
   <translation>Asse e chilometro</translation>
  </message>
  <message>
   <source>Row {number}: {reason}</source>
   <translation>Riga {number}: {reason}</translation>
  </message>
  <message>
   <source>Rows not taken</source>
   <translation>Righe non riprese</translation>
  </message>
  <message>
   <source>Rows of other periods than day and night</source>
   <translation>Righe di periodi diversi da giorno e notte</translation>
  </message>
  <message>
   <source>Rows of residents that were matched by their location</source>
   <translation>Righe di abitanti attribuite in base alla posizione</translation>
  </message>
  <message>
   <source>Rows of residents with an EGID that came before; their people are added</source>
   <translation>Righe di abitanti con un EGID già incontrato; le loro persone vengono sommate</translation>
  </message>
  <message>
   <source>Rows of residents: {count}.</source>
   <translation>Righe di abitanti: {count}.</translation>
  </message>
  <message>
   <source>Rule</source>
   <translation>Regola</translation>
  </message>
  <message>
   <source>Ruled point that no longer matches its building</source>
   <translation>Punto fissato per decisione che non corrisponde più al suo edificio</translation>
  </message>
  <message>
   <source>Ruled points that no longer match the point beside them: {count}.</source>
   <translation>Punti fissati per decisione che non corrispondono più al punto accanto: {count}.</translation>
  </message>
  <message>
   <source>Ruled points that were repeated at a point which refers to them, as the target has no such link</source>
   <translation>Punti fissati ripetuti presso un punto che vi rimanda, perché la destinazione non ha questo collegamento</translation>
  </message>
  <message>
   <source>SOR EBN 8 midibuses</source>
   <translation>Midibus SOR EBN 8</translation>
  </message>
  <message>
   <source>STRt: bridges without heights now lie on the ground</source>
   <translation>STRt: i ponti senza quote giacciono ora sul terreno</translation>
  </message>
  <message>
   <source>STRt: lines with separated carriageways; check whether each has the traffic of one direction or of both</source>
   <translation>STRt: linee con carreggiate separate; verificare se ognuna ha il traffico di una o di entrambe le direzioni</translation>
  </message>
  <message>
   <source>STRt: roads in a tunnel became open roads, as the layer knows no tunnels</source>
   <translation>STRt: le strade in galleria sono diventate strade a cielo aperto, poiché il layer non prevede gallerie</translation>
  </message>
  <message>
   <source>SWISS10 categories</source>
   <translation>Categorie SWISS10</translation>
  </message>
  <message>
   <source>Saved edits</source>
   <translation>Modifiche salvate</translation>
  </message>
  <message>
   <source>Scale 1:</source>
   <translation>Scala 1:</translation>
  </message>
  <message>
   <source>Scale stale emission levels</source>
   <translation>Adegua i livelli di emissione superati</translation>
  </message>
  <message>
   <source>Scale the emission levels with the traffic</source>
   <translation>Adeguare i livelli di emissione al traffico</translation>
  </message>
  <message>
   <source>Scenario</source>
   <translation>Scenario</translation>
  </message>
  <message>
   <source>Schema</source>
   <translation>Schema</translation>
  </message>
  <message>
   <source>Screen the roads</source>
   <translation>Esame sommario delle strade</translation>
  </message>
  <message>
   <source>Screening</source>
   <translation>Schermatura</translation>
  </message>
  <message>
   <source>Section</source>
   <translation>Tratta</translation>
  </message>
  <message>
   <source>Section ends</source>
   <translation>Estremi dei tratti</translation>
  </message>
  <message>
   <source>Section from</source>
   <translation>Inizio della tratta</translation>
  </message>
  <message>
   <source>Section id</source>
   <translation>ID della tratta</translation>
  </message>
  <message>
   <source>Section to</source>
   <translation>Fine della tratta</translation>
  </message>
  <message>
   <source>Section without traffic</source>
   <translation>Tratta senza traffico</translation>
  </message>
  <message>
   <source>Sections</source>
   <translation>Tratte</translation>
  </message>
  <message>
   <source>Sections in tunnels, which are silent</source>
   <translation>Tratti in galleria, che sono silenziosi</translation>
  </message>
  <message>
   <source>Sections of {first} that end, as the dataset of {second} has ended them: {sections}.</source>
   <translation>Tratti di {first} che terminano, perché il set di dati di {second} li ha terminati: {sections}.</translation>
  </message>
  <message>
   <source>Sections that are delivered with {name} = Nein, as their levels are stale: {count}.</source>
   <translation>Tratti consegnati con {name} = Nein, perché i loro livelli sono superati: {count}.</translation>
  </message>
  <message>
   <source>Sections that have changed since they were exported for the noise software, so that their new levels are stale already: {count}.</source>
   <translation>Tratti cambiati dopo l’esportazione per il software acustico, i cui nuovi livelli sono quindi già superati: {count}.</translation>
  </message>
  <message>
   <source>Sections that keep a later level, as their row only repeats the one that was exported</source>
   <translation>Tratti che mantengono un livello più recente, perché la loro riga ripete soltanto quello esportato</translation>
  </message>
  <message>
   <source>Sections that keep old counts of electric or agricultural vehicles on top of the new SWISS10 counts</source>
   <translation>Tratti che mantengono vecchi conteggi di veicoli elettrici o agricoli oltre ai nuovi conteggi SWISS10</translation>
  </message>
  <message>
   <source>Sections that keep their traffic, as the given figures would contradict it</source>
   <translation>Tratti che mantengono il loro traffico, perché le cifre indicate lo contraddirebbero</translation>
  </message>
  <message>
   <source>Sections that lack a course, or both level and traffic, and so are silent</source>
   <translation>Tratti senza tracciato, o senza livello né traffico, e quindi silenziosi</translation>
  </message>
  <message>
   <source>Sections that matter (screening without obstacles)</source>
   <translation>Tratti rilevanti (esame sommario senza ostacoli)</translation>
  </message>
  <message>
   <source>Sections that stay stale, as more than their counts changed or their earlier counts are not known</source>
   <translation>Tratte che restano superate, perché non è cambiato solo il traffico o il traffico precedente non è noto</translation>
  </message>
  <message>
   <source>Sections that two datasets have with the same values, kept once</source>
   <translation>Tratti che due set di dati hanno con gli stessi valori, mantenuti una sola volta</translation>
  </message>
  <message>
   <source>Sections that were added by cutting</source>
   <translation>Tratti aggiunti con la divisione</translation>
  </message>
  <message>
   <source>Sections that were out of date and still have {name} = Nein</source>
   <translation>Tratti che erano superati e hanno ancora {name} = Nein</translation>
  </message>
  <message>
   <source>Sections whose commune could not be compared with that of the table</source>
   <translation>Tratti il cui comune non ha potuto essere confrontato con quello della tabella</translation>
  </message>
  <message>
   <source>Sections whose daily traffic was worked out from the new figures</source>
   <translation>Tratti il cui traffico giornaliero è stato ricavato dalle nuove cifre</translation>
  </message>
  <message>
   <source>Sections whose emission levels no longer fit their traffic: {count}.</source>
   <translation>Tratti i cui livelli di emissione non corrispondono più al traffico: {count}.</translation>
  </message>
  <message>
   <source>Sections whose emission levels were scaled with their traffic: {count}.</source>
   <translation>Tratti i cui livelli di emissione sono stati adeguati al traffico: {count}.</translation>
  </message>
  <message>
   <source>Sections whose gradient changed, but not their emission levels; calculate those again</source>
   <translation>Tratti con pendenza modificata ma vecchi livelli di emissione; ricalcolarli</translation>
  </message>
  <message>
   <source>Sections whose hourly traffic was worked out from the new figures</source>
   <translation>Tratti il cui traffico orario è stato ricavato dalle nuove cifre</translation>
  </message>
  <message>
   <source>Sections whose hourly traffic, daily traffic and vehicle categories contradict each other</source>
   <translation>Tratti in cui traffico orario, traffico giornaliero e categorie di veicoli si contraddicono</translation>
  </message>
  <message>
   <source>Sections whose new counts are taken as those of {year}, also by a projection. Give later ones their year</source>
   <translation>Tratti i cui nuovi conteggi valgono per il {year}, anche in una proiezione. Dare il loro anno ai conteggi più recenti</translation>
  </message>
  <message>
   <source>Sections whose new counts are taken as those of {year}, also by a projection. Later ones need a new version</source>
   <translation>Tratti i cui nuovi conteggi valgono per il {year}, anche in una proiezione. Conteggi più recenti richiedono una nuova versione</translation>
  </message>
  <message>
   <source>Sections whose traffic changed, but not their emission levels; calculate those again</source>
   <translation>Tratti con traffico modificato ma vecchi livelli di emissione; ricalcolarli</translation>
  </message>
  <message>
   <source>Sections whose two directions were added up</source>
   <translation>Tratti le cui due direzioni sono state sommate</translation>
  </message>
  <message>
   <source>Sections whose vehicle categories were scaled to the new figures, from their old mix</source>
   <translation>Tratti le cui categorie di veicoli sono state adeguate alle nuove cifre, secondo la ripartizione precedente</translation>
  </message>
  <message>
   <source>Sections with no old mix to scale; their new vehicles were entered as cars or lorries</source>
   <translation>Tratti senza ripartizione precedente; i nuovi veicoli sono stati inseriti come automobili o autocarri</translation>
  </message>
  <message>
   <source>Sections with only one row, which was taken for both directions together</source>
   <translation>Tratti con una sola riga, presa per le due direzioni insieme</translation>
  </message>
  <message>
   <source>Sections with traffic from {layer}: {matched}. Doubtful, and left as they were: {doubtful}. Without a match: {unmatched}.</source>
   <translation>Tratti con il traffico di {layer}: {matched}. Dubbi e invariati: {doubtful}. Senza corrispondenza: {unmatched}.</translation>
  </message>
  <message>
   <source>Sections without a level, for which the estimate from the traffic stands</source>
   <translation>Tratti senza livello, per i quali vale la stima dal traffico</translation>
  </message>
  <message>
   <source>Sections without heights</source>
   <translation>Tratti senza quote</translation>
  </message>
  <message>
   <source>Sections without heights, which were not cut</source>
   <translation>Tratti senza quote, che non sono stati divisi</translation>
  </message>
  <message>
   <source>Sections without levels</source>
   <translation>Tratti senza livelli</translation>
  </message>
  <message>
   <source>Sections without traffic</source>
   <translation>Tratti senza traffico</translation>
  </message>
  <message>
   <source>Sections, versions or calculations that hold beside another, and so count twice: {count}.</source>
   <translation>Tratti, versioni o calcoli che valgono accanto a un altro e contano quindi due volte: {count}.</translation>
  </message>
  <message>
   <source>Selected sections: {count}</source>
   <translation>Tratti selezionati: {count}</translation>
  </message>
  <message>
   <source>Sensitivity level</source>
   <translation>Grado di sensibilità</translation>
  </message>
  <message>
   <source>Sensitivity level set for this point</source>
   <translation>Grado di sensibilità stabilito per questo punto</translation>
  </message>
  <message>
   <source>Sensitivity zones</source>
   <translation>Zone dei gradi di sensibilità</translation>
  </message>
  <message>
   <source>Set values for sections</source>
   <translation>Imposta valori per i tratti</translation>
  </message>
  <message>
   <source>Several communes or places have a street of this name. Give the table a column with the commune, or select the sections of one.</source>
   <translation>Più comuni o località hanno una via con questo nome. Aggiungere alla tabella una colonna con il comune, o selezionare i tratti di uno di essi.</translation>
  </message>
  <message>
   <source>Several objects have {attribute} {value}. Give their parent as well.</source>
   <translation>Più oggetti hanno {attribute} {value}. Indicare anche il loro oggetto padre.</translation>
  </message>
  <message>
   <source>Several rows give it different levels.</source>
   <translation>Più righe gli danno livelli diversi.</translation>
  </message>
  <message>
   <source>Several rows have {attribute} {value}.</source>
   <translation>Più righe hanno {attribute} {value}.</translation>
  </message>
  <message>
   <source>Several rows with different values fit it.</source>
   <translation>Vi corrispondono più righe con valori diversi.</translation>
  </message>
  <message>
   <source>Severity</source>
   <translation>Gravità</translation>
  </message>
  <message>
   <source>Shape and acoustics</source>
   <translation>Forma e acustica</translation>
  </message>
  <message>
   <source>Share above the immission limit by day</source>
   <translation>Percentuale sopra il valore limite d’immissione di giorno</translation>
  </message>
  <message>
   <source>Share above the immission limit by night</source>
   <translation>Percentuale sopra il valore limite d’immissione di notte</translation>
  </message>
  <message>
   <source>Share of heavy vehicles</source>
   <translation>Percentuale di veicoli pesanti</translation>
  </message>
  <message>
   <source>Share of heavy vehicles among the medium and heavy ones [%]</source>
   <translation>Quota dei veicoli pesanti tra quelli medi e pesanti [%]</translation>
  </message>
  <message>
   <source>Share of heavy vehicles, day and evening</source>
   <translation>Percentuale di veicoli pesanti, giorno e sera</translation>
  </message>
  <message>
   <source>Share of noisy vehicles</source>
   <translation>Percentuale di veicoli rumorosi</translation>
  </message>
  <message>
   <source>Share of the 16 hours' traffic that falls in the 4 evening hours [%]</source>
   <translation>Quota delle 4 ore serali nel traffico delle 16 ore [%]</translation>
  </message>
  <message>
   <source>Share of the traffic that runs in the direction of the line [%]</source>
   <translation>Quota del traffico nella direzione della linea [%]</translation>
  </message>
  <message>
   <source>Share of train units that brake [%]</source>
   <translation>Quota delle unità di treno che frenano [%]</translation>
  </message>
  <message>
   <source>Share with disc brakes</source>
   <translation>Percentuale con freni a disco</translation>
  </message>
  <message>
   <source>Sheet of the Excel file</source>
   <translation>Foglio del file Excel</translation>
  </message>
  <message>
   <source>Sheets</source>
   <translation>Fogli</translation>
  </message>
  <message>
   <source>Shortest section [m]</source>
   <translation>Tratto più corto [m]</translation>
  </message>
  <message>
   <source>Show the errors</source>
   <translation>Mostra gli errori</translation>
  </message>
  <message>
   <source>Signalled speed</source>
   <translation>Velocità di cartello</translation>
  </message>
  <message>
   <source>Situation</source>
   <translation>Situazione</translation>
  </message>
  <message>
   <source>So are {low} to {high}.</source>
   <translation>Sono ammessi anche i valori da {low} a {high}.</translation>
  </message>
  <message>
   <source>So many points were edited at once that the edits count for the earlier version too.</source>
   <translation>Sono stati modificati così tanti punti in una volta che le modifiche valgono anche per la versione precedente.</translation>
  </message>
  <message>
   <source>Software</source>
   <translation>Software</translation>
  </message>
  <message>
   <source>Software version</source>
   <translation>Versione del software</translation>
  </message>
  <message>
   <source>Software version, where the source has none</source>
   <translation>Versione del software, se manca nell’origine</translation>
  </message>
  <message>
   <source>Some of its points stand twice, with different levels or EGIDs. The higher levels count here.</source>
   <translation>Alcuni dei suoi punti figurano due volte, con livelli o EGID diversi. Qui contano i livelli più alti.</translation>
  </message>
  <message>
   <source>Some points do not stand at the building as it is now.</source>
   <translation>Alcuni punti non si trovano presso l’edificio com’è oggi.</translation>
  </message>
  <message>
   <source>Something is missing or wrong here.</source>
   <translation>Qui manca qualcosa o qualcosa è errato.</translation>
  </message>
  <message>
   <source>Source</source>
   <translation>Fonte</translation>
  </message>
  <message>
   <source>Source of the emission</source>
   <translation>Provenienza dell’emissione</translation>
  </message>
  <message>
   <source>Source of the population figures</source>
   <translation>Fonte dei dati sulla popolazione</translation>
  </message>
  <message>
   <source>Source of the traffic figures</source>
   <translation>Fonte dei dati del traffico</translation>
  </message>
  <message>
   <source>Speed</source>
   <translation>Velocità</translation>
  </message>
  <message>
   <source>Speed [km/h]</source>
   <translation>Velocità [km/h]</translation>
  </message>
  <message>
   <source>Speed limit of cars</source>
   <translation>Velocità massima delle automobili</translation>
  </message>
  <message>
   <source>Speed limit of heavy vehicles</source>
   <translation>Velocità massima dei veicoli pesanti</translation>
  </message>
  <message>
   <source>Speed of buses and vehicles with trailer</source>
   <translation>Velocità di autobus e veicoli con rimorchio</translation>
  </message>
  <message>
   <source>Speed of heavy vehicles</source>
   <translation>Velocità dei veicoli pesanti</translation>
  </message>
  <message>
   <source>Speed of light vehicles</source>
   <translation>Velocità dei veicoli leggeri</translation>
  </message>
  <message>
   <source>Speed of lorries</source>
   <translation>Velocità degli autocarri</translation>
  </message>
  <message>
   <source>Speed of noisy vehicles</source>
   <translation>Velocità dei veicoli rumorosi</translation>
  </message>
  <message>
   <source>Speed outside the range of sonROAD18</source>
   <translation>Velocità fuori dall’intervallo di sonROAD18</translation>
  </message>
  <message>
   <source>Speed used</source>
   <translation>Velocità utilizzata</translation>
  </message>
  <message>
   <source>Speeds are the signalled ones</source>
   <translation>Le velocità sono quelle di cartello</translation>
  </message>
  <message>
   <source>Split mark in the input form</source>
   <translation>Segno di suddivisione nella forma di input</translation>
  </message>
  <message>
   <source>Stale levels that come again unchanged, and so stay stale: {count}. If they still hold, confirm them.</source>
   <translation>Livelli superati che ritornano invariati e restano quindi superati: {count}. Se valgono ancora, confermarli.</translation>
  </message>
  <message>
   <source>Standard pavement correction</source>
   <translation>Correzione standard della pavimentazione</translation>
  </message>
  <message>
   <source>Standard pavement correction missing</source>
   <translation>Correzione standard della pavimentazione mancante</translation>
  </message>
  <message>
   <source>Start another state instead</source>
   <translation>Iniziare invece un altro stato</translation>
  </message>
  <message>
   <source>State</source>
   <translation>Stato</translation>
  </message>
  <message>
   <source>State (default: the current one)</source>
   <translation>Stato (predefinito: quello attuale)</translation>
  </message>
  <message>
   <source>State used: {state}.</source>
   <translation>Stato usato: {state}.</translation>
  </message>
  <message>
   <source>Storeys above the ground</source>
   <translation>Piani fuori terra</translation>
  </message>
  <message>
   <source>Street name</source>
   <translation>Nome della strada</translation>
  </message>
  <message>
   <source>Style</source>
   <translation>Stile</translation>
  </message>
  <message>
   <source>Styled layer</source>
   <translation>Layer con stile</translation>
  </message>
  <message>
   <source>Surface model, for the buildings' heights</source>
   <translation>Modello della superficie, per l’altezza degli edifici</translation>
  </message>
  <message>
   <source>Surface under the tram</source>
   <translation>Superficie sotto il tram</translation>
  </message>
  <message>
   <source>Swiss federal model (BAFU 144.1)</source>
   <translation>Modello federale svizzero (UFAM 144.1)</translation>
  </message>
  <message>
   <source>Swisstrolley+ buses</source>
   <translation>Autobus Swisstrolley+</translation>
  </message>
  <message>
   <source>Switch on the Processing plugin in the plugin manager.</source>
   <translation>Attivare il plugin Processing nel gestore dei plugin.</translation>
  </message>
  <message>
   <source>Tables</source>
   <translation>Tabelle</translation>
  </message>
  <message>
   <source>Take roads from a layer</source>
   <translation>Riprendi le strade da un layer</translation>
  </message>
  <message>
   <source>Takes back the last step of a cadastre's history, with all that it changed.

It refuses if a value of that step was edited since, and names the object.

It needs a dataset. Its last 20 steps can be undone, or fewer if they were very large.</source>
   <translation>Annulla l’ultimo passo della cronologia di un catasto, con tutto ciò che ha modificato.

Se nel frattempo un valore di quel passo è stato modificato, rifiuta e indica l’oggetto.

Serve un set di dati. Si possono annullare i suoi ultimi 20 passi, o meno se erano molto grandi.</translation>
  </message>
  <message>
   <source>Takes rating levels or emission levels from the noise software's table or layer.

It finds the column with the ids by its values. Other rows are matched by position and height, or become new points. Values such as -99 are counted and not stored. It names the points that got no level, those more than 6 dB above the free field, and those that are louder by night. Rows with the column belongs_to of our export go back to their own state and calculation.

It needs a Swiss dataset, and the names of the two columns if they do not tell day from night.</source>
   <translation>Riprende livelli di valutazione o di emissione da una tabella o da un layer del software acustico.

La colonna degli identificatori è riconosciuta dai suoi valori. Le altre righe sono abbinate per posizione e quota, o diventano nuovi punti. Valori come -99 sono contati e non salvati. Sono segnalati i punti senza livello, quelli oltre 6 dB sopra il campo libero e quelli più rumorosi di notte. Le righe con la colonna belongs_to della nostra esportazione tornano al proprio stato e al proprio calcolo.

Servono un set di dati svizzero e i nomi delle due colonne, se non distinguono il giorno dalla notte.</translation>
  </message>
  <message>
   <source>Takes the lines of swissTLM3D, OpenStreetMap or a canton's axes as emission sections, with name, bridge, tunnel, roundabout and speed where the layer has them.

Lines are cut at junctions, and pieces that differ in nothing are joined. What the cadastre has already is skipped.

It needs a Swiss dataset and a layer of lines. Select the roads that matter first.</source>
   <translation>Riprende le linee di swissTLM3D, OpenStreetMap o degli assi cantonali come tratti di emissione, con nome, ponte, galleria, rotatoria e velocità se il layer li contiene.

Le linee sono divise agli incroci e i pezzi identici sono uniti. Ciò che il catasto contiene già viene saltato.

Servono un dataset svizzero e un layer di linee. Selezionare prima le strade rilevanti.</translation>
  </message>
  <message>
   <source>Target model</source>
   <translation>Modello di destinazione</translation>
  </message>
  <message>
   <source>Template geodatabase</source>
   <translation>Geodatabase template</translation>
  </message>
  <message>
   <source>Terrain beside the roads [m]</source>
   <translation>Terreno ai lati delle strade [m]</translation>
  </message>
  <message>
   <source>Terrain lines</source>
   <translation>Linee del terreno</translation>
  </message>
  <message>
   <source>Terrain model</source>
   <translation>Modello del terreno</translation>
  </message>
  <message>
   <source>Terrain points</source>
   <translation>Punti del terreno</translation>
  </message>
  <message>
   <source>Text of the wrong form</source>
   <translation>Testo di forma errata</translation>
  </message>
  <message>
   <source>Text too long</source>
   <translation>Testo troppo lungo</translation>
  </message>
  <message>
   <source>The Python library {name} is missing. Run this with the Python that comes with QGIS.</source>
   <translation>Manca la libreria Python {name}. Usare il Python fornito con QGIS.</translation>
  </message>
  <message>
   <source>The Swiss night (22 to 6 h) is taken for the Flemish night, which begins and ends an hour later.</source>
   <translation>La notte svizzera (dalle 22 alle 6) è usata per quella fiamminga, che inizia e finisce un’ora più tardi.</translation>
  </message>
  <message>
   <source>The affected persons are estimated, not counted.</source>
   <translation>Le persone esposte sono stimate, non contate.</translation>
  </message>
  <message>
   <source>The affected persons need the communes (COMMUNES), or COMMUNE_NUMBER and COMMUNE_NAME.</source>
   <translation>Il conteggio delle persone esposte richiede i Comuni (COMMUNES), oppure COMMUNE_NUMBER e COMMUNE_NAME.</translation>
  </message>
  <message>
   <source>The affected persons need the residents (RESIDENTS, RESIDENTS_FIELD).</source>
   <translation>Il conteggio delle persone esposte richiede gli abitanti (RESIDENTS, RESIDENTS_FIELD).</translation>
  </message>
  <message>
   <source>The analyses of these communes are not converted, as the two models count differently: {communes}. Name residents that cover them too.</source>
   <translation>Le analisi di questi comuni non vengono convertite, perché i due modelli contano in modo diverso: {communes}. Indicare abitanti che coprano anche questi.</translation>
  </message>
  <message>
   <source>The area is empty, not closed or crosses itself.</source>
   <translation>La superficie è vuota, non è chiusa o si autointerseca.</translation>
  </message>
  <message>
   <source>The axes of a coordinate are not in the order C1, C2, C3.</source>
   <translation>Gli assi di una coordinata non sono nell’ordine C1, C2, C3.</translation>
  </message>
  <message>
   <source>The basis has no footprints, so no building is written.</source>
   <translation>I dati di base non hanno impronte, quindi non viene scritto alcun edificio.</translation>
  </message>
  <message>
   <source>The basis no longer gives this analysis. Update the results.</source>
   <translation>I dati di base non danno più questa analisi. Aggiornare i risultati.</translation>
  </message>
  <message>
   <source>The basket id '{bid}' is missing, malformed or used twice.</source>
   <translation>L’ID del contenitore «{bid}» manca, è malformato o è usato due volte.</translation>
  </message>
  <message>
   <source>The basket {basket} is no topic of the transfer's models.</source>
   <translation>Il contenitore {basket} non è un tema dei modelli del trasferimento.</translation>
  </message>
  <message>
   <source>The building has a point at the alarm value, but this one exceeds the immission limit by more. As its maximum, it has the map draw the building in a lower class.</source>
   <translation>L’edificio ha un punto al valore d’allarme, ma questo supera di più il valore limite d’immissione. Poiché è il massimo, la mappa mostra l’edificio in una classe inferiore.</translation>
  </message>
  <message>
   <source>The building has points of several road owners in one state. Keep those of its main source (Zürich 4.3.5).</source>
   <translation>L’edificio ha, nello stesso stato, punti di più proprietari stradali. Mantenere quelli della fonte principale (Zurigo 4.3.5).</translation>
  </message>
  <message>
   <source>The buildings that get other levels are ruled anew in the calculation {new}. {old} stays as it is.</source>
   <translation>Gli edifici che ricevono altri livelli sono oggetto di una nuova decisione nel calcolo {new}. {old} resta com’è.</translation>
  </message>
  <message>
   <source>The cadastre cannot tell whether it lies in the row's commune. Give the cadastre a layer of communes.</source>
   <translation>Il catasto non può dire se si trova nel comune della riga. Dare al catasto un layer dei comuni.</translation>
  </message>
  <message>
   <source>The cadastre has neither points nor footprints, so no section can be named.</source>
   <translation>Il catasto non ha né punti né impronte, quindi non si può indicare alcun tratto.</translation>
  </message>
  <message>
   <source>The cadastre has no dominant points.</source>
   <translation>Il catasto non ha punti dominanti.</translation>
  </message>
  <message>
   <source>The cadastre has no sensitivity level for this building, so no limit can be given in decibels.</source>
   <translation>Il catasto non indica un grado di sensibilità per questo edificio, quindi non si può dare un valore limite in decibel.</translation>
  </message>
  <message>
   <source>The cadastre has {other}, but no {table} ({label}), which a delivery should have with them.</source>
   <translation>Il catasto contiene {other}, ma nessuna {table} ({label}), che in una consegna dovrebbe accompagnarli.</translation>
  </message>
  <message>
   <source>The cadastre holds no object.</source>
   <translation>Il catasto non contiene alcun oggetto.</translation>
  </message>
  <message>
   <source>The calculation {id} begins on {day} and lacks buildings of another dataset. It gets a copy of their points, with their earlier levels: {buildings}.</source>
   <translation>Il calcolo {id} inizia il {day} e gli mancano edifici di un altro set di dati. Riceve una copia dei loro punti, con i livelli precedenti: {buildings}.</translation>
  </message>
  <message>
   <source>The calculation {id} gets its year {year} back, as its copy has the new one.</source>
   <translation>Il calcolo {id} riprende il suo anno {year}, perché la sua copia ha quello nuovo.</translation>
  </message>
  <message>
   <source>The calculation {id} goes on as {later}, so that is changed. To correct the past, give a past day.</source>
   <translation>Il calcolo {id} prosegue come {later}, quindi viene modificato quest’ultimo. Per correggere il passato, indicare un giorno passato.</translation>
  </message>
  <message>
   <source>The calculation {id} holds only until {day}, so nothing changes for today.</source>
   <translation>Il calcolo {id} vale solo fino al {day}, quindi per oggi non cambia nulla.</translation>
  </message>
  <message>
   <source>The calculation {id} is now of the year {year}, like its version.</source>
   <translation>Il calcolo {id} ha ora l’anno {year}, come la sua versione.</translation>
  </message>
  <message>
   <source>The calculation {new} continues {old} from {day}. Earlier days keep the levels of {old}.</source>
   <translation>Il calcolo {new} prosegue {old} dal {day}. I giorni precedenti mantengono i livelli di {old}.</translation>
  </message>
  <message>
   <source>The calculation {other} holds too, for the same owner, commune and state. If one follows the other, give both the same {name}.</source>
   <translation>Vale anche il calcolo {other}, per lo stesso proprietario, comune e stato. Se uno segue l’altro, dare a entrambi lo stesso valore di {name}.</translation>
  </message>
  <message>
   <source>The calculation {other} holds too, for the same owner, commune, state and year. Join the two.</source>
   <translation>Vale anche il calcolo {other}, per lo stesso detentore, comune, stato e anno. Unire i due.</translation>
  </message>
  <message>
   <source>The calculation {second} replaces the earlier {first} only at its own buildings.</source>
   <translation>Il calcolo {second} sostituisce il precedente {first} solo per i propri edifici.</translation>
  </message>
  <message>
   <source>The calculations keep their years, as some replace others. Set the year of those that you renew.</source>
   <translation>I calcoli mantengono il loro anno, perché alcuni ne sostituiscono altri. Impostare l’anno di quelli che si rinnovano.</translation>
  </message>
  <message>
   <source>The catalogue gives the code {code} or the id {tid} to two different items.</source>
   <translation>Il catalogo attribuisce il codice {code} o l’ID {tid} a due voci diverse.</translation>
  </message>
  <message>
   <source>The catalogue is written to {file}.</source>
   <translation>Il catalogo è scritto in {file}.</translation>
  </message>
  <message>
   <source>The catalogue item in line {line} lacks its id or its code.</source>
   <translation>Alla voce del catalogo alla riga {line} manca l’ID o il codice.</translation>
  </message>
  <message>
   <source>The catalogue references rely on the built-in catalogue, whose ids for {edition} are inferred from the official V1_1 catalogue. Load the official catalogue of this edition to be certain.</source>
   <translation>I riferimenti al catalogo si basano sul catalogo integrato, i cui ID per {edition} sono dedotti dal catalogo ufficiale V1_1. Per averne la certezza, caricare il catalogo ufficiale di questa edizione.</translation>
  </message>
  <message>
   <source>The change of gradient must be above 0, and the shortest section at least 1 m.</source>
   <translation>Il cambio di pendenza deve superare 0 e il tratto più corto misurare almeno 1 m.</translation>
  </message>
  <message>
   <source>The class came with other levels or another use, and may no longer be right.</source>
   <translation>La classe è arrivata con altri livelli o un altro uso e forse non è più corretta.</translation>
  </message>
  <message>
   <source>The class {name} belongs to the topic {topic}, not to {other}.</source>
   <translation>La classe {name} appartiene al tema {topic}, non a {other}.</translation>
  </message>
  <message>
   <source>The coordinate {axis} is {value:.3f}, allowed is {low:.0f} to {high:.0f}.</source>
   <translation>La coordinata «{axis}» è {value:.3f}; è ammesso da {low:.0f} a {high:.0f}.</translation>
  </message>
  <message>
   <source>The coordinates cannot be transformed</source>
   <translation>Impossibile trasformare le coordinate</translation>
  </message>
  <message>
   <source>The coordinates of {layer} ({x:.0f}, {y:.0f}) do not tell their system. Give the coordinate system.</source>
   <translation>Le coordinate di {layer} ({x:.0f}, {y:.0f}) non rivelano il loro sistema. Indicare il sistema di coordinate.</translation>
  </message>
  <message>
   <source>The corridors are drawn from a grid of {size:.0f} m.</source>
   <translation>I corridoi sono tracciati da una griglia di {size:.0f} m.</translation>
  </message>
  <message>
   <source>The corridors could not be drawn</source>
   <translation>Non è stato possibile tracciare i corridoi</translation>
  </message>
  <message>
   <source>The counts grow from the year that the data or you give them: {years}.</source>
   <translation>I conteggi crescono dall’anno indicato dai dati o da voi: {years}.</translation>
  </message>
  <message>
   <source>The daily traffic and the hourly traffic (16 hours of day, 8 of night) differ by more than a tenth.</source>
   <translation>Il TGM e il traffico orario (16 ore di giorno, 8 di notte) differiscono di oltre un decimo.</translation>
  </message>
  <message>
   <source>The database did not confirm the publication. {schema} has the earlier one or the new one, whole</source>
   <translation>La banca dati non ha confermato la pubblicazione. {schema} contiene per intero quella precedente o quella nuova</translation>
  </message>
  <message>
   <source>The database has no schema {schema}, or that has no tables.</source>
   <translation>La banca dati non ha uno schema {schema}, oppure questo non ha tabelle.</translation>
  </message>
  <message>
   <source>The database has objects of the models {first} and {second}. Export each as XTF with ili2db.</source>
   <translation>La banca dati contiene oggetti dei modelli {first} e {second}. Esportare ciascuno come XTF con ili2db.</translation>
  </message>
  <message>
   <source>The database lacks the extension PostGIS. Ask its administrator for it.</source>
   <translation>Alla banca dati manca l’estensione PostGIS. Richiederla a chi la amministra.</translation>
  </message>
  <message>
   <source>The database was made with ili2db's option {option}, which is not read. Export it as XTF with ili2db.</source>
   <translation>La banca dati è stata creata con l’opzione {option} di ili2db, che non viene letta. Esportarla come XTF con ili2db.</translation>
  </message>
  <message>
   <source>The dataset already has this state ({id}).</source>
   <translation>Il set di dati ha già questo stato ({id}).</translation>
  </message>
  <message>
   <source>The dataset does not have this yet: {title} ({name}).</source>
   <translation>Al set di dati manca ancora: {title} ({name}).</translation>
  </message>
  <message>
   <source>The dataset has no history yet.</source>
   <translation>Il set di dati non ha ancora una cronologia.</translation>
  </message>
  <message>
   <source>The dataset has no {table} yet. Add one first.</source>
   <translation>Il set di dati non ha ancora un oggetto {table}. Aggiungerne prima uno.</translation>
  </message>
  <message>
   <source>The datasets differ in the choice {name}. Each point keeps its class until you name the zones.</source>
   <translation>I set di dati differiscono nella scelta {name}. Ogni punto mantiene la sua classe finché non si indicano le zone.</translation>
  </message>
  <message>
   <source>The delivered maximum, which the map draws, is no longer the worst point.</source>
   <translation>Il massimo consegnato, che la carta disegna, non è più il punto peggiore.</translation>
  </message>
  <message>
   <source>The delivery was forced despite errors: {rules}.</source>
   <translation>La consegna è stata forzata nonostante gli errori: {rules}.</translation>
  </message>
  <message>
   <source>The dominant points and building maxima</source>
   <translation>I punti dominanti e i massimi degli edifici</translation>
  </message>
  <message>
   <source>The edition {name} is read, but not written.</source>
   <translation>L’edizione {name} viene letta, ma non scritta.</translation>
  </message>
  <message>
   <source>The emission level ({period}) is {level:g} dB, but the estimate from the traffic is {estimate:.0f} dB.</source>
   <translation>Il livello di emissione ({period}) è {level:g} dB, ma la stima dal traffico è {estimate:.0f} dB.</translation>
  </message>
  <message>
   <source>The emission level of a road nearby no longer fits its traffic.</source>
   <translation>Il livello di emissione di una strada vicina non corrisponde più al suo traffico.</translation>
  </message>
  <message>
   <source>The exceedance of the points is not known. Run 'Assess limit values' first.</source>
   <translation>Il superamento nei punti non è noto. Eseguire prima «Valuta secondo i valori limite».</translation>
  </message>
  <message>
   <source>The federal classes need sensitivity levels. Give ZONES and ZONE_FIELD, or run 'Assess limit values'.</source>
   <translation>Le classi federali richiedono i gradi di sensibilità. Indicare ZONES e ZONE_FIELD, oppure eseguire «Valuta secondo i valori limite».</translation>
  </message>
  <message>
   <source>The field names of {file} are damaged.</source>
   <translation>I nomi dei campi di {file} sono danneggiati.</translation>
  </message>
  <message>
   <source>The field {field} of {layer} holds no sensitivity level that can be read. It holds: {names}.</source>
   <translation>Il campo {field} di {layer} non contiene alcun grado di sensibilità leggibile. Contiene: {names}.</translation>
  </message>
  <message>
   <source>The file mixes known and unknown coordinate systems, among them '{name}'.</source>
   <translation>Il file mescola sistemi di coordinate noti e sconosciuti, tra cui «{name}».</translation>
  </message>
  <message>
   <source>The file names no known coordinate system (srsName is '{name}'). The dataset has none.</source>
   <translation>Il file non indica alcun sistema di coordinate noto (srsName è «{name}»). Il set di dati ne è privo.</translation>
  </message>
  <message>
   <source>The geometry is empty, in several parts or of the wrong kind.</source>
   <translation>La geometria è vuota, in più parti o del tipo sbagliato.</translation>
  </message>
  <message>
   <source>The gradients are missing</source>
   <translation>Mancano le pendenze</translation>
  </message>
  <message>
   <source>The ground height is not known. Give a terrain raster, a field, a constant, or footprints with Z.</source>
   <translation>La quota del suolo non è nota. Indicare un raster del terreno, un campo, una costante o piante con Z.</translation>
  </message>
  <message>
   <source>The growth must be between -100 and 100 per cent a year.</source>
   <translation>La crescita deve essere compresa tra -100 e 100 per cento all’anno.</translation>
  </message>
  <message>
   <source>The header does not name the sender (SENDER).</source>
   <translation>L’intestazione non indica il mittente (SENDER).</translation>
  </message>
  <message>
   <source>The heights in {name} are taken as they are.</source>
   <translation>Le quote in {name} sono riprese così come sono.</translation>
  </message>
  <message>
   <source>The hourly traffic and the SWISS10 categories contradict each other. Correct or empty the older.</source>
   <translation>Il traffico orario e le categorie SWISS10 si contraddicono. Correggere o svuotare i dati più vecchi.</translation>
  </message>
  <message>
   <source>The immission limit can be exceeded</source>
   <translation>Il valore limite d’immissione può essere superato</translation>
  </message>
  <message>
   <source>The important roads are those with more than 3 million vehicles a year.</source>
   <translation>Le strade importanti sono quelle con più di 3 milioni di veicoli all’anno.</translation>
  </message>
  <message>
   <source>The input form cannot say that heights are absolute. Give the height above the ground, or write the output form.</source>
   <translation>La forma di input non può indicare che le altezze sono assolute. Indicare l’altezza dal suolo o scrivere la forma di output.</translation>
  </message>
  <message>
   <source>The input form takes the height from REL_HEIGHT and the output form from the vertices. Fill in only one.</source>
   <translation>La forma di input prende l’altezza da REL_HEIGHT, quella di output dai vertici. Compilare solo uno dei due.</translation>
  </message>
  <message>
   <source>The latest results have new points beside it, but no level for it.</source>
   <translation>Gli ultimi risultati hanno nuovi punti accanto, ma nessun livello per esso.</translation>
  </message>
  <message>
   <source>The layer '{layer}' has unsaved edits, which are checked when you save them.</source>
   <translation>Il layer «{layer}» ha modifiche non salvate, che saranno verificate al salvataggio.</translation>
  </message>
  <message>
   <source>The layer '{layer}' has unsaved edits, which would be left out. Save or discard them.</source>
   <translation>Il layer «{layer}» ha modifiche non salvate, che verrebbero omesse. Salvarle o scartarle.</translation>
  </message>
  <message>
   <source>The layer '{layer}' still has unsaved edits.</source>
   <translation>Il layer «{layer}» ha ancora modifiche non salvate.</translation>
  </message>
  <message>
   <source>The level is higher by night than by day. Are the two swapped?</source>
   <translation>Il livello è più alto di notte che di giorno. Sono scambiati?</translation>
  </message>
  <message>
   <source>The levels are stale: what they were calculated from has changed since. They need a new calculation.</source>
   <translation>I livelli sono superati: i dati del loro calcolo sono cambiati nel frattempo. Vanno ricalcolati.</translation>
  </message>
  <message>
   <source>The levels at this building were not calculated, so it is not assessed.</source>
   <translation>I livelli presso questo edificio non sono stati calcolati, quindi non è valutato.</translation>
  </message>
  <message>
   <source>The limit-value classes need the sensitivity zones (ZONES, ZONE_FIELD); until then they stay as they are.</source>
   <translation>Le classi di valore limite richiedono le zone dei gradi di sensibilità (ZONES, ZONE_FIELD); fino ad allora restano invariate.</translation>
  </message>
  <message>
   <source>The line has an arc, which the model does not allow. It is stored as straight segments.</source>
   <translation>La linea ha un arco, che il modello non ammette. È salvato come segmenti retti.</translation>
  </message>
  <message>
   <source>The line has no length.</source>
   <translation>La linea ha lunghezza nulla.</translation>
  </message>
  <message>
   <source>The line is the same as {other}.</source>
   <translation>La linea è identica a {other}.</translation>
  </message>
  <message>
   <source>The line is the top edge</source>
   <translation>La linea è il bordo superiore</translation>
  </message>
  <message>
   <source>The line runs on top of {other} for {length:.1f} m.</source>
   <translation>La linea si sovrappone a {other} per {length:.1f} m.</translation>
  </message>
  <message>
   <source>The loudest of each facade</source>
   <translation>Il più esposto di ogni facciata</translation>
  </message>
  <message>
   <source>The loudest of each floor</source>
   <translation>Il più esposto di ogni piano</translation>
  </message>
  <message>
   <source>The loudest of each vertical</source>
   <translation>Il più esposto di ogni verticale</translation>
  </message>
  <message>
   <source>The lowest level is above the highest.</source>
   <translation>Il livello minimo è superiore al massimo.</translation>
  </message>
  <message>
   <source>The merged lines ({names}) differ in their traffic. Check that of the merged line, or undo.</source>
   <translation>Le linee fuse ({names}) hanno traffico diverso. Verificare quello della nuova linea o annullare.</translation>
  </message>
  <message>
   <source>The model has no attribute {attribute}. It is kept as an extra column.</source>
   <translation>Il modello non ha l’attributo {attribute}. Esso è conservato come colonna aggiuntiva.</translation>
  </message>
  <message>
   <source>The model has no class {name}. Its objects are kept in an extra table.</source>
   <translation>Il modello non ha la classe {name}. I suoi oggetti sono conservati in una tabella aggiuntiva.</translation>
  </message>
  <message>
   <source>The model has no {attribute}.</source>
   <translation>Il modello non ha {attribute}.</translation>
  </message>
  <message>
   <source>The model {model} has no INTERLIS form.</source>
   <translation>Il modello {model} non ha una forma INTERLIS.</translation>
  </message>
  <message>
   <source>The model {model} has no edition {name}. Its editions are: {names}.</source>
   <translation>Il modello {model} non ha l’edizione {name}. Le sue edizioni sono: {names}.</translation>
  </message>
  <message>
   <source>The name {file} does not tell the format. Use {suffixes}, or a folder for shapefiles.</source>
   <translation>Il nome {file} non rivela il formato. Usare {suffixes}, o una cartella per gli shapefile.</translation>
  </message>
  <message>
   <source>The new levels give buildings another main source, but the levels of the own roads are the old ones. Give new ones, or confirm them.</source>
   <translation>I nuovi livelli danno un’altra fonte principale ad alcuni edifici, ma i livelli delle proprie strade sono quelli vecchi. Indicarne di nuovi o confermarli.</translation>
  </message>
  <message>
   <source>The new version must begin after the old one, which is valid from {day}.</source>
   <translation>La nuova versione deve iniziare dopo la precedente, valida dal {day}.</translation>
  </message>
  <message>
   <source>The object has no id (tid).</source>
   <translation>L’oggetto non ha un ID (tid).</translation>
  </message>
  <message>
   <source>The object id is also the id of a basket.</source>
   <translation>L’ID dell’oggetto è anche l’ID di un contenitore.</translation>
  </message>
  <message>
   <source>The object id is {value}. Use only letters, digits, '_', '-' and '.'.</source>
   <translation>L’ID dell’oggetto è {value}. Usare solo lettere, cifre, «_», «-» e «.».</translation>
  </message>
  <message>
   <source>The object id {value} is also the id of a catalogue item.</source>
   <translation>L’ID dell’oggetto {value} è anche l’ID di una voce del catalogo.</translation>
  </message>
  <message>
   <source>The object id {value} is used more than once.</source>
   <translation>L’ID dell’oggetto {value} è usato più volte.</translation>
  </message>
  <message>
   <source>The object is not in this project, or it was deleted.</source>
   <translation>L’oggetto non è in questo progetto o è stato eliminato.</translation>
  </message>
  <message>
   <source>The official map has no symbol for galleries, portals and other barriers.</source>
   <translation>La mappa ufficiale non ha un simbolo per gallerie, portali e altri ostacoli.</translation>
  </message>
  <message>
   <source>The official map shows only dominant points and building maxima above 53 dB. If those are missing, update the results. The unofficial style with all points shows the others.</source>
   <translation>La mappa ufficiale mostra solo i punti dominanti e i massimi degli edifici sopra 53 dB. Se mancano, aggiornare i risultati. Lo stile non ufficiale con tutti i punti mostra gli altri.</translation>
  </message>
  <message>
   <source>The official style</source>
   <translation>Lo stile ufficiale</translation>
  </message>
  <message>
   <source>The official style shows this cadastre from 1:{scale:.0f}. Zoom in to see it.</source>
   <translation>Lo stile ufficiale mostra questo catasto a partire da 1:{scale:.0f}. Ingrandire per vederlo.</translation>
  </message>
  <message>
   <source>The output could not be moved into place ({cause}), nor all be put back. Look at these files, where '.earlier' marks what was there before: {files}.</source>
   <translation>Non è stato possibile spostare l’output al suo posto ({cause}), né ripristinare tutto. Controllare questi file, dove «.earlier» indica ciò che c’era prima: {files}.</translation>
  </message>
  <message>
   <source>The past calculations {ids} keep the people that were counted for them. To count one with these residents, name it as the calculation.</source>
   <translation>I calcoli passati {ids} mantengono le persone contate per essi. Per contarne uno con questi abitanti, indicarlo come calcolo.</translation>
  </message>
  <message>
   <source>The pavement correction was not measured, so a standard correction must be chosen.</source>
   <translation>La correzione della pavimentazione non è stata misurata, quindi va scelta una correzione standard.</translation>
  </message>
  <message>
   <source>The people of these communes are counted anew, with the residents of the basis: {communes}.</source>
   <translation>Le persone di questi comuni vengono ricontate con gli abitanti dei dati di base: {communes}.</translation>
  </message>
  <message>
   <source>The persons per flat need the table that counts the flats. Give it as RESIDENTS.</source>
   <translation>Le persone per abitazione richiedono la tabella che conta le abitazioni. Indicarla come RESIDENTS.</translation>
  </message>
  <message>
   <source>The planning value applies (new installation)</source>
   <translation>Si applica il valore di pianificazione (impianto nuovo)</translation>
  </message>
  <message>
   <source>The planning value applies at this point</source>
   <translation>In questo punto si applica il valore di pianificazione</translation>
  </message>
  <message>
   <source>The planning value applies here.</source>
   <translation>Qui si applica il valore di pianificazione.</translation>
  </message>
  <message>
   <source>The planning value can be exceeded</source>
   <translation>Il valore di pianificazione può essere superato</translation>
  </message>
  <message>
   <source>The project has no layer of a noise cadastre.</source>
   <translation>Il progetto non ha alcun layer di un catasto dei rumori.</translation>
  </message>
  <message>
   <source>The relationship {name} could not be written.</source>
   <translation>Impossibile scrivere la relazione {name}.</translation>
  </message>
  <message>
   <source>The residents are missing</source>
   <translation>Mancano gli abitanti</translation>
  </message>
  <message>
   <source>The residents do not cover the communes {numbers}, so their analyses stay as they are. To count them all the same, delete those and name the residents again.</source>
   <translation>Gli abitanti non coprono i comuni {numbers}; le loro analisi restano come sono. Per contarli comunque, eliminarle e indicare di nuovo gli abitanti.</translation>
  </message>
  <message>
   <source>The residents were taken for the earlier communes only. Give them again with the new ones.</source>
   <translation>Gli abitanti sono stati ripresi solo per i comuni precedenti. Indicarli di nuovo insieme a quelli nuovi.</translation>
  </message>
  <message>
   <source>The results of {file} are out of date. They are merged as an update gives them.</source>
   <translation>I risultati di {file} non sono aggiornati. Vengono uniti come li darebbe un aggiornamento.</translation>
  </message>
  <message>
   <source>The road has no traffic.</source>
   <translation>La strada non ha traffico.</translation>
  </message>
  <message>
   <source>The roads of the versions {ids} are near these points today, but their owners have none in this state. Project them too, or the levels will be too low.</source>
   <translation>Le strade delle versioni {ids} sono oggi vicine a questi punti, ma i loro proprietari non ne hanno in questo stato. Proiettare anche quelle, altrimenti i livelli saranno troppo bassi.</translation>
  </message>
  <message>
   <source>The row has no geometry.</source>
   <translation>La riga non ha geometria.</translation>
  </message>
  <message>
   <source>The row has {cells} cells, the header has {names}.</source>
   <translation>La riga ha {cells} celle, l’intestazione ne ha {names}.</translation>
  </message>
  <message>
   <source>The rows of {layer} name the version {theirs}, but {ours} holds today. Name the one that is meant.</source>
   <translation>Le righe di {layer} indicano la versione {theirs}, ma oggi vale {ours}. Indicare quella voluta.</translation>
  </message>
  <message>
   <source>The rows of {layer} name the version {theirs}. They go into {ours}, as you asked.</source>
   <translation>Le righe di {layer} indicano la versione {theirs}. Vanno in {ours}, come richiesto.</translation>
  </message>
  <message>
   <source>The ruled version {id} has no levels of its own yet, so these go to the earlier ruling. If that is not meant, undo this and load its totals first.</source>
   <translation>La versione decisa {id} non ha ancora livelli propri, quindi questi vanno nella decisione precedente. Se non è voluto, annullare e caricare prima i suoi livelli totali.</translation>
  </message>
  <message>
   <source>The schema {schema} could not be read</source>
   <translation>Non è stato possibile leggere lo schema {schema}</translation>
  </message>
  <message>
   <source>The section has no kilometres.</source>
   <translation>Il tratto non ha chilometraggio.</translation>
  </message>
  <message>
   <source>The section has no traffic. Fill in the hourly traffic, the daily traffic or the SWISS10 categories.</source>
   <translation>La tratta non ha traffico. Compilare il traffico orario, il traffico giornaliero o le categorie SWISS10.</translation>
  </message>
  <message>
   <source>The series would have {count} sheets; it can have 1 to {most}. Choose another scale or extent.</source>
   <translation>La serie avrebbe {count} fogli; può averne da 1 a {most}. Scegliere un’altra scala o estensione.</translation>
  </message>
  <message>
   <source>The shapefiles have the fields of the form '{form}', which has no object ids (tid).</source>
   <translation>Gli shapefile hanno i campi della forma «{form}», che non ha ID degli oggetti (tid).</translation>
  </message>
  <message>
   <source>The source file has errors in how it is written. Validate it to see them.</source>
   <translation>Il file di origine contiene errori nel modo in cui è scritto. Validarlo per vederli.</translation>
  </message>
  <message>
   <source>The spacing and the floor height must be at least 0.5 m.</source>
   <translation>La spaziatura e l’altezza del piano devono essere di almeno 0.5 m.</translation>
  </message>
  <message>
   <source>The steps as JSON</source>
   <translation>I passi come JSON</translation>
  </message>
  <message>
   <source>The stored results are out of date. This answer follows from the facts as they are now.</source>
   <translation>I risultati salvati non sono aggiornati. Questa risposta deriva dai dati attuali.</translation>
  </message>
  <message>
   <source>The table has a name that is only similar.</source>
   <translation>La tabella contiene solo un nome simile.</translation>
  </message>
  <message>
   <source>The table has no column {column}, so its levels go to {state}. {others} has the same ids and waits for levels; if they are meant for that, undo this and name it.</source>
   <translation>La tabella non ha la colonna {column}, quindi i suoi livelli vanno a {state}. {others} ha gli stessi identificatori e attende dei livelli; se sono destinati a quello, annullare il passo e indicarlo.</translation>
  </message>
  <message>
   <source>The table {table} is not in this project.</source>
   <translation>La tabella {table} non è in questo progetto.</translation>
  </message>
  <message>
   <source>The target needs what the source lacks. Give these parameters: {names}.</source>
   <translation>La destinazione richiede ciò che manca all’origine. Indicare questi parametri: {names}.</translation>
  </message>
  <message>
   <source>The template {file} has no class of this model.</source>
   <translation>Il template {file} non ha alcuna classe di questo modello.</translation>
  </message>
  <message>
   <source>The template's {layer} already holds objects; they stay.</source>
   <translation>{layer} del template contiene già oggetti; essi restano.</translation>
  </message>
  <message>
   <source>The template's {layer} is in another coordinate system than the dataset (EPSG:{epsg}).</source>
   <translation>{layer} del template è in un sistema di coordinate diverso da quello del set di dati (EPSG:{epsg}).</translation>
  </message>
  <message>
   <source>The terrain could not be thinned</source>
   <translation>Non è stato possibile diradare il terreno</translation>
  </message>
  <message>
   <source>The traffic and the emission levels of {count} lines are projected to {year}. Calculate the immissions again.</source>
   <translation>Il traffico e i livelli di emissione di {count} linee sono proiettati al {year}. Ricalcolare le immissioni.</translation>
  </message>
  <message>
   <source>The traffic changes along it. Split it there.</source>
   <translation>Il traffico cambia lungo il tratto. Dividerlo in quel punto.</translation>
  </message>
  <message>
   <source>The traffic figures are from {year}. Those of such roads are to be renewed within {years} years (Zürich 2.3.3).</source>
   <translation>I dati di traffico sono del {year}. Per tali strade vanno rinnovati entro {years} anni (Zurigo 2.3.3).</translation>
  </message>
  <message>
   <source>The traffic is missing</source>
   <translation>Manca il traffico</translation>
  </message>
  <message>
   <source>The traffic of {count} lines is projected to {year}. Their emission levels are now out of date and are marked so; calculate them, and the immissions, again.</source>
   <translation>Il traffico di {count} linee è proiettato al {year}. I loro livelli di emissione sono ora superati e contrassegnati come tali; ricalcolarli, insieme alle immissioni.</translation>
  </message>
  <message>
   <source>The train movements count only with EMI_TYPE = 2.</source>
   <translation>I movimenti dei treni contano solo con EMI_TYPE = 2.</translation>
  </message>
  <message>
   <source>The transfer does not begin with its header (HEADERSECTION).</source>
   <translation>Il trasferimento non inizia con la sua intestazione (HEADERSECTION).</translation>
  </message>
  <message>
   <source>The transfer does not consist of one header and one data section.</source>
   <translation>Il trasferimento non è composto da un’intestazione e da una sezione di dati.</translation>
  </message>
  <message>
   <source>The transfer follows the unofficial model {name}.ili, written beside it.</source>
   <translation>Il file di trasferimento segue il modello non ufficiale {name}.ili, scritto accanto.</translation>
  </message>
  <message>
   <source>The transfer has more than {limit} classes that the model lacks, which is the limit.</source>
   <translation>Il file di trasferimento ha più di {limit} classi assenti dal modello, che è il limite.</translation>
  </message>
  <message>
   <source>The transfer is not written as INTERLIS demands</source>
   <translation>Il file di trasferimento non è scritto come richiede INTERLIS</translation>
  </message>
  <message>
   <source>The transfer mixes the models {first} and {second}. Split it into one file for each.</source>
   <translation>Il file di trasferimento mescola i modelli {first} e {second}. Dividerlo in un file per modello.</translation>
  </message>
  <message>
   <source>The two models count affected persons differently. Give the result its residents to count them.</source>
   <translation>I due modelli contano diversamente le persone esposte. Assegnare al risultato i suoi abitanti per contarle.</translation>
  </message>
  <message>
   <source>The validity ends before it begins.</source>
   <translation>La validità termina prima di iniziare.</translation>
  </message>
  <message>
   <source>The validity ends before the barrier was captured.</source>
   <translation>La validità termina prima del rilevamento della parete.</translation>
  </message>
  <message>
   <source>The version has no calculation whose points could be copied.</source>
   <translation>La versione non ha un calcolo di cui copiare i punti.</translation>
  </message>
  <message>
   <source>The version {first} now ends on {day}, as {second} follows it.</source>
   <translation>La versione {first} termina ora il {day}, perché {second} le succede.</translation>
  </message>
  <message>
   <source>The version {id} ({name}) began on the same day, so it is replaced. Undo brings it back.</source>
   <translation>La versione {id} ({name}) iniziava lo stesso giorno, quindi viene sostituita. Annullare il passo la ripristina.</translation>
  </message>
  <message>
   <source>The version {id} ({name}) ends on {day}.</source>
   <translation>La versione {id} ({name}) termina il {day}.</translation>
  </message>
  <message>
   <source>The version {id} ({name}) is valid from {day}.</source>
   <translation>La versione {id} ({name}) è valida dal {day}.</translation>
  </message>
  <message>
   <source>The version {id} ended on {day}, so this changes the past and nothing for today. If today is meant, undo this and name the version that holds.</source>
   <translation>La versione {id} è terminata il {day}; ciò modifica quindi il passato, e nulla per oggi. Se è inteso oggi, annullare e indicare la versione valida.</translation>
  </message>
  <message>
   <source>The version {id} ended on {day}. The projection starts from its traffic, not from today's.</source>
   <translation>La versione {id} è terminata il {day}. La proiezione parte dal suo traffico, non da quello di oggi.</translation>
  </message>
  <message>
   <source>The version {id} follows on {day}, and does not get the changes that you make to the new one.</source>
   <translation>La versione {id} segue il {day} e non riceve le modifiche fatte a quella nuova.</translation>
  </message>
  <message>
   <source>The version {second} continues {first} from {day}.</source>
   <translation>La versione {second} prosegue {first} dal {day}.</translation>
  </message>
  <message>
   <source>The versions {first} and {second} are of one owner, commune and state, but of other years or models, so they cannot be joined. End one, or give both the same years.</source>
   <translation>Le versioni {first} e {second} hanno lo stesso detentore, comune e stato, ma altri anni o modelli, quindi non si possono unire. Terminarne una, o dare a entrambe gli stessi anni.</translation>
  </message>
  <message>
   <source>The width must be between 0 and 1000 m, and the tolerance above 0.</source>
   <translation>La larghezza deve essere tra 0 e 1000 m e la tolleranza maggiore di 0.</translation>
  </message>
  <message>
   <source>The yearly traffic and 365 days of the hourly traffic differ by more than a tenth.</source>
   <translation>Il traffico annuo e 365 giorni del traffico orario differiscono di oltre un decimo.</translation>
  </message>
  <message>
   <source>The zones are missing</source>
   <translation>Mancano le zone</translation>
  </message>
  <message>
   <source>The zones do not cover the calculations {ids}. Outside the zones, their points keep their classes.</source>
   <translation>Le zone non coprono i calcoli {ids}. Fuori dalle zone i loro punti mantengono le proprie classi.</translation>
  </message>
  <message>
   <source>The {count} baskets of the topic {topic} become one.</source>
   <translation>I {count} contenitori del tema {topic} diventano uno solo.</translation>
  </message>
  <message>
   <source>There are no zones, so sensitivity level {level} is assumed.</source>
   <translation>Non ci sono zone, quindi si assume il grado di sensibilità {level}.</translation>
  </message>
  <message>
   <source>There is no conversion from {source} to {target}. These exist: {routes}.</source>
   <translation>Non esiste una conversione da {source} a {target}. Esistono queste: {routes}.</translation>
  </message>
  <message>
   <source>There is no model {name}. The models are: {names}.</source>
   <translation>Non esiste il modello {name}. I modelli sono: {names}.</translation>
  </message>
  <message>
   <source>There is no parameter {name}. The parameters are: {names}.</source>
   <translation>Non esiste un parametro {name}. I parametri sono: {names}.</translation>
  </message>
  <message>
   <source>These footprints are added to the basis. New or changed: {new}, in the place of {replaced}. Others that stay: {staying}.</source>
   <translation>Queste piante si aggiungono ai dati di base. Nuove o modificate: {new}, al posto di {replaced}. Altre, che restano: {staying}.</translation>
  </message>
  <message>
   <source>These footprints replace all earlier ones (otherwise they are added)</source>
   <translation>Queste piante sostituiscono tutte le precedenti (altrimenti si aggiungono)</translation>
  </message>
  <message>
   <source>These footprints replace all that the basis had. New or changed: {new}, in the place of {replaced}.</source>
   <translation>Queste piante sostituiscono tutte quelle dei dati di base. Nuove o modificate: {new}, al posto di {replaced}.</translation>
  </message>
  <message>
   <source>These levels are for {day}, but {id} has no new version by then. So they replace those of today and of earlier days. If that is not meant, undo this and make the version first.</source>
   <translation>Questi livelli valgono per il {day}, ma entro allora {id} non ha una nuova versione. Sostituiscono quindi quelli di oggi e dei giorni precedenti. Se non è voluto, annullare e creare prima la versione.</translation>
  </message>
  <message>
   <source>These look like levels by the EU's method and periods, which are not Swiss rating levels.</source>
   <translation>Questi livelli sembrano seguire il metodo e i periodi dell’UE; non sono livelli di valutazione svizzeri.</translation>
  </message>
  <message>
   <source>These residents are for a horizon, so the calculations {ids} keep the people that were counted for them.</source>
   <translation>Questi abitanti valgono per un orizzonte. I calcoli {ids} mantengono quindi le persone contate per essi.</translation>
  </message>
  <message>
   <source>These results were exported on {day}, before the version of today began. They replace the levels of {id} for that day and earlier ones. If they are meant for today, undo this and export again.</source>
   <translation>Questi risultati sono stati esportati il {day}, prima dell’inizio della versione attuale. Sostituiscono i livelli di {id} per quel giorno e i precedenti. Se sono intesi per oggi, annullare ed esportare di nuovo.</translation>
  </message>
  <message>
   <source>These results were exported on {day}, before the version of today began. They replace the levels of {id}, which may be newer.</source>
   <translation>Questi risultati sono stati esportati il {day}, prima dell’inizio della versione attuale. Sostituiscono i livelli di {id}, che possono essere più recenti.</translation>
  </message>
  <message>
   <source>These results were loaded before, so they are no new calculation. Stale levels stay stale; if they still hold, confirm them.</source>
   <translation>Questi risultati sono già stati caricati, quindi non sono un nuovo calcolo. I livelli superati restano tali; confermarli se valgono ancora.</translation>
  </message>
  <message>
   <source>These results were made for {id}, and are loaded into {named} as you asked.</source>
   <translation>Questi risultati sono stati fatti per {id} e vengono caricati in {named}, come richiesto.</translation>
  </message>
  <message>
   <source>These values of it are not kept: {values}.</source>
   <translation>Questi suoi valori non vengono mantenuti: {values}.</translation>
  </message>
  <message>
   <source>They have no valid limit-value class.</source>
   <translation>Non hanno una classe di valore limite valida.</translation>
  </message>
  <message>
   <source>This conversion has no parameter {name}. It has: {names}.</source>
   <translation>Questa conversione non ha il parametro {name}. Ha: {names}.</translation>
  </message>
  <message>
   <source>This generated point copies a point that is not the dominant one. Update the results.</source>
   <translation>Questo punto generato copia un punto che non è quello dominante. Aggiornare i risultati.</translation>
  </message>
  <message>
   <source>This generated point differs from the point that it copies. Update the results.</source>
   <translation>Questo punto generato differisce dal suo originale. Aggiornare i risultati.</translation>
  </message>
  <message>
   <source>This input data is for another emission model than the one that its emission line names.</source>
   <translation>Questi dati di input riguardano un modello di emissione diverso da quello indicato dalla loro linea di emissione.</translation>
  </message>
  <message>
   <source>This installation of GDAL has no driver for PostgreSQL.</source>
   <translation>Questa installazione di GDAL non ha un driver per PostgreSQL.</translation>
  </message>
  <message>
   <source>This is a screening without obstacles, not a rating level.</source>
   <translation>Questo è un esame sommario senza ostacoli, non un livello di valutazione.</translation>
  </message>
  <message>
   <source>This model has no attribute for the main source; only the Zürich model has.</source>
   <translation>Questo modello non ha un attributo per la fonte di rumore principale; lo ha solo il modello zurighese.</translation>
  </message>
  <message>
   <source>This model has no code for dominant points; only the Zürich model has.</source>
   <translation>Questo modello non ha un codice per i punti dominanti; lo ha solo il modello zurighese.</translation>
  </message>
  <message>
   <source>This point is a dominant one, but has no generated point. Update the results.</source>
   <translation>Questo punto è dominante, ma non ha un punto generato. Aggiornare i risultati.</translation>
  </message>
  <message>
   <source>This point is generated and follows the point that it copies. Edit that one.</source>
   <translation>Questo punto è generato e segue il suo originale. Modificare quello.</translation>
  </message>
  <message>
   <source>This ruled point lacks the EGID that its building has in another calculation, so its residents are not counted in the ruling. Give it that EGID.</source>
   <translation>A questo punto deciso manca l’EGID che il suo edificio ha in un altro calcolo, quindi i suoi abitanti non sono contati nella decisione. Assegnargli quell’EGID.</translation>
  </message>
  <message>
   <source>This ruled point matches no point of the current state, though one stands beside it. If it is the same building, give both the same EGID and place. Until then no level is held against the ruling.</source>
   <translation>Questo punto fissato per decisione non corrisponde a nessun punto dello stato attuale, benché ce ne sia uno accanto. Se è lo stesso edificio, dare a entrambi lo stesso EGID e la stessa posizione. Fino ad allora nessun livello è confrontato con la decisione.</translation>
  </message>
  <message>
   <source>This village is synthetic and has {count} planted mistakes. The panel leads to them, and on to the delivery.</source>
   <translation>Questo villaggio è sintetico e contiene {count} errori intenzionali. Il pannello porta a essi e poi alla consegna.</translation>
  </message>
  <message>
   <source>This was a preview. Nothing was changed.</source>
   <translation>Era un’anteprima. Nulla è stato modificato.</translation>
  </message>
  <message>
   <source>This works on the two Swiss models only, not on {model}.</source>
   <translation>Funziona solo con i due modelli svizzeri, non con {model}.</translation>
  </message>
  <message>
   <source>Title</source>
   <translation>Titolo</translation>
  </message>
  <message>
   <source>To check and edit {file} here, import it into a cadastre. The file itself stays as it is.</source>
   <translation>Per controllare e modificare {file} qui, importarlo in un catasto. Il file stesso resta invariato.</translation>
  </message>
  <message>
   <source>To the Confederation (XTF)</source>
   <translation>Alla Confederazione (XTF)</translation>
  </message>
  <message>
   <source>To the canton (File Geodatabase)</source>
   <translation>Al Cantone (File Geodatabase)</translation>
  </message>
  <message>
   <source>Tolerance of the terrain [m]</source>
   <translation>Tolleranza del terreno [m]</translation>
  </message>
  <message>
   <source>Top edge</source>
   <translation>Bordo superiore</translation>
  </message>
  <message>
   <source>Track</source>
   <translation>Binario</translation>
  </message>
  <message>
   <source>Track axis</source>
   <translation>Asse del binario</translation>
  </message>
  <message>
   <source>Track correction</source>
   <translation>Correzione del binario</translation>
  </message>
  <message>
   <source>Tractors</source>
   <translation>Trattori</translation>
  </message>
  <message>
   <source>Tractors with loaded trailer</source>
   <translation>Trattori con rimorchio carico</translation>
  </message>
  <message>
   <source>Traffic</source>
   <translation>Traffico</translation>
  </message>
  <message>
   <source>Traffic figures older than the update interval</source>
   <translation>Dati di traffico più vecchi del termine di aggiornamento</translation>
  </message>
  <message>
   <source>Traffic from a table or layer</source>
   <translation>Traffico da tabella o layer</translation>
  </message>
  <message>
   <source>Traffic situation</source>
   <translation>Situazione di traffico</translation>
  </message>
  <message>
   <source>Traffic situation (new list)</source>
   <translation>Situazione di traffico (nuova lista)</translation>
  </message>
  <message>
   <source>Train movements</source>
   <translation>Movimenti dei treni</translation>
  </message>
  <message>
   <source>Trains</source>
   <translation>Treni</translation>
  </message>
  <message>
   <source>Trains a year</source>
   <translation>Treni all’anno</translation>
  </message>
  <message>
   <source>Tram</source>
   <translation>Tram</translation>
  </message>
  <message>
   <source>Tram 2000 Zürich</source>
   <translation>Tram 2000 Zurigo</translation>
  </message>
  <message>
   <source>Tram Cobra Zürich</source>
   <translation>Tram Cobra Zurigo</translation>
  </message>
  <message>
   <source>Tram Combino Basel</source>
   <translation>Tram Combino Basilea</translation>
  </message>
  <message>
   <source>Tram Combino Bern</source>
   <translation>Tram Combino Berna</translation>
  </message>
  <message>
   <source>Tram Flexity Basel</source>
   <translation>Tram Flexity Basilea</translation>
  </message>
  <message>
   <source>Tram Flexity Zürich</source>
   <translation>Tram Flexity Zurigo</translation>
  </message>
  <message>
   <source>Tram Tango Basel</source>
   <translation>Tram Tango Basilea</translation>
  </message>
  <message>
   <source>Tram data with sonROAD18</source>
   <translation>Dati del tram con sonROAD18</translation>
  </message>
  <message>
   <source>Tram in mixed traffic, annex 3 LSV</source>
   <translation>Tram in traffico misto, allegato 3 OIF</translation>
  </message>
  <message>
   <source>Tram on its own track in a tunnel, annex 4 LSV</source>
   <translation>Tram su tracciato proprio in galleria, allegato 4 OIF</translation>
  </message>
  <message>
   <source>Tram on its own track, annex 4 LSV</source>
   <translation>Tram su tracciato proprio, allegato 4 OIF</translation>
  </message>
  <message>
   <source>Tram type 12i</source>
   <translation>Tram tipo 12i</translation>
  </message>
  <message>
   <source>Trams</source>
   <translation>Tram</translation>
  </message>
  <message>
   <source>Transfer</source>
   <translation>File di trasferimento</translation>
  </message>
  <message>
   <source>Tunnel</source>
   <translation>Galleria</translation>
  </message>
  <message>
   <source>Tunnel (valid emission levels on request)</source>
   <translation>Galleria (valori di emissione validi su richiesta)</translation>
  </message>
  <message>
   <source>Tunnel with valid emission levels</source>
   <translation>Galleria con valori di emissione validi</translation>
  </message>
  <message>
   <source>Two calculations of one road owner hold for this building. The higher levels count here.</source>
   <translation>Per questo edificio valgono due calcoli dello stesso proprietario di strade. Qui contano i livelli più alti.</translation>
  </message>
  <message>
   <source>Two lines run beside it, perhaps one for each direction.</source>
   <translation>Vi corrono accanto due linee, forse una per direzione.</translation>
  </message>
  <message>
   <source>Type of barrier</source>
   <translation>Tipo di parete antirumore</translation>
  </message>
  <message>
   <source>Type of point</source>
   <translation>Tipo di punto</translation>
  </message>
  <message>
   <source>Type of track</source>
   <translation>Tipo di binario</translation>
  </message>
  <message>
   <source>Type of train</source>
   <translation>Tipo di treno</translation>
  </message>
  <message>
   <source>URI in the external system</source>
   <translation>URI nel sistema esterno</translation>
  </message>
  <message>
   <source>Unclear height</source>
   <translation>Altezza ambigua</translation>
  </message>
  <message>
   <source>Undo '{step}'</source>
   <translation>Annulla «{step}»</translation>
  </message>
  <message>
   <source>Undo the last step</source>
   <translation>Annulla l’ultimo passo</translation>
  </message>
  <message>
   <source>Unit missing or not known</source>
   <translation>Unità mancante o sconosciuta</translation>
  </message>
  <message>
   <source>Units that brake</source>
   <translation>Unità che frenano</translation>
  </message>
  <message>
   <source>Units that do not brake</source>
   <translation>Unità che non frenano</translation>
  </message>
  <message>
   <source>Unusable geometry</source>
   <translation>Geometria inutilizzabile</translation>
  </message>
  <message>
   <source>Up to date</source>
   <translation>Aggiornato</translation>
  </message>
  <message>
   <source>Update existing objects by id</source>
   <translation>Aggiorna gli oggetti esistenti per ID</translation>
  </message>
  <message>
   <source>Update results</source>
   <translation>Aggiorna i risultati</translation>
  </message>
  <message>
   <source>Upright</source>
   <translation>Verticale</translation>
  </message>
  <message>
   <source>Use of the room</source>
   <translation>Utilizzazione del locale</translation>
  </message>
  <message>
   <source>Valid from</source>
   <translation>Valido dal</translation>
  </message>
  <message>
   <source>Valid from (default: today)</source>
   <translation>Valida dal (predefinito: oggi)</translation>
  </message>
  <message>
   <source>Valid from, and date of capture of barriers</source>
   <translation>Valido dal, e data di rilevamento delle pareti antirumore</translation>
  </message>
  <message>
   <source>Valid on</source>
   <translation>Valido il</translation>
  </message>
  <message>
   <source>Valid on (default: today)</source>
   <translation>Valido il (predefinito: oggi)</translation>
  </message>
  <message>
   <source>Valid until</source>
   <translation>Valido fino al</translation>
  </message>
  <message>
   <source>Validate</source>
   <translation>Valida</translation>
  </message>
  <message>
   <source>Validation of {file}</source>
   <translation>Validazione di {file}</translation>
  </message>
  <message>
   <source>Validation report</source>
   <translation>Rapporto di validazione</translation>
  </message>
  <message>
   <source>Validity ends before it begins</source>
   <translation>Validità che termina prima di iniziare</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>Valore</translation>
  </message>
  <message>
   <source>Value of the wrong type</source>
   <translation>Valore del tipo sbagliato</translation>
  </message>
  <message>
   <source>Value out of range</source>
   <translation>Valore fuori dall’intervallo ammesso</translation>
  </message>
  <message>
   <source>Value outside the expected range</source>
   <translation>Valore fuori dall’intervallo atteso</translation>
  </message>
  <message>
   <source>Value that has no effect</source>
   <translation>Valore senza effetto</translation>
  </message>
  <message>
   <source>Values</source>
   <translation>Valori</translation>
  </message>
  <message>
   <source>Values are missing</source>
   <translation>Mancano valori</translation>
  </message>
  <message>
   <source>Values for rows that have none</source>
   <translation>Valori per le righe che non ne hanno</translation>
  </message>
  <message>
   <source>Values that fit no column</source>
   <translation>Valori che non rientrano in alcuna colonna</translation>
  </message>
  <message>
   <source>Values that stand for no level, such as -99, and are not stored</source>
   <translation>Valori come -99, che significano «nessun livello» e non sono salvati</translation>
  </message>
  <message>
   <source>Vans</source>
   <translation>Autofurgoni</translation>
  </message>
  <message>
   <source>Vans with semi-trailer</source>
   <translation>Autofurgoni con semirimorchio</translation>
  </message>
  <message>
   <source>Vans with trailer</source>
   <translation>Autofurgoni con rimorchio</translation>
  </message>
  <message>
   <source>Vehicle category (RMR)</source>
   <translation>Categoria di veicolo (RMR)</translation>
  </message>
  <message>
   <source>Vehicle category (RMR), where the type of train is none</source>
   <translation>Categoria di veicolo (RMR), se il tipo di treno non è una categoria</translation>
  </message>
  <message>
   <source>Vehicles</source>
   <translation>Veicoli</translation>
  </message>
  <message>
   <source>Vehicles a day</source>
   <translation>Veicoli al giorno</translation>
  </message>
  <message>
   <source>Vehicles a year, both directions</source>
   <translation>Veicoli all’anno, entrambi i sensi</translation>
  </message>
  <message>
   <source>Vehicles a year, this direction</source>
   <translation>Veicoli all’anno, questo senso</translation>
  </message>
  <message>
   <source>Vehicles, day and evening</source>
   <translation>Veicoli, giorno e sera</translation>
  </message>
  <message>
   <source>Version id</source>
   <translation>ID della versione</translation>
  </message>
  <message>
   <source>Version of the SWISS10 converter</source>
   <translation>Versione del convertitore SWISS10</translation>
  </message>
  <message>
   <source>Versions that are confirmed to hold, though the roads which they continue have changed: {count}.</source>
   <translation>Versioni confermate come valide, benché le strade che proseguono siano cambiate: {count}.</translation>
  </message>
  <message>
   <source>Very low burden</source>
   <translation>Molto bassa</translation>
  </message>
  <message>
   <source>Volvo 7900 EH buses</source>
   <translation>Autobus Volvo 7900 EH</translation>
  </message>
  <message>
   <source>Warning</source>
   <translation>Avviso</translation>
  </message>
  <message>
   <source>Warnings</source>
   <translation>Avvisi</translation>
  </message>
  <message>
   <source>Weather data</source>
   <translation>Dati meteorologici</translation>
  </message>
  <message>
   <source>What changed</source>
   <translation>Che cosa è cambiato</translation>
  </message>
  <message>
   <source>What most roads have</source>
   <translation>Vale per la maggior parte delle strade</translation>
  </message>
  <message>
   <source>What you leave empty stays as it is.</source>
   <translation>Ciò che si lascia vuoto resta invariato.</translation>
  </message>
  <message>
   <source>Where another owner's roads are near, the main source needs the own roads' levels (OWN_LEVELS).</source>
   <translation>Vicino alle strade di un altro detentore, la fonte principale richiede i livelli delle strade proprie (OWN_LEVELS).</translation>
  </message>
  <message>
   <source>Why they still hold</source>
   <translation>Perché valgono ancora</translation>
  </message>
  <message>
   <source>Width of the carriageway</source>
   <translation>Larghezza della carreggiata</translation>
  </message>
  <message>
   <source>Width of the deck</source>
   <translation>Larghezza dell’impalcato</translation>
  </message>
  <message>
   <source>With an outline: the building's maximum</source>
   <translation>Con bordo: il massimo dell’edificio</translation>
  </message>
  <message>
   <source>With levels</source>
   <translation>Con livelli</translation>
  </message>
  <message>
   <source>With stale levels</source>
   <translation>Con livelli superati</translation>
  </message>
  <message>
   <source>With this basis, results that the cadastre has now would change: {count}.</source>
   <translation>Con questi dati di base cambierebbero risultati attuali del catasto: {count}.</translation>
  </message>
  <message>
   <source>Without a base, the building is exported at altitude 0.</source>
   <translation>Senza base, l’edificio è esportato alla quota 0.</translation>
  </message>
  <message>
   <source>Without a class</source>
   <translation>Senza classe</translation>
  </message>
  <message>
   <source>Without a level in these results: {count}, such as {examples}.</source>
   <translation>Senza livello in questi risultati: {count}, per esempio {examples}.</translation>
  </message>
  <message>
   <source>Without a terrain model, no terrain is written.</source>
   <translation>Senza modello del terreno non viene scritto alcun terreno.</translation>
  </message>
  <message>
   <source>Without an altitude, the heights of the vertices count; they are 0 unless they were captured.</source>
   <translation>Senza quota valgono le altezze dei vertici; sono 0 se non sono state registrate.</translation>
  </message>
  <message>
   <source>Without levels</source>
   <translation>Senza livelli</translation>
  </message>
  <message>
   <source>Without traffic</source>
   <translation>Senza traffico</translation>
  </message>
  <message>
   <source>Workflow and findings</source>
   <translation>Fasi di lavoro e rilievi</translation>
  </message>
  <message>
   <source>Write a changed copy instead of changing the cadastre</source>
   <translation>Scrivi una copia modificata invece di modificare il catasto</translation>
  </message>
  <message>
   <source>Write the catalogue beside the transfer</source>
   <translation>Scrivi il catalogo accanto al file di trasferimento</translation>
  </message>
  <message>
   <source>Write {setting} as NAME=VALUE.</source>
   <translation>Scrivere {setting} come NOME=VALORE.</translation>
  </message>
  <message>
   <source>Writes a cadastre's tables into a schema, with keys, spatial indexes and the official styles as defaults.

It replaces an earlier publication in one transaction and keeps the rights granted on it. Other tables are left alone. With errors, nothing is published.

It needs a connection that is saved in QGIS with its login, and the right to create tables.</source>
   <translation>Scrive le tabelle di un catasto in uno schema, con chiavi, indici spaziali e gli stili ufficiali come predefiniti.

Una pubblicazione precedente viene sostituita in una transazione e mantiene i diritti concessi. Le altre tabelle non vengono toccate. In presenza di errori non viene pubblicato nulla.

Servono una connessione salvata in QGIS con le sue credenziali e il diritto di creare tabelle.</translation>
  </message>
  <message>
   <source>Writes a dataset as CityGML 2.0 with the Noise ADE, with buildings as blocks (LOD1).

With errors, nothing is written unless you force it. Extra columns become generic attributes.

It needs a dataset of the CityGML model. Convert a dataset of another model first.</source>
   <translation>Scrive un set di dati come CityGML 2.0 con la Noise ADE, con gli edifici come blocchi (LOD1).

In caso di errori non viene scritto nulla, a meno di forzare l’esportazione. Le colonne aggiuntive diventano attributi generici.

Serve un set di dati del modello CityGML. Un set di dati di un altro modello va prima convertito.</translation>
  </message>
  <message>
   <source>Writes a dataset as an Esri File Geodatabase with domains, aliases and relationship classes.

With errors, nothing is written unless you force it. With a template, the data goes into a copy of it, under its names and codes; the log counts what the template lacks.

It needs a dataset without errors, and GDAL 3.6 or later.</source>
   <translation>Scrive un set di dati come File Geodatabase Esri con domini, alias e classi di relazione.

In caso di errori non viene scritto nulla, a meno di forzare l’esportazione. Con un template, i dati vanno in una sua copia, con i suoi nomi e codici; il log conta ciò che manca al template.

Servono un set di dati senza errori e GDAL 3.6 o successivo.</translation>
  </message>
  <message>
   <source>Writes a federal or Zürich dataset as an INTERLIS 2.3 transfer.

The data is checked against the chosen edition first; with errors, nothing is written unless you force it. What the edition cannot hold is counted in the log. A Zürich transfer gets its unofficial model (.ili) beside it.

It needs a dataset without errors.</source>
   <translation>Scrive un set di dati federale o zurighese come file di trasferimento INTERLIS 2.3.

I dati sono prima verificati secondo l’edizione scelta. In caso di errori non viene scritto nulla, a meno di forzare l’esportazione. Ciò che l’edizione non può contenere è contato nel log. Un file di trasferimento zurighese è accompagnato dal suo modello non ufficiale (.ili).

Serve un set di dati senza errori.</translation>
  </message>
  <message>
   <source>Writes each class of a dataset as a shapefile or a DBF table, with .prj, .cpg and field_names.csv, which maps the short field names back.

With errors, nothing is written unless you force it. A text of more than 254 bytes goes on in a further field. Flemish layers get exactly the fields of IMMI's input or output form.

It needs a dataset without errors, and a new or empty folder or a name that ends in .zip.</source>
   <translation>Scrive ogni classe di un set di dati come shapefile o tabella DBF, con .prj, .cpg e field_names.csv, che riconduce i nomi brevi dei campi a quelli completi.

In caso di errori non viene scritto nulla, a meno di forzare l’esportazione. Un testo di oltre 254 byte prosegue in un altro campo. I layer fiamminghi ricevono esattamente i campi della forma di input o di output di IMMI.

Servono un set di dati senza errori e una cartella nuova o vuota o un nome che termina con .zip.</translation>
  </message>
  <message>
   <source>Writes roads with their traffic in one flat table, barriers, buildings with ground and height, receivers, and terrain points (Zürich 3.3).

A building's height is the mean of the surface model 1 m inside its outline, or else comes from the basis. The terrain beside the roads is thinned to a tolerance.

It needs a Swiss cadastre. A name that does not end in .gpkg becomes a folder of shapefiles.</source>
   <translation>Scrive le strade con il loro traffico in un’unica tabella, le pareti, gli edifici con terreno e altezza, i ricettori e i punti del terreno (Zurigo 3.3).

L’altezza di un edificio è la media del modello della superficie a 1 m all’interno del contorno; altrimenti proviene dai dati di base. Il terreno lungo le strade è diradato entro una tolleranza.

Serve un catasto svizzero. Un nome che non termina in .gpkg diventa una cartella di shapefile.</translation>
  </message>
  <message>
   <source>Writes the buildings over the limits to an Excel workbook, the worst first.

A building is listed if a point exceeds the immission limit, or the planning value where that applies. Those at the alarm value come first, and then those with the greater excess.

It needs a Swiss cadastre in any format, whose points have classes.</source>
   <translation>Scrive gli edifici oltre i valori limite in una cartella Excel, prima i più esposti.

Un edificio è elencato se un punto supera il valore limite d’immissione, o il valore di pianificazione dove si applica. Prima vengono quelli al valore d’allarme, poi quelli con il superamento maggiore.

Serve un catasto svizzero in qualsiasi formato, i cui punti abbiano delle classi.</translation>
  </message>
  <message>
   <source>Writing a geodatabase needs GDAL 3.6 or later; this is GDAL {version}. Update QGIS.</source>
   <translation>Per scrivere un geodatabase serve GDAL 3.6 o successivo; questo è GDAL {version}. Aggiornare QGIS.</translation>
  </message>
  <message>
   <source>Written like {example}.</source>
   <translation>Scritto come {example}.</translation>
  </message>
  <message>
   <source>Wrong number of linked objects</source>
   <translation>Numero errato di oggetti collegati</translation>
  </message>
  <message>
   <source>XML is read by a second Python process, but {python} did not start or did not finish ({cause}). If that is not the Python of this installation, name it in the environment variable {variable}.</source>
   <translation>L’XML è letto da un secondo processo Python, ma {python} non si è avviato o non ha terminato ({cause}). Se non è il Python di questa installazione, indicarlo nella variabile d’ambiente {variable}.</translation>
  </message>
  <message>
   <source>Year of construction</source>
   <translation>Anno di costruzione</translation>
  </message>
  <message>
   <source>Year of the analysis</source>
   <translation>Anno dell’analisi</translation>
  </message>
  <message>
   <source>Year of the calculation</source>
   <translation>Anno del calcolo</translation>
  </message>
  <message>
   <source>Year of the new state</source>
   <translation>Anno del nuovo stato</translation>
  </message>
  <message>
   <source>Year of the population data (default: this year)</source>
   <translation>Anno dei dati sulla popolazione (predefinito: quest’anno)</translation>
  </message>
  <message>
   <source>Year of the ruling</source>
   <translation>Anno della decisione</translation>
  </message>
  <message>
   <source>Year of the ruling, for legal points</source>
   <translation>Anno della decisione, per i punti di determinazione autorizzati</translation>
  </message>
  <message>
   <source>Year of the traffic figures</source>
   <translation>Anno dei dati del traffico</translation>
  </message>
  <message>
   <source>Year of the traffic figures (sonROAD18)</source>
   <translation>Anno dei dati del traffico (sonROAD18)</translation>
  </message>
  <message>
   <source>Year of the traffic figures, where the source has none</source>
   <translation>Anno dei dati del traffico, se manca nell’origine</translation>
  </message>
  <message>
   <source>Year to start from (default: as the data states)</source>
   <translation>Anno di partenza (predefinito: secondo i dati)</translation>
  </message>
  <message>
   <source>Yearly traffic</source>
   <translation>Traffico annuo</translation>
  </message>
  <message>
   <source>Yearly traffic that does not fit</source>
   <translation>Traffico annuo incoerente</translation>
  </message>
  <message>
   <source>Yes and no (for the forms)</source>
   <translation>Sì e no (per i moduli)</translation>
  </message>
  <message>
   <source>You have chosen {chosen}, but the column {column} sends these levels to {ids}. If that is not meant, undo this and remove the column.</source>
   <translation>È stato scelto {chosen}, ma la colonna {column} manda questi livelli in {ids}. Se non è voluto, annullare e rimuovere la colonna.</translation>
  </message>
  <message>
   <source>Your edits were saved, but the results are not updated: {cause}</source>
   <translation>Le modifiche sono salvate, ma i risultati non sono aggiornati: {cause}</translation>
  </message>
  <message>
   <source>Your edits were saved, but they have errors: {first}</source>
   <translation>Le modifiche sono state salvate, ma contengono errori: {first}</translation>
  </message>
  <message>
   <source>Zones with these levels cannot be read and do not count (points in brackets): {names}.</source>
   <translation>Le zone con questi gradi sono illeggibili e non contano (punti tra parentesi): {names}.</translation>
  </message>
  <message>
   <source>Zürich, unofficial: all points by class</source>
   <translation>Zurigo, non ufficiale: tutti i punti per classe</translation>
  </message>
  <message>
   <source>Zürich, unofficial: lines by level, day</source>
   <translation>Zurigo, non ufficiale: linee per livello, giorno</translation>
  </message>
  <message>
   <source>Zürich, unofficial: lines by level, night</source>
   <translation>Zurigo, non ufficiale: linee per livello, notte</translation>
  </message>
  <message>
   <source>Zürich, unofficial: points by level, day</source>
   <translation>Zurigo, non ufficiale: punti per livello, giorno</translation>
  </message>
  <message>
   <source>Zürich, unofficial: points by level, night</source>
   <translation>Zurigo, non ufficiale: punti per livello, notte</translation>
  </message>
  <message>
   <source>Zürich: area of the City of Zürich</source>
   <translation>Zurigo: territorio della Città di Zurigo</translation>
  </message>
  <message>
   <source>Zürich: burden by road section</source>
   <translation>Zurigo: esposizione per tratta stradale</translation>
  </message>
  <message>
   <source>Zürich: emissions</source>
   <translation>Zurigo: emissioni</translation>
  </message>
  <message>
   <source>Zürich: immissions</source>
   <translation>Zurigo: immissioni</translation>
  </message>
  <message>
   <source>Zürich: noise barriers</source>
   <translation>Zurigo: pareti antirumore</translation>
  </message>
  <message>
   <source>a detailed shape became a block from its lowest to its highest point</source>
   <translation>una forma dettagliata è diventata un blocco dal punto più basso al più alto</translation>
  </message>
  <message>
   <source>a parent for each segment</source>
   <translation>un oggetto padre per segmento</translation>
  </message>
  <message>
   <source>a row without EGID or position</source>
   <translation>una riga senza EGID né posizione</translation>
  </message>
  <message>
   <source>above the planning value, which applies here</source>
   <translation>oltre il valore di pianificazione, che qui si applica</translation>
  </message>
  <message>
   <source>adjustable rail fastening</source>
   <translation>attacco di rotaia regolabile</translation>
  </message>
  <message>
   <source>adjustable rail fastening with ballast</source>
   <translation>attacco di rotaia regolabile con massicciata</translation>
  </message>
  <message>
   <source>against the direction of the line</source>
   <translation>contro la direzione della linea</translation>
  </message>
  <message>
   <source>alarm value exceeded</source>
   <translation>valore d’allarme superato</translation>
  </message>
  <message>
   <source>alarm value minus 5 dB exceeded (old data only)</source>
   <translation>valore d’allarme meno 5 dB superato (solo dati vecchi)</translation>
  </message>
  <message>
   <source>alarm value reached</source>
   <translation>valore d’allarme raggiunto</translation>
  </message>
  <message>
   <source>all units, times UNIT_LENGTH</source>
   <translation>tutte le unità, per UNIT_LENGTH</translation>
  </message>
  <message>
   <source>all vehicles, with 12 hours of day, 4 of evening and 8 of night</source>
   <translation>tutti i veicoli, con 12 ore di giorno, 4 di sera e 8 di notte</translation>
  </message>
  <message>
   <source>arcs were replaced by straight segments within 1 cm</source>
   <translation>gli archi sono stati sostituiti da segmenti retti entro 1 cm</translation>
  </message>
  <message>
   <source>as given; 0 is no ruling</source>
   <translation>come indicato; 0 significa nessuna decisione</translation>
  </message>
  <message>
   <source>as given; a level that the ruling leaves open stays empty, or is NOT_RULED</source>
   <translation>come indicato; un livello che la decisione lascia aperto resta vuoto o è NOT_RULED</translation>
  </message>
  <message>
   <source>as given; else 16 hours of day and 8 of night</source>
   <translation>come indicato; altrimenti 16 ore di giorno e 8 di notte</translation>
  </message>
  <message>
   <source>as given; else 16 hours of day and 8 of night; public buses on top</source>
   <translation>come indicato; altrimenti 16 ore di giorno e 8 di notte; più i bus pubblici</translation>
  </message>
  <message>
   <source>as given; else buses, motorcycles and lorries among the SWISS10 categories; else by LSV annex 3; with public buses but trolleybuses</source>
   <translation>come indicato; altrimenti bus, moto e autocarri tra le categorie SWISS10; altrimenti secondo l’allegato 3 OIF; con i bus pubblici tranne i filobus</translation>
  </message>
  <message>
   <source>as given; else measuredHeight</source>
   <translation>come indicato; altrimenti measuredHeight</translation>
  </message>
  <message>
   <source>as given; else the object's id</source>
   <translation>come indicato; altrimenti l’ID dell’oggetto</translation>
  </message>
  <message>
   <source>as given; else the one for both sides</source>
   <translation>come indicato; altrimenti il valore per entrambi i lati</translation>
  </message>
  <message>
   <source>as given; else the sum of the SWISS10 categories</source>
   <translation>come indicato; altrimenti la somma delle categorie SWISS10</translation>
  </message>
  <message>
   <source>as given; else the sum of the SWISS10 categories; else from DTV by LSV annex 3; public buses on top</source>
   <translation>come indicato; altrimenti la somma delle categorie SWISS10; altrimenti dal TGM secondo l’allegato 3 OIF; più i bus pubblici</translation>
  </message>
  <message>
   <source>as given; it also says if earlier calculations still hold at other buildings</source>
   <translation>come indicato; dice anche se calcoli precedenti valgono ancora per altri edifici</translation>
  </message>
  <message>
   <source>as given; with the commune's number after it, where two calculations have one id</source>
   <translation>come indicato; seguito dal numero del comune dove due calcoli hanno lo stesso identificatore</translation>
  </message>
  <message>
   <source>as given; with the commune's number after it, where two versions have one id</source>
   <translation>come indicato; seguito dal numero del comune dove due versioni hanno lo stesso identificatore</translation>
  </message>
  <message>
   <source>as ruled (Art. 37a LSV)</source>
   <translation>fissato con decisione (art. 37a OIF)</translation>
  </message>
  <message>
   <source>assessed from the level, the use and the sensitivity level</source>
   <translation>valutato in base a livello, utilizzazione e grado di sensibilità</translation>
  </message>
  <message>
   <source>at its altitude</source>
   <translation>alla sua quota</translation>
  </message>
  <message>
   <source>at its height above the ground</source>
   <translation>alla sua altezza dal suolo</translation>
  </message>
  <message>
   <source>ballast</source>
   <translation>massicciata</translation>
  </message>
  <message>
   <source>ballast with jointed rails or switches</source>
   <translation>massicciata con rotaie giuntate o scambi</translation>
  </message>
  <message>
   <source>bb13: rail pads with low damping (2005–2016)</source>
   <translation>bb13: piastre sottorotaia a basso smorzamento (2005–2016)</translation>
  </message>
  <message>
   <source>bb14: standard rail pads (before 2005)</source>
   <translation>bb14: piastre sottorotaia standard (prima del 2005)</translation>
  </message>
  <message>
   <source>blinds</source>
   <translation>lamelle</translation>
  </message>
  <message>
   <source>block track</source>
   <translation>binario su blocchi</translation>
  </message>
  <message>
   <source>block track with ballast</source>
   <translation>binario su blocchi con massicciata</translation>
  </message>
  <message>
   <source>bridges and tunnels were left alone</source>
   <translation>ponti e gallerie sono rimasti invariati</translation>
  </message>
  <message>
   <source>building maximum of the dominant points</source>
   <translation>massimo dell’edificio tra i punti dominanti</translation>
  </message>
  <message>
   <source>building maximum on the facades</source>
   <translation>massimo dell’edificio sulle facciate</translation>
  </message>
  <message>
   <source>building maximum, middle of the window</source>
   <translation>massimo dell’edificio, centro della finestra</translation>
  </message>
  <message>
   <source>building maximum, position not exact</source>
   <translation>massimo dell’edificio, posizione non esatta</translation>
  </message>
  <message>
   <source>building register</source>
   <translation>registro degli edifici</translation>
  </message>
  <message>
   <source>building-line point</source>
   <translation>punto sulla linea di edificazione</translation>
  </message>
  <message>
   <source>business room with bonus</source>
   <translation>locale aziendale con bonus</translation>
  </message>
  <message>
   <source>business room without bonus</source>
   <translation>locale aziendale senza bonus</translation>
  </message>
  <message>
   <source>by day, if buses or lorries are slower than cars</source>
   <translation>di giorno, se autobus o autocarri sono più lenti delle automobili</translation>
  </message>
  <message>
   <source>calculated</source>
   <translation>calcolato</translation>
  </message>
  <message>
   <source>cantonal and communal roads</source>
   <translation>strade cantonali e comunali</translation>
  </message>
  <message>
   <source>cantonal roads</source>
   <translation>strade cantonali</translation>
  </message>
  <message>
   <source>child care</source>
   <translation>custodia di bambini</translation>
  </message>
  <message>
   <source>collector road, 30 km/h</source>
   <translation>strada di raccolta, 30 km/h</translation>
  </message>
  <message>
   <source>collector road, 50 km/h</source>
   <translation>strada di raccolta, 50 km/h</translation>
  </message>
  <message>
   <source>communal roads</source>
   <translation>strade comunali</translation>
  </message>
  <message>
   <source>concrete</source>
   <translation>calcestruzzo</translation>
  </message>
  <message>
   <source>concrete sleepers in ballast</source>
   <translation>traverse in calcestruzzo su massicciata</translation>
  </message>
  <message>
   <source>current state</source>
   <translation>stato attuale</translation>
  </message>
  <message>
   <source>day</source>
   <translation>giorno</translation>
  </message>
  <message>
   <source>distanceD must be less than distanceCarriageway.</source>
   <translation>distanceD deve essere minore di distanceCarriageway.</translation>
  </message>
  <message>
   <source>dominant point</source>
   <translation>punto dominante</translation>
  </message>
  <message>
   <source>dwelling</source>
   <translation>abitazione</translation>
  </message>
  <message>
   <source>east</source>
   <translation>est</translation>
  </message>
  <message>
   <source>embankment</source>
   <translation>collina</translation>
  </message>
  <message>
   <source>embedded rail</source>
   <translation>rotaia annegata</translation>
  </message>
  <message>
   <source>evening</source>
   <translation>sera</translation>
  </message>
  <message>
   <source>facade maximum</source>
   <translation>massimo della facciata</translation>
  </message>
  <message>
   <source>facade point</source>
   <translation>punto in facciata</translation>
  </message>
  <message>
   <source>flexed barrier</source>
   <translation>parete piegata</translation>
  </message>
  <message>
   <source>floor maximum</source>
   <translation>massimo del piano</translation>
  </message>
  <message>
   <source>for one road owner and state</source>
   <translation>per lo stesso proprietario della strada e lo stesso stato</translation>
  </message>
  <message>
   <source>for one road owner, state and year</source>
   <translation>per lo stesso proprietario stradale, stato e anno</translation>
  </message>
  <message>
   <source>for one year</source>
   <translation>per lo stesso anno</translation>
  </message>
  <message>
   <source>for the same roads and year</source>
   <translation>per le stesse strade e lo stesso anno</translation>
  </message>
  <message>
   <source>free-field point</source>
   <translation>punto in campo libero</translation>
  </message>
  <message>
   <source>from the input data</source>
   <translation>dai dati di input</translation>
  </message>
  <message>
   <source>from the input data of the line's emission model</source>
   <translation>dai dati di input del modello di emissione della linea</translation>
  </message>
  <message>
   <source>from the parameter</source>
   <translation>dal parametro</translation>
  </message>
  <message>
   <source>from the parameter; no, if a remark says that they are unfit</source>
   <translation>dal parametro; no, se un’osservazione li dichiara inadatti</translation>
  </message>
  <message>
   <source>from the roads considered</source>
   <translation>dalle strade considerate</translation>
  </message>
  <message>
   <source>from the train movements</source>
   <translation>dai movimenti dei treni</translation>
  </message>
  <message>
   <source>from the two levels</source>
   <translation>dai due livelli</translation>
  </message>
  <message>
   <source>from the zones</source>
   <translation>dalle zone</translation>
  </message>
  <message>
   <source>gabion</source>
   <translation>gabbione</translation>
  </message>
  <message>
   <source>gabion on an embankment</source>
   <translation>gabbione su una collina</translation>
  </message>
  <message>
   <source>gallery</source>
   <translation>galleria</translation>
  </message>
  <message>
   <source>geometries have no heights yet; 'Heights from terrain' gives them</source>
   <translation>alcune geometrie non hanno ancora quote; «Quote dal terreno» le fornisce</translation>
  </message>
  <message>
   <source>geometries in several parts became one object for each part</source>
   <translation>le geometrie in più parti sono diventate un oggetto per parte</translation>
  </message>
  <message>
   <source>geometries without heights got the height 0</source>
   <translation>le geometrie senza quote hanno ricevuto la quota 0</translation>
  </message>
  <message>
   <source>glass</source>
   <translation>vetro</translation>
  </message>
  <message>
   <source>grass</source>
   <translation>erba</translation>
  </message>
  <message>
   <source>half the distance between the outer lane axes</source>
   <translation>metà della distanza tra gli assi delle corsie esterne</translation>
  </message>
  <message>
   <source>heavy vehicles split by HEAVY_SHARE; where only the 16 hours are given, they are split by EVENING_SHARE</source>
   <translation>veicoli pesanti ripartiti secondo HEAVY_SHARE; se sono indicate solo le 16 ore, sono ripartite secondo EVENING_SHARE</translation>
  </message>
  <message>
   <source>height</source>
   <translation>quota</translation>
  </message>
  <message>
   <source>heights were dropped, as this class has none</source>
   <translation>le quote sono state scartate, poiché questa classe non ne ha</translation>
  </message>
  <message>
   <source>high</source>
   <translation>elevata</translation>
  </message>
  <message>
   <source>hospital</source>
   <translation>ospedale</translation>
  </message>
  <message>
   <source>if both sides agree</source>
   <translation>se i due lati coincidono</translation>
  </message>
  <message>
   <source>if it has the prescribed form</source>
   <translation>se il valore ha la forma prescritta</translation>
  </message>
  <message>
   <source>if its lines agree in it</source>
   <translation>se le sue linee concordano in questo</translation>
  </message>
  <message>
   <source>if the building reflects</source>
   <translation>se l’edificio è riflettente</translation>
  </message>
  <message>
   <source>if the segment has trains</source>
   <translation>se la tratta ha treni</translation>
  </message>
  <message>
   <source>if the sides differ</source>
   <translation>se i lati differiscono</translation>
  </message>
  <message>
   <source>if the text is a code or its name</source>
   <translation>se il testo è un codice o il suo nome</translation>
  </message>
  <message>
   <source>immission limit exceeded</source>
   <translation>valore limite d’immissione superato</translation>
  </message>
  <message>
   <source>immission limit met; above the planning value, which is not stated to apply</source>
   <translation>valore limite d’immissione rispettato; oltre il valore di pianificazione, la cui applicazione non è stabilita</translation>
  </message>
  <message>
   <source>important above 3 million vehicles a year</source>
   <translation>importante oltre 3 milioni di veicoli all’anno</translation>
  </message>
  <message>
   <source>in the dataset</source>
   <translation>nel set di dati</translation>
  </message>
  <message>
   <source>in the direction of the line</source>
   <translation>nella direzione della linea</translation>
  </message>
  <message>
   <source>inhabited</source>
   <translation>abitato</translation>
  </message>
  <message>
   <source>inhabited if it has residents</source>
   <translation>abitato se ha abitanti</translation>
  </message>
  <message>
   <source>input form (invoer)</source>
   <translation>forma di input (invoer)</translation>
  </message>
  <message>
   <source>it has no XML element</source>
   <translation>non ha alcun elemento XML</translation>
  </message>
  <message>
   <source>it holds bytes that are no characters</source>
   <translation>contiene byte che non sono caratteri</translation>
  </message>
  <message>
   <source>jointed rails, or one switch</source>
   <translation>rotaie giuntate, o uno scambio</translation>
  </message>
  <message>
   <source>lava concrete</source>
   <translation>lavabeton</translation>
  </message>
  <message>
   <source>legal points are this state</source>
   <translation>i punti di determinazione autorizzati costituiscono questo stato</translation>
  </message>
  <message>
   <source>levels changed, but not their limit-value class; assess again</source>
   <translation>sono cambiati dei livelli, ma non la loro classe di valore limite; valutare di nuovo</translation>
  </message>
  <message>
   <source>link road, 50 and 60 km/h</source>
   <translation>strada di collegamento, 50 e 60 km/h</translation>
  </message>
  <message>
   <source>link road, 80 km/h</source>
   <translation>strada di collegamento, 80 km/h</translation>
  </message>
  <message>
   <source>low</source>
   <translation>bassa</translation>
  </message>
  <message>
   <source>main road, 50 and 60 km/h</source>
   <translation>strada principale, 50 e 60 km/h</translation>
  </message>
  <message>
   <source>main road, 80 km/h</source>
   <translation>strada principale, 80 km/h</translation>
  </message>
  <message>
   <source>measured</source>
   <translation>misurato</translation>
  </message>
  <message>
   <source>medium</source>
   <translation>media</translation>
  </message>
  <message>
   <source>medium and heavy vehicles</source>
   <translation>veicoli medi e pesanti</translation>
  </message>
  <message>
   <source>metal</source>
   <translation>metallo</translation>
  </message>
  <message>
   <source>middle of the window</source>
   <translation>centro della finestra</translation>
  </message>
  <message>
   <source>more than 2 switches in 100 m</source>
   <translation>più di 2 scambi in 100 m</translation>
  </message>
  <message>
   <source>motorway, 100 km/h, 2 lanes</source>
   <translation>strada a grande capacità, 100 km/h, 2 corsie</translation>
  </message>
  <message>
   <source>motorway, 100 km/h, 4 lanes, normal and overtaking lane</source>
   <translation>strada a grande capacità, 100 km/h, 4 corsie, corsia di scorrimento e di sorpasso</translation>
  </message>
  <message>
   <source>motorway, 100 km/h, 4 lanes, normal lane</source>
   <translation>strada a grande capacità, 100 km/h, 4 corsie, corsia di scorrimento</translation>
  </message>
  <message>
   <source>motorway, 100 km/h, 4 lanes, overtaking lane</source>
   <translation>strada a grande capacità, 100 km/h, 4 corsie, corsia di sorpasso</translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 4 lanes, normal and overtaking lane</source>
   <translation>strada a grande capacità, 120 km/h, 4 corsie, corsia di scorrimento e di sorpasso</translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 4 lanes, normal lane</source>
   <translation>strada a grande capacità, 120 km/h, 4 corsie, corsia di scorrimento</translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 4 lanes, overtaking lane</source>
   <translation>strada a grande capacità, 120 km/h, 4 corsie, corsia di sorpasso</translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 6 lanes, normal and overtaking lanes</source>
   <translation>strada a grande capacità, 120 km/h, 6 corsie, corsia di scorrimento e corsie di sorpasso</translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 6 lanes, normal lane</source>
   <translation>strada a grande capacità, 120 km/h, 6 corsie, corsia di scorrimento</translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 6 lanes, overtaking lane 1</source>
   <translation>strada a grande capacità, 120 km/h, 6 corsie, corsia di sorpasso 1</translation>
  </message>
  <message>
   <source>motorway, 120 km/h, 6 lanes, overtaking lane 2</source>
   <translation>strada a grande capacità, 120 km/h, 6 corsie, corsia di sorpasso 2</translation>
  </message>
  <message>
   <source>motorway, 80 km/h, 2 lanes</source>
   <translation>strada a grande capacità, 80 km/h, 2 corsie</translation>
  </message>
  <message>
   <source>motorway, 80 km/h, 4 lanes, normal and overtaking lane</source>
   <translation>strada a grande capacità, 80 km/h, 4 corsie, corsia di scorrimento e di sorpasso</translation>
  </message>
  <message>
   <source>motorway, 80 km/h, 4 lanes, normal lane</source>
   <translation>strada a grande capacità, 80 km/h, 4 corsie, corsia di scorrimento</translation>
  </message>
  <message>
   <source>motorway, 80 km/h, 4 lanes, overtaking lane</source>
   <translation>strada a grande capacità, 80 km/h, 4 corsie, corsia di sorpasso</translation>
  </message>
  <message>
   <source>national and cantonal roads</source>
   <translation>strade nazionali e cantonali</translation>
  </message>
  <message>
   <source>national roads</source>
   <translation>strade nazionali</translation>
  </message>
  <message>
   <source>national, cantonal and communal roads</source>
   <translation>strade nazionali, cantonali e comunali</translation>
  </message>
  <message>
   <source>night</source>
   <translation>notte</translation>
  </message>
  <message>
   <source>no</source>
   <translation>no</translation>
  </message>
  <message>
   <source>no correction</source>
   <translation>nessuna correzione</translation>
  </message>
  <message>
   <source>no joints</source>
   <translation>senza giunti</translation>
  </message>
  <message>
   <source>no screening</source>
   <translation>nessuna schermatura</translation>
  </message>
  <message>
   <source>no sensitivity level</source>
   <translation>nessun grado di sensibilità</translation>
  </message>
  <message>
   <source>no value</source>
   <translation>nessun valore</translation>
  </message>
  <message>
   <source>no, as a standard correction is named</source>
   <translation>no, poiché è indicata una correzione standard</translation>
  </message>
  <message>
   <source>noise wall</source>
   <translation>parete antirumore</translation>
  </message>
  <message>
   <source>north</source>
   <translation>nord</translation>
  </message>
  <message>
   <source>not assessed</source>
   <translation>non valutato</translation>
  </message>
  <message>
   <source>not calculated</source>
   <translation>non calcolato</translation>
  </message>
  <message>
   <source>not considered</source>
   <translation>non considerato</translation>
  </message>
  <message>
   <source>not sensitive to noise</source>
   <translation>non sensibile al rumore</translation>
  </message>
  <message>
   <source>not stated (counts as dwelling)</source>
   <translation>non indicato (conta come abitazione)</translation>
  </message>
  <message>
   <source>numbered</source>
   <translation>numerato</translation>
  </message>
  <message>
   <source>objects lack heights that the terrain does not give</source>
   <translation>ad alcuni oggetti mancano quote che il terreno non fornisce</translation>
  </message>
  <message>
   <source>objects on cells without data were left alone</source>
   <translation>gli oggetti su celle senza dati sono rimasti invariati</translation>
  </message>
  <message>
   <source>objects were given a new {attribute}</source>
   <translation>oggetti hanno ricevuto un nuovo valore di {attribute}</translation>
  </message>
  <message>
   <source>objects were linked to the only {parent}</source>
   <translation>oggetti sono stati collegati all’unico oggetto {parent}</translation>
  </message>
  <message>
   <source>objects were not updated</source>
   <translation>alcuni oggetti non sono stati aggiornati</translation>
  </message>
  <message>
   <source>objects with heights of their own were left alone</source>
   <translation>gli oggetti con quote proprie sono rimasti invariati</translation>
  </message>
  <message>
   <source>objects without a usable geometry were left alone</source>
   <translation>gli oggetti senza geometria utilizzabile sono rimasti invariati</translation>
  </message>
  <message>
   <source>of the count, else the parameter; for a future state, its reference year</source>
   <translation>del conteggio, altrimenti il parametro; per uno stato futuro, il suo anno di riferimento</translation>
  </message>
  <message>
   <source>one for each year of ruling and kind of roads</source>
   <translation>uno per anno di decisione e tipo di strade</translation>
  </message>
  <message>
   <source>one version for each emission model</source>
   <translation>una versione per modello di emissione</translation>
  </message>
  <message>
   <source>other</source>
   <translation>altri</translation>
  </message>
  <message>
   <source>output form (uitvoer)</source>
   <translation>forma di output (uitvoer)</translation>
  </message>
  <message>
   <source>planning horizon</source>
   <translation>orizzonte di pianificazione</translation>
  </message>
  <message>
   <source>planning value exceeded</source>
   <translation>valore di pianificazione superato</translation>
  </message>
  <message>
   <source>planning value met</source>
   <translation>valore di pianificazione rispettato</translation>
  </message>
  <message>
   <source>project</source>
   <translation>progetto</translation>
  </message>
  <message>
   <source>rail dampers on concrete sleepers in ballast</source>
   <translation>smorzatori di rotaia su traverse in calcestruzzo su massicciata</translation>
  </message>
  <message>
   <source>rails fastened to a concrete slab (metro, light rail)</source>
   <translation>rotaie fissate su platea in calcestruzzo (metro, metrotranvia)</translation>
  </message>
  <message>
   <source>register of addresses or entrances</source>
   <translation>registro degli indirizzi o delle entrate</translation>
  </message>
  <message>
   <source>remediation horizon</source>
   <translation>orizzonte di risanamento</translation>
  </message>
  <message>
   <source>retaining wall</source>
   <translation>muro di sostegno</translation>
  </message>
  <message>
   <source>road surface</source>
   <translation>pavimentazione stradale</translation>
  </message>
  <message>
   <source>run 'python -m pip install lxml' in the OSGeo4W shell</source>
   <translation>eseguire «python -m pip install lxml» nella shell OSGeo4W</translation>
  </message>
  <message>
   <source>says what the federal codes cannot</source>
   <translation>dice ciò che i codici federali non possono esprimere</translation>
  </message>
  <message>
   <source>school</source>
   <translation>scuola</translation>
  </message>
  <message>
   <source>screens as a floating obstacle</source>
   <translation>scherma come ostacolo sospeso</translation>
  </message>
  <message>
   <source>select python3-{name} in the OSGeo4W setup</source>
   <translation>selezionare python3-{name} nel setup di OSGeo4W</translation>
  </message>
  <message>
   <source>sketched</source>
   <translation>schizzato</translation>
  </message>
  <message>
   <source>sonROAD 2004</source>
   <translation>sonROAD 2004</translation>
  </message>
  <message>
   <source>sonROAD 2004 with night correction</source>
   <translation>sonROAD 2004 con correzione notturna</translation>
  </message>
  <message>
   <source>sonROAD18</source>
   <translation>sonROAD18</translation>
  </message>
  <message>
   <source>sonROAD18 counts trams in its own input data; separate tram data is for StL86+ and sonROAD.</source>
   <translation>sonROAD18 conta i tram nei propri dati di input; i dati separati del tram servono per StL86+ e sonROAD.</translation>
  </message>
  <message>
   <source>sonROAD18 holds for 0 km/h and for 20 to 130 km/h, not for speeds in between.</source>
   <translation>sonROAD18 vale per 0 km/h e da 20 a 130 km/h, non per le velocità intermedie.</translation>
  </message>
  <message>
   <source>sound power entered directly</source>
   <translation>potenza sonora inserita direttamente</translation>
  </message>
  <message>
   <source>state, year and emission model</source>
   <translation>stato, anno e modello di emissione</translation>
  </message>
  <message>
   <source>stone</source>
   <translation>pietra</translation>
  </message>
  <message>
   <source>that of the 16 hours</source>
   <translation>il valore delle 16 ore</translation>
  </message>
  <message>
   <source>that of the point which refers to it; else numbered</source>
   <translation>quello del punto che vi rimanda; altrimenti numerato</translation>
  </message>
  <message>
   <source>that of the top edge, if relative and level</source>
   <translation>quella del bordo superiore, se relativa e costante</translation>
  </message>
  <message>
   <source>the 16 hours split by EVENING_SHARE</source>
   <translation>le 16 ore ripartite secondo EVENING_SHARE</translation>
  </message>
  <message>
   <source>the SWISS10 categories; else noisy vehicles split by HEAVY_SHARE; day and evening split by EVENING_SHARE</source>
   <translation>le categorie SWISS10; altrimenti i veicoli rumorosi ripartiti secondo HEAVY_SHARE; giorno e sera ripartiti secondo EVENING_SHARE</translation>
  </message>
  <message>
   <source>the base line, raised by the height</source>
   <translation>la linea di base, alzata dell’altezza</translation>
  </message>
  <message>
   <source>the categories are given, not converted</source>
   <translation>le categorie sono indicate, non convertite</translation>
  </message>
  <message>
   <source>the code of the same model</source>
   <translation>il codice dello stesso modello</translation>
  </message>
  <message>
   <source>the length divided by UNIT_LENGTH, split by BRAKING_SHARE</source>
   <translation>la lunghezza divisa per UNIT_LENGTH, ripartita secondo BRAKING_SHARE</translation>
  </message>
  <message>
   <source>the loudest {facades} of {all_facades} facades and {floors} of {all_floors} floors</source>
   <translation>le {facades} facciate più esposte su {all_facades}, e {floors} piani su {all_floors}</translation>
  </message>
  <message>
   <source>the mean of the speeds driven</source>
   <translation>la media delle velocità effettive</translation>
  </message>
  <message>
   <source>the name and the type of train</source>
   <translation>il nome e il tipo di treno</translation>
  </message>
  <message>
   <source>the name of the surface; else its index</source>
   <translation>il nome della pavimentazione; altrimenti il suo indice</translation>
  </message>
  <message>
   <source>the name, with (2) for the second direction</source>
   <translation>il nome, con (2) per la seconda direzione</translation>
  </message>
  <message>
   <source>the noisy vehicles, which include motorcycles; else buses and lorries among the SWISS10 categories</source>
   <translation>i veicoli rumorosi, motoveicoli compresi; altrimenti autobus e autocarri delle categorie SWISS10</translation>
  </message>
  <message>
   <source>the reference year of its calculation, if that has come; else the parameter</source>
   <translation>l’anno di riferimento del suo calcolo, se è già arrivato; altrimenti il parametro</translation>
  </message>
  <message>
   <source>the road type; 50 or 60 km/h by the speed by day</source>
   <translation>il tipo di strada; 50 o 60 km/h secondo la velocità diurna</translation>
  </message>
  <message>
   <source>the ruled point with its id or in its place</source>
   <translation>il punto fissato con il suo identificatore o nella sua posizione</translation>
  </message>
  <message>
   <source>the same code; a remark may say that the level leaves trams out</source>
   <translation>lo stesso codice; un’osservazione può dire che il livello esclude i tram</translation>
  </message>
  <message>
   <source>the section's speed, or the lower one of heavy vehicles</source>
   <translation>la velocità della tratta, o quella inferiore dei veicoli pesanti</translation>
  </message>
  <message>
   <source>the source does not say</source>
   <translation>l’origine non lo indica</translation>
  </message>
  <message>
   <source>the speed limit</source>
   <translation>la velocità massima</translation>
  </message>
  <message>
   <source>the speed of the emission model, signalled or driven; the evening has that of the day</source>
   <translation>la velocità del modello di emissione, di cartello o effettiva; la sera ha quella del giorno</translation>
  </message>
  <message>
   <source>the standard correction, unless it was measured</source>
   <translation>la correzione standard, se non è stata misurata</translation>
  </message>
  <message>
   <source>the sum of all types of tram</source>
   <translation>la somma di tutti i tipi di tram</translation>
  </message>
  <message>
   <source>the top edge has altitudes</source>
   <translation>il bordo superiore ha quote assolute</translation>
  </message>
  <message>
   <source>the top edge, lowered by the height if known</source>
   <translation>il bordo superiore, abbassato dell’altezza se nota</translation>
  </message>
  <message>
   <source>the type of train, if it is a category; else the parameter</source>
   <translation>il tipo di treno, se è una categoria; altrimenti il parametro</translation>
  </message>
  <message>
   <source>the worse of day and night; for a business, the day</source>
   <translation>il più sfavorevole tra giorno e notte; per un esercizio, il giorno</translation>
  </message>
  <message>
   <source>third parties</source>
   <translation>terzi</translation>
  </message>
  <message>
   <source>this edition wants a line, so each point is written as a line of 1 mm</source>
   <translation>questa edizione richiede una linea, quindi ogni punto è scritto come linea di 1 mm</translation>
  </message>
  <message>
   <source>traffic count</source>
   <translation>conteggio dei veicoli</translation>
  </message>
  <message>
   <source>traffic model</source>
   <translation>modello di traffico</translation>
  </message>
  <message>
   <source>tunnel portal</source>
   <translation>portale di galleria</translation>
  </message>
  <message>
   <source>uninhabited</source>
   <translation>disabitato</translation>
  </message>
  <message>
   <source>unusable geometries were left out</source>
   <translation>le geometrie inutilizzabili sono state omesse</translation>
  </message>
  <message>
   <source>up to 2 switches or crossings in 100 m</source>
   <translation>fino a 2 scambi o incroci in 100 m</translation>
  </message>
  <message>
   <source>vague</source>
   <translation>vago</translation>
  </message>
  <message>
   <source>values of {attribute} were kept, as the table's cell is empty</source>
   <translation>valori di {attribute} sono stati mantenuti, poiché la cella della tabella è vuota</translation>
  </message>
  <message>
   <source>values of {attribute} were replaced</source>
   <translation>valori di {attribute} sono stati sostituiti</translation>
  </message>
  <message>
   <source>values of {attribute} were rounded to whole numbers</source>
   <translation>valori di {attribute} sono stati arrotondati a numeri interi</translation>
  </message>
  <message>
   <source>veh/day</source>
   <translation>veic/giorno</translation>
  </message>
  <message>
   <source>veh/h</source>
   <translation>veic/h</translation>
  </message>
  <message>
   <source>vertical maximum</source>
   <translation>massimo verticale</translation>
  </message>
  <message>
   <source>vertices that repeat the one before were left out</source>
   <translation>i vertici che ripetono il precedente sono stati omessi</translation>
  </message>
  <message>
   <source>very low</source>
   <translation>molto bassa</translation>
  </message>
  <message>
   <source>wall</source>
   <translation>parete</translation>
  </message>
  <message>
   <source>wall on an embankment</source>
   <translation>parete su una collina</translation>
  </message>
  <message>
   <source>what all its points state; else the parameter</source>
   <translation>ciò che indicano tutti i suoi punti; altrimenti il parametro</translation>
  </message>
  <message>
   <source>when the zone was published; else the parameter</source>
   <translation>data di pubblicazione della zona; altrimenti il parametro</translation>
  </message>
  <message>
   <source>where no single height is known</source>
   <translation>dove non è nota un’altezza unica</translation>
  </message>
  <message>
   <source>with its altitudes; else at 0</source>
   <translation>con le sue quote; altrimenti a 0</translation>
  </message>
  <message>
   <source>wood</source>
   <translation>legno</translation>
  </message>
  <message>
   <source>wooden or zigzag concrete sleepers in ballast</source>
   <translation>traverse in legno o in calcestruzzo a zigzag su massicciata</translation>
  </message>
  <message>
   <source>yes</source>
   <translation>sì</translation>
  </message>
  <message>
   <source>yes if a reflection loss is given</source>
   <translation>sì se è indicata una perdita per riflessione</translation>
  </message>
  <message>
   <source>yes if a train has a length for the evening</source>
   <translation>sì se un treno ha una lunghezza per la sera</translation>
  </message>
  <message>
   <source>yes if any height is not 0</source>
   <translation>sì se un’altezza non è 0</translation>
  </message>
  <message>
   <source>yes if surveyed or if any height is not 0</source>
   <translation>sì se rilevato o se una quota non è 0</translation>
  </message>
  <message>
   <source>yes, against the digitising direction</source>
   <translation>sì, contro il senso di digitalizzazione</translation>
  </message>
  <message>
   <source>yes, in the digitising direction</source>
   <translation>sì, nel senso di digitalizzazione</translation>
  </message>
  <message>
   <source>yes, on its own track</source>
   <translation>sì, tracciato proprio</translation>
  </message>
  <message>
   <source>yes, on the road, included in the level</source>
   <translation>sì, sulla strada, incluso nel livello</translation>
  </message>
  <message>
   <source>yes, on the road, not included in the level</source>
   <translation>sì, sulla strada, non incluso nel livello</translation>
  </message>
  <message>
   <source>{attribute} cannot be '{value}' in a transfer. Its values are: {values}.</source>
   <translation>{attribute} non può essere «{value}» in un trasferimento. I suoi valori sono: {values}.</translation>
  </message>
  <message>
   <source>{attribute} contains a line break or a tab. Put it on one line.</source>
   <translation>{attribute} contiene un’interruzione di riga o una tabulazione. Scriverlo su una sola riga.</translation>
  </message>
  <message>
   <source>{attribute} contains the control character {character}, which XML cannot hold. Remove it.</source>
   <translation>{attribute} contiene il carattere di controllo {character}, non ammesso in XML. Rimuoverlo.</translation>
  </message>
  <message>
   <source>{attribute} has no unit (uom) and is read in {unit}.</source>
   <translation>{attribute} non ha unità (uom) ed è letto in {unit}.</translation>
  </message>
  <message>
   <source>{attribute} has no value; it is mandatory given what else is filled in.</source>
   <translation>{attribute} non ha alcun valore; è obbligatorio in base alle altre indicazioni.</translation>
  </message>
  <message>
   <source>{attribute} has white space around its value.</source>
   <translation>{attribute} ha spazi attorno al valore.</translation>
  </message>
  <message>
   <source>{attribute} has {length} characters, allowed are {limit}.</source>
   <translation>{attribute} ha {length} caratteri; ne sono ammessi {limit}.</translation>
  </message>
  <message>
   <source>{attribute} is mandatory and has no value.</source>
   <translation>{attribute} è obbligatorio e non ha alcun valore.</translation>
  </message>
  <message>
   <source>{attribute} is not one geometry of the right kind. What was read is in the table kept_values.</source>
   <translation>{attribute} non è una singola geometria del tipo giusto. Quanto letto si trova nella tabella kept_values.</translation>
  </message>
  <message>
   <source>{attribute} is present but refers to no code.</source>
   <translation>{attribute} è presente ma non rimanda ad alcun codice.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, a day that does not exist.</source>
   <translation>{attribute} è {value}, un giorno che non esiste.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, allowed are {codes}.</source>
   <translation>{attribute} è {value}; sono ammessi {codes}.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, allowed is {low} or more.</source>
   <translation>{attribute} è {value}; è ammesso {low} o più.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, allowed is {low} to {high}.</source>
   <translation>{attribute} è {value}; è ammesso da {low} a {high}.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, but no {child} refers to it.</source>
   <translation>{attribute} è {value}, ma nessun oggetto {child} vi rimanda.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, but the basis gives {derived}. Update the results.</source>
   <translation>{attribute} è {value}, ma i dati di base danno {derived}. Aggiornare i risultati.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, expected is {low} to {high}.</source>
   <translation>{attribute} è {value}; è atteso da {low} a {high}.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, in a unit that is not known. Convert it.</source>
   <translation>{attribute} è {value}, in un’unità sconosciuta. Convertire il valore.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which can be read in two ways. Write numbers without a thousands separator and dates as 2019-10-25.</source>
   <translation>{attribute} è {value}, leggibile in due modi. Scrivere i numeri senza separatore delle migliaia e le date come 2019-10-25.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which cannot belong to {day} dB by day and {night} dB by night. Correct it, or empty it to have it derived.</source>
   <translation>{attribute} è {value}, che non può corrispondere a {day} dB di giorno e {night} dB di notte. Correggere il valore, o svuotarlo perché sia derivato.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which does not fit its level. Name the zones, to have the classes derived anew.</source>
   <translation>{attribute} è {value}, che non corrisponde al suo livello. Indicare le zone, perché le classi siano derivate di nuovo.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which does not have the form of {example}.</source>
   <translation>{attribute} è {value}, che non ha la forma di {example}.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which is neither true nor false.</source>
   <translation>{attribute} è {value}, che non è né true né false.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which is not a date such as 2019-10-25.</source>
   <translation>{attribute} è {value}, che non è una data come 2019-10-25.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which is not a number.</source>
   <translation>{attribute} è {value}, che non è un numero.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which is not plain text.</source>
   <translation>{attribute} è {value}, che non è testo semplice.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which is not written as a code of its list.</source>
   <translation>{attribute} è {value}, che non è scritto come un codice della sua lista.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which is not written as a link.</source>
   <translation>{attribute} è {value}, che non è scritto come un collegamento.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which no sensitivity level and use allows at {levels} dB.</source>
   <translation>{attribute} è {value}, cosa che a {levels} dB nessun grado di sensibilità e nessuna utilizzazione ammette.</translation>
  </message>
  <message>
   <source>{attribute} is {value}, which several {parent} have.</source>
   <translation>{attribute} è {value}, valore comune a più oggetti {parent}.</translation>
  </message>
  <message>
   <source>{attribute} is {value}: a spreadsheet has cut its last digits. Format the column as text.</source>
   <translation>{attribute} è {value}: un foglio di calcolo ne ha tagliato le ultime cifre. Formattare la colonna come testo.</translation>
  </message>
  <message>
   <source>{attribute} is {value}; a delivery rounds it to {rounded}.</source>
   <translation>{attribute} è {value}; una consegna lo arrotonda a {rounded}.</translation>
  </message>
  <message>
   <source>{attribute} may be given only once.</source>
   <translation>{attribute} può essere indicato una sola volta.</translation>
  </message>
  <message>
   <source>{attribute} must hold the structure {structure}.</source>
   <translation>{attribute} deve contenere la struttura {structure}.</translation>
  </message>
  <message>
   <source>{attribute} refers to an object in another basket.</source>
   <translation>{attribute} rimanda a un oggetto in un altro contenitore.</translation>
  </message>
  <message>
   <source>{attribute} refers to {value}, but no {parent} has this id.</source>
   <translation>{attribute} rimanda a {value}, ma nessun oggetto {parent} ha questo ID.</translation>
  </message>
  <message>
   <source>{attribute} refers to {value}, which cannot be checked until the official catalogue is loaded.</source>
   <translation>{attribute} rimanda a {value}, verificabile solo dopo aver caricato il catalogo ufficiale.</translation>
  </message>
  <message>
   <source>{attribute} was given again, as {value}. The first value counts.</source>
   <translation>{attribute} è stato indicato di nuovo, come {value}. Vale il primo valore.</translation>
  </message>
  <message>
   <source>{attribute} was {value} and is stored as a whole number.</source>
   <translation>{attribute} era {value} ed è salvato come numero intero.</translation>
  </message>
  <message>
   <source>{attribute} {value} is used more than once {scope}.</source>
   <translation>{attribute} {value} è usato più volte {scope}.</translation>
  </message>
  <message>
   <source>{field} is {value} in {layer}, which is no state that we know. The levels go to {state}; if they are meant for another, undo this and choose it.</source>
   <translation>{field} è {value} in {layer}, che non è uno stato noto. I livelli vanno nello stato {state}; se sono intesi per un altro, annullare e sceglierlo.</translation>
  </message>
  <message>
   <source>{file} cannot be read at line {line} ({cause}). Check its quotation marks.</source>
   <translation>{file} è illeggibile alla riga {line} ({cause}). Controllare le virgolette.</translation>
  </message>
  <message>
   <source>{file} cannot be read; the fields are recognised by their names.</source>
   <translation>{file} è illeggibile; i campi sono riconosciuti dal nome.</translation>
  </message>
  <message>
   <source>{file} could not be changed ({cause}). It is as it was before.</source>
   <translation>Non è stato possibile modificare {file} ({cause}). Il file è come prima.</translation>
  </message>
  <message>
   <source>{file} could not be created</source>
   <translation>Impossibile creare {file}</translation>
  </message>
  <message>
   <source>{file} could not be opened</source>
   <translation>Impossibile aprire {file}</translation>
  </message>
  <message>
   <source>{file} could not be read</source>
   <translation>Impossibile leggere {file}</translation>
  </message>
  <message>
   <source>{file} could not be read ({cause}).</source>
   <translation>Impossibile leggere {file} ({cause}).</translation>
  </message>
  <message>
   <source>{file} could not be written</source>
   <translation>Impossibile scrivere {file}</translation>
  </message>
  <message>
   <source>{file} could not be written ({cause}). Any earlier file is unchanged.</source>
   <translation>Impossibile scrivere {file} ({cause}). Un eventuale file precedente è invariato.</translation>
  </message>
  <message>
   <source>{file} does not exist.</source>
   <translation>{file} non esiste.</translation>
  </message>
  <message>
   <source>{file} does not have the state {state}. It has: {states}.</source>
   <translation>{file} non ha lo stato {state}. Ha: {states}.</translation>
  </message>
  <message>
   <source>{file} exists already. Choose another name.</source>
   <translation>{file} esiste già. Scegliere un altro nome.</translation>
  </message>
  <message>
   <source>{file} exists and is not an output of this kind, so it is not replaced. Choose another name.</source>
   <translation>{file} esiste e non è un output di questo tipo, quindi non viene sostituito. Scegliere un altro nome.</translation>
  </message>
  <message>
   <source>{file} has a DOCTYPE declaration. These are refused for safety; remove it.</source>
   <translation>{file} ha una dichiarazione DOCTYPE. Queste sono rifiutate per sicurezza; rimuoverla.</translation>
  </message>
  <message>
   <source>{file} has format version {found}; this release reads up to {known}. Update the plugin.</source>
   <translation>{file} ha la versione di formato {found}; questa versione legge fino alla {known}. Aggiornare il plugin.</translation>
  </message>
  <message>
   <source>{file} has no header with the name of an attribute. Name its columns, or give a mapping.</source>
   <translation>{file} non ha un’intestazione con il nome di un attributo. Denominare le colonne o indicare una corrispondenza.</translation>
  </message>
  <message>
   <source>{file} has no objects that the style '{style}' draws.</source>
   <translation>{file} non ha oggetti rappresentati dallo stile «{style}».</translation>
  </message>
  <message>
   <source>{file} has no step to undo.</source>
   <translation>{file} non ha alcun passo da annullare.</translation>
  </message>
  <message>
   <source>{file} has nothing to draw.</source>
   <translation>{file} non contiene nulla da rappresentare.</translation>
  </message>
  <message>
   <source>{file} has the section {tag}, which INTERLIS 2.3 does not know.</source>
   <translation>{file} ha la sezione {tag}, che INTERLIS 2.3 non prevede.</translation>
  </message>
  <message>
   <source>{file} holds a damaged value ({cause}).</source>
   <translation>{file} contiene un valore danneggiato ({cause}).</translation>
  </message>
  <message>
   <source>{file} holds a single object of more than {limit} MB or {tags} tags, which is the limit.</source>
   <translation>{file} contiene un singolo oggetto di oltre {limit} MB o {tags} tag, che è il limite.</translation>
  </message>
  <message>
   <source>{file} holds another model ({names}), not a federal or Zürich road-noise cadastre.</source>
   <translation>{file} contiene un altro modello ({names}), non un catasto del rumore stradale federale o zurighese.</translation>
  </message>
  <message>
   <source>{file} holds no catalogue of the federal model.</source>
   <translation>{file} non contiene alcun catalogo del modello federale.</translation>
  </message>
  <message>
   <source>{file} holds no layer of a known noise model. Its layers are: {layers}.</source>
   <translation>{file} non contiene alcun layer di un modello di dati sul rumore noto. I suoi layer sono: {layers}.</translation>
  </message>
  <message>
   <source>{file} holds no sensitivity zones of the federal model 145.</source>
   <translation>{file} non contiene gradi di sensibilità del modello federale 145.</translation>
  </message>
  <message>
   <source>{file} holds no shapefile.</source>
   <translation>{file} non contiene alcuno shapefile.</translation>
  </message>
  <message>
   <source>{file} holds only a catalogue. Give it as the catalogue of an import or export.</source>
   <translation>{file} contiene solo un catalogo. Indicarlo come catalogo di un’importazione o di un’esportazione.</translation>
  </message>
  <message>
   <source>{file} holds several datasets, among them {name}. Unpack it and choose one.</source>
   <translation>{file} contiene più set di dati, tra cui {name}. Decomprimerlo e sceglierne uno.</translation>
  </message>
  <message>
   <source>{file} holds the path {name}, which leads outside its folder.</source>
   <translation>{file} contiene il percorso {name}, che porta fuori dalla sua cartella.</translation>
  </message>
  <message>
   <source>{file} is a transfer in another INTERLIS version ({tag}). Only INTERLIS 2.3 is read.</source>
   <translation>{file} è un file di trasferimento di un’altra versione di INTERLIS ({tag}). Viene letto solo INTERLIS 2.3.</translation>
  </message>
  <message>
   <source>{file} is already open in this project.</source>
   <translation>{file} è già aperto in questo progetto.</translation>
  </message>
  <message>
   <source>{file} is an incremental transfer ({sign}): it holds changes to an earlier delivery, not a cadastre. Ask for a full transfer.</source>
   <translation>{file} è un trasferimento incrementale ({sign}): contiene modifiche a una consegna precedente, non un catasto. Richiedere un trasferimento completo.</translation>
  </message>
  <message>
   <source>{file} is an input and is never changed. Choose another name.</source>
   <translation>{file} è un input e non viene mai modificato. Scegliere un altro nome.</translation>
  </message>
  <message>
   <source>{file} is beyond the limit of 256 levels of nesting or 10 MB for one text ({cause}).</source>
   <translation>{file} supera il limite di 256 livelli di annidamento o di 10 MB per un testo ({cause}).</translation>
  </message>
  <message>
   <source>{file} is cut off or incomplete ({cause}). Copy or export it again.</source>
   <translation>{file} è troncato o incompleto ({cause}). Copiarlo o esportarlo di nuovo.</translation>
  </message>
  <message>
   <source>{file} is cut off. Copy or export it again.</source>
   <translation>{file} è troncato. Copiarlo o esportarlo di nuovo.</translation>
  </message>
  <message>
   <source>{file} is damaged or mixes encodings. Save it as UTF-8.</source>
   <translation>{file} è danneggiato o mescola più codifiche. Salvarlo in UTF-8.</translation>
  </message>
  <message>
   <source>{file} is damaged: its rows cannot be read.</source>
   <translation>{file} è danneggiato: le righe sono illeggibili.</translation>
  </message>
  <message>
   <source>{file} is declared as UTF-16, which a DBF table cannot be.</source>
   <translation>{file} è dichiarato UTF-16, cosa impossibile per una tabella DBF.</translation>
  </message>
  <message>
   <source>{file} is in use or read-only ({cause}). Close it or choose another name.</source>
   <translation>{file} è in uso o di sola lettura ({cause}). Chiuderlo o scegliere un altro nome.</translation>
  </message>
  <message>
   <source>{file} is in {model}, edition {edition}.</source>
   <translation>{file} è nel modello {model}, edizione {edition}.</translation>
  </message>
  <message>
   <source>{file} is locked by another program.</source>
   <translation>{file} è bloccato da un altro programma.</translation>
  </message>
  <message>
   <source>{file} is locked by another program. Nothing was changed; try again when that is done.</source>
   <translation>{file} è bloccato da un altro programma. Nulla è stato modificato; riprovare quando avrà finito.</translation>
  </message>
  <message>
   <source>{file} is neither a folder nor a zip file.</source>
   <translation>{file} non è né una cartella né un file zip.</translation>
  </message>
  <message>
   <source>{file} is no layout template with a map.</source>
   <translation>{file} non è un modello di layout con una carta.</translation>
  </message>
  <message>
   <source>{file} is not CityGML 1.0 or 2.0: its root element is {root}.</source>
   <translation>{file} non è CityGML 1.0 o 2.0: il suo elemento radice è {root}.</translation>
  </message>
  <message>
   <source>{file} is not UTF-8 and is read as Windows-1252. Check its accented letters.</source>
   <translation>{file} non è in UTF-8 e viene letto come Windows-1252. Controllare le lettere accentate.</translation>
  </message>
  <message>
   <source>{file} is not a Noise Cadastre dataset.</source>
   <translation>{file} non è un set di dati di Noise Cadastre.</translation>
  </message>
  <message>
   <source>{file} is not a readable zip file ({cause}).</source>
   <translation>{file} non è un file zip leggibile ({cause}).</translation>
  </message>
  <message>
   <source>{file} is not a terrain model, which has one band of heights and a position on the map.</source>
   <translation>{file} non è un modello del terreno, che ha una banda di quote e una posizione sulla mappa.</translation>
  </message>
  <message>
   <source>{file} is not an INTERLIS 2.3 transfer (XTF): its root element is {tag}.</source>
   <translation>{file} non è un file di trasferimento INTERLIS 2.3 (XTF): il suo elemento radice è {tag}.</translation>
  </message>
  <message>
   <source>{file} is not an XML file ({cause}).</source>
   <translation>{file} non è un file XML ({cause}).</translation>
  </message>
  <message>
   <source>{file} is not in the encoding that its first line declares ({cause}). Save it as UTF-8.</source>
   <translation>{file} non è nella codifica dichiarata nella prima riga ({cause}). Salvarlo in UTF-8.</translation>
  </message>
  <message>
   <source>{file} is not replaced, as these tables in it would be lost: {tables}. Choose another name.</source>
   <translation>{file} non viene sostituito, perché queste sue tabelle andrebbero perse: {tables}. Scegliere un altro nome.</translation>
  </message>
  <message>
   <source>{file} is not well-formed XML ({cause}).</source>
   <translation>{file} non è XML ben formato ({cause}).</translation>
  </message>
  <message>
   <source>{file} is open as a temporary copy.</source>
   <translation>{file} è aperto come copia temporanea.</translation>
  </message>
  <message>
   <source>{file} is open in this project and is not replaced. Remove its layers or choose another name.</source>
   <translation>{file} è aperto in questo progetto e non viene sostituito. Rimuovere i suoi layer o scegliere un altro nome.</translation>
  </message>
  <message>
   <source>{file} is read as {encoding}, which is what its text is in; no .cpg file says so.</source>
   <translation>{file} è letto come {encoding}, la codifica del suo testo; nessun file .cpg lo indica.</translation>
  </message>
  <message>
   <source>{file} is written.</source>
   <translation>{file} è stato scritto.</translation>
  </message>
  <message>
   <source>{file} lacks its {suffix} file.</source>
   <translation>A {file} manca il file {suffix}.</translation>
  </message>
  <message>
   <source>{file} lacks the table {table}. It was deleted or renamed.</source>
   <translation>In {file} manca la tabella {table}. È stata eliminata o rinominata.</translation>
  </message>
  <message>
   <source>{file} names no coordinate system and is taken to be in that of the dataset.</source>
   <translation>{file} non indica alcun sistema di coordinate; si assume quello del set di dati.</translation>
  </message>
  <message>
   <source>{file} unpacks to {count} files with {size} MB, which is beyond the limits for a zip.</source>
   <translation>{file} decompresso dà {count} file per {size} MB, oltre i limiti per uno zip.</translation>
  </message>
  <message>
   <source>{file} was not written to its end. Is the disk full?</source>
   <translation>{file} non è stato scritto fino in fondo. Il disco è pieno?</translation>
  </message>
  <message>
   <source>{file}: sections of another owner were left out</source>
   <translation>{file}: le tratte di un altro proprietario sono state omesse</translation>
  </message>
  <message>
   <source>{first} and {second} differ in their model, coordinate system or catalogue. Convert one first.</source>
   <translation>{first} e {second} differiscono per modello, sistema di coordinate o catalogo. Convertirne prima uno.</translation>
  </message>
  <message>
   <source>{height:.1f} m above sea level</source>
   <translation>{height:.1f} m s.l.m.</translation>
  </message>
  <message>
   <source>{layer} counts flats, not residents. For an estimate, give the persons per flat (PERSONS_PER_FLAT).</source>
   <translation>{layer} conta abitazioni, non abitanti. Per una stima, indicare le persone per abitazione (PERSONS_PER_FLAT).</translation>
  </message>
  <message>
   <source>{layer} counts residents by hectare, which is too coarse to find their buildings. Use STATPOP by person.</source>
   <translation>{layer} conta gli abitanti per ettaro, il che è troppo approssimativo per trovare i loro edifici. Usare STATPOP per persona.</translation>
  </message>
  <message>
   <source>{layer} does not say which sections it means. It needs their ids, their street names, a route with km_from and km_to, or lines. Its fields are: {fields}.</source>
   <translation>{layer} non indica di quali tratti si tratta. Servono i loro ID, i nomi delle strade, un asse con km_da e km_a, oppure linee. I campi sono: {fields}.</translation>
  </message>
  <message>
   <source>{layer} fits both the points and the sections. Say which it is for.</source>
   <translation>{layer} corrisponde sia ai punti sia ai tratti. Indicare a quali si riferiscono i livelli.</translation>
  </message>
  <message>
   <source>{layer} gives different levels for the point {id}.</source>
   <translation>{layer} indica livelli diversi per il punto {id}.</translation>
  </message>
  <message>
   <source>{layer} has another kind of geometry than the style '{style}' draws.</source>
   <translation>{layer} ha un tipo di geometria diverso da quello rappresentato dallo stile «{style}».</translation>
  </message>
  <message>
   <source>{layer} has neither geometries nor an EGID to find the buildings by.</source>
   <translation>{layer} non ha né geometrie né un EGID per trovare gli edifici.</translation>
  </message>
  <message>
   <source>{layer} has no area with a commune number in {field}.</source>
   <translation>{layer} non ha alcuna superficie con un numero di Comune in {field}.</translation>
  </message>
  <message>
   <source>{layer} has no column with ids of this cadastre, and no positions. Its columns are: {fields}.</source>
   <translation>{layer} non ha né una colonna con identificatori di questo catasto né posizioni. Le colonne sono: {fields}.</translation>
  </message>
  <message>
   <source>{layer} has no column with traffic, such as DTV or Nt. Give a mapping. Its fields are: {fields}.</source>
   <translation>{layer} non ha una colonna con il traffico, come TGM o Nt. Indicare una corrispondenza. I campi sono: {fields}.</translation>
  </message>
  <message>
   <source>{layer} has no field {field}. Its fields are: {fields}.</source>
   <translation>{layer} non ha il campo {field}. I suoi campi sono: {fields}.</translation>
  </message>
  <message>
   <source>{layer} has no flat in the cadastre's communes.</source>
   <translation>{layer} non ha alcuna abitazione nei comuni del catasto.</translation>
  </message>
  <message>
   <source>{layer} has no geometry and no columns x and y. Map them, or update by id.</source>
   <translation>{layer} non ha né geometria né colonne x e y. Attribuirle o aggiornare per ID.</translation>
  </message>
  <message>
   <source>{layer} has no line within the cadastre's range of coordinates. Check its coordinate system.</source>
   <translation>{layer} non ha linee nell’intervallo di coordinate del catasto. Verificare il sistema di coordinate.</translation>
  </message>
  <message>
   <source>{layer} has no rows.</source>
   <translation>{layer} non ha righe.</translation>
  </message>
  <message>
   <source>{layer} has rows of several states in {field}: {states}. Load those of one state at a time.</source>
   <translation>{layer} ha righe di più stati in {field}: {states}. Caricare quelle di un solo stato alla volta.</translation>
  </message>
  <message>
   <source>{layer} has rows of today and of a version to come in {field}. Load those of one year at a time.</source>
   <translation>{layer} ha in {field} righe per oggi e per una versione futura. Caricare quelle di un solo anno alla volta.</translation>
  </message>
  <message>
   <source>{layer} has the column {column} of an export. Use 'Load results', which sends each row back.</source>
   <translation>{layer} ha la colonna {column} di un’esportazione. Usare «Carica i risultati», che rimanda ogni riga al suo posto.</translation>
  </message>
  <message>
   <source>{layer} has the persons of several years: {years}. Give those of one year.</source>
   <translation>{layer} contiene le persone di più anni: {years}. Indicare quelle di un solo anno.</translation>
  </message>
  <message>
   <source>{layer} has the residents of {egid} for several years, in {field}. Give those of one year.</source>
   <translation>{layer} ha gli abitanti di {egid} per più anni, in {field}. Indicare quelli di un solo anno.</translation>
  </message>
  <message>
   <source>{layer} holds no class of the model and is not imported.</source>
   <translation>{layer} non contiene alcuna classe del modello e non viene importato.</translation>
  </message>
  <message>
   <source>{layer} is drawn although its official style ends at 1:{scale:.0f}.</source>
   <translation>{layer} è rappresentato benché il suo stile ufficiale termini a 1:{scale:.0f}.</translation>
  </message>
  <message>
   <source>{layer} is not recognised as a layer of a noise cadastre. Choose a style to learn which field it lacks.</source>
   <translation>{layer} non è riconosciuto come layer di un catasto dei rumori. Scegliere uno stile per sapere quale campo manca.</translation>
  </message>
  <message>
   <source>{layer} is not the {register}, which has the columns {columns}.</source>
   <translation>{layer} non è il {register}, che ha le colonne {columns}.</translation>
  </message>
  <message>
   <source>{layer} is read by its field {field}.</source>
   <translation>{layer} viene letto in base al campo {field}.</translation>
  </message>
  <message>
   <source>{layer} lacks the field {fields}, which the style '{style}' needs.</source>
   <translation>In {layer} manca il campo {fields}, richiesto dallo stile «{style}».</translation>
  </message>
  <message>
   <source>{layer} must be a layer of areas.</source>
   <translation>{layer} deve essere un layer di superfici.</translation>
  </message>
  <message>
   <source>{layer} must be a layer of lines.</source>
   <translation>{layer} deve essere un layer di linee.</translation>
  </message>
  <message>
   <source>{layer} names no coordinate system, and its coordinates ({x:.0f}, {y:.0f}) do not tell. Add its .prj file.</source>
   <translation>{layer} non indica alcun sistema di coordinate e le sue coordinate ({x:.0f}, {y:.0f}) non lo rivelano. Aggiungere il file .prj.</translation>
  </message>
  <message>
   <source>{layer} names no coordinate system. Its coordinates are those of EPSG:{epsg}.</source>
   <translation>{layer} non indica alcun sistema di coordinate. Le sue coordinate sono quelle di EPSG:{epsg}.</translation>
  </message>
  <message>
   <source>{layer} names the state {states} in {field}, but {chosen} is chosen. Choose the one that is meant.</source>
   <translation>{layer} indica lo stato {states} in {field}, ma è scelto {chosen}. Scegliere quello inteso.</translation>
  </message>
  <message>
   <source>{layer} names {theirs}, but it has changed {id}, which is {state} {year}. If it is meant for another state or day, undo this, and choose that or make its version first.</source>
   <translation>{layer} indica {theirs}, ma ha modificato {id}, cioè {state} {year}. Se è inteso un altro stato o giorno, annullare e sceglierlo, o crearne prima la versione.</translation>
  </message>
  <message>
   <source>{layer}, row {number}: {problem}</source>
   <translation>{layer}, riga {number}: {problem}</translation>
  </message>
  <message>
   <source>{layer}: a level of the point {id} is not a number.</source>
   <translation>{layer}: un livello del punto {id} non è un numero.</translation>
  </message>
  <message>
   <source>{layer}: buildings that do not stand were left out</source>
   <translation>{layer}: gli edifici non esistenti sono stati tralasciati</translation>
  </message>
  <message>
   <source>{layer}: columns loaded: {columns}.</source>
   <translation>{layer}: colonne caricate: {columns}.</translation>
  </message>
  <message>
   <source>{layer}: columns not loaded: {columns}.</source>
   <translation>{layer}: colonne non caricate: {columns}.</translation>
  </message>
  <message>
   <source>{layer}: empty rows were skipped</source>
   <translation>{layer}: le righe vuote sono state saltate</translation>
  </message>
  <message>
   <source>{layer}: geometries outside the model's range of coordinates: {number}. Is its coordinate system right?</source>
   <translation>{layer}: geometrie fuori dall’intervallo di coordinate del modello: {number}. Il sistema di coordinate è corretto?</translation>
  </message>
  <message>
   <source>{layer}: ids from {id}, levels from {day} and {night}.</source>
   <translation>{layer}: identificatori da {id}, livelli da {day} e {night}.</translation>
  </message>
  <message>
   <source>{layer}: lines in several parts lost their kilometres</source>
   <translation>{layer}: le linee in più parti hanno perso il chilometraggio</translation>
  </message>
  <message>
   <source>{layer}: objects that an earlier layer has too were read once</source>
   <translation>{layer}: gli oggetti presenti anche in un layer precedente sono stati letti una volta</translation>
  </message>
  <message>
   <source>{layer}: objects that are not drawn at any scale: {count}.</source>
   <translation>{layer}: oggetti non rappresentati ad alcuna scala: {count}.</translation>
  </message>
  <message>
   <source>{layer}: persons who are not permanent residents were left out</source>
   <translation>{layer}: le persone al di fuori della popolazione residente permanente sono state tralasciate</translation>
  </message>
  <message>
   <source>{layer}: persons without a position, who are not counted</source>
   <translation>{layer}: persone senza posizione, che non vengono contate</translation>
  </message>
  <message>
   <source>{layer}: rows above the header were skipped</source>
   <translation>{layer}: le righe sopra l’intestazione sono state saltate</translation>
  </message>
  <message>
   <source>{layer}: rows of other communes were left out</source>
   <translation>{layer}: le righe di altri comuni sono state tralasciate</translation>
  </message>
  <message>
   <source>{layer}: rows of other versions were not taken</source>
   <translation>{layer}: le righe di altre versioni non sono state riprese</translation>
  </message>
  <message>
   <source>{layer}: rows that fit no section: {count}.</source>
   <translation>{layer}: righe che non corrispondono ad alcun tratto: {count}.</translation>
  </message>
  <message>
   <source>{layer}: rows were not taken</source>
   <translation>{layer}: alcune righe non sono state riprese</translation>
  </message>
  <message>
   <source>{layer}: rows without a number of residents</source>
   <translation>{layer}: righe senza numero di abitanti</translation>
  </message>
  <message>
   <source>{layer}: rows without a usable area</source>
   <translation>{layer}: righe senza superficie utilizzabile</translation>
  </message>
  <message>
   <source>{layer}: rows without a usable line were not taken</source>
   <translation>{layer}: le righe senza una linea utilizzabile non sono state riprese</translation>
  </message>
  <message>
   <source>{layer}: rows without an area or a commune number</source>
   <translation>{layer}: righe senza superficie o senza numero del Comune</translation>
  </message>
  <message>
   <source>{layer}: rows without an id were not taken</source>
   <translation>{layer}: le righe senza ID non sono state riprese</translation>
  </message>
  <message>
   <source>{layer}: say which column has the levels by day, and which by night. Its columns are: {fields}.</source>
   <translation>{layer}: indicare quale colonna ha i livelli di giorno e quale quelli di notte. Le colonne sono: {fields}.</translation>
  </message>
  <message>
   <source>{layer}: several columns could fill {attribute}: {columns}. Remove one, or give a mapping.</source>
   <translation>{layer}: più colonne potrebbero riempire {attribute}: {columns}. Rimuoverne una o indicare una corrispondenza.</translation>
  </message>
  <message>
   <source>{layer}: several columns could hold the ids: {fields}. Say which does.</source>
   <translation>{layer}: più colonne potrebbero contenere gli identificatori: {fields}. Indicare quale.</translation>
  </message>
  <message>
   <source>{layer}: street names that are the number of a route were taken as the route</source>
   <translation>{layer}: i nomi di via che sono un numero di itinerario sono stati ripresi come itinerario</translation>
  </message>
  <message>
   <source>{layer}: texts with bytes that are no characters; these were replaced</source>
   <translation>{layer}: testi con byte che non sono caratteri; questi sono stati sostituiti</translation>
  </message>
  <message>
   <source>{layer}: the cut name {field} could be any of {names}. Rename the field to say which.</source>
   <translation>{layer}: il nome troncato {field} può indicare uno qualsiasi tra {names}. Rinominare il campo per precisare quale.</translation>
  </message>
  <message>
   <source>{layer}: values of {field} that cannot be read</source>
   <translation>{layer}: valori illeggibili di {field}</translation>
  </message>
  <message>
   <source>{layer}: x is read as north and y as east, as their values show.</source>
   <translation>{layer}: x è letto come nord e y come est, come indicano i valori.</translation>
  </message>
  <message>
   <source>{layer}: zones that are not in force were left out</source>
   <translation>{layer}: le zone non in vigore sono state tralasciate</translation>
  </message>
  <message>
   <source>{layer}: {field} is {value}, which is not understood and was left empty</source>
   <translation>{layer}: {field} è {value}, che non è stato compreso ed è rimasto vuoto</translation>
  </message>
  <message>
   <source>{layer}: {value} cannot be read as a number of residents and an EGID.</source>
   <translation>{layer}: {value} non è leggibile come numero di abitanti ed EGID.</translation>
  </message>
  <message>
   <source>{layer}: {value} is not a number.</source>
   <translation>{layer}: {value} non è un numero.</translation>
  </message>
  <message>
   <source>{level} is not a sensitivity level. Use I, II, III or IV.</source>
   <translation>{level} non è un grado di sensibilità. Usare I, II, III o IV.</translation>
  </message>
  <message>
   <source>{lines} lines became {sections} sections.</source>
   <translation>Da {lines} linee sono risultati {sections} tratti.</translation>
  </message>
  <message>
   <source>{model} has no states. Compare two cadastres.</source>
   <translation>{model} non ha stati. Confrontare due catasti.</translation>
  </message>
  <message>
   <source>{model} has no versions.</source>
   <translation>{model} non ha versioni.</translation>
  </message>
  <message>
   <source>{name} is no kind of points. The kinds are: {kinds}.</source>
   <translation>{name} non è una scelta di punti. Le scelte sono: {kinds}.</translation>
  </message>
  <message>
   <source>{name} is not counted, as another calculation gives the same analysis. CALCULATION chooses.</source>
   <translation>{name} non è contato, perché un altro calcolo dà la stessa analisi. CALCULATION permette di scegliere.</translation>
  </message>
  <message>
   <source>{name} is not counted, as its commune is not known.</source>
   <translation>{name} non è contato, perché il suo Comune non è noto.</translation>
  </message>
  <message>
   <source>{name} is read with east before north.</source>
   <translation>{name} è letto con l’est prima del nord.</translation>
  </message>
  <message>
   <source>{name} is read with north before east.</source>
   <translation>{name} è letto con il nord prima dell’est.</translation>
  </message>
  <message>
   <source>{name} names a field of {layer}. Give that layer too.</source>
   <translation>{name} indica un campo di {layer}. Indicare anche questo layer.</translation>
  </message>
  <message>
   <source>{name}: not stored, as the section's emission model has no place for it</source>
   <translation>{name}: non salvato, perché il modello di emissione del tratto non ha un attributo adatto</translation>
  </message>
  <message>
   <source>{name}: rounded to the model's decimals</source>
   <translation>{name}: arrotondato ai decimali del modello</translation>
  </message>
  <message>
   <source>{name}: the earlier analysis is removed.</source>
   <translation>{name}: l’analisi precedente è rimossa.</translation>
  </message>
  <message>
   <source>{name}: the terrain model has no data here.</source>
   <translation>{name}: il modello del terreno non ha dati in questo punto.</translation>
  </message>
  <message>
   <source>{owner} refers to {href}, which is no {table} in this file.</source>
   <translation>{owner} rimanda a {href}, che non è un oggetto {table} di questo file.</translation>
  </message>
  <message>
   <source>{schema} has tables that Noise Cadastre did not make: {tables}. Choose another schema.</source>
   <translation>{schema} contiene tabelle che Noise Cadastre non ha creato: {tables}. Scegliere un altro schema.</translation>
  </message>
  <message>
   <source>{second} lacks sections of {first}, or stretches of them: {sections}. They go on from {day} in the version {new}. Delete those that are no longer there.</source>
   <translation>In {second} mancano tratti di {first}, o parti di essi: {sections}. Proseguono dal {day} nella versione {new}. Eliminare quelli che non esistono più.</translation>
  </message>
  <message>
   <source>{source} was imported into {target}.</source>
   <translation>{source} è stato importato in {target}.</translation>
  </message>
  <message>
   <source>{source}, taken on {time}; rows: {rows}</source>
   <translation>{source}, ripreso il {time}; righe: {rows}</translation>
  </message>
  <message>
   <source>{state} is an internal state (Zürich 3.1), and is published only on request.</source>
   <translation>{state} è uno stato interno (Zurigo 3.1) ed è pubblicato solo su richiesta.</translation>
  </message>
  <message>
   <source>{state} is not a state of the model.</source>
   <translation>{state} non è uno stato del modello.</translation>
  </message>
  <message>
   <source>{state}, valid on {day}</source>
   <translation>{state}, valido il {day}</translation>
  </message>
  <message>
   <source>{step}: done.</source>
   <translation>{step}: fatto.</translation>
  </message>
  <message>
   <source>{table} could not be written</source>
   <translation>Impossibile scrivere {table}</translation>
  </message>
  <message>
   <source>{table} has columns that the model lacks, whose values would be lost: {columns}.</source>
   <translation>{table} ha colonne che il modello non prevede, i cui valori andrebbero persi: {columns}.</translation>
  </message>
  <message>
   <source>{table} has more than {limit} attributes that the model lacks, which is the limit.</source>
   <translation>{table} ha più di {limit} attributi assenti dal modello, che è il limite.</translation>
  </message>
  <message>
   <source>{table} has no attribute {attribute} that many sections can share.</source>
   <translation>{table} non ha un attributo {attribute} che più tratti possano condividere.</translation>
  </message>
  <message>
   <source>{table} has no attribute {attribute}.</source>
   <translation>{table} non ha l’attributo {attribute}.</translation>
  </message>
  <message>
   <source>{table} {id} has a value of the wrong type. Validate the source and correct it.</source>
   <translation>{table} {id} ha un valore del tipo sbagliato. Validare l’origine e correggerla.</translation>
  </message>
  <message>
   <source>{table} {id} has no valid limit-value class. Run 'Assess limit values' first.</source>
   <translation>{table} {id} non ha una classe di valore limite valida. Eseguire prima «Valuta secondo i valori limite».</translation>
  </message>
  <message>
   <source>{table} {id} is used, which holds today.</source>
   <translation>Viene usato {table} {id}, valido oggi.</translation>
  </message>
  <message>
   <source>{table} {id} states no usable year for its traffic. Give the year to start from.</source>
   <translation>{table} {id} non indica un anno utilizzabile per il traffico. Indicare l’anno di partenza.</translation>
  </message>
  <message>
   <source>{table}.{column} does not fit into a shapefile. Export a geodatabase instead.</source>
   <translation>{table}.{column} non entra in uno shapefile. Esportare invece un geodatabase.</translation>
  </message>
  <message>
   <source>{table}.{column} has a text of more than 254 bytes, which its field cannot hold.</source>
   <translation>{table}.{column} ha un testo di oltre 254 byte, che il suo campo non può contenere.</translation>
  </message>
  <message>
   <source>{table}.{column} holds dates with a time and is written as text, which keeps the time and its zone.</source>
   <translation>{table}.{column} contiene date con ora ed è scritto come testo, che conserva l’ora e il fuso orario.</translation>
  </message>
  <message>
   <source>{table}.{column} holds values of another type and is written as text.</source>
   <translation>{table}.{column} contiene valori di un altro tipo ed è scritto come testo.</translation>
  </message>
  <message>
   <source>{table}.{column} is named {name} in the geodatabase.</source>
   <translation>{table}.{column} si chiama {name} nel geodatabase.</translation>
  </message>
  <message>
   <source>{table}.{column}: a working column, which deliveries leave out</source>
   <translation>{table}.{column}: colonna di lavoro, omessa nelle consegne</translation>
  </message>
  <message>
   <source>{table}.{column}: characters that XML cannot hold were replaced</source>
   <translation>{table}.{column}: i caratteri non ammessi in XML sono stati sostituiti</translation>
  </message>
  <message>
   <source>{table}.{column}: codes that the template's domain lacks</source>
   <translation>{table}.{column}: codici assenti dal dominio del template</translation>
  </message>
  <message>
   <source>{table}.{column}: converted from {unit}</source>
   <translation>{table}.{column}: convertito da {unit}</translation>
  </message>
  <message>
   <source>{table}.{column}: derived ({detail})</source>
   <translation>{table}.{column}: derivato ({detail})</translation>
  </message>
  <message>
   <source>{table}.{column}: dropped, as it is not carried into the target</source>
   <translation>{table}.{column}: scartato, poiché non viene ripreso nella destinazione</translation>
  </message>
  <message>
   <source>{table}.{column}: dropped, as the object does not reflect</source>
   <translation>{table}.{column}: scartato, poiché l’oggetto non è riflettente</translation>
  </message>
  <message>
   <source>{table}.{column}: keys that another dataset has too were given a suffix</source>
   <translation>{table}.{column}: le chiavi presenti anche in un altro set di dati hanno ricevuto un suffisso</translation>
  </message>
  <message>
   <source>{table}.{column}: left empty, as the target has no code for {detail}</source>
   <translation>{table}.{column}: lasciato vuoto, poiché la destinazione non ha un codice per {detail}</translation>
  </message>
  <message>
   <source>{table}.{column}: left empty, as the value is outside the target's range</source>
   <translation>{table}.{column}: lasciato vuoto, poiché il valore è fuori dall’intervallo della destinazione</translation>
  </message>
  <message>
   <source>{table}.{column}: left empty; give the parameter {detail}</source>
   <translation>{table}.{column}: lasciato vuoto; indicare il parametro {detail}</translation>
  </message>
  <message>
   <source>{table}.{column}: links that held the parent's name now hold its key</source>
   <translation>{table}.{column}: i collegamenti che contenevano il nome dell’oggetto padre ora ne contengono la chiave</translation>
  </message>
  <message>
   <source>{table}.{column}: not written without a name or URI in that system</source>
   <translation>{table}.{column}: non scritto senza un nome o un URI in quel sistema</translation>
  </message>
  <message>
   <source>{table}.{column}: not written without a usable outline</source>
   <translation>{table}.{column}: non scritto senza un contorno utilizzabile</translation>
  </message>
  <message>
   <source>{table}.{column}: not written, as the target has no such attribute</source>
   <translation>{table}.{column}: non scritto, poiché la destinazione non ha questo attributo</translation>
  </message>
  <message>
   <source>{table}.{column}: not written, as the template lacks this field</source>
   <translation>{table}.{column}: non scritto, poiché nel template manca questo campo</translation>
  </message>
  <message>
   <source>{table}.{column}: not written, as the template's field is of another type</source>
   <translation>{table}.{column}: non scritto, poiché il campo del template è di un altro tipo</translation>
  </message>
  <message>
   <source>{table}.{column}: only the year of the date is written</source>
   <translation>{table}.{column}: della data è scritto solo l’anno</translation>
  </message>
  <message>
   <source>{table}.{column}: put on one line</source>
   <translation>{table}.{column}: messo su una sola riga</translation>
  </message>
  <message>
   <source>{table}.{column}: rounded to the target's decimals</source>
   <translation>{table}.{column}: arrotondato ai decimali della destinazione</translation>
  </message>
  <message>
   <source>{table}.{column}: shortened to {detail} characters</source>
   <translation>{table}.{column}: accorciato a {detail} caratteri</translation>
  </message>
  <message>
   <source>{table}.{column}: spaces at the start or end of a text are lost in a shapefile</source>
   <translation>{table}.{column}: gli spazi all’inizio o alla fine di un testo vanno persi in uno shapefile</translation>
  </message>
  <message>
   <source>{table}.{column}: taken from the parameter {detail}</source>
   <translation>{table}.{column}: ripreso dal parametro {detail}</translation>
  </message>
  <message>
   <source>{table}.{column}: texts of more than 254 bytes go on in further fields</source>
   <translation>{table}.{column}: i testi di oltre 254 byte proseguono in altri campi</translation>
  </message>
  <message>
   <source>{table}.{column}: texts that are longer than the template's field; ArcGIS may cut them</source>
   <translation>{table}.{column}: testi più lunghi del campo del template; ArcGIS potrebbe troncarli</translation>
  </message>
  <message>
   <source>{table}.{column}: unusable geometries are not written</source>
   <translation>{table}.{column}: le geometrie inutilizzabili non sono scritte</translation>
  </message>
  <message>
   <source>{table}.{column}: values in a table of their own are not read; an XTF export keeps them</source>
   <translation>{table}.{column}: i valori in una tabella a parte non vengono letti; un’esportazione XTF li conserva</translation>
  </message>
  <message>
   <source>{table}.{column}: values that fit no column are not written; see the table kept_values</source>
   <translation>{table}.{column}: i valori che non rientrano in alcuna colonna non sono scritti; vedere la tabella kept_values</translation>
  </message>
  <message>
   <source>{table}.{column}: written as the relative height of each vertex</source>
   <translation>{table}.{column}: scritto come altezza relativa di ogni vertice</translation>
  </message>
  <message>
   <source>{table}.{column}: {detail}</source>
   <translation>{table}.{column}: {detail}</translation>
  </message>
  <message>
   <source>{table}: a line became its first vertex, and is kept whole in the column {column}</source>
   <translation>{table}: una linea è stata ridotta al primo vertice ed è conservata intera nella colonna {column}</translation>
  </message>
  <message>
   <source>{table}: a link from a second parent is not kept</source>
   <translation>{table}: il collegamento da un secondo oggetto padre non è conservato</translation>
  </message>
  <message>
   <source>{table}: attributes that the model lacks are kept as extra columns: {columns}.</source>
   <translation>{table}: gli attributi assenti dal modello sono conservati come colonne aggiuntive: {columns}.</translation>
  </message>
  <message>
   <source>{table}: buildings without a base stand at altitude 0</source>
   <translation>{table}: gli edifici senza base sono alla quota 0</translation>
  </message>
  <message>
   <source>{table}: buildings without a height are written as an outline</source>
   <translation>{table}: gli edifici senza altezza sono scritti come contorno</translation>
  </message>
  <message>
   <source>{table}: copied for a second parent, with a new id</source>
   <translation>{table}: copiato per un secondo oggetto padre, con un nuovo ID</translation>
  </message>
  <message>
   <source>{table}: create the first</source>
   <translation>{table}: crea il primo oggetto</translation>
  </message>
  <message>
   <source>{table}: duplicates of an object of another dataset; both are kept</source>
   <translation>{table}: duplicati di un oggetto di un altro set di dati; entrambi sono conservati</translation>
  </message>
  <message>
   <source>{table}: geometries were dropped, as this class has none</source>
   <translation>{table}: le geometrie sono state scartate, poiché questa classe non ne ha</translation>
  </message>
  <message>
   <source>{table}: heights above the ground are dropped, as CityGML has only altitudes</source>
   <translation>{table}: le altezze dal suolo sono scartate, poiché CityGML ha solo quote assolute</translation>
  </message>
  <message>
   <source>{table}: heights are not written, as the template has none</source>
   <translation>{table}: le quote non sono scritte, poiché il template non ne ha</translation>
  </message>
  <message>
   <source>{table}: ids got the prefix {prefix}, as a gml:id cannot begin with a digit</source>
   <translation>{table}: alcuni ID hanno ricevuto il prefisso {prefix}, poiché un gml:id non può iniziare con una cifra</translation>
  </message>
  <message>
   <source>{table}: input data for a second emission model is not converted</source>
   <translation>{table}: i dati di input per un secondo modello di emissione non sono convertiti</translation>
  </message>
  <message>
   <source>{table}: internal objects, which are published only on request</source>
   <translation>{table}: oggetti interni, che vengono pubblicati solo su richiesta</translation>
  </message>
  <message>
   <source>{table}: not a class of the model; kept as an extra table</source>
   <translation>{table}: non è una classe del modello; conservato come tabella aggiuntiva</translation>
  </message>
  <message>
   <source>{table}: not read, as its rows belong to the dataset that was copied</source>
   <translation>{table}: non letta, perché le sue righe appartengono al set di dati copiato</translation>
  </message>
  <message>
   <source>{table}: not written, as the target has no such class</source>
   <translation>{table}: non scritto, poiché la destinazione non ha questa classe</translation>
  </message>
  <message>
   <source>{table}: not written, as the template lacks this class</source>
   <translation>{table}: non scritto, poiché nel template manca questa classe</translation>
  </message>
  <message>
   <source>{table}: objects added: {count}.</source>
   <translation>{table}: oggetti aggiunti: {count}.</translation>
  </message>
  <message>
   <source>{table}: objects left out, as they have no {column}</source>
   <translation>{table}: oggetti omessi, poiché privi di {column}</translation>
  </message>
  <message>
   <source>{table}: objects left out, as they have no {column}; give the parameter {detail}</source>
   <translation>{table}: oggetti omessi, poiché privi di {column}; indicare il parametro {detail}</translation>
  </message>
  <message>
   <source>{table}: objects of other states or days, left out: {count}.</source>
   <translation>{table}: oggetti di altri stati o giorni, tralasciati: {count}.</translation>
  </message>
  <message>
   <source>{table}: objects that are not converted</source>
   <translation>{table}: oggetti non convertiti</translation>
  </message>
  <message>
   <source>{table}: objects updated: {count}.</source>
   <translation>{table}: oggetti aggiornati: {count}.</translation>
  </message>
  <message>
   <source>{table}: objects without a parent are not written</source>
   <translation>{table}: gli oggetti senza padre non sono scritti</translation>
  </message>
  <message>
   <source>{table}: objects without an id (tid) were given one</source>
   <translation>{table}: gli oggetti senza ID (tid) ne hanno ricevuto uno</translation>
  </message>
  <message>
   <source>{table}: one line has all the traffic; give the parameter {detail} for a line in each direction</source>
   <translation>{table}: una linea porta tutto il traffico; indicare il parametro {detail} per avere una linea per direzione</translation>
  </message>
  <message>
   <source>{table}: parts of a part belong to the building itself</source>
   <translation>{table}: le parti di una parte appartengono all’edificio stesso</translation>
  </message>
  <message>
   <source>{table}: points that another dataset has with the same values are kept once</source>
   <translation>{table}: i punti che un altro set di dati ha con gli stessi valori sono tenuti una sola volta</translation>
  </message>
  <message>
   <source>{table}: remarks that lose their end in this output, to say that levels are stale: {count}.</source>
   <translation>{table}: osservazioni che in questo output perdono la parte finale, per segnalare livelli superati: {count}.</translation>
  </message>
  <message>
   <source>{table}: several datasets have the analysis {key}, and may count the same people. All are kept. Name the zones and the residents to count again, or delete all but one.</source>
   <translation>{table}: più set di dati hanno l’analisi {key} e forse contano le stesse persone. Restano tutte. Indicare le zone e gli abitanti per contare di nuovo, oppure eliminarle tutte tranne una.</translation>
  </message>
  <message>
   <source>{table}: the analyses {key} are of different buildings, and are added up.</source>
   <translation>{table}: le analisi {key} riguardano edifici diversi e vengono sommate.</translation>
  </message>
  <message>
   <source>{table}: the analysis {key} does not count the buildings that came from another dataset. Name the zones and the residents to count again.</source>
   <translation>{table}: l’analisi {key} non conta gli edifici provenienti da un altro set di dati. Indicare le zone e gli abitanti per contare di nuovo.</translation>
  </message>
  <message>
   <source>{table}: the datasets have the same analysis {key}. It is kept once.</source>
   <translation>{table}: i set di dati hanno la stessa analisi {key}. Viene mantenuta una sola volta.</translation>
  </message>
  <message>
   <source>{table}: the height is measuredHeight, as the geometry has none</source>
   <translation>{table}: l’altezza è measuredHeight, poiché la geometria non ne ha</translation>
  </message>
  <message>
   <source>{table}: {added} added, {changed} changed, {removed} removed.</source>
   <translation>{table}: aggiunte {added}, modifiche {changed}, rimozioni {removed}.</translation>
  </message>
  <message>
   <source>{table}: {element} is not kept</source>
   <translation>{table}: {element} non è conservato</translation>
  </message>
  <message>
   <source>{table}: {second} is joined with {first}, as both are of one owner, commune and state.</source>
   <translation>{table}: {second} viene unito a {first}, perché detentore, comune e stato sono gli stessi.</translation>
  </message>
  <message>
   <source>{title}: name the field to read ({name}).</source>
   <translation>{title}: indicare il campo da leggere ({name}).</translation>
  </message>
  <message>
   <source>{value} is not a sensitivity level.</source>
   <translation>{value} non è un grado di sensibilità.</translation>
  </message>
  <message>
   <source>{what} (count: {number})</source>
   <translation>{what} (numero: {number})</translation>
  </message>
  <message>
   <source>{when} the alarm value of {alarm} dB(A) is reached, and the immission limit of {limit} dB(A) is exceeded by {over} dB.</source>
   <translation>{when} il valore d’allarme di {alarm} dB(A) è raggiunto e il valore limite d’immissione di {limit} dB(A) è superato di {over} dB.</translation>
  </message>
  <message>
   <source>{when} the immission limit of {limit} dB(A) is exceeded by {over} dB.</source>
   <translation>{when} il valore limite d’immissione di {limit} dB(A) è superato di {over} dB.</translation>
  </message>
  <message>
   <source>{when} the immission limit of {limit} dB(A) is met, but the planning value of {planning} dB(A) is exceeded by {over} dB.</source>
   <translation>{when} il valore limite d’immissione di {limit} dB(A) è rispettato, ma il valore di pianificazione di {planning} dB(A) è superato di {over} dB.</translation>
  </message>
  <message>
   <source>{when} the planning value of {planning} dB(A) is met, and so is the immission limit.</source>
   <translation>{when} il valore di pianificazione di {planning} dB(A) è rispettato, e quindi anche il valore limite d’immissione.</translation>
  </message>
  <message>
   <source>… and {number} more</source>
   <translation>… e altri {number}</translation>
  </message>
  <message>
   <source>… and {number} more, which the findings layer lists.</source>
   <translation>… e altri {number}, elencati nel layer dei rilievi.</translation>
  </message>
 </context>
</TS>
