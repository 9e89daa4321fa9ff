// The meanings that the lexicon may give a word. Most are the Haystack marker of that name.

const groupOf = (names: string): readonly string[] => names.split(/\s+/);

/** What is measured. */
export const MEASURED =
  groupOf(`dewPoint wetBulb enthalpy co2 co tvoc pm25 pm10 no2 humidity temp pressure velocity flow
  volume pf energy power current volt illuminance irradiance precipitation direction efficiency load level`);

/** The parts of an equip. */
export const DEVICES = groupOf(
  "damper valve fan pump compressor heatWheel humidifier filter light vfd coil freezeStat",
);

/** Where in the air or the water. */
export const PLACES =
  groupOf(`supply discharge return mixed outside exhaust zone building entering leaving duct coldDeck
  hotDeck economizer bypass flue preheat evaporator`);

export const MEDIA = groupOf(
  "air water chilled condenser hot cold domestic makeup steam naturalGas refrig elec thermal",
);

/** What is done with a value. `status` is the feedback of something that is on or off. */
export const FUNCTIONS = groupOf("sp cmd sensor status run enable alarm mode hvacMode");

/** The types of equip. */
export const EQUIPS =
  groupOf(`ahu rtu doas mau fcu unitVent crac vav dualDuct cav chiller boiler coolingTower heatExchanger
  heatPump plant meter thermostat tank weather radiator chilledBeam fumeHood`);

/** What leads to an equip in a long name, and says nothing of a point. */
export const SURROUNDINGS = groupOf("floor site network");

/** What shows a value to be about a standard point, or about the controller. `watch` is a door, a leak and the like. */
export const ASIDES = groupOf("tuning setting limit request override counter period watch loop");

/** The rest. `premises` is a sort of room, and `phase` a line or a channel of a meter. */
export const OTHERS =
  groupOf(`reset actuator static staticShort atmospheric delta speed freq demand reactive apparent wind position percent isolation
  mixing smoke stage heat cool reheat occ presence unocc standby effective actual min max avg deadband high low total import
  export net switch open filler premises phase neutral dc thd imbalance angle circuit extract recirculated output quality`);
