/** `terminal` units serve one zone, `air` handlers move its air, and the `wet` side makes heat and cold. */
export type Side = "terminal" | "air" | "wet" | "meter" | "other";

type EquipType = readonly [side: Side, markers: string, borneOutBy: string, usualTraits?: string];

const HANDLER = "supplyAir handling returnAir fan damper coil valve zone airFlow running";
const TERMINAL = "zone supplyAir damper airFlow fan coil valve";

/** Each type's side, its markers, the signs of which one bears it out, and what it carries unless its name says otherwise. */
export const EQUIP_TYPES: Readonly<Record<string, EquipType>> = {
  ahu: ["air", "ahu", HANDLER],
  rtu: ["air", "ahu rtu", HANDLER],
  doas: ["air", "ahu doas", HANDLER],
  mau: ["air", "ahu doas mau", HANDLER],
  fan: ["air", "fan motor", "fan running airFlow"],
  fcu: ["terminal", "fcu", `${TERMINAL} running`],
  unitVent: ["terminal", "fcu unitVent", TERMINAL],
  crac: ["terminal", "fcu crac", `${TERMINAL} returnAir running`],
  vav: ["terminal", "vav", TERMINAL],
  dualDuct: ["terminal", "vav dualDuct", `${TERMINAL} flow`],
  cav: ["terminal", "cav", TERMINAL],
  radiator: ["terminal", "radiator", TERMINAL],
  chilledBeam: ["terminal", "chilledBeam", TERMINAL],
  thermostat: ["terminal", "thermostat", "zone temp"],
  room: ["terminal", "", "zone temp"],
  fumeHood: ["other", "fumeHood", "airFlow flow running"],
  heatPump: ["other", "heatPump", "compressor water zone supplyAir fan coil running"],
  waterHeatPump: ["wet", "heatPump", "water", "hot"],
  chiller: ["wet", "chiller", "water compressor running temp valve", "chilled"],
  boiler: ["wet", "boiler", "water running temp", "hot"],
  coolingTower: ["wet", "coolingTower", "condenser fan running", "condenser"],
  heatExchanger: ["wet", "heatExchanger", "water temp valve"],
  pump: ["wet", "pump motor", "pump running water"],
  plant: ["wet", "plant", "water temp running valve"],
  tank: ["wet", "tank", "water temp"],
  valve: ["wet", "valve actuator", "valve running"],
  damper: ["air", "damper actuator", "damper running"],
  meter: ["meter", "meter", "electric energy volume flow", "elec"],
  light: ["other", "luminaire", "light running"],
  weather: ["other", "", "outside weather temp", "outside"],
};

export const EQUIP_SIGNS = {
  /** What one point shows of its equip. Every row that fits counts. */
  sign: `
    zone|presence|thermostat                   -> zone
    sp MODE                                    -> zone
    flow|volume air                            -> airFlow
    unit:flow unit:air                         -> airFlow
    flow !temp|switch|status                   -> flow
    unit:flow                                  -> flow
    volume !air|flow|supply|exhaust            -> volume
    unit:volume                                -> volume
    damper|valve|fan|pump|compressor           -> $
    PROCESS|coil !energy|power                 -> coil
    supply|discharge air|fan|static|duct       -> supplyAir
    return air                                 -> returnAir
    mixed air|temp|damper !water|valve         -> handling
    economizer !compressor|pressure|valve|water -> handling
    outside|return|exhaust damper              -> handling
    return fan                                 -> handling
    outside air flow                           -> handling
    exhaust air temp                           -> handling
    vav|reheat                                 -> terminal
    heatWheel                                  -> handling
    duct|supply static                         -> handling
    water|steam|evaporator|chilled|unit:water  -> water
    flow temp !air                             -> water
    chilled|evaporator                         -> chilled
    hot water                                  -> hot
    condenser water                            -> condenser
    steam|naturalGas|domestic                  -> $
    refrig                                     -> compressor
    evaporator water|entering|leaving          -> chiller
    dc                                         -> dc
    chiller|boiler|coolingTower !current|volt|power|pf|thd|angle -> plant
    volt|pf|apparent|reactive|thd|unit:volt|unit:current|unit:pf|unit:apparent|unit:reactive -> electric
    elec !temp|flow|volume|pressure|speed|position|mode|sp|humidity|PROCESS -> electric
    energy|power|unit:energy|unit:power        -> energy
    temp|unit:temp                             -> temp
    outside                                    -> outside
    wind|precipitation|irradiance              -> weather
    light|illuminance                          -> light
    run|status|enable|cmd|speed                -> running`,

  /** The type that the signs of an equip's points show. */
  typeBySigns: `
    electric !temp|flow|volume|running|damper|valve|fan|pump|zone|light -> meter
    energy|volume flow !running|damper|fan|zone|valve|pump|compressor|supplyAir|airFlow -> meter
    compressor domestic                        -> heatPump
    chiller compressor|plant !damper|pump|fan  -> chiller
    chiller compressor chilled !damper         -> chiller
    handling supplyAir fan                     -> ahu
    terminal damper airFlow zone               -> vav
    damper airFlow|flow zone !handling         -> vav
    airFlow zone coil !handling|fan            -> vav
    terminal zone flow !handling|fan           -> vav
    light !temp|water|fan                      -> light ? equip
    handling supplyAir|fan !airFlow            -> ahu ? equip
    compressor chilled !supplyAir|zone         -> chiller
    zone fan valve|coil !handling|pump|damper|terminal -> fcu
    terminal zone flow|airFlow|damper !handling -> vav ? equip
    compressor water !supplyAir                -> heatPump ? equip
    water pump|plant !supplyAir|damper         -> plant
    zone|coil damper|airFlow !water            -> vav ? equip
    handling supplyAir|fan                     -> ahu ? equip
    zone fan valve|coil                        -> fcu ? equip
    damper flow                                -> vav ? equip
    supplyAir fan|returnAir|outside temp       -> ahu ? equip
    electric energy !temp|flow|damper|valve|fan|pump|compressor -> meter
    energy|volume|electric !temp|running|damper|valve|fan|pump|zone -> meter ? equip
    chilled|hot|steam|condenser !supplyAir|zone -> plant
    water|pump !supplyAir|damper               -> plant ? equip
    zone                                       -> room
    outside|weather !running|fan|damper|valve  -> weather`,
};
