<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
<name>AEP</name>
<message>
<source>"{name}" is not a known fitting. Fill its k, or use one of: {known}.</source>
<translation>« {name} » n'est pas une singularité connue. Renseignez son k, ou choisissez parmi : {known}.</translation>
</message>
<message>
<source>"{path}" is not a program. Correct or clear the path to runswmm in Settings &gt; Options &gt; Processing &gt; Providers &gt; AEP.</source>
<translation>« {path} » n'est pas un programme. Corrigez ou effacez le chemin de runswmm dans Préférences &gt; Options &gt; Traitement &gt; Fournisseurs de traitements &gt; AEP.</translation>
</message>
<message>
<source>"{row}" is not a criterion, and is not used. The nearest is {close}.</source>
<translation>« {row} » n’est pas un critère et n’est pas utilisé. Le plus proche est {close}.</translation>
</message>
<message>
<source>"{row}" is not used: the study works it out. Delete that row.</source>
<translation>« {row} » n’est pas utilisé : l’étude le calcule. Supprimez cette ligne.</translation>
</message>
<message>
<source>"{rule}" is left out, since no design was found that keeps both it and the pressures. Ease it, or add wider sizes.</source>
<translation>« {rule} » est écartée, car aucun dimensionnement ne la respecte en même temps que les pressions. Assouplissez-la ou ajoutez des diamètres plus grands.</translation>
</message>
<message>
<source>"{value}" in {column} is a count, so its mark is read as parting thousands.</source>
<translation>« {value} » dans {column} est un effectif : son signe est lu comme séparateur de milliers.</translation>
</message>
<message>
<source>"{value}" in {column} is neither true nor false. Write 1 or 0.</source>
<translation>« {value} » dans {column} n'est ni vrai ni faux. Écrivez 1 ou 0.</translation>
</message>
<message>
<source>"{value}" in {column} is not a number in that unit. Correct or empty it.</source>
<translation>« {value} » dans {column} n'est pas un nombre dans cette unité. Corrigez ou videz la valeur.</translation>
</message>
<message>
<source>"{value}" in {column} is not one of {choices}, and is taken as no value.</source>
<translation>« {value} » dans {column} n'est pas parmi {choices} et est pris comme une valeur absente.</translation>
</message>
<message>
<source>"{value}" in {column} may have a decimal mark or a thousands separator. Write the column with no thousands separator and with one kind of decimal mark.</source>
<translation>« {value} » dans {column} peut porter un séparateur décimal ou un séparateur de milliers. Écrivez la colonne sans séparateur de milliers et avec un seul séparateur décimal.</translation>
</message>
<message>
<source>"{value}" is not kept. {allowed}.</source>
<translation>« {value} » n'est pas retenu. {allowed}.</translation>
</message>
<message>
<source>0 in {column} is taken as no value.</source>
<translation>0 dans {column} est pris comme une valeur absente.</translation>
</message>
<message>
<source>0. Study in one file</source>
<translation>0. Étude en un seul fichier</translation>
</message>
<message>
<source>1. Prepare</source>
<translation>1. Préparation</translation>
</message>
<message>
<source>1.5 + 2.5 / √Qm, at most 4</source>
<translation>1,5 + 2,5 / √Qm, au plus 4</translation>
</message>
<message>
<source>10,000 to 50,000 people</source>
<translation>10 000 à 50 000 habitants</translation>
</message>
<message>
<source>2. Water supply</source>
<translation>2. Eau potable</translation>
</message>
<message>
<source>24 numbers from midnight, parted by spaces or semicolons.</source>
<translation>24 nombres à partir de minuit, séparés par des espaces ou des points-virgules.</translation>
</message>
<message>
<source>3. Mains and pumps</source>
<translation>3. Adduction et pompage</translation>
</message>
<message>
<source>4. Sewers</source>
<translation>4. Assainissement</translation>
</message>
<message>
<source>5. Drawings, works and report</source>
<translation>5. Plans, travaux et note de calcul</translation>
</message>
<message>
<source>50,000 to 100,000 people</source>
<translation>50 000 à 100 000 habitants</translation>
</message>
<message>
<source>6. EPANET and SWMM</source>
<translation>6. EPANET et SWMM</translation>
</message>
<message>
<source>7. Whole studies (models)</source>
<translation>7. Études complètes (modèles)</translation>
</message>
<message>
<source>95 mm is usual. Each hydrant is joined to its source by new pipes so wide.</source>
<translation>95 mm est la valeur usuelle. Chaque poteau est relié à sa ressource par des conduites neuves d'au moins ce diamètre.</translation>
</message>
<message>
<source>; </source>
<translation> ; </translation>
</message>
<message>
<source>A basin must empty within {hours:g} h. Its spillway passes the whole peak within a freeboard of {freeboard:g} m.</source>
<translation>Un bassin doit se vidanger en {hours:g} h au plus. Sa surverse évacue toute la pointe dans une revanche de {freeboard:g} m.</translation>
</message>
<message>
<source>A bill with your prices filled in will do. Left out, indicative prices are used.</source>
<translation>Un devis complété par vos prix convient. À défaut, des prix indicatifs sont utilisés.</translation>
</message>
<message>
<source>A booster is ordered for the peak flow of its zones together with any fire flow. Its speed varies, so that it holds the same head at a lower flow.</source>
<translation>Un surpresseur est commandé pour le débit de pointe de ses étages, augmenté de l'éventuel débit d'incendie. Sa vitesse varie, si bien qu'il tient la même hauteur à plus faible débit.</translation>
</message>
<message>
<source>A bore of at least {value:g} mm up to each hydrant</source>
<translation>Un diamètre intérieur d'au moins {value:g} mm jusqu'à chaque poteau d'incendie</translation>
</message>
<message>
<source>A building is too low to drain by gravity</source>
<translation>Un bâtiment est trop bas pour un raccordement gravitaire</translation>
</message>
<message>
<source>A building on pipe {name}.</source>
<translation>Un bâtiment du tronçon {name}.</translation>
</message>
<message>
<source>A building stands so far above this street that no zone can serve it</source>
<translation>Un bâtiment domine tant cette rue qu'aucun étage ne peut le desservir</translation>
</message>
<message>
<source>A check valve bypasses each pump</source>
<translation>Chaque pompe a un by-pass à clapet</translation>
</message>
<message>
<source>A connection under more than {most:g} m at rest has a reducing valve of its own. That concerns {share:.1f} % of the people, for an aim of at most {aim:g} %.</source>
<translation>Un branchement soumis à plus de {most:g} m en statique reçoit son propre réducteur. Cela concerne {share:.1f} % des habitants, pour un objectif d'au plus {aim:g} %.</translation>
</message>
<message>
<source>A design's fittings, or any points on the pipes, which are taken as valves.</source>
<translation>Les équipements d'un dimensionnement, ou des points quelconques sur les conduites, pris pour des vannes.</translation>
</message>
<message>
<source>A drain that cannot pass over another network passes under it.</source>
<translation>Un branchement qui ne peut pas passer au-dessus d'un autre réseau passe dessous.</translation>
</message>
<message>
<source>A drive runs the pumps at {share:.0f} % of their rated speed.</source>
<translation>Un variateur fait tourner les pompes à {share:.0f} % de leur vitesse nominale.</translation>
</message>
<message>
<source>A few nodes that the widest pipes barely serve were left out of these rules, since they added over {share:g} % to the cost. Any that fail are listed below.</source>
<translation>Quelques nœuds que les plus grosses conduites desservent à peine ont été écartés de ces règles, car ils ajoutaient plus de {share:g} % au coût. Ceux qui ne les respectent pas sont listés plus bas.</translation>
</message>
<message>
<source>A file could not be read or written: {reason}. Check that the folder exists, that the disk has room and that no other program holds the file.</source>
<translation>Un fichier n'a pas pu être lu ou écrit : {reason}. Vérifiez que le dossier existe, que le disque n'est pas plein et qu'aucun autre programme n'utilise le fichier.</translation>
</message>
<message>
<source>A fire at any one hydrant leaves the network its least fire pressure.</source>
<translation>Un incendie à n'importe quel poteau laisse au réseau sa pression minimale d'incendie.</translation>
</message>
<message>
<source>A first design of a circular concrete tank on the ground, under a dome, to BAEL 91: dimensions, weights, the forces in the lantern, dome, ring beam and wall, steel and bars, and quantities. Give its volume, or the settings table of a sized tank. Any dimension that you give replaces the usual proportion.

It is preliminary. It leaves out earthquakes, wind, snow, heat and shrinkage, earth pressure and uplift, settlement and bending of the floor, the dome's buckling and edge bending, shear, joints, openings and the valve chamber.</source>
<translation>Prédimensionne, selon le BAEL 91, un réservoir circulaire en béton armé posé au sol et couvert d'une coupole : dimensions, poids, efforts dans le lanterneau, la coupole, la ceinture et la paroi, sections d'acier, barres et métré. Donnez son volume, ou la table des paramètres d'un réservoir dimensionné. Toute dimension donnée remplace la proportion usuelle.

Ce n'est qu'un prédimensionnement. Il ne traite pas le séisme, le vent, la neige, la température et le retrait, la poussée des terres et la sous-pression, le tassement et la flexion du radier, le flambement et les effets de bord de la coupole, l'effort tranchant, les joints, les réservations ni la chambre des vannes.</translation>
</message>
<message>
<source>A full basin stays under the crowns of its inlets. It takes the rain of its own area, and what the structures above it let through. Its area is that of upright walls.</source>
<translation>Plein, un bassin reste sous la génératrice supérieure de ses arrivées. Il reçoit la pluie de sa propre surface, et ce que laissent passer les ouvrages amont. Sa surface est celle d'un bassin à parois verticales.</translation>
</message>
<message>
<source>A generic pump is named by its flow (m³/h) and its head (m) at best efficiency.</source>
<translation>Une pompe générique est désignée par son débit (m³/h) et sa HMT (m) au meilleur rendement.</translation>
</message>
<message>
<source>A head loss of at most {value:g} m/km</source>
<translation>Une perte de charge d'au plus {value:g} m/km</translation>
</message>
<message>
<source>A higher tank, or a lower pmin_m here, may save much.</source>
<translation>Un réservoir plus haut, ou un pmin_m plus bas ici, peut faire économiser beaucoup.</translation>
</message>
<message>
<source>A hole in the DEM was bridged</source>
<translation>Une lacune du MNT a été comblée</translation>
</message>
<message>
<source>A hole of three cells is always bridged, unless this is 0.</source>
<translation>Une lacune de trois cellules est toujours comblée, sauf si cette valeur est 0.</translation>
</message>
<message>
<source>A kept pipe that is too small</source>
<translation>Une conduite conservée trop petite</translation>
</message>
<message>
<source>A larger pipe may lie flatter, which can save digging or a lift station.</source>
<translation>Une conduite plus grande admet une pente plus faible, ce qui peut épargner du terrassement ou un poste de relevage.</translation>
</message>
<message>
<source>A later design replaces this one.</source>
<translation>Un dimensionnement plus récent remplace celui-ci.</translation>
</message>
<message>
<source>A line for each use: a count with its allowance or its category, or a daily volume.</source>
<translation>Une ligne par usage : un effectif avec sa dotation ou sa catégorie, ou un volume journalier.</translation>
</message>
<message>
<source>A main costs less along them than across country.</source>
<translation>Une adduction y coûte moins cher qu'à travers champs.</translation>
</message>
<message>
<source>A main keeps to the roads between them, or goes round.</source>
<translation>Une adduction suit les routes entre eux, ou les contourne.</translation>
</message>
<message>
<source>A margin would add:</source>
<translation>Une marge ajouterait :</translation>
</message>
<message>
<source>A network that is already drawn, or the result of an earlier design.</source>
<translation>Un réseau déjà tracé, ou le résultat d’un dimensionnement antérieur.</translation>
</message>
<message>
<source>A node or hydrant that the widest pipes barely serve is flagged beyond this.</source>
<translation>Au-delà, un nœud ou un poteau que les plus gros diamètres desservent à peine est signalé.</translation>
</message>
<message>
<source>A nominal or outer size is not the bore, which can also come from outer_mm and wall_mm, or from a dn, a material and a pn_bar that a built-in catalogue lists.</source>
<translation>Un diamètre nominal ou extérieur n'est pas le diamètre intérieur, qui peut aussi venir de outer_mm et wall_mm, ou d'un dn, d'un material et d'un pn_bar figurant dans un catalogue intégré.</translation>
</message>
<message>
<source>A path needs at least two different nodes.</source>
<translation>Un parcours demande au moins deux nœuds différents.</translation>
</message>
<message>
<source>A pipe that arrives more than {height:g} m above the floor of its manhole is led down by a backdrop of its own bore. This holds for {pipes}.</source>
<translation>Une conduite qui arrive à plus de {height:g} m au-dessus du radier de son regard y descend par une chute accompagnée de même diamètre. C'est le cas pour {pipes}.</translation>
</message>
<message>
<source>A pipe's own remedy takes the place of this.</source>
<translation>Le champ remedy d'une conduite l'emporte sur ce choix.</translation>
</message>
<message>
<source>A pump runs down behind its check valve. α: share of its speed; H₀: head at no flow; I: inertia; Tₙ, Qₙ: torque and flow at the duty point.</source>
<translation>Une pompe ralentit derrière son clapet. α : fraction de sa vitesse ; H₀ : hauteur à débit nul ; I : inertie ; Tₙ, Qₙ : couple et débit au point de fonctionnement.</translation>
</message>
<message>
<source>A pump, a weir or an orifice is not judged: simulate a storm</source>
<translation>Une pompe, un déversoir ou un orifice n'est pas vérifié : simulez une pluie</translation>
</message>
<message>
<source>A reducing valve serves at least {people:g} people, and water passes at most {series} of them. A street between two zones is shut by a valve, with homes fed on each side.</source>
<translation>Un réducteur de pression dessert au moins {people:g} habitants, et l'eau en traverse au plus {series}. Une rue entre deux étages est coupée par une vanne fermée, et ses riverains sont alimentés de part et d'autre.</translation>
</message>
<message>
<source>A regulator keeps for the plant the flow that was set, or else {ratio:g} times the mean dry-weather flow. It never spills the dry-weather peak, or what the structures upstream let through. The rest goes over a side weir, whose crest is at 0.6 of the height of the largest inlet, or just above the flow that is kept. The outlet starts with its crown under the crest.</source>
<translation>Un régulateur conserve vers la station d'épuration le débit imposé, ou à défaut {ratio:g} fois le débit moyen de temps sec. Ni la pointe de temps sec ni le débit conservé par les ouvrages amont ne sont déversés. Le reste passe sur un seuil latéral, calé à 0,6 fois la hauteur de la plus grande arrivée, ou juste au-dessus du débit conservé. La conduite de décharge part avec sa génératrice supérieure sous la crête.</translation>
</message>
<message>
<source>A relief valve, which passes the whole flow, stands at the end of a gravity main if shutting that end would take the pressure 20 % beyond the class.</source>
<translation>Une soupape de décharge, qui évacue tout le débit, est placée à l'extrémité d'une adduction gravitaire si la fermeture de cette extrémité porte la pression à 20 % au-delà de la classe.</translation>
</message>
<message>
<source>A second run, at half the time step, shows where a peak depends on the step.</source>
<translation>Un second calcul, au demi-pas de temps, montre où un pic dépend du pas.</translation>
</message>
<message>
<source>A segment is what lies between isolating valves. Each is shut in turn, at the peak hour and with the tanks low, and the rest of the network is solved again. People are short if their node is cut off, or falls under {pressure:g} m.</source>
<translation>Un bief est la partie du réseau comprise entre des vannes de sectionnement. Chacun est isolé à son tour, à l'heure de pointe et réservoirs bas, et le reste du réseau est recalculé. Des habitants manquent d'eau si leur nœud est coupé ou descend sous {pressure:g} m.</translation>
</message>
<message>
<source>A service tank holds the greatest surplus and the greatest deficit of the peak day's hourly balance, and the fire reserve. The hour at which pumping starts can change the volume threefold, so the best one is given too. A buffer tank holds what the main brings while it is shut off.

The volume is rounded up to a standard size, with its diameter and depth. Give the ground level of the worst-placed building to get the level of the floor.</source>
<translation>Un réservoir de distribution contient le plus grand excédent et le plus grand déficit du bilan horaire du jour de pointe, et la réserve d'incendie. L'heure de début du pompage peut tripler le volume : la meilleure est donc aussi donnée. Un réservoir tampon contient ce que l'adduction apporte pendant sa coupure.

Le volume est arrondi à la capacité normalisée supérieure, avec son diamètre et sa hauteur d'eau. Donnez la cote du terrain du bâtiment le plus défavorisé pour obtenir la cote du radier.</translation>
</message>
<message>
<source>A smaller patch gets valves on its connections.</source>
<translation>Un secteur plus petit reçoit des réducteurs sur ses branchements.</translation>
</message>
<message>
<source>A smaller peak gets no basin and no overflow. A node's limit_ls wins over it.</source>
<translation>Une pointe plus faible ne reçoit ni bassin ni déversoir. Le limit_ls d'un nœud l'emporte.</translation>
</message>
<message>
<source>A standpost with no count of people is taken to run throughout the busiest hour.</source>
<translation>Une borne-fontaine dont la population est inconnue est supposée couler pendant toute l'heure de pointe.</translation>
</message>
<message>
<source>A street goes straight on through its junctions. Its size may change only where a trunk joins it, or ends at a junction. A trunk is a pipe wider than the least size at hydrants, or with no such rule than the least of all.</source>
<translation>Une rue se poursuit tout droit à travers ses carrefours. Son diamètre ne peut changer que là où une conduite maîtresse s'y raccorde, ou se termine à un carrefour. Une conduite maîtresse est plus large que le diamètre minimal aux poteaux d'incendie ou, sans cette règle, que le plus petit de tous.</translation>
</message>
<message>
<source>A study keeps a town's layers, its criteria and its designs in one file.</source>
<translation>Une étude réunit dans un seul fichier les couches d'une ville, ses critères et ses dimensionnements.</translation>
</message>
<message>
<source>A study that has streets and no tank is planned in any case.</source>
<translation>Une étude qui a des rues et aucun réservoir reçoit toujours un schéma.</translation>
</message>
<message>
<source>A survey of the thresholds must confirm this.</source>
<translation>Un levé des seuils devra le confirmer.</translation>
</message>
<message>
<source>A tank that has head to spare would take the water of the others, so a flow control valve holds its inlet to the design flow.</source>
<translation>Un réservoir qui dispose d'un excédent de charge prendrait l'eau des autres : un limiteur de débit tient donc son arrivée au débit de projet.</translation>
</message>
<message>
<source>A town of {people:.0f} people, with {streets} streets.</source>
<translation>Une ville de {people:.0f} habitants, avec {streets} rues.</translation>
</message>
<message>
<source>A treatment against hydrogen sulphide is needed, and is not in the estimate.</source>
<translation>Un traitement de l'hydrogène sulfuré est à prévoir, et n'est pas compris dans le devis.</translation>
</message>
<message>
<source>A trench whose mean depth is over {depth:g} m has both its walls shored.</source>
<translation>Une tranchée dont la profondeur moyenne dépasse {depth:g} m est blindée sur ses deux parois.</translation>
</message>
<message>
<source>A trunk is wider than the least size at hydrants, or else than the least of all.</source>
<translation>Une conduite maîtresse est plus large que le diamètre minimal aux poteaux d'incendie, ou à défaut que le plus petit de tous.</translation>
</message>
<message>
<source>A typed design flow enters the basin, but tells nothing of its volume</source>
<translation>Un débit de projet saisi entre dans le bassin, mais ne dit rien de son volume</translation>
</message>
<message>
<source>A valve throttles the flow to that figure.</source>
<translation>Le débit est ramené à cette valeur par vannage.</translation>
</message>
<message>
<source>A washout stands at each low point.</source>
<translation>Une vidange est placée à chaque point bas.</translation>
</message>
<message>
<source>A: annuity; i: interest rate; n: years</source>
<translation>A : annuité ; i : taux d'intérêt ; n : années</translation>
</message>
<message>
<source>ADJUSTMENT cannot give the wanted flow, so another way is shown.</source>
<translation>ADJUSTMENT ne permet pas d'obtenir le débit désiré : un autre mode est présenté.</translation>
</message>
<message>
<source>AEP does not model {sections}, so its results may differ from those of the program that wrote the file. They are kept for export.</source>
<translation>AEP ne modélise pas {sections} : ses résultats peuvent différer de ceux du logiciel qui a écrit le fichier. Ces sections sont conservées pour l'export.</translation>
</message>
<message>
<source>AEP guide</source>
<translation>Guide d'AEP</translation>
</message>
<message>
<source>AEP inputs</source>
<translation>Données AEP</translation>
</message>
<message>
<source>AEP needs Python libraries that are missing or too old: {libraries}.</source>
<translation>AEP a besoin de bibliothèques Python absentes ou trop anciennes : {libraries}.</translation>
</message>
<message>
<source>AEP study</source>
<translation>Étude AEP</translation>
</message>
<message>
<source>AEP: water supply and sewer design</source>
<translation>AEP : eau potable et assainissement</translation>
</message>
<message>
<source>Above the best (%)</source>
<translation>Écart à la meilleure (%)</translation>
</message>
<message>
<source>Active area (ha)</source>
<translation>Surface active (ha)</translation>
</message>
<message>
<source>Active area, below any basin or overflow (ha)</source>
<translation>Surface active, à l'aval des bassins et déversoirs (ha)</translation>
</message>
<message>
<source>Active area: the area drained × its runoff coefficient (ha)</source>
<translation>Surface active : surface drainée × coefficient de ruissellement (ha)</translation>
</message>
<message>
<source>Add a reducing valve or a break-pressure tank.</source>
<translation>Ajoutez un réducteur de pression ou un brise-charge.</translation>
</message>
<message>
<source>Add a source or lower the demand. A tank helps if only the peak hour is short.</source>
<translation>Ajoutez une ressource ou réduisez la demande. Un réservoir suffit si l'eau ne manque qu'à l'heure de pointe.</translation>
</message>
<message>
<source>Add a source or lower the demand. If a tank meets the peak, give it its mean inflow_ls.</source>
<translation>Ajoutez une ressource ou réduisez la demande. Si un réservoir assure la pointe, donnez-lui son inflow_ls moyen.</translation>
</message>
<message>
<source>Add a standpost, and draw a route nearer to them.</source>
<translation>Ajoutez une borne-fontaine, et tracez une conduite plus près d'eux.</translation>
</message>
<message>
<source>Add a submersible pump to the table.</source>
<translation>Ajoutez une pompe immergée à la table.</translation>
</message>
<message>
<source>Add a tank beside it or beyond it.</source>
<translation>Ajoutez un réservoir à côté ou en aval.</translation>
</message>
<message>
<source>Add a valve, give them a second way, or enlarge the way round.</source>
<translation>Ajoutez une vanne, donnez-leur une seconde alimentation ou renforcez le maillage.</translation>
</message>
<message>
<source>Add an air vessel or a relief valve, or operate more slowly.</source>
<translation>Ajoutez un réservoir d'air ou une soupape de décharge, ou manœuvrez plus lentement.</translation>
</message>
<message>
<source>Add an air vessel, a flywheel or air valves, or operate more slowly.</source>
<translation>Ajoutez un réservoir d'air, un volant d'inertie ou des ventouses, ou manœuvrez plus lentement.</translation>
</message>
<message>
<source>Add ductile iron if the built-in catalogue has no pipe strong or wide enough</source>
<translation>Ajouter la fonte ductile si le catalogue intégré n'a pas de conduite assez résistante ou assez grosse</translation>
</message>
<message>
<source>Add larger sizes to the catalogue, or use a pressure main.</source>
<translation>Ajoutez de plus gros diamètres au catalogue, ou utilisez une conduite en charge.</translation>
</message>
<message>
<source>Add larger sizes to the catalogue.</source>
<translation>Ajoutez de plus gros diamètres au catalogue.</translation>
</message>
<message>
<source>Add manholes on steep ground for drops over (m)</source>
<translation>En forte pente, ajouter des regards pour les chutes de plus de (m)</translation>
</message>
<message>
<source>Add or enlarge an air vessel, or operate more slowly.</source>
<translation>Ajoutez ou agrandissez un réservoir d'air, ou manœuvrez plus lentement.</translation>
</message>
<message>
<source>Add the layout to the project under this name</source>
<translation>Ajouter la mise en page au projet sous ce nom</translation>
</message>
<message>
<source>Add wider sizes or a second main, raise the tank, or add a booster.</source>
<translation>Ajoutez de plus gros diamètres ou une seconde conduite, surélevez le réservoir ou ajoutez un surpresseur.</translation>
</message>
<message>
<source>Adds</source>
<translation>Surcoût</translation>
</message>
<message>
<source>Adds (%)</source>
<translation>Surcoût (%)</translation>
</message>
<message>
<source>Adjustment</source>
<translation>Adaptation</translation>
</message>
<message>
<source>Advice</source>
<translation>Observations</translation>
</message>
<message>
<source>After the end of</source>
<translation>Après la fin de</translation>
</message>
<message>
<source>Age and chlorine</source>
<translation>Âge et chlore</translation>
</message>
<message>
<source>Age of the pipes (years)</source>
<translation>Âge des conduites (ans)</translation>
</message>
<message>
<source>Age of the water</source>
<translation>Âge de l'eau</translation>
</message>
<message>
<source>Age of the water (h)</source>
<translation>Âge de l'eau (h)</translation>
</message>
<message>
<source>Age {range} h</source>
<translation>Âge {range} h</translation>
</message>
<message>
<source>Air (m³)</source>
<translation>Air (m³)</translation>
</message>
<message>
<source>Air at rest for the same lowest head, by Vibert (m³)</source>
<translation>Air à l'arrêt pour la même charge minimale, selon Vibert (m³)</translation>
</message>
<message>
<source>Air in the vessel (m³)</source>
<translation>Air du réservoir d'air (m³)</translation>
</message>
<message>
<source>Air in the vessel at the pump, while pumping (m³; 0 for none)</source>
<translation>Air du réservoir d'air de la pompe, en marche (m³ ; 0 pour aucun)</translation>
</message>
<message>
<source>Air supply, gauge and safety valve</source>
<translation>Alimentation en air, manomètre et soupape</translation>
</message>
<message>
<source>Air to pass (L/s)</source>
<translation>Débit d'air (L/s)</translation>
</message>
<message>
<source>Air valve</source>
<translation>Ventouse</translation>
</message>
<message>
<source>Air valve, in its chamber</source>
<translation>Ventouse, avec son regard</translation>
</message>
<message>
<source>Air valves</source>
<translation>Ventouses</translation>
</message>
<message>
<source>Air valves, washouts and bends</source>
<translation>Ventouses, vidanges et coudes</translation>
</message>
<message>
<source>Air valves: {air_valves}. Washouts: {washouts}. Break-pressure tanks: {tanks}.</source>
<translation>Ventouses : {air_valves}. Vidanges : {washouts}. Brise-charges : {tanks}.</translation>
</message>
<message>
<source>Air vessel</source>
<translation>Réservoir d'air</translation>
</message>
<message>
<source>Air vessel at {name}</source>
<translation>Réservoir d'air en {name}</translation>
</message>
<message>
<source>Air vessel of {name}</source>
<translation>Réservoir d’air de {name}</translation>
</message>
<message>
<source>Air vessels</source>
<translation>Réservoirs d'air</translation>
</message>
<message>
<source>Air while pumping (m³)</source>
<translation>Air en marche (m³)</translation>
</message>
<message>
<source>Aisle between pump sets (m)</source>
<translation>Passage entre groupes de pompage (m)</translation>
</message>
<message>
<source>Alarm</source>
<translation>Alarme</translation>
</message>
<message>
<source>Alarm depth in the sump (m)</source>
<translation>Tranche d'alarme de la bâche (m)</translation>
</message>
<message>
<source>Allow a larger pipe than the flow needs</source>
<translation>Autoriser un diamètre plus grand que le débit ne l'exige</translation>
</message>
<message>
<source>Allow a larger size or a steeper fall, or lead part of the flow to another outfall.</source>
<translation>Autorisez un plus grand diamètre ou une pente plus forte, ou dirigez une partie du débit vers un autre exutoire.</translation>
</message>
<message>
<source>Allow a wider size here, or loop the pipe.</source>
<translation>Autorisez ici un diamètre plus grand, ou maillez la conduite.</translation>
</message>
<message>
<source>Allow a wider size here.</source>
<translation>Autorisez ici un diamètre plus grand.</translation>
</message>
<message>
<source>Allow for valves at junctions</source>
<translation>Prévoir des vannes aux jonctions</translation>
</message>
<message>
<source>Allow lift stations</source>
<translation>Autoriser les postes de relevage</translation>
</message>
<message>
<source>Allow lift stations, free the fixed inverts, add an outfall or raise MAX_DEPTH_M.</source>
<translation>Autorisez les postes de relevage, libérez les cotes radier imposées, ajoutez un exutoire ou augmentez MAX_DEPTH_M.</translation>
</message>
<message>
<source>Allowance (L a day)</source>
<translation>Dotation (L par jour)</translation>
</message>
<message>
<source>Allowance (L a head a day)</source>
<translation>Dotation (L par habitant et par jour)</translation>
</message>
<message>
<source>Allowances by category</source>
<translation>Dotations par catégorie</translation>
</message>
<message>
<source>Allowed pressure on the soil (bar)</source>
<translation>Contrainte admissible du sol (bar)</translation>
</message>
<message>
<source>Along a pressure pipe: cover c, outer diameter and bed e.</source>
<translation>Le long d'une conduite en charge : couverture c, diamètre extérieur et lit de pose e.</translation>
</message>
<message>
<source>Along a sewer: ground less invert, plus the pipe's wall t and the bed e.</source>
<translation>Le long d'un collecteur : terrain moins radier, plus l'épaisseur t du tuyau et le lit de pose e.</translation>
</message>
<message>
<source>Along roads or other pipes (%)</source>
<translation>Le long de routes ou d'autres conduites (%)</translation>
</message>
<message>
<source>Along the whole pipe, the inside crown has {cover:g} m of cover or more, and the invert is at most {depth:g} m deep.</source>
<translation>Sur toute la conduite, la génératrice supérieure intérieure a au moins {cover:g} m de couverture, et le radier est au plus à {depth:g} m de profondeur.</translation>
</message>
<message>
<source>Also write the drawings and the note</source>
<translation>Écrire aussi les plans et la note</translation>
</message>
<message>
<source>Among the ten worst bottlenecks</source>
<translation>Parmi les dix principaux goulots d'étranglement</translation>
</message>
<message>
<source>Amount</source>
<translation>Montant</translation>
</message>
<message>
<source>An air valve stands at each high point. It lets the air out at 40 m/s while the design flow fills the main, and in at 115 m/s while the main empties down the steeper slope.</source>
<translation>Une ventouse est placée à chaque point haut. Elle évacue l'air à 40 m/s pendant le remplissage au débit de projet, et l'admet à 115 m/s pendant que la conduite se vide par la plus forte pente.</translation>
</message>
<message>
<source>An end stops just short of a pipe, or just past it</source>
<translation>Une extrémité s'arrête juste avant ou juste après une conduite</translation>
</message>
<message>
<source>An open tap gives from {least:.0f} to {most:.0f} % of its flow.</source>
<translation>Un robinet ouvert donne de {least:.0f} à {most:.0f} % de son débit nominal.</translation>
</message>
<message>
<source>An orifice before each tap holds its flow within {spread:g} %, whether its neighbours are open or shut. Where the pressure is too high or varies too much, a reducing valve comes first.</source>
<translation>Un diaphragme en amont de chaque robinet maintient son débit à {spread:g} % près, que ses voisins soient ouverts ou fermés. Là où la pression est trop forte ou trop variable, un réducteur de pression le précède.</translation>
</message>
<message>
<source>An outfall whose water level is not known is taken to discharge freely.</source>
<translation>Un exutoire dont le niveau d'eau n'est pas connu est supposé à écoulement libre.</translation>
</message>
<message>
<source>Angle (°)</source>
<translation>Angle (°)</translation>
</message>
<message>
<source>Angle, opening or length</source>
<translation>Angle, ouverture ou longueur</translation>
</message>
<message>
<source>Annex: detailed tables</source>
<translation>Annexe : tableaux détaillés</translation>
</message>
<message>
<source>Annex: price schedule, to be filled in</source>
<translation>Annexe : bordereau des prix, à remplir</translation>
</message>
<message>
<source>Annex: {title}</source>
<translation>Annexe : {title}</translation>
</message>
<message>
<source>Any cellar that drains there needs a non-return valve.</source>
<translation>Toute cave qui s'y raccorde demande un clapet anti-retour.</translation>
</message>
<message>
<source>Aqueduct</source>
<translation>Aqueduc</translation>
</message>
<message>
<source>Aqueduct {number}</source>
<translation>Aqueduc {number}</translation>
</message>
<message>
<source>Aqueduct: Strickler coefficient</source>
<translation>Aqueduc : coefficient de Strickler</translation>
</message>
<message>
<source>Aqueduct: greatest Froude number</source>
<translation>Aqueduc : nombre de Froude maximal</translation>
</message>
<message>
<source>Aqueduct: greatest depth (m)</source>
<translation>Aqueduc : profondeur maximale (m)</translation>
</message>
<message>
<source>Aqueduct: greatest fill (depth ÷ bore)</source>
<translation>Aqueduc : remplissage maximal (hauteur ÷ diamètre)</translation>
</message>
<message>
<source>Aqueduct: least slope (%)</source>
<translation>Aqueduc : pente minimale (%)</translation>
</message>
<message>
<source>Area (ha)</source>
<translation>Surface (ha)</translation>
</message>
<message>
<source>Area at the top of the banks (m²)</source>
<translation>Emprise en crête de talus (m²)</translation>
</message>
<message>
<source>Area drained (ha)</source>
<translation>Surface drainée (ha)</translation>
</message>
<message>
<source>Area of leaks (mm² per 100 m)</source>
<translation>Section des fuites (mm² pour 100 m)</translation>
</message>
<message>
<source>Area of the basin (m²)</source>
<translation>Surface du bassin (m²)</translation>
</message>
<message>
<source>Area of the floor (m²)</source>
<translation>Surface du fond (m²)</translation>
</message>
<message>
<source>Area of the sump (m²)</source>
<translation>Surface de la bâche (m²)</translation>
</message>
<message>
<source>Area that drains into this pipe (ha)</source>
<translation>Surface drainée par ce tronçon (ha)</translation>
</message>
<message>
<source>Areas are for a metre's width, but for the ring beam. Water is factored by 1.5 at the ultimate state. The greatest hoop force is kept down to the floor, and the floor takes the wall's base moment.</source>
<translation>Les sections sont données par mètre, sauf pour la ceinture. L'eau est pondérée par 1,5 à l'ELU. L'effort annulaire maximal est conservé jusqu'au radier, et le radier reprend le moment en pied de paroi.</translation>
</message>
<message>
<source>Areas of on-site treatment</source>
<translation>Zones d'assainissement non collectif</translation>
</message>
<message>
<source>Areas supplied</source>
<translation>Zones desservies</translation>
</message>
<message>
<source>Areas supplied, between the perpendicular bisectors</source>
<translation>Surfaces desservies, par la méthode des médiatrices</translation>
</message>
<message>
<source>As first sized, the sewer lost {volume:.1f} m³ in SWMM under its design storm, at {manholes}. The pipes below were sized again for the storm's own peaks, which changes the cost by {cost}.</source>
<translation>Dans son premier dimensionnement, le réseau perdait {volume:.1f} m³ dans SWMM sous la pluie de projet, par {manholes}. Les tronçons aval ont été redimensionnés pour les pointes simulées, ce qui modifie le coût de {cost}.</translation>
</message>
<message>
<source>As in EPANET. In a run over time this always holds.</source>
<translation>Comme dans EPANET. C'est toujours le cas dans une simulation dans le temps.</translation>
</message>
<message>
<source>As the file declares, else metres</source>
<translation>Celle du fichier, sinon le mètre</translation>
</message>
<message>
<source>Asbestos cement</source>
<translation>Amiante-ciment</translation>
</message>
<message>
<source>Asphalt</source>
<translation>Enrobé</translation>
</message>
<message>
<source>Assumptions</source>
<translation>Hypothèses</translation>
</message>
<message>
<source>At a hundredth of the full-bore flow, or at a fifth of the depth for foul.</source>
<translation>Au centième du débit à pleine section, ou au cinquième de la hauteur pour les eaux usées.</translation>
</message>
<message>
<source>At a manhole, keep the outgoing</source>
<translation>Calage du départ dans un regard</translation>
</message>
<message>
<source>At an opening τ, a valve adds K (1/τ² - 1) V²/2g to its steady loss. One that already throttles more than that takes its own K.</source>
<translation>À l'ouverture τ, une vanne ajoute K (1/τ² - 1) V²/2g à sa perte en régime permanent. Celle qui lamine déjà davantage prend son propre K.</translation>
</message>
<message>
<source>At full bore</source>
<translation>À pleine section</translation>
</message>
<message>
<source>At ground level</source>
<translation>De surface</translation>
</message>
<message>
<source>At least {least:g}</source>
<translation>Au moins {least:g}</translation>
</message>
<message>
<source>At most {most:g}</source>
<translation>Au plus {most:g}</translation>
</message>
<message>
<source>At most {value:g} m/s during a fire</source>
<translation>Au plus {value:g} m/s pendant un incendie</translation>
</message>
<message>
<source>At most {value} sizes</source>
<translation>Au plus {value} diamètres</translation>
</message>
<message>
<source>At nodes</source>
<translation>Aux nœuds</translation>
</message>
<message>
<source>At one hydrant at a time. A node's own fire_ls takes its place; 0 is no hydrant.</source>
<translation>À un seul poteau à la fois. Le fire_ls d'un nœud le remplace ; 0 signifie aucun poteau.</translation>
</message>
<message>
<source>At one instant too, a full tank takes no water and an empty one gives none</source>
<translation>Même à un seul instant, un réservoir plein ne reçoit rien et un réservoir vide ne donne rien</translation>
</message>
<message>
<source>At rest, with the tanks full, each pipe's class bears the pressure on it.</source>
<translation>En statique, réservoirs pleins, la classe de chaque conduite supporte la pression qu'elle subit.</translation>
</message>
<message>
<source>At the centre of the lantern's slab, under a load p, on a ring of radius a; β: outer radius over a. Over the ring, take off (3 + ν) p a² / 16.</source>
<translation>Au centre de la dalle du lanterneau, sous une charge p, sur un appui circulaire de rayon a ; β : rayon extérieur sur a. Sur l'appui, retrancher (3 + ν) p a² / 16.</translation>
</message>
<message>
<source>At the duty point</source>
<translation>Au point de fonctionnement</translation>
</message>
<message>
<source>At the horizon</source>
<translation>À l'horizon</translation>
</message>
<message>
<source>At the outfalls</source>
<translation>Aux exutoires</translation>
</message>
<message>
<source>At the outfalls: {flow_ls:.1f} L/s, from {area_ha:.2f} ha and {people:.0f} people.</source>
<translation>Aux exutoires : {flow_ls:.1f} L/s, pour {area_ha:.2f} ha et {people:.0f} habitants.</translation>
</message>
<message>
<source>At the peak hour, with the tanks low, each served node has its least pressure.</source>
<translation>À l'heure de pointe, réservoirs au niveau bas, chaque nœud desservi a sa pression minimale.</translation>
</message>
<message>
<source>At the peak hour, with the tanks low. A node's own pmin_m counts if it is lower.</source>
<translation>À l'heure de pointe, réservoirs bas. Le pmin_m d'un nœud prévaut s'il est plus bas.</translation>
</message>
<message>
<source>At the peak, water from downstream stands above the crown</source>
<translation>En pointe, l'influence aval met le tronçon en charge</translation>
</message>
<message>
<source>At the prices among the criteria, this layout costs {cost}.</source>
<translation>Aux prix donnés dans les critères, ce tracé coûte {cost}.</translation>
</message>
<message>
<source>At the usual cover it would lie above the grade line, so it is laid deeper</source>
<translation>Sous la couverture courante, elle passerait au-dessus de la ligne piézométrique : elle est donc posée en surprofondeur</translation>
</message>
<message>
<source>At this flow the pressure in the main is above its class</source>
<translation>À ce débit, la pression dans le refoulement dépasse sa classe</translation>
</message>
<message>
<source>Author</source>
<translation>Auteur</translation>
</message>
<message>
<source>Automatic</source>
<translation>Automatique</translation>
</message>
<message>
<source>Automatic: pipe midpoints</source>
<translation>Automatique : milieux des tronçons</translation>
</message>
<message>
<source>Available (m³ a day)</source>
<translation>Disponible (m³ par jour)</translation>
</message>
<message>
<source>Available: {range} % of the need</source>
<translation>Disponible : {range} % du besoin</translation>
</message>
<message>
<source>Avoids the wide pipe that would otherwise build up pressure at once.</source>
<translation>Évite le gros diamètre qui serait nécessaire pour obtenir aussitôt la pression.</translation>
</message>
<message>
<source>Axial flow</source>
<translation>Axiale</translation>
</message>
<message>
<source>Backdrop</source>
<translation>Chute accompagnée</translation>
</message>
<message>
<source>Backdrop at drops over (m; 0 builds none)</source>
<translation>Chute accompagnée au-delà de (m ; 0 n'en construit aucune)</translation>
</message>
<message>
<source>Backdrop, by its fall</source>
<translation>Chute accompagnée, selon sa hauteur</translation>
</message>
<message>
<source>Backfill (m³)</source>
<translation>Remblai (m³)</translation>
</message>
<message>
<source>Backfill above the surround</source>
<translation>Remblai au-dessus de l'enrobage</translation>
</message>
<message>
<source>Backfilling</source>
<translation>Remblaiement</translation>
</message>
<message>
<source>Balance since midnight (m³)</source>
<translation>Bilan depuis minuit (m³)</translation>
</message>
<message>
<source>Band around the best-efficiency flow (± %)</source>
<translation>Plage autour du débit de meilleur rendement (± %)</translation>
</message>
<message>
<source>Band of best efficiency</source>
<translation>Plage de meilleur rendement</translation>
</message>
<message>
<source>Barrels side by side</source>
<translation>Nombre de conduits en parallèle</translation>
</message>
<message>
<source>Barriers</source>
<translation>Obstacles</translation>
</message>
<message>
<source>Bars</source>
<translation>Barres</translation>
</message>
<message>
<source>Base flow (L/s)</source>
<translation>Débit de base (L/s)</translation>
</message>
<message>
<source>Basin</source>
<translation>Bassin</translation>
</message>
<message>
<source>Basin {name}</source>
<translation>Bassin {name}</translation>
</message>
<message>
<source>Basins</source>
<translation>Bassins</translation>
</message>
<message>
<source>Basins: {basins}, which hold {held_m3:.0f} m³.</source>
<translation>Bassins : {basins}, qui stockent {held_m3:.0f} m³.</translation>
</message>
<message>
<source>Bazin</source>
<translation>Bazin</translation>
</message>
<message>
<source>Bazin coefficient γ</source>
<translation>Coefficient de Bazin γ</translation>
</message>
<message>
<source>Beam of the crane</source>
<translation>Poutre de l'engin de levage</translation>
</message>
<message>
<source>Bearing area (m²)</source>
<translation>Surface d'appui (m²)</translation>
</message>
<message>
<source>Bedding</source>
<translation>Lit de pose</translation>
</message>
<message>
<source>Bedding (m³)</source>
<translation>Lit de pose (m³)</translation>
</message>
<message>
<source>Before any reinforcement, some nodes or hydrants fall short. Each existing pipe takes from such a point its own loss, times the share of a further draw there that it would carry. The pipes are ranked by the mean of this over those points.</source>
<translation>Avant tout renforcement, des nœuds ou des poteaux d'incendie sont en défaut. Chaque conduite existante ôte à un tel point sa propre perte de charge, multipliée par la part qu'elle porterait d'un soutirage supplémentaire en ce point. Les conduites sont classées selon la moyenne de cette valeur sur ces points.</translation>
</message>
<message>
<source>Below a basin or an overflow, the storm flow is what that structure lets through, plus the peak of the active area that joins further down.</source>
<translation>À l'aval d'un bassin ou d'un déversoir, le débit pluvial est celui que l'ouvrage laisse passer, augmenté de la pointe de la surface active raccordée plus bas.</translation>
</message>
<message>
<source>Bend</source>
<translation>Coude</translation>
</message>
<message>
<source>Bend radius ÷ diameter</source>
<translation>Rayon du coude ÷ diamètre</translation>
</message>
<message>
<source>Best hour to start the inflow</source>
<translation>Meilleure heure de début de l'apport</translation>
</message>
<message>
<source>Best variant</source>
<translation>Meilleure variante</translation>
</message>
<message>
<source>Between two tanks no pipe is wider than the one that feeds it, unless its class or a fixed size calls for that. Along a line, each size runs for {length:g} m at least.</source>
<translation>Entre deux réservoirs, aucune conduite n'est plus large que celle qui l'alimente, sauf si sa classe ou un diamètre imposé l'exige. Le long d'une antenne, chaque diamètre est posé sur {length:g} m au moins.</translation>
</message>
<message>
<source>Beyond it, the main and the station's pipes are too narrow for the flow.</source>
<translation>Au-delà, le refoulement et la tuyauterie de la station sont trop étroits pour le débit.</translation>
</message>
<message>
<source>Beyond it, there are several.</source>
<translation>Au-delà, il y en a plusieurs.</translation>
</message>
<message>
<source>Beyond what any one of its pipes would, a segment cuts off at most {people:g} people, and at most a fifth of all. So a repair on a branch does not shut a trunk.</source>
<translation>Au-delà de ce que couperait l'une quelconque de ses conduites, un bief prive d'eau au plus {people:g} habitants, et au plus un cinquième de tous. Une réparation sur une antenne ne coupe donc pas une conduite maîtresse.</translation>
</message>
<message>
<source>Bill</source>
<translation>Devis</translation>
</message>
<message>
<source>Bill of quantities</source>
<translation>Devis quantitatif</translation>
</message>
<message>
<source>Bill only the new work</source>
<translation>Ne compter que les travaux neufs</translation>
</message>
<message>
<source>Bill pumping stations item by item</source>
<translation>Détailler les stations de pompage poste par poste</translation>
</message>
<message>
<source>Blinding concrete</source>
<translation>Béton de propreté</translation>
</message>
<message>
<source>Block</source>
<translation>Type bloc</translation>
</message>
<message>
<source>Bonnin (mm)</source>
<translation>Bonnin (mm)</translation>
</message>
<message>
<source>Boosters, at the peak hour</source>
<translation>Surpresseurs, à l'heure de pointe</translation>
</message>
<message>
<source>Bore (mm)</source>
<translation>Diamètre intérieur (mm)</translation>
</message>
<message>
<source>Bore of the backdrop (mm)</source>
<translation>Diamètre de la chute accompagnée (mm)</translation>
</message>
<message>
<source>Bore of the borehole's casing (mm)</source>
<translation>Diamètre intérieur du tubage du forage (mm)</translation>
</message>
<message>
<source>Bore of the main (mm)</source>
<translation>Diamètre intérieur du refoulement (mm)</translation>
</message>
<message>
<source>Bore of the outlet (mm)</source>
<translation>Diamètre de la décharge (mm)</translation>
</message>
<message>
<source>Bore of the relief valve (mm)</source>
<translation>Diamètre de la soupape (mm)</translation>
</message>
<message>
<source>Bore that exists (mm)</source>
<translation>Diamètre intérieur existant (mm)</translation>
</message>
<message>
<source>Borehole</source>
<translation>Forage</translation>
</message>
<message>
<source>Borehole: use a submersible pump, hung more than {depth:.1f} m under the ground.</source>
<translation>Forage : pompe immergée, calée à plus de {depth:.1f} m sous le sol.</translation>
</message>
<message>
<source>Both walls count, by each pipe's mean trench depth. Unset, nothing is shored.</source>
<translation>Les deux parois comptent, selon la profondeur moyenne de chaque tranchée. Vide, rien n'est blindé.</translation>
</message>
<message>
<source>Bottom of the shell</source>
<translation>Fond de la cuve</translation>
</message>
<message>
<source>Boundary valve, kept shut</source>
<translation>Vanne de séparation d'étages, fermée</translation>
</message>
<message>
<source>Branch or small end (DN)</source>
<translation>Tubulure ou petit côté (DN)</translation>
</message>
<message>
<source>Break-pressure tank</source>
<translation>Brise-charge</translation>
</message>
<message>
<source>Break-pressure tank of a village</source>
<translation>Brise-charge villageois</translation>
</message>
<message>
<source>Break-pressure tank, with its water at ground level</source>
<translation>Brise-charge, avec son plan d'eau au niveau du sol</translation>
</message>
<message>
<source>Break-pressure tanks</source>
<translation>Brise-charges</translation>
</message>
<message>
<source>Breaks a rule</source>
<translation>Règle non respectée</translation>
</message>
<message>
<source>Bresse (mm)</source>
<translation>Bresse (mm)</translation>
</message>
<message>
<source>Bridge</source>
<translation>Pont</translation>
</message>
<message>
<source>Bridge DEM holes up to (m)</source>
<translation>Combler les lacunes du MNT jusqu'à (m)</translation>
</message>
<message>
<source>Bringing the water to the tanks is not part of this study.</source>
<translation>L'adduction de l'eau jusqu'aux réservoirs ne fait pas partie de cette étude.</translation>
</message>
<message>
<source>Broken rules</source>
<translation>Règles non respectées</translation>
</message>
<message>
<source>Buffer tank on a main: Q t / 2</source>
<translation>Réservoir tampon sur une adduction : Q t / 2</translation>
</message>
<message>
<source>Buffer tank: time to shut off the flow (h)</source>
<translation>Réservoir tampon : temps de coupure du débit (h)</translation>
</message>
<message>
<source>Buffer volume: {volume:.1f} m³, for {flow:.1f} m³/h. It has no balance.</source>
<translation>Volume tampon : {volume:.1f} m³, pour {flow:.1f} m³/h. Il n'a pas de bilan horaire.</translation>
</message>
<message>
<source>Build network</source>
<translation>Construire le réseau</translation>
</message>
<message>
<source>Build {TANKS} × {each:g} m³: {DIAMETER_M:.2f} m across, {DEPTH_M:.2f} m of water.</source>
<translation>Ouvrage retenu : {TANKS} × {each:g} m³, de {DIAMETER_M:.2f} m de diamètre, pour {DEPTH_M:.2f} m d'eau.</translation>
</message>
<message>
<source>Building</source>
<translation>Bâtiment</translation>
</message>
<message>
<source>Building backdrops and gullies</source>
<translation>Construction des chutes et des avaloirs</translation>
</message>
<message>
<source>Building basins and overflows</source>
<translation>Construction des bassins et des déversoirs</translation>
</message>
<message>
<source>Building manholes</source>
<translation>Construction des regards</translation>
</message>
<message>
<source>Building standposts</source>
<translation>Construction des bornes-fontaines</translation>
</message>
<message>
<source>Building stations and break-pressure tanks</source>
<translation>Construction des stations et brise-charges</translation>
</message>
<message>
<source>Buildings</source>
<translation>Bâtiments</translation>
</message>
<message>
<source>Built as {length:.1f} m</source>
<translation>Longueur retenue : {length:.1f} m</translation>
</message>
<message>
<source>Built-in catalogue</source>
<translation>Catalogue intégré</translation>
</message>
<message>
<source>Built-in catalogue, if nothing is pumped</source>
<translation>Catalogue intégré, si rien n'est pompé</translation>
</message>
<message>
<source>Built-in prices are used, which are only indicative.</source>
<translation>Les prix unitaires sont des ordres de grandeur, à remplacer par des prix locaux.</translation>
</message>
<message>
<source>Built-in prices fill the gaps of yours</source>
<translation>Les prix intégrés complètent les vôtres</translation>
</message>
<message>
<source>Bulk modulus of the water (GPa)</source>
<translation>Module d'élasticité volumique de l'eau (GPa)</translation>
</message>
<message>
<source>Bulking factor of the surplus</source>
<translation>Coefficient de foisonnement de l'excédent</translation>
</message>
<message>
<source>Buried cistern with a hand pump</source>
<translation>Citerne enterrée avec pompe à main</translation>
</message>
<message>
<source>Butterfly valve</source>
<translation>Vanne papillon</translation>
</message>
<message>
<source>By Vibert, with no loss, its head would swing from {low:.1f} to {high:.1f} m.</source>
<translation>Selon Vibert, sans perte de charge, sa charge oscillerait entre {low:.1f} et {high:.1f} m.</translation>
</message>
<message>
<source>By pipe length, half to each end</source>
<translation>Selon la longueur des conduites, moitié à chaque extrémité</translation>
</message>
<message>
<source>By population and storeys</source>
<translation>Selon la population et les niveaux</translation>
</message>
<message>
<source>By the bisector cell of each node</source>
<translation>Par les médiatrices autour de chaque nœud</translation>
</message>
<message>
<source>By the nearest pipe, half to each end</source>
<translation>Par la conduite la plus proche, moitié à chaque extrémité</translation>
</message>
<message>
<source>C: chlorine (mg/L); C0: dose; k: rate of decay (1/day); t: age (days)</source>
<translation>C : chlore (mg/L) ; C0 : dose ; k : constante de décroissance (1/jour) ; t : âge (jours)</translation>
</message>
<message>
<source>C: cost of on-site treatment; N: people; p: price a head.</source>
<translation>C : coût de l'assainissement non collectif ; N : habitants ; p : prix par habitant.</translation>
</message>
<message>
<source>C: yearly cost; A: annuity; P: price of the pipes; G: extra for steep, built-up or roadless ground; W: repayment of the works; E: pumping</source>
<translation>C : coût annuel ; A : annuité ; P : prix des conduites ; G : plus-value pour terrain raide, bâti ou hors voirie ; W : amortissement des ouvrages ; E : pompage</translation>
</message>
<message>
<source>C: yearly cost; c: price per metre; t: hours a year; e: mean price of energy; F: fixed charges and repayment of the pumps</source>
<translation>C : coût annuel ; c : prix au mètre ; t : heures par an ; e : prix moyen de l'énergie ; F : frais fixes et amortissement des pompes</translation>
</message>
<message>
<source>CFS, GPM, MGD, IMGD and AFD put the whole file in US units.</source>
<translation>CFS, GPM, MGD, IMGD et AFD mettent tout le fichier en unités américaines.</translation>
</message>
<message>
<source>CHART_PIPES names "{name}", and no pipe has that pipe_id. Correct it.</source>
<translation>CHART_PIPES cite « {name} », et aucune conduite n'a ce pipe_id. Corrigez-le.</translation>
</message>
<message>
<source>CL {level:.2f}</source>
<translation>T {level:.2f}</translation>
</message>
<message>
<source>CRS</source>
<translation>SCR</translation>
</message>
<message>
<source>CRS of its coordinates</source>
<translation>SCR de ses coordonnées</translation>
</message>
<message>
<source>CURRENCY is the euro, but PER_EURO is {rate:g}. Name your currency.</source>
<translation>CURRENCY est l'euro, mais PER_EURO vaut {rate:g}. Nommez votre monnaie.</translation>
</message>
<message>
<source>Calculation note</source>
<translation>Note de calcul</translation>
</message>
<message>
<source>Cancel</source>
<translation>Annuler</translation>
</message>
<message>
<source>Cancelled. No result was written.</source>
<translation>Annulé. Aucun résultat n'a été écrit.</translation>
</message>
<message>
<source>Capacity</source>
<translation>Capacité</translation>
</message>
<message>
<source>Capacity law</source>
<translation>Formule de capacité</translation>
</message>
<message>
<source>Capacity of the crane (t)</source>
<translation>Capacité de levage (t)</translation>
</message>
<message>
<source>Capital cost</source>
<translation>Investissement</translation>
</message>
<message>
<source>Capital is turned into a yearly repayment, and a year's running cost is added.</source>
<translation>L'investissement est converti en amortissement annuel, auquel s'ajoute une année d'exploitation.</translation>
</message>
<message>
<source>Caquot (1977)</source>
<translation>Caquot (1977)</translation>
</message>
<message>
<source>Caquot (2003)</source>
<translation>Caquot (2003)</translation>
</message>
<message>
<source>Caquot's formula. Qp: storm flow (L/s); I: slope of the catchment (m/m); C: runoff coefficient; A: area (ha); a, b: Montana's pair.</source>
<translation>Formule superficielle de Caquot. Qp : débit pluvial (L/s) ; I : pente du bassin versant (m/m) ; C : coefficient de ruissellement ; A : surface (ha) ; a, b : coefficients de Montana.</translation>
</message>
<message>
<source>Carry it on an embankment, follow the contours, or use a pressure main.</source>
<translation>Posez-le en remblai, suivez les courbes de niveau ou utilisez une conduite en charge.</translation>
</message>
<message>
<source>Carting surplus soil</source>
<translation>Évacuation des déblais excédentaires</translation>
</message>
<message>
<source>Carting surplus soil, bulked</source>
<translation>Évacuation des déblais excédentaires, foisonnés</translation>
</message>
<message>
<source>Catalogue of mains</source>
<translation>Catalogue des conduites d’adduction</translation>
</message>
<message>
<source>Catalogue of rising mains</source>
<translation>Catalogue des conduites de refoulement</translation>
</message>
<message>
<source>Catalogue of sewers</source>
<translation>Catalogue des collecteurs</translation>
</message>
<message>
<source>Catalogue of water pipes</source>
<translation>Catalogue des conduites de distribution</translation>
</message>
<message>
<source>Catchments</source>
<translation>Bassins versants</translation>
</message>
<message>
<source>Catchments of demand</source>
<translation>Zones de consommation</translation>
</message>
<message>
<source>Catchments of the town</source>
<translation>Zones urbanisées</translation>
</message>
<message>
<source>Category</source>
<translation>Catégorie</translation>
</message>
<message>
<source>Cathodic protection</source>
<translation>Protection cathodique</translation>
</message>
<message>
<source>Cell size (m; empty: to suit the area)</source>
<translation>Taille des mailles (m ; vide : selon l'étendue)</translation>
</message>
<message>
<source>Cells of {cell:g} m, with levels from {low:.2f} m to {high:.2f} m.</source>
<translation>Mailles de {cell:g} m, altitudes de {low:.2f} m à {high:.2f} m.</translation>
</message>
<message>
<source>Ch. {distance:.0f}</source>
<translation>PM {distance:.0f}</translation>
</message>
<message>
<source>Chainage (m)</source>
<translation>Distance cumulée (m)</translation>
</message>
<message>
<source>Change</source>
<translation>Modification</translation>
</message>
<message>
<source>Change its setting, or use pressure-driven demand to see the shortfall.</source>
<translation>Changez sa consigne, ou prenez une demande dépendant de la pression pour voir le déficit.</translation>
</message>
<message>
<source>Change of size or class</source>
<translation>Changement de diamètre ou de classe</translation>
</message>
<message>
<source>Change size after whole pipes of this length (m; 0 for anywhere)</source>
<translation>Changer de diamètre après des tuyaux entiers de cette longueur (m ; 0 pour n'importe où)</translation>
</message>
<message>
<source>Changed sheet</source>
<translation>Planche modifiée</translation>
</message>
<message>
<source>Changing the hours</source>
<translation>Modification du temps de pompage</translation>
</message>
<message>
<source>Channel and benching</source>
<translation>Cunette et banquettes</translation>
</message>
<message>
<source>Chapter</source>
<translation>Chapitre</translation>
</message>
<message>
<source>Chapter {numbers} ends with points to check.</source>
<translation>Le chapitre {numbers} se termine par des points à vérifier.</translation>
</message>
<message>
<source>Chapters {numbers} end with points to check.</source>
<translation>Les chapitres {numbers} se terminent par des points à vérifier.</translation>
</message>
<message>
<source>Chart</source>
<translation>Graphique</translation>
</message>
<message>
<source>Chart for combined sewers: V = 60 R^¾ √I</source>
<translation>Abaque des réseaux unitaires : V = 60 R^¾ √I</translation>
</message>
<message>
<source>Chart for foul sewers: V = 70 R^⅔ √I</source>
<translation>Abaque des réseaux d'eaux usées : V = 70 R^⅔ √I</translation>
</message>
<message>
<source>Check existing sewer</source>
<translation>Vérifier un réseau d'assainissement existant</translation>
</message>
<message>
<source>Check its inverts and its direction.</source>
<translation>Vérifiez ses cotes radier et son sens.</translation>
</message>
<message>
<source>Check supply during repairs</source>
<translation>Vérifier la desserte pendant les réparations</translation>
</message>
<message>
<source>Check the age of the water and its chlorine</source>
<translation>Vérifier l'âge de l'eau et son chlore</translation>
</message>
<message>
<source>Check the direction of these pipes.</source>
<translation>Vérifiez le sens de ces tronçons.</translation>
</message>
<message>
<source>Check the envelope at half the time step</source>
<translation>Vérifier l'enveloppe au demi-pas de temps</translation>
</message>
<message>
<source>Check the ground there.</source>
<translation>Vérifiez le terrain à cet endroit.</translation>
</message>
<message>
<source>Check valve</source>
<translation>Clapet anti-retour</translation>
</message>
<message>
<source>Check valve and valve</source>
<translation>Clapet et vanne</translation>
</message>
<message>
<source>Check valve and valve, for each pump</source>
<translation>Clapet et vanne, pour chaque pompe</translation>
</message>
<message>
<source>Check water age and chlorine</source>
<translation>Vérifier l'âge de l'eau et le chlore</translation>
</message>
<message>
<source>Checking the design</source>
<translation>Vérification du dimensionnement</translation>
</message>
<message>
<source>Checking the network</source>
<translation>Contrôle du réseau</translation>
</message>
<message>
<source>Checking the sewer</source>
<translation>Vérification du réseau d'assainissement</translation>
</message>
<message>
<source>Chlorine</source>
<translation>Chlore</translation>
</message>
<message>
<source>Chlorine (mg/L)</source>
<translation>Chlore (mg/L)</translation>
</message>
<message>
<source>Chlorine in the water that enters (mg/L)</source>
<translation>Chlore de l'eau qui entre (mg/L)</translation>
</message>
<message>
<source>Chlorine in the water that leaves (mg/L)</source>
<translation>Chlore de l'eau qui sort (mg/L)</translation>
</message>
<message>
<source>Chlorine {range} mg/L</source>
<translation>Chlore {range} mg/L</translation>
</message>
<message>
<source>Choice of the pumps</source>
<translation>Choix des pompes</translation>
</message>
<message>
<source>Choice of the scheme</source>
<translation>Choix du schéma</translation>
</message>
<message>
<source>Choice of the sizes</source>
<translation>Choix des diamètres</translation>
</message>
<message>
<source>Choose a pump whose curve falls from the start, or one with more head.</source>
<translation>Choisissez une pompe à courbe toujours descendante, ou de HMT plus élevée.</translation>
</message>
<message>
<source>Choose a slimmer, faster pump.</source>
<translation>Choisissez une pompe plus étroite et plus rapide.</translation>
</message>
<message>
<source>Choose a smaller pump.</source>
<translation>Choisissez une pompe plus petite.</translation>
</message>
<message>
<source>Choose a stronger PIPE_MATERIAL or catalogue, or divide the height with a tank.</source>
<translation>Choisissez un PIPE_MATERIAL ou un catalogue plus résistant, ou fractionnez la hauteur par un réservoir.</translation>
</message>
<message>
<source>Choose another pump.</source>
<translation>Choisissez une autre pompe.</translation>
</message>
<message>
<source>Chooses a catalogue size for every pipe of a branched or looped network, at least cost. The design holds the least pressure and the greatest velocity at every hour, the pipe class at rest, and a fire at each hydrant in turn. Draw the pipes, give a tank or a reservoir its level_m, and add a DEM and the demand: catchments, consumers or base_ls.

A pipe whose keep is true exists and stays as it is, so a network can be extended. A new pipe with a fix_dn takes that size of the catalogue, and is priced. A tank in line parts the network: it is filled at its overflow_m with the peak day's flow, or its inflow_ls, and serves from its floor_m.

A kept pipe may be doubled or replaced if you allow it, and an optional pipe is laid only if that pays. The advanced parameters have an office's rules, such as one size by street, and the log says what each costs.

A node that no sizing can serve is flagged with the reason, and the rest is designed. On steep ground, let the design form pressure zones.

Every node with a demand is a hydrant. To name them yourself, fill fire_ls on those nodes and set the fire flow to 0.</source>
<translation>Choisit dans un catalogue le diamètre de chaque conduite d'un réseau ramifié ou maillé, au moindre coût. Le dimensionnement respecte la pression minimale et la vitesse maximale à toute heure, la classe de pression en statique, et un incendie à chaque poteau tour à tour. Dessinez les conduites, donnez son level_m à un réservoir ou à un plan d'eau, puis ajoutez un MNT et la demande : zones, consommateurs ou base_ls.

Une conduite dont keep est vrai existe et reste telle quelle, ce qui permet d'étendre un réseau. Une conduite neuve qui a un fix_dn prend ce diamètre du catalogue, et elle est chiffrée. Un réservoir en ligne scinde le réseau : il est rempli à sa cote overflow_m par le débit du jour de pointe, ou par son inflow_ls, et dessert depuis sa cote floor_m.

Une conduite conservée peut être doublée ou remplacée si vous le permettez, et une conduite facultative n'est posée que si elle est rentable. Les paramètres avancés portent les règles d'un bureau d'études, comme un seul diamètre par rue, et le journal dit ce que chacune coûte.

Un nœud qu'aucun diamètre ne peut desservir est signalé avec la raison, et le reste est dimensionné. En terrain pentu, laissez le calcul créer des étages de pression.

Chaque nœud qui a une demande est un poteau d'incendie. Pour les désigner vous-même, renseignez fire_ls sur ces nœuds et mettez le débit d'incendie à 0.</translation>
</message>
<message>
<source>Chooses the diameter of every pipe for the least yearly cost of pipes and energy, with a grade line that clears every crest. Gives each station's head, power and energy, the pressure class by stretch, air valves, washouts and thrust blocks, and the cost of every other size.

A well or an intake is a node of kind source, with level_m and supply_ls. A tank has level_m, or floor_m and overflow_m. Several sources may feed one main. Where a main fills several tanks, give their inflow_ls.

A tank on the way is a relay station if it has supply_ls, or if gravity cannot carry its water on. Otherwise the next stretch is designed as a gravity main.</source>
<translation>Choisit le diamètre de chaque conduite pour le moindre coût annuel des conduites et de l'énergie, avec une ligne piézométrique qui franchit tous les points hauts. Donne la HMT, la puissance et l'énergie de chaque station, la classe de pression par tronçon, les ventouses, les vidanges et les butées, et le coût de chaque autre diamètre.

Un forage ou une prise d'eau est un nœud dont le champ kind vaut source, avec level_m et supply_ls. Un réservoir a level_m, ou floor_m et overflow_m. Plusieurs sources peuvent alimenter une même adduction. Si elle remplit plusieurs réservoirs, donnez leur inflow_ls.

Un réservoir intermédiaire est une station de reprise s'il a un supply_ls, ou si la gravité ne suffit pas à acheminer son eau. Sinon, la suite est dimensionnée en adduction gravitaire.</translation>
</message>
<message>
<source>Choosing the diameters</source>
<translation>Choix des diamètres</translation>
</message>
<message>
<source>Choosing the sizes</source>
<translation>Choix des diamètres</translation>
</message>
<message>
<source>Choosing the tanks and the zones</source>
<translation>Choix des réservoirs et des étages</translation>
</message>
<message>
<source>Choosing what to lay</source>
<translation>Choix des conduites à poser</translation>
</message>
<message>
<source>Chosen</source>
<translation>Retenu</translation>
</message>
<message>
<source>Chosen path</source>
<translation>Parcours choisi</translation>
</message>
<message>
<source>Cistern and hand pump</source>
<translation>Citerne et pompe à main</translation>
</message>
<message>
<source>Class of each pipe</source>
<translation>Classe de chaque conduite</translation>
</message>
<message>
<source>Classes and cost</source>
<translation>Classes de pression et coût</translation>
</message>
<message>
<source>Clear its keep, or draw a new pipe beside it.</source>
<translation>Désactivez son keep, ou doublez-la d'une conduite neuve.</translation>
</message>
<message>
<source>Clear keep on the pipes that lose most, or draw a new pipe beside them.</source>
<translation>Désactivez keep sur les conduites qui perdent le plus, ou doublez-les d'une conduite neuve.</translation>
</message>
<message>
<source>Clearances from other networks</source>
<translation>Distances aux autres réseaux</translation>
</message>
<message>
<source>Clearing the site</source>
<translation>Repli de chantier</translation>
</message>
<message>
<source>Clearing the site (days)</source>
<translation>Repli de chantier (jours)</translation>
</message>
<message>
<source>Click the first node of the profile on the map, then the last.</source>
<translation>Cliquez sur la carte le premier nœud du profil, puis le dernier.</translation>
</message>
<message>
<source>Click to see it on the map.</source>
<translation>Cliquez pour le voir sur la carte.</translation>
</message>
<message>
<source>Client</source>
<translation>Maître d'ouvrage</translation>
</message>
<message>
<source>Closed</source>
<translation>Fermé</translation>
</message>
<message>
<source>Closed, or beyond a free surface: the event does not reach it</source>
<translation>Fermée, ou au-delà d'une surface libre : la manœuvre ne l'atteint pas</translation>
</message>
<message>
<source>Closure (m)</source>
<translation>Écart de fermeture (m)</translation>
</message>
<message>
<source>Collector</source>
<translation>Collecteur</translation>
</message>
<message>
<source>Collector table</source>
<translation>Tableau des collecteurs</translation>
</message>
<message>
<source>Collector {number}</source>
<translation>Collecteur {number}</translation>
</message>
<message>
<source>Combined</source>
<translation>Unitaire</translation>
</message>
<message>
<source>Combined connections</source>
<translation>Branchements unitaires</translation>
</message>
<message>
<source>Combined gullies</source>
<translation>Avaloirs du réseau unitaire</translation>
</message>
<message>
<source>Combined manholes</source>
<translation>Regards du réseau unitaire</translation>
</message>
<message>
<source>Combined pipes</source>
<translation>Collecteurs unitaires</translation>
</message>
<message>
<source>Combined sewer</source>
<translation>Unitaire</translation>
</message>
<message>
<source>Combined sewers</source>
<translation>Réseau unitaire</translation>
</message>
<message>
<source>Combined sewers: flooding</source>
<translation>Réseau unitaire : débordements</translation>
</message>
<message>
<source>Combined sewers: peak flows</source>
<translation>Réseau unitaire : débits de pointe</translation>
</message>
<message>
<source>Combined subcatchments</source>
<translation>Sous-bassins du réseau unitaire</translation>
</message>
<message>
<source>Comment</source>
<translation>Commentaire</translation>
</message>
<message>
<source>Compacted fill</source>
<translation>Remblai compacté</translation>
</message>
<message>
<source>Compare variants</source>
<translation>Comparer des variantes</translation>
</message>
<message>
<source>Comparison of variants</source>
<translation>Comparaison des variantes</translation>
</message>
<message>
<source>Compliance</source>
<translation>Conformité</translation>
</message>
<message>
<source>Computed with</source>
<translation>Calculé avec</translation>
</message>
<message>
<source>Concrete</source>
<translation>Béton</translation>
</message>
<message>
<source>Concrete in compression, fbu</source>
<translation>Béton en compression, fbu</translation>
</message>
<message>
<source>Concrete in tension, ft28</source>
<translation>Béton en traction, ft28</translation>
</message>
<message>
<source>Concrete of {concrete:g} MPa and steel of {steel:g} MPa, with the bars' axis {axis:.0f} mm from the face. The dome is {dome:.2f} m thick, and the ring beam {ring:.2f} m square.</source>
<translation>Béton de {concrete:g} MPa et acier de {steel:g} MPa, axe des barres à {axis:.0f} mm du parement. La coupole a {dome:.2f} m d'épaisseur, et la ceinture {ring:.2f} m de côté.</translation>
</message>
<message>
<source>Conduits: {CONDUITS}. Pumps: {PUMPS}. Weirs: {WEIRS}. Orifices: {ORIFICES}. Storage units: {STORAGE}. Subcatchments: {SUBCATCHMENTS}.</source>
<translation>Conduites : {CONDUITS}. Pompes : {PUMPS}. Déversoirs : {WEIRS}. Orifices : {ORIFICES}. Ouvrages de stockage : {STORAGE}. Sous-bassins : {SUBCATCHMENTS}.</translation>
</message>
<message>
<source>Confirm the design storm in SWMM, and enlarge what floods</source>
<translation>Confirmer la pluie de projet dans SWMM, et agrandir ce qui déborde</translation>
</message>
<message>
<source>Confirmation by a storm</source>
<translation>Vérification sous la pluie de projet</translation>
</message>
<message>
<source>Confirmed in SWMM, once pipes were enlarged. Manholes that had flooded: {count}.</source>
<translation>Confirmé dans SWMM, après agrandissement de conduites. Regards qui débordaient : {count}.</translation>
</message>
<message>
<source>Confirmed in SWMM: no manhole floods under the design storm.</source>
<translation>Confirmé dans SWMM : aucun regard ne déborde sous la pluie de projet.</translation>
</message>
<message>
<source>Confirming the design in SWMM</source>
<translation>Confirmation du projet dans SWMM</translation>
</message>
<message>
<source>Connected pieces</source>
<translation>Parties connexes</translation>
</message>
<message>
<source>Connecting buildings</source>
<translation>Réalisation des branchements</translation>
</message>
<message>
<source>Connecting houses to the water</source>
<translation>Branchements particuliers d'eau</translation>
</message>
<message>
<source>Connection chamber and saddle</source>
<translation>Boîte et culotte de branchement</translation>
</message>
<message>
<source>Connection with a pump</source>
<translation>Branchement avec pompe</translation>
</message>
<message>
<source>Connections of buildings</source>
<translation>Branchements des bâtiments</translation>
</message>
<message>
<source>Connections: {connections}, {connection_km:.3f} km. With a pump: {house_pumps}.</source>
<translation>Branchements : {connections}, {connection_km:.3f} km. Avec une pompe : {house_pumps}.</translation>
</message>
<message>
<source>Consumer</source>
<translation>Abonné</translation>
</message>
<message>
<source>Consumers or buildings</source>
<translation>Abonnés ou bâtiments</translation>
</message>
<message>
<source>Contents</source>
<translation>Sommaire</translation>
</message>
<message>
<source>Contingencies</source>
<translation>Imprévus</translation>
</message>
<message>
<source>Contingencies (%)</source>
<translation>Imprévus (%)</translation>
</message>
<message>
<source>Continuity error (%)</source>
<translation>Erreur de continuité (%)</translation>
</message>
<message>
<source>Contour (m)</source>
<translation>Courbe de niveau (m)</translation>
</message>
<message>
<source>Contours or 3D lines</source>
<translation>Courbes de niveau ou lignes 3D</translation>
</message>
<message>
<source>Control valve</source>
<translation>Vanne de régulation</translation>
</message>
<message>
<source>Converts the built-in prices, which are in euros. Yours are never converted.</source>
<translation>Convertit les prix intégrés, qui sont en euros. Les vôtres ne sont jamais convertis.</translation>
</message>
<message>
<source>Coordinates in metres</source>
<translation>Coordonnées en mètres</translation>
</message>
<message>
<source>Copies a town's layers and its DEM into one GeoPackage, with forms, criteria and empty layers for the results. Give what you have: the rest can be drawn in the study. Then run Update study.

Each part gets a pipe in every street, unless you give it a network that is already drawn. Mains are routed from the sources to the tanks, unless you draw them in their own layer. Populations are today's: the study raises them to the horizon.

An OpenStreetMap extract (.osm, .pbf), given as the streets, also gives the buildings and the rivers, unless you give your own.

An existing file is never replaced.</source>
<translation>Copie les couches d’une ville et son MNT dans un seul GeoPackage, avec des formulaires, des critères et des couches vides pour les résultats. Donnez ce que vous avez : le reste peut être dessiné dans l’étude. Lancez ensuite Mettre à jour l’étude.

Chaque partie reçoit une conduite dans chaque rue, sauf si vous lui donnez un réseau déjà tracé. L’adduction est tracée des ressources aux réservoirs, sauf si vous la dessinez dans sa propre couche. Les populations sont celles d’aujourd’hui : l’étude les porte à l’horizon.

Un extrait OpenStreetMap (.osm, .pbf), donné comme rues, fournit aussi les bâtiments et les cours d’eau, sauf si vous donnez les vôtres.

Un fichier existant n’est jamais remplacé.</translation>
</message>
<message>
<source>Correct it, minding the unit.</source>
<translation>Corrigez la valeur, en veillant à l'unité.</translation>
</message>
<message>
<source>Cost</source>
<translation>Coût</translation>
</message>
<message>
<source>Cost against diameter</source>
<translation>Coût selon le diamètre</translation>
</message>
<message>
<source>Cost against margin</source>
<translation>Coût des marges de sécurité</translation>
</message>
<message>
<source>Cost before tax</source>
<translation>Montant HT</translation>
</message>
<message>
<source>Cost of each margin</source>
<translation>Coût de chaque marge</translation>
</message>
<message>
<source>Cost of each rule</source>
<translation>Coût de chaque règle</translation>
</message>
<message>
<source>Cost of pipes, digging, manholes and stations: {cost}.</source>
<translation>Coût des conduites, terrassements, regards et postes : {cost}.</translation>
</message>
<message>
<source>Cost of pipes, digging, manholes, stations and connections: {cost}.</source>
<translation>Coût des conduites, des terrassements, des regards, des postes et des branchements : {cost}.</translation>
</message>
<message>
<source>Cost of the pipes</source>
<translation>Coût des conduites</translation>
</message>
<message>
<source>Cost of the whole study, before tax</source>
<translation>Coût de toute l’étude, hors taxes</translation>
</message>
<message>
<source>Cost per m³</source>
<translation>Coût du m³</translation>
</message>
<message>
<source>Cost with tax</source>
<translation>Montant TTC</translation>
</message>
<message>
<source>Count</source>
<translation>Effectif</translation>
</message>
<message>
<source>Count at the horizon</source>
<translation>Effectif à l'horizon</translation>
</message>
<message>
<source>Count the fittings of a typical station, if no table is given</source>
<translation>Compter les singularités d'une station type, à défaut de table</translation>
</message>
<message>
<source>Count the loss in a borehole's riser</source>
<translation>Compter la perte de charge de la colonne montante d'un forage</translation>
</message>
<message>
<source>Count the pumps' inertia in a trip</source>
<translation>Compter l'inertie des pompes à la disjonction</translation>
</message>
<message>
<source>Count the trench, the stations and the break-pressure tanks</source>
<translation>Compter la tranchée, les stations et les brise-charges</translation>
</message>
<message>
<source>Cover and frame, over the rungs</source>
<translation>Tampon et cadre, au-dessus des échelons</translation>
</message>
<message>
<source>Cover level</source>
<translation>Cote du tampon</translation>
</message>
<message>
<source>Cover over its top (m)</source>
<translation>Couverture sur la génératrice supérieure (m)</translation>
</message>
<message>
<source>Cover over pipes that have no inverts (m)</source>
<translation>Couverture des conduites sans cotes radier (m)</translation>
</message>
<message>
<source>Cover over pressure pipes (m)</source>
<translation>Couverture des conduites en charge (m)</translation>
</message>
<message>
<source>Cover over the pipes (m)</source>
<translation>Couverture des conduites (m)</translation>
</message>
<message>
<source>Cover, depth and flooding are not judged, for want of ground</source>
<translation>Couverture, profondeur et débordement ne sont pas vérifiés, faute de cote du terrain</translation>
</message>
<message>
<source>Crest</source>
<translation>Crête</translation>
</message>
<message>
<source>Crest of the weir (m)</source>
<translation>Crête du seuil (m)</translation>
</message>
<message>
<source>Crest {value:.2f}</source>
<translation>Crête {value:.2f}</translation>
</message>
<message>
<source>Crews</source>
<translation>Équipes</translation>
</message>
<message>
<source>Crews on each task</source>
<translation>Équipes par tâche</translation>
</message>
<message>
<source>Criteria</source>
<translation>Critères</translation>
</message>
<message>
<source>Criteria, in bold if not the default</source>
<translation>Critères de calcul (en gras, ceux qui diffèrent des valeurs par défaut)</translation>
</message>
<message>
<source>Criterion</source>
<translation>Critère</translation>
</message>
<message>
<source>Critical</source>
<translation>Critique</translation>
</message>
<message>
<source>Critical task</source>
<translation>Tâche critique</translation>
</message>
<message>
<source>Critical tasks</source>
<translation>Tâches critiques</translation>
</message>
<message>
<source>Cross-section</source>
<translation>Coupe</translation>
</message>
<message>
<source>Crown below the incoming crowns</source>
<translation>La génératrice supérieure sous celles des arrivées</translation>
</message>
<message>
<source>Currency</source>
<translation>Monnaie</translation>
</message>
<message>
<source>Curve</source>
<translation>Courbe</translation>
</message>
<message>
<source>DEM</source>
<translation>MNT</translation>
</message>
<message>
<source>DEPTH_BANDS_M is "{value}". Give up to {most} rising depths, such as 1.5 3 4.5.</source>
<translation>DEPTH_BANDS_M vaut « {value} ». Donnez au plus {most} profondeurs croissantes, par exemple 1.5 3 4.5.</translation>
</message>
<message>
<source>DN</source>
<translation>DN</translation>
</message>
<message>
<source>DN {dn:g}, and then all the other sizes</source>
<translation>DN {dn:g}, puis tous les autres diamètres</translation>
</message>
<message>
<source>DN {dn:g}, at its mean depth</source>
<translation>DN {dn:g}, à sa profondeur moyenne</translation>
</message>
<message>
<source>Daily output of a crew</source>
<translation>Rendement journalier d'une équipe</translation>
</message>
<message>
<source>Daily outputs</source>
<translation>Rendements journaliers</translation>
</message>
<message>
<source>Darcy-Weisbach (Colebrook)</source>
<translation>Darcy-Weisbach (Colebrook)</translation>
</message>
<message>
<source>Darcy-Weisbach (Swamee-Jain, as EPANET)</source>
<translation>Darcy-Weisbach (Swamee-Jain, comme EPANET)</translation>
</message>
<message>
<source>Date</source>
<translation>Date</translation>
</message>
<message>
<source>Date on the sheets (empty: today)</source>
<translation>Date des planches (vide : aujourd'hui)</translation>
</message>
<message>
<source>Dates and floats</source>
<translation>Dates et marges</translation>
</message>
<message>
<source>Datum {level:.2f} m</source>
<translation>Plan comp. {level:.2f} m</translation>
</message>
<message>
<source>Days for which the water is followed</source>
<translation>Jours de suivi de l'eau</translation>
</message>
<message>
<source>Days of one crew</source>
<translation>Jours d'une équipe</translation>
</message>
<message>
<source>Days of rest</source>
<translation>Jours de repos</translation>
</message>
<message>
<source>Decay of chlorine at the pipe wall (m/day)</source>
<translation>Décroissance du chlore à la paroi (m/jour)</translation>
</message>
<message>
<source>Decay of chlorine in the water (1/day)</source>
<translation>Décroissance du chlore dans l'eau (1/jour)</translation>
</message>
<message>
<source>Deepest</source>
<translation>Prof. max.</translation>
</message>
<message>
<source>Deepest manhole, {name}</source>
<translation>Regard le plus profond, {name}</translation>
</message>
<message>
<source>Deepest pipe: {pipe}, {depth:.2f} m.</source>
<translation>Tronçon le plus profond : {pipe}, {depth:.2f} m.</translation>
</message>
<message>
<source>Delete one, or draw them apart.</source>
<translation>Supprimez-en une ou écartez-les.</translation>
</message>
<message>
<source>Delivery main</source>
<translation>Conduite de refoulement</translation>
</message>
<message>
<source>Delivery manifold</source>
<translation>Collecteur de refoulement</translation>
</message>
<message>
<source>Delivery manifold (DN)</source>
<translation>Collecteur de refoulement (DN)</translation>
</message>
<message>
<source>Delivery pipe</source>
<translation>Conduite de refoulement</translation>
</message>
<message>
<source>Delivery pipe (DN)</source>
<translation>Conduite de refoulement (DN)</translation>
</message>
<message>
<source>Delivery pipe, with its check valve and valve</source>
<translation>Refoulement, avec clapet et vanne</translation>
</message>
<message>
<source>Demand</source>
<translation>Demande</translation>
</message>
<message>
<source>Demand (L/s)</source>
<translation>Demande (L/s)</translation>
</message>
<message>
<source>Demand against the sources</source>
<translation>Besoins et ressources</translation>
</message>
<message>
<source>Demand by use</source>
<translation>Besoins par usage</translation>
</message>
<message>
<source>Demand by year</source>
<translation>Besoins par année</translation>
</message>
<message>
<source>Demand by zone</source>
<translation>Besoins par zone</translation>
</message>
<message>
<source>Demand falls where pressure is short</source>
<translation>La demande baisse là où la pression manque</translation>
</message>
<message>
<source>Demand not met (L/s)</source>
<translation>Demande non satisfaite (L/s)</translation>
</message>
<message>
<source>Demand short while it is shut (L/s)</source>
<translation>Demande mal desservie pendant la coupure (L/s)</translation>
</message>
<message>
<source>Density (people/ha)</source>
<translation>Densité (hab/ha)</translation>
</message>
<message>
<source>Depth of a building's drain (m)</source>
<translation>Profondeur du branchement d'un bâtiment (m)</translation>
</message>
<message>
<source>Depth of rain (mm)</source>
<translation>Hauteur de pluie (mm)</translation>
</message>
<message>
<source>Depth of the fire reserve (m)</source>
<translation>Hauteur de la réserve d'incendie (m)</translation>
</message>
<message>
<source>Depth of the pit (m)</source>
<translation>Profondeur de la fosse (m)</translation>
</message>
<message>
<source>Depth of water (m)</source>
<translation>Hauteur d'eau (m)</translation>
</message>
<message>
<source>Depth of water (mm)</source>
<translation>Hauteur d'eau (mm)</translation>
</message>
<message>
<source>Depth of water at rest (m)</source>
<translation>Hauteur d'eau à l'arrêt (m)</translation>
</message>
<message>
<source>Depth of water in a full basin (m)</source>
<translation>Hauteur d'eau d'un bassin plein (m)</translation>
</message>
<message>
<source>Depth of water in the sump (m)</source>
<translation>Hauteur d'eau dans la bâche (m)</translation>
</message>
<message>
<source>Depth of water while pumping (m)</source>
<translation>Hauteur d'eau en marche (m)</translation>
</message>
<message>
<source>Depth to invert (m)</source>
<translation>Profondeur radier (m)</translation>
</message>
<message>
<source>Description</source>
<translation>Désignation</translation>
</message>
<message>
<source>Design</source>
<translation>Dimensionnement</translation>
</message>
<message>
<source>Design a sewer…</source>
<translation>Dimensionner un réseau d'assainissement…</translation>
</message>
<message>
<source>Design a water network…</source>
<translation>Dimensionner un réseau d'eau potable…</translation>
</message>
<message>
<source>Design and price the buildings' connections</source>
<translation>Concevoir et chiffrer les branchements des bâtiments</translation>
</message>
<message>
<source>Design combined sewers</source>
<translation>Dimensionner le réseau unitaire</translation>
</message>
<message>
<source>Design flow (L/s)</source>
<translation>Débit de projet (L/s)</translation>
</message>
<message>
<source>Design foul sewers</source>
<translation>Dimensionner le réseau d’eaux usées</translation>
</message>
<message>
<source>Design rain</source>
<translation>Pluie de projet</translation>
</message>
<message>
<source>Design sewer</source>
<translation>Dimensionner un réseau d'assainissement</translation>
</message>
<message>
<source>Design storm from the Montana curve, as a double triangle</source>
<translation>Pluie de projet de Montana, en double triangle</translation>
</message>
<message>
<source>Design storm from the Montana curve, of even intensity</source>
<translation>Pluie de projet tirée de la courbe de Montana, d'intensité constante</translation>
</message>
<message>
<source>Design storm from the Montana curve, peaking in its middle</source>
<translation>Pluie de projet tirée de la courbe de Montana, à pointe centrale</translation>
</message>
<message>
<source>Design storm sewers</source>
<translation>Dimensionner le réseau d’eaux pluviales</translation>
</message>
<message>
<source>Design stresses (MPa)</source>
<translation>Contraintes de calcul (MPa)</translation>
</message>
<message>
<source>Design the water network</source>
<translation>Dimensionner le réseau d’eau potable</translation>
</message>
<message>
<source>Design water network</source>
<translation>Dimensionner un réseau d'eau</translation>
</message>
<message>
<source>Designing the sewer</source>
<translation>Dimensionnement du réseau d'assainissement</translation>
</message>
<message>
<source>Designs a combined, storm or foul sewer along the lines that you give: a drawn tree, or bare streets with loops. It places manholes, gathers the flows of catchments and buildings, and searches for the directions, stations and rising mains that cost least. Sizes, inverts and drops are then chosen together. With no outfall, the lowest point is proposed.

A line marked optional gets no pipe if it serves nobody and carries nothing. Links off the streets are proposed on request, and to reach receiving waters; wayleave_m gives the length that needs a right of way.

To settle something yourself, fill fix_dn (a size of the catalogue), fix_up_m, fix_dn_m, fix_dir (flows as drawn) or section (egg) on a pipe. For a pipe that exists, tick keep and give diam_mm and its inverts. On a node, level_m is the lowest level at which to reach an outfall, tail_m is the water level there, and base_ls is a point inflow. The kinds lift, overflow and basin ask for those, and limit_ls holds the flow below a node.

A rule that cannot be met is written in the status field, and the log says what would cure it. The built-in prices are indicative, in euros: with your own catalogue, set the prices of digging, manholes and stations in the same currency.</source>
<translation>Dimensionne un réseau unitaire, pluvial ou d'eaux usées le long des lignes données : une arborescence tracée, ou de simples rues avec leurs mailles. L'algorithme place les regards, cumule les débits des bassins versants et des bâtiments, et recherche les sens d'écoulement, les postes et les refoulements les moins chers. Diamètres, cotes radier et chutes sont ensuite choisis ensemble. Sans exutoire, le point le plus bas est proposé.

Une ligne marquée optional reste sans conduite si elle ne dessert personne et ne transporte rien. Des liaisons hors voirie sont proposées sur demande, et pour atteindre le milieu récepteur ; wayleave_m donne la longueur en servitude de passage.

Pour imposer un choix, renseignez sur un tronçon fix_dn (un diamètre du catalogue), fix_up_m, fix_dn_m, fix_dir (écoulement dans le sens du tracé) ou section (ovoïde). Pour un tronçon existant, cochez keep et donnez diam_mm et ses fils d'eau. Sur un nœud, level_m est la cote la plus basse d'arrivée à un exutoire, base_ls est un apport ponctuel, et le type lift demande un poste.

Une règle impossible à respecter est inscrite dans le champ status, et le journal indique le remède. Les prix intégrés sont indicatifs, en euros : avec votre propre catalogue, donnez les prix des terrassements, des regards et des postes dans la même monnaie.</translation>
</message>
<message>
<source>Designs a sewer along streets or drawn lines at least cost, then writes its long profiles, the estimate and the calculation note.</source>
<translation>Dimensionne au moindre coût un réseau d'assainissement le long de rues ou de lignes dessinées, puis produit ses profils en long, le devis et la note de calcul.</translation>
</message>
<message>
<source>Device</source>
<translation>Appareil</translation>
</message>
<message>
<source>Diameter (mm)</source>
<translation>Diamètre (mm)</translation>
</message>
<message>
<source>Diameter of each shell (m)</source>
<translation>Diamètre de chaque ballon (m)</translation>
</message>
<message>
<source>Diameter of the wet well (m)</source>
<translation>Diamètre de la bâche (m)</translation>
</message>
<message>
<source>Diameter or speed ratio</source>
<translation>Rapport de diamètre ou de vitesse</translation>
</message>
<message>
<source>Diffusivity, against that of chlorine at 20 °C</source>
<translation>Diffusivité, relative à celle du chlore à 20 °C</translation>
</message>
<message>
<source>Digging trenches</source>
<translation>Fouilles en tranchée</translation>
</message>
<message>
<source>Dimensions</source>
<translation>Dimensions</translation>
</message>
<message>
<source>Dimensions and weights</source>
<translation>Dimensions et poids</translation>
</message>
<message>
<source>Distance (m)</source>
<translation>Distance (m)</translation>
</message>
<message>
<source>Distance along the pipe (m)</source>
<translation>Distance le long de la conduite (m)</translation>
</message>
<message>
<source>Distance from a road's axis (m)</source>
<translation>Distance à l'axe d'une route (m)</translation>
</message>
<message>
<source>Distance from a tank within which the least pressure is waived (m)</source>
<translation>Distance au réservoir en deçà de laquelle la pression minimale n'est pas exigée (m)</translation>
</message>
<message>
<source>Dividing tee, branch</source>
<translation>Té de dérivation, branche</translation>
</message>
<message>
<source>Dividing tee, run</source>
<translation>Té de dérivation, passage direct</translation>
</message>
<message>
<source>Dividing wye, branch</source>
<translation>Culotte de dérivation, branche</translation>
</message>
<message>
<source>Dividing wye, run</source>
<translation>Culotte de dérivation, passage direct</translation>
</message>
<message>
<source>Document</source>
<translation>Document</translation>
</message>
<message>
<source>Documents</source>
<translation>Documents</translation>
</message>
<message>
<source>Dome</source>
<translation>Coupole</translation>
</message>
<message>
<source>Dome, meridians</source>
<translation>Coupole, méridiens</translation>
</message>
<message>
<source>Dome, parallels</source>
<translation>Coupole, parallèles</translation>
</message>
<message>
<source>Dome, parallels within {reach:.1f} m of the axis</source>
<translation>Coupole, parallèles jusqu'à {reach:.1f} m de l'axe</translation>
</message>
<message>
<source>Downstream ground level (m)</source>
<translation>Cote du terrain aval (m)</translation>
</message>
<message>
<source>Downstream head (m)</source>
<translation>Cote piézométrique aval (m)</translation>
</message>
<message>
<source>Downstream invert (m)</source>
<translation>Cote radier aval (m)</translation>
</message>
<message>
<source>Downstream water level (m)</source>
<translation>Niveau d'eau aval (m)</translation>
</message>
<message>
<source>Draw a second way, or a tank beyond it.</source>
<translation>Dessinez un second chemin, ou un réservoir en aval.</translation>
</message>
<message>
<source>Draw a tank on the crest, or take a lower route.</source>
<translation>Dessinez un réservoir au point haut, ou prenez un tracé plus bas.</translation>
</message>
<message>
<source>Draw-offs</source>
<translation>Points de puisage</translation>
</message>
<message>
<source>Drawing</source>
<translation>Dessin</translation>
</message>
<message>
<source>Drawing the bisectors</source>
<translation>Tracé des médiatrices</translation>
</message>
<message>
<source>Drawing the long profiles</source>
<translation>Dessin des profils en long</translation>
</message>
<message>
<source>Drawing the nodes</source>
<translation>Dessin des nœuds</translation>
</message>
<message>
<source>Drawing the works</source>
<translation>Dessin des ouvrages</translation>
</message>
<message>
<source>Drawings and note</source>
<translation>Plans et note</translation>
</message>
<message>
<source>Drawings of the works</source>
<translation>Plans des ouvrages</translation>
</message>
<message>
<source>Drawings of the works, for CAD</source>
<translation>Plans des ouvrages, pour la DAO</translation>
</message>
<message>
<source>Drawing…</source>
<translation>Dessin en cours…</translation>
</message>
<message>
<source>Drawn as</source>
<translation>Tracé d’origine</translation>
</message>
<message>
<source>Drawn by</source>
<translation>Dessiné par</translation>
</message>
<message>
<source>Draws each node of a water network that has a fitting: its pipes as they leave it, its tees, bends, reducers, valves, hydrant and thrust blocks, and their list. The fittings between the nodes follow, and then the totals, which are those of the bill of new work.

Give the pipes, the nodes and the fittings of one design. The DXF is in millimetres of paper.</source>
<translation>Dessine chaque nœud d'un réseau d'eau qui porte une pièce : ses conduites telles qu'elles en partent, ses tés, coudes, cônes, vannes, son poteau d'incendie et ses butées, avec leur nomenclature. Suivent les pièces placées entre les nœuds, puis les totaux, qui sont ceux du métré des travaux neufs.

Fournissez les conduites, les nœuds et les équipements d'un même dimensionnement. Le DXF est en millimètres papier.</translation>
</message>
<message>
<source>Draws each tank with its pipework and reinforcement, each pumping station, air vessel, lift station, overflow and basin, and the typical manholes and trenches. The dimensions and levels are those of the design.

Give the results with their settings tables, as for the calculation note. The DXF is in millimetres of paper.</source>
<translation>Dessine chaque réservoir avec son équipement et son ferraillage, chaque station de pompage, réservoir d'air, poste de relevage, déversoir d'orage et bassin, ainsi que les regards et les tranchées types. Les dimensions et les cotes sont celles du projet.

Donnez les résultats avec leurs tables de paramètres, comme pour la note de calcul. Le DXF est en millimètres de papier.</translation>
</message>
<message>
<source>Draws the works plan: pipes by material and size, each with its name, length and slope, the levels of the nodes, the fittings, and what exists against what is new. Streets, buildings, zones, contours and other networks lie underneath. The sheets follow the network, at a scale at which every label has room.

With other layers, a layout's name or a template, it makes a print layout instead, which you can edit. Layers then keep the style that they have in the project or in their file.

The DXF is in metres, with a layer for each pipe size. Its labels are sized for the chosen scale, or else for 1:1000.</source>
<translation>Dessine le plan des travaux : les conduites par matériau et diamètre, chacune avec son nom, sa longueur et sa pente, les cotes des nœuds, les appareils, l'existant et le projeté. Les rues, le bâti, les étages de pression, les courbes de niveau et les autres réseaux forment le fond. Les planches suivent le réseau, à une échelle où chaque étiquette trouve sa place.

Avec d'autres couches, un nom de mise en page ou un modèle, il produit plutôt une mise en page modifiable. Les couches gardent alors le style qu'elles ont dans le projet ou dans leur fichier.

Le DXF est en mètres, avec un calque par diamètre. Ses étiquettes sont dimensionnées pour l'échelle choisie, ou à défaut pour le 1:1000.</translation>
</message>
<message>
<source>Draws true-scale long profiles from the pipes and nodes of a design: ground, pipe, manholes and hydraulic grade line, over bands of levels, distances, slopes and sizes.

With no path, every collector or main is drawn. For one path, click its start and end on the map, or list the nodes that it passes through; it takes the shortest way between them.

Pipes with inverts are drawn as sewers. The others lie under the ground at a set cover. Give the DEM, or the ground is drawn straight from node to node.

Print the PDF at 100 %. In the DXF, one unit along the profile is one metre.</source>
<translation>Dessine à l'échelle les profils en long des conduites et des nœuds d'un projet : terrain, conduite, regards et ligne piézométrique, au-dessus des bandeaux de cotes, distances, pentes et diamètres.

Sans parcours, chaque collecteur ou conduite est dessiné. Pour un seul parcours, cliquez son début et sa fin sur la carte, ou listez les nœuds par lesquels il passe ; il prend le plus court chemin entre eux.

Les conduites qui ont des cotes radier sont dessinées comme des collecteurs. Les autres suivent le terrain sous une couverture fixée. Donnez le MNT, sinon le terrain est dessiné en ligne droite d'un nœud à l'autre.

Imprimez le PDF à 100 %. Dans le DXF, une unité le long du profil vaut un mètre.</translation>
</message>
<message>
<source>Drinking water</source>
<translation>Eau potable</translation>
</message>
<message>
<source>Drop</source>
<translation>Chute</translation>
</message>
<message>
<source>Drop into the manhole (m)</source>
<translation>Chute dans le regard (m)</translation>
</message>
<message>
<source>Drop {height:.2f} m</source>
<translation>Chute {height:.2f} m</translation>
</message>
<message>
<source>Drops</source>
<translation>Chutes</translation>
</message>
<message>
<source>Drops: {count}.</source>
<translation>Chutes : {count}.</translation>
</message>
<message>
<source>Dry well</source>
<translation>À chambre sèche</translation>
</message>
<message>
<source>Duckfoot bend</source>
<translation>Coude à patin</translation>
</message>
<message>
<source>Ductile iron</source>
<translation>Fonte ductile</translation>
</message>
<message>
<source>Ductile iron is added to the catalogue, which has no pipe strong or wide enough.</source>
<translation>La fonte ductile est ajoutée au catalogue, qui n'a pas de conduite assez résistante ou assez grosse.</translation>
</message>
<message>
<source>Dug (m³)</source>
<translation>Déblais (m³)</translation>
</message>
<message>
<source>Dug, topsoil included, before bulking (m³)</source>
<translation>Déblais, terre végétale comprise, avant foisonnement (m³)</translation>
</message>
<message>
<source>Duration (days)</source>
<translation>Durée (jours)</translation>
</message>
<message>
<source>Duration (h; 0 for one instant)</source>
<translation>Durée (h ; 0 pour un seul instant)</translation>
</message>
<message>
<source>Duration (min)</source>
<translation>Durée (min)</translation>
</message>
<message>
<source>Duration (s)</source>
<translation>Durée (s)</translation>
</message>
<message>
<source>Duration (working days)</source>
<translation>Durée (jours ouvrés)</translation>
</message>
<message>
<source>Duration of a fire (h)</source>
<translation>Durée d'un incendie (h)</translation>
</message>
<message>
<source>Duration: {days:g} working days. Critical tasks: {tasks}.</source>
<translation>Durée : {days:g} jours ouvrés. Tâches critiques : {tasks}.</translation>
</message>
<message>
<source>Duties of the boosters</source>
<translation>Points nominaux des surpresseurs</translation>
</message>
<message>
<source>Duty flow before adjustment (m³/h)</source>
<translation>Débit de fonctionnement avant adaptation (m³/h)</translation>
</message>
<message>
<source>Duty head before adjustment (m)</source>
<translation>HMT de fonctionnement avant adaptation (m)</translation>
</message>
<message>
<source>Duty of the tank</source>
<translation>Rôle du réservoir</translation>
</message>
<message>
<source>Duty points</source>
<translation>Points de fonctionnement</translation>
</message>
<message>
<source>Duty points before adjustment</source>
<translation>Points de fonctionnement avant adaptation</translation>
</message>
<message>
<source>E: energy (kWh a year); W: volume pumped in a year (m³).</source>
<translation>E : énergie (kWh par an) ; W : volume pompé par an (m³).</translation>
</message>
<message>
<source>EPANET has no demand at a tank or a reservoir. Move it to a junction.</source>
<translation>EPANET n'admet pas de demande à un réservoir ou à une bâche. Reportez-la sur un nœud.</translation>
</message>
<message>
<source>EPANET has no power law. Each pipe is written with the Hazen-Williams C that gives the same loss at its present flow.</source>
<translation>EPANET n'a pas de loi puissance. Chaque conduite est écrite avec le C de Hazen-Williams qui donne la même perte de charge à son débit actuel.</translation>
</message>
<message>
<source>EPANET has no share for minor losses, so each pipe is written longer by its minor_pct. Set MINOR_PCT to 0 for true lengths.</source>
<translation>EPANET n'a pas de pourcentage de pertes singulières : chaque conduite est donc allongée de son minor_pct. Mettez MINOR_PCT à 0 pour avoir les vraies longueurs.</translation>
</message>
<message>
<source>EPANET input file</source>
<translation>Fichier d'entrée EPANET</translation>
</message>
<message>
<source>EPANET obeys a control on reservoir "{node}" whatever its level, and AEP only when the level is reached, so results may differ.</source>
<translation>EPANET applique une commande sur le plan d'eau « {node} » quel que soit son niveau, et AEP seulement quand le niveau est atteint : les résultats peuvent différer.</translation>
</message>
<message>
<source>EPANET refuses a control on a check valve. Put the control on the next pipe.</source>
<translation>EPANET refuse une commande sur un clapet. Placez la commande sur la conduite voisine.</translation>
</message>
<message>
<source>EPANET uses Swamee-Jain in place of Colebrook: losses may differ by 1 to 3 %.</source>
<translation>EPANET utilise Swamee-Jain au lieu de Colebrook : les pertes de charge peuvent différer de 1 à 3 %.</translation>
</message>
<message>
<source>Each bend has a thrust block, unless its pipe is welded.</source>
<translation>Chaque coude reçoit une butée, sauf sur conduite soudée.</translation>
</message>
<message>
<source>Each building counts on the nearest pipe.</source>
<translation>Chaque bâtiment est affecté au tronçon le plus proche.</translation>
</message>
<message>
<source>Each building drains straight to the nearest sewer, and must arrive above its crown. The sewer is deepened for a low building where that costs less than a pump.</source>
<translation>Chaque bâtiment se raccorde en ligne droite au collecteur le plus proche, au-dessus de sa génératrice supérieure. Le collecteur est approfondi pour un bâtiment en contrebas lorsque cela coûte moins qu'une pompe.</translation>
</message>
<message>
<source>Each building is joined to the nearest pipe. Its connection has a reducing valve where the pressure can pass {pressure:g} m at the building, at its tapping or at the nearer node.</source>
<translation>Chaque bâtiment est raccordé à la conduite la plus proche. Son branchement reçoit un réducteur de pression si celle-ci peut dépasser {pressure:g} m au bâtiment, à la prise ou au nœud le plus proche.</translation>
</message>
<message>
<source>Each crest has an air valve and each dip a washout, from a height of {height:g} m.</source>
<translation>Chaque point haut reçoit une ventouse et chaque point bas une vidange, à partir de {height:g} m de dénivelée.</translation>
</message>
<message>
<source>Each hydrant in turn draws its fire flow on top of the peak demand, with the tanks low. The hydrant and every served node must keep {pressure:g} m, and every pipe stay full. A node's own least pressure counts if it is lower. A node that is too low even with no fire does not count against the other hydrants. The head to spare is the least anywhere in the network, so it may be less than the hydrant's own.</source>
<translation>Chaque poteau puise tour à tour son débit d'incendie en plus de la demande de pointe, réservoirs au niveau bas. Le poteau et chaque nœud desservi doivent garder {pressure:g} m, et chaque conduite rester pleine. La pression minimale propre à un nœud prévaut si elle est plus faible. Un nœud déjà trop bas sans incendie ne pénalise pas les autres poteaux. La marge de charge est la plus faible de tout le réseau : elle peut donc être inférieure à celle du poteau.</translation>
</message>
<message>
<source>Each level does about eight times the work of the one before.</source>
<translation>Chaque niveau demande environ huit fois plus de calcul que le précédent.</translation>
</message>
<message>
<source>Each line gives what it would add to widen these pipes for one margin alone, on the same layout and with the same tanks. A new design for that margin may cost a little less. Where there is no cost, wider pipes were not found to be enough.</source>
<translation>Chaque ligne donne le surcoût de l'élargissement de ces conduites pour une seule marge, avec le même tracé et les mêmes réservoirs. Un nouveau dimensionnement pour cette marge peut coûter un peu moins. Là où il n'y a pas de coût, des conduites plus larges n'ont pas suffi.</translation>
</message>
<message>
<source>Each line is a paragraph. One that starts with # is a heading, and with - a bullet.</source>
<translation>Chaque ligne est un paragraphe. Une ligne qui commence par # est un titre, et par - une puce.</translation>
</message>
<message>
<source>Each manhole drains by the way that needs the least digging, and loops are opened at their high points.</source>
<translation>Chaque regard est évacué par le chemin qui demande le moins de terrassement, et les mailles sont ouvertes à leur point haut.</translation>
</message>
<message>
<source>Each piece of ground drains to the nearest pipe.</source>
<translation>Chaque parcelle de terrain est drainée par le tronçon le plus proche.</translation>
</message>
<message>
<source>Each pipe carries its own load and that of all the pipes above it.</source>
<translation>Chaque tronçon écoule ses propres apports et ceux de tous les tronçons amont.</translation>
</message>
<message>
<source>Each pipe falls, and starts no higher than its inlets, except at a lift station.</source>
<translation>Chaque conduite descend, et ne part pas plus haut que ses arrivées, sauf à un poste de relevage.</translation>
</message>
<message>
<source>Each row is a Montana pair (montana_a, montana_b, from_min, to_min), a point of an IDF curve (dur_min, with rain_mm or rain_mmh) or a step of a recorded storm (time_min, with rain_mm or rain_mmh). Pairs and points may have a return_yr.</source>
<translation>Chaque ligne est un couple de Montana (montana_a, montana_b, from_min, to_min), un point de courbe IDF (dur_min, avec rain_mm ou rain_mmh) ou un pas d'une pluie enregistrée (time_min, avec rain_mm ou rain_mmh). Les couples et les points peuvent avoir un return_yr.</translation>
</message>
<message>
<source>Each size is tried in one pipe at a time, and priced for the whole of its main. If it is laid in several classes, its bore and its gradient are those of the narrowest.</source>
<translation>Chaque diamètre est essayé dans une conduite à la fois, et chiffré pour l'ensemble de son refoulement. S'il est posé en plusieurs classes, le diamètre intérieur et la perte linéaire sont ceux de la plus étroite.</translation>
</message>
<message>
<source>Each station has a standby pump, and delivers at least its peak inflow.</source>
<translation>Chaque poste a une pompe de secours, et débite au moins sa pointe entrante.</translation>
</message>
<message>
<source>Each tank is filled at the mean flow of all that lies beyond it, and meets the peak of its own standposts. Tanks and break-pressure tanks are added, moved and dropped along the route while that lowers the cost of the whole, with the cheapest pipes each time.</source>
<translation>Chaque réservoir est alimenté au débit moyen de tout son aval, et couvre la pointe de ses propres bornes-fontaines. Réservoirs et brise-charges sont ajoutés, déplacés ou supprimés le long du tracé tant que le coût d'ensemble diminue, avec chaque fois les conduites les moins chères.</translation>
</message>
<message>
<source>Each tank serves zones of its own. Its volume is the next standard size, for an inflow of {hours:g} h a day.</source>
<translation>Chaque réservoir dessert ses propres étages. Son volume est le volume normalisé immédiatement supérieur, pour un apport de {hours:g} h par jour.</translation>
</message>
<message>
<source>Each tank serves zones of its own. The chapter on storage finds its volume.</source>
<translation>Chaque réservoir dessert ses propres étages. Son volume est calculé au chapitre du stockage.</translation>
</message>
<message>
<source>Each tap is open for a share of the busiest hour. A pipe is sized for the flow that an open tap finds passed for only a twentieth of that hour, and for the inflow of any tank beyond. The tables of flows and pressures give that hour's mean.</source>
<translation>Chaque robinet est ouvert pendant une fraction de l'heure de pointe. Une conduite est dimensionnée pour le débit qu'un robinet ouvert ne voit dépassé qu'un vingtième de cette heure, et pour l'alimentation des réservoirs en aval. Les tableaux des débits et des pressions donnent la moyenne de cette heure.</translation>
</message>
<message>
<source>Each task has one crew.</source>
<translation>Chaque tâche est confiée à une équipe.</translation>
</message>
<message>
<source>Each task has {count:.0f} crews.</source>
<translation>Chaque tâche est confiée à {count:.0f} équipes.</translation>
</message>
<message>
<source>Each task starts as soon as those before it allow. A task that works behind another starts and ends at least its lag after it. The total float is the delay that does not move the end of the works, and the free float the delay that moves no other task. Tasks with no float are critical, and are shown in bold.</source>
<translation>Chaque tâche commence dès que les précédentes le permettent. Une tâche qui en suit une autre commence et finit au moins son décalage après elle. La marge totale est le retard qui ne recule pas la fin des travaux, et la marge libre celui qui ne décale aucune autre tâche. Les tâches sans marge sont critiques, et figurent en gras.</translation>
</message>
<message>
<source>Earliest end (day)</source>
<translation>Fin au plus tôt (jour)</translation>
</message>
<message>
<source>Earliest start (day)</source>
<translation>Début au plus tôt (jour)</translation>
</message>
<message>
<source>Earthquakes, earth pressure and foundations are among what is not checked.</source>
<translation>Le séisme, la poussée des terres et les fondations, entre autres, ne sont pas vérifiés.</translation>
</message>
<message>
<source>Earthworks</source>
<translation>Terrassements</translation>
</message>
<message>
<source>East of the source (m)</source>
<translation>À l'est de la ressource (m)</translation>
</message>
<message>
<source>Easting</source>
<translation>Coordonnée est</translation>
</message>
<message>
<source>Economic diameter</source>
<translation>Diamètre économique</translation>
</message>
<message>
<source>Editable note</source>
<translation>Note modifiable</translation>
</message>
<message>
<source>Efficiency</source>
<translation>Rendement</translation>
</message>
<message>
<source>Efficiency (%)</source>
<translation>Rendement (%)</translation>
</message>
<message>
<source>Efficiency of a speed drive (%)</source>
<translation>Rendement d'un variateur de vitesse (%)</translation>
</message>
<message>
<source>Efficiency of sewage pumps (%)</source>
<translation>Rendement des pompes de relevage (%)</translation>
</message>
<message>
<source>Efficiency of the pump sets (%)</source>
<translation>Rendement des groupes de pompage (%)</translation>
</message>
<message>
<source>Efficiency of the pumps (%)</source>
<translation>Rendement des pompes (%)</translation>
</message>
<message>
<source>Effort of the search</source>
<translation>Effort de la recherche</translation>
</message>
<message>
<source>Egg section, supplied and laid</source>
<translation>Ovoïde, fourniture et pose</translation>
</message>
<message>
<source>Egg {width:.0f}×{height:.0f}</source>
<translation>Ovoïde {width:.0f}×{height:.0f}</translation>
</message>
<message>
<source>Electricity</source>
<translation>Électricité</translation>
</message>
<message>
<source>Elevation model (DEM)</source>
<translation>Modèle numérique de terrain (MNT)</translation>
</message>
<message>
<source>Elsewhere</source>
<translation>Ailleurs</translation>
</message>
<message>
<source>Emitter flow at 1 m (L/s)</source>
<translation>Débit de l'émetteur sous 1 m (L/s)</translation>
</message>
<message>
<source>Emitters draw water in under suction</source>
<translation>Les émetteurs aspirent de l'eau en dépression</translation>
</message>
<message>
<source>End cap</source>
<translation>Plaque pleine</translation>
</message>
<message>
<source>End of the path</source>
<translation>Fin du parcours</translation>
</message>
<message>
<source>Energy (kWh a year)</source>
<translation>Énergie (kWh par an)</translation>
</message>
<message>
<source>Energy and upkeep</source>
<translation>Énergie et entretien</translation>
</message>
<message>
<source>Enlarge it.</source>
<translation>Augmentez sa taille.</translation>
</message>
<message>
<source>Enlarge or loop the pipes that lead here, or set fire_ls to 0 and provide a fire reserve.</source>
<translation>Renforcez ou maillez les conduites qui mènent ici, ou mettez fire_ls à 0 et prévoyez une réserve d'incendie.</translation>
</message>
<message>
<source>Enlarge or lower the pipes downstream of it.</source>
<translation>Agrandissez ou abaissez les tronçons à l'aval.</translation>
</message>
<message>
<source>Enlarge the overloaded pipes downstream of it.</source>
<translation>Agrandissez les tronçons surchargés à l'aval.</translation>
</message>
<message>
<source>Enlarge the pipe.</source>
<translation>Augmentez le diamètre.</translation>
</message>
<message>
<source>Enlarge the pipes that lead here, raise the tank or add a booster.</source>
<translation>Augmentez le diamètre des conduites qui y mènent, relevez le réservoir ou ajoutez un surpresseur.</translation>
</message>
<message>
<source>Enlarge the pipes that run full below it, or hold water back in a basin.</source>
<translation>Agrandissez les conduites en charge à l'aval, ou retenez l'eau dans un bassin.</translation>
</message>
<message>
<source>Enlarge the pipes upstream, or lay the pipe lower or elsewhere.</source>
<translation>Augmentez le diamètre en amont, ou posez la conduite plus bas ou ailleurs.</translation>
</message>
<message>
<source>Enlargement</source>
<translation>Élargissement</translation>
</message>
<message>
<source>Envelope of heads</source>
<translation>Enveloppe des charges</translation>
</message>
<message>
<source>Envelope, and course over time</source>
<translation>Enveloppe, et évolution dans le temps</translation>
</message>
<message>
<source>Equipment and building</source>
<translation>Équipement et bâtiment</translation>
</message>
<message>
<source>Erection bay</source>
<translation>Plage de montage</translation>
</message>
<message>
<source>Estimate</source>
<translation>Devis estimatif</translation>
</message>
<message>
<source>Estimate of the whole study</source>
<translation>Devis estimatif de l'ensemble</translation>
</message>
<message>
<source>Estimate: {cost} before tax, {total} with tax.</source>
<translation>Devis : {cost} HT, {total} TTC.</translation>
</message>
<message>
<source>Estimate: {cost} before tax.</source>
<translation>Devis : {cost} HT.</translation>
</message>
<message>
<source>Estimated cost of the whole scheme, with its energy</source>
<translation>Coût estimé de tout le schéma, énergie comprise</translation>
</message>
<message>
<source>Estimates by which the tanks were chosen</source>
<translation>Estimations ayant guidé le choix des réservoirs</translation>
</message>
<message>
<source>Even with no demand, the network cannot bring water up to this tank's overflow</source>
<translation>Même sans demande, le réseau ne peut pas amener l'eau au trop-plein de ce réservoir</translation>
</message>
<message>
<source>Event</source>
<translation>Manœuvre</translation>
</message>
<message>
<source>Every demand is multiplied by the peak factor, and by nothing else.</source>
<translation>Toutes les demandes sont multipliées par le coefficient de pointe, et par rien d'autre.</translation>
</message>
<message>
<source>Every junction</source>
<translation>Chaque jonction</translation>
</message>
<message>
<source>Every node with a demand</source>
<translation>Chaque nœud qui a une demande</translation>
</message>
<message>
<source>Every size of the catalogue is tried in every pipe. The sizes kept give the least yearly cost, with a grade line that reaches the tanks and clears every crest.</source>
<translation>Chaque diamètre du catalogue est essayé dans chaque conduite. Les diamètres retenus donnent le moindre coût annuel, avec une ligne piézométrique qui atteint les réservoirs et franchit tous les points hauts.</translation>
</message>
<message>
<source>Everything</source>
<translation>Tout</translation>
</message>
<message>
<source>Excess that shorter hours may take up (%)</source>
<translation>Excès de débit compensable en pompant moins longtemps (%)</translation>
</message>
<message>
<source>Existing pipe</source>
<translation>Conduite existante</translation>
</message>
<message>
<source>Exists, and is kept</source>
<translation>Existante, conservée</translation>
</message>
<message>
<source>Exit into a tank</source>
<translation>Débouché dans un réservoir</translation>
</message>
<message>
<source>Exponent m of the valve's law</source>
<translation>Exposant m de la loi de la vanne</translation>
</message>
<message>
<source>Exponent n of the air, in Z Uⁿ</source>
<translation>Exposant n de l'air, dans Z Uⁿ</translation>
</message>
<message>
<source>Exponent of pressure in demand</source>
<translation>Exposant de la pression dans la demande</translation>
</message>
<message>
<source>Exponent of pressure in emitters</source>
<translation>Exposant de la pression dans les émetteurs</translation>
</message>
<message>
<source>Export to EPANET</source>
<translation>Exporter vers EPANET</translation>
</message>
<message>
<source>Export to SWMM</source>
<translation>Exporter vers SWMM</translation>
</message>
<message>
<source>Extend the DEM, or fill survey_m.</source>
<translation>Étendez le MNT ou renseignez survey_m.</translation>
</message>
<message>
<source>Extra cost at twice that slope (% of the pipe's price)</source>
<translation>Plus-value au double de cette pente (% du prix de la conduite)</translation>
</message>
<message>
<source>Extra cost away from the roads (% of the pipe's price)</source>
<translation>Plus-value hors des routes (% du prix de la conduite)</translation>
</message>
<message>
<source>Extra cost between buildings, off the roads (% of the pipe's price)</source>
<translation>Plus-value entre les bâtiments, hors des routes (% du prix de la conduite)</translation>
</message>
<message>
<source>Extra for laying in dearer places</source>
<translation>Plus-value pour pose en site contraint</translation>
</message>
<message>
<source>F: thrust at a bend; p: test pressure; S: outer section of the pipe; θ: angle</source>
<translation>F : poussée dans un coude ; p : pression d'épreuve ; S : section extérieure de la conduite ; θ : angle</translation>
</message>
<message>
<source>F: thrust; p: test pressure; S: outer section of the pipe, of a tee's branch, or lost at a reducer; k: 2 sin(θ/2) at a bend, and otherwise 1; A: area of the block against the soil; σ: pressure that the soil bears.</source>
<translation>F : poussée ; p : pression d'épreuve ; S : section extérieure de la conduite, de la tubulure d'un té, ou perdue dans un cône ; k : 2 sin(θ/2) dans un coude, sinon 1 ; A : surface d'appui de la butée ; σ : contrainte admise par le sol.</translation>
</message>
<message>
<source>FULL_DEMAND_M must be above NO_DEMAND_M.</source>
<translation>FULL_DEMAND_M doit être supérieur à NO_DEMAND_M.</translation>
</message>
<message>
<source>Fall between the sources (m)</source>
<translation>Dénivelée entre les sources (m)</translation>
</message>
<message>
<source>Fall to spare above the sewer (m)</source>
<translation>Dénivelée disponible au-dessus du collecteur (m)</translation>
</message>
<message>
<source>Faults</source>
<translation>Défauts</translation>
</message>
<message>
<source>Faults: {count}</source>
<translation>Défauts : {count}</translation>
</message>
<message>
<source>Feature</source>
<translation>Entité</translation>
</message>
<message>
<source>Features</source>
<translation>Éléments</translation>
</message>
<message>
<source>Features that break a rule</source>
<translation>Entités non conformes</translation>
</message>
<message>
<source>Features that break a rule, in all its parts</source>
<translation>Entités qui enfreignent une règle, toutes parties confondues</translation>
</message>
<message>
<source>Features that break a rule: {count:.0f}.</source>
<translation>Éléments qui enfreignent une règle : {count:.0f}.</translation>
</message>
<message>
<source>Features that break a rule: {count:.0f}. Their chapters list them all.</source>
<translation>Entités non conformes : {count:.0f}. Leurs chapitres les citent toutes.</translation>
</message>
<message>
<source>Features that break a rule: {count}.</source>
<translation>Objets qui enfreignent une règle : {count}.</translation>
</message>
<message>
<source>Features that break a rule: {count}. See the problems layer.</source>
<translation>Entités qui enfreignent une règle : {count}. Voir la couche des problèmes.</translation>
</message>
<message>
<source>Features that break a rule: {count}. See their status field: {rules}.</source>
<translation>Entités non conformes : {count}. Voir leur champ status : {rules}.</translation>
</message>
<message>
<source>Fed through</source>
<translation>Alimenté par</translation>
</message>
<message>
<source>Feet</source>
<translation>Pieds</translation>
</message>
<message>
<source>Fewest people behind a reducing valve</source>
<translation>Population minimale en aval d'un réducteur de pression</translation>
</message>
<message>
<source>Fields read: {names}.</source>
<translation>Champs lus : {names}.</translation>
</message>
<message>
<source>Fields under other names or units</source>
<translation>Champs sous d'autres noms ou unités</translation>
</message>
<message>
<source>Figure {number}. {caption}</source>
<translation>Figure {number}. {caption}</translation>
</message>
<message>
<source>Fill (depth ÷ bore)</source>
<translation>Remplissage (hauteur ÷ diamètre)</translation>
</message>
<message>
<source>Fill diam_mm, fix_up_m and fix_dn_m.</source>
<translation>Renseignez diam_mm, fix_up_m et fix_dn_m.</translation>
</message>
<message>
<source>Fill its curve or power_kw, and place it on a pipe or on a reservoir.</source>
<translation>Remplissez curve ou power_kw, et placez-la sur une conduite ou sur une bâche.</translation>
</message>
<message>
<source>Fill section and width_mm, or give the circle of the same capacity.</source>
<translation>Renseignez section et width_mm, ou donnez le cercle de même capacité.</translation>
</message>
<message>
<source>Fill {range} %</source>
<translation>Remplissage {range} %</translation>
</message>
<message>
<source>Find who goes short of water during each repair</source>
<translation>Chercher qui manque d'eau pendant chaque réparation</translation>
</message>
<message>
<source>Finds the demand of the catchments and sizes the tank, designs the network at least cost, checks every hydrant, then writes the estimate and the calculation note.</source>
<translation>Calcule les besoins des zones et dimensionne le réservoir, dimensionne le réseau au moindre coût, vérifie chaque poteau d'incendie, puis produit le devis et la note de calcul.</translation>
</message>
<message>
<source>Finds the duration, the critical path and each task's floats, and draws a Gantt chart.

Give a table of tasks: task_id, name, days, and in after the tasks that must end first. A task that works behind another, as laying follows digging, names it in trails, and keeps lag_days behind it.

Or give one or more bills of quantities: the usual tasks are then made for them all, with durations from daily outputs. The result can be edited and given back as the table of tasks.</source>
<translation>Calcule la durée, le chemin critique et les marges de chaque tâche, et trace un diagramme de Gantt.

Donnez une table de tâches : task_id, name, days, et dans after les tâches qui doivent finir avant. Une tâche qui en suit une autre à distance, comme la pose suit la fouille, la nomme dans trails et reste lag_days jours derrière elle.

Ou donnez un ou plusieurs devis quantitatifs : les tâches usuelles sont alors créées pour l'ensemble, avec des durées tirées des rendements journaliers. Le résultat peut être modifié et redonné comme table de tâches.</translation>
</message>
<message>
<source>Finds the economic diameter of a pumped main, chooses its pumps, sizes the air vessel that protects it, then writes the estimate and the calculation note.</source>
<translation>Trouve le diamètre économique d'un refoulement, choisit ses pompes, dimensionne le réservoir d'air qui le protège, puis établit le devis et la note de calcul.</translation>
</message>
<message>
<source>Finds the flow in every pipe and the pressure at every node of a branched or looped network, and flags what breaks your criteria. Pipes need their bore in diam_mm, and at least one node needs a water level in level_m.

Demand comes from the nodes' base_ls, from consumers, from catchments shared by bisector cells or by pipe length, or from all of these. Unless you set the peak factor, demand from population is raised to the peak hour.

A pump or a valve is a line, or a point on a pipe, whose kind is pump, cv, prv, psv, fcv, tcv, pbv or gpv. Its setting is a pressure in m, a flow in L/s, a loss coefficient or a relative speed. A pump's curve is a name from the settings table, or flows in L/s and heads in m, such as "0 60; 20 50; 40 25".

With a duration, tanks fill and empty, and demands follow their patterns. The pipes and nodes then show the first instant, and the rules broken at any time. Ask for the results over time to play them with the temporal controller; on a file that you open later, choose Style, Restore Default first.

Such a run also follows the age of the water and its chlorine, which the nodes show as they are at its end, and at their worst on its last day. Run for several days.</source>
<translation>Calcule le débit de chaque conduite et la pression de chaque nœud d'un réseau ramifié ou maillé, et signale ce qui enfreint vos critères. Les conduites doivent avoir leur diamètre intérieur dans diam_mm, et au moins un nœud un niveau d'eau dans level_m.

La demande vient du base_ls des nœuds, des consommateurs, des zones réparties par les médiatrices ou selon la longueur des conduites, ou de tout cela à la fois. Sauf si vous fixez le coefficient de pointe, la demande de la population est portée à l'heure de pointe.

Une pompe ou une vanne est une ligne, ou un point sur une conduite, de type pump, cv, prv, psv, fcv, tcv, pbv ou gpv. Sa consigne est une pression en m, un débit en L/s, un coefficient de perte de charge ou une vitesse relative. La courbe d'une pompe est un nom de la table des paramètres, ou des débits en L/s et des hauteurs en m, comme « 0 60; 20 50; 40 25 ».

Avec une durée, les réservoirs se remplissent et se vident, et les demandes suivent leurs courbes de modulation. Les conduites et les nœuds montrent alors le premier instant, et les règles enfreintes à tout moment. Demandez les résultats dans le temps pour les animer avec le contrôleur temporel ; sur un fichier ouvert plus tard, choisissez d'abord Style, Restaurer le style par défaut.

Une telle simulation suit aussi l'âge de l'eau et son chlore, que les nœuds donnent à la fin de la simulation et à leur pire valeur du dernier jour. Simulez plusieurs jours.</translation>
</message>
<message>
<source>Finds the highest and the lowest head along a main when pumps stop or start, or valves close or open. It uses the method of characteristics, with friction and vapour cavities on the real profile, and starts from the steady flow.

Give the result of a pumped or gravity main, or draw a main: pipes with diam_mm, a source node with supply_ls and level_m, and a tank with level_m. The wave speed is wave_ms, or comes from material and wall_mm.

The event moves every pump, or every drawn valve, or else a valve at each delivery end. To move only some, set the field operated on their nodes.

Protection stands on nodes: an air vessel (air_m3, orifice_mm), a surge tower (tower_m2), a relief valve (relief_m, relief_mm) or an air valve (vent_mm, release_mm). A node of kind cv is a check valve, and every pump has one.</source>
<translation>Calcule les charges maximale et minimale le long d'une conduite à l'arrêt ou au démarrage des pompes, à la fermeture ou à l'ouverture des vannes. Le calcul part du régime permanent et suit la méthode des caractéristiques, avec frottement et cavités de vapeur sur le profil réel.

Donnez le résultat d'un refoulement ou d'une adduction gravitaire, ou dessinez une conduite : des tronçons avec diam_mm, un nœud source avec supply_ls et level_m, et un réservoir avec level_m. La célérité est wave_ms, ou se déduit de material et de wall_mm.

La manœuvre porte sur toutes les pompes, ou sur toutes les vannes dessinées, ou à défaut sur une vanne à chaque point de livraison. Pour n'en manœuvrer que certaines, activez le champ operated de leurs nœuds.

Les protections se placent aux nœuds : réservoir d'air (air_m3, orifice_mm), cheminée d'équilibre (tower_m2), soupape de décharge (relief_m, relief_mm) ou ventouse (vent_mm, release_mm). Un nœud de type cv est un clapet, et chaque pompe a le sien.</translation>
</message>
<message>
<source>Finds the mean day, the peak day, the peak hour and the fire needs at the design horizon. Give a population, a table of uses, zones with their people, or any of them together: they add up.

A use is a count with its allowance (lpd), or a daily volume. With no allowance it takes that of its category: domestic, school (pupils), boarding_school, health (beds), clinic (patients), office (staff), trade (m²), hotel (guests), worship (people), leisure (m²), livestock (cattle), small_livestock or watering (m²). Domestic uses grow with the town, and others only by their own growth_pct. An industry, or a use with hours, draws its water within those hours.

With a table of sources, it finds the year in which the peak day outruns them. A desalination plant has a recovery (recov_pct): it takes in product ÷ recovery and rejects the rest.</source>
<translation>Calcule le jour moyen, le jour de pointe, l'heure de pointe et les besoins d'incendie à l'horizon du projet. Donnez une population, une table des usages, des zones avec leurs habitants, ou plusieurs à la fois : ils s'additionnent.

Un usage est un effectif avec sa dotation (lpd), ou un volume journalier. Sans dotation, il prend celle de sa catégorie : domestic, school (élèves), boarding_school, health (lits), clinic (patients), office (employés), trade (m²), hotel (clients), worship (fidèles), leisure (m²), livestock (bovins), small_livestock ou watering (m²). Les usages domestiques croissent avec la ville, et les autres seulement selon leur propre growth_pct. Une industrie, ou un usage qui a des heures (hours), prélève son eau pendant ces heures.

Avec une table des ressources, l'algorithme trouve l'année où le jour de pointe les dépasse. Une usine de dessalement a un taux de conversion (recov_pct) : elle prélève la production ÷ ce taux et rejette le reste.</translation>
</message>
<message>
<source>Finds the route from a source to a tank with the least yearly cost of pipes and energy. It weighs length against pumping over crests, pressure classes and steep ground, follows roads where that pays, and never crosses a barrier. It says whether gravity or pumping wins, and gives other routes to compare.

The source has level_m and supply_ls. The tank has level_m, or floor_m and overflow_m. With more ends, each joins the main where that costs least: give every source its supply_ls and every tank its inflow_ls.

Give the pipes and the same nodes to Pumped main or Gravity main, which size the route.</source>
<translation>Cherche, d'une ressource à un réservoir, le tracé dont le coût annuel en conduites et en énergie est le plus faible. Il met en balance la longueur, le refoulement par-dessus les crêtes, les classes de pression et les fortes pentes, suit les routes quand c'est avantageux, et ne traverse jamais un obstacle. Il dit si le gravitaire ou le refoulement l'emporte, et donne d'autres tracés à comparer.

La ressource a level_m et supply_ls. Le réservoir a level_m, ou floor_m et overflow_m. S'il y a d'autres extrémités, chacune rejoint l'adduction là où cela coûte le moins : donnez à chaque ressource son supply_ls et à chaque réservoir son inflow_ls.

Donnez les conduites et les mêmes nœuds à Adduction par refoulement ou à Adduction gravitaire, qui dimensionnent le tracé.</translation>
</message>
<message>
<source>Finds the smallest volume of air, and the orifice on the flow into the vessel, that keep the whole of a rising main between the least pressure and its class, both when the pumps stop and when they start. The main is given as for Water hammer.

Each station gets its own vessel, and the figures are those of the largest. Its volume is the most air that it ever holds, with a reserve of water. Its levels are depths of water above its floor.

The envelope covers both events, and the curves over time are those of the trip. To check the design, give the settings table of this run to Water hammer.</source>
<translation>Cherche le plus petit volume d'air, et le diaphragme à l'entrée du réservoir d'air, qui maintiennent tout un refoulement entre la pression minimale et sa classe, à l'arrêt comme au démarrage des pompes. La conduite se donne comme pour Coup de bélier.

Chaque station reçoit son propre réservoir d'air, et les chiffres sont ceux du plus grand. Son volume est le plus grand volume d'air qu'il contient, augmenté d'une réserve d'eau. Ses niveaux sont des hauteurs d'eau au-dessus de son fond.

L'enveloppe couvre les deux manœuvres, et les courbes dans le temps sont celles de la disjonction. Pour vérifier le dimensionnement, donnez la table des réglages de ce calcul à Coup de bélier.</translation>
</message>
<message>
<source>Fingerprint of the sheet</source>
<translation>Empreinte de la planche</translation>
</message>
<message>
<source>Fire</source>
<translation>Incendie</translation>
</message>
<message>
<source>Fire flow</source>
<translation>Débit d'incendie</translation>
</message>
<message>
<source>Fire flow (L/s)</source>
<translation>Débit d'incendie (L/s)</translation>
</message>
<message>
<source>Fire flow (L/s; 0 for none)</source>
<translation>Débit d'incendie (L/s ; 0 pour aucun)</translation>
</message>
<message>
<source>Fire flow available (L/s)</source>
<translation>Débit d'incendie disponible (L/s)</translation>
</message>
<message>
<source>Fire flow required (L/s)</source>
<translation>Débit d'incendie requis (L/s)</translation>
</message>
<message>
<source>Fire hydrant</source>
<translation>Poteau d'incendie</translation>
</message>
<message>
<source>Fire hydrant, with its tee and valve</source>
<translation>Poteau d'incendie, avec té et vanne</translation>
</message>
<message>
<source>Fire needs</source>
<translation>Besoins d'incendie</translation>
</message>
<message>
<source>Fire norms</source>
<translation>Normes d'incendie</translation>
</message>
<message>
<source>Fire reserve</source>
<translation>Réserve d'incendie</translation>
</message>
<message>
<source>Fire reserve (m³)</source>
<translation>Réserve d'incendie (m³)</translation>
</message>
<message>
<source>Fire: {FIRES} × {FIRE_LS:g} L/s, and {FIRE_RESERVE_M3:.0f} m³ in store.</source>
<translation>Incendie : {FIRES} × {FIRE_LS:g} L/s, et {FIRE_RESERVE_M3:.0f} m³ en réserve.</translation>
</message>
<message>
<source>Fires at once</source>
<translation>Incendies simultanés</translation>
</message>
<message>
<source>First day</source>
<translation>Premier jour</translation>
</message>
<message>
<source>First day (YYYY-MM-DD)</source>
<translation>Premier jour (AAAA-MM-JJ)</translation>
</message>
<message>
<source>First year in service</source>
<translation>Première année de service</translation>
</message>
<message>
<source>First year in which the sources run short</source>
<translation>Première année de déficit des ressources</translation>
</message>
<message>
<source>First year's foul flow (% of the horizon's)</source>
<translation>Débit d'eaux usées de la première année (% de celui de l'horizon)</translation>
</message>
<message>
<source>Fit a pressure-reducing valve, or break the pressure upstream with MAX_PRESSURE_M.</source>
<translation>Posez un réducteur de pression, ou brisez la charge en amont avec MAX_PRESSURE_M.</translation>
</message>
<message>
<source>Fit a valve that holds it, or the main runs part full or carries more than planned.</source>
<translation>Posez une vanne qui le maintienne, sinon la conduite se dénoie ou débite plus que prévu.</translation>
</message>
<message>
<source>Fit reducing valves on the connections here, or serve them from a second pipe.</source>
<translation>Posez ici des réducteurs sur les branchements, ou desservez-les par une seconde conduite.</translation>
</message>
<message>
<source>Fitting</source>
<translation>Accessoire</translation>
</message>
<message>
<source>Fitting tees and bends</source>
<translation>Pose des tés et des coudes</translation>
</message>
<message>
<source>Fitting that the block holds</source>
<translation>Pièce butée</translation>
</message>
<message>
<source>Fitting valves and thrust blocks</source>
<translation>Pose de la robinetterie et des butées</translation>
</message>
<message>
<source>Fittings</source>
<translation>Accessoires</translation>
</message>
<message>
<source>Fittings between the nodes</source>
<translation>Pièces entre les nœuds</translation>
</message>
<message>
<source>Fittings of the station</source>
<translation>Singularités de la station</translation>
</message>
<message>
<source>Fittings on each pipe</source>
<translation>Accessoires par conduite</translation>
</message>
<message>
<source>Fittings to supply</source>
<translation>Pièces et appareils à fournir</translation>
</message>
<message>
<source>Fixed charge (per station and year)</source>
<translation>Redevance fixe (par station et par an)</translation>
</message>
<message>
<source>Fixed design flow (L/s)</source>
<translation>Débit de projet imposé (L/s)</translation>
</message>
<message>
<source>Fixed downstream invert (m)</source>
<translation>Cote radier aval imposée (m)</translation>
</message>
<message>
<source>Fixed length (m)</source>
<translation>Longueur imposée (m)</translation>
</message>
<message>
<source>Fixed upstream invert (m)</source>
<translation>Cote radier amont imposée (m)</translation>
</message>
<message>
<source>Fixed water level</source>
<translation>Plan d'eau fixe</translation>
</message>
<message>
<source>Flats</source>
<translation>Habitat collectif</translation>
</message>
<message>
<source>Flooding</source>
<translation>Débordement</translation>
</message>
<message>
<source>Floor</source>
<translation>Radier</translation>
</message>
<message>
<source>Floor at {FLOOR_M:.2f} m or higher, with {loss:g} m lost in the network.</source>
<translation>Radier à {FLOOR_M:.2f} m ou plus haut, avec {loss:g} m de perte de charge dans le réseau.</translation>
</message>
<message>
<source>Floor beyond the wall (m)</source>
<translation>Débord du radier (m)</translation>
</message>
<message>
<source>Floor of the basin (m)</source>
<translation>Fond du bassin (m)</translation>
</message>
<message>
<source>Floor of the sump</source>
<translation>Radier de la bâche</translation>
</message>
<message>
<source>Floor of the wet well (m)</source>
<translation>Fond de la bâche (m)</translation>
</message>
<message>
<source>Floor {level:.2f}</source>
<translation>Radier {level:.2f}</translation>
</message>
<message>
<source>Floor {value:.2f}</source>
<translation>Fond {value:.2f}</translation>
</message>
<message>
<source>Floor, each face, each way</source>
<translation>Radier, par face et par sens</translation>
</message>
<message>
<source>Floors of the tanks (m)</source>
<translation>Radiers des réservoirs (m)</translation>
</message>
<message>
<source>Flow (L/min)</source>
<translation>Débit (L/min)</translation>
</message>
<message>
<source>Flow (L/s)</source>
<translation>Débit (L/s)</translation>
</message>
<message>
<source>Flow (US gpm)</source>
<translation>Débit (gpm US)</translation>
</message>
<message>
<source>Flow (m³/h)</source>
<translation>Débit (m³/h)</translation>
</message>
<message>
<source>Flow (m³/s)</source>
<translation>Débit (m³/s)</translation>
</message>
<message>
<source>Flow above which the least velocity replaces the least slope (L/s)</source>
<translation>Débit au-delà duquel la vitesse minimale remplace la pente minimale (L/s)</translation>
</message>
<message>
<source>Flow allowed (L/s)</source>
<translation>Débit de consigne (L/s)</translation>
</message>
<message>
<source>Flow control valve</source>
<translation>Régulateur de débit</translation>
</message>
<message>
<source>Flow control valves</source>
<translation>Limiteurs de débit</translation>
</message>
<message>
<source>Flow control valves: {count}.</source>
<translation>Limiteurs de débit : {count}.</translation>
</message>
<message>
<source>Flow for 1 or 2 storeys (L/s)</source>
<translation>Débit pour 1 ou 2 niveaux (L/s)</translation>
</message>
<message>
<source>Flow for 3 storeys or more (L/s)</source>
<translation>Débit pour 3 niveaux ou plus (L/s)</translation>
</message>
<message>
<source>Flow into the tank (L/s)</source>
<translation>Débit entrant dans le réservoir (L/s)</translation>
</message>
<message>
<source>Flow length (m)</source>
<translation>Plus long cheminement (m)</translation>
</message>
<message>
<source>Flow let through (L/s)</source>
<translation>Débit conservé ou de fuite (L/s)</translation>
</message>
<message>
<source>Flow of a tap (L/s)</source>
<translation>Débit d'un robinet (L/s)</translation>
</message>
<message>
<source>Flow of each fire (L/s)</source>
<translation>Débit de chaque incendie (L/s)</translation>
</message>
<message>
<source>Flow of one pump (m³/h)</source>
<translation>Débit d'une pompe (m³/h)</translation>
</message>
<message>
<source>Flow out of the tank or source (L/s)</source>
<translation>Débit sortant du réservoir ou de la source (L/s)</translation>
</message>
<message>
<source>Flow regulator</source>
<translation>Régulateur de débit</translation>
</message>
<message>
<source>Flow sized for, to stop a flood (L/s)</source>
<translation>Débit de dimensionnement contre un débordement (L/s)</translation>
</message>
<message>
<source>Flow spilled (L/s)</source>
<translation>Débit déversé (L/s)</translation>
</message>
<message>
<source>Flow taken (L/s)</source>
<translation>Débit absorbé (L/s)</translation>
</message>
<message>
<source>Flow that a gully takes (L/s)</source>
<translation>Débit absorbé par un avaloir (L/s)</translation>
</message>
<message>
<source>Flow that an overflow keeps (× the mean dry-weather flow)</source>
<translation>Débit conservé par un déversoir (× le débit moyen de temps sec)</translation>
</message>
<message>
<source>Flow that floods (L/s)</source>
<translation>Débit débordé (L/s)</translation>
</message>
<message>
<source>Flow that passes, after floods (L/s)</source>
<translation>Débit transité, après débordements (L/s)</translation>
</message>
<message>
<source>Flow unit of the file</source>
<translation>Unité de débit du fichier</translation>
</message>
<message>
<source>Flow valve at the inlet of a tank, which also shuts when the tank is full</source>
<translation>Limiteur de débit à l'entrée d'un réservoir, qui se ferme aussi quand celui-ci est plein</translation>
</message>
<message>
<source>Flow valves</source>
<translation>Limiteurs de débit</translation>
</message>
<message>
<source>Flow valves at the inlets of tanks: {count}. They are not in that cost.</source>
<translation>Limiteurs de débit à l'entrée des réservoirs : {count}. Ils ne sont pas compris dans ce coût.</translation>
</message>
<message>
<source>Flow with its taps open (L/s)</source>
<translation>Débit robinets ouverts (L/s)</translation>
</message>
<message>
<source>Flow with the likely taps open (L/s)</source>
<translation>Débit probable (L/s)</translation>
</message>
<message>
<source>Flow ÷ best flow (%)</source>
<translation>Débit ÷ débit optimal (%)</translation>
</message>
<message>
<source>Flow ÷ full-bore flow</source>
<translation>Débit ÷ débit à pleine section</translation>
</message>
<message>
<source>Flows</source>
<translation>Débits</translation>
</message>
<message>
<source>Flows and heads</source>
<translation>Débits et cotes piézométriques</translation>
</message>
<message>
<source>Flows and pressures</source>
<translation>Débits et pressions</translation>
</message>
<message>
<source>Flows as drawn</source>
<translation>Écoulement dans le sens du tracé</translation>
</message>
<message>
<source>Flows at the outfalls</source>
<translation>Débits aux exutoires</translation>
</message>
<message>
<source>Flows given on nodes and buildings</source>
<translation>Débits donnés aux nœuds et aux bâtiments</translation>
</message>
<message>
<source>Folder</source>
<translation>Dossier</translation>
</message>
<message>
<source>Folder in which to put the sample town</source>
<translation>Dossier où placer la ville d'exemple</translation>
</message>
<message>
<source>Following the water</source>
<translation>Suivi de l'eau</translation>
</message>
<message>
<source>Following the waves</source>
<translation>Propagation des ondes</translation>
</message>
<message>
<source>For access and wayleaves. It counts only if roads are given.</source>
<translation>Pour les accès et les servitudes. Elle ne compte que si des routes sont données.</translation>
</message>
<message>
<source>For air valves and washouts, on pipes that no design has given any.</source>
<translation>Pour les ventouses et les vidanges, sur les conduites où aucun dimensionnement n'en a placé.</translation>
</message>
<message>
<source>For depths up to (m)</source>
<translation>Pour une profondeur jusqu'à (m)</translation>
</message>
<message>
<source>For each hectare drained. A design places the basins that hold it.</source>
<translation>Par hectare drainé. Le dimensionnement place les bassins qui le respectent.</translation>
</message>
<message>
<source>For example 63 110 160 200. If it is empty, the whole catalogue is open.</source>
<translation>Par exemple 63 110 160 200. Si la liste est vide, tout le catalogue est admis.</translation>
</message>
<message>
<source>For the pressures alone, the pipes would cost {cost}. Each rule in turn adds:</source>
<translation>Pour les seules pressions, les conduites coûteraient {cost}. Chaque règle ajoute à son tour :</translation>
</message>
<message>
<source>For {flow:.1f} m³/h at {head:.2f} m: {model}, {parallel} in parallel, {series} in series, {standby} on standby.</source>
<translation>Pour {flow:.1f} m³/h sous {head:.2f} m : pompe {model} ({parallel} en parallèle, {series} en série, {standby} de secours).</translation>
</message>
<message>
<source>Forces in the dome (t/m)</source>
<translation>Efforts dans la coupole (t/m)</translation>
</message>
<message>
<source>Forces in the wall</source>
<translation>Efforts dans la paroi</translation>
</message>
<message>
<source>Forces in the wall, tank full (preliminary)</source>
<translation>Efforts dans la paroi, cuve pleine (prédimensionnement)</translation>
</message>
<message>
<source>Forecast water demand</source>
<translation>Estimer les besoins en eau</translation>
</message>
<message>
<source>Form zones with break-pressure tanks</source>
<translation>Créer des étages avec des brise-charge</translation>
</message>
<message>
<source>Form zones with reducing valves</source>
<translation>Créer des étages avec des réducteurs de pression</translation>
</message>
<message>
<source>Formwork</source>
<translation>Coffrage</translation>
</message>
<message>
<source>Foul connections</source>
<translation>Branchements d'eaux usées</translation>
</message>
<message>
<source>Foul flows</source>
<translation>Débits d'eaux usées</translation>
</message>
<message>
<source>Foul manholes</source>
<translation>Regards d’eaux usées</translation>
</message>
<message>
<source>Foul pipes</source>
<translation>Collecteurs d’eaux usées</translation>
</message>
<message>
<source>Foul sewer</source>
<translation>Eaux usées</translation>
</message>
<message>
<source>Foul sewers</source>
<translation>Réseau d’eaux usées</translation>
</message>
<message>
<source>Foul subcatchments</source>
<translation>Sous-bassins d’eaux usées</translation>
</message>
<message>
<source>Foul water must pass under it</source>
<translation>Les eaux usées doivent passer dessous</translation>
</message>
<message>
<source>Foul water only</source>
<translation>Eaux usées seules</translation>
</message>
<message>
<source>Free an invert so that it can fall more, or plan to flush it.</source>
<translation>Libérez une cote radier pour augmenter la pente, ou prévoyez des chasses.</translation>
</message>
<message>
<source>Free float (days)</source>
<translation>Marge libre (jours)</translation>
</message>
<message>
<source>Free the inverts to allow drops, allow a larger size or raise MAX_VELOCITY_MS.</source>
<translation>Libérez les cotes radier pour permettre des chutes, autorisez un plus grand diamètre ou augmentez MAX_VELOCITY_MS.</translation>
</message>
<message>
<source>Free-surface aqueduct</source>
<translation>Aqueduc à surface libre</translation>
</message>
<message>
<source>Freeboard (m)</source>
<translation>Revanche (m)</translation>
</message>
<message>
<source>Freeboard of a basin (m)</source>
<translation>Revanche d'un bassin (m)</translation>
</message>
<message>
<source>Friction factor</source>
<translation>Coefficient de perte de charge</translation>
</message>
<message>
<source>Friday</source>
<translation>Vendredi</translation>
</message>
<message>
<source>Friday and Saturday</source>
<translation>Vendredi et samedi</translation>
</message>
<message>
<source>From (hour of the day)</source>
<translation>À partir de (heure du jour)</translation>
</message>
<message>
<source>From a duration of (min)</source>
<translation>À partir d'une durée de (min)</translation>
</message>
<message>
<source>From a water design. Left out, fittings are counted by rule.</source>
<translation>Issue du dimensionnement d'un réseau d'eau. À défaut, les équipements sont comptés par ratios.</translation>
</message>
<message>
<source>From node</source>
<translation>Nœud amont</translation>
</message>
<message>
<source>From the face to the bars' axis (m)</source>
<translation>Du parement à l'axe des barres (m)</translation>
</message>
<message>
<source>From the heads down, each pipe takes the smallest size that suits.</source>
<translation>De l'amont vers l'aval, chaque tronçon prend le plus petit diamètre qui convient.</translation>
</message>
<message>
<source>From the tank, whose lowest water is at {level:.2f}</source>
<translation>Depuis le réservoir, dont le niveau bas est à {level:.2f}</translation>
</message>
<message>
<source>From {first} to {last}.</source>
<translation>Du {first} au {last}.</translation>
</message>
<message>
<source>From {least:g} to {most:g}</source>
<translation>De {least:g} à {most:g}</translation>
</message>
<message>
<source>Froude number</source>
<translation>Nombre de Froude</translation>
</message>
<message>
<source>Full level</source>
<translation>Cote du trop-plein</translation>
</message>
<message>
<source>Full, with its live load, it puts {weight:.1f} t on its tower.</source>
<translation>Pleine, avec sa charge d'exploitation, la cuve pèse {weight:.1f} t sur son fût.</translation>
</message>
<message>
<source>Full, with its live load, it weighs {weight:.1f} t and puts {bar:.2f} bar on the soil.</source>
<translation>Plein, avec sa charge d'exploitation, il pèse {weight:.1f} t et exerce {bar:.2f} bar sur le sol.</translation>
</message>
<message>
<source>Full-bore flow (L/s)</source>
<translation>Débit à pleine section (L/s)</translation>
</message>
<message>
<source>Full-bore velocity (m/s)</source>
<translation>Vitesse à pleine section (m/s)</translation>
</message>
<message>
<source>Further demand, shared by pipe length (L/s)</source>
<translation>Débit en route en plus, réparti selon la longueur des conduites (L/s)</translation>
</message>
<message>
<source>Further inlet</source>
<translation>Autre arrivée</translation>
</message>
<message>
<source>Further peak foul flow by area (L/s/ha)</source>
<translation>Débit de pointe d'eaux usées supplémentaire, par surface (L/s/ha)</translation>
</message>
<message>
<source>Further people, shared by pipe length</source>
<translation>Population en plus, répartie selon la longueur des conduites</translation>
</message>
<message>
<source>Further price of a lift station (per L/s)</source>
<translation>Supplément de prix d'un poste de relevage (par L/s)</translation>
</message>
<message>
<source>GL {level:.2f}</source>
<translation>TN {level:.2f}</translation>
</message>
<message>
<source>GL: ground level. CL: cover level.</source>
<translation>TN : terrain naturel. T : cote du tampon.</translation>
</message>
<message>
<source>GROUND_FROM_Z is set, but neither pipes nor nodes have the ground in their Z.</source>
<translation>GROUND_FROM_Z est coché, mais ni les conduites ni les nœuds n'ont le terrain dans leur Z.</translation>
</message>
<message>
<source>GROUND_FROM_Z makes the study's DEM. It needs layers with Z, and no DEM.</source>
<translation>GROUND_FROM_Z crée le MNT de l'étude. Il lui faut des couches avec Z, et aucun MNT.</translation>
</message>
<message>
<source>Gantt chart</source>
<translation>Diagramme de Gantt</translation>
</message>
<message>
<source>Gap between the sets and the walls (m)</source>
<translation>Distance entre les groupes et les murs (m)</translation>
</message>
<message>
<source>Gap or length (m)</source>
<translation>Écart ou longueur (m)</translation>
</message>
<message>
<source>Gas</source>
<translation>Gaz</translation>
</message>
<message>
<source>Gate valve</source>
<translation>Robinet-vanne</translation>
</message>
<message>
<source>Gathering the results</source>
<translation>Regroupement des résultats</translation>
</message>
<message>
<source>Generic {size}</source>
<translation>Générique {size}</translation>
</message>
<message>
<source>GeoPackage</source>
<translation>GeoPackage</translation>
</message>
<message>
<source>Give it a pump of its own, or draw a street up to it.</source>
<translation>Donnez-lui son propre surpresseur, ou dessinez une rue qui y monte.</translation>
</message>
<message>
<source>Give it as a percentage, such as 45.</source>
<translation>Donnez-le en pourcentage, par exemple 45.</translation>
</message>
<message>
<source>Give it more taps, or add a standpost.</source>
<translation>Ajoutez-lui des robinets, ou ajoutez une borne-fontaine.</translation>
</message>
<message>
<source>Give it to get the level of the tank's floor.</source>
<translation>Donnez-la pour obtenir la cote du radier du réservoir.</translation>
</message>
<message>
<source>Give more of the curve, or choose another pump.</source>
<translation>Complétez la courbe, ou choisissez une autre pompe.</translation>
</message>
<message>
<source>Give that tank an inflow_ls, or put a sustaining valve before it.</source>
<translation>Donnez un inflow_ls à ce réservoir, ou placez un stabilisateur amont avant lui.</translation>
</message>
<message>
<source>Give the area drained in place of fix_q_ls.</source>
<translation>Donnez la surface drainée à la place de fix_q_ls.</translation>
</message>
<message>
<source>Given flows beyond base_ls (L/s)</source>
<translation>Débits donnés en plus de base_ls (L/s)</translation>
</message>
<message>
<source>Gives a designed water network its isolating valves, hydrants, air valves, washouts, tees, bends, reducers, caps and thrust blocks, each as a point with its sizes. With buildings, each gets a connection, and a reducing valve if its pressure at rest is too high. Quantities and estimate then counts this layer.

A design gives the same layer. Run this to keep fittings of your own, or to try other rules, without choosing the sizes again. Nothing is proposed on a pipe that exists.</source>
<translation>Dote un réseau d'eau dimensionné de ses vannes de sectionnement, poteaux d'incendie, ventouses, vidanges, tés, coudes, cônes, plaques pleines et butées, chacun sous forme d'un point avec ses diamètres. Chaque bâtiment fourni reçoit un branchement, et un réducteur si sa pression statique est trop forte. Le métré compte ensuite cette couche.

Un dimensionnement donne la même couche. Lancez cet outil pour conserver vos propres équipements ou essayer d'autres règles, sans choisir à nouveau les diamètres. Rien n'est proposé sur une conduite existante.</translation>
</message>
<message>
<source>Gives the volume that holds the storm of an area behind a limited outflow, with the basin's areas and levels, its outlet, its spillway and the time that it takes to empty.

Behind a regulator the outflow is constant, and the volume is that of the rainfall method. An orifice passes the limit only when the basin is full, so a storm of a day is routed through it, and the volume is about 40 % more.

To have a basin in a sewer design, give its node the kind basin and a limit_ls.</source>
<translation>Donne le volume qui retient la pluie d'une surface derrière un débit de fuite limité, avec les surfaces et les cotes du bassin, son ouvrage de fuite, sa surverse et son temps de vidange.

Derrière un régulateur, le débit de fuite est constant, et le volume est celui de la méthode des pluies. Un orifice ne débite la limite que lorsque le bassin est plein : une pluie d'un jour y est donc laminée, et le volume est supérieur d'environ 40 %.

Pour placer un bassin dans un réseau, donnez à son nœud le type basin et un limit_ls.</translation>
</message>
<message>
<source>Grade line</source>
<translation>Ligne piézométrique</translation>
</message>
<message>
<source>Gravel</source>
<translation>Grave</translation>
</message>
<message>
<source>Gravity (m/s²)</source>
<translation>Pesanteur (m/s²)</translation>
</message>
<message>
<source>Gravity carries all the water, so nothing is pumped.</source>
<translation>Toute l'eau s'écoule par gravité : rien n'est pompé.</translation>
</message>
<message>
<source>Gravity main</source>
<translation>Adduction gravitaire</translation>
</message>
<message>
<source>Gravity or rising</source>
<translation>Gravitaire ou refoulement</translation>
</message>
<message>
<source>Gravity sewer</source>
<translation>Collecteur gravitaire</translation>
</message>
<message>
<source>Gravity sewers</source>
<translation>Collecteurs gravitaires</translation>
</message>
<message>
<source>Gravity sewers by size</source>
<translation>Collecteurs gravitaires par diamètre</translation>
</message>
<message>
<source>Gravity wins: it carries the water with no pump.</source>
<translation>Le gravitaire l'emporte : l'eau s'écoule sans pompe.</translation>
</message>
<message>
<source>Gravity wins: the best pumped route breaks a rule.</source>
<translation>Le gravitaire l'emporte : le meilleur tracé en refoulement enfreint une règle.</translation>
</message>
<message>
<source>Gravity wins: the best pumped route would cost {cost} a year.</source>
<translation>Le gravitaire l'emporte : le meilleur tracé en refoulement coûterait {cost} par an.</translation>
</message>
<message>
<source>Greatest advised age of the water (h)</source>
<translation>Âge maximal conseillé de l'eau (h)</translation>
</message>
<message>
<source>Greatest age (h)</source>
<translation>Âge maximal (h)</translation>
</message>
<message>
<source>Greatest age on the last day (h)</source>
<translation>Âge maximal du dernier jour (h)</translation>
</message>
<message>
<source>Greatest depth (m)</source>
<translation>Profondeur maximale (m)</translation>
</message>
<message>
<source>Greatest depth of an outfall on receiving water (m)</source>
<translation>Profondeur maximale d'un exutoire au milieu récepteur (m)</translation>
</message>
<message>
<source>Greatest depth of water (m)</source>
<translation>Hauteur d'eau maximale (m)</translation>
</message>
<message>
<source>Greatest depth to invert (m)</source>
<translation>Profondeur maximale au radier (m)</translation>
</message>
<message>
<source>Greatest distance between gullies (m; 0 places none)</source>
<translation>Distance maximale entre avaloirs (m ; 0 n'en place aucun)</translation>
</message>
<message>
<source>Greatest distance between line valves (m; 0 places none)</source>
<translation>Distance maximale entre vannes de sectionnement (m ; 0 n'en place aucune)</translation>
</message>
<message>
<source>Greatest distance between manholes (m; 0 adds no manholes)</source>
<translation>Distance maximale entre regards (m ; 0 n'ajoute aucun regard)</translation>
</message>
<message>
<source>Greatest distance from a building to a placed hydrant (m)</source>
<translation>Distance maximale d'un bâtiment à un poteau d'incendie implanté (m)</translation>
</message>
<message>
<source>Greatest distance from a new tank to a street (m)</source>
<translation>Distance maximale d'un nouveau réservoir à une rue (m)</translation>
</message>
<message>
<source>Greatest fill</source>
<translation>Remplissage maximal</translation>
</message>
<message>
<source>Greatest fill (% of the bore)</source>
<translation>Remplissage maximal (% du diamètre intérieur)</translation>
</message>
<message>
<source>Greatest fill (%)</source>
<translation>Remplissage maximal (%)</translation>
</message>
<message>
<source>Greatest flow (L/s)</source>
<translation>Débit maximal (L/s)</translation>
</message>
<message>
<source>Greatest flow, taps open (L/s)</source>
<translation>Débit maximal, robinets ouverts (L/s)</translation>
</message>
<message>
<source>Greatest head loss in a new pipe (m/km; 0 for none)</source>
<translation>Perte de charge maximale dans une conduite neuve (m/km ; 0 pour aucune)</translation>
</message>
<message>
<source>Greatest head of one station above the ground (m; 0 for none)</source>
<translation>Hauteur maximale d'une station au-dessus du sol (m ; 0 pour aucune)</translation>
</message>
<message>
<source>Greatest hoop force (t/m)</source>
<translation>Effort annulaire maximal (t/m)</translation>
</message>
<message>
<source>Greatest moment on the dry face (t·m/m)</source>
<translation>Moment maximal sur la face sèche (t·m/m)</translation>
</message>
<message>
<source>Greatest pressure (m)</source>
<translation>Pression maximale (m)</translation>
</message>
<message>
<source>Greatest pressure (m; 0 for none)</source>
<translation>Pression maximale (m ; 0 pour aucune)</translation>
</message>
<message>
<source>Greatest pressure allowed (m)</source>
<translation>Pression maximale admise (m)</translation>
</message>
<message>
<source>Greatest pressure at rest (m)</source>
<translation>Pression statique maximale (m)</translation>
</message>
<message>
<source>Greatest pressure at rest in a gravity main (m; 0 for the highest class)</source>
<translation>Pression statique maximale d'une adduction gravitaire (m ; 0 pour la plus haute classe)</translation>
</message>
<message>
<source>Greatest pressure in the pipe (m)</source>
<translation>Pression maximale dans la conduite (m)</translation>
</message>
<message>
<source>Greatest pressure on the pipe (m)</source>
<translation>Pression maximale sur la conduite (m)</translation>
</message>
<message>
<source>Greatest pressure over time (m)</source>
<translation>Pression maximale dans le temps (m)</translation>
</message>
<message>
<source>Greatest pressure, beside the pipe's class (m; 0 for none)</source>
<translation>Pression maximale, en plus de la classe de la conduite (m ; 0 pour aucune)</translation>
</message>
<message>
<source>Greatest tension in the uncracked concrete (MPa)</source>
<translation>Traction maximale du béton non fissuré (MPa)</translation>
</message>
<message>
<source>Greatest trench depth (m)</source>
<translation>Profondeur maximale (m)</translation>
</message>
<message>
<source>Greatest trim (% of the diameter)</source>
<translation>Rognage maximal (% du diamètre)</translation>
</message>
<message>
<source>Greatest velocity (m/s)</source>
<translation>Vitesse maximale (m/s)</translation>
</message>
<message>
<source>Greatest velocity (m/s; 0 for none)</source>
<translation>Vitesse maximale (m/s ; 0 pour aucune)</translation>
</message>
<message>
<source>Greatest velocity in a delivery pipe (m/s)</source>
<translation>Vitesse maximale dans une conduite de refoulement (m/s)</translation>
</message>
<message>
<source>Greatest velocity in a new pipe during a fire (m/s; 0 for none)</source>
<translation>Vitesse maximale dans une conduite neuve pendant un incendie (m/s ; 0 pour aucune)</translation>
</message>
<message>
<source>Greatest velocity in a rising main (m/s)</source>
<translation>Vitesse maximale dans un refoulement (m/s)</translation>
</message>
<message>
<source>Greatest velocity in a suction pipe (m/s)</source>
<translation>Vitesse maximale dans une conduite d'aspiration (m/s)</translation>
</message>
<message>
<source>Greatest velocity in the delivery manifold (m/s)</source>
<translation>Vitesse maximale dans le collecteur de refoulement (m/s)</translation>
</message>
<message>
<source>Greatest velocity in the suction manifold (m/s)</source>
<translation>Vitesse maximale dans le collecteur d'aspiration (m/s)</translation>
</message>
<message>
<source>Greatest width of the section (mm)</source>
<translation>Plus grande largeur de la section (mm)</translation>
</message>
<message>
<source>Grid in metres</source>
<translation>Carroyage en mètres</translation>
</message>
<message>
<source>Ground</source>
<translation>Terrain naturel</translation>
</message>
<message>
<source>Ground above the water (m)</source>
<translation>Revanche sous le sol (m)</translation>
</message>
<message>
<source>Ground and network</source>
<translation>Terrain et réseau</translation>
</message>
<message>
<source>Ground level (m)</source>
<translation>Cote du terrain (m)</translation>
</message>
<message>
<source>Ground level at the station (m)</source>
<translation>Cote du terrain à la station (m)</translation>
</message>
<message>
<source>Ground level of the worst-placed building (m)</source>
<translation>Cote du terrain du bâtiment le plus défavorisé (m)</translation>
</message>
<message>
<source>Ground slope {range} %</source>
<translation>Pente du terrain {range} %</translation>
</message>
<message>
<source>Ground {level:.2f}</source>
<translation>TN {level:.2f}</translation>
</message>
<message>
<source>Growth (% a year)</source>
<translation>Accroissement (% par an)</translation>
</message>
<message>
<source>Growth of roughness (mm a year)</source>
<translation>Croissance de la rugosité (mm par an)</translation>
</message>
<message>
<source>Growth of the population (% a year)</source>
<translation>Accroissement de la population (% par an)</translation>
</message>
<message>
<source>Guide</source>
<translation>Guide</translation>
</message>
<message>
<source>Gullies</source>
<translation>Avaloirs</translation>
</message>
<message>
<source>Gullies and drops</source>
<translation>Avaloirs et chutes</translation>
</message>
<message>
<source>Gullies: {gullies}.</source>
<translation>Avaloirs : {gullies}.</translation>
</message>
<message>
<source>Gully</source>
<translation>Avaloir</translation>
</message>
<message>
<source>Gully, with its lead</source>
<translation>Avaloir, avec son branchement</translation>
</message>
<message>
<source>H: depth of rain (mm); t: duration (min).</source>
<translation>H : hauteur de pluie (mm) ; t : durée (min).</translation>
</message>
<message>
<source>H: head (m); Q: flow (m³/s); S: section (m²); R Q²: loss in one reach (m).</source>
<translation>H : charge (m) ; Q : débit (m³/s) ; S : section (m²) ; R Q² : perte de charge sur un segment (m).</translation>
</message>
<message>
<source>H: height of the hall, raised to a standard one; a: height of the hook, which lifts a set clear of its plinth; b: trolley and beam</source>
<translation>H : hauteur de la salle, portée à une hauteur normalisée ; a : hauteur sous crochet, qui dégage un groupe de son socle ; b : chariot et poutre</translation>
</message>
<message>
<source>H: total head (m); Zr: crown of the outlet, or of the main's highest point; Za: stop level; P: power drawn (kW); Q: pumped flow (L/s); η: efficiency.</source>
<translation>H : hauteur manométrique totale (m) ; Zr : génératrice supérieure au départ, ou au point haut du refoulement ; Za : niveau d'arrêt ; P : puissance absorbée (kW) ; Q : débit pompé (L/s) ; η : rendement.</translation>
</message>
<message>
<source>Half section</source>
<translation>Demi-coupe</translation>
</message>
<message>
<source>Hangan and Soare: the wall, of thickness e and radius R, is elastically fixed in a floor of thickness e′. h: depth of water; δ: its weight, 1 t/m³.</source>
<translation>Hangan-Soare : la paroi, d'épaisseur e et de rayon R, est encastrée élastiquement dans un radier d'épaisseur e′. h : hauteur d'eau ; δ : son poids volumique, 1 t/m³.</translation>
</message>
<message>
<source>Has a buried cistern and a hand pump</source>
<translation>Dotée d'une citerne enterrée et d'une pompe à main</translation>
</message>
<message>
<source>Hatch, over the pumps</source>
<translation>Trappe, à l'aplomb des pompes</translation>
</message>
<message>
<source>Hazen-Williams</source>
<translation>Hazen-Williams</translation>
</message>
<message>
<source>Hazen-Williams C</source>
<translation>Coefficient C de Hazen-Williams</translation>
</message>
<message>
<source>Hazen-Williams C where a pipe has none</source>
<translation>C de Hazen-Williams des conduites qui n'en ont pas</translation>
</message>
<message>
<source>Head (m)</source>
<translation>Cote piézométrique (m)</translation>
</message>
<message>
<source>Head at the tank's inlet (m)</source>
<translation>Charge à l'entrée du réservoir (m)</translation>
</message>
<message>
<source>Head at which water boils (m)</source>
<translation>Charge de vaporisation (m)</translation>
</message>
<message>
<source>Head before the event</source>
<translation>Charge avant la manœuvre</translation>
</message>
<message>
<source>Head broken (m)</source>
<translation>Charge dissipée (m)</translation>
</message>
<message>
<source>Head given (m)</source>
<translation>HMT (m)</translation>
</message>
<message>
<source>Head kept for friction in a new zone (m)</source>
<translation>Charge réservée aux pertes dans un nouvel étage (m)</translation>
</message>
<message>
<source>Head loss (m)</source>
<translation>Perte de charge (m)</translation>
</message>
<message>
<source>Head loss (m/km)</source>
<translation>Perte de charge (m/km)</translation>
</message>
<message>
<source>Head loss above the greatest allowed</source>
<translation>Perte de charge supérieure au maximum admis</translation>
</message>
<message>
<source>Head loss against diameter</source>
<translation>Perte de charge selon le diamètre</translation>
</message>
<message>
<source>Head loss from the tank to it (m)</source>
<translation>Perte de charge du réservoir à ce bâtiment (m)</translation>
</message>
<message>
<source>Head loss in that building (m)</source>
<translation>Perte de charge dans ce bâtiment (m)</translation>
</message>
<message>
<source>Head losses and balancing</source>
<translation>Pertes de charge et équilibrage</translation>
</message>
<message>
<source>Head lost in a standpost at its flow (m)</source>
<translation>Perte de charge d'une borne-fontaine à son débit (m)</translation>
</message>
<message>
<source>Head lost in each station (m)</source>
<translation>Perte de charge dans chaque station (m)</translation>
</message>
<message>
<source>Head lost in the valve (m)</source>
<translation>Perte de charge dans la vanne (m)</translation>
</message>
<message>
<source>Head that it costs the points that fall short (m)</source>
<translation>Charge qu'elle ôte aux points en défaut (m)</translation>
</message>
<message>
<source>Head-loss law</source>
<translation>Loi de perte de charge</translation>
</message>
<message>
<source>Height above the floor (m)</source>
<translation>Hauteur au-dessus du radier (m)</translation>
</message>
<message>
<source>Height of a set (m)</source>
<translation>Hauteur d'un groupe (m)</translation>
</message>
<message>
<source>Height of a set's plinth (m)</source>
<translation>Hauteur du socle d'un groupe (m)</translation>
</message>
<message>
<source>Height of a storey (m)</source>
<translation>Hauteur d'un niveau (m)</translation>
</message>
<message>
<source>Height of each shell (m)</source>
<translation>Hauteur de chaque ballon (m)</translation>
</message>
<message>
<source>Height of the lantern (m)</source>
<translation>Hauteur du lanterneau (m)</translation>
</message>
<message>
<source>Height of the machine hall (m)</source>
<translation>Hauteur de la salle des machines (m)</translation>
</message>
<message>
<source>Height of the tower, to the floor (m)</source>
<translation>Hauteur du fût, jusqu'au radier (m)</translation>
</message>
<message>
<source>Height of the vessel (m)</source>
<translation>Hauteur du réservoir d'air (m)</translation>
</message>
<message>
<source>Height of the vessel ÷ its diameter</source>
<translation>Hauteur du réservoir d'air ÷ son diamètre</translation>
</message>
<message>
<source>Height of the wall (m)</source>
<translation>Hauteur de la paroi (m)</translation>
</message>
<message>
<source>Hg: static lift; hc: loss in the main; hs: loss in the station, with any riser</source>
<translation>Hg : hauteur géométrique ; hc : perte de charge de la conduite ; hs : perte dans la station, colonne d'exhaure comprise</translation>
</message>
<message>
<source>Highest axis level (m)</source>
<translation>Cote maximale de l'axe (m)</translation>
</message>
<message>
<source>Highest drop, {name}</source>
<translation>Plus haute chute, {name}</translation>
</message>
<message>
<source>Highest floor of a tower, above the ground (m)</source>
<translation>Hauteur maximale du radier d'un château d'eau (m)</translation>
</message>
<message>
<source>Highest ground (m)</source>
<translation>Point haut du terrain (m)</translation>
</message>
<message>
<source>Highest ground served (m)</source>
<translation>Terrain desservi le plus haut (m)</translation>
</message>
<message>
<source>Highest head</source>
<translation>Charge maximale</translation>
</message>
<message>
<source>Highest head (m)</source>
<translation>Charge maximale (m)</translation>
</message>
<message>
<source>Highest head allowed</source>
<translation>Charge maximale admissible</translation>
</message>
<message>
<source>Highest head allowed (m)</source>
<translation>Charge maximale admissible (m)</translation>
</message>
<message>
<source>Highest head at the vessel, by Vibert (m)</source>
<translation>Charge maximale au réservoir d'air, selon Vibert (m)</translation>
</message>
<message>
<source>Highest water</source>
<translation>Plus hautes eaux</translation>
</message>
<message>
<source>Highest water in the storm</source>
<translation>Plus hautes eaux pendant la pluie</translation>
</message>
<message>
<source>Highest water level (m)</source>
<translation>Niveau d'eau maximal (m)</translation>
</message>
<message>
<source>Hoist or travelling crane</source>
<translation>Palan ou pont roulant</translation>
</message>
<message>
<source>Holds {value:.0f} m³</source>
<translation>Volume {value:.0f} m³</translation>
</message>
<message>
<source>Holds {value:.1f} m downstream</source>
<translation>Consigne aval {value:.1f} m</translation>
</message>
<message>
<source>Holds {value:.1f} m upstream</source>
<translation>Consigne amont {value:.1f} m</translation>
</message>
<message>
<source>Hollow in the ground between its ends (m)</source>
<translation>Creux du terrain entre ses extrémités (m)</translation>
</message>
<message>
<source>Hoop force (t/m)</source>
<translation>Effort annulaire (t/m)</translation>
</message>
<message>
<source>Hoop force (t/m) at a height x. Its greatest value is K″ δ R h.</source>
<translation>Effort annulaire (t/m) à la hauteur x. Son maximum vaut K″ δ R h.</translation>
</message>
<message>
<source>Horizontal scale, 1 to (empty: automatic)</source>
<translation>Échelle horizontale, 1 pour (vide : automatique)</translation>
</message>
<message>
<source>Hospital</source>
<translation>Hôpital</translation>
</message>
<message>
<source>Hour</source>
<translation>Heure</translation>
</message>
<message>
<source>Hour at which inflow starts</source>
<translation>Heure de début de l'apport</translation>
</message>
<message>
<source>Hour at which pumping starts</source>
<translation>Heure de début du pompage</translation>
</message>
<message>
<source>Hourly balance</source>
<translation>Bilan horaire</translation>
</message>
<message>
<source>Hourly balance of the tank</source>
<translation>Bilan horaire du réservoir</translation>
</message>
<message>
<source>Hourly profile of use</source>
<translation>Répartition horaire de la consommation</translation>
</message>
<message>
<source>Hourly use of people with no pattern</source>
<translation>Consommation horaire de la population sans courbe de modulation</translation>
</message>
<message>
<source>Hours a day</source>
<translation>Heures par jour</translation>
</message>
<message>
<source>Hours a day in which tanks in line fill</source>
<translation>Heures de remplissage par jour des réservoirs en ligne</translation>
</message>
<message>
<source>Hours of inflow a day</source>
<translation>Heures d'apport par jour</translation>
</message>
<message>
<source>House connection</source>
<translation>Branchement particulier</translation>
</message>
<message>
<source>House connection, laid in its trench</source>
<translation>Branchement particulier posé en tranchée</translation>
</message>
<message>
<source>House connections</source>
<translation>Branchements particuliers</translation>
</message>
<message>
<source>House connections: {connection}. Reducing valves on connections: {house_valve}.</source>
<translation>Branchements particuliers : {connection}. Réducteurs de pression sur branchement : {house_valve}.</translation>
</message>
<message>
<source>Houses with gardens</source>
<translation>Maisons avec jardin</translation>
</message>
<message>
<source>Hydrant</source>
<translation>Poteau d'incendie</translation>
</message>
<message>
<source>Hydrants</source>
<translation>Poteaux d'incendie</translation>
</message>
<message>
<source>Hydrants that give their fire flow: {met} of {count}.</source>
<translation>Poteaux qui fournissent leur débit d'incendie : {met} sur {count}.</translation>
</message>
<message>
<source>Hydrants, beside the nodes that have their own fire flow</source>
<translation>Poteaux d'incendie, en plus des nœuds qui ont leur propre débit d'incendie</translation>
</message>
<message>
<source>Hydraulic grade line</source>
<translation>Ligne piézométrique</translation>
</message>
<message>
<source>Hydraulics</source>
<translation>Hydraulique</translation>
</message>
<message>
<source>Hydrographs</source>
<translation>Hydrogrammes</translation>
</message>
<message>
<source>I: slope, from the inverts Z1 and Z2 and the plan length L; V: velocity (m/s); R, S: hydraulic radius (m) and wetted area (m²). At full bore R is a quarter of the bore D.</source>
<translation>I : pente, d'après les fils d'eau Z1 et Z2 et la longueur en plan L ; V : vitesse (m/s) ; R, S : rayon hydraulique (m) et section mouillée (m²). À pleine section, R vaut le quart du diamètre intérieur D.</translation>
</message>
<message>
<source>IL {level:.2f}</source>
<translation>Fe {level:.2f}</translation>
</message>
<message>
<source>IL {up:.2f} to {down:.2f}</source>
<translation>Fe {up:.2f} à {down:.2f}</translation>
</message>
<message>
<source>IL: invert level. Levels are in metres.</source>
<translation>Fe : fil d'eau. Les cotes sont en mètres.</translation>
</message>
<message>
<source>If a valve limits its inflow, give that as inflow_ls.</source>
<translation>Si une vanne limite son alimentation, indiquez ce débit dans inflow_ls.</translation>
</message>
<message>
<source>If given, a pipe with no surface of its own has one only where it is in a road.</source>
<translation>Si elles sont fournies, une conduite sans revêtement propre n’en a un que là où elle est sous chaussée.</translation>
</message>
<message>
<source>If it gives the intensity in mm/h, divide it by 60.</source>
<translation>S'il donne l'intensité en mm/h, divisez-le par 60.</translation>
</message>
<message>
<source>If it is Manning's n, use the expression 1 / "{column}".</source>
<translation>S'il s'agit du n de Manning, utilisez l'expression 1 / "{column}".</translation>
</message>
<message>
<source>If it is a Hazen-Williams coefficient, give it as hw_c.</source>
<translation>S'il s'agit d'un coefficient de Hazen-Williams, donnez-le dans hw_c.</translation>
</message>
<message>
<source>If it is a percentage, use the expression "{column}" / 100.</source>
<translation>S'il s'agit d'un pourcentage, utilisez l'expression "{column}" / 100.</translation>
</message>
<message>
<source>If it is a roughness in millimetres, give it as rough_mm.</source>
<translation>S'il s'agit d'une rugosité en millimètres, donnez-la dans rough_mm.</translation>
</message>
<message>
<source>If it is in metres, use the expression "{column}" * 1000.</source>
<translation>Si la valeur est en mètres, utilisez l'expression "{column}" * 1000.</translation>
</message>
<message>
<source>If set, the reserve is flow × duration. By population and storeys: 3 h.</source>
<translation>Si elle est donnée, la réserve vaut débit × durée. Selon la population et les niveaux : 3 h.</translation>
</message>
<message>
<source>If they are connected, put a node there or set JOIN_CROSSINGS.</source>
<translation>Si elles communiquent, placez-y un nœud ou activez JOIN_CROSSINGS.</translation>
</message>
<message>
<source>If {column} holds it in that unit, rename that column {field}.</source>
<translation>Si elle est dans {column}, dans cette unité, renommez cette colonne {field}.</translation>
</message>
<message>
<source>If {column} holds it, set {parameter} to {expression}, minding the unit.</source>
<translation>Si elle est dans {column}, donnez à {parameter} la valeur {expression}, en veillant à l'unité.</translation>
</message>
<message>
<source>Impeller diameter (mm)</source>
<translation>Diamètre de la roue (mm)</translation>
</message>
<message>
<source>Impeller eyes</source>
<translation>Ouïes de la roue</translation>
</message>
<message>
<source>Import from EPANET</source>
<translation>Importer depuis EPANET</translation>
</message>
<message>
<source>Import from SWMM</source>
<translation>Importer depuis SWMM</translation>
</message>
<message>
<source>Imported from</source>
<translation>Importé de</translation>
</message>
<message>
<source>In a road, the surface is cut and restored over the top of the trench.</source>
<translation>Sous chaussée, le revêtement est découpé et refait sur l'ouverture de la tranchée.</translation>
</message>
<message>
<source>In a run over time, colour the nodes by</source>
<translation>En simulation longue durée, colorer les nœuds selon</translation>
</message>
<message>
<source>In a straight line. With no buildings, the streets of the catchments count.</source>
<translation>À vol d'oiseau. Sans bâtiments, ce sont les rues des zones habitées qui comptent.</translation>
</message>
<message>
<source>In a table, put its result in the column itself.</source>
<translation>Dans une table, portez son résultat dans la colonne elle-même.</translation>
</message>
<message>
<source>In parallel</source>
<translation>En parallèle</translation>
</message>
<message>
<source>In place of ENERGY_PRICE. Each price holds from its hour until the next one.</source>
<translation>Remplace ENERGY_PRICE. Chaque prix vaut de son heure jusqu'à la suivante.</translation>
</message>
<message>
<source>In series</source>
<translation>En série</translation>
</message>
<message>
<source>In store</source>
<translation>En réserve</translation>
</message>
<message>
<source>In store at the end of the hour (m³)</source>
<translation>En réserve à la fin de l'heure (m³)</translation>
</message>
<message>
<source>In the annex: {tables}.</source>
<translation>En annexe : {tables}.</translation>
</message>
<message>
<source>In the money of the other prices.</source>
<translation>Dans la monnaie des autres prix.</translation>
</message>
<message>
<source>Index of sheets</source>
<translation>Index des planches</translation>
</message>
<message>
<source>Inertia of a flywheel (kg·m²)</source>
<translation>Inertie d'un volant (kg·m²)</translation>
</message>
<message>
<source>Inertia of the pumps (kg·m²)</source>
<translation>Inertie des pompes (kg·m²)</translation>
</message>
<message>
<source>Inertia of the pumps and motors of a station (kg·m²)</source>
<translation>Inertie des pompes et des moteurs d'une station (kg·m²)</translation>
</message>
<message>
<source>Infiltration (L/s per km of pipe)</source>
<translation>Eaux parasites (L/s par km de conduite)</translation>
</message>
<message>
<source>Infiltration and inflows (L/s)</source>
<translation>Eaux parasites et apports (L/s)</translation>
</message>
<message>
<source>Inflow</source>
<translation>Apport</translation>
</message>
<message>
<source>Inflow (%)</source>
<translation>Apport (%)</translation>
</message>
<message>
<source>Inflow (m³)</source>
<translation>Apport (m³)</translation>
</message>
<message>
<source>Inflow and volume of each tank</source>
<translation>Alimentation et volume de chaque réservoir</translation>
</message>
<message>
<source>Inflows</source>
<translation>Apports</translation>
</message>
<message>
<source>Inflows and pumps' excess (L/s)</source>
<translation>Apports et excédent des pompes (L/s)</translation>
</message>
<message>
<source>Inlet</source>
<translation>Arrivée</translation>
</message>
<message>
<source>Inlet of an air valve that has none (mm)</source>
<translation>Orifice d'entrée d'une ventouse, à défaut (mm)</translation>
</message>
<message>
<source>Inlet of the air valve (mm)</source>
<translation>Orifice d'entrée de la ventouse (mm)</translation>
</message>
<message>
<source>Inlet time (min)</source>
<translation>Temps d'entrée (min)</translation>
</message>
<message>
<source>Inlet {size} at {level:.2f}</source>
<translation>Arrivée {size} à {level:.2f}</translation>
</message>
<message>
<source>Inlet, with its float valve</source>
<translation>Arrivée, avec son robinet à flotteur</translation>
</message>
<message>
<source>Inlets: pipe, bore and invert</source>
<translation>Arrivées : tronçon, diamètre et cote radier</translation>
</message>
<message>
<source>Inputs</source>
<translation>Données</translation>
</message>
<message>
<source>Inside diameter (m)</source>
<translation>Diamètre intérieur (m)</translation>
</message>
<message>
<source>Inside diameter of the lantern (m)</source>
<translation>Diamètre intérieur du lanterneau (m)</translation>
</message>
<message>
<source>Intense part of a double triangle (min)</source>
<translation>Période intense d'un double triangle (min)</translation>
</message>
<message>
<source>Intensity (mm/h)</source>
<translation>Intensité (mm/h)</translation>
</message>
<message>
<source>Interest rate (% a year)</source>
<translation>Taux d'intérêt (% par an)</translation>
</message>
<message>
<source>Interpolating the ground</source>
<translation>Interpolation du terrain</translation>
</message>
<message>
<source>Into the network</source>
<translation>À l'entrée du réseau</translation>
</message>
<message>
<source>Invert</source>
<translation>Fil d'eau</translation>
</message>
<message>
<source>Invert below the incoming inverts, and no more</source>
<translation>Le radier sous les radiers des arrivées, sans plus</translation>
</message>
<message>
<source>Invert level (m)</source>
<translation>Cote radier (m)</translation>
</message>
<message>
<source>Is a storage unit</source>
<translation>Est un ouvrage de stockage</translation>
</message>
<message>
<source>Isolating valve</source>
<translation>Vanne de sectionnement</translation>
</message>
<message>
<source>Isolating valves leave at most {length:g} m of pipe in a segment, which {valves} valves at most can shut. Every pipe has one at a tank, a pump, a control valve or the old network, and where three trunks meet.</source>
<translation>Les vannes de sectionnement laissent au plus {length:g} m de conduite par bief, que {valves} vannes au plus suffisent à isoler. Chaque conduite en a une au droit d'un réservoir, d'une pompe, d'un appareil de régulation ou du réseau existant, et là où trois conduites maîtresses se rejoignent.</translation>
</message>
<message>
<source>Isolating valves: {valve}. Hydrants: {hydrant}. Air valves: {air_valve}. Washouts: {washout}.</source>
<translation>Vannes de sectionnement : {valve}. Poteaux d'incendie : {hydrant}. Ventouses : {air_valve}. Vidanges : {washout}.</translation>
</message>
<message>
<source>Issue a revision of the drawings, for this purpose (empty: none)</source>
<translation>Diffuser une révision des plans, avec cet objet (vide : aucune)</translation>
</message>
<message>
<source>Issue a revision of the sheets that have changed</source>
<translation>Diffuser un nouvel indice des planches modifiées</translation>
</message>
<message>
<source>Issue…</source>
<translation>Diffuser…</translation>
</message>
<message>
<source>It calls for pumps in series or a relay station, and for a check of the surge.</source>
<translation>Il faut des pompes en série ou un poste de reprise, et une étude du coup de bélier.</translation>
</message>
<message>
<source>It cannot be judged, because its section is not known or has no width</source>
<translation>Il ne peut pas être vérifié, car sa section est inconnue ou n'a pas de largeur</translation>
</message>
<message>
<source>It cannot be judged, for want of a size or an invert</source>
<translation>Vérification impossible, faute de diamètre ou de cote radier</translation>
</message>
<message>
<source>It counts the runoff of {rain:g} mm of rain.</source>
<translation>Il comprend le ruissellement de {rain:g} mm de pluie.</translation>
</message>
<message>
<source>It delivers more where its rising main would run at under {speed:g} m/s.</source>
<translation>Il débite davantage si la vitesse dans son refoulement était sinon inférieure à {speed:g} m/s.</translation>
</message>
<message>
<source>It does not know the flow unit CMS.</source>
<translation>Il ne connaît pas l'unité de débit CMS.</translation>
</message>
<message>
<source>It fills at most {fill:g} % of the depth.</source>
<translation>Le taux de remplissage est au plus de {fill:g} %.</translation>
</message>
<message>
<source>It floods at {manholes}, and loses {volume:.1f} m³.</source>
<translation>Il déborde par {manholes}, et perd {volume:.1f} m³.</translation>
</message>
<message>
<source>It flows by gravity throughout.</source>
<translation>L'écoulement est entièrement gravitaire.</translation>
</message>
<message>
<source>It gets an air vessel of {volume} m³, with {air:g} m³ of air while pumping.</source>
<translation>Elle reçoit un réservoir d'air de {volume} m³, qui contient {air:g} m³ d'air en marche.</translation>
</message>
<message>
<source>It grows as the square root of the volume.</source>
<translation>Il croît comme la racine carrée du volume.</translation>
</message>
<message>
<source>It grows as the volume to the power 0.65.</source>
<translation>Il croît comme le volume à la puissance 0,65.</translation>
</message>
<message>
<source>It has no [LEAKAGE].</source>
<translation>Il n'a pas de section [LEAKAGE].</translation>
</message>
<message>
<source>It has {devices}.</source>
<translation>Il comprend {devices}.</translation>
</message>
<message>
<source>It has {sewers} and {manholes}, and is {depth:.2f} m deep at most.</source>
<translation>Il comprend {sewers} et {manholes}, pour une profondeur maximale de {depth:.2f} m.</translation>
</message>
<message>
<source>It has {sewers} and {manholes}.</source>
<translation>Il comprend {sewers} et {manholes}.</translation>
</message>
<message>
<source>It holds wherever the streets offer a second way.</source>
<translation>Elle vaut partout où les rues offrent un second chemin.</translation>
</message>
<message>
<source>It is also the altitude at which the air's pressure is taken.</source>
<translation>C'est aussi l'altitude à laquelle la pression atmosphérique est prise.</translation>
</message>
<message>
<source>It is built as {count:.0f} tanks of {each:g} m³, {across:.2f} m across with {depth:.2f} m of water.</source>
<translation>Il est réalisé en {count:.0f} cuves de {each:g} m³, de {across:.2f} m de diamètre, pour {depth:.2f} m d'eau.</translation>
</message>
<message>
<source>It is built to hold {whole:g} m³, {across:.2f} m across with {depth:.2f} m of water.</source>
<translation>Le volume retenu est de {whole:g} m³, pour {across:.2f} m de diamètre et {depth:.2f} m d'eau.</translation>
</message>
<message>
<source>It is checked against the need, in place of a standard size.</source>
<translation>Il est comparé au besoin, à la place d’une capacité normalisée.</translation>
</message>
<message>
<source>It is close to 0 for plastic and lined pipes, and 0.1 to 1.5 for bare iron.</source>
<translation>Elle est proche de 0 pour les conduites en plastique ou revêtues, et de 0,1 à 1,5 pour la fonte nue.</translation>
</message>
<message>
<source>It is doubled under 7.5 kW.</source>
<translation>Elle est doublée sous 7,5 kW.</translation>
</message>
<message>
<source>It is made of {count} shells of that size, of {each:g} m³ each.</source>
<translation>Il est formé de {count} ballons de cette taille, de {each:g} m³ chacun.</translation>
</message>
<message>
<source>It is measured from the ground there, and holds where the line has no level_m.</source>
<translation>Elle se mesure depuis le terrain à cet endroit, et vaut là où la ligne n'a pas de level_m.</translation>
</message>
<message>
<source>It leads to a dead end, where water is taken to leave freely</source>
<translation>Il mène à une extrémité sans issue, où l'eau est supposée sortir librement</translation>
</message>
<message>
<source>It leads to no outfall</source>
<translation>Ne mène à aucun exutoire</translation>
</message>
<message>
<source>It multiplies pressures in metres by the specific gravity.</source>
<translation>Il multiplie les pressions en mètres par la densité.</translation>
</message>
<message>
<source>It needs a screen and a vortex regulator.</source>
<translation>Il demande une grille et un régulateur à vortex.</translation>
</message>
<message>
<source>It stays within its limits unprotected, so no air vessel is provided.</source>
<translation>Elle reste dans ses limites sans protection : aucun réservoir d'air n'est prévu.</translation>
</message>
<message>
<source>It stores {volume:g} m³ in {tanks}.</source>
<translation>Il stocke {volume:g} m³ dans {tanks}.</translation>
</message>
<message>
<source>It takes pressures in {unit}, whatever the Pressure option says.</source>
<translation>Il prend les pressions en {unit}, quoi que dise l'option Pressure.</translation>
</message>
<message>
<source>It takes the coefficients of emitters for 1 kPa, not 1 m.</source>
<translation>Il prend les coefficients des émetteurs pour 1 kPa, et non pour 1 m.</translation>
</message>
<message>
<source>It weighs a further tank against a supply that one failure stops.</source>
<translation>Il met en balance un réservoir de plus et une alimentation qu'une seule panne interrompt.</translation>
</message>
<message>
<source>It weighs only in the choice between doubling and replacing, and is not billed.</source>
<translation>Elle ne pèse que dans le choix entre doubler et remplacer, et ne figure pas au devis.</translation>
</message>
<message>
<source>It would be overloaded, but for the water that floods above it</source>
<translation>Il serait surchargé sans l'eau qui déborde à son amont</translation>
</message>
<message>
<source>Item</source>
<translation>Désignation</translation>
</message>
<message>
<source>Item code</source>
<translation>Code de l'article</translation>
</message>
<message>
<source>Item, as typed</source>
<translation>Article, tel que saisi</translation>
</message>
<message>
<source>Items with no price</source>
<translation>Articles sans prix</translation>
</message>
<message>
<source>Items with no price, not in the totals</source>
<translation>Articles sans prix, hors totaux</translation>
</message>
<message>
<source>Its break leaves many people short, and the streets offer no second way</source>
<translation>Sa rupture prive d'eau beaucoup d'habitants, et les rues n'offrent pas de second chemin</translation>
</message>
<message>
<source>Its break leaves too many people short, since the second way lacks head</source>
<translation>Sa rupture prive d'eau trop d'habitants, car le second chemin manque de charge</translation>
</message>
<message>
<source>Its documents are not up to date.</source>
<translation>Ses documents ne sont pas à jour.</translation>
</message>
<message>
<source>Its emitters always draw water in under suction.</source>
<translation>Ses émetteurs aspirent toujours de l'eau en dépression.</translation>
</message>
<message>
<source>Its flow cannot be judged, because the pipes lead round in a circle</source>
<translation>Son débit ne peut être vérifié, car les tronçons tournent en circuit fermé</translation>
</message>
<message>
<source>Its growth with pressure (mm² per m of head)</source>
<translation>Sa croissance avec la pression (mm² par m de charge)</translation>
</message>
<message>
<source>Its height above the floor (m)</source>
<translation>Sa hauteur au-dessus du radier (m)</translation>
</message>
<message>
<source>Its land, its access and its levels must be confirmed on the ground.</source>
<translation>Le foncier, l'accès et les cotes sont à confirmer sur le terrain.</translation>
</message>
<message>
<source>Its largest air vessel holds {volume} m³, with {air:g} m³ of air while pumping.</source>
<translation>Son plus grand réservoir d'air fait {volume} m³, et contient {air:g} m³ d'air en marche.</translation>
</message>
<message>
<source>Its price includes:</source>
<translation>Son prix comprend :</translation>
</message>
<message>
<source>Its pumps are of the model {model}, with motors of {kw} kW: {duty:.0f} on duty and {standby:.0f} on standby.</source>
<translation>Ses pompes sont du modèle {model}, avec des moteurs de {kw} kW : {duty:.0f} en service et {standby:.0f} en secours.</translation>
</message>
<message>
<source>Its results were edited after this run, and have not been checked since.</source>
<translation>Ses résultats ont été modifiés après ce calcul, et n'ont pas été vérifiés depuis.</translation>
</message>
<message>
<source>Its route to a river remains to be drawn.</source>
<translation>Son tracé jusqu'au milieu récepteur reste à définir.</translation>
</message>
<message>
<source>Its sizes run from DN {least:g} to DN {most:g}, and the pipes alone cost {cost}.</source>
<translation>Ses diamètres vont du DN {least:g} au DN {most:g}, et les seules conduites coûtent {cost}.</translation>
</message>
<message>
<source>Its structures are {works}.</source>
<translation>Ses ouvrages comprennent {works}.</translation>
</message>
<message>
<source>Its taps cannot pass what its people draw in the busiest hour</source>
<translation>Ses robinets ne débitent pas ce que ses usagers puisent à l'heure de pointe</translation>
</message>
<message>
<source>Its widest pipe</source>
<translation>Sa plus grosse conduite</translation>
</message>
<message>
<source>Join ends closer than (m)</source>
<translation>Raccorder les extrémités distantes de moins de (m)</translation>
</message>
<message>
<source>Join it to the main, or give it a source and a flow.</source>
<translation>Raccordez-la à l'adduction, ou donnez-lui une source et un débit.</translation>
</message>
<message>
<source>Join it to the network or give it an outfall, and check any fixed direction.</source>
<translation>Raccordez-le au réseau ou donnez-lui un exutoire, et vérifiez les sens imposés.</translation>
</message>
<message>
<source>Join it, or give it a source or an outfall of its own.</source>
<translation>Raccordez cet îlot, ou donnez-lui sa propre alimentation ou son propre exutoire.</translation>
</message>
<message>
<source>Join lines where they cross</source>
<translation>Raccorder les lignes à leurs croisements</translation>
</message>
<message>
<source>Join them at a manhole, free their inverts, or move one of them.</source>
<translation>Raccordez-les par un regard, libérez leurs radiers, ou déplacez l'un des deux.</translation>
</message>
<message>
<source>Join this piece to the network, or open the link that cuts it off.</source>
<translation>Raccordez cette partie au réseau, ou ouvrez l'arc qui l'isole.</translation>
</message>
<message>
<source>Joining tee, branch</source>
<translation>Té de confluence, branche</translation>
</message>
<message>
<source>Joining tee, run</source>
<translation>Té de confluence, passage direct</translation>
</message>
<message>
<source>Joining wye, branch</source>
<translation>Culotte de confluence, branche</translation>
</message>
<message>
<source>Joining wye, run</source>
<translation>Culotte de confluence, passage direct</translation>
</message>
<message>
<source>Joukowsky's surge (m)</source>
<translation>Surpression de Joukowsky (m)</translation>
</message>
<message>
<source>Joukowsky's surge is what one pipe would see if its velocity V (m/s) were cut at once, with no protection. It is only a check: the design rests on the envelope.</source>
<translation>La surpression de Joukowsky est celle que subirait une conduite sans protection si sa vitesse V (m/s) s'annulait d'un coup. Ce n'est qu'un contrôle : le projet repose sur l'enveloppe.</translation>
</message>
<message>
<source>Judges a sewer that has its own sizes (diam_mm) and inverts (fix_up_m and fix_dn_m, or those of a design). It gives each pipe's flow, capacity and fill, checks self-cleansing, cover and backward slopes, and traces the water level up from the outfalls to show surcharge and flooding. No pipe or manhole is added.

The flow is steady, with no storage, so flooding may be overstated. Where it divides, it follows the levels, and what floods does not go on. A box, a channel or an ellipse needs its width_mm. A pipe with no size, no invert or an unknown section is flagged as not judged. For a storm through time, use Simulate storm.</source>
<translation>Vérifie un réseau qui a ses propres diamètres (diam_mm) et cotes radier (fix_up_m et fix_dn_m, ou celles d'un dimensionnement). L'algorithme donne le débit, la capacité et le remplissage de chaque tronçon, contrôle l'autocurage, la couverture et les contre-pentes, et remonte la ligne d'eau depuis les exutoires pour montrer mises en charge et débordements. Aucun tronçon ni regard n'est ajouté.

Le régime est permanent, sans stockage : les débordements peuvent donc être surestimés. Là où le débit se divise, il suit les niveaux, et ce qui déborde ne poursuit pas vers l'aval. Un dalot, un caniveau ou une ellipse demande son width_mm. Un tronçon sans diamètre, sans cote radier ou de section inconnue est signalé comme non vérifié. Pour suivre une pluie dans le temps, utilisez Simuler une pluie.</translation>
</message>
<message>
<source>Junction</source>
<translation>Nœud simple</translation>
</message>
<message>
<source>K: Strickler; S: wetted area; R: hydraulic radius; I: slope; B: width of the surface</source>
<translation>K : Strickler ; S : section mouillée ; R : rayon hydraulique ; I : pente ; B : largeur au miroir</translation>
</message>
<message>
<source>Keep each catchment to what lies in or on it</source>
<translation>Réserver chaque bassin à ce qui s'y trouve</translation>
</message>
<message>
<source>Keep the head under the shut-off head, above all in parallel.</source>
<translation>Gardez la HMT sous la hauteur à débit nul, surtout en parallèle.</translation>
</message>
<message>
<source>Keep the parts of different catchments apart</source>
<translation>Ne pas fusionner les parties de bassins différents</translation>
</message>
<message>
<source>Keep the sewers clear of the study's other networks</source>
<translation>Écarter l'assainissement des autres réseaux de l'étude</translation>
</message>
<message>
<source>Kept</source>
<translation>Conservée</translation>
</message>
<message>
<source>Kept at every point of the route. Next to a tank, where no size could give it, the grade line need only clear the pipe.</source>
<translation>Respectée en tout point du tracé. Près d'un réservoir, là où aucun diamètre ne peut l'assurer, il suffit que la ligne piézométrique passe au-dessus de la conduite.</translation>
</message>
<message>
<source>Kept pipes, which are not billed, nor are their fittings and manholes: {count}.</source>
<translation>Conduites conservées, non comptées au devis, pas plus que leurs accessoires et regards : {count}.</translation>
</message>
<message>
<source>Kept shut between two pressure zones</source>
<translation>Maintenue fermée entre deux étages de pression</translation>
</message>
<message>
<source>Kind</source>
<translation>Nature</translation>
</message>
<message>
<source>Kind of CAD entity</source>
<translation>Type d'entité DAO</translation>
</message>
<message>
<source>Kind of building</source>
<translation>Type de bâtiment</translation>
</message>
<message>
<source>Kind of fitting</source>
<translation>Type de pièce</translation>
</message>
<message>
<source>Kind of link</source>
<translation>Type de tronçon</translation>
</message>
<message>
<source>Kind of main</source>
<translation>Type d'adduction</translation>
</message>
<message>
<source>Kind of network</source>
<translation>Nature du réseau</translation>
</message>
<message>
<source>Kind of node</source>
<translation>Type de nœud</translation>
</message>
<message>
<source>Kinematic viscosity (mm²/s)</source>
<translation>Viscosité cinématique (mm²/s)</translation>
</message>
<message>
<source>L, B: length and width of the hall; n: sets, each l long and b wide; e: aisle; d: gap at the wall; m: erection bay; t: pipework</source>
<translation>L, B : longueur et largeur de la salle ; n : nombre de groupes, de longueur l et de largeur b ; e : passage ; d : distance au mur ; m : aire de montage ; t : tuyauterie</translation>
</message>
<message>
<source>L: laid length; t: price of the trench; n, s: stations and their price; m, b: break-pressure tanks and their price</source>
<translation>L : longueur posée ; t : prix de la tranchée ; n, s : nombre et prix des stations ; m, b : nombre et prix des brise-charges</translation>
</message>
<message>
<source>L: length along the slope (m); c: price of a metre of size D</source>
<translation>L : longueur suivant la pente (m) ; c : prix du mètre de diamètre D</translation>
</message>
<message>
<source>L: length of the spillway, which is rounded up to 0.5 m at least; Qe: peak inflow (L/s); h: water over its crest (m).</source>
<translation>L : longueur de la surverse, arrondie par excès et de 0,5 m au moins ; Qe : pointe entrante (L/s) ; h : lame déversante (m).</translation>
</message>
<message>
<source>L: longest path (hm). Catchments are assembled in series and in parallel, and the result is held between the largest of their flows and their sum.</source>
<translation>L : plus long cheminement hydraulique (hm). Les bassins versants sont assemblés en série et en parallèle, et le résultat est borné par le plus fort de leurs débits et par leur somme.</translation>
</message>
<message>
<source>LENGTH_M and DIAM_MM are not used, since PIPES is given.</source>
<translation>LENGTH_M et DIAM_MM ne sont pas utilisés, car PIPES est donné.</translation>
</message>
<message>
<source>LEVEL_M is not set, so the water is taken at sea level.</source>
<translation>LEVEL_M n'est pas renseigné : l'eau est prise au niveau de la mer.</translation>
</message>
<message>
<source>Labels of the sheet</source>
<translation>Étiquettes de la planche</translation>
</message>
<message>
<source>Labels of {layer}: {fields}.</source>
<translation>Étiquettes ({layer}) : {fields}.</translation>
</message>
<message>
<source>Lag (days)</source>
<translation>Décalage (jours)</translation>
</message>
<message>
<source>Laid deeper than the usual cover by (m)</source>
<translation>Surprofondeur de pose (m)</translation>
</message>
<message>
<source>Laid length (m)</source>
<translation>Longueur posée (m)</translation>
</message>
<message>
<source>Lantern</source>
<translation>Lanterneau</translation>
</message>
<message>
<source>Lantern slab, bottom, each way</source>
<translation>Dalle du lanterneau, nappe inférieure, par sens</translation>
</message>
<message>
<source>Lantern slab, top, each way</source>
<translation>Dalle du lanterneau, nappe supérieure, par sens</translation>
</message>
<message>
<source>Lantern wall, each way</source>
<translation>Voile du lanterneau, par sens</translation>
</message>
<message>
<source>Lantern, dome and ring beam</source>
<translation>Lanterneau, coupole et ceinture</translation>
</message>
<message>
<source>Lantern, with the vents and the hatch</source>
<translation>Lanterneau, avec l'aération et la trappe</translation>
</message>
<message>
<source>Laps, links and waste (% of the steel)</source>
<translation>Recouvrements, cadres et chutes (% de l'acier)</translation>
</message>
<message>
<source>Largest cavity (m³)</source>
<translation>Plus grande cavité (m³)</translation>
</message>
<message>
<source>Largest standard shell (m³)</source>
<translation>Plus grand ballon normalisé (m³)</translation>
</message>
<message>
<source>Last day</source>
<translation>Dernier jour</translation>
</message>
<message>
<source>Latest end (day)</source>
<translation>Fin au plus tard (jour)</translation>
</message>
<message>
<source>Latest start (day)</source>
<translation>Début au plus tard (jour)</translation>
</message>
<message>
<source>Latitude</source>
<translation>Latitude</translation>
</message>
<message>
<source>Lay a water pipe in every street</source>
<translation>Poser une conduite d’eau dans chaque rue</translation>
</message>
<message>
<source>Lay no pipe wider than the one that feeds it</source>
<translation>Ne poser aucune conduite plus large que celle qui l'alimente</translation>
</message>
<message>
<source>Lay one size along a street, between trunk junctions</source>
<translation>Poser un seul diamètre par rue, entre deux nœuds maîtres</translation>
</message>
<message>
<source>Lay sewers in the streets that need them</source>
<translation>Poser des collecteurs dans les rues qui en ont besoin</translation>
</message>
<message>
<source>Layer</source>
<translation>Couche</translation>
</message>
<message>
<source>Layers made: {names}.</source>
<translation>Couches créées : {names}.</translation>
</message>
<message>
<source>Laying out the pages</source>
<translation>Mise en page</translation>
</message>
<message>
<source>Laying out the plan</source>
<translation>Mise en page du plan</translation>
</message>
<message>
<source>Laying pipes</source>
<translation>Pose des conduites</translation>
</message>
<message>
<source>Laying {km:.2f} km of pipe takes {dug:.0f} m³ of digging, and leaves {surplus:.0f} m³ of soil to cart away.</source>
<translation>La pose de {km:.2f} km de conduites demande {dug:.0f} m³ de déblais et laisse {surplus:.0f} m³ de terres à évacuer.</translation>
</message>
<message>
<source>Layout</source>
<translation>Tracé</translation>
</message>
<message>
<source>Layout template</source>
<translation>Modèle de mise en page</translation>
</message>
<message>
<source>Lead of each crew on the next (days)</source>
<translation>Avance de chaque équipe sur la suivante (jours)</translation>
</message>
<message>
<source>Leakage (% of use)</source>
<translation>Fuites (% de la consommation)</translation>
</message>
<message>
<source>Least NPSH margin (m)</source>
<translation>Marge minimale de NPSH (m)</translation>
</message>
<message>
<source>Least advised chlorine (mg/L)</source>
<translation>Chlore résiduel minimal conseillé (mg/L)</translation>
</message>
<message>
<source>Least advised velocity (m/s)</source>
<translation>Vitesse minimale conseillée (m/s)</translation>
</message>
<message>
<source>Least air (m³)</source>
<translation>Air minimal (m³)</translation>
</message>
<message>
<source>Least bend that gets a thrust block (°)</source>
<translation>Angle minimal d'un coude recevant une butée (°)</translation>
</message>
<message>
<source>Least bore (mm)</source>
<translation>Diamètre intérieur minimal (mm)</translation>
</message>
<message>
<source>Least bore on the way to a hydrant (mm; 0 for none)</source>
<translation>Diamètre intérieur minimal jusqu'à un poteau d'incendie (mm ; 0 pour aucun)</translation>
</message>
<message>
<source>Least bore to lay (mm)</source>
<translation>Diamètre intérieur minimal à poser (mm)</translation>
</message>
<message>
<source>Least chlorine (mg/L)</source>
<translation>Chlore minimal (mg/L)</translation>
</message>
<message>
<source>Least chlorine on the last day (mg/L)</source>
<translation>Chlore minimal du dernier jour (mg/L)</translation>
</message>
<message>
<source>Least cover (m)</source>
<translation>Couverture minimale (m)</translation>
</message>
<message>
<source>Least day (m³)</source>
<translation>Jour minimal (m³)</translation>
</message>
<message>
<source>Least depth of water (m)</source>
<translation>Hauteur d'eau minimale (m)</translation>
</message>
<message>
<source>Least flow that a regulator lets through (L/s)</source>
<translation>Débit minimal d'un régulateur (L/s)</translation>
</message>
<message>
<source>Least flow, taps open (L/s)</source>
<translation>Débit minimal, robinets ouverts (L/s)</translation>
</message>
<message>
<source>Least full-bore velocity (m/s)</source>
<translation>Vitesse minimale à pleine section (m/s)</translation>
</message>
<message>
<source>Least gap (m)</source>
<translation>Distance minimale (m)</translation>
</message>
<message>
<source>Least gap between pipes that cross (m)</source>
<translation>Écart minimal entre tronçons qui se croisent (m)</translation>
</message>
<message>
<source>Least head to spare in that fire (m)</source>
<translation>Plus faible marge de charge pendant cet incendie (m)</translation>
</message>
<message>
<source>Least height of a crest or a dip (m)</source>
<translation>Hauteur minimale d'un point haut ou bas (m)</translation>
</message>
<message>
<source>Least pressure (m)</source>
<translation>Pression minimale (m)</translation>
</message>
<message>
<source>Least pressure above the ground (m)</source>
<translation>Pression minimale au sol (m)</translation>
</message>
<message>
<source>Least pressure allowed (m)</source>
<translation>Pression minimale admise (m)</translation>
</message>
<message>
<source>Least pressure at a building above its street, or with a pipe broken (m)</source>
<translation>Pression minimale à un bâtiment dominant sa rue, ou pendant une rupture (m)</translation>
</message>
<message>
<source>Least pressure at one of these during its fire: {low:.1f} m at {node}.</source>
<translation>Pression minimale à l'un d'eux pendant son incendie : {low:.1f} m en {node}.</translation>
</message>
<message>
<source>Least pressure at the peak hour (m)</source>
<translation>Pression minimale à l'heure de pointe (m)</translation>
</message>
<message>
<source>Least pressure during a fire (m)</source>
<translation>Pression minimale pendant un incendie (m)</translation>
</message>
<message>
<source>Least pressure in the pipe (m)</source>
<translation>Pression minimale dans la conduite (m)</translation>
</message>
<message>
<source>Least pressure in the pipe (m; 0 is atmospheric)</source>
<translation>Pression minimale dans la conduite (m ; 0 pour la pression atmosphérique)</translation>
</message>
<message>
<source>Least pressure over time (m)</source>
<translation>Pression minimale dans le temps (m)</translation>
</message>
<message>
<source>Least rise or dip that gets an air valve or a washout (m)</source>
<translation>Dénivelé minimal recevant une ventouse ou une vidange (m)</translation>
</message>
<message>
<source>Least shear at the first year's dry-weather peak (Pa)</source>
<translation>Force tractrice minimale à la pointe de temps sec de la première année (Pa)</translation>
</message>
<message>
<source>Least slope (%)</source>
<translation>Pente minimale (%)</translation>
</message>
<message>
<source>Least slope of a building's drain (%)</source>
<translation>Pente minimale du branchement d'un bâtiment (%)</translation>
</message>
<message>
<source>Least slope, whatever the size (%)</source>
<translation>Pente minimale, quel que soit le diamètre (%)</translation>
</message>
<message>
<source>Least speed (% of the rated speed)</source>
<translation>Vitesse minimale (% de la vitesse nominale)</translation>
</message>
<message>
<source>Least turn that needs a bend (°)</source>
<translation>Déviation minimale demandant un coude (°)</translation>
</message>
<message>
<source>Least turn that needs a bend in polyethylene (°)</source>
<translation>Déviation minimale demandant un coude en polyéthylène (°)</translation>
</message>
<message>
<source>Least velocity at the design flow (m/s)</source>
<translation>Vitesse minimale au débit de projet (m/s)</translation>
</message>
<message>
<source>Least water over a borehole's pump (m)</source>
<translation>Submergence minimale de la pompe d'un forage (m)</translation>
</message>
<message>
<source>Least-day factor</source>
<translation>Coefficient du jour minimal</translation>
</message>
<message>
<source>Leave it empty for no limit.</source>
<translation>Laissez vide pour ne pas limiter.</translation>
</message>
<message>
<source>Leaves out the kept pipes, with their trenches, fittings and manholes.</source>
<translation>Exclut les conduites conservées, avec leurs tranchées, accessoires et regards.</translation>
</message>
<message>
<source>Left as it is, a network's own storm is fitted to its time of concentration.</source>
<translation>Si elle n'est pas modifiée, la pluie propre au réseau est ajustée à son temps de concentration.</translation>
</message>
<message>
<source>Left empty, it comes from the diameter and depth, or from a tank's settings.</source>
<translation>Laissé vide, il découle du diamètre et de la hauteur d'eau, ou de la table des paramètres d'un réservoir.</translation>
</message>
<message>
<source>Left empty, the field {name} is read.</source>
<translation>Si ce paramètre est vide, le champ {name} est lu.</translation>
</message>
<message>
<source>Legend</source>
<translation>Légende</translation>
</message>
<message>
<source>Length</source>
<translation>Longueur</translation>
</message>
<message>
<source>Length and cost of each size</source>
<translation>Longueur et coût par diamètre</translation>
</message>
<message>
<source>Length of a set (m)</source>
<translation>Longueur d'un groupe (m)</translation>
</message>
<message>
<source>Length of the erection bay (m)</source>
<translation>Longueur de la plate-forme de montage (m)</translation>
</message>
<message>
<source>Length of the machine hall (m)</source>
<translation>Longueur de la salle des machines (m)</translation>
</message>
<message>
<source>Length of the main (m)</source>
<translation>Longueur du refoulement (m)</translation>
</message>
<message>
<source>Length of the riser in the borehole (m)</source>
<translation>Longueur de la colonne montante du forage (m)</translation>
</message>
<message>
<source>Length of the route (m)</source>
<translation>Longueur du tracé (m)</translation>
</message>
<message>
<source>Length of the run (h)</source>
<translation>Durée de la simulation (h)</translation>
</message>
<message>
<source>Length of the spillway (m)</source>
<translation>Longueur de la surverse (m)</translation>
</message>
<message>
<source>Length of the storm (min)</source>
<translation>Durée de la pluie (min)</translation>
</message>
<message>
<source>Length of the valves and reducers of a set (m)</source>
<translation>Longueur de la robinetterie et des cônes d'un groupe (m)</translation>
</message>
<message>
<source>Length of the weir (m)</source>
<translation>Longueur du seuil (m)</translation>
</message>
<message>
<source>Length of the worst storm (min)</source>
<translation>Durée de la pluie critique (min)</translation>
</message>
<message>
<source>Lengths and levels are in metres, and pipe sizes in millimetres.</source>
<translation>Les longueurs et les cotes sont en mètres, et les diamètres en millimètres.</translation>
</message>
<message>
<source>Less chlorine is left than advised</source>
<translation>Le chlore résiduel est sous la valeur conseillée</translation>
</message>
<message>
<source>Less water is supplied than is asked for here</source>
<translation>Le débit fourni est inférieur à celui qui est demandé ici</translation>
</message>
<message>
<source>Let the design choose its size, or give it a larger one.</source>
<translation>Laissez le dimensionnement choisir son diamètre, ou donnez-lui-en un plus grand.</translation>
</message>
<message>
<source>Let the pipe fall more or be smaller, or plan to flush it.</source>
<translation>Augmentez la pente ou réduisez le diamètre, ou prévoyez des chasses.</translation>
</message>
<message>
<source>Lets through {value:.1f} L/s</source>
<translation>Débit aval {value:.1f} L/s</translation>
</message>
<message>
<source>Level (m)</source>
<translation>Cote (m)</translation>
</message>
<message>
<source>Level and supply of each zone</source>
<translation>Cote et alimentation de chaque étage</translation>
</message>
<message>
<source>Level at rest</source>
<translation>Niveau statique</translation>
</message>
<message>
<source>Level at rest (m)</source>
<translation>Niveau statique (m)</translation>
</message>
<message>
<source>Level of the outlet, which is that of the floor (m)</source>
<translation>Cote de l'ouvrage de fuite, qui est celle du fond (m)</translation>
</message>
<message>
<source>Level of the pipe (m)</source>
<translation>Cote de la conduite (m)</translation>
</message>
<message>
<source>Level of the pump axis (m)</source>
<translation>Cote de l'axe de la pompe (m)</translation>
</message>
<message>
<source>Level of the sewer's crown at the connection (m)</source>
<translation>Cote de la génératrice supérieure au raccordement (m)</translation>
</message>
<message>
<source>Level that the water reaches without pumping (m)</source>
<translation>Cote que l'eau atteint sans pompage (m)</translation>
</message>
<message>
<source>Level to reach (m)</source>
<translation>Cote à atteindre (m)</translation>
</message>
<message>
<source>Levels are above the floor of the shell.</source>
<translation>Les niveaux sont comptés depuis le fond de la cuve.</translation>
</message>
<message>
<source>Lies off the streets, on a right of way</source>
<translation>Hors voirie, en servitude de passage</translation>
</message>
<message>
<source>Life (years)</source>
<translation>Durée de vie (ans)</translation>
</message>
<message>
<source>Lift station</source>
<translation>Poste de relevage</translation>
</message>
<message>
<source>Lift station {name}</source>
<translation>Poste de relevage {name}</translation>
</message>
<message>
<source>Lift stations</source>
<translation>Postes de relevage</translation>
</message>
<message>
<source>Lift stations are then priced too, by their flow.</source>
<translation>Les postes de relevage sont alors chiffrés aussi, selon leur débit.</translation>
</message>
<message>
<source>Limit on the flow let through (L/s)</source>
<translation>Débit limite vers l'aval (L/s)</translation>
</message>
<message>
<source>Limit on the outflow (L/s)</source>
<translation>Débit de fuite (L/s)</translation>
</message>
<message>
<source>Limit on the storm flow that is let out (L/s/ha)</source>
<translation>Débit de fuite maximal des eaux pluviales (L/s/ha)</translation>
</message>
<message>
<source>Limit state</source>
<translation>État limite</translation>
</message>
<message>
<source>Limits by size</source>
<translation>Limites par diamètre</translation>
</message>
<message>
<source>Limits of the depth bands (m)</source>
<translation>Limites des tranches de profondeur (m)</translation>
</message>
<message>
<source>Line valve</source>
<translation>Vanne de sectionnement</translation>
</message>
<message>
<source>Line valves</source>
<translation>Vannes de sectionnement</translation>
</message>
<message>
<source>Line valves part the main into lengths that can be emptied one by one.</source>
<translation>Des vannes de sectionnement divisent l'adduction en tronçons que l'on peut vidanger un à un.</translation>
</message>
<message>
<source>Line valves: {line_valves}. Relief valves: {reliefs}.</source>
<translation>Vannes de sectionnement : {line_valves}. Soupapes de décharge : {reliefs}.</translation>
</message>
<message>
<source>Linear programmes find the cheapest blend of sizes from several starts. The blend is rounded and improved one size at a time, and each design is checked by a full solve. The result is the cheapest found, which on a looped network is not proved the least.</source>
<translation>Des programmes linéaires cherchent le panachage de diamètres le moins cher à partir de plusieurs départs. Ce panachage est arrondi puis amélioré un diamètre à la fois, et chaque solution est vérifiée par un calcul complet. Le résultat est le moins cher trouvé ; sur un réseau maillé, il n'est pas démontré que ce soit le minimum.</translation>
</message>
<message>
<source>Linear programming gives the cheapest length of each size that carries the flow and keeps the least pressure at every point of the ground. Each stretch has a class that holds its pressure at rest.</source>
<translation>La programmation linéaire donne les longueurs de chaque diamètre qui font passer le débit au moindre coût, en gardant la pression minimale en tout point du terrain. Chaque tronçon a une classe qui supporte sa pression statique.</translation>
</message>
<message>
<source>Lines of the bill with no price: {count}.</source>
<translation>Lignes du devis sans prix : {count}.</translation>
</message>
<message>
<source>Lines or areas that no pipe may cross.</source>
<translation>Lignes ou surfaces qu'aucune conduite ne peut traverser.</translation>
</message>
<message>
<source>Links: {links}. Nodes: {nodes}. Demand: {demand:.2f} L/s.</source>
<translation>Arcs : {links}. Nœuds : {nodes}. Demande : {demand:.2f} L/s.</translation>
</message>
<message>
<source>Links: {links}. Nodes: {nodes}. The file's flows are in {unit}.</source>
<translation>Arcs : {links}. Nœuds : {nodes}. Les débits du fichier sont en {unit}.</translation>
</message>
<message>
<source>List of changes</source>
<translation>Liste des modifications</translation>
</message>
<message>
<source>Live load on the roof (t/m²)</source>
<translation>Charge d'exploitation sur la couverture (t/m²)</translation>
</message>
<message>
<source>Loads on the dome</source>
<translation>Charges sur la coupole</translation>
</message>
<message>
<source>Long profile</source>
<translation>Profil en long</translation>
</message>
<message>
<source>Long profile from {first} to {last}</source>
<translation>Profil en long de {first} à {last}</translation>
</message>
<message>
<source>Long profiles</source>
<translation>Profils en long</translation>
</message>
<message>
<source>Longest spur to a tap that needs no valve (m)</source>
<translation>Plus longue antenne de borne-fontaine sans vanne (m)</translation>
</message>
<message>
<source>Longest stay of sewage in a station and its main (h)</source>
<translation>Temps de séjour maximal dans un poste et son refoulement (h)</translation>
</message>
<message>
<source>Longest task, beyond which crews are added (working days; 0 adds none)</source>
<translation>Durée maximale d'une tâche, au-delà de laquelle on ajoute des équipes (jours ouvrés ; 0 n'en ajoute pas)</translation>
</message>
<message>
<source>Longest time for a basin to empty (h)</source>
<translation>Temps de vidange maximal d'un bassin (h)</translation>
</message>
<message>
<source>Longest time step (min)</source>
<translation>Pas de temps maximal (min)</translation>
</message>
<message>
<source>Longest walk to a standpost (m)</source>
<translation>Distance de marche maximale jusqu'à une borne-fontaine (m)</translation>
</message>
<message>
<source>Longest walk to it (m)</source>
<translation>Plus longue marche (m)</translation>
</message>
<message>
<source>Longitude</source>
<translation>Longitude</translation>
</message>
<message>
<source>Looking for routes</source>
<translation>Recherche des tracés</translation>
</message>
<message>
<source>Loop</source>
<translation>Maille</translation>
</message>
<message>
<source>Loop closures</source>
<translation>Fermeture des mailles</translation>
</message>
<message>
<source>Loops: {count}, all closed to within {worst:.3f} mm.</source>
<translation>Mailles : {count}, toutes fermées à {worst:.3f} mm près.</translation>
</message>
<message>
<source>Loses {value:.1f} m</source>
<translation>Perte de charge {value:.1f} m</translation>
</message>
<message>
<source>Loss coefficient</source>
<translation>Coefficient de perte de charge</translation>
</message>
<message>
<source>Loss in an orifice (its velocity heads)</source>
<translation>Coefficient de perte de charge d'un diaphragme</translation>
</message>
<message>
<source>Losses in the station</source>
<translation>Pertes de charge dans la station</translation>
</message>
<message>
<source>Losses one way round (m)</source>
<translation>Pertes dans un sens (m)</translation>
</message>
<message>
<source>Losses the other way (m)</source>
<translation>Pertes dans l'autre sens (m)</translation>
</message>
<message>
<source>Lower AXIS_M.</source>
<translation>Abaissez AXIS_M.</translation>
</message>
<message>
<source>Lower REACHES or DURATION_S.</source>
<translation>Réduisez REACHES ou DURATION_S.</translation>
</message>
<message>
<source>Lower it or pump into it. If it has a supply of its own, make it a reservoir.</source>
<translation>Abaissez-le ou alimentez-le par pompage. S'il a sa propre alimentation, faites-en un plan d'eau (reservoir).</translation>
</message>
<message>
<source>Lower or free its upstream invert, or make its manhole a lift.</source>
<translation>Abaissez ou libérez sa cote radier amont, ou faites de son regard un poste de relevage.</translation>
</message>
<message>
<source>Lower or free the fixed inverts, raise the ground, or protect the pipe with a slab.</source>
<translation>Abaissez ou libérez les cotes radier imposées, remblayez, ou protégez la conduite par une dalle.</translation>
</message>
<message>
<source>Lower the least slope.</source>
<translation>Réduisez la pente minimale.</translation>
</message>
<message>
<source>Lower the level or the least cover, move the outfall, or allow lift stations.</source>
<translation>Abaissez le niveau ou la couverture minimale, déplacez l'exutoire, ou autorisez les postes de relevage.</translation>
</message>
<message>
<source>Lower the pump axis, enlarge the suction, or choose a slower pump.</source>
<translation>Abaissez l'axe de la pompe, élargissez l'aspiration ou choisissez une pompe plus lente.</translation>
</message>
<message>
<source>Lower the tank, pump into it, or lengthen the hours of supply.</source>
<translation>Abaissez le réservoir, alimentez-le par pompage ou allongez la durée d'alimentation.</translation>
</message>
<message>
<source>Lowering the speed</source>
<translation>Réduction de la vitesse</translation>
</message>
<message>
<source>Lowest ground served (m)</source>
<translation>Terrain desservi le plus bas (m)</translation>
</message>
<message>
<source>Lowest head</source>
<translation>Charge minimale</translation>
</message>
<message>
<source>Lowest head (m)</source>
<translation>Charge minimale (m)</translation>
</message>
<message>
<source>Lowest head at the vessel, by Vibert (m)</source>
<translation>Charge minimale au réservoir d'air, selon Vibert (m)</translation>
</message>
<message>
<source>Lowest water</source>
<translation>Plus basses eaux</translation>
</message>
<message>
<source>Lowest water level (m)</source>
<translation>Niveau d'eau minimal (m)</translation>
</message>
<message>
<source>Lowest water level at the suction, above the sea (m)</source>
<translation>Plus basse cote du plan d'eau à l'aspiration, au-dessus de la mer (m)</translation>
</message>
<message>
<source>MAX_SPACING_M is {spacing:g} m, under the limit of {limit:g} m between manholes. Give it in metres, or give 0 to add no manholes.</source>
<translation>MAX_SPACING_M vaut {spacing:g} m, sous la limite de {limit:g} m entre regards. Donnez-la en mètres, ou donnez 0 pour n'ajouter aucun regard.</translation>
</message>
<message>
<source>Machine hall</source>
<translation>Salle des machines</translation>
</message>
<message>
<source>Machine hall, by its volume</source>
<translation>Salle des machines, au volume</translation>
</message>
<message>
<source>Machine hall: {HALL_LENGTH_M:.1f} × {HALL_WIDTH_M:.1f} × {HALL_HEIGHT_M:.1f} m inside, with a pit of {PIT_M:.1f} m and a crane of {CRANE_T:g} t.</source>
<translation>Salle des machines : {HALL_LENGTH_M:.1f} × {HALL_WIDTH_M:.1f} × {HALL_HEIGHT_M:.1f} m dans œuvre, avec une fosse de {PIT_M:.1f} m et un appareil de levage de {CRANE_T:g} t.</translation>
</message>
<message>
<source>Main nodes</source>
<translation>Nœuds de l'adduction</translation>
</message>
<message>
<source>Main pipes</source>
<translation>Conduites de l'adduction</translation>
</message>
<message>
<source>Main with surge protection</source>
<translation>Adduction avec protection anti-bélier</translation>
</message>
<message>
<source>Main {name} crosses a barrier over {length:.0f} m. Reshape it, or delete all its pipes to have a route proposed.</source>
<translation>L'adduction {name} traverse un obstacle sur {length:.0f} m. Modifiez son tracé, ou supprimez toutes ses conduites pour qu'un tracé soit proposé.</translation>
</message>
<message>
<source>Main {number}</source>
<translation>Conduite {number}</translation>
</message>
<message>
<source>Main: nodes</source>
<translation>Adduction : nœuds</translation>
</message>
<message>
<source>Main: route</source>
<translation>Adduction : tracé</translation>
</message>
<message>
<source>Mains</source>
<translation>Adduction</translation>
</message>
<message>
<source>Mains ({pipes}) join {sources} and {tanks}.</source>
<translation>L'adduction ({pipes}) relie {sources} et {tanks}.</translation>
</message>
<message>
<source>Make DEM</source>
<translation>Créer un MNT</translation>
</message>
<message>
<source>Make the tank wider and shallower.</source>
<translation>Élargissez la cuve et réduisez sa hauteur.</translation>
</message>
<message>
<source>Makes a DEM from contours, 3D lines, survey points, a table of x, y and z, or an XYZ file. Heights are in metres, in the field level_m or else in Z.

The ground is taken as plane between neighbouring points, and is unknown beyond the outermost ones. It is flat inside a closed contour, and in a contour's tight bends: add spot heights on summits and along valleys.</source>
<translation>Crée un MNT à partir de courbes de niveau, de lignes 3D, de points levés, d'une table x, y, z ou d'un fichier XYZ. Les altitudes sont en mètres, dans le champ level_m ou à défaut dans Z.

Le terrain est supposé plan entre points voisins, et reste inconnu au-delà des points extrêmes. Il est plat dans une courbe fermée et dans les virages serrés d'une courbe : ajoutez des points cotés sur les sommets et le long des talwegs.</translation>
</message>
<message>
<source>Makes a GeoPackage of empty layers to draw in: pipes, nodes, catchments, consumers and a pipe catalogue. They have the fields that the designs read, with forms, value lists, units and checks. Every field may be left empty.

The layers are added to the project, and snapping is turned on so that lines meet. An existing file is never replaced.</source>
<translation>Crée un GeoPackage de couches vides où dessiner : conduites, nœuds, bassins versants, abonnés et catalogue de conduites. Elles portent les champs que lisent les dimensionnements, avec formulaires, listes de valeurs, unités et contrôles. Tout champ peut rester vide.

Les couches sont ajoutées au projet et l'accrochage est activé pour que les lignes se rejoignent. Un fichier existant n'est jamais remplacé.</translation>
</message>
<message>
<source>Makes pipes and nodes from bare lines, with their lengths, ground levels and slopes. Ends that nearly meet are joined, and a line is split where another ends on it or a node lies on it. Lines that only cross are not joined, unless you ask.

Tanks, reservoirs, pumps and valves that are kept in separate layers become nodes of that kind. Fields that you map with an expression are written under their standard names, so that later steps find them.

The problems layer has a point for each gap, near miss, island, overlap, crossing and DEM hole. Look at it before you design.</source>
<translation>Construit les tronçons et les nœuds à partir de simples lignes, avec longueurs, cotes du terrain et pentes. Les extrémités qui se touchent presque sont raccordées, et une ligne est coupée là où une autre aboutit ou là où se trouve un nœud. Les lignes qui ne font que se croiser ne sont raccordées que sur demande.

Les réservoirs, plans d'eau, pompes et vannes tenus dans des couches séparées deviennent des nœuds de ce type. Les champs définis par une expression sont écrits sous leur nom standard, pour que les étapes suivantes les trouvent.

La couche des anomalies a un point pour chaque écart, raccord manqué, îlot, superposition, croisement et lacune du MNT. Examinez-la avant de dimensionner.</translation>
</message>
<message>
<source>Making the layers</source>
<translation>Création des couches</translation>
</message>
<message>
<source>Manhole</source>
<translation>Regard</translation>
</message>
<message>
<source>Manhole at bends over (°)</source>
<translation>Regard aux changements de direction de plus de (°)</translation>
</message>
<message>
<source>Manhole at dips and crests over (m)</source>
<translation>Regard aux points bas et hauts de plus de (m)</translation>
</message>
<message>
<source>Manhole schedule</source>
<translation>Carnet des regards</translation>
</message>
<message>
<source>Manhole where a curve leaves the straight by (m)</source>
<translation>Regard là où une courbe s'écarte de sa corde de (m)</translation>
</message>
<message>
<source>Manhole {range} m deep</source>
<translation>Regard, profondeur {range} m</translation>
</message>
<message>
<source>Manholes</source>
<translation>Regards</translation>
</message>
<message>
<source>Manholes and structures</source>
<translation>Regards et ouvrages</translation>
</message>
<message>
<source>Manholes stand at most {spacing:g} m apart, at each junction, at bends of over {bend:g}°, where a curve leaves the straight by {offset:g} m, and at dips and crests of over {sag:g} m. Steep streets have more, to keep their drops near {drop:g} m.</source>
<translation>Les regards sont espacés de {spacing:g} m au plus. Il y en a un à chaque jonction, aux changements de direction de plus de {bend:g}°, là où une courbe s'écarte de {offset:g} m de sa corde, et aux points bas et hauts de plus de {sag:g} m. Ils sont rapprochés dans les rues en forte pente, pour limiter les chutes à environ {drop:g} m.</translation>
</message>
<message>
<source>Manholes stand only at the ends and junctions of the lines given.</source>
<translation>Les regards ne sont placés qu'aux extrémités et aux jonctions des lignes fournies.</translation>
</message>
<message>
<source>Manholes that flood</source>
<translation>Regards qui débordent</translation>
</message>
<message>
<source>Manholes that flood: {flooded}, by {volume:.1f} m³. Pipes that run full: {surcharged}. Continuity error: {error:.2f} %.</source>
<translation>Regards qui débordent : {flooded} ({volume:.1f} m³). Conduites en charge : {surcharged}. Erreur de continuité : {error:.2f} %.</translation>
</message>
<message>
<source>Manning</source>
<translation>Manning</translation>
</message>
<message>
<source>Manning's n</source>
<translation>n de Manning</translation>
</message>
<message>
<source>Manning's n where a pipe has none</source>
<translation>n de Manning des conduites qui n'en ont pas</translation>
</message>
<message>
<source>Manning-Strickler</source>
<translation>Manning-Strickler</translation>
</message>
<message>
<source>Margin</source>
<translation>Marge</translation>
</message>
<message>
<source>Margin of a motor over its pump's greatest power (%)</source>
<translation>Majoration du moteur sur la plus grande puissance de sa pompe (%)</translation>
</message>
<message>
<source>Margin of the sources on the horizon's peak day: {margin:+.1f} m³.</source>
<translation>Marge des ressources au jour de pointe de l'horizon : {margin:+.1f} m³.</translation>
</message>
<message>
<source>Margin on the peak day (m³)</source>
<translation>Marge au jour de pointe (m³)</translation>
</message>
<message>
<source>Margin on the power (%)</source>
<translation>Marge sur la puissance (%)</translation>
</message>
<message>
<source>Margin under the pipe class, for surge (m)</source>
<translation>Marge sous la classe de pression, pour le coup de bélier (m)</translation>
</message>
<message>
<source>Mass (kg)</source>
<translation>Masse (kg)</translation>
</message>
<message>
<source>Mass to be lifted (kg)</source>
<translation>Masse à lever (kg)</translation>
</message>
<message>
<source>Material</source>
<translation>Matériau</translation>
</message>
<message>
<source>May be doubled</source>
<translation>Peut être doublée</translation>
</message>
<message>
<source>May be doubled or replaced</source>
<translation>Peut être doublée ou remplacée</translation>
</message>
<message>
<source>May be left unlaid</source>
<translation>Peut ne pas être posée</translation>
</message>
<message>
<source>May be replaced</source>
<translation>Peut être remplacée</translation>
</message>
<message>
<source>Mean area of the water (m²)</source>
<translation>Surface moyenne du plan d'eau (m²)</translation>
</message>
<message>
<source>Mean day</source>
<translation>Jour moyen</translation>
</message>
<message>
<source>Mean day (m³)</source>
<translation>Jour moyen (m³)</translation>
</message>
<message>
<source>Mean day, peak day and peak hour, for N users with an allowance q and a leakage f. A use that has working hours draws its peak day within them.</source>
<translation>Jour moyen, jour de pointe et heure de pointe, pour N usagers de dotation q et un taux de fuites f. Un usage qui a des heures de travail prélève son jour de pointe pendant celles-ci.</translation>
</message>
<message>
<source>Mean day: {MEAN_DAY_M3:.1f} m³. Peak day: {PEAK_DAY_M3:.1f} m³. Peak hour: {PEAK_HOUR_LS:.2f} L/s (Ko {HOUR_FACTOR:.2f}).</source>
<translation>Jour moyen : {MEAN_DAY_M3:.1f} m³. Jour de pointe : {PEAK_DAY_M3:.1f} m³. Heure de pointe : {PEAK_HOUR_LS:.2f} L/s (Ko {HOUR_FACTOR:.2f}).</translation>
</message>
<message>
<source>Mean depth</source>
<translation>Prof. moy.</translation>
</message>
<message>
<source>Mean flow (L/s)</source>
<translation>Débit moyen (L/s)</translation>
</message>
<message>
<source>Mean foul flow (L/s)</source>
<translation>Débit moyen d'eaux usées (L/s)</translation>
</message>
<message>
<source>Mean runoff coefficient</source>
<translation>Coefficient de ruissellement moyen</translation>
</message>
<message>
<source>Mean slope of the catchment (%)</source>
<translation>Pente moyenne du bassin versant (%)</translation>
</message>
<message>
<source>Mean trench depth (m)</source>
<translation>Profondeur moyenne (m)</translation>
</message>
<message>
<source>Meaning</source>
<translation>Signification</translation>
</message>
<message>
<source>Measures a designed network or main: digging by depth band, bedding, backfill and surplus; pipe by size and class; manholes by depth; valves, air valves, washouts and hydrants. For an air vessel, give the settings table of the run that sized it. A pressure pipe lies at its cover. A sewer's trench is integrated along the real ground, so give its DEM and its nodes.

To use your own prices, run once, type them into the bill or the workbook, and give that as the price table. A row whose item is other, with a quantity, is added to the bill. An item with no price is listed as unpriced, and never counted as zero.</source>
<translation>Établit le métré d'un réseau ou d'une adduction dimensionnés : fouilles par tranche de profondeur, lit de pose, remblai et excédent ; conduites par diamètre et par classe ; regards par profondeur ; vannes, ventouses, vidanges et poteaux d'incendie. Pour un réservoir d'air, donnez la table de paramètres du calcul qui l'a dimensionné. Une conduite en charge est posée sous sa couverture. La tranchée d'un collecteur est intégrée le long du terrain réel : donnez donc son MNT et ses nœuds.

Pour utiliser vos prix, lancez une première fois, saisissez-les dans le devis ou le classeur, et donnez celui-ci comme bordereau. Une ligne dont l'article est other, avec une quantité, s'ajoute au devis. Un article sans prix est signalé comme tel, et n'est jamais compté pour zéro.</translation>
</message>
<message>
<source>Measuring</source>
<translation>Métré</translation>
</message>
<message>
<source>Median of the greatest ages (h)</source>
<translation>Médiane des âges maximaux (h)</translation>
</message>
<message>
<source>Member</source>
<translation>Élément</translation>
</message>
<message>
<source>Membrane forces along the meridians and the parallels (t/m, tension positive). R: radius of the dome; φ: angle from its axis; q: its load; P: the lantern's load.</source>
<translation>Efforts de membrane suivant les méridiens et les parallèles (t/m, traction positive). R : rayon de la coupole ; φ : angle depuis son axe ; q : sa charge ; P : charge du lanterneau.</translation>
</message>
<message>
<source>Metal pipe in corrosive soil</source>
<translation>Conduite métallique en sol corrosif</translation>
</message>
<message>
<source>Method</source>
<translation>Méthode</translation>
</message>
<message>
<source>Metres</source>
<translation>Mètres</translation>
</message>
<message>
<source>Minor loss coefficient</source>
<translation>Coefficient de perte singulière</translation>
</message>
<message>
<source>Minor losses (% of friction)</source>
<translation>Pertes singulières (% des pertes linéaires)</translation>
</message>
<message>
<source>Minor losses taken by default (%)</source>
<translation>Pertes singulières prises par défaut (%)</translation>
</message>
<message>
<source>Minor losses where a pipe has none (% of friction)</source>
<translation>Pertes singulières des conduites qui n'en ont pas (% des pertes linéaires)</translation>
</message>
<message>
<source>Mitre bend</source>
<translation>Coude à angle vif</translation>
</message>
<message>
<source>Mixed flow</source>
<translation>Hélico-centrifuge</translation>
</message>
<message>
<source>Model</source>
<translation>Modèle</translation>
</message>
<message>
<source>Model of the pumps</source>
<translation>Modèle des pompes</translation>
</message>
<message>
<source>Moment (t·m/m), positive pulls the wet face</source>
<translation>Moment (t·m/m), positif : face mouillée tendue</translation>
</message>
<message>
<source>Moment (t·m/m). Its greatest value on the dry face is K′ δ h³.</source>
<translation>Moment (t·m/m). Son maximum sur la face sèche vaut K′ δ h³.</translation>
</message>
<message>
<source>Moment at the base of the wall (t·m/m)</source>
<translation>Moment en pied de paroi (t·m/m)</translation>
</message>
<message>
<source>Montana a (mm/min)</source>
<translation>Coefficient a de Montana (mm/min)</translation>
</message>
<message>
<source>Montana a, for i in mm/min and t in min</source>
<translation>Coefficient a de Montana, pour i en mm/min et t en min</translation>
</message>
<message>
<source>Montana b</source>
<translation>Coefficient b de Montana</translation>
</message>
<message>
<source>Montana b, which is negative</source>
<translation>Coefficient b de Montana, négatif</translation>
</message>
<message>
<source>More water arrives than the outfall's limit</source>
<translation>Il arrive plus d'eau que la limite de l'exutoire</translation>
</message>
<message>
<source>Most air (m³)</source>
<translation>Air maximal (m³)</translation>
</message>
<message>
<source>Most air in a vessel (m³)</source>
<translation>Volume d'air maximal d'un réservoir d'air (m³)</translation>
</message>
<message>
<source>Most new tank sites</source>
<translation>Nombre maximal de nouveaux sites de réservoir</translation>
</message>
<message>
<source>Most people short for one repair</source>
<translation>Habitants manquant d'eau lors de la pire réparation</translation>
</message>
<message>
<source>Most people that a repair may cut off, beyond those of the pipe itself</source>
<translation>Habitants qu'une réparation peut couper en plus de ceux de la conduite elle-même</translation>
</message>
<message>
<source>Most people that one broken pipe may leave short (0 for no limit)</source>
<translation>Population maximale privée d'eau par une seule rupture (0 : sans limite)</translation>
</message>
<message>
<source>Most people that one repair may leave short (0 for no limit)</source>
<translation>Habitants qu'une réparation peut faire manquer d'eau (0 : sans limite)</translation>
</message>
<message>
<source>Most people with a valve on their connection (%)</source>
<translation>Part maximale des habitants ayant un réducteur sur leur branchement (%)</translation>
</message>
<message>
<source>Most pipe between isolating valves (m)</source>
<translation>Longueur maximale entre vannes de sectionnement (m)</translation>
</message>
<message>
<source>Most pumps in parallel, when choosing</source>
<translation>Nombre maximal de pompes en parallèle, en choix automatique</translation>
</message>
<message>
<source>Most reducing valves in series</source>
<translation>Nombre maximal de réducteurs en série</translation>
</message>
<message>
<source>Most rows shown in a table</source>
<translation>Nombre maximal de lignes par tableau</translation>
</message>
<message>
<source>Most sizes in the design (0 for no limit)</source>
<translation>Nombre maximal de diamètres (0 pour aucune limite)</translation>
</message>
<message>
<source>Most starts of a sewage pump in an hour</source>
<translation>Nombre maximal de démarrages par heure d'une pompe de relevage</translation>
</message>
<message>
<source>Most that a few marginal rules may add to the cost (%; 0 for no limit)</source>
<translation>Surcoût maximal admis pour quelques exigences limites (% ; 0 pour aucun plafond)</translation>
</message>
<message>
<source>Most that a tap's flow may stray (%)</source>
<translation>Écart maximal du débit d'un robinet (%)</translation>
</message>
<message>
<source>Most valves to shut for one repair</source>
<translation>Nombre maximal de vannes à fermer pour une réparation</translation>
</message>
<message>
<source>Motors</source>
<translation>Moteurs</translation>
</message>
<message>
<source>Motors: {count} of {rating:g} kW, for pumps that take up to {most:.1f} kW.</source>
<translation>Moteurs : {count} de {rating:g} kW, pour des pompes qui absorbent jusqu'à {most:.1f} kW.</translation>
</message>
<message>
<source>Move it to higher ground, or lower or enlarge the pipes below it.</source>
<translation>Déplacez-le plus haut, ou abaissez ou agrandissez les conduites à l'aval.</translation>
</message>
<message>
<source>Munier (mm)</source>
<translation>Munier (mm)</translation>
</message>
<message>
<source>N</source>
<translation>N</translation>
</message>
<message>
<source>NPSH (m)</source>
<translation>NPSH (m)</translation>
</message>
<message>
<source>NPSH available</source>
<translation>NPSH disponible</translation>
</message>
<message>
<source>NPSH available less required (m)</source>
<translation>NPSH disponible moins NPSH requis (m)</translation>
</message>
<message>
<source>NPSH required</source>
<translation>NPSH requis</translation>
</message>
<message>
<source>NPSH required (ft)</source>
<translation>NPSH requis (ft)</translation>
</message>
<message>
<source>NPSH required (m)</source>
<translation>NPSH requis (m)</translation>
</message>
<message>
<source>Name</source>
<translation>Nom</translation>
</message>
<message>
<source>Name in the SWMM model</source>
<translation>Nom dans le modèle SWMM</translation>
</message>
<message>
<source>Name of the copy</source>
<translation>Nom de la copie</translation>
</message>
<message>
<source>Name of the street</source>
<translation>Nom de la rue</translation>
</message>
<message>
<source>Name of the task</source>
<translation>Nom de la tâche</translation>
</message>
<message>
<source>Name of the variant that this main belongs to</source>
<translation>Nom de la variante dont cette adduction fait partie</translation>
</message>
<message>
<source>Needs a pump of its own</source>
<translation>Nécessite une pompe individuelle</translation>
</message>
<message>
<source>Needs a right of way</source>
<translation>Servitude de passage</translation>
</message>
<message>
<source>Needs a right of way over (m)</source>
<translation>Longueur en servitude (m)</translation>
</message>
<message>
<source>Needs cathodic protection</source>
<translation>Protection cathodique nécessaire</translation>
</message>
<message>
<source>Network crossed, with its underside and top</source>
<translation>Réseau croisé, avec ses cotes de dessous et de dessus</translation>
</message>
<message>
<source>Network plan</source>
<translation>Plan du réseau</translation>
</message>
<message>
<source>Never less than the dry-weather peak. A node's limit_ls wins over it.</source>
<translation>Jamais moins que la pointe de temps sec. Le limit_ls d'un nœud l'emporte.</translation>
</message>
<message>
<source>Never over a fifth of the network. A pipe that carries more is a trunk.</source>
<translation>Jamais plus du cinquième du réseau. Une conduite qui en dessert davantage est une conduite maîtresse.</translation>
</message>
<message>
<source>New pipe</source>
<translation>Conduite neuve</translation>
</message>
<message>
<source>New pipes whose size or inverts the designer has fixed: {count:.0f}.</source>
<translation>Tronçons neufs dont le projeteur a imposé le diamètre ou les radiers : {count:.0f}.</translation>
</message>
<message>
<source>New sheet</source>
<translation>Planche nouvelle</translation>
</message>
<message>
<source>New study</source>
<translation>Nouvelle étude</translation>
</message>
<message>
<source>New study…</source>
<translation>Nouvelle étude…</translation>
</message>
<message>
<source>New variant</source>
<translation>Nouvelle variante</translation>
</message>
<message>
<source>New variant…</source>
<translation>Nouvelle variante…</translation>
</message>
<message>
<source>Next to the tank, the grade line only clears the pipe</source>
<translation>Près du réservoir, la ligne piézométrique passe seulement au-dessus de la conduite</translation>
</message>
<message>
<source>No</source>
<translation>Non</translation>
</message>
<message>
<source>No DEM was given. The ground is taken as straight between the nodes' levels, so a dip or a crest between them is not seen.</source>
<translation>Aucun MNT n'a été fourni. Le terrain est supposé rectiligne entre les cotes des nœuds : un creux ou une bosse entre eux n'est donc pas vu.</translation>
</message>
<message>
<source>No day of rest</source>
<translation>Aucun jour de repos</translation>
</message>
<message>
<source>No demand is known, so the tanks share the supply by volume, or equally if one has none: {name} takes {flow:.4g} L/s. Fill inflow_ls to share it otherwise.</source>
<translation>Aucun besoin n'étant connu, les réservoirs se partagent le débit selon leur volume, ou à parts égales s'il en manque un : {name} reçoit {flow:.4g} L/s. Renseignez inflow_ls pour le répartir autrement.</translation>
</message>
<message>
<source>No fitting needs a thrust block: welded joints carry their thrust.</source>
<translation>Aucune pièce ne demande de butée : les joints soudés reprennent la poussée.</translation>
</message>
<message>
<source>No fittings are counted, at the suction either. See FITTINGS and TYPICAL_FITTINGS.</source>
<translation>Aucune singularité n'est comptée, pas même à l'aspiration. Voir FITTINGS et TYPICAL_FITTINGS.</translation>
</message>
<message>
<source>No manhole floods.</source>
<translation>Aucun regard ne déborde.</translation>
</message>
<message>
<source>No open path leads to a tank or a reservoir</source>
<translation>Aucun chemin ouvert ne mène à un réservoir ou à une bâche</translation>
</message>
<message>
<source>No orifice holds its flow within the spread allowed</source>
<translation>Aucun diaphragme ne maintient son débit dans l'écart admis</translation>
</message>
<message>
<source>No others</source>
<translation>Aucun autre</translation>
</message>
<message>
<source>No outfall lets out more than {limit:g} L/s of storm water for each hectare, or than the {least:g} L/s under which no regulator works.</source>
<translation>Aucun exutoire ne rejette plus de {limit:g} L/s d'eaux pluviales par hectare, ou que les {least:g} L/s en dessous desquels aucun régulateur ne fonctionne.</translation>
</message>
<message>
<source>No pipe at this hydrant has the least bore</source>
<translation>Aucune conduite à ce poteau d'incendie n'a le diamètre minimal</translation>
</message>
<message>
<source>No pipe is then too fast, and the grade line clears every pipe all along it.</source>
<translation>Aucune conduite ne dépasse alors la vitesse maximale, et la ligne piézométrique reste partout au-dessus des conduites.</translation>
</message>
<message>
<source>No pipe may cross</source>
<translation>Aucune conduite ne peut traverser</translation>
</message>
<message>
<source>No pipe wider than the one that feeds it</source>
<translation>Aucune conduite plus large que celle qui l'alimente</translation>
</message>
<message>
<source>No profile is written; draw some with the Long profile algorithm. {reason}</source>
<translation>Aucun profil n'est écrit ; dessinez-en avec l'algorithme Profil en long. {reason}</translation>
</message>
<message>
<source>No rain keeps one intensity for hours, so the basins follow Montana's curve.</source>
<translation>Aucune pluie ne garde la même intensité pendant des heures : les bassins sont donc dimensionnés avec la courbe de Montana.</translation>
</message>
<message>
<source>No result</source>
<translation>Sans résultat</translation>
</message>
<message>
<source>No route was found on which the main keeps every rule. Design this one to see which it breaks.</source>
<translation>Aucun tracé n'a été trouvé où l'adduction respecte toutes les règles. Dimensionnez celui-ci pour voir lesquelles il enfreint.</translation>
</message>
<message>
<source>No rule is broken.</source>
<translation>Toutes les règles sont respectées.</translation>
</message>
<message>
<source>No sewer enters this structure</source>
<translation>Aucun collecteur n'arrive à cet ouvrage</translation>
</message>
<message>
<source>No sewer is laid in {length:.2f} km of street that bring it nothing.</source>
<translation>Aucun collecteur n'est posé sur {length:.2f} km de rues sans apport.</translation>
</message>
<message>
<source>No sheet has changed since it was issued, so there is no new revision.</source>
<translation>Aucune planche n'a changé depuis sa diffusion : il n'y a pas de nouvel indice.</translation>
</message>
<message>
<source>No sizing can serve it: even at no flow the water does not stand high enough</source>
<translation>Aucun diamètre ne peut le desservir : même à débit nul, le plan d'eau est trop bas</translation>
</message>
<message>
<source>No sizing can serve it: the head runs out even with the catalogue's widest pipes</source>
<translation>Aucun diamètre ne peut le desservir : la charge manque même avec les plus gros diamètres du catalogue</translation>
</message>
<message>
<source>No sizing can serve it: the pipes that are kept lose too much head</source>
<translation>Aucun diamètre ne peut le desservir : les conduites conservées perdent trop de charge</translation>
</message>
<message>
<source>No sizing was found to serve it: a lower tank or reservoir draws the head down</source>
<translation>Aucun dimensionnement trouvé ne le dessert : un réservoir ou un plan d'eau plus bas fait chuter la charge</translation>
</message>
<message>
<source>No surface</source>
<translation>Sans revêtement</translation>
</message>
<message>
<source>No valves are given, so each pipe is shut alone, as if it had one at each end.</source>
<translation>Aucune vanne n'est fournie : chaque conduite est isolée seule, comme si elle en avait une à chaque bout.</translation>
</message>
<message>
<source>No water is drawn through this pipe</source>
<translation>Aucun débit ne passe par cette conduite</translation>
</message>
<message>
<source>No zone can lower it: the pipe here must carry more head on to higher ground</source>
<translation>Aucun étage ne peut la réduire : la conduite doit ici porter plus de charge vers un terrain plus haut</translation>
</message>
<message>
<source>No.</source>
<translation>N°</translation>
</message>
<message>
<source>Nobody draws from this tank.</source>
<translation>Personne ne puise dans ce réservoir.</translation>
</message>
<message>
<source>Node</source>
<translation>Nœud</translation>
</message>
<message>
<source>Node details</source>
<translation>Carnet de nœuds</translation>
</message>
<message>
<source>Node details for CAD</source>
<translation>Carnet de nœuds pour la DAO</translation>
</message>
<message>
<source>Node or pipe that limits it</source>
<translation>Nœud ou conduite qui le limite</translation>
</message>
<message>
<source>Node {name}</source>
<translation>Nœud {name}</translation>
</message>
<message>
<source>Node: {rule}</source>
<translation>Nœud : {rule}</translation>
</message>
<message>
<source>Nodes</source>
<translation>Nœuds</translation>
</message>
<message>
<source>Nodes drawn</source>
<translation>Nœuds dessinés</translation>
</message>
<message>
<source>Nodes drawn: {count}. Sheets: {sheets}.</source>
<translation>Nœuds dessinés : {count}. Planches : {sheets}.</translation>
</message>
<message>
<source>Nodes if they are given, else pipe midpoints</source>
<translation>Les nœuds s'ils sont donnés, sinon les milieux des tronçons</translation>
</message>
<message>
<source>Nodes of a pumped main</source>
<translation>Nœuds d'une adduction par refoulement</translation>
</message>
<message>
<source>Nodes of the mains</source>
<translation>Nœuds de l’adduction</translation>
</message>
<message>
<source>Nodes on the path, such as N1; N8; N20</source>
<translation>Nœuds du parcours, par exemple N1; N8; N20</translation>
</message>
<message>
<source>Nodes over time</source>
<translation>Nœuds dans le temps</translation>
</message>
<message>
<source>Nodes that stand too high to have it</source>
<translation>Nœuds trop hauts pour en bénéficier</translation>
</message>
<message>
<source>Nodes to flush or to watch</source>
<translation>Nœuds à purger ou à surveiller</translation>
</message>
<message>
<source>Nodes whose ground level is surveyed: {count:.0f}.</source>
<translation>Nœuds dont la cote du terrain est levée : {count:.0f}.</translation>
</message>
<message>
<source>Nodes with less chlorine than advised</source>
<translation>Nœuds où le chlore est sous la valeur conseillée</translation>
</message>
<message>
<source>Nodes with water older than advised</source>
<translation>Nœuds où l'eau dépasse l'âge conseillé</translation>
</message>
<message>
<source>Nodes, with the station</source>
<translation>Nœuds, avec la station</translation>
</message>
<message>
<source>Nominal size (DN)</source>
<translation>Diamètre nominal (DN)</translation>
</message>
<message>
<source>Normal</source>
<translation>Normal</translation>
</message>
<message>
<source>North is up. Dashed pipes exist.</source>
<translation>Le nord est en haut. Les conduites en tirets existent.</translation>
</message>
<message>
<source>North of the source (m)</source>
<translation>Au nord de la ressource (m)</translation>
</message>
<message>
<source>Northing</source>
<translation>Coordonnée nord</translation>
</message>
<message>
<source>Not connected to the main part of the network</source>
<translation>Non raccordé à la partie principale du réseau</translation>
</message>
<message>
<source>Not joined to {name}, in the same place</source>
<translation>Sans liaison avec {name}, au même point</translation>
</message>
<message>
<source>Not set: 50 mm with a built-in catalogue, and none with your own.</source>
<translation>Non renseigné : 50 mm avec un catalogue intégré, aucun avec le vôtre.</translation>
</message>
<message>
<source>Not set: Hazen-Williams where only hw_c is filled, otherwise Colebrook.</source>
<translation>Non renseignée : Hazen-Williams si seul hw_c est rempli, sinon Colebrook.</translation>
</message>
<message>
<source>Not set: a borehole gives no more than the wanted flow.</source>
<translation>Non renseigné : un forage ne fournit pas plus que le débit désiré.</translation>
</message>
<message>
<source>Not set: an aisle.</source>
<translation>Non renseigné : un passage.</translation>
</message>
<message>
<source>Not set: diameter = 1.405 ∛volume.</source>
<translation>Non définie : diamètre = 1,405 ∛volume.</translation>
</message>
<message>
<source>Not set: estimated from power and speed. It is GD² ÷ 4.</source>
<translation>Non renseignée : estimée d'après la puissance et la vitesse. Elle vaut GD² ÷ 4.</translation>
</message>
<message>
<source>Not set: four diameters on each side.</source>
<translation>Non renseigné : quatre diamètres de chaque côté.</translation>
</message>
<message>
<source>Not set: from the population served.</source>
<translation>Non renseigné : d'après la population desservie.</translation>
</message>
<message>
<source>Not set: long enough for the slowest swing to come back.</source>
<translation>Non renseignée : assez longue pour le retour de l'oscillation la plus lente.</translation>
</message>
<message>
<source>Not set: the allowed way that takes the least energy.</source>
<translation>Non renseigné : le mode admissible qui consomme le moins d'énergie.</translation>
</message>
<message>
<source>Not set: the chosen pipe's price over the weight of an iron one.</source>
<translation>Non renseigné : prix de la conduite retenue divisé par le poids d'une conduite en fonte.</translation>
</message>
<message>
<source>Not set: the highest allowed, or on the ground if that is lower.</source>
<translation>Non renseigné : la plus haute admissible, ou au sol s'il est plus bas.</translation>
</message>
<message>
<source>Not set: the town's lowest ground, so that every metre of height costs energy.</source>
<translation>Non renseignée : le point le plus bas de la ville, de sorte que chaque mètre de hauteur coûte de l'énergie.</translation>
</message>
<message>
<source>Not to scale</source>
<translation>Sans échelle</translation>
</message>
<message>
<source>Note</source>
<translation>Note</translation>
</message>
<message>
<source>Nothing is designed yet. Check the criteria, then press Update.</source>
<translation>Rien n'est encore dimensionné. Vérifiez les critères, puis mettez à jour.</translation>
</message>
<message>
<source>Nothing is operated</source>
<translation>Aucune manœuvre</translation>
</message>
<message>
<source>Ns: specific speed at best efficiency, for one eye and one stage; N: rated speed (rpm); Q: m³/s</source>
<translation>Ns : vitesse spécifique au meilleur rendement, pour une ouïe et un étage ; N : vitesse nominale (tr/min) ; Q : m³/s</translation>
</message>
<message>
<source>Number</source>
<translation>Nombre</translation>
</message>
<message>
<source>Number of equal tanks, for the bill</source>
<translation>Nombre de réservoirs identiques, pour le devis</translation>
</message>
<message>
<source>Number of shells</source>
<translation>Nombre de ballons</translation>
</message>
<message>
<source>Number of tanks</source>
<translation>Nombre de cuves</translation>
</message>
<message>
<source>Nθ, service</source>
<translation>Nθ, ELS</translation>
</message>
<message>
<source>Nθ, ultimate</source>
<translation>Nθ, ELU</translation>
</message>
<message>
<source>Nφ, service</source>
<translation>Nφ, ELS</translation>
</message>
<message>
<source>Nφ, ultimate</source>
<translation>Nφ, ELU</translation>
</message>
<message>
<source>ON_SITE_PRICE is not used. It needs optional streets, and all the people placed in buildings or catchments.</source>
<translation>ON_SITE_PRICE n'est pas utilisé. Il faut des rues facultatives, et tous les habitants placés dans des bâtiments ou des bassins versants.</translation>
</message>
<message>
<source>OPEN_TAPS needs the result of a village's plan, and a DURATION_H.</source>
<translation>OPEN_TAPS demande le résultat d'un schéma villageois, et une DURATION_H.</translation>
</message>
<message>
<source>OWN_PROFILE needs 24 numbers, none negative and not all 0, parted by spaces or semicolons. It has {count}.</source>
<translation>OWN_PROFILE demande 24 nombres, aucun négatif et pas tous nuls, séparés par des espaces ou des points-virgules. Il en a {count}.</translation>
</message>
<message>
<source>Of that, {cost} is for the ground and the works, beyond pipes and pumping.</source>
<translation>Sur ce montant, {cost} vont au terrain et aux ouvrages, en plus des conduites et du pompage.</translation>
</message>
<message>
<source>Of these, people with no water</source>
<translation>Dont habitants privés d'eau</translation>
</message>
<message>
<source>Of these, pipes whose inverts are assumed: {count:.0f}.</source>
<translation>Parmi eux, tronçons dont les radiers sont supposés : {count:.0f}.</translation>
</message>
<message>
<source>Of these, {fire:g} m³ are kept for a fire.</source>
<translation>Ce volume comprend {fire:g} m³ de réserve d'incendie.</translation>
</message>
<message>
<source>Of this, demand with no water (L/s)</source>
<translation>Dont demande privée d'eau (L/s)</translation>
</message>
<message>
<source>Of which sieved surround (m³)</source>
<translation>Dont enrobage tamisé (m³)</translation>
</message>
<message>
<source>Of which topsoil (m³)</source>
<translation>Dont terre végétale (m³)</translation>
</message>
<message>
<source>Of {streets:.1f} km of streets, {unlaid:.1f} km get no pipe, since nobody lives on them. Feeders and transfer mains add {mains:.1f} km. The tanks, the zones and their supplies are the cheapest that a search found, under these rules.</source>
<translation>Sur {streets:.1f} km de rues, {unlaid:.1f} km restent sans conduite, car personne n'y habite. Les départs de réservoir et les conduites de transit ajoutent {mains:.1f} km. Les réservoirs, les étages et leurs alimentations sont les moins chers qu'une recherche ait trouvés, sous les règles suivantes.</translation>
</message>
<message>
<source>Offices</source>
<translation>Bureaux</translation>
</message>
<message>
<source>Offset of foul and combined sewers from the street's axis (m)</source>
<translation>Déport des réseaux d'eaux usées et unitaire par rapport à l'axe de la rue (m)</translation>
</message>
<message>
<source>Offset of storm sewers from the street's axis (m)</source>
<translation>Déport du réseau pluvial par rapport à l'axe de la rue (m)</translation>
</message>
<message>
<source>Offset of water from the street's axis (m)</source>
<translation>Déport de l'eau potable par rapport à l'axe de la rue (m)</translation>
</message>
<message>
<source>Offsets of opposite signs lie on opposite sides of each street.</source>
<translation>Des déports de signes opposés sont de part et d'autre de chaque rue.</translation>
</message>
<message>
<source>Old town</source>
<translation>Vieille ville</translation>
</message>
<message>
<source>On a pipe that exists</source>
<translation>Sur une conduite existante</translation>
</message>
<message>
<source>On every pipe, dug = bedding + pipe + backfill, and the backfill includes the surround. A stretch is classed, with its whole section, by the depth of the trench there. Pipes are measured along their slope. What the bill does not list, such as rock and dewatering, is not measured.</source>
<translation>Sur chaque conduite, déblai = lit de pose + conduite + remblai, et le remblai comprend l'enrobage. Un tronçon est classé, avec toute sa section, selon la profondeur de la tranchée à cet endroit. Les conduites sont mesurées suivant leur pente. Ce que le métré ne cite pas, comme le rocher et l'épuisement, n'est pas mesuré.</translation>
</message>
<message>
<source>On-site treatment</source>
<translation>Assainissement non collectif</translation>
</message>
<message>
<source>One break-pressure tank limits the pressure.</source>
<translation>Un brise-charge limite la pression.</translation>
</message>
<message>
<source>One broken pipe leaves at most {limit:g} people under {least:g} m at the peak hour, wherever the streets offer a second way. The worst on a trunk leaves {worst:.0f}.</source>
<translation>La rupture d'une conduite laisse au plus {limit:g} habitants sous {least:g} m à l'heure de pointe, partout où les rues offrent un second chemin. La pire rupture d'une conduite maîtresse en laisse {worst:.0f}.</translation>
</message>
<message>
<source>One building lies too low, and has a pump of its own.</source>
<translation>Un bâtiment en contrebas reçoit une pompe individuelle.</translation>
</message>
<message>
<source>One fire, at the flow given</source>
<translation>Un incendie, au débit donné</translation>
</message>
<message>
<source>One peak factor for the town</source>
<translation>Coefficient de pointe unique pour la ville</translation>
</message>
<message>
<source>One pipe runs full for a time.</source>
<translation>Un tronçon se met temporairement en charge.</translation>
</message>
<message>
<source>One row for each point of a curve, or for each model's duty point. Left empty, generic pumps are used.</source>
<translation>Une ligne par point d'une courbe, ou par point de fonctionnement d'un modèle. Sans table, des pompes génériques sont utilisées.</translation>
</message>
<message>
<source>One size along a street, between trunk junctions</source>
<translation>Un seul diamètre par rue, entre deux nœuds maîtres</translation>
</message>
<message>
<source>One that only lifts in place delivers {flow:g} L/s at least, so as not to clog.</source>
<translation>Un poste sans refoulement débite au moins {flow:g} L/s, pour ne pas se colmater.</translation>
</message>
<message>
<source>Only far wider pipes throughout would serve it, so it was given up</source>
<translation>Seuls des diamètres bien plus gros sur tout le réseau le desserviraient : on y a renoncé</translation>
</message>
<message>
<source>Only flag it</source>
<translation>Le signaler seulement</translation>
</message>
<message>
<source>Only the height of the tower is designed. Its shaft, its footing and the floor of the tank are for the structural design.</source>
<translation>Seule la hauteur de la tour est fixée. Le fût, sa fondation et le fond de la cuve relèvent de l'étude de structure.</translation>
</message>
<message>
<source>Only the sizes {value}</source>
<translation>Seulement les diamètres {value}</translation>
</message>
<message>
<source>Only this model</source>
<translation>Ce modèle seulement</translation>
</message>
<message>
<source>Open a copy in the model designer…</source>
<translation>Ouvrir une copie dans le modeleur…</translation>
</message>
<message>
<source>Open a model in the designer</source>
<translation>Ouvrir un modèle dans le modeleur</translation>
</message>
<message>
<source>Open selected</source>
<translation>Ouvrir la sélection</translation>
</message>
<message>
<source>Open study</source>
<translation>Ouvrir une étude</translation>
</message>
<message>
<source>Open study…</source>
<translation>Ouvrir une étude…</translation>
</message>
<message>
<source>Open the sample town…</source>
<translation>Ouvrir la ville d'exemple…</translation>
</message>
<message>
<source>Open, closed or active</source>
<translation>Ouvert, fermé ou en régulation</translation>
</message>
<message>
<source>Opening = (1 - t/T)^m while closing, and (t/T)^m while opening.</source>
<translation>Ouverture = (1 - t/T)^m à la fermeture, et (t/T)^m à l'ouverture.</translation>
</message>
<message>
<source>Opening each hydrant</source>
<translation>Ouverture de chaque poteau</translation>
</message>
<message>
<source>Opens at (m of pressure)</source>
<translation>Pression de tarage (m)</translation>
</message>
<message>
<source>Opens each hydrant in turn, at the peak hour and with the tanks at their floor_m. Gives the pressure at the required flow, and the flow that is available while the hydrant and every node with a demand keep the least fire pressure and every pipe stays full. limited_by names the place that gives way first.

Pipes need their bore in diam_mm. The result of a design or of a solve brings its demand with it. Every node with a demand is a hydrant. To name them yourself, fill fire_ls on those nodes and set the fire flow to 0.</source>
<translation>Ouvre chaque poteau d'incendie tour à tour, à l'heure de pointe et avec les réservoirs à leur cote floor_m. Donne la pression au débit requis, et le débit disponible tant que le poteau et chaque nœud qui a une demande gardent la pression minimale d'incendie et que chaque conduite reste pleine. limited_by nomme le point qui cède le premier.

Les conduites doivent avoir leur diamètre intérieur dans diam_mm. Le résultat d'un dimensionnement ou d'un calcul apporte sa demande avec lui. Chaque nœud qui a une demande est un poteau d'incendie. Pour les désigner vous-même, renseignez fire_ls sur ces nœuds et mettez le débit d'incendie à 0.</translation>
</message>
<message>
<source>Operated in the event</source>
<translation>Manœuvré</translation>
</message>
<message>
<source>Or a folder of results</source>
<translation>Ou un dossier de résultats</translation>
</message>
<message>
<source>Or bills of quantities</source>
<translation>Ou des devis quantitatifs</translation>
</message>
<message>
<source>Orifice</source>
<translation>Orifice</translation>
</message>
<message>
<source>Orifice (mm)</source>
<translation>Orifice (mm)</translation>
</message>
<message>
<source>Orifice before each tap (mm)</source>
<translation>Diaphragme de chaque robinet (mm)</translation>
</message>
<message>
<source>Orifice on flow into the vessel (mm; 0 for none)</source>
<translation>Diaphragme à l'entrée du réservoir d'air (mm ; 0 pour aucun)</translation>
</message>
<message>
<source>Orifice on inflow (mm)</source>
<translation>Diaphragme à l'entrée (mm)</translation>
</message>
<message>
<source>Orifice on inflow: {ORIFICE_MM:g} mm.</source>
<translation>Diaphragme à l'entrée : {ORIFICE_MM:g} mm.</translation>
</message>
<message>
<source>Orifice plate, in a union</source>
<translation>Diaphragme, dans un raccord union</translation>
</message>
<message>
<source>Orifice Ø{value:.1f}</source>
<translation>Diaphragme Ø{value:.1f}</translation>
</message>
<message>
<source>Orifice, which passes the limit when the basin is full</source>
<translation>Orifice, qui débite la limite lorsque le bassin est plein</translation>
</message>
<message>
<source>Orifices</source>
<translation>Diaphragmes</translation>
</message>
<message>
<source>Other inputs</source>
<translation>Autres entrées</translation>
</message>
<message>
<source>Other item</source>
<translation>Article divers</translation>
</message>
<message>
<source>Other items</source>
<translation>Articles divers</translation>
</message>
<message>
<source>Other layers, drawn underneath</source>
<translation>Autres couches, dessinées en dessous</translation>
</message>
<message>
<source>Other loss on each pump's flow, R in R q² (s²/m⁵)</source>
<translation>Autre perte sur le débit de chaque pompe, R dans R q² (s²/m⁵)</translation>
</message>
<message>
<source>Other loss on the whole flow, R in R Q² (s²/m⁵)</source>
<translation>Autre perte sur le débit total, R dans R Q² (s²/m⁵)</translation>
</message>
<message>
<source>Other network</source>
<translation>Autre réseau</translation>
</message>
<message>
<source>Other networks</source>
<translation>Réseaux tiers</translation>
</message>
<message>
<source>Other results</source>
<translation>Autres résultats</translation>
</message>
<message>
<source>Other task</source>
<translation>Autre tâche</translation>
</message>
<message>
<source>Other: {network}</source>
<translation>Autre réseau : {network}</translation>
</message>
<message>
<source>Otherwise it carries the station's inflow, which may be less.</source>
<translation>Sinon il reçoit le débit d'arrivée du poste, qui peut être plus faible.</translation>
</message>
<message>
<source>Otherwise the design is top-down.</source>
<translation>Sinon, le dimensionnement se fait de l'amont vers l'aval.</translation>
</message>
<message>
<source>Otherwise they stop at once, which is on the safe side.</source>
<translation>Sinon elles s'arrêtent instantanément, ce qui va dans le sens de la sécurité.</translation>
</message>
<message>
<source>Outer diameter (mm)</source>
<translation>Diamètre extérieur (mm)</translation>
</message>
<message>
<source>Outfall</source>
<translation>Exutoire</translation>
</message>
<message>
<source>Outfall structure</source>
<translation>Ouvrage de rejet</translation>
</message>
<message>
<source>Outfall {name}</source>
<translation>Exutoire {name}</translation>
</message>
<message>
<source>Outfalls</source>
<translation>Exutoires</translation>
</message>
<message>
<source>Outfalls on receiving water: {water_outfalls}.</source>
<translation>Exutoires au milieu récepteur : {water_outfalls}.</translation>
</message>
<message>
<source>Outlet</source>
<translation>Départ</translation>
</message>
<message>
<source>Outlet and spillway of a basin</source>
<translation>Ouvrage de fuite et surverse d'un bassin</translation>
</message>
<message>
<source>Outlet of a basin</source>
<translation>Ouvrage de fuite d'un bassin</translation>
</message>
<message>
<source>Outlet of an air valve that has none (mm)</source>
<translation>Orifice de sortie d'une ventouse, à défaut (mm)</translation>
</message>
<message>
<source>Outlet of an overflow</source>
<translation>Décharge d'un déversoir</translation>
</message>
<message>
<source>Outlet of the air valve (mm)</source>
<translation>Orifice de sortie de la ventouse (mm)</translation>
</message>
<message>
<source>Outlet of the spill</source>
<translation>Conduite de décharge</translation>
</message>
<message>
<source>Outlet to the plant</source>
<translation>Départ vers la station d'épuration</translation>
</message>
<message>
<source>Outlet {size} at {level:.2f}</source>
<translation>Départ {size} à {level:.2f}</translation>
</message>
<message>
<source>Outlet, with its strainer and valve</source>
<translation>Départ, avec crépine et vanne</translation>
</message>
<message>
<source>Outlet: pipe, bore and invert</source>
<translation>Départ : tronçon, diamètre et cote radier</translation>
</message>
<message>
<source>Outside diameter (mm)</source>
<translation>Diamètre hors tout (mm)</translation>
</message>
<message>
<source>Over 100,000 people</source>
<translation>Plus de 100 000 habitants</translation>
</message>
<message>
<source>Over the peak day, each tank gets what it gives, and no source passes its yield.</source>
<translation>Sur le jour de pointe, chaque réservoir reçoit ce qu'il distribue, et aucune ressource ne dépasse son débit exploitable.</translation>
</message>
<message>
<source>Over their working hours the sources give {given:.0f} m³ a day, so they fall short of the peak day by {gap:.0f} m³.</source>
<translation>Sur leurs heures d'exploitation, les ressources fournissent {given:.0f} m³ par jour : il manque {gap:.0f} m³ le jour de pointe.</translation>
</message>
<message>
<source>Over their working hours the sources give {given:.0f} m³ a day, which is {gap:.0f} m³ more than the peak day needs.</source>
<translation>Sur leurs heures d'exploitation, les ressources fournissent {given:.0f} m³ par jour, soit {gap:.0f} m³ de plus que le jour de pointe.</translation>
</message>
<message>
<source>Overflow chamber and regulator</source>
<translation>Chambre de déversoir et régulateur</translation>
</message>
<message>
<source>Overflow pipe</source>
<translation>Trop-plein</translation>
</message>
<message>
<source>Overflow {level:.2f}</source>
<translation>Trop-plein {level:.2f}</translation>
</message>
<message>
<source>Overflows</source>
<translation>Déversoirs d'orage</translation>
</message>
<message>
<source>Overflows: {overflows}, which spill {spilled_ls:.1f} L/s.</source>
<translation>Déversoirs d'orage : {overflows}, qui déversent {spilled_ls:.1f} L/s.</translation>
</message>
<message>
<source>Own active area (ha)</source>
<translation>Surface active propre (ha)</translation>
</message>
<message>
<source>Own area (ha)</source>
<translation>Surface propre (ha)</translation>
</message>
<message>
<source>Own area × runoff (ha)</source>
<translation>Surface active propre (ha)</translation>
</message>
<message>
<source>Own people</source>
<translation>Population propre</translation>
</message>
<message>
<source>Own runoff coefficient</source>
<translation>Coefficient de ruissellement propre</translation>
</message>
<message>
<source>P: greatest power of one pump, with its valve open and any number running (kW); m: margin; x: share of the rated speed, to which a motor's power is in proportion; Pn: the next standard rating</source>
<translation>P : plus grande puissance d'une pompe, vanne ouverte, quel que soit le nombre en marche (kW) ; m : majoration ; x : fraction de la vitesse nominale, à laquelle la puissance d'un moteur est proportionnelle ; Pn : puissance normalisée supérieure</translation>
</message>
<message>
<source>P: people after n years, at a growth of t a year.</source>
<translation>P : habitants après n années, pour un accroissement de t par an.</translation>
</message>
<message>
<source>P: power (kW); Q: flow (m³/s); H: head (m); η: efficiency</source>
<translation>P : puissance (kW) ; Q : débit (m³/s) ; H : HMT (m) ; η : rendement</translation>
</message>
<message>
<source>P: power drawn; η: efficiency of the pumps; ηv: that of a speed drive, if any</source>
<translation>P : puissance absorbée ; η : rendement des pompes ; ηv : celui du variateur, s'il y en a un</translation>
</message>
<message>
<source>P: power; Q: flow; H: total pump head; η: efficiency; m: margin</source>
<translation>P : puissance ; Q : débit ; H : HMT ; η : rendement ; m : marge</translation>
</message>
<message>
<source>PATH_NODES names "{name}", and {count} nodes have that node_id. Correct it, or click the path's ends on the map.</source>
<translation>PATH_NODES cite « {name} », et {count} nœuds ont ce node_id. Corrigez-le, ou cliquez les extrémités du parcours sur la carte.</translation>
</message>
<message>
<source>POPULATION needs buildings to be shared among.</source>
<translation>POPULATION demande des bâtiments entre lesquels la répartir.</translation>
</message>
<message>
<source>PVC</source>
<translation>PVC</translation>
</message>
<message>
<source>PVC, and concrete above its largest size</source>
<translation>PVC, et béton au-delà de son plus grand diamètre</translation>
</message>
<message>
<source>Paper</source>
<translation>Format du papier</translation>
</message>
<message>
<source>Park</source>
<translation>Parc</translation>
</message>
<message>
<source>Part</source>
<translation>Lot</translation>
</message>
<message>
<source>Part full, the water has the depth h at which the pipe carries its design flow. θ: angle at the centre of the wetted arc (rad).</source>
<translation>En section partielle, la hauteur d'eau h est celle pour laquelle le tronçon écoule son débit de projet. θ : angle au centre de l'arc mouillé (rad).</translation>
</message>
<message>
<source>Part of the study</source>
<translation>Partie de l’étude</translation>
</message>
<message>
<source>Part-full flow and cleansing</source>
<translation>Remplissage et autocurage</translation>
</message>
<message>
<source>Partial distance (m)</source>
<translation>Distances partielles (m)</translation>
</message>
<message>
<source>Partial estimate</source>
<translation>Estimation partielle</translation>
</message>
<message>
<source>Parts a water network into the segments that its isolating valves can shut, and shuts each in turn, at the peak hour and with the tanks at their floor_m. Counts the people who are then cut off or under the pressure that you set, in short_pop, and their demand in short_ls. People are counted at their nodes.

The valves are those of the fittings, and the nodes whose kind is valve. With none, each pipe is shut alone.

Pipes need their bore in diam_mm. The result of a design or of a solve brings its demand with it.</source>
<translation>Découpe un réseau d'eau en biefs que ses vannes de sectionnement peuvent isoler, et isole chacun à son tour, à l'heure de pointe et réservoirs à leur floor_m. Compte dans short_pop les habitants alors coupés ou sous la pression choisie, et leur demande dans short_ls. Les habitants sont comptés à leurs nœuds.

Les vannes sont celles de la couche des équipements et les nœuds de type valve. S'il n'y en a aucune, chaque conduite est isolée seule.

Les conduites doivent avoir leur diamètre intérieur dans diam_mm. Le résultat d'un dimensionnement ou d'un calcul apporte sa demande.</translation>
</message>
<message>
<source>Parts to design</source>
<translation>Parties à dimensionner</translation>
</message>
<message>
<source>Pass under, invert {level:.2f}</source>
<translation>Passage dessous, Fe {level:.2f}</translation>
</message>
<message>
<source>Pattern</source>
<translation>Courbe de modulation</translation>
</message>
<message>
<source>Pattern Start is not a whole number of pattern steps. EPANET may then change the multipliers late, and AEP does not, so results over time may differ.</source>
<translation>Pattern Start n'est pas un nombre entier de pas de modulation. EPANET peut alors changer les coefficients en retard, mais pas AEP : les résultats dans le temps peuvent différer.</translation>
</message>
<message>
<source>Pattern of the pump's speed</source>
<translation>Modulation de la vitesse de la pompe</translation>
</message>
<message>
<source>Pattern of the reservoir's level</source>
<translation>Modulation du niveau de la bâche</translation>
</message>
<message>
<source>Peak day</source>
<translation>Jour de pointe</translation>
</message>
<message>
<source>Peak day (m³)</source>
<translation>Jour de pointe (m³)</translation>
</message>
<message>
<source>Peak day {range} m³/ha</source>
<translation>Jour de pointe {range} m³/ha</translation>
</message>
<message>
<source>Peak factor</source>
<translation>Coefficient de pointe</translation>
</message>
<message>
<source>Peak factor of foul flow</source>
<translation>Coefficient de pointe des eaux usées</translation>
</message>
<message>
<source>Peak factor on every demand</source>
<translation>Coefficient de pointe sur toutes les demandes</translation>
</message>
<message>
<source>Peak factor on given flows</source>
<translation>Coefficient de pointe sur les débits donnés</translation>
</message>
<message>
<source>Peak factor within working hours</source>
<translation>Coefficient de pointe pendant les heures de travail</translation>
</message>
<message>
<source>Peak foul flow (L/s)</source>
<translation>Débit de pointe d'eaux usées (L/s)</translation>
</message>
<message>
<source>Peak hour (L/s)</source>
<translation>Heure de pointe (L/s)</translation>
</message>
<message>
<source>Peak inflow (L/s)</source>
<translation>Débit de pointe entrant (L/s)</translation>
</message>
<message>
<source>Peak-day demand (m³ a day)</source>
<translation>Besoins du jour de pointe (m³ par jour)</translation>
</message>
<message>
<source>Peak-day factor Kj</source>
<translation>Coefficient de pointe journalière Kj</translation>
</message>
<message>
<source>Peak-hour factor Ko</source>
<translation>Coefficient de pointe horaire Ko</translation>
</message>
<message>
<source>Peak-hour factor α</source>
<translation>Coefficient de pointe horaire α</translation>
</message>
<message>
<source>Peak-hour factor β</source>
<translation>Coefficient de pointe horaire β</translation>
</message>
<message>
<source>People</source>
<translation>Habitants</translation>
</message>
<message>
<source>People at the horizon</source>
<translation>Habitants à l'horizon</translation>
</message>
<message>
<source>People at the horizon: {FUTURE_POPULATION:.0f}.</source>
<translation>Habitants à l'horizon : {FUTURE_POPULATION:.0f}.</translation>
</message>
<message>
<source>People draw their water from</source>
<translation>Mode de desserte</translation>
</message>
<message>
<source>People for each valve on a connection, where no buildings are drawn</source>
<translation>Habitants par réducteur de branchement, en l'absence de bâtiments</translation>
</message>
<message>
<source>People served</source>
<translation>Population desservie</translation>
</message>
<message>
<source>People short while it is shut</source>
<translation>Habitants manquant d'eau pendant la coupure</translation>
</message>
<message>
<source>People today, beside the layers'</source>
<translation>Habitants actuels, en plus de ceux des couches</translation>
</message>
<message>
<source>People with a valve on their connection</source>
<translation>Habitants ayant un réducteur sur leur branchement</translation>
</message>
<message>
<source>People's mean use on the peak day (L/s)</source>
<translation>Consommation moyenne des habitants le jour de pointe (L/s)</translation>
</message>
<message>
<source>People's use at the peak hour (L/s)</source>
<translation>Consommation des habitants à l'heure de pointe (L/s)</translation>
</message>
<message>
<source>People, up to</source>
<translation>Habitants, jusqu'à</translation>
</message>
<message>
<source>Pipe</source>
<translation>Conduite</translation>
</message>
<message>
<source>Pipe (rising mains: {cover:.2f} m of cover)</source>
<translation>Conduite (refoulements : {cover:.2f} m de couverture)</translation>
</message>
<message>
<source>Pipe catalogue</source>
<translation>Catalogue de conduites</translation>
</message>
<message>
<source>Pipe for each hydrant allowed for (m)</source>
<translation>Longueur de conduite par poteau d'incendie prévu (m)</translation>
</message>
<message>
<source>Pipe midpoints</source>
<translation>Milieux des tronçons</translation>
</message>
<message>
<source>Pipe sizes</source>
<translation>Diamètres</translation>
</message>
<message>
<source>Pipe that a pump or valve feeds</source>
<translation>Conduite qu'alimente la pompe ou la vanne</translation>
</message>
<message>
<source>Pipe that breaks a rule</source>
<translation>Conduite non conforme</translation>
</message>
<message>
<source>Pipe with a check valve</source>
<translation>Conduite à clapet anti-retour</translation>
</message>
<message>
<source>Pipe {name}</source>
<translation>Conduite {name}</translation>
</message>
<message>
<source>Pipe {name}, which has the least, at {flow:.2f} L/s.</source>
<translation>Tronçon {name}, le plus défavorable, à {flow:.2f} L/s.</translation>
</message>
<message>
<source>Pipe, supplied and laid</source>
<translation>Conduite, fourniture et pose</translation>
</message>
<message>
<source>Pipe, under at least {cover:.2f} m of cover</source>
<translation>Conduite, sous au moins {cover:.2f} m de couverture</translation>
</message>
<message>
<source>Pipe, under {cover:.2f} m of cover</source>
<translation>Conduite, sous {cover:.2f} m de couverture</translation>
</message>
<message>
<source>Pipe: {rule}</source>
<translation>Conduite : {rule}</translation>
</message>
<message>
<source>Pipes</source>
<translation>Conduites</translation>
</message>
<message>
<source>Pipes and cables in the ground. Each lies under buried_m of cover, or else between the inverts inv_up_m and inv_dn_m. The pipes of another design will do as they are.</source>
<translation>Conduites et câbles enterrés. Chacun est sous une couverture buried_m, ou bien entre les radiers inv_up_m et inv_dn_m. Les conduites d'un autre dimensionnement conviennent telles quelles.</translation>
</message>
<message>
<source>Pipes and pumping make {cost} of that, and are all that the sizing of the main counts; the rest is an allowance for the ground and the works, to compare routes.</source>
<translation>Les conduites et le pompage y entrent pour {cost}, seule part que compte le dimensionnement de l'adduction ; le reste est une provision pour le terrain et les ouvrages, qui sert à comparer les tracés.</translation>
</message>
<message>
<source>Pipes in order, with their direction</source>
<translation>Conduites dans l'ordre, avec leur sens</translation>
</message>
<message>
<source>Pipes laid deeper, so as to stay under the grade line</source>
<translation>Conduites posées en surprofondeur, pour rester sous la ligne piézométrique</translation>
</message>
<message>
<source>Pipes of a pumped main</source>
<translation>Conduites d'une adduction par refoulement</translation>
</message>
<message>
<source>Pipes of the mains</source>
<translation>Conduites d’adduction</translation>
</message>
<message>
<source>Pipes over time</source>
<translation>Conduites dans le temps</translation>
</message>
<message>
<source>Pipes run straight between manholes, no two manholes share a place, and rising mains lie beside the sewers.</source>
<translation>Les tronçons sont rectilignes entre regards, deux regards ne se superposent jamais, et les refoulements longent les collecteurs.</translation>
</message>
<message>
<source>Pipes sized for the storm's peaks</source>
<translation>Conduites dimensionnées pour les pointes de la simulation</translation>
</message>
<message>
<source>Pipes sized: {count}, {km:.3f} km, for a cost of {cost}.</source>
<translation>Conduites dimensionnées : {count}, {km:.3f} km, pour un coût de {cost}.</translation>
</message>
<message>
<source>Pipes that cross with no manhole pass {gap:g} m or more clear of each other.</source>
<translation>Les tronçons qui se croisent sans regard passent à {gap:g} m au moins l'un de l'autre.</translation>
</message>
<message>
<source>Pipes that double or replace another</source>
<translation>Conduites de doublement ou de remplacement</translation>
</message>
<message>
<source>Pipes that exist</source>
<translation>Conduites existantes</translation>
</message>
<message>
<source>Pipes that exist, and are left out of the cost: {count:.0f}.</source>
<translation>Tronçons existants, exclus du coût : {count:.0f}.</translation>
</message>
<message>
<source>Pipes that need a right of way: {wayleave_km:.3f} km.</source>
<translation>Conduites en servitude de passage : {wayleave_km:.3f} km.</translation>
</message>
<message>
<source>Pipes that run full</source>
<translation>Conduites en charge</translation>
</message>
<message>
<source>Pipes whose flow is charted, such as P1; P8</source>
<translation>Conduites dont le débit est tracé, par exemple P1; P8</translation>
</message>
<message>
<source>Pipes with a Strickler coefficient of their own: {count:.0f}.</source>
<translation>Tronçons ayant leur propre coefficient de Strickler : {count:.0f}.</translation>
</message>
<message>
<source>Pipes with no ground level, whose cover, depth and flooding are not judged: {count:.0f}.</source>
<translation>Tronçons sans cote de terrain, dont la couverture, la profondeur et le débordement ne sont pas vérifiés : {count:.0f}.</translation>
</message>
<message>
<source>Pipes, each taking the ground nearest to it</source>
<translation>Les tronçons, chacun prenant le terrain le plus proche</translation>
</message>
<message>
<source>Pipes, when no catalogue is given</source>
<translation>Conduites, en l'absence de catalogue</translation>
</message>
<message>
<source>Pipes: material, size, name, length, slope.</source>
<translation>Conduites : matériau, DN, nom, longueur, pente.</translation>
</message>
<message>
<source>Pipes: {km:.3f} km, with a bore of {least:g} mm, costing {cost}.</source>
<translation>Conduites : {km:.3f} km, de {least:g} mm de diamètre intérieur, pour un coût de {cost}.</translation>
</message>
<message>
<source>Pipes: {km:.3f} km, with bores of {least:g} to {most:g} mm, costing {cost}.</source>
<translation>Conduites : {km:.3f} km, de {least:g} à {most:g} mm de diamètre intérieur, pour un coût de {cost}.</translation>
</message>
<message>
<source>Pipes: {km:.3f} km. Dug: {EXCAVATION_M3:.1f} m³. Surplus: {SURPLUS_M3:.1f} m³.</source>
<translation>Conduites : {km:.3f} km. Déblais : {EXCAVATION_M3:.1f} m³. Excédent : {SURPLUS_M3:.1f} m³.</translation>
</message>
<message>
<source>Pipes: {pipes}, {km:.3f} km. Demand at the start: {demand:.2f} L/s.</source>
<translation>Conduites : {pipes}, {km:.3f} km. Demande au départ : {demand:.2f} L/s.</translation>
</message>
<message>
<source>Pipes: {pipes}, {km:.3f} km. Demand: {demand:.2f} L/s.</source>
<translation>Conduites : {pipes}, {km:.3f} km. Demande : {demand:.2f} L/s.</translation>
</message>
<message>
<source>Pipes: {pipes}, {km:.3f} km. Nodes: {nodes}. Pieces: {pieces}. Loops: {loops}.</source>
<translation>Tronçons : {pipes}, {km:.3f} km. Nœuds : {nodes}. Parties connexes : {pieces}. Mailles : {loops}.</translation>
</message>
<message>
<source>Pipework and suction</source>
<translation>Tuyauterie et aspiration</translation>
</message>
<message>
<source>Pit of the pumps, by its volume</source>
<translation>Fosse des pompes, au volume</translation>
</message>
<message>
<source>Place</source>
<translation>Lieu</translation>
</message>
<message>
<source>Place a basin or an overflow above it, or raise the limit.</source>
<translation>Placez un bassin ou un déversoir à l'amont, ou augmentez la limite.</translation>
</message>
<message>
<source>Place break-pressure tanks</source>
<translation>Placer des brise-charges</translation>
</message>
<message>
<source>Place flow control valves at the tanks of a branched main</source>
<translation>Placer des limiteurs de débit aux réservoirs d’une adduction ramifiée</translation>
</message>
<message>
<source>Place in the station</source>
<translation>Emplacement dans la station</translation>
</message>
<message>
<source>Place none here</source>
<translation>Ne rien placer ici</translation>
</message>
<message>
<source>Place of the least pressure (m)</source>
<translation>Position de la pression minimale (m)</translation>
</message>
<message>
<source>Place relay stations</source>
<translation>Placer des stations de reprise</translation>
</message>
<message>
<source>Place relief valves at the ends of gravity mains</source>
<translation>Placer des soupapes de décharge à l'extrémité des adductions gravitaires</translation>
</message>
<message>
<source>Place valves and fittings</source>
<translation>Implanter la robinetterie et les pièces spéciales</translation>
</message>
<message>
<source>Placed as</source>
<translation>Placé en tant que</translation>
</message>
<message>
<source>Placed automatically</source>
<translation>Placé automatiquement</translation>
</message>
<message>
<source>Placed by the design, within reach of every building</source>
<translation>Implantés par le calcul, à portée de chaque bâtiment</translation>
</message>
<message>
<source>Placing the fittings</source>
<translation>Implantation des équipements</translation>
</message>
<message>
<source>Plan</source>
<translation>Plan</translation>
</message>
<message>
<source>Plan a water scheme</source>
<translation>Établir un schéma d'eau potable</translation>
</message>
<message>
<source>Plan a water scheme…</source>
<translation>Établir un schéma d'eau potable…</translation>
</message>
<message>
<source>Plan for CAD</source>
<translation>Plan pour la DAO</translation>
</message>
<message>
<source>Plan length (m)</source>
<translation>Longueur en plan (m)</translation>
</message>
<message>
<source>Plan of the routes, and the ground along their last branch</source>
<translation>Plan des tracés, et terrain le long de leur dernière antenne</translation>
</message>
<message>
<source>Plan of the routes, and the ground along them</source>
<translation>Plan des tracés, et terrain le long de chacun</translation>
</message>
<message>
<source>Plan sheet</source>
<translation>Tracé en plan</translation>
</message>
<message>
<source>Plan the water scheme: streets, tanks and pressure zones</source>
<translation>Établir le schéma d'eau potable : rues, réservoirs et étages de pression</translation>
</message>
<message>
<source>Plan to flush here, close a loop, or make the tank turn over faster.</source>
<translation>Prévoyez une purge ici, fermez une maille ou renouvelez plus vite l'eau du réservoir.</translation>
</message>
<message>
<source>Plan to flush it.</source>
<translation>Prévoyez des purges.</translation>
</message>
<message>
<source>Plan view</source>
<translation>Vue en plan</translation>
</message>
<message>
<source>Planned works</source>
<translation>Ouvrages projetés</translation>
</message>
<message>
<source>Plans a town's whole distribution from its streets, its buildings or catchments, and a DEM. It chooses the streets that need a pipe, the sites, levels and volumes of tanks or towers, their feeders, the pressure zones with their reducing valves and boosters, the second ways that limit what a broken pipe cuts off, the hydrants, and then the sizes.

What you have settled is kept. Among the nodes, give a tank with its levels, or only its site. Draw a reducing valve with its setting to fix a zone's level, and close pipes to fix its boundary. A pipe with keep or fix_dn is laid as you say.

A patch too small for a zone gets valves on its connections. A building that no zone can serve is flagged, with what would serve it.

Each tank is filled from outside the network, at its feed_ls. Design those mains next.

For a village, give its routes, its spring and its standposts, or have these placed by walking distance. It then gets tanks in line, break-pressure tanks, small pipes, and an orifice for each tap. Criteria left at a town's defaults take a village's.</source>
<translation>Établit toute la distribution d'une ville à partir de ses rues, de ses bâtiments ou bassins, et d'un MNT. L'algorithme choisit les rues à équiper, l'implantation, les cotes et le volume des réservoirs ou châteaux d'eau, leurs départs, les étages de pression avec leurs réducteurs et surpresseurs, les maillages de secours qui limitent l'effet d'une rupture, les poteaux d'incendie, puis les diamètres.

Ce que vous avez arrêté est conservé. Parmi les nœuds, donnez un réservoir avec ses cotes, ou seulement son site. Dessinez un réducteur avec sa consigne pour fixer la cote d'un étage, et fermez des conduites pour en fixer la limite. Une conduite portant keep ou fix_dn est posée comme vous l'indiquez.

Un secteur trop petit pour former un étage reçoit des réducteurs sur ses branchements. Un bâtiment qu'aucun étage ne peut desservir est signalé, avec ce qui le desservirait.

Chaque réservoir est rempli de l'extérieur du réseau, à son débit feed_ls. Dimensionnez ensuite ces adductions.

Pour un village, donnez ses tracés, sa source et ses bornes-fontaines, ou laissez implanter celles-ci selon la distance de marche. Il reçoit alors des réservoirs en ligne, des brise-charges, de petits diamètres et un diaphragme par robinet. Les critères laissés aux valeurs par défaut d'une ville prennent celles d'un village.</translation>
</message>
<message>
<source>Plastic</source>
<translation>Plastique</translation>
</message>
<message>
<source>Points on the main, or the fittings layer of a pumped or gravity main.</source>
<translation>Des points sur la conduite, ou la couche des accessoires d'un refoulement ou d'une adduction gravitaire.</translation>
</message>
<message>
<source>Points to check</source>
<translation>Points à vérifier</translation>
</message>
<message>
<source>Poisson's ratio of the soil</source>
<translation>Coefficient de Poisson du sol</translation>
</message>
<message>
<source>Polyethylene (PE 100)</source>
<translation>Polyéthylène (PE 100)</translation>
</message>
<message>
<source>Population</source>
<translation>Population</translation>
</message>
<message>
<source>Position</source>
<translation>Rang</translation>
</message>
<message>
<source>Power charge (per kW and year)</source>
<translation>Prime de puissance (par kW et par an)</translation>
</message>
<message>
<source>Power drawn (kW)</source>
<translation>Puissance absorbée (kW)</translation>
</message>
<message>
<source>Power given to the water (kW)</source>
<translation>Puissance transmise à l'eau (kW)</translation>
</message>
<message>
<source>Power law, K L Q^β / D^m</source>
<translation>Loi puissance, K L Q^β / D^m</translation>
</message>
<message>
<source>Power law: material</source>
<translation>Loi puissance : matériau</translation>
</message>
<message>
<source>Power law: your own K</source>
<translation>Loi puissance : votre K</translation>
</message>
<message>
<source>Power law: your own m</source>
<translation>Loi puissance : votre m</translation>
</message>
<message>
<source>Power law: your own β</source>
<translation>Loi puissance : votre β</translation>
</message>
<message>
<source>Power of each pump (kW)</source>
<translation>Puissance de chaque pompe (kW)</translation>
</message>
<message>
<source>Power of the booster at its duty (kW)</source>
<translation>Puissance du surpresseur à son point nominal (kW)</translation>
</message>
<message>
<source>Power that one pump takes (kW)</source>
<translation>Puissance absorbée par une pompe (kW)</translation>
</message>
<message>
<source>Preliminary design for {volume:.0f} m³: {INSIDE_M:.2f} m across, {WATER_M:.2f} m of water, wall of {THICKNESS_M:.2f} m, {CONCRETE_M3:.1f} m³ of concrete.</source>
<translation>Prédimensionnement pour {volume:.0f} m³ : {INSIDE_M:.2f} m de diamètre, {WATER_M:.2f} m d'eau, paroi de {THICKNESS_M:.2f} m, {CONCRETE_M3:.1f} m³ de béton.</translation>
</message>
<message>
<source>Preparing the results</source>
<translation>Préparation des résultats</translation>
</message>
<message>
<source>Present cost</source>
<translation>Coût actualisé</translation>
</message>
<message>
<source>Present cost of lifting 1 m³ a day by 1 m</source>
<translation>Coût actualisé du relèvement de 1 m³ par jour sur 1 m</translation>
</message>
<message>
<source>Pressure</source>
<translation>Pression</translation>
</message>
<message>
<source>Pressure (m)</source>
<translation>Pression (m)</translation>
</message>
<message>
<source>Pressure above the greatest allowed</source>
<translation>Pression supérieure au maximum admis</translation>
</message>
<message>
<source>Pressure above the pipe's class</source>
<translation>Pression supérieure à la pression nominale de la conduite</translation>
</message>
<message>
<source>Pressure above this node's pmax_m</source>
<translation>Pression supérieure au pmax_m de ce nœud</translation>
</message>
<message>
<source>Pressure at rest (m)</source>
<translation>Pression statique (m)</translation>
</message>
<message>
<source>Pressure at rest above the greatest allowed</source>
<translation>Pression statique supérieure au maximum admis</translation>
</message>
<message>
<source>Pressure at the fire flow (m)</source>
<translation>Pression au débit d'incendie (m)</translation>
</message>
<message>
<source>Pressure at which all is drawn (m)</source>
<translation>Pression à laquelle tout est soutiré (m)</translation>
</message>
<message>
<source>Pressure at which nothing is drawn (m)</source>
<translation>Pression à laquelle rien n'est soutiré (m)</translation>
</message>
<message>
<source>Pressure below the least allowed</source>
<translation>Pression inférieure au minimum admis</translation>
</message>
<message>
<source>Pressure class (bar)</source>
<translation>Pression nominale (bar)</translation>
</message>
<message>
<source>Pressure held downstream (m)</source>
<translation>Consigne aval (m)</translation>
</message>
<message>
<source>Pressure left at its highest tap (m)</source>
<translation>Pression résiduelle à son robinet le plus haut (m)</translation>
</message>
<message>
<source>Pressure main</source>
<translation>Conduite en charge</translation>
</message>
<message>
<source>Pressure of a thrust block on the soil (kPa)</source>
<translation>Contrainte d'une butée sur le sol (kPa)</translation>
</message>
<message>
<source>Pressure on the taps and on the pipes</source>
<translation>Pression aux robinets et dans les conduites</translation>
</message>
<message>
<source>Pressure over the run: from {low:.1f} m at {worst} to {high:.1f} m at {best}.</source>
<translation>Pression sur la durée simulée : de {low:.1f} m en {worst} à {high:.1f} m en {best}.</translation>
</message>
<message>
<source>Pressure runs from {PMIN_M:.1f} m at {low} to {PMAX_M:.1f} m at {high}.</source>
<translation>La pression va de {PMIN_M:.1f} m en {low} à {PMAX_M:.1f} m en {high}.</translation>
</message>
<message>
<source>Pressure under which people are short (m)</source>
<translation>Pression sous laquelle l'eau manque (m)</translation>
</message>
<message>
<source>Pressure with the likely taps open (m)</source>
<translation>Pression au débit probable (m)</translation>
</message>
<message>
<source>Pressure zone</source>
<translation>Étage de pression</translation>
</message>
<message>
<source>Pressure zones</source>
<translation>Étages de pression</translation>
</message>
<message>
<source>Pressure {range} m</source>
<translation>Pression {range} m</translation>
</message>
<message>
<source>Pressure-reducing valve</source>
<translation>Réducteur de pression</translation>
</message>
<message>
<source>Pressure-sustaining valve</source>
<translation>Stabilisateur de pression amont</translation>
</message>
<message>
<source>Pressures and fire</source>
<translation>Pressions et incendie</translation>
</message>
<message>
<source>Price here (% of the catalogue's)</source>
<translation>Prix à cet endroit (% de celui du catalogue)</translation>
</message>
<message>
<source>Price of a backdrop (per m of fall and 300 mm of bore)</source>
<translation>Prix d'une chute accompagnée (par m de chute et 300 mm de diamètre)</translation>
</message>
<message>
<source>Price of a basin (per m³ held)</source>
<translation>Prix d'un bassin (par m³ stocké)</translation>
</message>
<message>
<source>Price of a booster, with its upkeep</source>
<translation>Prix d'un surpresseur, avec son entretien</translation>
</message>
<message>
<source>Price of a break-pressure tank</source>
<translation>Prix d'un brise-charge</translation>
</message>
<message>
<source>Price of a cistern with a hand pump, with renewals</source>
<translation>Prix d'une citerne avec pompe à main, renouvellements compris</translation>
</message>
<message>
<source>Price of a gully, with its lead</source>
<translation>Prix d'un avaloir, avec son branchement</translation>
</message>
<message>
<source>Price of a lift station, with its running</source>
<translation>Prix d'un poste de relevage, exploitation comprise</translation>
</message>
<message>
<source>Price of a manhole</source>
<translation>Prix d'un regard</translation>
</message>
<message>
<source>Price of a metre</source>
<translation>Prix du mètre linéaire</translation>
</message>
<message>
<source>Price of a metre of tower under 500 m³</source>
<translation>Prix d'un mètre de fût sous une cuve de 500 m³</translation>
</message>
<message>
<source>Price of a metre of trench</source>
<translation>Prix d'un mètre de tranchée</translation>
</message>
<message>
<source>Price of a pumping station</source>
<translation>Prix d'une station de pompage</translation>
</message>
<message>
<source>Price of a reducing valve at a standpost, with renewals</source>
<translation>Prix d'un réducteur de pression de borne-fontaine, renouvellements compris</translation>
</message>
<message>
<source>Price of a reducing valve, with chamber and upkeep</source>
<translation>Prix d'un réducteur de pression, avec regard et entretien</translation>
</message>
<message>
<source>Price of a right of way (per m)</source>
<translation>Prix d'une servitude de passage (par m)</translation>
</message>
<message>
<source>Price of a side weir (per m)</source>
<translation>Prix d'un seuil latéral (par m)</translation>
</message>
<message>
<source>Price of a tank of 500 m³, with its site</source>
<translation>Prix d'un réservoir de 500 m³, avec son site</translation>
</message>
<message>
<source>Price of a valve on a connection, with renewals</source>
<translation>Prix d'un réducteur sur branchement, avec ses renouvellements</translation>
</message>
<message>
<source>Price of a village's break-pressure tank</source>
<translation>Prix d'un brise-charge villageois</translation>
</message>
<message>
<source>Price of an outfall on receiving water</source>
<translation>Prix d'un exutoire au milieu récepteur</translation>
</message>
<message>
<source>Price of an overflow's or a basin's outlet chamber</source>
<translation>Prix de la chambre d'un déversoir ou de l'ouvrage de fuite d'un bassin</translation>
</message>
<message>
<source>Price of cast iron, for Vibert's guide (per kg)</source>
<translation>Prix de la fonte, pour la formule de Vibert (par kg)</translation>
</message>
<message>
<source>Price of each person who hangs on a booster, or beyond the limit on one street</source>
<translation>Prix de chaque habitant qui dépend d'un surpresseur ou, au-delà de la limite, d'une seule rue</translation>
</message>
<message>
<source>Price of energy (per kWh)</source>
<translation>Prix de l'énergie (par kWh)</translation>
</message>
<message>
<source>Price of its shaft (per m of depth)</source>
<translation>Prix d'une cheminée de regard (par m de profondeur)</translation>
</message>
<message>
<source>Price of on-site treatment (a head)</source>
<translation>Prix de l'assainissement non collectif (par habitant)</translation>
</message>
<message>
<source>Price of one set</source>
<translation>Prix d'un groupe</translation>
</message>
<message>
<source>Price of the pump sets (per kW)</source>
<translation>Prix des groupes de pompage (par kW)</translation>
</message>
<message>
<source>Price of trench, dug and filled (per m³)</source>
<translation>Prix de la tranchée, déblai et remblai (par m³)</translation>
</message>
<message>
<source>Price per kWh</source>
<translation>Prix du kWh</translation>
</message>
<message>
<source>Price per metre</source>
<translation>Prix au mètre</translation>
</message>
<message>
<source>Price schedule</source>
<translation>Bordereau des prix</translation>
</message>
<message>
<source>Price table</source>
<translation>Bordereau des prix</translation>
</message>
<message>
<source>Priced or not</source>
<translation>Avec ou sans prix</translation>
</message>
<message>
<source>Prices</source>
<translation>Prix</translation>
</message>
<message>
<source>Prices and works</source>
<translation>Prix et travaux</translation>
</message>
<message>
<source>Prices the pipes that the price table does not.</source>
<translation>Donne le prix des conduites absentes du bordereau.</translation>
</message>
<message>
<source>Problem</source>
<translation>Anomalie</translation>
</message>
<message>
<source>Problems</source>
<translation>Anomalies</translation>
</message>
<message>
<source>Profiles: {profiles}. Sheets: {sheets}, at a horizontal scale of 1:{scale:g}.</source>
<translation>Profils : {profiles}. Planches : {sheets}, à l'échelle horizontale 1:{scale:g}.</translation>
</message>
<message>
<source>Project</source>
<translation>Projet</translation>
</message>
<message>
<source>Project, for the title block</source>
<translation>Projet, pour le cartouche</translation>
</message>
<message>
<source>Projecting entry</source>
<translation>Entrée rentrante</translation>
</message>
<message>
<source>Propose basins where they save money</source>
<translation>Proposer des bassins là où ils sont économiques</translation>
</message>
<message>
<source>Propose overflows on a combined sewer</source>
<translation>Proposer des déversoirs d'orage sur un réseau unitaire</translation>
</message>
<message>
<source>Propose sewers off the streets</source>
<translation>Proposer des collecteurs hors voirie</translation>
</message>
<message>
<source>Propose the mains that are not drawn</source>
<translation>Proposer les adductions qui ne sont pas tracées</translation>
</message>
<message>
<source>Proposed by the design</source>
<translation>Proposé par le calcul</translation>
</message>
<message>
<source>Proposed by the plan</source>
<translation>Proposé par le schéma</translation>
</message>
<message>
<source>Proposed links</source>
<translation>Liaisons proposées</translation>
</message>
<message>
<source>Protection</source>
<translation>Protection</translation>
</message>
<message>
<source>Provide cathodic protection.</source>
<translation>Prévoyez une protection cathodique.</translation>
</message>
<message>
<source>Pull in the ring beam (t), of radius r.</source>
<translation>Traction dans la ceinture (t), de rayon r.</translation>
</message>
<message>
<source>Pump</source>
<translation>Pompe</translation>
</message>
<message>
<source>Pump and motor</source>
<translation>Groupe électropompe</translation>
</message>
<message>
<source>Pump and system curves</source>
<translation>Courbes des pompes et du réseau</translation>
</message>
<message>
<source>Pump axis</source>
<translation>Axe de la pompe</translation>
</message>
<message>
<source>Pump axis at {axis:.2f} m, {lift:+.2f} m from the water. NPSH margin: {margin:.2f} m.</source>
<translation>Axe de la pompe à {axis:.2f} m, soit {lift:+.2f} m par rapport au plan d'eau. Marge de NPSH : {margin:.2f} m.</translation>
</message>
<message>
<source>Pump curves</source>
<translation>Courbes des pompes</translation>
</message>
<message>
<source>Pump for a low building</source>
<translation>Pompe pour bâtiment en contrebas</translation>
</message>
<message>
<source>Pump head (ft)</source>
<translation>HMT (ft)</translation>
</message>
<message>
<source>Pump head (m)</source>
<translation>HMT (m)</translation>
</message>
<message>
<source>Pump head at no flow, where there is no curve (% of duty)</source>
<translation>Hauteur à débit nul, à défaut de courbe (% de la HMT)</translation>
</message>
<message>
<source>Pump set, on its plinth</source>
<translation>Groupe de pompage, sur son massif</translation>
</message>
<message>
<source>Pump sets on duty</source>
<translation>Groupes en service</translation>
</message>
<message>
<source>Pump sets on standby</source>
<translation>Groupes de secours</translation>
</message>
<message>
<source>Pump speed (%)</source>
<translation>Vitesse de la pompe (%)</translation>
</message>
<message>
<source>Pump, weir, orifice or outlet</source>
<translation>Pompe, déversoir, orifice ou régulateur</translation>
</message>
<message>
<source>Pumped flow (L/s)</source>
<translation>Débit pompé (L/s)</translation>
</message>
<message>
<source>Pumped main</source>
<translation>Adduction par refoulement</translation>
</message>
<message>
<source>Pumped main and Gravity main leave them out of their costs.</source>
<translation>Adduction par refoulement et Adduction gravitaire ne les comptent pas dans leurs coûts.</translation>
</message>
<message>
<source>Pumped or gravity</source>
<translation>Refoulement ou gravitaire</translation>
</message>
<message>
<source>Pumped source</source>
<translation>Point de pompage</translation>
</message>
<message>
<source>Pumped supply (L/s)</source>
<translation>Débit pompé (L/s)</translation>
</message>
<message>
<source>Pumped, gravity or aqueduct</source>
<translation>Refoulement, gravitaire ou aqueduc</translation>
</message>
<message>
<source>Pumping</source>
<translation>Pompage</translation>
</message>
<message>
<source>Pumping ends in a tank at a crest above the tanks, if gravity can serve them.</source>
<translation>Le refoulement se termine dans un ouvrage de mise en charge sur tout point haut qui domine les réservoirs, si la gravité suffit à les desservir.</translation>
</message>
<message>
<source>Pumping hours a day</source>
<translation>Heures de pompage par jour</translation>
</message>
<message>
<source>Pumping station</source>
<translation>Station de pompage</translation>
</message>
<message>
<source>Pumping station {name}</source>
<translation>Station de pompage {name}</translation>
</message>
<message>
<source>Pumping stations</source>
<translation>Stations de pompage</translation>
</message>
<message>
<source>Pumping wins: the best gravity route breaks a rule.</source>
<translation>Le refoulement l'emporte : le meilleur tracé gravitaire enfreint une règle.</translation>
</message>
<message>
<source>Pumping wins: the best gravity route would cost {cost} a year.</source>
<translation>Le refoulement l'emporte : le meilleur tracé gravitaire coûterait {cost} par an.</translation>
</message>
<message>
<source>Pumps</source>
<translation>Pompes</translation>
</message>
<message>
<source>Pumps and air vessels</source>
<translation>Pompes et réservoirs d’air</translation>
</message>
<message>
<source>Pumps and valves follow the model's rules, tested as in EPANET.</source>
<translation>Les pompes et les vannes suivent les règles du modèle, examinées comme dans EPANET.</translation>
</message>
<message>
<source>Pumps are submersible, unless their table says not</source>
<translation>Les pompes sont immergées, sauf mention contraire de leur table</translation>
</message>
<message>
<source>Pumps as adjusted</source>
<translation>Pompes après adaptation</translation>
</message>
<message>
<source>Pumps in series (0 to choose 1 or 2)</source>
<translation>Pompes en série (0 pour choisir entre 1 et 2)</translation>
</message>
<message>
<source>Pumps of {name}</source>
<translation>Pompes de {name}</translation>
</message>
<message>
<source>Pumps running</source>
<translation>Pompes en marche</translation>
</message>
<message>
<source>Pumps running in parallel (0 to choose)</source>
<translation>Pompes en marche en parallèle (0 pour un choix automatique)</translation>
</message>
<message>
<source>Pumps start</source>
<translation>Démarrage des pompes</translation>
</message>
<message>
<source>Pumps stop</source>
<translation>Arrêt des pompes</translation>
</message>
<message>
<source>Pumps, by the number running</source>
<translation>Pompes, selon le nombre en marche</translation>
</message>
<message>
<source>Pumps, with the standby</source>
<translation>Pompes, secours compris</translation>
</message>
<message>
<source>Purpose of the revision</source>
<translation>Objet de la révision</translation>
</message>
<message>
<source>Q: demand (L/s); N: people; d: allowance (L a head a day); p: leakage; Kj: peak-day factor; α β: peak-hour factor Ko; Qb: flow given as such</source>
<translation>Q : demande (L/s) ; N : habitants ; d : dotation (L par habitant et par jour) ; p : fuites ; Kj : coefficient de pointe journalière ; α β : coefficient de pointe horaire Ko ; Qb : débit donné tel quel</translation>
</message>
<message>
<source>Q: design flow (L/s).</source>
<translation>Q : débit de projet (L/s).</translation>
</message>
<message>
<source>Q: flow (m³/s); D: bore (m)</source>
<translation>Q : débit (m³/s) ; D : diamètre intérieur (m)</translation>
</message>
<message>
<source>Q: flow of the main (m³/h); t: time to shut it off (h).</source>
<translation>Q : débit de l'adduction (m³/h) ; t : temps de coupure (h).</translation>
</message>
<message>
<source>Q: outflow (m³/s); S: area of the orifice (m²); h: depth of water (m).</source>
<translation>Q : débit de fuite (m³/s) ; S : section de l'orifice (m²) ; h : hauteur d'eau (m).</translation>
</message>
<message>
<source>Qa: infiltration and point inflows, which are not peaked.</source>
<translation>Qa : eaux parasites et apports ponctuels, sans coefficient de pointe.</translation>
</message>
<message>
<source>Qa: infiltration, point inflows, and what the pumps upstream deliver beyond their own inflow, all running at once.</source>
<translation>Qa : eaux parasites, apports ponctuels, et excédent du débit des pompes amont sur leur débit entrant, toutes en marche à la fois.</translation>
</message>
<message>
<source>Qd, Qe, Qc: flow spilled, peak inflow and flow kept (L/s); L: length of the weir (m); h: water over the crest (m).</source>
<translation>Qd, Qe, Qc : débit déversé, pointe entrante et débit conservé (L/s) ; L : longueur du seuil (m) ; h : lame déversante (m).</translation>
</message>
<message>
<source>Qd: mean flow of the peak day (L/s); N: people; d: allowance (L a day); p: leakage; Kj: peak-day factor</source>
<translation>Qd : débit moyen du jour de pointe (L/s) ; N : habitants ; d : dotation (L par jour) ; p : fuites ; Kj : coefficient de pointe journalière</translation>
</message>
<message>
<source>Qd: mean flow of the peak day (L/s); Qt: flow of those standposts; K: the busiest hour's use over the mean hour's</source>
<translation>Qd : débit moyen du jour de pointe (L/s) ; Qt : débit de ces bornes-fontaines ; K : coefficient de pointe horaire</translation>
</message>
<message>
<source>Qh: mean of the busiest hour (L/s); K: that hour's use over the mean hour's</source>
<translation>Qh : débit moyen de l'heure de pointe (L/s) ; K : rapport de la consommation de cette heure à celle de l'heure moyenne</translation>
</message>
<message>
<source>Qh: mean of the busiest hour; σ² = Σ q² p (1 − p), for taps of flow q that are open for a share p; e = q (1 − p), for the tap in use; z: 1.645; Q₁: largest standpost; Qt: all the taps open</source>
<translation>Qh : moyenne de l'heure de pointe ; σ² = Σ q² p (1 − p), pour des robinets de débit q ouverts une fraction p du temps ; e = q (1 − p), pour le robinet en service ; z : 1,645 ; Q₁ : plus forte borne-fontaine ; Qt : tous les robinets ouverts</translation>
</message>
<message>
<source>Qm: mean foul flow (L/s); r: share of the water that reaches the sewer; N: people served; d: water used (L a head a day).</source>
<translation>Qm : débit moyen d'eaux usées (L/s) ; r : coefficient de rejet ; N : habitants raccordés ; d : dotation (L par habitant et par jour).</translation>
</message>
<message>
<source>Qu: peak foul flow (L/s); p: peak factor.</source>
<translation>Qu : débit de pointe d'eaux usées (L/s) ; p : coefficient de pointe.</translation>
</message>
<message>
<source>Quantities and estimate</source>
<translation>Métré et devis</translation>
</message>
<message>
<source>Quantities and prices</source>
<translation>Quantités et prix</translation>
</message>
<message>
<source>Quantity</source>
<translation>Quantité</translation>
</message>
<message>
<source>Quick</source>
<translation>Rapide</translation>
</message>
<message>
<source>Radial flow</source>
<translation>Centrifuge</translation>
</message>
<message>
<source>Radial to mixed flow</source>
<translation>Centrifuge à hélico-centrifuge</translation>
</message>
<message>
<source>Radius of the dome (m)</source>
<translation>Rayon de la coupole (m)</translation>
</message>
<message>
<source>Rain</source>
<translation>Pluie</translation>
</message>
<message>
<source>Rain (mm/h)</source>
<translation>Pluie (mm/h)</translation>
</message>
<message>
<source>Rain in a year, for the energy of pumps (mm)</source>
<translation>Pluie annuelle, pour l'énergie des pompes (mm)</translation>
</message>
<message>
<source>Rain intensity (L/s/ha)</source>
<translation>Intensité de pluie (L/s/ha)</translation>
</message>
<message>
<source>Rain is carried off by storm sewers ({pipes}).</source>
<translation>Les eaux pluviales sont évacuées par leur propre réseau ({pipes}).</translation>
</message>
<message>
<source>Rain is pumped only as a last resort.</source>
<translation>Les eaux pluviales ne sont pompées qu'en dernier recours.</translation>
</message>
<message>
<source>Rainfall method. V: volume (m³), for the duration t (min) that makes it greatest; Sa: active area (ha); H: depth of rain (mm); W: what structures upstream let through (m³); Q: outflow, less any dry-weather peak (L/s); T: time to empty (h).</source>
<translation>Méthode des pluies. V : volume (m³), pour la durée t (min) qui le rend maximal ; Sa : surface active (ha) ; H : hauteur de pluie (mm) ; W : apport des ouvrages amont (m³) ; Q : débit de fuite, hors pointe de temps sec (L/s) ; T : temps de vidange (h).</translation>
</message>
<message>
<source>Raise EFFORT or change SEED. Else renew kept pipes, add a main, or add a booster.</source>
<translation>Augmentez EFFORT ou changez SEED. Sinon, renouvelez des conduites conservées, ou ajoutez une conduite maîtresse ou un surpresseur.</translation>
</message>
<message>
<source>Raise MAX_PRESSURE_M, or take a route that keeps out of the valley.</source>
<translation>Augmentez MAX_PRESSURE_M, ou choisissez un tracé qui évite la vallée.</translation>
</message>
<message>
<source>Raise it, or give it pipes of its own to serve.</source>
<translation>Surélevez-le, ou donnez-lui ses propres conduites à desservir.</translation>
</message>
<message>
<source>Raise its inflow or the hours of supply, or add a source.</source>
<translation>Augmentez son débit d'alimentation ou les heures d'adduction, ou ajoutez une ressource.</translation>
</message>
<message>
<source>Raise its limit, give it a regulator, or raise MAX_EMPTY_H.</source>
<translation>Augmentez son débit de fuite, donnez-lui un régulateur, ou augmentez MAX_EMPTY_H.</translation>
</message>
<message>
<source>Raise its volume, or leave that empty to get a standard size.</source>
<translation>Augmentez son volume, ou laissez-le vide pour obtenir une capacité normalisée.</translation>
</message>
<message>
<source>Raise limit_ls.</source>
<translation>Augmentez limit_ls.</translation>
</message>
<message>
<source>Raise the dose, or dose again at a tank.</source>
<translation>Augmentez la dose, ou rechlorez à un réservoir.</translation>
</message>
<message>
<source>Raise the least pressure above the head that a standpost loses.</source>
<translation>Portez la pression minimale au-dessus de la perte de charge d'une borne-fontaine.</translation>
</message>
<message>
<source>Raise the source, lower the route or the tank, reduce the flow, widen the pipes, or pump.</source>
<translation>Relevez la source, abaissez le tracé ou le réservoir, réduisez le débit, augmentez les diamètres ou pompez.</translation>
</message>
<message>
<source>Raise the tank, add a booster, or lower pmin_m here.</source>
<translation>Surélevez le réservoir, ajoutez un surpresseur ou baissez pmin_m ici.</translation>
</message>
<message>
<source>Raise the tank, enlarge the pipes or add a booster.</source>
<translation>Surélevez le réservoir, augmentez les diamètres ou ajoutez un surpresseur.</translation>
</message>
<message>
<source>Raise the tank, or free the sizes that are settled on the second way.</source>
<translation>Relevez le réservoir, ou libérez les diamètres imposés sur le second chemin.</translation>
</message>
<message>
<source>Rank</source>
<translation>Rang</translation>
</message>
<message>
<source>Rank as a bottleneck</source>
<translation>Rang parmi les goulots d'étranglement</translation>
</message>
<message>
<source>Ranking of the pumps</source>
<translation>Classement des pompes</translation>
</message>
<message>
<source>Ranking of the variants</source>
<translation>Classement des variantes</translation>
</message>
<message>
<source>Ranking the pumps</source>
<translation>Classement des pompes</translation>
</message>
<message>
<source>Ranks pumps from a table of curves, with the number to run in parallel and in series. For the best, gives the duty points, the four ways to meet the wanted flow with the energy of each, the losses fitting by fitting, the NPSH margin and axis level, the motors, the sump, and the machine hall with its pit and crane.

Give the pipes and nodes that Pumped main wrote, or type the flow, the static lift and the main's length and bore.

The curves have a row for each point: model, q_m3h, h_m and, where known, eff_pct and npshr_m. A model may also be given by its one duty point. Other units are read from the header, such as Q (L/s) or H (ft). A fitting has a side (suction_manifold, suction, delivery or delivery_manifold), a name such as bend, gate, butterfly or check, and a count.</source>
<translation>Classe les pompes d'une table de courbes, avec le nombre à faire tourner en parallèle et en série. Pour la meilleure, donne les points de fonctionnement, les quatre modes d'adaptation au débit désiré avec l'énergie de chacun, les pertes de charge pièce par pièce, la marge de NPSH et la cote de l'axe, les moteurs, la bâche, et la salle des machines avec sa fosse et son appareil de levage.

Donnez les conduites et les nœuds produits par Adduction par refoulement, ou saisissez le débit, la hauteur géométrique, la longueur et le diamètre intérieur du refoulement.

Les courbes ont une ligne par point : model, q_m3h, h_m et, s'ils sont connus, eff_pct et npshr_m. Un modèle peut aussi être donné par son seul point de fonctionnement. Les autres unités sont lues dans l'en-tête, comme Q (L/s) ou H (ft). Une singularité a un emplacement side (suction_manifold, suction, delivery ou delivery_manifold), un nom tel que bend, gate, butterfly ou check, et un nombre.</translation>
</message>
<message>
<source>Ranks routes or schemes on their yearly cost: the repayment of their capital, plus a year's energy and upkeep. A variant that breaks a rule comes last.

Give the settings tables that Pumped main and Gravity main wrote. Runs with the same variant's name add up, and keep the energy cost that they were designed with.

In the table, each row adds a cost to the variant that it names, such as a tank or a station, with its own life in years. The table may also be given alone.</source>
<translation>Classe des tracés ou des schémas selon leur coût annuel : l'amortissement de l'investissement, plus une année d'énergie et d'entretien. Une variante qui enfreint une règle vient en dernier.

Donnez les tables de paramètres produites par Adduction par refoulement et Adduction gravitaire. Les calculs portant le même nom de variante s'additionnent, et gardent le coût d'énergie avec lequel ils ont été dimensionnés.

Dans la table, chaque ligne ajoute un coût à la variante qu'elle nomme, par exemple un réservoir ou une station, avec sa propre durée de vie en années. La table peut aussi être donnée seule.</translation>
</message>
<message>
<source>Rating of each motor (kW)</source>
<translation>Puissance nominale de chaque moteur (kW)</translation>
</message>
<message>
<source>Rational method. Qp: storm flow (L/s); i: intensity (L/s/ha); C: runoff coefficient; A: area (ha). Σ C A is the active area.</source>
<translation>Méthode rationnelle. Qp : débit pluvial (L/s) ; i : intensité (L/s/ha) ; C : coefficient de ruissellement ; A : surface (ha). Σ C A est la surface active.</translation>
</message>
<message>
<source>Rational, with a fixed intensity</source>
<translation>Rationnelle, à intensité fixe</translation>
</message>
<message>
<source>Rational, with the Montana curve</source>
<translation>Rationnelle, avec la courbe de Montana</translation>
</message>
<message>
<source>Raw water taken (m³ a day)</source>
<translation>Eau brute prélevée (m³ par jour)</translation>
</message>
<message>
<source>Reaches</source>
<translation>Biefs</translation>
</message>
<message>
<source>Reaches along the longest main</source>
<translation>Segments sur la conduite la plus longue</translation>
</message>
<message>
<source>Reaches along the longest main (0 to let them be chosen)</source>
<translation>Segments sur la conduite la plus longue (0 pour un choix automatique)</translation>
</message>
<message>
<source>Reading the file</source>
<translation>Lecture du fichier</translation>
</message>
<message>
<source>Reading the layers</source>
<translation>Lecture des couches</translation>
</message>
<message>
<source>Reading the network</source>
<translation>Lecture du réseau</translation>
</message>
<message>
<source>Reading the results</source>
<translation>Lecture des résultats</translation>
</message>
<message>
<source>Reading the study…</source>
<translation>Lecture de l'étude…</translation>
</message>
<message>
<source>Reads a SWMM 5 input file (.inp), in any units, into pipes, nodes and a settings table. Pumps, weirs, orifices and outlets are among the pipes. Keep the three together: given to Simulate storm or to Export to SWMM, they give SWMM's own results again.

You may change sizes, levels, roughness and base flows, and draw or delete pipes. Curves, controls, rain, subcatchments and all else stay in the settings table, as lines of the file.

The file does not say where it lies, so give the CRS of its coordinates if you know it.</source>
<translation>Lit un fichier d'entrée SWMM 5 (.inp), dans toutes les unités, et en fait des conduites, des nœuds et une table des réglages. Pompes, déversoirs, orifices et régulateurs figurent parmi les conduites. Gardez les trois ensemble : donnés à Simuler une pluie ou à Exporter vers SWMM, ils redonnent les résultats de SWMM.

Vous pouvez modifier les dimensions, les cotes, les rugosités et les débits de base, et dessiner ou supprimer des conduites. Les courbes, les règles, la pluie, les sous-bassins et tout le reste demeurent dans la table des réglages, sous forme de lignes du fichier.

Le fichier ne dit pas où il se situe : donnez le SCR de ses coordonnées si vous le connaissez.</translation>
</message>
<message>
<source>Reads an EPANET input file (.inp), in any units, into pipes, nodes and a settings table in metres and litres a second. Keep the three together: given to Solve water network with nothing else set, they give EPANET's result.

The file does not say where it lies, so give the CRS of its coordinates if you know it. Lengths come from the file, not from the drawing.

Controls, rules and leakage are run, and so is chlorine with one dose and the global rates of decay. The rest of water quality, energy and any other section are kept in the settings table, named at each solve, and written again on export.</source>
<translation>Lit un fichier d'entrée EPANET (.inp), dans n'importe quelles unités, et en fait des conduites, des nœuds et une table des paramètres en mètres et en litres par seconde. Gardez les trois ensemble : donnés à « Calculer un réseau d'eau potable » sans autre réglage, ils redonnent le résultat d'EPANET.

Le fichier ne dit pas où il se situe : donnez le SCR de ses coordonnées si vous le connaissez. Les longueurs viennent du fichier et non du dessin.

Les commandes, les règles et les fuites sont calculées, ainsi que le chlore avec une seule dose et les constantes globales de décroissance. Le reste de la qualité de l'eau, l'énergie et toute autre section sont conservés dans la table des paramètres, signalés à chaque calcul et réécrits à l'export.</translation>
</message>
<message>
<source>Receiving waters</source>
<translation>Milieu récepteur</translation>
</message>
<message>
<source>Recorded storm from the rain's table</source>
<translation>Pluie enregistrée de la table de pluie</translation>
</message>
<message>
<source>Recovery (%)</source>
<translation>Taux de conversion (%)</translation>
</message>
<message>
<source>Reducer</source>
<translation>Cône de réduction</translation>
</message>
<message>
<source>Reducing valve at a standpost, in its box</source>
<translation>Réducteur de pression de borne-fontaine, dans son regard</translation>
</message>
<message>
<source>Reducing valve at the inlet of a pressure zone</source>
<translation>Réducteur de pression à l'entrée d'un étage</translation>
</message>
<message>
<source>Reducing valve on a connection</source>
<translation>Réducteur de pression sur branchement</translation>
</message>
<message>
<source>Reducing valves</source>
<translation>Réducteurs de pression</translation>
</message>
<message>
<source>Reducing valves above it</source>
<translation>Réducteurs en amont</translation>
</message>
<message>
<source>Reducing valves, in series</source>
<translation>Réducteurs de pression, en série</translation>
</message>
<message>
<source>Reducing valves: {valves}. Break-pressure tanks: {tanks}. They are not in that cost.</source>
<translation>Réducteurs de pression : {valves}. Brise-charge : {tanks}. Ils ne sont pas compris dans ce coût.</translation>
</message>
<message>
<source>Regulator, at a constant flow</source>
<translation>Régulateur, à débit constant</translation>
</message>
<message>
<source>Reinforcement</source>
<translation>Ferraillage</translation>
</message>
<message>
<source>Reinforcing steel</source>
<translation>Acier pour béton armé</translation>
</message>
<message>
<source>Relay station</source>
<translation>Station de reprise</translation>
</message>
<message>
<source>Relay stations: {count}.</source>
<translation>Stations de reprise : {count}.</translation>
</message>
<message>
<source>Relief (L/s)</source>
<translation>Décharge (L/s)</translation>
</message>
<message>
<source>Relief valve</source>
<translation>Soupape de décharge</translation>
</message>
<message>
<source>Relief valve opens at (m of pressure)</source>
<translation>Tarage de la soupape (m de pression)</translation>
</message>
<message>
<source>Relief valves</source>
<translation>Soupapes de décharge</translation>
</message>
<message>
<source>Renew the pipe that holds it back, or ask less here. MARGINAL_PCT 0 serves it at any cost.</source>
<translation>Renouvelez la conduite qui le limite, ou exigez moins ici. Avec MARGINAL_PCT à 0, il est desservi quel qu'en soit le coût.</translation>
</message>
<message>
<source>Renew the pipe, allow a wider size, or move the hydrant.</source>
<translation>Renouvelez la conduite, autorisez un diamètre plus grand ou déplacez le poteau.</translation>
</message>
<message>
<source>Repayment</source>
<translation>Amortissement</translation>
</message>
<message>
<source>Repayment of the pipes</source>
<translation>Amortissement des conduites</translation>
</message>
<message>
<source>Replace it, or lower MIN_DIAM_MM.</source>
<translation>Remplacez-le, ou diminuez MIN_DIAM_MM.</translation>
</message>
<message>
<source>Replaces an old pipe</source>
<translation>Remplacement d'une conduite ancienne</translation>
</message>
<message>
<source>Report loose ends within (m)</source>
<translation>Signaler les extrémités libres à moins de (m)</translation>
</message>
<message>
<source>Reserve of water (% of the most air)</source>
<translation>Réserve d'eau (% du volume d'air maximal)</translation>
</message>
<message>
<source>Reservoir</source>
<translation>Plan d'eau</translation>
</message>
<message>
<source>Reservoirs</source>
<translation>Plans d'eau</translation>
</message>
<message>
<source>Resistivity below which metal needs cathodic protection (Ω·m)</source>
<translation>Résistivité sous laquelle le métal exige une protection cathodique (Ω·m)</translation>
</message>
<message>
<source>Restoring road surfaces</source>
<translation>Réfection des chaussées</translation>
</message>
<message>
<source>Result layers and their settings tables</source>
<translation>Couches de résultats et leurs tables des paramètres</translation>
</message>
<message>
<source>Results</source>
<translation>Résultats</translation>
</message>
<message>
<source>Results over time</source>
<translation>Résultats dans le temps</translation>
</message>
<message>
<source>Results without their settings table</source>
<translation>Résultats sans leur table des paramètres</translation>
</message>
<message>
<source>Return period (years)</source>
<translation>Période de retour (ans)</translation>
</message>
<message>
<source>Return period, among those of the rain's table (years)</source>
<translation>Période de retour, parmi celles de la table de pluie (ans)</translation>
</message>
<message>
<source>Revision</source>
<translation>Indice</translation>
</message>
<message>
<source>Revision index, for the title block</source>
<translation>Indice de révision, pour le cartouche</translation>
</message>
<message>
<source>Revision {index} is issued in {folder}. Sheets concerned: {count}.</source>
<translation>L'indice {index} est diffusé dans {folder}. Planches concernées : {count}.</translation>
</message>
<message>
<source>Revisions</source>
<translation>Indices de révision</translation>
</message>
<message>
<source>Right of way off the streets</source>
<translation>Servitude de passage hors voirie</translation>
</message>
<message>
<source>Ring beam</source>
<translation>Ceinture</translation>
</message>
<message>
<source>Ring, or path between sources</source>
<translation>Maille fermée, ou chemin entre sources</translation>
</message>
<message>
<source>Rise of that price with depth (% per m)</source>
<translation>Majoration du prix de la tranchée avec la profondeur (% par m)</translation>
</message>
<message>
<source>Rise of the dome (m)</source>
<translation>Flèche de la coupole (m)</translation>
</message>
<message>
<source>Riser</source>
<translation>Colonne d'exhaure</translation>
</message>
<message>
<source>Riser and cable in a borehole</source>
<translation>Colonne montante et câble d'un forage</translation>
</message>
<message>
<source>Rising main</source>
<translation>Refoulement</translation>
</message>
<message>
<source>Rising mains</source>
<translation>Conduites de refoulement</translation>
</message>
<message>
<source>Rising numbers, parted by spaces. They class both digging and manholes.</source>
<translation>Nombres croissants, séparés par des espaces. Ils classent les fouilles et les regards.</translation>
</message>
<message>
<source>Rivers or a shore. A storm sewer chooses its outfalls on them, and the links that reach them. A line's level_m is the lowest level at which to reach it.</source>
<translation>Cours d'eau ou rivage. Un réseau pluvial y choisit ses exutoires, et les liaisons qui les atteignent. Le level_m d'une ligne est la cote la plus basse à laquelle y arriver.</translation>
</message>
<message>
<source>Road surface</source>
<translation>Revêtement de chaussée</translation>
</message>
<message>
<source>Road surface to restore, where a line has none given</source>
<translation>Revêtement à refaire, pour les lignes qui n'en précisent pas</translation>
</message>
<message>
<source>Road surface, cut and restored</source>
<translation>Découpe et réfection de chaussée</translation>
</message>
<message>
<source>Roads</source>
<translation>Routes</translation>
</message>
<message>
<source>Roughness (mm)</source>
<translation>Rugosité (mm)</translation>
</message>
<message>
<source>Roughness before ageing, and sizes imposed</source>
<translation>Rugosité avant vieillissement, et diamètres imposés</translation>
</message>
<message>
<source>Roughness or C taken by default</source>
<translation>Rugosité ou C pris par défaut</translation>
</message>
<message>
<source>Roughness where a pipe has none (mm)</source>
<translation>Rugosité des conduites qui n'en ont pas (mm)</translation>
</message>
<message>
<source>Rounded bend</source>
<translation>Coude arrondi</translation>
</message>
<message>
<source>Rounded entry</source>
<translation>Entrée arrondie</translation>
</message>
<message>
<source>Route</source>
<translation>Tracé</translation>
</message>
<message>
<source>Route a main</source>
<translation>Tracer une adduction</translation>
</message>
<message>
<source>Route of the main</source>
<translation>Tracé de l'adduction</translation>
</message>
<message>
<source>Route of the mains</source>
<translation>Tracé des adductions</translation>
</message>
<message>
<source>Route {range}</source>
<translation>Tracé {range}</translation>
</message>
<message>
<source>Route: {km:.3f} km, costing {cost} a year.</source>
<translation>Tracé : {km:.3f} km, pour {cost} par an.</translation>
</message>
<message>
<source>Routes compared</source>
<translation>Tracés comparés</translation>
</message>
<message>
<source>Routes to compare</source>
<translation>Tracés à comparer</translation>
</message>
<message>
<source>Rule</source>
<translation>Règle</translation>
</message>
<message>
<source>Rules</source>
<translation>Règles</translation>
</message>
<message>
<source>Rules and numbers</source>
<translation>Règles et quantités</translation>
</message>
<message>
<source>Rules of construction, and what they cost</source>
<translation>Règles de construction et leur coût</translation>
</message>
<message>
<source>Rules of thumb, and the bore chosen</source>
<translation>Formules approchées et diamètre retenu</translation>
</message>
<message>
<source>Run more pumps, put some in series, or enlarge the main.</source>
<translation>Faites tourner plus de pompes, mettez-en en série ou augmentez le diamètre du refoulement.</translation>
</message>
<message>
<source>Run over time</source>
<translation>Simulation dans le temps</translation>
</message>
<message>
<source>Run this in a terminal, then restart QGIS: {command}</source>
<translation>Lancez ceci dans un terminal, puis redémarrez QGIS : {command}</translation>
</message>
<message>
<source>Run this in the OSGeo4W Shell, then restart QGIS: {command}</source>
<translation>Lancez ceci dans l'OSGeo4W Shell, puis redémarrez QGIS : {command}</translation>
</message>
<message>
<source>Run this in the environment of QGIS, then restart it: {command}</source>
<translation>Lancez ceci dans l'environnement de QGIS, puis redémarrez-le : {command}</translation>
</message>
<message>
<source>Running SWMM</source>
<translation>Calcul SWMM</translation>
</message>
<message>
<source>Running alone or not adjusted, a pump needs its axis at {axis:.2f} m or lower.</source>
<translation>Seule en marche ou sans adaptation, une pompe doit avoir son axe à {axis:.2f} m au plus.</translation>
</message>
<message>
<source>Running cost a year</source>
<translation>Coût d'exploitation annuel</translation>
</message>
<message>
<source>Running distance (m)</source>
<translation>Distances cumulées (m)</translation>
</message>
<message>
<source>Running grade line</source>
<translation>Ligne piézométrique</translation>
</message>
<message>
<source>Runoff coefficient</source>
<translation>Coefficient de ruissellement</translation>
</message>
<message>
<source>Runoff coefficient where none is given</source>
<translation>Coefficient de ruissellement par défaut</translation>
</message>
<message>
<source>Runoff coefficient {range}</source>
<translation>Ruissellement {range}</translation>
</message>
<message>
<source>Runs a designed or an existing network for some days, and gives each node the greatest age and the least chlorine of the last day. It points out where water that is drawn is too old, or has too little chlorine left.

Water is new where it enters the network or a tank. To dose it again, fill dose_mgl on a node. A design runs its peak day again and again, so on a quiet day the water is older.

Solve water network gives the same values through time, with the flows and pressures.</source>
<translation>Simule un réseau projeté ou existant pendant quelques jours, et donne à chaque nœud l'âge maximal et le chlore minimal du dernier jour. Signale les points de puisage où l'eau est trop âgée ou trop peu chlorée.

L'eau est neuve là où elle entre dans le réseau ou dans un réservoir. Pour la rechlorer, remplissez dose_mgl sur un nœud. Un projet répète son jour de pointe : un jour creux, l'eau est donc plus âgée.

Le calcul du réseau d'eau donne les mêmes valeurs au cours du temps, avec les débits et les pressions.</translation>
</message>
<message>
<source>Runs a storm through a designed, checked or imported sewer, in SWMM itself. Pipes get their peak flow and fill and how long they run full, and manholes their highest water and what floods from them. The layers over time play on the temporal controller.

Give the settings table of the design or of the import: it holds the rain. A design's own storm is a Chicago storm from its curve, or a block of its fixed intensity. A table of rain takes its place.

It needs the Python package swmm-toolkit, or the runswmm program of EPA SWMM, named in the options of this provider.</source>
<translation>Simule une pluie, dans SWMM même, sur un réseau conçu, vérifié ou importé. Les conduites reçoivent leur débit et leur remplissage de pointe et leur durée de mise en charge, les regards leur plus haut niveau d'eau et leur débordement. Les couches dans le temps s'animent avec le contrôleur temporel.

Donnez la table des réglages du projet ou de l'import : elle contient la pluie. La pluie propre à un projet est une pluie de Chicago tirée de sa courbe, ou un bloc de son intensité fixe. Une table de pluie la remplace.

Il faut le paquet Python swmm-toolkit, ou le programme runswmm d'EPA SWMM, indiqué dans les options de ce fournisseur.</translation>
</message>
<message>
<source>Runs in the note: {count}.</source>
<translation>Calculs présentés dans la note : {count}.</translation>
</message>
<message>
<source>Runs the steps of a study whose inputs have changed, and no others. It then writes the drawings, the bill and the note into a folder beside the study.

A size, an invert, a direction, a position or a price that you typed on a result is kept. If one cannot be, the problems layer says why.

Give a purpose to issue a revision. The sheets that have changed then take the next index, and go with a list of the changes into a folder of their own.

The study's layers may stay open, but save your edits first. An update that fails or is cancelled changes nothing.</source>
<translation>Exécute les étapes d'une étude dont les données ont changé, et elles seules. Écrit ensuite les plans, le devis et la note dans un dossier à côté de l'étude.

Un diamètre, un fil d'eau, un sens, une position ou un prix saisi sur un résultat est conservé. Sinon, la couche des problèmes dit pourquoi.

Donnez un objet pour diffuser une révision. Les planches modifiées prennent alors l'indice suivant, et vont dans leur propre dossier avec la liste des modifications.

Les couches de l'étude peuvent rester ouvertes, mais enregistrez d'abord vos modifications. Une mise à jour qui échoue ou est annulée ne change rien.</translation>
</message>
<message>
<source>Rural</source>
<translation>Rural</translation>
</message>
<message>
<source>SIZE_LIST is "{text}", but may only name sizes on offer, with spaces between them. These are: {sizes}.</source>
<translation>SIZE_LIST vaut « {text} », mais ne peut citer que des diamètres disponibles, séparés par des espaces. Ce sont : {sizes}.</translation>
</message>
<message>
<source>SP{number}</source>
<translation>BF{number}</translation>
</message>
<message>
<source>START_DATE is "{value}". Write it as 2027-03-15.</source>
<translation>START_DATE vaut « {value} ». Écrivez la date sous la forme 2027-03-15.</translation>
</message>
<message>
<source>SWMM file</source>
<translation>Fichier SWMM</translation>
</message>
<message>
<source>SWMM input file</source>
<translation>Fichier d'entrée SWMM</translation>
</message>
<message>
<source>SWMM is not installed. Install it in the Python of QGIS (python -m pip install swmm-toolkit), or install EPA SWMM and name its runswmm program in Settings &gt; Options &gt; Processing &gt; Providers &gt; AEP.</source>
<translation>SWMM n'est pas installé. Installez-le dans le Python de QGIS (python -m pip install swmm-toolkit), ou installez EPA SWMM et indiquez son programme runswmm dans Préférences &gt; Options &gt; Traitement &gt; Fournisseurs de traitements &gt; AEP.</translation>
</message>
<message>
<source>SWMM stopped: {reason} Export the model and open it in SWMM to see more.</source>
<translation>SWMM s'est arrêté : {reason} Exportez le modèle et ouvrez-le dans SWMM pour en savoir plus.</translation>
</message>
<message>
<source>SWMM's continuity error is {error:.1f} %, and {share:.1f} % of its steps did not converge, so its peaks are doubtful. Look for very short or overloaded pipes.</source>
<translation>L'erreur de continuité de SWMM est de {error:.1f} %, et {share:.1f} % de ses pas n'ont pas convergé : ses pointes sont douteuses. Cherchez des conduites très courtes ou surchargées.</translation>
</message>
<message>
<source>Same level: one must dip</source>
<translation>Même cote : baïonnette à prévoir</translation>
</message>
<message>
<source>Sample town</source>
<translation>Ville d'exemple</translation>
</message>
<message>
<source>Sand bed</source>
<translation>Lit de sable</translation>
</message>
<message>
<source>Saturday and Sunday</source>
<translation>Samedi et dimanche</translation>
</message>
<message>
<source>Save as…</source>
<translation>Enregistrer sous…</translation>
</message>
<message>
<source>Save your edits in {layers} first?</source>
<translation>Enregistrer d'abord vos modifications de {layers} ?</translation>
</message>
<message>
<source>Saving the study</source>
<translation>Enregistrement de l’étude</translation>
</message>
<message>
<source>Say what spare pressure and spare demand would cost</source>
<translation>Chiffrer des marges de pression et de demande</translation>
</message>
<message>
<source>Scale on {paper}</source>
<translation>Échelle en {paper}</translation>
</message>
<message>
<source>Scale, 1 to</source>
<translation>Échelle, 1 pour</translation>
</message>
<message>
<source>Scale, 1 to (empty: automatic)</source>
<translation>Échelle, 1 sur (vide : automatique)</translation>
</message>
<message>
<source>Schedule</source>
<translation>Planning</translation>
</message>
<message>
<source>Schedule of the works</source>
<translation>Planning des travaux</translation>
</message>
<message>
<source>Schedule: {days:g} working days</source>
<translation>Planning : {days:g} jours ouvrés</translation>
</message>
<message>
<source>Scheme chosen</source>
<translation>Schéma retenu</translation>
</message>
<message>
<source>Schemes compared</source>
<translation>Schémas comparés</translation>
</message>
<message>
<source>Schools</source>
<translation>Écoles</translation>
</message>
<message>
<source>Schools and hospital</source>
<translation>Écoles et hôpital</translation>
</message>
<message>
<source>Scope</source>
<translation>Portée du calcul</translation>
</message>
<message>
<source>Sea water (1,025 kg/m³)</source>
<translation>Eau de mer (1 025 kg/m³)</translation>
</message>
<message>
<source>Search all the criteria</source>
<translation>Chercher un critère</translation>
</message>
<message>
<source>Search for the least cost</source>
<translation>Rechercher le moindre coût</translation>
</message>
<message>
<source>Section</source>
<translation>Section</translation>
</message>
<message>
<source>Section (circular or egg)</source>
<translation>Section (circulaire ou ovoïde)</translation>
</message>
<message>
<source>Section of the surge tower (m²)</source>
<translation>Section de la cheminée d'équilibre (m²)</translation>
</message>
<message>
<source>Section, shortened</source>
<translation>Coupe, raccourcie</translation>
</message>
<message>
<source>Section, with the width enlarged</source>
<translation>Coupe, largeur exagérée</translation>
</message>
<message>
<source>See headings</source>
<translation>Voir les titres</translation>
</message>
<message>
<source>Seed of the search</source>
<translation>Graine de la recherche</translation>
</message>
<message>
<source>Self-cleansing velocity (m/s)</source>
<translation>Vitesse d'autocurage (m/s)</translation>
</message>
<message>
<source>Self-cleansing velocity at low flow (m/s)</source>
<translation>Vitesse d'autocurage à faible débit (m/s)</translation>
</message>
<message>
<source>Service force</source>
<translation>Effort ELS</translation>
</message>
<message>
<source>Service pipe (m)</source>
<translation>Tuyau de branchement (m)</translation>
</message>
<message>
<source>Service pipe, in its trench</source>
<translation>Tuyau de branchement, tranchée comprise</translation>
</message>
<message>
<source>Service pressure: from {low:.1f} m at {worst} to {high:.1f} m at {best}.</source>
<translation>Pression de service : de {low:.1f} m en {worst} à {high:.1f} m en {best}.</translation>
</message>
<message>
<source>Service tank: hourly balance and fire reserve</source>
<translation>Réservoir de distribution : bilan horaire et réserve d'incendie</translation>
</message>
<message>
<source>Service: G + Q</source>
<translation>ELS : G + Q</translation>
</message>
<message>
<source>Set TANK_REACH_M to avoid short, wide pieces there.</source>
<translation>Renseignez TANK_REACH_M pour y éviter de courts tronçons de gros diamètre.</translation>
</message>
<message>
<source>Set a shorter DURATION_S, or select fewer pipes.</source>
<translation>Raccourcissez DURATION_S, ou sélectionnez moins de conduites.</translation>
</message>
<message>
<source>Set out east of its line by (m)</source>
<translation>Décalage vers l'est à l'implantation (m)</translation>
</message>
<message>
<source>Set out north of its line by (m)</source>
<translation>Décalage vers le nord à l'implantation (m)</translation>
</message>
<message>
<source>Set the sewer out for building</source>
<translation>Implanter le réseau pour l'exécution</translation>
</message>
<message>
<source>Set the sewer out for building, or give a catalogue of stronger rising mains.</source>
<translation>Implanter le réseau pour l'exécution, ou fournir un catalogue de conduites de refoulement plus résistantes.</translation>
</message>
<message>
<source>Setting of its reducing valve (m)</source>
<translation>Consigne de son réducteur de pression (m)</translation>
</message>
<message>
<source>Setting of the flow control valve (L/s)</source>
<translation>Consigne du limiteur de débit (L/s)</translation>
</message>
<message>
<source>Setting that the design proposed</source>
<translation>Consigne proposée par le dimensionnement</translation>
</message>
<message>
<source>Setting up the site</source>
<translation>Installation de chantier</translation>
</message>
<message>
<source>Setting up the site (days)</source>
<translation>Installation de chantier (jours)</translation>
</message>
<message>
<source>Settings</source>
<translation>Paramètres</translation>
</message>
<message>
<source>Settings of the bill</source>
<translation>Paramètres du devis</translation>
</message>
<message>
<source>Settings of the design</source>
<translation>Paramètres du dimensionnement</translation>
</message>
<message>
<source>Settings of the fire check</source>
<translation>Paramètres du contrôle incendie</translation>
</message>
<message>
<source>Settings of the forecast</source>
<translation>Paramètres de la prévision</translation>
</message>
<message>
<source>Settings of the pumps</source>
<translation>Paramètres des pompes</translation>
</message>
<message>
<source>Settings of the tank</source>
<translation>Paramètres du réservoir</translation>
</message>
<message>
<source>Settings of the vessel</source>
<translation>Paramètres du réservoir d'air</translation>
</message>
<message>
<source>Settings table</source>
<translation>Table de paramètres</translation>
</message>
<message>
<source>Settings tables of designed mains</source>
<translation>Tables de paramètres d'adductions dimensionnées</translation>
</message>
<message>
<source>Setts or blocks</source>
<translation>Pavés</translation>
</message>
<message>
<source>Several prices were typed for "{name}". An item has one price in every part, so only the last in the bill is kept.</source>
<translation>Plusieurs prix ont été saisis pour « {name} ». Un article a un seul prix dans toutes les parties : seul le dernier du devis est retenu.</translation>
</message>
<message>
<source>Severity</source>
<translation>Gravité</translation>
</message>
<message>
<source>Sewage pump</source>
<translation>Pompe de relevage</translation>
</message>
<message>
<source>Sewage stays long enough in the station and its main to turn septic</source>
<translation>L'effluent séjourne assez dans le poste et son refoulement pour devenir septique</translation>
</message>
<message>
<source>Sewer check</source>
<translation>Vérification de l'assainissement</translation>
</message>
<message>
<source>Sewer design</source>
<translation>Assainissement</translation>
</message>
<message>
<source>Sewer lines</source>
<translation>Tracé d'assainissement</translation>
</message>
<message>
<source>Sewer nodes</source>
<translation>Nœuds d'assainissement</translation>
</message>
<message>
<source>Sewer pipes</source>
<translation>Collecteurs</translation>
</message>
<message>
<source>Sewer study</source>
<translation>Étude d'assainissement</translation>
</message>
<message>
<source>Sewer system</source>
<translation>Système d'assainissement</translation>
</message>
<message>
<source>Sewer, laid in its trench</source>
<translation>Collecteur posé en tranchée</translation>
</message>
<message>
<source>Sewers</source>
<translation>Assainissement</translation>
</message>
<message>
<source>Sewers: {km:.3f} km. Manholes: {manholes}. Lift stations: {lifts}. Rising mains: {rising_km:.3f} km.</source>
<translation>Collecteurs : {km:.3f} km. Regards : {manholes}. Postes de relevage : {lifts}. Refoulements : {rising_km:.3f} km.</translation>
</message>
<message>
<source>Shaft, with the valves at its foot</source>
<translation>Fût, avec les vannes à son pied</translation>
</message>
<message>
<source>Share of the day's use (%)</source>
<translation>Part de la consommation du jour (%)</translation>
</message>
<message>
<source>Share of the water that reaches the sewer (%)</source>
<translation>Coefficient de rejet à l'égout (%)</translation>
</message>
<message>
<source>Share the catchments' people</source>
<translation>Répartir la population des zones</translation>
</message>
<message>
<source>Share the ground between</source>
<translation>Découpage des sous-bassins</translation>
</message>
<message>
<source>Shares the catchments between nodes or pipes: each takes the ground that is nearer to it than to any other. Give nodes, pipes or both.

A subcatchment gets its area, area-weighted runoff coefficient, population, flow length and, with a DEM, its mean slope. Areas and populations add up to the catchments'. Where catchments overlap, the ground is counted once, in the smaller one.

The water and sewer designs do this themselves; run it alone to check or edit the cells.</source>
<translation>Répartit les bassins versants entre les nœuds ou les tronçons : chacun prend le terrain plus proche de lui que de tout autre. Donnez des nœuds, des conduites ou les deux.

Chaque sous-bassin reçoit sa surface, son coefficient de ruissellement pondéré, sa population, son plus long cheminement et, avec un MNT, sa pente moyenne. Surfaces et populations totalisent celles des bassins. Là où des bassins se recouvrent, le terrain est compté une fois, dans le plus petit.

Les dimensionnements d'eau potable et d'assainissement font eux-mêmes ce découpage ; lancez-le seul pour contrôler ou retoucher les sous-bassins.</translation>
</message>
<message>
<source>Sharp entry</source>
<translation>Entrée à angle vif</translation>
</message>
<message>
<source>Shear (Pa)</source>
<translation>Force tractrice (Pa)</translation>
</message>
<message>
<source>Shear at the first year's dry-weather peak (Pa)</source>
<translation>Force tractrice à la pointe de temps sec de la première année (Pa)</translation>
</message>
<message>
<source>Sheet</source>
<translation>Planche</translation>
</message>
<message>
<source>Sheets</source>
<translation>Planches</translation>
</message>
<message>
<source>Sheets in force at revision {index}</source>
<translation>Planches en vigueur à l'indice {index}</translation>
</message>
<message>
<source>Sheets: {count}.</source>
<translation>Planches : {count}.</translation>
</message>
<message>
<source>Sheets: {sheets}, at a scale of 1:{scale:.0f}.</source>
<translation>Planches : {sheets}, à l'échelle 1:{scale:.0f}.</translation>
</message>
<message>
<source>Shops and market</source>
<translation>Commerces et marché</translation>
</message>
<message>
<source>Shore trenches deeper than (m)</source>
<translation>Blinder les tranchées plus profondes que (m)</translation>
</message>
<message>
<source>Shoring</source>
<translation>Blindage</translation>
</message>
<message>
<source>Shoring of trench walls</source>
<translation>Blindage des parois de la tranchée</translation>
</message>
<message>
<source>Short from year {year:.0f}</source>
<translation>Déficit dès l'année {year:.0f}</translation>
</message>
<message>
<source>Shortest stretch worth a lower pressure class (m)</source>
<translation>Longueur minimale justifiant une classe de pression inférieure (m)</translation>
</message>
<message>
<source>Shortfall that longer hours may make up (%)</source>
<translation>Déficit de débit compensable en pompant plus longtemps (%)</translation>
</message>
<message>
<source>Show all</source>
<translation>Tous</translation>
</message>
<message>
<source>Show the layers in their own styles, not as works</source>
<translation>Montrer les couches dans leur propre style, et non en plan de travaux</translation>
</message>
<message>
<source>Show the study's panel</source>
<translation>Afficher le panneau de l'étude</translation>
</message>
<message>
<source>Shown until</source>
<translation>Affiché jusqu'à</translation>
</message>
<message>
<source>Shut by the design</source>
<translation>Fermée par le dimensionnement</translation>
</message>
<message>
<source>Shut in by closed links, with no demand, so it has no head</source>
<translation>Isolé par des arcs fermés et sans demande : il n'a pas de charge</translation>
</message>
<message>
<source>Shut valve</source>
<translation>Vanne fermée</translation>
</message>
<message>
<source>Shutting each segment</source>
<translation>Isolement de chaque bief</translation>
</message>
<message>
<source>Side of the ring beam (m)</source>
<translation>Côté de la ceinture (m)</translation>
</message>
<message>
<source>Side weir</source>
<translation>Seuil latéral</translation>
</message>
<message>
<source>Sieved surround</source>
<translation>Enrobage en terre tamisée</translation>
</message>
<message>
<source>Sieved surround above the crown (m)</source>
<translation>Enrobage tamisé au-dessus de la génératrice supérieure (m)</translation>
</message>
<message>
<source>Simulate storm</source>
<translation>Simuler une pluie</translation>
</message>
<message>
<source>Simulation through time</source>
<translation>Simulation dans le temps</translation>
</message>
<message>
<source>Sites and levels of the tanks</source>
<translation>Implantation et cotes des réservoirs</translation>
</message>
<message>
<source>Size (DN, depth in m, kW or m³)</source>
<translation>Taille (DN, profondeur en m, kW ou m³)</translation>
</message>
<message>
<source>Size (mm)</source>
<translation>Diamètre (mm)</translation>
</message>
<message>
<source>Size a storm basin</source>
<translation>Dimensionner un bassin de rétention</translation>
</message>
<message>
<source>Size a tank</source>
<translation>Dimensionner un réservoir</translation>
</message>
<message>
<source>Size an air vessel</source>
<translation>Dimensionner un réservoir d'air</translation>
</message>
<message>
<source>Size of the valve (DN)</source>
<translation>Diamètre de l'appareil (DN)</translation>
</message>
<message>
<source>Size to lay, from the catalogue (DN)</source>
<translation>Diamètre à poser, du catalogue (DN)</translation>
</message>
<message>
<source>Size, as a multiple of 25,000 people</source>
<translation>Taille, en multiple de 25 000 habitants</translation>
</message>
<message>
<source>Sizes and levels</source>
<translation>Diamètres et cotes</translation>
</message>
<message>
<source>Sizes chosen</source>
<translation>Diamètres retenus</translation>
</message>
<message>
<source>Sizes imposed by the designer</source>
<translation>Diamètres imposés par le projeteur</translation>
</message>
<message>
<source>Sizes of the basins</source>
<translation>Dimensions des bassins</translation>
</message>
<message>
<source>Sizes to choose from (DN)</source>
<translation>Diamètres admis (DN)</translation>
</message>
<message>
<source>Sizes, inverts, drops and lift stations are chosen together by dynamic programming, for the least cost of pipes, digging, manholes and stations.</source>
<translation>Diamètres, cotes radier, chutes et postes de relevage sont choisis ensemble par programmation dynamique, au moindre coût des conduites, terrassements, regards et postes.</translation>
</message>
<message>
<source>Sizing the basin</source>
<translation>Dimensionnement du bassin</translation>
</message>
<message>
<source>Slope (%)</source>
<translation>Pente (%)</translation>
</message>
<message>
<source>Slope from which laying costs more (%)</source>
<translation>Pente à partir de laquelle la pose coûte plus cher (%)</translation>
</message>
<message>
<source>Slope of the banks (m across for 1 m up)</source>
<translation>Fruit des talus (m à l'horizontale pour 1 m de hauteur)</translation>
</message>
<message>
<source>Slope of the trench's sides (m across per m up)</source>
<translation>Fruit des parois de la tranchée (m par m de hauteur)</translation>
</message>
<message>
<source>Slope, downhill + (%)</source>
<translation>Pente, descente + (%)</translation>
</message>
<message>
<source>Small pump in a kiosk, with its power</source>
<translation>Petite pompe sous abri, avec son alimentation</translation>
</message>
<message>
<source>Snap it onto the pipe, or raise TOLERANCE_M.</source>
<translation>Accrochez-la à la conduite ou augmentez TOLERANCE_M.</translation>
</message>
<message>
<source>Snap them together, or raise TOLERANCE_M.</source>
<translation>Accrochez-les l'une à l'autre ou augmentez TOLERANCE_M.</translation>
</message>
<message>
<source>So little air needs this step: raise VESSEL_AIR_M3 or air_m3.</source>
<translation>Si peu d'air impose ce pas : augmentez VESSEL_AIR_M3 ou air_m3.</translation>
</message>
<message>
<source>So little head is to spare here that it calls for wide pipes</source>
<translation>La charge disponible ici est si faible qu'elle impose de gros diamètres</translation>
</message>
<message>
<source>So small an outflow blocks easily</source>
<translation>Un si faible débit de fuite se colmate facilement</translation>
</message>
<message>
<source>Soil resistivity (Ω·m)</source>
<translation>Résistivité du sol (Ω·m)</translation>
</message>
<message>
<source>Soil resistivity where a pipe has none (Ω·m)</source>
<translation>Résistivité du sol pour les conduites qui n'en ont pas (Ω·m)</translation>
</message>
<message>
<source>Solve water network</source>
<translation>Calculer un réseau d'eau potable</translation>
</message>
<message>
<source>Solving the network</source>
<translation>Calcul du réseau</translation>
</message>
<message>
<source>Solving the steady flow</source>
<translation>Calcul du régime permanent</translation>
</message>
<message>
<source>Some edits are not saved yet. Update offers to save them.</source>
<translation>Des modifications ne sont pas enregistrées. La mise à jour proposera de le faire.</translation>
</message>
<message>
<source>Some people walk further to it than is allowed</source>
<translation>Certains usagers en sont plus éloignés que la distance admise</translation>
</message>
<message>
<source>Source {name}</source>
<translation>Captage {name}</translation>
</message>
<message>
<source>Source {name} has no water level, so the ground's is taken: {level:.1f} m. Fill level_m, above all for a well.</source>
<translation>La ressource {name} n'a pas de niveau d'eau : la cote du terrain est prise, soit {level:.1f} m. Renseignez level_m, surtout pour un forage.</translation>
</message>
<message>
<source>Source {name} is on no pipe, so nothing is designed for it. Draw its main in {pipes}.</source>
<translation>La ressource {name} n’est sur aucune conduite : rien n’est dimensionné pour elle. Dessinez son adduction dans {pipes}.</translation>
</message>
<message>
<source>Sources</source>
<translation>Ressources</translation>
</message>
<message>
<source>Sources and tanks</source>
<translation>Ressources et réservoirs</translation>
</message>
<message>
<source>Spare head at the inlet (m)</source>
<translation>Excédent de charge à l'arrivée (m)</translation>
</message>
<message>
<source>Specific speed</source>
<translation>Vitesse spécifique</translation>
</message>
<message>
<source>Speed (rpm)</source>
<translation>Vitesse (tr/min)</translation>
</message>
<message>
<source>Speed of the pumps (rpm)</source>
<translation>Vitesse des pompes (tr/min)</translation>
</message>
<message>
<source>Spillway</source>
<translation>Surverse</translation>
</message>
<message>
<source>Split from</source>
<translation>Ligne d'origine</translation>
</message>
<message>
<source>Splits a main, plain or branched, between catalogue sizes at the least cost, keeping the least pressure at every point of the ground. Places break-pressure tanks where the pressure at rest would pass the highest class, and gives the class by stretch, air valves, washouts and thrust blocks.

The water leaves from the highest node with level_m that takes no water itself. Each end takes its base_ls, or is a tank with level_m and inflow_ls. Springs that join are nodes of kind source, with level_m and supply_ls.

As a free-surface aqueduct, the main is laid at an even slope in calm flow, with drops where the ground falls faster.</source>
<translation>Répartit au moindre coût une adduction, simple ou ramifiée, entre les diamètres du catalogue, en gardant la pression minimale en tout point du terrain. Place des brise-charges là où la pression statique dépasserait la plus haute classe, et donne la classe par tronçon, les ventouses, les vidanges et les butées.

L'eau part du plus haut nœud ayant un level_m et ne prenant pas d'eau lui-même. Chaque extrémité prend son base_ls, ou est un réservoir avec level_m et inflow_ls. Les sources qui se rejoignent sont des nœuds dont le champ kind vaut source, avec level_m et supply_ls.

En aqueduc à surface libre, l'adduction est posée à pente régulière en régime fluvial, avec des chutes là où le terrain descend plus vite.</translation>
</message>
<message>
<source>Spring intake</source>
<translation>Captage de source</translation>
</message>
<message>
<source>Spring intake, with its box and fence</source>
<translation>Captage de source, avec sa chambre et sa clôture</translation>
</message>
<message>
<source>Stages</source>
<translation>Étages</translation>
</message>
<message>
<source>Standard tank sizes</source>
<translation>Capacités normalisées des réservoirs</translation>
</message>
<message>
<source>Standard volume, all tanks together (m³)</source>
<translation>Volume normalisé, toutes cuves réunies (m³)</translation>
</message>
<message>
<source>Standby</source>
<translation>Secours</translation>
</message>
<message>
<source>Standby pumps</source>
<translation>Pompes de secours</translation>
</message>
<message>
<source>Standpost</source>
<translation>Borne-fontaine</translation>
</message>
<message>
<source>Standpost with a cistern</source>
<translation>Borne-fontaine avec citerne</translation>
</message>
<message>
<source>Standpost with a reducing valve</source>
<translation>Borne-fontaine avec réducteur de pression</translation>
</message>
<message>
<source>Standpost {name}</source>
<translation>Borne-fontaine {name}</translation>
</message>
<message>
<source>Standpost, with its apron and soakaway</source>
<translation>Borne-fontaine, avec sa dalle et son puisard</translation>
</message>
<message>
<source>Standposts and the spring</source>
<translation>Bornes-fontaines et source</translation>
</message>
<message>
<source>Standposts if the layers show some, or else house connections</source>
<translation>Bornes-fontaines si les couches en montrent, sinon branchements particuliers</translation>
</message>
<message>
<source>Standposts of the busiest stretch</source>
<translation>Bornes-fontaines de l'étage le plus sollicité</translation>
</message>
<message>
<source>Standposts, which are placed if none are given</source>
<translation>Bornes-fontaines, implantées si aucune n'est donnée</translation>
</message>
<message>
<source>Standposts: {count}, with {taps:.0f} taps. The peak day needs {need:.2f} L/s.</source>
<translation>Bornes-fontaines : {count}, avec {taps:.0f} robinets. Le jour de pointe demande {need:.2f} L/s.</translation>
</message>
<message>
<source>Start a project (empty layers)</source>
<translation>Démarrer un projet (couches vides)</translation>
</message>
<message>
<source>Start a project…</source>
<translation>Démarrer un projet…</translation>
</message>
<message>
<source>Start level (m)</source>
<translation>Niveau de démarrage (m)</translation>
</message>
<message>
<source>Start of the path</source>
<translation>Début du parcours</translation>
</message>
<message>
<source>Start the inflow at the best hour</source>
<translation>Commencer l'apport à la meilleure heure</translation>
</message>
<message>
<source>Starts an hour, at most</source>
<translation>Démarrages par heure</translation>
</message>
<message>
<source>State</source>
<translation>État</translation>
</message>
<message>
<source>Static level</source>
<translation>Niveau statique</translation>
</message>
<message>
<source>Static lift (m)</source>
<translation>Hauteur géométrique (m)</translation>
</message>
<message>
<source>Station</source>
<translation>Poste</translation>
</message>
<message>
<source>Station {name}</source>
<translation>Poste {name}</translation>
</message>
<message>
<source>Station {name}: {flow:.4g} L/s at {head:.2f} m, {power:.1f} kW.</source>
<translation>Station {name} : {flow:.4g} L/s à {head:.2f} m, {power:.1f} kW.</translation>
</message>
<message>
<source>Station's node, if the main has several</source>
<translation>Nœud de la station, si l'adduction en compte plusieurs</translation>
</message>
<message>
<source>Stay (h)</source>
<translation>Temps de séjour (h)</translation>
</message>
<message>
<source>Stay in the well and the main (h)</source>
<translation>Séjour dans la bâche et le refoulement (h)</translation>
</message>
<message>
<source>Stays as it is</source>
<translation>Reste telle quelle</translation>
</message>
<message>
<source>Steady design flows</source>
<translation>Débits de projet en régime permanent</translation>
</message>
<message>
<source>Steel</source>
<translation>Acier</translation>
</message>
<message>
<source>Steel and bars</source>
<translation>Sections d'acier et barres</translation>
</message>
<message>
<source>Steel and iron</source>
<translation>Acier et fonte</translation>
</message>
<message>
<source>Steel at the ultimate state, σsu</source>
<translation>Acier à l'ELU, σsu</translation>
</message>
<message>
<source>Steel given (cm²)</source>
<translation>Acier adopté (cm²)</translation>
</message>
<message>
<source>Steel in service, σs</source>
<translation>Acier à l'ELS, σs</translation>
</message>
<message>
<source>Steel of a section B in tension, to BAEL 91 with very harmful cracking; η = 1.6.</source>
<translation>Acier d'une section B tendue, selon le BAEL 91 en fissuration très préjudiciable ; η = 1,6.</translation>
</message>
<message>
<source>Steel of a section in bending. z: lever arm; d: depth to the steel; b: 1 m.</source>
<translation>Acier d'une section fléchie. z : bras de levier ; d : hauteur utile ; b : 1 m.</translation>
</message>
<message>
<source>Steel, cracking (cm²)</source>
<translation>Acier ELS (cm²)</translation>
</message>
<message>
<source>Steel, least (cm²)</source>
<translation>Acier minimal (cm²)</translation>
</message>
<message>
<source>Steel, ultimate (cm²)</source>
<translation>Acier ELU (cm²)</translation>
</message>
<message>
<source>Step of the time slider (min)</source>
<translation>Pas du curseur temporel (min)</translation>
</message>
<message>
<source>Steps</source>
<translation>Étapes</translation>
</message>
<message>
<source>Steps run: {steps}.</source>
<translation>Étapes exécutées : {steps}.</translation>
</message>
<message>
<source>Steps that were run</source>
<translation>Étapes exécutées</translation>
</message>
<message>
<source>Stop level (m)</source>
<translation>Niveau d'arrêt (m)</translation>
</message>
<message>
<source>Storage</source>
<translation>Stockage</translation>
</message>
<message>
<source>Storage tanks: {tanks}. Break-pressure tanks: {breaks}. With their pipes they are estimated at {cost}, against {single} for a single tank: a saving of {saving}.</source>
<translation>Réservoirs : {tanks}. Brise-charges : {breaks}. Avec leurs conduites, ils sont estimés à {cost}, contre {single} pour un seul réservoir, soit une économie de {saving}.</translation>
</message>
<message>
<source>Storage tanks: {tanks}. Break-pressure tanks: {breaks}. With their pipes they are estimated at {cost}. Without the tanks that you gave, a single one would do for {single}.</source>
<translation>Réservoirs : {tanks}. Brise-charges : {breaks}. Avec leurs conduites, ils sont estimés à {cost}. Sans les réservoirs que vous avez donnés, un seul suffirait pour {single}.</translation>
</message>
<message>
<source>Storage unit</source>
<translation>Ouvrage de stockage</translation>
</message>
<message>
<source>Storeys</source>
<translation>Nombre de niveaux</translation>
</message>
<message>
<source>Storeys of that building</source>
<translation>Niveaux de ce bâtiment</translation>
</message>
<message>
<source>Storeys of the buildings</source>
<translation>Niveaux des bâtiments</translation>
</message>
<message>
<source>Storm</source>
<translation>Pluie simulée</translation>
</message>
<message>
<source>Storm basin</source>
<translation>Bassin de rétention</translation>
</message>
<message>
<source>Storm basin, by the volume held</source>
<translation>Bassin de rétention, selon le volume stocké</translation>
</message>
<message>
<source>Storm flow (L/s)</source>
<translation>Débit pluvial (L/s)</translation>
</message>
<message>
<source>Storm flow method</source>
<translation>Méthode de calcul des débits pluviaux</translation>
</message>
<message>
<source>Storm flows</source>
<translation>Débits d'eaux pluviales</translation>
</message>
<message>
<source>Storm gullies</source>
<translation>Avaloirs du réseau pluvial</translation>
</message>
<message>
<source>Storm manholes</source>
<translation>Regards d’eaux pluviales</translation>
</message>
<message>
<source>Storm overflow</source>
<translation>Déversoir d'orage</translation>
</message>
<message>
<source>Storm overflow {name}</source>
<translation>Déversoir d'orage {name}</translation>
</message>
<message>
<source>Storm pipes</source>
<translation>Collecteurs d’eaux pluviales</translation>
</message>
<message>
<source>Storm sewer</source>
<translation>Eaux pluviales</translation>
</message>
<message>
<source>Storm sewers</source>
<translation>Réseau d’eaux pluviales</translation>
</message>
<message>
<source>Storm sewers then give way to water, and foul sewers to both.</source>
<translation>Le pluvial évite alors l'eau potable, et les eaux usées évitent les deux.</translation>
</message>
<message>
<source>Storm sewers: flooding</source>
<translation>Réseau pluvial : débordements</translation>
</message>
<message>
<source>Storm sewers: peak flows</source>
<translation>Réseau pluvial : débits de pointe</translation>
</message>
<message>
<source>Storm simulation</source>
<translation>Simulation de la pluie</translation>
</message>
<message>
<source>Storm subcatchments</source>
<translation>Sous-bassins d’eaux pluviales</translation>
</message>
<message>
<source>Storm water only</source>
<translation>Eaux pluviales seules</translation>
</message>
<message>
<source>Storm: {depth:.1f} mm in {minutes:g} min, at up to {peak:.1f} mm/h.</source>
<translation>Pluie : {depth:.1f} mm en {minutes:g} min, jusqu'à {peak:.1f} mm/h.</translation>
</message>
<message>
<source>Straight pipe</source>
<translation>Tuyau droit</translation>
</message>
<message>
<source>Street</source>
<translation>Rue</translation>
</message>
<message>
<source>Streets</source>
<translation>Rues</translation>
</message>
<message>
<source>Streets left with no pipe: {unlaid:.3f} km. Feeders and mains: {mains:.3f} km.</source>
<translation>Rues sans conduite : {unlaid:.3f} km. Départs et conduites de transit : {mains:.3f} km.</translation>
</message>
<message>
<source>Streets that need no sewer: {unlaid_km:.3f} km.</source>
<translation>Rues sans besoin de collecteur : {unlaid_km:.3f} km.</translation>
</message>
<message>
<source>Streets, for their names</source>
<translation>Rues, pour leurs noms</translation>
</message>
<message>
<source>Strength of the concrete, fc28 (MPa)</source>
<translation>Résistance du béton, fc28 (MPa)</translation>
</message>
<message>
<source>Strickler coefficient</source>
<translation>Coefficient de Strickler</translation>
</message>
<message>
<source>Strickler coefficient K</source>
<translation>Coefficient de Strickler K</translation>
</message>
<message>
<source>Strickler coefficient at full bore</source>
<translation>Coefficient de Strickler à pleine section</translation>
</message>
<message>
<source>Stripping topsoil</source>
<translation>Décapage de la terre végétale</translation>
</message>
<message>
<source>Structural concrete</source>
<translation>Béton de structure</translation>
</message>
<message>
<source>Structural concrete (m³)</source>
<translation>Béton de structure (m³)</translation>
</message>
<message>
<source>Study</source>
<translation>Étude</translation>
</message>
<message>
<source>Subcatchments</source>
<translation>Sous-bassins</translation>
</message>
<message>
<source>Subcatchments (perpendicular bisectors)</source>
<translation>Sous-bassins (méthode des médiatrices)</translation>
</message>
<message>
<source>Subcatchments: {count}, with {area:.4f} ha and {people:.0f} people.</source>
<translation>Sous-bassins : {count}, soit {area:.4f} ha et {people:.0f} habitants.</translation>
</message>
<message>
<source>Submersible</source>
<translation>Immergée</translation>
</message>
<message>
<source>Submersible pump</source>
<translation>Pompe immergée</translation>
</message>
<message>
<source>Suction manifold</source>
<translation>Collecteur d'aspiration</translation>
</message>
<message>
<source>Suction manifold (DN)</source>
<translation>Collecteur d'aspiration (DN)</translation>
</message>
<message>
<source>Suction pipe</source>
<translation>Conduite d'aspiration</translation>
</message>
<message>
<source>Suction pipe (DN)</source>
<translation>Conduite d'aspiration (DN)</translation>
</message>
<message>
<source>Suction pipe, with its valve</source>
<translation>Aspiration, avec sa vanne</translation>
</message>
<message>
<source>Suction tank, by its volume</source>
<translation>Bâche d'aspiration, au volume</translation>
</message>
<message>
<source>Sump</source>
<translation>Bâche</translation>
</message>
<message>
<source>Sump and machine hall</source>
<translation>Bâche et salle des machines</translation>
</message>
<message>
<source>Sump {level:.2f}</source>
<translation>Fond de bâche {level:.2f}</translation>
</message>
<message>
<source>Sump {value:.2f}</source>
<translation>Fond de bâche {value:.2f}</translation>
</message>
<message>
<source>Sump: {volume:.1f} m³.</source>
<translation>Bâche : {volume:.1f} m³.</translation>
</message>
<message>
<source>Sums are in the currency of your own prices.</source>
<translation>Les montants sont dans la monnaie de vos propres prix.</translation>
</message>
<message>
<source>Sunday</source>
<translation>Dimanche</translation>
</message>
<message>
<source>Supply during repairs</source>
<translation>Desserte pendant les réparations</translation>
</message>
<message>
<source>Surcharged</source>
<translation>En charge</translation>
</message>
<message>
<source>Surface, restored</source>
<translation>Revêtement, refait</translation>
</message>
<message>
<source>Surge</source>
<translation>Coup de bélier</translation>
</message>
<message>
<source>Surge allowance when choosing the pressure class (m)</source>
<translation>Marge de coup de bélier pour le choix de la classe de pression (m)</translation>
</message>
<message>
<source>Surge allowed above the class (%)</source>
<translation>Surpression admise au-delà de la classe (%)</translation>
</message>
<message>
<source>Surge envelope</source>
<translation>Enveloppe du coup de bélier</translation>
</message>
<message>
<source>Surge protection</source>
<translation>Protection contre le coup de bélier</translation>
</message>
<message>
<source>Surge tower</source>
<translation>Cheminée d'équilibre</translation>
</message>
<message>
<source>Surplus = (bedding + pipe + surround) × bulking factor.</source>
<translation>Excédent = (lit de pose + conduite + enrobage) × coefficient de foisonnement.</translation>
</message>
<message>
<source>Surplus = (dug − backfill) × bulking factor.</source>
<translation>Excédent = (déblais − remblai) × coefficient de foisonnement.</translation>
</message>
<message>
<source>Surplus, bulked (m³)</source>
<translation>Excédent foisonné (m³)</translation>
</message>
<message>
<source>Survey points, or an XYZ file</source>
<translation>Points levés, ou fichier XYZ</translation>
</message>
<message>
<source>Survey the ground here.</source>
<translation>Faites un levé du terrain à cet endroit.</translation>
</message>
<message>
<source>Surveyed ground level (m)</source>
<translation>Cote du terrain levée (m)</translation>
</message>
<message>
<source>Swing of head {range} m</source>
<translation>Amplitude de la charge {range} m</translation>
</message>
<message>
<source>Synoptic of the scheme</source>
<translation>Schéma synoptique</translation>
</message>
<message>
<source>System</source>
<translation>Réseau</translation>
</message>
<message>
<source>System with fewer pumps</source>
<translation>Réseau avec moins de pompes</translation>
</message>
<message>
<source>Table of other costs or variants</source>
<translation>Table d'autres coûts ou variantes</translation>
</message>
<message>
<source>Table of sources</source>
<translation>Table des ressources</translation>
</message>
<message>
<source>Table of uses</source>
<translation>Table des usages</translation>
</message>
<message>
<source>Table {number}. {caption}</source>
<translation>Tableau {number}. {caption}</translation>
</message>
<message>
<source>Tables</source>
<translation>Tables</translation>
</message>
<message>
<source>Take a higher class, or reduce the pressure.</source>
<translation>Prenez une classe supérieure, ou réduisez la pression.</translation>
</message>
<message>
<source>Take the ground from the Z of lines and nodes</source>
<translation>Prendre le terrain dans le Z des lignes et des nœuds</translation>
</message>
<message>
<source>Taking a replaced pipe out of service</source>
<translation>Mise hors service d'une conduite remplacée</translation>
</message>
<message>
<source>Tank</source>
<translation>Réservoir</translation>
</message>
<message>
<source>Tank and pumps</source>
<translation>Réservoir et pompes</translation>
</message>
<message>
<source>Tank floor level (m)</source>
<translation>Cote radier du réservoir (m)</translation>
</message>
<message>
<source>Tank inflow (L/s)</source>
<translation>Débit d'apport au réservoir (L/s)</translation>
</message>
<message>
<source>Tank overflow level (m)</source>
<translation>Cote du trop-plein (m)</translation>
</message>
<message>
<source>Tank overflows when full</source>
<translation>Le réservoir déborde quand il est plein</translation>
</message>
<message>
<source>Tank structure</source>
<translation>Génie civil</translation>
</message>
<message>
<source>Tank structure (preliminary)</source>
<translation>Génie civil du réservoir (prédimensionnement)</translation>
</message>
<message>
<source>Tank volume (m³)</source>
<translation>Volume du réservoir (m³)</translation>
</message>
<message>
<source>Tank {name}</source>
<translation>Réservoir {name}</translation>
</message>
<message>
<source>Tank {name} has no water level, so the ground's is taken: {level:.1f} m. Fill floor_m and overflow_m.</source>
<translation>Le réservoir {name} n'a pas de niveau d'eau : celui du terrain est retenu, soit {level:.1f} m. Renseignez floor_m et overflow_m.</translation>
</message>
<message>
<source>Tank {name} is on no main, so nothing fills it. Draw its main in {pipes}.</source>
<translation>Le réservoir {name} n'est sur aucune adduction, et rien ne le remplit. Dessinez son adduction dans {pipes}.</translation>
</message>
<message>
<source>Tank {name} is on no pipe, so a straight feeder of {length:.0f} m joins it to the nearest one. Reshape that feeder, or draw your own.</source>
<translation>Le réservoir {name} n’est sur aucune conduite : une conduite rectiligne de {length:.0f} m le relie à la plus proche. Modifiez son tracé, ou dessinez la vôtre.</translation>
</message>
<message>
<source>Tank {name} serves no known demand, so it is neither sized nor billed. Give the people that it serves.</source>
<translation>Le réservoir {name} ne dessert aucune demande connue : il n’est ni dimensionné ni chiffré. Indiquez la population qu’il dessert.</translation>
</message>
<message>
<source>Tank {name}: {volume:g} m³ on a tower of {tower:.0f} m, floor at {floor:.1f} m.</source>
<translation>Réservoir {name} : {volume:g} m³ sur un fût de {tower:.0f} m, radier à {floor:.1f} m.</translation>
</message>
<message>
<source>Tank {name}: {volume:g} m³ on the ground, floor at {floor:.1f} m.</source>
<translation>Réservoir {name} : {volume:g} m³ au sol, radier à {floor:.1f} m.</translation>
</message>
<message>
<source>Tank {tank}: from {first:.2f} m to {last:.2f} m, and at its lowest {low:.2f} m.</source>
<translation>Réservoir {tank} : de {first:.2f} m à {last:.2f} m, et au plus bas {low:.2f} m.</translation>
</message>
<message>
<source>Tank's supply from outside (L/s)</source>
<translation>Alimentation extérieure du réservoir (L/s)</translation>
</message>
<message>
<source>Tank: blinding, formwork and steel</source>
<translation>Réservoir : propreté, coffrage et ferraillage</translation>
</message>
<message>
<source>Tank: concrete</source>
<translation>Réservoir : bétonnage</translation>
</message>
<message>
<source>Tank: waterproofing</source>
<translation>Réservoir : étanchéité</translation>
</message>
<message>
<source>Tanks</source>
<translation>Réservoirs</translation>
</message>
<message>
<source>Tanks and towers</source>
<translation>Réservoirs et châteaux d'eau</translation>
</message>
<message>
<source>Tanks of {volume:.0f} m³ to build: {count}.</source>
<translation>Cuves de {volume:.0f} m³ à construire : {count}.</translation>
</message>
<message>
<source>Tanks, valves and boosters</source>
<translation>Réservoirs et appareils de régulation</translation>
</message>
<message>
<source>Tanks, with their mean supply on the peak day and their outflow at the peak hour</source>
<translation>Réservoirs : apport moyen du jour de pointe et débit sortant à l'heure de pointe</translation>
</message>
<message>
<source>Tap of a standpost</source>
<translation>Robinet de borne-fontaine</translation>
</message>
<message>
<source>Taps</source>
<translation>Robinets</translation>
</message>
<message>
<source>Taps and orifice of each standpost</source>
<translation>Robinets et diaphragme de chaque borne-fontaine</translation>
</message>
<message>
<source>Taps of the standpost</source>
<translation>Robinets de la borne-fontaine</translation>
</message>
<message>
<source>Taps open at once</source>
<translation>Simultanéité des robinets</translation>
</message>
<message>
<source>Taps: {value:.0f}</source>
<translation>Robinets : {value:.0f}</translation>
</message>
<message>
<source>Task</source>
<translation>Tâche</translation>
</message>
<message>
<source>Tasks</source>
<translation>Tâches</translation>
</message>
<message>
<source>Tax</source>
<translation>TVA</translation>
</message>
<message>
<source>Tax (%)</source>
<translation>TVA (%)</translation>
</message>
<message>
<source>Tee</source>
<translation>Té</translation>
</message>
<message>
<source>Telecoms</source>
<translation>Télécoms</translation>
</message>
<message>
<source>Terraced houses</source>
<translation>Maisons en bande</translation>
</message>
<message>
<source>Test pressure (bar)</source>
<translation>Pression d'épreuve (bar)</translation>
</message>
<message>
<source>Test pressure ÷ service pressure</source>
<translation>Pression d'épreuve ÷ pression de service</translation>
</message>
<message>
<source>Tests and commissioning</source>
<translation>Essais et mise en service</translation>
</message>
<message>
<source>Tests and commissioning (days)</source>
<translation>Essais et mise en service (jours)</translation>
</message>
<message>
<source>That demand is the first instant's, and the pressures are those of {hours:g} h.</source>
<translation>Cette demande est celle du premier instant, et les pressions portent sur {hours:g} h.</translation>
</message>
<message>
<source>That flow is taken as at least 1.5 L/s. A storm sewer has none, and is exempt.</source>
<translation>Ce débit est pris égal à 1,5 L/s au moins. Un réseau pluvial n'en a pas, et en est dispensé.</translation>
</message>
<message>
<source>That is less than is made: the smallest usual shell holds {volume:g} m³.</source>
<translation>C'est moins que ce qui se fabrique : le plus petit ballon courant fait {volume:g} m³.</translation>
</message>
<message>
<source>That is the NPSH available at the duty as adjusted. The highest axis also keeps the least margin with any number of pumps running free at their rated speed.</source>
<translation>C'est le NPSH disponible au point de fonctionnement après réglage. La cote maximale de l'axe garde aussi la marge minimale, quel que soit le nombre de pompes en marche sans réglage à leur vitesse nominale.</translation>
</message>
<message>
<source>That is the smallest shell in common use.</source>
<translation>C'est le plus petit ballon courant.</translation>
</message>
<message>
<source>That is usual near the heads of a network, where the operator must plan regular jetting.</source>
<translation>C'est courant en tête de réseau, où l'exploitant doit prévoir un hydrocurage régulier.</translation>
</message>
<message>
<source>That range is up to 200 ha, slopes of 0.2 to 5 % and a runoff coefficient of 0.2 or more.</source>
<translation>Elle vaut jusqu'à 200 ha, pour des pentes de 0,2 à 5 % et un coefficient de ruissellement d'au moins 0,2.</translation>
</message>
<message>
<source>That volume is shared among {count:.0f} like shells.</source>
<translation>Ce volume est réparti entre {count:.0f} ballons identiques.</translation>
</message>
<message>
<source>That year has {share:.0f} % of the horizon's flow.</source>
<translation>Cette année-là, le débit vaut {share:.0f} % de celui de l'horizon.</translation>
</message>
<message>
<source>The DXF is in metres, in {crs}.</source>
<translation>Le DXF est en mètres, en {crs}.</translation>
</message>
<message>
<source>The air in the vessel swings from {least:.4g} to {most:.4g} m³.</source>
<translation>L'air du réservoir oscille entre {least:.4g} et {most:.4g} m³.</translation>
</message>
<message>
<source>The air is the least, to about 1 %, that keeps every point of the main within its limits when the pumps stop and when they start. The orifice throttles only the water that comes back. Depths are above the vessel's floor.</source>
<translation>Le volume d'air est le plus petit, à 1 % près environ, qui maintient chaque point de la conduite dans ses limites à l'arrêt et au démarrage des pompes. Le diaphragme ne freine que l'eau qui revient. Les hauteurs sont comptées depuis le fond du réservoir.</translation>
</message>
<message>
<source>The aqueduct cannot stay under the ground and reach its tank</source>
<translation>L'aqueduc ne peut pas rester enterré et atteindre son réservoir</translation>
</message>
<message>
<source>The aqueduct has one drop.</source>
<translation>L'aqueduc comporte une chute.</translation>
</message>
<message>
<source>The aqueduct has {count:.0f} drops.</source>
<translation>L'aqueduc comporte {count:.0f} chutes.</translation>
</message>
<message>
<source>The aqueduct is fuller than allowed</source>
<translation>L'aqueduc dépasse le remplissage admis</translation>
</message>
<message>
<source>The aqueduct lies deeper than allowed</source>
<translation>L'aqueduc dépasse la profondeur admise</translation>
</message>
<message>
<source>The aqueduct runs in uniform, subcritical flow between its drops.</source>
<translation>Entre ses chutes, l'aqueduc s'écoule en régime uniforme et fluvial.</translation>
</message>
<message>
<source>The basin holds the rain of {area:g} active hectares behind an outflow of {flow:g} L/s. It needs {volume:.0f} m³, for a storm of {minutes:.0f} min, and empties in {hours:.1f} h.</source>
<translation>Le bassin retient la pluie de {area:g} ha actifs, pour un débit de fuite de {flow:g} L/s. Il demande {volume:.0f} m³, pour une pluie de {minutes:.0f} min, et se vidange en {hours:.1f} h.</translation>
</message>
<message>
<source>The basin would not be empty for the next storm</source>
<translation>Le bassin ne serait pas vide pour la pluie suivante</translation>
</message>
<message>
<source>The basin, square in plan</source>
<translation>Le bassin, de plan carré</translation>
</message>
<message>
<source>The best schemes found, the one chosen first</source>
<translation>Meilleurs schémas trouvés, en commençant par celui qui est retenu</translation>
</message>
<message>
<source>The bill is for {count} such tanks.</source>
<translation>Le devis porte sur {count} réservoirs identiques.</translation>
</message>
<message>
<source>The bill's table. Its items sewer and sewer_manhole, by size and upto_m, replace the prices of pipes, digging and manholes. Shoring, paving and connections are read too.</source>
<translation>Le bordereau du devis. Ses articles sewer et sewer_manhole, par size et upto_m, remplacent les prix des conduites, des terrassements et des regards. Le blindage, les chaussées et les branchements y sont lus aussi.</translation>
</message>
<message>
<source>The bore is at least {bore:g} mm, and never smaller downstream.</source>
<translation>Le diamètre intérieur est d'au moins {bore:g} mm, et ne diminue jamais vers l'aval.</translation>
</message>
<message>
<source>The building is too low to drain by gravity, and has a pump</source>
<translation>Le bâtiment est trop bas pour un raccordement gravitaire, et a une pompe</translation>
</message>
<message>
<source>The catchment is outside the range of Caquot's formula</source>
<translation>Le bassin versant sort du domaine de validité de la formule de Caquot</translation>
</message>
<message>
<source>The change to "{name}" in the bill is not kept, because its quantity comes from the design. You may type a price, or add a line with its own quantity.</source>
<translation>La modification de « {name} » dans le devis n’est pas conservée, car sa quantité vient du dimensionnement. Vous pouvez saisir un prix, ou ajouter une ligne avec sa propre quantité.</translation>
</message>
<message>
<source>The change to this fitting is not kept, because it follows from the pipes and the buildings. Edit those instead.</source>
<translation>La modification de cette pièce n'est pas conservée, car elle découle des conduites et des bâtiments. Modifiez plutôt ceux-ci.</translation>
</message>
<message>
<source>The change to {name} is not kept, because the design places that rising main or valve afresh. Settle the nodes and pipes around it instead.</source>
<translation>La modification de {name} n’est pas conservée, car le dimensionnement replace ce refoulement ou cette vanne. Imposez plutôt les nœuds et les conduites voisins.</translation>
</message>
<message>
<source>The change to {name} is not kept, because the design proposes its links afresh. Draw a line of your own to settle one, or a barrier to forbid it.</source>
<translation>La modification de {name} n'est pas conservée, car le calcul propose ses liaisons à nouveau. Dessinez votre propre ligne pour en fixer une, ou un obstacle pour l'interdire.</translation>
</message>
<message>
<source>The change to {name} is not kept, because the plan lays its mains and valves afresh. Set study/plan_water to false to make the whole plan your own.</source>
<translation>La modification de {name} n’est pas conservée, car le schéma replace ses conduites de transfert et ses vannes. Mettez study/plan_water à false pour reprendre tout le schéma à votre compte.</translation>
</message>
<message>
<source>The concrete is overstressed</source>
<translation>Le béton est trop comprimé</translation>
</message>
<message>
<source>The connections here have reducing valves of their own</source>
<translation>Les branchements ont ici leur propre réducteur de pression</translation>
</message>
<message>
<source>The continuity error is {error:.2f} % of what enters, and {share:.2f} % of the time steps did not converge. The results are sound under 1 % and 5 %.</source>
<translation>L'erreur de continuité vaut {error:.2f} % du volume entrant, et {share:.2f} % des pas de temps n'ont pas convergé. Les résultats sont fiables en deçà de 1 % et de 5 %.</translation>
</message>
<message>
<source>The copy cannot be written: {reason}</source>
<translation>La copie ne peut pas être écrite : {reason}</translation>
</message>
<message>
<source>The currency was {old} and is now {new}, but the prices in {layer} are not converted. Check that they are in {new}.</source>
<translation>La monnaie était {old} et est désormais {new}, mais les prix de {layer} ne sont pas convertis. Vérifiez qu'ils sont en {new}.</translation>
</message>
<message>
<source>The curve gives no NPSH at the duty, so cavitation is not checked.</source>
<translation>La courbe ne donne pas de NPSH au point de fonctionnement : la cavitation n'est pas vérifiée.</translation>
</message>
<message>
<source>The curve has a hump, and the duty is taken on its falling side</source>
<translation>La courbe est en cloche, et le point de fonctionnement est pris sur sa branche descendante</translation>
</message>
<message>
<source>The default stands for 0.15 euros a kWh, over 30 years at 8 %.</source>
<translation>La valeur par défaut correspond à 0,15 euro le kWh, sur 30 ans à 8 %.</translation>
</message>
<message>
<source>The demands are taken as given.</source>
<translation>Les demandes sont prises telles quelles.</translation>
</message>
<message>
<source>The demands are those of the design that this network comes from.</source>
<translation>Les demandes sont celles du dimensionnement dont ce réseau est issu.</translation>
</message>
<message>
<source>The design flow fills less than a fifth of the depth</source>
<translation>Le débit de projet remplit moins des deux dixièmes du diamètre</translation>
</message>
<message>
<source>The design flow stays within the full-bore flow, and runs at {speed:g} m/s at most.</source>
<translation>Le débit de projet ne dépasse pas le débit à pleine section, et sa vitesse est au plus de {speed:g} m/s.</translation>
</message>
<message>
<source>The design has {drains}, {length:.2f} km in all.</source>
<translation>Le projet compte {drains}, pour un linéaire de {length:.2f} km.</translation>
</message>
<message>
<source>The design storm still floods at {manholes}.</source>
<translation>Sous la pluie de projet, le réseau déborde encore par {manholes}.</translation>
</message>
<message>
<source>The direction of each sewer, the places where loops open, the stations and their rising mains are searched together for the least cost. The best layouts found are designed in full, and the cheapest is kept.</source>
<translation>Le sens de chaque collecteur, les points d'ouverture des mailles, les postes et leurs refoulements sont recherchés ensemble, au moindre coût. Les meilleurs tracés trouvés sont dimensionnés en entier, et le moins cher est retenu.</translation>
</message>
<message>
<source>The distribution network ({pipes}) is fed by {heads}.</source>
<translation>Le réseau de distribution ({pipes}) est alimenté par {heads}.</translation>
</message>
<message>
<source>The ends typed on {name} are not kept. Move the ends of its line instead.</source>
<translation>Les extrémités saisies sur {name} ne sont pas conservées. Déplacez plutôt les extrémités de sa ligne.</translation>
</message>
<message>
<source>The fire flow can be drawn at {met:.0f} of the {count:.0f} points where it is tried, with {low:.1f} m left at the weakest, {node}.</source>
<translation>Le débit d'incendie est assuré en {met:.0f} des {count:.0f} points vérifiés, et il reste {low:.1f} m au plus défavorable, {node}.</translation>
</message>
<message>
<source>The fire flow can be drawn wherever it is tried, with {low:.1f} m left at the weakest point, {node}.</source>
<translation>Le débit d'incendie est assuré en tous les points vérifiés, et il reste {low:.1f} m au plus défavorable, {node}.</translation>
</message>
<message>
<source>The fire flow cannot be drawn here while the network keeps its least fire pressure</source>
<translation>Le débit d'incendie ne peut être puisé ici en gardant la pression minimale d'incendie dans le réseau</translation>
</message>
<message>
<source>The first year's flow drags too weakly to move deposits</source>
<translation>Le débit de la première année n'a pas la force tractrice qui entraîne les dépôts</translation>
</message>
<message>
<source>The fittings of a main or of a water network, from its design.</source>
<translation>Les équipements d'une adduction ou d'un réseau d'eau, issus de son dimensionnement.</translation>
</message>
<message>
<source>The floor is above the worst ground by the building's height, its indoor loss, the pressure left at its highest tap and the loss in the network.</source>
<translation>Le radier domine le terrain le plus défavorisé de la hauteur du bâtiment, de sa perte de charge intérieure, de la pression résiduelle à son robinet le plus haut et de la perte de charge dans le réseau.</translation>
</message>
<message>
<source>The floor of tank {name} is {height:.1f} m above the ground, so it is taken as a tower. If it is not one, as after a move, correct its levels.</source>
<translation>Le radier du réservoir {name} est à {height:.1f} m au-dessus du terrain : il est pris pour un château d'eau. Si ce n'en est pas un, par exemple après un déplacement, corrigez ses cotes.</translation>
</message>
<message>
<source>The floor of tank {name} is {height:.1f} m under the ground. If it has been moved, correct its levels.</source>
<translation>Le radier du réservoir {name} est à {height:.1f} m sous le terrain. S'il a été déplacé, corrigez ses cotes.</translation>
</message>
<message>
<source>The flow divides here, and is shared by the levels</source>
<translation>Le débit se divise ici, et se répartit selon les niveaux</translation>
</message>
<message>
<source>The flow is more than the well yields</source>
<translation>Le débit dépasse celui que le forage peut fournir</translation>
</message>
<message>
<source>The flow is over the pipe's capacity or fill limit</source>
<translation>Le débit dépasse la capacité du tronçon ou son remplissage maximal</translation>
</message>
<message>
<source>The flow is too fast</source>
<translation>L'écoulement est trop rapide</translation>
</message>
<message>
<source>The flow is too near critical, or beyond</source>
<translation>L'écoulement est trop proche du régime critique, ou torrentiel</translation>
</message>
<message>
<source>The flows balance at every node, and the losses round every loop. These are the equations of Hardy Cross, solved all at once by the global gradient method.</source>
<translation>Les débits s'équilibrent à chaque nœud, et les pertes de charge autour de chaque maille. Ce sont les équations de Hardy Cross, résolues toutes ensemble par la méthode du gradient global.</translation>
</message>
<message>
<source>The formulas are given in chapter {number}.</source>
<translation>Les formules sont données au chapitre {number}.</translation>
</message>
<message>
<source>The grade line passes below the pipe</source>
<translation>La ligne piézométrique passe sous la conduite</translation>
</message>
<message>
<source>The greatest pressure of {most:g} m holds at the taps, behind their reducing valves where they have any. It does not hold on the pipes, whose classes bear the rest.</source>
<translation>La pression maximale de {most:g} m s'applique aux robinets, en aval de leur réducteur s'ils en ont un. Elle ne s'applique pas aux conduites, dont la classe supporte le reste.</translation>
</message>
<message>
<source>The greatest surplus and deficit of the peak day's balance, and the fire reserve.</source>
<translation>Le plus grand excédent et le plus grand déficit du bilan du jour de pointe, et la réserve d'incendie.</translation>
</message>
<message>
<source>The greatest, on pipe {pipe}: {fitting}</source>
<translation>La plus forte, sur la conduite {pipe} : {fitting}</translation>
</message>
<message>
<source>The ground is read from the DEM along the whole of each pipe.</source>
<translation>Le terrain est lu sur le MNT tout le long de chaque tronçon.</translation>
</message>
<message>
<source>The ground is shared by the perpendicular bisectors of the nodes.</source>
<translation>Les sous-bassins sont découpés par les médiatrices entre les nœuds.</translation>
</message>
<message>
<source>The ground is shared by the perpendicular bisectors of the pipes' midpoints.</source>
<translation>Les sous-bassins sont découpés par les médiatrices entre les milieux des tronçons.</translation>
</message>
<message>
<source>The ground level is unknown</source>
<translation>La cote du terrain est inconnue</translation>
</message>
<message>
<source>The head is over 50 m, which is beyond the usual submersible pumps</source>
<translation>La HMT dépasse 50 m, ce qui est au-delà des pompes submersibles courantes</translation>
</message>
<message>
<source>The head is over {head:g} m at {names}. That is beyond the usual submersible pumps, and calls for pumps in series or a relay station, and for a check of the surge.</source>
<translation>La hauteur manométrique dépasse {head:g} m en {names}. C'est trop pour les pompes submersibles courantes : il faut des pompes en série ou un poste de reprise, et une étude du coup de bélier.</translation>
</message>
<message>
<source>The heaviest task, “{task}”, needs {crews:.0f} crews at once.</source>
<translation>La tâche la plus lourde, « {task} », mobilise {crews:.0f} équipes à la fois.</translation>
</message>
<message>
<source>The highest head allowed is off the chart, at {level:.0f} m or more.</source>
<translation>La charge maximale admissible est hors du graphique, à {level:.0f} m ou plus.</translation>
</message>
<message>
<source>The hourly balance alone asks for s D. The margin keeps air out of the outlet when the tank is at its lowest.</source>
<translation>Le bilan horaire seul demande s D. La marge évite que l'air n'entre dans le départ quand le réservoir est au plus bas.</translation>
</message>
<message>
<source>The impeller would be trimmed too far</source>
<translation>La roue serait trop rognée</translation>
</message>
<message>
<source>The impellers are trimmed to {share:.0f} % of their diameter.</source>
<translation>Les roues sont rognées à {share:.0f} % de leur diamètre.</translation>
</message>
<message>
<source>The imported model is run in SWMM {version}, with its own options.</source>
<translation>Le modèle importé est calculé dans SWMM {version}, avec ses propres options.</translation>
</message>
<message>
<source>The inflow alone would not scour the rising main</source>
<translation>Le seul débit entrant ne curerait pas le refoulement</translation>
</message>
<message>
<source>The inflow_ls of tank {name} brings {given:.0f} m³ a day, and its peak day needs {need:.0f} m³. Raise it, or empty it.</source>
<translation>Le débit inflow_ls du réservoir {name} apporte {given:.0f} m³ par jour, alors que son jour de pointe en demande {need:.0f} m³. Augmentez-le ou effacez-le.</translation>
</message>
<message>
<source>The lantern is {across:.2f} m across inside, and {thick:.2f} m thick.</source>
<translation>Le lanterneau a {across:.2f} m de diamètre intérieur et {thick:.2f} m d'épaisseur.</translation>
</message>
<message>
<source>The larger of that and the factor by population</source>
<translation>Le plus grand de celui-ci et du coefficient selon la population</translation>
</message>
<message>
<source>The largest vessel</source>
<translation>Le plus grand réservoir d'air</translation>
</message>
<message>
<source>The least pressure is then {least:.1f} m ({low}), and the greatest {most:.1f} m ({high}).</source>
<translation>La pression minimale est alors de {least:.1f} m ({low}), et la maximale de {most:.1f} m ({high}).</translation>
</message>
<message>
<source>The least velocity is the catalogue's vmin_ms. Unset, both hold at any flow.</source>
<translation>La vitesse minimale est le vmin_ms du catalogue. Vide, les deux règles valent à tout débit.</translation>
</message>
<message>
<source>The lift stations draw {lift_kwh:.0f} kWh a year.</source>
<translation>Les postes de relevage consomment {lift_kwh:.0f} kWh par an.</translation>
</message>
<message>
<source>The limit does not let the dry-weather peak through</source>
<translation>La limite ne laisse pas passer la pointe de temps sec</translation>
</message>
<message>
<source>The line that {name} came from was redrawn or deleted, so what was decided on its pipes is dropped. Type it again if it still holds.</source>
<translation>La ligne dont provient {name} a été redessinée ou supprimée : les choix faits sur ses conduites sont abandonnés. Saisissez-les de nouveau s’ils valent encore.</translation>
</message>
<message>
<source>The machine hall measures {length:.1f} × {width:.1f} × {height:.1f} m inside.</source>
<translation>La salle des machines mesure {length:.1f} × {width:.1f} × {height:.1f} m dans œuvre.</translation>
</message>
<message>
<source>The main carries up to {flow:.1f} L/s through {km:.2f} km of pipe, with a bore of {least:g} mm, which costs {cost}.</source>
<translation>L'adduction transporte jusqu'à {flow:.1f} L/s dans {km:.2f} km de conduites de {least:g} mm de diamètre intérieur, qui coûtent {cost}.</translation>
</message>
<message>
<source>The main carries up to {flow:.1f} L/s through {km:.2f} km of pipe, with bores of {least:g} to {most:g} mm, which costs {cost}.</source>
<translation>L'adduction transporte jusqu'à {flow:.1f} L/s dans {km:.2f} km de conduites de {least:g} à {most:g} mm de diamètre intérieur, qui coûtent {cost}.</translation>
</message>
<message>
<source>The main is checked for a power cut and for a start of the pumps at {names}.</source>
<translation>L'adduction est vérifiée à la disjonction et au démarrage des pompes de {names}.</translation>
</message>
<message>
<source>The main is laid on the right, clear of the pipes that are drawn on the axis.</source>
<translation>L'adduction est posée à droite, à l'écart des conduites dessinées sur l'axe.</translation>
</message>
<message>
<source>The main stays within its limits with no vessel.</source>
<translation>La conduite reste dans ses limites sans réservoir d'air.</translation>
</message>
<message>
<source>The main was sized with an assumed efficiency. The head and the energy below count the station's own losses and the pumps' curves, and are those to order by.</source>
<translation>L'adduction a été dimensionnée avec un rendement supposé. La HMT et l'énergie ci-dessous comptent les pertes propres à la station et les courbes des pompes : ce sont elles qui valent pour la commande.</translation>
</message>
<message>
<source>The method is that of chapter {number}.</source>
<translation>La méthode est celle du chapitre {number}.</translation>
</message>
<message>
<source>The network carries {loads} to {outfalls}, with a peak of {flow} L/s.</source>
<translation>Le réseau évacue {loads} vers {outfalls}, avec un débit de pointe de {flow} L/s.</translation>
</message>
<message>
<source>The network has {km:.2f} km of pipe, and delivers {flow:.2f} L/s to {people:.0f} people.</source>
<translation>Le réseau compte {km:.2f} km de conduites et distribue {flow:.2f} L/s à {people:.0f} habitants.</translation>
</message>
<message>
<source>The network has {km:.2f} km of pipe, and delivers {flow:.2f} L/s.</source>
<translation>Le réseau compte {km:.2f} km de conduites et distribue {flow:.2f} L/s.</translation>
</message>
<message>
<source>The network is fitted with {parts}.</source>
<translation>Le réseau est équipé comme suit : {parts}.</translation>
</message>
<message>
<source>The network is run in SWMM {version}, by the full equations of Saint-Venant. The share of each subcatchment that runs off loses nothing, and responds in an inlet time of {inlet:g} min. Water that reaches the ground is lost from the network.</source>
<translation>Le réseau est modélisé dans SWMM {version}, par les équations complètes de Barré de Saint-Venant. La surface active de chaque sous-bassin ruisselle sans perte, avec un temps d'entrée de {inlet:g} min. L'eau qui atteint le sol est perdue pour le réseau.</translation>
</message>
<message>
<source>The network is shut as a whole for any repair.</source>
<translation>Toute réparation oblige à couper le réseau entier.</translation>
</message>
<message>
<source>The network is solved at each step and event, and the tanks fill or empty in between. The tables show the first instant, and the rules broken at any time.</source>
<translation>Le réseau est calculé à chaque pas et à chaque événement, et les réservoirs se remplissent ou se vident entre deux. Les tableaux montrent le premier instant, et les règles enfreintes à tout moment.</translation>
</message>
<message>
<source>The network is tried under a storm of {depth:.1f} mm in {minutes:g} min, whose intensity reaches {peak:.1f} mm/h, or {lsha:.0f} L/s/ha.</source>
<translation>Le réseau est vérifié sous une pluie de {depth:.1f} mm en {minutes:g} min, dont l'intensité atteint {peak:.1f} mm/h, soit {lsha:.0f} L/s/ha.</translation>
</message>
<message>
<source>The network that exists</source>
<translation>Le réseau existant</translation>
</message>
<message>
<source>The orifice passes the limit only when the basin is full. A storm of at least a day, whose peak is in its middle, is routed through it until the basin just fills.</source>
<translation>L'orifice ne débite la limite que lorsque le bassin est plein. Une pluie d'au moins un jour, à pointe centrée, y est laminée jusqu'à ce que le bassin soit juste plein.</translation>
</message>
<message>
<source>The others are in the layer of problems.</source>
<translation>Les autres sont dans la couche des anomalies.</translation>
</message>
<message>
<source>The outflow passes every storm, so no basin is needed.</source>
<translation>Le débit de fuite évacue toutes les pluies : aucun bassin n'est nécessaire.</translation>
</message>
<message>
<source>The overflow's outlet is sized but not laid</source>
<translation>La décharge du déversoir est dimensionnée, mais non tracée</translation>
</message>
<message>
<source>The peak here depends on the time step</source>
<translation>Ici, le pic dépend du pas de temps</translation>
</message>
<message>
<source>The people of each node draw their allowance at the peak hour.</source>
<translation>Les habitants de chaque nœud soutirent leur dotation à l'heure de pointe.</translation>
</message>
<message>
<source>The pipe arrives below the outfall's level</source>
<translation>Le tronçon arrive sous le niveau de l'exutoire</translation>
</message>
<message>
<source>The pipe below is not judged, so water may stand higher</source>
<translation>Le tronçon aval n'est pas vérifié : l'eau peut monter plus haut</translation>
</message>
<message>
<source>The pipe crosses a crest above its tanks, and empties when the pumps stop</source>
<translation>La conduite franchit un point haut qui domine ses réservoirs, et se vide à l'arrêt des pompes</translation>
</message>
<message>
<source>The pipe crosses another with too little room between them</source>
<translation>Le tronçon en croise un autre avec un écart insuffisant</translation>
</message>
<message>
<source>The pipe exists, but its inverts are not given, so they are assumed</source>
<translation>Le tronçon existe, mais ses radiers ne sont pas fournis et sont donc supposés</translation>
</message>
<message>
<source>The pipe is closed, and carries no flow</source>
<translation>Le tronçon est fermé et ne transite aucun débit</translation>
</message>
<message>
<source>The pipe is level or climbs</source>
<translation>Le tronçon est horizontal ou en contre-pente</translation>
</message>
<message>
<source>The pipe is smaller than one that feeds it</source>
<translation>Le tronçon est plus petit qu'un de ceux qui l'alimentent</translation>
</message>
<message>
<source>The pipe is too deep</source>
<translation>Le tronçon est trop profond</translation>
</message>
<message>
<source>The pipe is too flat to clean itself</source>
<translation>La pente est trop faible pour l'autocurage</translation>
</message>
<message>
<source>The pipe is under the least bore</source>
<translation>Le tronçon est sous le diamètre minimal</translation>
</message>
<message>
<source>The pipe starts above one that feeds it</source>
<translation>Le tronçon part plus haut qu'un de ceux qui l'alimentent</translation>
</message>
<message>
<source>The pipe that is replaced</source>
<translation>Conduite remplacée</translation>
</message>
<message>
<source>The pipe with the most digging, at its mean depth</source>
<translation>La conduite au plus fort déblai, à sa profondeur moyenne</translation>
</message>
<message>
<source>The pipes are taken as {years:g} years old, which adds {added:.3g} mm to every roughness: {new:g} mm becomes {aged:.3g} mm.</source>
<translation>Les conduites sont comptées à {years:g} ans d'âge, ce qui ajoute {added:.3g} mm à chaque rugosité : {new:g} mm devient {aged:.3g} mm.</translation>
</message>
<message>
<source>The pipes were first sized for the pressures alone. The rules below were then brought in one by one, and the sizes chosen again each time. So each cost is what a rule adds to those above it, and would differ in another order.</source>
<translation>Les conduites ont d'abord été dimensionnées pour les seules pressions. Les règles ci-dessous ont ensuite été introduites une à une, et les diamètres choisis à nouveau chaque fois. Chaque coût est donc ce qu'une règle ajoute à celles qui la précèdent, et serait différent dans un autre ordre.</translation>
</message>
<message>
<source>The plan would take more than {most} sheets, which is the limit. Choose a smaller scale or larger paper.</source>
<translation>Le plan prendrait plus de {most} planches, ce qui est la limite. Choisissez une échelle plus petite ou un papier plus grand.</translation>
</message>
<message>
<source>The plans and the profiles give the levels of every manhole.</source>
<translation>Les plans et les profils donnent les cotes de chaque regard.</translation>
</message>
<message>
<source>The pressure is broken in a tank at {names}.</source>
<translation>La charge est rompue dans un ouvrage à {names}.</translation>
</message>
<message>
<source>The pressures alone</source>
<translation>Les seules pressions</translation>
</message>
<message>
<source>The price of a hydrant, an air valve or a washout covers its tee and valve.</source>
<translation>Le prix d'un poteau, d'une ventouse ou d'une vidange comprend son té et sa vanne.</translation>
</message>
<message>
<source>The prices among the criteria serve only to compare layouts. The works are measured and priced in the estimate.</source>
<translation>Les prix donnés dans les critères ne servent qu'à comparer les tracés. Les travaux sont métrés et chiffrés dans le devis.</translation>
</message>
<message>
<source>The profile is saved.</source>
<translation>Le profil est enregistré.</translation>
</message>
<message>
<source>The profiles would take about {count:.0f} sheets or more, and the limit is {most}. Choose a path, fewer pipes, a smaller scale or larger paper.</source>
<translation>Les profils prendraient environ {count:.0f} planches ou plus, et la limite est de {most}. Choisissez un parcours, moins de conduites, une échelle plus petite ou un papier plus grand.</translation>
</message>
<message>
<source>The project</source>
<translation>Présentation du projet</translation>
</message>
<message>
<source>The project already has a layout named "{name}". Choose another name.</source>
<translation>Le projet a déjà une mise en page nommée « {name} ». Choisissez un autre nom.</translation>
</message>
<message>
<source>The pump cannot deliver: the lift is too great, or a tank is at its limit</source>
<translation>La pompe ne peut pas débiter : la hauteur est trop grande, ou un réservoir est à sa limite</translation>
</message>
<message>
<source>The pump does not fit in the casing</source>
<translation>La pompe ne passe pas dans le tubage</translation>
</message>
<message>
<source>The pump hangs in the borehole, {depth:.1f} m under the ground.</source>
<translation>La pompe est calée dans le forage à {depth:.1f} m sous le sol.</translation>
</message>
<message>
<source>The pump runs beyond the end of its curve</source>
<translation>La pompe fonctionne au-delà de sa courbe</translation>
</message>
<message>
<source>The pump runs outside the band around its best efficiency</source>
<translation>La pompe fonctionne hors de sa plage de meilleur rendement</translation>
</message>
<message>
<source>The pump would run outside its curve</source>
<translation>La pompe fonctionnerait hors de sa courbe</translation>
</message>
<message>
<source>The pumps are generic, for a first estimate, and must be confirmed on a maker's curves before they are ordered. Give those in CURVES.</source>
<translation>Les pompes sont génériques, pour une première estimation, et restent à confirmer sur les courbes d'un constructeur avant la commande. Donnez celles-ci dans CURVES.</translation>
</message>
<message>
<source>The pumps are submersible, and have no suction pipe.</source>
<translation>Les pompes sont immergées, et n'ont pas de conduite d'aspiration.</translation>
</message>
<message>
<source>The pumps draw from the tank, and need no sump of their own.</source>
<translation>Les pompes aspirent dans le réservoir, et n'ont pas besoin de bâche.</translation>
</message>
<message>
<source>The pumps give far more than the wanted flow</source>
<translation>Les pompes fournissent bien plus que le débit désiré</translation>
</message>
<message>
<source>The pumps give less than the wanted flow</source>
<translation>Les pompes fournissent moins que le débit désiré</translation>
</message>
<message>
<source>The pumps must be chosen for the greater flow that does.</source>
<translation>Les pompes sont à choisir pour le débit d'autocurage, qui est plus fort.</translation>
</message>
<message>
<source>The pumps start</source>
<translation>Démarrage des pompes</translation>
</message>
<message>
<source>The pumps start 10 cm under the lowest inlet. They stop low enough to start at most {starts:g} times an hour, and the floor lies lower again, so that they draw no air.</source>
<translation>Les pompes démarrent 10 cm sous l'arrivée la plus basse. Le marnage limite les démarrages à {starts:g} par heure, et le fond est assez bas sous le niveau d'arrêt pour qu'elles n'aspirent pas d'air.</translation>
</message>
<message>
<source>The pumps stop at once</source>
<translation>Arrêt instantané des pompes</translation>
</message>
<message>
<source>The pumps stop, and start</source>
<translation>Arrêt et démarrage des pompes</translation>
</message>
<message>
<source>The pumps trip, and run down on their inertia</source>
<translation>Disjonction des pompes, qui ralentissent sur leur inertie</translation>
</message>
<message>
<source>The rain follows the table below, with a pair for each range of duration.</source>
<translation>La pluie suit le tableau ci-dessous, avec un couple de coefficients par plage de durées.</translation>
</message>
<message>
<source>The real flow must also move deposits. At the first year's dry-weather peak, taken as at least 1.5 L/s, its shear on the pipe must reach {shear:g} Pa.</source>
<translation>Le débit réel doit aussi entraîner les dépôts. À la pointe de temps sec de la première année, prise égale à 1,5 L/s au moins, sa force tractrice doit atteindre {shear:g} Pa.</translation>
</message>
<message>
<source>The remedy on {name} is ignored, because a plan leaves kept pipes as they are (pipes with one: {count}). Set study/plan_water to false to have them reinforced.</source>
<translation>Le renforcement permis sur {name} est ignoré, car un schéma laisse telles quelles les conduites conservées (conduites concernées : {count}). Mettez study/plan_water à false pour les faire renforcer.</translation>
</message>
<message>
<source>The repairs that leave most short</source>
<translation>Réparations les plus pénalisantes</translation>
</message>
<message>
<source>The riser loses {loss} m, which is counted in the pump's head.</source>
<translation>La colonne d'exhaure perd {loss} m, comptés dans la HMT.</translation>
</message>
<message>
<source>The route from {sources} to {tanks} is chosen over the ground for the least yearly cost. It is {km:.2f} km long in plan, and costs {cost} a year.</source>
<translation>Le tracé de {sources} à {tanks} est choisi sur le terrain pour le moindre coût annuel. Il mesure {km:.2f} km en plan, et coûte {cost} par an.</translation>
</message>
<message>
<source>The run is too short to give the full age at {count} of these nodes.</source>
<translation>La simulation est trop courte pour donner l'âge complet en {count} de ces nœuds.</translation>
</message>
<message>
<source>The run lasts {time:.4g} s, in steps of {step:.3g} s, on {reaches:.0f} reaches.</source>
<translation>Le calcul couvre {time:.4g} s, par pas de {step:.3g} s, sur {reaches:.0f} segments.</translation>
</message>
<message>
<source>The run starts from the steady flow, and follows the waves by the method of characteristics along the profile. Friction keeps its steady factor. Wherever the head falls to vapour pressure, a cavity grows and then collapses.</source>
<translation>Le calcul part du régime permanent, et suit les ondes par la méthode des caractéristiques le long du profil. Le coefficient de frottement reste celui du régime permanent. Partout où la charge tombe à la pression de vapeur, une cavité se forme puis se referme.</translation>
</message>
<message>
<source>The same seed gives the same design.</source>
<translation>La même graine donne le même dimensionnement.</translation>
</message>
<message>
<source>The scheme</source>
<translation>Schéma d'aménagement</translation>
</message>
<message>
<source>The scheme brings {need:.2f} L/s to {posts}, through {km:.2f} km of pipes.</source>
<translation>Le système amène {need:.2f} L/s à {posts}, par {km:.2f} km de conduites.</translation>
</message>
<message>
<source>The scheme is designed for {people:.0f} people at the horizon, who need {day:.0f} m³ on the peak day and {hour:.1f} L/s at the peak hour.</source>
<translation>Le projet est dimensionné pour {people:.0f} habitants à l'horizon, soit {day:.0f} m³ le jour de pointe et {hour:.1f} L/s à l'heure de pointe.</translation>
</message>
<message>
<source>The scheme keeps tanks that were given or chosen earlier. A single one would save {amount}.</source>
<translation>Le schéma conserve des réservoirs imposés ou retenus auparavant. Un réservoir unique économiserait {amount}.</translation>
</message>
<message>
<source>The schemes are weighed before their pipes are sized, with round prices for the pipes, tanks, mains, valves and boosters, and with the energy of the years to come. Only their differences count: the bill of quantities prices the works.</source>
<translation>Les schémas sont comparés avant le dimensionnement de leurs conduites, avec des prix arrondis pour les conduites, les réservoirs, les adductions, les réducteurs et les surpresseurs, et avec l'énergie des années à venir. Seuls leurs écarts comptent : les travaux sont chiffrés dans le devis quantitatif.</translation>
</message>
<message>
<source>The search found no sizing that serves it, though one may exist</source>
<translation>La recherche n'a trouvé aucun dimensionnement qui le desserve, mais il peut en exister un</translation>
</message>
<message>
<source>The settings of an earlier run or of an imported model. A parameter changed from its default wins over the table.</source>
<translation>Les paramètres d'un calcul précédent ou d'un modèle importé. Un paramètre qui n'a plus sa valeur par défaut l'emporte sur la table.</translation>
</message>
<message>
<source>The sewer below a station carries its inflow, not the flow of its pumps.</source>
<translation>Le collecteur en aval d'un poste reçoit le débit entrant du poste, et non celui de ses pompes.</translation>
</message>
<message>
<source>The sewer below a station carries the flow of its pumps</source>
<translation>Le collecteur à l'aval d'un poste reçoit le débit de ses pompes</translation>
</message>
<message>
<source>The sewer has {crossings} with other networks, which its long profiles show. The least gap between their outsides is {gap:.2f} m.</source>
<translation>Le réseau compte {crossings} avec d'autres réseaux, à lire sur les profils en long. La plus faible distance entre génératrices extérieures est de {gap:.2f} m.</translation>
</message>
<message>
<source>The sewer is deepened for a low building where that costs less than its pump.</source>
<translation>Le collecteur est approfondi pour un bâtiment en contrebas lorsque cela coûte moins que sa pompe.</translation>
</message>
<message>
<source>The shortest ways over the ground are sought under a series of ceilings, both for gravity and for pumping. They are straightened, and their bends are moved while that lowers the cost. The main is then sized on each, and the one with the least yearly cost is kept. The route must still be walked: soil, land and crossings are not known.</source>
<translation>Les plus courts cheminements sur le terrain sont cherchés sous une série de cotes plafonds, en gravitaire comme en refoulement. Ils sont redressés, puis leurs coudes sont déplacés tant que le coût baisse. L'adduction est ensuite dimensionnée sur chacun, et celui dont le coût annuel est le plus faible est retenu. Le tracé reste à reconnaître sur place : le sol, le foncier et les traversées ne sont pas connus.</translation>
</message>
<message>
<source>The simulation follows the storm through time, with the water that the pipes hold back. Its peaks may thus differ from the design flows, which come from a formula and are added as if they all came at once.</source>
<translation>La simulation suit la pluie dans le temps, avec le laminage dans les collecteurs. Ses pointes peuvent donc différer des débits de projet, qui sont issus d'une formule et cumulés comme s'ils étaient simultanés.</translation>
</message>
<message>
<source>The site</source>
<translation>Le site</translation>
</message>
<message>
<source>The site is one that the design chose</source>
<translation>L'emplacement de l'ouvrage est proposé par le calcul</translation>
</message>
<message>
<source>The sizes are those of the last design, changed only where an edit called for it, and checked by a full solve. The first design was found as follows.</source>
<translation>Les diamètres sont ceux du dernier dimensionnement, changés seulement là où une modification l'exigeait, et vérifiés par un calcul complet. Le premier dimensionnement a été obtenu comme suit.</translation>
</message>
<message>
<source>The soil is overloaded</source>
<translation>Le sol est surchargé</translation>
</message>
<message>
<source>The soil stiffens the pipes (Salah's formula)</source>
<translation>Le sol rigidifie les conduites (formule de Salah)</translation>
</message>
<message>
<source>The source gives less water than is needed from it</source>
<translation>La ressource donne moins d'eau qu'il ne lui en est demandé</translation>
</message>
<message>
<source>The speed would be too low</source>
<translation>La vitesse serait trop faible</translation>
</message>
<message>
<source>The spring's yield is not known. It must be {need:.2f} L/s or more in the dry season.</source>
<translation>Le débit de la source est inconnu. Il doit atteindre {need:.2f} L/s à l'étiage.</translation>
</message>
<message>
<source>The springs yield {flow:.2f} L/s, for a need of {need:.2f} L/s.</source>
<translation>Les sources débitent {flow:.2f} L/s, pour un besoin de {need:.2f} L/s.</translation>
</message>
<message>
<source>The springs yield {flow:.2f} L/s.</source>
<translation>Les sources débitent {flow:.2f} L/s.</translation>
</message>
<message>
<source>The standposts serve {people:.0f} people.</source>
<translation>Les bornes-fontaines desservent {people:.0f} habitants.</translation>
</message>
<message>
<source>The static lift is {lift:.2f} m, of a total head of {head:.2f} m.</source>
<translation>La hauteur géométrique est de {lift:.2f} m, pour une HMT de {head:.2f} m.</translation>
</message>
<message>
<source>The station must deliver {flow:.1f} m³/h at a head of {head:.2f} m.</source>
<translation>La station doit refouler {flow:.1f} m³/h sous une HMT de {head:.2f} m.</translation>
</message>
<message>
<source>The steel needed does not fit</source>
<translation>L'acier nécessaire ne peut pas être logé</translation>
</message>
<message>
<source>The storm is a Chicago storm: every window about its peak holds the depth that the rain's curve gives for that duration.</source>
<translation>La pluie est de type Chicago : toute fenêtre autour de la pointe contient la hauteur que donne la courbe de pluie pour cette durée.</translation>
</message>
<message>
<source>The storm is a block of even intensity. The one that a sewer was designed for lasts until the whole network flows, and so tries the flows of the rational method.</source>
<translation>La pluie est un bloc d'intensité constante. Celle pour laquelle un réseau a été dimensionné dure jusqu'à ce que tout le réseau débite : elle éprouve ainsi les débits de la méthode rationnelle.</translation>
</message>
<message>
<source>The storm is a double triangle: the whole of it, and its intense part, each hold the depth that the rain's curve gives for that duration.</source>
<translation>La pluie est un double triangle : sa durée totale et sa période intense contiennent chacune la hauteur que donne la courbe de pluie pour cette durée.</translation>
</message>
<message>
<source>The storm is one that was recorded.</source>
<translation>La pluie est un épisode enregistré.</translation>
</message>
<message>
<source>The storm that the network was designed for</source>
<translation>La pluie pour laquelle le réseau a été dimensionné</translation>
</message>
<message>
<source>The straight line would cost {cost} a year.</source>
<translation>La ligne droite coûterait {cost} par an.</translation>
</message>
<message>
<source>The streets have {gullies}. They stand at most {spacing:g} m apart, on each kerb in turn, and closer where one would take over {flow:g} L/s. A hollow has two at least.</source>
<translation>La voirie compte {gullies}. Ils sont espacés de {spacing:g} m au plus, en quinconce, et rapprochés là où l'un d'eux recevrait plus de {flow:g} L/s. Un point bas en a au moins deux.</translation>
</message>
<message>
<source>The study cannot be read: {reason}</source>
<translation>L'étude ne peut pas être lue : {reason}</translation>
</message>
<message>
<source>The study has changed since these results. Press Update.</source>
<translation>L'étude a changé depuis ces résultats. Mettez-la à jour.</translation>
</message>
<message>
<source>The study is not up to date, so this profile may not be either.</source>
<translation>L'étude n'est pas à jour : ce profil peut ne pas l'être non plus.</translation>
</message>
<message>
<source>The study is ready. Update it to design it.</source>
<translation>L’étude est prête. Mettez-la à jour pour la dimensionner.</translation>
</message>
<message>
<source>The study is up to date.</source>
<translation>L'étude est à jour.</translation>
</message>
<message>
<source>The study was up to date.</source>
<translation>L’étude était à jour.</translation>
</message>
<message>
<source>The study's file cannot be written. Check that it is not read-only.</source>
<translation>Le fichier de l'étude ne peut pas être modifié. Vérifiez qu'il n'est pas en lecture seule.</translation>
</message>
<message>
<source>The submersible pump has too little water over it</source>
<translation>La submergence de la pompe immergée est insuffisante</translation>
</message>
<message>
<source>The surround is brought in, not dug on site</source>
<translation>L'enrobage est un matériau d'apport</translation>
</message>
<message>
<source>The tank fills freely at the peak hour, and the pipes are sized to carry that too</source>
<translation>Le réservoir se remplit librement à l'heure de pointe, et les conduites sont dimensionnées pour ce débit aussi</translation>
</message>
<message>
<source>The tank gives more water in a day than it gets</source>
<translation>Le réservoir distribue plus d'eau dans la journée qu'il n'en reçoit</translation>
</message>
<message>
<source>The tank gives {day:.0f} m³ on the peak day, and is filled for {hours:g} h a day. It needs {needed:.1f} m³.</source>
<translation>Le réservoir distribue {day:.0f} m³ le jour de pointe et est alimenté {hours:g} h par jour. Il lui faut {needed:.1f} m³.</translation>
</message>
<message>
<source>The tank is at its lowest level</source>
<translation>Le réservoir est à son niveau le plus bas</translation>
</message>
<message>
<source>The tank plays no part: it is too low for the pipes that fill it, and nothing draws on it</source>
<translation>Le réservoir ne joue aucun rôle : il est trop bas pour les conduites qui le remplissent, et rien n'y puise</translation>
</message>
<message>
<source>The tank that was chosen holds less than is needed</source>
<translation>Le réservoir choisi contient moins que le besoin</translation>
</message>
<message>
<source>The tank's inflow cannot reach its overflow level</source>
<translation>Le débit d'alimentation du réservoir n'atteint pas la cote du trop-plein</translation>
</message>
<message>
<source>The tanks chosen save {amount} against a single one.</source>
<translation>Les réservoirs retenus économisent {amount} par rapport à un réservoir unique.</translation>
</message>
<message>
<source>The tasks with least float</source>
<translation>Les tâches de plus faible marge</translation>
</message>
<message>
<source>The town has {today:.0f} people, and no growth is allowed for.</source>
<translation>L'agglomération compte {today:.0f} habitants, et aucun accroissement n'est pris en compte.</translation>
</message>
<message>
<source>The town has {today:.0f} people, and will have {future:.0f} in {years:g} years.</source>
<translation>L'agglomération compte {today:.0f} habitants, et en comptera {future:.0f} dans {years:g} ans.</translation>
</message>
<message>
<source>The town is supplied from {tanks}, in {zones}.</source>
<translation>L'agglomération est desservie par {tanks}, en {zones}.</translation>
</message>
<message>
<source>The useful volume lies above the lowest water level, for which the pumps are chosen. The safety volume stays under it, and keeps the suction pipes submerged.</source>
<translation>Le volume utile se trouve au-dessus du niveau des plus basses eaux, pour lequel les pompes sont choisies. Le volume de sécurité reste en dessous et maintient les aspirations noyées.</translation>
</message>
<message>
<source>The valve cannot both hold its setting and meet the demand beyond it</source>
<translation>La vanne ne peut pas à la fois tenir sa consigne et satisfaire la demande à l'aval</translation>
</message>
<message>
<source>The valves close</source>
<translation>Fermeture des vannes</translation>
</message>
<message>
<source>The valves open</source>
<translation>Ouverture des vannes</translation>
</message>
<message>
<source>The valves part the network into {count:.0f} segments, each of which can be shut for a repair.</source>
<translation>Les vannes découpent le réseau en {count:.0f} biefs, dont chacun peut être isolé pour une réparation.</translation>
</message>
<message>
<source>The vessel holds {air:.3g} m³ of air at rest. Vibert ignores friction and the waves in the main, so his figure checks only the order of size.</source>
<translation>Le réservoir contient {air:.3g} m³ d'air au repos. Vibert néglige le frottement et les ondes dans la conduite : sa valeur ne contrôle que l'ordre de grandeur.</translation>
</message>
<message>
<source>The vessel or tower empties, and lets air into the main</source>
<translation>Le réservoir d'air ou la cheminée se vide, et laisse entrer de l'air dans la conduite</translation>
</message>
<message>
<source>The volume must be confirmed with the local rain of such long storms.</source>
<translation>Le volume est à confirmer avec les pluies locales de cette durée.</translation>
</message>
<message>
<source>The walls are shored where the trench is over {depth:g} m deep.</source>
<translation>Les parois sont blindées au-delà de {depth:g} m de profondeur.</translation>
</message>
<message>
<source>The water boils, and the column parts</source>
<translation>L'eau se vaporise, et la veine liquide se rompt</translation>
</message>
<message>
<source>The water flows by gravity.</source>
<translation>L'eau s'écoule par gravité.</translation>
</message>
<message>
<source>The water is carried by mains ({pipes}).</source>
<translation>L'eau est transportée par une adduction ({pipes}).</translation>
</message>
<message>
<source>The water is in a borehole, and this pump is not submersible</source>
<translation>L'eau est dans un forage, et cette pompe n'est pas immergée</translation>
</message>
<message>
<source>The water is older than advised</source>
<translation>L'eau dépasse l'âge conseillé</translation>
</message>
<message>
<source>The water is pumped at {names}.</source>
<translation>L'eau est refoulée depuis {names}.</translation>
</message>
<message>
<source>The water level is traced up from the outfalls in steady flow, with no storage. Where the flow divides, it follows the levels. What floods does not go on.</source>
<translation>La ligne d'eau est remontée depuis les exutoires en régime permanent, sans stockage. Là où le débit se divise, il suit les niveaux. Ce qui déborde ne poursuit pas vers l'aval.</translation>
</message>
<message>
<source>The water must be pumped: no route was found on which gravity carries it.</source>
<translation>L'eau doit être refoulée : aucun tracé gravitaire n'a été trouvé.</translation>
</message>
<message>
<source>The water stands high enough to flow with no pump</source>
<translation>L'eau est assez haute pour s'écouler sans pompe</translation>
</message>
<message>
<source>The water used a head is the mean above this pipe. It counts the districts that have an allowance of their own, and the uses that are not domestic.</source>
<translation>Cette dotation est la moyenne à l'amont du tronçon. Elle tient compte des quartiers qui ont leur propre dotation, et des usages non domestiques.</translation>
</message>
<message>
<source>The water would crack the wall</source>
<translation>L'eau fissurerait la paroi</translation>
</message>
<message>
<source>The waves are followed along the main through one event: {event}.</source>
<translation>Les ondes sont suivies le long de l'adduction pour une manœuvre : {event}.</translation>
</message>
<message>
<source>The weakest is {node}, with {available:.1f} L/s for a need of {need:.1f} L/s.</source>
<translation>Le plus faible est {node}, avec {available:.1f} L/s pour un besoin de {need:.1f} L/s.</translation>
</message>
<message>
<source>The well yields less than the {flow:.4g} m³/h wanted, so the pumps are chosen for YIELD_M3H. Pump for longer, or add a well.</source>
<translation>Le forage fournit moins que les {flow:.4g} m³/h désirés : les pompes sont choisies pour YIELD_M3H. Pompez plus longtemps, ou ajoutez un forage.</translation>
</message>
<message>
<source>The whole multiplier. Not set: demand from population is raised by leakage, peak day and peak hour, and base_ls is taken as given.</source>
<translation>Le multiplicateur complet. Non renseigné : la demande de la population est majorée des fuites et des pointes journalière et horaire, et base_ls est pris tel quel.</translation>
</message>
<message>
<source>The works are estimated at {cost} before tax and contingencies.</source>
<translation>Les travaux sont estimés à {cost}, hors taxes et imprévus.</translation>
</message>
<message>
<source>The works take {days:.0f} working days.</source>
<translation>Les travaux durent {days:.0f} jours ouvrés.</translation>
</message>
<message>
<source>The worst repair, on {pipe}, leaves {flow:.2f} L/s short, of {demand:.2f} L/s.</source>
<translation>La réparation la plus pénalisante, sur {pipe}, laisse {flow:.2f} L/s mal desservis, sur {demand:.2f} L/s.</translation>
</message>
<message>
<source>The worst repair, on {pipe}, leaves {short:.0f} of {people:.0f} people short.</source>
<translation>La réparation la plus pénalisante, sur {pipe}, touche {short:.0f} habitants sur {people:.0f}.</translation>
</message>
<message>
<source>The worst storm is outside the durations for which the rain holds</source>
<translation>La pluie critique est hors des durées pour lesquelles la pluie est valable</translation>
</message>
<message>
<source>The yearly cost is {total}: {pipes} to repay the pipes, {pumps} for pumping.</source>
<translation>Le coût annuel est de {total}, soit {pipes} d'amortissement des conduites et {pumps} de pompage.</translation>
</message>
<message>
<source>The {km:.2f} km that are sized here run from DN {least:g} to DN {most:g}, and these pipes alone cost {cost}.</source>
<translation>Les {km:.2f} km dimensionnés ici vont du DN {least:g} au DN {most:g}, et ces seules conduites coûtent {cost}.</translation>
</message>
<message>
<source>Their head losses (m)</source>
<translation>Leurs pertes de charge (m)</translation>
</message>
<message>
<source>There are no levels to draw. Give a DEM, or fill survey_m on the nodes.</source>
<translation>Il n'y a aucune cote à dessiner. Donnez un MNT, ou renseignez survey_m sur les nœuds.</translation>
</message>
<message>
<source>There is no DEM, so the ground is drawn straight from node to node.</source>
<translation>Il n'y a pas de MNT : le terrain est dessiné en ligne droite d'un nœud à l'autre.</translation>
</message>
<message>
<source>There is not enough memory. Close other programs, or split the job.</source>
<translation>La mémoire est insuffisante. Fermez d'autres programmes ou découpez l'étude.</translation>
</message>
<message>
<source>There is too little cover</source>
<translation>La couverture est insuffisante</translation>
</message>
<message>
<source>These are the studies in this folder.</source>
<translation>Voici les études de ce dossier.</translation>
</message>
<message>
<source>These calculations judge no rule.</source>
<translation>Ces calculs ne vérifient aucune règle.</translation>
</message>
<message>
<source>These round prices only compare schemes. The bill of quantities prices the works.</source>
<translation>Ces prix d'ordre ne servent qu'à comparer les variantes. Le devis chiffre les travaux.</translation>
</message>
<message>
<source>These rules hold in each of the {count:.0f} states that the patterns give.</source>
<translation>Ces règles sont respectées dans chacun des {count:.0f} états que donnent les courbes de modulation.</translation>
</message>
<message>
<source>These sizes come from peak flows, and are not confirmed in SWMM.</source>
<translation>Ces diamètres résultent des débits de pointe, et ne sont pas confirmés dans SWMM.</translation>
</message>
<message>
<source>These zones take {devices}.</source>
<translation>Cet étagement demande {devices}.</translation>
</message>
<message>
<source>They are added to the whole bill, before the tax. They are no line of it.</source>
<translation>Ils s'ajoutent à l'ensemble du devis, avant la taxe. Ils n'en sont pas une ligne.</translation>
</message>
<message>
<source>They bring {flow:.1f} L/s at the peak to the outfall {name}.</source>
<translation>Il amène {flow:.1f} L/s en pointe à l'exutoire {name}.</translation>
</message>
<message>
<source>They cannot safely be added to this build of QGIS. Install a recent one, or that of conda-forge: conda create -n qgis -c conda-forge qgis scipy shapely pyproj matplotlib</source>
<translation>Elles ne peuvent pas être ajoutées sans risque à cette version de QGIS. Installez-en une récente, ou celle de conda-forge : conda create -n qgis -c conda-forge qgis scipy shapely pyproj matplotlib</translation>
</message>
<message>
<source>They end at {count} outfalls, whose peak flows add up to {flow:.0f} L/s.</source>
<translation>Il aboutit à {count} exutoires, dont les débits de pointe totalisent {flow:.0f} L/s.</translation>
</message>
<message>
<source>They follow valleys, keep clear of buildings and barriers, and need a right of way.</source>
<translation>Ils suivent les talwegs, évitent les bâtiments et les obstacles, et demandent une servitude de passage.</translation>
</message>
<message>
<source>They have {works}.</source>
<translation>Il comprend {works}.</translation>
</message>
<message>
<source>They run from {first} to {last}.</source>
<translation>Ils vont du {first} au {last}.</translation>
</message>
<message>
<source>They set the time step. Twice as many halve it.</source>
<translation>Elles fixent le pas de temps. En doubler le nombre le divise par deux.</translation>
</message>
<message>
<source>They work {count:.0f} in series.</source>
<translation>Elles travaillent par {count:.0f} en série.</translation>
</message>
<message>
<source>Thicken the wall.</source>
<translation>Épaississez la paroi.</translation>
</message>
<message>
<source>Thicken this part.</source>
<translation>Épaississez cet élément.</translation>
</message>
<message>
<source>Thickness and overhang of the lantern (m)</source>
<translation>Épaisseur et débord du lanterneau (m)</translation>
</message>
<message>
<source>Thickness of the bed (m)</source>
<translation>Épaisseur du lit de pose (m)</translation>
</message>
<message>
<source>Thickness of the blinding (m)</source>
<translation>Épaisseur du béton de propreté (m)</translation>
</message>
<message>
<source>Thickness of the dome (m)</source>
<translation>Épaisseur de la coupole (m)</translation>
</message>
<message>
<source>Thickness of the floor (m)</source>
<translation>Épaisseur du radier (m)</translation>
</message>
<message>
<source>Thickness of the wall (m)</source>
<translation>Épaisseur de la paroi (m)</translation>
</message>
<message>
<source>Thickness of topsoil (m)</source>
<translation>Épaisseur de terre végétale (m)</translation>
</message>
<message>
<source>This design is preliminary. It leaves out earthquakes, wind, snow, heat and shrinkage, earth pressure and uplift, settlement and bending of the floor, the dome's buckling and edge bending, shear, joints, openings and the valve chamber.</source>
<translation>Ce calcul est un prédimensionnement. Il ne traite pas le séisme, le vent, la neige, la température et le retrait, la poussée des terres et la sous-pression, le tassement et la flexion du radier, le flambement et les effets de bord de la coupole, l'effort tranchant, les joints, les réservations ni la chambre des vannes.</translation>
</message>
<message>
<source>This document is not written. {reason}</source>
<translation>Ce document n’est pas écrit. {reason}</translation>
</message>
<message>
<source>This estimate is partial. It leaves out all or part of these chapters, which have no current bill: {chapters}.</source>
<translation>Cette estimation est partielle. Elle omet tout ou partie de ces chapitres, qui n'ont pas de devis à jour : {chapters}.</translation>
</message>
<message>
<source>This fitting is not kept, because it is on no pipe. Put it within 5 m of one.</source>
<translation>Cet équipement n'est pas conservé, car il n'est sur aucune conduite. Placez-le à moins de 5 m de l'une d'elles.</translation>
</message>
<message>
<source>This fitting is not kept: only a valve, a hydrant, an air valve or a washout can be added. Choose its kind.</source>
<translation>Cet équipement n'est pas conservé : on ne peut ajouter qu'une vanne, un poteau d'incendie, une ventouse ou une vidange. Choisissez son type.</translation>
</message>
<message>
<source>This hydrant comes back, because some building has no other within reach. Add one nearby, or allow a longer reach.</source>
<translation>Ce poteau d'incendie revient, car un bâtiment n'en a pas d'autre à portée. Ajoutez-en un à proximité, ou admettez une plus grande distance.</translation>
</message>
<message>
<source>This is for the oldest water, with no mixing and no loss at the pipe wall.</source>
<translation>Ceci vaut pour l'eau la plus âgée, sans mélange ni consommation à la paroi.</translation>
</message>
<message>
<source>This is the preliminary design of a circular tank of {volume:.0f} m³ under a dome. It is {inside_m:.2f} m across and holds {water_m:.2f} m of water. With a wall {thickness_m:.2f} m thick, it takes {concrete_m3:.1f} m³ of reinforced concrete.</source>
<translation>Ce chapitre prédimensionne une cuve circulaire de {volume:.0f} m³ sous coupole, de {inside_m:.2f} m de diamètre, pour {water_m:.2f} m d'eau. Avec une paroi de {thickness_m:.2f} m, elle demande {concrete_m3:.1f} m³ de béton armé.</translation>
</message>
<message>
<source>This kept pipe loses most of the head that a flagged node or hydrant lacks</source>
<translation>Cette conduite conservée perd l'essentiel de la charge qui manque à un nœud ou à un poteau signalé</translation>
</message>
<message>
<source>This needs a duration. Each tap fills a small tank, from which its people draw.</source>
<translation>Il faut une durée. Chaque robinet remplit une petite cuve, où puisent ses usagers.</translation>
</message>
<message>
<source>This piece does not join a source to anything that takes water</source>
<translation>Cette partie ne relie aucune source à un point qui prend de l'eau</translation>
</message>
<message>
<source>This pump or valve has no curve, or no pipe on one side, and plays no part</source>
<translation>Cette pompe ou cette vanne n'a pas de courbe, ou pas de conduite d'un côté, et ne joue aucun rôle</translation>
</message>
<message>
<source>This rain is a customary figure, and was not measured on the site. It must be confirmed from local records, for the return period that the client requires.</source>
<translation>Cette pluie est une valeur usuelle, qui n'a pas été mesurée sur le site. Elle est à confirmer par les relevés locaux, pour la période de retour fixée par le maître d'ouvrage.</translation>
</message>
<message>
<source>This standpost has a reducing valve of its own</source>
<translation>Cette borne-fontaine a son propre réducteur de pression</translation>
</message>
<message>
<source>This study began as a town's, so the settings left at their defaults are read as a village's: {rows}. Set hydrants/hydrants to marked to have the table read as it stands.</source>
<translation>Cette étude a été créée pour une ville ; les paramètres laissés par défaut sont donc lus comme ceux d'un village : {rows}. Mettez hydrants/hydrants à marked pour que la table soit lue telle quelle.</translation>
</message>
<message>
<source>This table shows {kept} of its {count} rows, those that break a rule before the others. Totals count every row.</source>
<translation>Ce tableau montre {kept} de ses {count} lignes, celles qui enfreignent une règle avant les autres. Les totaux comptent toutes les lignes.</translation>
</message>
<message>
<source>This tank exists, and holds less than the peak of its standposts needs</source>
<translation>Ce réservoir existant est trop petit pour la pointe de ses bornes-fontaines</translation>
</message>
<message>
<source>This tank stands on a tower of {height:.1f} m. The tower, its footing and the floor that spans it are not designed here. The network's bill prices them by the metre.</source>
<translation>Cette cuve repose sur un fût de {height:.1f} m. Le fût, sa fondation et le fond de cuve qu'il porte ne sont pas calculés ici. Le devis du réseau les chiffre au mètre de hauteur.</translation>
</message>
<message>
<source>Thorough</source>
<translation>Approfondi</translation>
</message>
<message>
<source>Those of a sewer design, to bill them with their pumps.</source>
<translation>Ceux d'un dimensionnement d'assainissement, pour les métrer avec leurs pompes.</translation>
</message>
<message>
<source>Those that should must have their direction fixed.</source>
<translation>Il faut imposer le sens de ceux qui devraient y arriver.</translation>
</message>
<message>
<source>Throttle the flow into the vessel</source>
<translation>Freiner le débit entrant dans le réservoir d'air</translation>
</message>
<message>
<source>Throttle them then.</source>
<translation>Vannez-les dans ce cas.</translation>
</message>
<message>
<source>Throttle valve</source>
<translation>Vanne de réglage</translation>
</message>
<message>
<source>Throttle, trim or slow the pump, or design the main for this flow.</source>
<translation>Vannez, rognez ou ralentissez la pompe, ou dimensionnez le refoulement pour ce débit.</translation>
</message>
<message>
<source>Throttle, trim or slow the pump.</source>
<translation>Vannez, rognez ou ralentissez la pompe.</translation>
</message>
<message>
<source>Throttling</source>
<translation>Vannage</translation>
</message>
<message>
<source>Thrust at test pressure (kN)</source>
<translation>Poussée à la pression d'épreuve (kN)</translation>
</message>
<message>
<source>Thrust block</source>
<translation>Butée</translation>
</message>
<message>
<source>Thrust blocks</source>
<translation>Butées</translation>
</message>
<message>
<source>Time</source>
<translation>Date et heure</translation>
</message>
<message>
<source>Time (s)</source>
<translation>Temps (s)</translation>
</message>
<message>
<source>Time between pattern values (min)</source>
<translation>Pas des courbes de modulation (min)</translation>
</message>
<message>
<source>Time between results (min)</source>
<translation>Intervalle entre les résultats (min)</translation>
</message>
<message>
<source>Time between tests of the rules (min; 0 for a tenth of the step)</source>
<translation>Pas d'examen des règles (min ; 0 pour un dixième du pas)</translation>
</message>
<message>
<source>Time flooding (min)</source>
<translation>Durée de débordement (min)</translation>
</message>
<message>
<source>Time from the start (h)</source>
<translation>Temps depuis le départ (h)</translation>
</message>
<message>
<source>Time from the start (min)</source>
<translation>Temps depuis le début (min)</translation>
</message>
<message>
<source>Time in which the end of a main shuts (s)</source>
<translation>Temps de fermeture de l'extrémité d'une adduction (s)</translation>
</message>
<message>
<source>Time into the patterns at the start (h)</source>
<translation>Décalage des courbes de modulation au départ (h)</translation>
</message>
<message>
<source>Time of concentration (min)</source>
<translation>Temps de concentration (min)</translation>
</message>
<message>
<source>Time of concentration, for the spillway (min)</source>
<translation>Temps de concentration, pour la surverse (min)</translation>
</message>
<message>
<source>Time of day at the start (h)</source>
<translation>Heure de départ (h)</translation>
</message>
<message>
<source>Time running full (min)</source>
<translation>Durée de mise en charge (min)</translation>
</message>
<message>
<source>Time step (s)</source>
<translation>Pas de temps (s)</translation>
</message>
<message>
<source>Time that a pump takes to reach speed (s)</source>
<translation>Durée de montée en vitesse d'une pompe (s)</translation>
</message>
<message>
<source>Time that a valve takes to close or open (s)</source>
<translation>Durée de fermeture ou d'ouverture d'une vanne (s)</translation>
</message>
<message>
<source>Time that sizes the sump (minutes)</source>
<translation>Durée de dimensionnement de la bâche (minutes)</translation>
</message>
<message>
<source>Time to empty (h)</source>
<translation>Temps de vidange (h)</translation>
</message>
<message>
<source>Time-of-day tariff</source>
<translation>Tarif horaire</translation>
</message>
<message>
<source>Times in s and openings in %, such as "0 100; 5 20; 30 0".</source>
<translation>Temps en s et ouvertures en %, par exemple "0 100; 5 20; 30 0".</translation>
</message>
<message>
<source>Title of the chapter (empty for the site)</source>
<translation>Titre du chapitre (vide pour le site)</translation>
</message>
<message>
<source>Title of the project</source>
<translation>Titre du projet</translation>
</message>
<message>
<source>Title of the sheets</source>
<translation>Titre des planches</translation>
</message>
<message>
<source>To a duration of (min)</source>
<translation>Jusqu'à une durée de (min)</translation>
</message>
<message>
<source>To clean itself, a pipe must reach {speed:g} m/s at a tenth of its full-bore flow, and {trickle:g} m/s at a hundredth.</source>
<translation>L'autocurage demande {speed:g} m/s au dixième du débit à pleine section, et {trickle:g} m/s au centième.</translation>
</message>
<message>
<source>To clean itself, a pipe must reach {speed:g} m/s at full bore, and {trickle:g} m/s at a fifth of its depth.</source>
<translation>L'autocurage demande {speed:g} m/s à pleine section, et {trickle:g} m/s aux deux dixièmes du diamètre.</translation>
</message>
<message>
<source>To hold what its main brings while it is shut off, the tank needs {needed:.1f} m³.</source>
<translation>Pour recevoir l'apport de l'adduction pendant sa fermeture, il faut au réservoir {needed:.1f} m³.</translation>
</message>
<message>
<source>To node</source>
<translation>Nœud aval</translation>
</message>
<message>
<source>To run it, also give its settings table, under Advanced Parameters.</source>
<translation>Pour le calculer, donnez aussi sa table des réglages, dans les paramètres avancés.</translation>
</message>
<message>
<source>To solve it, also give its settings table, under Advanced Parameters.</source>
<translation>Pour le calculer, donnez aussi sa table de paramètres, dans les paramètres avancés.</translation>
</message>
<message>
<source>To take a margin, raise the least pressure, or the demand.</source>
<translation>Pour prendre une marge, relevez la pression minimale ou la demande.</translation>
</message>
<message>
<source>To update</source>
<translation>À refaire</translation>
</message>
<message>
<source>Today's population, to share among the buildings</source>
<translation>Population actuelle, à répartir entre les bâtiments</translation>
</message>
<message>
<source>Together, its outfalls discharge {flow} L/s at the peak.</source>
<translation>L'ensemble de ses exutoires rejette {flow} L/s en pointe.</translation>
</message>
<message>
<source>Too high</source>
<translation>Trop forte</translation>
</message>
<message>
<source>Too little NPSH margin</source>
<translation>Marge de NPSH insuffisante</translation>
</message>
<message>
<source>Too little head to carry the flow and keep the least pressure</source>
<translation>Charge insuffisante pour faire passer le débit et garder la pression minimale</translation>
</message>
<message>
<source>Too little pressure to draw the whole demand</source>
<translation>Pression insuffisante pour soutirer toute la demande</translation>
</message>
<message>
<source>Too low</source>
<translation>Trop faible</translation>
</message>
<message>
<source>Too low to drain by gravity</source>
<translation>Trop bas pour un raccordement gravitaire</translation>
</message>
<message>
<source>Too many people go short while this is shut for a repair</source>
<translation>Trop d'habitants manquent d'eau quand ce bief est isolé pour réparation</translation>
</message>
<message>
<source>Top of the banks (m)</source>
<translation>Crête des talus (m)</translation>
</message>
<message>
<source>Top of the lantern</source>
<translation>Dessus du lanterneau</translation>
</message>
<message>
<source>Top of the wall</source>
<translation>Arase de la paroi</translation>
</message>
<message>
<source>Total</source>
<translation>Total</translation>
</message>
<message>
<source>Total before tax</source>
<translation>Total HT</translation>
</message>
<message>
<source>Total float</source>
<translation>Marge totale</translation>
</message>
<message>
<source>Total float (days)</source>
<translation>Marge totale (jours)</translation>
</message>
<message>
<source>Total pump head (m)</source>
<translation>HMT (m)</translation>
</message>
<message>
<source>Total volume of the vessel (m³)</source>
<translation>Volume total du réservoir d'air (m³)</translation>
</message>
<message>
<source>Total volume of the vessel (m³; 0 if unknown)</source>
<translation>Volume total du réservoir d'air (m³ ; 0 si inconnu)</translation>
</message>
<message>
<source>Totals, as in the bill</source>
<translation>Récapitulatif, conforme au métré</translation>
</message>
<message>
<source>Towards the receiving waters: above the plant, and wherever one saves money.</source>
<translation>Vers le milieu récepteur : à l'amont de la station d'épuration, et partout où c'est économique.</translation>
</message>
<message>
<source>Tower under a tank, by its height</source>
<translation>Fût de château d'eau, au mètre de hauteur</translation>
</message>
<message>
<source>Trench</source>
<translation>Tranchée</translation>
</message>
<message>
<source>Trench depth {range} m</source>
<translation>Profondeur de tranchée {range} m</translation>
</message>
<message>
<source>Trench width (m)</source>
<translation>Largeur de tranchée (m)</translation>
</message>
<message>
<source>Trenches</source>
<translation>Tranchées</translation>
</message>
<message>
<source>Trenches and fittings</source>
<translation>Tranchées et pièces spéciales</translation>
</message>
<message>
<source>Trenches, by size of pipe</source>
<translation>Tranchées, par diamètre de conduite</translation>
</message>
<message>
<source>Trimming the impeller</source>
<translation>Rognage de la roue</translation>
</message>
<message>
<source>Trying vessels</source>
<translation>Essai de réservoirs d'air</translation>
</message>
<message>
<source>Tunnel</source>
<translation>Tunnel</translation>
</message>
<message>
<source>Tunnel here, follow the contours, or use a pressure main.</source>
<translation>Passez ici en galerie, suivez les courbes de niveau ou utilisez une conduite en charge.</translation>
</message>
<message>
<source>Turn the valve round, or make it a tcv.</source>
<translation>Retournez la vanne, ou faites-en une tcv.</translation>
</message>
<message>
<source>Twin of a kept pipe</source>
<translation>Doublement d'une conduite conservée</translation>
</message>
<message>
<source>Two ends nearly meet</source>
<translation>Deux extrémités se touchent presque</translation>
</message>
<message>
<source>Two lines lie on one another</source>
<translation>Deux lignes se superposent</translation>
</message>
<message>
<source>Two pipes cross without a junction</source>
<translation>Deux conduites se croisent sans jonction</translation>
</message>
<message>
<source>Type a number</source>
<translation>Saisissez un nombre</translation>
</message>
<message>
<source>Type a whole number</source>
<translation>Saisissez un nombre entier</translation>
</message>
<message>
<source>Type of building</source>
<translation>Type de bâtiment</translation>
</message>
<message>
<source>Type of impeller</source>
<translation>Type de roue</translation>
</message>
<message>
<source>U: volume of the air (m³); Z: its absolute head (m); 0: before the event.</source>
<translation>U : volume d'air (m³) ; Z : sa pression absolue (m) ; 0 : avant la manœuvre.</translation>
</message>
<message>
<source>US survey feet</source>
<translation>Pieds d'arpentage américains</translation>
</message>
<message>
<source>Ultimate force</source>
<translation>Effort ELU</translation>
</message>
<message>
<source>Ultimate load round the lantern, if not its weight (t/m)</source>
<translation>Charge ultime au pourtour du lanterneau, si ce n'est pas son poids (t/m)</translation>
</message>
<message>
<source>Ultimate: 1.35 G + 1.5 Q</source>
<translation>ELU : 1,35 G + 1,5 Q</translation>
</message>
<message>
<source>Under 10,000 people</source>
<translation>Moins de 10 000 habitants</translation>
</message>
<message>
<source>Under the least fire pressure even with no fire, so it does not limit other hydrants</source>
<translation>Sous la pression minimale d'incendie même sans incendie : il ne limite donc pas les autres poteaux</translation>
</message>
<message>
<source>Under the roof</source>
<translation>Sous-face de la dalle</translation>
</message>
<message>
<source>Unit</source>
<translation>Unité</translation>
</message>
<message>
<source>Unit of the DEM's heights</source>
<translation>Unité des altitudes du MNT</translation>
</message>
<message>
<source>Unit price</source>
<translation>Prix unitaire</translation>
</message>
<message>
<source>Units of that currency to the euro</source>
<translation>Unités de cette monnaie pour un euro</translation>
</message>
<message>
<source>Unless isolating valves are drawn: one on each branch but the largest.</source>
<translation>Si aucune vanne de sectionnement n'est dessinée : une sur chaque branche, sauf la plus grosse.</translation>
</message>
<message>
<source>Unless the price table adds them, the estimate leaves out: {list}.</source>
<translation>Sauf mention au bordereau des prix, l'estimation ne comprend pas : {list}.</translation>
</message>
<message>
<source>Unless the reaches are set, the step is halved until the envelope settles.</source>
<translation>Si les segments ne sont pas imposés, le pas est divisé par deux jusqu'à ce que l'enveloppe se stabilise.</translation>
</message>
<message>
<source>Unless they are given: diameter d, freeboard h₀ and rise f (m), for a volume V (m³).</source>
<translation>À défaut de valeurs données : diamètre d, revanche h₀ et flèche f (m), pour un volume V (m³).</translation>
</message>
<message>
<source>Unpriced items, not in the totals: {count}.</source>
<translation>Articles sans prix, hors totaux : {count}.</translation>
</message>
<message>
<source>Unprotected, its pressure would fall to {low:.1f} m, and the column could part.</source>
<translation>Sans protection, sa pression tomberait à {low:.1f} m, et la veine liquide pourrait se rompre.</translation>
</message>
<message>
<source>Unprotected, its pressure would run from {low:.1f} to {high:.1f} m, beyond its limits.</source>
<translation>Sans protection, sa pression irait de {low:.1f} à {high:.1f} m, hors de ses limites.</translation>
</message>
<message>
<source>Unset, it follows the forecast. With no forecast it is 100 %.</source>
<translation>Vide, il suit la prévision. Sans prévision, il vaut 100 %.</translation>
</message>
<message>
<source>Unset, it is 0.6 m/s at a tenth of the full-bore flow, or 0.7 m/s full for foul.</source>
<translation>Par défaut, 0,6 m/s au dixième du débit à pleine section, ou 0,7 m/s à pleine section pour les eaux usées.</translation>
</message>
<message>
<source>Unset, it is 10 years, or the only one in the table.</source>
<translation>Par défaut 10 ans, ou la seule de la table.</translation>
</message>
<message>
<source>Unset, it is 300 mm, or 200 mm for foul.</source>
<translation>Par défaut, 300 mm, ou 200 mm pour les eaux usées.</translation>
</message>
<message>
<source>Unset, it is 4 to 48 hours for steady flows to settle, or until a storm drains.</source>
<translation>Par défaut, de 4 à 48 heures pour que les débits permanents s'établissent, ou jusqu'à la vidange d'une pluie.</translation>
</message>
<message>
<source>Up to date</source>
<translation>À jour</translation>
</message>
<message>
<source>Update</source>
<translation>Mettre à jour</translation>
</message>
<message>
<source>Update study</source>
<translation>Mettre à jour l’étude</translation>
</message>
<message>
<source>Update with the documents to write the note.</source>
<translation>Mettez à jour avec les documents pour rédiger la note.</translation>
</message>
<message>
<source>Updating…</source>
<translation>Mise à jour en cours…</translation>
</message>
<message>
<source>Upkeep (% of capital a year)</source>
<translation>Entretien (% de l'investissement par an)</translation>
</message>
<message>
<source>Upkeep where none is given (% of capital a year)</source>
<translation>Entretien, à défaut de valeur (% de l'investissement par an)</translation>
</message>
<message>
<source>Upstream ground level (m)</source>
<translation>Cote du terrain amont (m)</translation>
</message>
<message>
<source>Upstream head (m)</source>
<translation>Cote piézométrique amont (m)</translation>
</message>
<message>
<source>Upstream invert (m)</source>
<translation>Cote radier amont (m)</translation>
</message>
<message>
<source>Upstream water level (m)</source>
<translation>Niveau d'eau amont (m)</translation>
</message>
<message>
<source>Use</source>
<translation>Consommation</translation>
</message>
<message>
<source>Use (%)</source>
<translation>Consommation (%)</translation>
</message>
<message>
<source>Use (m³)</source>
<translation>Consommation (m³)</translation>
</message>
<message>
<source>Use of the sources</source>
<translation>Emploi des ressources</translation>
</message>
<message>
<source>Use shells of standard volumes</source>
<translation>Prendre des ballons de volumes normalisés</translation>
</message>
<message>
<source>Use without leakage (m³ a day)</source>
<translation>Consommation hors fuites (m³ par jour)</translation>
</message>
<message>
<source>Used unless you give a catalogue of your own. Its prices are only indicative.</source>
<translation>Utilisé si vous ne donnez pas votre propre catalogue. Ses prix ne sont qu'indicatifs.</translation>
</message>
<message>
<source>Useful volume (m³)</source>
<translation>Volume utile (m³)</translation>
</message>
<message>
<source>Usual manhole, {name}</source>
<translation>Regard courant, {name}</translation>
</message>
<message>
<source>V: useful volume (m³); d: diameter of the well (m); Zd: start level; z: starts an hour.</source>
<translation>V : volume utile (m³) ; d : diamètre de la bâche (m) ; Zd : niveau de démarrage ; z : démarrages par heure.</translation>
</message>
<message>
<source>V: useful, safety and alarm volumes; S: area; a: alarm depth</source>
<translation>V : volumes utile, de sécurité et d'alarme ; S : surface ; a : tranche d'alarme</translation>
</message>
<message>
<source>V: volume dug (m³); x: distance in plan; H: depth of the trench; b: its bottom width; m: side slope; D: outer diameter; a: working room.</source>
<translation>V : volume des déblais (m³) ; x : distance en plan ; H : profondeur de la tranchée ; b : sa largeur au fond ; m : fruit des parois ; D : diamètre extérieur ; a : surlargeur.</translation>
</message>
<message>
<source>V: volume of the vessel; U: most air that it holds; r: reserve of water.</source>
<translation>V : volume du réservoir d'air ; U : plus grand volume d'air ; r : réserve d'eau.</translation>
</message>
<message>
<source>VALVE_LAW cannot be read. Give rising times in s and openings from 0 to 100 %, such as "0 100; 5 20; 30 0".</source>
<translation>VALVE_LAW est illisible. Donnez des temps croissants en s et des ouvertures de 0 à 100 %, par exemple "0 100; 5 20; 30 0".</translation>
</message>
<message>
<source>Value</source>
<translation>Valeur</translation>
</message>
<message>
<source>Valve</source>
<translation>Vanne</translation>
</message>
<message>
<source>Valve ({kind})</source>
<translation>Vanne ({kind})</translation>
</message>
<message>
<source>Valve chamber</source>
<translation>Chambre des vannes</translation>
</message>
<message>
<source>Valve coefficient K</source>
<translation>Coefficient K de la vanne</translation>
</message>
<message>
<source>Valve or pump setting</source>
<translation>Consigne de la vanne ou de la pompe</translation>
</message>
<message>
<source>Valve segment</source>
<translation>Bief isolable</translation>
</message>
<message>
<source>Valve segments</source>
<translation>Biefs isolables</translation>
</message>
<message>
<source>Valve segments: {count}, the longest of {length:.0f} m.</source>
<translation>Biefs isolables : {count}, le plus long de {length:.0f} m.</translation>
</message>
<message>
<source>Valve, and check valve with its orifice</source>
<translation>Vanne, et clapet percé</translation>
</message>
<message>
<source>Valves</source>
<translation>Vannes</translation>
</message>
<message>
<source>Valves and cisterns at standposts</source>
<translation>Réducteurs et citernes aux bornes-fontaines</translation>
</message>
<message>
<source>Valves and fittings</source>
<translation>Robinetterie et accessoires</translation>
</message>
<message>
<source>Valves and thrust blocks</source>
<translation>Robinetterie et butées</translation>
</message>
<message>
<source>Valves to shut</source>
<translation>Vannes à fermer</translation>
</message>
<message>
<source>Valves, controls and power of a lift station</source>
<translation>Robinetterie, commande et alimentation d'un poste de relevage</translation>
</message>
<message>
<source>Vapour cavity</source>
<translation>Cavité de vapeur</translation>
</message>
<message>
<source>Vapour pressure</source>
<translation>Pression de vapeur</translation>
</message>
<message>
<source>Variant</source>
<translation>Variante</translation>
</message>
<message>
<source>Variants</source>
<translation>Variantes</translation>
</message>
<message>
<source>Variants: {count}. The best is {name}, at {cost} a year.</source>
<translation>Variantes : {count}. La meilleure est {name}, à {cost} par an.</translation>
</message>
<message>
<source>Velocity (m/s)</source>
<translation>Vitesse (m/s)</translation>
</message>
<message>
<source>Velocity above the greatest</source>
<translation>Vitesse supérieure au maximum</translation>
</message>
<message>
<source>Velocity above the greatest allowed during a fire</source>
<translation>Vitesse supérieure au maximum admis pendant un incendie</translation>
</message>
<message>
<source>Velocity at a fifth of the depth (m/s)</source>
<translation>Vitesse à 2/10 du diamètre (m/s)</translation>
</message>
<message>
<source>Velocity at a hundredth (m/s)</source>
<translation>Vitesse au centième (m/s)</translation>
</message>
<message>
<source>Velocity at a tenth of full-bore flow (m/s)</source>
<translation>Vitesse au dixième du débit à pleine section (m/s)</translation>
</message>
<message>
<source>Velocity at low flow (m/s)</source>
<translation>Vitesse à faible débit (m/s)</translation>
</message>
<message>
<source>Velocity below the least advised</source>
<translation>Vitesse inférieure au minimum conseillé</translation>
</message>
<message>
<source>Velocity {range} m/s</source>
<translation>Vitesse {range} m/s</translation>
</message>
<message>
<source>Velocity ÷ full-bore velocity</source>
<translation>Vitesse ÷ vitesse à pleine section</translation>
</message>
<message>
<source>Vertical scale, 1 to (empty: automatic)</source>
<translation>Échelle verticale, 1 pour (vide : automatique)</translation>
</message>
<message>
<source>Vessel: {VOLUME_M3:.3g} m³, {DIAMETER_M:.2f} m across and {HEIGHT_M:.2f} m high, with {AIR_M3:g} m³ of air while pumping and {MAX_AIR_M3:.3g} m³ at most.</source>
<translation>Réservoir d'air : {VOLUME_M3:.3g} m³, {DIAMETER_M:.2f} m de diamètre et {HEIGHT_M:.2f} m de haut, avec {AIR_M3:g} m³ d'air en marche et {MAX_AIR_M3:.3g} m³ au plus.</translation>
</message>
<message>
<source>Vibert (mm)</source>
<translation>Vibert (mm)</translation>
</message>
<message>
<source>Vibert's air at rest, for a swing with no loss from the head at rest, Zr, to x Zr.</source>
<translation>Air au repos selon Vibert, pour une oscillation sans perte de la pression au repos, Zr, jusqu'à x Zr.</translation>
</message>
<message>
<source>Volume (m³ a day)</source>
<translation>Volume (m³ par jour)</translation>
</message>
<message>
<source>Volume (m³)</source>
<translation>Volume (m³)</translation>
</message>
<message>
<source>Volume held (m³)</source>
<translation>Volume stocké (m³)</translation>
</message>
<message>
<source>Volume needed (m³)</source>
<translation>Volume nécessaire (m³)</translation>
</message>
<message>
<source>Volume needed if inflow starts now (m³)</source>
<translation>Volume nécessaire si l'apport commence à cette heure (m³)</translation>
</message>
<message>
<source>Volume needed with that start (m³)</source>
<translation>Volume nécessaire avec ce début (m³)</translation>
</message>
<message>
<source>Volume needed: {volume:.1f} m³</source>
<translation>Volume nécessaire : {volume:.1f} m³</translation>
</message>
<message>
<source>Volume of a tank that is already chosen (m³)</source>
<translation>Volume d’un réservoir déjà choisi (m³)</translation>
</message>
<message>
<source>Volume of each shell (m³)</source>
<translation>Volume de chaque ballon (m³)</translation>
</message>
<message>
<source>Volume of the pipe (m³)</source>
<translation>Volume de la conduite (m³)</translation>
</message>
<message>
<source>Volume of the sump (m³)</source>
<translation>Volume de la bâche (m³)</translation>
</message>
<message>
<source>Volume of water (m³)</source>
<translation>Volume d'eau (m³)</translation>
</message>
<message>
<source>Volume that floods (m³)</source>
<translation>Volume débordé (m³)</translation>
</message>
<message>
<source>Volume: surplus {surplus:.1f} + deficit {deficit:.1f} + fire {fire:g} = {v:.1f} m³.</source>
<translation>Volume : excédent {surplus:.1f} + déficit {deficit:.1f} + incendie {fire:g} = {v:.1f} m³.</translation>
</message>
<message>
<source>Volume: {VOLUME_M3:.1f} m³, for a storm of {STORM_MIN:.0f} min. It empties in {EMPTY_H:.1f} h.</source>
<translation>Volume : {VOLUME_M3:.1f} m³, pour une pluie de {STORM_MIN:.0f} min. Il se vidange en {EMPTY_H:.1f} h.</translation>
</message>
<message>
<source>Volumes of the basins</source>
<translation>Volumes des bassins</translation>
</message>
<message>
<source>Wait for the update to end, or cancel it.</source>
<translation>Attendez la fin de la mise à jour, ou annulez-la.</translation>
</message>
<message>
<source>Wall</source>
<translation>Paroi</translation>
</message>
<message>
<source>Wall above the water (m)</source>
<translation>Revanche de la paroi (m)</translation>
</message>
<message>
<source>Wall hoops, {low:.2f} to {high:.2f} m up</source>
<translation>Cerces de la paroi, de {low:.2f} à {high:.2f} m</translation>
</message>
<message>
<source>Wall thickness (mm)</source>
<translation>Épaisseur (mm)</translation>
</message>
<message>
<source>Wall, upright, dry face</source>
<translation>Paroi, aciers verticaux, face sèche</translation>
</message>
<message>
<source>Wall, upright, wet face</source>
<translation>Paroi, aciers verticaux, face mouillée</translation>
</message>
<message>
<source>Wanted flow (m³/h)</source>
<translation>Débit désiré (m³/h)</translation>
</message>
<message>
<source>Wanted point</source>
<translation>Point désiré</translation>
</message>
<message>
<source>Warning</source>
<translation>Avertissement</translation>
</message>
<message>
<source>Washout</source>
<translation>Vidange</translation>
</message>
<message>
<source>Washout, in its chamber</source>
<translation>Vidange, avec son regard</translation>
</message>
<message>
<source>Washouts</source>
<translation>Vidanges</translation>
</message>
<message>
<source>Wastewater and rain are collected by combined sewers ({pipes}).</source>
<translation>Les eaux usées et pluviales sont collectées par un réseau unitaire ({pipes}).</translation>
</message>
<message>
<source>Wastewater is collected by foul sewers ({pipes}).</source>
<translation>Les eaux usées sont collectées par un réseau séparatif ({pipes}).</translation>
</message>
<message>
<source>Water age and chlorine</source>
<translation>Âge de l'eau et chlore</translation>
</message>
<message>
<source>Water arrives with head to spare</source>
<translation>L'eau arrive avec un excédent de charge</translation>
</message>
<message>
<source>Water below the incoming crowns</source>
<translation>L'eau sous les génératrices supérieures des arrivées</translation>
</message>
<message>
<source>Water connection, with its saddle and meter</source>
<translation>Branchement d'eau, avec collier de prise et compteur</translation>
</message>
<message>
<source>Water delivered (m³ a day)</source>
<translation>Volume livré (m³ par jour)</translation>
</message>
<message>
<source>Water demand</source>
<translation>Besoins en eau</translation>
</message>
<message>
<source>Water enters a tank at its overflow and leaves from its floor. Where water leaves a node, the head is that with which it leaves, beyond any pumps.</source>
<translation>L'eau entre dans un réservoir à la cote du trop-plein, et en sort à celle du radier. Là où l'eau repart d'un nœud, la cote piézométrique est celle du départ, en aval des pompes s'il y en a.</translation>
</message>
<message>
<source>Water from downstream drowns the weir or the outlet</source>
<translation>L'eau de l'aval noie le seuil ou l'ouvrage de fuite</translation>
</message>
<message>
<source>Water hammer</source>
<translation>Coup de bélier</translation>
</message>
<message>
<source>Water in a vessel, above the pipe (m)</source>
<translation>Eau du réservoir d'air, au-dessus de la conduite (m)</translation>
</message>
<message>
<source>Water is new where it enters. It moves along the pipes without mixing, and mixes fully at the nodes and in the tanks. Chlorine decays in proportion to what is left.</source>
<translation>L'eau est neuve là où elle entre. Elle avance dans les conduites sans se mélanger, et se mélange entièrement aux nœuds et dans les réservoirs. Le chlore décroît en proportion de ce qui en reste.</translation>
</message>
<message>
<source>Water let out (m³)</source>
<translation>Eau évacuée (m³)</translation>
</message>
<message>
<source>Water level</source>
<translation>Niveau d'eau</translation>
</message>
<message>
<source>Water level (m)</source>
<translation>Cote du plan d'eau (m)</translation>
</message>
<message>
<source>Water level at the outfall (m)</source>
<translation>Niveau d'eau à l'exutoire (m)</translation>
</message>
<message>
<source>Water level in the tanks</source>
<translation>Niveau d'eau dans les réservoirs</translation>
</message>
<message>
<source>Water lines</source>
<translation>Tracé de distribution</translation>
</message>
<message>
<source>Water network</source>
<translation>Réseau de distribution</translation>
</message>
<message>
<source>Water network design</source>
<translation>Dimensionnement du réseau d'eau</translation>
</message>
<message>
<source>Water nodes</source>
<translation>Nœuds de distribution</translation>
</message>
<message>
<source>Water pipes</source>
<translation>Conduites de distribution</translation>
</message>
<message>
<source>Water quality</source>
<translation>Qualité de l'eau</translation>
</message>
<message>
<source>Water rejected (m³ a day)</source>
<translation>Eau rejetée (m³ par jour)</translation>
</message>
<message>
<source>Water rises to the ground</source>
<translation>L'eau monte jusqu'au terrain</translation>
</message>
<message>
<source>Water runs backwards through this pressure breaker, which then adds head as in EPANET</source>
<translation>L'eau traverse à rebours cette vanne brise-charge, qui ajoute alors de la charge comme dans EPANET</translation>
</message>
<message>
<source>Water scheme</source>
<translation>Schéma d'eau potable</translation>
</message>
<message>
<source>Water stands above the pipe's crown</source>
<translation>L'eau dépasse la génératrice supérieure du tronçon</translation>
</message>
<message>
<source>Water study</source>
<translation>Étude d'eau potable</translation>
</message>
<message>
<source>Water temperature (°C)</source>
<translation>Température de l'eau (°C)</translation>
</message>
<message>
<source>Water that lies more than 15 m under it is in a borehole.</source>
<translation>Une eau à plus de 15 m sous le terrain est celle d'un forage.</translation>
</message>
<message>
<source>Water that stays under the floor level (m³)</source>
<translation>Volume mort sous le niveau bas (m³)</translation>
</message>
<message>
<source>Water used (L a head a day)</source>
<translation>Dotation en eau (L par habitant et par jour)</translation>
</message>
<message>
<source>Water {range} m below ground</source>
<translation>Eau à {range} m sous le sol</translation>
</message>
<message>
<source>Water, while pumping</source>
<translation>Niveau en pompage</translation>
</message>
<message>
<source>Waterproof lining, inside</source>
<translation>Enduit étanche intérieur</translation>
</message>
<message>
<source>Waterproofing and insulation of the roof</source>
<translation>Étanchéité et isolation de la couverture</translation>
</message>
<message>
<source>Wave speed (m/s)</source>
<translation>Célérité (m/s)</translation>
</message>
<message>
<source>Wave speed used (m/s)</source>
<translation>Célérité retenue (m/s)</translation>
</message>
<message>
<source>Wave speed where it cannot be found (m/s)</source>
<translation>Célérité, là où elle ne peut être calculée (m/s)</translation>
</message>
<message>
<source>Way to meet the wanted flow</source>
<translation>Mode d'adaptation au débit désiré</translation>
</message>
<message>
<source>Ways to meet the flow</source>
<translation>Modes d'adaptation au débit</translation>
</message>
<message>
<source>Weight in demand shared by length</source>
<translation>Poids dans le débit en route</translation>
</message>
<message>
<source>Weight of the roofing (t/m²)</source>
<translation>Poids de l'étanchéité de couverture (t/m²)</translation>
</message>
<message>
<source>Weight of the wall's lining (t/m²)</source>
<translation>Poids de l'enduit de la paroi (t/m²)</translation>
</message>
<message>
<source>Weight, empty (t)</source>
<translation>Poids à vide (t)</translation>
</message>
<message>
<source>Weight, full (t)</source>
<translation>Poids en charge (t)</translation>
</message>
<message>
<source>Weight, with finishes (t)</source>
<translation>Poids, revêtements compris (t)</translation>
</message>
<message>
<source>Weights of the empty tank</source>
<translation>Poids de l'ouvrage vide</translation>
</message>
<message>
<source>Well or source</source>
<translation>Forage ou captage</translation>
</message>
<message>
<source>Wellhead and its shelter</source>
<translation>Tête de forage et son abri</translation>
</message>
<message>
<source>Wet well</source>
<translation>À chambre humide</translation>
</message>
<message>
<source>Wet well, dug and built</source>
<translation>Bâche de pompage, terrassement et génie civil</translation>
</message>
<message>
<source>Wet wells</source>
<translation>Bâches de pompage</translation>
</message>
<message>
<source>What each source can give as raw water: a yield and its hours, or a daily volume.</source>
<translation>Ce que chaque ressource peut donner en eau brute : un débit et ses heures, ou un volume journalier.</translation>
</message>
<message>
<source>What has no figure is only indicated, and is for the structural design.</source>
<translation>Ce qui n'est pas coté est indicatif, et relève de l'étude de structure.</translation>
</message>
<message>
<source>What may be done to a kept pipe</source>
<translation>Renforcement permis sur une conduite conservée</translation>
</message>
<message>
<source>What to do</source>
<translation>Que faire</translation>
</message>
<message>
<source>What was typed on this fitting is not kept, because it comes from its pipe. You may add, move or delete a valve, a hydrant, an air valve or a washout.</source>
<translation>La saisie faite sur cet équipement n'est pas conservée, car elle découle de sa conduite. Vous pouvez ajouter, déplacer ou supprimer une vanne, un poteau d'incendie, une ventouse ou une vidange.</translation>
</message>
<message>
<source>When the air is at its largest</source>
<translation>À la détente maximale de l'air</translation>
</message>
<message>
<source>Where a branch would cost more than treating its houses on site, it is not laid. That treatment is not in the sewer's cost, and the soil must allow it.</source>
<translation>Une antenne qui coûterait plus que l'assainissement non collectif de ses maisons n'est pas posée. Cet assainissement n'est pas dans le coût du réseau, et le sol doit s'y prêter.</translation>
</message>
<message>
<source>Where a design tried a fire at nodes that have no fire_ls of their own.</source>
<translation>Lorsque le dimensionnement a testé un incendie à des nœuds sans fire_ls.</translation>
</message>
<message>
<source>Where a foul sewer on optional streets would cost more than this, the houses are proposed for on-site treatment. Unset, every house is connected.</source>
<translation>Là où un réseau d'eaux usées en rues facultatives coûterait davantage, l'assainissement non collectif est proposé. Sans valeur, toutes les maisons sont raccordées.</translation>
</message>
<message>
<source>Where a size has limits of its own, they replace the general ones.</source>
<translation>Lorsqu'un diamètre a ses propres limites, elles remplacent les limites générales.</translation>
</message>
<message>
<source>Where dead ends have a base_ls. Such a spur makes no junction.</source>
<translation>Quand des extrémités ont un base_ls. Une telle antenne ne compte pas comme un embranchement.</translation>
</message>
<message>
<source>Where it is drawn, the water is up to {age_h:.0f} h old, at {oldest}, and keeps at least {cl_mgl:.2f} mg/L of chlorine, at {weakest}.</source>
<translation>Aux points de puisage, l'eau a jusqu'à {age_h:.0f} h, en {oldest}, et garde au moins {cl_mgl:.2f} mg/L de chlore, en {weakest}.</translation>
</message>
<message>
<source>Where pressure at rest is too high</source>
<translation>Là où la pression statique est trop forte</translation>
</message>
<message>
<source>Where shutting the end would take the pressure 20 % beyond the class.</source>
<translation>Là où la fermeture de l'extrémité porterait la pression à 20 % au-delà de la classe.</translation>
</message>
<message>
<source>Where that was allowed, each existing pipe could be kept, doubled or replaced, and each optional pipe left unlaid. The search made these choices along with the sizes, for the least cost. A pipe and its twin share one head loss.</source>
<translation>Là où c'était permis, chaque conduite existante pouvait être conservée, doublée ou remplacée, et chaque conduite facultative ne pas être posée. La recherche a fait ces choix avec celui des diamètres, au moindre coût. Une conduite et son doublement ont la même perte de charge.</translation>
</message>
<message>
<source>Where the head would pass the highest class or the greatest for one station, it is shared equally among the fewest relay stations.</source>
<translation>Lorsque la hauteur dépasserait la plus forte classe ou le maximum d'une station, elle est répartie également entre le plus petit nombre de stations de reprise.</translation>
</message>
<message>
<source>Where the level of the receiving water is not known, an outfall on it lies at most {depth:g} m under the ground there, which a survey of the bank must confirm.</source>
<translation>Là où la cote du milieu récepteur n'est pas connue, l'exutoire est au plus à {depth:g} m sous le terrain, ce qu'un levé de la berge devra confirmer.</translation>
</message>
<message>
<source>Where the nodes hold their pumps and building. Otherwise each is a lump sum.</source>
<translation>Lorsque les nœuds portent leurs pompes et leur bâtiment. Sinon, chacune est un forfait.</translation>
</message>
<message>
<source>Where the pressure would pass the highest class, or the head the greatest.</source>
<translation>Là où la pression dépasserait la plus forte classe, ou la hauteur son maximum.</translation>
</message>
<message>
<source>Where the water arrives with head to spare, and would starve the other tanks.</source>
<translation>Là où l’eau arrive avec un excès de charge, et priverait les autres réservoirs.</translation>
</message>
<message>
<source>Where water is drawn, on the last day</source>
<translation>Aux points de puisage, le dernier jour</translation>
</message>
<message>
<source>Where water is drawn, the pressure lies between {low:.1f} m, at {worst}, and {high:.1f} m, at {best}.</source>
<translation>Aux points de puisage, la pression est comprise entre {low:.1f} m, en {worst}, et {high:.1f} m, en {best}.</translation>
</message>
<message>
<source>Whole cost</source>
<translation>Coût total</translation>
</message>
<message>
<source>Width</source>
<translation>Largeur</translation>
</message>
<message>
<source>Width of a borehole pump (mm)</source>
<translation>Diamètre hors tout d'une pompe de forage (mm)</translation>
</message>
<message>
<source>Width of a set (m)</source>
<translation>Largeur d'un groupe (m)</translation>
</message>
<message>
<source>Width of a trapezoid's bed (mm)</source>
<translation>Largeur au fond d'un trapèze (mm)</translation>
</message>
<message>
<source>Width of the machine hall (m)</source>
<translation>Largeur de la salle des machines (m)</translation>
</message>
<message>
<source>With a limit, a size must also save 0.5 % of the cost to be kept.</source>
<translation>Avec une limite, un diamètre doit aussi économiser 0,5 % du coût pour être retenu.</translation>
</message>
<message>
<source>With a single tank</source>
<translation>Avec un seul réservoir</translation>
</message>
<message>
<source>With a tariff table. Not set: the pumps run in the cheapest hours.</source>
<translation>Avec un tarif horaire. Non renseigné : les pompes tournent aux heures les moins chères.</translation>
</message>
<message>
<source>With fewer pumps running, each would pass the end of its curve</source>
<translation>Avec moins de pompes en marche, chacune dépasserait la fin de sa courbe</translation>
</message>
<message>
<source>With inflow from {hour}:00, {volume:.1f} m³ would be enough.</source>
<translation>Avec un apport à partir de {hour} h, {volume:.1f} m³ suffiraient.</translation>
</message>
<message>
<source>With leakage, it needs {mean_day_m3:.0f} m³ on a mean day, {peak_day_m3:.0f} m³ on the peak day, and {peak_hour_ls:.1f} L/s at the peak hour.</source>
<translation>Fuites comprises, les besoins sont de {mean_day_m3:.0f} m³ le jour moyen, de {peak_day_m3:.0f} m³ le jour de pointe et de {peak_hour_ls:.1f} L/s à l'heure de pointe.</translation>
</message>
<message>
<source>With no DEM, no air valve or washout is counted between two nodes. Give the DEM.</source>
<translation>Sans MNT, aucune ventouse ni vidange n'est comptée entre deux nœuds. Fournissez le MNT.</translation>
</message>
<message>
<source>With no DEM, the ground is taken as straight from one manhole to the next.</source>
<translation>Sans MNT, le terrain est supposé rectiligne d'un regard au suivant.</translation>
</message>
<message>
<source>With no adjustment, the station runs {hours:.1f} hours a day.</source>
<translation>Sans réglage, la station fonctionne {hours:.1f} heures par jour.</translation>
</message>
<message>
<source>With no demand, pressure passes the greatest allowed or the pipe's class</source>
<translation>À demande nulle, la pression dépasse le maximum admis ou la pression nominale</translation>
</message>
<message>
<source>With no flow the pump's head is under the static lift, so it cannot start delivering</source>
<translation>À débit nul, la HMT de la pompe est inférieure à la hauteur géométrique : elle ne peut pas commencer à refouler</translation>
</message>
<message>
<source>With no row, the gap is MIN_CLEARANCE_M, and foul water passes under drinking water.</source>
<translation>Sans ligne, la distance est MIN_CLEARANCE_M, et les eaux usées passent sous l'eau potable.</translation>
</message>
<message>
<source>With the documents</source>
<translation>Avec les documents</translation>
</message>
<message>
<source>With the tanks full, the pipes bear up to {highest:.1f} m. The most loaded for its class is {name}, which bears {borne:.1f} m where PN {pn:g} allows {allowed:.1f} m.</source>
<translation>Réservoirs pleins, les conduites supportent jusqu'à {highest:.1f} m. La plus sollicitée pour sa classe est {name}, qui supporte {borne:.1f} m là où le PN {pn:g} admet {allowed:.1f} m.</translation>
</message>
<message>
<source>With too little head for a tap, it has a buried cistern and a hand pump</source>
<translation>Faute de charge pour un robinet, elle a une citerne enterrée et une pompe à main</translation>
</message>
<message>
<source>With trenches, tanks, valves and energy, the scheme is estimated at {cost}.</source>
<translation>Avec les tranchées, les réservoirs, les réducteurs et l'énergie, le schéma est estimé à {cost}.</translation>
</message>
<message>
<source>With trimming, flow and head go as D². With speed, flow goes as N and head as N².</source>
<translation>Par rognage, le débit et la HMT varient comme D². Par la vitesse, le débit varie comme N et la HMT comme N².</translation>
</message>
<message>
<source>Withdrawn sheet</source>
<translation>Planche annulée</translation>
</message>
<message>
<source>Without SWMM the design goes on, and is said not to be confirmed.</source>
<translation>Sans SWMM, le projet est tout de même calculé, et signalé comme non confirmé.</translation>
</message>
<message>
<source>Work</source>
<translation>Travaux</translation>
</message>
<message>
<source>Work to be done</source>
<translation>Travaux à exécuter</translation>
</message>
<message>
<source>Workbook</source>
<translation>Classeur</translation>
</message>
<message>
<source>Working copy: not issued in this state</source>
<translation>Copie de travail : non diffusée en l'état</translation>
</message>
<message>
<source>Working days from the start</source>
<translation>Jours ouvrés depuis le début</translation>
</message>
<message>
<source>Working hours where an industry has none</source>
<translation>Heures de travail d'une industrie qui n'en a pas</translation>
</message>
<message>
<source>Working room on each side of the pipe (m)</source>
<translation>Surlargeur de chaque côté de la conduite (m)</translation>
</message>
<message>
<source>Works</source>
<translation>Travaux</translation>
</message>
<message>
<source>Works behind</source>
<translation>Suit</translation>
</message>
<message>
<source>Workshops</source>
<translation>Ateliers</translation>
</message>
<message>
<source>Worst bottlenecks</source>
<translation>Principaux goulots d'étranglement</translation>
</message>
<message>
<source>Worst bottlenecks of the network that exists: {pipes}.</source>
<translation>Principaux goulots d'étranglement du réseau existant : {pipes}.</translation>
</message>
<message>
<source>Worth of retiring an old pipe (% of a twin's price)</source>
<translation>Valeur de l'abandon d'une conduite ancienne (% du prix d'un doublement)</translation>
</message>
<message>
<source>Write a village's taps with their orifices, opening and shutting</source>
<translation>Écrire les robinets d'un village avec leurs diaphragmes, s'ouvrant et se fermant</translation>
</message>
<message>
<source>Write decimals with a point, and thousands with no comma</source>
<translation>Écrivez les décimales avec un point, et les milliers sans virgule</translation>
</message>
<message>
<source>Write it in per cent of the bore, such as 75.</source>
<translation>Écrivez-le en pour cent du diamètre, par exemple 75.</translation>
</message>
<message>
<source>Writes an invented hillside town of 25,000 people, with every input of a study, into a folder. It is the same each time, and each design runs on it with its defaults.

Ground and people: dem.tif, contours.gpkg, catchments.gpkg and streets.gpkg.

Demand: uses.csv, for the water used outside homes, and sources.csv.

Sewers: sewer_pipes.gpkg, outfalls.gpkg and river.gpkg.

Water network: water_pipes.gpkg and water_nodes.gpkg.

Supply: the pipes and nodes of a well field (well_), of the main from its pumping station to the tank (pumped_), and of a main from a spring (gravity_).

For New study: intakes.gpkg, tanks.gpkg, main_pipes.gpkg and main_nodes.gpkg.</source>
<translation>Écrit dans un dossier une ville fictive de 25 000 habitants, à flanc de coteau, avec toutes les données d'une étude. Elle est toujours la même, et chaque dimensionnement s'y exécute avec ses valeurs par défaut.

Terrain et population : dem.tif, contours.gpkg, catchments.gpkg et streets.gpkg.

Besoins : uses.csv, pour l'eau consommée hors des logements, et sources.csv.

Assainissement : sewer_pipes.gpkg, outfalls.gpkg et river.gpkg.

Réseau de distribution : water_pipes.gpkg et water_nodes.gpkg.

Adduction : les conduites et les nœuds d'un champ captant (well_), du refoulement de sa station de pompage vers le réservoir (pumped_) et d'une adduction gravitaire depuis une source (gravity_).</translation>
</message>
<message>
<source>Writes one calculation note from whichever results you have, as PDF and as an ODT that you can edit. Each run gets a chapter with the assumptions really used, the formulas, the tables, the map, the charts and every broken rule.

Choose the result layers together with their settings tables, or the folder that holds them. Nothing is retyped: each layer is tied to its run by its content, whatever its name. A layer that was edited after its run is listed apart. A run that is stale, or that was done again, is named and left out of the estimate.

To tell apart two runs of one algorithm, give their settings tables telling names.</source>
<translation>Rédige une note de calcul unique à partir des résultats dont vous disposez, en PDF et en ODT modifiable. Chaque calcul a son chapitre, avec les hypothèses réellement utilisées, les formules, les tableaux, le plan, les graphiques et chaque règle non respectée.

Choisissez les couches de résultats avec leurs tables de paramètres, ou le dossier qui les contient. Rien n'est ressaisi : chaque couche est rattachée à son calcul par son contenu, quel que soit son nom. Une couche modifiée après son calcul est présentée à part. Un calcul périmé ou refait est signalé et exclu de l'estimation.

Pour distinguer deux calculs d'un même algorithme, donnez des noms parlants à leurs tables de paramètres.</translation>
</message>
<message>
<source>Writes the network as an EPANET input file (.inp): the very model that Solve water network would solve from the same inputs. Nodes that come from a solve or a design keep their computed demands, unless you give catchments or consumers again.

Ids are made valid and unique, with the original in a comment. EPANET has no share for minor losses, so pipes are lengthened by it. The log tells of any other change.</source>
<translation>Écrit le réseau dans un fichier d'entrée EPANET (.inp) : le modèle même que « Calculer un réseau d'eau potable » calculerait avec les mêmes données. Les nœuds issus d'un calcul ou d'un dimensionnement gardent leurs demandes calculées, sauf si vous redonnez des zones ou des consommateurs.

Les identifiants sont rendus valides et uniques, avec l'original en commentaire. EPANET n'a pas de pourcentage de pertes singulières : les conduites en sont allongées d'autant. Le journal signale tout autre changement.</translation>
</message>
<message>
<source>Writes the pipes and nodes of a sewer design or check as a SWMM 5 file that runs as it is, with dynamic-wave routing.

By default the inflows rise for 15 minutes, and then every pipe carries its steady design flow. Where peaks that meet do not add up, a node's inflow is negative. A design storm falls instead on each pipe's own subcatchment, on top of the foul flow.

A lift station becomes a sump and a pump, which stands for its rising main too. Ids that SWMM would refuse are changed, with the original in a comment.

With the settings table of an import, the model is written as it came, but for your edits.</source>
<translation>Écrit les tronçons et les nœuds d'un dimensionnement ou d'une vérification d'assainissement dans un fichier SWMM 5 qui s'exécute tel quel, en onde dynamique.

Par défaut, les apports croissent pendant 15 minutes, puis chaque tronçon transite son débit de projet en régime permanent. Là où les pointes qui se rejoignent ne s'additionnent pas, l'apport du nœud est négatif. Une pluie de projet tombe au contraire sur le sous-bassin de chaque tronçon, en plus des eaux usées.

Un poste de relevage devient une bâche et une pompe, qui représente aussi son refoulement. Les identifiants que SWMM refuserait sont modifiés, l'original restant en commentaire.

Avec la table des réglages d'un import, le modèle est écrit tel qu'il est venu, à vos modifications près.</translation>
</message>
<message>
<source>Writing the DXF</source>
<translation>Écriture du DXF</translation>
</message>
<message>
<source>Writing the SWMM file</source>
<translation>Écriture du fichier SWMM</translation>
</message>
<message>
<source>Writing the chapters</source>
<translation>Rédaction des chapitres</translation>
</message>
<message>
<source>Writing the documents</source>
<translation>Écriture des documents</translation>
</message>
<message>
<source>Writing the file</source>
<translation>Écriture du fichier</translation>
</message>
<message>
<source>Writing the plan</source>
<translation>Écriture du plan</translation>
</message>
<message>
<source>Writing the results</source>
<translation>Écriture des résultats</translation>
</message>
<message>
<source>Writing the sheets</source>
<translation>Écriture des planches</translation>
</message>
<message>
<source>Writing the town</source>
<translation>Écriture de la ville</translation>
</message>
<message>
<source>X</source>
<translation>X</translation>
</message>
<message>
<source>Y</source>
<translation>Y</translation>
</message>
<message>
<source>Year</source>
<translation>Année</translation>
</message>
<message>
<source>Year of the counts (0 to count from 0)</source>
<translation>Année des effectifs (0 pour compter depuis 0)</translation>
</message>
<message>
<source>Yearly cost</source>
<translation>Coût annuel</translation>
</message>
<message>
<source>Yearly cost against diameter</source>
<translation>Coût annuel selon le diamètre</translation>
</message>
<message>
<source>Yearly cost of pumping</source>
<translation>Coût annuel du pompage</translation>
</message>
<message>
<source>Yearly cost of the variants</source>
<translation>Coût annuel des variantes</translation>
</message>
<message>
<source>Yearly cost: {total}, of which {pipes} for pipes and {pumps} for pumping.</source>
<translation>Coût annuel : {total}, dont {pipes} pour les conduites et {pumps} pour le pompage.</translation>
</message>
<message>
<source>Yearly extra for the ground</source>
<translation>Plus-value annuelle due au terrain</translation>
</message>
<message>
<source>Yearly repayment</source>
<translation>Amortissement annuel</translation>
</message>
<message>
<source>Yearly repayment of the pipes</source>
<translation>Amortissement annuel des conduites</translation>
</message>
<message>
<source>Yearly repayment of the works</source>
<translation>Amortissement annuel des ouvrages</translation>
</message>
<message>
<source>Years of repayment</source>
<translation>Durée d'amortissement (ans)</translation>
</message>
<message>
<source>Years to the design horizon</source>
<translation>Années jusqu'à l'horizon du projet</translation>
</message>
<message>
<source>Yes</source>
<translation>Oui</translation>
</message>
<message>
<source>Yield (L/s)</source>
<translation>Débit d'exploitation (L/s)</translation>
</message>
<message>
<source>Yield of the well (m³/h)</source>
<translation>Débit exploitable du forage (m³/h)</translation>
</message>
<message>
<source>Yield stress of the steel, fe (MPa)</source>
<translation>Limite d'élasticité de l'acier, fe (MPa)</translation>
</message>
<message>
<source>Young's modulus of the soil (MPa)</source>
<translation>Module de Young du sol (MPa)</translation>
</message>
<message>
<source>Young's modulus of the wall (GPa)</source>
<translation>Module de Young de la paroi (GPa)</translation>
</message>
<message>
<source>Your edits on the results</source>
<translation>Vos modifications sur les résultats</translation>
</message>
<message>
<source>Your own hourly profile (%)</source>
<translation>Votre propre répartition horaire (%)</translation>
</message>
<message>
<source>Your own loss coefficients</source>
<translation>Vos propres coefficients de perte de charge</translation>
</message>
<message>
<source>Your own prices</source>
<translation>Vos propres prix</translation>
</message>
<message>
<source>Your own sizes and prices, in place of the built-in ones.</source>
<translation>Vos diamètres et vos prix, à la place de ceux intégrés.</translation>
</message>
<message>
<source>Your own sizes and prices, in place of the built-in ones. fmax_pct, imin_pct, vmin_ms and vmax_ms set a size's own limits of fill, slope and velocity.</source>
<translation>Vos diamètres et vos prix, à la place de ceux fournis. fmax_pct, imin_pct, vmin_ms et vmax_ms fixent pour chaque diamètre ses limites de remplissage, de pente et de vitesse.</translation>
</message>
<message>
<source>Your own text for the note</source>
<translation>Votre propre texte pour la note</translation>
</message>
<message>
<source>Your own valve law</source>
<translation>Votre propre loi de manœuvre</translation>
</message>
<message>
<source>Your own valves, air valves and washouts, which stay. In an earlier result, clear proposed on those that you have moved, and tick omit where you want none.</source>
<translation>Vos propres vannes, ventouses et vidanges, qui sont conservées. Dans un résultat antérieur, décochez proposed sur celles que vous avez déplacées, et cochez omit là où vous n'en voulez pas.</translation>
</message>
<message>
<source>Your text</source>
<translation>Votre texte</translation>
</message>
<message>
<source>Z</source>
<translation>Z</translation>
</message>
<message>
<source>Z then wins over the DEM, but not over survey_m.</source>
<translation>Z l'emporte alors sur le MNT, mais pas sur survey_m.</translation>
</message>
<message>
<source>Zone {number}</source>
<translation>Zone {number}</translation>
</message>
<message>
<source>Zone {range}</source>
<translation>Étage {range}</translation>
</message>
<message>
<source>Zones</source>
<translation>Étages</translation>
</message>
<message>
<source>Zones: {zones}. Reducing valves: {valves}. Boosters: {boosters}. People with a valve on their connection: {high_people:.0f}.</source>
<translation>Étages : {zones}. Réducteurs de pression : {valves}. Surpresseurs : {boosters}. Habitants ayant un réducteur sur leur branchement : {high_people:.0f}.</translation>
</message>
<message>
<source>Zoom in</source>
<translation>Agrandir</translation>
</message>
<message>
<source>Zoom out</source>
<translation>Réduire</translation>
</message>
<message>
<source>Z₁: least head at the station that reaches every tank and clears every crest; Z₀: level of the water that it draws; hs: allowance for its own losses</source>
<translation>Z₁ : plus basse cote piézométrique au départ qui atteint chaque réservoir et franchit chaque point haut ; Z₀ : plan d'eau à l'aspiration ; hs : provision pour les pertes de la station</translation>
</message>
<message>
<source>a control or a demand names "{name}", but {count} features have that id. Correct the row, or the ids.</source>
<translation>une commande ou une demande désigne « {name} », mais {count} entités portent cet identifiant. Corrigez la ligne ou les identifiants.</translation>
</message>
<message>
<source>a design takes pumps and valves as the layers and their patterns give them, without controls. Check the result with Solve water network, over time.</source>
<translation>le dimensionnement prend les pompes et les vannes telles que les donnent les couches et leurs courbes de modulation, sans commandes. Vérifiez le résultat par un calcul du réseau dans le temps.</translation>
</message>
<message>
<source>a foul sewer takes no outfall on it. Its links only keep out of its bed.</source>
<translation>un réseau d'eaux usées n'y prend aucun exutoire. Ses liaisons évitent seulement son lit.</translation>
</message>
<message>
<source>a higher spring would flow into this one through their common line, so no pipe is proposed for it. To use both, draw a line from each to one tank.</source>
<translation>une source plus haute se déverserait dans celle-ci par leur conduite commune : aucune conduite ne lui est donc proposée. Pour capter les deux, tracez une ligne de chacune vers un même réservoir.</translation>
</message>
<message>
<source>a link of kind "{kind}" cannot be solved. Use one of: {kinds}.</source>
<translation>un arc de type « {kind} » ne peut pas être calculé. Prenez l'un de ceux-ci : {kinds}.</translation>
</message>
<message>
<source>a link that is added to an imported model must be a gravity pipe, with diam_mm, fix_up_m and fix_dn_m. Fill them, or leave the settings table out.</source>
<translation>un tronçon ajouté à un modèle importé doit être une conduite gravitaire, avec diam_mm, fix_up_m et fix_dn_m. Renseignez-les, ou ne donnez pas la table des réglages.</translation>
</message>
<message>
<source>a longer storm must bring more rain, at a lower intensity. Check that depths are in rain_mm and intensities in rain_mmh.</source>
<translation>une pluie plus longue doit donner une hauteur plus grande, à une intensité moindre. Vérifiez que les hauteurs sont dans rain_mm et les intensités dans rain_mmh.</translation>
</message>
<message>
<source>a node must be one point. Run "Multipart to singleparts" on the layer.</source>
<translation>un nœud doit être un point unique. Lancez « De morceaux multiples à morceaux uniques » sur la couche.</translation>
</message>
<message>
<source>a pipe of 1 mm in length is added beside this valve, as EPANET requires.</source>
<translation>une conduite de 1 mm de long est ajoutée à côté de cette vanne, comme EPANET l'exige.</translation>
</message>
<message>
<source>a pump or a valve has no friction, so the length of this line counts for nothing. Draw it as a point on the pipe, or set its fixlen_m to 0.</source>
<translation>une pompe ou une vanne n'a pas de perte linéaire : la longueur de cette ligne ne compte pas. Dessinez-la comme un point sur la conduite, ou mettez son fixlen_m à 0.</translation>
</message>
<message>
<source>a pump, a weir or an orifice needs the settings table of its import. Give it.</source>
<translation>une pompe, un déversoir ou un orifice demande la table des réglages de son import. Donnez-la.</translation>
</message>
<message>
<source>a recorded storm needs two times or more, each once. Correct time_min.</source>
<translation>une pluie enregistrée demande au moins deux instants, chacun une seule fois. Corrigez time_min.</translation>
</message>
<message>
<source>a route joins from 2 to {most} ends, and there are {count}. Give only the sources and the tanks.</source>
<translation>un tracé relie de 2 à {most} extrémités, et il y en a {count}. Ne donnez que les ressources et les réservoirs.</translation>
</message>
<message>
<source>a row needs montana_a and montana_b, or else rain_mm or rain_mmh with either dur_min or time_min. Complete or delete it.</source>
<translation>une ligne demande montana_a et montana_b, ou bien rain_mm ou rain_mmh avec soit dur_min, soit time_min. Complétez-la ou supprimez-la.</translation>
</message>
<message>
<source>a sewer here would cost more than on-site treatment, which is proposed for {people:.0f} people. Its cost of {cost} is not in the sewer's. Check that the soil allows it.</source>
<translation>un collecteur coûterait ici plus que l'assainissement non collectif, qui est proposé pour {people:.0f} habitants. Son coût de {cost} n'est pas dans celui du réseau. Vérifiez que le sol s'y prête.</translation>
</message>
<message>
<source>a sheet holds {limit} rows at most. Split the job, or leave the workbook out.</source>
<translation>une feuille contient au plus {limit} lignes. Scindez l'étude, ou renoncez au classeur.</translation>
</message>
<message>
<source>a size has been typed over. It is laid and kept in fix_dn, unless that field has been changed too.</source>
<translation>un diamètre a été modifié à la main. Il est posé et conservé dans fix_dn, sauf si ce champ a lui aussi été modifié.</translation>
</message>
<message>
<source>a size was typed over the design's, and is now its fix_dn. Clear that to free it.</source>
<translation>un diamètre a été saisi à la place de celui du calcul, et devient son fix_dn. Videz ce champ pour le libérer.</translation>
</message>
<message>
<source>a station cannot be added to an imported model, so it stays a manhole.</source>
<translation>un poste ne peut pas être ajouté à un modèle importé : il reste un regard.</translation>
</message>
<message>
<source>a tank of no volume holds nothing. Delete this line.</source>
<translation>un réservoir sans volume ne contient rien. Supprimez cette ligne.</translation>
</message>
<message>
<source>a tank, a spring or a valve cannot be a standpost. Draw the tap beside it.</source>
<translation>un réservoir, une source ou une vanne ne peut pas être une borne-fontaine. Dessinez le robinet à côté.</translation>
</message>
<message>
<source>a valve is operated here. To choose others, set the field `operated` on them.</source>
<translation>une vanne est manœuvrée ici. Pour en choisir d'autres, activez leur champ `operated`.</translation>
</message>
<message>
<source>a valve must be between two pipes, at a tank, or on a node with base_ls. Move it, or set the field `operated` on the valves that are to move.</source>
<translation>une vanne doit se trouver entre deux conduites, à un réservoir, ou sur un nœud ayant un base_ls. Déplacez-la, ou activez le champ `operated` des vannes à manœuvrer.</translation>
</message>
<message>
<source>a village needs a spring or a tank on its lines. Give a node the kind source, reservoir or tank, and draw the route from it.</source>
<translation>un village demande une source ou un réservoir sur ses lignes. Donnez à un nœud le type source, reservoir ou tank, et tracez la conduite qui en part.</translation>
</message>
<message>
<source>a: wave speed (m/s); K, ρ: bulk modulus (GPa) and density of water; D, e, E: bore (mm), thickness (mm) and Young's modulus (GPa) of the pipe.</source>
<translation>a : célérité (m/s) ; K, ρ : module de compressibilité (GPa) et masse volumique de l'eau ; D, e, E : diamètre intérieur (mm), épaisseur (mm) et module d'Young (GPa) de la conduite.</translation>
</message>
<message>
<source>added ({now})</source>
<translation>ajouté ({now})</translation>
</message>
<message>
<source>allowance, at most one for {spacing:g} m of pipe</source>
<translation>provision, au plus un pour {spacing:g} m de conduite</translation>
</message>
<message>
<source>an IDF curve needs two durations or more, each once. Add rows, or give each its return_yr.</source>
<translation>une courbe IDF demande au moins deux durées, chacune une seule fois. Ajoutez des lignes, ou donnez à chacune son return_yr.</translation>
</message>
<message>
<source>an invert has been typed over. It is used, and kept in fix_up_m or fix_dn_m.</source>
<translation>un radier a été modifié à la main. Il est retenu, et conservé dans fix_up_m ou fix_dn_m.</translation>
</message>
<message>
<source>an invert of {level:g} cannot be its level, and is taken as unknown. Give the level in metres, on the datum of the ground.</source>
<translation>un radier de {level:g} ne peut pas être sa cote, et est tenu pour inconnu. Donnez la cote en mètres, dans le système altimétrique du terrain.</translation>
</message>
<message>
<source>and {count} more</source>
<translation>et {count} de plus</translation>
</message>
<message>
<source>as in EPANET, rules act only after the first instant of a run over time.</source>
<translation>comme dans EPANET, les règles n'agissent qu'après le premier instant d'une simulation dans le temps.</translation>
</message>
<message>
<source>at {price:g} a head, on-site treatment is cheaper for everyone, so there is no sewer to design. Check ON_SITE_PRICE, or leave it unset.</source>
<translation>à {price:g} par habitant, l'assainissement non collectif est moins cher pour tous : il n'y a pas de réseau à concevoir. Vérifiez ON_SITE_PRICE, ou laissez-le sans valeur.</translation>
</message>
<message>
<source>base_ls includes the file's demand multiplier of {factor:g}.</source>
<translation>base_ls comprend le multiplicateur de demande du fichier, {factor:g}.</translation>
</message>
<message>
<source>base_ls is negative. Give water that enters the main as a source's supply_ls.</source>
<translation>base_ls est négatif. Donnez l'eau qui entre dans l'adduction par le supply_ls d'une source.</translation>
</message>
<message>
<source>before the event, no tank holds the water here. Add the tank that this part feeds, or choose a valve that has water on both sides.</source>
<translation>avant la manœuvre, aucun réservoir ne maintient l'eau ici. Ajoutez le réservoir que cette partie alimente, ou choisissez une vanne en eau des deux côtés.</translation>
</message>
<message>
<source>beside the old pipe</source>
<translation>double l'ancienne conduite</translation>
</message>
<message>
<source>beside the tank, the least pressure is eased to half of that at rest.</source>
<translation>près du réservoir, la pression minimale est ramenée à la moitié de la pression statique.</translation>
</message>
<message>
<source>both its invert and its fixed invert have been changed, and the fixed one is used. Clear fix_up_m or fix_dn_m if the other is right.</source>
<translation>son radier et son radier imposé ont tous deux été modifiés, et c'est l'imposé qui est retenu. Videz fix_up_m ou fix_dn_m si l'autre est le bon.</translation>
</message>
<message>
<source>break-pressure tanks: {dropped} dropped and {added} added</source>
<translation>brise-charge : {dropped} en moins et {added} en plus</translation>
</message>
<message>
<source>brief peaks, where steep waves meet, depend on the time step. At half the step they move by up to {gap:.1f} m, and the highest head is {other:.1f} m against {highest:.1f} m. Raise REACHES, or give the pumps and valves their real times.</source>
<translation>des pics brefs, là où des fronts raides se croisent, dépendent du pas de temps. Au demi-pas, ils varient d'au plus {gap:.1f} m, et la charge maximale est de {other:.1f} m contre {highest:.1f} m. Augmentez REACHES, ou donnez aux pompes et aux vannes leurs temps de manœuvre réels.</translation>
</message>
<message>
<source>built-in daily outputs are used, which are only indicative. Give yours in RATES.</source>
<translation>les rendements intégrés sont utilisés ; ils ne sont qu'indicatifs. Donnez les vôtres dans RATES.</translation>
</message>
<message>
<source>choose the CRS in which the layers are to be drawn.</source>
<translation>choisissez le SCR dans lequel dessiner les couches.</translation>
</message>
<message>
<source>concrete</source>
<translation>béton</translation>
</message>
<message>
<source>continued on sheet {number}</source>
<translation>suite sur la planche {number}</translation>
</message>
<message>
<source>currency of your prices</source>
<translation>monnaie de vos prix</translation>
</message>
<message>
<source>d: days, rounded up; Q: quantity; r: daily output of a crew; n: crews. A task lasts at least as long as the one that it works behind.</source>
<translation>d : jours, arrondis par excès ; Q : quantité ; r : rendement journalier d'une équipe ; n : équipes. Une tâche dure au moins autant que celle qu'elle suit.</translation>
</message>
<message>
<source>demand follows patterns, and is taken at its peak, {hours:g} h from the start.</source>
<translation>la demande suit des courbes de modulation ; elle est prise à sa pointe, {hours:g} h après le début.</translation>
</message>
<message>
<source>demand_ls of the earlier run is used, {total:.2f} L/s in all, and not base_ls. To work it out again, give the catchments, the consumers or PEAK_FACTOR.</source>
<translation>le demand_ls du calcul précédent est utilisé, {total:.2f} L/s au total, et non base_ls. Pour le recalculer, donnez les zones, les consommateurs ou PEAK_FACTOR.</translation>
</message>
<message>
<source>diam_mm is too large for its outer_mm or dn, so it is counted by diam_mm alone. Correct all three.</source>
<translation>diam_mm est trop grand pour son outer_mm ou son dn : seul diam_mm est donc pris en compte. Corrigez les trois.</translation>
</message>
<message>
<source>drain_ha is added to the catchments' area. Clear it if they hold that ground.</source>
<translation>drain_ha s'ajoute à la surface des bassins versants. Videz-le s'ils couvrent déjà ce terrain.</translation>
</message>
<message>
<source>drain_ha or runoff_c has changed, but rain falls on the model's own subcatchments. Change those in the settings table.</source>
<translation>drain_ha ou runoff_c a changé, mais la pluie tombe sur les sous-bassins du modèle. Modifiez ceux-ci dans la table des réglages.</translation>
</message>
<message>
<source>ductile iron</source>
<translation>fonte ductile</translation>
</message>
<message>
<source>each pair needs a range of durations of its own. Correct from_min and to_min, or give each its return_yr.</source>
<translation>chaque couple demande sa propre plage de durées. Corrigez from_min et to_min, ou donnez à chacun son return_yr.</translation>
</message>
<message>
<source>each positional valve (PCV) has become a throttle valve of the same loss.</source>
<translation>chaque vanne à position (PCV) est devenue une vanne d'étranglement de même perte de charge.</translation>
</message>
<message>
<source>each tap is a link named after its standpost, with its orifice as its bore. It opens and shuts to fill a small tank, from which the people draw.</source>
<translation>chaque robinet est un tronçon nommé d'après sa borne-fontaine, au diamètre de son diaphragme. Il s'ouvre et se ferme pour remplir une petite cuve, où puisent les usagers.</translation>
</message>
<message>
<source>energy at {price:g} a kWh does not look like euros, but the built-in prices for {name} are. Set CURRENCY and PER_EURO (1 for the euro), or give your own {name}.</source>
<translation>une énergie à {price:g} le kWh ne semble pas être en euros, alors que les prix intégrés de {name} le sont. Renseignez CURRENCY et PER_EURO (1 pour l'euro), ou donnez vos propres prix dans {name}.</translation>
</message>
<message>
<source>every demand is multiplied by PEAK_FACTOR, {factor:g}, and by nothing else.</source>
<translation>toutes les demandes sont multipliées par PEAK_FACTOR, {factor:g}, et par rien d'autre.</translation>
</message>
<message>
<source>every line is shorter than the joining tolerance of {tolerance:g} m. Check the layer's CRS, or lower TOLERANCE_M.</source>
<translation>toutes les lignes sont plus courtes que la tolérance de raccordement de {tolerance:g} m. Vérifiez le SCR de la couche ou diminuez TOLERANCE_M.</translation>
</message>
<message>
<source>every pipe is closed or rising, so there is no gravity sewer to check.</source>
<translation>tous les tronçons sont fermés ou en refoulement : il n'y a aucun collecteur gravitaire à vérifier.</translation>
</message>
<message>
<source>every pipe is optional, and none is needed. Give the demand, or clear optional.</source>
<translation>toutes les conduites sont facultatives et aucune n'est nécessaire. Donnez la demande, ou videz optional.</translation>
</message>
<message>
<source>existing</source>
<translation>existante</translation>
</message>
<message>
<source>f: friction factor, 64 / Re in laminar flow; ε: roughness (m); D: bore (m)</source>
<translation>f : coefficient de frottement, 64 / Re en régime laminaire ; ε : rugosité (m) ; D : diamètre intérieur (m)</translation>
</message>
<message>
<source>fire needs by population need a population. Give POPULATION, or domestic uses.</source>
<translation>les besoins d'incendie selon la population demandent une population. Donnez POPULATION, ou des usages domestiques.</translation>
</message>
<message>
<source>fix_dn is {size:g}, which is not in the catalogue. Its sizes are: {sizes}.</source>
<translation>fix_dn vaut {size:g}, qui n’est pas au catalogue. Ses diamètres sont : {sizes}.</translation>
</message>
<message>
<source>fixlen_m is used, but is about {ratio:.3g} times the length that is drawn. Check that it is in metres.</source>
<translation>fixlen_m est utilisé, mais vaut environ {ratio:.3g} fois la longueur dessinée. Vérifiez qu'il est en mètres.</translation>
</message>
<message>
<source>fixlen_m is {stated:.0f} m and is used, but the line measures {drawn:.0f} m. Clear fixlen_m if the pipe was redrawn.</source>
<translation>fixlen_m vaut {stated:.0f} m et est utilisé, mais la ligne mesure {drawn:.0f} m. Videz fixlen_m si la conduite a été retracée.</translation>
</message>
<message>
<source>floor at {level:.2f} m</source>
<translation>radier à {level:.2f} m</translation>
</message>
<message>
<source>flow depends on the pressure here, so the ground level is needed. Fill survey_m.</source>
<translation>le débit dépend ici de la pression : il faut la cote du terrain. Remplissez survey_m.</translation>
</message>
<message>
<source>flows from {start} to {end}</source>
<translation>s'écoule de {start} vers {end}</translation>
</message>
<message>
<source>following the pipes every {step:.2g} m takes {count:.0f} samples, over the limit of {limit}. Resample the DEM to larger cells, or check its CRS.</source>
<translation>suivre les conduites tous les {step:.2g} m demande {count:.0f} points, au-delà de la limite de {limit}. Rééchantillonnez le MNT en cellules plus grandes ou vérifiez son SCR.</translation>
</message>
<message>
<source>from sheet {number}</source>
<translation>suite de la planche {number}</translation>
</message>
<message>
<source>geometry</source>
<translation>géométrie</translation>
</message>
<message>
<source>give FLOW_M3H and STATIC_M, or the pipes and nodes of a pumped main.</source>
<translation>donnez FLOW_M3H et STATIC_M, ou les conduites et les nœuds d'une adduction par refoulement.</translation>
</message>
<message>
<source>give LEVEL_M too, since GROUND_M is given.</source>
<translation>donnez aussi LEVEL_M, puisque GROUND_M est donné.</translation>
</message>
<message>
<source>give VOLUME_M3, or both DIAMETER_M and DEPTH_M, or the settings of a tank.</source>
<translation>donnez VOLUME_M3, ou à la fois DIAMETER_M et DEPTH_M, ou la table des paramètres d'un réservoir.</translation>
</message>
<message>
<source>give at least one layer, such as the streets, to set the study's CRS.</source>
<translation>donnez au moins une couche, par exemple les rues, pour fixer le SCR de l’étude.</translation>
</message>
<message>
<source>give both LENGTH_M and DIAM_MM, or neither.</source>
<translation>donnez à la fois LENGTH_M et DIAM_MM, ou aucun des deux.</translation>
</message>
<message>
<source>give contours, survey points or both.</source>
<translation>donnez des courbes de niveau, des points levés ou les deux.</translation>
</message>
<message>
<source>give either a table of tasks in TASKS, or a bill of quantities in BILL.</source>
<translation>donnez soit une table de tâches dans TASKS, soit un devis quantitatif dans BILL.</translation>
</message>
<message>
<source>give fill set rename tick untick</source>
<translation>donnez renseignez remplissez réglez définissez renommez cochez décochez</translation>
</message>
<message>
<source>give the pipes or the nodes that are to share the ground.</source>
<translation>donnez les conduites ou les nœuds qui doivent se partager le terrain.</translation>
</message>
<message>
<source>h: head loss (m); J: friction (m/m); L: length along the slope (m); s: share of minor losses; K: their coefficient; V: velocity (m/s)</source>
<translation>h : perte de charge (m) ; J : perte linéaire (m/m) ; L : longueur suivant la pente (m) ; s : part des pertes singulières ; K : leur coefficient ; V : vitesse (m/s)</translation>
</message>
<message>
<source>head-loss law: {law}.</source>
<translation>loi de perte de charge : {law}.</translation>
</message>
<message>
<source>i: intensity (L/s/ha); t: inlet time plus the longest travel time (min).</source>
<translation>i : intensité (L/s/ha) ; t : temps de concentration, soit le temps d'entrée plus le plus long temps de parcours (min).</translation>
</message>
<message>
<source>in steady flow or at rest, the grade line is {depth:.1f} m below the pipe, so the main cannot stay full. Check the levels and the sizes, or end the main in a tank at this crest.</source>
<translation>en régime permanent ou à l'arrêt, la ligne piézométrique passe à {depth:.1f} m sous la conduite, qui ne peut pas rester en charge. Vérifiez les cotes et les diamètres, ou terminez la conduite par un réservoir à ce point haut.</translation>
</message>
<message>
<source>it adds its flow to the main. If it is a relay station, set its kind to tank.</source>
<translation>il ajoute son débit à la conduite. Si c'est une station de reprise, mettez son champ kind à tank.</translation>
</message>
<message>
<source>it cannot drain, {count} in all, because its nearest pipe leads to no outfall.</source>
<translation>il ne peut pas être raccordé, {count} en tout, car le tronçon le plus proche ne mène à aucun exutoire.</translation>
</message>
<message>
<source>it closes a loop, but a main may only branch. Remove or close a pipe of the loop, or size the pipes as a water network.</source>
<translation>elle ferme une maille, or une adduction ne peut être que ramifiée. Supprimez ou fermez une conduite de la maille, ou dimensionnez l'ensemble comme un réseau de distribution.</translation>
</message>
<message>
<source>it draws its flow whatever the pressure, and so damps no wave.</source>
<translation>il prélève son débit quelle que soit la pression, et n'amortit donc aucune onde.</translation>
</message>
<message>
<source>it enters service after the horizon, and is not counted. Check BASE_YEAR.</source>
<translation>elle entre en service après l'horizon, et n'est pas comptée. Vérifiez BASE_YEAR.</translation>
</message>
<message>
<source>it exists, but lacks an invert, which the design assumes. Fill fix_up_m and fix_dn_m. For a new pipe of your size, clear keep and fill fix_dn.</source>
<translation>il existe, mais il lui manque un radier, que le dimensionnement suppose. Renseignez fix_up_m et fix_dn_m. Pour un tronçon neuf au diamètre de votre choix, décochez keep et renseignez fix_dn.</translation>
</message>
<message>
<source>it fills a tank in line, so the design leaves out its speed pattern. Set SUPPLY_HOURS to the hours that it runs, and check the result over time.</source>
<translation>elle remplit un réservoir en ligne : le dimensionnement ignore donc sa modulation de vitesse. Donnez à SUPPLY_HOURS sa durée de marche, et vérifiez le résultat dans le temps.</translation>
</message>
<message>
<source>it floods in SWMM under the design storm, and larger pipes did not cure that. Free the pipes below it, or add a basin or an outfall.</source>
<translation>il déborde dans SWMM sous la pluie de projet, et de plus grosses conduites n'y ont pas remédié. Libérez les conduites à l'aval, ou ajoutez un bassin ou un exutoire.</translation>
</message>
<message>
<source>it follows a bridge or a tunnel, but is designed as if buried under the ground that is known there, manholes included. That crossing needs a design of its own.</source>
<translation>le tracé suit un pont ou un tunnel, mais il est calculé comme enterré sous le terrain connu à cet endroit, regards compris. Ce franchissement demande une étude particulière.</translation>
</message>
<message>
<source>it gives {given:.4g} L/s, less than the {demand:.4g} L/s designed for.</source>
<translation>ce nœud fournit {given:.4g} L/s, moins que les {demand:.4g} L/s du dimensionnement.</translation>
</message>
<message>
<source>it gives {out:.2f} L/s over the peak day, and gets {got:.2f} L/s.</source>
<translation>il distribue {out:.2f} L/s sur le jour de pointe, et reçoit {got:.2f} L/s.</translation>
</message>
<message>
<source>it has Z, which is not used. If Z is the ground, set GROUND_FROM_Z.</source>
<translation>cette couche a un Z, qui n'est pas utilisé. Si Z est le terrain, cochez GROUND_FROM_Z.</translation>
</message>
<message>
<source>it has a free surface, and so no water hammer.</source>
<translation>elle est à surface libre, donc sans coup de bélier.</translation>
</message>
<message>
<source>it has been moved, and the ends of its pipes are moved with it.</source>
<translation>il a été déplacé, et les extrémités de ses tronçons le suivent.</translation>
</message>
<message>
<source>it has both a vessel and a tower. Keep one of them.</source>
<translation>il porte à la fois un réservoir d'air et une cheminée d'équilibre. N'en gardez qu'un.</translation>
</message>
<message>
<source>it has neither a line nor a length. Fill fixlen_m, or give its nodes x and y.</source>
<translation>ce tronçon n'a ni tracé ni longueur. Remplissez fixlen_m, ou donnez x et y à ses nœuds.</translation>
</message>
<message>
<source>it has no conduit or other link. Check that it is a SWMM input file (.inp).</source>
<translation>il n'a ni conduite ni autre tronçon. Vérifiez que c'est un fichier d'entrée SWMM (.inp).</translation>
</message>
<message>
<source>it has no geometry, so each pipe is drawn straight between its nodes.</source>
<translation>cette table n'a pas de géométrie : chaque conduite est tracée en ligne droite entre ses nœuds.</translation>
</message>
<message>
<source>it has no geometry, so the results are drawn as a diagram. Lengths are those of the table; places and angles mean nothing.</source>
<translation>cette table n'a pas de géométrie : les résultats sont dessinés en schéma. Les longueurs sont celles de la table ; les positions et les angles n'ont pas de sens.</translation>
</message>
<message>
<source>it has no geometry, so {other} cannot be laid over it. Give its nodes x and y, or type levels and loads in the tables.</source>
<translation>cette table n'a pas de géométrie : {other} ne peut pas lui être superposé. Donnez x et y à ses nœuds, ou saisissez les cotes et les charges dans les tables.</translation>
</message>
<message>
<source>it has no geometry. Give a drawn layer.</source>
<translation>cette table n'a pas de géométrie. Donnez une couche dessinée.</translation>
</message>
<message>
<source>it has no geometry. Give it the columns x and y, or a node_id that the pipes name in from_node or to_node.</source>
<translation>cette table n'a pas de géométrie. Donnez-lui les colonnes x et y, ou un node_id que les conduites citent dans from_node ou to_node.</translation>
</message>
<message>
<source>it has no heights. Give them in the field level_m, or as Z.</source>
<translation>cette couche n'a pas d'altitudes. Donnez-les dans le champ level_m, ou en Z.</translation>
</message>
<message>
<source>it has no inverts, so it is counted as a pressure pipe, at COVER_M.</source>
<translation>le tronçon n'a pas de cotes radier : il est compté comme une conduite en charge, sous COVER_M.</translation>
</message>
<message>
<source>it has no kind, or is on none of these pipes, so it is not billed.</source>
<translation>il n'a pas de type, ou n'est sur aucune de ces conduites : il n'est donc pas compté.</translation>
</message>
<message>
<source>it has no level, and is taken under {cover:g} m of cover. Fill buried_m.{hint}</source>
<translation>il n'a pas de cote, et est supposé sous {cover:g} m de couverture. Renseignez buried_m.{hint}</translation>
</message>
<message>
<source>it has no size, and is taken as {size:g} mm across. Fill outside_mm.</source>
<translation>il n'a pas de diamètre, et est pris égal à {size:g} mm. Renseignez outside_mm.</translation>
</message>
<message>
<source>it has no sizes, so it is written as a manhole. Design or check the sewer first.</source>
<translation>il n'est pas dimensionné, et est donc écrit comme un regard. Dimensionnez ou vérifiez d'abord le réseau.</translation>
</message>
<message>
<source>it has no usable CRS, and is taken to be in {crs}. Set its CRS.</source>
<translation>la couche n'a pas de SCR utilisable et est supposée en {crs}. Définissez son SCR.</translation>
</message>
<message>
<source>it has no usable CRS, so its coordinates are taken as metres. Set its CRS.</source>
<translation>la couche n'a pas de SCR utilisable : ses coordonnées sont prises en mètres. Définissez son SCR.</translation>
</message>
<message>
<source>it has no {item} of DN {sizes}, which is priced as if there were no table. Add those rows, or take those sizes out of the catalogue.</source>
<translation>il n'y a pas de {item} en DN {sizes}, qui est chiffré comme sans bordereau. Ajoutez ces lignes, ou retirez ces diamètres du catalogue.</translation>
</message>
<message>
<source>it has supply_ls, but is taken as the tank that the main fills. If the water leaves from it, set its kind to source.</source>
<translation>ce nœud a un supply_ls, mais il est pris pour le réservoir que l'adduction remplit. Si l'eau en part, mettez son champ kind à source.</translation>
</message>
<message>
<source>it has {count} features, over the limit of {limit}. Split the job.</source>
<translation>la couche compte {count} entités, au-delà de la limite de {limit}. Découpez l'étude.</translation>
</message>
<message>
<source>it is a designed sewer, and its inverts and flows are not kept. Design it again before its quantities, profiles or export.</source>
<translation>c'est un réseau d'assainissement dimensionné, dont les cotes radier et les débits ne sont pas conservés. Dimensionnez-le de nouveau avant le métré, les profils en long ou l'export.</translation>
</message>
<message>
<source>it is a picture or a map service, not a grid of levels. Give a DEM file.</source>
<translation>c'est une image ou un service cartographique, et non une grille d'altitudes. Donnez un fichier de MNT.</translation>
</message>
<message>
<source>it is already among the nodes, whose values are used.</source>
<translation>l'entité figure déjà parmi les nœuds, dont les valeurs sont utilisées.</translation>
</message>
<message>
<source>it is kept but has no pn_bar, so it is checked against the catalogue's highest class for its size. Fill pn_bar.</source>
<translation>la conduite est conservée mais n'a pas de pn_bar : elle est vérifiée pour la plus forte classe du catalogue dans son diamètre. Renseignez pn_bar.</translation>
</message>
<message>
<source>it is kept, and loses most of the head that a flagged node or hydrant lacks.</source>
<translation>elle est conservée, et perd l'essentiel de la charge qui manque à un nœud ou à un poteau signalé.</translation>
</message>
<message>
<source>it is kept, yet it is billed as new, {length:.0f} m in all. Set NEW_WORK_ONLY to leave it out.</source>
<translation>elle est conservée, mais comptée comme neuve, soit {length:.0f} m en tout. Cochez NEW_WORK_ONLY pour l'exclure.</translation>
</message>
<message>
<source>it is laid anew, so the old pipe's roughness gives way to the catalogue's or the default. Tick keep if the old pipe stays, or clear its size and material if that roughness is the new one's.</source>
<translation>elle est posée à neuf : la rugosité de l'ancienne conduite cède donc la place à celle du catalogue ou à la valeur par défaut. Cochez keep si l'ancienne conduite reste, ou videz son diamètre et son matériau si cette rugosité est celle de la neuve.</translation>
</message>
<message>
<source>it is marked as an outlet, but does not lead from an overflow to an outfall of its own, so it is taken as a street.</source>
<translation>il est marqué comme décharge, mais ne mène pas d'un déversoir à son propre exutoire : il est pris pour une rue.</translation>
</message>
<message>
<source>it is marked as closed, but a design serves every line. Delete it if need be.</source>
<translation>il est marqué comme fermé, mais un dimensionnement dessert toutes les lignes. Supprimez-le au besoin.</translation>
</message>
<message>
<source>it is marked as rising, but is taken as a street: the design places its own rising mains. To ask for a station, give its node the kind lift.</source>
<translation>il est marqué comme refoulement, mais est traité comme une rue : le dimensionnement place ses propres refoulements. Pour demander un poste, donnez à son nœud le type lift.</translation>
</message>
<message>
<source>it is not clear which way it delivers. Put one of these in `toward`: {pipes}.</source>
<translation>son sens n'est pas clair. Mettez dans `toward` l'une de ces conduites : {pipes}.</translation>
</message>
<message>
<source>it is not in metres, and the first layer has no CRS. Set that layer's CRS.</source>
<translation>la couche n'est pas en mètres, et la première couche n'a pas de SCR. Définissez le SCR de celle-ci.</translation>
</message>
<message>
<source>it is not kept: only a valve, an air valve or a washout can be placed here. For a hydrant, give a node its fire_ls and design again.</source>
<translation>il n'est pas conservé : on ne peut placer ici qu'une vanne, une ventouse ou une vidange. Pour un poteau d'incendie, renseignez fire_ls sur un nœud et redimensionnez.</translation>
</message>
<message>
<source>it is not used, since the inflows are steady. Choose a storm in INFLOWS.</source>
<translation>elle n'est pas utilisée, car les apports sont permanents. Choisissez une pluie dans INFLOWS.</translation>
</message>
<message>
<source>it is on no line, so a straight spur is laid to it, of up to {length:.0f} m. Draw a route if the pipe must go another way.</source>
<translation>ce point n'est sur aucune ligne : une antenne droite le rejoint, de {length:.0f} m au plus. Dessinez un tracé si la conduite doit passer ailleurs.</translation>
</message>
<message>
<source>it is on no pipe; the nearest is {gap:.2f} m away. Move it onto a pipe, or raise TOLERANCE_M.</source>
<translation>ce nœud n'est sur aucune conduite ; la plus proche est à {gap:.2f} m. Placez-le sur une conduite ou augmentez TOLERANCE_M.</translation>
</message>
<message>
<source>it is optional and not needed, so it is not laid, and is not in the result.</source>
<translation>elle est facultative et inutile : elle n'est pas posée et ne figure pas dans le résultat.</translation>
</message>
<message>
<source>it is optional, so it is open if it is laid.</source>
<translation>elle est facultative, donc ouverte si elle est posée.</translation>
</message>
<message>
<source>it is short even with nothing shut, so it counts only where a repair cuts it off.</source>
<translation>il manque d'eau même sans coupure : il ne compte donc que si une réparation le coupe.</translation>
</message>
<message>
<source>it is taken as a relay station, since the flow that it pumps arrives from below. Set its kind to tank to say so.</source>
<translation>ce nœud est pris pour une station de reprise, car le débit qu'il pompe arrive de plus bas. Mettez son champ kind à tank pour le confirmer.</translation>
</message>
<message>
<source>it is taken as the outlet of its overflow. If another line is, give that one the kind spill, or give the river.</source>
<translation>il est pris pour la décharge de son déversoir. Si c'est une autre ligne, donnez-lui le type spill, ou donnez le cours d'eau.</translation>
</message>
<message>
<source>it is taken to deliver the way its pipe is drawn, into {pipe}. If that is wrong, put the id of the other pipe in `toward`.</source>
<translation>son sens est pris selon le tracé de sa conduite, vers {pipe}. Si c'est faux, mettez l'identifiant de l'autre conduite dans `toward`.</translation>
</message>
<message>
<source>it is too low to drain by gravity, {count} in all. Design with CONNECTIONS, which deepens the sewer or prices a pump.</source>
<translation>il est trop bas pour un raccordement gravitaire, {count} en tout. Dimensionnez avec CONNECTIONS, qui approfondit le collecteur ou chiffre une pompe.</translation>
</message>
<message>
<source>it is {gap:.0f} m from the main. Move it onto a pipe, or delete it.</source>
<translation>elle est à {gap:.0f} m de la conduite. Placez-la sur une conduite, ou supprimez-la.</translation>
</message>
<message>
<source>it is {gap:.0f} m from the nearest line, and no spur is proposed beyond {most:.0f} m. Draw a route to it, or move it.</source>
<translation>ce point est à {gap:.0f} m de la ligne la plus proche, et aucune antenne n'est proposée au-delà de {most:.0f} m. Dessinez son tracé, ou déplacez-le.</translation>
</message>
<message>
<source>it is {gap:.0f} m from the nearest pipe, and is not kept. Move it onto a pipe.</source>
<translation>il est à {gap:.0f} m de la conduite la plus proche, et n'est pas conservé. Placez-le sur une conduite.</translation>
</message>
<message>
<source>it leads to no outfall and has no size, so it is not billed.</source>
<translation>il ne mène à aucun exutoire et n'a pas de diamètre : il n'est donc pas chiffré.</translation>
</message>
<message>
<source>it lies away from the layers, or has over {limit} million cells around them. Check its CRS, or resample it.</source>
<translation>il est loin des couches, ou compte plus de {limit} millions de cellules autour d’elles. Vérifiez son SCR, ou rééchantillonnez-le.</translation>
</message>
<message>
<source>it lies in a small hole of the DEM, and takes its level from the hole's rim.</source>
<translation>ce nœud est dans une petite lacune du MNT et prend sa cote sur les bords de celle-ci.</translation>
</message>
<message>
<source>it lies on a kept pipe, and is laid as its twin. Tick optional to lay it only if it is needed, or delete it.</source>
<translation>elle est tracée sur une conduite conservée et sera posée en doublement. Cochez optional pour ne la poser qu'en cas de besoin, ou supprimez-la.</translation>
</message>
<message>
<source>it lies up to {gap:.0f} m from the network, but its load still goes to the nearest pipe or node. Delete it if it is not served.</source>
<translation>l'entité est jusqu'à {gap:.0f} m du réseau, mais sa charge est tout de même affectée au tronçon ou au nœud le plus proche. Supprimez-la si elle n'est pas desservie.</translation>
</message>
<message>
<source>it lies wholly away from the pipes. Check the CRS of both layers.</source>
<translation>il se trouve entièrement à l'écart des conduites. Vérifiez le SCR des deux couches.</translation>
</message>
<message>
<source>it lies {gap:.0f} km from the network. Check the layer and its CRS.</source>
<translation>la couche est à {gap:.0f} km du réseau. Vérifiez la couche et son SCR.</translation>
</message>
<message>
<source>it matches none of the settings tables, so its assumptions are not in the note. Give the settings table of its run; if the layer was edited or filtered, run again.</source>
<translation>elle ne correspond à aucune des tables des paramètres : ses hypothèses ne figurent donc pas dans la note. Donnez la table de son calcul ; si la couche a été modifiée ou filtrée, relancez-le.</translation>
</message>
<message>
<source>it names no currency, and its sums are taken to be in {currency}.</source>
<translation>aucune monnaie n'y est nommée, et ses montants sont comptés en {currency}.</translation>
</message>
<message>
<source>it needs a curve: fill `curve` with a name from the settings table, or with flows in L/s and heads in m, such as "0 60; 20 50; 40 25". A pump may have power_kw instead.</source>
<translation>il lui faut une courbe : mettez dans `curve` un nom de la table des paramètres, ou des débits en L/s et des hauteurs en m, comme « 0 60; 20 50; 40 25 ». Une pompe peut avoir power_kw à la place.</translation>
</message>
<message>
<source>it offers no site for a tank near the streets. Extend it, or draw a tank.</source>
<translation>il n'offre aucun site de réservoir près des rues. Étendez-le, ou dessinez un réservoir.</translation>
</message>
<message>
<source>it receives the {flow:.4g} L/s that are supplied, and not its inflow_ls.</source>
<translation>ce réservoir reçoit les {flow:.4g} L/s fournis, et non son inflow_ls.</translation>
</message>
<message>
<source>it receives {flow:.2f} L/s, not its inflow_ls. Check supply_ls and the sizes.</source>
<translation>il reçoit {flow:.2f} L/s, et non son inflow_ls. Vérifiez supply_ls et les diamètres.</translation>
</message>
<message>
<source>it sends on {sent:.4g} L/s but receives {received:.4g} L/s, so the main that leaves it can run only part of the time.</source>
<translation>ce réservoir renvoie {sent:.4g} L/s mais reçoit {received:.4g} L/s : la conduite qui en part ne peut fonctionner qu'une partie du temps.</translation>
</message>
<message>
<source>it serves no standpost, so it is only kept full. It may be too low for the route beyond: raise it, move it or remove it.</source>
<translation>il ne dessert aucune borne-fontaine, et reste seulement plein. Il est peut-être trop bas pour le tracé en aval : rehaussez-le, déplacez-le ou supprimez-le.</translation>
</message>
<message>
<source>it serves nobody, because it is too low or too far for any zone. Raise it, move it, or allow no new tank.</source>
<translation>il ne dessert personne, car il est trop bas ou trop loin pour tout étage. Relevez-le, déplacez-le, ou n'autorisez aucun nouveau réservoir.</translation>
</message>
<message>
<source>it stands in the same place as another node, and the two are worked as one: their flows add up. Move one if that is wrong.</source>
<translation>ce nœud est au même endroit qu'un autre, et les deux sont traités comme un seul : leurs débits s'ajoutent. Déplacez-en un si ce n'est pas voulu.</translation>
</message>
<message>
<source>it stands on a spur, so an outlet is laid from it and the line passes through it.</source>
<translation>il est sur une antenne : un départ est donc posé, et la conduite le traverse.</translation>
</message>
<message>
<source>it stands out of the ground. Only what is dug is counted: no bank, no support.</source>
<translation>la conduite sort du terrain. Seuls les déblais sont comptés : ni remblai d'apport, ni support.</translation>
</message>
<message>
<source>it starts and ends at the same node. Correct from_node or to_node.</source>
<translation>ce tronçon part d'un nœud et y revient. Corrigez from_node ou to_node.</translation>
</message>
<message>
<source>it stops at {most:.0f} people, and its last line is used. Ask the fire service.</source>
<translation>la table s'arrête à {most:.0f} habitants, et sa dernière ligne est utilisée. Consultez le service d'incendie.</translation>
</message>
<message>
<source>it was edited after its run of "{step}" ({what}), so the results of that run do not hold for it. Check it, or run again.</source>
<translation>elle a été modifiée après son calcul « {step} » ({what}), dont les résultats ne valent donc plus pour elle. Vérifiez-la ou relancez le calcul.</translation>
</message>
<message>
<source>it was moved or filled in, so it stays. Tick auto to have it placed afresh.</source>
<translation>ce nœud a été déplacé ou renseigné : il est conservé. Cochez auto pour qu'il soit placé à nouveau.</translation>
</message>
<message>
<source>its CRS is in feet, but it declares no unit for heights, which are taken as metres. If they are feet, set DEM_UNIT.</source>
<translation>son SCR est en pieds, mais il ne déclare pas l'unité des altitudes, qui sont prises en mètres. Si elles sont en pieds, réglez DEM_UNIT.</translation>
</message>
<message>
<source>its base_ls arrives with no pressure. Enlarge the pipes, or draw less.</source>
<translation>son base_ls arrive sans pression. Augmentez les diamètres, ou réduisez le prélèvement.</translation>
</message>
<message>
<source>its cells have no size in the pipes' CRS. Check the CRS of both layers.</source>
<translation>ses cellules sont de taille nulle dans le SCR des conduites. Vérifiez le SCR des deux couches.</translation>
</message>
<message>
<source>its coordinates do not fit its CRS, {crs}. Set the right CRS on the layer.</source>
<translation>ses coordonnées ne correspondent pas à son SCR, {crs}. Attribuez le bon SCR à la couche.</translation>
</message>
<message>
<source>its coordinates lie far outside the area of {crs}, and are taken as metres on a local grid. Set the right CRS, or none.</source>
<translation>ses coordonnées sont très loin de la zone de {crs}, et sont prises pour des mètres dans un repère local. Indiquez le bon SCR, ou aucun.</translation>
</message>
<message>
<source>its coordinates lie outside the area of {crs}, and lengths are corrected for its scale there. If they are on a local grid, set no CRS.</source>
<translation>ses coordonnées sont hors de la zone de {crs}, et les longueurs y sont corrigées de son altération linéaire. S'il s'agit d'un repère local, n'indiquez aucun SCR.</translation>
</message>
<message>
<source>its device plays no part: it is on a free surface, or outside this run.</source>
<translation>son appareil ne joue aucun rôle : il est sur une surface libre, ou hors de ce calcul.</translation>
</message>
<message>
<source>its diam_mm disagrees with its other sizes, which are corrected to suit it. It is kept, so it costs nothing. To lay a new pipe of your size, fill fix_dn and clear keep.</source>
<translation>son diam_mm contredit ses autres dimensions, qui sont corrigées en conséquence. Elle est conservée, donc ne coûte rien. Pour poser une conduite neuve du diamètre voulu, renseignez fix_dn et décochez keep.</translation>
</message>
<message>
<source>its dn is {name:g}, but it is checked with its diam_mm of {bore:g}. Correct diam_mm if the DN is the right one.</source>
<translation>son dn vaut {name:g}, mais il est vérifié avec son diam_mm de {bore:g}. Corrigez diam_mm si le DN est le bon.</translation>
</message>
<message>
<source>its dn or fix_dn disagrees with its other sizes, which are now the catalogue's for that DN. It is kept, so it costs nothing. To lay a new pipe, fill fix_dn and clear keep.</source>
<translation>son dn ou son fix_dn contredit ses autres dimensions, qui deviennent celles du catalogue pour ce DN. Elle est conservée, donc ne coûte rien. Pour poser une conduite neuve, renseignez fix_dn et décochez keep.</translation>
</message>
<message>
<source>its format, {found:g}, comes from a newer AEP. Update the plugin.</source>
<translation>son format, {found:g}, provient d'une version plus récente d'AEP. Mettez l'extension à jour.</translation>
</message>
<message>
<source>its heights are in feet, and are converted.</source>
<translation>ses altitudes sont en pieds et sont converties.</translation>
</message>
<message>
<source>its inflow is negative, but water can only enter a sewer. Correct base_ls.</source>
<translation>son apport est négatif, or l'eau ne peut qu'entrer dans un égout. Corrigez base_ls.</translation>
</message>
<message>
<source>its inlet valve is taken to let in {flow:.2f} L/s: its inflow_ls, or else what leaves it.</source>
<translation>sa vanne d'entrée est supposée admettre {flow:.2f} L/s : son inflow_ls, ou à défaut ce qui en sort.</translation>
</message>
<message>
<source>its limit_ls has changed, but the model keeps its own outlets. Change those in the settings table.</source>
<translation>son limit_ls a changé, mais le modèle garde ses propres ouvrages de fuite. Modifiez-les dans la table des paramètres.</translation>
</message>
<message>
<source>its new section lacks a size, or is not known. Fill diam_mm and width_mm.</source>
<translation>sa nouvelle section est inconnue, ou il lui manque une dimension. Renseignez diam_mm et width_mm.</translation>
</message>
<message>
<source>its part is not among PARTS. Choose it there.</source>
<translation>sa partie ne figure pas dans PARTS. Choisissez-la.</translation>
</message>
<message>
<source>its pressure controls open and close it without end. Set them further apart.</source>
<translation>ses commandes sur la pression l'ouvrent et le ferment sans fin. Écartez davantage leurs seuils.</translation>
</message>
<message>
<source>its prices are added to built-in ones as euros. Set CURRENCY and PER_EURO.</source>
<translation>ses prix sont ajoutés aux prix intégrés comme des euros. Renseignez CURRENCY et PER_EURO.</translation>
</message>
<message>
<source>its profile is too tall for the paper at a vertical scale of 1:{scale:g}. Choose a smaller scale or larger paper.</source>
<translation>son profil est trop haut pour le papier à l'échelle verticale 1:{scale:g}. Choisissez une échelle plus petite ou un papier plus grand.</translation>
</message>
<message>
<source>its record of decisions is damaged. Give its layers to New study.</source>
<translation>son historique des choix est endommagé. Donnez ses couches à Nouvelle étude.</translation>
</message>
<message>
<source>its results would pass the limit of 1 GB. Shorten the run, or lengthen an imported model's REPORT_STEP.</source>
<translation>ses résultats dépasseraient la limite de 1 Go. Raccourcissez le calcul, ou allongez le REPORT_STEP d'un modèle importé.</translation>
</message>
<message>
<source>its section is not fully known, so a round or a square one of its height stands in. Give its section and width_mm, or import the SWMM model.</source>
<translation>sa section n'est pas entièrement connue : une section ronde ou carrée de même hauteur la remplace. Donnez sa section et width_mm, ou importez le modèle SWMM.</translation>
</message>
<message>
<source>its section is not known. Write "circular" or "egg", or leave it empty.</source>
<translation>sa section est inconnue. Écrivez « circulaire » ou « ovoïde », ou laissez le champ vide.</translation>
</message>
<message>
<source>its sizes disagree: diam_mm is {bore:g}, but its dn or fix_dn is {name:g}. Correct the wrong one, or clear it.</source>
<translation>ses diamètres se contredisent : diam_mm vaut {bore:g}, mais son dn ou son fix_dn vaut {name:g}. Corrigez celui qui est faux, ou videz-le.</translation>
</message>
<message>
<source>its sums are in {own}, and the others in {currency}. Design it again with CURRENCY and PER_EURO.</source>
<translation>ses montants sont en {own}, et les autres en {currency}. Refaites son calcul avec CURRENCY et PER_EURO.</translation>
</message>
<message>
<source>its survey_m of 0 cannot be its level, so the DEM's is used.</source>
<translation>son survey_m de 0 ne peut pas être sa cote : celle du MNT est utilisée.</translation>
</message>
<message>
<source>its time of concentration is outside the {shortest:g} to {longest:g} min for which the rain is given, so the curve is extended. Add those durations to the rain.</source>
<translation>son temps de concentration sort de la plage de {shortest:g} à {longest:g} min où la pluie est donnée : la courbe est extrapolée. Ajoutez ces durées à la pluie.</translation>
</message>
<message>
<source>its vessel is sized anew.</source>
<translation>son réservoir d'air est redimensionné.</translation>
</message>
<message>
<source>its vmin_ms is above its vmax_ms. Correct one of them.</source>
<translation>son vmin_ms dépasse son vmax_ms. Corrigez l'un des deux.</translation>
</message>
<message>
<source>its water is far below the ground. Check that level_m is a level above the datum, not a depth.</source>
<translation>son eau est très en dessous du terrain. Vérifiez que level_m est une cote et non une hauteur d'eau.</translation>
</message>
<message>
<source>its {given:g} m³ cannot meet the peak, so it is built with {volume:g} m³. Tick keep if it exists.</source>
<translation>ses {given:g} m³ ne couvrent pas la pointe : il est donc construit à {volume:g} m³. Cochez keep s'il existe.</translation>
</message>
<message>
<source>k: margin; s: swing of the hourly balance; D: peak day (m³)</source>
<translation>k : marge ; s : amplitude du bilan horaire ; D : jour de pointe (m³)</translation>
</message>
<message>
<source>layers</source>
<translation>couches</translation>
</message>
<message>
<source>left out of the file with its pipes, because EPANET cannot run with a piece that is joined to no source. Join it to the network.</source>
<translation>écarté du fichier avec ses conduites, car EPANET ne peut pas calculer une partie reliée à aucune source. Raccordez-la au réseau.</translation>
</message>
<message>
<source>left out of the file, because it is closed or its shape or levels are unknown.</source>
<translation>omis du fichier, car il est fermé ou sa section ou ses cotes sont inconnues.</translation>
</message>
<message>
<source>left out where it repeats another line. Delete it, or draw twin pipes apart.</source>
<translation>écartée là où elle double une autre ligne. Supprimez-la, ou dessinez séparément les conduites jumelles.</translation>
</message>
<message>
<source>left out with its {people:.0f} people, because it has no ground of its own. Redraw or delete it.</source>
<translation>écarté avec ses {people:.0f} habitants, faute de terrain qui lui soit propre. Redessinez-le ou supprimez-le.</translation>
</message>
<message>
<source>left out, because it has no geometry. Place or delete it.</source>
<translation>écartée, faute de géométrie. Placez-la ou supprimez-la.</translation>
</message>
<message>
<source>left out, because it has no height or no geometry.</source>
<translation>ignoré, faute d'altitude ou de géométrie.</translation>
</message>
<message>
<source>left out, because the line is empty or has no length. Redraw or delete it.</source>
<translation>écartée, car la ligne est vide ou de longueur nulle. Redessinez-la ou supprimez-la.</translation>
</message>
<message>
<source>level_m is ignored on this kind of node. Make it a tank or a reservoir.</source>
<translation>level_m est ignoré sur ce type de nœud. Faites-en un réservoir ou un plan d'eau.</translation>
</message>
<message>
<source>line {line} has more cells than the header has names. Name every column, and put quotes round a cell that holds the separator.</source>
<translation>la ligne {line} a plus de cellules que l'en-tête n'a de noms. Nommez chaque colonne et mettez entre guillemets toute cellule qui contient le séparateur.</translation>
</message>
<message>
<source>line {line} has more than 39 multipliers. As in EPANET, the rest are dropped. Break the line to keep them.</source>
<translation>la ligne {line} a plus de 39 multiplicateurs. Comme dans EPANET, les suivants sont ignorés. Coupez la ligne pour les garder.</translation>
</message>
<message>
<source>line {line} of [{section}] is not an option of EPANET, and is ignored.</source>
<translation>la ligne {line} de [{section}] n'est pas une option d'EPANET et est ignorée.</translation>
</message>
<message>
<source>line {line} of [{section}]: "{word}" has no cross-section. Add it to [XSECTIONS].</source>
<translation>ligne {line} de [{section}] : « {word} » n'a pas de section. Ajoutez-la dans [XSECTIONS].</translation>
</message>
<message>
<source>line {line} of [{section}]: "{word}" is defined twice. Rename or delete one.</source>
<translation>ligne {line} de [{section}] : « {word} » est défini deux fois. Renommez ou supprimez l'un des deux.</translation>
</message>
<message>
<source>line {line} of [{section}]: "{word}" is not a valid number here. Correct it; the decimal mark is a point.</source>
<translation>ligne {line} de [{section}] : « {word} » n'est pas un nombre valable ici. Corrigez-le ; le séparateur décimal est le point.</translation>
</message>
<message>
<source>line {line} of [{section}]: "{word}" is not defined. Define it or correct the name.</source>
<translation>ligne {line} de [{section}] : « {word} » n'est pas défini. Définissez-le ou corrigez le nom.</translation>
</message>
<message>
<source>line {line} of [{section}]: "{word}" is not understood. Correct the line.</source>
<translation>ligne {line} de [{section}] : « {word} » n'est pas compris. Corrigez la ligne.</translation>
</message>
<message>
<source>line {line} of [{section}]: "{word}" starts and ends at one node. Correct it.</source>
<translation>ligne {line} de [{section}] : « {word} » commence et finit au même nœud. Corrigez-le.</translation>
</message>
<message>
<source>line {line} of [{section}]: a value is missing. Complete the line.</source>
<translation>ligne {line} de [{section}] : il manque une valeur. Complétez la ligne.</translation>
</message>
<message>
<source>line {line} of [{section}]: pump "{word}" needs a HEAD curve or a POWER.</source>
<translation>ligne {line} de [{section}] : la pompe « {word} » demande une courbe HEAD ou une puissance POWER.</translation>
</message>
<message>
<source>line {line} of [{section}]: rule "{word}" needs an IF and then a THEN that acts on links. Correct it.</source>
<translation>ligne {line} de [{section}] : la règle « {word} » demande un IF, puis un THEN qui agit sur des tronçons. Corrigez-la.</translation>
</message>
<message>
<source>line {line} of [{section}]: the id "{word}" is empty or used twice. Rename it.</source>
<translation>ligne {line} de [{section}] : l'identifiant « {word} » est vide ou en double. Renommez-le.</translation>
</message>
<message>
<source>line {line} of [{section}]: the level of tank "{word}" must lie between its least and its greatest. Correct the line.</source>
<translation>ligne {line} de [{section}] : le niveau du réservoir « {word} » doit être compris entre son minimum et son maximum. Corrigez la ligne.</translation>
</message>
<message>
<source>line {line} reads the file {path}, which must stay there.</source>
<translation>la ligne {line} lit le fichier {path}, qui doit rester à cet endroit.</translation>
</message>
<message>
<source>line {line} should hold {names}. Correct it, or add a header line.</source>
<translation>la ligne {line} devrait contenir {names}. Corrigez-la, ou ajoutez une ligne d'en-tête.</translation>
</message>
<message>
<source>line {line}: [{word}] is not a section of a SWMM file. Correct its name.</source>
<translation>ligne {line} : [{word}] n'est pas une section d'un fichier SWMM. Corrigez son nom.</translation>
</message>
<message>
<source>lines of {section} are left out, because they name what is gone, as "{name}".</source>
<translation>des lignes de {section} sont omises, car elles nomment ce qui n'existe plus, comme « {name} ».</translation>
</message>
<message>
<source>m: fall to spare; Zb: ground at the building; p, i and L: depth, slope and length of its drain; Zc: crown of the sewer. Levels and lengths are in metres.</source>
<translation>m : dénivelée disponible ; Zb : terrain au droit du bâtiment ; p, i et L : profondeur, pente et longueur de son branchement ; Zc : génératrice supérieure du collecteur. Cotes et longueurs sont en mètres.</translation>
</message>
<message>
<source>m³ a day</source>
<translation>m³ par jour</translation>
</message>
<message>
<source>no</source>
<translation>non</translation>
</message>
<message>
<source>no DEM is given, so the ground is taken as straight from node to node. A crest or a hollow between two nodes is not seen.</source>
<translation>aucun MNT n'est donné : le terrain est supposé rectiligne d'un nœud à l'autre. Un point haut ou bas entre deux nœuds n'est pas vu.</translation>
</message>
<message>
<source>no bar fits</source>
<translation>aucune barre ne convient</translation>
</message>
<message>
<source>no buildings or barriers are given, so a link off the streets may pass through houses. Give them, or check each link on a map.</source>
<translation>aucun bâtiment ni obstacle n'est donné : une liaison hors voirie peut donc traverser des maisons. Fournissez-les, ou vérifiez chaque liaison sur un plan.</translation>
</message>
<message>
<source>no choice of sizes was found. Check the levels and the catalogue.</source>
<translation>aucun choix de diamètres n'a été trouvé. Vérifiez les cotes et le catalogue.</translation>
</message>
<message>
<source>no curve meets this system, which needs {flow:.4g} m³/h at {head:.1f} m. Check the units of the curves, give them over their whole range, or add other pumps.</source>
<translation>aucune courbe ne coupe celle de ce réseau, qui demande {flow:.4g} m³/h à {head:.1f} m. Vérifiez les unités des courbes, donnez-les sur toute leur plage ou ajoutez d'autres pompes.</translation>
</message>
<message>
<source>no line lies within {reach:g} m of the streets. Check the layer and its CRS.</source>
<translation>aucune ligne ne se trouve à moins de {reach:g} m des rues. Vérifiez la couche et son SCR.</translation>
</message>
<message>
<source>no line may serve anyone. Give the streets, open and with no `serves` of 0.</source>
<translation>aucune ligne ne peut desservir d'usager. Donnez les rues, ouvertes et sans `serves` à 0.</translation>
</message>
<message>
<source>no node on the pipes has a water level. Fill level_m at sources and tanks.{hint}</source>
<translation>aucun nœud des conduites n'a de plan d'eau. Renseignez level_m aux sources et aux réservoirs.{hint}</translation>
</message>
<message>
<source>no node on the pipes sets the water level. Give a tank or a reservoir its level_m, above the same datum as the ground.{hint}</source>
<translation>aucun nœud des conduites ne fixe le niveau de l'eau. Donnez à un réservoir ou à une bâche son level_m, dans le même repère que le terrain.{hint}</translation>
</message>
<message>
<source>no node or pipe lies in or on it, so it goes to the nearest ones outside.</source>
<translation>aucun nœud ni aucune conduite ne s'y trouve : il est attribué aux plus proches.</translation>
</message>
<message>
<source>no open line leads here from a spring or a tank. Draw its route.</source>
<translation>aucune ligne ouverte n'y mène depuis une source ou un réservoir. Dessinez son tracé.</translation>
</message>
<message>
<source>no open pipe leads to a tank or a reservoir. Give one its level_m.</source>
<translation>aucune conduite ouverte ne mène à un réservoir ou à un plan d'eau. Renseignez level_m sur l'un d'eux.</translation>
</message>
<message>
<source>no outfall is given, so one is proposed at the lowest point. Give OUTFALLS if the water should leave elsewhere.</source>
<translation>aucun exutoire n'est donné : il en est proposé un au point le plus bas. Renseignez OUTFALLS si l'eau doit sortir ailleurs.</translation>
</message>
<message>
<source>no outfall is given, so this combined sewer lets raw sewage into it. Give the plant in OUTFALLS, or set SYSTEM to storm.</source>
<translation>aucun exutoire n'est donné : ce réseau unitaire y rejette donc des eaux usées brutes. Donnez la station d'épuration dans OUTFALLS, ou réglez SYSTEM sur pluvial.</translation>
</message>
<message>
<source>no outfall is given, so this dead end is taken as one. Give OUTFALLS if it is not.</source>
<translation>aucun exutoire n'est donné : cette extrémité en tient lieu. Renseignez OUTFALLS si ce n'en est pas un.</translation>
</message>
<message>
<source>no outfall lies on or near a pipe. Draw a pipe to it, and check its CRS.</source>
<translation>aucun exutoire n'est sur un tronçon ni à proximité. Tracez un tronçon jusqu'à lui, et vérifiez son SCR.</translation>
</message>
<message>
<source>no people are counted, so the peak hour is that of the smallest village. Give a count to the domestic uses, or set PEAK_BETA.</source>
<translation>aucun habitant n'est compté : l'heure de pointe est celle du plus petit village. Donnez un effectif aux usages domestiques, ou fixez PEAK_BETA.</translation>
</message>
<message>
<source>no pipe can flow to an outfall. Check the fixed directions, or allow lifts.</source>
<translation>aucun tronçon ne peut s'écouler vers un exutoire. Vérifiez les sens imposés, ou autorisez les relevages.</translation>
</message>
<message>
<source>no pipe has both a size and inverts. Give the result of a sewer design or check.</source>
<translation>aucun tronçon n'a à la fois un diamètre et des cotes radier. Donnez le résultat d'un dimensionnement ou d'une vérification d'assainissement.</translation>
</message>
<message>
<source>no pipe leaves it, so it is written as an outfall. Check that it is one.</source>
<translation>aucun tronçon n'en part : il est écrit comme exutoire. Vérifiez que c'en est un.</translation>
</message>
<message>
<source>no pipe serves anyone along its length. Give some a `serves` above 0.</source>
<translation>aucune conduite n'assure de service en route. Donnez à certaines un `serves` supérieur à 0.</translation>
</message>
<message>
<source>no pipe that could bear a hydrant comes within {reach:g} m, so no hydrant covers it. Draw a pipe nearer, or provide a fire reserve there.</source>
<translation>aucune conduite pouvant porter un poteau d'incendie ne passe à moins de {reach:g} m : aucun ne le couvre. Tracez une conduite plus près, ou prévoyez-y une réserve d'incendie.</translation>
</message>
<message>
<source>no pipes join these nodes. Choose a path within one piece of the network.</source>
<translation>aucune conduite ne relie ces nœuds. Choisissez un parcours dans une même partie du réseau.</translation>
</message>
<message>
<source>no pump is running, so nothing is operated. Give a source node its supply_ls, or set EVENT to close the valves.</source>
<translation>aucune pompe n'est en marche, donc rien n'est manœuvré. Renseignez supply_ls sur un nœud source, ou réglez EVENT sur la fermeture des vannes.</translation>
</message>
<message>
<source>no pump reaches the tank. The lift is {lift:.1f} m, and the highest head is {head:.1f} m for one pump. Set IN_SERIES to {count} or more, or add a stronger pump.</source>
<translation>aucune pompe n'atteint le réservoir. La hauteur géométrique est de {lift:.1f} m, et la plus forte HMT d'une pompe est de {head:.1f} m. Mettez IN_SERIES à {count} ou plus, ou ajoutez une pompe plus puissante.</translation>
</message>
<message>
<source>no pumped pipe leaves {station}. Give pipes and nodes from the same design.</source>
<translation>aucune conduite de refoulement ne part de {station}. Donnez des conduites et des nœuds issus du même calcul.</translation>
</message>
<message>
<source>no rain falls on this network, so it runs at its steady design flows.</source>
<translation>aucune pluie ne tombe sur ce réseau : il est calculé à ses débits de projet permanents.</translation>
</message>
<message>
<source>no sewer is proposed off the streets, because that needs a DEM. Give one.</source>
<translation>aucun collecteur n'est proposé hors voirie, car il faut pour cela un MNT. Fournissez-en un.</translation>
</message>
<message>
<source>no size has a bore of {least:g} mm or more. Lower MIN_BORE_MM, or add sizes.</source>
<translation>aucun diamètre intérieur n'atteint {least:g} mm. Baissez MIN_BORE_MM, ou ajoutez des diamètres.</translation>
</message>
<message>
<source>no size reaches the least bore of {least:g} mm. Add one, or lower MIN_DIAM_MM.</source>
<translation>aucun diamètre n'atteint le minimum de {least:g} mm. Ajoutez-en un, ou diminuez MIN_DIAM_MM.</translation>
</message>
<message>
<source>no split between sizes was found ({reason}). Check levels and catalogue.</source>
<translation>aucune répartition entre diamètres n'a été trouvée ({reason}). Vérifiez les cotes et le catalogue.</translation>
</message>
<message>
<source>no storm is recorded. Give RAIN a table with time_min and rain_mm.</source>
<translation>aucune pluie n'est enregistrée. Donnez à RAIN une table avec time_min et rain_mm.</translation>
</message>
<message>
<source>no tank or reservoir sets the water level. Give one its level_m.{hint}</source>
<translation>aucun réservoir ni plan d'eau ne fixe le niveau. Renseignez level_m sur l'un d'eux.{hint}</translation>
</message>
<message>
<source>no task waits for another, so all start at once. Fill the column after.</source>
<translation>aucune tâche n'en attend une autre : toutes commencent ensemble. Remplissez la colonne after.</translation>
</message>
<message>
<source>no valve can be operated, since no water is delivered. Give an end node its base_ls, or a tank a level_m below the source's.</source>
<translation>aucune vanne ne peut être manœuvrée, car aucune eau n'est livrée. Renseignez base_ls sur un nœud d'extrémité, ou donnez à un réservoir un level_m inférieur à celui de la source.</translation>
</message>
<message>
<source>no vessel at the pump is enough, and the one given only comes nearest. Raise the class where pressure is too high. Where it is too low, add a tower or air valves, or lower MIN_PRESSURE_M.</source>
<translation>aucun réservoir d'air à la pompe ne suffit, et celui qui est donné n'est que le plus proche. Relevez la classe là où la pression est trop forte. Là où elle est trop faible, ajoutez une cheminée ou des ventouses, ou abaissez MIN_PRESSURE_M.</translation>
</message>
<message>
<source>no water enters the sewer. Give catchments, consumers with a population, or base_ls on nodes, and check SYSTEM.{hint}</source>
<translation>aucune eau n'entre dans le réseau. Donnez des bassins versants, des usagers avec leur population, ou base_ls sur les nœuds, et vérifiez SYSTEM.{hint}</translation>
</message>
<message>
<source>no water flows. Join a source, with level_m and supply_ls, to a tank; or fill inflow_ls on each tank and base_ls on each other end.{hint}</source>
<translation>aucun débit ne circule. Reliez une source, avec level_m et supply_ls, à un réservoir ; ou renseignez inflow_ls sur chaque réservoir et base_ls sur chaque autre extrémité.{hint}</translation>
</message>
<message>
<source>no zone can serve it, so far above its street. It needs a pump of its own, of up to {lack:.0f} m of head, or a street drawn up to it.</source>
<translation>aucun étage ne peut le desservir, si haut au-dessus de sa rue. Il lui faut son propre surpresseur, d'au plus {lack:.0f} m de hauteur, ou une rue qui y monte.</translation>
</message>
<message>
<source>no.</source>
<translation>U</translation>
</message>
<message>
<source>nobody draws water. Give buildings or catchments with a population.{hint}</source>
<translation>personne ne consomme d'eau. Donnez des bâtiments ou des bassins avec une population.{hint}</translation>
</message>
<message>
<source>nobody draws water. Give standposts, or buildings with a population.</source>
<translation>personne ne puise d'eau. Donnez des bornes-fontaines, ou des bâtiments avec une population.</translation>
</message>
<message>
<source>nobody uses any water. Give POPULATION, a table of uses, or catchments with population or dens_ha.</source>
<translation>personne ne consomme d'eau. Donnez POPULATION, une table des usages, ou des zones avec population ou dens_ha.</translation>
</message>
<message>
<source>node {names}</source>
<translation>nœud {names}</translation>
</message>
<message>
<source>nodes {names}</source>
<translation>nœuds {names}</translation>
</message>
<message>
<source>nothing grows. GROWTH_PCT needs YEARS, and holds only for people and domestic uses, not for other uses or for flows given in L/s.</source>
<translation>rien ne croît. GROWTH_PCT demande YEARS, et ne vaut que pour les habitants et les usages domestiques, non pour les autres usages ni pour les débits donnés en L/s.</translation>
</message>
<message>
<source>now {now} (was {before})</source>
<translation>désormais {now} (auparavant {before})</translation>
</message>
<message>
<source>number of features</source>
<translation>nombre d'entités</translation>
</message>
<message>
<source>of this section, only a change of height is exported.</source>
<translation>pour cette section, seul un changement de hauteur est exporté.</translation>
</message>
<message>
<source>on DN {size:g}</source>
<translation>sur DN {size:g}</translation>
</message>
<message>
<source>one air valve</source>
<translation>une ventouse</translation>
</message>
<message>
<source>one basin</source>
<translation>un bassin</translation>
</message>
<message>
<source>one booster</source>
<translation>un surpresseur</translation>
</message>
<message>
<source>one break-pressure tank</source>
<translation>un brise-charge</translation>
</message>
<message>
<source>one connection</source>
<translation>un branchement</translation>
</message>
<message>
<source>one crossing</source>
<translation>un croisement</translation>
</message>
<message>
<source>one end must give water and another take it. Give the source its level_m and supply_ls, and the tank its level_m alone.</source>
<translation>une extrémité doit fournir l'eau et une autre la recevoir. Donnez à la ressource son level_m et son supply_ls, et au réservoir son seul level_m.</translation>
</message>
<message>
<source>one gully</source>
<translation>un avaloir</translation>
</message>
<message>
<source>one hydrant</source>
<translation>un poteau d'incendie</translation>
</message>
<message>
<source>one isolating valve</source>
<translation>une vanne de sectionnement</translation>
</message>
<message>
<source>one lift station</source>
<translation>un poste de relevage</translation>
</message>
<message>
<source>one manhole</source>
<translation>un regard</translation>
</message>
<message>
<source>one node</source>
<translation>un nœud</translation>
</message>
<message>
<source>one outfall</source>
<translation>un exutoire</translation>
</message>
<message>
<source>one overflow</source>
<translation>un déversoir d'orage</translation>
</message>
<message>
<source>one pipe</source>
<translation>une conduite</translation>
</message>
<message>
<source>one pressure zone</source>
<translation>un seul étage de pression</translation>
</message>
<message>
<source>one reducing valve</source>
<translation>un réducteur de pression</translation>
</message>
<message>
<source>one return period has both Montana pairs and IDF points. Keep one or the other.</source>
<translation>une même période de retour a des couples de Montana et des points IDF. Gardez les uns ou les autres.</translation>
</message>
<message>
<source>one service connection</source>
<translation>un branchement particulier</translation>
</message>
<message>
<source>one standpost</source>
<translation>une borne-fontaine</translation>
</message>
<message>
<source>one tank</source>
<translation>un réservoir</translation>
</message>
<message>
<source>one washout</source>
<translation>une vidange</translation>
</message>
<message>
<source>only one of its inverts is known. Design it, or fill fix_up_m and fix_dn_m.</source>
<translation>une seule de ses cotes radier est connue. Dimensionnez le tronçon, ou remplissez fix_up_m et fix_dn_m.</translation>
</message>
<message>
<source>outdated</source>
<translation>périmés</translation>
</message>
<message>
<source>pa: air pressure at the altitude; pv: vapour pressure; z: suction lift; h: suction loss</source>
<translation>pa : pression atmosphérique à l'altitude du site ; pv : pression de vapeur ; z : hauteur d'aspiration ; h : perte à l'aspiration</translation>
</message>
<message>
<source>people</source>
<translation>habitants</translation>
</message>
<message>
<source>pipe {names}</source>
<translation>conduite {names}</translation>
</message>
<message>
<source>pipes {names}</source>
<translation>conduites {names}</translation>
</message>
<message>
<source>pipework, valves and switchgear for {power:g} kW</source>
<translation>tuyauterie, robinetterie et armoires pour {power:g} kW</translation>
</message>
<message>
<source>pump "{link}" has a constant power, and only a control valve lies beyond it. EPANET may leave both shut where AEP runs the pump, so results may differ. Give it a curve.</source>
<translation>la pompe « {link} » est à puissance constante et ne débouche que sur une vanne de régulation. EPANET peut laisser les deux fermées là où AEP fait tourner la pompe : les résultats peuvent différer. Donnez-lui une courbe.</translation>
</message>
<message>
<source>pumps {flow:.1f} L/s by {head:.0f} m</source>
<translation>refoule {flow:.1f} L/s à {head:.0f} m</translation>
</message>
<message>
<source>q: flow drawn; Q: demand; P: pressure; P0, P1: pressures for none and for all</source>
<translation>q : débit soutiré ; Q : demande ; P : pression ; P0, P1 : pressions de soutirage nul et complet</translation>
</message>
<message>
<source>q: further flow by area (L/s/ha); A: area drained (ha).</source>
<translation>q : débit spécifique supplémentaire (L/s/ha) ; A : surface drainée (ha).</translation>
</message>
<message>
<source>q: leak; A: area of the leaks; m: its growth with the pressure P</source>
<translation>q : fuite ; A : section des fuites ; m : sa croissance avec la pression P</translation>
</message>
<message>
<source>q₀: flow of a tap (m³/s); p: pressure (m); h: loss in the standpost (m); C: discharge coefficient; d: orifice (m)</source>
<translation>q₀ : débit d'un robinet (m³/s) ; p : pression (m) ; h : perte de charge dans la borne-fontaine (m) ; C : coefficient de débit ; d : diamètre du diaphragme (m)</translation>
</message>
<message>
<source>reinforcement</source>
<translation>ferraillage</translation>
</message>
<message>
<source>relief_m is below the steady pressure of {pressure:.1f} m. Raise it.</source>
<translation>relief_m est inférieur à la pression en régime permanent, {pressure:.1f} m. Augmentez-le.</translation>
</message>
<message>
<source>removed</source>
<translation>supprimé</translation>
</message>
<message>
<source>replaces the old pipe</source>
<translation>remplace l'ancienne conduite</translation>
</message>
<message>
<source>reversed, {flows}</source>
<translation>sens inversé, {flows}</translation>
</message>
<message>
<source>road surfaces</source>
<translation>la réfection des chaussées</translation>
</message>
<message>
<source>rounding the pipes to whole reaches changes the inertia of the water by {pct:.0f} %, and the surge with it. Raise REACHES, or merge the short pipes.</source>
<translation>l'arrondi des conduites à un nombre entier de segments modifie de {pct:.0f} % l'inertie de l'eau, et le coup de bélier avec elle. Augmentez REACHES, ou fusionnez les conduites courtes.</translation>
</message>
<message>
<source>rules/{name} needs an IF and then a THEN that acts on links. Correct its rows.</source>
<translation>rules/{name} demande un IF, puis un THEN qui agit sur des tronçons. Corrigez ses lignes.</translation>
</message>
<message>
<source>running alone or not adjusted, {model} passes its last npshr_m, so cavitation is not checked then. Fill npshr_m over the whole curve.</source>
<translation>seule ou sans réglage, la pompe {model} dépasse son dernier npshr_m : la cavitation n'est alors pas vérifiée. Renseignez npshr_m sur toute la courbe.</translation>
</message>
<message>
<source>runswmm program (empty to use swmm-toolkit)</source>
<translation>Programme runswmm (vide pour utiliser swmm-toolkit)</translation>
</message>
<message>
<source>s: swing of the hourly balance; D: peak day (m³); F: fire reserve (m³)</source>
<translation>s : amplitude du bilan horaire ; D : jour de pointe (m³) ; F : réserve d'incendie (m³)</translation>
</message>
<message>
<source>save or discard your edits in {layers}, and update again.</source>
<translation>enregistrez ou annulez vos modifications dans {layers}, puis refaites la mise à jour.</translation>
</message>
<message>
<source>section and pipework</source>
<translation>coupe et équipement hydraulique</translation>
</message>
<message>
<source>service connections</source>
<translation>les branchements</translation>
</message>
<message>
<source>serving this too would add {more} to a cost of {cost}.</source>
<translation>le desservir aussi ajouterait {more} à un coût de {cost}.</translation>
</message>
<message>
<source>set STATION to one of: {known}.</source>
<translation>choisissez STATION parmi : {known}.</translation>
</message>
<message>
<source>several pumps or valves stand in this place. Move them apart along the pipe, or draw those in parallel as lines.</source>
<translation>plusieurs pompes ou vannes se trouvent à cet endroit. Écartez-les le long de la conduite, ou dessinez en lignes celles qui sont en parallèle.</translation>
</message>
<message>
<source>shoring</source>
<translation>le blindage</translation>
</message>
<message>
<source>some of the water here was in the network when the run began, so it is in fact older and has less chlorine than is shown. A longer run would tell how much.</source>
<translation>une partie de l'eau était ici déjà dans le réseau au début de la simulation : elle est donc plus âgée et moins chlorée qu'indiqué. Une simulation plus longue dirait de combien.</translation>
</message>
<message>
<source>some streets cannot be reached from any tank. Open the pipes that are closed around them, or draw a tank there.</source>
<translation>certaines rues ne peuvent être atteintes depuis aucun réservoir. Ouvrez les conduites fermées qui les entourent, ou dessinez-y un réservoir.</translation>
</message>
<message>
<source>steel</source>
<translation>acier</translation>
</message>
<message>
<source>study</source>
<translation>etude</translation>
</message>
<message>
<source>survey_m is used, but is up to {gap:.1f} m off the DEM. Check units and datum.</source>
<translation>survey_m est utilisé, mais s'écarte du MNT jusqu'à {gap:.1f} m. Vérifiez les unités et le système altimétrique.</translation>
</message>
<message>
<source>t: stay of the sewage, which should not pass {hours:g} h; Vc: volume of the main (m³); Qm: mean dry-weather flow (L/s).</source>
<translation>t : temps de séjour, qui ne devrait pas dépasser {hours:g} h ; Vc : volume du refoulement (m³) ; Qm : débit moyen de temps sec (L/s).</translation>
</message>
<message>
<source>tank "{node}" holds nothing between its least and greatest levels. EPANET shuts it off, and AEP takes it as a fixed head, so results may differ.</source>
<translation>le réservoir « {node} » ne contient rien entre ses niveaux minimal et maximal. EPANET l'isole, et AEP le prend pour une charge fixe : les résultats peuvent différer.</translation>
</message>
<message>
<source>the DEM has holes here, the longest of {longest:.1f} m. The ground is taken as straight across them.</source>
<translation>le MNT présente ici des lacunes, la plus longue de {longest:.1f} m. Le terrain y est supposé rectiligne.</translation>
</message>
<message>
<source>the DEM has no value at this node. Extend the DEM or fill survey_m.</source>
<translation>le MNT n'a pas de valeur à ce nœud. Étendez le MNT ou renseignez survey_m.</translation>
</message>
<message>
<source>the DEM has no value from {start:.0f} m to {stop:.0f} m along this pipe. Extend the DEM, fill survey_m on its nodes or raise MAX_HOLE_M.</source>
<translation>le MNT n'a pas de valeur de {start:.0f} m à {stop:.0f} m le long de cette conduite. Étendez le MNT, renseignez survey_m sur ses nœuds ou augmentez MAX_HOLE_M.</translation>
</message>
<message>
<source>the DEM is exactly 0 all along. If 0 means no value, set that in its properties.</source>
<translation>le MNT vaut exactement 0 sur toute la longueur. Si 0 signifie « sans donnée », indiquez-le dans ses propriétés.</translation>
</message>
<message>
<source>the DEM would have over {limit} million cells. Raise CELL_M, or check the CRS.</source>
<translation>le MNT dépasserait {limit} millions de mailles. Augmentez CELL_M, ou vérifiez le SCR.</translation>
</message>
<message>
<source>the bore does not fit inside the outer diameter. Correct one of them.</source>
<translation>le diamètre intérieur ne tient pas dans le diamètre extérieur. Corrigez l'un des deux.</translation>
</message>
<message>
<source>the bore is that of the built-in catalogue for its material, size and class.</source>
<translation>le diamètre intérieur est celui du catalogue intégré pour ce matériau, ce DN et cette classe.</translation>
</message>
<message>
<source>the bore is the outer diameter less two walls.</source>
<translation>le diamètre intérieur est le diamètre extérieur moins deux épaisseurs.</translation>
</message>
<message>
<source>the built-in prices are in euros, and are not used. Give PRICES or PER_EURO.</source>
<translation>les prix intégrés sont en euros, et ne sont pas utilisés. Donnez PRICES ou PER_EURO.</translation>
</message>
<message>
<source>the built-in prices are only indicative. Give your own in PRICES.</source>
<translation>les prix intégrés ne sont qu'indicatifs. Donnez les vôtres dans PRICES.</translation>
</message>
<message>
<source>the built-in prices for {names} are converted at {rate:g} to the euro.</source>
<translation>les prix intégrés de {names} sont convertis au taux de {rate:g} pour un euro.</translation>
</message>
<message>
<source>the built-in prices for {name} are in euros, and CURRENCY is {currency}. Set PER_EURO, or give your own {name}.</source>
<translation>les prix intégrés de {name} sont en euros, et CURRENCY vaut {currency}. Renseignez PER_EURO, ou donnez vos propres prix dans {name}.</translation>
</message>
<message>
<source>the chapters disagree: this run of "{step}" is for {value:.1f} {unit}, and the forecast gives {forecast:.1f}. Unless it serves only a part of the town, run it again with the settings table of the forecast.</source>
<translation>les chapitres se contredisent : ce calcul « {step} » porte sur {value:.1f} {unit}, alors que la prévision donne {forecast:.1f}. Sauf s'il ne dessert qu'une partie de l'agglomération, relancez-le avec la table de paramètres de la prévision.</translation>
</message>
<message>
<source>the chart shows only the {count} tasks with least float.</source>
<translation>le diagramme ne montre que les {count} tâches de plus faible marge.</translation>
</message>
<message>
<source>the comma of "{value}" in {column} is read as a decimal mark. Check that it is.</source>
<translation>la virgule de « {value} » dans {column} est lue comme séparateur décimal. Vérifiez que c'est bien le cas.</translation>
</message>
<message>
<source>the control on line {line} is disabled, and is not imported.</source>
<translation>la commande de la ligne {line} est désactivée et n'est pas importée.</translation>
</message>
<message>
<source>the demand at this tank is written on a junction beside it.</source>
<translation>la demande de ce réservoir est écrite sur un nœud placé à côté de lui.</translation>
</message>
<message>
<source>the demand of {people:.0f} people is raised to the peak hour by {factor:.3f}: leakage {leakage:g} %, Kj {day:g}, Ko {hour:.3f}. Any base_ls is taken as given.</source>
<translation>la demande de {people:.0f} habitants est portée à l'heure de pointe par {factor:.3f} : fuites {leakage:g} %, Kj {day:g}, Ko {hour:.3f}. Tout base_ls est pris tel quel.</translation>
</message>
<message>
<source>the design's demand is used, {total:.2f} L/s in all. To work it out again, give the catchments or the consumers.</source>
<translation>la demande du dimensionnement est utilisée, soit {total:.2f} L/s en tout. Pour la recalculer, donnez les zones ou les consommateurs.</translation>
</message>
<message>
<source>the drawing is taken to be in metres, and is then {km:.0f} km wide. If it is in millimetres, set its units in CAD.</source>
<translation>le dessin est supposé en mètres, et s'étend alors sur {km:.0f} km. S'il est en millimètres, réglez ses unités dans le logiciel de DAO.</translation>
</message>
<message>
<source>the drawing's unit is {mm:g} mm, and it is converted to metres. If it is drawn in metres, set its units in CAD.</source>
<translation>l'unité du dessin vaut {mm:g} mm, et il est converti en mètres. S'il est dessiné en mètres, réglez ses unités dans le logiciel de DAO.</translation>
</message>
<message>
<source>the earlier design knew of a hollow of up to {hollow:.2f} m between these manholes, which is not seen now, so the cover may fall short. Give the DEM, or design again from the lines that had the ground in Z.</source>
<translation>le projet précédent connaissait un creux allant jusqu'à {hollow:.2f} m entre ces regards, qui n'est plus vu : la couverture peut manquer. Donnez le MNT, ou repartez des lignes qui avaient le terrain en Z.</translation>
</message>
<message>
<source>the earlier design's valves and zones are taken out, and are proposed afresh.</source>
<translation>les vannes et les étages du dimensionnement précédent sont retirés, et sont proposés à nouveau.</translation>
</message>
<message>
<source>the earlier run served {people:.0f} people, who are not counted now. Give its catchments or consumers again.</source>
<translation>le calcul précédent desservait {people:.0f} habitants, qui ne sont plus comptés. Donnez à nouveau ses zones ou ses consommateurs.</translation>
</message>
<message>
<source>the ends of its pipes have been moved, and it is moved with them.</source>
<translation>les extrémités de ses tronçons ont été déplacées, et il les suit.</translation>
</message>
<message>
<source>the envelope or a cavity was still growing at the end of the run, after {duration:.4g} s, so the worst may come later. Raise DURATION_S.</source>
<translation>l'enveloppe ou une cavité croissait encore à la fin du calcul, après {duration:.4g} s : le pire peut survenir plus tard. Augmentez DURATION_S.</translation>
</message>
<message>
<source>the estimate leaves out what this run of "{step}" designs. Give its bill too.</source>
<translation>l'estimation ne comprend pas les ouvrages de ce calcul « {step} ». Fournissez aussi leur devis.</translation>
</message>
<message>
<source>the file cannot be read. Is it whole?</source>
<translation>le fichier est illisible. Est-il complet ?</translation>
</message>
<message>
<source>the file has more than {limit:,} links. Split the model.</source>
<translation>le fichier a plus de {limit:,} arcs. Scindez le modèle.</translation>
</message>
<message>
<source>the file has no [PIPES]. Choose an EPANET input file: in EPANET, use File, Export, Network to make one from a .net project.</source>
<translation>le fichier n'a pas de section [PIPES]. Choisissez un fichier d'entrée EPANET : dans EPANET, Fichier, Exporter, Réseau en crée un à partir d'un projet .net.</translation>
</message>
<message>
<source>the file is larger than the limit of {limit} MB. Keep only the table in it.</source>
<translation>le fichier dépasse la limite de {limit} Mo. N'y gardez que la table.</translation>
</message>
<message>
<source>the file is larger than the limit of {limit} MB. Split the model.</source>
<translation>le fichier dépasse la limite de {limit} Mo. Scindez le modèle.</translation>
</message>
<message>
<source>the file is not a readable table ({reason}). Save it again as CSV.</source>
<translation>le fichier n'est pas une table lisible ({reason}). Enregistrez-le de nouveau en CSV.</translation>
</message>
<message>
<source>the file is read as by EPANET 2.3. EPANET 2.2 reads it differently. {how}</source>
<translation>le fichier est lu comme par EPANET 2.3. EPANET 2.2 le lit autrement. {how}</translation>
</message>
<message>
<source>the file is written in US units (GPM), because EPANET 2.3.5 misreads a pump's power in kW. Give the pump a curve to get a metric file.</source>
<translation>le fichier est écrit en unités américaines (GPM), car EPANET 2.3.5 lit mal la puissance d'une pompe en kW. Donnez une courbe à la pompe pour obtenir un fichier métrique.</translation>
</message>
<message>
<source>the file needs EPANET 2.3, and 2.2 cannot read it. {how}</source>
<translation>le fichier demande EPANET 2.3 : la version 2.2 ne peut pas le lire. {how}</translation>
</message>
<message>
<source>the flow cannot be shared among these tanks. Fill inflow_ls on all but one of them, or supply_ls on any that gives water.</source>
<translation>le débit ne peut pas être réparti entre ces réservoirs. Renseignez inflow_ls sur tous sauf un, ou supply_ls sur ceux qui fournissent de l'eau.</translation>
</message>
<message>
<source>the flow is not known. Fill supply_ls on each source, or else inflow_ls on each tank and base_ls on each other end.</source>
<translation>le débit est inconnu. Renseignez supply_ls sur chaque source, ou bien inflow_ls sur chaque réservoir et base_ls sur chaque autre extrémité.</translation>
</message>
<message>
<source>the flows do not settle during a fire here. Look for pumps or valves that work against one another, or set its fire_ls to 0.</source>
<translation>les débits ne convergent pas lors d'un incendie ici. Cherchez des pompes ou des vannes qui se contrarient, ou mettez son fire_ls à 0.</translation>
</message>
<message>
<source>the flows do not settle here. Look for a bore or a length that is far out of scale, and for pumps, valves or controls that work against one another.</source>
<translation>les débits ne convergent pas ici. Cherchez un diamètre ou une longueur aberrants, et des pompes, vannes ou commandes qui se contrarient.</translation>
</message>
<message>
<source>the flows left after flooding could not be found, so each pipe is judged on all that it is sent, which overstates floods and speeds. Simulate a storm instead.</source>
<translation>les débits restant après débordement n'ont pas pu être trouvés : chaque tronçon est jugé sur tout ce qui lui est envoyé, ce qui surestime débordements et vitesses. Simulez plutôt une pluie.</translation>
</message>
<message>
<source>the flows that were given</source>
<translation>les débits donnés</translation>
</message>
<message>
<source>the forecast is followed: {future:.0f} people at the horizon, for {today:.0f} given, and {other:.2f} L/s of other uses on a mean day. What has no place on the map is shared by pipe length.</source>
<translation>la prévision est appliquée : {future:.0f} habitants à l'horizon, pour {today:.0f} fournis, et {other:.2f} L/s d'autres usages en jour moyen. Ce qui n'est pas localisé est réparti au prorata des longueurs.</translation>
</message>
<message>
<source>the grade line is {missing:.2f} m too low here, even with generous sizes.</source>
<translation>la ligne piézométrique est ici trop basse de {missing:.2f} m, même avec de gros diamètres.</translation>
</message>
<message>
<source>the ground level is needed here. Extend the DEM, or fill survey_m.</source>
<translation>il faut ici la cote du terrain. Étendez le MNT, ou remplissez survey_m.</translation>
</message>
<message>
<source>the ground level is unknown. Give a DEM, or fill survey_m on nodes.{hint}</source>
<translation>la cote du terrain est inconnue. Donnez un MNT ou renseignez survey_m sur les nœuds.{hint}</translation>
</message>
<message>
<source>the head of this pump's curve must fall steadily as the flow rises. Correct it.</source>
<translation>la hauteur de la courbe de cette pompe doit décroître quand le débit augmente. Corrigez-la.</translation>
</message>
<message>
<source>the head of {model} never falls as the flow grows. Check its columns.</source>
<translation>la HMT de {model} ne baisse jamais quand le débit augmente. Vérifiez ses colonnes.</translation>
</message>
<message>
<source>the head of {model} rises again after it has fallen. Check these points, and give each curve its own name in model.</source>
<translation>la HMT de {model} remonte après avoir baissé. Vérifiez ces points, et donnez à chaque courbe son propre nom dans model.</translation>
</message>
<message>
<source>the head-loss law gives less loss than a perfectly smooth pipe would have, so pressures are overstated. Check its coefficients, or use Colebrook.</source>
<translation>la loi donne moins de perte de charge qu'une conduite parfaitement lisse ; les pressions sont donc surestimées. Vérifiez ses coefficients, ou prenez Colebrook.</translation>
</message>
<message>
<source>the head-loss law uses {used}, which is empty here, so its default stands and {other} is ignored. Fill {used}, or set HEADLOSS_LAW.</source>
<translation>la loi de perte de charge utilise {used}, qui est vide ici : sa valeur par défaut s'applique et {other} est ignoré. Remplissez {used}, ou choisissez HEADLOSS_LAW.</translation>
</message>
<message>
<source>the heights lie on one line, and make no surface. Add points on either side.</source>
<translation>les points cotés sont alignés et ne forment pas de surface. Ajoutez-en de part et d'autre.</translation>
</message>
<message>
<source>the hourly profile adds up to {total:g} %, and is scaled to 100 %.</source>
<translation>la répartition horaire totalise {total:g} %, et est ramenée à 100 %.</translation>
</message>
<message>
<source>the imported model has no subcatchment for a storm to fall on. Leave RAIN out.</source>
<translation>le modèle importé n'a aucun sous-bassin pour recevoir une pluie. Ne donnez pas RAIN.</translation>
</message>
<message>
<source>the inertia is estimated as {inertia:.3g} kg·m², and may be half or twice that. Ask the maker, and set INERTIA_KGM2 and SPEED_RPM.</source>
<translation>l'inertie est estimée à {inertia:.3g} kg·m², et peut valoir la moitié ou le double. Consultez le constructeur, et renseignez INERTIA_KGM2 et SPEED_RPM.</translation>
</message>
<message>
<source>the invert_m typed here is not kept, because a manhole's floor follows its pipes. Fill fix_up_m on the pipe that leaves it.</source>
<translation>la valeur de invert_m saisie ici n'est pas conservée, car le radier d'un regard suit ses tronçons. Renseignez fix_up_m sur le tronçon qui en part.</translation>
</message>
<message>
<source>the layers have Z, which is not used. If Z is the ground, set GROUND_FROM_Z.</source>
<translation>les couches ont un Z, qui n'est pas utilisé. Si Z est le terrain, cochez GROUND_FROM_Z.</translation>
</message>
<message>
<source>the layers over time would pass the limit of {limit} rows. Raise FRAME_MIN.</source>
<translation>les couches dans le temps dépasseraient la limite de {limit} lignes. Augmentez FRAME_MIN.</translation>
</message>
<message>
<source>the main has no length. Check fixlen_m.</source>
<translation>la conduite n'a pas de longueur. Vérifiez fixlen_m.</translation>
</message>
<message>
<source>the manholes would cut the lines into {count:.0f} pipes, over the limit of {limit}. Check the layer's CRS and the distance between manholes.</source>
<translation>les regards couperaient les lignes en {count:.0f} tronçons, au-delà de la limite de {limit}. Vérifiez le SCR de la couche et la distance entre regards.</translation>
</message>
<message>
<source>the network does not refill this tank, so it needs a supply of its own, which is written as feed_ls. To fill it from the network, give it an inflow_ls.</source>
<translation>le réseau ne remplit pas ce réservoir : il lui faut donc sa propre alimentation, inscrite dans feed_ls. Pour le remplir par le réseau, donnez-lui un inflow_ls.</translation>
</message>
<message>
<source>the node "{name}" has no place. Spell it alike in the pipes and the nodes, and give x and y to every node or to none.</source>
<translation>le nœud « {name} » n'a pas de position. Écrivez-le de la même façon dans les conduites et les nœuds, et donnez x et y à tous les nœuds ou à aucun.</translation>
</message>
<message>
<source>the outfall is {gap:.2f} m from the nearest pipe, and is moved onto it.</source>
<translation>l'exutoire est à {gap:.2f} m de la conduite la plus proche et y est ramené.</translation>
</message>
<message>
<source>the peaks that follow the collapse of a cavity or an air pocket depend on the time step. At half the step they move by up to {gap:.1f} m, and the highest head is {other:.1f} m against {highest:.1f} m. Protect the main so that none forms.</source>
<translation>les pics qui suivent la fermeture d'une cavité ou d'une poche d'air dépendent du pas de temps. Au demi-pas, ils varient d'au plus {gap:.1f} m, et la charge maximale est de {other:.1f} m contre {highest:.1f} m. Protégez la conduite pour qu'il ne s'en forme pas.</translation>
</message>
<message>
<source>the pipes lead round in a circle, and none ends. Check their directions.</source>
<translation>les tronçons tournent en boucle, et aucun n'aboutit. Vérifiez leur sens.</translation>
</message>
<message>
<source>the plan has changed since the last: {changes}.</source>
<translation>le schéma a changé depuis le précédent : {changes}.</translation>
</message>
<message>
<source>the point of "{value}" in {column} is read as a decimal mark. Check it.</source>
<translation>le point de « {value} » dans {column} est lu comme séparateur décimal. Vérifiez-le.</translation>
</message>
<message>
<source>the polygon was invalid and has been repaired. Check its outline.</source>
<translation>le polygone était invalide et a été réparé. Vérifiez son contour.</translation>
</message>
<message>
<source>the pressure at rest could not be found, and is left empty.</source>
<translation>la pression statique n'a pas pu être calculée et reste vide.</translation>
</message>
<message>
<source>the pressure is beyond its limits even in steady flow or at rest, which no vessel mends. Raise the class, or end the main in a tank at a crest above the water.</source>
<translation>la pression sort de ses limites même en régime permanent ou à l'arrêt, ce qu'aucun réservoir d'air ne corrige. Relevez la classe, ou terminez la conduite par un réservoir au point haut qui domine le plan d'eau.</translation>
</message>
<message>
<source>the pump is more than {reach:g} m from a tank or a source. As a booster it needs a curve or power_kw. As a station with a sump, it needs level_m.</source>
<translation>la pompe est à plus de {reach:g} m d'un réservoir ou d'une source. Comme surpresseur, elle demande une courbe ou power_kw. Comme station avec bâche, elle demande level_m.</translation>
</message>
<message>
<source>the pump is more than {reach:g} m from the tank or source that feeds it. Give it a sump: set its kind to tank and fill level_m.</source>
<translation>la pompe est à plus de {reach:g} m du réservoir ou de la source qui l'alimente. Donnez-lui une bâche : mettez son champ kind à tank et renseignez level_m.</translation>
</message>
<message>
<source>the pumps' POWER is read in kW, as EPANET's manual says. EPANET 2.3.5 itself applies 1.341 times that power in a metric file, so its results will differ.</source>
<translation>la puissance POWER des pompes est lue en kW, comme le dit le manuel d'EPANET. EPANET 2.3.5 applique lui-même 1,341 fois cette puissance dans un fichier métrique : ses résultats seront différents.</translation>
</message>
<message>
<source>the rain of {area} ha</source>
<translation>les eaux pluviales de {area} ha</translation>
</message>
<message>
<source>the rain of {years:g} years is taken.</source>
<translation>la pluie de période de retour {years:g} ans est retenue.</translation>
</message>
<message>
<source>the record's times must be whole steps of {step:g} min apart, and span at most {most} steps. Resample it, or keep only one storm.</source>
<translation>les instants de l'enregistrement doivent être espacés d'un nombre entier de pas de {step:g} min, et couvrir au plus {most} pas. Rééchantillonnez-le, ou ne gardez qu'un épisode.</translation>
</message>
<message>
<source>the recorded storm is dry. Check rain_mm.</source>
<translation>la pluie enregistrée est nulle. Vérifiez rain_mm.</translation>
</message>
<message>
<source>the relief valve is taken as half the pipe's bore. Fill relief_mm.</source>
<translation>le diamètre de la soupape est pris égal à la moitié de celui de la conduite. Renseignez relief_mm.</translation>
</message>
<message>
<source>the results over time would have more than {limit:,} rows. Shorten the run, raise REPORT_STEP_MIN or leave those outputs out.</source>
<translation>les résultats dans le temps auraient plus de {limit:,} lignes. Raccourcissez la simulation, augmentez REPORT_STEP_MIN ou renoncez à ces sorties.</translation>
</message>
<message>
<source>the roof does not fit a tank {diameter:.2f} m across. Make OPENING_M smaller, or keep RISE_M under {rise:.2f}, so that the dome stays shallow.</source>
<translation>la couverture ne convient pas à une cuve de {diameter:.2f} m de diamètre. Réduisez OPENING_M, ou gardez RISE_M sous {rise:.2f} pour que la coupole reste surbaissée.</translation>
</message>
<message>
<source>the roughness is more than a quarter of the bore. If it is a Hazen-Williams C, give it as hw_c; otherwise check that both are in mm.</source>
<translation>la rugosité dépasse le quart du diamètre. Si c'est un C de Hazen-Williams, donnez-le dans hw_c ; sinon vérifiez que les deux sont en mm.</translation>
</message>
<message>
<source>the route climbs above its supply here, so a small pump is placed and priced.</source>
<translation>le tracé monte ici au-dessus de son alimentation : une petite pompe est donc placée et chiffrée.</translation>
</message>
<message>
<source>the run became unstable. Raise REACHES, and check the devices' sizes.</source>
<translation>le calcul est devenu instable. Augmentez REACHES, et vérifiez les dimensions des appareils.</translation>
</message>
<message>
<source>the run needs more than {limit:,} time steps. Shorten it, or lengthen the step.</source>
<translation>la simulation demande plus de {limit:,} pas de temps. Raccourcissez-la, ou allongez le pas.</translation>
</message>
<message>
<source>the run stops at {hours:.2f} h.</source>
<translation>la simulation s'arrête à {hours:.2f} h.</translation>
</message>
<message>
<source>the run would be too long: {steps:.3g} steps of {step:.3g} s on {points:.3g} points, for {duration:.4g} s. The limits are {most_steps} steps, {most_points} points, and a few minutes of computing. {remedy}</source>
<translation>le calcul serait trop long : {steps:.3g} pas de {step:.3g} s sur {points:.3g} points, pour {duration:.4g} s. Les limites sont de {most_steps} pas, {most_points} points et quelques minutes de calcul. {remedy}</translation>
</message>
<message>
<source>the search stopped with a cost at most {gap:.2%} above the least.</source>
<translation>la recherche s'est arrêtée sur un coût dépassant le minimum de {gap:.2%} au plus.</translation>
</message>
<message>
<source>the settings table has no "{name}" in its {section} section. Give the table that goes with these layers as SETTINGS, or correct the name.</source>
<translation>la table des paramètres n'a pas de « {name} » dans sa section {section}. Donnez dans SETTINGS la table qui accompagne ces couches, ou corrigez le nom.</translation>
</message>
<message>
<source>the sewage of {people} people</source>
<translation>les eaux usées de {people} habitants</translation>
</message>
<message>
<source>the sheet "{sheet}" is read. For another, add it to QGIS and choose that layer.</source>
<translation>la feuille « {sheet} » est lue. Pour en lire une autre, ajoutez-la dans QGIS et choisissez cette couche.</translation>
</message>
<message>
<source>the side file {side} belongs to {other}, and is left alone. Rename {path}.</source>
<translation>le fichier annexe {side} appartient à {other} et reste intact. Renommez {path}.</translation>
</message>
<message>
<source>the size typed here is not in the catalogue, and is designed anew. Fill fix_dn for a new pipe, or tick keep for one that exists.</source>
<translation>le diamètre saisi ici n'est pas au catalogue, et il est recalculé. Renseignez fix_dn pour une conduite neuve, ou cochez keep pour une conduite existante.</translation>
</message>
<message>
<source>the source has no level_m, so it is taken to pump from the ground.</source>
<translation>la source n'a pas de level_m : elle est supposée pomper depuis le terrain naturel.</translation>
</message>
<message>
<source>the source has no water level. Fill level_m with its level while it is drawn.</source>
<translation>la source n'a pas de plan d'eau. Renseignez level_m avec son niveau dynamique.</translation>
</message>
<message>
<source>the source {names}</source>
<translation>le captage {names}</translation>
</message>
<message>
<source>the sources {names}</source>
<translation>les captages {names}</translation>
</message>
<message>
<source>the spring's yield is not known. Fill yield_ls: it must be {need:.2f} L/s or more.</source>
<translation>le débit de la source est inconnu. Renseignez yield_ls : il doit atteindre {need:.2f} L/s.</translation>
</message>
<message>
<source>the steady head differs by up to {gap:.1f} m from head_m of the earlier run. Unless you changed the main, give that run's settings table as SETTINGS.</source>
<translation>la charge en régime permanent s'écarte d'au plus {gap:.1f} m du head_m du calcul précédent. Sauf si vous avez modifié la conduite, donnez la table des réglages de ce calcul dans SETTINGS.</translation>
</message>
<message>
<source>the table is empty. Fill it, or leave it out.</source>
<translation>la table est vide. Remplissez-la ou ne la donnez pas.</translation>
</message>
<message>
<source>the tank is too shallow for this method (βh = {bh:.2f}): its wall works as a cantilever. Give a greater depth or a smaller diameter.</source>
<translation>la cuve est trop plate pour cette méthode (βh = {bh:.2f}) : sa paroi travaille en console. Donnez une hauteur plus grande ou un diamètre plus petit.</translation>
</message>
<message>
<source>the tank keeps its level throughout the run. To let it fill and empty, give it floor_m, overflow_m and volume_m3.</source>
<translation>le réservoir garde son niveau pendant toute la simulation. Pour qu'il se remplisse et se vide, donnez-lui floor_m, overflow_m et volume_m3.</translation>
</message>
<message>
<source>the tank {names}</source>
<translation>le réservoir {names}</translation>
</message>
<message>
<source>the tank's curve must give a rising volume against the height above its ground, from its floor to its overflow. Correct the curve.</source>
<translation>la courbe du réservoir doit donner un volume croissant selon la hauteur au-dessus du terrain, du radier au trop-plein. Corrigez la courbe.</translation>
</message>
<message>
<source>the tank's floor is above its overflow. Correct floor_m or overflow_m.</source>
<translation>le radier du réservoir est au-dessus de son trop-plein. Corrigez floor_m ou overflow_m.</translation>
</message>
<message>
<source>the tank's level swings up and down at every step, because steps of {minutes:g} min are too long for its size. Lower STEP_MIN.</source>
<translation>le niveau du réservoir monte et descend à chaque pas, car des pas de {minutes:g} min sont trop longs pour sa taille. Réduisez STEP_MIN.</translation>
</message>
<message>
<source>the tank's level_m must lie between its floor_m and its overflow_m.</source>
<translation>le level_m du réservoir doit être compris entre son floor_m et son overflow_m.</translation>
</message>
<message>
<source>the tanks {names}</source>
<translation>les réservoirs {names}</translation>
</message>
<message>
<source>the time step is too coarse for this friction or for so small a vessel. Raise REACHES to {reaches}, or set it to 0.</source>
<translation>le pas de temps est trop grand pour ce frottement ou pour un si petit réservoir d'air. Portez REACHES à {reaches}, ou mettez-le à 0.</translation>
</message>
<message>
<source>the valve has no setting, so it is wide open. Fill `setting` if it throttles.</source>
<translation>la vanne n'a pas de consigne et reste grande ouverte. Remplissez `setting` si elle régule.</translation>
</message>
<message>
<source>the vessel's parameters replace its air_m3, orifice_mm or vessel_m3.</source>
<translation>les paramètres du réservoir d'air remplacent ses champs air_m3, orifice_mm ou vessel_m3.</translation>
</message>
<message>
<source>the wall is short for its thickness (βh = {bh:.2f}, under 3), so its forces are only rough. Check it with a shell model.</source>
<translation>la paroi est courte pour son épaisseur (βh = {bh:.2f}, sous 3) : ses efforts ne sont qu'approchés. Vérifiez-la par un modèle de coque.</translation>
</message>
<message>
<source>the wall leaves no bore inside the outer diameter. Correct one of them.</source>
<translation>l'épaisseur ne laisse aucun passage dans le diamètre extérieur. Corrigez l'un des deux.</translation>
</message>
<message>
<source>the water level is not used, because the node's kind is not tank or source.</source>
<translation>le plan d'eau n'est pas utilisé, car le champ kind du nœud n'est ni tank ni source.</translation>
</message>
<message>
<source>the water lies up to {depth:.0f} m under the ground. Check that level_m is a level and not a depth, and that a well's kind is source.</source>
<translation>l'eau se trouve jusqu'à {depth:.0f} m sous le sol. Vérifiez que level_m est une cote et non une profondeur, et que le champ kind d'un forage vaut source.</translation>
</message>
<message>
<source>the wave speed is found with a usual wall for the material. Fill wall_mm.</source>
<translation>la célérité est calculée avec une épaisseur usuelle pour ce matériau. Renseignez wall_mm.</translation>
</message>
<message>
<source>the wave speed is taken as {speed:g} m/s, and the surge is in proportion to it. Fill wave_ms, or wall_mm with a usual material or with young_gpa.</source>
<translation>la célérité est prise égale à {speed:g} m/s, et le coup de bélier lui est proportionnel. Renseignez wave_ms, ou wall_mm avec un matériau courant ou avec young_gpa.</translation>
</message>
<message>
<source>the workbook cannot be opened. Save it again as XLSX or CSV.</source>
<translation>le classeur ne peut pas être ouvert. Enregistrez-le de nouveau en XLSX ou en CSV.</translation>
</message>
<message>
<source>the workbook has too many cells. Keep only the table in it.</source>
<translation>le classeur a trop de cellules. N'y gardez que le tableau.</translation>
</message>
<message>
<source>the worst storm lasts {minutes:.0f} min, which is outside the durations for which the rain holds. Give the rain of such storms in RAIN.</source>
<translation>la pluie critique dure {minutes:.0f} min, hors des durées pour lesquelles la pluie est valable. Donnez la pluie de ces durées dans RAIN.</translation>
</message>
<message>
<source>there are more than {limit:,} pipes to size. Design one zone at a time, or set keep on the pipes that exist.</source>
<translation>il y a plus de {limit:,} conduites à dimensionner. Traitez un étage à la fois, ou activez keep sur les conduites existantes.</translation>
</message>
<message>
<source>there are no features. Check the layer's filter and selection.</source>
<translation>il n'y a aucune entité. Vérifiez le filtre et la sélection de la couche.</translation>
</message>
<message>
<source>there is neither population nor base_ls, so it counts for nothing.{hint}</source>
<translation>il n'y a ni population ni base_ls : l'entité ne compte pas.{hint}</translation>
</message>
<message>
<source>there is no cost. Fill capital, energy_kwh or run_cost.</source>
<translation>il n'y a aucun coût. Renseignez capital, energy_kwh ou run_cost.</translation>
</message>
<message>
<source>there is no demand at all. Fill base_ls, or give catchments or consumers with a population.{hint}</source>
<translation>il n'y a aucune demande. Remplissez base_ls, ou donnez des zones ou des consommateurs avec une population.{hint}</translation>
</message>
<message>
<source>there is no flow in q_ls, so no water enters. Design or check the sewer first.</source>
<translation>q_ls ne contient aucun débit : aucune eau n'entre. Dimensionnez ou vérifiez d'abord le réseau.</translation>
</message>
<message>
<source>there is no hydrant. Fill fire_ls on some nodes, or set FIRE_FLOW_LS and take every junction as a hydrant.</source>
<translation>il n'y a aucun poteau d'incendie. Renseignez fire_ls sur des nœuds, ou donnez FIRE_FLOW_LS et prenez chaque jonction comme poteau.</translation>
</message>
<message>
<source>there is no label for them at this scale. Give a larger scale, or none.</source>
<translation>leur étiquette n'a pas de place à cette échelle. Donnez une échelle plus grande, ou aucune.</translation>
</message>
<message>
<source>there is no line with a length. Draw the pipes as lines.</source>
<translation>il n'y a aucune ligne de longueur non nulle. Dessinez les conduites sous forme de lignes.</translation>
</message>
<message>
<source>there is no line. Draw the pipes, or give from_node, to_node and fixlen_m.</source>
<translation>il n'y a aucune ligne. Dessinez les conduites, ou donnez from_node, to_node et fixlen_m.</translation>
</message>
<message>
<source>there is no lpd, so the allowance of the category is used.{hint}</source>
<translation>il n'y a pas de lpd : la dotation de la catégorie est utilisée.{hint}</translation>
</message>
<message>
<source>there is no model "{model}". Set MODEL to one of: {known}.</source>
<translation>il n'y a pas de modèle « {model} ». Choisissez MODEL parmi : {known}.</translation>
</message>
<message>
<source>there is no peak factor: base_ls is taken as given.</source>
<translation>il n'y a pas de coefficient de pointe : base_ls est pris tel quel.</translation>
</message>
<message>
<source>there is no pn_bar or MAX_PRESSURE_M, so the highest pressure is not checked.</source>
<translation>il n'y a ni pn_bar ni MAX_PRESSURE_M : la pression maximale n'est pas vérifiée.</translation>
</message>
<message>
<source>there is no polygon with an area. Draw the catchments.</source>
<translation>aucun polygone n'a de surface. Dessinez les bassins versants.</translation>
</message>
<message>
<source>there is no population or dens_ha, so nobody lives there.{hint}</source>
<translation>il n'y a ni population ni dens_ha : personne n'y habite.{hint}</translation>
</message>
<message>
<source>there is no pump for VESSEL_AIR_M3 to stand at. Fill air_m3 on a node.</source>
<translation>il n'y a pas de pompe où placer VESSEL_AIR_M3. Renseignez air_m3 sur un nœud.</translation>
</message>
<message>
<source>there is no pumping station here. Give the results of Pumped main.</source>
<translation>il n'y a ici aucune station de pompage. Donnez les résultats d'Adduction par refoulement.</translation>
</message>
<message>
<source>there is no rain of {wanted:g} years. Set RETURN_YR to one of {known}.</source>
<translation>il n'y a pas de pluie de période de retour {wanted:g} ans. Donnez à RETURN_YR l'une des valeurs {known}.</translation>
</message>
<message>
<source>there is no result to write about. Give, in LAYERS or FOLDER, the result layers of AEP and their settings tables.</source>
<translation>il n'y a aucun résultat à présenter. Donnez, dans LAYERS ou FOLDER, les couches de résultats d'AEP et leurs tables des paramètres.</translation>
</message>
<message>
<source>there is no running pump to protect. Give a source node its supply_ls.</source>
<translation>il n'y a aucune pompe en marche à protéger. Renseignez supply_ls sur un nœud source.</translation>
</message>
<message>
<source>there is no size. Design the pipe first, or fill outer_mm, dn or diam_mm.{hint}</source>
<translation>il n'y a pas de diamètre. Dimensionnez d'abord la conduite, ou remplissez outer_mm, dn ou diam_mm.{hint}</translation>
</message>
<message>
<source>there is no such file. Choose the study's GeoPackage.</source>
<translation>ce fichier n’existe pas. Choisissez le GeoPackage de l’étude.</translation>
</message>
<message>
<source>there is no value of {field} ({alias}). Fill that field.{hint}</source>
<translation>il n'y a pas de valeur de {field} ({alias}). Renseignez ce champ.{hint}</translation>
</message>
<message>
<source>there is no water level, so the ground's is taken. Fill level_m.</source>
<translation>il n'y a pas de plan d'eau : la cote du terrain est prise. Renseignez level_m.</translation>
</message>
<message>
<source>there is no way to this end: the barriers, or holes in the DEM, shut it off. Leave a gap in the barriers where a pipe may cross, or extend the DEM.</source>
<translation>aucun passage ne mène à cette extrémité : les obstacles, ou des trous du MNT, l'isolent. Laissez une ouverture dans les obstacles là où une conduite peut passer, ou étendez le MNT.</translation>
</message>
<message>
<source>there is no {field}, so every pipe takes the default.{hint}</source>
<translation>il n'y a pas de {field} : toutes les conduites prennent la valeur par défaut.{hint}</translation>
</message>
<message>
<source>there is nothing to compare. Give RUNS or VARIANTS.</source>
<translation>il n'y a rien à comparer. Donnez RUNS ou VARIANTS.</translation>
</message>
<message>
<source>there is nothing to draw. Give the results of a tank's structure, a pumping station, an air vessel, a sewer design or a bill, with their settings tables.</source>
<translation>il n'y a rien à dessiner. Donnez les résultats de la structure d'un réservoir, d'une station de pompage, d'un réservoir d'air, d'un réseau d'assainissement ou d'un métré, avec leurs tables de paramètres.</translation>
</message>
<message>
<source>these are not a design's nodes, so the pressure at rest is unknown. Thrusts are taken at the running pressure, or else at the pipe's class.</source>
<translation>ces nœuds ne viennent pas d'un dimensionnement : la pression statique est donc inconnue. Les poussées sont calculées à la pression de service, sinon à la classe de la conduite.</translation>
</message>
<message>
<source>these are not the fittings of a water network. Give those of its design.</source>
<translation>ce ne sont pas les équipements d'un réseau d'eau. Fournissez ceux de son dimensionnement.</translation>
</message>
<message>
<source>these are pieces of one line that was cut. They share its length, and any invert falls evenly along them. Give each its own values if that is wrong.</source>
<translation>ce sont les morceaux d'une ligne coupée. Ils se partagent sa longueur, et le radier éventuel y descend régulièrement. Sinon, donnez à chacun ses propres valeurs.</translation>
</message>
<message>
<source>these are the results of a storm. Give the design or the model that it fell on.</source>
<translation>ce sont les résultats d'une pluie. Donnez le projet ou le modèle sur lequel elle est tombée.</translation>
</message>
<message>
<source>these columns are not read: {columns}.</source>
<translation>ces colonnes ne sont pas lues : {columns}.</translation>
</message>
<message>
<source>these columns are not read: {columns}. There is no {fields}, so defaults stand in. If a column holds one of those, rename it, minding the unit.</source>
<translation>ces colonnes ne sont pas lues : {columns}. Faute de {fields}, les valeurs par défaut s'appliquent. Si une colonne contient l'un de ces champs, renommez-la en veillant à l'unité.</translation>
</message>
<message>
<source>these ends stand in the same place. Move or delete one.</source>
<translation>ces extrémités sont au même endroit. Déplacez-en ou supprimez-en une.</translation>
</message>
<message>
<source>these items have no price, and the totals leave them out: {items}.</source>
<translation>ces articles n'ont pas de prix, et les totaux ne les comptent pas : {items}.</translation>
</message>
<message>
<source>these nodes are not from the same design as {pipes}. Choose the pipes and the nodes that one run wrote.</source>
<translation>ces nœuds ne proviennent pas du même dimensionnement que {pipes}. Choisissez les conduites et les nœuds issus d'un même calcul.</translation>
</message>
<message>
<source>these pipes were sized for {ratio:.2f} times the rain that is now used. Give the design's settings table, or its rain.</source>
<translation>ces conduites ont été dimensionnées pour {ratio:.2f} fois la pluie utilisée ici. Donnez la table des réglages du projet, ou sa pluie.</translation>
</message>
<message>
<source>these rows give different values for one item, {item}. Keep only one.</source>
<translation>ces lignes donnent des valeurs différentes pour un même article, {item}. N'en gardez qu'une.</translation>
</message>
<message>
<source>these tasks wait for one another in a loop: {loop}. Remove one of the links.</source>
<translation>ces tâches s'attendent en boucle : {loop}. Supprimez l'un des liens.</translation>
</message>
<message>
<source>they already hold {stated:.0f} people, and cannot make up POPULATION. Clear that, or their field population.</source>
<translation>ils comptent déjà {stated:.0f} habitants et ne peuvent pas totaliser POPULATION. Videz ce paramètre, ou leur champ population.</translation>
</message>
<message>
<source>they run short of the peak day in year {year}. Add a source, or cut leakage.</source>
<translation>elles ne couvrent plus le jour de pointe en l'année {year}. Ajoutez une ressource, ou réduisez les fuites.</translation>
</message>
<message>
<source>this built-in catalogue is used. Its prices are only indicative.</source>
<translation>ce catalogue intégré est utilisé. Ses prix ne sont qu'indicatifs.</translation>
</message>
<message>
<source>this design is not confirmed by a storm. {reason}</source>
<translation>ce projet n'est pas confirmé par une simulation. {reason}</translation>
</message>
<message>
<source>this diameter and depth hold {held:.1f} m³, not {volume:g}. They are used.</source>
<translation>ce diamètre et cette hauteur contiennent {held:.1f} m³, et non {volume:g}. Ce sont eux qui sont retenus.</translation>
</message>
<message>
<source>this end lies outside the DEM, or in a hole of it. Extend the DEM, move the end, or check the CRS of both layers.</source>
<translation>cette extrémité est hors du MNT, ou dans un de ses trous. Étendez le MNT, déplacez l'extrémité, ou vérifiez le SCR des deux couches.</translation>
</message>
<message>
<source>this end lies within a barrier. Move it, or cut a way to it in the barrier.</source>
<translation>cette extrémité est dans un obstacle. Déplacez-la, ou ménagez-lui un passage dans l'obstacle.</translation>
</message>
<message>
<source>this file is not a study. Make one from your layers with New study.</source>
<translation>ce fichier n’est pas une étude. Créez-en une à partir de vos couches avec Nouvelle étude.</translation>
</message>
<message>
<source>this flow needs no pump, and one of 1 m is assumed. Check level_m.</source>
<translation>ce débit ne demande pas de pompe ; une pompe de 1 m est supposée. Vérifiez level_m.</translation>
</message>
<message>
<source>this flow needs no pump. Check the static lift.</source>
<translation>ce débit ne demande aucune pompe. Vérifiez la hauteur géométrique.</translation>
</message>
<message>
<source>this input is needed. Choose a layer.</source>
<translation>cette donnée est nécessaire. Choisissez une couche.</translation>
</message>
<message>
<source>this is a village's plan, so its pipes and orifices are sized as planwater does, for the taps that are likely to be open.</source>
<translation>c'est le schéma d'un village : ses conduites et ses diaphragmes sont donc dimensionnés comme par planwater, pour les robinets probablement ouverts.</translation>
</message>
<message>
<source>this is an imported model, but its settings table is missing, so its head-loss law, controls and further demands are not used. Give that table as SETTINGS.</source>
<translation>c'est un modèle importé, mais sa table des paramètres manque : sa loi de perte de charge, ses commandes et ses autres demandes ne sont pas utilisées. Donnez cette table dans SETTINGS.</translation>
</message>
<message>
<source>this is not the settings table of a pumped or a gravity main. Give that table.</source>
<translation>ce n'est pas la table de paramètres d'une adduction par refoulement ou gravitaire. Donnez cette table.</translation>
</message>
<message>
<source>this item has no daily output, and the schedule leaves it out. Add it to RATES.</source>
<translation>cet article n'a pas de rendement, et le planning ne le compte pas. Ajoutez-le à RATES.</translation>
</message>
<message>
<source>this line equals the sum of the others, and is counted. If a total, delete it.</source>
<translation>cette ligne est égale à la somme des autres, et elle est comptée. Si c'est un total, supprimez-la.</translation>
</message>
<message>
<source>this line is a total of the others, and is left out.</source>
<translation>cette ligne est un total des autres, et est écartée.</translation>
</message>
<message>
<source>this pump or valve is sized as a length of pipe. Leave it out of the route.</source>
<translation>cette pompe ou cette vanne est dimensionnée comme une conduite. Retirez-la du tracé.</translation>
</message>
<message>
<source>this pump or valve plays no part. A pump needs supply_ls, a curve or power_kw.</source>
<translation>cette pompe ou cette vanne ne joue aucun rôle. Une pompe demande supply_ls, une courbe ou power_kw.</translation>
</message>
<message>
<source>this rain takes the place of the fixed intensity.</source>
<translation>cette pluie remplace l'intensité fixe.</translation>
</message>
<message>
<source>this rising main of an earlier design is left out, and placed anew if needed.</source>
<translation>ce refoulement d'un dimensionnement antérieur est écarté, puis replacé si nécessaire.</translation>
</message>
<message>
<source>this run of "{step}" is doubled by a later design of the same pipes. Its chapter is only a variant, which the estimate does not count.</source>
<translation>ce calcul « {step} » fait double emploi avec un dimensionnement plus récent des mêmes conduites. Son chapitre n'est qu'une variante, que l'estimation ne compte pas.</translation>
</message>
<message>
<source>this run of "{step}" is doubled by a later one on the same works. The note leaves it out, and counts only the later one.</source>
<translation>ce calcul « {step} » fait double emploi avec un calcul plus récent des mêmes ouvrages. La note l'écarte et ne compte que le plus récent.</translation>
</message>
<message>
<source>this run of "{step}" is stale: what it read has since been edited or designed again. The note leaves it out, and does not count it. Run it again.</source>
<translation>ce calcul « {step} » est périmé : ses données ont depuis été modifiées ou redimensionnées. La note l'écarte et ne le compte pas. Relancez-le.</translation>
</message>
<message>
<source>this settings table is not as a run wrote it, so the note cannot vouch for it and leaves it out. Run again with it, and give the table that comes out.</source>
<translation>cette table des paramètres n'est pas telle qu'un calcul l'a écrite : la note ne peut pas s'y fier et l'écarte. Relancez le calcul avec elle, et donnez la table qui en sort.</translation>
</message>
<message>
<source>this spring falls short, so a valve after it holds its flow to its yield.</source>
<translation>cette source est insuffisante : une vanne placée en aval limite son débit à ce qu'elle fournit.</translation>
</message>
<message>
<source>this tank's supply is written as a reservoir, with a valve that holds its flow.</source>
<translation>l'alimentation de ce réservoir est écrite comme une bâche à niveau fixe, avec une vanne qui en règle le débit.</translation>
</message>
<message>
<source>this tank, reservoir or source has no water level. Fill its level_m.</source>
<translation>ce réservoir, cette bâche ou cette source n'a pas de niveau d'eau. Remplissez son level_m.</translation>
</message>
<message>
<source>this valve sets the pressure at a node where a tank, a reservoir or another valve already sets it. Put a length of pipe between them.</source>
<translation>cette vanne impose la pression en un nœud où un réservoir, une bâche ou une autre vanne l'impose déjà. Placez un tronçon de conduite entre eux.</translation>
</message>
<message>
<source>this valve was proposed by a design and then edited, so it now stays as it is.</source>
<translation>cette vanne a été proposée par un dimensionnement puis modifiée : elle reste donc telle quelle.</translation>
</message>
<message>
<source>this valve's curve needs two points or more, with a loss that rises with flow.</source>
<translation>la courbe de cette vanne demande au moins deux points, avec une perte de charge qui croît avec le débit.</translation>
</message>
<message>
<source>this vessel holds no water. Check its total volume and VESSEL_WATER_M.</source>
<translation>ce réservoir d'air ne contient pas d'eau. Vérifiez son volume total et VESSEL_WATER_M.</translation>
</message>
<message>
<source>to be designed with the shaft</source>
<translation>à calculer avec le fût</translation>
</message>
<message>
<source>to fit the time step of {step:.3g} s, the wave's travel time is adjusted by up to that of {stray:.1f} m of pipe. Friction is kept. Raise REACHES to adjust less.</source>
<translation>pour respecter le pas de temps de {step:.3g} s, le temps de parcours de l'onde est ajusté d'au plus celui de {stray:.1f} m de conduite. Le frottement est conservé. Augmentez REACHES pour réduire l'ajustement.</translation>
</message>
<message>
<source>to serve all of these, the water would have to stand over {lack:.1f} m higher.</source>
<translation>pour tous les desservir, le plan d'eau devrait être plus haut d'au moins {lack:.1f} m.</translation>
</message>
<message>
<source>two columns are named {column}. Rename or delete one.</source>
<translation>deux colonnes s'appellent {column}. Renommez-en ou supprimez-en une.</translation>
</message>
<message>
<source>two prices start at the same hour. Keep one.</source>
<translation>deux prix commencent à la même heure. N'en gardez qu'un.</translation>
</message>
<message>
<source>two tasks are called {code}. Rename one.</source>
<translation>deux tâches s'appellent {code}. Renommez l'une d'elles.</translation>
</message>
<message>
<source>unpriced</source>
<translation>sans prix</translation>
</message>
<message>
<source>unserved: {area:.3f} ha, {people:.0f} people and {flow:.2f} L/s of given flows reach no outfall.</source>
<translation>non desservis : {area:.3f} ha, {people:.0f} habitants et {flow:.2f} L/s de débits donnés n'atteignent aucun exutoire.</translation>
</message>
<message>
<source>up to {length:.0f} m of pipe lie between two valves here, since one was left out. Add a valve.</source>
<translation>jusqu'à {length:.0f} m de conduite séparent ici deux vannes, car l'une a été écartée. Ajoutez une vanne.</translation>
</message>
<message>
<source>water at {level:.2f} m</source>
<translation>plan d'eau à {level:.2f} m</translation>
</message>
<message>
<source>wells, rock, dewatering, land and fees</source>
<translation>les forages, le rocher, l'épuisement, le foncier et les honoraires</translation>
</message>
<message>
<source>what is settled on this rising main is not kept, because the design places it afresh. Set RISING_CATALOGUE, or check the sewer as it stands.</source>
<translation>ce qui est imposé sur cette conduite de refoulement n'est pas conservé, car le dimensionnement la replace. Renseignez RISING_CATALOGUE, ou vérifiez le réseau tel quel.</translation>
</message>
<message>
<source>what was typed on {names} is not kept, because the plan no longer has a main or a valve there. Draw it yourself, or type it again on the new one.</source>
<translation>ce qui a été saisi sur {names} n'est pas conservé, car le schéma n'a plus de conduite ni de réducteur à cet endroit. Dessinez l'ouvrage vous-même, ou saisissez de nouveau la valeur sur le nouveau.</translation>
</message>
<message>
<source>whether it can drain is not judged, {count} in all, for want of its ground or of its pipe's inverts. Give a DEM that covers it.</source>
<translation>son raccordement n'est pas vérifié, {count} en tout, faute de cote de terrain ou de radier. Donnez un MNT qui le couvre.</translation>
</message>
<message>
<source>with no NODES, a lift station counts as a manhole. Give the design's nodes.</source>
<translation>sans NODES, un poste de relevage compte comme un regard. Donnez les nœuds du dimensionnement.</translation>
</message>
<message>
<source>with this segment shut the flows find no balance, so who is short is unknown.</source>
<translation>ce bief isolé, les débits ne s'équilibrent pas : on ignore donc qui manque d'eau.</translation>
</message>
<message>
<source>writing {path} would replace {side}, which {other} uses. Choose another name.</source>
<translation>écrire {path} remplacerait {side}, dont {other} se sert. Choisissez un autre nom.</translation>
</message>
<message>
<source>yes</source>
<translation>oui</translation>
</message>
<message>
<source>your prices are taken as euros, like the built-in ones for {names}. If they are not, set CURRENCY and PER_EURO.</source>
<translation>vos prix sont comptés en euros, comme les prix intégrés de {names}. S'ils ne le sont pas, renseignez CURRENCY et PER_EURO.</translation>
</message>
<message>
<source>{area:.4g} ha lie in another catchment too. That ground is counted once, in the smaller catchment. Redraw them if that is wrong.</source>
<translation>{area:.4g} ha appartiennent aussi à un autre bassin. Ce terrain est compté une fois, dans le plus petit. Redessinez-les si ce n'est pas voulu.</translation>
</message>
<message>
<source>{basins} for {volume} m³ of storage</source>
<translation>{basins} pour {volume} m³ de rétention</translation>
</message>
<message>
<source>{beta:g} for {people:.0f}</source>
<translation>{beta:g} pour {people:.0f}</translation>
</message>
<message>
<source>{column} is read as {value:g} %. If {meant:g} % is meant, write {meant:g}.</source>
<translation>{column} est lu comme {value:g} %. S'il s'agit de {meant:g} %, écrivez {meant:g}.</translation>
</message>
<message>
<source>{column} is taken as the size of the pipe, not its bore: {size:g} mm gives a bore of {bore:g} mm. If it is the bore, rename it diam_mm.</source>
<translation>{column} est pris pour le diamètre commercial, et non intérieur : {size:g} mm donne un diamètre intérieur de {bore:g} mm. Si c'est le diamètre intérieur, renommez-le diam_mm.</translation>
</message>
<message>
<source>{column} is {value:g}, but {field} is at least {least:g}. {remedy}</source>
<translation>{column} vaut {value:g}, alors que {field} vaut au moins {least:g}. {remedy}</translation>
</message>
<message>
<source>{column} is {value:g}, but {field} runs from {least:g} to {most:g}. {remedy}</source>
<translation>{column} vaut {value:g}, alors que {field} va de {least:g} à {most:g}. {remedy}</translation>
</message>
<message>
<source>{cost} before tax</source>
<translation>{cost} HT</translation>
</message>
<message>
<source>{count:.0f} air valves</source>
<translation>{count:.0f} ventouses</translation>
</message>
<message>
<source>{count:.0f} basins</source>
<translation>{count:.0f} bassins</translation>
</message>
<message>
<source>{count:.0f} boosters</source>
<translation>{count:.0f} surpresseurs</translation>
</message>
<message>
<source>{count:.0f} break-pressure tanks</source>
<translation>{count:.0f} brise-charges</translation>
</message>
<message>
<source>{count:.0f} break-pressure tanks limit the pressure.</source>
<translation>{count:.0f} brise-charge limitent la pression.</translation>
</message>
<message>
<source>{count:.0f} buildings lie too low, and each has a pump of its own.</source>
<translation>{count:.0f} bâtiments en contrebas reçoivent chacun une pompe individuelle.</translation>
</message>
<message>
<source>{count:.0f} connections</source>
<translation>{count:.0f} branchements</translation>
</message>
<message>
<source>{count:.0f} crossings</source>
<translation>{count:.0f} croisements</translation>
</message>
<message>
<source>{count:.0f} gullies</source>
<translation>{count:.0f} avaloirs</translation>
</message>
<message>
<source>{count:.0f} hydrants</source>
<translation>{count:.0f} poteaux d'incendie</translation>
</message>
<message>
<source>{count:.0f} isolating valves</source>
<translation>{count:.0f} vannes de sectionnement</translation>
</message>
<message>
<source>{count:.0f} lift stations</source>
<translation>{count:.0f} postes de relevage</translation>
</message>
<message>
<source>{count:.0f} manholes</source>
<translation>{count:.0f} regards</translation>
</message>
<message>
<source>{count:.0f} nodes</source>
<translation>{count:.0f} nœuds</translation>
</message>
<message>
<source>{count:.0f} outfalls</source>
<translation>{count:.0f} exutoires</translation>
</message>
<message>
<source>{count:.0f} overflows</source>
<translation>{count:.0f} déversoirs d'orage</translation>
</message>
<message>
<source>{count:.0f} pipes</source>
<translation>{count:.0f} conduites</translation>
</message>
<message>
<source>{count:.0f} pipes run full for a time.</source>
<translation>{count:.0f} tronçons se mettent temporairement en charge.</translation>
</message>
<message>
<source>{count:.0f} pressure zones</source>
<translation>{count:.0f} étages de pression</translation>
</message>
<message>
<source>{count:.0f} reducing valves</source>
<translation>{count:.0f} réducteurs de pression</translation>
</message>
<message>
<source>{count:.0f} service connections</source>
<translation>{count:.0f} branchements particuliers</translation>
</message>
<message>
<source>{count:.0f} standposts</source>
<translation>{count:.0f} bornes-fontaines</translation>
</message>
<message>
<source>{count:.0f} tanks</source>
<translation>{count:.0f} réservoirs</translation>
</message>
<message>
<source>{count:.0f} washouts</source>
<translation>{count:.0f} vidanges</translation>
</message>
<message>
<source>{count} entities of the drawing are symbols, texts or other shapes, and are left out.</source>
<translation>{count} entités du dessin sont des symboles, des textes ou d'autres formes, et sont ignorées.</translation>
</message>
<message>
<source>{count} labels have no room at this scale. Give a larger scale, or none.</source>
<translation>{count} étiquettes n'ont pas de place à cette échelle. Donnez une échelle plus grande, ou aucune.</translation>
</message>
<message>
<source>{count} lines of [{section}], from line {line}, cannot be used and are ignored.</source>
<translation>{count} lignes de [{section}], à partir de la ligne {line}, sont inutilisables et ignorées.</translation>
</message>
<message>
<source>{count} links, from "{link}", have a bore above 20 m or a C above 1,000, and are given those values. They still lose next to no head.</source>
<translation>{count} arcs, à partir de « {link} », ont un diamètre de plus de 20 m ou un C de plus de 1 000, et sont ramenés à ces valeurs. Leur perte de charge reste presque nulle.</translation>
</message>
<message>
<source>{count} nodes have no coordinates, and are drawn as a diagram. Lengths come from the file, so results do not change.</source>
<translation>{count} nœuds n'ont pas de coordonnées et sont dessinés en schéma. Les longueurs viennent du fichier : les résultats ne changent pas.</translation>
</message>
<message>
<source>{count} of {total} have no {field}, and take {default:g}.{hint}</source>
<translation>{count} sur {total} n'ont pas de {field} et prennent {default:g}.{hint}</translation>
</message>
<message>
<source>{count} outfalls</source>
<translation>{count} exutoires</translation>
</message>
<message>
<source>{count} pipes have a bore under 1 mm, which is taken as not yet chosen.</source>
<translation>{count} conduites ont un diamètre de moins de 1 mm, considéré comme restant à choisir.</translation>
</message>
<message>
<source>{count} pipes, from "{link}", have a bore under 5 mm. They are given 5 mm, and a length that loses as much head.</source>
<translation>{count} conduites, à partir de « {link} », ont un diamètre intérieur de moins de 5 mm. Elles reçoivent 5 mm, et une longueur qui donne la même perte de charge.</translation>
</message>
<message>
<source>{count} pipes, from line {line}, lack a length, a diameter or a roughness, and take EPANET's defaults. Check them.</source>
<translation>{count} conduites, à partir de la ligne {line}, n'ont pas de longueur, de diamètre ou de rugosité, et prennent les valeurs par défaut d'EPANET. Vérifiez-les.</translation>
</message>
<message>
<source>{field} is read from {column}, times {factor:g}.</source>
<translation>{field} est lu dans {column}, multiplié par {factor:g}.</translation>
</message>
<message>
<source>{field} is read from {column}.</source>
<translation>{field} est lu dans {column}.</translation>
</message>
<message>
<source>{field} is taken from the expression {expression}.</source>
<translation>{field} est tiré de l'expression {expression}.</translation>
</message>
<message>
<source>{field} names {code}, which is not a task. Correct it.</source>
<translation>{field} cite {code}, qui n'est pas une tâche. Corrigez-le.</translation>
</message>
<message>
<source>{field} typed on {name} is not kept, because it comes from the catalogue. Tick keep if the pipe exists, or else change the catalogue.</source>
<translation>{field} saisi sur {name} n’est pas conservé, car il vient du catalogue. Cochez keep si la conduite existe, ou bien modifiez le catalogue.</translation>
</message>
<message>
<source>{field} typed on {name} is not kept, because the design computes it. Settle a pipe's size, inverts or direction, or change a criterion.</source>
<translation>{field} saisi sur {name} n’est pas conservé, car le dimensionnement le calcule. Imposez le diamètre, les radiers ou le sens d’une conduite, ou modifiez un critère.</translation>
</message>
<message>
<source>{field}, from a field or expression</source>
<translation>{field}, par champ ou expression</translation>
</message>
<message>
<source>{first} and {last}</source>
<translation>{first} et {last}</translation>
</message>
<message>
<source>{flow:.1f} L/s at the peak</source>
<translation>{flow:.1f} L/s en pointe</translation>
</message>
<message>
<source>{flow:.1f} L/s at {head:.1f} m</source>
<translation>{flow:.1f} L/s à {head:.1f} m</translation>
</message>
<message>
<source>{flow:.4g} L/s are not served, because no main brings water here.</source>
<translation>{flow:.4g} L/s ne sont pas desservis, car aucune conduite n'amène l'eau ici.</translation>
</message>
<message>
<source>{given:.4g} L/s enter the main here, but {drawn:.4g} L/s leave it. Make supply_ls equal to the sum of base_ls and inflow_ls, or fill inflow_ls on every tank but one, which then takes the rest.</source>
<translation>{given:.4g} L/s entrent ici dans l'adduction, mais {drawn:.4g} L/s en sortent. Rendez supply_ls égal à la somme de base_ls et inflow_ls, ou renseignez inflow_ls sur tous les réservoirs sauf un, qui prendra le reste.</translation>
</message>
<message>
<source>{hydrants:,} hydrants times {pipes:,} pipes is beyond the limit of {limit:,}. Give fire_ls to the real hydrants and set FIRE_FLOW_LS to 0, or take one zone at a time.</source>
<translation>{hydrants:,} poteaux fois {pipes:,} conduites dépassent la limite de {limit:,}. Renseignez fire_ls sur les vrais poteaux et mettez FIRE_FLOW_LS à 0, ou traitez un étage à la fois.</translation>
</message>
<message>
<source>{item} is measured in {unit}, not {typed}. Convert this row to that unit.</source>
<translation>{item} se mesure en {unit}, et non en {typed}. Convertissez cette ligne dans cette unité.</translation>
</message>
<message>
<source>{item} of DN {sizes} is not priced down to MAX_DEPTH_M. Below its last row, the design raises the price in step with the depth, and a bill has none.</source>
<translation>{item} en DN {sizes} n'a pas de prix jusqu'à MAX_DEPTH_M. Sous sa dernière ligne, le dimensionnement augmente le prix en proportion de la profondeur, et le devis n'en a pas.</translation>
</message>
<message>
<source>{item}: {detail}</source>
<translation>{item} : {detail}</translation>
</message>
<message>
<source>{km:.2f} km</source>
<translation>{km:.2f} km</translation>
</message>
<message>
<source>{km:.2f} km of gravity sewer</source>
<translation>{km:.2f} km de collecteurs gravitaires</translation>
</message>
<message>
<source>{km:.2f} km of rising main</source>
<translation>{km:.2f} km de refoulement</translation>
</message>
<message>
<source>{km:.2f} km, DN {least:.0f}</source>
<translation>{km:.2f} km, DN {least:.0f}</translation>
</message>
<message>
<source>{km:.2f} km, DN {least:.0f} to {most:.0f}</source>
<translation>{km:.2f} km, DN {least:.0f} à {most:.0f}</translation>
</message>
<message>
<source>{label} "{name}"</source>
<translation>{label} « {name} »</translation>
</message>
<message>
<source>{layer} was edited during the update, so nothing is written. Update again.</source>
<translation>{layer} a été modifiée pendant la mise à jour : rien n’est écrit. Refaites la mise à jour.</translation>
</message>
<message>
<source>{layer}, feature {numbers}</source>
<translation>{layer}, entité {numbers}</translation>
</message>
<message>
<source>{layer}, features {numbers}</source>
<translation>{layer}, entités {numbers}</translation>
</message>
<message>
<source>{layer}, line {numbers}</source>
<translation>{layer}, ligne {numbers}</translation>
</message>
<message>
<source>{layer}, lines {numbers}</source>
<translation>{layer}, lignes {numbers}</translation>
</message>
<message>
<source>{layer}: your changes are not kept ({count} in all), because this layer is computed afresh. Change the pipes, the nodes, the buildings or a criterion instead.</source>
<translation>{layer} : vos modifications ne sont pas conservées ({count} en tout), car cette couche est recalculée. Modifiez plutôt les conduites, les nœuds, les bâtiments ou un critère.</translation>
</message>
<message>
<source>{length:.2f} km of pipe lie off the streets, and need a right of way. They keep clear of the buildings and barriers that are mapped, and must be walked before they are adopted.</source>
<translation>{length:.2f} km de conduites sont hors voirie et demandent une servitude de passage. Elles évitent les bâtiments et obstacles cartographiés, et leur tracé doit être reconnu sur le terrain avant d'être adopté.</translation>
</message>
<message>
<source>{level} (m)</source>
<translation>{level} (m)</translation>
</message>
<message>
<source>{line} runs off the sheet</source>
<translation>{line} : hors de la feuille</translation>
</message>
<message>
<source>{low:g} to {high:g} m deep</source>
<translation>profondeur de {low:g} à {high:g} m</translation>
</message>
<message>
<source>{margin}, except at nodes too high for it ({count})</source>
<translation>{margin}, sauf aux nœuds trop hauts pour cela ({count})</translation>
</message>
<message>
<source>{meaning} ({code}). {remedy}</source>
<translation>{meaning} ({code}). {remedy}</translation>
</message>
<message>
<source>{missing} of the {count} pipes have no label at this scale. Give a larger scale in PLAN_SCALE, or read their sizes on the profiles.</source>
<translation>{missing} des {count} conduites n'ont pas d'étiquette à cette échelle. Donnez une échelle plus grande dans PLAN_SCALE, ou lisez leurs diamètres sur les profils.</translation>
</message>
<message>
<source>{model} has no NPSH at its duty, so cavitation is not checked. Fill npshr_m.</source>
<translation>{model} n'a pas de NPSH à son point de fonctionnement : la cavitation n'est pas vérifiée. Renseignez npshr_m.</translation>
</message>
<message>
<source>{model} has no efficiency at its duty, so EFFICIENCY_PCT is taken.</source>
<translation>{model} n'a pas de rendement à son point de fonctionnement : EFFICIENCY_PCT est pris.</translation>
</message>
<message>
<source>{model} has one efficiency, given far from its duty. The energy is a guess.</source>
<translation>{model} n'a qu'un rendement, donné loin de son point de fonctionnement. L'énergie n'est qu'une estimation.</translation>
</message>
<message>
<source>{model} has two different values at one flow. Keep one row.</source>
<translation>{model} a deux valeurs différentes pour un même débit. Ne gardez qu'une ligne.</translation>
</message>
<message>
<source>{model} is known at one duty only, and is taken to have a usual curve within 15 % of that flow. Ask the maker for the curve before ordering.</source>
<translation>{model} n'est connue qu'en un point, et on lui suppose une courbe usuelle à 15 % autour de ce débit. Demandez la courbe au constructeur avant de commander.</translation>
</message>
<message>
<source>{model} needs a head at three flows or more, or one duty point alone.</source>
<translation>{model} demande une hauteur à trois débits au moins, ou un seul point de fonctionnement.</translation>
</message>
<message>
<source>{more:g} % more demand</source>
<translation>{more:g} % de demande en plus</translation>
</message>
<message>
<source>{more:g} m more pressure</source>
<translation>{more:g} m de pression en plus</translation>
</message>
<message>
<source>{names} and {count} more</source>
<translation>{names} et {count} de plus</translation>
</message>
<message>
<source>{names}: kept once, in the study's layers of tanks and sources.</source>
<translation>{names} : conservés une seule fois, dans les couches de réservoirs et de ressources de l’étude.</translation>
</message>
<message>
<source>{name} breaks a rule, so it is ranked after those that do not.</source>
<translation>{name} enfreint une règle : elle est classée après celles qui n'en enfreignent aucune.</translation>
</message>
<message>
<source>{name} cannot be {value}. See the parameter's help for what it takes.</source>
<translation>{name} ne peut pas valoir {value}. Voyez dans l'aide du paramètre ce qu'il accepte.</translation>
</message>
<message>
<source>{name} goes from {before:g} to {now:g} m³</source>
<translation>{name} passe de {before:g} à {now:g} m³</translation>
</message>
<message>
<source>{name} had been edited, and is kept as {path}.</source>
<translation>{name} avait été modifié, et il est conservé sous {path}.</translation>
</message>
<message>
<source>{name} is added</source>
<translation>{name} est ajouté</translation>
</message>
<message>
<source>{name} is dropped</source>
<translation>{name} est supprimé</translation>
</message>
<message>
<source>{name} is far from every pipe. Click near a node, or check the point's CRS.</source>
<translation>{name} est loin de toute conduite. Cliquez près d'un nœud, ou vérifiez le SCR du point.</translation>
</message>
<message>
<source>{name} is needed: {label}.</source>
<translation>{name} est nécessaire : {label}.</translation>
</message>
<message>
<source>{name} is not a parameter, and is ignored. The nearest is {close}.</source>
<translation>{name} n'est pas un paramètre et n'est pas pris en compte. Le plus proche est {close}.</translation>
</message>
<message>
<source>{name} is out of date and cannot be replaced: {reason}. Close it, and update again.</source>
<translation>{name} est périmé et ne peut pas être remplacé : {reason}. Fermez-le, puis refaites la mise à jour.</translation>
</message>
<message>
<source>{name} is still ticked keep, so it is taken to exist at the size typed, and is not billed. Untick keep to lay a new pipe.</source>
<translation>{name} a toujours keep coché : il est donc supposé exister au diamètre saisi, et n'est pas chiffré. Décochez keep pour poser une conduite neuve.</translation>
</message>
<message>
<source>{name} is {gap:.1f} m from node {node}, which is taken.</source>
<translation>{name} est à {gap:.1f} m du nœud {node}, qui est retenu.</translation>
</message>
<message>
<source>{name} is {value}.</source>
<translation>{name} vaut {value}.</translation>
</message>
<message>
<source>{name} needs a setting from {least:g} to {most:g}. Give one, or fill its k.</source>
<translation>{name} exige un champ setting compris entre {least:g} et {most:g}. Donnez-le, ou renseignez son k.</translation>
</message>
<message>
<source>{name} was deleted, but comes back if the design needs it. Delete its pipes, or delete it from the layer of tanks, sources or outfalls.</source>
<translation>{name} a été supprimé, mais revient si le dimensionnement en a besoin. Supprimez ses conduites, ou supprimez-le de la couche des réservoirs, des ressources ou des exutoires.</translation>
</message>
<message>
<source>{name}, overview</source>
<translation>{name}, vue d'ensemble</translation>
</message>
<message>
<source>{name}: {first} to {last}</source>
<translation>{name} : de {first} à {last}</translation>
</message>
<message>
<source>{one}, or {other}</source>
<translation>{one}, ou {other}</translation>
</message>
<message>
<source>{output} cannot be a {ending} file. End its name with one of: {formats}.</source>
<translation>{output} ne peut pas être un fichier {ending}. Terminez son nom par l'une de ces extensions : {formats}.</translation>
</message>
<message>
<source>{output} would replace {other}, in {path}. Choose another file, or another table of the GeoPackage.</source>
<translation>{output} remplacerait {other}, dans {path}. Choisissez un autre fichier ou une autre table du GeoPackage.</translation>
</message>
<message>
<source>{output}: a Shapefile cuts the long texts of {field}. Write a GeoPackage.</source>
<translation>{output} : un Shapefile tronque les textes longs de {field}. Écrivez un GeoPackage.</translation>
</message>
<message>
<source>{parameter} fails here: {reason}. Correct the expression or the value.</source>
<translation>{parameter} échoue ici : {reason}. Corrigez l'expression ou la valeur.</translation>
</message>
<message>
<source>{parameter} is not a valid expression: {reason}. Correct it.</source>
<translation>{parameter} n'est pas une expression valide : {reason}. Corrigez-la.</translation>
</message>
<message>
<source>{parameter} is {expression}, which names a field that is not there. The fields are: {fields}. Put text in single quotes.</source>
<translation>{parameter} vaut {expression}, qui cite un champ inexistant. Les champs sont : {fields}. Mettez le texte entre apostrophes.</translation>
</message>
<message>
<source>{part}: there are no lines. Draw some in {streets} or {pipes}, or leave this part out.</source>
<translation>{part} : il n’y a aucune ligne. Dessinez-en dans {streets} ou {pipes}, ou retirez cette partie.</translation>
</message>
<message>
<source>{path} exists, and may hold your work. Choose another name.</source>
<translation>{path} existe et contient peut-être votre travail. Choisissez un autre nom.</translation>
</message>
<message>
<source>{people:.0f} people</source>
<translation>{people:.0f} habitants</translation>
</message>
<message>
<source>{people:.0f} people are shared among {count} buildings, by floor area.</source>
<translation>{people:.0f} habitants sont répartis entre {count} bâtiments, selon la surface de plancher.</translation>
</message>
<message>
<source>{pipes}, at a node</source>
<translation>{pipes}, à un nœud</translation>
</message>
<message>
<source>{pipes}: sizes and prices are from {source}.</source>
<translation>{pipes} : les diamètres et les prix viennent de {source}.</translation>
</message>
<message>
<source>{pipe} + {at:.0f} m</source>
<translation>{pipe} + {at:.0f} m</translation>
</message>
<message>
<source>{pipe}, bore {bore:.0f}</source>
<translation>{pipe}, diamètre intérieur {bore:.0f}</translation>
</message>
<message>
<source>{pipe}, from {upper:.3f} to {lower:.3f} m</source>
<translation>{pipe}, de {upper:.3f} à {lower:.3f} m</translation>
</message>
<message>
<source>{pipe}, invert {level:.2f}</source>
<translation>{pipe}, fil d'eau {level:.2f}</translation>
</message>
<message>
<source>{place} ({count} in all)</source>
<translation>{place} ({count} en tout)</translation>
</message>
<message>
<source>{place}: left out as a heading or a note ("{text}"). If it is data, complete the line.</source>
<translation>{place} : écarté comme sous-titre ou note (« {text} »). S'il s'agit de données, complétez la ligne.</translation>
</message>
<message>
<source>{place}: {problem}</source>
<translation>{place} : {problem}</translation>
</message>
<message>
<source>{problem}: {count}.</source>
<translation>{problem} : {count}.</translation>
</message>
<message>
<source>{range} L/s short</source>
<translation>{range} L/s mal desservis</translation>
</message>
<message>
<source>{range} people short</source>
<translation>{range} habitants manquant d'eau</translation>
</message>
<message>
<source>{range} people/ha</source>
<translation>{range} hab/ha</translation>
</message>
<message>
<source>{rule} (could not be kept)</source>
<translation>{rule} (n'a pas pu être respectée)</translation>
</message>
<message>
<source>{rule}, at: {names}.</source>
<translation>{rule}, en : {names}.</translation>
</message>
<message>
<source>{rule}: not by wider pipes alone.</source>
<translation>{rule} : impossible par les seuls diamètres.</translation>
</message>
<message>
<source>{rule}: {cost} ({share:.1f} %).</source>
<translation>{rule} : {cost} ({share:.1f} %).</translation>
</message>
<message>
<source>{sections}: kept for export but not run. Heads do not depend on them.</source>
<translation>{sections} : conservé pour l'export, mais non simulé. Les charges n'en dépendent pas.</translation>
</message>
<message>
<source>{section}/{name} has "{value}". Write it in the form "{form}".</source>
<translation>{section}/{name} contient « {value} ». Écrivez-le sous la forme « {form} ».</translation>
</message>
<message>
<source>{section}/{name} is "{value}". Give it once, as {allowed}.</source>
<translation>{section}/{name} vaut « {value} ». Donnez-le une seule fois, sous la forme {allowed}.</translation>
</message>
<message>
<source>{section}/{name} is not a setting of this algorithm. Is it {close}?</source>
<translation>{section}/{name} n'est pas un paramètre de cet algorithme. S'agit-il de {close} ?</translation>
</message>
<message>
<source>{sewers} from DN {least:.0f} to {most:.0f}</source>
<translation>{sewers} du DN {least:.0f} au DN {most:.0f}</translation>
</message>
<message>
<source>{sewers} in DN {least:.0f}</source>
<translation>{sewers} en DN {least:.0f}</translation>
</message>
<message>
<source>{share:.1f} % of the people need a valve on their connection, and no zoning that was found needs fewer. Allow smaller zones, or a wider range of pressure.</source>
<translation>{share:.1f} % des habitants ont besoin d'un réducteur sur leur branchement, et aucun étagement trouvé n'en demande moins. Autorisez des étages plus petits, ou une plage de pression plus large.</translation>
</message>
<message>
<source>{size:g} m across</source>
<translation>{size:g} m de diamètre</translation>
</message>
<message>
<source>{size}, up to {depth:g} m deep</source>
<translation>{size}, jusqu'à {depth:g} m de profondeur</translation>
</message>
<message>
<source>{table} (continued)</source>
<translation>{table} (suite)</translation>
</message>
<message>
<source>{table} (section {section})</source>
<translation>{table} (section {section})</translation>
</message>
<message>
<source>{table}: left out, since the layer that holds it was not given.</source>
<translation>{table} : omis, car la couche qui le contient n'a pas été donnée.</translation>
</message>
<message>
<source>{title}, 1:{scale:.0f}</source>
<translation>{title}, 1:{scale:.0f}</translation>
</message>
<message>
<source>{title}: long profiles</source>
<translation>{title} : profils en long</translation>
</message>
<message>
<source>{title}: plan</source>
<translation>{title} (vue en plan)</translation>
</message>
<message>
<source>{title}: {time:.4g} s in steps of {STEP_S:.3g} s, on {REACHES_USED} reaches. Joukowsky: {JOUKOWSKY_M:.1f} m.</source>
<translation>{title} : {time:.4g} s par pas de {STEP_S:.3g} s, sur {REACHES_USED} segments. Joukowsky : {JOUKOWSKY_M:.1f} m.</translation>
</message>
<message>
<source>{unmet:.3f} L/s of the demand of {total:.3f} L/s is unserved.</source>
<translation>{unmet:.3f} L/s sur une demande de {total:.3f} L/s ne sont pas desservis.</translation>
</message>
<message>
<source>{volume:.0f} m³</source>
<translation>{volume:.0f} m³</translation>
</message>
<message>
<source>{water:.1f} m of water needs a wall of {wall:.2f} m. A smaller DEPTH_M, several tanks or a prestressed wall would take less concrete.</source>
<translation>{water:.1f} m d'eau demandent une paroi de {wall:.2f} m. Une hauteur DEPTH_M plus faible, plusieurs cuves ou une paroi précontrainte demanderaient moins de béton.</translation>
</message>
<message>
<source>{way}: {flow:.1f} m³/h at {head:.2f} m, {power:.1f} kW, {energy:.0f} kWh a year.</source>
<translation>{way} : {flow:.1f} m³/h à {head:.2f} m, {power:.1f} kW, {energy:.0f} kWh par an.</translation>
</message>
<message>
<source>{works} and other items</source>
<translation>{works} et articles divers</translation>
</message>
<message>
<source>{works}: bill</source>
<translation>{works} : devis</translation>
</message>
<message>
<source>{work}: {count}, {km:.3f} km.</source>
<translation>{work} : {count}, {km:.3f} km.</translation>
</message>
<message>
<source>ΔH: loss in the main, with {minor:g} % for fittings (m); λ: Colebrook's factor at {rough:g} mm; L, D, U: its length, bore and velocity.</source>
<translation>ΔH : perte de charge du refoulement, majorée de {minor:g} % pour les singularités (m) ; λ : coefficient de Colebrook, pour {rough:g} mm ; L, D, U : sa longueur, son diamètre intérieur et sa vitesse.</translation>
</message>
<message>
<source>ΔV: volume that the computation loses (m³); V0, V1: in the network at the start and at the end; Ve: that enters; Vs: that reaches the outfalls; Vd: that floods.</source>
<translation>ΔV : volume perdu par le calcul (m³) ; V0, V1 : volumes dans le réseau au début et à la fin ; Ve : volume entrant ; Vs : volume aux exutoires ; Vd : volume débordé.</translation>
</message>
<message>
<source>β is interpolated by the number of people: {table}.</source>
<translation>β est interpolé selon le nombre d'habitants : {table}.</translation>
</message>
<message>
<source>ν: Poisson's ratio; s: of the soil.</source>
<translation>ν : coefficient de Poisson ; s : du sol.</translation>
</message>
<message>
<source>τ: mean shear (Pa); R: hydraulic radius at that flow (m); I: slope (m/m).</source>
<translation>τ : force tractrice moyenne (Pa) ; R : rayon hydraulique à ce débit (m) ; I : pente (m/m).</translation>
</message>
<message>
<source>τ: time in which the duty torque would stop the set; N: rpm; P: power (W).</source>
<translation>τ : temps que mettrait le couple nominal à arrêter le groupe ; N : tr/min ; P : puissance (W).</translation>
</message>
<message>
<source>“{label}”</source>
<translation>« {label} »</translation>
</message>
</context>
</TS>