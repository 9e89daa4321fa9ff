/** German, French, Dutch and Nordic words, in the form of `lexicon.ts` and without their accents. */
export const EUROPEAN_LEXICON = `
temp: temperatur temperatuur lampotila
humidity: feuchte feuchtigkeit humidite hygrometrie hygro hr vochtigheid vocht fukt fuktighet fugt fugtighed kosteus
dewPoint: taupunkt rosee dauwpunt daggpunkt duggpunkt
pressure: druck pression druk tryck trykk tryk paine
flow: volumenstrom durchfluss durchsatz menge debit debiet flode mengde maengde virtaus
volume: volumen
speed: drehzahl vitesse toerental snelheid varvtal hastighet turtall hastighed nopeus
freq: frequenz frequence frequentie frekvens
power: leistung puissance vermogen effekt teho
energy: energie arbeit verbrauch consommation verbruik energi forbruk forbrukning forbrug energia kulutus zahlerstand
elec current: strom courant intensite stroom
elec volt: spannung tension spanning spenning spaending jannite
level: niveau fullstand niva
position: stellung stand lage? asento ouverture
illuminance: helligkeit luminosite eclairement
delta: differenz differentielle verschil differens
tvoc: luftqualitat

fan: ventilator lufter geblase ventilateur flakt vifte blaeser puhallin
pump: pumpe pompe pomp pumppu
damper: klappe klappen registre volet klep luchtklep spjall spjeld spjaeld pelti
valve: ventil vanne afsluiter regelklep klep? venttiili v3v v2v
filter: filtre suodatin
compressor: verdichter kompressor compresseur
humidifier: befeuchter humidificateur bevochtiger befukter
heatWheel: wrg warmeruckgewinnung recuperateur warmtewiel wtw vvx gjenvinner varmegjenvinner lto
light: licht beleuchtung eclairage verlichting belysning lys valaistus
freezeStat: frostschutz antigel vorstbeveiliging frysvakt frostvakt

supply air: zuluft zul soufflage souffle inblaas toevoerlucht tilluft tillluft indblaesning tuloilma
return air: abluft abl reprise retourlucht afzuig franluft fraluft avtrekk udsugning poistoilma
exhaust air: fortluft fol rejet extraction afblaas avluft avkast afkast jateilma
outside air: aussenluft aul airneuf buitenlucht uteluft udeluft ulkoilma
mixed air: mischluft melange menglucht
outside: aussen exterieur exterieure neuf buiten ute utomhus ude ulko
zone: raum ambiance ambiante ambiant salle piece ruimte kamer rum rom huone innen binnen
supply water: vorlauf vl depart aanvoer framledning tur fremlob meno menovesi
return water: rucklauf rl returledning paluu paluuvesi
return: retour retur
supply: toevoer
entering: eintritt entree intrede
leaving: austritt sortie uittrede

air: luft lucht ilma
water: wasser eau vatten vann vand vesi
chilled water: kaltwasser eauglacee eg gkw koelwater koldbarare isvann
hot water: heizwasser heisswasser eauchaude ec cvwater
condenser water: kuhlwasser
domestic hot water: warmwasser trinkwarmwasser brauchwasser tww bww ecs tapwater varmvatten varmtvann tappevann
steam: dampf vapeur stoom anga
naturalGas: gaz erdgas
elec: elektro electrique elektra el sahko

heat: heiz heizen heizung erhitzer warme chauffage chaud chaude verwarming verwarmer varme varmebatteri lammitys
cool: kuhl kuhlen kuhlung kuhler kalte froid froide refroidissement koeling koeler koel kyla kyl kjole kjoling kole jaahdytys
reheat: nacherhitzer naverwarmer eftervarme ettervarme
preheat: vorerhitzer prechauffage voorverwarmer forvarme
coil: batterie batteri register
occ: komfort confort belegt occupe bezet
unocc: nacht nuit reduit inoccupe natt
presence: prasenz anwesenheit belegung aanwezigheid narvaro tilstedevaerelse tilstede lasnaolo

sp: soll sw? consigne csg cons gewenst gewenste borvarde borverdi settpunkt saetpunkt asetus asetusarvo
sensor: ist istwert fuhler messwert ruckmeldung mesure sonde meting opnemer givare arvarde foler maling mittaus
cmd: stellsignal stellwert stellgrosse ansteuerung befehl schaltbefehl commande cde sturing styrsignal padrag ohjaus saato
status: betrieb betriebsmeldung bm meldung etat marche bedrijf drift driftindikering kay tila
enable: freigabe autorisation vrijgave
alarm: storung stormeldung sammelstorung defaut alarme storing larm feil fejl halytys
mode: betriebsart
filler: wert de du la le des van pa

ahu: rlt luftung luftungsanlage cta lbk lb aggregat tk
fcu: ventiloconvecteur umluftkuhler
vav: vsr volumenstromregler
chiller: kaltemaschine km groupefroid gf koelmachine kylmaskin kjolemaskin
boiler: kessel chaudiere ketel panna kjel kedel kattila
coolingTower: kuhlturm ruckkuhler koeltoren
heatExchanger: warmetauscher echangeur warmtewisselaar varmevaxlare varmeveksler
heatPump: warmepumpe wp pac warmtepomp varmepump varmepumpe
plant: heizkreis hk
meter: zahler compteur matare maler mittari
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
