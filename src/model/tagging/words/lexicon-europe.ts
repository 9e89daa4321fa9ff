/** German, French, Dutch and Nordic words, in the form of `lexicon.ts` and without their accents. */
export const EUROPEAN_LEXICON = `
temp: temperatur temperaturen temperatuur lampotila
humidity: feuchte feucht feuchtigkeit humidite hygrometrie hygro hr vochtigheid vocht fukt fuktighet fugt fugtighed kosteus
dewPoint: taupunkt rosee dauwpunt daggpunkt duggpunkt
pressure: druck pression druk tryck trykk tryk paine
flow: volumenstrom durchfluss durchsatz menge fordermenge debit debiet flode mengde maengde virtaus
volume: volumen
speed: drehzahl vitesse toerental snelheid varvtal hastighet turtall hastighed nopeus
freq: frequenz frequence frequentie frekvens
elec power: wirkleistung
elec apparent power: scheinleistung
elec reactive power: blindleistung
elec energy: wirkenergie wirkarbeit
elec apparent energy: scheinenergie
elec reactive energy: blindenergie blindarbeit
elec pf: leistungsfaktor facteurdepuissance
angle: winkel phasenwinkel
neutral: neutralleiter neutre
phase: leiter
import: bezug
export: lieferung einspeisung
thermal energy: warmemenge kaltemenge
power: leistung puissance vermogen effekt teho
energy: energie arbeit verbrauch consommation verbruik energi forbruk forbrukning forbrug energia kulutus zahlerstand
elec current: strom courant intensite stroom
elec volt: spannung tension spanning spenning spaending jannite
level: niveau fullstand niva
position: stellung stand lage? asento ouverture
illuminance: helligkeit luminosite eclairement
delta: differenz differentielle verschil differens
tvoc: luftqualitat luftgute qualite
precipitation: regen niederschlag pluie
irradiance: globalstrahlung ensoleillement rayonnement
velocity: geschwindigkeit
wind: vent
load: auslastung charge
avg: durchschnitt durchschnittlich mittelwert mittel moyenne moyen
total: gesamt summe totale
min: minimal minimale minimaler mini
max: maximal maximale maximaler maxi
high: hoch uber haut haute
low: niedrig tief unter bas? basse manque mangel
actual: aktuell aktuelle aktueller aktiv actuel actuelle reel reelle
effective: berechnet wirksam wirksame calcule calculee effectif

fan: ventilator ventilatoren lufter geblase ventilo ventilation? ventilateur flakt vifte blaeser puhallin
pump: pumpe pumpen pompe pompes circulateur ppe pomp pumppu
damper: klappe klappen registre volet klep luchtklep spjall spjeld spjaeld pelti
mixing valve: mischer mischventil
isolation: absperr isolement
actuator: antrieb stellantrieb servomoteur
vfd: frequenzumrichter umrichter fu variateur
circuit: kreis kreislauf reseau
stage: stufe etage? allure
recirculated: umluft zirkulation umwalz recyclage bouclage
valve: ventil kugelhahn kugelhahne vanne vannes afsluiter regelklep klep? venttiili v3v v2v
filter: filtre suodatin
compressor: verdichter kompressor compresseur
humidifier: befeuchter humidificateur bevochtiger befukter
heatWheel: wrg warmeruckgewinnung recuperateur warmtewiel wtw vvx gjenvinner varmegjenvinner lto
light: licht beleuchtung eclairage verlichting belysning lys valaistus
smoke: rauch brand brandmelder rauchmelder incendie fumee
smoke damper: brandschutzklappe bsk ccf?
switch: wachter schalter melder pressostat detecteur
freezeStat: frostschutz frostwachter antigel vorstbeveiliging frysvakt frostvakt

supply air: zuluft zul soufflage souffle soufflee souf souff pulsion inblaas toevoerlucht tilluft tillluft indblaesning tuloilma
return air extract: abluft abl
return air: reprise repris retourlucht afzuig franluft fraluft avtrekk udsugning poistoilma
exhaust air: fortluft fol rejet extraction extrait extracteur afblaas avluft avkast afkast jateilma
outside air: frischluft aussenluft aul airneuf buitenlucht uteluft udeluft ulkoilma
mixed air: mischluft melange menglucht
outside: aussen witterung umgebung exterieur exterieure neuf buiten ute utomhus ude ulko
zone: raum ambiance ambiante ambiant salle piece interieur interieure amb? ruimte kamer rum rom huone innen binnen
supply water: vorlauf vl depart aanvoer framledning tur fremlob meno menovesi
return water: rucklauf rl returledning paluu paluuvesi
return: retour retur
supply: toevoer
entering: eintritt entree intrede
leaving: austritt sortie uittrede

duct: kanal gaine
air flow: luftstrom luftmenge
zone temp: tempamb tamb
air: luft lucht ilma
water: wasser eau vatten vann vand vesi
chilled water: kaltwasser eauglacee eg gkw koelwater koldbarare isvann
hot water: heizwasser heisswasser eauchaude ec cvwater
condenser water: kuhlwasser
condenser: kondensator verflussiger condenseur
evaporator: verdampfer evaporateur
refrig: kaltemittel heissgas sauggas
flue: abgas fumees
domestic hot water: warmwasser trinkwarmwasser brauchwasser tww bww ecs tapwater varmvatten varmtvann tappevann
steam: dampf vapeur stoom anga
naturalGas: gaz erdgas
elec: elektro electrique elektra el sahko

heat: heiz heizen heizung erhitzer warme chauffage chaud chaude chauf verwarming verwarmer varme varmebatteri lammitys
cool: kuhl kuhlen kuhlung kuhler kalte froid froide rafraichissement climatisation refroidissement koeling koeler koel kyla kyl kjole kjoling kole jaahdytys
reheat: nacherhitzer naverwarmer eftervarme ettervarme
preheat: vorerhitzer prechauffage voorverwarmer forvarme
coil: batterie batteri register
occ: tag jour komfort confort belegt occupe bezet
unocc: nacht nuit reduit reduite absenk inoccupe inoccupation natt
occ presence: occupation
presence: bewegung prasenz anwesenheit belegung aanwezigheid narvaro tilstedevaerelse tilstede lasnaolo

sp: soll sollw vorgabe sw? consigne csg cons gewenst gewenste borvarde borverdi settpunkt saetpunkt asetus asetusarvo
sensor: messung ist istwert fuhler messwert ruckmeldung rm? mesure sonde capteur meting opnemer givare arvarde foler maling mittaus
cmd: steuerung stellbefehl schalten sb? stellsignal stellwert stellgrosse ansteuerung befehl schaltbefehl commande cde sturing styrsignal padrag ohjaus saato
status: betrieb betriebsmeldung bm meldung zustand lauf uberwachung etat retourmarche retourdemarche fonctionnement bedrijf drift driftindikering kay tila
run: marche arret ein aus
run cmd: marchearret einaus
enable: freigabe autorisation vrijgave
alarm: storung storungen stoer stormeldung sammelstorung sm? fehler warnung ausfall verschmutzt ausgelost
alarm: taupunktwachter gefallen netzausfall spannungsausfall phasenausfall sicherungsfall fuhlerbruch fuhlerfehler notaus ubertemperatur
alarm: sicherheitstemperaturbegrenzer stoermeldung storm stor arreturgence arretdurgence
alarm: uberlast motorschutz keilriemen stb defaut defauts def disjonction discordance encrasse encrassement alarme storing larm feil fejl halytys
mode: betriebsart betriebsarten modus betriebsmodus betriebswahl
open: auf zu offen geschlossen ouvert ouverte ferme fermee fermeture
tuning: parameter faktor regler verstarkung nachstellzeit proportionalband hysterese kennlinie heizkurve steilheit
tuning: verzogerung nachlauf dauer auslegung auswahl zeitprogramm diagnose typ seriennummer tempo temporisation pente
tuning: anzeige vergleich bedingung impuls courbe choix poids reglage
setting: korrektur verschiebung abweichung sperre quittierung quittieren schutz grund decalage ecart seuil acquittement
setting: totzone
limit: grenze grenzwert begrenzung begrenzer limite limitation
request: anforderung bedarf demande besoin
override: wahlschalter handschalter handbetrieb automatik ubersteuerung derogation forcage manuel manu
counter: betriebsstunden stunden laufzeit zeit anzahl heures temps? nombre duree
watch: wartung reparatur fenster leckage sicherheit entfeuchtung abtauung deshumidification degivrage fenetre porte fuite securite
premises: buro flur kuche halle keller bureau cuisine couloir
filler: wert de du la le les des en sur pour van pa der die das fur im und mit anlage sammel allgemein oben unten obere
filler: links rechts achse nord sud ost gauche droite taux untere primar sekundar primaire secondaire synthese valeur moteur relative

ahu: rlt luftung luftungsanlage cta lbk lb aggregat tk
fcu: ventiloconvecteur umluftkuhler
vav: vsr volumenstromregler
chiller: kaltemaschine km groupefroid gf koelmachine kylmaskin kjolemaskin
boiler: kessel brenner bruleur chaudiere ketel panna kjel kedel kattila
coolingTower: kuhlturm ruckkuhler koeltoren
heatExchanger: warmetauscher echangeur warmtewisselaar varmevaxlare varmeveksler
heatPump: warmepumpe wp pac warmtepomp varmepump varmepumpe
hot plant: heizkreis hk heizgruppe
chilled plant: kuhlkreis kaltekreis
tank: speicher puffer ballon
hot meter: wmz warmezahler warmemengenzahler
chilled meter: kmz kaltezahler
weather: wetterstation
meter: zahler compteur comptage matare maler mittari
floor: etage geschoss og verdieping plan etasje
building: gebaude batiment gebouw bygg byggnad
`;

/**
 * Nordic lists name a component by two letters and a number. The first digit of a Norwegian one tells its place: 4 is
 * supply, 5 extract, 6 the room and 9 outdoors.
 */
export const COMPONENT_CODES: Readonly<Record<string, string>> = {
  rt: "temp",
  rp: "pressure",
  rd: "delta pressure",
  rf: "flow",
  rh: "humidity",
  ry: "co2",
  rb: "presence",
  jv: "fan",
  jp: "pump",
  sb: "valve",
  ka: "damper",
  gt: "temp",
  gp: "pressure",
  gm: "humidity",
};

export const COMPONENT_PLACES: Readonly<Record<string, string>> = {
  4: "supply",
  5: "return",
  6: "zone",
  9: "outside",
};
