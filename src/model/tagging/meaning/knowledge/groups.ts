import { DEVICES, MEASURED, MEDIA, PLACES } from "../../words/meanings";
import type { Groups } from "../rules";

const groupOf = (names: string): string[] => names.split(" ");

const GASES = groupOf("co2 co tvoc pm25 pm10 no2");

/** The names that the tables use for several meanings at once. */
export const GROUPS: Groups = {
  QUANTITY: MEASURED,
  DEVICE: DEVICES,
  PLACE: PLACES,
  MEDIUM: MEDIA,
  GAS: GASES,
  OF_AIR: [...groupOf("humidity dewPoint wetBulb enthalpy velocity"), ...GASES],
  ELECTRIC: groupOf("power energy current volt pf"),
  MODE: groupOf("unocc standby occ"),
  PROCESS: groupOf("heat cool reheat preheat"),
  DRIVEN: groupOf("fan pump damper valve vfd speed position cmd enable status run"),
  AIR_WORD: groupOf("air mixed outside exhaust duct coldDeck hotDeck economizer flue fan filter static"),
  WATER_WORD: groupOf("chilled condenser domestic makeup pump evaporator"),
  PIPE: groupOf("supply return entering leaving"),
  DUCT: groupOf("supply discharge return mixed outside exhaust entering leaving flue"),
  MOTOR: groupOf("fan pump compressor heatWheel humidifier"),
  HANDLER: groupOf("ahu rtu doas mau"),
};
