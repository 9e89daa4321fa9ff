/**
 * The trade's words in English. A line has some meanings, a colon, and the words that say all of them.
 *
 * - A word is in lower case, without what parts it in a name: `setpoint` is also `Set Point`, and `ss` also `S/S`.
 * - A word may stand on several lines. A `?` marks a reading that is only taken if it fits better.
 * - Only irregular forms need a place: `words.ts` also finds a word that is cut short, lacks its vowels, has a slip,
 *   or is run together with others, as in `ACTHTGSP`.
 * - The meanings are those of `meanings.ts`.
 */
export const LEXICON = `
temp: temperature temperatures temp temps tmp tem te tt degf degc drybulb db thermometer thermistor
humidity: humidity humid hum hmd hu rh relativehumidity relhum moisture
dewPoint: dewpoint dewpt dew dpt dwp dwpt dewpointtemp dewpointtemperature dp?
wetBulb: wetbulb wb wbt wetbulbtemp wetbulbtemperature
enthalpy: enthalpy enth enthl
pressure: pressure press pres prs prss pr psi psig inwc kpa
atmospheric pressure: barometric baro atmospheric
velocity pressure setting: vp
static pressure: static stat? stc staticpressure statpress stp? ssp? sprs
staticShort pressure: sp?
duct static pressure: dsp
supply duct static pressure: sdsp
return duct static pressure: rdsp
building static pressure: bsp bldgsp?
delta pressure switch: dps dpswitch
delta pressure: dp dps? pd dpress dpr? diffpress deltap dpt?
delta temp: dt deltat
flow: flow flo flw flows flowrate fl? fr?
air flow: airflow cfm af airvolume airvol airquantity
water flow: gpm waterflow
velocity: velocity vel fpm
volume: volume vol vlm gallons gal ccf
co2: co2 carbondioxide c02
co: carbonmonoxide co?
tvoc: voc vocs tvoc
tvoc quality: airquality iaq
pm25: pm25
pm10: pm10
no2: no2
speed: speed spd sped rpm
speed cmd: speedref speedreference inputref
freq: frequency freq hz hertz frq fq
power: power pwr pow
elec power: kw watts watt kilowatts mw realpower activepower
energy: eg? energy enrg nrg consumption usage
elec energy: kwh mwh wh kilowatthours
elec demand power: kwd
demand: demand dmd dmnd
reactive: reactive
apparent: apparent
elec reactive power: kvar var?
elec apparent power: kva va?
elec reactive energy: kvarh
elec apparent energy: kvah
elec current: amps amp amperage amperes current ct?
elec volt: voltage volts volt vlt vac vdc vln vll
elec pf: pf powerfactor pwrfac cosphi
thd: thd totalharmonicdistortion harmonicdistortion
imbalance: imbalance unbalance
angle: angle theta phaseangle
phase: phase phases ph? line channel ln element
neutral: neutral
dc: dc dcbus
thermal power: thermaloutput
thermal energy: btu btus mbtu kbtu mmbtu tonhours tonhrs
thermal power: btuh mbh tons tonnage
level: level lvl lev
illuminance: illuminance lux footcandles daylight photocell photosensor brightness brgt illumination luminosity
irradiance: irradiance irradiation solar radiation insolation
wind: wind
direction: direction dir
precipitation: precipitation rain rainfall precip
load: load capacity rla fla cap plr firingrate
efficiency: efficiency cop eer kwton
position: position pos posn psn opening
percent: percent pct perc percentage prcnt

fan: fan fans fn blower
supply fan: sf sfan saf? sfn spf indoorfan
condenser fan: outdoorfan
return fan: rf rfan raf? rfn
exhaust fan: extractfan extractor ef efan exf eaf? gef tef kef efn rlf
pump: pump pumps pmp pu circulator
chilled water pump: chwp chp pchwp schwp cwp? chwpump
condenser water pump: cwp cdwp cndp cdp
hot water pump: hwp hhwp phwp shwp hwcp
damper: damper dampers dmpr dpr dmp damp dmper dam louver airvalve
outside damper: oad osad fad
return damper: rad
exhaust damper: ead exd rld
mixed damper: mad
damper position: dp?
valve: valve valves vlv vv val? vlve
cool valve: ccv clv cv cvlv
cool valve cmd: cco
heat valve: hcv hv htv hvlv
heat valve cmd: hco
reheat valve: rhv rv?
preheat valve: phv
chilled water valve: chwv cwv chv
hot water valve: hwv hhwv
actuator: actuator
isolation: isolation iso isol isolating shutoff
mixing: mixing? diverting threeway
compressor: compressor compressors comp compr cmp cpr
filter: filter filters filt fltr flt? fil prefilter pflt fflt
humidifier: humidifier humidification humidify humidifying hum? humid?
heatWheel: heatwheel wheel erw hrw erc enthalpywheel energywheel thermalwheel heatrecovery
coil: coil coils element?
preheat coil: frostcoil
circuit: circuit ckt cct crt
cool coil: cc clc ccl
heat coil: hc hcl htc?
vfd: vfd vsd drive drv inverter asd afd ecm
light: light lights lighting ltg lgt lamp luminaire
light level: dimmer dimming dim
freezeStat: freezestat freeze frz frzstat frost lowtempdetector fzs
smoke: smoke smk fire sd?
stage: stage stages stg step

supply: supply sup supp sply spl suply supplied sy su
discharge: discharge disch dis dsch dischg dchg disc dschg
discharge air: da sa
return: return ret rtn retn rt?
return extract: extract
recirculated: recirc recirculation recirculated recirculating circ circulation circulating
return air: ra
mixed: mixed mix mxd mixing
mixed air: ma
outside: outside outdoor outdoors ambient amb external ext? fresh exterior od
outside air: oa osa oda fa
exhaust: exhaust exh ex relief rel rlf? spill gex eh
exhaust air: ea
zone: zone zn zon space spc spce room rm indoor inside interior area
building: building bldg bld
entering air: primaryair
entering: entering ent enter entr inlet in? incoming before
entering coil: oncoil
leaving coil: offcoil
outside: intake
leaving: leaving lvg leav lev? lv outlet out? outgoing after
duct: duct dct
coldDeck: colddeck cd coldduct
hotDeck: hotdeck hd hotduct
economizer: economizer economiser econ econo eco ecn freecooling
bypass: bypass byp bpv bp
flue: flue stack
preheat: preheat ph pht prht preht phc preheating
evaporator: evaporator evap evp
discharge air temp: sat dat lat
return air temp: rat
mixed air temp: mat
outside air temp: oat ost
exhaust air temp: eat
entering air temp: eat?
zone temp: znt zt zat rmt rt spt? ztemp st?
leaving water temp: lwt
entering water temp: ewt
supply water temp: swt
return water temp: rwt
supply chilled water temp: chwst chst
return chilled water temp: chwrt chrt
leaving chilled water temp: lchwt chwlt
entering chilled water temp: echwt chwet
supply condenser water temp: cwst cdwst
return condenser water temp: cwrt cdwrt
leaving condenser water temp: lcwt lcdwt
entering condenser water temp: ecwt ecdwt
supply hot water temp: hwst hhwst
return hot water temp: hwrt hhwrt
supply water: sw?
return water: rw?

air: air
water: water wtr wat h2o glycol
chilled: chilled chill chld chl
chilled water: chillwater chw chws? cw? chwtr pchw schw
condenser: condenser condensor condensing cond cnd cdsr cds
condenser water: cw cdw cndw cow
hot: hot warm
cold: cold
hot water: hw hhw lthw lthws lphw mthw htw phw shw hwtr
supply chilled water: chws chs
return chilled water: chwr chr
supply condenser water: cws cdws
return condenser water: cwr cdwr
supply chilled water: cws?
return chilled water: cwr?
supply hot water: hws hhws
return hot water: hwr hhwr
domestic: domestic dom potable
domestic hot water: dhw dhws
domestic water: dcw
makeup: makeup mu
steam: steam stm
naturalGas: gas naturalgas natgas ng
refrig: refrigerant refrig suction suct saturated saturation liquidline sat? ref?
elec: electric electrical electricity elec ele
thermal: thermal

heat: heat heating heater htg ht htr heatg hting
cool: cool cooling clg cl coolg clng dx
reheat: reheat reheating rht reht rh? rhc
occ: occupied occ occup occd occpd day comfort cmf
occ presence: occupancy
presence: presence motion pir movement
unocc: unoccupied unocc unoc uno un? night ngt setback nite economy eco?
standby: standby stby stdby stndby sby precomfort
effective: effective eff efft working calculated calc operating?
actual effective: active actv
actual: actual act current? curr cur present ctl measured reading real
min: minimum min mn
max: maximum max mx peak
avg: average avg ave mean
delta: differential diff dif delta difference
deadband: deadband dband db?
high: high hi
low: low lo
total: total sum tot ttl
filler: cumulative cumulated accumulated cum totalized
import: import imported delivered
export: export exported received
net: net

sp: setpoint setpoints sp stpt setpt spt stp set setp setting target desired stpnt spnt sollwert
cmd: command cmd comd cmnd com commanded signal sig control ctrl cntl cntrl ctl? loopout
cmd demand: call
cmd output: output out outp op ao bo do
cmd percent: modulation modulating mdlt
sensor: sensor sens sen snsr feedback fdbk fbk fb input ai transmitter transducer monitor monitoring read readback probe
status: status sts stat state sta st proof prf running flowswitch proving indication indicator ind
run: run onoff operation operating
run cmd: ss startstop stopstart runstop start strt
enable: enable enabled ena enb enbl en enabledisable
alarm: alarm alarms alm alrm al fault flt failure fail failed trip tripped trouble warning error err dirty clogged overload stuck lost diagnostic
switch: switch sw detector detection det
mode: mode mod applicationmode opmode operatingmode operationmode
hvacMode: hvacmode heatcool heatcoolmode heatingcooling changeover
occ mode: daynight dayngt occunocc schedule sched schd
open: open opened closed close

tuning: pid gain proportional integral integration derivative pband pb propband kp ki kd tuning bias ramp ramprate
tuning: coefficient coeff coef kfactor factor multiplier scale scaling ratio weighting weight index exponent slope curve
tuning: variable spare unused reserved test debug dummy address version firmware heartbeat watchdog serial baud baudrate
tuning: timer tmr delay dly interval timeout duration period calibration calib calibrate ductarea source default
tuning: application cfg configured option options type size code word id
tuning: design nominal rated trim hysteresis hyst tolerance range span factory commissioning select selection selector
tuning: password language display keypad keypress screen backlight button led score kpi algorithm strategy sequence
tuning: statuslight progress update save restore slave connected triggered sync resync restart reboot
tuning: errornumber errorcode alarmcode faultcode localremote priority diameter potentiometer pot resolution constant units nci snvt message info random
setting: adjust adjustment adj offset ofst ofs shift band threshold thresh deviation switchover dial correction
setting: lockout lock locked interlock intlck available allowed allow permit permitted inhibit disable disabled use
setting: warmup cooldown purge flush flushing emergency lead lag duty optimum optimal boost protection shed
setting: config configuration setup parameter param settings
setting: acknowledge ack mute silence clear remaining next previous reason satisfied approach superheat subcool subcooling
limit: limit limits lim lmt hl ll cutout cutoff
reset: reset rst
request: request requests requested req reqs rq required need needed
override: override overrides overridden ovrd ovr ovrde ovrr overide forced force hand manual man auto automatic hoa
counter: runtime rntm hours hrs hour time times minutes seconds count counter counts starts cycles number num qty
period: today yesterday daily weekly monthly yearly annual week month year last date
watch: window door contact oil leak leakage people battery vibration torque service health autocal autocalibrate
watch: dehumidification dehumidifier dehumidify dehumid dehum defrost
watch: stop stopped winding maintenance maint condensate condensation drain overflow comm comms communication online offline critical

premises: kitchen toilet toilets wc restroom office offices lobby foyer corridor hall hallway classroom lab laboratory
premises: gym library cafeteria cafe canteen meeting conference reception store storage garage basement atrium stairwell
premises: auditorium theatre ward bedroom lounge plantroom vestibule roof

filler: value val pv the of and to for from at on is no not unit system sys loop main mains primary pri prim secondary sec
filler: virtual local common general point av bv mv bi di msv avo bvo avi bvi analog binary digital box terminal
filler: north south east west upper lower top bottom middle left right front rear rate relative rel? motor mtr act? bacnet
filler: airside waterside hvac bms bas ddc instantaneous inst present? deg dry bulb final header conc concentration
filler: operator supplied? energizing first second third trend log history asvi bsvi ani bni master medium in? out? central cen forcontrol multi nvo wireless wired remote internal overall generic any all with by per rms true draw hardware physical station

ahu: ahu ah airhandler airhandlingunit airhandling acu ac hvu erv hru hrv
rtu: rtu rooftop rooftopunit pku
doas: doas oau fahu
mau: mau mua makeupairunit
fcu: fcu fc fancoil fancoilunit bcu wshp cuh uh unitheater ptac vrf idu
unitVent: uv unitventilator unitvent
crac: crac crah cru
vav: vav evav svav vavbox vma vvt tu atu fpb fptu fpvav vavrh vvr tec vsvav
dualDuct: dd ddvav dualduct
cav: cav
radiator: radiator
chilledBeam: chilledbeam
cool coil: chilledceiling
fumeHood: fumehood fumecupboard
chiller: chiller chillers chlr ch chil clr
boiler: boiler burner boilers blr boil
coolingTower: coolingtower tower twr ctwr ct
heatExchanger: heatexchanger hx hex phe exchanger
heatPump: heatpump hp ashp gshp
plant: plant cup
hot plant: heatingcircuit hcr
meter: meter meters mtr? submeter em
elec meter: mtrel powermeter
hot meter: heatmeter
thermostat: thermostat tstat stat?
tank: tank tnk calorifier cylinder buffer
weather: weather weatherstation meteo
floor: floor flr fl storey
site: site campus
network: nae nce fec fcb n2 mstp trunk jace drivers points bacnetnetwork network device dev programming router gateway
network loop: controller
`;
